"""ACI 318-19: the materials, in service and at failure, for concrete of normal weight."""

from dataclasses import replace

from rcteach.codes.aci318 import safety
from rcteach.codes.strengths import Range
from rcteach.core.formula import formula, greatest, sqrt
from rcteach.core.units import PSI, Ratio, Stress

Es = 200_000.0
Es_inch_pound = 29e6 * PSI


@formula("E_c", units="si", ref="ACI 318-19 §19.2.2.1")
def Ec(fc: Stress) -> Stress:
    return 4_700 * sqrt(fc)


@formula("f_r", units="si", ref="ACI 318-19 §19.2.3.1")
def fr(fc: Stress) -> Stress:
    return 0.62 * sqrt(fc)


@formula("β_1", units="si", ref="ACI 318-19 §22.2.2.4.3")
def beta1(fc: Stress) -> Ratio:
    return 0.85 if fc <= 28 else 0.85 - 0.05 * (fc - 28) / 7 if fc < 55 else 0.65


class Materials:
    Es = Es
    Ec = Ec
    fr = fr


class Safety(safety.Safety):
    Es = Es
    beta1 = beta1
    concrete = Range(name="fc", symbol="f′_c", least=17.0, clause="ACI 318-19 §19.2.1.1")
    steel = Range(name="fy", symbol="f_y", most=690.0, clause="ACI 318-19 §20.2.2.4")


@formula("E_c", units="us", ref=Ec.ref)
def Ec_inch_pound(fc: Stress) -> Stress:
    return 57_000 * sqrt(fc)


@formula("f_r", units="us", ref=fr.ref)
def fr_inch_pound(fc: Stress) -> Stress:
    return 7.5 * sqrt(fc)


@formula("β_1", units="us", ref=beta1.ref)
def beta1_inch_pound(fc: Stress) -> Ratio:
    return 0.85 if fc <= 4_000 else greatest(0.85 - 0.05 * (fc - 4_000) / 1_000, 0.65)


class InchPoundMaterials(Materials):
    Es = Es_inch_pound
    Ec = Ec_inch_pound
    fr = fr_inch_pound


class InchPoundSafety(Safety):
    Es = Es_inch_pound
    beta1 = beta1_inch_pound
    concrete = replace(Safety.concrete, least=2_500 * PSI)
    steel = replace(Safety.steel, most=100_000 * PSI)
