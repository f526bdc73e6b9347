"""The moment under a uniform load, from a peak outwards, and the strength of bars that end along the way."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from rcteach.core.formula import formula, greatest, sqrt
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


@dataclass(frozen=True)
class Branch:
    """One side of a peak `Mu`. `V` is its slope there, which is 0 in a span; `Vu` is the design shear there."""

    Mu: float
    V: float
    Vu: float
    wu: float

    @property
    def hogging(self) -> bool:
        return self.V > 0

    def reach(self, M: float = 0.0) -> float:
        return float((hogging_reach if self.hogging else sagging_reach)(M=M, **vars(self)))

    def moment(self, x: Any) -> Any:
        """Its size at x from the peak, and 0 once it has changed sign."""
        if not self.hogging:
            return np.maximum(self.Mu - self.wu * x**2 / 2, 0)
        x = np.minimum(x, self.V / self.wu)
        return np.maximum(self.Mu - self.V * x + self.wu * x**2 / 2, 0)

    def shear(self, x: float) -> float:
        return abs(self.Vu - self.wu * x) if self.hogging else self.Vu + self.wu * x

    def shear_falls_to(self, limit: float) -> float:
        """Where the shear of a hogging branch comes down to this."""
        return (self.Vu - limit) / self.wu


def developed(x: Any, start: float, end: float, ld: float) -> Any:
    """The share of its strength that a bar from `start` to `end` has at x: it grows over `ld` from each end."""
    return np.clip(np.minimum(x - start, end - x) / ld, 0, 1)
