"""A pile cap in plan, where its piles can be dragged, and in section with its truss."""

from __future__ import annotations

from rcteach.core.text import _, sym
from rcteach.core.units import FORCE, LENGTH, SPAN, Q
from rcteach.design.footings.cap import CapDesign
from rcteach.design.footings.piles import Piles
from rcteach.drawing import Panel, Sketch, footing, still
from rcteach.drawing.footing import BENDING, ONE_WAY, PUNCHING
from rcteach.drawing.style import ACCENT, BAD, COMPRESSION, INK, TENSION, tint
from rcteach.labs.c14_footings import common
from rcteach.labs.c14_footings.pile_cap.case import Inputs
from rcteach.mechanics.piles import Group


def _half(found: CapDesign) -> float:
    return still(1050.0, *(edge for reach in found.outline for edge in reach))


def _piles(sketch: Sketch, x: Inputs, found: CapDesign) -> None:
    places, step = found.piles.places, x.code.bars.length(10)
    typed = [str(Piles((at,))) for at in places]
    for index, ((px, py), R, service) in enumerate(zip(places, found.R, found.R_service, strict=True)):
        color = COMPRESSION if 0 <= service <= x.Ra else BAD
        footing.pile(sketch, px, py, x.dp, tint(color, 0.08 + 0.3 * min(abs(service) / x.Ra, 1)), color)
        label = sym("{number}: {R}", number=index + 1, R=Q(R, FORCE, 3))
        if abs(px) > x.c1 / 2 or abs(py) > x.c2 / 2:
            sketch.label(
                px, py + x.dp / 2 if py >= 0 else py - x.dp / 2, label, "n" if py >= 0 else "s", color, bold=True
            )
        else:
            sketch.label(px, -x.c2 / 2, label, "s", color, bold=True)
        text = ",".join([*typed[:index], "{x}mm:{y}mm", *typed[index + 1 :]])
        sketch.grip(px, py, _("Pile {number}", number=index + 1), "piles", text, step)


def plan(x: Inputs, found: CapDesign) -> Panel:
    (xs, ys), half, d = found.outline, _half(found), found.block.d
    frame = (-1.25 * half, 1.1 * half), (-1.22 * half, 1.14 * half)
    sketch = Sketch("plan", _("Plan, with the factored reactions. Drag a pile."), *frame, height=26)
    sketch.box(xs.low, ys.low, xs.high, ys.high)
    footing.column(sketch, 0, x.c1, x.c2)
    _piles(sketch, x, found)
    sketch.line([x.c1 / 2] * 2, ys, BENDING, 2)
    sketch.line(xs, [x.c2 / 2] * 2, BENDING, 2)
    sketch.label(x.c1 / 2, ys.high, _("bending"), "nw", BENDING)
    if x.c1 / 2 + d < xs.high:
        color, width = common.look(found.record, "one_way_x", ONE_WAY)
        sketch.line([x.c1 / 2 + d] * 2, ys, color, width, "dashdot")
        sketch.label(x.c1 / 2 + d, ys.high, _("one-way shear"), "n", color)
    if x.c2 / 2 + d < ys.high:
        sketch.line(xs, [x.c2 / 2 + d] * 2, *common.look(found.record, "one_way_y", ONE_WAY), "dashdot")
    common.perimeter(sketch, found.record, "punching", found.punched)
    if found.punched:
        color = common.look(found.record, "punching", PUNCHING)[0]
        sketch.label(0, -found.punched.stress.perimeter.b2 / 2, _("punching"), "n", color, spare=True)
    group = Group(found.piles.places)
    if group.ex or group.ey:
        sketch.points(-group.ex, -group.ey, ACCENT, 13, "cross")
        sketch.label(-group.ex, -group.ey, _("centroid"), "n", ACCENT, spare=True)
    sketch.dimension((xs.low, ys.low), (xs.high, ys.low), -sketch.em, sym("L = {L}", L=Q(found.L, SPAN, 3)))
    sketch.dimension((xs.low, ys.low), (xs.low, ys.high), sketch.em, sym("B = {B}", B=Q(found.B, SPAN, 3)))
    return sketch


