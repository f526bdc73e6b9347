"""A column that would punch through a slab: the cone, the perimeter, and the stress round it."""

from __future__ import annotations

from typing import Any, Literal

import numpy as np

from rcteach.core.member import NMM
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import CM, FLOOR_LOAD, FORCE, KSC, LENGTH, MOMENT, STRESS, TONNE, Q
from rcteach.design.slabs.punching import Position, PunchingCheck, PunchingLoad, SlabColumn, check_punching
from rcteach.drawing import Panel, Sketch, still
from rcteach.drawing.style import ACCENT, BAD, CONCRETE, GOOD, INK, MUTED, TENSION, tint
from rcteach.labs import inputs
from rcteach.labs.c13_slabs import common
from rcteach.labs.kit import Calc, Case, Challenge, Choice, Lab, Number, Preset, holding

POSITIONS = {"interior": _("interior"), "edge": _("at an edge"), "corner": _("at a corner")}
SPANS = {"across": _("at right angles to the edge"), "along": _("along the edge")}
T_M = MOMENT.kgf.size
CONE = 2.0  # its spread for each unit of depth


def _moment(name: str, label: Msg, **more: Any) -> Number:
    return Number(name, label, MOMENT, 0, 15 * T_M, default=0.0, step=T_M / 10, limits=(-1e10, 1e10), **more)


class Inputs(Case):
    def at_edge(self) -> bool:
        return self.position == "edge"

    def square(self) -> float:
        return self.c1

    def counts_steel(self) -> bool:
        return "rho" in self.code.punching.reads

    d = inputs.size("d", _("mean effective depth"), 17 * CM, 10 * CM, 30 * CM, step=5.0, main=True)
    c1 = inputs.size("c1", _("column, along the span"), 40 * CM, 20 * CM, 90 * CM, main=True)
    Vu = Number("Vu", _("factored shear"), FORCE, 5 * TONNE, 100 * TONNE, default=35 * TONNE, limits=(0.0, 1e8))
    Mu = _moment("Mu", _("moment that the column takes"), main=True)
    position = holding(Choice("position", _("the column's position"), POSITIONS, main=True), Position)
    span = holding(Choice("span", _("the span runs"), SPANS, when=at_edge), Literal["across", "along"])
    c2 = inputs.size("c2", _("column, across the span"), square, 20 * CM, 90 * CM)
    fc = common.fc(280 * KSC)
    rho = inputs.rho(0.01, 0.002, 0.02, limits=(0.0001, 0.08), when=counts_steel)
    Mu2 = _moment("Mu2", _("moment about the other axis"))
    qu = Number(
        "qu", _("load to deduct inside the perimeter"), FLOOR_LOAD, 0, 3000 * common.KG_M2, default=0.0, limits=(0, 1)
    )


def calculate(x: Inputs, calc: Calc) -> PunchingCheck:
    column = SlabColumn(c1=x.c1, c2=x.c2, d=x.d, fc=x.fc, rho=x.rho, position=x.position, span=x.span, units=NMM)
    found = check_punching(column, PunchingLoad(Vu=x.Vu, Mu=x.Mu, Mu2=x.Mu2, qu=x.qu, units=NMM), code=x.code)
    calc.include(found.record)
    if found.ok:
        both = next(check.text for check in found.checks if check.name == "punching")
        calc.verdict(_("The slab holds."), sym("{both}.", both=both), ok=True)
    elif found.vu > found.resistance:
        text = _("The column punches through, with no warning: deepen the slab or widen the column.")
        calc.verdict(text, *common.failure(found.record), ok=False)
    else:
        calc.verdict(*common.failure(found.record), ok=False)
    return found


def _reach(x: Inputs, found: PunchingCheck) -> tuple[float, float]:
    """Half the slab that is drawn, and the greatest depth that it has room for."""
    deepest = still(Inputs.d.high, x.d)
    return still(500, x.c1, x.c2) / 2 + deepest * max(found.found.stress.perimeter.a / x.d, 0.8) + 60, deepest


