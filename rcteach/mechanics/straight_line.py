"""The straight-line theory of a cracked rectangle, in closed form. `f` is the stress in its top fibre."""

from __future__ import annotations

from rcteach.core.formula import formula, sqrt
from rcteach.core.units import Area, Length, Moment, Ratio, Stress

_NAMES = {"f": "f_c", "MR": "M_R", "d_top": "d′", "fs_top": "f′_s"}


@formula("k", names=_NAMES)
def axis_from_stresses(fs: Stress, n: Ratio, f: Stress) -> Ratio:
    return 1 / (1 + fs / (n * f))


@formula("k")
def axis_from_steel(rho: Ratio, n: Ratio) -> Ratio:
    return sqrt(2 * rho * n + (rho * n) ** 2) - rho * n


@formula("j")
def arm(k: Ratio) -> Ratio:
    return 1 - k / 3


@formula("R", names=_NAMES)
def resistance(f: Stress, k: Ratio, j: Ratio) -> Stress:
    return f * k * j / 2


@formula("M_R")
def resisting_moment(R: Stress, b: Length, d: Length) -> Moment:
    return R * b * d**2


@formula("d_req")
def depth_needed(M: Moment, R: Stress, b: Length) -> Length:
    return sqrt(M / (R * b))


@formula("A_s")
def steel_needed(M: Moment, fs: Stress, j: Ratio, d: Length) -> Area:
    return M / (fs * j * d)


@formula("A_s2", names=_NAMES)
def second_area(M: Moment, MR: Moment, fs: Stress, d: Length, d_top: Length) -> Area:
    return (M - MR) / (fs * (d - d_top))


@formula("A′_s", names=_NAMES)
def top_area(As2: Area, fs: Stress, fs_top: Stress) -> Area:
    return As2 * fs / fs_top


@formula("σ_c")
def concrete_stress(M: Moment, k: Ratio, b: Length, d: Length) -> Stress:
    return 2 * M / (k * (1 - k / 3) * b * d**2)


@formula("σ_s")
def steel_stress(M: Moment, As: Area, k: Ratio, d: Length) -> Stress:
    return M / (As * (1 - k / 3) * d)
