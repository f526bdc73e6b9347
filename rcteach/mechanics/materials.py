"""Stress–strain laws. Stress is in MPa, compression is positive, and a strain may be a float or an array.

    steel = Steel(fy=420, Es=200_000)                        # .stress(eps), .eps_y
    law = block(fc=28, beta1=0.85)                           # .stress(eps), .fc, .eps_u, .k1, .k2, .k3
    law = hognestad(28, Ec=24_870).with_tension(fr=3.28, Ec=24_870)
    law = Law(lambda eps: np.minimum(14_000 * eps, 28), fc=28, eps_u=0.0035, kinks=(0.002,))   # any function

Over a rectangle whose top is at `eps_u`, the concrete's force is k1·k3·fc·b·c, and it acts at k2·c from the top.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache, cached_property
from typing import Any

import numpy as np

_FADE = 1.1  # see Law.displaced


@cache
def gauss_rule(cuts: int, order: int) -> tuple[np.ndarray, np.ndarray]:
    """Two matrices that turn a row of cuts into the Gauss points between them, and into those points' weights."""
    from numpy.polynomial.legendre import leggauss

    x, w = leggauss(order)
    start, end = np.eye(cuts)[:, :-1], np.eye(cuts)[:, 1:]
    return np.kron(start, (1 - x) / 2) + np.kron(end, (1 + x) / 2), np.kron(end - start, w / 2)


def mean_and_depth(curve: Callable[[Any], Any], cuts: np.ndarray) -> tuple[Any, Any]:
    """A curve's mean stress, and k2, over strains that rise from zero to crushing along the last axis of `cuts`."""
    points, weights = gauss_rule(cuts.shape[-1], 16)
    eps, eps_u = cuts @ points, cuts[..., -1]
    force = curve(eps) * (cuts @ weights)
    total = force.sum(-1)
    return total / eps_u, 1 - np.vecdot(force, eps) / (total * eps_u)


def require_positive(**values: float) -> None:
    for name, value in values.items():
        if not 0 < value < math.inf:
            raise ValueError(f"{name} must be positive and finite, not {value}")


@dataclass(frozen=True)
class Steel:
    """Elastic, then perfectly plastic, alike in tension and compression."""

    fy: float
    Es: float

    def __post_init__(self) -> None:
        require_positive(fy=self.fy, Es=self.Es)

    @property
    def eps_y(self) -> float:
        return self.fy / self.Es

    def stress(self, eps: Any) -> Any:
        return np.minimum(np.maximum(self.Es * eps, -self.fy), self.fy)


