"""Any polygon with holes, as a shape for the section solver, and such a section with its neutral axis at an angle.

    turned = Turned(rings=[outline, hole], bars=[(x, y, area), …], angle=30.0)     # here y runs upward
    section = Section(turned.shape, turned.layers, concrete, steel)
    Mx, My = turned.moments(section, section.ultimate(P))

An angle is in degrees, clockwise from the top, and points at the compressed side. Mx compresses the top and My the
right face. Both are about the centroid of the gross concrete.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from rcteach.mechanics.materials import gauss_rule, require_positive
from rcteach.mechanics.rings import sides, signed_area
from rcteach.mechanics.section import Layer, Section, State
from rcteach.mechanics.shapes import Pair, Shape, plain

Ring = tuple[tuple[float, float], ...]


@dataclass(frozen=True)
class Polygon(Shape):
    """The outline and then the holes, each in either sense, as corners of x and depth. The top is at a depth of 0.

    Between the depths of two corners, its width is linear and the first moment of that width is quadratic.
    """

    rings: tuple[Ring, ...]

    def __post_init__(self) -> None:
        depths = [depth for _x, depth in self.rings[0]]
        if min(depths) != 0:
            raise ValueError(f"the top must be at a depth of 0, not {min(depths)}")
        require_positive(h=max(depths))
        object.__setattr__(self, "h", max(depths))

    @cached_property
    def _levels(self) -> np.ndarray:
        return np.unique([depth for ring in self.rings for _x, depth in ring])

    @cached_property
    def _bands(self) -> Pair:
        """The width, and its first moment about x = 0, at the top, the middle and the foot of each band."""
        top, foot = self._levels[:-1, None], self._levels[1:, None]
        depth = np.stack([top, (top + foot) / 2, foot])
        width, moment = np.zeros((2, 3, len(top)))
        for index, ring in enumerate(map(np.array, self.rings)):
            (x, y), (dx, dy), end = ring.T, sides(ring).T, np.roll(ring[:, 1], -1)
            spans = (np.minimum(y, end) <= top) & (np.maximum(y, end) >= foot)
            sign = spans * np.sign(dy) * np.sign(signed_area(ring)) * (-1 if index else 1)
            at = x + dx * np.clip((depth - y) / np.where(dy, dy, 1.0), 0.0, 1.0)
            width += (sign * at).sum(-1)
            moment += (sign * at**2).sum(-1) / 2
        return width, moment

    def _at(self, table: np.ndarray, y: Any) -> Any:
        levels = self._levels
        band = np.clip(np.searchsorted(levels, y) - 1, 0, len(levels) - 2)
        t = np.clip((y - levels[band]) / (levels[band + 1] - levels[band]), 0.0, 1.0)
        top, middle, foot = table[:, band]
        return top * (1 - t) * (1 - 2 * t) + 4 * middle * t * (1 - t) + foot * t * (2 * t - 1)

    def width(self, y: Any) -> Any:
        return plain(np.where((y >= 0) & (y <= self.h), self._at(self._bands[0], y), 0.0))

    def middle(self, y: Any) -> Any:
        """The mean x of the concrete at a depth."""
        width, moment = (self._at(table, y) for table in self._bands)
        return moment / np.where(width > 0, width, np.inf)

    def fibres(self, cuts: np.ndarray, order: int) -> Pair:
        cuts = np.clip(cuts, 0.0, self.h)
        every = np.sort(np.concatenate([cuts, np.clip(self._levels, cuts[..., :1], cuts[..., -1:])], -1))
        pieces, shape = np.stack([every[..., :-1], every[..., 1:]], -1), (*cuts.shape[:-1], -1)
        y, thickness = ((pieces @ rule).reshape(shape) for rule in gauss_rule(2, order))
        return y, thickness * self._at(self._bands[0], y)

    @cached_property
    def centre(self) -> float:
        """The x of its centroid."""
        y, area = self.fibres(np.array([0.0, self.h]), 2)
        return float(area @ self.middle(y) / area.sum())

    def outline(self) -> Pair:
        x, y = np.array([*self.rings[0], self.rings[0][0]]).T
        return x, y

    def flipped(self) -> Polygon:
        return Polygon(tuple(tuple((x, self.h - y) for x, y in ring) for ring in self.rings))


class Turned:
    """A section's concrete and bars, turned so that the side at `angle` is on top. Each bar is a layer of its own."""

    def __init__(self, *, rings: Sequence[Ring], bars: Sequence[tuple[float, float, float]], angle: float) -> None:
        self.angle, self._sin, self._cos = angle, math.sin(math.radians(angle)), math.cos(math.radians(angle))
        origin, turn = np.array(rings[0][0]), np.array([[self._cos, -self._sin], [-self._sin, -self._cos]])
        corners = [(np.array(ring) - origin) @ turn for ring in rings]
        top = np.array([0.0, corners[0][:, 1].min()])
        self.shape = Polygon(tuple(tuple((x, y) for x, y in (ring - top).tolist()) for ring in corners))
        table = np.array(bars)
        self._across, depths = ((table[:, :2] - origin) @ turn - top).T
        self.layers = [Layer(depth, area) for depth, area in zip(depths.tolist(), table[:, 2].tolist(), strict=True)]
        x, y = origin + (top + np.array([self.shape.centre, self.shape.centroid])) @ turn
        self.centroid = float(x), float(y)

    def moments(self, section: Section, state: State) -> tuple[Any, Any]:
        """Mx and My, for one state of a section of this shape and these layers, or for many."""
        shape, (y, force) = self.shape, section.concrete_forces(state)
        about = state.M + state.P * (shape.centroid - section.plastic_centroid)
        aside = np.vecdot(force, shape.middle(y)) + state.bar_force @ self._across - state.P * shape.centre
        return plain(about * self._cos - aside * self._sin), plain(about * self._sin + aside * self._cos)


def resolve(Mx: Any, My: Any, angle: float) -> tuple[Any, Any]:
    """The parts of a moment that compress the side at `angle`, and the side a right angle clockwise from it."""
    sin, cos = math.sin(math.radians(angle)), math.cos(math.radians(angle))
    return Mx * cos + My * sin, My * cos - Mx * sin
