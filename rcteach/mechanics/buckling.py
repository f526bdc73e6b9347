"""Elastic columns: the effective length of one in a frame, its buckled shape, and its exact second-order moment.

    k = effective_length(1.0, 1.0, sway=False)         # 0.774; ψ is 0 at a fixed end and math.inf at a pinned one
    mode = buckled_shape(1.0, math.inf, sway=True)     # mode.k, mode.offset(along), mode.inflections
    greatest_moment(0.8, 1.0, load=0.5)                # under half the critical load

End moments have one sign in single curvature. `along` runs from 0 at the first end to 1 at the second.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from rcteach.core.formula import formula, pi
from rcteach.core.units import Force, Length, Ratio, Stiffness
from rcteach.mechanics.roots import root


@formula("P_c")
def critical_load(EI: Stiffness, k: Ratio, lu: Length) -> Force:
    return pi**2 * EI / (k * lu) ** 2


@formula("k·l_u/r")
def slenderness_ratio(k: Ratio, lu: Length, r: Length) -> Ratio:
    return k * lu / r


def _shares(psi: float) -> tuple[float, float]:
    """The columns' and the beams' shares of a joint's stiffness, which stay finite at a pinned end."""
    if not psi >= 0:
        raise ValueError(f"psi must not be negative, and is {psi}")
    return (1.0, 0.0) if math.isinf(psi) else (psi / (1 + psi), 1 / (1 + psi))


def effective_length(psi_a: float, psi_b: float, sway: bool) -> float:
    """The root of the alignment chart's equation, cleared of its fractions. Infinite if the frame is a mechanism."""
    (a, held_a), (b, held_b) = _shares(psi_a), _shares(psi_b)
    free, mixed, held = a * b, a * held_b + b * held_a, held_a * held_b
    if mixed < 1e-13:
        return (1.0 if sway else 0.5) if held > free else (math.inf if sway else 1.0)

    def balance(x: float) -> float:
        sin, cos = math.sin(x), math.cos(x)
        if sway:
            return (free * x * x - 36 * held) * sin / x - 6 * mixed * cos
        return free * x * x * sin / 4 + mixed * (sin - x * cos) / 2 + held * (2 * (1 - cos) / x - sin)

    return math.pi / root(balance, *((1e-12, math.pi) if sway else (math.pi, 2 * math.pi)))


class Mode(NamedTuple):
    """offset = A·sin(π·along/k) + B·cos(π·along/k) + C·along + D, whose greatest value on the column is 1."""

    k: float
    A: float
    B: float
    C: float
    D: float

    def offset(self, along: Any) -> Any:
        turn = math.pi / self.k * along
        return self.A * np.sin(turn) + self.B * np.cos(turn) + self.C * along + self.D

    def slope(self, along: float) -> float:
        x = math.pi / self.k
        return x * (self.A * math.cos(x * along) - self.B * math.sin(x * along)) + self.C

    @property
    def inflections(self) -> tuple[float, float]:
        """The pair nearest the column's middle. They are k apart, and in a sway frame one lies beyond an end."""
        first = math.atan2(-self.B, self.A) * self.k / math.pi
        first += self.k * math.floor((0.5 - first) / self.k + 1e-6)
        return first, first + self.k


def buckled_shape(psi_a: float, psi_b: float, sway: bool) -> Mode:
    """Each beam resists with 2EI/l in a braced frame, where it bends in single curvature, and 6EI/l in a sway frame."""
    k = effective_length(psi_a, psi_b, sway)
    if math.isinf(k):
        return Mode(k, 0.0, 0.0, 1.0, 0.0)
    x, spring = math.pi / k, 6 if sway else 2
    rows = [np.array([0.0, 1, 0, 1]), np.array([0.0, 0, 1, 0] if sway else [math.sin(x), math.cos(x), 1, 1])]
    for end, sign, psi in ((0, -1, psi_a), (1, 1, psi_b)):
        (free, held), sin, cos = _shares(psi), math.sin(x * end), math.cos(x * end)
        bend, slope = -x * x * np.array([sin, cos, 0, 0]), np.array([x * cos, -x * sin, 1, 0])
        row = free * bend + sign * spring * held * slope
        rows.append(row / np.linalg.norm(row))
    terms = np.linalg.svd(np.array(rows))[2][-1]
    offsets = Mode(k, *terms).offset(np.linspace(0, 1, 41))
    return Mode(k, *(terms / offsets[abs(offsets).argmax()]).tolist())


def _angle(load: float) -> float:
    if not 0 <= load < 1:
        raise ValueError("the load must be from zero to less than the critical load")
    return math.pi * math.sqrt(load)


def second_order_moments(first: float, second: float, load: float, along: Any) -> Any:
    """Along a column whose ends cannot sway, under end moments and the share `load` of its critical load."""
    mu = max(_angle(load), 1e-9)
    return (first * np.sin(mu * (1 - along)) + second * np.sin(mu * along)) / math.sin(mu)


def greatest_moment(first: float, second: float, load: float) -> float:
    """The greatest size of `second_order_moments`: at an end, until the load moves it into the length."""
    (small, large), mu = sorted((first, second), key=abs), _angle(load)
    if not large or mu < 1e-4 or math.cos(mu) >= small / large:
        return abs(large)
    return math.hypot(large, (small - large * math.cos(mu)) / math.sin(mu))


def sway_growth(load: float, k: float) -> float:
    """How much the end moments from a lateral load grow, in a storey of like columns restrained alike at both ends."""
    critical = math.pi / (2 * k)
    a = max(_angle(load), 1e-9) / (2 * k)
    return math.tan(a) / a / (1 - a * math.tan(a) / (critical * math.tan(critical)))


def end_ratio(M1: float, M2: float) -> float:
    """A column with no moments is taken to bow as one with equal moments does."""
    return M1 / M2 if M2 else 1.0


@dataclass(frozen=True, kw_only=True)
class BeamColumn:
    """A column under P, which would buckle at `critical` if its ends were held.

    The sway moments bend it in double curvature, and add to M2. `storey_share` is the storey's load over its critical
    load, or None if it is braced. The larger end moment is never taken below `least`.
    """

    P: float
    critical: float
    M1: float
    M2: float
    least: float = 0.0
    k: float = 1.0
    M1s: float = 0.0
    M2s: float = 0.0
    storey_share: float | None = None

    @property
    def share(self) -> float:
        return self.P / self.critical

    @property
    def worst_share(self) -> float:
        """The column's or the storey's: it is 1 at buckling."""
        return max(self.share, self.storey_share or 0.0)

    @property
    def growth(self) -> float:
        """Of the sway moments."""
        return 1.0 if self.storey_share is None else sway_growth(self.storey_share, self.k)

    def ends(self, growth: float = 1.0) -> tuple[float, float]:
        """The end moments with the sway part grown so many times, and raised in proportion to the least moment."""
        M1, M2 = self.M1 - growth * self.M1s, self.M2 + growth * self.M2s
        return (M1, M2) if self.least <= M2 else (end_ratio(M1, M2) * self.least, self.least)

    @property
    def exact(self) -> float:
        """The greatest moment anywhere. The column must not buckle."""
        return greatest_moment(*self.ends(self.growth), self.share)
