"""EIT: the materials, in service and at failure."""

from rcteach.codes.aci318 import safety
from rcteach.codes.strengths import Range
from rcteach.core.formula import formula, greatest, sqrt
from rcteach.core.units import KSC, Ratio, Stress

REF = "EIT 1008-38"
Es = 2.04e6 * KSC


@formula("E_c", units="kgf", ref=REF)
def Ec(fc: Stress) -> Stress:
    return 15_100 * sqrt(fc)


@formula("f_r", units="kgf", ref=REF)
def fr(fc: Stress) -> Stress:
    return 2.0 * sqrt(fc)


@formula("β_1", units="kgf", ref=REF)
def beta1(fc: Stress) -> Ratio:
    return 0.85 if fc <= 280 else greatest(0.85 - 0.05 * (fc - 280) / 70, 0.65)


class Materials:
    Es = Es
    Ec = Ec
    fr = fr


class Safety(safety.Safety):
    Es = Es
    beta1 = beta1
    concrete = Range(name="fc", symbol="f′_c")
    steel = Range(name="fy", symbol="f_y", most=5_600 * KSC)
