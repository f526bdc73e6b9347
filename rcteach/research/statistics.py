"""How well a model predicts a set of tests, and least-squares regression.

found = summarise(tests.vu, model(**tests.columns))    # .n .mean .cov .low .high .unsafe .left_out
ratios(tests.vu, model(**tests.columns))               # test over prediction, NaN where there is none
intercept, slope = linear(x, y)
a, b1, b2 = multiple([x1, x2], y)                      # y = a + b1·x1 + b2·x2
factor, exponent = power(x, y)                         # y = factor·x^exponent, fitted on logarithms
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from rcteach.core.text import InputError, _
from rcteach.research.data import Array


@dataclass(frozen=True)
class Statistics:
    """Of test over prediction. `cov` is a ratio, with n − 1, and None for a single test.

    `unsafe` counts the tests that fell short of the prediction; `left_out`, those for which the model predicts nothing
    (it is undefined there, or not positive).
    """

    n: int
    mean: float
    cov: float | None
    low: float
    high: float
    unsafe: int
    left_out: int = 0


def ratios(measured: ArrayLike, predicted: ArrayLike = 1.0) -> Array:
    prediction = np.asarray(predicted, dtype=float)
    return np.asarray(measured, dtype=float) / np.where(np.isfinite(prediction) & (prediction > 0), prediction, np.nan)


def summarise(measured: ArrayLike, predicted: ArrayLike = 1.0) -> Statistics:
    """What was not measured (NaN) is passed over. With no prediction, the statistics are of the values themselves."""
    values = ratios(measured, predicted)
    values = values[np.isfinite(values)]
    n = len(values)
    if not n:
        raise InputError(_("No test has both a result and a prediction."))
    mean = float(values.mean())
    cov = float(values.std(ddof=1)) / mean if n > 1 and mean else None
    left_out = int(np.isfinite(np.asarray(measured, dtype=float)).sum()) - n
    return Statistics(n, mean, cov, float(values.min()), float(values.max()), int(np.sum(values < 1 - 1e-9)), left_out)


def multiple(xs: Sequence[ArrayLike], y: ArrayLike) -> tuple[float, ...]:
    """The intercept, then a coefficient for each x. A test with a NaN in it is passed over."""
    table = np.column_stack([*xs, y]).astype(float)
    table = table[np.isfinite(table).all(axis=1)]
    count = len(xs) + 1
    if len(table) <= count:
        raise InputError(_("A fit of {count} constants needs at least {least} tests.", count=count, least=count + 1))
    design = np.column_stack([np.ones(len(table)), table[:, :-1]])
    scale = np.abs(design).max(axis=0).clip(min=1e-300)  # so that the rank does not depend on the units
    solution, _residual, rank, _singular = np.linalg.lstsq(design / scale, table[:, -1], rcond=1e-8)
    if rank < count:
        raise InputError(_("The tests are too much alike to fit the constants: each variable must vary on its own."))
    return tuple(float(value) for value in solution / scale)


def linear(x: ArrayLike, y: ArrayLike) -> tuple[float, float]:
    intercept, slope = multiple([x], y)
    return intercept, slope


def power(x: ArrayLike, y: ArrayLike) -> tuple[float, float]:
    """A test in which x or y is not positive is passed over."""
    with np.errstate(divide="ignore", invalid="ignore"):
        intercept, exponent = linear(np.log(x), np.log(y))
    if abs(intercept) > 30 or abs(exponent) > 10:
        raise InputError(_("The tests are too much alike to fit the constants: each variable must vary on its own."))
    return float(np.exp(intercept)), exponent
