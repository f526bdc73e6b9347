"""Where the bars of a run end: as they were given, or as short as is safe."""

from __future__ import annotations

import math
from functools import lru_cache

from rcteach.codes.curtailment import Ends, Run
from rcteach.core.text import InputError, Msg, _
from rcteach.core.units import LENGTH, Q
from rcteach.design.cutoff.beam import TITLES, CutBeam, placed

SLACK = 0.5  # mm: an end that is typed as it was shown is not beyond itself


def _whole_mm(length: float) -> float:
    return float(math.ceil(length - 1e-7))


def least_kept(run: Run, *, cutting: bool = False) -> float:
    """A whole number of millimetres from the support."""
    reach = run.code.cutoff.least_kept(run, cutting=cutting)
    return _whole_mm(reach) if run.ends_in_span else _whole_mm(reach - run.room) + run.room


def least_cut(run: Run, kept: float) -> float:
    """The shortest reach of the cut bars that breaks no rule but those which uncut bars would break too."""
    if not run.steel.cut:
        return kept
    cutoff = run.code.cutoff
    hopeless = {rule.name for rule in cutoff.rules(run, Ends(kept, kept)) if not rule.ok}
    for cut in sorted({_whole_mm(each) for each in cutoff.cuts_to_try(run, run.steel.cut, kept=kept)}):
        if cut < kept and all(rule.ok or rule.name in hopeless for rule in cutoff.rules(run, Ends(cut, kept))):
            return cut
    return kept


@lru_cache(maxsize=64)
def least_past(run: Run) -> float:
    """How far bottom bars must pass the end of the span."""
    return max(run.code.cutoff.into_support, least_kept(run) - run.room)


@lru_cache(maxsize=64)
def shortest(run: Run, la: float) -> Ends:
    """Cutting top bars may lengthen the others, and is then done only if it saves steel."""
    if not run.ends_in_span:
        kept = run.room if run.towards == "tip" else run.room + la
        return Ends(least_cut(run, kept), kept)
    uncut, kept = (min(least_kept(run, cutting=cutting), run.room) for cutting in (False, True))
    area, going = run.steel.whole.bars.area, run.steel.kept.bars.area
    options = (Ends(uncut, uncut), Ends(least_cut(run, kept), kept))
    return min(options, key=lambda ends: (area - going) * ends.cut + going * ends.kept)


def given_cut(beam: CutBeam, run: Run) -> float | None:
    """From the support, if a cut was given and there are bars to cut."""
    return beam.cut_at(run.id) if run.steel.cut else None


def given_end(beam: CutBeam, run: Run) -> float | None:
    return beam.end_at(run.id) if run.ends_in_span else None


def cut_bounds(beam: CutBeam, run: Run, la: float) -> tuple[float, float]:
    """Between which distances from the support the cut can lie."""
    return (0.0, given_end(beam, run) or run.room) if run.branch.hogging else (-la, run.room)


def _require_between(run: Run, what: Msg, at: float, low: float, high: float) -> None:
    if not low - SLACK <= at <= high + SLACK:
        text = _(
            "{what} must lie between {low} and {high} from the support, and {at} does not.",
            what=what,
            low=Q(low, LENGTH),
            high=Q(high, LENGTH),
            at=Q(at, LENGTH),
        )
        raise InputError(placed(TITLES[run.id], text))


def as_given(beam: CutBeam, run: Run, *, la: float, best: Ends) -> Ends:
    """The ends that were given, and for those that were not the shortest that are safe beside them."""
    kept = best.kept if run.branch.hogging else run.room + la
    if (end := given_end(beam, run)) is not None:
        _require_between(run, _("The end of the long bars"), end, 0.0, run.room)
    if (cut := given_cut(beam, run)) is not None:
        _require_between(run, _("The cut"), cut, *cut_bounds(beam, run, la))
        cut = run.from_support(cut)
    if run.ends_in_span:
        if end is None and cut is not None:
            end = cut if cut >= least_kept(run) else least_kept(run, cutting=True)
        kept = min(kept if end is None else end, run.room)
    if cut is None:
        cut = best.cut if kept == best.kept else least_cut(run, kept)
    return Ends(min(max(cut, 0.0), kept), kept)
