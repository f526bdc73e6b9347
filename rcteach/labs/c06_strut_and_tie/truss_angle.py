"""Stirrups by a truss whose struts lie at any angle, against the code's 45° truss with a share for the concrete."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from rcteach.codes.bars import COVER, DIAMETERS, GAP
from rcteach.core.formula import cos, formula, greatest, least, sin, tan
from rcteach.core.record import at_most
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import (
    ANGLE,
    CM,
    FORCE,
    KSC,
    LENGTH,
    RATIO,
    STRESS,
    TONNE,
    Angle,
    Area,
    AreaPerLength,
    Force,
    Length,
    Q,
    Ratio,
    Stress,
)  # fmt: skip
from rcteach.drawing import Axis, Chart, Panel, Sketch, still
from rcteach.drawing.struts import clipped, fill, shade
from rcteach.drawing.style import BAD, COMPRESSION, CONCRETE, GOOD, INK, MUTED, TENSION, tint
from rcteach.labs import inputs
from rcteach.labs.kit import Calc, Case, Lab, Number, Preset
from rcteach.labs.parts.strut_strengths import LEAST_ANGLE, Strengths, cracks_input, introduce, strengths_input
from rcteach.mechanics import bending, shear

THETA = Number("theta", _("strut angle"), ANGLE, 20, 60, default=30.0, step=0.5, limits=(10.0, 80.0), main=True)
CLOSEST = 5 * CM  # stirrups any closer cannot be built
PLAIN_FY = 2400 * KSC


class Model(NamedTuple):
    """`truss`, `code` and `floor` are stirrup areas per length; `phi` is the truss's."""

    rules: Strengths
    phi: float
    fyt: float
    eps_y: float
    z: float
    Vc: float
    truss: float
    code: float
    floor: float
    s: float
    stress: float
    fce: float


@formula("z")
def lever_arm(d: Length) -> Length:
    return 0.9 * d


@formula("(A_v/s)_truss")
def by_truss(Vu: Force, theta: Angle, phi: Ratio, fyt: Stress, z: Length) -> AreaPerLength:
    return Vu * tan(theta) / (phi * fyt * z)


@formula("(A_v/s)_code")
def by_code(Vs: Force, fyt: Stress, d: Length) -> AreaPerLength:
    return Vs / (fyt * d)


@formula("s_max", names={"s_code": "s_max,code"})
def widest(z: Length, theta: Angle, s_code: Length) -> Length:
    """Three stirrups cross each strut, and the code's own limit still holds."""
    return least(z / (3 * tan(theta)), s_code)


@formula("s", names={"needed": "A_v/s", "floor": "(A_v/s)_min"})
def spacing(Av: Area, needed: AreaPerLength, floor: AreaPerLength, s_max: Length) -> Length:
    return least(Av / greatest(needed, floor), s_max)


@formula("σ")
def web_stress(Vu: Force, phi: Ratio, b: Length, z: Length, theta: Angle) -> Stress:
    return Vu / (phi * b * z * sin(theta) * cos(theta))


@formula("ΔT")
def extra_tension(Vu: Force, theta: Angle) -> Force:
    return Vu / (2 * tan(theta))


def which_wins(truss: float, code: float) -> Msg:
    share = round(100 * truss / code)
    if share == 100:
        return _("The truss and the code ask for the same stirrups.")
    if share < 100:
        return _("The truss needs {share} % less stirrup steel than the code.", share=100 - share)
    return _("The truss needs {share} % more stirrup steel than the code.", share=share - 100)


def check_stirrups(x: Case, calc: Calc, s: float, widest_across: float) -> None:
    """Whether they can be built, and whether every strut finds a corner to bear on."""
    db = DIAMETERS[x.bar]
    if not at_most(CLOSEST, s):
        text = _("Stirrups at {s} are too close to build: use a larger bar or more legs.", s=Q(s, LENGTH, 2))
        calc.fault("spacing", text)
    apart = calc.step(_("Spacing of the legs across the beam"), shear.leg_spacing, b=x.b, legs=x.legs, cover=COVER,
                      db=db, result="s_across")  # fmt: skip
    if not at_most(db + GAP, apart):
        calc.fault("legs", _("{legs} legs of {bar} do not fit across a web {b} wide.", legs=x.legs, bar=x.bar,
                             b=Q(x.b, LENGTH)))  # fmt: skip
    elif not at_most(apart, widest_across):
        calc.fault("legs", _("The struts bear on the stirrups' corners: a web this wide needs inner legs."))
    if x.bar.startswith("RB") and not at_most(x.fy, 1.03 * PLAIN_FY):
        calc.warn(_("{bar} is a plain round bar, whose f_y is usually {fy}.", bar=x.bar, fy=Q(PLAIN_FY, STRESS)))


