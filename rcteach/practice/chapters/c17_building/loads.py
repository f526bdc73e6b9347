"""From the roof to the ground, by tributary areas."""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import product
from typing import Any

from rcteach.core.formula import formula
from rcteach.core.record import comparison
from rcteach.core.text import Msg, _
from rcteach.core.units import (
    FLOOR_LOAD,
    FORCE,
    LENGTH,
    PERCENT,
    SOIL_PRESSURE,
    SPAN,
    UNIT_WEIGHT,
    FloorArea,
    FloorLoad,
    Force,
    Length,
    Q,
    Ratio,
    SoilPressure,
    UnitWeight,
)
from rcteach.design.columns.loads import dead_load, reduced_live_load
from rcteach.design.columns.notation import noted
from rcteach.drawing import Sketch
from rcteach.drawing.style import ACCENT, CONCRETE, INK, MUTED
from rcteach.labs.kit import Calc
from rcteach.practice import Design, Draw, FindError, Mistake, Pick, Problem, Worked, ask, question
from rcteach.practice.mistakes import UNFACTORED

NEEDS = ("columns", "loads", "safety")
NODES = {"inside": (1, 1), "edge": (1, 0), "corner": (0, 0)}
NO_ROOF = _("You left out the roof: the lowest column carries one slab for every storey.")


@formula("w_D", names={"gamma": "γ", "finishes": "w_fin", "frame": "w_frame"})
def floor_weight(gamma: UnitWeight, h: Length, finishes: FloorLoad, frame: FloorLoad) -> FloorLoad:
    return gamma * h + finishes + frame


@formula("A", names={"Lx": "L_x", "Ly": "L_y"})
def carried_area(Lx: Length, Ly: Length, k: Ratio) -> FloorArea:
    return k * Lx * Ly


@formula("B", names={"qa": "q_a", "qw": "q_w"})
def least_side(P: Force, qa: SoilPressure, qw: SoilPressure) -> Length:
    return (P / (qa - qw)) ** 0.5


@dataclass(frozen=True, kw_only=True)
class Stack:
    """A column at `node`, which carries the `share` of a bay. `own` is the work that comes before the lab's."""

    Lx: float
    Ly: float
    node: tuple[int, int]
    share: float
    weights: dict[str, float]
    own: Calc
    x: Worked

    @property
    def given(self) -> list[Any]:
        weights = self.weights
        return [
            "storeys",
            (_("thickness of every slab"), Q(weights["h"], LENGTH)),
            (_("unit weight of the concrete"), Q(weights["gamma"], UNIT_WEIGHT)),
            (_("finishes, on the roof too"), Q(weights["finishes"], FLOOR_LOAD)),
            (_("beams and columns, spread over each level"), Q(weights["frame"], FLOOR_LOAD)),
            "wL",
            "w_roof",
        ]

    def views(self) -> list[Sketch]:
        Lx, Ly, (i, j) = self.Lx, self.Ly, self.node
        plan = Sketch("plan", _("Plan"), (-0.5 * Lx, 2.2 * Lx), (-0.45 * Ly, 2.35 * Ly), span=7, height=15)
        plan.box(0, 0, 2 * Lx, 2 * Ly, CONCRETE, MUTED)
        plan.line([Lx, Lx], [0, 2 * Ly], MUTED)
        plan.line([0, 2 * Lx], [Ly, Ly], MUTED)
        for x, y in product((0, Lx, 2 * Lx), (0, Ly, 2 * Ly)):
            plan.box(x - 150, y - 150, x + 150, y + 150, INK, INK)
        plan.disc(i * Lx, j * Ly, 380, ACCENT)
        plan.label(i * Lx + 250, j * Ly + 250, _("this column"), "ne", ACCENT, bold=True)
        plan.dimension((0, 0), (Lx, 0), -1.3 * plan.em, Q(Lx, SPAN))
        plan.dimension((0, 0), (0, Ly), 1.3 * plan.em, Q(Ly, SPAN))
        top = 3_000 * self.x.storeys
        side = Sketch("side", _("Elevation"), (-0.2 * Lx, 2.2 * Lx), (-1_200, top + 1_800), span=5, height=15)
        for x in (0, Lx, 2 * Lx):
            side.line([x, x], [0, top], ACCENT if x == i * Lx else INK, 3)
        for level in range(3_000, top + 1, 3_000):
            side.line([0, 2 * Lx], [level, level], INK, 3)
        side.ground((-0.15 * Lx, 0), (2.15 * Lx, 0))
        side.label(Lx, top, _("roof"), "n")
        return [plan, side]


