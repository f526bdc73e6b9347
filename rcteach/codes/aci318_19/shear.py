"""ACI 318-19: one-way shear.

With minimum stirrups the code allows either expression (a) or (b) of Table 22.5.5.1: `Vc` is (a), and `Vc_detailed` is
the greater of the two.
"""

from __future__ import annotations

from typing import Any

from rcteach.codes.aci318 import shear
from rcteach.codes.aci318_19 import shear_inch_pound as inch_pound
from rcteach.codes.topics.shear import Web
from rcteach.core.formula import Formula, cos, formula, greatest, least, sin, sqrt
from rcteach.core.record import Record, at_most
from rcteach.core.text import _
from rcteach.core.units import FORCE, INCH, LENGTH, PSI, Angle, Area, AreaPerLength, Force, Length, Q, Ratio, Stress

COLUMN = 0.10  # from this share of f′c·Ag, a member in compression has a column's rules


@formula("f_yt", units="si", ref="ACI 318-19 Table 20.2.2.4(a)")
def fyt(fy: Stress) -> Stress:
    return least(fy, 420)


@formula("V_c", units="si", ref="ACI 318-19 Table 22.5.5.1(a)")
def Vc(fc: Stress, b: Length, d: Length) -> Force:
    return 0.17 * sqrt(fc) * b * d


@formula("V_c", units="si", ref="ACI 318-19 Table 22.5.5.1(a), (b)")
def Vc_detailed(fc: Stress, b: Length, d: Length, rho: Ratio) -> Force:
    return least(greatest(0.17, 0.66 * rho ** (1 / 3)), 0.42) * sqrt(fc) * b * d


@formula("λ_s", units="si", ref="ACI 318-19 §22.5.5.1.3")
def lambda_s(d: Length) -> Ratio:
    return least(sqrt(2 / (1 + 0.004 * d)), 1)


@formula("V_c", units="si", ref="ACI 318-19 Table 22.5.5.1(c), §22.5.3", names={"lambda_s": "λ_s"})
def Vc_no_stirrups(fc: Stress, b: Length, d: Length, rho: Ratio, lambda_s: Ratio) -> Force:
    return least(0.66 * lambda_s * rho ** (1 / 3), 0.42) * least(sqrt(fc), 8.3) * b * d


@formula("V_u,0", units="si", ref="ACI 318-19 §9.6.3.1")
def V_no_stirrups(phi: Ratio, fc: Stress, b: Length, d: Length, Vc: Force) -> Force:
    """In a deep or lightly reinforced beam the strength without stirrups may be less than the clause's threshold."""
    return phi * least(0.083 * sqrt(fc) * b * d, Vc)


@formula("V_s", ref="ACI 318-19 §22.5.8.5.3")
def Vs(Av: Area, fyt: Stress, d: Length, s: Length) -> Force:
    return Av * fyt * d / s


@formula("V_s", ref="ACI 318-19 §22.5.8.5")
def Vs_inclined(Av: Area, fyt: Stress, d: Length, s: Length, beta: Angle) -> Force:
    return Av * fyt * (sin(beta) + cos(beta)) * d / s


@formula("V_s,max", units="si", ref="ACI 318-19 §22.5.1.2")
def Vs_max(fc: Stress, b: Length, d: Length) -> Force:
    return 0.66 * sqrt(fc) * b * d


@formula("V_s,close", units="si", ref="ACI 318-19 Table 9.7.6.2.2")
def Vs_close(fc: Stress, b: Length, d: Length) -> Force:
    return 0.33 * sqrt(fc) * b * d


@formula("(A_v/s)_min", units="si", ref="ACI 318-19 Table 9.6.3.4")
def Av_over_s_min(fc: Stress, b: Length, fyt: Stress) -> AreaPerLength:
    return greatest(0.062 * sqrt(fc), 0.35) * b / fyt


@formula("s_max", units="si", ref="ACI 318-19 Table 9.7.6.2.2")
def s_max(d: Length, Vs: Force, Vs_close: Force) -> Length:
    return least(d / 2, 600) if Vs <= Vs_close else least(d / 4, 300)


@formula("s_w,max", units="si", ref="ACI 318-19 Table 9.7.6.2.2")
def s_across(d: Length, Vs: Force, Vs_close: Force) -> Length:
    return least(d, 600) if Vs <= Vs_close else least(d / 2, 300)


@formula("V_c", units="si", ref="ACI 318-19 §22.5.5.1", names={"Vc": "V_c,0", "axial": "(N_u/A_g)"})
def Vc_axial(Vc: Force, axial: Stress, fc: Stress, b: Length, d: Length) -> Force:
    return greatest(least(Vc + least(axial / 6, 0.05 * fc) * b * d, 0.42 * sqrt(fc) * b * d), 0)


