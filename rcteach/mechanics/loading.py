"""The loads along one span, as a sum of point loads, steps and ramps, each of which integrates in closed form."""

from __future__ import annotations

from dataclasses import dataclass
from math import factorial
from typing import Any, NamedTuple

POINT, STEP, RAMP = -1, 0, 1


class Term(NamedTuple):
    """A load of size·(x − at)^order from `at` onward, downward."""

    size: float
    at: float
    order: int


@dataclass(frozen=True)
class Loading:
    terms: tuple[Term, ...] = ()

    def __add__(self, other: Loading) -> Loading:
        return Loading(self.terms + other.terms)

    def times(self, factor: float) -> Loading:
        return Loading(tuple(term._replace(size=term.size * factor) for term in self.terms))

    @property
    def points(self) -> list[Term]:
        return [term for term in self.terms if term.order == POINT]

    @property
    def is_uniform(self) -> bool:
        return all(term.order == STEP and term.at == 0 for term in self.terms)

    def integral(self, x: Any, times: int, *, after: Any = True) -> Any:
        """0 times is the load per length; once, the load to the left of x; twice, its moment about x.

        x lies in the span. `after` says whether a load that starts at x itself counts.
        """
        total = 0.0 * x
        for size, at, order in self.terms:
            power = order + times
            if power == 0:
                total = total + size * ((x > at) | ((x == at) & after))
            elif power > 0:
                total = total + size / factorial(power) * ((x - at) * (x > at) if at else x) ** power
        return total

    def fixed_ends(self, L: float) -> tuple[float, float]:
        """The moments at the ends of a span that cannot turn there. Sagging is positive."""
        second, third, fourth = (self.integral(L, times) for times in (2, 3, 4))
        left, shear = 6 * fourth / L**2 - 2 * third / L, 6 * third / L**2 - 12 * fourth / L**3
        return left, left + shear * L - second


def uniform(w: float) -> Loading:
    return Loading((Term(w, 0.0, STEP),) if w else ())


def point(P: float, *, at: float) -> Loading:
    return Loading((Term(P, at, POINT),) if P else ())


def trapezoid(peak: float, *, start: float, end: float, rise: float) -> Loading:
    """It grows to its peak over `rise` from each end: a triangle if that is half its length, a block if it is 0."""
    if not peak:
        return Loading()
    if not rise:
        return Loading((Term(peak, start, STEP), Term(-peak, end, STEP)))
    slope = peak / rise
    corners = ((slope, start), (-slope, start + rise), (-slope, end - rise), (slope, end))
    return Loading(tuple(Term(size, at, RAMP) for size, at in corners))
