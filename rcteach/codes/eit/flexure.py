"""EIT: beams in bending."""

from rcteach.core.formula import formula, greatest, least, sqrt
from rcteach.core.units import Area, Length, Ratio, Stress

__all__ = ["LIMITS_STRAIN", "PHI", "As_min_flange_in_tension", "beta1", "phi", "rho_b", "rho_max", "rho_min"]

REF = "EIT 1008-38"
PHI = 0.90
LIMITS_STRAIN = False  # the steel is limited by its ratio, not by its strain


@formula("β_1", units="kgf", ref=REF)
def beta1(fc: Stress) -> Ratio:
    return 0.85 if fc <= 280 else greatest(0.85 - 0.05 * (fc - 280) / 70, 0.65)


@formula("φ", ref=REF)
def phi() -> Ratio:
    return 0.90


@formula("ρ_b", units="kgf", ref=REF)
def rho_b(beta1: Ratio, fc: Stress, fy: Stress) -> Ratio:
    return 0.85 * beta1 * (fc / fy) * (6_120 / (6_120 + fy))


@formula("ρ_max", ref=REF)
def rho_max(rho_b: Ratio) -> Ratio:
    return 0.75 * rho_b


@formula("ρ_max", ref=REF, names={"fs_top": "f′_s,b"})
def rho_max_double(rho_b: Ratio, rho_top: Ratio, fs_top: Stress, fy: Stress) -> Ratio:
    """With compression steel, whose share of the tension steel is not cut to three quarters."""
    return 0.75 * rho_b + rho_top * fs_top / fy


@formula("ρ_min", units="kgf", ref=REF)
def rho_min(fc: Stress, fy: Stress) -> Ratio:
    return greatest(0.8 * sqrt(fc), 14) / fy


@formula("A_s,min", units="kgf", ref=REF)
def As_min_flange_in_tension(fc: Stress, fy: Stress, bw: Length, bf: Length, d: Length, rho_min: Ratio) -> Area:
    return least(1.6 * sqrt(fc) * bw * d / fy, rho_min * bf * d)