@formula("V_u,0", ref="ACI 318-19 §10.6.2.1")
def V_no_ties(phi: Ratio, Vc: Force) -> Force:
    return phi * Vc / 2


class Shear(shear.Shear):
    strength_clause = "ACI 318-19 §9.5.1.1"
    spacing_clause = s_max.ref
    minimum_clause = Av_over_s_min.ref
    factor = 0.75
    research_model = "aci318-19"
    shallow = 250.0  # Table 9.6.3.1
    most_fc_alone = 8.3**2  # §22.5.3
    fyt = fyt
    Vc_axial = Vc_axial
    Vc = Vc
    Vc_detailed = Vc_detailed
    lambda_s = lambda_s
    Vc_no_stirrups = Vc_no_stirrups
    V_no_stirrups = V_no_stirrups
    Vs_max = Vs_max
    Vs_close = Vs_close
    Av_over_s_min = Av_over_s_min
    s_max = s_max
    s_across = s_across
    Vs = Vs
    Vs_inclined = Vs_inclined

    def _share(self, record: Record, web: Web, rule: Formula, title: Any, result: str | None, why: Any = None) -> float:
        known = {"fc": web.fc, "b": web.b, "d": web.d, "rho": web.rho}
        if rule is self.Vc_no_stirrups:
            known["lambda_s"] = self.lambda_s(d=web.d)
        if not web.axial:
            return record.step(title, rule, **rule.pick(known), result=result, why=why)
        unloaded = record.step(title, rule, **rule.pick(known), symbol="V_c,0", why=why)
        fc = min(web.fc, self.most_fc_alone) if rule is self.Vc_no_stirrups else web.fc
        title = _("With the axial force, which is positive in compression")
        return record.step(title, self.Vc_axial, Vc=unloaded, axial=web.axial, fc=fc, b=web.b, d=web.d, result=result)

    def concrete(
        self, record: Record, web: Web, *, title: Any, stirrups: bool = True, result: str | None = None, why: Any = None
    ) -> float:
        if not stirrups:
            return self._share(record, web, self.Vc_no_stirrups, title, result, why)
        if web.simple:
            return self._share(record, web, self.Vc, title, result, why)
        why = _("With minimum stirrups either expression may be used. This is the greater of (a) and (b).")
        return self._share(record, web, self.Vc_detailed, title, result, why)

    def concrete_alone(self, record: Record, web: Web, *, result: str | None = None) -> float:
        record.step(_("Size factor"), self.lambda_s, d=web.d, result="lambda_s")
        return super().concrete_alone(record, web, result=result)

    def concrete_in_detail(self, record: Record, web: Web, *, Vd_over_M: float, result: str | None = None) -> float:
        return self._share(record, web, self.Vc_detailed, _("With at least the minimum stirrups"), result)

    def free_of_stirrups(self, record: Record, web: Web, *, Vc: float) -> float:
        title, phi, result = _("No stirrups are needed up to"), self.factor, "Vu_no_stirrups"
        if at_most(COLUMN * web.fc, web.axial):
            return record.step(title, V_no_ties, phi=phi, Vc=Vc, result=result)
        if web.h is not None and at_most(web.h, self.shallow):
            why = _("A beam no deeper than {h} needs none up to φV_c.", h=Q(self.shallow, LENGTH))
            return record.solved(title, "V_u,0", phi * Vc, FORCE, result=result, why=why)
        return record.step(title, self.V_no_stirrups, phi=phi, fc=web.fc, b=web.b, d=web.d, Vc=Vc, result=result)

    def widest_across(self, record: Record, web: Web, *, Vs: float) -> float | None:
        title = _("Greatest spacing across the beam")
        return record.step(title, self.s_across, d=web.d, Vs=Vs, Vs_close=self._close(web), result="s_across_max")


class InchPoundShear(Shear):
    shallow = 10 * INCH
    most_fc_alone = 10_000 * PSI
    fyt = inch_pound.fyt
    Vc_axial = inch_pound.Vc_axial
    Vc = inch_pound.Vc
    Vc_detailed = inch_pound.Vc_detailed
    lambda_s = inch_pound.lambda_s
    Vc_no_stirrups = inch_pound.Vc_no_stirrups
    V_no_stirrups = inch_pound.V_no_stirrups
    Vs_max = inch_pound.Vs_max
    Vs_close = inch_pound.Vs_close
    Av_over_s_min = inch_pound.Av_over_s_min
    s_max = inch_pound.s_max
    s_across = inch_pound.s_across
