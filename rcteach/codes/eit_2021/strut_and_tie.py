"""EIT 011008-21: deep beams as in ACI 318-19; strut-and-tie models as in ACI 318-11, with the φ of shear."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from rcteach.codes.aci318.strut_and_tie import Reduction
from rcteach.codes.aci318_19 import strut_and_tie as later
from rcteach.codes.eit_2021.sources import CONTROLLED, PARENT, REGULATION, cited
from rcteach.codes.topics.strut_and_tie import NodeKind, Strengths
from rcteach.core.record import Record
from rcteach.core.text import Msg, _, sym

SAFETY = Reduction(phi=CONTROLLED.shear, source=sym(REGULATION))
PLAIN_BOTTLE = 0.60
strut, node = cited(later.strut, PARENT), cited(later.node, PARENT)


class BetaStrengths(later.BetaStrengths):
    name = sym(PARENT)
    safety = SAFETY

    def node(self, record: Record, kind: NodeKind, *, symbol: str | None = None, result: str | None = None) -> float:
        title = _("Strength of a {kind} node", kind=kind.upper())
        return record.step(title, node, beta_n=later.BETA_N[kind], fc=self.fc, symbol=symbol, result=result)

    def chord(self, record: Record, *, symbol: str | None = None) -> float:
        title = _("Strength of an uncracked strut")
        return record.step(title, strut, beta_s=later.BETA_S["boundary"], fc=self.fc, symbol=symbol)

    def strut(
        self, record: Record, *, theta: Any, eps_s: Any, symbol: str | None = None, result: str | None = None
    ) -> Any:
        beta_s = later.BETA_S["reinforced"] if self.web_steel else PLAIN_BOTTLE
        return record.step(_("Strength of the strut"), strut, beta_s=beta_s, fc=self.fc, symbol=symbol, result=result)

    def in_deep_beam(
        self, record: Record, shears: Sequence[tuple[Msg, Any]], *, theta: Any, b: float, d: float
    ) -> list[Any]:
        """A plain strut keeps its β_s, however small the shear."""
        return Strengths.in_deep_beam(self, record, shears, theta=theta, b=b, d=d)


class StrutAndTie(later.StrutAndTie):
    safety = SAFETY
    own_strengths: type[Strengths] = BetaStrengths

    @property
    def strengths(self) -> Mapping[str, type[Strengths]]:
        return {self.usual_strengths: self.own_strengths}

    def borrowing(self, name: Msg) -> Msg:
        return _("EIT 011008-21 has strengths of its own: those of {name} are used here only to compare.", name=name)
