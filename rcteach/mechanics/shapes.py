"""Concrete outlines, in mm. Depth y is measured down from the top, and x across from the axis of symmetry.

shape = Tee(bw=300, h=600, bf=900, hf=100)     # or Rectangle(b, h), or Circle(D)
shape.h, shape.area, shape.centroid, shape.inertia
shape.width(50.0)                              # a float or an array; zero outside the shape
x, y = shape.outline()                         # closed: the last point is the first
shape.flipped()                                # upside down, for a hogging moment
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from rcteach.mechanics.materials import gauss_rule, require_positive

Pair = tuple[np.ndarray, np.ndarray]


def plain(value: Any) -> Any:
    """A float in place of an array that has no axes."""
    return value if getattr(value, "ndim", 0) else float(value)


def strip(cuts: np.ndarray, top: Any, bottom: Any, order: int) -> Pair:
    """The depths of the Gauss points between the cuts, within one strip, and the thickness that each stands for."""
    points, weights = gauss_rule(cuts.shape[-1], order)
    cuts = np.minimum(np.maximum(cuts, top), bottom)
    return cuts @ points, cuts @ weights


class Shape:
    """What the solver needs of an outline."""

    h: float

    def fibres(self, cuts: np.ndarray, order: int) -> Pair:
        """Depths and areas that integrate from the first cut to the last. The cuts rise along the last axis."""
        raise NotImplementedError

    def width(self, y: Any) -> Any:
        raise NotImplementedError

    def outline(self) -> Pair:
        raise NotImplementedError

    def flipped(self) -> Shape:
        return self

    def moments(self, down_to: Any) -> tuple[Any, Any, Any]:
        """The area above a depth, and its first and second moments about the top."""
        y, area = self.fibres(np.multiply.outer(down_to, (0.0, 1.0)), 2)
        return plain(area.sum(-1)), plain(np.vecdot(area, y)), plain(np.vecdot(area, y * y))

    @property
    def area(self) -> float:
        return self.moments(self.h)[0]

    @property
    def centroid(self) -> float:
        """Its depth below the top."""
        area, first, _second = self.moments(self.h)
        return first / area

    @property
    def inertia(self) -> float:
        """The second moment of area about the centroid."""
        area, first, second = self.moments(self.h)
        return second - first**2 / area


@dataclass(frozen=True)
class Rectangle(Shape):
    b: float
    h: float

    def __post_init__(self) -> None:
        require_positive(b=self.b, h=self.h)

    @property
    def area(self) -> float:
        return self.b * self.h

    @property
    def centroid(self) -> float:
        return self.h / 2

    def fibres(self, cuts: np.ndarray, order: int) -> Pair:
        y, thickness = strip(cuts, 0.0, self.h, order)
        return y, thickness * self.b

    def width(self, y: Any) -> Any:
        return plain(np.where((y >= 0) & (y <= self.h), self.b, 0.0))

    def outline(self) -> Pair:
        return np.array([-0.5, 0.5, 0.5, -0.5, -0.5]) * self.b, np.array([0.0, 0, 1, 1, 0]) * self.h


@dataclass(frozen=True)
class Tee(Shape):
    """A web `bw` wide, under a flange `bf` wide and `hf` thick; `h` is the whole depth."""

    bw: float
    h: float
    bf: float
    hf: float

    def __post_init__(self) -> None:
        require_positive(bw=self.bw, h=self.h, bf=self.bf)
        if not 0 <= self.hf <= self.h:
            raise ValueError(f"hf must lie between 0 and h, and is {self.hf}")

    def fibres(self, cuts: np.ndarray, order: int) -> Pair:
        (y1, t1), (y2, t2) = strip(cuts, 0.0, self.hf, order), strip(cuts, self.hf, self.h, order)
        return np.concatenate([y1, y2], -1), np.concatenate([t1 * self.bf, t2 * self.bw], -1)

    def width(self, y: Any) -> Any:
        return plain(np.where((y >= 0) & (y <= self.h), np.where(y <= self.hf, self.bf, self.bw), 0.0))

    def outline(self) -> Pair:
        f, w, hf, h = self.bf / 2, self.bw / 2, self.hf, self.h
        return np.array([-f, f, f, w, w, -w, -w, -f, -f]), np.array([0.0, 0, hf, hf, h, h, hf, hf, 0])

    def flipped(self) -> Tee:
        """The web on top: a T whose "flange" is the narrower part."""
        return Tee(bw=self.bf, h=self.h, bf=self.bw, hf=self.h - self.hf)


@dataclass(frozen=True)
class Circle(Shape):
    D: float

    def __post_init__(self) -> None:
        require_positive(D=self.D)
        object.__setattr__(self, "h", self.D)

    @property
    def area(self) -> float:
        return math.pi * self.D**2 / 4

    @property
    def centroid(self) -> float:
        return self.D / 2

    def fibres(self, cuts: np.ndarray, order: int) -> Pair:
        """Integrated over the angle at the centre, in which the width is smooth."""
        angles = 2 * np.arcsin(np.sqrt(np.minimum(np.maximum(cuts / self.D, 0.0), 1.0)))
        points, weights = gauss_rule(cuts.shape[-1], 14)
        share = np.sin(angles @ points / 2) ** 2
        return self.D * share, 2 * self.D**2 * share * (1 - share) * (angles @ weights)

    def width(self, y: Any) -> Any:
        return plain(2 * np.sqrt(np.maximum(y * (self.D - y), 0.0)))

    def outline(self) -> Pair:
        angle = np.arange(73) % 72 * (math.pi / 36)
        return self.D / 2 * np.sin(angle), self.D / 2 * (1 - np.cos(angle))
