"""A beam's cracks in service, and the code's control of them."""

from __future__ import annotations

import math
from dataclasses import dataclass

from rcteach.codes import DEFAULT, Code
from rcteach.codes.bars import DIAMETERS, MAX_BARS, Bars, bar_area
from rcteach.codes.topics.flexure import LumpedBeam
from rcteach.codes.topics.serviceability import Cracked, CrackLimit, Duration, Elastic, Weather, Width
from rcteach.core.member import MaybeMeasure, Member, measure, one_of, require
from rcteach.core.record import QUIET, Record, at_most
from rcteach.core.text import InputError, _
from rcteach.core.units import AREA, LENGTH, MOMENT, STRESS, Q
from rcteach.design.detailing import check_cover, check_depths, layers, misfit
from rcteach.design.flexure.section import BeamSection
from rcteach.design.materials import in_practice
from rcteach.design.result import Result, begin
from rcteach.design.service.section import as_analysed, check_section, elastic_section, noted, steel_stress
from rcteach.design.service.widths import GergelyLutz, Mc90, Reinforced, by_gergely_lutz, by_mc90
from rcteach.mechanics import service

_COVER_SLACK = 6.0  # mm, since d is usually rounded


class ServiceMoment(Member):
    """The unfactored moment at a section: give its size `Ma`, or the stress `fs` that it puts in the steel."""

    Ma: MaybeMeasure = measure(MOMENT, default=None)
    fs: MaybeMeasure = measure(STRESS, default=None)
    exposure: Weather = one_of("indoors", "outdoors", default="indoors")
    duration: Duration = one_of("long", "short", default="long")

    def validate(self) -> None:
        if (self.Ma is None) == (self.fs is None):
            raise InputError(_("Give exactly one of {names}.", names=["Ma", "fs"]))


@dataclass(frozen=True, kw_only=True)
class Cracks:
    """A section's cracks under the moment `Ma`. `state` is what a code's rule is applied to, and `own` its width."""

    steel: Reinforced
    state: Cracked
    Ma: float
    gergely: GergelyLutz
    mc90: Mc90
    own: Width | None


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class CrackCheck(Result):
    """The two widths are estimates, and `controlled` is whether the code's own rule is met. `wk` is its own width."""

    Ma: float
    fs: float
    w_gergely_lutz: float
    w_mc90: float
    wk: float | None
    controlled: bool


def enough(As: float, name: str) -> Bars:
    """The fewest bars of one size, two at least, that come within 1 % of an area."""
    return Bars.of(min(max(math.ceil(0.99 * As / bar_area(DIAMETERS[name])), 2), MAX_BARS + 1), name)


def write_steel(record: Record, steel: Reinforced) -> None:
    """Publishes bars, As, d and s."""
    record.result("bars", str(steel.bars))
    record.solved(_("Area of the tension steel"), "A_s", steel.beam.As, AREA, result="As", why=str(steel.bars))
    record.solved(_("Effective depth"), "d", steel.beam.d, LENGTH, result="d")
    record.result("s", steel.spacing, LENGTH)


def write_cover_left(record: Record, steel: Reinforced) -> None:
    """Publishes cc, where d was given and so decides it."""
    why = _("What d and h leave under the bars.")
    record.solved(_("Clear cover to the bars"), "c_c", steel.cc, LENGTH, result="cc", why=why)
    if steel.cc < steel.cover + steel.stirrup - _COVER_SLACK:
        record.warn(_("At this d and h the cover under the bars is only {cover}.", cover=Q(steel.cc, LENGTH, 2)))


def _stressed(record: Record, beam: LumpedBeam, section: Elastic, load: ServiceMoment) -> tuple[float, float]:
    """Ma and fs, which it publishes if it finds them."""
    fy = Q(beam.fy, STRESS)
    if load.Ma is not None:
        fs = steel_stress(record, beam, section, Ma=load.Ma)
        if at_most(fs, beam.fy):
            return load.Ma, fs
        raise InputError(
            _(
                "A service moment of {Ma} would stress the steel to {fs}, beyond f_y = {fy}: it yields, and "
                "the cracks open without limit.",
                Ma=Q(load.Ma, MOMENT),
                fs=Q(fs, STRESS),
                fy=fy,
            )
        )
    assert load.fs is not None
    if not at_most(load.fs, beam.fy):
        raise InputError(
            _(
                "f_s = {fs} is beyond f_y = {fy}: the steel yields, and the cracks open without limit.",
                fs=Q(load.fs, STRESS),
                fy=fy,
            )
        )
    title = _("Service moment at this stress")
    Ma = noted(record, beam.code)(
        title, service.moment_at_stress, fs=load.fs, n=section.n, d=beam.d, c=section.c, Icr=section.Icr, result="Ma"
    )
    record.result("fs", load.fs, STRESS)
    return Ma, load.fs


