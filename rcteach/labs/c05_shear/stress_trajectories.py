"""The principal stresses in an uncracked beam: their trajectories, and Mohr's circle at one point."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from rcteach.core.formula import cos, sin
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import ANGLE, CM, FORCE, LINE_LOAD, RATIO, SPAN, STRESS, TONNE, Q
from rcteach.drawing import Axis, Chart, Panel, Sketch
from rcteach.drawing.style import ACCENT, COMPRESSION, FAINT, INK, MUTED, TENSION, tint
from rcteach.labs import inputs
from rcteach.labs.kit import Calc, Case, Choice, Lab, Number, Preset
from rcteach.mechanics import principal


class Model(NamedTuple):
    V: float
    M: float
    f: float
    v: float
    f1: float
    f2: float
    alpha: float
    most: float  # the greatest stress anywhere in the beam

    @property
    def slope(self) -> float:
        """Of the principal tension, anticlockwise from the axis. It falls towards midspan."""
        return -self.alpha if self.V >= 0 else self.alpha


def story(f: float, v: float, alpha: float) -> Msg:
    if not f and not v:
        return _("There is no stress at this point.")
    if not v and f < 0:
        return _("Pure compression: nothing pulls here, so no crack starts.")
    if not v:
        return _("Pure tension along the beam: a crack here is vertical.")
    if not f:
        return _("Pure shear is tension and compression at 45°: a crack here is diagonal.")
    crack = Q(90 - alpha, ANGLE, 2)
    if f > 0:
        return _(
            "Shear adds to the bending tension and tilts it: a crack here runs at {angle} to the axis.", angle=crack
        )
    return _("Compression holds the tension down: a crack that climbs this far flattens to {angle}.", angle=crack)


def calculate(x: Case, calc: Calc) -> Model:
    uniform = x.load == "uniform"
    shear = principal.shear_uniform if uniform else principal.shear_point
    moment = principal.moment_uniform if uniform else principal.moment_point
    at = {"x": x.x_over_L * x.L, "y": x.y_over_h * x.h, "L": x.L, "b": x.b, "h": x.h, "w": x.w, "P": x.P}
    V = calc.step(_("Shear at the section"), shear, **at, result="V")
    M = calc.step(_("Moment at the section"), moment, **at, result="M")
    Ig = calc.step(_("Second moment of the plain rectangle"), principal.inertia, **at)
    f = calc.step(_("Bending stress, with tension positive"), principal.bending_stress, M=M, Ig=Ig, **at, result="f")
    first = calc.step(_("First moment of the area below the point"), principal.first_moment, **at)
    v = calc.step(_("Shear stress"), principal.shear_stress, V=V, Q=first, Ig=Ig, **at, result="v")
    f1 = calc.step(_("Principal tension"), principal.greatest_principal, f=f, v=v, result="f1")
    f2 = calc.step(_("Principal compression"), principal.least_principal, f=f, v=v, result="f2")
    alpha = calc.step(_("Angle of the tension to the axis"), principal.tension_angle, f=f, v=v, result="alpha",
                      why=_("A crack opens across the tension, at 90° − α to the axis."))  # fmt: skip
    fr = calc.step(_("Modulus of rupture"), x.code.materials.fr, fc=x.fc, result="fr")
    peak = principal.bending_stress(moment(**{**at, "x": x.L / 2}), x.h, 0, Ig)
    if peak > fr:
        calc.warn(_("At midspan the tension, {f}, is above f_r = {fr}: this beam has cracked there, and the lines "
                    "show only where its cracks set out.", f=Q(peak, STRESS, 3), fr=Q(fr, STRESS, 3)))  # fmt: skip
    if 4 * x.h > x.L:
        calc.warn(
            _("The span is under 4·h: in so deep a beam plane sections do not stay plane, and beam theory fails.")
        )
    calc.note(
        _("Beam theory leaves out the vertical stress, which matters within about h of a support or a point load.")
    )
    calc.verdict(story(f, v, alpha), sym("f_1 = {f1}, f_2 = {f2}.", f1=Q(f1, STRESS, 3), f2=Q(f2, STRESS, 3)))
    return Model(V, M, f, v, f1, f2, alpha, max(peak, 1.5 * shear(**{**at, "x": 0}) / (x.b * x.h)))


def elevation(x: Case, model: Model) -> Panel:
    L, h = x.L, x.h
    room = max(0.055 * L, 0.1 * h)
    sketch = Sketch("beam", _("Lines of principal tension (solid) and compression (dotted)"), (-0.05 * L, 1.05 * L),
                    (-0.95 * room, h + 1.45 * room), span=12, height=19)  # fmt: skip
    sketch.box(0, 0, L, h, tint(FAINT, 0.1))
    for line in principal.trajectories(round(L / h, 6), x.load == "uniform"):
        along, up = np.vstack([line[:-1:2], line[-1]]).T * h
        for side in (along, L - along):
            sketch.line(side, h - up, COMPRESSION, 1.3, "dot")
            sketch.line(side, up, TENSION, 1.3)
    px, py = x.x_over_L * L, x.y_over_h * h
    sketch.line([px, px], [0, h], ACCENT, 1)
    if model.f1 > 0:
        reach = np.array([-0.2, 0.2]) * h
        ends = py + reach * sin(model.slope + 90)
        reach = reach * np.where(
            ends < 0, py / (py - ends + 1e-9), np.where(ends > h, (h - py) / (ends - py + 1e-9), 1)
        )
        sketch.line(px + reach * cos(model.slope + 90), py + reach * sin(model.slope + 90), INK, 3.5)
    sketch.points(px, py, ACCENT, 14, clip=False)
    sketch.handle(px, py, _("the point examined"), across=("x_over_L", 1 / L), up=("y_over_h", 1 / h))
    if x.load == "uniform":
        sketch.spread_load(0, L, h, sym("w = {w}", w=Q(x.w, LINE_LOAD)))
    else:
        sketch.arrow((L / 2, h + room), (L / 2, h), INK, sym("P = {P}", P=Q(x.P, FORCE)), "e", at=0.3)
    sketch.support(0, 0)
    sketch.support(L, 0, roller=True)
    sketch.label(L / 2, 0, sym("L = {L}", L=Q(L, SPAN)), "s", MUTED)
    return sketch


def profile(x: Case, model: Model) -> Panel:
    chart = Chart("profile", _("Over the depth"), Axis(_("stress"), -1.1 * model.most, 1.1 * model.most, STRESS),
                  Axis(sym("y/h"), 0, 1), span=3, height=16)  # fmt: skip
    Ig, y = principal.inertia(x.b, x.h), np.linspace(0, x.h, 25)
    edge = principal.bending_stress(model.M, x.h, 0, Ig)
    v = principal.shear_stress(model.V, principal.first_moment(x.b, x.h, y), x.b, Ig)
    chart.area([0, 0, edge], [0.5, 0, 0], tint(TENSION, 0.16), TENSION)
    chart.area([0, 0, -edge], [0.5, 1, 1], tint(COMPRESSION, 0.2), COMPRESSION)
    chart.line(v, y / x.h, INK)
    chart.horizontal(x.y_over_h, color=ACCENT)
    chart.points([model.f, model.v], x.y_over_h, ACCENT, 9, clip=False)
    chart.label(-0.85 * edge, 0.92, sym("f"), "sw", COMPRESSION, bold=True)
    chart.label(v[15], 15 / 24, sym("v"), "e" if model.V >= 0 else "w", bold=True)
    return chart


def element(model: Model) -> Panel:
    sketch = Sketch("element", _("The point, cut square and turned"), (-2.5, 7.1), (-2.9, 2.9), span=4, height=16)

    def square(centre: float, turn: float, stresses: tuple[float, float]) -> None:
        corners = turn + np.array([45, 135, 225, 315])
        sketch.area(centre + 1.2 * cos(corners), 1.2 * sin(corners), tint(ACCENT, 0.1), ACCENT)
        for quarter in range(4):
            if stress := stresses[quarter % 2]:
                angle, far = turn + 90 * quarter, 1.35 + 0.9 * (abs(stress) / model.most) ** 0.5
                inner, outer = ((centre + r * cos(angle), r * sin(angle)) for r in (1.05, far))
                sketch.arrow(*((inner, outer, TENSION) if stress > 0 else (outer, inner, COMPRESSION)), width=2)

    square(0, 0, (model.f, 0))
    square(4.7, model.slope, (model.f1, model.f2))
    if model.v:
        reach = np.sign(model.v) * (0.3 + 0.5 * (abs(model.v) / model.most) ** 0.5)
        for side in (-1, 1):
            sketch.arrow((1.02 * side, reach * side), (1.02 * side, -reach * side), INK, width=1.2)
            sketch.arrow((reach * side, 1.02 * side), (-reach * side, 1.02 * side), INK, width=1.2)
    if model.f1 > 0:
        along, wobble = np.linspace(-0.85, 0.85, 7), 0.07 * np.array([0, 1, -1, 1, -1, 1, 0])
        c, s = cos(model.slope), sin(model.slope)
        sketch.line(4.7 + wobble * c - along * s, wobble * s + along * c, INK, 2)
    sketch.label(0, 2.9, sym("f = {f}", f=Q(model.f, STRESS, 3)), "s", TENSION if model.f > 0 else COMPRESSION)
    sketch.label(0, -2.9, sym("v = {v}", v=Q(model.v, STRESS, 3)), "n")
    sketch.label(4.7, 2.9, sym("α = {alpha}", alpha=Q(model.alpha, ANGLE, 3)), "s", ACCENT)
    if model.f1 > 0:
        sketch.label(4.7, -2.9, _("a crack's direction"), "n", MUTED)
    return sketch


def mohr(model: Model) -> Panel:
    most, centre, radius = model.most, model.f / 2, (model.f1 - model.f2) / 2
    tall = max(0.6 * most, 1.1 * radius)
    sketch = Sketch("mohr", _("Mohr's circle"), (-1.15 * most, 1.15 * most), (-tall, tall), span=5, height=16)
    turn = np.linspace(0, 360, 73)
    x, y = centre + radius * cos(turn), radius * sin(turn)
    for part, color in ((np.maximum(x, 0), TENSION), (np.minimum(x, 0), COMPRESSION)):
        sketch.area(part, np.where(part == x, y, np.clip(y, -abs(model.v), abs(model.v))), tint(color, 0.15))
    sketch.arrow((-1.12 * most, 0), (1.12 * most, 0), FAINT, width=1)
    sketch.arrow((0, -tall), (0, tall), FAINT, width=1)
    sketch.line(x, y, INK, 1.8)
    sketch.line([model.f, 0], [model.v, -model.v], ACCENT, 1.8)
    sketch.points(0, -model.v, ACCENT, 8, "circle-open")
    sketch.points(model.f1, 0, TENSION, 10, "diamond")
    sketch.points(model.f2, 0, COMPRESSION, 10, "diamond")
    sketch.points(model.f, model.v, ACCENT, 11)
    sketch.label(
        model.f1,
        0,
        sym("f_1 = {f}", f=Q(model.f1, STRESS, 3)),
        "se" if model.f1 < 0.6 * most else "sw",
        TENSION,
        bold=True,
    )
    sketch.label(
        model.f2,
        0,
        sym("f_2 = {f}", f=Q(model.f2, STRESS, 3)),
        "sw" if model.f2 > -0.6 * most else "se",
        COMPRESSION,
        bold=True,
    )
    if model.v:
        sketch.label(model.f, model.v, sym("(f, v)"), "n" if model.v > 0 else "s", ACCENT)
        sketch.arc((centre, 0), 0.4 * radius, 0, -2 * model.slope, sym("2α") if radius > 0.25 * most else None, ACCENT)
    sketch.label(1.15 * most, -tall, _("tension"), "nw", TENSION)
    sketch.label(-1.15 * most, -tall, _("compression"), "ne", COMPRESSION)
    sketch.label(0, tall, _("shear"), "sw", MUTED)
    return sketch


LAB = Lab(
    "stress-trajectories",
    5,
    _("Principal stresses in an uncracked beam"),
    inputs=(
        Number("x_over_L", _("along the span"), RATIO, 0, 1, default=0.17, step=0.01, limits=(0, 1), main=True),
        Number("y_over_h", _("height above the soffit"), RATIO, 0, 1, default=0.32, step=0.01, limits=(0, 1),
               main=True),
        Choice("load", _("load"), {"uniform": _("uniform"), "point": _("a point load at midspan")}, main=True),
        Number("w", _("uniform load"), LINE_LOAD, TONNE / 2000, TONNE / 100, default=6 * TONNE / 1000,
               limits=(0.01, 5e3), when=lambda x: x.load == "uniform"),
        Number("P", _("point load"), FORCE, TONNE, 20 * TONNE, default=7.5 * TONNE, limits=(10.0, 1e8),
               when=lambda x: x.load == "point"),
        inputs.span(250 * CM, 200 * CM, 800 * CM),
        inputs.b(25 * CM),
        inputs.size("h", _("overall depth"), 60 * CM, 25 * CM, 130 * CM),
        inputs.fc(),
    ),
    presets=(
        Preset(_("On the neutral axis: pure shear"), x_over_L=0.1, y_over_h=0.5),
        Preset(_("At the soffit, at midspan: pure tension"), x_over_L=0.5, y_over_h=0),
        Preset(_("In the compression zone"), x_over_L=0.2, y_over_h=0.75),
    ),
    calculate=calculate,
    draw=lambda x, model: [elevation(x, model), profile(x, model), element(model), mohr(model)],
)  # fmt: skip
