"""Shear in a cracked beam: its demand along a span, and the truss of stirrups and struts, whose lever arm is d."""

from rcteach.core.formula import cot, formula, pi, sin
from rcteach.core.units import Angle, Area, AreaPerLength, Force, Length, LineLoad, Moment, Ratio, Stress

_FACE = {"Vu_face": "V_u,face"}


@formula("V")
def force(v: Stress, b: Length, d: Length) -> Force:
    return v * b * d


@formula("v")
def index(V: Force, b: Length, d: Length) -> Stress:
    return V / (b * d)


@formula("V_flex")
def at_flexural_strength(Mn: Moment, a: Length) -> Force:
    return Mn / a


@formula("V_u", names=_FACE)
def at_critical_section(Vu_face: Force, wu: LineLoad, d: Length) -> Force:
    return Vu_face - wu * d


@formula("(N_u/A_g)", names={"Nu": "N_u", "Ag": "A_g"})
def axial_stress(Nu: Force, Ag: Area) -> Stress:
    return Nu / Ag


@formula("A_v", names={"legs": "n_legs"})
def stirrup_area(legs: Ratio, db: Length) -> Area:
    return legs * pi * db**2 / 4


@formula("s")
def spacing_vertical(Av: Area, fyt: Stress, d: Length, Vs: Force) -> Length:
    return Av * fyt * d / Vs


@formula("s")
def spacing_inclined(Av: Area, fyt: Stress, d: Length, Vs: Force, beta: Angle) -> Length:
    return Av * fyt * d * sin(beta) * (1 + cot(beta)) / Vs


@formula("s_Av,min", names={"least_steel": "(A_v/s)_min"})
def spacing_of_least_steel(Av: Area, least_steel: AreaPerLength) -> Length:
    return Av / least_steel


@formula("s_w", names={"legs": "n_legs", "cover": "c_c"})
def leg_spacing(b: Length, cover: Length, db: Length, legs: Ratio) -> Length:
    return (b - 2 * cover - db) / (legs - 1) if legs > 1 else b - 2 * cover


@formula("n")
def crossing(d: Length, s: Length, alpha: Angle, beta: Angle) -> Ratio:
    """The stirrups, at β to the axis, that a crack at α crosses."""
    return d * (cot(alpha) + cot(beta)) / s


@formula("V_s")
def truss_shear(n: Ratio, Av: Area, fyt: Stress, beta: Angle) -> Force:
    return n * Av * fyt * sin(beta)


@formula("f_strut")
def strut_stress(Vs: Force, b: Length, d: Length, alpha: Angle, beta: Angle) -> Stress:
    return Vs / (b * d * sin(alpha) ** 2 * (cot(alpha) + cot(beta)))
