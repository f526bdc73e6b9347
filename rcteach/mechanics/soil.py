"""A rigid base on soil that takes no tension: the pressure is a plane, cut off where it would pull."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

Point = tuple[float, float]


class Thrust(NamedTuple):
    """A force, and its moments about the origin, which press down the +x side and the +y side."""

    P: float
    Mx: float = 0.0
    My: float = 0.0


def box(x0: float, y0: float, x1: float, y1: float) -> list[Point]:
    return [(x0, y0), (x1, y0), (x1, y1), (x0, y1)]


def cut(polygon: Sequence[Point], q0: float, qx: float, qy: float) -> list[Point]:
    """The part of a convex polygon in which q0 + qx·x + qy·y is not negative."""
    heights = [q0 + qx * x + qy * y for x, y in polygon]
    kept = []
    for index, (b, there) in enumerate(zip(polygon, heights, strict=True)):
        a, here = polygon[index - 1], heights[index - 1]
        if here * there < 0:
            share = here / (here - there)
            kept.append((a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])))
        if there >= 0:
            kept.append(b)
    return kept


def _integrals(polygon: Sequence[Point]) -> tuple[float, float, float, float, float, float]:
    """Of 1, x, y, x², x·y and y², over a polygon that runs anticlockwise."""
    A = Sx = Sy = Sxx = Sxy = Syy = 0.0
    for index, (x1, y1) in enumerate(polygon):
        x0, y0 = polygon[index - 1]
        cross = x0 * y1 - x1 * y0
        A += cross
        Sx += cross * (x0 + x1)
        Sy += cross * (y0 + y1)
        Sxx += cross * (x0 * x0 + x0 * x1 + x1 * x1)
        Sxy += cross * (2 * x0 * y0 + x0 * y1 + x1 * y0 + 2 * x1 * y1)
        Syy += cross * (y0 * y0 + y0 * y1 + y1 * y1)
    return A / 2, Sx / 6, Sy / 6, Sxx / 12, Sxy / 24, Syy / 12


@dataclass(frozen=True, kw_only=True)
class Pressure:
    """Under a base L along x and B along y, about its centre. `weight` is a uniform pressure from above."""

    L: float
    B: float
    q0: float
    qx: float = 0.0
    qy: float = 0.0
    weight: float = 0.0

    def at(self, x: float, y: float = 0.0) -> float:
        return max(self.q0 + self.qx * x + self.qy * y, 0.0)

    def net_at(self, x: float, y: float = 0.0) -> float:
        return self.at(x, y) - self.weight

    @property
    def base(self) -> list[Point]:
        return box(-self.L / 2, -self.B / 2, self.L / 2, self.B / 2)

    @property
    def _swing(self) -> float:
        return (abs(self.qx) * self.L + abs(self.qy) * self.B) / 2

    @property
    def greatest(self) -> float:
        return self.q0 + self._swing

    @property
    def least(self) -> float:
        return max(self.q0 - self._swing, 0.0)

    @property
    def lifts(self) -> bool:
        return self._swing > self.q0 * (1 + 1e-9)

    @property
    def uniform(self) -> bool:
        return self._swing <= 1e-9 * self.q0

    @property
    def bearing(self) -> list[Point]:
        """The part of the base that touches the soil."""
        return cut(self.base, self.q0, self.qx, self.qy)

    @property
    def bearing_area(self) -> float:
        return _integrals(self.bearing)[0]

    def net(self, polygon: Sequence[Point]) -> Thrust:
        """The soil's push less the weight, on a convex part of the base."""
        whole = _integrals(polygon)
        A, Sx, Sy, Sxx, Sxy, Syy = _integrals(cut(polygon, self.q0, self.qx, self.qy)) if self.lifts else whole
        return Thrust(
            self.q0 * A + self.qx * Sx + self.qy * Sy - self.weight * whole[0],
            self.q0 * Sx + self.qx * Sxx + self.qy * Sxy - self.weight * whole[1],
            self.q0 * Sy + self.qx * Sxy + self.qy * Syy - self.weight * whole[2],
        )

    def beyond(self, x: float, side: int = 1) -> tuple[float, float]:
        """The net shear and sagging moment at a section right across the base, from its +x (1) or −x (−1) side."""
        low, high = (max(x, -self.L / 2), self.L / 2) if side > 0 else (-self.L / 2, min(x, self.L / 2))
        if low >= high:
            return 0.0, 0.0
        push = self.net(box(low, -self.B / 2, high, self.B / 2))
        return push.P, side * (push.Mx - push.P * x)

    def turned(self) -> Pressure:
        """The same, with x and y exchanged."""
        return Pressure(L=self.B, B=self.L, q0=self.q0, qx=self.qy, qy=self.qx, weight=self.weight)


def pressure_under(thrust: Thrust, *, L: float, B: float, weight: float = 0.0) -> Pressure | None:
    """That which carries a thrust and the uniform `weight`; or None, if the base overturns."""
    P = thrust.P + weight * L * B
    if P <= 0:
        return None
    ex, ey, mean = thrust.Mx / (P * L), thrust.My / (P * B), P / (L * B)
    if max(abs(ex), abs(ey)) >= 0.5 - 1e-9:
        return None
    q0, qx, qy = (1.0, 12 * ex, 12 * ey) if abs(ex) + abs(ey) <= 1 / 6 else _lifted(abs(ex), abs(ey))
    qx, qy = math.copysign(qx, ex), math.copysign(qy, ey)
    return Pressure(L=L, B=B, q0=mean * q0, qx=mean * qx / L, qy=mean * qy / B, weight=weight)


def _lifted(ex: float, ey: float) -> tuple[float, float, float]:
    """The plane under a unit load on a unit square, outside the kern."""
    u, v = 0.5 - ex, 0.5 - ey  # from the load to the nearest edges
    if not ey or not ex:
        contact = 3 * min(u, v)
        slope = 2 / contact**2
        return (contact - 0.5) * slope, slope if ex else 0.0, slope if ey else 0.0
    # Newton's method, on a base whose unit lengths are u and v, with the load at the origin: all then stays near 1.
    base = box(1 - 1 / u, 1 - 1 / v, 1.0, 1.0)
    plane = [0.1875, 0.09375, 0.09375]  # the answer, if only a corner's triangle bears
    for _step in range(100):
        A, Sx, Sy, Sxx, Sxy, Syy = _integrals(cut(base, *plane))
        before, plane = plane, np.linalg.solve([[A, Sx, Sy], [Sx, Sxx, Sxy], [Sy, Sxy, Syy]], [1.0, 0, 0]).tolist()
        if math.dist(before, plane) < 1e-12:
            break
    q0, qx, qy = plane[0] / (u * v), plane[1] / (u * u * v), plane[2] / (u * v * v)
    return q0 - qx * ex - qy * ey, qx, qy
