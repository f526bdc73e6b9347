"""The reactions of piles that were driven off their places, and the forces in a cap."""

from __future__ import annotations

from rcteach.core.text import _, sym
from rcteach.core.units import FORCE, LENGTH, MOMENT, Q
from rcteach.design.footings.piles import Piles
from rcteach.drawing import Sketch, footing
from rcteach.practice import Draw, Mistake, Problem, Worked, ask, question
from rcteach.practice.chapters.c14_footings.common import FROM_CENTRE, NEEDS, WITH_PHI


def _cap(r: Draw, *, half: float, drift: float, d: float, Mx: float) -> Worked:
    places = tuple((sx * half + drift, sy * half) for sx in (1, -1) for sy in (1, -1))
    x = r.solve(
        "pile-cap",
        piles=Piles(places),
        Pu=r.number("Pu", FORCE, 80, 120, 4),
        Mx=Mx,
        d=d,
        dp=r.fixed(LENGTH, 30, 300, 12),
        c1=r.fixed(LENGTH, 40, 400, 16),
        edge=r.fixed(LENGTH, 50, 500, 20),
        Ra=r.fixed(FORCE, 40, 400, 90),
        fc=r.fc(280, 320),
        fy=r.code.safety.usual_fy,
        dowel=r.code.bars.like("DB12"),
    )
    r.require(x.passed)
    return x


def _plan(x: Worked) -> Sketch:
    (xs, ys), places = x.model.outline, x.model.piles.places
    room = 0.2 * ys.length
    frame = (xs.low - room, xs.high + room), (ys.low - room, ys.high + room / 4)
    sketch = Sketch("plan", _("Plan: x runs to the right"), *frame, span=12, height=17)
    sketch.box(xs.low, ys.low, xs.high, ys.high)
    footing.column(sketch, 0, x.c1, x.c2)
    for at in places:
        footing.pile(sketch, at[0], at[1], x.dp)
    for at, y in (places[1], places[3]):
        offset = (ys.low - y - sketch.em) * (1 if at > 0 else -1)
        sketch.dimension((0, y), (at, y), offset, Q(abs(at), LENGTH))
    (at, y), across = places[0], sym("{y}", y=Q(2 * places[0][1], LENGTH))
    sketch.dimension((at, y), (at, -y), xs.high - at + sketch.em, across)
    return sketch


@question("driven-off", "calculation", _("Piles that were driven off their places"), needs=(*NEEDS, "strut_and_tie"))
def driven_off(r: Draw) -> Problem:
    half, drift = r.number("half", LENGTH, 50, 60, 5), r.number("drift", LENGTH, 6, 12, 1) * r.choice("way", (1, -1))
    x = _cap(r, half=half, drift=drift, d=r.fixed(LENGTH, 60, 600, 24), Mx=r.number("Mx", MOMENT, 3, 6, 1))

    def greatest(M: float) -> float:
        return float(x.Pu / 4 + abs(M) / (4 * half))

    return Problem(
        _("All four piles have drifted along x, to the places that are drawn. Find the greatest factored reaction."),
        x,
        ("Pu", "Mx"),
        lambda: [_plan(x)],
        [
            ask(
                x,
                "R_max",
                _("Find the piles' centroid as driven, and the moment of the column's load about it."),
                Mistake(greatest(x.Mx + x.Pu * drift), _("e_x is from the centroid to the column: against the drift.")),
                Mistake(greatest(x.Mx), _("That is for the piles as drawn. The column is now off their centroid.")),
                Mistake(x.Pu / 4, _("The piles share the load equally only if it acts at their centroid.")),
                prompt=_("The greatest reaction"),
            )
        ],
    )


@question("cap-forces", "calculation", _("Bending and shear in a pile cap"), needs=(*WITH_PHI, "strut_and_tie"))
def cap_forces(r: Draw) -> Problem:
    half, d = r.number("half", LENGTH, 65, 80, 5), r.number("d", LENGTH, 50, 60, 5)
    x = _cap(r, half=half, drift=0.0, d=d, Mx=r.number("Mx", MOMENT, 4, 10, 2))
    side, z = 2 * x.R_max, half - x.c1 / 2 - d
    r.require(abs(z) < 0.4 * x.dp)
    return Problem(
        _("Find the moment and the one-way shear in this cap, on the side that the column's moment presses down."),
        x,
        ("Pu", "Mx", "c1", "dp", "d"),
        lambda: [_plan(x)],
        [
            ask(
                x,
                "Mu_x",
                _("Find the reactions. Each acts at the centre of its pile."),
                Mistake(side * half, FROM_CENTRE),
                Mistake(x.Mu_x / 2, _("Two piles lie beyond that face, and you counted one.")),
            ),
            ask(
                x,
                "Vu_x",
                _("A pile whose centre is z outside the section at d counts by 0.5 + z/d_p."),
                Mistake(side, _("The section cuts these piles, so only a part of each reaction counts.")),
                Mistake(x.Vu_x / 2, _("Two piles lie beyond that face, and you counted one.")),
            ),
        ],
    )
