"""A uniformly loaded span whose sections are elastic and then plastic, from its first hinge to a mechanism."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from rcteach.core.formula import formula, sqrt
from rcteach.core.units import Curvature, Length, LineLoad, Moment, Ratio, Stiffness

_HOG, _SAG = {"M_hog": "M_p,hog"}, {"M_sag": "M_p,sag"}


@formula("w_1")
def first_hinge(k: Ratio, Mp: Moment, L: Length) -> LineLoad:
    return k * Mp / L**2


@formula("w_p", names=_HOG | _SAG)
def fixed_collapse(M_hog: Moment, M_sag: Moment, L: Length) -> LineLoad:
    return 8 * (M_hog + M_sag) / L**2


@formula("w_p", names=_HOG | _SAG)
def propped_collapse(M_hog: Moment, M_sag: Moment, L: Length) -> LineLoad:
    return 2 * (sqrt(M_sag) + sqrt(M_sag + M_hog)) ** 2 / L**2


@formula("M_hog")
def elastic_moment(w: LineLoad, L: Length, k: Ratio) -> Moment:
    return w * L**2 / k


@formula("M_sag")
def fixed_sagging(w: LineLoad, L: Length, M_hog: Moment) -> Moment:
    return w * L**2 / 8 - M_hog


@formula("M_sag")
def propped_sagging(w: LineLoad, L: Length, M_hog: Moment) -> Moment:
    return (w * L / 2 - M_hog / L) ** 2 / (2 * w)


@formula("θ", names={"w1": "w_1"})
def support_turn(w: LineLoad, w1: LineLoad, L: Length, EI: Stiffness) -> Ratio:
    """In radians. The load beyond the first hinge acts on a simple span."""
    return (w - w1) * L**3 / (24 * EI)


@formula("θ_p", names={"phi_u": "φ_u", "phi_y": "φ_y"})
def turn_capacity(phi_u: Curvature, phi_y: Curvature, d: Length) -> Ratio:
    """Of one side of a hinge, over which yield spreads for d/2."""
    return (phi_u - phi_y) * d / 2


@dataclass(frozen=True, kw_only=True)
class PlasticSpan:
    """Held at its right end, and at its left too if `fixed`. `M_hog` and `M_sag` are its plastic moments, as sizes."""

    L: float
    EI: float
    M_hog: float
    M_sag: float
    fixed: bool

    @property
    def divisors(self) -> tuple[float, float]:
        """Of w·L², for the elastic moment at the support and in the span."""
        return (12, 24) if self.fixed else (8, 128 / 9)

    @property
    def support_first(self) -> bool:
        return self.divisors[0] * self.M_hog <= self.divisors[1] * self.M_sag

    @property
    def w_hinge(self) -> float:
        return min(self.divisors[0] * self.M_hog, self.divisors[1] * self.M_sag) / self.L**2

    @property
    def w_collapse(self) -> float:
        return (fixed_collapse if self.fixed else propped_collapse)(M_hog=self.M_hog, M_sag=self.M_sag, L=self.L)

    def elastic(self, w: Any) -> tuple[Any, Any]:
        return w * self.L**2 / self.divisors[0], w * self.L**2 / self.divisors[1]

    def moments(self, w: Any) -> tuple[Any, Any]:
        """At the support and in the span, for a load above 0 and up to `w_collapse`."""
        L = self.L
        at_yield = w * L**2 / 8 - self.M_sag if self.fixed else w * L**2 / 2 - L * np.sqrt(2 * w * self.M_sag)
        hogging = np.minimum(self.elastic(w)[0], self.M_hog)
        if not self.support_first:
            hogging = np.where(w > self.w_hinge, at_yield, hogging)
        return hogging, (fixed_sagging if self.fixed else propped_sagging)(w=w, L=L, M_hog=hogging)

    def peak(self, w: Any) -> Any:
        """Where it sags most, from its left end."""
        return self.L / 2 - (0.0 if self.fixed else self.moments(w)[0] / (w * self.L))

    def turn(self, w: Any) -> Any:
        """Of each side of the first hinge."""
        gap = abs(w * self.L**3 / 24 - self.moments(w)[0] * self.L / (2 if self.fixed else 3)) / self.EI
        return np.where(w > self.w_hinge, gap if self.support_first else gap * self.L / self.peak(w) / 2, 0.0)

    def moment(self, w: float, x: Any) -> Any:
        """Sagging is positive."""
        return w * x * (self.L - x) / 2 - self.moments(w)[0] * (1.0 if self.fixed else x / self.L)

    def sag(self, w: float, x: Any) -> Any:
        """The downward deflection."""
        L, M = self.L, self.moments(w)[0]
        lifted = M * x * (L - x) / 2 if self.fixed else M * x * (L**2 - x**2) / (6 * L)
        bent = (w * x * (L**3 - 2 * L * x**2 + x**3) / 24 - lifted) / self.EI
        if self.support_first:
            return bent
        at = self.peak(w)
        return bent + 2 * self.turn(w) * np.minimum(x * (L - at), at * (L - x)) / L
