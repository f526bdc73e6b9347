"""A beam under service load by hand: its elastic section, its moment and its deflection."""

from rcteach.core.formula import formula, pi, sqrt
from rcteach.core.units import Area, Force, Inertia, Length, LineLoad, Moment, Ratio, Stress


@formula("n")
def modular_ratio(Es: Stress, Ec: Stress) -> Ratio:
    return Es / Ec


@formula("I_g")
def gross_inertia(b: Length, h: Length) -> Inertia:
    return b * h**3 / 12


@formula("I_g")
def round_inertia(h: Length) -> Inertia:
    return pi * h**4 / 64


@formula("M_cr")
def cracking_moment(fr: Stress, Ig: Inertia, h: Length) -> Moment:
    return fr * Ig / (h / 2)


@formula("M_cr")
def cracking_moment_at(fr: Stress, Ig: Inertia, yt: Length) -> Moment:
    """Of a section whose tension face lies yt from its centroid."""
    return fr * Ig / yt


@formula("c")
def cracked_axis(rho: Ratio, n: Ratio, d: Length) -> Length:
    return (sqrt(2 * rho * n + (rho * n) ** 2) - rho * n) * d


@formula("I_cr")
def cracked_inertia(b: Length, c: Length, n: Ratio, As: Area, d: Length) -> Inertia:
    return b * c**3 / 3 + n * As * (d - c) ** 2


@formula("I_cr", names={"d_top": "d′"})
def cracked_inertia_double(b: Length, c: Length, n: Ratio, As: Area, d: Length, As_top: Area, d_top: Length) -> Inertia:
    return (
        b * c**3 / 3 + n * As * (d - c) ** 2 + (n - 1) * As_top * (c - d_top) ** 2
        if c >= d_top
        else b * c**3 / 3 + n * As * (d - c) ** 2 + n * As_top * (d_top - c) ** 2
    )


@formula("f_s")
def steel_stress(n: Ratio, Ma: Moment, d: Length, c: Length, Icr: Inertia) -> Stress:
    return n * Ma * (d - c) / Icr


@formula("M_a")
def moment_at_stress(fs: Stress, n: Ratio, d: Length, c: Length, Icr: Inertia) -> Moment:
    return fs * Icr / (n * (d - c))


@formula("ε_s")
def steel_strain(fs: Stress, Es: Stress) -> Ratio:
    return fs / Es


@formula("M_a")
def span_moment(w: LineLoad, P: Force, L: Length) -> Moment:
    """Of a simple span, with P at its middle."""
    return w * L**2 / 8 + P * L / 4 if P else w * L**2 / 8


@formula("M_a")
def cantilever_moment(w: LineLoad, P: Force, L: Length) -> Moment:
    """With P at the tip."""
    return w * L**2 / 2 + P * L if P else w * L**2 / 2


@formula("Δ")
def span_deflection(w: LineLoad, P: Force, Ma: Moment, L: Length, Ec: Stress, Ie: Inertia) -> Length:
    return (5 * w * L**4 / 384 + P * L**3 / 48) / (Ec * Ie) if P else (5 / 48) * (Ma * L**2 / (Ec * Ie))


@formula("Δ")
def cantilever_deflection(w: LineLoad, P: Force, Ma: Moment, L: Length, Ec: Stress, Ie: Inertia) -> Length:
    return (w * L**4 / 8 + P * L**3 / 3) / (Ec * Ie) if P else (1 / 4) * (Ma * L**2 / (Ec * Ie))


@formula("Δ_t")
def multiplied(lam: Ratio, Delta_sus: Length) -> Length:
    return lam * Delta_sus
