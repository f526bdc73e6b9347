"""Eurocode 2 §6.2 and §9.2.2. The struts lie at θ to the axis, and the stirrups at β, which the code calls α."""

from rcteach.core.formula import atan, cot, formula, greatest, least, sin, sqrt
from rcteach.core.units import Angle, Area, AreaPerLength, Force, Length, Ratio, Stress

ALONE, TRUSS, DETAILS = "EN 1992-1-1 §6.2.2", "EN 1992-1-1 §6.2.3", "EN 1992-1-1 §9.2.2"
_SIGNS = {
    "cot_theta": "cot θ",
    "Vface": "V_Ed,face",
    "VRdc": "V_Rd,c",
    "VRds": "V_Rd,s",
    "VRdmax": "V_Rd,max",
    "axial": "(N_Ed/A_c)",
}


@formula("k", units="si", ref=ALONE)
def size_factor(d: Length) -> Ratio:
    return least(1 + sqrt(200 / d), 2)


@formula("v_min", units="si", ref=ALONE)
def v_min(k: Ratio, fck: Stress) -> Stress:
    return 0.035 * k**1.5 * sqrt(fck)


@formula("v_Rd,c", units="si", ref=ALONE)
def vRd_c(k: Ratio, rho_l: Ratio, fck: Stress, v_min: Stress) -> Stress:
    return greatest(0.12 * k * (100 * least(rho_l, 0.02) * fck) ** (1 / 3), v_min)


@formula("σ_cp", ref=ALONE, names=_SIGNS)
def sigma_cp(axial: Stress, fcd: Stress) -> Stress:
    return least(axial, 0.2 * fcd)


@formula("V_Rd,c", ref=ALONE, names={"v": "v_Rd,c"})
def VRd_c(v: Stress, bw: Length, d: Length) -> Force:
    return v * bw * d


@formula("V_Rd,c", ref=ALONE, names={"v": "v_Rd,c"})
def VRd_c_axial(v: Stress, sigma_cp: Stress, bw: Length, d: Length) -> Force:
    return greatest(v + 0.15 * sigma_cp, 0) * bw * d


@formula("z", ref=TRUSS)
def lever_arm(d: Length) -> Length:
    return 0.9 * d


@formula("ν", units="si", ref=ALONE)
def nu(fck: Stress) -> Ratio:
    return 0.6 * (1 - fck / 250)


@formula("F_w", ref=TRUSS)
def web_force(bw: Length, z: Length, nu: Ratio, fcd: Stress) -> Force:
    return bw * z * nu * fcd


@formula("V_Rd,max", ref=TRUSS, names=_SIGNS)
def VRd_max(Fw: Force, cot_theta: Ratio, beta: Angle) -> Force:
    return Fw / (cot_theta + 1 / cot_theta) if beta == 90 else Fw * (cot_theta + cot(beta)) / (1 + cot_theta**2)


@formula("cot θ", ref=TRUSS, names=_SIGNS)
def crushing_slope(Fw: Force, Vface: Force, beta: Angle) -> Ratio:
    """The flatter root of V_Rd,max = V."""
    return (
        (Fw + sqrt(greatest(Fw**2 - 4 * Vface**2, 0))) / (2 * Vface)
        if beta == 90
        else (Fw + sqrt(Fw**2 - 4 * Vface * (Vface - Fw * cot(beta)))) / (2 * Vface)
    )


@formula("cot θ", ref=TRUSS)
def strongest_slope(bw: Length, s: Length, nu: Ratio, fcd: Stress, Asw: Area, fywd: Stress, beta: Angle) -> Ratio:
    """Where the stirrups yield as the struts crush, within the code's range."""
    return (
        least(sqrt(greatest(bw * s * nu * fcd / (Asw * fywd) - 1, 1)), 2.5)
        if beta == 90
        else least(sqrt(greatest(bw * s * nu * fcd / (Asw * fywd * sin(beta)) - 1, 1)), 2.5)
    )


@formula("θ", names=_SIGNS)
def angle(cot_theta: Ratio) -> Angle:
    return atan(1 / cot_theta)


@formula("V_Rd,s", ref=TRUSS, names=_SIGNS)
def VRd_s(Asw: Area, s: Length, z: Length, fywd: Stress, cot_theta: Ratio, beta: Angle) -> Force:
    return Asw * z * fywd * cot_theta / s if beta == 90 else Asw * z * fywd * (cot_theta + cot(beta)) * sin(beta) / s


@formula("s", ref=TRUSS, names=_SIGNS)
def spacing(Asw: Area, z: Length, fywd: Stress, cot_theta: Ratio, beta: Angle, VEd: Force) -> Length:
    return (
        Asw * z * fywd * cot_theta / VEd if beta == 90 else Asw * z * fywd * (cot_theta + cot(beta)) * sin(beta) / VEd
    )


@formula("(A_sw/s)_code", ref=TRUSS, names=_SIGNS)
def steel_needed(VEd: Force, z: Length, fywd: Stress, cot_theta: Ratio) -> AreaPerLength:
    return VEd / (z * fywd * cot_theta)


@formula("V_Rd", ref="EN 1992-1-1 §6.2.1", names=_SIGNS)
def VRd(VRds: Force, VRdmax: Force, VRdc: Force) -> Force:
    return greatest(least(VRds, VRdmax), VRdc)


@formula("(A_sw/s)_min", units="si", ref=DETAILS)
def least_steel(fck: Stress, bw: Length, fyk: Stress, beta: Angle) -> AreaPerLength:
    return 0.08 * sqrt(fck) * bw / fyk if beta == 90 else 0.08 * sqrt(fck) * bw * sin(beta) / fyk


@formula("s_max", ref=DETAILS)
def s_max(d: Length, beta: Angle) -> Length:
    return 0.75 * d if beta == 90 else 0.75 * d * (1 + cot(beta))


@formula("s_w,max", units="si", ref=DETAILS)
def s_across(d: Length) -> Length:
    return least(0.75 * d, 600)
