"""The truss over the elastic stresses, and its score."""

from __future__ import annotations

import math

from rcteach.core.text import Msg, _, sym
from rcteach.core.units import FORCE, MOMENT, TONNE, Q
from rcteach.design.trusses.check import TrussCheck
from rcteach.design.trusses.model import TrussModel
from rcteach.drawing import Axis, Chart, Panel, Sketch, still
from rcteach.drawing.stresses import draw_stresses, stresses
from rcteach.drawing.struts import fill, rectangle, ring
from rcteach.drawing.style import ACCENT, BAD, COMPRESSION, FAINT, GOOD, INK, MUTED, TENSION, tint
from rcteach.labs.c06_strut_and_tie.truss.calculation import Model
from rcteach.labs.c06_strut_and_tie.truss.case import SIZES, Inputs
from rcteach.labs.c06_strut_and_tie.truss.concrete import arrow_length, concrete, editor, forces, label_line, letters
from rcteach.mechanics.plane_truss import Point, strut_outline


def join(
    sketch: Sketch, a: Point, b: Point, color: str, width: float, dash: str = "solid", name: Msg | None = None
) -> None:
    sketch.line([a[0], b[0]], [a[1], b[1]], color, width, dash, name=name)


def sized(sketch: Sketch, model: TrussModel, found: TrussCheck) -> None:
    """Each strut as wide as it needs, each tie bolder with its steel, and each node's size."""
    for name, width in found.widths.items():
        outline = strut_outline(*model.line(name), width)
        fill(sketch, outline, tint(COMPRESSION, 0.25))
    for name, node in model.nodes.items():
        if node.w1:
            room = rectangle(node.x - node.w1 / 2, node.y - node.w3 / 2, node.x + node.w1 / 2, node.y + node.w3 / 2)
            fill(sketch, room, tint(INK, 0.12))
            if name in found.failing:
                ring(sketch, room)
        elif widths := [width for strut, width in found.widths.items() if name in model.ends[strut]]:
            sketch.disc(node.x, node.y, max(widths) / 2, tint(INK, 0.12))
    most = max(found.steel.values(), default=1.0)
    for name, force in found.forces.items():
        a, b = model.line(name)
        color = TENSION if force > 0 else COMPRESSION
        if force > 0:
            join(sketch, a, b, color, 2 + round(3 * found.steel[name] / most), name=_("tie"))
        elif force < 0:
            join(sketch, a, b, color, 2, "dash", name=_("strut"))
        else:
            join(sketch, a, b, MUTED, 1.5, "dot", name=_("idle"))
        if name in found.failing:
            ring(sketch, strut_outline(a, b, found.widths.get(name, 0.5 * sketch.em)))
        if force:
            label_line(sketch, a, b, Q(force, FORCE, 3), color)


def left_over(sketch: Sketch, model: Model) -> None:
    found = model.found
    most = max((math.hypot(*force) for force in found.unbalanced.values()), default=0.0)
    for name, (fx, fy) in found.unbalanced.items():
        if (size := math.hypot(fx, fy)) > 0.02 * most:
            (x, y), scale = found.nodes[name], arrow_length(model.region) * (0.5 + 0.7 * size / most) / size
            tip = x + fx * scale, y + fy * scale
            sketch.arrow((x, y), tip, BAD)
            sketch.label(*tip, Q(size, FORCE, 3), "e", BAD, bold=True, spare=True)


def handles(sketch: Sketch, x: Inputs, model: Model) -> None:
    """They stand clear of the concrete, where a tap is for drawing."""
    (left, _bottom, right, top), long, has = model.region.box, arrow_length(model.region), SIZES[x.region]
    size, gap = _("Drag to change the size"), 0.3 * long
    if "a" in has:
        sketch.handle(x.a, x.h + 1.15 * long, _("Drag the load"), across=("a", 1.0))
    if "L" in has:
        sketch.handle(right + gap, top + gap, size, across=("L", 1.0), up=("h", 1.0))
    if "dap" in has:
        sketch.handle(left, x.dap - gap, size, up=("dap", 1.0))
    if "x_open" in has:
        corner = x.x_open + x.w_open - gap, x.y_open + x.h_open - gap
        sketch.handle(x.x_open + gap, x.y_open + gap, _("Drag the opening"), across=("x_open", 1.0), up=("y_open", 1.0))
        sketch.handle(*corner, size, across=("w_open", 1.0), up=("h_open", 1.0))
    if x.region == "corbel":
        sketch.handle(right + gap, x.h, size, up=("h", 1.0))
        sketch.handle(left - gap, x.h / 2, size, across=("column", -1.0))
    if x.region == "corner":
        sketch.handle(left - gap, top + gap, size, across=("column", -1.0), up=("h", 1.0))
    if x.region == "anchorage":
        sketch.handle(-gap, x.w1 / 2 + gap, size, up=("w1", 2.0))
        sketch.handle(-gap, top + gap, size, up=("h", 2.0))


def truss(x: Inputs, model: Model) -> Panel:
    region, found = model.region, model.found
    sketch = concrete(region, "truss", _("The truss, over the stresses before cracking"), span=8, height=29)
    draw_stresses(sketch, stresses(region.wall, moving=x.moving))
    forces(sketch, region)
    with sketch.marked(given=True):
        for start, end in x.model.members:
            join(sketch, found.nodes[start], found.nodes[end], FAINT if found.truss else INK, 1.5)
    if found.model and found.truss:
        sized(sketch, found.model, found.truss)
    else:
        left_over(sketch, model)
    letters(sketch, found.nodes)
    handles(sketch, x, model)
    sketch.edit(editor(region, x.model, x.region))
    return sketch


def score(x: Inputs, model: Model) -> Panel:
    """The axis holds still while the load changes: it follows the region's size."""
    left, bottom, right, top = model.region.box
    usual = (20 if x.region == "anchorage" else 100) * TONNE * max(right - left, top - bottom)
    rows = ((1, _("this truss"), model.found), (2, _("the reference"), model.reference))
    chart = Chart(
        "score",
        _("The score: less is better. Pin a truss to compare another with it"),
        Axis(sym("ΣT·l"), 0, round(still(usual, *(1.2 * (found.score or 0.0) for *_row, found in rows)), -3), MOMENT),
        Axis(sym(""), 2.6, 0.4, ticks=tuple((row, name) for row, name, _found in rows)),
        span=12,
        height=11.5,
    )
    for (row, _name, found), color in zip(rows, (ACCENT, GOOD), strict=True):
        if found.score is None:
            chart.label(0, row, _("no score"), "e", MUTED)
            continue
        shade, value = color if found.ok else FAINT, Q(found.score, MOMENT, 3)
        chart.area([0, found.score, found.score, 0], [row - 0.33] * 2 + [row + 0.33] * 2, tint(shade, 0.4), shade)
        chart.label(found.score, row, value if found.ok else _("{score}, but it fails", score=value), "e", INK)
    return chart
