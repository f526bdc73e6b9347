"""Stirrups by a truss whose struts lie at any angle, against the code's 45° truss with a share for the concrete."""

from __future__ import annotations

import math

import numpy as np

from rcteach.core.formula import sin
from rcteach.core.member import NMM
from rcteach.core.record import QUIET, at_most
from rcteach.core.text import Msg, _, pgettext, sym
from rcteach.core.units import ANGLE, CM, FORCE, KSC, LENGTH, RATIO, TONNE, Q
from rcteach.design.trusses.strengths import least_angle
from rcteach.design.trusses.web import TrussedWeb, WebDesign, design_web
from rcteach.drawing import Axis, Chart, Panel, Sketch, still
from rcteach.drawing.struts import clipped, fill, shade
from rcteach.drawing.style import BAD, COMPRESSION, CONCRETE, GOOD, INK, MUTED, TENSION, tint
from rcteach.labs import inputs
from rcteach.labs.c06_strut_and_tie import common
from rcteach.labs.c06_strut_and_tie.common import challenges
from rcteach.labs.kit import Calc, Case, Lab, Number, Preset, holding


class Inputs(Case):
    def by_schlaich(self) -> bool:
        return self.strengths == "schlaich"

    theta = Number("theta", _("strut angle"), ANGLE, 20, 60, default=30.0, step=0.5, limits=(10.0, 80.0), main=True)
    Vu = Number(
        "Vu",
        _("factored shear"),
        FORCE,
        5 * TONNE,
        90 * TONNE,
        default=55 * TONNE,
        step=TONNE,
        limits=(100.0, 1e9),
        main=True,
    )
    fc = inputs.fc(300 * KSC, main=True)
    fy = inputs.fy(common.usual_fy)
    b = inputs.b(30 * CM)
    d = inputs.d(60 * CM)
    bar = inputs.bar("DB12", ("RB6", "RB9", "DB10", "DB12", "DB16"))
    legs = holding(Number("legs", _("legs"), RATIO, 2, 6, default=2.0, whole=True, symbol=""), int)
    strengths = common.strengths()
    cracks = common.cracks(when=by_schlaich)


def which_wins(truss: float, code: float) -> Msg:
    share = round(100 * truss / code)
    if share == 100:
        return _("The truss and the code ask for the same stirrups.")
    if share < 100:
        return _("The truss needs {share} % less stirrup steel than the code.", share=100 - share)
    return _("The truss needs {share} % more stirrup steel than the code.", share=share - 100)


def its_cost(x: Inputs, found: WebDesign) -> Msg:
    failed = common.failed(found)
    if "struts" in failed:
        return _("But its struts crush: bring θ nearer to 45°, or widen the web.")
    if "angle" in failed and x.theta > 45:
        return _("But struts steeper than {most} are not allowed.", most=Q(x.code.strut_and_tie.steepest_in_web, ANGLE))
    if "angle" in failed:
        return _("But struts flatter than {least} are not allowed.", least=least_angle(x.code))
    return _("Its bottom bars take {pull} more than M/z.", pull=Q(found.pull, FORCE, 3))


def calculate(x: Inputs, calc: Calc) -> WebDesign:
    member = TrussedWeb(
        b=x.b,
        d=x.d,
        fc=x.fc,
        fy=x.fy,
        theta=x.theta,
        Vu=x.Vu,
        bar=x.bar,
        legs=x.legs,
        strengths=x.strengths,
        cracks=x.cracks if x.by_schlaich() else None,
        units=NMM,
    )
    found = design_web(member, code=x.code)
    calc.include(found.record)
    winner = which_wins(max(found.truss, found.floor), max(found.code, found.floor))
    calc.verdict(winner, its_cost(x, found), ok=found.ok)
    return found


def web(x: Inputs, model: WebDesign) -> Panel:
    z, run, edge = model.z, model.z / math.tan(math.radians(x.theta)), 0.13 * x.d
    half = still(2.3 * z, run / 1.9)
    sketch = Sketch(
        "web",
        _("The web: only the stirrups that cross one strut lift the shear"),
        (-half - 0.6 * z, half + 0.6 * z),
        (-0.6 * z, 1.5 * z),
        span=12,
        height=15,
    )
    sketch.box(-half, -edge, half, z + edge, CONCRETE, None)
    for y in (-edge, z + edge):
        sketch.line([-half, half], [y, y], INK, 1.5)
    pitch, crushed = run / 3, not at_most(model.stress, model.fce)
    count = min(math.ceil(half / pitch) + 2, 60)
    for foot in -run / 2 + pitch * np.arange(-count, count + 3):
        strip = [
            (foot + 0.06 * pitch, 0.0),
            (foot + 0.94 * pitch, 0.0),
            (foot + 0.94 * pitch + run, z),
            (foot + 0.06 * pitch + run, z),
        ]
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
    sketch.arrow(
        (-half - 0.15 * z, 0.05 * z), (-half - 0.15 * z, 0.95 * z), INK, sym(x.code.symbol("V_u")), "w", at=0.5
    )
    stirrups = _("{bar} at {s}", bar=x.bar, s=Q(model.s, LENGTH, 3))
    sketch.label(0, z + edge, stirrups, "n", TENSION, bold=True)
    sketch.handle(run / 2, z, _("Drag the strut"), across=("theta", -math.degrees(2 * sin(x.theta) ** 2 / z)))
    return sketch