@dataclass(frozen=True)
class Law:
    """Concrete. `curve` gives the stress for an array of strains from zero up, and is zero at zero.

    `kinks` are the strains at which the curve bends sharply, jumps or peaks: integration is split there, with `order`
    Gauss points a piece. `k3` is the peak stress over `fc`, and is read off the curve if it is left out.

    `eps_c` limits a uniform strain to less than `eps_u`. A block that `follows_axis` keeps its share of the depth c
    whatever the strain at the top.
    """

    curve: Callable[[Any], Any]
    fc: float
    eps_u: float = 0.003
    kinks: tuple[float, ...] = ()
    k3: float = 0.0
    order: int = 8
    fr: float = 0.0
    eps_cr: float = 0.0  # the size of the cracking strain; zero if the law carries no tension
    eps_c: float | None = None
    follows_axis: bool = False

    def __post_init__(self) -> None:
        require_positive(fc=self.fc, eps_u=self.eps_u)
        if not self.k3:
            object.__setattr__(self, "k3", float(self.samples[1].max()) / self.fc)

    def stress(self, eps: Any) -> Any:
        compression = self.curve(np.maximum(eps, 0.0))
        if not self.fr:
            return compression
        return compression + np.minimum(eps, 0.0) * (self.fr / self.eps_cr) * (eps >= -self.eps_cr * (1 + 1e-9))

    def displaced(self, eps: Any) -> Any:
        """The stress of the concrete that a bar takes the place of.

        A crack needs some travel to pass a bar, so here tension fades over a further tenth of the cracking strain.
        If it vanished at once, there would be curvatures at which no state is in equilibrium.
        """
        compression = self.curve(np.maximum(eps, 0.0))
        if not self.fr:
            return compression
        x = eps / -self.eps_cr
        return compression - self.fr * np.maximum(np.minimum(x, (_FADE - x) / (_FADE - 1)), 0.0)

    def with_tension(self, fr: float, Ec: float) -> Law:
        """The same law, linear in tension up to the stress `fr`, and carrying nothing once cracked."""
        require_positive(fr=fr, Ec=Ec)
        return replace(self, fr=fr, eps_cr=fr / Ec)

    def with_k3(self, k3: float) -> Law:
        """The same shape, scaled to peak at k3·fc."""
        require_positive(k3=k3)
        curve, scale = self.curve, k3 / self.k3
        return replace(self, curve=lambda eps: scale * curve(eps), k3=k3)

    @cached_property
    def breaks(self) -> np.ndarray:
        """The strains that bound its smooth pieces, falling, from far beyond crushing to where stress ends."""
        inner = {kink for kink in self.kinks if 0 < kink < self.eps_u}
        return np.array(sorted({1e3, 0.0, -self.eps_cr, *inner}, reverse=True))

    @cached_property
    def samples(self) -> tuple[np.ndarray, np.ndarray]:
        """Rising strains from zero to `eps_u`, the kinks among them, and their stresses."""
        eps = np.concatenate([np.arange(129) * (self.eps_u / 128), [k for k in self.kinks if 0 < k < self.eps_u]])
        eps.sort()
        return eps, self.curve(eps)

    @cached_property
    def eps_peak(self) -> float:
        """The strain beyond which the stress falls; `eps_u` if it never does."""
        eps, stress = self.samples
        return float(eps[stress >= stress.max() * (1 - 1e-12)][-1])

    @cached_property
    def _integrals(self) -> tuple[Any, Any]:
        return mean_and_depth(self.curve, np.clip(self.breaks[::-1], 0.0, self.eps_u))

    @property
    def k1(self) -> float:
        """The mean stress up to `eps_u`, over the peak stress."""
        return float(self._integrals[0]) / (self.k3 * self.fc)

    @property
    def k2(self) -> float:
        """The depth of the resultant, over the depth of the neutral axis."""
        return float(self._integrals[1])


def block(fc: float, beta1: float, k3: float = 0.85, eps_u: float = 0.003) -> Law:
    """Whitney's rectangle: k3·fc over a depth beta1·c. It means something only when the top is at `eps_u`."""
    require_positive(beta1=beta1, k3=k3)
    if beta1 > 1:
        raise ValueError(f"beta1 cannot exceed 1, and is {beta1}")
    edge, stress = (1 - beta1) * eps_u, k3 * fc
    return Law(lambda eps: (eps > edge) * stress, fc, eps_u, (edge,), k3, order=2)


def hognestad(fc: float, Ec: float, eps_u: float = 0.003, peak: float = 0.85) -> Law:
    """Hognestad (1951): a parabola up to peak·fc at 2·peak·fc/Ec, then a line that has lost 15 % at 0.0038.

    `peak` is a share of `fc`: 0.85 in a member, 1 in a cylinder. The line is never steeper than for a peak at 0.003.
    """
    require_positive(fc=fc, Ec=Ec, peak=peak)
    if peak > 2:
        raise ValueError(f"peak is a share of fc, not a stress, and is {peak}")
    top = peak * fc
    eps_0 = 2 * top / Ec
    slope = 0.15 / max(0.0038 - eps_0, 0.0008)

    def curve(eps: Any) -> Any:
        x = np.minimum(eps / eps_0, 1.0)
        return top * np.maximum(x * (2 - x) - slope * np.maximum(eps - eps_0, 0.0), 0.0)

    return Law(curve, fc, eps_u, (eps_0, eps_0 + 1 / slope), peak, order=3)


def elastic(Ec: float, eps_u: float = 0.003) -> Law:
    """Linear in compression, with no tension. Its `fc` is the stress at `eps_u`."""
    require_positive(Ec=Ec)
    return Law(lambda eps: Ec * eps, Ec * eps_u, eps_u, k3=1.0, order=2)
