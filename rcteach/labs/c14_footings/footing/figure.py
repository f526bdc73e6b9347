"""A footing in plan and in section, with its bars and its critical sections."""

from __future__ import annotations

import numpy as np

from rcteach.core.record import Record
from rcteach.core.text import _, sym
from rcteach.core.units import FORCE, LENGTH, MOMENT, SOIL_PRESSURE, SPAN, TONNE, Q
from rcteach.design.footings.block import Block, Mat
from rcteach.design.footings.combined import CombinedDesign
from rcteach.design.footings.spread import FootingDesign
from rcteach.design.footings.wall import WallDesign
from rcteach.design.slabs.strip import called
from rcteach.drawing import Axis, Chart, Panel, Sketch, footing, still
from rcteach.drawing.footing import BENDING, ONE_WAY, PUNCHING
from rcteach.drawing.style import BAD, COMPRESSION, FAINT, INK, MUTED, TENSION, tint
from rcteach.labs.c14_footings import common
from rcteach.labs.c14_footings.footing.case import Design, Inputs

FULL_PRESSURE = 50 * common.PRESSURE  # which is drawn at full length


def _mesh(sketch: Sketch, L: float, B: float, cover: float, *, along: int, across: int, x: float = 0.0) -> None:
    half_L, half_B = max(L / 2 - cover, 0.0), max(B / 2 - cover, 0.0)
    for y in np.linspace(-half_B, half_B, min(along, 40)):
        sketch.line([x - half_L, x + half_L], [y, y], FAINT, 0.8)
    for at in np.linspace(x - half_L, x + half_L, min(across, 40)):
        sketch.line([at, at], [-half_B, half_B], FAINT, 0.8)


def _plan_frame(found: FootingDesign | WallDesign, usual: float) -> Sketch:
    L, B, size = found.L, found.B, still(usual, found.L, found.B)
    sketch = Sketch("plan", _("Plan"), (-0.66 * size, 0.6 * size), (-0.63 * size, 0.6 * size), span=5)
    sketch.box(-L / 2, -B / 2, L / 2, B / 2)
    sketch.dimension((-L / 2, -B / 2), (L / 2, -B / 2), -0.8 * sketch.em, sym("L = {L}", L=Q(L, SPAN)))
    sketch.dimension((-L / 2, -B / 2), (-L / 2, B / 2), 0.8 * sketch.em, sym("B = {B}", B=Q(B, SPAN)))
    return sketch


def _cuts_in_plan(sketch: Sketch, found: FootingDesign | WallDesign, *, bent: float, sheared: float, side: int) -> None:
    """The two sections across the footing, so far from its centre."""
    L, B = found.L, found.B
    sketch.line([side * bent] * 2, [-B / 2, B / 2], BENDING, 2)
    sketch.label(side * bent, B / 2, _("bending"), "nw" if side > 0 else "ne", BENDING)
    if sheared < L / 2:
        color, width = common.look(found.record, "one_way", ONE_WAY)
        sketch.box(side * sheared, -B / 2, side * L / 2, B / 2, tint(color, 0.12), None)
        sketch.line([side * sheared] * 2, [-B / 2, B / 2], color, width, "dashdot")
        sketch.label(side * sheared, B / 2, _("one-way shear"), "ne" if side > 0 else "nw", color)


def spread_plan(x: Inputs, found: FootingDesign) -> Panel:
    sketch, L, B, d = _plan_frame(found, 3000.0), found.L, found.B, found.block.d
    _mesh(sketch, L, B, found.block.cover, along=found.along.bottom.count, across=found.across.bottom.count)
    _cuts_in_plan(sketch, found, bent=x.c1 / 2, sheared=x.c1 / 2 + d, side=1 if found.factored.qx >= 0 else -1)
    sketch.line([-L / 2, L / 2], [-x.c2 / 2] * 2, BENDING, 2)
    if x.c2 / 2 + d < B / 2:
        color, width = common.look(found.record, "one_way_B", ONE_WAY)
        sketch.line([-L / 2, L / 2], [-x.c2 / 2 - d] * 2, color, width, "dashdot")
    footing.column(sketch, 0, x.c1, x.c2)
    common.perimeter(sketch, found.record, "punching", found.punched)
    if found.punched:
        around, color = found.punched.stress.perimeter, common.look(found.record, "punching", PUNCHING)[0]
        sketch.label(-around.b1 / 4, around.b2 / 2, _("punching"), "nw", color)
    return sketch


def wall_plan(x: Inputs, found: WallDesign) -> Panel:
    sketch, L, B = _plan_frame(found, 2000.0), found.L, found.B
    for y in np.arange(found.bars.s / 2, B, found.bars.s) if found.bars else ():
        sketch.line([found.block.cover - L / 2, L / 2 - found.block.cover], [y - B / 2] * 2, FAINT, 0.8)
    footing.column(sketch, 0, x.c1, B)
    _cuts_in_plan(sketch, found, bent=L / 2 - found.bent, sheared=x.c1 / 2 + found.block.d, side=1)
    return sketch


