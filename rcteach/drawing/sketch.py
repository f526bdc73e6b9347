"""A drawing to scale, with y upwards and no axes. Leave room inside its frame for dimensions and labels."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from rcteach.core.text import Reader
from rcteach.drawing.panel import Json, Panel, Scale, Side
from rcteach.drawing.style import CONCRETE, INK, MUTED, PAPER

Point = tuple[float, float]
_TURN = np.linspace(0, 2 * np.pi, 20, endpoint=False)
_COS, _SIN = np.cos(_TURN), np.sin(_TURN)


class Sketch(Panel):
    """`height` is the most that it may take, in lines of text. `em` is about a label's height, in its units."""

    least_height = 0.0  # in lines: on a phone, a long and flat drawing is stretched upwards to this

    def __init__(self, id: str, title: Any, x: Point, y: Point, *, span: int = 6, height: float = 24) -> None:
        super().__init__(id, title, span)
        self.x, self.y, self.height = x, y, height
        self.em = max((x[1] - x[0]) / (5 * span + 6), (y[1] - y[0]) / height)

    def area(self, x: Any, y: Any, fill: str, *edge: Any, **look: Any) -> None:
        """Plain concrete is given, as are supports, dimensions, and forces in ink."""
        with self.marked(given=fill == CONCRETE):
            super().area(x, y, fill, *edge, **look)

    def box(
        self, x0: float, y0: float, x1: float, y1: float, fill: str = CONCRETE, edge: str | None = INK, **look: Any
    ) -> None:
        self.area([x0, x1, x1, x0], [y0, y0, y1, y1], fill, edge, **look)

    def disc(self, x: float, y: float, radius: float, fill: str = INK, edge: str | None = None, **look: Any) -> None:
        """A small circle to scale, such as a bar."""
        self.area(x + radius * _COS, y + radius * _SIN, fill, edge, **look)

    def _head(self, tip: Point, angle: float, size: float, color: str) -> None:
        xs = [tip[0]] + [tip[0] - size * math.cos(angle + turn) for turn in (0.36, -0.36)]
        ys = [tip[1]] + [tip[1] - size * math.sin(angle + turn) for turn in (0.36, -0.36)]
        self.area(xs, ys, color, top=True)

    def arrow(
        self,
        tail: Point,
        tip: Point,
        color: str = INK,
        label: Any = None,
        side: Side = "n",
        *,
        width: float = 2.5,
        at: float = 0.0,
    ) -> None:
        """A force. Its label is at its tail, or the share `at` of the way to its tip."""
        with self.marked(given=color == INK):
            dx, dy = tip[0] - tail[0], tip[1] - tail[1]
            length = math.hypot(dx, dy)
            if length > 0:
                head = min(self.em * (0.35 + 0.18 * width), length)
                shaft = 1 - 0.8 * head / length
                self.line([tail[0], tail[0] + dx * shaft], [tail[1], tail[1] + dy * shaft], color, width, top=True)
                self._head(tip, math.atan2(dy, dx), head, color)
            if label is not None:
                self.label(tail[0] + at * dx, tail[1] + at * dy, label, side, color, bold=True)

    def arc(
        self,
        centre: Point,
        radius: float,
        start: float,
        end: float,
        label: Any = None,
        color: str = MUTED,
        *,
        arrow: bool = False,
    ) -> None:
        """An angle, or with `arrow` a moment, from `start` to `end` in degrees anticlockwise from the x axis."""
        turn = np.radians(np.linspace(start, end, 25))
        x, y = centre[0] + radius * np.cos(turn), centre[1] + radius * np.sin(turn)
        self.line(x, y, color, 2.5 if arrow else 1, top=True)
        if arrow:
            self._head((x[-1], y[-1]), math.atan2(y[-1] - y[-3], x[-1] - x[-3]), 0.8 * self.em, color)
        if label is not None:
            self.label(x[12], y[12], label, _towards(math.cos(turn[12]), math.sin(turn[12])), color)

    def dimension(self, a: Point, b: Point, offset: float, label: Any, color: str = MUTED) -> None:
        """The distance from a to b, drawn `offset` to the left of that direction (negative: to the right)."""
        with self.marked(given=label is not None):
            length = math.dist(a, b)
            if length == 0:
                return
            ux, uy = (b[0] - a[0]) / length, (b[1] - a[1]) / length
            nx, ny, out, tick = -uy, ux, math.copysign(0.25 * self.em, offset), 0.17 * self.em
            ends = [(x + nx * offset, y + ny * offset) for x, y in (a, b)]
            self.line([ends[0][0], ends[1][0]], [ends[0][1], ends[1][1]], color, 1, top=True)
            for (x, y), (ex, ey) in zip((a, b), ends, strict=True):
                gap = out if abs(offset) > 2 * abs(out) else offset - out
                self.line([x + nx * gap, ex + nx * out], [y + ny * gap, ey + ny * out], color, 1, top=True)
                sx, sy = tick * (ux + nx), tick * (uy + ny)
                self.line([ex - sx, ex + sx], [ey - sy, ey + sy], color, 1, top=True)
            middle = (ends[0][0] + ends[1][0]) / 2, (ends[0][1] + ends[1][1]) / 2
            if label is not None:
                self.label(*middle, label, _towards(nx * out, ny * out), color, upright=abs(ux) < 0.01)

    def support(self, x: float, y: float, roller: bool = False) -> None:
        """A pin or a roller under a point."""
        with self.marked(given=True):
            size = 1.1 * self.em
            if roller:
                self.disc(x, y - size / 2, size / 2, PAPER, INK)
            else:
                self.area([x, x - 0.6 * size, x + 0.6 * size], [y, y - size, y - size], PAPER, INK)
            self.ground((x - size, y - size), (x + size, y - size))

    def ground(self, a: Point, b: Point) -> None:
        """A fixed face from a to b, hatched on its right."""
        with self.marked(given=True):
            self.line([a[0], b[0]], [a[1], b[1]], INK, 1, top=True)
            length, step = math.dist(a, b), 0.35 * self.em
            ux, uy = (b[0] - a[0]) / length, (b[1] - a[1]) / length
            for along in np.linspace(0, length, min(max(round(length / step), 2), 40) + 1)[1:]:
                x, y = a[0] + ux * along, a[1] + uy * along
                self.line([x, x + step * (uy - ux)], [y, y - step * (ux + uy)], INK, 1, top=True)

    def spread_load(self, x0: float, x1: float, y: float, label: Any = None, color: str = INK) -> None:
        """A uniform load pressing down on the level y."""
        with self.marked(given=True):
            top = y + 1.5 * self.em
            self.line([x0, x1], [top, top], color, 1, top=True)
            for x in np.linspace(x0, x1, min(max(round(abs(x1 - x0) / (2 * self.em)), 2), 30) + 1):
                self.arrow((x, top), (x, y), color, width=1)
            if label is not None:
                self.label((x0 + x1) / 2, top, label, "n", color, bold=True)

    def _frame(self, reader: Reader) -> tuple[Scale, Scale, Json]:
        scale = Scale(1.0, 4 - math.floor(math.log10(self.x[1] - self.x[0])))
        xaxis, yaxis = ({"range": [scale.one(end) for end in ends], "visible": False} for ends in (self.x, self.y))
        shape = {"height": self.height, "leastHeight": self.least_height, "toScale": True}
        return scale, scale, {"layout": {"xaxis": xaxis, "yaxis": yaxis}, **shape}


def _towards(dx: float, dy: float) -> Side:
    sides: tuple[Side, ...] = ("e", "ne", "n", "nw", "w", "sw", "s", "se")
    return sides[round(math.atan2(dy, dx) / (math.pi / 4)) % 8]
