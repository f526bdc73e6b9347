"""The steel of a trial section, as a ratio or as any bars: where it lies, and whether it can."""

from __future__ import annotations

from dataclasses import dataclass

from rcteach.codes import Code
from rcteach.codes.bars import Bars
from rcteach.codes.topics.columns import Ties
from rcteach.core.record import Record
from rcteach.core.text import InputError, _
from rcteach.design.columns import cage
from rcteach.design.columns.strength import Column
from rcteach.design.flexure.section import MOST_STEEL
from rcteach.mechanics.interaction import bars_round_circle, layers_of
from rcteach.mechanics.section import Layer
from rcteach.mechanics.shapes import Circle, Shape


@dataclass(frozen=True, kw_only=True)
class TrialSteel:
    """The area `Ast`, whose centres are `inset` from the faces. `bars` are those that make it up, if they are known."""

    shape: Shape
    Ast: float
    bars: Bars | None
    inset: float
    faces: str
    ties: Ties

    def __post_init__(self) -> None:
        if self.Ast > MOST_STEEL * self.shape.area:
            raise InputError(_("So much steel cannot fit: the bars may take at most 12 % of the section."))

    def _places(self, bars: Bars) -> int:
        """The number of bars, raised to one that can be laid out. A check fails if it had to be."""
        count = max(len(bars.diameters), 4)
        return count if isinstance(self.shape, Circle) else count + count % 2

    def _layers(self, record: Record, code: Code) -> list[Layer]:
        h, Ast, bars = self.shape.h, self.Ast, self.bars
        if isinstance(self.shape, Circle):
            count = self._places(bars) if bars else 8
            record.note(_("The steel is shared equally by {count} bars round the circle.", count=count))
            return layers_of(bars_round_circle(h, self.inset, count, Ast / count))
        if self.faces == "two":
            record.note(_("Half of the steel lies on each of the two faces that the moment stresses most."))
            return [Layer(self.inset, Ast / 2), Layer(h - self.inset, Ast / 2)]
        count = self._places(bars) if bars else 16
        record.note(_("The steel is shared equally by {count} bars round the four faces.", count=count))
        if not bars:
            return cage.smeared_layers(self.shape, gamma=1 - 2 * self.inset / h, faces="four", As=Ast)
        placed = cage.arrange(code, self.shape, count, bars.diameters[0], self.inset, "four")
        return [Layer(depth, area * Ast / placed.area) for depth, area in placed.layers]

    def _check(self, record: Record, code: Code) -> None:
        """Bars of several sizes are spaced as if all were the largest. Of a bare ratio, only the cover is known."""
        db = self.bars.diameters[0] if self.bars else 0.0
        code.columns.check_cover(record, cage.cover_left(code, self.inset, db))
        cage.check_enclosed(record, self.shape, self.ties)
        if not self.bars:
            return
        count, places = len(self.bars.diameters), self._places(self.bars)
        placed = cage.arrange(code, self.shape, places, db, self.inset, self.faces)
        cage.check_spacing(record, code, clear=placed.clear, db=db)
        cage.check_count(record, code, count, self.ties)
        if count > code.columns.least_bars(self.ties) and count != places:
            record.check("bar_count", False, _("A rectangle needs an even number of bars"))

    def build(self, record: Record, code: Code, *, fc: float, fy: float) -> Column:
        code.safety.check_materials(record, fc=fc, fy=fy)
        layers = self._layers(record, code)
        self._check(record, code)
        return Column.of(code, self.shape, layers, fc=fc, fy=fy, ties=self.ties)
