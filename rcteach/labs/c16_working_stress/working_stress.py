"""One beam, designed for one service moment by working stress and by the strength method."""

from __future__ import annotations

from dataclasses import replace
from functools import lru_cache
from typing import Literal, NamedTuple

import numpy as np

from rcteach.codes import Code
from rcteach.codes.bars import Layout
from rcteach.codes.topics.flexure import LumpedBeam
from rcteach.codes.working_stress import CAVEAT, least_steel
from rcteach.core.member import NMM
from rcteach.core.record import QUIET, Step
from rcteach.core.text import InputError, Msg, _, sym
from rcteach.core.units import AREA, CM, LENGTH, MOMENT, PERCENT, STRESS, Q
from rcteach.design.flexure.area import steel_needed
from rcteach.design.flexure.bars import Option, TopBars
from rcteach.design.flexure.steel import BeamBrief, FlexureDesign, design_flexure
from rcteach.design.flexure.strength import limits, strength
from rcteach.design.footings.loads import factored_moment, factors
from rcteach.design.forces import Forces
from rcteach.design.working_stress.beam import Built, WorkingBeam, WorkingDesign, areas, design_working_beam
from rcteach.drawing import Axis, Chart, Panel, Sketch, still
from rcteach.drawing.section import Bar, draw_section
from rcteach.drawing.style import ACCENT, BAD, COMPRESSION, GOOD, INK, MUTED, TENSION, tint
from rcteach.labs import inputs
from rcteach.labs.c02_flexure import common
from rcteach.labs.kit import Calc, Case, Challenge, Choice, Lab, Number, Preset, holding
from rcteach.mechanics.shapes import Rectangle

T_M = MOMENT.kgf.size
RULES = {
    "stated": _("0.45·f′_c, with quality control stated"),
    "not-stated": _("the same, capped, without it"),
    "no-6": _("0.375·f′_c, capped: the old Regulation No. 6"),
}


class Inputs(Case):
    M = Number(
        "M", _("service moment"), MOMENT, T_M, 20 * T_M, step=0.1 * T_M, default=8 * T_M, limits=(1e4, 1e11), main=True
    )
    d = inputs.d(main=True)
    live = Number(
        "live",
        _("live load's share of the moment"),
        PERCENT,
        0,
        1,
        step=0.05,
        default=0.4,
        limits=(0.0, 1.0),
        symbol="M_L/M",
        main=True,
    )
    b = inputs.b()
    fc = inputs.fc(240 * STRESS.kgf.size)
    fy = inputs.fy(common.usual_fy)
    d_top = common.d_top()
    rules = holding(
        Choice("rules", _("allowable stress in the concrete"), RULES), Literal["stated", "not-stated", "no-6"]
    )


class Model(NamedTuple):
    """`strength` is None where no steel will do."""

    working: WorkingDesign
    strength: FlexureDesign | None
    Mu: float


def by_strength(x: Inputs, calc: Calc, *, h: float) -> tuple[FlexureDesign | None, float]:
    """Its results are published under other names, since As is that by working stress."""
    calc.heading(_("By the strength method"))
    D, L = (1 - x.live) * x.M, x.live * x.M
    symbol, given = x.code.symbol("M_u"), factors(x.code, D, L)
    Mu = calc.step(
        _("Factored moment"), factored_moment, gD=given["gD"], D=D, gL=given["gL"], L=L, symbol=symbol, result="Mu"
    )
    brief = BeamBrief(b=x.b, d=x.d, h=h, fc=x.fc, fy=x.fy, d_top=x.d_top, units=NMM)
    try:
        found = design_flexure(brief, Forces(Mu=Mu, units=NMM), code=x.code)
    except InputError as error:
        calc.fault("strength_section", error.message)
        return None, Mu
    record = found.record
    record.lines = [replace(line, result=None) if isinstance(line, Step) else line for line in record.lines]
    record.tables = []
    calc.nest("strength", record, x.code.name)
    calc.heading(_("The two compared"))
    why = _("Both methods' areas are what the moment needs, before any least steel.")
    calc.solved(_("Tension steel by the strength method"), "A_s", _bare(found), AREA, result="As_strength", why=why)
    calc.solved(_("Top steel by the strength method"), "A′_s", found.As_top, AREA, result="As_top_strength")
    return found, Mu


