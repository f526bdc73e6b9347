"""EIT: the stiffness and cracking of the materials."""

from rcteach.core.formula import formula, sqrt
from rcteach.core.units import KSC, Stress

__all__ = ["EPS_U", "FC_MIN", "FY_MAX", "Ec", "Es", "fr"]

Es = 2.04e6 * KSC
EPS_U = 0.003
FC_MIN = 0.0  # none is set
FY_MAX = 5_600 * KSC


@formula("E_c", units="kgf", ref="EIT 1008-38")
def Ec(fc: Stress) -> Stress:
    return 15_100 * sqrt(fc)


@formula("f_r", units="kgf", ref="EIT 1008-38")
def fr(fc: Stress) -> Stress:
    return 2.0 * sqrt(fc)
