"""Continuous beams: how far their elastic moments may be redistributed, and the coefficients that stand in for them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, Protocol

from rcteach.codes.topics.flexure import LumpedBeam
from rcteach.core.record import Record

OuterEnd = Literal["free", "spandrel", "column"]  # free to turn, or cast with a beam or a column


class Redistribution(Protocol):
    clause: str

    @property
    def coefficients(self) -> MomentCoefficients | None:
        """Its ready-made moments, if it has any: the code's `moment_coefficients`, for a lab that can do without."""

    def most(self, record: Record, beam: LumpedBeam, *, c: float, eps_t: float) -> float:
        """The share of its elastic moment that this section may shed. Publishes share_max."""

    def counted(self, *, fall: float, at_support: float) -> float:
        """Which it limits: the share by which the moment falls at the hinge, or that by which the support's changes."""

    def check_spans(self, record: Record, spans: Sequence[float]) -> None:
        """Fails `span_ratio`, if it allows no redistribution between spans so unlike."""


@dataclass(frozen=True, kw_only=True)
class Divisors:
    """Of one span: what wu·ln² is divided by, or None for no moment; and what wu·ln/2 is multiplied by."""

    left: float | None
    middle: float
    right: float | None
    shears: tuple[float, float]


class MomentCoefficients(Protocol):
    clause: str
    most_live: float  # service live load over dead load
    most_unlike: float  # the longer of two neighbouring spans over the shorter
    stiff_columns: float  # the columns' stiffness over the beam's, above which a support is as good as fixed

    def divisors(self, *, count: int, ends: tuple[OuterEnd, OuterEnd], fixed: bool) -> list[Divisors]:
        """Of each span. `fixed` says that all the columns are that stiff."""
