"""Beams in service: their stiffness once cracked, what time adds to their deflection, and the control of cracks."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal, Protocol

from rcteach.codes.topics.flexure import LumpedBeam
from rcteach.core.formula import Formula
from rcteach.core.record import Record, at_most
from rcteach.core.text import Msg
from rcteach.core.units import LENGTH, Q

LIFETIME = 60.0  # months, after which a beam is taken to sag no more

Ends = Literal["simple", "one-end", "both-ends", "cantilever"]  # the middle two are continuous
Carries = Literal["floor", "roof"]
Partitions = Literal["sturdy", "fragile"]
Weather = Literal["indoors", "outdoors"]
Duration = Literal["long", "short"]


@dataclass(frozen=True, kw_only=True)
class Elastic:
    """A section's elastic properties: whole, about its `centroid`, and cracked with its neutral axis at `c`."""

    Ec: float
    fr: float
    n: float
    Ig: float
    centroid: float
    Mcr: float
    c: float
    Icr: float


@dataclass(frozen=True, kw_only=True)
class Sustained:
    """A beam under the load that stays, with its greatest moment and its immediate deflection, which may be arrays.

    `K` is that deflection over Ma·L²/EI. It is needed only where I is not that of this section alone.
    """

    beam: LumpedBeam
    section: Elastic
    Ma: Any
    deflection: Any
    K: float | None = None


@dataclass(frozen=True, kw_only=True)
class Lasting:
    """A span, which may be an array, and its concrete's final creep coefficient and shrinkage.

    A uniform curvature deflects it by `Ksh`·L² times as much.
    """

    L: Any
    Ksh: float
    creep: float
    shrinkage: float


@dataclass(frozen=True, kw_only=True)
class Sags:
    """A span's deflections. `after_partitions` will grow to `lifetime` and `total` to `final`, or None if they have."""

    L: float
    live: float
    total: float
    after_partitions: float
    lifetime: float | None
    final: float | None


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
    `db_eq` is the one size that would bond as all the bars do.
    """

    beam: LumpedBeam
    section: Elastic
    fs: float
    dc: float
    db: float
    db_eq: float
    spacing: float
    z: float
    exposure: Weather
    duration: Duration


@dataclass(frozen=True, kw_only=True)
class Width:
    """Of the widest crack: its `spacing` times the mean `strain`. The bars grip this `depth` of concrete.

    `symbols` are those of the spacing and of the depth.
    """

    w: float
    spacing: float
    depth: float
    strain: float
    symbols: tuple[str, str]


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
    usual_sustained: float  # the share of the live load that stays, unless it is given
    reads: frozenset[str]  # which of carries, method, modulus, creep and eps_sh_u bear on its own deflection

    @property
    def depth_rules(self) -> Mapping[Ends, Msg]:
        """What each kind of span puts in the rule for the depth that needs no calculation."""

    def concrete(self, record: Record, *, fc: float, modulus: Formula | None = None) -> tuple[float, float]:
        """Its modulus, for which another formula may stand in, and the stress at which it cracks. Publishes Ec."""

    def checked_share(self, sustained: float) -> float:
        """The share of the live load under which the deflection is limited."""

    def stiffness(self, record: Record, section: Elastic, *, Ma: float, result: str | None = None) -> float:
        """The second moment that gives the immediate deflection of a span whose greatest moment is `Ma`."""

    def time_factor(self, record: Record, months: Any) -> Any:
        """What time adds, over the immediate deflection, to a beam with no compression steel. Publishes xi.

        Only of a code that `reads` a method.
        """

    def long_term(self, record: Record, load: Sustained, lasting: Lasting, *, months: Any) -> Any:
        """The deflection that time adds. Publishes long_term."""

    def least_depth(
        self, record: Record, beam: LumpedBeam, *, L: float, ends: Ends, partitions: Partitions = "sturdy"
    ) -> float:
        """The overall depth from which the deflection need not be calculated. Publishes h_min."""

    def longest_span(self, beam: LumpedBeam, *, ends: Ends, partitions: Partitions) -> float:
        """Up to which that rule excuses this section; 0 if it does not cover these partitions."""

    def check_deflections(
        self, record: Record, sags: Sags, *, carries: Carries, partitions: Partitions
    ) -> Mapping[str, SagLimit]:
        """Check each deflection that it limits, and return those limits by the names of their checks."""

    def crack_width(self, record: Record, cracked: Cracked) -> Width | None:
        """If the code calculates one."""

    def check_crack_steel(self, record: Record, cracked: Cracked) -> None:
        """Fails `least_steel`, if the code asks for steel to control cracks."""

    def crack_limit(self, record: Record, cracked: Cracked) -> CrackLimit:
        """Publishes the code's own results, such as z_max or s_max."""
