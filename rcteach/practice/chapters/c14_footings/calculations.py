"""The soil's pressure, and the forces at a footing's critical sections."""

from __future__ import annotations

from rcteach.core.text import _, sym
from rcteach.core.units import FORCE, LENGTH, MOMENT, SOIL_PRESSURE, SPAN, Q
from rcteach.design.footings import soil
from rcteach.drawing import Sketch, footing
from rcteach.drawing.style import INK
from rcteach.practice import Draw, Mistake, Problem, Worked, ask, question
from rcteach.practice.chapters.c14_footings.common import FROM_CENTRE, GROSS, NEEDS, WITH_PHI, pad, pad_views, site
from rcteach.practice.mistakes import H_FOR_D, NO_PHI, UNFACTORED


def _tilted(L: float) -> Sketch:
    sketch, h = Sketch("base", "", (-0.7 * L, 0.7 * L), (-0.2 * L, 0.62 * L), span=12, height=13), 0.16 * L
    footing.pad(sketch, -L / 2, L / 2, h, [(0, 0.14 * L)], 0.14 * L)
    sketch.arrow((0, 0.52 * L), (0, 0.33 * L), INK, sym("P"))
    sketch.arc((0, 0.28 * L), 0.15 * L, 165, 15, None, INK, arrow=True)
    sketch.label(0.16 * L, 0.34 * L, sym("M"), "e", bold=True)
    sketch.dimension((-L / 2, 0), (L / 2, 0), -sketch.em, sym("L = {L}", L=Q(L, SPAN)))
    return sketch


@question("lifting-heel", "calculation", _("The pressure under a footing with a moment"), needs=("footings",))
def lifting_heel(r: Draw) -> Problem:
    L, B = r.number("L", SPAN, 2.6, 3.6, 0.2), r.number("B", SPAN, 1.6, 2.2, 0.2)
    P, M = r.number("P", FORCE, 45, 70, 5), r.number("M", MOMENT, 36, 60, 2)
    r.require(0.25 < M / (P * L) < 0.32)
    x = r.solve("soil-pressure", L=L, B=B, P=P, M=M, M2=0.0)
    pulling = _("That formula holds only inside the kern. It lets the soil pull on the heel, which it cannot do.")
    return Problem(
        _("Find the greatest pressure under this rigid base. P includes the weights, and M acts along L."),
        x,
        ("L", "B", "P", "M"),
        lambda: [_tilted(L)],
        [
            ask(
                x,
                "lc",
                _("Find e = M/P. The triangle of pressure has its centroid under the load."),
                Mistake(L, _("Not all the base bears: e is more than L/6.")),
                Mistake(x.lc / 3, _("That is from the load to the toe, which is only a third of the triangle.")),
            ),
            ask(
                x,
                "q_max",
                _("The volume of the wedge of pressure equals P."),
                Mistake(soil.toe_pressure(P=P, B=B, L=L, e=x.e), pulling),
                Mistake(x.q_max / 2, _("That is the mean over the part that bears. A triangle's peak is twice that.")),
            ),
        ],
    )


@question("cantilever", "calculation", _("Bending and one-way shear in a footing"), needs=NEEDS)
def cantilever(r: Draw) -> Problem:
    x = pad(r)
    w, weight = x.qu * x.B, x.model.factored.weight
    return Problem(
        _("Find the forces for which this footing must be designed, along L and on its whole width."),
        x,
        ("PD", "PL", "L", "B", "c1", "c2", "d"),
        lambda: pad_views(x),
        [
            ask(
                x,
                "qu",
                _("Spread the column's factored load over the base."),
                Mistake(x.P / (x.B * x.L), UNFACTORED),
                Mistake(x.qu + weight, GROSS),
            ),
            ask(
                x,
                "Mu",
                _("The part beyond the column's face is a cantilever, pushed up by the soil."),
                Mistake(w * x.L**2 / 8, FROM_CENTRE),
                Mistake(x.Mu / 4, _("w·l²/8 is a simple span's moment. A cantilever's is w·l²/2.")),
            ),
            ask(
                x,
                "Vu_one_way",
                _("Only the pressure beyond the section at d from the face counts."),
                Mistake(w * x.l, _("That is the shear at the face. The critical section is d from it.")),
                Mistake(w * (x.l - x.d / 2), _("d/2 is for punching. One-way shear is taken at d from the face.")),
            ),
        ],
    )


