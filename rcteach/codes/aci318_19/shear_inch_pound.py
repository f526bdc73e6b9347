"""ACI 318-19, inch-pound edition: the formulas for shear whose constants are not conversions of the SI edition's."""

from rcteach.core.formula import formula, greatest, least, sqrt
from rcteach.core.units import AreaPerLength, Force, Length, Ratio, Stress


@formula("f_yt", units="us")
def fyt(fy: Stress) -> Stress:
    return least(fy, 60_000)


@formula("V_c", units="us")
def Vc(fc: Stress, b: Length, d: Length) -> Force:
    return 2 * sqrt(fc) * b * d


@formula("V_c", units="us")
def Vc_detailed(fc: Stress, b: Length, d: Length, rho: Ratio) -> Force:
    return least(greatest(2, 8 * rho ** (1 / 3)), 5) * sqrt(fc) * b * d


@formula("λ_s", units="us")
def lambda_s(d: Length) -> Ratio:
    return least(sqrt(2 / (1 + d / 10)), 1)


@formula("V_c", units="us", names={"lambda_s": "λ_s"})
def Vc_no_stirrups(fc: Stress, b: Length, d: Length, rho: Ratio, lambda_s: Ratio) -> Force:
    return least(8 * lambda_s * rho ** (1 / 3), 5) * least(sqrt(fc), 100) * b * d


@formula("V_u,0", units="us")
def V_no_stirrups(phi: Ratio, fc: Stress, b: Length, d: Length, Vc: Force) -> Force:
    return phi * least(sqrt(fc) * b * d, Vc)


@formula("V_s,max", units="us")
def Vs_max(fc: Stress, b: Length, d: Length) -> Force:
    return 8 * sqrt(fc) * b * d


@formula("V_s,close", units="us")
def Vs_close(fc: Stress, b: Length, d: Length) -> Force:
    return 4 * sqrt(fc) * b * d


@formula("(A_v/s)_min", units="us")
def Av_over_s_min(fc: Stress, b: Length, fyt: Stress) -> AreaPerLength:
    return greatest(0.75 * sqrt(fc), 50) * b / fyt


@formula("s_max", units="us")
def s_max(d: Length, Vs: Force, Vs_close: Force) -> Length:
    return least(d / 2, 24) if Vs <= Vs_close else least(d / 4, 12)


@formula("s_w,max", units="us")
def s_across(d: Length, Vs: Force, Vs_close: Force) -> Length:
    return least(d, 24) if Vs <= Vs_close else least(d / 2, 12)
