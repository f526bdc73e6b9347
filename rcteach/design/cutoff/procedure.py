"""Cut a span's bars, and check every end."""

from __future__ import annotations

from dataclasses import dataclass

from rcteach.codes import DEFAULT, Code
from rcteach.codes.curtailment import Ends, Rule, Run, Side
from rcteach.core.member import require
from rcteach.core.record import Record
from rcteach.core.text import _, sym
from rcteach.core.units import LENGTH
from rcteach.design.cutoff.beam import CUTS, ENDS, TITLES, CutBeam, placed
from rcteach.design.cutoff.choices import Choices
from rcteach.design.cutoff.ends import as_given, cut_bounds, given_cut, least_past, shortest
from rcteach.design.cutoff.envelopes import Envelope, SpanEnvelope, UniformSpan
from rcteach.design.cutoff.runs import check_embedment, check_slenderness, hook_and_column, runs_of
from rcteach.design.cutoff.schedule import Cut, Piece, pieces, schedule
from rcteach.design.detailing import check_cover
from rcteach.design.materials import in_practice
from rcteach.design.result import Result, begin

_BEHIND: dict[Side, Side] = {"bottom_left": "bottom_right", "bottom_right": "bottom_left"}


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class CutOff(Result):
    """`saved` is the share of the steel that cutting saves, and `hook` is ldh in an outer column, or 0.

    `idle` says that a cut was given where there are too few bars to cut any.
    """

    saved: float
    la: float
    hook: float
    column: float
    cuts: tuple[Cut, ...]
    idle: bool

    @property
    def pieces(self) -> tuple[Piece, ...]:
        return pieces(self.cuts)


def _past_the_span(beam: CutBeam, bottom: list[Run]) -> tuple[float, float]:
    """How far the bottom bars pass the ends of the span, and how far they must."""
    least = max(map(least_past, bottom), default=0.0)
    if bottom and beam.la is not None:
        return beam.la, least
    return max([least, *(-cut for run in bottom if (cut := given_cut(beam, run)) is not None)]), least


def _write_rules(record: Record, run: Run, ends: Ends, rules: list[Rule]) -> float:
    """Returns the spacing of the stirrups added at the cut, or 0."""
    record.result(CUTS[run.id], run.from_support(ends.cut), LENGTH)
    record.heading(_("The rules: {place}", place=TITLES[run.id]))
    if run.ends_in_span:
        record.solved(_("End of the long top bars, from the face"), "l", ends.kept, LENGTH, result=ENDS[run.id])
    extra = run.code.cutoff.write_ends(record, run, ends)
    for rule in rules:
        record.note(sym("✓ {text}" if rule.ok else "✗ {text}", text=rule.text))
    return extra


def _check_rules(record: Record, cuts: list[Cut]) -> None:
    """One check for each rule, worded for the place that has least to spare."""
    found: dict[str, list[tuple[Rule, Side]]] = {}
    for cut in cuts:
        for rule in cut.rules:
            found.setdefault(rule.name, []).append((rule, cut.run.id))
    for name, places in found.items():
        rule, side = min(places, key=lambda place: (place[0].ok, round(place[0].margin, 3)))
        text = rule.text if rule.ok and name == "envelope" else placed(TITLES[side], rule.text)
        record.check(name, rule.ok, text, demand=rule.demand, capacity=rule.capacity, clause=rule.clause)


def _warn_of_unused(record: Record, beam: CutBeam, cuts: list[Cut]) -> bool:
    """Returns whether a cut was given where no bar is cut."""
    runs = [cut.run for cut in cuts]
    if beam.extra and "extra" in runs[0].code.cutoff.reads and not any(cut.extra for cut in cuts):
        record.warn(_("No bar stops in a tension zone, so no extra stirrups are needed."))
    idle = [run for run in runs if not run.steel.cut and beam.cut_at(run.id) is not None]
    for run in idle:
        text = _("No bar of {bars} is cut, so the cut that was set is not used.", bars=str(run.steel.whole.bars))
        record.warn(placed(TITLES[run.id], text))
    if unused := beam.unused(runs):
        record.warn(_("Not used in this case: {names}.", names=unused))
    return bool(idle)


def cut_off(beam: CutBeam, span: Envelope, *, code: Code | str = DEFAULT) -> CutOff:
    """The bars for each peak of moment, with each end where it was given or else as short as is safe."""
    require("beam", beam, CutBeam)
    require("span", span, UniformSpan, SpanEnvelope)
    return cut_off_telling(Choices(), beam, span, code)


def cut_off_telling(choices: Choices, beam: CutBeam, span: Envelope, code: Code | str) -> CutOff:
    code, record = begin(code, beam)
    beam = in_practice(code, beam)
    code.safety.check_materials(record, fc=beam.fc, fy=beam.fy)
    check_cover(record, code, beam.cover, "indoors")
    check_slenderness(record, code, beam, span)
    record.heading(_("The envelopes"))
    peaks = span.peaks(record, code)
    runs = runs_of(record, code, beam, span, peaks, choices)

    bottom = [run for run in runs if not run.branch.hogging]
    la, least_la = _past_the_span(beam, bottom)
    hook, column = hook_and_column(record, code, beam, span, runs, la)
    choices.supports(column=column, la=la if bottom else None)
    if bottom:
        check_embedment(record, code, beam, span, la=la, column=column)

    best = {run.id: shortest(run, least_la) for run in runs}
    ends: dict[Side, Ends] = {}
    for run in runs:
        ends[run.id] = as_given(beam, run, la=la, best=best[run.id])
        choices.ends(run, ends[run.id], shortest=best[run.id], bounds=cut_bounds(beam, run, la))
    cuts = []
    for run, peak in zip(runs, peaks, strict=True):
        behind = ends[_BEHIND[run.id]] if run.id in _BEHIND else None
        rules = code.cutoff.rules(run, ends[run.id], behind)
        extra = _write_rules(record, run, ends[run.id], rules)
        customary = None
        if peak.customary is not None and (run.branch.hogging or run.steel.cut):
            customary = run.from_support(peak.customary)
        cuts.append(
            Cut(
                run=run,
                ends=ends[run.id],
                behind=behind,
                shortest=best[run.id],
                customary=customary,
                rules=rules,
                extra=extra,
            )
        )
    _check_rules(record, cuts)
    saved, idle = schedule(record, cuts), _warn_of_unused(record, beam, cuts)
    return CutOff(record=record, saved=saved, la=la, hook=hook, column=column, cuts=tuple(cuts), idle=idle)
