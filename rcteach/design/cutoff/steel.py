"""The bars at one peak of moment: those that go on, those that are cut, and the strength of each."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import groupby, pairwise

from rcteach.codes import Code
from rcteach.codes.anchorage import Embedded
from rcteach.codes.bars import DIAMETERS, MAX_BARS, Bars, bar_area
from rcteach.codes.curtailment import CORNER_BARS, Group, Place, Steel
from rcteach.codes.topics.flexure import LumpedBeam
from rcteach.core.record import QUIET, Check, Record, Step
from rcteach.core.text import InputError, _, sym
from rcteach.core.units import AREA, LENGTH, MOMENT, Q
from rcteach.design.anchorage import publishing
from rcteach.design.cutoff.beam import PLACES, USUAL_BAR, CutBeam, placed
from rcteach.design.cutoff.choices import Choices
from rcteach.design.detailing import check_depths, cover_left, layers, misfit
from rcteach.design.flexure.steel import ratio_needed
from rcteach.design.flexure.strength import Strength, check_limits, limits, moments, strength


@dataclass(frozen=True, kw_only=True)
class _Worked:
    """`steps` are those for the depth of the block and for the moments. `broken` are the limits that it fails."""

    strength: Strength
    steps: list[Step]
    broken: list[Check]


@lru_cache(maxsize=256)
def _worked(section: LumpedBeam) -> _Worked:
    """Kept, since moving a cut does not change it."""
    strong, bounded = Record(), Record(source=section.code.ref)
    found = strength(strong, section)
    check_limits(bounded, section, limits(QUIET, section))
    steps = [line for line in strong.lines if isinstance(line, Step) and (line.result == "a" or line.dim is MOMENT)]
    return _Worked(strength=found, steps=steps, broken=[check for check in bounded.checks if not check.ok])


@lru_cache(maxsize=256)
def _ld(code: Code, bar: Embedded) -> float:
    return code.bond.straight(bar)


def _choose(record: Record, beam: CutBeam, place: Place, section: LumpedBeam, Mu: float) -> tuple[Bars, float]:
    """The bars as given, or else enough of the chosen size; and the area that the moment needs."""
    rho, _Rn = ratio_needed(QUIET, section, Mu=Mu)
    if rho is None:
        text = _(
            "The section is too small for the moment that this load and span make, {Mu}, whatever its steel.",
            Mu=Q(Mu, MOMENT),
        )
        raise InputError(text)
    why = _("For strength, as in chapter 2.")
    needed = record.solved(_("Steel needed"), "A_s", rho * beam.b * beam.d, AREA, result="As" + place, why=why)
    if given := beam.bars_at(place):
        return given, needed
    size, least = (
        beam.bar or section.code.bars.like(USUAL_BAR),
        section.code.flexure.least_ratio(QUIET, fc=beam.fc, fy=beam.fy),
    )
    count = max(CORNER_BARS, math.ceil(max(needed, least * beam.b * beam.d) / bar_area(DIAMETERS[size]) - 1e-9))
    if count > MAX_BARS:
        raise InputError(_("This needs more than {most} bars of {bar}.", most=MAX_BARS, bar=size))
    return Bars.of(count, size), needed


def _split(beam: CutBeam, place: Place, bars: Bars) -> tuple[Bars, Bars]:
    """The bars that go on, and those that are cut, which are the last as written."""
    names = [name for count, name in bars.groups for _bar in range(count)]
    count = beam.n_cut_at(place)
    if count is None:
        count = max(min(len(names) // 2, len(names) - CORNER_BARS), 0)
    if count >= len(names):
        text = _(
            "{name}: {count} bars cannot be cut out of {bars}; some must go on.",
            name=PLACES[place],
            count=count,
            bars=str(bars),
        )
        raise InputError(text)
    parts = names[: len(names) - count], names[len(names) - count :]
    kept, cut = (Bars(tuple((len(list(same)), name) for name, same in groupby(part))) for part in parts)
    return kept, cut


def _clearances(record: Record, code: Code, beam: CutBeam, place: Place, bars: Bars) -> tuple[float, float]:
    """Between the bars, and outside them, where a given h may leave less than the cover."""
    layout = layers(bars, beam.b, beam.d, beam.cover, DIAMETERS[beam.stirrup])
    if layout is None:
        raise InputError(misfit(bars, beam.b, named=bool(beam.bar or beam.bars_at(place))))
    cover = beam.cover + DIAMETERS[beam.stirrup]
    if beam.h is not None:
        check_depths(record, code, beam.d, beam.h, layout)
        cover = min(cover, cover_left(layout, beam.d, beam.h))
    if (count := len(layout.rows)) > 1:
        text = _(
            "{bars} need {count} layers in this width. They are lumped at their centroid, d.",
            bars=str(bars),
            count=count,
        )
        record.warn(text)
    return min((b.x - a.x - (a.db + b.db) / 2 for a, b in pairwise(layout.rows[0])), default=beam.b), cover


def _write_strength(record: Record, bars: Bars, worked: _Worked, suffix: str) -> None:
    record.note(sym("{bars}: A_s = {As}", bars=str(bars), As=Q(bars.area, AREA)))
    for step in worked.steps:
        name = step.result and step.result + suffix
        record.lines.append(replace(step, result=name))
        if name:
            record.result(name, step.value, step.dim)


def reinforce(
    record: Record, code: Code, beam: CutBeam, place: Place, *, Mu: float, stirrups: bool, choices: Choices
) -> Steel:
    """`stirrups` says whether there are at least the minimum ones."""
    section = LumpedBeam(code=code, b=beam.b, h=beam.depth, d=beam.d, As=0.0, fc=beam.fc, fy=beam.fy)
    bars, needed = _choose(record, beam, place, section, Mu)
    kept, cut = _split(beam, place, bars)
    choices.bars(place, whole=bars, cut=cut)
    spacing, cover = _clearances(record, code, beam, place, bars)

    def worked(As: float) -> _Worked:
        return _worked(replace(section, As=As))

    def embedded(db: float) -> Embedded:
        top = bool(place) and beam.d - db / 2 > code.bond.top_depth
        return Embedded(db=db, fc=beam.fc, fy=beam.fy, cover=cover, spacing=spacing, top=top, stirrups=stirrups)

    def group(some: Bars) -> Group:
        db, found = some.diameters[0], worked(some.area).strength
        return Group(bars=some, db=db, ld=_ld(code, embedded(db)), M=found.M, resistance=found.resistance)

    whole = group(bars)
    _write_strength(record, bars, worked(bars.area), place)
    if cut.groups:
        _write_strength(record, kept, worked(kept.area), "_kept" + place)
    code.bond.straight(embedded(whole.db), publishing(record, {"l_d": "ld" + place, "l_d,0": "ld_full" + place}))
    record.result("bars" + place, str(bars))
    steel = Steel(
        place=place,
        whole=whole,
        kept=group(kept),
        cut=group(cut) if cut.groups else None,
        spare=worked(kept.area / 2).strength.resistance,
        embedded=replace(embedded(whole.db), needed=min(needed / bars.area, 1.0)),
    )
    for some in (steel.kept, steel.cut):
        if some and some.db != whole.db:
            record.solved(_("Development length of {bars}", bars=str(some.bars)), code.symbol("l_d"), some.ld, LENGTH)
    both = moments(section, Mu=Mu, resistance=whole.resistance)
    record.compare("strength" + place, PLACES[place], *both, clause=code.flexure.strength_clause)
    for check in worked(bars.area).broken:
        record.checks.append(replace(check, name=check.name + place, text=placed(PLACES[place], check.text)))
    return steel
