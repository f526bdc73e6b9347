"""ACI 318-19: the stiffness and cracking of the materials, for concrete of normal weight."""

from rcteach.core.formula import formula, sqrt
from rcteach.core.units import Stress

__all__ = ["EPS_U", "FC_MIN", "FY_MAX", "Ec", "Es", "fr"]

Es = 200_000.0
EPS_U = 0.003
FC_MIN = 17.0  # §19.2.1.1
FY_MAX = 690.0  # §20.2.2.4


@formula("E_c", units="si", ref="ACI 318-19 §19.2.2.1")
def Ec(fc: Stress) -> Stress:
    return 4_700 * sqrt(fc)


@formula("f_r", units="si", ref="ACI 318-19 §19.2.3.1")
def fr(fc: Stress) -> Stress:
    return 0.62 * sqrt(fc)
