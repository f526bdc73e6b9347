"""Eurocode 2 §7.4: the formulas for deflection. The creep coefficient is written C, as in the rest of the course."""

from __future__ import annotations

from rcteach.core.formula import formula, greatest, least, sqrt
from rcteach.core.units import Curvature, Inertia, Length, Moment, Ratio, Stress, Volume

CALCULATED, DEEMED, LIMITS = "EN 1992-1-1 §7.4.3", "EN 1992-1-1 §7.4.2", "EN 1992-1-1 §7.4.1"


@formula("E_cm", units="si", ref="EN 1992-1-1 Table 3.1")
def Ecm(fck: Stress) -> Stress:
    return 22_000 * ((fck + 8) / 10) ** 0.3


@formula("ζ", ref=CALCULATED)
def distribution(beta: Ratio, Mcr: Moment, Ma: Moment) -> Ratio:
    """The share of the beam that behaves as if it were fully cracked."""
    return 0 if Ma <= Mcr else 1 - beta * (Mcr / Ma) ** 2


@formula("I_e", ref=CALCULATED, names={"zeta": "ζ"})
def interpolated(zeta: Ratio, Icr: Inertia, Ig: Inertia) -> Inertia:
    """The two curvatures are interpolated, and so the reciprocals of I."""
    return 1 / (zeta / Icr + (1 - zeta) / Ig)


@formula("E_c,eff", ref=CALCULATED)
def effective_modulus(Ecm: Stress, Ct: Ratio) -> Stress:
    return Ecm / (1 + Ct)


@formula("Δ_qp", ref=CALCULATED, names={"E": "E_c,eff"})
def crept(K: Ratio, Ma: Moment, L: Length, E: Stress, Ie: Inertia) -> Length:
    return K * Ma * L**2 / (E * Ie)


@formula("1/r_cs", ref=CALCULATED, names={"zeta": "ζ"})
def shrinkage_curvature(
    eps_cs: Ratio, alpha_e: Ratio, zeta: Ratio, Scr: Volume, Icr: Inertia, Sg: Volume, Ig: Inertia
) -> Curvature:
    """S is the steel's first moment about the section's axis. Curvature that would lift the beam is not counted."""
    return greatest(eps_cs * alpha_e * (zeta * Scr / Icr + (1 - zeta) * Sg / Ig), 0)


@formula("Δ_sh", names={"curvature": "1/r_cs"})
def warped(Ksh: Ratio, curvature: Curvature, L: Length) -> Length:
    return Ksh * curvature * L**2


@formula("Δ_t")
def added(Delta_qp: Length, Delta_sh: Length, Delta_sus: Length) -> Length:
    return Delta_qp + Delta_sh - Delta_sus


@formula("ρ_0", units="si", ref=DEEMED)
def reference_ratio(fck: Stress) -> Ratio:
    return sqrt(fck) / 1_000


@formula("(l/d)_0", units="si", ref=DEEMED)
def basic_ratio(K: Ratio, fck: Stress, rho0: Ratio, rho: Ratio, rho_top: Ratio) -> Ratio:
    return (
        K * (11 + 1.5 * sqrt(fck) * rho0 / rho + 3.2 * sqrt(fck) * (rho0 / rho - 1) ** 1.5)
        if rho <= rho0
        else K * (11 + 1.5 * sqrt(fck) * rho0 / (rho - rho_top) + sqrt(fck) * sqrt(rho_top / rho0) / 12)
    )


@formula("k_b", ref=DEEMED)
def flange_factor(bf: Length, b: Length) -> Ratio:
    return 0.8 if bf > 3 * b else 1.0


@formula("k_L", units="si", ref=DEEMED)
def long_span_factor(L: Length, fragile: Ratio) -> Ratio:
    return least(7_000 / L, 1) if fragile else 1.0


@formula("l/d", units="si", ref=DEEMED, names={"basic": "(l/d)_0"})
def allowed_ratio(basic: Ratio, kb: Ratio, kL: Ratio, fyk: Stress) -> Ratio:
    return basic * kb * kL * 500 / fyk


@formula("h_min", names={"ratio": "l/d"})
def least_depth(L: Length, ratio: Ratio, h: Length, d: Length) -> Length:
    return L / ratio + (h - d)
