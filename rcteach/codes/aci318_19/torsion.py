"""ACI 318-19: torsion, with the constants of its SI edition and of its inch-pound edition."""

from rcteach.codes.aci318 import torsion
from rcteach.core.formula import formula, greatest, least, sqrt
from rcteach.core.units import INCH, Area, AreaPerLength, Force, Length, Moment, Ratio, Stress


@formula("T_cr", units="si", ref="ACI 318-19 §22.7.5.1")
def Tcr(fc: Stress, Acp: Area, pcp: Length) -> Moment:
    return 0.33 * least(sqrt(fc), 8.3) * Acp**2 / pcp


@formula("T_th", units="si", ref="ACI 318-19 §22.7.4.1")
def Tth(fc: Stress, Acp: Area, pcp: Length) -> Moment:
    return 0.083 * least(sqrt(fc), 8.3) * Acp**2 / pcp


@formula("v_max", units="si", ref="ACI 318-19 §22.7.7.1")
def v_max(phi: Ratio, Vc: Force, bw: Length, d: Length, fc: Stress) -> Stress:
    return phi * (Vc / (bw * d) + 0.66 * sqrt(fc))


@formula("(ΣA/s)_min", units="si", ref="ACI 318-19 §9.6.4.2")
def least_stirrups(fc: Stress, bw: Length, fyt: Stress) -> AreaPerLength:
    return greatest(0.062 * sqrt(fc), 0.35) * bw / fyt


@formula("A_l,min", units="si", ref="ACI 318-19 §9.6.4.3", names=torsion.SIGNS)
def Al_min(fc: Stress, Acp: Area, fy: Stress, At_s: AreaPerLength, bw: Length, fyt: Stress, ph: Length) -> Area:
    return greatest(0.42 * sqrt(fc) * Acp / fy - greatest(At_s, 0.175 * bw / fyt) * ph * fyt / fy, 0)


@formula("s_max", units="si", ref="ACI 318-19 §9.7.6.3.3", names={"sV": "s_max,V"})
def s_max(ph: Length, sV: Length) -> Length:
    return least(ph / 8, 300, sV)


@formula("T_cr", units="us", ref="ACI 318-19 §22.7.5.1")
def us_Tcr(fc: Stress, Acp: Area, pcp: Length) -> Moment:
    return 4 * least(sqrt(fc), 100) * Acp**2 / pcp


@formula("T_th", units="us", ref="ACI 318-19 §22.7.4.1")
def us_Tth(fc: Stress, Acp: Area, pcp: Length) -> Moment:
    return least(sqrt(fc), 100) * Acp**2 / pcp


@formula("v_max", units="us", ref="ACI 318-19 §22.7.7.1")
def us_v_max(phi: Ratio, Vc: Force, bw: Length, d: Length, fc: Stress) -> Stress:
    return phi * (Vc / (bw * d) + 8 * sqrt(fc))


@formula("(ΣA/s)_min", units="us", ref="ACI 318-19 §9.6.4.2")
def us_least_stirrups(fc: Stress, bw: Length, fyt: Stress) -> AreaPerLength:
    return greatest(0.75 * sqrt(fc), 50) * bw / fyt


@formula("A_l,min", units="us", ref="ACI 318-19 §9.6.4.3", names=torsion.SIGNS)
def us_Al_min(fc: Stress, Acp: Area, fy: Stress, At_s: AreaPerLength, bw: Length, fyt: Stress, ph: Length) -> Area:
    return greatest(5 * sqrt(fc) * Acp / fy - greatest(At_s, 25 * bw / fyt) * ph * fyt / fy, 0)


@formula("s_max", units="us", ref="ACI 318-19 §9.7.6.3.3", names={"sV": "s_max,V"})
def us_s_max(ph: Length, sV: Length) -> Length:
    return least(ph / 8, 12, sV)


class Torsion(torsion.Torsion):
    strength_clause = "ACI 318-19 §22.7.6.1"
    spacing_clause = s_max.ref
    bars_clause = "ACI 318-19 §9.7.5"
    compatibility_clause = "ACI 318-19 §22.7.3.2"
    flange_clause = "ACI 318-19 §9.2.4.4"
    wall_clause = "ACI 318-19 §9.7.6.3.4"
    Tcr = Tcr
    Tth = Tth
    v_max = v_max
    least_stirrups = least_stirrups
    Al_min = Al_min
    s_max = s_max


class InchPoundTorsion(Torsion):
    bars_apart = 12 * INCH
    Tcr = us_Tcr
    Tth = us_Tth
    v_max = us_v_max
    least_stirrups = us_least_stirrups
    Al_min = us_Al_min
    s_max = us_s_max
