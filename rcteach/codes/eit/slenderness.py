"""EIT: slender columns, by magnified moments. M1/M2 is positive in single curvature."""

from typing import Any

from rcteach.core.formula import formula, greatest
from rcteach.core.units import Force, Inertia, Length, Ratio, Stiffness, Stress

__all__ = ["ALWAYS_LEAST_MOMENT", "MOST_GROWTH", "MOST_SLENDER", "SINGLE", "SWAY_FIRST", "Cm", "EI_simple",
           "EI_with_steel", "braced_limit", "delta", "delta_s", "phi", "radius", "sway_limit"]  # fmt: skip

REF = "EIT 1008-38"
SINGLE = 1  # the sign of M1/M2 in single curvature
MOST_SLENDER = 100.0  # beyond this k·lu/r, a second-order analysis is required
MOST_GROWTH = None  # of the second-order moment over the first-order one
SWAY_FIRST = False  # the two parts of the moment are magnified apart, and then added
ALWAYS_LEAST_MOMENT = True  # the least eccentricity holds for short columns too


@formula("r", ref=REF)
def radius(h: Length, circular: Ratio) -> Length:
    return 0.25 * h if circular else 0.3 * h


@formula("(k·l_u/r)_lim", ref=REF)
def braced_limit(M1_over_M2: Ratio) -> Ratio:
    return 34 - 12 * M1_over_M2


@formula("(k·l_u/r)_lim", ref=REF)
def sway_limit() -> Ratio:
    return 22


@formula("EI", ref=REF)
def EI_simple(Ec: Stress, Ig: Inertia, beta_d: Ratio) -> Stiffness:
    return Ec * Ig / (2.5 * (1 + beta_d))


@formula("EI", ref=REF)
def EI_with_steel(Ec: Stress, Ig: Inertia, Es: Stress, Ise: Inertia, beta_d: Ratio) -> Stiffness:
    return (Ec * Ig / 5 + Es * Ise) / (1 + beta_d)


@formula("C_m", ref=REF)
def Cm(M1_over_M2: Ratio) -> Ratio:
    return greatest(0.6 + 0.4 * M1_over_M2, 0.4)


@formula("φ", ref=REF)
def phi(spiral: Ratio) -> Ratio:
    """On the critical load: that of a section which fails in compression."""
    return 0.75 if spiral else 0.70


@formula("δ_b", ref=REF)
def delta(Cm: Ratio, Pu: Force, phi: Ratio, Pc: Force) -> Ratio:
    """For Pu < φ·Pc only."""
    return greatest(Cm / (1 - Pu / (phi * Pc)), 1)


@formula("δ_s", ref=REF)
def delta_s(sum_Pu: Force, phi: Ratio, sum_Pc: Force) -> Ratio:
    """For ΣPu < φ·ΣPc only."""
    return 1 / (1 - sum_Pu / (phi * sum_Pc))


class Slenderness:  # TRANSITION
    def __getattr__(self, name: str) -> Any:
        return globals()[name]
