"""Stopping bars along a beam. Every distance is from the peak of moment, as in `rcteach.codes.curtailment`."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Protocol

from rcteach.codes.curtailment import Ends, Group, Rule, Run, Stirrups
from rcteach.core.record import Record


@dataclass(frozen=True, kw_only=True)
class Coefficients:
    """Of a continuous span: what wu·Ln² is divided by, what wu·Ln/2 is multiplied by, and the customary cut points."""

    left: float
    middle: float
    right: float
    shears: tuple[float, float]
    top_ends: tuple[float, float]  # shares of Ln, from each face; 0 where there is no custom
    bottom_cuts: tuple[float, float]  # 0 where the bars are not cut


class Cutoff(Protocol):
    into_support: float  # the least length of the bottom bars inside a support
    coefficients: Mapping[str, Coefficients]  # of an "end" span, an "inner" one, and "one-of-two"; or empty
    reads: frozenset[str]  # which of a beam's `extra` and `cot_theta` bear on its rules

    def shift(self, record: Record, stirrups: Stirrups) -> float:
        """How far the envelope is moved away from its peak. Publishes al, if it is moved."""

    def extension(self, record: Record, run: Run, bars: Group, *, result: str | None = None) -> float:
        """How far bars go on past the point where they are not needed."""

    def past_inflection(self, record: Record, run: Run) -> float:
        """How far top bars go on past the point where the moment runs out."""

    def rules(self, run: Run, ends: Ends, behind: Ends | None = None) -> list[Rule]:
        """Every rule for bars that end so. `behind` are the ends of the same bars on the peak's other side."""

    def write_ends(self, record: Record, run: Run, ends: Ends) -> float:
        """The steps behind those rules. Returns the spacing of any stirrups that are added at the cut, or 0."""

    def least_kept(self, run: Run, *, cutting: bool = False) -> float:
        """How far the bars that go on must reach if none is cut, or if `cutting` leaves them alone."""

    def cuts_to_try(self, run: Run, cut: Group, *, kept: float) -> list[float]:
        """The reaches of the cut bars at which a rule comes to be met. The shortest safe one is among them."""
