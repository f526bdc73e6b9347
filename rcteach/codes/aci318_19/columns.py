"""ACI 318-19: short columns. φ follows the strain in the far bars."""

from __future__ import annotations

import numpy as np

from rcteach.codes.aci318 import column_strength, columns
from rcteach.codes.aci318_19.materials import Ec, Ec_inch_pound
from rcteach.codes.catalogues import NOMINAL_AREAS
from rcteach.codes.topics.columns import Failure, Hoops
from rcteach.core.formula import Formula, formula, greatest, least
from rcteach.core.record import QUIET, Record
from rcteach.core.text import Msg, _
from rcteach.core.units import AREA, INCH, PSI, STRESS, Area, Fine, Force, Length, Q, Ratio, Stress


@formula("P_u", ref="ACI 318-19 §5.3.1")
def Pu(PD: Force, PL: Force) -> Force:
    return greatest(1.4 * PD, 1.2 * PD + 1.6 * PL)


@formula("P_u", ref="ACI 318-19 §5.3.1, §5.3.5")
def Pu_wind(PD: Force, PL: Force, PW: Force) -> Force:
    """The wind is at service level, and so takes 1.6 in place of 1.0."""
    return 1.2 * PD + PL + 1.6 * PW


@formula("P_u,min", ref="ACI 318-19 §5.3.1, §5.3.5")
def Pu_uplift(PD: Force, PW: Force) -> Force:
    return 0.9 * PD - 1.6 * PW


@formula("e_min", units="si", ref="ACI 318-19 §6.6.4.5")
def e_min(h: Length) -> Length:
    return 15 + 0.03 * h


@formula("P_o", units="si", ref="ACI 318-19 §22.4.2")
def Po(fc: Stress, Ag: Area, Ast: Area, fy: Stress) -> Force:
    return 0.85 * fc * (Ag - Ast) + fy * Ast if fy <= 550 else 0.85 * fc * (Ag - Ast) + 550 * Ast


@formula("φ", ref="ACI 318-19 §21.2.2")
def phi(eps_t: Ratio, eps_ty: Ratio, phi_c: Ratio) -> Ratio:
    return (
        phi_c
        if eps_t <= eps_ty
        else phi_c + (0.90 - phi_c) * (eps_t - eps_ty) / 0.003
        if eps_t < eps_ty + 0.003
        else 0.90
    )


@formula("d_tie,min", units="si", ref="ACI 318-19 §25.7.2")
def tie_diameter(db: Fine) -> Fine:
    return 10 if db <= 32 else 13


@formula("d_tie,min", units="us", ref="ACI 318-19 §25.7.2")
def tie_diameter_inch_pound(db: Fine) -> Fine:
    return 0.375 if db < 1.28 else 0.5


@formula("f_yh", units="si", ref="ACI 318-19 §20.2.2.4, §25.7.3")
def confining_strength(fyh: Stress) -> Stress:
    return least(fyh, 690)


@formula("k_f", units="si", ref="ACI 318-19 §18.7.5.4")
def _concrete_factor(fc: Stress) -> Ratio:
    return greatest(fc / 175 + 0.6, 1)


@formula("k_n", ref="ACI 318-19 §18.7.5.4", names={"nl": "n_l"})
def _holding_factor(nl: Ratio) -> Ratio:
    return nl / (nl - 2)


@formula("A_sh,min", ref="ACI 318-19 §18.7.5.4 (c)", names={"kf": "k_f", "kn": "k_n"})
def _Ash_for_load(s: Length, hc: Length, kf: Ratio, kn: Ratio, Pu: Force, fyh: Stress, Ac: Area) -> Area:
    return 0.2 * kf * kn * Pu * s * hc / (fyh * Ac)


