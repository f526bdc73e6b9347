"""A rectangular beam's steel for a service moment, down to bars that are enough at their true depths."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

from rcteach.codes import DEFAULT, Code
from rcteach.codes import working_stress as thai
from rcteach.codes.bars import DIAMETERS, MAX_BARS, Bars, Layout, bar_area, lay_out
from rcteach.core.member import Measure, Member, measure, one_of, require
from rcteach.core.record import QUIET, Record, at_most
from rcteach.core.text import InputError, _
from rcteach.core.units import AREA, LENGTH, MOMENT, STRESS, Q
from rcteach.design.detailing import check_top_cover
from rcteach.design.flexure.area import both_areas
from rcteach.design.flexure.bars import MAX_LAYERS, MAX_TOP_LAYERS, TopBars
from rcteach.design.flexure.brief import SIZES
from rcteach.design.flexure.section import BELOW_STEEL
from rcteach.design.materials import CONCRETES, STEELS, in_practice, usual_length
from rcteach.design.result import Result
from rcteach.design.working_stress.allowable import Constants, begin, constants
from rcteach.mechanics import bending, straight_line


class WorkingBeam(Member):
    """`M` is the service moment. Top steel goes at `d_top` if it is needed. `rules` sets the concrete's stress."""

    b: Measure = measure(LENGTH)
    d: Measure = measure(LENGTH)
    fc: Measure = measure(STRESS, within=CONCRETES)
    fy: Measure = measure(STRESS, within=STEELS)
    M: Measure = measure(MOMENT)
    d_top: Measure = usual_length(default=BELOW_STEEL)
    rules: thai.Rules = one_of(*thai.CONCRETE_STRESS, default="stated")


class Areas(NamedTuple):
    As: float
    As_top: float


class Stresses(NamedTuple):
    """Under the service moment, with exactly the steel needed."""

    k: float
    concrete: float
    steel: float


class Built(NamedTuple):
    """`needed` is at the bars' true depths."""

    bars: Bars
    layout: Layout
    d: float
    top: TopBars | None
    needed: Areas

    @property
    def cost(self) -> float:
        faces = [(self.bars, self.layout)]
        if self.top:
            faces.append((self.top.bars, self.top.layout))
        return sum(bars.area * 1.1 ** len(layout.rows) * 1.02 ** len(layout.bars) for bars, layout in faces)


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class WorkingDesign(Result):
    """`As` and `As_top` are what the moment needs. `built` has the least steel too, and is None if no bars fit."""

    constants: Constants
    MR: float
    As: float
    As_top: float
    stresses: Stresses
    h: float
    built: Built | None


def areas(record: Record, known: Constants, *, M: float, b: float, d: float, d_top: float) -> Areas | None:
    """Publishes MR, As and As_top. None, if top steel is needed and would not be in compression."""
    fs, j = known.fs, known.j
    title = _("Moment that the concrete can resist")
    MR = record.step(title, straight_line.resisting_moment, R=known.R, b=b, d=d, result="MR")
    if at_most(M, MR):
        why = _("M is within M_R, so no top steel is needed.")
        As = record.step(_("Steel needed"), straight_line.steel_needed, M=M, fs=fs, j=j, d=d, result="As", why=why)
        record.result("As_top", 0.0, AREA)
        return Areas(As, 0.0)
    if at_most(known.k * d, d_top):
        return None
    title, names = _("Tension steel that balances the concrete"), {"M": "M_R"}
    As1 = record.step(
        title, straight_line.steel_needed, M=MR, fs=fs, j=j, d=d, symbol="A_s1", names=names, result="As1"
    )
    title = _("Tension steel for the rest of the moment")
    As2 = record.step(title, straight_line.second_area, M=M, MR=MR, fs=fs, d=d, d_top=d_top, result="As2")
    As = record.step(_("Steel needed"), both_areas, As1=As1, As2=As2, result="As")
    why = _("Twice the elastic stress, since the concrete creeps and sheds load to the bars.")
    title = _("Stress in the top steel")
    fs_top = record.step(title, thai.top_stress, fs=fs, k=known.k, d_top=d_top, d=d, result="fs_top", why=why)
    As_top = record.step(_("Top steel needed"), straight_line.top_area, As2=As2, fs=fs, fs_top=fs_top, result="As_top")
    return Areas(As, As_top)


def _stresses(record: Record, beam: WorkingBeam, known: Constants, needed: Areas) -> Stresses:
    if needed.As_top:
        record.result("sigma_c", known.fc, STRESS)
        record.result("sigma_s", known.fs, STRESS)
        return Stresses(known.k, known.fc, known.fs)
    M, b, d, As, names = beam.M, beam.b, beam.d, needed.As, {"k": "k_1"}
    record.heading(_("The stresses, with exactly that steel"))
    rho = record.step(_("Steel ratio"), bending.steel_ratio, As=As, b=b, d=d)
    title = _("Depth of the neutral axis, over d")
    k = record.step(title, straight_line.axis_from_steel, rho=rho, n=known.n, symbol="k_1", result="k1")
    title = _("Stress in the top fibre")
    concrete = record.step(title, straight_line.concrete_stress, M=M, k=k, b=b, d=d, names=names, result="sigma_c")
    title = _("Stress in the tension steel")
    steel = record.step(title, straight_line.steel_stress, M=M, As=As, k=k, d=d, names=names, result="sigma_s")
    return Stresses(k, concrete, steel)


