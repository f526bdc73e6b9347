"""Stirrups along half a uniformly loaded span, in zones of one spacing each."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import NamedTuple

MODULE = 25.0  # spacings are whole multiples of this
FIRST = 50.0  # from the face of the support


class Demand(NamedTuple):
    """The shear falls in a straight line from the face of the support to nothing at midspan."""

    face: float
    half: float
    d: float

    def at(self, x: float) -> float:
        """The shear to design for, which between the face and d is that at d."""
        return self.face * (1 - max(x, self.d) / self.half)

    def falls_to(self, V: float) -> float:
        """From where on the design shear is at most V."""
        return 0.0 if self.at(0) <= V * (1 + 1e-9) else self.half * (1 - V / self.face)


class Zone(NamedTuple):
    """So many `spaces` of `s`, from the stirrup at `start`."""

    start: float
    spaces: int
    s: float

    @property
    def end(self) -> float:
        return self.start + self.spaces * self.s


def buildable(s: float) -> float:
    """The spacing rounded down: to the module, or if that is too coarse, to a fifth of it or to a millimetre."""
    module = MODULE if s >= 2 * MODULE else MODULE / 5 if s >= MODULE / 5 else 1.0
    return max(math.floor(s / module + 1e-9), 1) * module


def lay_out(demand: Demand, first: float, widest: float, serves: Callable[[float], float], stop: float) -> list[Zone]:
    """At most three zones, from the spacing `first` to `widest`, with a stirrup at or beyond `stop`.

    `serves(s)` is the greatest shear for which a spacing may be used. The last stirrup may lie past midspan, where
    the two halves meet.
    """
    between = buildable(math.sqrt(first * widest))
    spacings = [first, *[between] * (1.3 * first <= between <= widest / 1.3), *[widest] * (widest > first)]
    zones: list[Zone] = []
    x = min(FIRST, buildable(first / 2))
    for s, wider in zip(spacings, [*spacings[1:], None], strict=True):
        until = min(demand.falls_to(serves(wider)), stop) if wider else stop
        count = math.ceil((until - x) / s - 1e-9)
        if count > 0 or not zones:
            zones.append(Zone(x, max(count, 1), s))
            x = zones[-1].end
    return zones


def places(zones: list[Zone], half: float) -> list[float]:
    """Each stirrup's distance from the face. One that would pass midspan stands there, and serves both halves."""
    found = [zone.start for zone in zones[:1]] + [z.start + i * z.s for z in zones for i in range(1, z.spaces + 1)]
    return sorted({min(x, half) for x in found})