def _steel(As: float, As_top: float) -> Msg:
    if As_top:
        return _("{As} with {top} on top", As=Q(As, AREA), top=Q(As_top, AREA))
    return sym("{As}", As=Q(As, AREA))


def _bare(found: FlexureDesign) -> float:
    """The tension steel before any minimum."""
    return found.rho * found.trial.b * found.trial.d


def calculate(x: Inputs, calc: Calc) -> Model:
    beam = WorkingBeam(b=x.b, d=x.d, fc=x.fc, fy=x.fy, M=x.M, d_top=x.d_top, rules=x.rules, units=NMM)
    working = design_working_beam(beam, code=x.code)
    calc.heading(_("By working stress"))
    calc.include(working.record)
    other, Mu = by_strength(x, calc, h=working.h)
    said = [_("Working stress needs {steel}.", steel=_steel(working.As, working.As_top))]
    if other:
        ratio = (working.As + working.As_top) / (_bare(other) + other.As_top)
        calc.solved(_("All the steel by working stress, over that by strength"), "r", ratio, result="ratio")
        steel = _steel(_bare(other), other.As_top)
        if other.ok:
            said.append(_("The strength method needs {steel}.", steel=steel))
        else:
            said.append(_("The strength method needs {steel}, but its beam fails a check.", steel=steel))
    if working.As < (least := least_steel(b=x.b, d=x.d, fy=x.fy)):
        calc.warn(_("By working stress the least steel, {As}, governs the bars.", As=Q(least, AREA)))
    calc.verdict(*said, ok=calc.passed)
    calc.warn(CAVEAT)
    common.span_usual_steels(x, calc, Inputs.fy)
    return Model(working, other, Mu)


def _bars(layout: Layout, top: TopBars | None, *, h: float) -> list[Bar]:
    bars = [Bar(bar.x, h - bar.rise, bar.db) for bar in layout.bars]
    if top:
        bars += [Bar(bar.x, top.depth - top.layout.centroid + bar.rise, bar.db) for bar in top.layout.bars]
    return bars


def _section(x: Inputs, id: str, title: Msg, built: Built | Option | None, *, h: float, c: float | None) -> Sketch:
    """With room on its right for the stresses."""
    unit, half = max(h, x.b), x.b / 2
    across, up = (-half - 0.2 * unit, half + 0.95 * unit), (-h - 0.14 * unit, 0.14 * unit)
    sketch = Sketch(id, title, across, up, span=4, height=20)
    draw_section(sketch, Rectangle(x.b, h), _bars(built.layout, built.top, h=h) if built else [], c)
    sketch.dimension((-half, -h), (-half, 0), 0.07 * unit, sym("h = {v}", v=Q(h, LENGTH)))
    sketch.label(0, -h, str(built.bars) if built else _("no bars fit"), "s", TENSION if built else BAD, bold=True)
    if built and built.top:
        sketch.label(0, 0, str(built.top.bars), "n", COMPRESSION, bold=True)
    return sketch


def _stresses(x: Inputs, sketch: Sketch, *, h: float, depth: float, top: float, foot: float, steel: float) -> None:
    """The concrete's stress runs from `top` to `foot` at `depth`. Both methods are drawn to one scale."""
    unit = max(h, x.b)
    axis, scale = x.b / 2 + 0.14 * unit, 0.55 * unit / x.fc
    xs = [axis, axis + scale * top, axis + scale * foot, axis]
    sketch.area(xs, [0, 0, -depth, -depth], tint(COMPRESSION, 0.25), COMPRESSION)
    sketch.line([axis, axis], [0, -h], INK, 1.2)
    sketch.label(axis, 0, Q(top, STRESS, 3), "ne", COMPRESSION, bold=True)
    sketch.arrow((axis, -x.d), (axis + 0.55 * unit * steel / x.fy, -x.d), TENSION)
    sketch.label(axis, 0.02 * unit - x.d, Q(steel, STRESS), "ne", TENSION, bold=True)


def at_service(x: Inputs, found: WorkingDesign) -> Panel:
    k, concrete, steel = found.stresses
    sketch = _section(x, "working", _("Working stress: in service"), found.built, h=found.h, c=k * x.d)
    _stresses(x, sketch, h=found.h, depth=k * x.d, top=concrete, foot=0.0, steel=steel)
    return sketch


