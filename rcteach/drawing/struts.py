"""Struts, ties and nodes, shaded by how fully they are used."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

from rcteach.drawing.sketch import Point, Sketch
from rcteach.drawing.style import BAD, tint

Window = tuple[float, float, float, float]  # left, bottom, right, top


def shade(color: str, used: float) -> str:
    """Pale when idle, deep when fully used."""
    return tint(color, 0.06 + 0.5 * min(used, 1.0) ** 1.5)


def rectangle(x0: float, y0: float, x1: float, y1: float) -> list[Point]:
    return [(x0, y0), (x1, y0), (x1, y1), (x0, y1)]


def clipped(polygon: Sequence[Point], window: Window) -> list[Point]:
    """The part of a polygon that is inside a window (Sutherland and Hodgman)."""
    points = list(polygon)
    for axis, sign, bound in zip((0, 1, 0, 1), (1, 1, -1, -1), window, strict=True):
        kept = []
        for a, b in zip(points, points[1:] + points[:1], strict=True):
            here, there = sign * (a[axis] - bound), sign * (b[axis] - bound)
            if here >= 0:
                kept.append(a)
            if here * there < 0:
                share = here / (here - there)
                kept.append((a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])))
        points = kept
    return points


def fill(sketch: Sketch, polygon: Sequence[Point], color: str, edge: str | None = None, **look: Any) -> None:
    if polygon:
        sketch.area([x for x, _y in polygon], [y for _x, y in polygon], color, edge, **look)


def ring(sketch: Sketch, polygon: Sequence[Point]) -> None:
    """The heavy outline of a part that fails."""
    if polygon:
        closed = [*polygon, polygon[0]]
        sketch.line([x for x, _y in closed], [y for _x, y in closed], BAD, 3, top=True)


def along(start: Point, theta: float, distance: float) -> Point:
    return start[0] + distance * math.cos(math.radians(theta)), start[1] + distance * math.sin(math.radians(theta))


def pressure(sketch: Sketch, a: Point, b: Point, length: float, color: str) -> Point:
    """A block of arrows, `length` long, pressing on the right of the face from a to b. Gives the middle of its back."""
    width = math.dist(a, b)
    nx, ny = (b[1] - a[1]) / width * length, (a[0] - b[0]) / width * length
    sketch.line([a[0] + nx, b[0] + nx], [a[1] + ny, b[1] + ny], color, 1, top=True)
    count = min(max(round(width / (1.3 * sketch.em)), 1), 20)
    for index in range(count + 1):
        x, y = (a[axis] + (b[axis] - a[axis]) * index / count for axis in (0, 1))
        sketch.arrow((x + nx, y + ny), (x, y), color, width=1)
    return (a[0] + b[0]) / 2 + nx, (a[1] + b[1]) / 2 + ny
