"""Loads to be added up, factored and followed to the ground."""

from __future__ import annotations

from typing import Any

from rcteach.core.text import _, sym
from rcteach.core.units import FLOOR_LOAD, FORCE, LENGTH, MOMENT, SPAN, Q
from rcteach.design.slabs import floor
from rcteach.drawing import Sketch
from rcteach.labs.c00_loads.load_path import draw_shares
from rcteach.labs.kit import Calc
from rcteach.practice import Draw, FindError, Mistake, Pick, Problem, Value, Worked, ask, question
from rcteach.practice.mistakes import OTHER_FACTORS, UNFACTORED

NEEDS = ("loads",)
SWAPPED = _("The factors are the wrong way round. Live load is the less certain, so it takes the greater.")
PANEL = ("S", "L", "wD", "wL")


def _floor(r: Draw, **more: Any) -> Worked:
    S = r.number("S", SPAN, 3, 5, 0.5)
    L = S + r.number("longer", SPAN, 0.5, 2.5, 0.5)
    loads = {"wD": r.number("wD", FLOOR_LOAD, 300, 600, 20), "wL": r.number("wL", FLOOR_LOAD, 150, 500, 50)}
    r.require(L < 1.9 * S)
    return r.solve("load-path", S=S, L=L, **loads | more)


def _plan(x: Worked, *, shared: bool = False) -> list[Sketch]:
    sketch = Sketch(
        "plan",
        _("The panel, from above"),
        (-0.75 * x.L, 0.65 * x.L),
        (-0.5 * x.S - 0.25 * x.L, 0.6 * x.S),
        span=12,
        height=14,
    )
    if shared:
        draw_shares(sketch, along=x.L, across=x.S)
    else:
        sketch.box(-x.L / 2, -x.S / 2, x.L / 2, x.S / 2)
    corner = (-x.L / 2, -x.S / 2)
    sketch.dimension(corner, (x.L / 2, -x.S / 2), -0.08 * x.L, sym("L = {v}", v=Q(x.L, SPAN)))
    sketch.dimension(corner, (-x.L / 2, x.S / 2), 0.08 * x.L, sym("S = {v}", v=Q(x.S, SPAN)))
    return [sketch]


def _factored(r: Draw, x: Worked) -> Value:
    factors = floor.governing(r.code, D=x.wD, L=x.wL)
    other = floor.governing(r.code.textbook.mistaken_for, D=x.wD, L=x.wL).of(D=x.wD, L=x.wL)
    swapped = factors.of(D=x.wL, L=x.wD)
    return ask(
        x,
        "wu",
        _("Multiply each load by its own factor, and add them."),
        Mistake(x.wD + x.wL, UNFACTORED),
        Mistake(other if abs(other / x.wu - 1) > 0.03 else None, OTHER_FACTORS),
        Mistake(swapped if abs(swapped / x.wu - 1) > 0.03 else None, SWAPPED),
    )


@question("floor-load", "calculation", _("The load on a floor"), needs=NEEDS)
def floor_load(r: Draw) -> Problem:
    h, finishes = r.number("h", LENGTH, 10, 18, 1), r.number("finishes", FLOOR_LOAD, 60, 160, 20)
    weighing = Calc()
    wD = weighing.step(
        _("Dead load"), floor.dead_load, gamma=floor.CONCRETE_WEIGHT, h=h, wF=finishes, symbol=r.code.symbol("w_D")
    )
    x = _floor(r, wD=wD)
    weight = Q(floor.CONCRETE_WEIGHT, floor.dead_load.dims["gamma"])
    return Problem(
        _("Find the dead load and the factored load on each unit of this floor's area."),
        x,
        [
            (_("thickness of the slab"), Q(h, LENGTH)),
            (_("weight of concrete"), weight),
            (_("finishes"), Q(finishes, FLOOR_LOAD)),
            "wL",
        ],
        lambda: _plan(x),
        [
            Value(
                _("Dead load"),
                r.code.symbol("w_D"),
                Q(wD, FLOOR_LOAD),
                [
                    Mistake(
                        wD - finishes, _("You left out the finishes, which are there for good and so are dead load.")
                    ),
                    Mistake(finishes, _("You left out the slab's own weight, which is most of the dead load.")),
                ],
                hints=[_("A slab weighs its thickness times the weight of concrete.")],
            ),
            _factored(r, x),
        ],
        solution=[weighing, x],
    )


@question("to-the-beams", "calculation", _("From a panel to its beams"), needs=NEEDS)
def to_the_beams(r: Draw) -> Problem:
    x = _floor(r)
    quarter = Mistake(
        x.wu * x.S * x.L / 4, _("You gave each beam a quarter of the panel. That holds only for a square.")
    )
    return Problem(
        _("Find all the factored load that this one panel gives a short beam, and a long beam."),
        x,
        PANEL,
        lambda: _plan(x),
        [
            _factored(r, x),
            ask(
                x,
                "W_short",
                _("Draw lines at 45° from the corners. A short beam carries a triangle."),
                quarter,
                Mistake(2 * x.W_short, _("A triangle's area is half its base times its height, which is S/2.")),
            ),
            ask(
                x,
                "W_long",
                _("The two long beams carry all that the two short ones do not."),
                quarter,
                Mistake(x.wu * x.S * x.L / 2, _("That is half the panel. The short beams carry their triangles.")),
            ),
        ],
    )


