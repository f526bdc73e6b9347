"""ACI 318-19: one-way shear in beams of normal-weight concrete with no axial load.

The names are described in `rcteach.codes.eit.shear`. With minimum stirrups the code allows either expression (a) or
(b) of Table 22.5.5.1: `Vc` is (a), and `Vc_detailed` is the greater of the two.
"""

from typing import Any

from rcteach.core.formula import cos, formula, greatest, least, sin, sqrt
from rcteach.core.units import Angle, Area, AreaPerLength, Force, Length, Ratio, Stress

__all__ = [
    "LIMITS_LEGS", "PHI", "SHALLOW", "SIZE_EFFECT", "Av_over_s_min", "V_no_stirrups", "Vc", "Vc_detailed",
    "Vc_no_stirrups", "Vs", "Vs_close", "Vs_inclined", "Vs_max", "fyt", "lambda_s", "s_across", "s_max",
]  # fmt: skip

PHI = 0.75
SIZE_EFFECT = True
LIMITS_LEGS = True
SHALLOW = 250.0  # Table 9.6.3.1


@formula("f_yt", units="si", ref="ACI 318-19 Table 20.2.2.4(a)")
def fyt(fy: Stress) -> Stress:
    return least(fy, 420)


@formula("V_c", units="si", ref="ACI 318-19 Table 22.5.5.1(a)")
def Vc(fc: Stress, b: Length, d: Length) -> Force:
    return 0.17 * sqrt(fc) * b * d


@formula("V_c", units="si", ref="ACI 318-19 Table 22.5.5.1(a), (b)")
def Vc_detailed(fc: Stress, b: Length, d: Length, rho: Ratio) -> Force:
    return least(greatest(0.17, 0.66 * rho ** (1 / 3)), 0.42) * sqrt(fc) * b * d


@formula("λ_s", units="si", ref="ACI 318-19 §22.5.5.1.3")
def lambda_s(d: Length) -> Ratio:
    return least(sqrt(2 / (1 + 0.004 * d)), 1)


@formula("V_c", units="si", ref="ACI 318-19 Table 22.5.5.1(c), §22.5.3", names={"lambda_s": "λ_s"})
def Vc_no_stirrups(fc: Stress, b: Length, d: Length, rho: Ratio, lambda_s: Ratio) -> Force:
    return least(0.66 * lambda_s * rho ** (1 / 3), 0.42) * least(sqrt(fc), 8.3) * b * d


@formula("V_u,0", units="si", ref="ACI 318-19 §9.6.3.1")
def V_no_stirrups(phi: Ratio, fc: Stress, b: Length, d: Length, Vc: Force) -> Force:
    """In a deep or lightly reinforced beam the strength without stirrups may be less than the clause's threshold."""
    return phi * least(0.083 * sqrt(fc) * b * d, Vc)


@formula("V_s", ref="ACI 318-19 §22.5.8.5.3")
def Vs(Av: Area, fyt: Stress, d: Length, s: Length) -> Force:
    return Av * fyt * d / s


@formula("V_s", ref="ACI 318-19 §22.5.8.5")
def Vs_inclined(Av: Area, fyt: Stress, d: Length, s: Length, beta: Angle) -> Force:
    return Av * fyt * (sin(beta) + cos(beta)) * d / s


@formula("V_s,max", units="si", ref="ACI 318-19 §22.5.1.2")
def Vs_max(fc: Stress, b: Length, d: Length) -> Force:
    return 0.66 * sqrt(fc) * b * d


@formula("V_s,close", units="si", ref="ACI 318-19 Table 9.7.6.2.2")
def Vs_close(fc: Stress, b: Length, d: Length) -> Force:
    return 0.33 * sqrt(fc) * b * d


@formula("(A_v/s)_min", units="si", ref="ACI 318-19 Table 9.6.3.4")
def Av_over_s_min(fc: Stress, b: Length, fyt: Stress) -> AreaPerLength:
    return greatest(0.062 * sqrt(fc), 0.35) * b / fyt


@formula("s_max", units="si", ref="ACI 318-19 Table 9.7.6.2.2")
def s_max(d: Length, Vs: Force, Vs_close: Force) -> Length:
    return least(d / 2, 600) if Vs <= Vs_close else least(d / 4, 300)


@formula("s_w,max", units="si", ref="ACI 318-19 Table 9.7.6.2.2")
def s_across(d: Length, Vs: Force, Vs_close: Force) -> Length:
    return least(d, 600) if Vs <= Vs_close else least(d / 2, 300)


class Shear:  # TRANSITION
    def __getattr__(self, name: str) -> Any:
        return globals()[name]


class InchPoundShear(Shear):  # TRANSITION
    def __getattr__(self, name: str) -> Any:
        from rcteach.codes.aci318_19.inch_pound import CHANGES

        return CHANGES.get("shear", {}).get(name) or globals()[name]
