"""A rigid cap on equal piles: their reactions lie in a plane. The column is at the origin."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

from rcteach.mechanics.soil import Point, Thrust

_IN_LINE = 1e-3  # a group this much narrower than it is long is one row


@dataclass(frozen=True, kw_only=True)
class Reactions:
    """R = P/n + a·x + b·y. `Mx` and `My` are about the centroid, and `left` is the moment that no pile resists."""

    R: tuple[float, ...]
    a: float
    b: float
    Mx: float
    My: float
    left: float


class Group:
    """`x` and `y` are from the piles' centroid, from which the column stands at (ex, ey)."""

    def __init__(self, piles: Sequence[Point]) -> None:
        self.n = len(piles)
        size = max(math.hypot(*pile) for pile in piles)
        self.ex, self.ey = (_unless_noise(-sum(pile[axis] for pile in piles) / self.n, size) for axis in (0, 1))
        self.x, self.y = [x + self.ex for x, _y in piles], [y + self.ey for _x, y in piles]
        self.Sxx, self.Syy = sum(x * x for x in self.x), sum(y * y for y in self.y)
        self.Sxy = _unless_noise(sum(x * y for x, y in zip(self.x, self.y, strict=True)), size**2)

    @property
    def determinant(self) -> float:
        return self.Sxx * self.Syy - self.Sxy**2

    @property
    def in_one_row(self) -> bool:
        return self.determinant <= (_IN_LINE * (self.Sxx + self.Syy)) ** 2

    def reactions(self, thrust: Thrust) -> Reactions:
        Mx, My = thrust.P * self.ex + thrust.Mx, thrust.P * self.ey + thrust.My
        if self.in_one_row:
            turn = math.atan2(2 * self.Sxy, self.Sxx - self.Syy) / 2
            cos, sin = _unless_noise(math.cos(turn), 1.0), _unless_noise(math.sin(turn), 1.0)
            slope = (Mx * cos + My * sin) / (self.Sxx + self.Syy)
            a, b = slope * cos, slope * sin
            left = abs(_unless_noise(My * cos - Mx * sin, thrust.P * math.sqrt(self.Sxx + self.Syy)))
        else:
            a = (Mx * self.Syy - My * self.Sxy) / self.determinant
            b = (My * self.Sxx - Mx * self.Sxy) / self.determinant
            left = 0.0
        R = tuple(thrust.P / self.n + a * x + b * y for x, y in zip(self.x, self.y, strict=True))
        return Reactions(R=R, a=a, b=b, Mx=Mx, My=My, left=left)


def _unless_noise(value: float, scale: float) -> float:
    return value if abs(value) > 1e-9 * scale else 0.0
