"""An elastic rectangular plate under a uniform load, each of whose edges is clamped or simply supported.

Ritz's method, with polynomials. Lengths are in short spans: x runs along the long side, and y across it.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache, lru_cache

import numpy as np
from numpy.polynomial import Legendre, legendre

Held = tuple[bool, bool]  # whether the edge at the start of a span is clamped, and that at its end

TERMS = 12
LONGEST = 4.0  # the middle of a longer plate bends as a strip, and is stretched to suit
ALONG, ACROSS = 41, 25  # stations


@cache
def _basis(held: Held) -> tuple[np.ndarray, ...]:
    """Legendre coefficients, on 0 to 1, of each function and of its first two derivatives."""
    x = Legendre.identity(domain=[0, 1])
    ends = x ** (1 + held[0]) * (1 - x) ** (1 + held[1])
    functions = [ends * Legendre.basis(k, domain=[0, 1]) for k in range(TERMS)]
    found = np.zeros((3, TERMS + 4, TERMS))
    for k, function in enumerate(functions):
        for order in range(3):
            coefficients = function.deriv(order).coef
            found[order, : len(coefficients), k] = coefficients
    return tuple(found)


def _values(held: Held, at: np.ndarray) -> list[np.ndarray]:
    powers = legendre.legvander(2 * at - 1, TERMS + 3)
    return [powers @ order for order in _basis(held)]


@cache
def _integrals(held: Held) -> tuple[np.ndarray, ...]:
    """Of each function, and of the products of the functions, of their slopes and of their curvatures."""
    at, weights = legendre.leggauss(TERMS + 4)
    values = _values(held, (at + 1) / 2)
    return weights @ values[0] / 2, *((order.T * weights) @ order / 2 for order in values)


@dataclass(frozen=True, kw_only=True, eq=False)
class Plate:
    """Arrays by x and then y: `w` over q·S⁴/D, and the sagging moments over q·S² in the short span and the long."""

    x: np.ndarray
    y: np.ndarray
    w: np.ndarray
    short: np.ndarray
    long: np.ndarray


@lru_cache(maxsize=512)
def bend(ratio: float, *, short: Held, long: Held, nu: float) -> Plate:
    """`ratio` is the long span over the short. `short` holds the short span's ends, which are the long edges."""
    length = min(ratio, LONGEST)
    (fx, x0, x1, x2), (fy, y0, y1, y2) = _integrals(long), _integrals(short)
    stiffness = np.kron(x2 / length**4, y0) + np.kron(2 * x1 / length**2, y1) + np.kron(x0, y2)
    amounts = np.linalg.solve(stiffness, np.kron(fx, fy)).reshape(TERMS, TERMS)
    along, y = np.linspace(0, 1, ALONG), np.linspace(0, 1, ACROSS)
    (X, _slope, X2), (Y, _slope, Y2) = _values(long, along), _values(short, y)
    across, lengthwise = -X @ amounts @ Y2.T, -X2 @ amounts @ Y.T / length**2
    return Plate(
        x=along * length + (1 + np.sign(np.round(along - 0.5, 9))) * (ratio - length) / 2,
        y=y,
        w=X @ amounts @ Y.T,
        short=across + nu * lengthwise,
        long=lengthwise + nu * across,
    )
