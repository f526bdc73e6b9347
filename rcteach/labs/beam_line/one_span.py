"""One span of a line of beams, for a lab that details it."""

from __future__ import annotations

from rcteach.core.record import Record
from rcteach.core.text import InputError, _
from rcteach.design.continuous.forces import SpanForces
from rcteach.design.continuous.line import MOST_SPANS
from rcteach.design.cutoff.envelopes import End
from rcteach.labs.beam_line.case import LineInputs
from rcteach.labs.kit import Choice

ANALYSED = _("a span of an analysed beam")


def which_span() -> Choice:
    numbers = {str(number): str(number) for number in range(1, MOST_SPANS + 3)}
    return Choice("span", _("which span, from the left"), numbers, main=True, when=lambda x: x.is_line())


class SpanInputs(LineInputs):
    span = which_span()

    def span_ends(self) -> tuple[End, End]:
        """A cantilever is given with its support on the left, whichever way it points."""
        number = int(self.span)
        if (number == 1 and self.cantilever_left) or (number == self.count() and self.cantilever_right):
            return "continuous", "free"
        outer: End = "column" if self.supports == "columns" else "simple"
        return outer if number == 1 else "continuous", outer if number == self.count() else "continuous"

    def chosen_span(self, record: Record, *, b: float, h: float) -> SpanForces:
        if int(self.span) > self.count():
            raise InputError(_("There is no span {number}: the last is {count}.", number=self.span, count=self.count()))
        found = self.analyse(b=b, h=h)
        record.note(
            _("The forces are the envelope of the whole beam under the patterns of live load, as in chapter 12.")
        )
        if found.shed:
            record.warn(_("Whether the supports may shed so much moment is checked in the lab of the continuous beam."))
        record.tables += found.record.tables[:1]
        return found.members[int(self.span) - 1]
