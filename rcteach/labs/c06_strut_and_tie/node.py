"""One node as a true polygon, with the stress on each of its faces."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from rcteach.core.formula import formula
from rcteach.core.record import at_most
from rcteach.core.text import InputError, _, sym
from rcteach.core.units import ANGLE, CM, FORCE, KSC, LENGTH, STRESS, TONNE, Force, Length, Q, Ratio, Stress
from rcteach.drawing import Axis, Chart, Panel, Sketch, still
from rcteach.drawing.struts import along, clipped, fill, pressure, rectangle, shade
from rcteach.drawing.style import BAD, COMPRESSION, CONCRETE, INK, MUTED, TENSION, tint
from rcteach.labs import inputs
from rcteach.labs.kit import Action, Calc, Case, Choice, Lab, Number, Preset
from rcteach.labs.parts.strut_strengths import LEAST_ANGLE, Strengths, introduce, strengths_input
from rcteach.mechanics import nodes
from rcteach.research.strut_and_tie import MC90_STEEP

THETA = Number("theta", _("strut angle"), ANGLE, 20, 70, default=50.0, step=0.5, limits=(1.0, 89.0), main=True)


class Model(NamedTuple):
    """`stresses` are on the bearing, the strut's face and the back, which has none if it has no height."""

    w2: float
    F: float
    T: float
    stresses: tuple[float, ...]
    limit: float


@formula("φf_ce")
def design_strength(phi: Ratio, fce: Stress) -> Stress:
    return phi * fce


@formula("w_3,min", names={"limit": "φf_ce"})
def least_height(T: Force, b: Length, limit: Stress) -> Length:
    return T / (b * limit)


def strength(x: Case, calc: Calc, rules: Strengths) -> float:
    calc.heading(_("The node's strength"))
    phi, kind = introduce(x, calc), x.kind
    if x.strengths == "mc90" and x.confined == "yes" and kind == "cct":
        if at_most(MC90_STEEP, x.theta):
            calc.note(_("With θ ≥ 55° and layered, confined bars, MC90 treats the node as one without a tie."))
            kind = "ccc"
        else:
            calc.warn(_("MC90 gives credit for layered, confined bars only from θ = 55°."))
    fce = rules.node(kind, calc.step, result="fce")
    return calc.step(_("Design strength"), design_strength, phi=phi, fce=fce, result="phi_fce")


def calculate(x: Case, calc: Calc) -> Model:
    tied, rules = x.kind == "cct", Strengths(x.strengths, x.fc)
    if not tied and x.w3 == 0:
        raise InputError(_("A CCC node needs a face for its second strut: give the level strut a height."))
    x.code.safety.check_materials(calc, fc=x.fc)
    w2 = calc.step(_("Width of the strut"), nodes.strut_width, w1=x.w1, w3=x.w3, theta=x.theta, result="w2")
    F = calc.step(_("Force in the strut"), nodes.strut_force, V=x.Vu, theta=x.theta, result="F", names={"V": "V_u"})
    T = calc.step(_("Force in the tie") if tied else _("Force in the level strut"), nodes.tie_force, V=x.Vu,
                  theta=x.theta, symbol="T" if tied else "C", result="T" if tied else "C",
                  names={"V": "V_u"})  # fmt: skip
    on_strut = calc.step(_("Stress on the strut's face"), nodes.face_stress, F=F, b=x.b, w=w2, symbol="σ_2",
                         names={"w": "w_2"}, result="sigma2")  # fmt: skip
    on_bearing = calc.step(_("Stress on the bearing"), nodes.bearing_stress, sigma_2=on_strut, w1=x.w1, w3=x.w3,
                           theta=x.theta, result="sigma1", why=_("This equals V_u/(b·w_1)."))  # fmt: skip
    stresses = [on_bearing, on_strut]
    if x.w3 > 0:
        stresses.append(calc.step(_("Stress on the back"), nodes.face_stress, F=T, b=x.b, w=x.w3, symbol="σ_3",
                                  names={"F": "T" if tied else "C", "w": "w_3"}, result="sigma3"))  # fmt: skip
    limit = strength(x, calc, rules)
    most = ("φf_ce", Q(limit, STRESS))
    faults = []
    if not calc.compare("bearing", _("Bearing"), ("σ_1", Q(on_bearing, STRESS)), most):
        faults.append(_("The bearing is overstressed: lengthen the plate."))
    if not calc.compare("strut_face", _("The strut's face"), ("σ_2", Q(on_strut, STRESS)), most):
        faults.append(_("The strut's face is overstressed: enlarge the node."))
    if not tied or rules.limits_tie_face:
        need = calc.step(_("Least height of the back"), least_height, T=T, b=x.b, limit=limit, result="w3_min",
                         names={"T": "T" if tied else "C"})  # fmt: skip
        if not calc.compare("back", _("The back"), ("w_3,min", Q(need, LENGTH, 3)), ("w_3", Q(x.w3, LENGTH))):
            faults.append(_("The tie is too concentrated: spread its bars in layers.") if tied else
                          _("The back is overstressed: deepen the node."))  # fmt: skip
    else:
        calc.note(_("Bars anchored by bond do not press on the back, so these rules do not limit σ_3."))
    angles = ("", Q(LEAST_ANGLE, ANGLE)), ("θ", Q(x.theta, ANGLE))
    if tied and not calc.compare("angle", _("Angle of the strut"), *angles):
        faults.append(_("The strut meets the tie at less than 25°: the tie's cracks would run along it."))
    shape = _("The strut is w_2 = {w2} wide.", w2=Q(w2, LENGTH))
    if math.isclose(x.w3, nodes.hydrostatic_height(x.w1, x.theta), rel_tol=2e-3):
        shape = _("The node is hydrostatic: {stress} on every face, and w_2 = {w2}.",
                  stress=Q(on_bearing, STRESS, 3), w2=Q(w2, LENGTH))  # fmt: skip
    if calc.passed:
        calc.verdict(shape, _("The node is strong enough."), ok=True)
    else:
        calc.verdict(shape, *faults, ok=False)
    return Model(w2, F, T, tuple(stresses), limit)


