"""A column's design moment by magnifiers, once its critical loads are known."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass
from typing import ClassVar, Self

import numpy as np

from rcteach.codes.topics.slenderness import Bowed
from rcteach.core.formula import Formula, formula, greatest
from rcteach.core.record import QUIET, Record, at_most
from rcteach.core.text import Msg, _
from rcteach.core.units import Force, Moment, Ratio
from rcteach.mechanics.buckling import BeamColumn, end_ratio, second_order_moments
from rcteach.mechanics.moment_curvature import deflected_shape


@formula("δ")
def delta(Cm: Ratio, Pu: Force, phi: Ratio, Pc: Force) -> Ratio:
    """For Pu < φ·Pc only."""
    return greatest(Cm / (1 - Pu / (phi * Pc)), 1)


@formula("δ_s")
def delta_s(sum_Pu: Force, phi: Ratio, sum_Pc: Force) -> Ratio:
    """For ΣPu < φ·ΣPc only."""
    return 1 / (1 - sum_Pu / (phi * sum_Pc))


@formula("M_c")
def magnified(delta: Ratio, M2: Moment, M2_min: Moment) -> Moment:
    return delta * M2 if M2_min <= M2 else delta * M2_min


@formula("M_c")
def unmagnified(M2: Moment, M2s: Moment, M2_min: Moment) -> Moment:
    return greatest(M2 + M2s, M2_min) if M2s else greatest(M2, M2_min) if M2_min else M2


@dataclass(frozen=True, kw_only=True)
class Magnifier(ABC):
    """M1 is positive in single curvature. Pc is with the braced k, and `sum_Pc` is None in a braced frame."""

    single_curvature: ClassVar[int]  # the sign that the edition gives to M1/M2 then
    Cm: ClassVar[Formula]
    delta_symbol: ClassVar[str]
    bow_clause: ClassVar[str]
    sway_clause: ClassVar[str]

    slenderness: float
    limit: float
    phi: float
    Pc: float
    Pu: float
    M1: float
    M2: float
    e_min: float
    transverse: bool
    k: float
    M1s: float
    M2s: float
    sum_Pu: float
    sum_Pc: float | None

    method = _("magnified, by the code")

    @property
    @abstractmethod
    def M2_min(self) -> float:
        """Zero where the edition asks for no least moment."""

    @property
    @abstractmethod
    def first_order(self) -> float: ...

    @abstractmethod
    def _swayed(self, record: Record, *, delta_s: float) -> float:
        """The design moment of a slender column in a storey that sways."""

    @abstractmethod
    def check_method(self, record: Record, *, Mc: float) -> Msg | None:
        """Checks the range of the method, and gives the sentence for a column beyond it."""

    @property
    def short(self) -> bool:
        return at_most(self.slenderness, self.limit)

    def scaled(self, *, load: float = 1.0, length: float = 1.0) -> Self:
        return type(self)(
            limit=self.limit,
            phi=self.phi,
            e_min=self.e_min,
            transverse=self.transverse,
            k=self.k,
            Pu=load * self.Pu,
            M1=load * self.M1,
            M2=load * self.M2,
            M1s=load * self.M1s,
            M2s=load * self.M2s,
            sum_Pu=load * self.sum_Pu,
            slenderness=self.slenderness * length,
            Pc=self.Pc / length**2,
            sum_Pc=self.sum_Pc and self.sum_Pc / length**2,
        )

    @property
    def elastic(self) -> BeamColumn:
        return BeamColumn(
            P=self.Pu,
            critical=self.phi * self.Pc,
            M1=self.M1,
            M2=self.M2,
            least=self.M2_min,
            k=self.k,
            M1s=self.M1s,
            M2s=self.M2s,
            storey_share=self.sum_Pu / (self.phi * self.sum_Pc) if self.sum_Pc else None,
        )

    @property
    def worst_share(self) -> float:
        return self.elastic.worst_share

    @property
    def exact(self) -> float | None:
        return None if self.transverse else self.elastic.exact

    def bowed(self, along: np.ndarray) -> Bowed:
        elastic = self.elastic
        first = np.interp(along, [0, 1], elastic.ends())
        if at_most(1.0, elastic.worst_share):
            sways = elastic.storey_share is not None and elastic.storey_share >= elastic.share
            shape = (1 - np.cos(np.pi * along)) / 2 if sways else np.sin(np.pi * along)
            return Bowed(first=first, moments=first, offset=shape)
        moments, flexibility = first, math.pi**2 / elastic.critical
        if not self.transverse:
            moments = second_order_moments(*elastic.ends(elastic.growth), elastic.share, along)
        offset = deflected_shape(along, moments * flexibility)
        if elastic.storey_share is not None:
            offset = offset + along * elastic.growth * (elastic.M1s + elastic.M2s) * flexibility * elastic.k**2 / 12
        return Bowed(first=first, moments=moments, offset=offset)

    def design_moment(self, record: Record = QUIET) -> float:
        """Publishes Cm, delta, delta_s and Mc."""
        if self.short:
            return self._unmagnified(record)
        if not self.sum_Pc:
            return self._bowed(record, M1=self.M1, M2=self.M2, names={})
        sway = record.step(
            _("Magnifier for the storey's sway"),
            delta_s,
            sum_Pu=self.sum_Pu,
            phi=self.phi,
            sum_Pc=self.sum_Pc,
            ref=self.sway_clause,
            result="delta_s",
        )
        return self._swayed(record, delta_s=sway)

    def _shape_factor(self, record: Record, *, M1: float, M2: float, names: Mapping[str, str]) -> float:
        title = _("Factor for the shape of the moment diagram")
        if self.transverse:
            why = _("A load between the ends makes it 1, and M_2 the greatest moment anywhere.")
            return record.solved(title, "C_m", 1.0, result="Cm", why=why)
        ratio = self.single_curvature * end_ratio(M1, M2)
        return record.step(title, self.Cm, M1_over_M2=ratio, names=dict(names), result="Cm")

    def _bow(self, record: Record, *, M1: float, M2: float, names: Mapping[str, str]) -> float:
        return record.step(
            _("Magnifier for the column's own bow"),
            delta,
            Cm=self._shape_factor(record, M1=M1, M2=M2, names=names),
            Pu=self.Pu,
            phi=self.phi,
            Pc=self.Pc,
            symbol=self.delta_symbol,
            ref=self.bow_clause,
            result="delta",
        )

    def _bowed(self, record: Record, *, M1: float, M2: float, names: Mapping[str, str]) -> float:
        """The design moment between ends that are held, and have these moments."""
        bow, names = self._bow(record, M1=M1, M2=M2, names=names), {"delta": self.delta_symbol, **names}
        return record.step(
            _("Design moment"), magnified, delta=bow, M2=M2, M2_min=self.M2_min, names=names, result="Mc"
        )

    def _unmagnified(self, record: Record) -> float:
        self._shape_factor(record, M1=self.M1, M2=self.M2, names={})
        title = _("Magnifier of a short column")
        record.solved(title, self.delta_symbol, 1.0, result="delta")
        if self.sum_Pc:
            record.solved(title, "δ_s", 1.0, result="delta_s")
        return record.step(_("Design moment"), unmagnified, M2=self.M2, M2s=self.M2s, M2_min=self.M2_min, result="Mc")
