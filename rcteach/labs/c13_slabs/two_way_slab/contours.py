"""The outlines of the regions in which values on a grid are above a level."""

from __future__ import annotations

import numpy as np

Crossing = tuple[tuple[int, int], tuple[int, int]]  # a grid point above the level, and its neighbour below


def regions(x: np.ndarray, y: np.ndarray, values: np.ndarray, level: float) -> list[np.ndarray]:
    """Closed loops, as rows of (x, y), by marching squares. One that reaches the grid's edge runs along it."""
    z = np.full((len(x) + 2, len(y) + 2), -1.0)
    z[1:-1, 1:-1] = values - level
    xs, ys, above = [x[0], *x.tolist(), x[-1]], [y[0], *y.tolist(), y[-1]], z > 0
    count = above[:-1, :-1].astype(int) + above[1:, :-1] + above[1:, 1:] + above[:-1, 1:]
    height = z.tolist()
    leads: dict[Crossing, Crossing] = {}
    for i, j in np.argwhere(count % 4).tolist():
        corners = ((i, j), (i + 1, j), (i + 1, j + 1), (i, j + 1))
        outs, ins = [], []
        for a, b in zip(corners, (*corners[1:], corners[0]), strict=True):
            first, second = height[a[0]][a[1]] > 0, height[b[0]][b[1]] > 0
            if first and not second:
                outs.append((a, b))
            elif second and not first:
                ins.append((b, a))
        leads.update(zip(outs, ins, strict=True))
    loops = []
    while leads:
        crossing, loop = next(iter(leads)), []
        while crossing in leads:
            (i, j), (k, m) = crossing
            t = height[i][j] / (height[i][j] - height[k][m])
            loop.append((xs[i] + t * (xs[k] - xs[i]), ys[j] + t * (ys[m] - ys[j])))
            crossing = leads.pop(crossing)
        loops.append(np.array(loop))
    return loops
