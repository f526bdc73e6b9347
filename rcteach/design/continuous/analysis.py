"""The elastic analysis of a line of beams under the patterns of live load."""

from __future__ import annotations

from dataclasses import dataclass

from rcteach.codes import DEFAULT, Code
from rcteach.core.member import require
from rcteach.core.record import Record
from rcteach.core.text import _, sym
from rcteach.core.units import FORCE, MOMENT, Q
from rcteach.design.continuous.forces import SpanForces, SpanMoments, SupportForces, span_forces, support_forces
from rcteach.design.continuous.line import BeamLine
from rcteach.design.continuous.patterns import Pattern, patterns, respond
from rcteach.design.result import Result, begin
from rcteach.mechanics.continuous import Response

LETTERS = "ABCDEFG"  # of the supports


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class LineForces(Result):
    """`members` are the cantilevers and the spans, from the left. `M_hog`, `M_sag` and `V` are the greatest sizes."""

    code: Code
    line: BeamLine
    patterns: tuple[Pattern, ...]
    response: Response
    members: tuple[SpanForces, ...]
    supports: tuple[SupportForces, ...]
    shed: float = 0.0  # the share of its peaks that was redistributed

    @property
    def spans(self) -> tuple[SpanForces, ...]:
        return tuple(each for each in self.members if not each.is_cantilever)

    @property
    def moments(self) -> tuple[SpanMoments, ...]:
        return tuple(
            SpanMoments(left=each.left.M_face, middle=each.M_sag, right=each.right.M_face) for each in self.members
        )

    @property
    def M_hog(self) -> float:
        return max(support.M_hog for support in self.supports)

    @property
    def M_face(self) -> float:
        return max(support.M_face for support in self.supports)

    @property
    def M_sag(self) -> float:
        return max(span.M_sag for span in self.members)

    @property
    def V(self) -> float:
        return max(end.V for span in self.members for end in (span.left, span.right))


def _write(record: Record, code: Code, found: LineForces) -> None:
    for name in ("M_hog", "M_face", "M_sag"):
        record.result(name, getattr(found, name), MOMENT)
    record.result("V", found.V, FORCE)
    Mu, Vu = code.symbol("M_u"), code.symbol("V_u")
    rows = [
        [str(number), Q(-span.left.M_face, MOMENT), Q(span.M_sag, MOMENT), Q(-span.right.M_face, MOMENT)]
        + [Q(end.V_face, FORCE) for end in (span.left, span.right)]
        for number, span in enumerate(found.members, 1)
    ]
    header = [
        _("span"),
        _("{symbol}, left", symbol=sym(Mu)),
        _("{symbol}, span", symbol=sym(Mu)),
        _("{symbol}, right", symbol=sym(Mu)),
        _("{symbol}, left", symbol=sym(Vu)),
        _("{symbol}, right", symbol=sym(Vu)),
    ]
    record.table(_("The envelope, at the faces of the supports and in the spans"), header, rows)
    header = [_("support"), _("dead load"), _("live load on every span"), _("greatest, factored")]
    rows = [
        [letter, *(Q(R, FORCE) for R in (support.RD, support.RL, support.Ru))]
        for letter, support in zip(LETTERS, found.supports, strict=False)
    ]
    record.table(_("Reactions"), header, rows)
    rows = [
        [letter, *(Q(column.Mu, MOMENT) if column else "–" for column in (support.below, support.above))]
        for letter, support in zip(LETTERS, found.supports, strict=False)
        if support.below or support.above
    ]
    if rows:
        record.table(_("The greatest factored moments in the columns"), [_("support"), _("below"), _("above")], rows)
    for letter, support in zip(LETTERS, found.supports, strict=False):
        if support.Ru_least < -1e-9 * found.V:
            lift = Q(-support.Ru_least, FORCE, 3)
            record.warn(_("The beam lifts at support {name}, which must hold it down with {R}.", name=letter, R=lift))


def from_response(
    record: Record, code: Code, line: BeamLine, cases: tuple[Pattern, ...], response: Response, *, elastic: Response
) -> LineForces:
    """A column takes the greater of its moments in the `response` and in the `elastic` one that it came from."""
    members = span_forces(line, response)
    supports = support_forces(line, response, members, elastic=elastic)
    found = LineForces(
        record=record, code=code, line=line, patterns=cases, response=response, members=members, supports=supports
    )
    _write(record, code, found)
    return found


def analyse_line(line: BeamLine, *, code: Code | str = DEFAULT, every_pattern: bool = False) -> LineForces:
    """The envelope over the code's patterns, or over every one. Publishes M_hog, M_face, M_sag and V."""
    require("line", line, BeamLine)
    code, record = begin(code, line)
    cases = patterns(code, len(line.members), every=every_pattern)
    response = respond(line.frame, cases)
    return from_response(record, code, line, cases, response, elastic=response)
