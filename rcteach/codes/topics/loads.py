"""Factored loads, and the live load that each use of a floor brings."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Protocol

from rcteach.core.formula import Formula
from rcteach.core.text import Msg


@dataclass(frozen=True, kw_only=True)
class Combination:
    """The factors on dead load, live load, wind at service level, and earthquake. The last two act either way."""

    D: float
    L: float = 0.0
    W: float = 0.0
    E: float = 0.0

    def of(self, *, D: float, L: float = 0.0, W: float = 0.0, E: float = 0.0) -> float:
        return self.D * D + self.L * L + self.W * W + self.E * E


@dataclass(frozen=True, kw_only=True)
class Occupancy:
    """`halls` is the load on its halls and stairs, where the code gives one."""

    title: Msg
    wL: float
    halls: float | None
    reduction: Callable[[int], float] | None
    clause: str

    def counted(self, below_roof: int) -> float:
        """The share of one floor's live load that a column carries, from a floor so many below the roof."""
        return 1 - self.reduction(below_roof) if self.reduction else 1.0


class Loads(Protocol):
    wu: Formula  # of wD and wL

    @property
    def combinations(self) -> tuple[Combination, ...]: ...

    @property
    def occupancies(self) -> Mapping[str, Occupancy]:
        """By stable ids. Empty, where the course does not hold the code's table."""