def calculate(x: Case, calc: Calc) -> Model:
    code, rules, section = x.code.shear, Strengths(x.strengths, x.fc, x.cracks), {"fc": x.fc, "b": x.b, "d": x.d}
    x.code.safety.check_materials(calc, fc=x.fc, fy=x.fy)
    fyt = calc.step(_("Yield strength that a stirrup may count on"), code.fyt, fy=x.fy)
    Av = calc.step(_("Area of one stirrup's legs"), shear.stirrup_area, legs=x.legs, db=DIAMETERS[x.bar])
    floor = calc.step(_("Least stirrups"), code.Av_over_s_min, **section, fyt=fyt)
    calc.heading(_("By the code: struts at 45°, and a share for the concrete"))
    Vc = calc.step(_("Concrete's share"), code.Vc, **section, result="Vc")
    Vs = calc.step(_("Stirrups' share"), shear.steel_share, Vu=x.Vu, phi=code.PHI, Vc=Vc, result="Vs")
    of_code = calc.step(_("Stirrups needed"), by_code, Vs=Vs, fyt=fyt, d=x.d, result="Av_over_s_code")
    most = calc.step(_("Greatest spacing"), code.s_max, d=x.d, Vs=Vs, Vs_close=code.Vs_close(**section))
    calc.step(_("Spacing by the code"), spacing, Av=Av, needed=of_code, floor=floor, s_max=most, result="s_code")
    if not at_most(Vs, code.Vs_max(**section)):
        calc.fault("section", _("V_s is beyond the code's limit: by the code, the section must be enlarged."))
    calc.heading(_("By the truss: struts at θ, and no share for the concrete"))
    phi = introduce(x, calc)
    z = calc.step(_("Lever arm"), lever_arm, d=x.d, result="z")
    truss = calc.step(_("Stirrups needed"), by_truss, Vu=x.Vu, theta=x.theta, phi=phi, fyt=fyt, z=z,
                      result="Av_over_s_truss")  # fmt: skip
    most = calc.step(_("Greatest spacing"), widest, z=z, theta=x.theta, s_code=most, result="s_max")
    s = calc.step(_("Spacing by the truss"), spacing, Av=Av, needed=truss, floor=floor, s_max=most, result="s")
    pull = calc.step(_("Extra force in the bottom bars"), extra_tension, Vu=x.Vu, theta=x.theta, result="delta_T")
    stress = calc.step(
        _("Stress in the struts"), web_stress, Vu=x.Vu, phi=phi, b=x.b, z=z, theta=x.theta, result="sigma"
    )
    eps_y = bending.yield_strain(x.fy, x.code.materials.Es)
    fce = rules.strut(x.theta, eps_y, calc.step, result="fce")
    second = _("Its bottom bars take {pull} more than M/z.", pull=Q(pull, FORCE, 3))
    title, angle = _("Angle of the strut"), ("θ", Q(x.theta, ANGLE))
    if not at_most(x.theta, 90 - LEAST_ANGLE):  # the stirrups are ties too
        calc.compare("angle", title, angle, ("", Q(90 - LEAST_ANGLE, ANGLE)))
        second = _("But struts closer than 25° to the stirrups are not allowed.")
    elif not calc.compare("angle", title, ("", Q(LEAST_ANGLE, ANGLE)), angle):
        second = _("But struts flatter than 25° are not allowed.")
    if not calc.compare("struts", _("Struts"), ("σ", Q(stress, STRESS)), ("f_ce", Q(fce, STRESS))):
        second = _("But its struts crush: bring θ nearer to 45°, or widen the web.")
    if at_most(most, s):
        calc.warn(_("The greatest spacing governs here, so the beam gets more stirrups than its strength needs."))
    across = code.s_across(d=x.d, Vs=Vs, Vs_close=code.Vs_close(**section)) if code.LIMITS_LEGS else x.d
    check_stirrups(x, calc, s, across)
    calc.verdict(which_wins(max(truss, floor), max(of_code, floor)), second, ok=calc.passed)
    return Model(rules, phi, fyt, eps_y, z, Vc, truss, of_code, floor, s, stress, fce)


