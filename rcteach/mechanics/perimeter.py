"""A critical perimeter round a rectangular column, and the shear stress along it.

x runs along the span from the column's centre. A free edge is flush with the column's face on the negative side.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from rcteach.core.formula import formula
from rcteach.core.units import Force, Inertia, Length, Moment, Ratio, Stress


@dataclass(frozen=True, kw_only=True)
class Perimeter:
    """It lies `a` from the faces. `edge_x` is a free edge across x, and `edge_y` one across y."""

    c1: float
    c2: float
    a: float
    edge_x: bool = False
    edge_y: bool = False
    rounded: bool = False

    @property
    def n1(self) -> int:
        """How many of its sides run along x."""
        return 1 if self.edge_y else 2

    @property
    def n2(self) -> int:
        return 1 if self.edge_x else 2

    @property
    def b1(self) -> float:
        return self.c1 + self.n2 * self.a

    @property
    def b2(self) -> float:
        return self.c2 + self.n1 * self.a

    @property
    def length(self) -> float:
        corner = math.pi / 2 if self.rounded else 2.0
        return self.n1 * self.c1 + self.n2 * self.c2 + self.n1 * self.n2 * corner * self.a

    @property
    def area(self) -> float:
        lost = self.n1 * self.n2 * (1 - math.pi / 4) * self.a**2 if self.rounded else 0.0
        return self.b1 * self.b2 - lost

    @property
    def turned(self) -> Perimeter:
        """With x and y exchanged."""
        return Perimeter(c1=self.c2, c2=self.c1, a=self.a, edge_x=self.edge_y, edge_y=self.edge_x, rounded=self.rounded)

    def outside(self, x: float, y: float) -> float:
        """How far a point lies outside it. Off a square corner, the greater of the two distances."""
        dx, dy = abs(x) - self.c1 / 2, abs(y) - self.c2 / 2
        return (math.hypot(dx, dy) if self.rounded and min(dx, dy) > 0 else max(dx, dy)) - self.a

    @cached_property
    def points(self) -> np.ndarray:
        """Rows of (x, y), anticlockwise: from one free edge to the other, or right round."""
        x, y, a = self.c1 / 2, self.c2 / 2, self.a
        corners = [(1, -1), (1, 1), (-1, 1), (-1, -1)]
        found = []
        for quarter, (sx, sy) in enumerate(corners):
            cut_x, cut_y = self.edge_x and sx < 0, self.edge_y and sy < 0
            if cut_x and cut_y:
                continue
            if cut_x or cut_y or not self.rounded:
                found.append((sx * (x if cut_x else x + a), sy * (y if cut_y else y + a)))
            else:
                turns = [(quarter - 1 + step / 12) * math.pi / 2 for step in range(13)]
                found += [(sx * x + a * math.cos(turn), sy * y + a * math.sin(turn)) for turn in turns]
        if self.edge_x and not self.edge_y:
            found.insert(0, found.pop())
        elif not self.edge_y:
            found.append(found[0])
        return np.array(found)

    def _beyond(self, x: float) -> float:
        """The first moment of its part beyond a line across it at x, which passes through the column or beyond."""
        a, past = self.a, x - self.c1 / 2
        if not self.rounded:
            return self.n1 * (a - past) ** 2 / 2 + self.b2 * (a - past)
        turn = math.acos(max(past, 0.0) / a)
        one_side = min(past, 0.0) ** 2 / 2 + a * (a * math.sin(turn) - past * turn)
        return self.n1 * one_side + self.c2 * (a - past)

    @property
    def _x0(self) -> float:
        return self._beyond(-self.c1 / 2) / self.length - self.c1 / 2 if self.edge_x else 0.0

    @cached_property
    def centroid(self) -> tuple[float, float]:
        return self._x0, self.turned._x0

    @property
    def modulus(self) -> float:
        """The integral of |x| along it, x being measured from its centroid."""
        return 2 * self._beyond(self._x0)

    @property
    def area_moment(self) -> float:
        """The integral of x over the area inside it."""
        if not self.edge_x:
            return 0.0
        lost = (1 - math.pi / 4) * self.a**2 * self.c1 / 2 + self.a**3 / 6 if self.rounded else 0.0
        return self.b1 * self.b2 * self.a / 2 - self.n1 * lost


@dataclass(frozen=True, kw_only=True)
class StressRound:
    """`mean` at the perimeter's centroid, rising by `along` for each unit of x and by `across` for each of y."""

    perimeter: Perimeter
    mean: float
    along: float = 0.0
    across: float = 0.0

    def at(self, x: Any, y: Any) -> Any:
        x0, y0 = self.perimeter.centroid
        return self.mean + self.along * (x - x0) + self.across * (y - y0)

    @property
    def worst(self) -> tuple[float, float]:
        """The point at which it is greatest in size."""
        points = self.perimeter.points
        x, y = points[np.argmax(np.abs(self.at(*points.T)))]
        return float(x), float(y)


def share_outside(z: float, dp: float) -> float:
    """Of the reaction of a pile dp across, whose centre lies z outside a section."""
    return min(max(0.5 + z / dp, 0.0), 1.0)


@formula("b_1")
def side(c: Length, d: Length, closed: Ratio) -> Length:
    return c + d if closed else c + d / 2


@formula("b_0")
def length(n1: Ratio, b1: Length, n2: Ratio, b2: Length) -> Length:
    return n1 * b1 + n2 * b2


@formula("c")
def to_inner_side(n1: Ratio, b1: Length, b0: Length, closed: Ratio) -> Length:
    return b1 / 2 if closed else n1 * b1**2 / (2 * b0)


@formula("J_c")
def polar_moment(n1: Ratio, b1: Length, n2: Ratio, b2: Length, d: Length, c: Length) -> Inertia:
    return n1 * b1 * d * ((b1**2 + d**2) / 12 + (b1 / 2 - c) ** 2) + n2 * b2 * d * c**2


@formula("v_V")
def mean_stress(Vu: Force, b0: Length, d: Length) -> Stress:
    return Vu / (b0 * d)


@formula("v_M")
def moment_stress(gamma_v: Ratio, Mu: Moment, x: Length, Jc: Inertia) -> Stress:
    return gamma_v * Mu * x / Jc