def _stack(r: Draw, position: str) -> Stack:
    Lx, Ly, node = r.number("Lx", SPAN, 5, 7, 0.5), r.number("Ly", SPAN, 3.5, 4.5, 0.5), NODES[position]
    weights = {
        "gamma": r.fixed(UNIT_WEIGHT, 2.4, 24, 150),
        "h": r.number("h", LENGTH, 11, 15, 1),
        "finishes": r.number("finishes", FLOOR_LOAD, 100, 200, 25),
        "frame": r.number("frame", FLOOR_LOAD, 75, 125, 25),
    }
    own, share = Calc(), (1 + node[0]) * (1 + node[1]) / 4
    why = _("k is the share of a bay: 1 inside, ½ on an edge and ¼ at a corner.")
    A = own.step(_("Tributary area"), carried_area, Lx=Lx, Ly=Ly, k=share, result="A", why=why)
    wD = noted(own, r.code, _("Dead load on each level"), floor_weight, **weights, result="wD")
    x = r.solve(
        "column-loads",
        storeys=r.choice("storeys", (3, 4, 5)),
        A=A,
        wD=wD,
        wL=r.number("wL", FLOOR_LOAD, 200, 400, 50),
        w_roof=r.fixed(FLOOR_LOAD, 100, 1, 20),
        reduction="none",
        fc=r.fc(280, 280),
        fy=r.code.safety.usual_fy,
        rho_t=0.02,
    )
    r.require(x.passed)
    return Stack(Lx=Lx, Ly=Ly, node=node, share=share, weights=weights, own=own, x=x)


@question("take-down", "calculation", _("The load at the foot of a column"), needs=NEEDS)
def take_down(r: Draw) -> Problem:
    stack = _stack(r, r.scenario("position", NODES))
    x, n, whole = stack.x, stack.x.storeys, stack.Lx * stack.Ly
    return Problem(
        _("Find the loads at the foot of the marked column, by its tributary area. Do not reduce the live load."),
        x,
        stack.given,
        stack.views,
        [
            ask(
                stack.own,
                "A",
                _("The column carries the floor up to half way to each neighbour."),
                Mistake(4 * x.A, _("That is the whole of every panel that touches it. It takes a quarter of each.")),
                Mistake(whole if stack.share == 0.5 else None, _("Only an inner column carries a whole bay.")),
            ),
            ask(
                x,
                "PD",
                _("Add the slab, the finishes and the frame, and count the levels above the column."),
                Mistake(x.PD * (n - 1) / n, NO_ROOF),
                Mistake(
                    x.PD - n * x.A * stack.weights["gamma"] * stack.weights["h"],
                    _("You left out the slab's own weight."),
                ),
            ),
            ask(
                x,
                "PL",
                _("The roof has its own live load. The ground floor lies on the soil."),
                Mistake(n * x.A * x.wL, _("You gave the roof the live load of a floor.")),
                Mistake(x.PL + x.A * x.wL, _("The ground floor lies on the soil, so it loads no column.")),
            ),
            ask(x, "Pu", _("Factor the two totals once, at the end."), Mistake(x.PD + x.PL, UNFACTORED)),
        ],
        solution=[stack.own, x],
    )


@question("what-arrives", "prediction", _("What reaches the ground?"), needs=NEEDS)
def what_arrives(r: Draw) -> Problem:
    change, stack = r.scenario("change", ("live", "area", "thicker", "storeys")), _stack(r, "inside")
    x, weights = stack.x, stack.weights
    if change == "live":
        y, text = x.changed(wL=2 * x.wL), _("The live load on the floors is doubled.")
        why = _("Most of what a concrete column carries is the building itself, and that has not changed.")
    elif change == "area":
        y, text = x.changed(A=2 * x.A), _("The bays are given twice the area, and each square metre weighs the same.")
        why = _("Every load is in proportion to the tributary area.")
    elif change == "thicker":
        wD = floor_weight(**weights | {"h": 1.4 * weights["h"]})
        y, text = x.changed(A=2 * x.A, wD=wD), _("The bays are given twice the area, and the slabs thicken to suit.")
        why = _("There is twice the floor, and each square metre of it is heavier.")
    else:
        y, text = x.changed(storeys=2 * x.storeys), _("The storeys are doubled, with no reduction of the live load.")
        why = _("There is still one roof, and each added floor brings more live load than the roof does.")
    before, after = x.PD + x.PL, y.PD + y.PL
    options = {"less": _("It less than doubles."), "same": _("It doubles."), "more": _("It more than doubles.")}
    right = "same" if math.isclose(after, 2 * before) else "more" if after > 2 * before else "less"
    shown = _("Before, {before}; after, {after}. {why}", before=Q(before, FORCE), after=Q(after, FORCE), why=why)
    hint = _("Write down its formula, and see which of its terms change.")
    return Problem(
        _("{change} Answer without calculating, then try it in the lab.", change=text),
        x,
        stack.given,
        stack.views,
        [Pick(_("What happens to the service load on the marked footing?"), options, right, shown, hints=[hint])],
        solution=[_("Before"), x, _("After"), y],
    )