def polygon(x: Case, model: Model) -> Panel:
    size, half, tied = still(32 * CM, x.w1 / 1.25, x.w3 / 1.25), x.w1 / 2, x.kind == "cct"
    sketch = Sketch("node", _("The node, and the stress on each face"), (-1.7 * size, 2.1 * size),
                    (-0.85 * size, 1.6 * size), span=7, height=27)  # fmt: skip
    window = (-1.2 * size, 0.0, 1.25 * size, 1.5 * size)
    fill(sketch, rectangle(*window), CONCRETE)
    sketch.line([window[0], window[2]], [0, 0], INK, 1.5)
    outline = nodes.node_outline(x.w1, x.w3, x.theta)
    lower, upper = outline[2:4]
    used = [stress / model.limit for stress in model.stresses]
    band = [lower, along(lower, x.theta, 4 * size), along(upper, x.theta, 4 * size), upper]
    fill(sketch, clipped(band, window), shade(COMPRESSION, 0.6 * used[1]), COMPRESSION, width=1)
    if tied:
        fill(sketch, rectangle(-half, 0, window[2], x.w3), tint(TENSION, 0.1))
        count = min(max(round(x.w3 / (7 * CM)), 1), 6)
        for y in (np.arange(count) + 0.5) * x.w3 / count:
            sketch.line([window[0], window[2]], [y, y], TENSION, 2.5)
        sketch.arrow((window[2], x.w3 / 2), (1.95 * size, x.w3 / 2), TENSION)
        sketch.label(
            1.95 * size, x.w3 / 2 + 0.04 * size, sym("T = {T}", T=Q(model.T, FORCE, 3)), "nw", TENSION, bold=True
        )
    else:
        fill(sketch, rectangle(window[0], 0, -half, x.w3), shade(COMPRESSION, 0.6 * used[2]), COMPRESSION, width=1)
    fill(sketch, outline, shade(COMPRESSION, max(used[:2] if tied else used)), INK, width=2)
    sketch.box(-half, -0.06 * size, half, 0, MUTED, INK)
    faces = [((-half, -0.06 * size), (half, -0.06 * size), "s"), (lower, upper, "ne"), (outline[4], outline[0], "w")]
    for index, (stress, (a, b, side)) in enumerate(zip(model.stresses, faces, strict=False)):
        color = BAD if used[index] > 1 + 1e-9 else COMPRESSION
        back = pressure(sketch, a, b, 0.3 * size * min(used[index], 1.6), color)
        text = sym(f"σ_{index + 1} = {{stress}}", stress=Q(stress, STRESS, 3))
        sketch.label(*back, text, side, color, bold=True)  # type: ignore[arg-type]
    centre = (0.0, x.w3 / 2)
    tip = along(centre, x.theta, min(1.2 * size, (window[3] - centre[1]) / math.sin(math.radians(x.theta))))
    sketch.line([0, tip[0]], [centre[1], tip[1]], INK, 1, "dashdot", top=True)
    sketch.label(*tip, sym("θ = {theta}", theta=Q(x.theta, ANGLE, 3)), "ne", INK)
    sketch.label(*upper, sym("w_2 = {w}", w=Q(model.w2, LENGTH, 3)), "nw", INK)
    sketch.label(half, -0.06 * size, sym("w_1 = {w}", w=Q(x.w1, LENGTH, 3)), "se", INK)
    sketch.dimension((window[0], 0), (window[0], x.w3), 0.25 * size, sym("w_3 = {w}", w=Q(x.w3, LENGTH, 3)))
    sketch.handle(half, 0, _("Drag the end of the bearing"), across=("w1", 2.0))
    sketch.handle(-half, x.w3, _("Drag the top of the node"), up=("w3", 1.0))
    sketch.handle(*tip, _("Drag the strut"), up=("theta", 60 / size))
    return sketch


