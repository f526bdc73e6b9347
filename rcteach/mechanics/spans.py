"""What can be worked by hand in a continuous beam. Hogging moments are sizes."""

from __future__ import annotations

from rcteach.core.formula import formula
from rcteach.core.units import Force, Inertia, Length, LineLoad, Moment, Percent, Ratio, Stress

_ENDS = {"near": "M_1", "far": "M_2"}


@formula("l_n")
def clear_span(L: Length, c: Length) -> Length:
    return L - c


@formula("M_u", names={"ln": "l_n"})
def by_coefficient(wu: LineLoad, ln: Length, k: Ratio) -> Moment:
    return wu * ln**2 / k


@formula("M_F")
def fixed_end(w: LineLoad, L: Length) -> Moment:
    return w * L**2 / 12


@formula("M")
def two_spans(w1: LineLoad, L1: Length, w2: LineLoad, L2: Length) -> Moment:
    return (w1 * L1**3 + w2 * L2**3) / (8 * (L1 + L2))


@formula("M", names={"before": "M_left", "after": "M_right"})
def three_moments(w1: LineLoad, L1: Length, w2: LineLoad, L2: Length, before: Moment, after: Moment) -> Moment:
    """At a knife edge, from those at the supports before and after it."""
    return ((w1 * L1**3 + w2 * L2**3) / 4 - before * L1 - after * L2) / (2 * (L1 + L2))


@formula("V", names=_ENDS)
def end_shear(w: LineLoad, L: Length, near: Moment, far: Moment) -> Force:
    return w * L / 2 + (near - far) / L


@formula("M_f")
def at_face(M: Moment, V: Force, c: Length, w: LineLoad) -> Moment:
    return M - V * c / 2 + w * c**2 / 8


@formula("M_sag", names={"near": "M_1"})
def greatest_sagging(V: Force, w: LineLoad, near: Moment) -> Moment:
    return V**2 / (2 * w) - near


@formula("M")
def reduced(beta: Percent, Me: Moment) -> Moment:
    return (1 - beta) * Me


@formula("β")
def share_shed(M: Moment, Me: Moment) -> Percent:
    return 1 - M / Me


@formula("I_e")
def mean_of_three(Im: Inertia, I1: Inertia, I2: Inertia) -> Inertia:
    return Im / 2 + (I1 + I2) / 4


@formula("I_e")
def mean_of_two(Im: Inertia, I1: Inertia) -> Inertia:
    return (Im + I1) / 2


@formula("Δ")
def midspan_deflection(L: Length, Mm: Moment, M1: Moment, M2: Moment, Ec: Stress, Ie: Inertia) -> Length:
    """Under a uniform load."""
    return 5 * L**2 * (Mm - 0.1 * (M1 + M2)) / (48 * Ec * Ie)
