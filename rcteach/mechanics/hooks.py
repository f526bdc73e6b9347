"""The shape of a bar that is bent round a corner."""

from __future__ import annotations

import numpy as np


def hook_path(*, db: float, bend: float, tail: float, angle: float) -> tuple[np.ndarray, np.ndarray]:
    """Its centre line, from the bend's centre: it comes up on the left, and turns clockwise through `angle`."""
    radius, turn = (bend + db) / 2, np.radians(np.linspace(0, angle, 13))
    x, y = -radius * np.cos(turn), radius * np.sin(turn)
    return np.append(x, x[-1] + tail * np.sin(turn[-1])), np.append(y, y[-1] + tail * np.cos(turn[-1]))


def hook_extent(*, db: float, bend: float, tail: float, angle: float) -> float:
    """The side of the square that holds it, from the outside of the corner."""
    x, y = hook_path(db=db, bend=bend, tail=tail, angle=angle)
    return float(bend / 2 + db + max(x.max(), -y.min()))
