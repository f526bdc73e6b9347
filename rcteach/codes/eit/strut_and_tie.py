"""EIT: deep beams. It has no strut-and-tie rules, so the strengths are Collins and Mitchell's, with the φ of shear.

Both codes' modules have these names:

    PHI, STRENGTHS                    the strength reduction factor; the set of strengths that goes with the code
    is_deep(ln, d, h, av)             av is from the support's face to a point load, or infinite
    RHO_V_MIN, RHO_H_MIN              the least vertical and horizontal web steel
    s_max(d), sh_max(d)               the greatest spacing of each
    V_max(fc, b, d, ln)               the most nominal shear that a deep beam may count on
    SPAN_OVER_WIDTH                   the greatest L/b of any beam, or None where only the customary limits apply
    As_min_corbel(fc, fy, b, d)       the least steel in a corbel's tie
    corbel_edge(d)                    a corbel's least depth at the outer edge of its bearing
    V_max_corbel(fc, b, d)            the most nominal shear that a corbel may count on
"""

from typing import Any

from rcteach.core.formula import formula, greatest, least, sqrt
from rcteach.core.units import Area, Force, Length, Ratio, Stress

__all__ = [
    "PHI", "RHO_H_MIN", "RHO_V_MIN", "SPAN_OVER_WIDTH", "STRENGTHS", "As_min_corbel", "V_max", "V_max_corbel",
    "corbel_edge", "is_deep", "s_max", "sh_max",
]  # fmt: skip

REF = "EIT 1008-38"
PHI = 0.85
STRENGTHS = "collins"
RHO_V_MIN = 0.0015
RHO_H_MIN = 0.0025
SPAN_OVER_WIDTH = None
_ARM = {"M_over_Vd": "M/(V·d)"}


def is_deep(ln: Any, d: float, h: float, av: Any) -> Any:
    return ln < 5 * d


@formula("s_max", units="kgf", ref=REF)
def s_max(d: Length) -> Length:
    return least(d / 5, 45)


@formula("s_h,max", units="kgf", ref=REF)
def sh_max(d: Length) -> Length:
    return least(d / 3, 45)


@formula("A_s,min", ref="ACI 318-89")
def As_min_corbel(fc: Stress, fy: Stress, b: Length, d: Length) -> Area:
    return 0.04 * (fc / fy) * b * d


@formula("h_edge,min", ref="ACI 318-89")
def corbel_edge(d: Length) -> Length:
    return 0.5 * d


@formula("V_n,max", units="kgf", ref="ACI 318-89")
def V_max_corbel(fc: Stress, b: Length, d: Length) -> Force:
    return least(0.2 * fc, 56) * b * d


@formula("V_n,max", units="kgf", ref=REF)
def V_max(fc: Stress, b: Length, d: Length, ln: Length) -> Force:
    """At the critical section. It stops growing where the beam stops being deep."""
    return (
        2.1 * sqrt(least(fc, 700)) * b * d
        if ln < 2 * d
        else 0.18 * (10 + least(ln / d, 5)) * sqrt(least(fc, 700)) * b * d
    )


@formula("x", ref=REF)
def section_uniform(w1: Length, ln: Length, d: Length) -> Length:
    """The critical section, from the centre of a bearing w1 long."""
    return w1 / 2 + least(0.15 * ln, d)


@formula("x", ref=REF)
def section_point(w1: Length, av: Length, d: Length) -> Length:
    return w1 / 2 + least(0.5 * av, d)


@formula("k", ref=REF, names=_ARM)
def arch_factor(M_over_Vd: Ratio) -> Ratio:
    return least(greatest(3.5 - 2.5 * M_over_Vd, 1), 2.5)


@formula("f′_c", units="kgf", ref=REF)
def fc_counted(fc: Stress) -> Stress:
    return least(fc, 700)


@formula("V_c", units="kgf", ref=REF, names=_ARM)
def Vc_deep(k: Ratio, fc: Stress, rho: Ratio, M_over_Vd: Ratio, b: Length, d: Length) -> Force:
    return least(k * (0.5 * sqrt(fc) + 176 * rho / M_over_Vd), 1.6 * sqrt(fc)) * b * d


class StrutAndTie:  # TRANSITION
    def __getattr__(self, name: str) -> Any:
        return globals()[name]
