"""Roots of a function of one variable, for one case or for a whole array of cases at once.

root(lambda x: x**2 - 2, 0.0, 2.0)                       # 1.41421…, a float
root(lambda x: x**2 - np.array([2.0, 3.0]), 0.0, 2.0)    # an array: each case keeps its own bracket
first_root(np.sin, np.linspace(1, 20, 40))               # 2π, where it first rises through zero
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

Function = Callable[[Any], Any]

_TOLERANCE = 1e-11  # of the function's range over the bracket
_ROUNDING = 1e-15
_MOST_STEPS = 200


class NoRoot(ArithmeticError):
    """The function does not cross zero where it was asked to."""


def root(f: Function, low: Any, high: Any) -> Any:
    """A root between two bounds at which `f` has opposite signs. `f` takes and gives one value a case."""
    f_low, f_high = f(low), f(high)
    if not np.all(np.sign(f_low) * np.sign(f_high) <= 0):
        raise NoRoot("the bounds do not bracket a root")
    low, high, f_low, f_high = np.broadcast_arrays(low, high, f_low, f_high)
    return _refine(f, low, high, f_low, f_high)


def first_root(f: Function, grid: Any, values: Any = None, slack: Any = 0.0, within: float = 0.0) -> Any:
    """Where `f` first rises to zero along the first axis of `grid`; the other axes are the cases.

    `values` is `f(grid)`, if it is known. An end of the grid that misses zero by no more than `slack` counts as a root.
    If `f` may leap over zero, `within` says how closely to find the leap.
    """
    values = f(grid) if values is None else values
    reached = values >= 0
    reached[-1] |= values[-1] >= -slack
    if not (reached.any(axis=0) & (values[0] <= slack)).all():
        raise NoRoot("the function does not rise through zero on the grid")
    after = reached.argmax(axis=0)
    if values.ndim == 1:
        before = max(after - 1, 0)
        return _refine(f, grid[before], grid[after], values[before], max(values[after], np.float64(0)), within)
    ends = np.stack([np.maximum(after - 1, 0), after])
    low, high = np.take_along_axis(np.broadcast_to(grid, values.shape), ends, 0)
    f_low, f_high = np.take_along_axis(values, ends, 0)
    return _refine(f, low, high, f_low, np.maximum(f_high, 0.0), within)


def last_root(f: Function, grid: np.ndarray, slack: Any = 0.0) -> Any:
    """Where `f` last rises through zero along the first axis of `grid`, whatever it does afterwards.

    A point of the grid that misses zero by no more than `slack` counts as a root.
    """
    grid = grid[::-1]
    values = f(grid)
    values = values * (abs(values) > slack)
    start = (values >= 0).argmax(axis=0)
    rows = np.maximum(np.arange(len(grid)).reshape(-1, *[1] * start.ndim), start)
    grid, values = (np.take_along_axis(array, rows, 0) for array in np.broadcast_arrays(grid, values))
    return first_root(lambda x: -f(x), grid, -values)


def _choose(test: Any, yes: Any, no: Any) -> Any:
    return yes if test else no


def _refine(f: Function, b: Any, a: Any, fb: Any, fa: Any, within: float = 0.0) -> Any:
    """Chandrupatla's method (1997): inverse quadratic interpolation where that is safe, bisection elsewhere.

    `a` is the newest point, `b` the other end of the bracket and `c` the point last dropped.
    """
    many = np.ndim(fa) > 0
    where: Any = np.where if many else _choose
    if not many:
        a, b, fa, fb = np.float64(a), np.float64(b), np.float64(fa), np.float64(fb)
    small, narrow = _TOLERANCE * abs(fa - fb), _ROUNDING * (abs(a) + abs(b)) + within
    with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
        step, done = fa / (fa - fb), np.False_
        for _ in range(_MOST_STEPS):
            done = done | (abs(fa) <= small) | (abs(b - a) <= narrow)
            if done.all() if many else done:
                break
            x = where(done, a, a + step * (b - a))
            fx = f(x)
            same = (fx > 0) == (fa > 0)
            c, fc = where(same, a, b), where(same, fa, fb)
            b, fb = where(same, b, a), where(same, fb, fa)
            a, fa = x, fx
            fab, fcb = fa - fb, fc - fb
            xi, phi = (a - b) / (c - b), fab / fcb
            safe = (phi * phi < xi) & ((1 - phi) ** 2 < 1 - xi)
            step = where(safe, fa / fcb * (fc / fab + (c - a) / (b - a) * fb / (fc - fa)), 0.5)
    return np.asarray(a, dtype=float) if many else float(a)