def _leg(block: Block, db: float) -> float:
    return max(min(12 * db, block.d - block.cover), 0.0)


def _layer(sketch: Sketch, block: Block, mat: Mat, left: float, right: float, *, top: bool = False) -> None:
    leg, inset = _leg(block, mat.db) if mat.hooked else 0.0, block.cover + mat.db / 2
    y = block.h - inset if top else block.h - block.d - mat.db / 2
    footing.bar(sketch, left + block.cover, right - block.cover, y, -leg if top else leg)


def _cut(sketch: Sketch, record: Record, name: str, x: float, h: float, color: str, dash: str) -> None:
    sketch.line([x, x], [0, h + 0.6 * sketch.em], *common.look(record, name, color), dash)


def section(x: Inputs, found: FootingDesign | WallDesign) -> Panel:
    block, L, h, c, under = found.block, found.L, found.h, x.c1, found.factored
    size, tall = still(2000.0 if x.is_wall() else 3000.0, L), still(Inputs.h.high, h)
    deep, rise = 0.15 * size, 0.1 * size
    frame = (-0.64 * size, 0.68 * size), (-deep - 0.08 * size, tall + rise + 0.2 * size)
    sketch = Sketch("section", _("Section along L, under factored load"), *frame, span=7)
    footing.pad(sketch, -L / 2, L / 2, h, [(0, c)], rise)
    side, xs = 1 if under.qx >= 0 else -1, np.linspace(-L / 2, L / 2, 25 if under.lifts else 2)
    most = under.net_at(side * L / 2)
    footing.pressure(sketch, xs, [max(under.net_at(at), 0.0) * deep / max(FULL_PRESSURE, most) for at in xs])
    sign = x.code.symbol("q_u") if under.uniform else "q_edge"
    at = 0 if under.uniform else side * L / 3, -most * deep / max(FULL_PRESSURE, most)
    sketch.label(*at, sym(sign + " = {q}", q=Q(most, SOIL_PRESSURE, 3)), "s", COMPRESSION, bold=True)
    inner, mat = L / 2 - block.cover, h - block.d
    if isinstance(found, WallDesign):
        Pu, bent, ends = found.Pu, L / 2 - found.bent, len(found.runners.diameters)
        footing.bar(sketch, -inner, inner, mat, _leg(block, found.bars.db) if found.bars and found.hooked else 0.0)
        steel = called(found.bars) if found.bars else None
    else:
        Pu, bent, ends, steel = found.thrust.P, c / 2, found.across.bottom.count, common.called(found.along.bottom)
        _layer(sketch, block, found.along.bottom, -L / 2, L / 2)
        if found.along.top:
            _layer(sketch, block, found.along.top, -L / 2, L / 2, top=True)
        footing.dowels(sketch, 0, c, mat + 30, h + 0.8 * rise)
        if found.thrust.Mx:
            start, end = (160, 20) if side > 0 else (20, 160)
            sketch.arc((0, h + rise), 0.07 * size, start, end, None, INK, arrow=True)
        if found.punched:
            a = found.punched.stress.perimeter.a
            _cut(sketch, found.record, "punching", -side * (c / 2 + a), h, PUNCHING, "dot")
            sketch.dimension(
                (-side * (c / 2 + a), h),
                (-side * c / 2, h),
                side * 0.9 * sketch.em,
                sym("d/2" if a == block.d / 2 else "a"),
                PUNCHING,
            )
    footing.bar_ends(sketch, -inner + 20, inner - 20, mat + 0.012 * size, ends)
    if steel:
        sketch.label(-side * L / 3, mat + 0.02 * size, steel, "n", bold=True)
    _cut(sketch, found.record, "flexure", side * bent, h, BENDING, "solid")
    if c / 2 + block.d < L / 2:
        _cut(sketch, found.record, "one_way", side * (c / 2 + block.d), h, ONE_WAY, "dashdot")
        sketch.dimension((side * c / 2, h), (side * (c / 2 + block.d), h), side * 0.9 * sketch.em, sym("d"), ONE_WAY)
    load = sym(x.code.symbol("P_u") + " = {P}", P=Q(Pu, FORCE))
    sketch.arrow((0, h + rise + 0.13 * size), (0, h + rise + 0.02 * size), INK, load)
    sketch.dimension((-L / 2, 0), (-L / 2, h), sketch.em, sym("h = {h}", h=Q(h, LENGTH)))
    sketch.dimension((L / 2, h), (L / 2, mat), sketch.em, sym("d = {d}", d=Q(block.d, LENGTH)))
    return sketch