def crack(record: Record, steel: Reinforced, load: ServiceMoment) -> Cracks:
    """The steel's stress, and the widths by the code, if it has one, and by both methods."""
    beam = steel.beam
    section = elastic_section(record, beam)
    Ma, fs = _stressed(record, beam, section, load)
    state = Cracked(
        beam=beam,
        section=section,
        fs=fs,
        dc=steel.dc,
        db=steel.db,
        db_eq=steel.db_eq,
        spacing=steel.spacing,
        z=by_gergely_lutz(QUIET, steel, section, fs=fs).z,
        exposure=load.exposure,
        duration=load.duration,
    )
    own = beam.code.serviceability.crack_width(record, state)
    gergely = by_gergely_lutz(record, steel, section, fs=fs)
    mc90 = by_mc90(record, steel, section, fs=fs, duration=load.duration)
    if Ma < section.Mcr:
        Mcr = Q(section.Mcr, MOMENT, 3)
        record.warn(
            _("M_a is below M_cr = {Mcr}: these widths are for cracks made by shrinkage or an earlier load.", Mcr=Mcr)
        )
    elif at_most(fs / beam.materials.Es, mc90.eps_sr):
        record.warn(_("Cracks are still forming at this stress, and MC90's formula is for a finished pattern."))
    return Cracks(steel=steel, state=state, Ma=Ma, gergely=gergely, mc90=mc90, own=own)


def check_limit(record: Record, code: Code, rule: CrackLimit) -> bool:
    return record.compare("code", code.name, rule.measure, rule.limit, clause=rule.clause)


def check_beam(record: Record, cracks: Cracks, *, d_given: bool) -> None:
    """What fails a beam, however fine its cracks are."""
    steel, beam = cracks.steel, cracks.steel.beam
    beam.code.serviceability.check_crack_steel(record, cracks.state)
    check_section(record, beam, "M_a", cracks.Ma)
    check_cover(record, beam.code, steel.cover, cracks.state.exposure)
    if d_given:
        check_depths(record, beam.code, beam.d, beam.h, steel.layout)


def check_cracks(section: BeamSection, load: ServiceMoment, *, code: Code | str = DEFAULT) -> CrackCheck:
    """The width of a rectangular beam's cracks, and whether its bars meet the code's rule for controlling them."""
    require("section", section, BeamSection)
    require("load", load, ServiceMoment)
    code, record = begin(code, section)
    section = in_practice(code, section)
    beam, bars = as_analysed(code, section), section.bars
    if beam.bf > beam.b:
        raise InputError(_("This calculation takes no account of {names}: leave it out.", names=["bf", "hf"]))
    if bars is None:
        raise InputError(_("Cracks depend on the size and spacing of the bars: give bars, not As or rho."))
    layout = layers(bars, beam.b, beam.d, section.cover, code.bars.stirrup_db)
    if layout is None:
        raise InputError(misfit(bars, beam.b, named=True))
    steel = Reinforced(beam=beam, bars=bars, layout=layout, cover=section.cover, stirrup=code.bars.stirrup_db)
    write_steel(record, steel)
    write_cover_left(record, steel)
    cracks = crack(record, steel, load)
    record.heading(_("The limits"))
    controlled = check_limit(record, code, code.serviceability.crack_limit(record, cracks.state))
    check_beam(record, cracks, d_given=True)
    return CrackCheck(
        record=record,
        Ma=cracks.Ma,
        fs=cracks.state.fs,
        w_gergely_lutz=cracks.gergely.w,
        w_mc90=cracks.mc90.w,
        wk=cracks.own.w if cracks.own else None,
        controlled=controlled,
    )