class Reduction(column_strength.Reduction):
    squash_load = Po
    most_fy = 550.0

    @property
    def caution(self) -> Msg | None:
        if self.section.Po > self.Po * (1 + 1e-9):
            return _(
                "ACI 318-19 counts f_y only to {most} in P_o, so the nominal curve is cut off there.",
                most=Q(self.most_fy, STRESS),
            )
        return None

    def factor(self, P: float, eps_t: float) -> float:
        return phi.fn(eps_t=eps_t, eps_ty=self.section.steel.eps_y, phi_c=self.phi_c)

    def corners(self) -> np.ndarray:
        section, eps_u = self.section, self.section.concrete.eps_u
        return section.d_t * eps_u / (eps_u + section.steel.eps_y + np.linspace(0.0005, 0.003, 6))

    def _phi(self, record: Record, failure: Failure, result: str) -> float:
        title, eps_ty = _("Strength reduction factor"), self.section.steel.eps_y
        return record.step(title, phi, eps_t=failure.eps_t, eps_ty=eps_ty, phi_c=self.phi_c, result=result)


class Columns(columns.Columns):
    strength_clause = "ACI 318-19 §10.5.1.1"
    cap_clause = Po.ref
    steel_clause = "ACI 318-19 §10.6.1.1"
    spacing_clause = "ACI 318-19 §25.2.3"
    ties_clause = "ACI 318-19 §25.7.2"
    spiral_clause = "ACI 318-19 §25.7.3"
    hoops_clause = "ACI 318-19 §18.7.5.4 (a), (b)"
    compression_factors = {"tied": 0.65, "spiral": 0.75}
    reduces = Reduction
    Ec = Ec
    Pu = Pu
    Pu_wind = Pu_wind
    Pu_uplift = Pu_uplift
    e_min = e_min
    tie_diameter = tie_diameter
    confining_strength = confining_strength

    def _tie_rule(self, *diameters: float) -> Formula:
        """The code's 10 mm and 13 mm are its names for #3 and #4."""
        return tie_diameter_inch_pound if NOMINAL_AREAS.keys() & diameters else self.tie_diameter

    def seismic_hoops(self, record: Record, hoops: Hoops, *, Pu: float | None) -> tuple[float, bool]:
        """A heavy load or a strong concrete may ask for more."""
        area, _complete = super().seismic_hoops(record, hoops, Pu=Pu)
        if Pu is None or (Pu <= 0.3 * hoops.Ag * hoops.fc and hoops.fc <= 70):
            return area, Pu is not None
        kf = record.step(_("Factor for the concrete’s strength"), _concrete_factor, fc=hoops.fc)
        kn = record.step(_("Factor for the number of bars that are held"), _holding_factor, nl=hoops.held)
        for_load = record.step(
            _("Area of seismic hoops for the load"),
            _Ash_for_load,
            s=hoops.s,
            hc=hoops.hc,
            kf=kf,
            kn=kn,
            Pu=Pu,
            fyh=self.counted_strength(QUIET, hoops.fyh),
            Ac=hoops.Ac,
            why=_("This applies too where P_u > 0.3·A_g·f′_c, or f′_c > 70 MPa."),
        )
        if for_load:
            area = record.solved(_("The greater of the two"), "A_sh,min", max(area, for_load), AREA, result="Ash_min")
        return area, True


@formula("e_min", units="us", ref=e_min.ref)
def e_min_inch_pound(h: Length) -> Length:
    return 0.6 + 0.03 * h


@formula("P_o", units="us", ref=Po.ref)
def Po_inch_pound(fc: Stress, Ag: Area, Ast: Area, fy: Stress) -> Force:
    return 0.85 * fc * (Ag - Ast) + fy * Ast if fy <= 80_000 else 0.85 * fc * (Ag - Ast) + 80_000 * Ast


@formula("f_yh", units="us", ref=confining_strength.ref)
def confining_strength_inch_pound(fyh: Stress) -> Stress:
    return least(fyh, 100_000)


class InchPoundReduction(Reduction):
    squash_load = Po_inch_pound
    most_fy = 80_000 * PSI


class InchPoundColumns(Columns):
    reduces = InchPoundReduction
    Ec = Ec_inch_pound
    e_min = e_min_inch_pound
    tie_diameter = tie_diameter_inch_pound
    confining_strength = confining_strength_inch_pound
    usual_cover = 1.5 * INCH
    least_cover = 1.375 * INCH
    pitch = INCH, 3 * INCH
    unheld = 6 * INCH
