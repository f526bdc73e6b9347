"""A line of beams by the stiffness method, for many cases of load at once.

Sagging moments, upward deflections and anticlockwise turns are positive. Joints turn, but neither sink nor sway.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal

import numpy as np

from rcteach.mechanics.loading import Loading


@dataclass(frozen=True, kw_only=True)
class Bay:
    """A span, or a cantilever, which is `free` at one end."""

    L: float
    EI: float
    dead: Loading
    live: Loading
    free: Literal["left", "right"] | None = None

    def held(self, loading: Loading) -> tuple[float, float]:
        """Its end moments while no joint turns."""
        if self.free == "left":
            return 0.0, -loading.integral(self.L, 2)
        if self.free == "right":
            return loading.integral(self.L, 2) - loading.integral(self.L, 1) * self.L, 0.0
        return loading.fixed_ends(self.L)

    @property
    def k(self) -> float:
        """EI/L, of which a cantilever offers a joint none."""
        return 0.0 if self.free else self.EI / self.L


@dataclass(frozen=True, kw_only=True, eq=False)
class Frame:
    """`springs` is the moment that turns the columns at each end of each bay through a radian; 0 at a free end."""

    bays: tuple[Bay, ...]
    springs: tuple[float, ...]

    @cached_property
    def held(self) -> np.ndarray:
        """By dead or live load, by end, and by bay."""
        return np.array([[bay.held(bay.dead), bay.held(bay.live)] for bay in self.bays]).transpose(1, 2, 0)

    @cached_property
    def stiffness(self) -> np.ndarray:
        k = np.array([bay.k for bay in self.bays])
        own = 4 * (np.append(k, 0) + np.append(0, k)) + self.springs
        return np.diag(np.where(own > 0, own, 1.0)) + np.diag(2 * k, 1) + np.diag(2 * k, -1)

    def solve(self, *, dead: Any, live: Any) -> Response:
        """A case has one factor on the dead load, and one on the live load of each bay."""
        dead, live = np.asarray(dead, float), np.asarray(live, float)
        left, right = (dead[:, None] * self.held[0, end] + live * self.held[1, end] for end in (0, 1))
        unbalanced = np.zeros((len(dead), len(self.springs)))
        unbalanced[:, :-1] += left
        unbalanced[:, 1:] -= right
        turns = np.linalg.solve(self.stiffness, unbalanced.T).T
        k, near, far = np.array([bay.k for bay in self.bays]), turns[:, :-1], turns[:, 1:]
        left, right = left - k * (4 * near + 2 * far), right + k * (2 * near + 4 * far)
        if not self.springs[0]:
            left[:, 0] = 0.0
        if not self.springs[-1]:
            right[:, -1] = 0.0
        return Response(frame=self, dead=dead, live=live, left=left, right=right, turns=turns)


@dataclass(frozen=True, kw_only=True, eq=False)
class Response:
    """A row for each case. All else follows by statics from the moments at the `left` and `right` end of each bay."""

    frame: Frame
    dead: np.ndarray
    live: np.ndarray
    left: np.ndarray
    right: np.ndarray
    turns: np.ndarray

    def integral(self, index: int, x: Any, times: int, *, after: Any = True) -> np.ndarray:
        """Of a bay's load, as `Loading.integral`, by case and by place."""
        bay = self.frame.bays[index]
        dead, live = (loading.integral(x, times, after=after) for loading in (bay.dead, bay.live))
        return self.dead[:, None] * dead + self.live[:, index, None] * live

    @cached_property
    def lifts(self) -> np.ndarray:
        """The upward force on each bay's left end."""
        lengths = [bay.L for bay in self.frame.bays]
        loads = np.hstack([self.integral(index, L, 2) for index, L in enumerate(lengths)])
        return (self.right - self.left + loads) / lengths

    def moment(self, index: int, x: Any) -> np.ndarray:
        return self.left[:, index, None] + self.lifts[:, index, None] * x - self.integral(index, x, 2)

    def shear(self, index: int, x: Any, *, after: Any = True) -> np.ndarray:
        return self.lifts[:, index, None] - self.integral(index, x, 1, after=after)

    @cached_property
    def reactions(self) -> np.ndarray:
        """At each end of each bay."""
        totals = np.hstack([self.integral(index, bay.L, 1) for index, bay in enumerate(self.frame.bays)])
        forces = np.zeros_like(self.turns)
        forces[:, :-1] += self.lifts
        forces[:, 1:] += totals - self.lifts
        return forces

    @cached_property
    def into_columns(self) -> np.ndarray:
        """The anticlockwise moment that each joint hands to its columns."""
        moments = np.zeros_like(self.turns)
        moments[:, :-1] += self.left
        moments[:, 1:] -= self.right
        return moments

    def deflection(self, index: int, x: Any) -> np.ndarray:
        bay = self.frame.bays[index]
        left, lift = self.left[:, index, None], self.lifts[:, index, None]

        def bent(at: Any) -> np.ndarray:
            return (left * at**2 / 2 + lift * at**3 / 6 - self.integral(index, at, 4)) / bay.EI

        if bay.free != "left":
            return bent(x) + self.turns[:, index, None] * x
        slope = (left * bay.L + lift * bay.L**2 / 2 - self.integral(index, bay.L, 3)) / bay.EI
        return bent(x) - bent(bay.L) + (self.turns[:, index + 1, None] - slope) * (x - bay.L)
