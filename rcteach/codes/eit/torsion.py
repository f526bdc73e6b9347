"""Torsion as Thai textbooks teach it: ACI 318-95 in kgf and cm. EIT 1008-38 has an older model, which is not here."""

from rcteach.codes.aci318 import torsion
from rcteach.core.formula import formula, greatest, least, sqrt
from rcteach.core.text import Msg, _
from rcteach.core.units import Area, AreaPerLength, Force, Length, Moment, Ratio, Stress

REF = "ACI 318-95"


@formula("T_cr", units="kgf", ref=REF)
def Tcr(fc: Stress, Acp: Area, pcp: Length) -> Moment:
    return 1.1 * sqrt(least(fc, 700)) * Acp**2 / pcp


@formula("T_th", units="kgf", ref=REF)
def Tth(fc: Stress, Acp: Area, pcp: Length) -> Moment:
    return 0.275 * sqrt(least(fc, 700)) * Acp**2 / pcp


@formula("v_max", units="kgf", ref=REF)
def v_max(phi: Ratio, Vc: Force, bw: Length, d: Length, fc: Stress) -> Stress:
    return phi * (Vc / (bw * d) + 2.1 * sqrt(least(fc, 700)))


@formula("(ΣA/s)_min", units="kgf", ref=REF)
def least_stirrups(bw: Length, fyt: Stress) -> AreaPerLength:
    return 3.5 * bw / fyt


@formula("A_l,min", units="kgf", ref=REF, names=torsion.SIGNS)
def Al_min(fc: Stress, Acp: Area, fy: Stress, At_s: AreaPerLength, bw: Length, fyt: Stress, ph: Length) -> Area:
    return greatest(1.3 * sqrt(fc) * Acp / fy - greatest(At_s, 1.75 * bw / fyt) * ph * fyt / fy, 0)


@formula("s_max", units="kgf", ref=REF, names={"sV": "s_max,V"})
def s_max(ph: Length, sV: Length) -> Length:
    return least(ph / 8, 30, sV)


class Torsion(torsion.Torsion):
    caution: Msg | None = _(
        "These rules for torsion are ACI 318-95's, as Thai textbooks teach them. They are not EIT's text."
    )
    strength_clause = spacing_clause = bars_clause = compatibility_clause = flange_clause = wall_clause = REF
    Tcr = Tcr
    Tth = Tth
    v_max = v_max
    least_stirrups = least_stirrups
    Al_min = Al_min
    s_max = s_max
