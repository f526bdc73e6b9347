"""The three scales of the alignment chart."""

from __future__ import annotations

import math
from functools import cache

from rcteach.mechanics.buckling import effective_length
from rcteach.mechanics.roots import root

# By whether the frame sways: the ψ halfway up the chart and the power that spaces the rest, chosen so that any line
# reads within 2 % of the equation; and the marks of the scales.
_SPACING = {False: (0.55, 1.1), True: (3.82, 1.05)}
PSI_MARKS = {False: (0, 0.1, 0.2, 0.3, 0.5, 0.7, 1, 2, 5, math.inf), True: (0, 0.5, 1, 2, 3, 5, 10, 20, 50, math.inf)}
K_MARKS = {False: (0.5, 0.6, 0.7, 0.8, 0.9, 1), True: (1, 1.2, 1.5, 2, 2.5, 3, 5, math.inf)}


def height(psi: float, sway: bool) -> float:
    """Where ψ lies on its scale, from 0 to 1."""
    halfway, power = _SPACING[sway]
    return 1.0 if math.isinf(psi) else psi**power / (psi**power + halfway**power)


def chart_reading(level: float, sway: bool) -> float:
    """The k at a height of the middle scale, which is exact for equal ends."""
    halfway, power = _SPACING[sway]
    psi = halfway * (level / (1 - level)) ** (1 / power) if level < 1 else math.inf
    return effective_length(psi, psi, sway)


@cache
def k_levels(sway: bool) -> list[float]:
    def level(k: float) -> float:
        return root(lambda u: 1 / k - 1 / chart_reading(u, sway), 0.0, 1.0)

    return [0.0, *map(level, K_MARKS[sway][1:-1]), 1.0]
