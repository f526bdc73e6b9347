"""Footings and pile caps. In an elevation the underside is at y = 0; in a plan the column is at the origin."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from rcteach.drawing.sketch import Sketch
from rcteach.drawing.style import COMPRESSION, CONCRETE, INK, MUTED, PAPER, SERIES, TENSION, tint

BENDING, ONE_WAY, PUNCHING = TENSION, SERIES[1], SERIES[2]


def stub(sketch: Sketch, x: float, width: float, start: float, end: float) -> None:
    """A column or a pile that is broken off at `end`."""
    nick = min(width / 5, abs(end - start) / 4)
    xs = x + width * np.array([-0.5, -0.5, -0.15, -0.05, 0.05, 0.15, 0.5, 0.5])
    sketch.area(xs, [start, end, end, end + nick, end - nick, end, end, start], CONCRETE, INK)


def pad(
    sketch: Sketch, left: float, right: float, h: float, columns: Sequence[tuple[float, float]], rise: float
) -> None:
    """In elevation, with each column as its place and its width."""
    for x, width in columns:
        stub(sketch, x, width, h, h + rise)
    sketch.box(left, 0, right, h)


def plan(sketch: Sketch, L: float, B: float, c1: float, c2: float) -> None:
    sketch.box(-L / 2, -B / 2, L / 2, B / 2)
    column(sketch, 0.0, c1, c2)


def column(sketch: Sketch, x: float, c1: float, c2: float) -> None:
    """Cut through, in a plan."""
    with sketch.marked(given=True):
        sketch.box(x - c1 / 2, -c2 / 2, x + c1 / 2, c2 / 2, PAPER, INK, hatch="/")


def pile(sketch: Sketch, x: float, y: float, dp: float, fill: str = PAPER, edge: str = MUTED) -> None:
    """Hidden under its cap, in a plan."""
    sketch.box(x - dp / 2, y - dp / 2, x + dp / 2, y + dp / 2, fill, edge, dash="dash")


def pressure(sketch: Sketch, xs: Any, depths: Any, color: str = COMPRESSION) -> None:
    """Arrows that push up on the underside, each as long as the depth there."""
    sketch.area([xs[0], *xs, xs[-1]], [0, *(-depth for depth in depths), 0], tint(color, 0.13), color, 1)
    count = min(max(round((xs[-1] - xs[0]) / (1.6 * sketch.em)), 2), 14)
    for x in np.linspace(xs[0], xs[-1], count + 1):
        if (depth := float(np.interp(x, xs, depths))) > 0.5 * sketch.em:
            sketch.arrow((x, -depth), (x, 0), color, width=1)


def bar(sketch: Sketch, left: float, right: float, y: float, leg: float = 0.0, color: str = INK) -> None:
    """Seen from the side, with a leg at each end that is turned up, or down if it is negative."""
    sketch.line([left, left, right, right], [y + leg, y, y, y + leg], color, 2.5)


def bar_ends(sketch: Sketch, left: float, right: float, y: float, count: int) -> None:
    sketch.points(np.linspace(left, right, min(count, 60)), y, INK, 6)


def dowels(sketch: Sketch, x: float, c: float, foot: float, top: float) -> None:
    """A pair, standing on the mat."""
    for side in (-1, 1):
        at = x + side * 0.32 * c
        sketch.line([at, at, at - side * 0.25 * c], [top, foot, foot], MUTED, 2)