def against_angle(x: Case, model: Model) -> Panel:
    theta = np.linspace(min(THETA.low, x.theta), max(THETA.high, x.theta), 51)
    chart = Chart("stresses", _("Face stresses against the strut's angle"), Axis(sym("θ"), theta[0], theta[-1], ANGLE),
                  Axis(_("stress"), 0, still(500 * KSC, 1.2 * model.limit), STRESS), span=5, height=27)  # fmt: skip
    chart.horizontal(model.limit, sym("φf_ce"), BAD, "solid")
    on_strut = nodes.face_stress(nodes.strut_force(x.Vu, theta), x.b, nodes.strut_width(x.w1, x.w3, theta))
    chart.curve(theta, model.stresses[0], INK, label=_("σ_1 bearing"), at=0.1, side="s")
    chart.curve(theta, on_strut, COMPRESSION, 3, label=_("σ_2 strut"), at=0.2, side="sw")
    if x.w3 > 0:
        chart.curve(theta, nodes.face_stress(nodes.tie_force(x.Vu, theta), x.b, x.w3),
                    TENSION if x.kind == "cct" else COMPRESSION, 2, "dashdot",
                    label=_("σ_3 back"), at=0.95, side="sw")  # fmt: skip
        if chart.x.holds(even := math.degrees(math.atan2(x.w1, x.w3))):
            chart.vertical(even, _("hydrostatic"))
    chart.points(x.theta, [model.stresses[0], *model.stresses[2:]], MUTED)
    chart.here(x.theta, model.stresses[1])
    return chart


LAB = Lab(
    "node",
    6,
    _("The shape of a node"),
    inputs=(
        THETA,
        inputs.size("w1", _("length of the bearing"), 25 * CM, 10 * CM, 40 * CM, limits=(5.0, 10_000.0), main=True),
        inputs.size("w3", _("height of the tie or level strut"), 16 * CM, 0, 40 * CM, limits=(0.0, 10_000.0),
                    main=True),
        Choice("kind", _("node"), {"cct": _("CCT: with a tie"), "ccc": _("CCC: struts only")}, main=True),
        Number("Vu", _("factored force on the bearing"), FORCE, 5 * TONNE, 150 * TONNE, default=60 * TONNE,
               step=TONNE, limits=(100.0, 1e9)),
        inputs.b(20 * CM),
        inputs.fc(300 * KSC),
        strengths_input(),
        Choice("confined", _("the bars are layered and confined"), inputs.YES_NO,
               when=lambda x: x.strengths == "mc90" and x.kind == "cct"),
    ),
    presets=(
        Preset(_("Example 1: the node over a support"), "eit", w1="20cm", w3="20cm", theta="56", Vu="60t"),
        Preset(_("One layer of bars"), w1="25cm", w3="0cm", theta="45", strengths="schlaich"),
        Preset(_("A hydrostatic CCC node"), kind="ccc", w1="24cm", w3="18cm", theta="53.13"),
    ),
    actions=(Action(_("Make it hydrostatic"), lambda x: {"w3": nodes.hydrostatic_height(x.w1, x.theta)}),),
    calculate=calculate,
    draw=lambda x, model: [polygon(x, model), against_angle(x, model)],
)  # fmt: skip
