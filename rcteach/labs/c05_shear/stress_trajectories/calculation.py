"""The inputs and the calculation."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from rcteach.core.text import Msg, _, sym
from rcteach.core.units import ANGLE, CM, FORCE, LINE_LOAD, RATIO, STRESS, TONNE, Q
from rcteach.labs import inputs
from rcteach.labs.kit import Calc, Case, Choice, Number
from rcteach.mechanics import principal


class Inputs(Case):
    def uniform(self) -> bool:
        return self.load == "uniform"

    def concentrated(self) -> bool:
        return self.load == "point"

    x_over_L = Number("x_over_L", _("along the span"), RATIO, 0, 1, default=0.17, step=0.01, limits=(0, 1), main=True)
    y_over_h = Number(
        "y_over_h", _("height above the soffit"), RATIO, 0, 1, default=0.32, step=0.01, limits=(0, 1), main=True
    )
    load = Choice("load", _("load"), {"uniform": _("uniform"), "point": _("a point load at midspan")}, main=True)
    w = Number(
        "w",
        _("uniform load"),
        LINE_LOAD,
        TONNE / 2000,
        TONNE / 100,
        default=6 * TONNE / 1000,
        limits=(0.01, 5e3),
        when=uniform,
    )
    P = Number(
        "P", _("point load"), FORCE, TONNE, 20 * TONNE, default=7.5 * TONNE, limits=(10.0, 1e8), when=concentrated
    )
    L = inputs.span(250 * CM, 200 * CM, 800 * CM)
    b = inputs.b(25 * CM)
    h = inputs.size("h", _("overall depth"), 60 * CM, 25 * CM, 130 * CM)
    fc = inputs.fc()


@dataclass(frozen=True, kw_only=True)
class Model:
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


def calculate(x: Inputs, calc: Calc) -> Model:
    load: dict[str, Any]
    if x.uniform():
        shear, moment, load = principal.shear_uniform, principal.moment_uniform, {"w": x.w, "L": x.L}
    else:
        shear, moment, load = principal.shear_point, principal.moment_point, {"P": x.P, "L": x.L}
    along, y = x.x_over_L * x.L, x.y_over_h * x.h
    V = calc.step(_("Shear at the section"), shear, **load, x=along, result="V")
    M = calc.step(_("Moment at the section"), moment, **load, x=along, result="M")
    Ig = calc.step(_("Second moment of the plain rectangle"), principal.inertia, b=x.b, h=x.h)
    title = _("Bending stress, with tension positive")
    f = calc.step(title, principal.bending_stress, M=M, h=x.h, y=y, Ig=Ig, result="f")
    first = calc.step(_("First moment of the area below the point"), principal.first_moment, b=x.b, h=x.h, y=y)
    v = calc.step(_("Shear stress"), principal.shear_stress, V=V, Q=first, b=x.b, Ig=Ig, result="v")
    f1 = calc.step(_("Principal tension"), principal.greatest_principal, f=f, v=v, result="f1")
    f2 = calc.step(_("Principal compression"), principal.least_principal, f=f, v=v, result="f2")
    why = _("A crack opens across the tension, at 90° − α to the axis.")
    alpha = calc.step(_("Angle of the tension to the axis"), principal.tension_angle, f=f, v=v, result="alpha", why=why)
    fr = calc.step(_("Modulus of rupture"), x.code.materials.fr, fc=x.fc, result="fr")
    peak = principal.bending_stress(moment(**load, x=x.L / 2), x.h, 0, Ig)
    if peak > fr:
        calc.warn(
            _(
                "At midspan the tension, {f}, is above f_r = {fr}: this beam has cracked there, and the lines "
                "show only where its cracks set out.",
                f=Q(peak, STRESS, 3),
                fr=Q(fr, STRESS, 3),
            )
        )
    if 4 * x.h > x.L:
        calc.warn(
            _("The span is under 4·h: in so deep a beam plane sections do not stay plane, and beam theory fails.")
        )
    calc.note(
        _("Beam theory leaves out the vertical stress, which matters within about h of a support or a point load.")
    )
    calc.verdict(story(f, v, alpha), sym("f_1 = {f1}, f_2 = {f2}.", f1=Q(f1, STRESS, 3), f2=Q(f2, STRESS, 3)))
    most = max(peak, 1.5 * shear(**load, x=0) / (x.b * x.h))
    return Model(V=V, M=M, f=f, v=v, f1=f1, f2=f2, alpha=alpha, most=most)
