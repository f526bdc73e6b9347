"""The moment along a span, from a peak outwards, and the strength of bars that end along the way."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any, Protocol

import numpy as np

from rcteach.core.formula import Formula, formula, greatest, sqrt
from rcteach.core.units import Force, Length, LineLoad, Moment, Ratio


@formula("M_u")
def by_coefficient(wu: LineLoad, Ln: Length, k: Ratio) -> Moment:
    return wu * Ln**2 / k


@formula("V_u")
def shear_by_coefficient(k: Ratio, wu: LineLoad, Ln: Length) -> Force:
    return k * wu * Ln / 2


@formula("V", names={"near": "M_u", "far": "M_u,far"})
def end_shear(wu: LineLoad, Ln: Length, near: Moment, far: Moment) -> Force:
    """With hogging moments at both ends."""
    return wu * Ln / 2 + (near - far) / Ln


@formula("x")
def sagging_reach(Mu: Moment, M: Moment, wu: LineLoad) -> Length:
    """How far from its peak a sagging moment has fallen to M."""
    return sqrt(2 * greatest(Mu - M, 0) / wu)


@formula("x")
def hogging_reach(V: Force, Mu: Moment, M: Moment, wu: LineLoad) -> Length:
    """How far from the support a hogging moment has fallen to M."""
    return (V - sqrt(greatest(V**2 - 2 * wu * greatest(Mu - M, 0), 0))) / wu


class Branch(Protocol):
    """One side of a peak of moment, `Mu`. Every distance is from the peak, and every moment and shear is a size."""

    @property
    def Mu(self) -> float: ...

    @property
    def hogging(self) -> bool: ...

    @property
    def corners(self) -> np.ndarray:
        """Where its slope changes at once."""

    def reach(self, M: float = 0.0) -> float:
        """Beyond this the moment is no more than M."""

    def moment(self, x: Any) -> Any:
        """0 once it has changed sign."""

    def shear(self, x: float) -> float: ...

    def shear_falls_to(self, limit: float) -> float:
        """Where the shear of a hogging branch comes down to this."""


@dataclass(frozen=True, kw_only=True)
class Parabola:
    """A branch under a uniform load. `V` is its slope at the peak, which is 0 in a span; `Vu` is the shear there."""

    Mu: float
    V: float
    Vu: float
    wu: float

    @property
    def hogging(self) -> bool:
        return self.V > 0

    @property
    def corners(self) -> np.ndarray:
        return np.empty(0)

    def reach_by_hand(self, M: float) -> tuple[Formula, dict[str, Any]]:
        if self.hogging:
            return hogging_reach, {"V": self.V, "Mu": self.Mu, "M": M, "wu": self.wu}
        return sagging_reach, {"Mu": self.Mu, "M": M, "wu": self.wu}

    def reach(self, M: float = 0.0) -> float:
        rule, arguments = self.reach_by_hand(M)
        return float(rule(**arguments))

    def moment(self, x: Any) -> Any:
        if not self.hogging:
            return np.maximum(self.Mu - self.wu * x**2 / 2, 0)
        x = np.minimum(x, self.V / self.wu)
        return np.maximum(self.Mu - self.V * x + self.wu * x**2 / 2, 0)

    def shear(self, x: float) -> float:
        return abs(self.Vu - self.wu * x) if self.hogging else self.Vu + self.wu * x

    def shear_falls_to(self, limit: float) -> float:
        return (self.Vu - limit) / self.wu


@dataclass(frozen=True, kw_only=True, eq=False)
class Polyline:
    """A branch that is straight between stations. `M` is negative where it has changed sign.

    What lies beyond `until` belongs to another peak.
    """

    x: np.ndarray
    M: np.ndarray
    V: np.ndarray
    hogging: bool
    until: float

    @cached_property
    def Mu(self) -> float:
        return float(self.moment(np.append(self.corners, self.until)).max())

    @cached_property
    def corners(self) -> np.ndarray:
        return self.x[self.x <= self.until]

    def _falls(self, values: np.ndarray, level: float, until: float) -> float:
        """The last point, up to `until`, at which these values come down to a level."""
        if np.interp(until, self.x, values) > level:
            return until
        above = np.flatnonzero((values > level) & (self.x < until))
        if not above.size:
            return 0.0
        last = above[-1]
        share = (values[last] - level) / (values[last] - values[last + 1])
        return float(self.x[last] + share * (self.x[last + 1] - self.x[last]))

    def reach(self, M: float = 0.0) -> float:
        return self._falls(self.M, M, self.until)

    def moment(self, x: Any) -> Any:
        return np.maximum(np.interp(x, self.x, self.M), 0)

    def shear(self, x: float) -> float:
        """At a jump, the greater."""
        return float(self.V[self.x == x].max(initial=np.interp(x, self.x, self.V)))

    def shear_falls_to(self, limit: float) -> float:
        return self._falls(self.V, limit, self.reach())


def developed(x: Any, start: float, end: float, ld: float) -> Any:
    """The share of its strength that a bar from `start` to `end` has at x: it grows over `ld` from each end."""
    return np.clip(np.minimum(x - start, end - x) / ld, 0, 1)
