"""Thailand's working-stress rules. They stand apart from the editions, and hold whichever of those is chosen."""

from __future__ import annotations

from typing import Literal

from rcteach.core.formula import formula, least, sqrt
from rcteach.core.text import _
from rcteach.core.units import KSC, Area, Force, Length, Ratio, Stress

REF = "EIT 1007-34"
CAVEAT = _(
    "The working-stress rules are Thailand's (EIT 1007-34), whichever code is chosen. They were gathered at second "
    "hand."
)

Rules = Literal["stated", "not-stated", "no-6"]

LEAST_N = 6
HIGH_YIELD = 3900 * KSC  # SD40, even as 390 MPa
HIGH_YIELD_STRESS = 1700 * KSC
COLUMN_STEEL = (0.01, 0.08)
SPIRAL_BARS = 6
LEAST_COLUMN_BAR = 12.0
WIDEST_STIRRUPS = 600.0  # in any depth of beam, and half of that in heavy shear


@formula("f_c", ref=REF)
def concrete_stress(fc: Stress) -> Stress:
    return 0.45 * fc


@formula("f_c", units="kgf", ref=REF)
def capped_concrete_stress(fc: Stress) -> Stress:
    return least(0.45 * fc, 65)


@formula("f_c", units="kgf")
def old_concrete_stress(fc: Stress) -> Stress:
    return least(0.375 * fc, 65)


CONCRETE_STRESS = {"stated": concrete_stress, "not-stated": capped_concrete_stress, "no-6": old_concrete_stress}


@formula("f_s", units="kgf", ref=REF)
def steel_stress(fy: Stress) -> Stress:
    return least(0.5 * fy, 1500)


@formula("E_s/E_c", units="kgf", ref=REF)
def modular_ratio(fc: Stress) -> Ratio:
    return 2_040_000 / (15_100 * sqrt(fc))


@formula("f′_s", ref=REF, names={"d_top": "d′"})
def top_stress(fs: Stress, k: Ratio, d_top: Length, d: Length) -> Stress:
    return least(2 * fs * (k - d_top / d) / (1 - k), fs)


@formula("A_s,min", units="kgf", ref=REF)
def least_steel(b: Length, d: Length, fy: Stress) -> Area:
    return 14 * b * d / fy


@formula("V_c", units="kgf", ref=REF)
def concrete_shear(fc: Stress, b: Length, d: Length) -> Force:
    return 0.29 * sqrt(fc) * b * d


@formula("V_max", units="kgf", ref=REF)
def greatest_shear(fc: Stress, b: Length, d: Length) -> Force:
    return 1.32 * sqrt(fc) * b * d


@formula("V", units="kgf", ref=REF)
def heavy_shear(fc: Stress, b: Length, d: Length) -> Force:
    return 0.795 * sqrt(fc) * b * d


@formula("s_max", ref=REF)
def widest_spacing(d: Length, Av: Area, b: Length) -> Length:
    return least(d / 2, Av / (0.0015 * b))


@formula("s_max", ref=REF)
def widest_in_heavy_shear(d: Length, Av: Area, b: Length) -> Length:
    return least(d / 4, Av / (0.0015 * b))


@formula("f_s", units="kgf", ref=REF)
def column_steel_stress(fy: Stress) -> Stress:
    return least(0.4 * fy, 2100)


@formula("P_a", ref=REF)
def spiral_load(Ag: Area, fc: Stress, fs: Stress, rho_g: Ratio) -> Force:
    return Ag * (0.25 * fc + fs * rho_g)


@formula("P_a", ref=REF)
def tied_load(Ag: Area, fc: Stress, fs: Stress, rho_g: Ratio) -> Force:
    return 0.85 * Ag * (0.25 * fc + fs * rho_g)