def _rows(found: CapDesign, dp: float) -> list[tuple[float, float]]:
    """The piles as they are seen from the side: each row's place, and its reactions together."""
    rows: list[list[tuple[float, float]]] = []
    for at, R in sorted((place[0], R) for place, R in zip(found.piles.places, found.R, strict=True)):
        if not rows or at - rows[-1][0][0] >= dp:
            rows.append([])
        rows[-1].append((at, R))
    return [(sum(at for at, _R in row) / len(row), sum(R for _at, R in row)) for row in rows]


def _truss(sketch: Sketch, x: Inputs, found: CapDesign, *, z: float, T: float) -> None:
    level, quarter = found.h - found.block.d, x.c1 / 4
    offsets = sorted({at for (at, _y), R in zip(found.piles.places, found.R, strict=True) if R > 0})
    sketch.line([-quarter, quarter], [level + z] * 2, tint(COMPRESSION, 0.55), 9)
    for at in offsets:
        sketch.line([at, min(max(at, -quarter), quarter)], [level, level + z], tint(COMPRESSION, 0.55), 9)
    sketch.line([offsets[0], offsets[-1]], [level] * 2, TENSION, 5)
    sketch.points([*offsets, -quarter, quarter], [*[level] * len(offsets), level + z, level + z], INK, 9)
    sketch.label(0, level, sym("T = {T}", T=Q(T, FORCE, 3)), "n", TENSION, bold=True)
    sketch.label((offsets[0] - quarter) / 2, level + z / 2, _("strut"), "nw", COMPRESSION, spare=True)


def section(x: Inputs, found: CapDesign) -> Panel:
    xs, half, block, h = found.outline[0], _half(found), found.block, found.h
    tie, rise, sunk = found.truss.ties[0] if found.truss else None, 0.22 * half, 0.3 * half
    title = _("Section along x: a deep cap works as a truss") if tie else _("Section along x")
    frame = (-1.22 * half, 1.22 * half), (-sunk - 0.4 * half, still(900.0, h) + rise + 0.42 * half)
    sketch = Sketch("section", title, *frame, height=26)
    for at in sorted({at for at, _y in found.piles.places}):
        footing.stub(sketch, at, x.dp, 0, -sunk)
    footing.pad(sketch, xs.low, xs.high, h, [(0, x.c1)], rise)
    mat, level = found.along.bottom, h - block.d
    leg = max(min(12 * mat.db, h - level - block.cover), 0.0)
    footing.bar(sketch, xs.low + block.cover, xs.high - block.cover, level, leg)
    if found.along.top:
        footing.bar(sketch, xs.low + block.cover, xs.high - block.cover, h - block.cover, -leg / 2)
    if found.truss and tie:
        _truss(sketch, x, found, z=found.truss.z, T=tie.T)
    else:
        footing.dowels(sketch, 0, x.c1, level + 30, h + 0.8 * rise)
    sketch.label(xs.high - block.cover, level + leg, common.called(mat), "nw", bold=True)
    for at, R in _rows(found, x.dp):
        near, far = (at, -sunk - 0.06 * half), (at, -sunk - 0.26 * half)
        color = COMPRESSION if R >= 0 else TENSION
        sketch.arrow(*((far, near) if R >= 0 else (near, far)), color)
        sketch.label(*far, Q(abs(R), FORCE, 3), "s", color, bold=True)
    load = sym(x.code.symbol("P_u") + " = {P}", P=Q(x.Pu, FORCE))
    sketch.arrow((0, h + rise + 0.28 * half), (0, h + rise + 0.05 * half), INK, load)
    if x.Mx:
        start, end = (165, 15) if x.Mx > 0 else (15, 165)
        sketch.arc((0, h + rise), 0.18 * half, start, end, None, INK, arrow=True)
    sketch.dimension((xs.low, 0), (xs.low, h), sketch.em, sym("h = {h}", h=Q(h, LENGTH)))
    sketch.dimension((xs.high, h), (xs.high, level), sketch.em, sym("d = {d}", d=Q(block.d, LENGTH)))
    return sketch


def draw(x: Inputs, found: CapDesign) -> list[Panel]:
    return [plan(x, found), section(x, found)]
