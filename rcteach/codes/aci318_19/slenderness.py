"""ACI 318-19: slender columns, by magnified moments. M1/M2 is negative in single curvature."""

from typing import Any

from rcteach.core.formula import formula, greatest, least
from rcteach.core.units import Force, Inertia, Length, Ratio, Stiffness, Stress

__all__ = ["ALWAYS_LEAST_MOMENT", "MOST_GROWTH", "MOST_SLENDER", "SINGLE", "SWAY_FIRST", "Cm", "EI_simple",
           "EI_with_steel", "braced_limit", "delta", "delta_s", "phi", "radius", "sway_limit"]  # fmt: skip

SINGLE = -1
MOST_SLENDER = None
MOST_GROWTH = 1.4  # §6.2.5.3
SWAY_FIRST = True  # §6.6.4.6: the end moments are magnified for sway, and the result along the length
ALWAYS_LEAST_MOMENT = False  # §6.6.4.5 is for slender columns


@formula("r", ref="ACI 318-19 §6.2.5.2")
def radius(h: Length, circular: Ratio) -> Length:
    return 0.25 * h if circular else 0.3 * h


@formula("(k·l_u/r)_lim", ref="ACI 318-19 §6.2.5.1")
def braced_limit(M1_over_M2: Ratio) -> Ratio:
    return least(34 + 12 * M1_over_M2, 40)


@formula("(k·l_u/r)_lim", ref="ACI 318-19 §6.2.5.1")
def sway_limit() -> Ratio:
    return 22


@formula("EI", ref="ACI 318-19 §6.6.4.4")
def EI_simple(Ec: Stress, Ig: Inertia, beta_d: Ratio) -> Stiffness:
    return 0.4 * Ec * Ig / (1 + beta_d)


@formula("EI", ref="ACI 318-19 §6.6.4.4")
def EI_with_steel(Ec: Stress, Ig: Inertia, Es: Stress, Ise: Inertia, beta_d: Ratio) -> Stiffness:
    return (0.2 * Ec * Ig + Es * Ise) / (1 + beta_d)


@formula("C_m", ref="ACI 318-19 §6.6.4.5")
def Cm(M1_over_M2: Ratio) -> Ratio:
    return 0.6 - 0.4 * M1_over_M2


@formula("φ", ref="ACI 318-19 §6.6.4.5")
def phi() -> Ratio:
    """On the critical load, whatever the ties."""
    return 0.75


@formula("δ", ref="ACI 318-19 §6.6.4.5")
def delta(Cm: Ratio, Pu: Force, phi: Ratio, Pc: Force) -> Ratio:
    """For Pu < φ·Pc only."""
    return greatest(Cm / (1 - Pu / (phi * Pc)), 1)


@formula("δ_s", ref="ACI 318-19 §6.6.4.6")
def delta_s(sum_Pu: Force, phi: Ratio, sum_Pc: Force) -> Ratio:
    """For ΣPu < φ·ΣPc only."""
    return 1 / (1 - sum_Pu / (phi * sum_Pc))


class Slenderness:  # TRANSITION
    def __getattr__(self, name: str) -> Any:
        return globals()[name]


class InchPoundSlenderness(Slenderness):  # TRANSITION
    def __getattr__(self, name: str) -> Any:
        from rcteach.codes.aci318_19.inch_pound import CHANGES

        return CHANGES.get("slenderness", {}).get(name) or globals()[name]
