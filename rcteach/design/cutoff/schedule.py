"""The bars of a span as they are detailed, and the list of them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from rcteach.codes.bars import Bars
from rcteach.codes.curtailment import Ends, Place, Rule, Run
from rcteach.core.record import Record
from rcteach.core.text import _
from rcteach.core.units import LENGTH, Q
from rcteach.design.cutoff.beam import PLACES, TITLES


@dataclass(frozen=True, kw_only=True)
class Cut:
    """A run as it is detailed. `extra` is the spacing of the stirrups added at its cut, or 0.

    `customary` is the reach of the top bars, or of the cut bottom bars, by a rule of thumb.
    """

    run: Run
    ends: Ends
    behind: Ends | None
    shortest: Ends
    customary: float | None
    rules: list[Rule]
    extra: float


@dataclass(frozen=True, kw_only=True)
class Piece:
    """Bars from `start` to `end`, which are measured from the span's left end. Top bars go on into their support."""

    face: Literal["bottom", "top"]
    bars: Bars
    start: float
    end: float

    @property
    def length(self) -> float:
        return self.end - self.start


def by_place(cuts: Sequence[Cut]) -> dict[Place, list[Cut]]:
    """The bottom bars have two runs, and the top bars at each end have one."""
    found: dict[Place, list[Cut]] = {}
    for cut in cuts:
        found.setdefault(cut.run.steel.place, []).append(cut)
    return found


def pieces(cuts: Sequence[Cut]) -> tuple[Piece, ...]:
    found = []
    for place, together in by_place(cuts).items():
        run = together[0].run
        for group, ends in (
            (run.steel.kept, [cut.run.along(cut.ends.kept) for cut in together]),
            (run.steel.cut, [cut.run.along(cut.ends.cut) for cut in together]),
        ):
            if group:
                start, end = min(run.origin, *ends), max(run.origin, *ends)
                found.append(Piece(face="top" if place else "bottom", bars=group.bars, start=start, end=end))
    return tuple(found)


def _lengths(runs: Sequence[Ends]) -> Ends:
    return Ends(cut=sum(ends.cut for ends in runs), kept=sum(ends.kept for ends in runs))


def _customary_table(record: Record, cuts: Sequence[Cut]) -> None:
    rows = []
    for cut in cuts:
        if cut.customary is not None:
            pair = (ends.kept if cut.run.branch.hogging else ends.cut for ends in (cut.ends, cut.shortest))
            rows.append([TITLES[cut.run.id], *(Q(cut.run.from_support(at), LENGTH) for at in (*pair, cut.customary))])
    if rows:
        header = ["", _("now"), _("shortest"), _("customary")]
        record.table(_("Where they stop, from the support's face"), header, rows)


def schedule(record: Record, cuts: Sequence[Cut]) -> float:
    """List the bars and their ends. Returns the share of the steel that cutting saves."""
    places, rows, saved, total = by_place(cuts), [], 0.0, 0.0
    for place, together in places.items():
        steel = together[0].run.steel
        now, best = _lengths([cut.ends for cut in together]), _lengths([cut.shortest for cut in together])
        rows.append([PLACES[place], str(steel.kept.bars), Q(now.kept, LENGTH), Q(best.kept, LENGTH)])
        total += steel.whole.bars.area * now.kept
        if steel.cut:
            rows.append([PLACES[place], str(steel.cut.bars), Q(now.cut, LENGTH), Q(best.cut, LENGTH)])
            saved += steel.cut.bars.area * (now.kept - now.cut)
        if steel.cut and not place:
            record.heading(_("The bars"))
            record.solved(_("Length of the cut bottom bars"), "l", now.cut, LENGTH, result="cut_length")
            record.result("cut_length_min", best.cut, LENGTH)
    title = _("The bars (top bars from the support's face)") if any(places) else _("The bars")
    record.table(title, ["", _("bars"), _("length"), _("shortest")], rows)
    _customary_table(record, cuts)
    record.result("saved", saved / total)
    return saved / total
