"""Principal stresses in an uncracked rectangular beam on a simple span, by beam theory. Tension is positive."""

from __future__ import annotations

from functools import lru_cache
from typing import Any

import numpy as np

from rcteach.core.formula import atan, formula, least, sqrt
from rcteach.core.units import Angle, Force, Inertia, Length, LineLoad, Moment, Stress, Volume


@formula("V")
def shear_uniform(w: LineLoad, L: Length, x: Length) -> Force:
    return w * (L / 2 - x)


@formula("M")
def moment_uniform(w: LineLoad, L: Length, x: Length) -> Moment:
    return w * x * (L - x) / 2


@formula("V")
def shear_point(P: Force, L: Length, x: Length) -> Force:
    """Under a load at midspan. At the load itself, the value just to its left."""
    return P / 2 if x <= L / 2 + 1e-9 * L else -P / 2


@formula("M")
def moment_point(P: Force, L: Length, x: Length) -> Moment:
    return P * least(x, L - x) / 2


@formula("I")
def inertia(b: Length, h: Length) -> Inertia:
    return b * h**3 / 12


@formula("Q")
def first_moment(b: Length, h: Length, y: Length) -> Volume:
    """Of the area beyond the height y, which is measured from the soffit, about the centroid."""
    return b * y * (h - y) / 2


@formula("f", names={"Ig": "I"})
def bending_stress(M: Moment, h: Length, y: Length, Ig: Inertia) -> Stress:
    return M * (h / 2 - y) / Ig


@formula("v", names={"Ig": "I"})
def shear_stress(V: Force, Q: Volume, b: Length, Ig: Inertia) -> Stress:
    return V * Q / (b * Ig)


@formula("f_1")
def greatest_principal(f: Stress, v: Stress) -> Stress:
    return f / 2 + sqrt((f / 2) ** 2 + v**2)


@formula("f_2")
def least_principal(f: Stress, v: Stress) -> Stress:
    return f / 2 - sqrt((f / 2) ** 2 + v**2)


@formula("α")
def tension_angle(f: Stress, v: Stress) -> Angle:
    """Between the principal tension and the beam's axis, from tan 2α = 2v/f. Above the axis 2α is obtuse."""
    return atan(2 * abs(v) / f) / 2 if f > 0 else 90 + atan(2 * abs(v) / f) / 2 if f < 0 else 45


def _heading(x: Any, y: Any, span: float, uniform: bool) -> tuple[Any, Any]:
    """The direction of the principal tension in the left half of a beam of unit depth, pointing up and outwards."""
    V, M = (span / 2 - x, x * (span - x) / 2) if uniform else (1.0, x)
    alpha = np.arctan2(np.maximum(V * y * (1 - y), 0), M * (0.5 - y)) / 2
    return -np.cos(alpha), np.sin(alpha)


@lru_cache(maxsize=16)
def trajectories(span: float, uniform: bool, count: int = 9) -> tuple[np.ndarray, ...]:
    """Lines of principal tension in the left half of a beam of unit depth, each as rows of (x, y) from its foot.

    They cross mid-depth at even intervals. Turned upside down, they are the lines of principal compression.
    """
    half, steps = span / 2, 70
    seeds = (np.arange(count) + 0.5) * half / count
    x, y = np.tile(seeds, 2), np.full(2 * count, 0.5)
    # The upward branches are short. The downward ones start in short steps, where they bend, and run to midspan.
    reach = np.concatenate([np.full(count, 0.9), -(half - seeds + 0.6)])
    path = [(x, y)]
    for share in np.diff(np.linspace(0, 1, steps + 1) ** 2):
        step = reach * share
        dx, dy = _heading(x, y, span, uniform)
        dx, dy = _heading(x + dx * step / 2, y + dy * step / 2, span, uniform)
        x, y = x + dx * step, np.maximum(y + dy * step, 0)
        path.append((x, y))
    points = np.array(path)
    return tuple(
        np.concatenate([_within(points[:, :, count + i], half)[:0:-1], _within(points[:, :, i], half)])
        for i in range(count)
    )


def _within(line: np.ndarray, half: float) -> np.ndarray:
    """A line from inside the half beam, as far as its edge."""
    beyond = np.max([-line[:, 0], line[:, 0] - half, line[:, 1] - 1], axis=0)
    if not (beyond > 0).any():
        return line
    end = int(np.argmax(beyond > 0))
    share = beyond[end - 1] / (beyond[end - 1] - beyond[end])
    edge = np.clip(line[end - 1] + share * (line[end] - line[end - 1]), 0, (half, 1))
    return np.vstack([line[:end], edge])
