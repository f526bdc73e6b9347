"""The P–M curve of a column, and bars laid round its faces.

    bars = bars_round_rectangle(400, 600, cover=60, across=3, down=4, area=491)     # or bars_round_circle
    curve = interaction(Section(Rectangle(400, 600), layers_of(bars), block(28, 0.85), Steel(420, 200_000)))
    curve.states                   # top compressed: P rises strictly from pure tension to pure compression
    curve.M, curve.P               # the closed curve: up that side, and down the side with the bottom compressed
    curve.tension, curve.bending, curve.balanced, curve.decompression, curve.compression       # States
    curve.reverse                  # all of the above for the flipped section, whose M is −M here
    curve.at_load(1e6), curve.at_eccentricity(150.0)       # States, solved and not interpolated
    curve.usage(P=1e6, M=-200e6)   # load over strength along the ray from the origin: 1 on the curve

Strengths are nominal, and moments are about the plastic centroid. Each part is worked out when it is first read.
"""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from rcteach.mechanics.section import Layer, NoEquilibrium, Section, State


class Bar(NamedTuple):
    """x is measured across from the middle, and y down from the top."""

    x: float
    y: float
    area: float


def bars_round_rectangle(b: float, h: float, cover: float, across: int, down: int, area: float) -> list[Bar]:
    """`across` bars on the top and the bottom and `down` on each side, corners counted in both; cover to centres."""
    if min(across, down) < 2 or not 0 < cover < min(b, h) / 2:
        raise ValueError("a rectangle needs a bar at each corner, and a cover less than half its least side")
    xs, ys = np.linspace(cover - b / 2, b / 2 - cover, across).tolist(), np.linspace(cover, h - cover, down).tolist()
    return [Bar(x, y, area) for y in ys for x in (xs if y in (ys[0], ys[-1]) else (xs[0], xs[-1]))]


def bars_round_circle(D: float, cover: float, count: int, area: float, start: float = 0.0) -> list[Bar]:
    """Evenly spaced, the first at `start` degrees clockwise from the top; cover to centres."""
    if count < 1 or not 0 < cover < D / 2:
        raise ValueError("a circle needs a bar, and a cover less than its radius")
    radius, angles = D / 2 - cover, (math.radians(start + 360 * i / count) for i in range(count))
    return [Bar(radius * math.sin(angle), D / 2 - radius * math.cos(angle), area) for angle in angles]


def layers_of(bars: Iterable[Bar]) -> list[Layer]:
    """The bars at each depth as one layer, from the top down."""
    layers: list[Layer] = []
    for _x, y, area in sorted(bars, key=lambda bar: bar[1]):
        if layers and math.isclose(layers[-1].depth, y):
            layers[-1] = Layer(layers[-1].depth, layers[-1].area + area)
        else:
            layers.append(Layer(y, area))
    return layers


@dataclass(frozen=True, eq=False)
class Interaction:
    section: Section
    points: int

    @cached_property
    def states(self) -> State:
        """About `points` states, and one more at each corner, where a layer yields."""
        section, within = self.section, self.points * 3 // 4
        h, eps_u, eps_y = section.shape.h, section.concrete.eps_u, section.steel.eps_y
        beyond = self.points - within - 1
        depths: list[Any] = [np.arange(within) * (h / within), h / (1 - (np.arange(beyond) / beyond) ** 1.6), [np.inf]]
        depths += [section.depths * (eps_u / (eps_u - eps)) for eps in (-eps_y, eps_y) if eps < eps_u]
        depths += [h * eps_u / (eps_u - section.concrete.breaks[1:2])]  # where a block fills the section
        states = section.at_depth(np.sort(np.concatenate(depths)))
        P, slack = states.P, 1e-9 * section.Po
        keep = np.ones(len(P), dtype=bool)
        keep[1:-1] = (P[1:-1] > np.maximum.accumulate(P)[:-2] + slack) & (P[1:-1] < P[-1] - slack)
        return states[keep]

    @cached_property
    def reverse(self) -> Interaction:
        return Interaction(self.section.flipped(), self.points)

    @property
    def P(self) -> np.ndarray:
        return np.concatenate([self.states.P, self.reverse.states.P[-2:0:-1], self.states.P[:1]])

    @property
    def M(self) -> np.ndarray:
        return np.concatenate([self.states.M, -self.reverse.states.M[-2:0:-1], self.states.M[:1]])

    @property
    def tension(self) -> State:
        return self.states[0]

    @cached_property
    def bending(self) -> State:
        return self.section.ultimate()

    @cached_property
    def balanced(self) -> State:
        """The deepest layer yields as the top crushes."""
        eps_u = self.section.concrete.eps_u
        return self.section.at_depth(self.section.d_t * eps_u / (eps_u + self.section.steel.eps_y))

    @cached_property
    def decompression(self) -> State:
        """The deepest layer has no strain."""
        return self.section.at_depth(self.section.d_t)

    @property
    def compression(self) -> State:
        return self.states[-1]

    def at_load(self, P: Any) -> State:
        return self.section.ultimate(P)

    def at_eccentricity(self, e: Any) -> State:
        return self.section.at_eccentricity(e)

    def usage(self, P: float, M: float) -> float:
        """The share of the strength that a load takes, for either sign of P and M; infinite if it has none."""
        if P == 0 and M == 0:
            return 0.0
        h = self.section.shape.h
        for section, moment in ((self.section, M), (self.reverse.section, -M)):
            try:
                state = section.along(P, moment)
            except NoEquilibrium:
                continue
            return math.hypot(P * h, M) / math.hypot(state.P * h, state.M)
        return math.inf


def interaction(section: Section, points: int = 60) -> Interaction:
    if points < 8:
        raise ValueError("a curve needs at least eight points")
    return Interaction(section, points)
