"""The deep beam's inputs, and the beam that they describe."""

from __future__ import annotations

import math

from rcteach.codes.bars import DIAMETERS
from rcteach.core.member import NMM
from rcteach.core.record import at_most
from rcteach.core.text import InputError, _
from rcteach.core.units import ANGLE, AREA, CM, FORCE, KSC, LENGTH, RATIO, TONNE, Q
from rcteach.design.trusses.deep_beam import WEB_BARS, DeepBeam, usual_tie_height
from rcteach.design.trusses.deep_web import widest_spacings
from rcteach.design.trusses.tie import usual_bar
from rcteach.labs import inputs
from rcteach.labs.c06_strut_and_tie import common
from rcteach.labs.kit import Case, Choice, Number, optional

A_OVER_D, L_OVER_D = (0.4, 2.5), (1.0, 5.6)


class Inputs(Case):
    def point(self) -> bool:
        return self.loading == "point"

    def gave_span(self) -> bool:
        return self.gave(Inputs.L) or self.gave(Inputs.L_over_d)

    def usual_loading(self) -> str:
        """A span by itself means a uniform load. With a shear span it is that of two point loads."""
        return "uniform" if self.gave_span() and not (self.gave(Inputs.a) or self.gave(Inputs.a_over_d)) else "point"

    def shear_span(self) -> float:
        return self.a or (self.a_over_d or 0.0) * self.d

    def whole_span(self) -> float:
        return self.L or (self.L_over_d or 0.0) * self.d

    def span_applies(self) -> bool:
        """Whether a typed span sets the distance between two point loads.

        Where the reader has picked point loads, the span may be left over from a uniform load, and then applies only if
        it is a length that the loads fit in.
        """
        if not self.gave(Inputs.loading):
            return self.gave_span()
        return self.gave(Inputs.L) and not self.gave(Inputs.gap) and self.loads_fit()

    def loads_fit(self) -> bool:
        return at_most(2 * self.shear_span() + self.w_load, self.whole_span())

    def uses_L_over_d(self) -> bool:
        return not self.point() or (self.gave(Inputs.L_over_d) and self.span_applies())

    def uses_L(self) -> bool:
        return not self.point() or (self.gave(Inputs.L) and self.span_applies())

    def uses_gap(self) -> bool:
        return self.point() and (self.gave(Inputs.gap) or not self.span_applies())

    def by_schlaich(self) -> bool:
        return self.strengths == "schlaich"

    def finds_theta(self) -> bool:
        return self.theta is None

    def web_bar(self) -> str | None:
        return None if self.web == "none" else self.web

    def usual_h(self) -> float:
        return self.d / 0.9

    def usual_plate(self) -> float:
        return self.w1

    def usual_gap(self) -> float:
        return max(self.d / 2, self.w_load)

    def usual_w3(self) -> float:
        return usual_tie_height(d=self.d, h=self.h)

    def usual_size(self) -> str:
        return usual_bar(self.code, b=self.b, cover=self.cover, stirrup=DIAMETERS.get(self.web, 0.0))

    def usual_s(self) -> float:
        return widest_spacings(self.code, web=self.web_bar(), b=self.b, d=self.d, strengths=self.strengths)[0]

    def usual_sh(self) -> float:
        return widest_spacings(self.code, web=self.web_bar(), b=self.b, d=self.d, strengths=self.strengths)[1]

    a_over_d = optional(
        Number(
            "a_over_d",
            _("shear span"),
            RATIO,
            *A_OVER_D,
            default=1.0,
            step=0.02,
            limits=(0.1, 10.0),
            main=True,
            when=point,
        )
    )
    L_over_d = optional(
        Number(
            "L_over_d",
            _("span"),
            RATIO,
            *L_OVER_D,
            default=3.0,
            step=0.05,
            limits=(0.4, 40.0),
            main=True,
            when=uses_L_over_d,
        )
    )
    rho = optional(inputs.rho(0.008, 0.002, 0.015, main=True))
    loading = Choice(
        "loading", _("load"), {"point": _("two point loads"), "uniform": _("uniform")}, main=True, default=usual_loading
    )
    strengths = common.strengths(main=True)
    cracks = common.cracks(when=by_schlaich)
    fc = inputs.fc(300 * KSC)
    fy = inputs.fy(common.usual_fy)
    b = inputs.b(20 * CM)
    d = inputs.size("d", _("effective depth"), 90 * CM, 50 * CM, 300 * CM, limits=(100.0, 20_000.0))
    h = inputs.size("h", _("overall depth"), usual_h, 55 * CM, 330 * CM, limits=(110.0, 25_000.0))
    a = optional(Number("a", _("from support to load"), LENGTH, 40 * CM, 270 * CM, limits=(20.0, 1e5), when=point))
    L = optional(Number("L", _("span"), LENGTH, 90 * CM, 580 * CM, step=10 * CM, limits=(100.0, 2e5), when=uses_L))
    w1 = inputs.size("w1", _("bearing at the support"), 20 * CM, 10 * CM, 40 * CM, limits=(20.0, 5000.0))
    w_load = inputs.size(
        "w_load", _("bearing under each load"), usual_plate, 10 * CM, 40 * CM, limits=(20.0, 5000.0), when=point
    )
    gap = inputs.size(
        "gap", _("between the loads"), usual_gap, 20 * CM, 200 * CM, symbol="", limits=(20.0, 5e4), when=uses_gap
    )
    w3 = inputs.size("w3", _("height of the tie"), usual_w3, 4 * CM, 40 * CM, limits=(10.0, 10_000.0))
    As = optional(Number("As", _("tension steel"), AREA, 4 * CM**2, 60 * CM**2, limits=(10.0, 1e6)))
    anchorage = common.anchorage()
    end = inputs.size("end", _("beam beyond the bearing"), 30 * CM, 0, 80 * CM, limits=(0.0, 5000.0), symbol="l_end")
    cover = inputs.size("cover", _("clear cover"), 3 * CM, 2 * CM, 7.5 * CM, step=5.0, limits=(10.0, 150.0), symbol="")
    web = inputs.BarSize("web", _("web steel, in each face"), {**{name: name for name in WEB_BARS}, "none": _("none")})
    bar = common.bar(default=usual_size)
    s = inputs.size(
        "s", _("spacing of the vertical bars"), usual_s, 5 * CM, 45 * CM, limits=(20.0, 2000.0), when=web_bar
    )
    sh = inputs.size(
        "sh", _("spacing of the horizontal bars"), usual_sh, 5 * CM, 45 * CM, limits=(20.0, 2000.0), when=web_bar
    )
    theta = optional(
        Number("theta", _("strut angle, if not from equilibrium"), ANGLE, 15, 75, step=0.5, limits=(3.0, 87.0))
    )
    chord = Choice(
        "chord",
        _("depth of the top chord"),
        {"least": _("the least that its force needs"), "best": _("that which carries the most")},
        when=finds_theta,
    )
    Vu = optional(Number("Vu", _("factored shear at the support"), FORCE, 0, 120 * TONNE, limits=(0.0, 1e9)))


