"""Slender columns: the moment that a section must carry once the column has bowed, and its storey has swayed."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Protocol

from rcteach.codes.code import Code
from rcteach.codes.topics.columns import Ties
from rcteach.core.record import Record
from rcteach.core.text import Msg
from rcteach.mechanics.buckling import BeamColumn
from rcteach.mechanics.section import Layer
from rcteach.mechanics.shapes import Shape


@dataclass(frozen=True, kw_only=True)
class Storey:
    """A storey that sways, and the moments that this gives a column: in double curvature, adding to its M2.

    Where `sum_Pc` is None, the storey has so many `columns` like that one.
    """

    M1s: float
    M2s: float
    k_braced: float
    beta_ds: float
    sum_Pu: float
    sum_Pc: float | None
    columns: float | None


@dataclass(frozen=True, kw_only=True)
class LoadedColumn:
    """A rectangle or a circle, with its specified strengths and its first-order forces. It is braced if no `storey`.

    M2 is the larger end moment, and M1 is positive in single curvature. `beta_d` is the share of Pu that stays.
    """

    code: Code
    shape: Shape
    layers: tuple[Layer, ...]
    fc: float
    fy: float
    ties: Ties
    lu: float
    k: float
    Pu: float
    M1: float
    M2: float
    beta_d: float
    transverse: bool
    bars_stiffen: bool
    storey: Storey | None


class SecondOrder(Protocol):
    """A column as a code's method sees it."""

    @property
    def slenderness(self) -> float: ...

    @property
    def limit(self) -> float:
        """The slenderness up to which it is `short`."""

    @property
    def short(self) -> bool: ...

    @property
    def first_order(self) -> float:
        """The design moment if the column stayed straight and upright."""

    @property
    def elastic(self) -> BeamColumn:
        """The elastic column that has the stiffness which the code counts on."""

    def design_moment(self) -> float:
        """The column must not buckle."""

    def scaled(self, *, load: float = 1.0, length: float = 1.0) -> SecondOrder:
        """The same column with every load, and its length, multiplied."""


@dataclass(frozen=True, kw_only=True)
class DesignMoment:
    """`Mc` is None if the column buckles. `objection` says so, or else why the code does not accept its method here.

    `slender_across` is whether the other direction needs a calculation of its own.
    """

    Mc: float | None
    analysis: SecondOrder
    objection: Msg | None = None
    slender_across: bool = False


class Slenderness(Protocol):
    def design_moment(self, record: Record, column: LoadedColumn) -> DesignMoment:
        """Checks its stability and the range of the method. Publishes slenderness, limit, Mc and its own results."""