def web(x: Case, model: Model) -> Panel:
    z, run, edge = model.z, model.z / math.tan(math.radians(x.theta)), 0.13 * x.d
    half = still(2.3 * z, run / 1.9)
    sketch = Sketch("web", _("The web: only the stirrups that cross one strut lift the shear"),
                    (-half - 0.6 * z, half + 0.6 * z), (-0.6 * z, 1.5 * z), span=12, height=15)  # fmt: skip
    sketch.box(-half, -edge, half, z + edge, CONCRETE, None)
    for y in (-edge, z + edge):
        sketch.line([-half, half], [y, y], INK, 1.5)
    pitch, crushed = run / 3, not at_most(model.stress, model.fce)
    count = min(math.ceil(half / pitch) + 2, 60)
    for foot in -run / 2 + pitch * np.arange(-count, count + 3):
        strip = [(foot + 0.06 * pitch, 0.0), (foot + 0.94 * pitch, 0.0), (foot + 0.94 * pitch + run, z),
                 (foot + 0.06 * pitch + run, z)]  # fmt: skip
        fill(sketch, clipped(strip, (-half, 0, half, z)), shade(COMPRESSION, 0.8 * min(model.stress / model.fce, 1)))
    sketch.box(-half, z, half, z + edge, tint(COMPRESSION, 0.5), None)
    s = max(model.s, half / 60)
    for at in s * np.arange(-(half // s), half // s + 1):
        crossing = abs(at) <= run / 2
        sketch.line([at, at], [0, z + edge / 2], TENSION if crossing else tint(TENSION, 0.5), 2.5 if crossing else 1)
    sketch.line([-half, half], [0, 0], TENSION, 4)
    sketch.line([-run / 2, run / 2], [0, z], BAD if crushed else INK, 2.5, top=True)
    sketch.arc((-run / 2, 0), 0.45 * z, 0, x.theta, sym("θ"), INK)
    sketch.dimension((run / 2, -edge), (-run / 2, -edge), 0.12 * z, sym("z·cot θ = {run}", run=Q(run, LENGTH, 3)))
    sketch.dimension((half, z), (half, 0), 0.15 * z, sym("z"))
    sketch.arrow((-half - 0.15 * z, 0.05 * z), (-half - 0.15 * z, 0.95 * z), INK, sym("V_u"), "w", at=0.5)
    stirrups = _("{bar} at {s}", bar=x.bar, s=Q(model.s, LENGTH, 3))
    sketch.label(0, z + edge, stirrups, "n", TENSION, bold=True)
    sketch.handle(run / 2, z, _("Drag the strut"), across=("theta", -math.degrees(2 * sin(x.theta) ** 2 / z)))
    return sketch


def against_shear(x: Case, model: Model) -> Panel:
    unit, steel = x.b * x.d * x.fc, model.fyt / (x.b * x.fc)
    here, phi = x.Vu / x.code.shear.PHI / unit, x.code.shear.PHI
    top = still(0.25, here / 1.001)
    chart = Chart("steel", _("Stirrups against shear"), Axis(sym("V_u/(φ·b·d·f′_c)"), 0, top),
                  Axis(sym("A_v·f_y/(b·s·f′_c)"), 0, top), span=6, height=19)  # fmt: skip
    v = np.linspace(0, top, 101)
    Vs, Vu = np.maximum(v * unit - model.Vc, 0), v * unit * phi
    chart.curve(v, steel * by_truss(Vu, 45, model.phi, model.fyt, model.z), MUTED, 1.2, "dot", label=sym("45°"),
                at=0.8, side="nw")  # fmt: skip
    chart.curve(v, steel * by_code(Vs, model.fyt, x.d), GOOD, 2.5, inside=Vs <= x.code.shear.Vs_max(x.fc, x.b, x.d),
                label=_("code"), at=0.25, side="se")  # fmt: skip
    chart.curve(v, steel * by_truss(Vu, x.theta, model.phi, model.fyt, model.z), TENSION, 3,
                inside=Vu * model.stress / x.Vu <= model.fce, label=_("truss"), at=0.9, side="se")  # fmt: skip
    chart.horizontal(steel * model.floor, _("least"))
    chart.points(here, steel * model.code, GOOD, 10)
    chart.here(here, steel * model.truss)
    return chart


def against_angle(x: Case, model: Model) -> Panel:
    theta = np.linspace(min(THETA.low, x.theta), max(THETA.high, x.theta), 81)
    chart = Chart("struts", _("What a flat strut costs"), Axis(sym("θ"), theta[0], theta[-1], ANGLE),
                  Axis(sym("σ/f′_c"), 0, 1.05, RATIO), span=6, height=19)  # fmt: skip
    chart.band(theta[0], LEAST_ANGLE, BAD)
    fce = model.rules.strut(theta, model.eps_y)
    chart.curve(theta, fce / x.fc, INK, 2, label=_("strength f_ce"), at=0.8, side="nw")
    chart.curve(theta, web_stress(x.Vu, model.phi, x.b, model.z, theta) / x.fc, COMPRESSION, 3, label=_("stress σ"),
                side="s")  # fmt: skip
    chart.here(x.theta, model.stress / x.fc)
    return chart


LAB = Lab(
    "truss-angle",
    6,
    _("Stirrups by truss and by code"),
    inputs=(
        THETA,
        Number("Vu", _("factored shear"), FORCE, 5 * TONNE, 90 * TONNE, default=55 * TONNE, step=TONNE,
               limits=(100.0, 1e9), main=True),
        inputs.fc(300 * KSC, main=True),
        inputs.fy(),
        inputs.b(30 * CM),
        inputs.d(60 * CM),
        inputs.bar("DB12", ("RB6", "RB9", "DB10", "DB12", "DB16")),
        Number("legs", _("legs"), RATIO, 2, 6, default=2.0, whole=True, symbol=""),
        strengths_input(),
        cracks_input(),
    ),
    presets=(
        Preset(_("Example 3: a high shear"), "eit", theta="30", Vu="55t"),
        Preset(_("A low shear: the code wins"), "eit", theta="30", Vu="22t"),
        Preset(_("Too flat: the struts crush"), "eit", theta="26", Vu="55t"),
    ),
    calculate=calculate,
    draw=lambda x, model: [web(x, model), against_shear(x, model), against_angle(x, model)],
)  # fmt: skip
