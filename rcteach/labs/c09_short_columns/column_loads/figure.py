"""The building, the load in each storey, and the lowest column in plan."""

from __future__ import annotations

import numpy as np

from rcteach.codes import live_load
from rcteach.core.text import _, sym
from rcteach.core.units import CM, FORCE, LENGTH, PERCENT, Q
from rcteach.design.columns.loads import RULES
from rcteach.drawing import Axis, Chart, Panel, Sketch, still
from rcteach.drawing.cage import section_sketch
from rcteach.drawing.style import ACCENT, COMPRESSION, FAINT, INK, MUTED, SERIES, tint
from rcteach.labs.c09_short_columns.column_loads.calculation import Model
from rcteach.labs.c09_short_columns.column_loads.inputs import PER_M2, TALLEST, Inputs
from rcteach.mechanics.shapes import Rectangle

STOREY, BAY = 3000.0, 9000.0


def load_axis(x: Inputs, model: Model) -> float:
    """Room for the tallest building under a heavy floor, whatever the code."""
    return still(TALLEST * x.A * (1.4 * x.wD + 1.7 * 560 * PER_M2), 1.05 * model.loads["none"][-1])


def building(x: Inputs, model: Model) -> Panel:
    top, loads = still(TALLEST, x.storeys) * STOREY, model.loads[x.reduction]
    across, up = (-1.3 * BAY, 2.3 * BAY), (-0.1 * top, 1.06 * top)
    sketch = Sketch("building", _("The load comes down"), across, up, span=3, height=26)
    roof, floors, scale = x.storeys * STOREY, model.stack.floors(x.reduction), 0.45 * BAY / load_axis(x, model)
    heights = roof - STOREY * np.arange(x.storeys)
    with sketch.marked(given=True):
        for side in (-BAY, BAY):
            sketch.line([side, side], [0, roof], FAINT, 1.5)
        for y in heights:
            sketch.line([-BAY, BAY], [y, y], MUTED, 2)
    ys, half = np.repeat(np.append(heights, 0), 2)[1:-1], np.repeat(loads, 2) * scale + 60
    sketch.area([*half, *-half[::-1]], [*ys, *ys[::-1]], tint(COMPRESSION, 0.45), COMPRESSION, 1)
    sketch.ground((-1.2 * BAY, 0), (1.2 * BAY, 0))
    with sketch.marked(given=True):
        sketch.label(BAY, roof, _("roof"), "e", MUTED)
    if x.reduction == "thai" and x.storeys <= TALLEST:
        for n in range(3, min(x.storeys, 8), 2):
            text = sym("−{R} ↓" if n == 7 else "−{R}", R=Q(live_load.thai_reduction(n), PERCENT))
            sketch.label(BAY, heights[n], text, "e", ACCENT)
    elif x.storeys > 1 and floors[-1] < x.storeys - 1:
        sketch.label(BAY, STOREY, sym("−{R}", R=Q(1 - floors[-1] / (x.storeys - 1), PERCENT, 2)), "e", ACCENT)
    sketch.label(
        0, -0.02 * top, sym(x.code.symbol("P_u") + " = {P}", P=Q(loads[-1], FORCE)), "s", COMPRESSION, bold=True
    )
    return sketch


def down_the_building(x: Inputs, model: Model) -> Panel:
    across = Axis(sym(x.code.symbol("P_u")), 0, load_axis(x, model), FORCE)
    up = Axis(_("storey"), 0, still(TALLEST, x.storeys))
    chart = Chart("loads", _("The factored load in each storey"), across, up, span=5, height=25)
    ys = np.repeat(np.arange(x.storeys, -1, -1), 2)[1:-1]
    chart.area([0, *np.repeat(model.dead, 2), 0], [ys[0], *ys, 0], tint(MUTED, 0.15), name=_("dead load alone"))
    for rule in ("none", "thai", "ubc" if x.reduction in ("none", "thai") else x.reduction):
        color = ACCENT if rule == x.reduction else {"none": INK, "thai": SERIES[1]}.get(rule, SERIES[3])
        width, dash = 3 if rule == x.reduction else 1.3, "dot" if rule == "none" else "solid"
        chart.line(np.repeat(model.loads[rule], 2), ys, color, width, dash, name=RULES[rule])
    chart.here(model.loads[x.reduction][-1], 0)
    return chart


def plan(x: Inputs, model: Model) -> Panel:
    h, e = model.found.h, model.found.e
    sketch = section_sketch("plan", _("The lowest column, in plan"), Rectangle(h, h), still(75 * CM, h, 2 * e), span=4)
    sketch.line([-0.55 * h, 0.55 * h], [-h / 2, -h / 2], MUTED, 1, "dashdot")
    sketch.line([0, 0], [-1.05 * h, 0], MUTED, 1, "dashdot")
    sketch.points(e, -h / 2, COMPRESSION, 11)
    sketch.label(e, -h / 2, sym(x.code.symbol("P_u")), "ne", COMPRESSION, bold=True)
    sketch.dimension((0, -h), (e, -h), -sketch.em, sym("e = {e}", e=Q(e, LENGTH, 3)))
    sketch.line([e, e], [-h / 2, -h], MUTED, 1, "dot")
    return sketch


def draw(x: Inputs, model: Model) -> list[Panel]:
    return [building(x, model), down_the_building(x, model), plan(x, model)]