def against_shear(x: Inputs, model: WebDesign) -> Panel:
    unit, steel = x.b * x.d * x.fc, model.fyt / (x.b * x.fc)
    shares, safety = model.shares, model.basis.safety
    here = x.Vu / shares.factor / unit
    top = still(0.25, here / 1.001)
    chart = Chart(
        "steel",
        _("Stirrups against shear"),
        Axis(sym(x.code.symbol("V_u/(φ·b·d·f′_c)")), 0, top),
        Axis(sym(x.code.symbol("A_v·f_y/(b·s·f′_c)")), 0, top),
        span=6,
        height=19,
    )
    v = np.linspace(0, top, 101)
    Vs, Vu = np.maximum(v * unit - shares.Vc, 0), v * unit * shares.factor
    at_45, at_theta = (safety.stirrups(QUIET, Vu=Vu, theta=theta, fyt=model.fyt, z=model.z) for theta in (45, x.theta))
    chart.curve(v, steel * at_45, MUTED, 1.2, "dot", label=sym("45°"), at=0.8, side="nw")
    chart.curve(
        v,
        steel * x.code.shear.stirrups_needed(QUIET, model.section, Vs=Vs, fyt=model.fyt),
        GOOD,
        2.5,
        inside=Vs <= shares.Vs_max,
        label=_("code"),
        at=0.25,
        side="se",
    )
    chart.curve(
        v,
        steel * at_theta,
        TENSION,
        3,
        inside=Vu * model.stress / x.Vu <= model.fce,
        label=_("truss"),
        at=0.9,
        side="se",
    )
    chart.horizontal(steel * model.floor, pgettext("the code's minimum", "least"))
    chart.points(here, steel * model.code, GOOD, 10)
    chart.here(here, steel * model.truss)
    return chart


def against_angle(x: Inputs, model: WebDesign) -> Panel:
    theta = np.linspace(min(Inputs.theta.low, x.theta), max(Inputs.theta.high, x.theta), 81)
    chart = Chart(
        "struts",
        _("What a flat strut costs"),
        Axis(sym("θ"), theta[0], theta[-1], ANGLE),
        Axis(sym(x.code.symbol("σ/f′_c")), 0, 1.05, RATIO),
        span=6,
        height=19,
    )
    chart.band(theta[0], x.code.strut_and_tie.least_angle, BAD)
    if (steepest := x.code.strut_and_tie.steepest_in_web) < theta[-1]:
        chart.band(steepest, theta[-1], BAD)
    fce = model.basis.strengths.strut(QUIET, theta=theta, eps_s=model.eps_y)
    stress = model.basis.safety.web_stress(QUIET, Vu=x.Vu, theta=theta, b=x.b, z=model.z)
    chart.curve(
        theta, fce / x.fc, INK, 2, label=_("strength {sign}", sign=sym(x.code.symbol("f_ce"))), at=0.8, side="nw"
    )
    chart.curve(theta, stress / x.fc, COMPRESSION, 3, label=_("stress σ"), side="s")
    chart.here(x.theta, model.stress / x.fc)
    return chart


def draw(x: Inputs, model: WebDesign) -> list[Panel]:
    return [web(x, model), against_shear(x, model), against_angle(x, model)]


PRESETS = (
    Preset(_("Example 3: a high shear"), "eit", theta="30", Vu="55t"),
    Preset(_("A low shear: the code wins"), "eit", theta="30", Vu="22t"),
    Preset(_("Too flat: the struts crush"), "eit", theta="26", Vu="55t"),
    Preset(_("Eurocode 2: steeper than it need be"), "ec2", theta="35", Vu="500kN", fc="30MPa", fy="500MPa"),
)

LAB = Lab(
    "truss-angle",
    6,
    _("Stirrups by truss and by code"),
    inputs=Inputs.declared(),
    presets=PRESETS,
    challenges=[challenges.FLATTEST],
    needs=(*common.NEEDS, "shear"),
    calculate=calculate,
    draw=draw,
)
