"""A strip of a slab or a footing: its steel, its bars at a spacing, and its shear with no stirrups."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

from rcteach.codes import DEFAULT, Code
from rcteach.codes.bars import DIAMETERS, Spaced, bar_area, least_gap
from rcteach.codes.catalogues import US, usual_fy
from rcteach.codes.topics.flexure import Ceiling, LumpedBeam
from rcteach.codes.topics.slabs import Use
from rcteach.core.formula import formula, greatest
from rcteach.core.member import NMM, MaybeMeasure, Measure, Member, Reads, measure, one_of, read, require
from rcteach.core.record import QUIET, Record, at_most
from rcteach.core.text import InputError, Msg, _, sym
from rcteach.core.units import AREA, FOOT, FORCE, LENGTH, MOMENT, STRESS, Area, Length, Q
from rcteach.design.detailing import check_cover
from rcteach.design.flexure.area import ratio_needed
from rcteach.design.flexure.strength import check_strength, limits, strength
from rcteach.design.forces import Forces, unsigned
from rcteach.design.materials import CONCRETES, STEELS, AnyMember, as_spaced, bar_size, in_practice, usual_length
from rcteach.design.result import Result, begin
from rcteach.mechanics import bending

SIZES = ("RB6", "RB9", "RB12", "DB10", "DB12", "DB16", "DB20", "DB25", "DB28", "DB32")
CHOSEN_FROM = ("DB10", "DB12", "DB16", "DB20", "DB25", "DB28", "DB32")
COVER = 20.0
STRONGEST_PLAIN = 250.0  # SR24 is also sold as 240 or 250 MPa
ROOMY = 100.0  # a design takes a larger bar rather than a spacing below this


class Strip(Member):
    """`b` is a metre, or a foot with US bars, unless it is given. With no `bar`, the least that leaves room is chosen.

    Left out, `d` follows from the cover and the bar, which lies inside a layer `under` thick. `bars` are checked.
    """

    h: Measure = measure(LENGTH)
    fc: Measure = measure(STRESS, within=CONCRETES)
    fy: Measure = measure(STRESS, within=STEELS)
    b: MaybeMeasure = measure(LENGTH, default=None)
    d: MaybeMeasure = measure(LENGTH, default=None)
    cover: Measure = usual_length(default=COVER)
    under: Measure = measure(LENGTH, default=0.0, zero=True)
    bar: str | None = bar_size(SIZES, default=None, optional=True)
    bars: Reads[Spaced | None, str] = read(as_spaced, default=None)
    use: Use = one_of("one-way", "two-way", "footing", "cap", default="one-way")

    def validate(self) -> None:
        if self.bar and self.bars:
            raise InputError(_("Give only one of {names}.", names=["bar", "bars"]))


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class StripDesign(Result):
    """Areas are in the width `beam.b`, and `beam.As` is that of the `bars`. `As` is needed, and at least `As_min`.

    If no steel can carry the moment, `bars` is None, a check has failed, and `As` is the most that is allowed.
    """

    Mu: float
    As: float
    As_strength: float
    As_min: float
    s_max: float
    bars: Spaced | None
    beam: LumpedBeam
    shear_resistance: float | None

    @cached_property
    def resistance(self) -> float:
        """φMn or MRd."""
        return strength(QUIET, self.beam).resistance


@formula("d")
def effective_depth(h: Length, cc: Length, du: Length, db: Length) -> Length:
    return h - cc - du - db / 2 if du else h - cc - db / 2


@formula("A_s")
def governing(As_M: Area, As_min: Area) -> Area:
    return greatest(As_M, As_min)


@formula("s")
def spacing_needed(Ab: Area, b: Length, As: Area) -> Length:
    return Ab * b / As


@formula("A_s,prov")
def provided(Ab: Area, b: Length, s: Length) -> Area:
    return Ab * b / s


def as_built(code: Code, slab: AnyMember) -> AnyMember:
    """With its catalogue's usual bars and cover, unless that cover would be too little for the code."""
    usual, least = in_practice(code, slab), min(code.detailing.least_cover["any"])
    cover = vars(usual)["cover"]
    if cover != vars(slab)["cover"] and not at_most(least, cover):
        return usual.changed(cover=code.bars.up(least, 5), units=NMM)
    return usual


