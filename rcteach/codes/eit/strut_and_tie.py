"""EIT: deep beams. It has no strut-and-tie rules, so the strengths are Collins and Mitchell's, with the φ of shear."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Any

from rcteach.codes.aci318 import strut_and_tie
from rcteach.codes.topics.strut_and_tie import DeepSpan, Strengths, WebLimit
from rcteach.core.formula import formula, greatest, least, sqrt
from rcteach.core.record import Record, at_most
from rcteach.core.text import Msg, _
from rcteach.core.units import Force, Length, Ratio, Stress

REF = "EIT 1008-38"
_ARM = {"M_over_Vd": "M/(V·d)"}


@formula("s_max", units="kgf", ref=REF)
def s_max(d: Length) -> Length:
    return least(d / 5, 45)


@formula("s_h,max", units="kgf", ref=REF)
def sh_max(d: Length) -> Length:
    return least(d / 3, 45)


@formula("V_n,max", units="kgf", ref="ACI 318-89")
def V_max_corbel(fc: Stress, b: Length, d: Length) -> Force:
    return least(0.2 * fc, 56) * b * d


@formula("V_n,max", units="kgf", ref=REF)
def V_max(fc: Stress, b: Length, d: Length, ln: Length) -> Force:
    """At the critical section. It stops growing where the beam stops being deep."""
    return (
        2.1 * sqrt(least(fc, 700)) * b * d
        if ln < 2 * d
        else 0.18 * (10 + least(ln / d, 5)) * sqrt(least(fc, 700)) * b * d
    )


@formula("x", ref=REF)
def section_uniform(w1: Length, ln: Length, d: Length) -> Length:
    """The critical section, from the centre of a bearing w1 long."""
    return w1 / 2 + least(0.15 * ln, d)


@formula("x", ref=REF)
def section_point(w1: Length, av: Length, d: Length) -> Length:
    return w1 / 2 + least(0.5 * av, d)


@formula("k", ref=REF, names=_ARM)
def arch_factor(M_over_Vd: Ratio) -> Ratio:
    return least(greatest(3.5 - 2.5 * M_over_Vd, 1), 2.5)


@formula("f′_c", units="kgf", ref=REF)
def fc_counted(fc: Stress) -> Stress:
    return least(fc, 700)


@formula("V_c", units="kgf", ref=REF, names=_ARM)
def Vc_deep(k: Ratio, fc: Stress, rho: Ratio, M_over_Vd: Ratio, b: Length, d: Length) -> Force:
    return least(k * (0.5 * sqrt(fc) + 176 * rho / M_over_Vd), 1.6 * sqrt(fc)) * b * d


@formula("M/(V·d)")
def arm_uniform(x: Length, L: Length, d: Length) -> Ratio:
    return x * (L - x) / ((L - 2 * x) * d)


@formula("M/(V·d)")
def arm_point(x: Length, d: Length) -> Ratio:
    return x / d


@formula("V_code")
def at_support(Vc: Force, x: Length, L: Length) -> Force:
    return Vc * L / (L - 2 * x)


class StrutAndTie(strut_and_tie.StrutAndTie):
    usual_strengths = "collins"
    safety = strut_and_tie.Reduction(phi=0.85, source=_("EIT"))
    web_clause = REF
    span_over_width = math.inf
    corbel_steel_clause = "ACI 318-89"
    V_max_corbel = V_max_corbel

    @property
    def strengths(self) -> Mapping[str, type[Strengths]]:
        return {}

    def borrowing(self, name: Msg) -> Msg:
        return _(
            "EIT has no strut-and-tie rules: the strengths are those of {name}, and φ is that of shear.", name=name
        )

    def is_deep(self, span: DeepSpan) -> Any:
        return span.ln < 5 * span.d

    def web_limits(self, *, b: float) -> tuple[WebLimit, WebLimit]:
        return WebLimit(ratio=0.0015, spacing=s_max), WebLimit(ratio=0.0025, spacing=sh_max)

    def deep_share(self, record: Record, span: DeepSpan) -> Any:
        """When the critical section reaches V_c."""
        where, ratio = _("Critical section, from the support's centre"), _("Moment over shear there")
        if span.uniform:
            at = record.step(where, section_uniform, w1=span.w1, ln=span.ln, d=span.d, result="x_critical")
            arm = record.step(ratio, arm_uniform, x=at, L=span.L, d=span.d, result="M_over_Vd")
        else:
            at = record.step(where, section_point, w1=span.w1, av=span.av, d=span.d, result="x_critical")
            arm = record.step(ratio, arm_point, x=at, d=span.d, result="M_over_Vd")
        k = record.step(_("Gain from arching"), arch_factor, M_over_Vd=arm, result="k")
        fc = fc_counted(fc=span.fc)
        if not at_most(span.fc, fc):
            record.step(_("Concrete strength that counts"), fc_counted, fc=span.fc)
        title = _("Concrete's share in a deep beam")
        Vc = record.step(title, Vc_deep, k=k, fc=fc, rho=span.rho, M_over_Vd=arm, b=span.b, d=span.d, result="Vc")
        return record.step(_("Shear at the support"), at_support, Vc=Vc, x=at, L=span.L) if span.uniform else Vc

    def greatest_shear(self, record: Record, span: DeepSpan) -> float:
        """When the critical section reaches the cap."""
        ln = span.ln
        if math.isclose(ln, 2 * span.d):  # the cap steps up here, and a change of units must not decide the side
            ln = 2 * span.d
        title = _("The most that a deep beam may carry")
        most = record.step(title, V_max, fc=span.fc, b=span.b, d=span.d, ln=ln, result="V_max")
        if not span.uniform:
            return most
        return record.step(
            _("Shear at the support"),
            at_support,
            Vc=most,
            x=section_uniform(w1=span.w1, ln=ln, d=span.d),
            L=span.L,
            symbol="V_n,max",
            names={"Vc": "V_n,max(x)"},
            result="V_max_support",
        )
