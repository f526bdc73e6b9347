"""ACI 318-19: slender columns. The end moments are magnified for sway, and the result along the length."""

from __future__ import annotations

from rcteach.codes.aci318 import magnifier, slenderness
from rcteach.codes.topics.slenderness import LoadedColumn
from rcteach.core.formula import formula, least
from rcteach.core.record import Record
from rcteach.core.text import Msg, _
from rcteach.core.units import MOMENT, Inertia, Moment, Q, Ratio, Stiffness, Stress

LIMITS = "ACI 318-19 §6.2.5.1"
BOW = "ACI 318-19 §6.6.4.5"
MOST_GROWTH = 1.4


@formula("(k·l_u/r)_lim", ref=LIMITS)
def braced_limit(M1_over_M2: Ratio) -> Ratio:
    return least(34 + 12 * M1_over_M2, 40)


@formula("EI", ref="ACI 318-19 §6.6.4.4")
def EI_simple(Ec: Stress, Ig: Inertia, beta_d: Ratio) -> Stiffness:
    return 0.4 * Ec * Ig / (1 + beta_d)


@formula("EI", ref="ACI 318-19 §6.6.4.4")
def EI_with_steel(Ec: Stress, Ig: Inertia, Es: Stress, Ise: Inertia, beta_d: Ratio) -> Stiffness:
    return (0.2 * Ec * Ig + Es * Ise) / (1 + beta_d)


@formula("C_m", ref=BOW)
def Cm(M1_over_M2: Ratio) -> Ratio:
    return 0.6 - 0.4 * M1_over_M2


@formula("φ", ref=BOW)
def phi() -> Ratio:
    """Whatever the ties."""
    return 0.75


@formula("M_2′")
def larger_end(M2: Moment, delta_s: Ratio, M2s: Moment) -> Moment:
    return M2 + delta_s * M2s


@formula("M_1′")
def smaller_end(M1: Moment, delta_s: Ratio, M1s: Moment) -> Moment:
    """In this code's signs, where sway's double curvature is positive."""
    return M1 + delta_s * M1s


class Magnifier(magnifier.Magnifier):
    single_curvature = -1
    Cm = Cm
    delta_symbol = "δ"
    bow_clause = BOW
    sway_clause = "ACI 318-19 §6.6.4.6"

    @property
    def M2_min(self) -> float:
        return 0.0 if self.short else self.Pu * self.e_min

    @property
    def first_order(self) -> float:
        return max(self.M2 + self.M2s, self.M2_min)

    def _swayed(self, record: Record, *, delta_s: float) -> float:
        M2 = record.step(_("Larger end moment, with sway"), larger_end, M2=self.M2, delta_s=delta_s, M2s=self.M2s)
        title = _("Smaller end moment, with sway; negative in single curvature")
        M1 = record.step(title, smaller_end, M1=-self.M1, delta_s=delta_s, M1s=self.M1s)
        return self._bowed(record, M1=-M1, M2=M2, names={"M2": "M_2′", "M1_over_M2": "M_1′/M_2′"})

    def check_method(self, record: Record, *, Mc: float) -> Msg | None:
        both = ("M_c", Q(Mc, MOMENT)), ("", Q(MOST_GROWTH * self.first_order, MOMENT))
        if record.compare("growth", _("At most 1.4 times the first-order moment"), *both, clause="ACI 318-19 §6.2.5.3"):
            return None
        return _("The moment grows more than 1.4 times, which is not permitted: stiffen the column.")


class Slenderness(slenderness.Slenderness):
    magnifier = Magnifier
    radius_clause = "ACI 318-19 §6.2.5.2"
    limit_clause = LIMITS
    sideways_clause = "ACI 318-19 §9.2.3.1"
    sign_of_ends = _("This code takes M_1/M_2 as negative in single curvature.")
    braced_limit = braced_limit
    EI_simple = EI_simple
    EI_with_steel = EI_with_steel

    def _phi(self, record: Record, column: LoadedColumn) -> float:
        return record.step(_("Reduction factor on the critical load"), phi)


class InchPoundSlenderness(Slenderness):
    """It has no constants of its own: E_c and the least eccentricity belong to other topics."""
