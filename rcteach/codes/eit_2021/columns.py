"""EIT 011008-21: short columns. φ follows the strain in the far bars."""

from __future__ import annotations

import numpy as np

from rcteach.codes.aci318 import column_strength
from rcteach.codes.eit import columns
from rcteach.codes.eit_2021.flexure import TENSION_CONTROLLED, phi
from rcteach.codes.eit_2021.loads import COMBINED
from rcteach.codes.eit_2021.sources import CONTROLLED, REF, cited
from rcteach.codes.topics.columns import Failure
from rcteach.core.formula import formula
from rcteach.core.record import Record
from rcteach.core.text import _
from rcteach.core.units import Area, Fine, Force, Length, Ratio, Stress


@formula("P_u", ref=COMBINED)
def Pu_wind(PD: Force, PL: Force, PW: Force) -> Force:
    return 0.75 * (1.4 * PD + 1.7 * PL) + 1.6 * PW


@formula("P_u,min", ref=COMBINED)
def Pu_uplift(PD: Force, PW: Force) -> Force:
    return 0.9 * PD - 1.6 * PW


@formula("P_o", units="kgf", ref=REF)
def Po(fc: Stress, Ag: Area, Ast: Area, fy: Stress) -> Force:
    """When the concrete crushes at 0.003, no bar can have reached more than 6,000 ksc."""
    return 0.85 * fc * (Ag - Ast) + fy * Ast if fy <= 6_000 else 0.85 * fc * (Ag - Ast) + 6_000 * Ast


@formula("φT_n")
def tension_strength(phi: Ratio, rho_t: Ratio, h: Length, fy: Stress) -> Force:
    return phi * rho_t * h**2 * fy


@formula("d_tie,min", units="si", ref=f"{REF} §7.10.5")
def tie_diameter(db: Fine) -> Fine:
    return 6 if db <= 12 else 9 if db <= 20 else 10 if db <= 28 else 12


class Reduction(column_strength.Reduction):
    squash_load = Po
    phi_t = CONTROLLED.bending

    def factor(self, P: float, eps_t: float) -> float:
        return phi.fn(eps_t=eps_t, eps_ty=self.section.steel.eps_y, phi_c=self.phi_c, phi_t=self.phi_t)

    def corners(self) -> np.ndarray:
        section, eps_u = self.section, self.section.concrete.eps_u
        return section.d_t * eps_u / (eps_u + np.linspace(section.steel.eps_y, TENSION_CONTROLLED, 7)[1:])

    def _phi(self, record: Record, failure: Failure, result: str) -> float:
        return record.step(
            _("Strength reduction factor"),
            phi,
            eps_t=failure.eps_t,
            eps_ty=self.section.steel.eps_y,
            phi_c=self.phi_c,
            phi_t=self.phi_t,
            result=result,
        )


class Columns(columns.Columns):
    strength_clause = REF
    compression_factors = {"tied": CONTROLLED.tied, "spiral": CONTROLLED.spiral}
    reduces: type[Reduction] = Reduction  # type: ignore[assignment]
    Pu = cited(columns.Pu, COMBINED)
    Pu_wind = Pu_wind
    Pu_uplift = Pu_uplift
    tie_diameter = tie_diameter

    def least_spiral(self, db: float) -> float:
        """The table of sizes is for ties. A spiral keeps the earlier edition's least size."""
        return columns.tie_diameter()

    def tension_resistance(self, record: Record, *, h: float, fy: float, rho_t: float) -> float:
        title = _("Strength in pure tension")
        return record.step(title, tension_strength, phi=self.reduces.phi_t, rho_t=rho_t, h=h, fy=fy)