def unit_width(code: Code) -> float:
    return FOOT if code.bars is US else 1000.0


def called(bars: Spaced) -> Msg:
    """As on a drawing, in the reader's units."""
    return sym("{bar} @ {s}", bar=bars.size, s=Q(bars.s, LENGTH))


def closest(db: float) -> float:
    return db + max(least_gap(db), db)


def spaced(record: Record, code: Code, bar: str, *, As: float, b: float, widest: float) -> Spaced:
    """At the widest round spacing that gives this area, but never touching."""
    db = DIAMETERS[bar]
    most = min(record.step(_("Spacing that gives this steel"), spacing_needed, Ab=bar_area(db), b=b, As=As), widest)
    s = code.bars.down(most, 25 if most >= code.bars.length(ROOMY) else 10)
    bars = Spaced(bar, max(s, code.bars.up(closest(db), 10)))
    record.note(_("Within both spacings, and round: {bars}.", bars=called(bars)))
    return bars


def _section(record: Record, code: Code, strip: Strip, bar: str) -> LumpedBeam:
    db, d = DIAMETERS[bar], strip.d
    if d is None:
        title, names = _("Effective depth"), {"du": "d_b,outer"}
        d = record.step(title, effective_depth, h=strip.h, cc=strip.cover, du=strip.under, db=db, names=names)
    if not db < d <= strip.h - db / 2:
        raise InputError(_("A slab {h} thick has no room for {bar} at that depth.", h=Q(strip.h, LENGTH), bar=bar))
    record.result("d", d, LENGTH)
    return LumpedBeam(code=code, b=strip.b or unit_width(code), h=strip.h, d=d, As=0.0, fc=strip.fc, fy=strip.fy)


def choose_bar(code: Code, strip: Strip, *, Mu: float) -> str:
    """The least size whose spacing leaves room, among those no thicker than an eighth of the slab."""
    sizes = code.bars.among(CHOSEN_FROM if strip.use in ("one-way", "two-way") else CHOSEN_FROM[1:])
    for bar in [size for size in sizes if size == sizes[0] or 8 * DIAMETERS[size] <= strip.h]:
        beam = _section(QUIET, code, strip, bar)
        rho, _Rn = ratio_needed(QUIET, beam, Mu=Mu)
        As = max((rho or 0.0) * beam.b * beam.d, code.slabs.least_steel(QUIET, beam))
        if at_most(code.bars.length(ROOMY), bar_area(DIAMETERS[bar]) * beam.b / As):
            break
    return bar


def check_shear(record: Record, beam: LumpedBeam, *, Vu: float, use: Use) -> float:
    """Checks `shear`, and returns the resistance of a strip that has its bars."""
    code = beam.code
    resistance = code.slabs.shear(record, beam, use=use)
    both = (code.symbol("V_u"), Q(Vu, FORCE)), (code.symbol("φV_c"), Q(resistance, FORCE))
    record.compare("shear", _("Shear, with no stirrups"), *both, clause=code.shear.strength_clause)
    return resistance


@lru_cache(maxsize=256)
def _ceiling(beam: LumpedBeam) -> Ceiling:
    return limits(QUIET, beam).ceiling


def _check_grade(record: Record, bar: str, *, fy: float) -> None:
    """It adds a check only where one fails."""
    if bar.startswith("RB") and not at_most(fy, STRONGEST_PLAIN):
        sold = Q(usual_fy(bar), STRESS)
        text = _("{bar} is a plain bar, which yields at {sold}: lower f_y, or use deformed bars.", bar=bar, sold=sold)
        record.fault("grade", text, demand=Q(fy, STRESS), capacity=sold)


