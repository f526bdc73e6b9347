"""Solid slabs and footings: their least steel and thickness, the spacing of their bars, and shear with no stirrups."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal, Protocol

from rcteach.codes.topics.flexure import LumpedBeam
from rcteach.codes.topics.serviceability import Ends
from rcteach.core.record import Record

Use = Literal["one-way", "two-way", "footing", "cap"]
PanelMethod = Literal["coefficients", "plate", "yield-lines"]


@dataclass(frozen=True, kw_only=True)
class Spanning:
    """A strip with its bars, of which it needs the area `needed`, on the span `L`. A panel's is its short span."""

    strip: LumpedBeam
    needed: float
    L: float
    ends: Ends


@dataclass(frozen=True, kw_only=True)
class PanelCoefficients:
    """Moments over w·S²: hogging at a continuous edge and at a discontinuous one, and sagging."""

    continuous: float
    discontinuous: float
    sagging: float


class Slabs(Protocol):
    least_clause: str
    spacing_clause: str
    panel_methods: tuple[PanelMethod, ...]  # those that it allows, the usual one first

    def least_steel(self, record: Record, strip: LumpedBeam) -> float:
        """The area in the strip's width. Publishes As_min."""

    def cross_steel(self, record: Record, strip: LumpedBeam) -> float:
        """The area across a one-way strip that has its main bars. Publishes As_cross."""

    def widest(self, record: Record, *, h: float, use: Use) -> float:
        """The greatest spacing of the main bars. Publishes s_max."""

    def widest_across(self, record: Record, *, h: float) -> float:
        """And of a one-way slab's cross bars."""

    def shear(self, record: Record, strip: LumpedBeam, *, use: Use) -> float:
        """The design resistance to one-way shear. Publishes phiVc."""

    def one_way_thickness(self, record: Record, span: Spanning) -> tuple[float, str]:
        """The least that needs no calculation of deflection, and its clause. Publishes h_min."""

    def panel_thickness(self, record: Record, span: Spanning, *, long: float, beams: float) -> tuple[float, str]:
        """The same, for a panel on stiff beams that are so wide."""

    def coefficients(self, *, m: float, discontinuous: int) -> PanelCoefficients:
        """For a code whose `panel_methods` has them."""


class DirectDesign(Protocol):
    """A flat plate with no edge beam. The places are outer, end, first, span and inner."""

    clause: str
    shares: Mapping[str, tuple[float, float]]  # by place: its share of Mo, and the column strip's share of that

    def check_conditions(self, record: Record, *, l1: float, l2: float, spans: int, wD: float, wL: float) -> None:
        """Fail a check for each condition of the method that is not met."""

    def clear_span(self, record: Record, *, l1: float, c1: float) -> float:
        """Publishes ln."""

    def thickness(self, record: Record, *, ln: float, fy: float) -> tuple[float, str]:
        """The least for an outer panel with this long clear span, and its clause. Publishes h_min."""

    def edge_moment(self, record: Record, *, Mo: float) -> float:
        """That which an edge column takes, about the centroid of its perimeter."""

    def inner_moment(self, record: Record, *, qLu: float, l2: float, ln: float) -> float:
        """That which a column between equal spans takes."""
