"""Beams in service: their stiffness once cracked, what time adds to their deflection, and the control of cracks."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal, Protocol

from rcteach.codes.topics.flexure import LumpedBeam
from rcteach.core.record import Record, at_most
from rcteach.core.text import Msg
from rcteach.core.units import LENGTH, Q

LIFETIME = 60.0  # months, after which a beam is taken to sag no more

Ends = Literal["simple", "one-end", "both-ends", "cantilever"]  # the middle two are continuous
Carries = Literal["floor", "roof"]
Partitions = Literal["sturdy", "fragile"]
Weather = Literal["indoors", "outdoors"]


@dataclass(frozen=True, kw_only=True)
class Elastic:
    """A section's elastic properties: whole, and cracked with its neutral axis at `c`."""

    Ec: float
    fr: float
    n: float
    Ig: float
    Mcr: float
    c: float
    Icr: float


@dataclass(frozen=True, kw_only=True)
class Sustained:
    """A beam under the load that stays, with its greatest moment and its immediate deflection, which may be arrays."""

    beam: LumpedBeam
    section: Elastic
    Ma: Any
    deflection: Any


@dataclass(frozen=True, kw_only=True)
class Sags:
    """A span's deflections. `lifetime` is what `after_partitions` will grow to, or None if it has done so."""

    L: float
    live: float
    total: float
    after_partitions: float
    lifetime: float | None


@dataclass(frozen=True, kw_only=True)
class SagLimit:
    """A deflection, which may be at most L/N."""

    symbol: str
    sag: float
    L: float
    N: int

    @property
    def both(self) -> tuple[tuple[str, Q], tuple[str, Q]]:
        return (self.symbol, Q(self.sag, LENGTH, 3)), (f"L/{self.N}", Q(self.L / self.N, LENGTH, 3))

    @property
    def ok(self) -> bool:
        return at_most(self.sag, self.L / self.N)


@dataclass(frozen=True, kw_only=True)
class Cracked:
    """A section whose steel is at the stress `fs`, and its bars at the tension face. `z` is Gergely and Lutz's.

    `dc` is the cover to those bars' centres, `db` the largest diameter, and `spacing` the widest between centres.
    """

    beam: LumpedBeam
    section: Elastic
    fs: float
    dc: float
    db: float
    spacing: float
    z: float
    exposure: Weather


@dataclass(frozen=True, kw_only=True)
class CrackLimit:
    """The measure of cracking that a code limits, and that limit, each with its symbol.

    `fs` is the stress at which the measure would reach the limit, if it is one that grows with the stress.
    """

    measure: tuple[str, Q]
    limit: tuple[str, Q]
    clause: str
    fs: float | None = None


class Serviceability(Protocol):
    outdoor_rule: Msg  # its control of cracks outdoors, in a sentence

    @property
    def depth_ratios(self) -> Mapping[Ends, float]:
        """The span over the depth that needs no calculation, before it is adjusted for the beam."""

    def stiffness(self, record: Record, section: Elastic, *, Ma: float, result: str | None = None) -> float:
        """The second moment that gives the immediate deflection of a span whose greatest moment is `Ma`."""

    def time_factor(self, record: Record, months: Any) -> Any:
        """What time adds, over the immediate deflection, to a beam with no compression steel. Publishes xi."""

    def long_term(self, record: Record, load: Sustained, *, months: Any) -> Any:
        """The deflection that time adds. Publishes long_term."""

    def least_depth(self, record: Record, beam: LumpedBeam, *, L: float, ends: Ends) -> float:
        """The overall depth from which the deflection need not be calculated. Publishes h_min."""

    def check_deflections(
        self, record: Record, sags: Sags, *, carries: Carries, partitions: Partitions
    ) -> Mapping[str, SagLimit]:
        """Check each deflection that it limits, and return those limits by the names of their checks."""

    def crack_limit(self, record: Record, cracked: Cracked) -> CrackLimit:
        """Publishes the code's own results, such as z_max or s_max."""
