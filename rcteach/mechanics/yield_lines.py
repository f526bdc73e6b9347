"""The collapse of a rectangular slab that is as strong each way, and i times as strong in hogging at an edge."""

from __future__ import annotations

import math

from rcteach.core.formula import formula, greatest, least, sqrt
from rcteach.core.units import FloorLoad, Length, Moment, Ratio

Ends = tuple[float, float]  # i at each end of a span
Line = tuple[tuple[float, float], tuple[float, float]]


@formula("S′")
def reduced_span(S: Length, i1: Ratio, i2: Ratio) -> Length:
    """That of the simply supported slab which collapses under the same load."""
    return 2 * S / (sqrt(1 + i1) + sqrt(1 + i2))


@formula("r", names={"S": "S′", "L": "L′"})
def reduced_ratio(S: Length, L: Length) -> Ratio:
    return least(S, L) / greatest(S, L)


@formula("m_p", names={"S": "S′", "L": "L′"})
def plastic_moment(wu: FloorLoad, b: Length, S: Length, L: Length, r: Ratio) -> Moment:
    """On the width b."""
    return wu * b * (least(S, L) * (sqrt(3 + r**2) - r)) ** 2 / 24


def moment_per_load(*, S: float, L: float, short: Ends, long: Ends) -> float:
    """The plastic moment for each unit of width and of load."""
    a, b = reduced_span(S, *short), reduced_span(L, *long)
    return float(plastic_moment(wu=1.0, b=1.0, S=a, L=b, r=reduced_ratio(S=a, L=b)))


def pattern(*, S: float, L: float, short: Ends, long: Ends) -> list[Line]:
    """The ridge and the four lines to the corners, with x along L and y along S."""
    if reduced_span(S, *short) > reduced_span(L, *long):
        return [((ay, ax), (by, bx)) for (ax, ay), (bx, by) in pattern(S=L, L=S, short=long, long=short)]
    m = moment_per_load(S=S, L=L, short=short, long=long)
    left, right = (math.sqrt(6 * m * (1 + i)) for i in long)
    y = S / (1 + math.sqrt((1 + short[1]) / (1 + short[0])))
    a, b = (left, y), (L - right, y)
    return [(a, b), ((0, 0), a), ((0, S), a), ((L, 0), b), ((L, S), b)]
