"""The bars of a line of beams: over each support as a rectangle, and in each span with its flange."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache
from typing import Literal

from rcteach.codes.topics.flexure import LumpedBeam
from rcteach.core.member import NMM, MaybeMeasure, Measure, Member, measure, require
from rcteach.core.record import QUIET, Record, at_most, comparison
from rcteach.core.text import InputError, Msg, _, sym
from rcteach.core.units import AREA, LENGTH, MOMENT, PERCENT, STRESS, Q
from rcteach.design.continuous.analysis import LETTERS, LineForces
from rcteach.design.continuous.forces import SpanMoments
from rcteach.design.continuous.redistribution import allowed_share, inner_joints
from rcteach.design.continuous.web import check_web
from rcteach.design.detailing import check_cover
from rcteach.design.flexure.area import steel_needed
from rcteach.design.flexure.bars import Option, choose_bars
from rcteach.design.flexure.brief import SIZES, BeamBrief
from rcteach.design.flexure.flange import FloorBeam, flange_width
from rcteach.design.flexure.strength import Limits, limits
from rcteach.design.materials import CONCRETES, STEELS, bar_size, in_practice, usual_length
from rcteach.design.result import Result


class LineSteel(Member):
    """The materials of a line of beams. With `hf`, the panels beside a span are cast with it, and make its flange."""

    fc: Measure = measure(STRESS, within=CONCRETES)
    fy: Measure = measure(STRESS, within=STEELS)
    bar: str = bar_size(SIZES, default="DB20")
    cover: Measure = usual_length()
    hf: MaybeMeasure = measure(LENGTH, default=None)


@dataclass(frozen=True, kw_only=True)
class Place:
    """A section and its moment. `built` is None with no moment, or if no bars will do. `bf` is 0 with no flange."""

    name: Msg
    Mu: float
    bf: float
    As: float | None
    built: Option | None


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class LineDesign(Result):
    """`top` has a place for each end of each member, in order along the line; `bottom` has one for each member."""

    top: tuple[Place, ...]
    bottom: tuple[Place, ...]


def _flange(record: Record, found: LineForces, steel: LineSteel, index: int) -> float:
    line, span = found.line, found.members[index]
    panels = line.members[index].panels
    if not (steel.hf and panels) or span.is_cantilever:
        return 0.0
    across = min(panel.across for panel in panels)
    if across <= line.b:
        raise InputError(_("The next beam is {across} away, so the two would touch.", across=Q(across, LENGTH)))
    kinds: tuple[Literal["simple", "end", "inner"], ...] = ("simple", "end", "inner")
    floor = FloorBeam(
        b=line.b,
        hf=steel.hf,
        L=span.L,
        ln=span.ln,
        sw=across - line.b,
        sides=min(len(panels), 2),
        span=kinds[sum(end.kind == "continuous" for end in (span.left, span.right))],
        units=NMM,
    )
    width = flange_width(floor, code=found.code)
    record.heading(_("The flange of span {number}", number=index + 1))
    record.include(width.record)
    return width.bf


def _check_shedding(record: Record, found: LineForces, top: Sequence[Place]) -> None:
    """At the support that can shed least."""
    hinges = [(place.name, place.built.beam) for place in (top[at] for at in inner_joints(found)) if place.built]
    if not (found.shed and hinges):
        return
    name, beam = min(hinges, key=lambda hinge: allowed_share(QUIET, hinge[1]))
    record.heading(_("Redistribution, at {place}", place=name))
    shed, most = Q(found.shed, PERCENT, 3), Q(allowed_share(record, beam), PERCENT, 3)
    both, clause = (("β", shed), ("β_max", most)), found.code.redistribution.clause
    if at_most(shed.value, most.value):
        record.compare("redistribution", _("Redistribution"), *both, clause=clause)
    else:
        text = _(
            "The section at {place} is not ductile enough to shed so much: {both}.", place=name, both=comparison(*both)
        )
        record.fault("redistribution", text, demand=shed, capacity=most, clause=clause)


def _cautions(record: Record, found: LineForces) -> None:
    """Where bars are needed that the peaks alone do not show."""
    line, numbered = found.line, [(at, span) for at, span in enumerate(found.members, 1) if not span.is_cantilever]
    if min(span.ln for span in found.spans) < found.code.detailing.deep * line.h:
        record.warn(_("A span is so short that it is a deep beam: check it with a strut-and-tie model."))
    if hogging := [at for at, span in numbered if span.M_least < 0]:
        record.warn(
            _("Some top bars must run right through span {numbers}, which can hog at its middle.", numbers=hogging)
        )
    noise = 1e-3 * max(found.M_hog, found.M_sag)
    if sagging := [at for at, span in numbered if max(span.M_max[0], span.M_max[-1]) > noise]:
        text = _("Span {numbers} can sag at a support: anchor its bottom bars there for tension.", numbers=sagging)
        record.warn(text)


def _tabulate(record: Record, found: LineForces, top: Sequence[Place], bottom: Sequence[Place]) -> None:
    in_order = [top[0], *(place for pair in zip(bottom, top[1:], strict=True) for place in pair)]
    rows = [
        [
            place.name,
            Q(place.Mu, MOMENT),
            Q(place.bf or found.line.b, LENGTH),
            "–" if place.As is None else Q(place.As, AREA),
            str(place.built.bars) if place.built else "✗",
        ]
        for place in in_order
        if place.Mu
    ]
    header = [_("place"), sym(found.code.symbol("M_u")), _("width in compression"), _("steel needed"), _("bars")]
    record.table(_("Top bars over the supports, and bottom bars in the spans"), header, rows)


def design_line(found: LineForces, steel: LineSteel, moments: Sequence[SpanMoments] | None = None) -> LineDesign:
    """Tension bars for the envelope at the faces, or for other `moments`. A support's follow its worse face."""
    require("found", found, LineForces)
    require("steel", steel, LineSteel)
    code, line, moments = found.code, found.line, moments or found.moments
    record, steel = code.record(found.record.units), in_practice(found.code, steel)
    code.safety.check_materials(record, fc=steel.fc, fy=steel.fy)
    check_cover(record, code, steel.cover, "indoors")
    d = line.h - steel.cover - code.bars.stirrup_db - code.bars.length(10)
    if d < line.h / 2 or (steel.hf or 0.0) >= d:
        raise InputError(_("h = {h} is too shallow for its cover, bars and slab.", h=Q(line.h, LENGTH)))
    failed: list[tuple[float, Msg]] = []

    brief = BeamBrief(b=line.b, d=d, h=line.h, fc=steel.fc, fy=steel.fy, bar=steel.bar, cover=steel.cover, units=NMM)
    web = LumpedBeam(code=code, b=line.b, h=line.h, d=d, As=0.0, fc=steel.fc, fy=steel.fy, hf=steel.hf or 0.0)

    @cache
    def section(bf: float) -> tuple[LumpedBeam, Limits]:
        trial = replace(web, bf=bf)
        return trial, limits(QUIET, trial)

    @cache
    def bars(Mu: float, bf: float) -> tuple[float | None, Option | None]:
        trial, bounds = section(bf)
        needed = steel_needed(QUIET, trial, bounds, Mu=Mu)
        if needed is None or not needed.within_limit:
            return needed.As if needed else None, None
        chosen = choose_bars(QUIET, brief, trial, needed, Mu=Mu, fixed=True)
        return needed.As, chosen if chosen and chosen.ductile else None

    def place(name: Msg, Mu: float, bf: float = 0.0) -> Place:
        Mu = float(f"{Mu:.9g}") if Mu > 1 else 0.0  # so that mirrored sections are designed once
        As, built = bars(Mu, bf) if Mu else (None, None)
        if Mu and not built:
            failed.append((Mu, name))
        return Place(name=name, Mu=Mu, bf=bf, As=As, built=built)

    governing = max(range(len(moments)), key=lambda index: round(moments[index].middle))
    bottom = [
        place(
            _("span {number}", number=at + 1),
            each.middle,
            _flange(record if at == governing else QUIET, found, steel, at),
        )
        for at, each in enumerate(moments)
    ]
    faces = zip([0.0, *(each.right for each in moments)], [*(each.left for each in moments), 0.0], strict=True)
    letters = " " + LETTERS + " " if line.left else LETTERS + " "
    top = [place(_("support {name}", name=letter), max(pair)) for letter, pair in zip(letters, faces, strict=False)]
    _tabulate(record, found, top, bottom)
    if failed:
        Mu, name = max(failed, key=lambda each: each[0])
        text = _(
            "No number of {bar} will carry {Mu} at {place}: enlarge the section, or try other bars.",
            bar=steel.bar,
            Mu=Q(Mu, MOMENT),
            place=name,
        )
        record.fault("section", text)
    else:
        record.check("section", True, _("At every support and in every span, enough bars fit and stay ductile"))
    least_d = min((place.built.beam.d for place in top + bottom if place.built), default=d)
    check_web(record, found, d=least_d, fc=steel.fc, fy=steel.fy)
    _cautions(record, found)
    _check_shedding(record, found, top)
    return LineDesign(record=record, top=tuple(top), bottom=tuple(bottom))
