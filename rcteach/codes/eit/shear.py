"""EIT: one-way shear in beams of normal-weight concrete with no axial load.

Both codes' modules have these names. Call them with keywords: a formula ignores those that it does not take.

    PHI                                             the strength reduction factor
    fyt(fy)                                         the yield strength that a stirrup may count on
    Vc(fc, b, d)                                    the concrete's share, with at least the minimum stirrups
    Vc_detailed(fc, b, d, rho, Vd_over_M)           the same, with credit for the tension steel
    lambda_s(d)                                     the size factor; SIZE_EFFECT says whether the code has one
    Vc_no_stirrups(fc, b, d, rho, lambda_s)         with less than the minimum stirrups
    V_no_stirrups(phi, fc, b, d, Vc)                the greatest Vu that needs none; Vc is Vc_no_stirrups
    SHALLOW                                         a beam no deeper than this needs none up to φ·Vc
    Vs(Av, fyt, d, s), Vs_inclined(…, beta)         the stirrups' share; beta is their angle to the axis
    Vs_max(fc, b, d)                                beyond this, enlarge the section
    Vs_close(fc, b, d)                              beyond this, the greatest spacings are halved
    Av_over_s_min(fc, b, fyt)                       the minimum stirrups
    s_max(d, Vs, Vs_close)                          the greatest spacing along the beam
    s_across(d, Vs, Vs_close)                       and between legs; a rule if LIMITS_LEGS, otherwise good practice

EIT counts f′c only up to 700 ksc in every shear formula.
"""

from typing import Any

from rcteach.core.formula import cos, formula, least, sin, sqrt
from rcteach.core.units import Angle, Area, AreaPerLength, Force, Length, Ratio, Stress

__all__ = [
    "LIMITS_LEGS", "PHI", "SHALLOW", "SIZE_EFFECT", "Av_over_s_min", "V_no_stirrups", "Vc", "Vc_detailed",
    "Vc_no_stirrups", "Vs", "Vs_close", "Vs_inclined", "Vs_max", "fyt", "lambda_s", "s_across", "s_max",
]  # fmt: skip

REF = "EIT 1008-38"
PHI = 0.85
SIZE_EFFECT = False
LIMITS_LEGS = False
SHALLOW = 0.0  # no exemption is taken


@formula("f_yt", units="kgf", ref=REF)
def fyt(fy: Stress) -> Stress:
    return least(fy, 4_200)


@formula("V_c", units="kgf", ref=REF)
def Vc(fc: Stress, b: Length, d: Length) -> Force:
    return 0.53 * sqrt(fc) * b * d if fc <= 700 else 0.53 * sqrt(700) * b * d


@formula("V_c", units="kgf", ref=REF, names={"Vd_over_M": "(V·d/M)"})
def Vc_detailed(fc: Stress, b: Length, d: Length, rho: Ratio, Vd_over_M: Ratio) -> Force:
    return (
        least(0.5 * sqrt(fc) + 176 * rho * least(Vd_over_M, 1), 0.93 * sqrt(fc)) * b * d
        if fc <= 700
        else least(0.5 * sqrt(700) + 176 * rho * least(Vd_over_M, 1), 0.93 * sqrt(700)) * b * d
    )


@formula("λ_s", ref=REF)
def lambda_s() -> Ratio:
    return 1


Vc_no_stirrups = Vc


@formula("V_u,0", ref=REF)
def V_no_stirrups(phi: Ratio, Vc: Force) -> Force:
    return phi * Vc / 2


@formula("V_s", ref=REF)
def Vs(Av: Area, fyt: Stress, d: Length, s: Length) -> Force:
    return Av * fyt * d / s


@formula("V_s", ref=REF)
def Vs_inclined(Av: Area, fyt: Stress, d: Length, s: Length, beta: Angle) -> Force:
    return Av * fyt * (sin(beta) + cos(beta)) * d / s


@formula("V_s,max", units="kgf", ref=REF)
def Vs_max(fc: Stress, b: Length, d: Length) -> Force:
    return 2.1 * sqrt(fc) * b * d if fc <= 700 else 2.1 * sqrt(700) * b * d


@formula("V_s,close", units="kgf", ref=REF)
def Vs_close(fc: Stress, b: Length, d: Length) -> Force:
    return 1.1 * sqrt(fc) * b * d if fc <= 700 else 1.1 * sqrt(700) * b * d


@formula("(A_v/s)_min", units="kgf", ref=REF)
def Av_over_s_min(b: Length, fyt: Stress) -> AreaPerLength:
    return 3.5 * b / fyt


@formula("s_max", units="kgf", ref=REF)
def s_max(d: Length, Vs: Force, Vs_close: Force) -> Length:
    return least(d / 2, 60) if Vs <= Vs_close else least(d / 4, 30)


@formula("s_w,max", units="kgf")
def s_across(d: Length, Vs: Force, Vs_close: Force) -> Length:
    """EIT sets no limit. This is the later ACI rule, as advice."""
    return least(d, 60) if Vs <= Vs_close else least(d / 2, 30)


class Shear:  # TRANSITION
    def __getattr__(self, name: str) -> Any:
        return globals()[name]
