"""Slender columns: the moment that a section must carry once the column has bowed, and its storey has swayed."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Protocol

import numpy as np

from rcteach.codes.code import Code
from rcteach.codes.topics.columns import Ties
from rcteach.core.record import Record
from rcteach.core.text import Msg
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

    M2 is the larger end moment, and M1 is positive in single curvature. `beta_d` is the share of Pu that stays, and
    `creep` the final creep coefficient. It has the code's least moment, or its imperfection, if it is `imperfect`.
    With `both_ways` the other direction has a calculation of its own.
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
    creep: float
    imperfect: bool = True
    both_ways: bool = False


@dataclass(frozen=True, kw_only=True)
class Unbraced:
    """A beam between two sideways restraints, or a cantilever."""

    length: float
    b: float
    h: float
    d: float
    cantilever: bool


@dataclass(frozen=True, kw_only=True)
class Bowed:
    """Along a column, from end 1: its first-order moments, those once it has bowed, and its deflection."""

    first: np.ndarray
    moments: np.ndarray
    offset: np.ndarray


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
    def method(self) -> Msg:
        """What the key of a chart calls its design moment."""

    @property
    def worst_share(self) -> float:
        """The load over that at which it buckles. Zero if the method has no critical load."""

    @property
    def exact(self) -> float | None:
        """The greatest moment by elastic theory, if the method counts on a stiffness. It must not buckle."""

    def bowed(self, along: np.ndarray) -> Bowed:
        """At shares of its length. If it buckles, the offset has only the shape of that."""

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
    uses: frozenset[str]  # which of "creep", "stiffness", "storey" and "alignment chart" its method takes account of
    cracked: tuple[float, float]  # the shares of Ig that are left to a frame's columns and to its beams

    def effective_length(self, record: Record, *, psi_a: float, psi_b: float, sway: bool) -> float:
        """Over the clear height. The column must not be a mechanism. Publishes k."""

    def check_sideways(self, record: Record, beam: Unbraced) -> None:
        """The check "sideways", and any others."""

    def design_moment(self, record: Record, column: LoadedColumn) -> DesignMoment:
        """Checks its stability and the range of the method. Publishes slenderness, limit, Mc and its own results."""
