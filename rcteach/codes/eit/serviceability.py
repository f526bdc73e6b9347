"""EIT: deflection and crack control."""

from typing import Any

import numpy as np

from rcteach.core.formula import formula
from rcteach.core.units import ForcePerWidth, Inertia, Length, Moment, Ratio, Stress

__all__ = ["DEPTH_RATIOS", "LIMITS_Z", "REF", "SPAN_RATIOS", "Ie", "crack_limit", "h_min", "long_term", "xi"]

REF = "EIT 1008-38"
LIMITS_Z = True  # cracks are controlled by z, not by the spacing of the bars
DEPTH_RATIOS = {"simple": 16.0, "one-end": 18.5, "both-ends": 21.0, "cantilever": 8.0}
SPAN_RATIOS = {"roof": 180, "floor": 360, "fragile": 480, "sturdy": 240}  # the span over the greatest deflection


@formula("I_e", ref="Branson; EIT 1008-38")
def Ie(Ma: Moment, Mcr: Moment, Ig: Inertia, Icr: Inertia) -> Inertia:
    return Ig if Ma <= Mcr or Icr >= Ig else (Mcr / Ma) ** 3 * Ig + (1 - (Mcr / Ma) ** 3) * Icr


@formula("h_min", units="kgf", ref=REF)
def h_min(L: Length, N: Ratio, fy: Stress) -> Length:
    """N is from DEPTH_RATIOS."""
    return (L / N) * (0.4 + fy / 7_000)


def xi(months: Ratio) -> Ratio:
    """The time factor: straight between the code's values, from nothing at loading."""
    return np.interp(months, [0, 3, 6, 12, 60], [0, 1.0, 1.2, 1.4, 2.0])


@formula("λ", ref=REF)
def long_term(xi: Ratio, rho_top: Ratio) -> Ratio:
    return xi / (1 + 50 * rho_top)


@formula("z_max", units="kgf", ref=REF)
def crack_limit(outdoors: Ratio) -> ForcePerWidth:
    return 26_000 if outdoors else 31_300


class Serviceability:  # TRANSITION
    def __getattr__(self, name: str) -> Any:
        return globals()[name]