def reinforce(
    record: Record, code: Code, strip: Strip, *, Mu: float, Vu: float = 0.0, at_least: float = 0.0
) -> StripDesign:
    """The steps of `design_strip`, for a strip that is `as_built` and whose materials and cover are checked."""
    bar = strip.bars.size if strip.bars else strip.bar or choose_bar(code, strip, Mu=Mu)
    _check_grade(record, bar, fy=strip.fy)
    beam = _section(record, code, strip, bar)
    b, d, ceiling = beam.b, beam.d, _ceiling(beam)
    rho, _Rn = ratio_needed(record, beam, Mu=Mu)
    As_min = max(code.slabs.least_steel(record, beam), at_least)
    s_max = code.slabs.widest(record, h=strip.h, use=strip.use)
    bars = strip.bars
    if rho is None:
        text = _("No steel lets a slab {h} thick carry {Mu}: make it thicker.", h=Q(strip.h, LENGTH), Mu=Q(Mu, MOMENT))
        record.fault("thickness_for_moment", text, clause=code.flexure.strength_clause)
        As = As_strength = ceiling.rho * b * d
    else:
        title = _("Steel for the moment")
        As_strength = record.step(title, bending.steel_area, rho=rho, b=b, d=d, symbol="A_s,M", result="As_strength")
        As = record.step(_("Steel needed"), governing, As_M=As_strength, As_min=As_min, result="As")
        bars = bars or spaced(record, code, bar, As=As, b=b, widest=s_max)
    area = As
    if bars:
        record.result("s", bars.s, LENGTH)
        area = record.step(_("Steel provided"), provided, Ab=bar_area(bars.db), b=b, s=bars.s, result="As_provided")
    beam = replace(beam, As=area)
    if strip.bars:
        check_strength(record, beam, Mu=Mu, resistance=strength(record, beam).resistance)
        ceiling = _ceiling(beam)
        both = ("A_s,min", Q(As_min, AREA)), ("A_s,prov", Q(area, AREA))
        record.compare("As_min", _("Least steel"), *both, clause=code.slabs.least_clause)
    elif bars:
        both = ("A_s", Q(As, AREA)), ("A_s,prov", Q(area, AREA))
        record.compare("steel", _("Enough steel"), *both, clause=code.flexure.strength_clause)
    if bars:
        both = ("ρ", Q(beam.rho, digits=3)), ("ρ_max", Q(ceiling.rho, digits=3))
        record.compare("rho_max", ceiling.title, *both, clause=ceiling.clause)
        check_spacing(record, code, bars, widest=s_max)
    return StripDesign(
        record=record,
        Mu=Mu,
        As=As,
        As_strength=As_strength,
        As_min=As_min,
        s_max=s_max,
        bars=bars,
        beam=beam,
        shear_resistance=check_shear(record, beam, Vu=Vu, use=strip.use) if Vu else None,
    )


def check_spacing(record: Record, code: Code, bars: Spaced, *, widest: float) -> None:
    """It adds a check only where one fails."""
    s, least, most = Q(bars.s, LENGTH), Q(closest(bars.db), LENGTH), Q(widest, LENGTH)
    if not at_most(bars.s, widest):
        text = _("{bars} are too far apart: the most allowed is {most}.", bars=called(bars), most=most)
        record.fault("spacing", text, demand=s, capacity=most, clause=code.slabs.spacing_clause)
    if not at_most(least.value, bars.s):
        text = _("{bars} are too close for concrete to pass: the least is {least}.", bars=called(bars), least=least)
        record.fault("gap", text, demand=least, capacity=s)


def design_strip(strip: Strip, forces: Forces, *, code: Code | str = DEFAULT) -> StripDesign:
    """Bars at a spacing for `Mu`, and the check of `Vu` if it is given. Both are on the strip's whole width."""
    require("strip", strip, Strip)
    require("forces", forces, Forces)
    forces.only("Mu", "Vu")
    if forces.Mu < 0:
        raise InputError(unsigned("Mu"))
    code, record = begin(code, strip)
    strip = as_built(code, strip)
    code.safety.check_materials(record, fc=strip.fc, fy=strip.fy)
    if strip.d is None:
        check_cover(record, code, strip.cover, "any")
    return reinforce(record, code, strip, Mu=forces.Mu, Vu=abs(forces.Vu))