@question("size-the-footing", "design", _("From the plan to a footing"), needs=NEEDS)
def size_the_footing(r: Draw) -> Problem:
    stack, last = _stack(r, r.scenario("position", ("inside", "edge"))), Calc()
    x, step = stack.x, r.fixed(LENGTH, 5, 50, 2)
    qa, qw, P = r.number("qa", SOIL_PRESSURE, 14, 22, 2), r.fixed(SOIL_PRESSURE, 3, 30, 0.6), x.PD + x.PL
    last.solved(_("Service load"), "P", P, FORCE)
    least = last.step(_("Least side of the footing"), least_side, P=P, qa=qa, qw=qw)

    def judge(B: float) -> tuple[bool, Msg]:
        pressure, over = P / B**2 + qw, (B / least) ** 2 - 1
        both = comparison(("q", Q(pressure, SOIL_PRESSURE)), ("q_a", Q(qa, SOIL_PRESSURE)))
        if pressure > 1.001 * qa:
            return False, _("Too small: {both}. The footing and the fill weigh on the soil too.", both=both)
        if over > 0.2:
            over_by = Q(over, PERCENT, 2)
            return False, _(
                "Safe, but {over} more area than is needed. The base is sized by service loads.", over=over_by
            )
        return True, _("Safe and economical: {both}.", both=both)

    soil = [
        (_("allowable pressure on the soil"), Q(qa, SOIL_PRESSURE)),
        (_("pressure from the footing and the fill"), Q(qw, SOIL_PRESSURE)),
    ]
    return Problem(
        _(
            "Choose a square footing for the marked column, with at most 20 % more area than it needs. "
            "Do not reduce the live load."
        ),
        x,
        [*stack.given, *soil],
        stack.views,
        [
            Design(
                _("The side, B"),
                judge,
                Q(step * math.ceil(least / step), SPAN),
                poor=[f"{share * least:.0f}mm" for share in (0.5, 0.97, 1.22)],
                hints=[
                    _("Take the service loads down the column first."),
                    _("They come to {P}.", P=Q(P, FORCE)),
                ],
            )
        ],
        solution=[stack.own, x, last],
    )


@question("find-the-error", "error", _("Check a classmate's take-down"), needs=NEEDS)
def find_the_error(r: Draw) -> Problem:
    slip, stack, theirs = r.scenario("slip", ("area", "levels", "roof")), _stack(r, "edge"), Calc()
    x, n = stack.x, stack.x.storeys
    wD = noted(theirs, r.code, "", floor_weight, **stack.weights)
    A = theirs.step("", carried_area, Lx=stack.Lx, Ly=stack.Ly, k=1.0 if slip == "area" else stack.share)
    PD = noted(theirs, r.code, "", dead_load, n=n - 1 if slip == "levels" else n, A=A, wD=wD)
    roof = x.wL if slip == "roof" else x.w_roof
    PL = noted(theirs, r.code, "", reduced_live_load, A=A, w_roof=roof, floors=n - 1, wL=x.wL)
    Pu = theirs.step("", r.code.columns.Pu, PD=PD, PL=PL)
    line, why = {
        "area": (1, _("A column on an edge carries half of a bay, not the whole.")),
        "levels": (2, _("One level is missing: the roof has dead load too.")),
        "roof": (3, _("The roof was given the live load of a floor.")),
    }[slip]
    hint = _("Check each number that is put in against the drawing and the code.")
    return Problem(
        _("A classmate has found the load at the foot of the marked column, with no reduction and with one error."),
        x,
        stack.given,
        stack.views,
        [
            FindError(theirs.lines, line, why, hints=[hint]),
            ask(
                x,
                "Pu",
                _("Mend that line, and carry the change down."),
                Mistake(Pu, _("That is the classmate's answer, with the error still in it.")),
                Mistake(x.PD + x.PL, UNFACTORED),
            ),
        ],
        solution=[stack.own, x],
    )
