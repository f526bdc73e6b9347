"""Design for a moment, down to real bars that fit, which are then checked at their true depth."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

from rcteach.codes import DEFAULT, Code
from rcteach.codes.bars import COVER, DIAMETERS, MAX_BARS, STIRRUP, Bars, Layout, bar_area, lay_out, width_needed
from rcteach.codes.topics.flexure import LumpedBeam
from rcteach.core.formula import formula, greatest
from rcteach.core.member import MaybeMeasure, Measure, Member, measure, one_of, require
from rcteach.core.record import QUIET, Record, at_most
from rcteach.core.text import InputError, _, sym
from rcteach.core.units import AREA, CM, LENGTH, MOMENT, RATIO, STRESS, Area, Length, Q, Ratio
from rcteach.design.detailing import check_cover
from rcteach.design.flexure.check import UniformLoad, caution_on_span, factored_moment
from rcteach.design.flexure.section import BELOW_STEEL, require_inside
from rcteach.design.flexure.strength import Limits, check_limits, check_strength, limits, strength
from rcteach.design.forces import Forces
from rcteach.design.materials import CONCRETES, STEELS
from rcteach.design.result import Result, begin
from rcteach.mechanics import bending

SIZES = ("DB12", "DB16", "DB20", "DB25", "DB28", "DB32", "DB36")
MAX_LAYERS = 3


class BeamBrief(Member):
    """A rectangular beam to be designed. Give `d` to find its steel, or `rho_over_rho_max` to find its depth too.

    Given `h`, a second layer of bars lessens d; left out, h grows instead. With no `bar`, the lightest size is chosen.
    """

    b: Measure = measure(LENGTH)
    fc: Measure = measure(STRESS, within=CONCRETES)
    fy: Measure = measure(STRESS, within=STEELS)
    d: MaybeMeasure = measure(LENGTH, default=None)
    h: MaybeMeasure = measure(LENGTH, default=None)
    rho_over_rho_max: MaybeMeasure = measure(RATIO, default=None, within=(0.05, 1))
    bar: str | None = one_of(*SIZES, default=None)
    cover: Measure = measure(LENGTH, default=COVER)

    def validate(self) -> None:
        if (self.d is None) == (self.rho_over_rho_max is None):
            raise InputError(_("Give exactly one of {names}.", names=["d", "rho_over_rho_max"]))
        if self.h is not None and self.d is None:
            raise InputError(_("Give only one of {names}.", names=["h", "rho_over_rho_max"]))
        if self.h is not None and self.d is not None:
            require_inside(self.d, self.h)


@dataclass(frozen=True, kw_only=True)
class Option:
    """Bars that fit and are strong enough, unless they are not `ductile`."""

    bars: Bars
    layout: Layout
    beam: LumpedBeam
    resistance: float
    ductile: bool


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class FlexureDesign(Result):
    """`As` is the steel needed. `rho` and `Rn` are the point of the design curve at which the design began."""

    As: float
    Mu: float
    rho: float
    Rn: float
    limits: Limits
    within_limit: bool
    trial: LumpedBeam
    chosen: Option | None

    @property
    def bars(self) -> Bars | None:
        return self.chosen.bars if self.chosen else None

    @property
    def beam(self) -> LumpedBeam:
        return self.chosen.beam if self.chosen else self.trial


@formula("ρ", names={"share": "ρ/ρ_max"})
def chosen_ratio(share: Ratio, rho_max: Ratio) -> Ratio:
    return share * rho_max


@formula("A_s")
def area_needed(rho: Ratio, rho_min: Ratio, b: Length, d: Length) -> Area:
    return greatest(rho, rho_min) * b * d


@formula("d", names={"y": "ȳ"})
def true_depth(h: Length, y: Length) -> Length:
    return h - y


def _size(record: Record, trial: LumpedBeam, *, Mu: float, rho: float, cover: float) -> tuple[LumpedBeam, float]:
    """The section that has this steel ratio, with its depth rounded up to 5 cm, and its Rn."""
    Rn = trial.materials.step(record, _("Resistance factor"), bending.resistance, rho=rho, result="Rn")
    bd2 = trial.code.flexure.size_needed(record, Mu=Mu, Rn=Rn)
    d = record.step(_("Effective depth needed"), bending.depth_needed, bd2=bd2, b=trial.b, result="d_needed")
    below = cover + STIRRUP + CM
    h = max(math.ceil((d + below) / 50 - 1e-9) * 50, 4 * CM + 2 * below)
    why = _("d + {below}, rounded up to a whole 5 cm.", below=Q(below, LENGTH))
    h = record.solved(_("Overall depth"), "h", h, LENGTH, why=why)
    return replace(trial, h=h, d=h - below), Rn


def ratio_needed(record: Record, beam: LumpedBeam, *, Mu: float, publish: bool = False) -> tuple[float | None, float]:
    """The steel ratio that a rectangle needs if it is ductile, or None if no steel will do; and its Rn."""
    materials = beam.materials
    Rn = beam.code.flexure.stress_needed(record, Mu=Mu, b=beam.b, d=beam.d, result="Rn" if publish else None)
    if 2 * Rn > materials.alpha * materials.fc:
        return None, Rn
    title = _("Steel ratio needed")
    return materials.step(record, title, bending.ratio_needed, Rn=Rn, result="rho" if publish else None), Rn


def _too_small(trial: LumpedBeam, bounds: Limits, Mu: float) -> InputError:
    Rn = trial.materials.value(bending.resistance, rho=bounds.most)
    least = math.sqrt(trial.code.flexure.size_needed(QUIET, Mu=Mu, Rn=Rn) / trial.b)
    return InputError(
        _(
            "The section is too small for {sign} = {Mu}, whatever its steel: at this width d must be at least {d}.",
            sign=sym(trial.code.symbol("M_u")),
            Mu=Q(Mu, MOMENT),
            d=Q(least, LENGTH, 3),
        )
    )


def _try_size(brief: BeamBrief, trial: LumpedBeam, size: str, *, As: float, Mu: float) -> Option | None:
    """The fewest bars of one size that are strong enough at their true depth, or None if they do not fit."""
    fixed = brief.d is None or brief.h is not None
    for count in range(max(2, math.ceil(As / bar_area(DIAMETERS[size]) - 1e-9)), MAX_BARS):
        bars = Bars.of(count, size)
        layout = lay_out(bars, brief.b, brief.cover)
        if layout is None or len(layout.rows) > MAX_LAYERS:
            break
        h = trial.h if fixed else max(trial.h, trial.d + layout.centroid)
        if layout.rows[-1][0].rise > h / 2:
            break
        beam = replace(trial, h=h, d=h - layout.centroid if fixed else trial.d, As=bars.area, spread=layout.spread)
        resistance, bounds = strength(QUIET, beam).resistance, limits(QUIET, beam)
        ductile = at_most(beam.rho, bounds.most)
        if not ductile or (at_most(bounds.least, beam.rho) and at_most(Mu, resistance)):
            return Option(bars=bars, layout=layout, beam=beam, resistance=resistance, ductile=ductile)
    return None


def _choose(record: Record, brief: BeamBrief, trial: LumpedBeam, *, As: float, Mu: float) -> Option | None:
    """The lightest choice that passes; a second layer must save a tenth of the steel to be worth its trouble."""
    tried = (_try_size(brief, trial, size, As=As, Mu=Mu) for size in ([brief.bar] if brief.bar else SIZES))
    options = [option for option in tried if option]
    best = min(
        options, key=lambda each: (not each.ductile, each.bars.area * 1.1 ** len(each.layout.rows)), default=None
    )
    if len(options) > 1:
        rows = [
            [
                sym("{bars} ◀" if each is best else "{bars}", bars=str(each.bars)),
                Q(each.bars.area, AREA),
                len(each.layout.rows),
                Q(each.beam.d, LENGTH),
                Q(each.resistance, MOMENT),
                _("passes") if each.ductile else sym("ρ > ρ_max"),
            ]
            for each in options
        ]
        header = [_("bars"), sym("A_s"), _("layers"), sym("d"), sym(trial.code.symbol("φM_n")), ""]
        record.table(_("The bars that fit"), header, rows)
    return best


def _check_bars(record: Record, option: Option, *, Mu: float, cover: float) -> None:
    beam, layout = option.beam, option.layout
    record.heading(_("Check of {bars}", bars=str(option.bars)))
    record.result("bars", str(option.bars))
    record.result("layers", len(layout.rows))
    record.result("h", beam.h, LENGTH)
    record.solved(_("Steel provided"), "A_s", beam.As, AREA, result="As_provided")
    why = _("ȳ is the height of the bars' centroid above the soffit.")
    record.step(_("True effective depth"), true_depth, h=beam.h, y=beam.h - beam.d, result="d", why=why)
    strength(record, beam)
    needed = width_needed([bar.db for bar in layout.rows[0]], cover)
    record.compare("fit", _("Width for the lowest layer"), ("", Q(needed, LENGTH)), ("b", Q(beam.b, LENGTH)))
    check_strength(record, beam, Mu=Mu, resistance=option.resistance)
    check_limits(record, beam, limits(QUIET, beam))


def design_flexure(brief: BeamBrief, load: Forces | UniformLoad, *, code: Code | str = DEFAULT) -> FlexureDesign:
    """The tension steel, the bars and, if `d` was left out, the depth."""
    require("brief", brief, BeamBrief)
    code, record = begin(code, brief)
    Mu = factored_moment(record, code, load)
    if Mu == 0:
        raise InputError(_("{name} must be greater than zero.", name="Mu"))
    check_cover(record, code, brief.cover, "any")
    code.safety.check_materials(record, fc=brief.fc, fy=brief.fy)
    code.safety.materials(record, fc=brief.fc, fy=brief.fy)
    d = brief.d or 2 * brief.b  # until the size is found; the limits on ρ hardly depend on it
    trial = LumpedBeam(code=code, b=brief.b, h=brief.h or d + BELOW_STEEL, d=d, As=0.0, fc=brief.fc, fy=brief.fy)
    bounds, start = limits(record, trial), None
    if brief.rho_over_rho_max is not None:
        record.heading(_("The size, from a chosen ρ"))
        title = _("Steel ratio chosen")
        wanted = record.step(title, chosen_ratio, share=brief.rho_over_rho_max, rho_max=bounds.most, result="rho")
        trial, Rn = _size(record, trial, Mu=Mu, rho=wanted, cover=brief.cover)
        start = wanted, Rn

    record.heading(_("The steel, for a known b and d"))
    rho, Rn = ratio_needed(record, trial, Mu=Mu, publish=start is None)
    if rho is None:
        raise _too_small(trial, bounds, Mu)
    record.result("As_strength", rho * trial.b * trial.d, AREA)
    why = _("The least steel governs.") if rho < bounds.least else None
    As = record.step(
        _("Steel needed"), area_needed, rho=rho, rho_min=bounds.least, b=trial.b, d=trial.d, result="As", why=why
    )
    within = at_most(rho, bounds.most)
    chosen = _choose(record, brief, trial, As=As, Mu=Mu) if within else None
    if chosen:
        _check_bars(record, chosen, Mu=Mu, cover=brief.cover)
    else:
        both = ("ρ", Q(rho, digits=3)), ("ρ_max", Q(bounds.most, digits=3))
        record.compare("rho_max", _("Greatest steel"), *both, clause=bounds.ceiling.clause)
        if within:
            record.check("fit", False, _("The bars do not fit in {count} layers", count=MAX_LAYERS))
    record.warn(caution_on_span(code, load, h=(chosen.beam if chosen else trial).h))
    rho, Rn = start or (rho, Rn)
    return FlexureDesign(
        record=record, As=As, Mu=Mu, rho=rho, Rn=Rn, limits=bounds, within_limit=within, trial=trial, chosen=chosen
    )