def at_failure(x: Inputs, model: Model) -> Panel:
    h, built = model.working.h, model.strength.built if model.strength else None
    state = strength(QUIET, built.beam) if built else None
    sketch = _section(x, "strength", _("Strength method: at failure"), built, h=h, c=state.c if state else None)
    if built and state:
        block = built.beam.materials.alpha * built.beam.materials.fc
        _stresses(x, sketch, h=h, depth=state.a, top=block, foot=block, steel=state.fs)
    return sketch


@lru_cache(maxsize=16)
def strength_curve(
    code: Code, *, b: float, d: float, h: float, fc: float, fy: float, d_top: float, reach: float
) -> tuple[np.ndarray, np.ndarray]:
    """Factored moments up to `reach`, or until no steel will do, and all the steel that each needs."""
    beam = LumpedBeam(code=code, b=b, h=h, d=d, As=0.0, fc=fc, fy=fy, d_top=d_top)
    bounds, points = limits(QUIET, beam), [(0.0, 0.0)]
    for Mu in np.linspace(0, reach, 17)[1:]:
        needed = steel_needed(QUIET, beam, bounds, Mu=float(Mu))
        if needed is None or not needed.within_limit:
            break
        points.append((Mu, needed.rho * b * d + needed.As_top))
    moments, steel = np.array(points).T
    return moments, steel


def against_moment(x: Inputs, model: Model) -> Panel:
    working, reach, factor = model.working, still(Inputs.M.high, x.M), round(model.Mu / x.M, 9)
    total = working.As + working.As_top
    up = Axis(sym("A_s + A′_s"), 0, still(60 * CM**2, total), AREA)
    chart = Chart("steel", _("All the steel needed"), Axis(_("service moment"), 0, reach, MOMENT), up, span=4)
    moments = sorted({*np.linspace(0, reach, 21), min(working.MR, reach)})
    found = ((M, areas(QUIET, working.constants, M=M, b=x.b, d=x.d, d_top=x.d_top)) for M in moments)
    M, steel = np.array([(M, sum(both)) for M, both in found if both]).T
    if reach > working.MR:
        chart.vertical(working.MR, sym("M_R"), MUTED)
    chart.curve(M, steel, INK, label=_("working stress"), at=0.85, side="nw")
    Mu, steel = strength_curve(x.code, b=x.b, d=x.d, h=working.h, fc=x.fc, fy=x.fy, d_top=x.d_top, reach=factor * reach)
    chart.curve(Mu / factor, steel, GOOD, 2, "dashdot", label=_("strength"), at=0.7, side="se")
    if model.strength:
        chart.points(x.M, _bare(model.strength) + model.strength.As_top, GOOD)
    chart.here(x.M, total, Q(total, AREA), color=ACCENT)
    return chart


def draw(x: Inputs, model: Model) -> list[Panel]:
    return [at_service(x, model.working), at_failure(x, model), against_moment(x, model)]


LAB = Lab(
    "working-stress",
    16,
    _("One beam by both methods"),
    inputs=Inputs.declared(),
    presets=(
        Preset(_("Example 1: tension steel alone"), "eit", b="30cm", d="44cm", fc="240ksc", fy="4000ksc", M="8t-m"),
        Preset(_("Example 2: with top steel"), "eit", b="30cm", d="44cm", fc="240ksc", fy="4000ksc", M="14t-m"),
        Preset(
            _("A house under the old regulation"),
            "eit",
            b="20cm",
            d="34cm",
            fc="170ksc",
            fy="3000ksc",
            M="2t-m",
            rules="no-6",
        ),
    ),
    challenges=(
        Challenge(
            "no-top-steel",
            _("Find a depth that needs no top steel by working stress, with under 5 % to spare."),
            start={"M": "14t-m"},
            free=["d"],
            met=lambda outcome: outcome.calc.passed and 14 * T_M <= outcome.result("MR") < 1.05**2 * 14 * T_M,
            solution=[{"d": "54cm"}, {"d": "53cm"}, {"d": "52cm"}],
        ),
    ),
    needs=common.NEEDS,
    calculate=calculate,
    draw=draw,
)
