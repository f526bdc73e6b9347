"""The bars that a drawn truss asks for, with their anchorage."""

from __future__ import annotations

import math

import numpy as np

from rcteach.core.record import QUIET
from rcteach.core.text import _, sym
from rcteach.core.units import LENGTH, Q
from rcteach.design.trusses.runs import End, Run
from rcteach.drawing import Panel, Sketch
from rcteach.drawing.style import BAD, MUTED, TENSION
from rcteach.labs.c06_strut_and_tie.truss.calculation import Model
from rcteach.labs.c06_strut_and_tie.truss.case import SIZES, Inputs
from rcteach.labs.c06_strut_and_tie.truss.concrete import arrow_length, concrete, label_line
from rcteach.mechanics.plane_truss import Point


def tip(model: Model, end: End) -> Point:
    x, y = model.found.nodes[end.node]
    return x + end.beyond * end.way[0], y + end.beyond * end.way[1]


def anchor(sketch: Sketch, x: Inputs, model: Model, run: Run, end: End) -> None:
    """A hook turns to the side that has more concrete."""
    at, db = tip(model, end), max(run.bars.diameters)
    room, (dx, dy) = max(
        (model.region.ahead(at, way), way) for way in ((-end.way[1], end.way[0]), (end.way[1], -end.way[0]))
    )
    if x.anchorage == "hook":
        long = max(min(x.code.bond.hook(QUIET, db=db, angle=90).tail + 4 * db, room - x.cover), 0)
        sketch.line([at[0], at[0] + long * dx], [at[1], at[1] + long * dy], BAD if run.faults else TENSION, 3)
    elif x.anchorage == "plate":
        sketch.line(at[0] + 3 * db * dx * np.array([-1, 1]), at[1] + 3 * db * dy * np.array([-1, 1]), width=4)


def bars(sketch: Sketch, x: Inputs, model: Model, run: Run) -> None:
    color, (ux, uy) = BAD if run.faults else TENSION, run.ends[0].way
    a, b = (tip(model, end) for end in run.ends)
    text = sym(str(run.bars))
    if run.spread:
        count = len(run.bars.diameters)
        for aside in np.linspace(-0.5, 0.5, min(count, 12)) * (run.spread if count > 1 else 0.0):
            mx, my = (a[0] + b[0]) / 2 - aside * uy, (a[1] + b[1]) / 2 + aside * ux
            back, on = (
                min(math.dist(a, b) / 2, max(model.region.ahead((mx, my), end.way) - x.cover, 0.0)) for end in run.ends
            )
            sketch.line([mx + back * ux, mx - on * ux], [my + back * uy, my - on * uy], color, 1)
        text = _("{bars}, closed", bars=str(run.bars))
    else:
        sketch.line([a[0], b[0]], [a[1], b[1]], color, 3)
        for end in run.ends:
            if end.kind == "stops":
                anchor(sketch, x, model, run, end)
    label_line(sketch, a, b, text, color)


def steel(x: Inputs, model: Model) -> Panel:
    region, title = model.region, _("The steel goes where the ties are")
    sketch = concrete(region, "steel", title, span=4, height=20, loaded=False)
    (left, bottom, right, top), gap = region.box, 0.3 * arrow_length(region)
    for run in model.found.runs:
        bars(sketch, x, model, run)
    sizes = [sym("h = {h}", h=Q(x.h, LENGTH, 3))]
    if "L" in SIZES[x.region]:
        sizes.append(sym("L = {L}", L=Q(x.L, LENGTH, 3)))
    sketch.y = sketch.y[0] - 1.5 * sketch.em, sketch.y[1]
    with sketch.marked(given=True):
        sketch.label((left + right) / 2, bottom - gap, sym("{sizes}", sizes=sizes), "s", MUTED)
    if not model.found.truss:
        sketch.label((left + right) / 2, (bottom + top) / 2, _("No forces yet"), "c", MUTED)
    return sketch
