"""A beam in elevation, straight or deflected, with its bars and cracks. Its soffit starts at (0, 0)."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from rcteach.drawing.sketch import Sketch
from rcteach.drawing.style import CONCRETE, INK, TENSION


def jitter(seed: int, count: int) -> np.ndarray:
    """Numbers from −1 to 1 that look random and are the same every time, so that a crack keeps its path as it grows."""
    return np.sin((np.arange(count) + 1.0) ** 2 * 12.9898 + seed * 78.233)


@dataclass(frozen=True, eq=False)
class Elevation:
    """`sag` is the downward deflection as it is to be drawn, at the `stations`, which run from end to end."""

    sketch: Sketch
    h: float
    stations: np.ndarray
    sag: Any = 0.0

    def at(self, x: Any, y: Any) -> tuple[Any, Any]:
        """Where a point of the straight beam is drawn."""
        return x, y - np.interp(x, self.stations, self.sag + 0 * self.stations)

    def zone(self, low: Any, high: Any, fill: str, edge: str | None = None) -> None:
        """The part between two heights, each a float or an array over the stations."""
        x = self.stations
        self.sketch.area(*self.at(np.append(x, x[::-1]), np.append(low + 0 * x, (high + 0 * x)[::-1])), fill, edge)

    def outline(self) -> None:
        self.zone(0.0, self.h, CONCRETE, INK)

    def bar(self, height: float, start: float, end: float, color: str = TENSION, width: float = 2.5) -> None:
        x = np.concatenate([[start], self.stations[(self.stations > start) & (self.stations < end)], [end]])
        self.sketch.line(*self.at(x, height + 0 * x), color, width)

    def crack(
        self, x: float, height: float, seed: int, width: float = 1.2, lean: float = 0.0, top: bool = False
    ) -> None:
        """A crack from the soffit, or from the `top`. It curves over by `lean` times the depth on its way."""
        rise = np.linspace(0, self.h, 13)
        path = x + lean * rise**2 / self.h + 0.025 * self.h * jitter(seed, 13)
        y = np.append(rise[rise < height], height)
        self.sketch.line(*self.at(np.interp(y, rise, path), self.h - y if top else y), INK, width)
