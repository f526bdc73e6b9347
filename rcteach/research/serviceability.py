"""Models of long-term deflection and of cracking, each with its authors. Lengths are in mm and stresses in MPa."""

from __future__ import annotations

import numpy as np

from rcteach.core.formula import formula, greatest, least, sqrt
from rcteach.core.text import sym
from rcteach.core.units import CM, KSC, Area, Curvature, Fine, ForcePerWidth, Length, Ratio, Stress
from rcteach.research.materials import strengths
from rcteach.research.model import Model

GERGELY, MC90 = "Gergely and Lutz", "CEB-FIP MC90"


@formula("μ", units="kgf", ref="Nilson")
def nilson_factor(fc: Stress) -> Ratio:
    return least(greatest(1.4 - fc / 700, 0.4), 1)


@formula("λ", ref="Nilson")
def nilson_multiplier(mu: Ratio, xi: Ratio, rho_top: Ratio) -> Ratio:
    return mu * xi / (1 + 50 * mu * rho_top)


NILSON = Model("nilson", sym("Nilson"), "Nilson", nilson_factor, strengths(280, 840))


@formula("k_r", ref="Branson")
def creep_restraint(As_top: Area, As: Area) -> Ratio:
    return greatest(0.85 - 0.45 * (As_top / As), 0.4)


@formula("Δ_cp", ref="Branson")
def creep_deflection(kr: Ratio, Ct: Ratio, Delta_sus: Length) -> Length:
    return kr * Ct * Delta_sus


@formula("φ_sh", ref="Branson")
def shrinkage_curvature(eps_sh: Ratio, h: Length, rho: Ratio, rho_top: Ratio) -> Curvature:
    """With as much steel at the top as at the bottom, shrinkage adds no sag."""
    return (
        0
        if rho <= rho_top
        else 0.7 * (eps_sh / h) * (100 * (rho - rho_top)) ** (1 / 3) * sqrt((rho - rho_top) / rho)
        if rho - rho_top <= 0.03
        else eps_sh / h
    )


SHRINKAGE_FACTORS = {"simple": 0.125, "cantilever": 0.5, "fixed": 0.063}


@formula("Δ_sh", ref="Branson")
def shrinkage_deflection(Ksh: Ratio, phi_sh: Curvature, L: Length) -> Length:
    return Ksh * phi_sh * L**2


@formula("β", ref=GERGELY)
def strain_gradient(h: Length, d: Length, c: Length) -> Ratio:
    return (h - c) / (d - c)


@formula("A", ref=GERGELY)
def area_per_bar(b: Length, h: Length, d: Length, N: Ratio) -> Area:
    return 2 * (h - d) * b / N


@formula("z", ref=GERGELY)
def z_factor(fs: Stress, dc: Length, A: Area) -> ForcePerWidth:
    return fs * (dc * A) ** (1 / 3)


@formula("w", units="kgf", ref=GERGELY)
def gergely_lutz(beta: Ratio, fs: Stress, dc: Length, A: Area) -> Fine:
    """The likely greatest width at the tension face."""
    return 1.08e-6 * beta * fs * (dc * A) ** (1 / 3)


@formula("s_cr")
def implied_spacing(w: Length, beta: Ratio, fs: Stress, Es: Stress) -> Length:
    """The length of the tension face whose whole stretch makes a crack of the width w."""
    return w * Es / (beta * fs)


@formula("h_ef", ref=MC90)
def effective_depth(h: Length, d: Length, c: Length) -> Length:
    return least(2.5 * (h - d), (h - c) / 3)


@formula("ρ_ef", ref=MC90)
def effective_ratio(As: Area, b: Length, hef: Length) -> Ratio:
    return As / (b * hef)


@formula("l_s,max", ref=MC90)
def slip_length(db: Length, rho_ef: Ratio) -> Length:
    """The greatest spacing of cracks. The least is half of it."""
    return db / (3.6 * rho_ef)


@formula("ε_sr", ref=MC90)
def cracking_strain(fctm: Stress, n: Ratio, rho_ef: Ratio, Es: Stress, eps_s: Ratio) -> Ratio:
    return least(fctm * (1 + n * rho_ef) / (rho_ef * Es), eps_s)


STIFFENING = {"long": 0.38, "short": 0.6}  # by the duration of the load
WIDTH_LIMIT = 0.3


@formula("w", ref=MC90)
def mc90_width(ls_max: Length, eps_s: Ratio, beta_t: Ratio, eps_sr: Ratio) -> Fine:
    return ls_max * (eps_s - beta_t * eps_sr)


@formula("κ", units="kgf", ref=MC90)
def depth_factor(h: Length) -> Ratio:
    return 0.8 if h <= 30 else 0.5 if h >= 80 else 0.8 - 0.3 * (h - 30) / 50


@formula("A_s,min", ref=MC90)
def least_steel(kappa: Ratio, kappa_c: Ratio, fct_max: Stress, Act: Area, fs: Stress) -> Area:
    """κc is 0.4 in bending and 1 in tension; Act is the concrete in tension just before it cracks."""
    return kappa * kappa_c * fct_max * Act / fs


# MC90's table for 0.30 mm without calculation: the steel's stress, the largest bar and the largest spacing.
TABLE_STRESSES = np.array([1600, 2000, 2400, 2800, 3200, 3600, 4000]) * KSC
TABLE_BARS = np.array([32.0, 25, 20, 16, 12, 10, 8])
TABLE_SPACINGS = np.array([30.0, 25, 20, 15, 10, 5, 0]) * CM


def largest_bar(fs: float, fctm: float) -> float:
    """Straight between the table's columns, and zero beyond its last."""
    return float(np.interp(fs * (1 - 1e-12), TABLE_STRESSES, TABLE_BARS, right=0)) * fctm / (25 * KSC)


def largest_spacing(fs: float) -> float:
    return float(np.interp(fs * (1 - 1e-12), TABLE_STRESSES[:-1], TABLE_SPACINGS[:-1], right=0))
