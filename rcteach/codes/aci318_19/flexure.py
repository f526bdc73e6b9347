"""ACI 318-19: beams in bending."""

from rcteach.core.formula import formula, greatest, least, sqrt
from rcteach.core.units import Area, Length, Ratio, Stress

__all__ = ["LIMITS_STRAIN", "PHI", "As_min_flange_in_tension", "beta1", "phi", "rho_b", "rho_max", "rho_min"]

PHI = 0.90  # of a tension-controlled section
LIMITS_STRAIN = True  # a beam must be tension-controlled


@formula("β_1", units="si", ref="ACI 318-19 §22.2.2.4.3")
def beta1(fc: Stress) -> Ratio:
    return 0.85 if fc <= 28 else 0.85 - 0.05 * (fc - 28) / 7 if fc < 55 else 0.65


@formula("φ", ref="ACI 318-19 §21.2.2")
def phi(eps_t: Ratio, eps_ty: Ratio) -> Ratio:
    return 0.65 if eps_t <= eps_ty else 0.65 + 0.25 * (eps_t - eps_ty) / 0.003 if eps_t < eps_ty + 0.003 else 0.90


@formula("ρ_b", units="si", ref="ACI 318-19 §22.2")
def rho_b(beta1: Ratio, fc: Stress, fy: Stress) -> Ratio:
    return 0.85 * beta1 * (fc / fy) * (600 / (600 + fy))


@formula("ρ_max", ref="ACI 318-19 §9.3.3.1")
def rho_max(beta1: Ratio, fc: Stress, fy: Stress, eps_ty: Ratio) -> Ratio:
    """The most steel, in one layer, that leaves a rectangular beam tension-controlled."""
    return 0.85 * beta1 * (fc / fy) * (0.003 / (0.006 + eps_ty))


@formula("c_max", ref="ACI 318-19 §9.3.3.1")
def c_max(dt: Length, eps_ty: Ratio) -> Length:
    """The deepest neutral axis of a tension-controlled section."""
    return 0.003 * dt / (0.006 + eps_ty)


@formula("ρ_min", units="si", ref="ACI 318-19 §9.6.1.2")
def rho_min(fc: Stress, fy: Stress) -> Ratio:
    return greatest(0.25 * sqrt(fc), 1.4) / least(fy, 550)


@formula("A_s,min", ref="ACI 318-19 §9.6.1.2")
def As_min_flange_in_tension(bw: Length, bf: Length, d: Length, rho_min: Ratio) -> Area:
    return rho_min * least(bf, 2 * bw) * d