def span(x: Inputs) -> float:
    """As it was typed, or else from the distance between two point loads."""
    a, L = x.shear_span(), x.whole_span()
    if not x.point():
        return L
    if not x.span_applies():
        return 2 * a + x.gap
    known = {"L": Q(L, LENGTH), "a": Q(a, LENGTH)}
    if not x.loads_fit():
        text = _(
            "A span of {L} is too short for two loads, each {a} from its support on a bearing of {w}: it must be at "
            "least {least}, or be left out.",
            **known,
            w=common.stated(x, Inputs.w_load),
            least=Q(2 * a + x.w_load, LENGTH),
        )
        raise InputError(text)
    if x.gave(Inputs.gap) and not math.isclose(L - 2 * a, x.gap, rel_tol=1e-6):
        text = _(
            "A span of {L} with each load {a} from its support leaves {left} between the loads, not {gap}: leave one "
            "of the three out.",
            **known,
            left=Q(L - 2 * a, LENGTH),
            gap=Q(x.gap, LENGTH),
        )
        raise InputError(text)
    return L


def beam(x: Inputs) -> DeepBeam:
    return DeepBeam(
        L=span(x),
        a=x.shear_span() if x.point() else None,
        b=x.b,
        d=x.d,
        h=x.h,
        fc=x.fc,
        fy=x.fy,
        As=x.As,
        rho=x.rho,
        w1=x.w1,
        w_load=x.w_load if x.point() else None,
        w3=x.w3 if x.gave(Inputs.w3) else None,
        end=x.end,
        cover=x.cover,
        bar=x.bar if x.gave(Inputs.bar) else None,
        anchorage=x.anchorage,
        web=x.web_bar(),
        s=x.s if x.web_bar() else None,
        sh=x.sh if x.web_bar() else None,
        theta=x.theta,
        chord="best" if x.chord == "best" and x.finds_theta() else "least",
        strengths=x.strengths,
        cracks=x.cracks if x.by_schlaich() else None,
        untyped=common.untyped(x, Inputs.b, Inputs.d, Inputs.h, Inputs.w1, Inputs.w_load, Inputs.gap, Inputs.cover),
        units=NMM,
    )