def stresses(x: Inputs, found: PunchingCheck) -> Panel:
    """The slab seen from above and in front, with the stress standing on the perimeter."""
    stress, (R, _deepest) = found.found.stress, _reach(x, found)
    around, color = stress.perimeter, ACCENT if found.vu <= found.resistance else BAD
    frame = (-1.5 * R, 1.5 * R), (-0.65 * R, 1.15 * R)
    sketch = Sketch("stress", _("Shear stress round the perimeter"), *frame, span=7, height=24)

    def seen(px: Any, py: Any, z: Any = 0.0) -> tuple[Any, Any]:
        return np.asarray(px) + 0.45 * np.asarray(py), 0.55 * np.asarray(py) + z

    a, b = x.c1 / 2, x.c2 / 2
    west, south = -a if around.edge_x else -R, -b if around.edge_y else -R
    sketch.area(*seen([west, R, R, west], [south, south, R, R]), CONCRETE, MUTED, 1)
    with sketch.marked(given=True):
        sketch.area(*seen([-a, a, a, -a], [-b, -b, b, b]), tint(INK, 0.55), INK)
        if around.edge_x:
            sketch.line(*seen([west, west], [south, R]), INK, 3)
            sketch.label(*seen(west, 0.8 * R), _("free edge"), "w", MUTED, spare=True)
        if around.edge_y:
            sketch.line(*seen([west, R], [south, south]), INK, 3)
            sketch.label(*seen(0.8 * R, south), _("free edge"), "s", MUTED, spare=True)
    px, py = around.points.T
    scale = 0.75 * R / still(2.2 if around.a < x.d else 1.2, found.vu, found.resistance)
    height = scale * stress.at(px, py)
    for k in range(len(px) - 1):
        ends = [k, k + 1, k + 1, k]
        sketch.area(*seen(px[ends], py[ends], np.array([0, 0, height[k + 1], height[k]])), tint(color, 0.16))
    lengths = np.r_[0, np.cumsum(np.hypot(np.diff(px), np.diff(py)))]
    for at in np.linspace(0, lengths[-1], 25):
        u, v = np.interp(at, lengths, px), np.interp(at, lengths, py)
        sketch.line(*seen([u, u], [v, v], np.array([0, scale * stress.at(u, v)])), color, 0.8)
    sketch.line(*seen(px, py), INK, 2, "dash")
    sketch.line(*seen(px, py, height), color, 2.5)
    sketch.line(*seen(px, py, scale * found.resistance), GOOD, 1.5, "dot")
    peak, back = int(np.argmax(np.abs(height) + 1e-6 * (px + 0.45 * py))), int(np.argmax(py - 1e-3 * px))
    text = sym(x.code.symbol("v_u") + " = {v}", v=Q(found.vu, STRESS, 3))
    sketch.label(*seen(px[peak], py[peak], height[peak]), text, "e", color, bold=True)
    text = sym(x.code.symbol("φv_c") + " = {v}", v=Q(found.resistance, STRESS, 3))
    sketch.label(*seen(px[back], py[back], scale * found.resistance), text, "n", GOOD, bold=True)
    text = sym(x.code.symbol("b_0") + " = {b}", b=Q(found.b0, LENGTH))
    sketch.label(*seen(0, py.min()), text, "s", INK)
    return sketch


def section(x: Inputs, found: PunchingCheck) -> Panel:
    around, (_R, deepest) = found.found.stress.perimeter, _reach(x, found)
    R, a, d = still(500, x.c1) / 2 + 1.15 * CONE * deepest + 60, x.c1 / 2, x.d
    frame = (-1.05 * R, 1.22 * R), (-0.85 * R, 1.15 * deepest + 0.5 * R)
    sketch, h = Sketch("cone", _("The cone, in section"), *frame, span=5, height=22), d + min(30, 0.15 * d + 8)
    west, stub, sides = -a if around.edge_x else -R, 0.4 * R, (1,) if around.edge_x else (-1, 1)
    sketch.box(-a, -stub, a, h + stub / 2)
    sketch.box(west, 0, R, h)
    top = a + CONE * h
    sketch.area([-a, a, top, -a if around.edge_x else -top], [0, 0, h, h], tint(BAD, 0.12))
    sketch.line([west + 20, R], [d, d], TENSION, 2.5)
    for side in sides:
        sketch.line([side * a, side * top], [0, h], BAD, 2, "solid" if found.vu > found.resistance else "dot")
        sketch.line([side * (a + around.a)] * 2, [-0.3 * sketch.em, h + 0.3 * sketch.em], INK, 2, "dash")
    sketch.dimension((a, 0), (a + around.a, 0), -sketch.em, None)
    sketch.label(a + around.a, -sketch.em, sym("2d" if around.rounded else "d/2"), "e", MUTED)
    sketch.dimension((R, 0), (R, d), -0.7 * sketch.em, sym("d"))
    text = sym(x.code.symbol("V_u") + " = {V}", V=Q(x.Vu, FORCE))
    sketch.arrow((0, -stub - 0.28 * R), (0, -stub), INK, text, "s")
    if x.Mu:
        start, end = (30, 150) if x.Mu > 0 else (150, 30)
        sketch.arc((0, h + stub / 3), 0.22 * R, start, end, Q(abs(x.Mu), MOMENT), INK, arrow=True)
    return sketch


def draw(x: Inputs, found: PunchingCheck) -> list[Panel]:
    return [stresses(x, found), section(x, found)]


PRESETS = (
    Preset(_("Example 4: an interior column"), "eit", c1="40cm", d="17cm", Vu="35t", Mu="4t-m", fc="280ksc"),
    Preset(_("StructurePoint's edge column"), "aci318-19", position="edge", c1="406.4mm", d="146mm", Vu="96.53kN",
           Mu="51.26kN-m", fc="27.58MPa"),
    Preset(_("A corner column"), "aci318-19", position="corner", c1="400mm", d="160mm", Vu="100kN", Mu="30kN-m",
           fc="28MPa"),
    Preset(_("Eurocode 2 asks for links"), "ec2", c1="400mm", d="200mm", Vu="600kN", fc="30MPa", rho=0.01),
)  # fmt: skip

CHALLENGES = (
    Challenge(
        "just-deep-enough",
        _("Stop this column from punching by depth alone, with no more than 10 % to spare."),
        start={"d": "12cm", "Vu": "55t", "Mu": "3t-m"},
        free=["d"],
        met=lambda outcome: outcome.calc.passed and outcome.result("phi_vc") <= 1.1 * outcome.result("vu"),
        solution=[{"d": f"{d}cm"} for d in (17.5, 18, 19, 20, 21, 22)],
    ),
)

LAB = Lab(
    "punching",
    13,
    _("Punching shear"),
    inputs=Inputs.declared(),
    presets=PRESETS,
    challenges=CHALLENGES,
    needs=("safety", "shear", "punching"),
    calculate=calculate,
    draw=draw,
)