def _layouts(code: Code, size: str, *, area: float, b: float, most: int) -> list[tuple[Bars, Layout]]:
    """The fewest bars of this size that give the area, and a few more, for as long as they fit in `most` layers."""
    fewest, found = max(2, math.ceil(area / bar_area(DIAMETERS[size]) - 1e-9)), []
    for count in range(fewest, min(fewest + 4, MAX_BARS)):
        layout = lay_out(bars := Bars.of(count, size), b, code.bars.cover, code.bars.stirrup_db)
        if layout is None or len(layout.rows) > most:
            break
        found.append((bars, layout))
    return found


def _in_size(code: Code, beam: WorkingBeam, known: Constants, size: str, *, As: float, h: float) -> Built | None:
    """The fewest bars of one size, in both faces, that are enough where they really lie."""
    for bars, layout in _layouts(code, size, area=As, b=beam.b, most=MAX_LAYERS):
        d = h - layout.centroid
        if layout.rows[-1][0].rise > h / 2:
            break
        needed = areas(QUIET, known, M=beam.M, b=beam.b, d=d, d_top=beam.d_top)
        if needed is None or not at_most(max(needed.As, thai.least_steel(b=beam.b, d=d, fy=beam.fy)), bars.area):
            continue
        if not needed.As_top:
            return Built(bars, layout, d, None, needed)
        for top, placed in _layouts(code, size, area=needed.As_top, b=beam.b, most=MAX_TOP_LAYERS):
            depth = max(beam.d_top, placed.centroid)
            true = areas(QUIET, known, M=beam.M, b=beam.b, d=d, d_top=depth)
            if true and at_most(true.As, bars.area) and at_most(true.As_top, top.area):
                return Built(bars, layout, d, TopBars(bars=top, layout=placed, depth=depth), true)
    return None


def _choose_bars(
    record: Record, code: Code, beam: WorkingBeam, known: Constants, *, As: float, h: float
) -> Built | None:
    record.heading(_("The bars, at their true depths"))
    least = record.step(_("Least steel"), thai.least_steel, b=beam.b, d=beam.d, fy=beam.fy, result="As_min")
    record.solved(_("Overall depth"), "h", h, LENGTH, result="h")
    tried = (_in_size(code, beam, known, size, As=max(As, least), h=h) for size in code.bars.among(SIZES))
    built = min((each for each in tried if each), key=lambda each: each.cost, default=None)
    if built is None:
        record.fault("working_fit", _("The bars that working stress needs do not fit: make the beam larger."))
        return None
    record.result("bars", str(built.bars))
    record.solved(_("True effective depth"), "d", built.d, LENGTH, result="d_built")
    title = _("Working stress, {bars} in tension", bars=str(built.bars))
    record.compare("working_steel", title, ("A_s,req", Q(built.needed.As, AREA)), ("A_s", Q(built.bars.area, AREA)))
    if top := built.top:
        record.result("bars_top", str(top.bars))
        record.solved(_("True depth of the top steel"), "d′", top.depth, LENGTH)
        title = _("Working stress, {bars} in compression", bars=str(top.bars))
        record.compare(
            "working_top", title, ("A′_s,req", Q(built.needed.As_top, AREA)), ("A′_s", Q(top.bars.area, AREA))
        )
        record.warn(_("Bars in compression can buckle: enclose them in closed stirrups, spaced like a column's ties."))
    return built


def design_working_beam(beam: WorkingBeam, *, code: Code | str = DEFAULT) -> WorkingDesign:
    require("beam", beam, WorkingBeam)
    code, record = begin(code, beam)
    beam = in_practice(code, beam)
    known = constants(record, fc=beam.fc, fy=beam.fy, rules=beam.rules)
    title = _("Least depth with no top steel")
    d_needed = record.step(title, straight_line.depth_needed, M=beam.M, R=known.R, b=beam.b, result="d_needed")
    needed = areas(record, known, M=beam.M, b=beam.b, d=beam.d, d_top=beam.d_top)
    if needed is None:
        raise InputError(
            _(
                "This moment needs top steel, but d′ = {d_top} is not above the neutral axis, at {kd}. Without top "
                "steel, d must be at least {d}.",
                d_top=Q(beam.d_top, LENGTH),
                kd=Q(known.k * beam.d, LENGTH, 3),
                d=Q(d_needed, LENGTH),
            )
        )
    stresses = _stresses(record, beam, known, needed)
    if needed.As_top:
        check_top_cover(record, code, beam.d_top)
    h = beam.d + code.bars.length(BELOW_STEEL)
    return WorkingDesign(
        record=record,
        constants=known,
        MR=straight_line.resisting_moment(R=known.R, b=beam.b, d=beam.d),
        As=needed.As,
        As_top=needed.As_top,
        stresses=stresses,
        h=h,
        built=_choose_bars(record, code, beam, known, As=needed.As, h=h),
    )