@question("to-the-ground", "calculation", _("From the floors to a footing"), needs=NEEDS)
def to_the_ground(r: Draw) -> Problem:
    x = _floor(r, floors=r.choice("floors", range(2, 7)))
    return Problem(
        _("Panels like this surround a column on every floor. Find the factored load that they give its footing."),
        x,
        (*PANEL, "floors"),
        lambda: _plan(x),
        [
            _factored(r, x),
            ask(
                x,
                "Pu",
                _("A column carries the floor half-way to each of its neighbours."),
                Mistake(x.P_floor, _("That is one floor. The lowest column carries them all.")),
                Mistake(
                    x.Pu / 4, _("That is a corner column's share. An inner one has a quarter of each of four panels.")
                ),
                Mistake(4 * x.Pu, _("You took the whole of four panels. Each has three other columns.")),
            ),
        ],
    )


@question("longer-panel", "prediction", _("A longer panel"), needs=NEEDS)
def longer_panel(r: Draw) -> Problem:
    x = _floor(r)
    longer = x.changed(L=(x.L + 2 * x.S) / 2)
    beam = r.scenario("beam", ("short", "long"))
    whom = (
        _("What happens to the load on a short beam?")
        if beam == "short"
        else _("What happens to the load on a long beam?")
    )
    options = {
        "same": _("It stays the same."),
        "step": _("It grows in proportion to L."),
        "faster": _("It grows faster than L."),
    }
    why = _("The triangles depend on S alone, so all the added floor goes to the long beams.")
    return Problem(
        _("This panel is made longer, to {L}, and no wider.", L=Q(longer.L, SPAN, 3)),
        x,
        PANEL,
        lambda: _plan(x, shared=True),
        [
            Pick(
                whom, options, "same" if beam == "short" else "faster", why, hints=[_("Sketch the lines at 45° again.")]
            )
        ],
        solution=[_("Before"), x, _("After"), longer],
    )


@question("classmates-column", "error", _("A classmate's column load"), needs=NEEDS)
def classmates_column(r: Draw) -> Problem:
    x, slip = _floor(r, floors=r.choice("floors", range(2, 7))), r.scenario("slip", ("factors", "area", "floors"))
    r.require(abs(x.wD / x.wL - 1) > 0.2)
    factors, theirs = floor.governing(r.code, D=x.wD, L=x.wL), Calc()
    fD, fL = (factors.L, factors.D) if slip == "factors" else (factors.D, factors.L)
    wu = theirs.step("", floor.factored, fD=fD, wD=x.wD, fL=fL, wL=x.wL, symbol=r.code.symbol("w_u"))
    P, n = wu * x.S * x.L / (4 if slip == "area" else 1), round(x.floors) - (slip == "floors")
    sides = "({S}/2) × ({L}/2)" if slip == "area" else "{S} × {L}"
    theirs.note(
        sym("P_1 = {w} × " + sides + " = {P}", w=Q(wu, FLOOR_LOAD), S=Q(x.S, SPAN), L=Q(x.L, SPAN), P=Q(P, FORCE))
    )
    theirs.note(sym(r.code.symbol("P_u") + " = {n} × {P} = {Pu}", n=n, P=Q(P, FORCE), Pu=Q(n * P, FORCE)))
    line, why = {
        "factors": (0, SWAPPED),
        "area": (1, _("That is a corner column's share. An inner one has a quarter of each of four panels.")),
        "floors": (2, _("One floor has been left out. The footing carries them all.")),
    }[slip]
    hint = _("Check each number that is put in against the drawing and the code.")
    return Problem(
        _("A classmate has worked out the floors' load on the footing of an inner column, with one error."),
        x,
        (*PANEL, "floors"),
        lambda: _plan(x),
        [
            FindError(theirs.lines, line, why, hints=[hint]),
            ask(x, "Pu", _("Mend that line, and carry the change down.")),
        ],
    )


@question(
    "strength-needed",
    "calculation",
    _("The strength that a beam needs"),
    needs=("loads", "safety", "flexure", "materials"),
)
def strength_needed(r: Draw) -> Problem:
    x = r.solve("safety", MD=r.number("MD", MOMENT, 4, 12, 0.5), ML=r.number("ML", MOMENT, 2, 8, 0.5))
    phi = x.Mu / x.Mn_needed
    beam = Sketch("beam", _("The beam"), (-500, 6500), (-900, 1400), span=12, height=9)
    beam.box(0, 0, 6000, 500)
    beam.spread_load(0, 6000, 500)
    beam.support(150, 0)
    beam.support(5850, 0, roller=True)
    return Problem(
        _("These are the service moments at midspan. What nominal strength must this ductile beam have?"),
        x,
        ("MD", "ML"),
        lambda: [beam],
        [
            ask(x, "Mu", _("Multiply each load by its own factor, and add them."), Mistake(x.MD + x.ML, UNFACTORED)),
            ask(
                x,
                "Mn_needed",
                _("The design strength, φM_n, must reach M_u."),
                Mistake(phi * x.Mu, _("You multiplied the load by φ. It is the strength that φ reduces, so divide.")),
                Mistake(x.Mu, _("You left out the strength reduction factor φ.")),
            ),
        ],
    )


QUESTIONS = [floor_load, to_the_beams, to_the_ground, strength_needed, longer_panel, classmates_column]
