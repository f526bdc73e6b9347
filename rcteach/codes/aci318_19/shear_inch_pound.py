"""ACI 318-19, inch-pound edition: the formulas for shear and deep beams whose constants are its own."""

from rcteach.core.formula import formula, greatest, least, sqrt, tan
from rcteach.core.units import Angle, AreaPerLength, Force, Length, Ratio, Stress


@formula("f_yt", units="us", ref="ACI 318-19 Table 20.2.2.4(a)")
def fyt(fy: Stress) -> Stress:
    return least(fy, 60_000)


@formula("V_c", units="us", ref="ACI 318-19 Table 22.5.5.1(a)")
def Vc(fc: Stress, b: Length, d: Length) -> Force:
    return 2 * sqrt(fc) * b * d


@formula("V_c", units="us", ref="ACI 318-19 Table 22.5.5.1(a), (b)")
def Vc_detailed(fc: Stress, b: Length, d: Length, rho: Ratio) -> Force:
    return least(greatest(2, 8 * rho ** (1 / 3)), 5) * sqrt(fc) * b * d


@formula("λ_s", units="us", ref="ACI 318-19 §22.5.5.1.3")
def lambda_s(d: Length) -> Ratio:
    return least(sqrt(2 / (1 + d / 10)), 1)


@formula("V_c", units="us", ref="ACI 318-19 Table 22.5.5.1(c), §22.5.3", names={"lambda_s": "λ_s"})
def Vc_no_stirrups(fc: Stress, b: Length, d: Length, rho: Ratio, lambda_s: Ratio) -> Force:
    return least(8 * lambda_s * rho ** (1 / 3), 5) * least(sqrt(fc), 100) * b * d


@formula("V_u,0", units="us", ref="ACI 318-19 §9.6.3.1")
def V_no_stirrups(phi: Ratio, fc: Stress, b: Length, d: Length, Vc: Force) -> Force:
    return phi * least(sqrt(fc) * b * d, Vc)


@formula("V_s,max", units="us", ref="ACI 318-19 §22.5.1.2")
def Vs_max(fc: Stress, b: Length, d: Length) -> Force:
    return 8 * sqrt(fc) * b * d


@formula("V_s,close", units="us", ref="ACI 318-19 Table 9.7.6.2.2")
def Vs_close(fc: Stress, b: Length, d: Length) -> Force:
    return 4 * sqrt(fc) * b * d


@formula("(A_v/s)_min", units="us", ref="ACI 318-19 Table 9.6.3.4")
def Av_over_s_min(fc: Stress, b: Length, fyt: Stress) -> AreaPerLength:
    return greatest(0.75 * sqrt(fc), 50) * b / fyt


@formula("s_max", units="us", ref="ACI 318-19 Table 9.7.6.2.2")
def s_max(d: Length, Vs: Force, Vs_close: Force) -> Length:
    return least(d / 2, 24) if Vs <= Vs_close else least(d / 4, 12)


@formula("s_w,max", units="us", ref="ACI 318-19 Table 9.7.6.2.2")
def s_across(d: Length, Vs: Force, Vs_close: Force) -> Length:
    return least(d, 24) if Vs <= Vs_close else least(d / 2, 12)


@formula("V_c", units="us", ref="ACI 318-19 §22.5.5.1", names={"Vc": "V_c,0", "axial": "(N_u/A_g)"})
def Vc_axial(Vc: Force, axial: Stress, fc: Stress, b: Length, d: Length) -> Force:
    return greatest(least(Vc + least(axial / 6, 0.05 * fc) * b * d, 5 * sqrt(fc) * b * d), 0)


@formula("s_max", units="us", ref="ACI 318-19 §9.9.4.3")
def s_max_deep(d: Length) -> Length:
    return least(d / 5, 12)


@formula("V_n,max", units="us", ref="ACI 318-19 §9.9.2.1")
def V_max_deep(fc: Stress, b: Length, d: Length) -> Force:
    return 10 * sqrt(fc) * b * d


@formula("V_n,max", units="us", ref="ACI 318-19 §16.5.2")
def V_max_corbel(fc: Stress, b: Length, d: Length) -> Force:
    return least(least(0.2 * fc, 480 + 0.08 * fc), 1_600) * b * d


@formula("V_split", units="us", ref="ACI 318-19 §23.4.4", names={"lambda_s": "λ_s"})
def V_unsplit(theta: Angle, lambda_s: Ratio, fc: Stress, b: Length, d: Length) -> Force:
    return 5 * tan(theta) * lambda_s * sqrt(fc) * b * d