@question("punching", "calculation", _("Punching in a footing"), needs=WITH_PHI)
def punching(r: Draw) -> Problem:
    x = pad(r)
    at_d = _("The perimeter lies d/2 from each face, so its side is c + d, not c + 2d.")
    return Problem(
        _("Check this footing for punching."),
        x,
        ("PD", "PL", "L", "B", "c1", "c2", "d", "fc"),
        lambda: pad_views(x),
        [
            ask(
                x,
                "b0",
                _("Draw the perimeter d/2 from each face of the column."),
                Mistake(4 * (x.c1 + 2 * x.d), at_d),
                Mistake(4 * (x.c1 + x.h), H_FOR_D),
            ),
            ask(
                x,
                "vu",
                _("The soil inside the perimeter pushes straight back, so take it from the column's load."),
                Mistake(x.Pu / (x.b0 * x.d), _("You took the column's whole load. Deduct the pressure inside.")),
                Mistake(x.vu * x.P / x.Pu, UNFACTORED),
            ),
            ask(
                x,
                "phi_vc",
                _("Take the least of the code's three stresses."),
                Mistake(x.phi_vc / r.code.shear.factor, NO_PHI),
                Mistake(x.phi_vc / 2, _("That is about a beam's strength. Round a column, concrete takes twice that.")),
            ),
        ],
    )


def _two_columns(x: Worked) -> Sketch:
    L, h, (x1, x2) = x.model.L, x.h, x.model.beam.places
    sketch = Sketch("side", "", (-0.1 * L, 1.1 * L), (-0.12 * L, h + 0.26 * L), span=12, height=13)
    footing.pad(sketch, 0, L, h, [(x1, x.c1), (x2, x.c1)], 0.1 * L)
    for number, at in enumerate((x1, x2), 1):
        sketch.arrow((at, h + 0.2 * L), (at, h + 0.115 * L), INK, sym("P_1" if number == 1 else "P_2"))
    sketch.dimension((x1, h), (x2, h), 0.05 * L, sym("s = {s}", s=Q(x.s, SPAN)))
    sketch.dimension((0, 0), (L, 0), -sketch.em, sym("L"))
    return sketch


@question("two-columns", "calculation", _("A combined footing"), needs=NEEDS)
def two_columns(r: Draw) -> Problem:
    PD, PL = r.number("PD", FORCE, 40, 64, 4), r.number("PL", FORCE, 20, 36, 4)
    times, s = r.choice("times", (1.5, 1.75, 2.0)), r.number("s", SPAN, 4, 5, 0.5)
    c = r.fixed(LENGTH, 40, 400, 16)
    L, sizes = c + 2 * s * times / (1 + times), {"B": r.fixed(SPAN, 2.5, 2.5, 8), "h": r.fixed(LENGTH, 100, 1000, 40)}
    given = {"PD": PD, "PL": PL, "PD2": times * PD, "PL2": times * PL, "s": s, "c1": c, "c2": c, "x1": c / 2}
    x = r.solve("footing", kind="combined", L=L, **sizes, **given, qa=r.fixed(SOIL_PRESSURE, 25, 250, 5), **site(r))
    r.require(x.passed)
    Pu1, w = x.model.beam.Pu[0], x.w
    return Problem(
        _(
            "The outer column, P_1, is flush with the end. Find the length that makes the pressure uniform, and for "
            "that length the moment for the top bars."
        ),
        x,
        ("PD", "PL", "PD2", "PL2", "s", "x1"),
        lambda: [_two_columns(x)],
        [
            ask(
                x,
                "L_centred",
                _("The centre of the base must lie under the resultant of the two loads."),
                Mistake(L - c, _("You measured from the outer column's centre. The footing starts at its face.")),
                Mistake(c + 2 * s / (1 + times), _("The resultant lies nearer to the heavier column.")),
            ),
            ask(
                x,
                "x",
                _("From the end, how much of the soil's push balances the outer column?"),
                Mistake(L / 2, _("The shear is not zero at the middle: the two loads differ.")),
                Mistake((PD + PL) / w, UNFACTORED),
            ),
            ask(
                x,
                "Mu",
                _("Take moments about that section, of all that lies between it and the end."),
                Mistake(x.Mu + Pu1 * c / 2, _("The column's load acts at its centre, not at the end of the footing.")),
                Mistake(Pu1 * (x.x - c / 2), _("You left out the soil, which pushes the other way.")),
            ),
        ],
    )
