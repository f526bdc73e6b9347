"""Transformed sections in pure bending, for any shape and layers; n is Es/Ec.

    whole = uncracked(Rectangle(300, 500), [Layer(440, 1473)], n=8.7)
    whole.c, whole.I, whole.cracking_moment(fr=3.0)
    split = cracked(Rectangle(300, 500), [Layer(440, 1473)], n=8.7)
    split.c, split.I, split.concrete_stress(M=120e6), split.bar_stress(M=120e6)    # compression is positive

A bar in sound concrete counts as (n − 1)·As, and one in cracked concrete as n·As.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from rcteach.mechanics.roots import root
from rcteach.mechanics.section import Layer
from rcteach.mechanics.shapes import Shape


@dataclass(frozen=True)
class Transformed:
    """A section in concrete alone: the depth `c` of its neutral axis, its area, and `I` about that axis."""

    c: float
    area: float
    I: float
    n: float
    h: float
    depths: tuple[float, ...]

    def concrete_stress(self, M: Any, y: Any = 0.0) -> Any:
        """At the depth y, the top unless given. Below the axis it holds only if the section is uncracked."""
        return M * (self.c - y) / self.I

    def bar_stress(self, M: Any) -> np.ndarray:
        """In each layer, along a last axis."""
        return np.multiply.outer(M, self.n * (self.c - np.array(self.depths)) / self.I)

    def cracking_moment(self, fr: float) -> float:
        """The moment that brings the bottom of an uncracked section to the stress `fr`."""
        return fr * self.I / (self.h - self.c)


def _moments(shape: Shape, layers: Sequence[Layer], n: float, sound_to: float) -> tuple[float, float, float]:
    area, first, second = shape.moments(sound_to)
    for depth, steel in layers:
        extra = (n - 1 if depth <= sound_to else n) * steel
        area, first, second = area + extra, first + extra * depth, second + extra * depth**2
    return area, first, second


def _transformed(shape: Shape, layers: Sequence[Layer], n: float, sound_to: float) -> Transformed:
    area, first, second = _moments(shape, layers, n, sound_to)
    return Transformed(first / area, area, second - first**2 / area, n, shape.h, tuple(depth for depth, _ in layers))


def uncracked(shape: Shape, layers: Sequence[Layer], n: float) -> Transformed:
    return _transformed(shape, layers, n, shape.h)


def cracked(shape: Shape, layers: Sequence[Layer], n: float) -> Transformed:
    """With no concrete below the neutral axis."""
    if not any(area > 0 for _depth, area in layers):
        raise ValueError("a cracked section needs steel")

    def first_moment(c: float) -> float:
        area, first, _second = _moments(shape, layers, n, c)
        return area * c - first

    return _transformed(shape, layers, n, root(first_moment, 0.0, shape.h))
