"""One node as a true polygon, with the stress on each of its faces."""

from __future__ import annotations

import math
from typing import Literal

import numpy as np

from rcteach.core.member import NMM
from rcteach.core.text import _, sym
from rcteach.core.units import ANGLE, CM, FORCE, KSC, LENGTH, STRESS, TONNE, Q
from rcteach.design.trusses.node import BearingNode, NodeCheck, check_node
from rcteach.design.trusses.strengths import least_angle
from rcteach.drawing import Axis, Chart, Panel, Sketch, still
from rcteach.drawing.panel import Side
from rcteach.drawing.sketch import Point
from rcteach.drawing.struts import along, clipped, fill, pressure, rectangle, shade
from rcteach.drawing.style import BAD, COMPRESSION, CONCRETE, INK, MUTED, TENSION, tint
from rcteach.labs import inputs
from rcteach.labs.c06_strut_and_tie import common
from rcteach.labs.c06_strut_and_tie.common import challenges
from rcteach.labs.kit import Action, Calc, Case, Choice, Lab, Number, Preset, holding
from rcteach.mechanics import nodes


class Inputs(Case):
    def may_be_confined(self) -> bool:
        return self.strengths == "mc90" and self.kind == "cct"

    def hydrostatic(self) -> dict[str, float]:
        return {"w3": nodes.hydrostatic_height(w1=self.w1, theta=self.theta)}

    theta = Number("theta", _("strut angle"), ANGLE, 20, 70, default=50.0, step=0.5, limits=(1.0, 89.0), main=True)
    w1 = inputs.size("w1", _("length of the bearing"), 25 * CM, 10 * CM, 40 * CM, limits=(5.0, 10_000.0), main=True)
    w3 = inputs.size(
        "w3", _("height of the tie or level strut"), 16 * CM, 0, 40 * CM, limits=(0.0, 10_000.0), main=True
    )
    kind = holding(
        Choice("kind", _("node"), {"cct": _("CCT: with a tie"), "ccc": _("CCC: struts only")}, main=True),
        Literal["cct", "ccc"],
    )
    Vu = Number(
        "Vu",
        _("factored force on the bearing"),
        FORCE,
        5 * TONNE,
        150 * TONNE,
        default=60 * TONNE,
        step=TONNE,
        limits=(100.0, 1e9),
    )
    b = inputs.b(20 * CM)
    fc = inputs.fc(300 * KSC)
    strengths = common.strengths()
    confined = Choice("confined", _("the bars are layered and confined"), inputs.YES_NO, when=may_be_confined)


ADVICE = {
    "bearing": _("The bearing is overstressed: lengthen the plate."),
    "strut_face": _("The strut's face is overstressed: enlarge the node."),
    "back": _("The back is overstressed: deepen the node."),
}
WITH_A_TIE = ADVICE | {"back": _("The tie is too concentrated: spread its bars in layers.")}


def calculate(x: Inputs, calc: Calc) -> NodeCheck:
    node = BearingNode(
        b=x.b,
        fc=x.fc,
        strengths=x.strengths,
        Vu=x.Vu,
        w1=x.w1,
        w3=x.w3,
        theta=x.theta,
        kind=x.kind,
        confined=x.confined == "yes",
        units=NMM,
    )
    found = check_node(node, code=x.code)
    calc.include(found.record)
    w2, advice = Q(found.w2, LENGTH), WITH_A_TIE if x.kind == "cct" else ADVICE
    flat = _(
        "The strut meets the tie at less than {least}: the tie's cracks would run along it.", least=least_angle(x.code)
    )
    advice = advice | {"angle": flat}
    shape = _("The strut is w_2 = {w2} wide.", w2=w2)
    if math.isclose(x.w3, x.hydrostatic()["w3"], rel_tol=2e-3):
        stress = Q(found.stresses[0], STRESS, 3)
        shape = _("The node is hydrostatic: {stress} on every face, and w_2 = {w2}.", stress=stress, w2=w2)
    if found.ok:
        calc.verdict(shape, _("The node is strong enough."), ok=True)
    else:
        faults = [advice[name] for name in common.failed(found) if name in advice]
        calc.verdict(*faults[:2], shape, ok=False)
    return found