def combined_plan(x: Inputs, found: CombinedDesign) -> Panel:
    L, B, size = found.L, found.B, still(6500.0, found.L)
    half = still(3000.0, B) / 2
    sketch = Sketch("plan", _("Plan"), (-0.1 * size, 1.02 * size), (-half - 0.09 * size, half + 0.06 * size), height=16)
    sketch.box(0, -B / 2, L, B / 2)
    for under, at, c, suffix in zip(
        found.columns, found.beam.places, found.footing.lengths, ("_outer", "_inner"), strict=True
    ):
        sketch.box(under.strip_from, -B / 2, under.strip_from + under.strip.width, B / 2, tint(BENDING, 0.1), None)
        sketch.label(at, -B / 2, common.called(under.strip), "ne" if at < L / 4 else "n", BENDING)
        footing.column(sketch, at, c, x.c2)
        common.perimeter(sketch, found.record, "punching" + suffix, under.punched, x=under.centre, facing=under.facing)
        if under.punched and under.facing < 0:
            sketch.label(at, under.punched.stress.perimeter.b2 / 2, _("punching"), "n", PUNCHING)
    color, width = common.look(found.record, "one_way", ONE_WAY)
    for at in found.sections:
        sketch.line([at, at], [-B / 2, B / 2], color, width, "dashdot")
    sketch.label(found.sections[-1], B / 2, _("one-way shear"), "n", color)
    sketch.line([found.peak] * 2, [-B / 2, B / 2], BENDING, 2)
    sketch.label(found.peak, B / 2, _("bending"), "n", BENDING)
    sketch.dimension((0, -B / 2), (L, -B / 2), -0.8 * sketch.em, sym("L = {L}", L=Q(L, SPAN)))
    sketch.dimension((0, -B / 2), (0, B / 2), 0.8 * sketch.em, sym("B = {B}", B=Q(B, SPAN)))
    return sketch


def combined_section(x: Inputs, found: CombinedDesign) -> Panel:
    L, h, beam, block, size = found.L, found.h, found.beam, found.block, still(6500.0, found.L)
    rise, deep = 0.06 * size, 0.1 * size
    frame = (-0.1 * size, 1.02 * size), (-deep - 0.06 * size, still(Inputs.h.high, h) + 0.22 * size)
    sketch = Sketch("section", _("Section along L, under factored load"), *frame, height=16)
    footing.pad(sketch, 0, L, h, list(zip(beam.places, found.footing.lengths, strict=True)), rise)
    scale = deep / max(FULL_PRESSURE * found.B, beam.wa, beam.wb)
    footing.pressure(sketch, [0, L], [beam.wa * scale, beam.wb * scale])
    mean = sym(x.code.symbol("q_u") + " = {q}", q=Q(beam.w(L / 2) / found.B, SOIL_PRESSURE, 3))
    sketch.label(L / 2, -beam.w(L / 2) * scale, mean, "s", COMPRESSION, bold=True)
    _layer(sketch, block, found.top, 0, L, top=True)
    _layer(sketch, block, found.bottom, 0, L)
    sketch.label(found.peak, h, common.called(found.top), "n", bold=True)
    sketch.label(found.peak, h - block.d, common.called(found.bottom), "ne", bold=True)
    for at in found.sections:
        _cut(sketch, found.record, "one_way", at, h, ONE_WAY, "dashdot")
    for at, P in zip(beam.places, beam.Pu, strict=True):
        sketch.arrow((at, h + rise + 0.09 * size), (at, h + rise + 0.015 * size), INK, Q(P, FORCE))
    sketch.dimension((0, 0), (0, h), 0.8 * sketch.em, sym("h = {h}", h=Q(h, LENGTH)))
    return sketch


def diagrams(x: Inputs, found: CombinedDesign) -> list[Panel]:
    beam, along = found.beam, Axis(_("distance from the end"), 0, still(6500.0, found.L), SPAN)
    xs = np.sort([*np.linspace(0, found.L, 40), *beam.places, *(at + 1e-3 for at in beam.places)])
    V, M = beam.shear(xs), beam.moment(xs)
    most = still(200 * TONNE, *V)
    shear = Chart("shear", _("Shear"), along, Axis(sym(x.code.symbol("V_u")), -most, most, FORCE), height=13)
    shear.area(xs, V, tint(MUTED, 0.12), INK)
    color = common.look(found.record, "one_way", ONE_WAY)[0]
    shear.points(found.sections, beam.shear(np.array(found.sections)), color, 9)
    worst = max(found.sections, key=lambda at: abs(beam.shear(at)))
    shear.label(worst, beam.shear(worst), Q(abs(beam.shear(worst)), FORCE), "nw", BAD if color == BAD else ONE_WAY)
    most = still(200 * MOMENT.kgf.size, *M)
    axis = Axis(sym(x.code.symbol("M_u")), most, -most, MOMENT)
    moment = Chart("moment", _("Moment, drawn on the stretched side"), along, axis, height=13)
    moment.area(xs, M, tint(TENSION, 0.12), TENSION)
    moment.here(found.peak, float(beam.moment(found.peak)), Q(found.top.Mu, MOMENT), "s")
    return [shear, moment]


def draw(x: Inputs, found: Design) -> list[Panel]:
    if isinstance(found, CombinedDesign):
        return [combined_plan(x, found), combined_section(x, found), *diagrams(x, found)]
    return [wall_plan(x, found) if isinstance(found, WallDesign) else spread_plan(x, found), section(x, found)]
