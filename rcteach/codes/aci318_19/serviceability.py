"""ACI 318-19: deflection and crack control. Its tables of depths, limits and time factors are those of EIT."""

from typing import Any

from rcteach.codes.eit.serviceability import DEPTH_RATIOS, SPAN_RATIOS, xi
from rcteach.core.formula import formula, greatest, least
from rcteach.core.units import Inertia, Length, Moment, Ratio, Stress

__all__ = ["DEPTH_RATIOS", "LIMITS_Z", "REF", "SPAN_RATIOS", "Ie", "crack_limit", "h_min", "long_term", "xi"]

REF = "ACI 318-19 §24.2"
LIMITS_Z = False


@formula("I_e", ref="ACI 318-19 Table 24.2.3.5")
def Ie(Ma: Moment, Mcr: Moment, Ig: Inertia, Icr: Inertia) -> Inertia:
    return Ig if Ma <= 2 * Mcr / 3 or Icr >= Ig else Icr / (1 - (2 * Mcr / (3 * Ma)) ** 2 * (1 - Icr / Ig))


@formula("h_min", units="si", ref="ACI 318-19 Table 9.3.1.1")
def h_min(L: Length, N: Ratio, fy: Stress) -> Length:
    """N is from DEPTH_RATIOS."""
    return (L / N) * (0.4 + fy / 700)


@formula("λ", ref="ACI 318-19 §24.2.4.1")
def long_term(xi: Ratio, rho_top: Ratio) -> Ratio:
    return xi / (1 + 50 * rho_top)


@formula("s_max", units="si", ref="ACI 318-19 §24.3.2")
def crack_limit(fs: Stress, cc: Length) -> Length:
    """cc is the clear cover to the bars. Under a very thick cover no spacing will do."""
    return greatest(least(380 * (280 / fs) - 2.5 * cc, 300 * (280 / fs)), 0)


class Serviceability:  # TRANSITION
    def __getattr__(self, name: str) -> Any:
        return globals()[name]


class InchPoundServiceability(Serviceability):  # TRANSITION
    def __getattr__(self, name: str) -> Any:
        from rcteach.codes.aci318_19.inch_pound import CHANGES

        return CHANGES.get("serviceability", {}).get(name) or globals()[name]
