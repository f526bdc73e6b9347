"""Reinforcing bars seen from the side."""

from __future__ import annotations

from typing import Any

import numpy as np


def hook_line(end: float, y: float, db: float, bend: float, tail: float, degrees: float) -> tuple[Any, Any]:
    """The centre line of a hook on a bar that runs to the right at the level y, and turns down.

    `end` is the outside of the bend, and `bend` its inside diameter. The line starts where the bend does.
    """
    radius = (bend + db) / 2
    turn = np.radians(np.linspace(0, degrees, 1 + int(degrees) // 6))
    xs, ys = end - db / 2 - radius + radius * np.sin(turn), y - radius + radius * np.cos(turn)
    return np.append(xs, xs[-1] + tail * np.cos(turn[-1])), np.append(ys, ys[-1] - tail * np.sin(turn[-1]))


def bar_outline(x: Any, y: Any, db: float) -> tuple[Any, Any]:
    """The edge of a bar with this centre line, whose points are all distinct."""
    along = np.diff(np.asarray(x) + 1j * np.asarray(y))
    along /= abs(along)
    mean = np.concatenate([along[:1], along[1:] + along[:-1], along[-1:]])
    side = 0.5j * db * mean / abs(mean)
    centre = np.asarray(x) + 1j * np.asarray(y)
    edge = np.concatenate([centre + side, (centre - side)[::-1]])
    return edge.real, edge.imag
