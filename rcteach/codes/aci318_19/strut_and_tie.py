"""ACI 318-19: deep beams and strut-and-tie models, in normal-weight concrete.

The shared names are described in `rcteach.codes.eit.strut_and_tie`. Bearings are taken to be as wide as the member,
so that the confinement factor β_c is 1.
"""

from typing import Any

from rcteach.core.formula import formula, least, sqrt, tan
from rcteach.core.units import Angle, Area, Force, Length, Ratio, Stress

__all__ = [
    "PHI", "RHO_H_MIN", "RHO_V_MIN", "SPAN_OVER_WIDTH", "STRENGTHS", "As_min_corbel", "V_max", "V_max_corbel",
    "corbel_edge", "is_deep", "s_max", "sh_max",
]  # fmt: skip

PHI = 0.75
STRENGTHS = "aci"
RHO_V_MIN = RHO_H_MIN = 0.0025  # §9.9.3.1, and Table 23.5.1
S_CRACK_CONTROL = 300.0  # Table 23.5.1
SPAN_OVER_WIDTH = 50  # §9.2.3.1
LEAST_ANGLE = 25.0  # §23.2.7
BETA_N = {"ccc": 1.0, "cct": 0.8, "ctt": 0.6}
BETA_S = {"boundary": 1.0, "reinforced": 0.75, "plain": 0.4}


def is_deep(ln: Any, d: float, h: float, av: Any) -> Any:
    """§9.9.1.1."""
    return (ln <= 4 * h) | (av <= 2 * h)


@formula("s_max", units="si", ref="ACI 318-19 §9.9.4.3")
def s_max(d: Length) -> Length:
    return least(d / 5, 300)


sh_max = s_max


@formula("A_s,min", ref="ACI 318-19 §23.2.10")
def As_min_corbel(fc: Stress, fy: Stress, b: Length, d: Length) -> Area:
    return 0.04 * (fc / fy) * b * d


@formula("h_edge,min", ref="ACI 318-19 §16.5.2")
def corbel_edge(d: Length) -> Length:
    return 0.5 * d


@formula("V_n,max", units="si", ref="ACI 318-19 §16.5.2")
def V_max_corbel(fc: Stress, b: Length, d: Length) -> Force:
    return least(least(0.2 * fc, 3.3 + 0.08 * fc), 11) * b * d


@formula("f_ce", ref="ACI 318-19 §23.4.3")
def strut(beta_s: Ratio, fc: Stress) -> Stress:
    return 0.85 * beta_s * fc


@formula("f_ce", ref="ACI 318-19 §23.9.2")
def node(beta_n: Ratio, fc: Stress) -> Stress:
    return 0.85 * beta_n * fc


@formula("V_n,max", units="si", ref="ACI 318-19 §9.9.2.1")
def V_max(fc: Stress, b: Length, d: Length) -> Force:
    return 0.83 * sqrt(fc) * b * d


@formula("V_split", units="si", ref="ACI 318-19 §23.4.4", names={"lambda_s": "λ_s"})
def V_unsplit(theta: Angle, lambda_s: Ratio, fc: Stress, b: Length, d: Length) -> Force:
    """Up to this nominal shear a strut without web steel may keep β_s = 0.75."""
    return 0.42 * tan(theta) * lambda_s * sqrt(fc) * b * d


class StrutAndTie:  # TRANSITION
    def __getattr__(self, name: str) -> Any:
        return globals()[name]
