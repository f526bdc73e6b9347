"""EIT: short columns. φ follows the axial load."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property

import numpy as np

from rcteach.codes.aci318 import column_strength, columns
from rcteach.codes.eit.materials import Ec
from rcteach.codes.topics.columns import Failure
from rcteach.core.formula import formula, least
from rcteach.core.record import QUIET, Record
from rcteach.core.text import _
from rcteach.core.units import Area, Fine, Force, Length, Ratio, Stress

REF = "EIT 1008-38"


@formula("P_u", ref=REF)
def Pu(PD: Force, PL: Force) -> Force:
    return 1.4 * PD + 1.7 * PL


@formula("P_u", ref=REF)
def Pu_wind(PD: Force, PL: Force, PW: Force) -> Force:
    return 0.75 * (1.4 * PD + 1.7 * PL + 1.7 * PW)


@formula("P_u,min", ref=REF)
def Pu_uplift(PD: Force, PW: Force) -> Force:
    return 0.9 * PD - 1.3 * PW


@formula("e_min", units="kgf", ref=REF)
def e_min(h: Length) -> Length:
    return 1.5 + 0.03 * h


@formula("P_o", units="kgf", ref=REF)
def Po(fc: Stress, Ag: Area, Ast: Area, fy: Stress) -> Force:
    """When the concrete crushes at 0.003, no bar can have reached more than 6,120 ksc."""
    return 0.85 * fc * (Ag - Ast) + fy * Ast if fy <= 6_120 else 0.85 * fc * (Ag - Ast) + 6_120 * Ast


@formula("P_low", ref=REF)
def transition_load(fc: Stress, Ag: Area, phi_c: Ratio, Pb: Force) -> Force:
    """The design load below which φ rises."""
    return least(0.10 * fc * Ag, phi_c * Pb)


@formula("φ", ref=REF)
def phi(Pn: Force, P_low: Force, phi_c: Ratio) -> Ratio:
    """The straight line φ = 0.90 − (0.90 − φc)·φPn/P_low, solved for φ."""
    return 0.90 if Pn <= 0 else phi_c if phi_c * Pn >= P_low else 0.90 / (1 + (0.90 - phi_c) * Pn / P_low)


@formula("d_tie,min", units="si", ref=REF)
def tie_diameter() -> Fine:
    return 9


@formula("f_yh", units="kgf", ref=REF)
def confining_strength(fyh: Stress) -> Stress:
    """The limit is 60,000 psi, rounded, so steel of that grade counts in full."""
    return fyh if fyh <= 4_220 else 4_200


class Reduction(column_strength.Reduction):
    squash_load = Po

    def _transition(self, record: Record) -> float:
        title = _("Load below which φ rises")
        return record.step(title, transition_load, fc=self.fc, Ag=self.Ag, phi_c=self.phi_c, Pb=self.curve.balanced.P)

    @cached_property
    def _P_low(self) -> float:
        return self._transition(QUIET)

    def factor(self, P: float, eps_t: float) -> float:
        return phi.fn(Pn=P, P_low=self._P_low, phi_c=self.phi_c)

    def _factor_under(self, P: float, strain_under: Callable[[float], float]) -> float:
        return self.factor(P, 0.0)

    def corners(self) -> np.ndarray:
        near = self.curve.states  # the corners need only be near: each state is exact wherever it lies
        return np.interp([0.0, max(self._P_low / self.phi_c, 0.0)], near.P[:-1], near.c[:-1])

    def _phi(self, record: Record, failure: Failure, result: str) -> float:
        return record.step(
            _("Strength reduction factor"),
            phi,
            Pn=failure.P,
            P_low=self._transition(record),
            phi_c=self.phi_c,
            result=result,
            why=_("φ rises in a straight line to 0.90 as φP_n falls from P_low to zero."),
        )


class Columns(columns.Columns):
    strength_clause = cap_clause = steel_clause = spacing_clause = ties_clause = spiral_clause = hoops_clause = REF
    compression_factors = {"tied": 0.70, "spiral": 0.75}
    reduces = Reduction
    Ec = Ec
    Pu = Pu
    Pu_wind = Pu_wind
    Pu_uplift = Pu_uplift
    e_min = e_min
    tie_diameter = tie_diameter
    confining_strength = confining_strength
