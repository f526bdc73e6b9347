"""EIT: one-way shear, with no axial load. It has no size factor, and counts f′c only up to 700 ksc."""

from __future__ import annotations

from typing import Any

from rcteach.codes.aci318 import shear
from rcteach.codes.aci318_19.shear import Shear as Later
from rcteach.codes.topics.shear import Plain, Web
from rcteach.core.formula import cos, formula, least, sin, sqrt
from rcteach.core.record import QUIET, Record, at_most
from rcteach.core.text import InputError, Msg, _
from rcteach.core.units import FORCE, KSC, LENGTH, STRESS, Angle, Area, AreaPerLength, Force, Length, Q, Ratio, Stress

REF = "EIT 1008-38"
MOST_FC = 700 * KSC
DEEP = 600.0  # from this effective depth most tests without stirrups fall short of Vc


@formula("f_yt", units="kgf", ref=REF)
def fyt(fy: Stress) -> Stress:
    return least(fy, 4_200)


@formula("V_c", units="kgf", ref=REF)
def Vc(fc: Stress, b: Length, d: Length) -> Force:
    return 0.53 * sqrt(fc) * b * d if fc <= 700 else 0.53 * sqrt(700) * b * d


@formula("V_c", units="kgf", ref=REF, names={"Vd_over_M": "(V·d/M)"})
def Vc_detailed(fc: Stress, b: Length, d: Length, rho: Ratio, Vd_over_M: Ratio) -> Force:
    return (
        least(0.5 * sqrt(fc) + 176 * rho * least(Vd_over_M, 1), 0.93 * sqrt(fc)) * b * d
        if fc <= 700
        else least(0.5 * sqrt(700) + 176 * rho * least(Vd_over_M, 1), 0.93 * sqrt(700)) * b * d
    )


@formula("V_u,0", ref=REF)
def V_no_stirrups(phi: Ratio, Vc: Force) -> Force:
    return phi * Vc / 2


@formula("V_s", ref=REF)
def Vs(Av: Area, fyt: Stress, d: Length, s: Length) -> Force:
    return Av * fyt * d / s


@formula("V_s", ref=REF)
def Vs_inclined(Av: Area, fyt: Stress, d: Length, s: Length, beta: Angle) -> Force:
    return Av * fyt * (sin(beta) + cos(beta)) * d / s


@formula("V_s,max", units="kgf", ref=REF)
def Vs_max(fc: Stress, b: Length, d: Length) -> Force:
    return 2.1 * sqrt(fc) * b * d if fc <= 700 else 2.1 * sqrt(700) * b * d


@formula("V_s,close", units="kgf", ref=REF)
def Vs_close(fc: Stress, b: Length, d: Length) -> Force:
    return 1.1 * sqrt(fc) * b * d if fc <= 700 else 1.1 * sqrt(700) * b * d


@formula("(A_v/s)_min", units="kgf", ref=REF)
def Av_over_s_min(b: Length, fyt: Stress) -> AreaPerLength:
    return 3.5 * b / fyt


@formula("s_max", units="kgf", ref=REF)
def s_max(d: Length, Vs: Force, Vs_close: Force) -> Length:
    return least(d / 2, 60) if Vs <= Vs_close else least(d / 4, 30)


@formula("s_w,max", units="kgf")
def s_across(d: Length, Vs: Force, Vs_close: Force) -> Length:
    """EIT sets no limit. This is the later ACI rule, as advice."""
    return least(d, 60) if Vs <= Vs_close else least(d / 2, 30)


class Shear(shear.Shear):
    strength_clause = spacing_clause = minimum_clause = REF
    factor = 0.85
    research_model = "eit-simple"
    fyt = fyt
    Vs = Vs
    Vs_inclined = Vs_inclined
    Vs_max = Vs_max
    Vs_close = Vs_close
    Av_over_s_min = Av_over_s_min
    s_max = s_max

    def _refuse_axial(self, web: Web) -> None:
        if web.axial:
            raise InputError(_("EIT's rules for shear with an axial force are not in the course: use ACI 318-19."))

    def concrete(
        self, record: Record, web: Web, *, title: Any, stirrups: bool = True, result: str | None = None, why: Any = None
    ) -> float:
        self._refuse_axial(web)
        return record.step(title, Vc, fc=web.fc, b=web.b, d=web.d, result=result, why=why)

    def concrete_in_detail(self, record: Record, web: Web, *, Vd_over_M: float, result: str | None = None) -> float:
        self._refuse_axial(web)
        title = _("By the detailed formula")
        return record.step(
            title, Vc_detailed, fc=web.fc, b=web.b, d=web.d, rho=web.rho, Vd_over_M=Vd_over_M, result=result
        )

    def free_of_stirrups(self, record: Record, web: Web, *, Vc: float) -> float:
        title = _("No stirrups are needed up to")
        return record.step(title, V_no_stirrups, phi=self.factor, Vc=Vc, result="Vu_no_stirrups")

    def plain(self, record: Record, web: Web) -> Plain:
        alone = self.concrete_alone(QUIET, web)  # it is the Vc that is already written
        return Plain(resistance=self.factor * alone, free=self.free_of_stirrups(record, web, Vc=alone))

    def widest_across(self, record: Record, web: Web, *, Vs: float) -> float | None:
        return None

    def caution_on_legs(self, web: Web, *, Vs: float, apart: float) -> Msg | None:
        most = s_across(d=web.d, Vs=Vs, Vs_close=self._close(web))
        if at_most(apart, most):
            return None
        return _(
            "The legs are {apart} apart. EIT sets no limit, but ACI 318-19 would allow {most}: add legs.",
            apart=Q(apart, LENGTH),
            most=Q(most, LENGTH),
        )

    def caution_on_size(self, web: Web) -> Msg | None:
        if not at_most(DEEP, web.d):
            return None
        return _(
            "Size effect: with no stirrups and d ≥ {deep}, most tested beams failed below EIT's V_c, here "
            "{Vc}. ACI 318-19 gives {aci}. Provide at least the minimum stirrups throughout.",
            deep=Q(DEEP, LENGTH),
            Vc=Q(self.concrete_alone(QUIET, web), FORCE),
            aci=Q(Later().concrete_alone(QUIET, web), FORCE),
        )

    def caution_on_tests(self, *, fc: float) -> Msg | None:
        if at_most(fc, MOST_FC):
            return None
        return _(
            "In design EIT counts f′_c only up to {most}. The curves and statistics have no such cap.",
            most=Q(MOST_FC, STRESS),
        )
