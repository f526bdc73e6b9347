"""A beam's strength by hand, with a uniform stress of 0.85·f′c over the depth a and the top crushing at 0.003."""

from rcteach.core.formula import formula, greatest, least, sqrt
from rcteach.core.units import Area, Force, Length, LineLoad, Moment, Ratio, Stress, Volume

_TOP = {"fs_top": "f′_s", "d_top": "d′", "eps_s_top": "ε′_s"}


@formula("ρ")
def steel_ratio(As: Area, b: Length, d: Length) -> Ratio:
    return As / (b * d)


@formula("A_s")
def steel_area(rho: Ratio, b: Length, d: Length) -> Area:
    return rho * b * d


@formula("ε_y")
def yield_strain(fy: Stress, Es: Stress) -> Ratio:
    return fy / Es


@formula("a")
def block_at_yield(As: Area, fy: Stress, fc: Stress, b: Length) -> Length:
    return As * fy / (0.85 * fc * b)


@formula("c")
def axis_from_block(a: Length, beta1: Ratio) -> Length:
    return a / beta1


@formula("a")
def block_from_axis(c: Length, beta1: Ratio) -> Length:
    return beta1 * c


@formula("ε_s")
def tension_strain(d: Length, c: Length) -> Ratio:
    return 0.003 * ((d - c) / c)


@formula("ε′_s", names=_TOP)
def compression_strain(d_top: Length, c: Length) -> Ratio:
    return 0.003 * ((c - d_top) / c)


@formula("f_s")
def steel_stress(eps_s: Ratio, Es: Stress, fy: Stress) -> Stress:
    return least(Es * eps_s, fy) if eps_s >= 0 else greatest(Es * eps_s, -fy)


@formula("C_c")
def block_force(fc: Stress, b: Length, a: Length) -> Force:
    return 0.85 * fc * b * a


@formula("C_f")
def overhang_force(fc: Stress, bf: Length, b: Length, hf: Length) -> Force:
    return 0.85 * fc * (bf - b) * hf


@formula("T")
def steel_force(As: Area, fs: Stress) -> Force:
    return As * fs


@formula("C_s", names=_TOP)
def force_in_block(As_top: Area, fs_top: Stress, fc: Stress) -> Force:
    """Of bars inside the block, less the concrete that they displace."""
    return As_top * (fs_top - 0.85 * fc)


@formula("M_n")
def moment_single(As: Area, fs: Stress, d: Length, a: Length) -> Moment:
    return As * fs * (d - a / 2)


@formula("M_n", names=_TOP)
def moment_double(Cc: Force, Cs: Force, d: Length, a: Length, d_top: Length) -> Moment:
    return Cc * (d - a / 2) + Cs * (d - d_top)


@formula("M_n")
def moment_tee(Cc: Force, Cf: Force, d: Length, a: Length, hf: Length) -> Moment:
    return Cc * (d - a / 2) + Cf * (d - hf / 2)


@formula("M_n", names=_TOP)
def moment_double_tee(Cc: Force, Cf: Force, Cs: Force, d: Length, a: Length, hf: Length, d_top: Length) -> Moment:
    return Cc * (d - a / 2) + Cf * (d - hf / 2) + Cs * (d - d_top)


@formula("φM_n")
def design_moment(phi: Ratio, Mn: Moment) -> Moment:
    return phi * Mn


@formula("ρ_f")
def overhang_ratio(fc: Stress, fy: Stress, bf: Length, b: Length, hf: Length, ab: Length, d: Length) -> Ratio:
    """The steel that balances a T's overhangs, over b·d, when the block is `ab` deep."""
    return 0.85 * fc * (bf - b) * least(hf, ab) / (fy * b * d)


@formula("c_b")
def balanced_axis(d: Length, eps_y: Ratio) -> Length:
    return 0.003 * d / (0.003 + eps_y)


@formula("R_n")
def resistance_needed(Mu: Moment, phi: Ratio, b: Length, d: Length) -> Stress:
    return Mu / (phi * b * d**2)


@formula("R_n")
def resistance(rho: Ratio, fy: Stress, fc: Stress) -> Stress:
    return rho * fy * (1 - rho * fy / (1.7 * fc))


@formula("ρ")
def ratio_needed(Rn: Stress, fc: Stress, fy: Stress) -> Ratio:
    return (0.85 * fc / fy) * (1 - sqrt(1 - 2 * Rn / (0.85 * fc)))


@formula("b·d²")
def size_needed(Mu: Moment, phi: Ratio, Rn: Stress) -> Volume:
    return Mu / (phi * Rn)


@formula("d", names={"bd2": "b·d²"})
def depth_needed(bd2: Volume, b: Length) -> Length:
    return sqrt(bd2 / b)


@formula("M_u")
def simple_span_moment(wu: LineLoad, L: Length) -> Moment:
    return wu * L**2 / 8


@formula("M_u")
def cantilever_moment(wu: LineLoad, L: Length) -> Moment:
    return wu * L**2 / 2
