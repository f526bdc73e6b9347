"""A twisted beam as a thin tube and, once cracked, as a space truss of stirrups, long bars and struts at θ."""

from rcteach.core.formula import cot, formula, greatest, least, sqrt, tan
from rcteach.core.units import Angle, Area, AreaPerLength, Force, Length, Moment, Ratio, Stress

SIGNS = {"At_s": "(A_t/s)", "Av_s": "(A_v/s)", "legs": "n_legs", "sides": "n", "cover": "c_c"}


@formula("A_cp", names=SIGNS)
def outline_area(b: Length, h: Length, sides: Ratio, bo: Length, hf: Length) -> Area:
    return b * h + sides * bo * hf if sides else b * h


@formula("p_cp", names=SIGNS)
def outline_perimeter(b: Length, h: Length, sides: Ratio, bo: Length) -> Length:
    return 2 * (b + h + sides * bo) if sides else 2 * (b + h)


@formula("A_g")
def hollow_area(Acp: Area, b: Length, h: Length, t: Length) -> Area:
    return Acp - (b - 2 * t) * (h - 2 * t)


@formula("x_0", names=SIGNS)
def centre_line(b: Length, cover: Length, db: Length) -> Length:
    return b - 2 * cover - db


@formula("A_oh")
def hoop_area(x0: Length, y0: Length) -> Area:
    return x0 * y0


@formula("p_h")
def hoop_perimeter(x0: Length, y0: Length) -> Length:
    return 2 * (x0 + y0)


@formula("v_V")
def shear_stress(Vu: Force, bw: Length, d: Length) -> Stress:
    return Vu / (bw * d)


@formula("v")
def solid_stress(vV: Stress, vT: Stress) -> Stress:
    return sqrt(vV**2 + vT**2)


@formula("v")
def hollow_stress(vV: Stress, vT: Stress) -> Stress:
    return vV + vT


@formula("(ΣA/s)", names=SIGNS)
def both_legs(Av_s: AreaPerLength, At_s: AreaPerLength) -> AreaPerLength:
    return Av_s + 2 * At_s


@formula("s", names=SIGNS)
def spacing(Ab: Area, At_s: AreaPerLength, Av_s: AreaPerLength, legs: Ratio) -> Length:
    """The legs share the shear, but each outer one has the whole of the tube's pull."""
    return Ab / (At_s + Av_s / legs)


@formula("(A_t/s)_left", names=SIGNS)
def left_for_torsion(Ab: Area, s: Length, Av_s: AreaPerLength, legs: Ratio) -> AreaPerLength:
    return greatest(Ab / s - Av_s / legs, 0)


@formula("T_n", names={"At_s": "(A_t/s)_left", "Al": "A_l,prov"})
def truss_torque(Ao: Area, At_s: AreaPerLength, fyt: Stress, Al: Area, fy: Stress, ph: Length, theta: Angle) -> Moment:
    """The stirrups yield, or else the long bars."""
    return 2 * Ao * least(At_s * fyt * cot(theta), Al * fy * tan(theta) / ph)


@formula("T_u", names={"tu": "t_u", "ln": "l_n"})
def at_critical_section(tu: Force, ln: Length, d: Length) -> Moment:
    """Under a uniform torque on a span that is held at both ends."""
    return tu * (ln / 2 - d)