def polygon(x: Inputs, model: NodeCheck) -> Panel:
    size, half, tied = still(32 * CM, x.w1 / 1.25, x.w3 / 1.25), x.w1 / 2, x.kind == "cct"
    sketch = Sketch(
        "node",
        _("The node, and the stress on each face"),
        (-1.7 * size, 2.1 * size),
        (-0.85 * size, 1.6 * size),
        span=7,
        height=27,
    )
    window = (-1.2 * size, 0.0, 1.25 * size, 1.5 * size)
    fill(sketch, rectangle(*window), CONCRETE)
    with sketch.marked(given=True):
        sketch.line([window[0], window[2]], [0, 0], INK, 1.5)
    outline = nodes.node_outline(x.w1, x.w3, x.theta)
    lower, upper = outline[2:4]
    used = [stress / model.limit for stress in model.stresses]
    band = [lower, along(lower, x.theta, 4 * size), along(upper, x.theta, 4 * size), upper]
    fill(sketch, clipped(band, window), shade(COMPRESSION, 0.6 * used[1]), COMPRESSION, width=1)
    if tied:
        fill(sketch, rectangle(-half, 0, window[2], x.w3), tint(TENSION, 0.1))
        count = min(max(round(x.w3 / (7 * CM)), 1), 6)
        with sketch.marked(given=True):
            for y in (np.arange(count) + 0.5) * x.w3 / count:
                sketch.line([window[0], window[2]], [y, y], TENSION, 2.5)
            sketch.arrow((window[2], x.w3 / 2), (1.95 * size, x.w3 / 2), TENSION)
        sketch.label(
            1.95 * size, x.w3 / 2 + 0.04 * size, sym("T = {T}", T=Q(model.T, FORCE, 3)), "nw", TENSION, bold=True
        )
    else:
        fill(sketch, rectangle(window[0], 0, -half, x.w3), shade(COMPRESSION, 0.6 * used[2]), COMPRESSION, width=1)
    fill(sketch, outline, shade(COMPRESSION, max(used[:2] if tied else used)), INK, width=2)
    with sketch.marked(given=True):
        sketch.box(-half, -0.06 * size, half, 0, MUTED, INK)
    faces: list[tuple[Point, Point, Side]] = [
        ((-half, -0.06 * size), (half, -0.06 * size), "s"),
        (lower, upper, "ne"),
        (outline[4], outline[0], "w"),
    ]
    for index, (stress, (a, b, side)) in enumerate(zip(model.stresses, faces, strict=False)):
        color = BAD if used[index] > 1 + 1e-9 else COMPRESSION
        back = pressure(sketch, a, b, 0.3 * size * min(used[index], 1.6), color)
        text = sym(f"σ_{index + 1} = {{stress}}", stress=Q(stress, STRESS, 3))
        sketch.label(*back, text, side, color, bold=True)
    centre = (0.0, x.w3 / 2)
    tip = along(centre, x.theta, min(1.2 * size, (window[3] - centre[1]) / math.sin(math.radians(x.theta))))
    with sketch.marked(given=True):
        sketch.line([0, tip[0]], [centre[1], tip[1]], INK, 1, "dashdot", top=True)
        sketch.label(*tip, sym("θ = {theta}", theta=Q(x.theta, ANGLE, 3)), "ne", INK)
    sketch.label(*upper, sym("w_2 = {w}", w=Q(model.w2, LENGTH, 3)), "nw", INK)
    with sketch.marked(given=True):
        sketch.label(half, -0.06 * size, sym("w_1 = {w}", w=Q(x.w1, LENGTH, 3)), "se", INK)
    sketch.dimension((window[0], 0), (window[0], x.w3), 0.25 * size, sym("w_3 = {w}", w=Q(x.w3, LENGTH, 3)))
    sketch.handle(half, 0, _("Drag the end of the bearing"), across=("w1", 2.0))
    sketch.handle(-half, x.w3, _("Drag the top of the node"), up=("w3", 1.0))
    sketch.handle(*tip, _("Drag the strut"), up=("theta", 60 / size))
    return sketch


def against_angle(x: Inputs, model: NodeCheck) -> Panel:
    theta = np.linspace(min(Inputs.theta.low, x.theta), max(Inputs.theta.high, x.theta), 51)
    chart = Chart(
        "stresses",
        _("Face stresses against the strut's angle"),
        Axis(sym("θ"), theta[0], theta[-1], ANGLE),
        Axis(_("stress"), 0, still(500 * KSC, 1.2 * model.limit), STRESS),
        span=5,
        height=27,
    )
    chart.horizontal(model.limit, sym(x.code.symbol("φf_ce")), BAD, "solid")
    on_strut = nodes.face_stress(nodes.strut_force(x.Vu, theta), x.b, nodes.strut_width(x.w1, x.w3, theta))
    chart.curve(theta, model.stresses[0], INK, label=_("σ_1 bearing"), at=0.1, side="s")
    chart.curve(theta, on_strut, COMPRESSION, 3, label=_("σ_2 strut"), at=0.2, side="sw")
    if x.w3 > 0:
        chart.curve(
            theta,
            nodes.face_stress(nodes.tie_force(x.Vu, theta), x.b, x.w3),
            TENSION if x.kind == "cct" else COMPRESSION,
            2,
            "dashdot",
            label=_("σ_3 back"),
            at=0.95,
            side="sw",
        )
        if chart.x.holds(even := math.degrees(math.atan2(x.w1, x.w3))):
            chart.vertical(even, _("hydrostatic"))
    chart.points(x.theta, [model.stresses[0], *model.stresses[2:]], MUTED)
    chart.here(x.theta, model.stresses[1])
    return chart


def draw(x: Inputs, model: NodeCheck) -> list[Panel]:
    return [polygon(x, model), against_angle(x, model)]


PRESETS = (
    Preset(_("Example 1: the node over a support"), "eit", w1="20cm", w3="20cm", theta="56", Vu="60t"),
    Preset(_("One layer of bars"), w1="25cm", w3="0cm", theta="45", strengths="schlaich"),
    Preset(_("A hydrostatic CCC node"), kind="ccc", w1="24cm", w3="18cm", theta="53.13"),
)

LAB = Lab(
    "node",
    6,
    _("The shape of a node"),
    inputs=Inputs.declared(),
    presets=PRESETS,
    challenges=[challenges.SMALL_NODE],
    actions=(Action(_("Make it hydrostatic"), Inputs.hydrostatic),),
    needs=common.NEEDS,
    calculate=calculate,
    draw=draw,
)
