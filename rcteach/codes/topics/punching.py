"""Punching: a column that pushes through a slab, a footing or a pile cap with no shear steel."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Literal, Protocol

from rcteach.codes.code import Code
from rcteach.core.record import Record
from rcteach.mechanics.perimeter import Perimeter, StressRound, share_outside

Within = Literal["slab", "footing", "cap"]


@dataclass(frozen=True, kw_only=True)
class Joint:
    """A column's force `Vu`, and its moments about the perimeter's centroid, which add shear on the +x and +y sides.

    `qu` and `piles`, each (x, y, reaction), push the other way. `reach` is from a face to a footing's nearest edge.
    A column that brings no moment but stands at x = `pinned_at` has its `Mu` worked out for each perimeter.
    """

    code: Code
    c1: float
    c2: float
    d: float
    fc: float
    fy: float
    rho: float
    Vu: float
    Mu: float = 0.0
    Mu2: float = 0.0
    edge_x: bool = False
    edge_y: bool = False
    within: Within = "slab"
    qu: float = 0.0
    piles: tuple[tuple[float, float, float], ...] = ()
    dp: float = 0.0
    reach: float = math.inf
    pinned_at: float | None = None

    @property
    def free_edges(self) -> int:
        return self.edge_x + self.edge_y

    def perimeter(self, a: float, *, rounded: bool = False) -> Perimeter:
        return Perimeter(c1=self.c1, c2=self.c2, a=a, edge_x=self.edge_x, edge_y=self.edge_y, rounded=rounded)

    def piles_inside(self, perimeter: Perimeter) -> float:
        return sum(R * (1 - share_outside(perimeter.outside(x, y), self.dp)) for x, y, R in self.piles)


@dataclass(frozen=True, kw_only=True)
class Punched:
    """`Vu` crosses the perimeter, `vu` is the greatest stress on it, and `resistance` is φvc or vRd,c."""

    stress: StressRound
    Vu: float
    vu: float
    resistance: float


class Punching(Protocol):
    reads: frozenset[str]  # those of rho and fy that bear on the strength

    def check(self, record: Record, joint: Joint) -> Punched:
        """Checks `punching`. Publishes b0, Vu, vu and phi_vc, with the code's own results."""

    def top_steel(self, record: Record, joint: Joint, found: Punched, *, width: float) -> float:
        """The least area of top steel in this width over the column, which may be none."""
