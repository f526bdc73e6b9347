"""What footings and pile caps add to the rules for slabs: cover, depth, the column's bearing, and piles in shear."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Protocol

from rcteach.codes.code import Code
from rcteach.core.record import Record


@dataclass(frozen=True, kw_only=True)
class Seat:
    """A column on a footing h thick. `room` is how many times the column's section could grow within the footing."""

    code: Code
    c1: float
    c2: float
    h: float
    room: float
    fc: float
    fc_column: float
    fy: float
    Pu: float


class Footings(Protocol):
    cover: float  # against the earth
    cover_clause: str
    depth_clause: str
    dowel_clause: str

    @property
    def least_depth(self) -> Mapping[str, float]:
        """The least d of a "footing" and of a "cap", where there is a rule."""

    def band(self, record: Record, *, long: float, short: float) -> float:
        """The share of the short bars that must lie in a band as wide as the short side. May publish band."""

    def dowels(self, record: Record, seat: Seat) -> float:
        """The area of steel across the joint. Publishes bearing and As_dowels."""

    def dowel_stress(self, *, needed: float, provided: float) -> float:
        """The share of their design strength for which the dowels are anchored."""

    def pile_share(self, *, x: float, dp: float, d: float) -> float:
        """The share of a pile's reaction that counts in one-way shear, when its centre is x beyond the face."""
