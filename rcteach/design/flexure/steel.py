"""Design for a moment, down to real bars that fit, which are then checked at their true depth."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

from rcteach.codes import DEFAULT, Code
from rcteach.codes.bars import Bars, width_needed
from rcteach.codes.topics.flexure import LumpedBeam
from rcteach.core.formula import formula
from rcteach.core.member import require
from rcteach.core.record import QUIET, Record, Step
from rcteach.core.text import InputError, _, sym
from rcteach.core.units import AREA, CM, LENGTH, MOMENT, Length, Q, Ratio
from rcteach.design.detailing import check_cover
from rcteach.design.flexure.area import Needed, ratio_needed, steel_needed
from rcteach.design.flexure.bars import DEPTH_STEP, MAX_LAYERS, Option, as_built, choose_bars, named
from rcteach.design.flexure.brief import BeamBrief
from rcteach.design.flexure.check import UniformLoad, caution_on_span, factored_moment
from rcteach.design.flexure.section import BELOW_STEEL, require_thin_flange
from rcteach.design.flexure.strength import Limits, check_limits, check_strength, limits, moments, strength
from rcteach.design.forces import Forces
from rcteach.design.materials import in_practice
from rcteach.design.result import Result, begin
from rcteach.mechanics import bending

__all__ = ["BeamBrief", "FlexureDesign", "design_flexure", "ratio_needed"]

_Start = tuple[float, float]


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class FlexureDesign(Result):
    """`As` and `As_top` are the steel needed. `rho` and `Rn` are the point of the design curve at which it began.

    `chosen` holds the bars at the depth asked for, and `built` holds them in a round depth, or in the `h` given.
    """

    As: float
    As_top: float
    Mu: float
    rho: float
    Rn: float
    limits: Limits
    within_limit: bool
    trial: LumpedBeam
    chosen: Option | None
    built: Option | None

    @property
    def bars(self) -> Bars | None:
        return self.chosen.bars if self.chosen else None

    @property
    def bars_top(self) -> Bars | None:
        return self.chosen.top.bars if self.chosen and self.chosen.top else None

    @property
    def beam(self) -> LumpedBeam:
        return self.chosen.beam if self.chosen else self.trial


@formula("ρ", names={"share": "ρ/ρ_max"})
def chosen_ratio(share: Ratio, rho_max: Ratio) -> Ratio:
    return share * rho_max


@formula("d", names={"y": "ȳ"})
def true_depth(h: Length, y: Length) -> Length:
    return h - y


def _size(record: Record, trial: LumpedBeam, *, Mu: float, rho: float, cover: float) -> tuple[LumpedBeam, float]:
    """The section that has this steel ratio, with its depth rounded up, and its Rn."""
    Rn = trial.materials.step(record, _("Resistance factor"), bending.resistance, rho=rho, result="Rn")
    bd2 = trial.code.flexure.size_needed(record, Mu=Mu, Rn=Rn)
    d = record.step(_("Effective depth needed"), bending.depth_needed, bd2=bd2, b=trial.b, result="d_needed")
    bars = trial.code.bars
    below = cover + bars.stirrup_db + bars.length(CM)
    h = max(bars.up(d + below, DEPTH_STEP), 4 * CM + 2 * below)
    why = _(
        "d + {below}, rounded up to a whole {step}.", below=Q(below, LENGTH), step=Q(bars.length(DEPTH_STEP), LENGTH)
    )
    h = record.solved(_("Overall depth"), "h", h, LENGTH, why=why)
    return replace(trial, h=h, d=h - below), Rn


def _too_small(trial: LumpedBeam, Mu: float) -> InputError:
    """The depth named will do with no top steel."""
    shallow = deep = trial.d

    def enough(d: float) -> bool:
        beam = replace(trial, d=d, h=d + trial.h - trial.d)
        return strength(QUIET, replace(beam, As=limits(QUIET, beam).most * beam.b * d)).resistance >= Mu

    while not enough(deep):
        shallow, deep = deep, 2 * deep
    while deep - shallow > 1e-4 * deep:
        middle = (shallow + deep) / 2
        shallow, deep = (shallow, middle) if enough(middle) else (middle, deep)
    values = {"sign": sym(trial.code.symbol("M_u")), "Mu": Q(Mu, MOMENT), "d": Q(deep, LENGTH, 3)}
    return InputError(
        _(
            "The section is too small for {sign} = {Mu}, whatever its steel: at this width, with no top steel, d must "
            "be at least {d}.",
            **values,
        )
    )


def _check_bars(record: Record, option: Option, *, Mu: float, cover: float) -> None:
    beam, layout = option.beam, option.layout
    record.heading(_("Check of {bars}", bars=named(option)))
    record.result("bars", str(option.bars))
    record.result("layers", len(layout.rows))
    record.result("h", beam.h, LENGTH)
    record.solved(_("Steel provided"), "A_s", beam.As, AREA, result="As_provided")
    why = _("ȳ is the height of the bars' centroid above the soffit.")
    record.step(_("True effective depth"), true_depth, h=beam.h, y=beam.h - beam.d, result="d", why=why)
    if option.top:
        record.result("bars_top", str(option.top.bars))
        record.solved(_("Top steel provided"), "A′_s", beam.As_top, AREA, result="As_top_provided")
        why = _("As given, or deeper if the bars' cover needs it.")
        record.solved(_("True depth of the top steel"), "d′", beam.d_top, LENGTH, result="d_top", why=why)
        record.warn(_("Bars in compression can buckle: enclose them in closed stirrups, spaced like a column's ties."))
    strength(record, beam)
    needed = width_needed([bar.db for bar in layout.rows[0]], cover, beam.code.bars.stirrup_db)
    record.compare("fit", _("Width for the lowest layer"), ("", Q(needed, LENGTH)), ("b", Q(beam.b, LENGTH)))
    check_strength(record, beam, Mu=Mu, resistance=option.resistance)
    working = Record()
    bounds = limits(working, beam)
    if option.top:
        record.lines += [replace(line, result=None) if isinstance(line, Step) else line for line in working.lines]
    for fault in working.checks:
        record.fault(fault.name, fault.text, demand=fault.demand, capacity=fault.capacity, clause=fault.clause)
    check_limits(record, beam, bounds)


def _write_built(record: Record, built: Option, chosen: Option, *, Mu: float) -> None:
    """Publishes h_built, d_built, bars_built and resistance_built."""
    beam, same = built.beam, math.isclose(built.beam.h, chosen.beam.h) and math.isclose(built.beam.d, chosen.beam.d)
    shown = Record() if same else record
    shown.heading(_("As it will be built"))
    why = _("Formwork comes in round sizes.")
    shown.solved(_("Overall depth"), "h", beam.h, LENGTH, result="h_built", why=why)
    shown.step(_("True effective depth"), true_depth, h=beam.h, y=beam.h - beam.d, result="d_built")
    why = _("{bars}: checked again at this depth, for strength and for both limits on the steel.", bars=named(built))
    sign = beam.code.symbol("φM_n")
    shown.solved(_("Design strength"), sign, built.resistance, MOMENT, result="resistance_built", why=why)
    title = _("Strength as built, with d = {d}", d=Q(beam.d, LENGTH))
    both = moments(beam, Mu=Mu, resistance=built.resistance)
    shown.compare("strength_built", title, *both, clause=beam.code.flexure.strength_clause)
    record.results |= shown.results
    record.result("bars_built", str(built.bars))
    if built.top:
        record.result("bars_top_built", str(built.top.bars))


def _trial(record: Record, code: Code, brief: BeamBrief, *, Mu: float) -> tuple[LumpedBeam, Limits, _Start | None]:
    """The section with no steel as yet, its limits, and the ρ and Rn from which its size was found, if it was."""
    d = brief.d or 2 * brief.b  # until the size is found; a rectangle's limits on ρ hardly depend on it
    h = brief.h or d + code.bars.length(BELOW_STEEL)
    web = LumpedBeam(code=code, b=brief.b, h=h, d=d, As=0.0, fc=brief.fc, fy=brief.fy)
    flanged, start, bounds = (brief.bf or 0.0) > brief.b, None, None
    if brief.rho_over_rho_max is not None:
        bounds = limits(record, web)
        record.heading(_("The size, from a chosen ρ"))
        title = _("Steel ratio chosen")
        why = _("The depth is found for the web alone, as it must work over a support.") if flanged else None
        share = brief.rho_over_rho_max
        wanted = record.step(title, chosen_ratio, share=share, rho_max=bounds.most, result="rho", why=why)
        web, Rn = _size(record, web, Mu=Mu, rho=wanted, cover=brief.cover)
        start = wanted, Rn
    trial = replace(
        web,
        d_top=brief.d_top or 0.0,
        bf=brief.bf or 0.0,
        hf=brief.hf or 0.0,
        flange_in_tension=brief.flange == "tension",
    )
    require_thin_flange(trial)
    return trial, limits(record, trial) if flanged or bounds is None else bounds, start


def _fail(record: Record, needed: Needed, bounds: Limits) -> None:
    if not needed.As_top:
        both = ("ρ", Q(needed.rho, digits=3)), ("ρ_max", Q(bounds.most, digits=3))
        record.compare("rho_max", _("Greatest steel"), *both, clause=bounds.ceiling.clause)
    if needed.within_limit:
        record.check("fit", False, _("The bars do not fit in {count} layers", count=MAX_LAYERS))


def design_flexure(brief: BeamBrief, load: Forces | UniformLoad, *, code: Code | str = DEFAULT) -> FlexureDesign:
    """The steel, the bars and, if `d` was left out, the depth."""
    require("brief", brief, BeamBrief)
    code, record = begin(code, brief)
    brief = in_practice(code, brief)
    Mu = factored_moment(record, code, load)
    if Mu == 0:
        raise InputError(_("{name} must be greater than zero.", name="Mu"))
    check_cover(record, code, brief.cover, "any")
    code.safety.check_materials(record, fc=brief.fc, fy=brief.fy)
    code.safety.materials(record, fc=brief.fc, fy=brief.fy)
    trial, bounds, start = _trial(record, code, brief, Mu=Mu)

    record.heading(_("The steel, for a known b and d"))
    needed = steel_needed(record, trial, bounds, Mu=Mu, publish=start is None)
    if needed is None:
        raise _too_small(trial, Mu)
    chosen = built = None
    if needed.within_limit:
        chosen = choose_bars(record, brief, trial, needed, Mu=Mu, fixed=brief.d is None or brief.h is not None)
    if chosen:
        _check_bars(record, chosen, Mu=Mu, cover=brief.cover)
    else:
        _fail(record, needed, bounds)
    if chosen and chosen.ductile:
        built = chosen if brief.h else as_built(brief, chosen, needed, Mu=Mu)
        _write_built(record, built, chosen, Mu=Mu)
    record.warn(caution_on_span(code, load, h=(chosen.beam if chosen else trial).h))
    rho, Rn = start or (needed.rho, needed.Rn)
    return FlexureDesign(
        record=record,
        As=needed.As,
        As_top=needed.As_top,
        Mu=Mu,
        rho=rho,
        Rn=Rn,
        limits=bounds,
        within_limit=needed.within_limit,
        trial=trial,
        chosen=chosen,
        built=built,
    )
