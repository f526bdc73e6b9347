"""Real bars for the areas needed, and a round depth to build them in."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

from rcteach.codes import Code
from rcteach.codes.bars import DIAMETERS, MAX_BARS, Bars, Layout, bar_area, lay_out
from rcteach.codes.topics.flexure import LumpedBeam
from rcteach.core.record import QUIET, Record, at_most
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import AREA, CM, LENGTH, MOMENT, Q
from rcteach.design.flexure.area import Needed
from rcteach.design.flexure.brief import SIZES, BeamBrief
from rcteach.design.flexure.strength import limits, strength

MAX_LAYERS, MAX_TOP_LAYERS = 3, 2
DEPTH_STEP = 5 * CM
_TOP_TRIES = 6
_TRIM = 1 * CM  # the most by which a depth is rounded down


@dataclass(frozen=True, kw_only=True)
class TopBars:
    """Their layout is measured from the compression face, and `depth` is that of their centroid."""

    bars: Bars
    layout: Layout
    depth: float


@dataclass(frozen=True, kw_only=True)
class Option:
    """Bars that fit and are strong enough, unless they are not `ductile`."""

    bars: Bars
    layout: Layout
    beam: LumpedBeam
    resistance: float
    ductile: bool
    top: TopBars | None = None

    @property
    def cost(self) -> float:
        if self.top is None:
            return _weight(self.bars, self.layout)
        return _in_a_crowd(self.bars, self.layout) + _in_a_crowd(self.top.bars, self.top.layout)


def _weight(bars: Bars, layout: Layout) -> float:
    """A second layer must save a tenth of the steel to be worth its trouble."""
    return bars.area * 1.1 ** len(layout.rows)


def _in_a_crowd(bars: Bars, layout: Layout) -> float:
    """A doubly reinforced beam is hard to fill with concrete, so there fewer bars are worth some steel too."""
    return _weight(bars, layout) * 1.04 ** len(layout.bars)


def _fewest(area: float, size: str) -> int:
    return max(2, math.ceil(area / bar_area(DIAMETERS[size]) - 1e-9))


def _ductile(beam: LumpedBeam) -> bool:
    working = Record()
    return at_most(beam.rho, limits(working, beam).most) and working.passed


def _permitted(beam: LumpedBeam, *, Mu: float, resistance: float) -> bool:
    return at_most(Mu, resistance) and at_most(beam.code.flexure.least_steel(QUIET, beam), beam.rho)


def _sizes(brief: BeamBrief, code: Code) -> tuple[str, ...]:
    return (brief.bar,) if brief.bar else code.bars.among(SIZES)


def _top_choices(brief: BeamBrief, code: Code, *, area: float, d_top: float) -> list[TopBars]:
    """The lightest ways to give this much top steel. Bars lie at d′, or deeper if their cover needs it."""
    found = []
    for size in _sizes(brief, code):
        for count in range(fewest := _fewest(area, size), min(fewest + 3, MAX_BARS)):
            layout = lay_out(bars := Bars.of(count, size), brief.b, brief.cover, code.bars.stirrup_db)
            if layout is None or len(layout.rows) > MAX_TOP_LAYERS:
                break
            found.append(TopBars(bars=bars, layout=layout, depth=max(d_top, layout.centroid)))
    return sorted(found, key=lambda each: _in_a_crowd(each.bars, each.layout))[:_TOP_TRIES]


def _most_by_design(beam: LumpedBeam) -> float:
    """The area at which a design stops, which a code may set below the most that it allows in a given section."""
    return limits(QUIET, replace(beam, As=0.0)).most * beam.b * beam.d


def _with_top_bars(brief: BeamBrief, bare: Option, *, d_top: float) -> Option | None:
    """The lightest top bars that make these tension bars ductile."""
    beam, materials = bare.beam, bare.beam.materials
    most = _most_by_design(beam)
    c = strength(QUIET, replace(beam, As=most)).c
    stress = min(materials.Es * materials.eps_u * (1 - d_top / c), materials.fy)
    if stress <= 0:
        return None
    for top in _top_choices(brief, beam.code, area=(beam.As - most) * materials.fy / stress, d_top=d_top):
        both = replace(beam, As_top=top.bars.area, d_top=top.depth)
        if top.depth + top.layout.rows[-1][0].rise - top.layout.centroid < beam.h / 3 and _ductile(both):
            return replace(bare, beam=both, top=top, resistance=strength(QUIET, both).resistance, ductile=True)
    return None


def _try_size(brief: BeamBrief, trial: LumpedBeam, size: str, *, As: float, Mu: float, fixed: bool) -> Option | None:
    """The fewest bars of one size that are strong enough at their true depth, or None if they do not fit."""
    for count in range(_fewest(As, size), MAX_BARS):
        bars = Bars.of(count, size)
        layout = lay_out(bars, brief.b, brief.cover, trial.code.bars.stirrup_db)
        if layout is None or len(layout.rows) > MAX_LAYERS:
            break
        h = trial.h if fixed else max(trial.h, trial.d + layout.centroid)
        if layout.rows[-1][0].rise > h / 2:
            break
        beam = replace(trial, h=h, d=h - layout.centroid if fixed else trial.d, As=bars.area, spread=layout.spread)
        resistance = strength(QUIET, beam).resistance
        option = Option(bars=bars, layout=layout, beam=beam, resistance=resistance, ductile=_ductile(beam))
        if brief.d_top and (not option.ductile or (resistance < Mu and beam.As > _most_by_design(beam))):
            option = _with_top_bars(brief, option, d_top=brief.d_top) or option
        if not option.ductile or _permitted(option.beam, Mu=Mu, resistance=option.resistance):
            return option
    return None


def choose_bars(
    record: Record, brief: BeamBrief, trial: LumpedBeam, needed: Needed, *, Mu: float, fixed: bool
) -> Option | None:
    """The lightest choice that passes, with no top bars if any will do without. `fixed` holds h, and not d."""
    sizes = _sizes(brief, trial.code)
    tried = (_try_size(brief, trial, size, As=needed.As, Mu=Mu, fixed=fixed) for size in sizes)
    options = [option for option in tried if option]
    best = min(options, key=lambda each: (not each.ductile, each.top is not None, each.cost), default=None)
    if len(options) > 1:
        rows = [
            [
                sym("{bars} ◀" if each is best else "{bars}", bars=named(each)),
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


def named(option: Option) -> Msg | str:
    if option.top is None:
        return str(option.bars)
    return _("{bars}, with {top} in compression", bars=str(option.bars), top=str(option.top.bars))


def as_built(brief: BeamBrief, option: Option, needed: Needed, *, Mu: float) -> Option:
    """The design in a round depth, with the bars at their cover, checked again."""
    beam = option.beam
    below, above = beam.code.bars.down(beam.h, DEPTH_STEP), beam.code.bars.up(beam.h, DEPTH_STEP)
    for h in (below, above):
        moved = replace(beam, h=h, d=h - option.layout.centroid)
        if beam.d - moved.d > _TRIM:
            continue
        resistance = strength(QUIET, moved).resistance
        if _permitted(moved, Mu=Mu, resistance=resistance) and _ductile(moved):
            return replace(option, beam=moved, resistance=resistance)
    deeper = replace(beam, h=above, As_top=0.0)
    again = choose_bars(QUIET, brief, deeper, needed, Mu=Mu, fixed=True)
    return again if again and again.ductile else replace(option, beam=replace(beam, h=above))
