"""A length of beam in an axonometric view: its concrete, the tube at its cut end, spiral cracks and its cage.

x runs along the beam, away from the cut end; y across it, away from the near side; z upwards. The torque on the cut
end is anticlockwise, and so the cracks climb the near side as they go.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from rcteach.drawing.sketch import Point, Sketch
from rcteach.drawing.style import ACCENT, CONCRETE, FAINT, INK, PAPER, TENSION, tint

_AZIMUTH, _ELEVATION = math.radians(42), math.radians(22)
Stroke = tuple[Any, Any]


def project(x: Any, y: Any, z: Any) -> Stroke:
    x, y, z = np.broadcast_arrays(*(np.asarray(each, dtype=float) for each in (x, y, z)))
    away = x * math.sin(_AZIMUTH) + y * math.cos(_AZIMUTH)
    return x * math.cos(_AZIMUTH) - y * math.sin(_AZIMUTH), z * math.cos(_ELEVATION) + away * math.sin(_ELEVATION)


def at(x: float, y: float, z: float) -> Point:
    across, up = project(x, y, z)
    return float(across), float(up)


@dataclass(frozen=True)
class Prism:
    b: float
    h: float
    length: float

    def window(
        self, *, left: float = 0.27, right: float = 0.06, below: float = 0.1, above: float = 0.08
    ) -> tuple[Point, Point]:
        """A frame that holds it, with margins that are shares of its length."""
        L = self.length
        x = at(0, self.b, 0)[0] - left * L, at(L, 0, 0)[0] + right * L
        return x, (-below * L, at(L, self.b, self.h)[1] + above * L)

    def hoop(self, x: float, dy: float = 0.0, dz: float = 0.0) -> Stroke:
        """A closed rectangle at x, set in from the sides by dy, and from the top and the bottom by dz."""
        y, z = (dy, self.b - dy), (dz, self.h - dz)
        return project(x, [y[0], y[0], y[1], y[1], y[0]], [z[0], z[1], z[1], z[0], z[0]])

    def solid(self, sketch: Sketch, *, edge: str = INK) -> None:
        b, h, L = self.b, self.h, self.length
        sketch.area(*project([0, L, L, 0], 0, [0, 0, h, h]), CONCRETE, edge)
        sketch.area(*project([0, L, L, 0], [0, 0, b, b], h), CONCRETE, edge)
        sketch.area(*self.hoop(0), CONCRETE, edge)

    def tube(self, sketch: Sketch, t: float, *, hollow: bool = False) -> None:
        sketch.area(*self.hoop(0), tint(ACCENT, 0.22), INK)
        sketch.area(*self.hoop(0, t, t), PAPER if hollow else CONCRETE, INK, 1, "solid" if hollow else "dot")

    def flow(self, sketch: Sketch, t: float) -> None:
        """Arrows round the middle of the tube's wall."""
        b, h, mid = self.b, self.h, t / 2
        corners = [(mid, mid), (mid, h - mid), (b - mid, h - mid), (b - mid, mid), (mid, mid)]
        for start, end in zip(np.array(corners), np.array(corners[1:]), strict=False):
            tail, tip = (start + share * (end - start) for share in (0.15, 0.85))
            sketch.arrow(at(0, *tail), at(0, *tip), ACCENT, width=1.8)

    def torque(self, sketch: Sketch, label: Any) -> None:
        """A curved arrow in front of the cut end."""
        turn, radius = np.radians(np.linspace(60, 290, 30)), 0.3 * math.hypot(self.b, self.h)
        x, y = project(
            -0.6 * radius - 0.45 * self.b, self.b / 2 - radius * np.cos(turn), self.h / 2 + radius * np.sin(turn)
        )
        with sketch.marked(given=True):
            sketch.line(x[:-2], y[:-2], INK, 2.5, top=True)
            sketch.arrow((x[-5], y[-5]), (x[-1], y[-1]), INK)
            sketch.label(x.min(), y.min() / 3, label, "s", bold=True)

    def spiral(self, start: float, theta: float) -> Iterator[tuple[Stroke, bool]]:
        """One turn, face by face, from the foot of the near side at x = `start`; and whether each face is in view."""
        corners = [(0.0, 0.0), (0.0, self.h), (self.b, self.h), (self.b, 0.0), (0.0, 0.0)]
        x0 = start
        for face, ((y0, z0), (y1, z1)) in enumerate(zip(corners, corners[1:], strict=False)):
            run = math.hypot(y1 - y0, z1 - z0) / math.tan(math.radians(theta))
            share = np.clip((np.array([0.0, self.length]) - x0) / run, 0, 1)
            if share[0] < share[1]:
                yield project(x0 + share * run, y0 + share * (y1 - y0), z0 + share * (z1 - z0)), face < 2
            x0 += run

    def spirals(
        self, sketch: Sketch, theta: float, color: str, width: float, dash: str = "solid", *, count: int = 6
    ) -> None:
        """A family of them on the faces in view, `count` to the length."""
        step, reach = self.length / count, (self.b + self.h) / math.tan(math.radians(theta))
        for index in range(-math.ceil(reach / step), count):
            for stroke, seen in self.spiral(index * step, theta):
                if seen:
                    sketch.line(*stroke, color, width, dash)

    def one_crack(self, sketch: Sketch) -> None:
        """Followed right round: dotted where it is behind."""
        for stroke, seen in self.spiral(0.0, 45.0):
            sketch.line(*stroke, TENSION, 3.5 if seen else 1.5, "solid" if seen else "dot")

    def cage(
        self, sketch: Sketch, *, x0: float, y0: float, s: float, bars: Sequence[Point], color: str = TENSION
    ) -> None:
        """`bars` are placed from the middle of the section. The far steel is fainter."""
        dy, dz, L = (self.b - x0) / 2, (self.h - y0) / 2, self.length
        hoops = [self.hoop(x, dy, dz) for x in np.arange(min(s, L) / 2, L, max(s, L / 60))]
        near, top = min(across for across, _up in bars), max(up for _across, up in bars)
        far = [(across, up) for across, up in bars if across > near and up < top]
        for x, y in hoops:
            sketch.line(x[2:], y[2:], tint(color, 0.3), 1.3)
        for across, up in far:
            sketch.line(*project([-0.04 * L, L], self.b / 2 + across, self.h / 2 + up), FAINT, 2)
        for across, up in (bar for bar in bars if bar not in far):
            sketch.line(*project([-0.04 * L, L], self.b / 2 + across, self.h / 2 + up), INK, 2.4)
        for x, y in hoops:
            sketch.line(x[:3], y[:3], color, 2)


def closed_stirrup(sketch: Sketch, *, b: float, h: float, x0: float, y0: float, hook: float) -> None:
    """In a section that runs from (0, 0) to (b, h), with its two 135° hooks round the top left corner bar."""
    left, right, foot, top = (b - x0) / 2, (b + x0) / 2, (h - y0) / 2, (h + y0) / 2
    reach = min(hook, 0.4 * x0, 0.4 * y0)
    gap = 0.4 * reach
    sketch.line([left, right, right, left, left], [top, top, foot, foot, top], TENSION, 2.5)
    sketch.line([left, left + 0.7 * reach], [top - gap, top - gap - 0.7 * reach], TENSION, 2.5)
    sketch.line([left + gap, left + gap + 0.7 * reach], [top, top - 0.7 * reach], TENSION, 2.5)
