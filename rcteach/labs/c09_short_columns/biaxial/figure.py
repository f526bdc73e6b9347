"""The tilted compression zone, and the contour of the moments that fail the column."""

from __future__ import annotations

import math
from functools import lru_cache

import numpy as np

from rcteach.core.record import at_most
from rcteach.core.text import _, sym
from rcteach.core.units import FORCE, MOMENT, Q
from rcteach.design.columns.biaxial import TwoWay
from rcteach.drawing import Axis, Chart, Panel, still
from rcteach.drawing.cage import section_sketch
from rcteach.drawing.style import ACCENT, BAD, COMPRESSION, FAINT, GOOD, INK, MUTED, SERIES, TENSION, tint
from rcteach.labs.c09_short_columns.biaxial.calculation import Model, alone
from rcteach.labs.c09_short_columns.biaxial.inputs import Inputs
from rcteach.mechanics.biaxial import BiaxialState
from rcteach.mechanics.shapes import Pair
from rcteach.research.columns import BRESLER_FROM


def tilted_section(x: Inputs, model: Model) -> Panel:
    section, state, placed = model.bent.column.section, model.bent.state, model.bent.column.cage
    sketch = section_sketch("section", _("The compression zone at failure"), placed.shape, max(x.b, x.h), height=27)
    law = section.concrete
    peak = 1 - law.kinks[0] / state.eps_top  # the share of c over which the stress is at its greatest
    for share, opacity in ((1.0, 0.1), (max(peak, 1e-9), 0.2)):
        xs, ys = section.compression_zone(state, share)
        sketch.area(xs, -ys, tint(COMPRESSION, opacity))
    half, reach = x.h / 2, 0.62 * max(x.b, x.h)
    sketch.line([-x.b / 2, 0.56 * x.b], [-half, -half], FAINT, 1, "dot")
    sketch.line([0, 0], [0, -1.04 * x.h], FAINT, 1, "dot")
    with sketch.marked(given=True):
        for bar, strain in sorted(zip(placed.bars, state.bar_strain, strict=True), key=lambda pair: pair[1]):
            sketch.disc(bar.x, -bar.y, placed.db / 2, COMPRESSION if strain > 0 else TENSION)
        radians = math.radians(model.bent.angle)
        tip = 0.36 * min(x.b, x.h) * np.array([math.sin(radians), math.cos(radians)])
        sketch.arrow((0, -half), (tip[0], tip[1] - half), ACCENT)
        sketch.label(tip[0] / 2, tip[1] / 2 - half, sym("θ"), "nw", ACCENT, bold=True)
        sketch.arc((0, -half), 0.13 * min(x.b, x.h), 90, 90 - model.bent.angle, color=ACCENT)
    xs, ys = section.neutral_axis(state)
    if len(xs) == 2:
        turn = math.radians(state.axis_angle)
        along = np.array([math.cos(turn), -math.sin(turn)])
        ends = sorted(np.column_stack([xs, -ys]), key=lambda end: end @ along)
        start, end = ends[0] - 0.05 * reach * along, ends[1] + 0.12 * reach * along
        sketch.line([start[0], end[0]], [start[1], end[1]], INK, 1.5, "dashdot", top=True)
        sketch.label(end[0], end[1], _("neutral axis"), "se")
    sketch.label(0.56 * x.b, -half, sym("x"), "e", MUTED)
    sketch.label(0, -1.04 * x.h, sym("y"), "s", MUTED)
    return sketch


def bresler_contour(column: TwoWay, P: float) -> Pair:
    """Mx and My, in the first quadrant, of every load for which Bresler's formula gives P."""
    Po = column.section.Po
    if not 1e-4 * Po < P < Po * (1 - 1e-6):
        return np.array([]), np.array([])
    share, spare = (1 - np.cos(np.linspace(0, np.pi, 41))) / 2, 1 / P - 1 / Po
    alone = [1 / (1 / Po + spare * part) for part in (1 - share, share)]
    Mx, My = (P * side.section.ultimate(load).M / load for side, load in zip(column.sides, alone, strict=True))
    return Mx, My


def load_contour(column: TwoWay, P: float, exponent: float) -> Pair:
    share, (Mx, My) = (1 - np.cos(np.linspace(0, np.pi, 41))) / 2, alone(column, P)
    return Mx * (1 - share) ** (1 / exponent), My * share ** (1 / exponent)


@lru_cache(maxsize=8)
def contours(column: TwoWay, P: float, exponent: float | None) -> tuple[BiaxialState, Pair]:
    return column.section.contour(P, 96), load_contour(column, P, exponent) if exponent else bresler_contour(column, P)


def contour(x: Inputs, model: Model) -> Panel:
    column, state = model.bent.column, model.bent.state
    ring, (Mx, My) = contours(column, model.bent.P, model.exponent)
    most = still(1.2 * max(side.curve.states.M.max() for side in column.sides), 1.05 * (model.demand or 0))
    least = 0.0 if 0 <= model.bent.angle <= 90 else -most
    across, up = (Axis(sym(x.code.symbol(name)), least, most, MOMENT) for name in ("M_ny", "M_nx"))
    load = sym(x.code.symbol("P_n") + " = {P}", P=Q(model.bent.P, FORCE))
    chart = Chart("contour", _("Moments that fail it under {P}", P=load), across, up, height=26)
    chart.area(ring.My, ring.Mx, tint(INK, 0.05), INK, 2, name=_("strain compatibility"))
    if len(Mx):
        quarters = [
            (sx * Mx[::way], sy * My[::way]) for sx, sy, way in ((1, 1, 1), (-1, 1, -1), (-1, -1, 1), (1, -1, -1))
        ]
        Mx, My = np.concatenate(quarters[: 4 if least else 1], axis=1)
        name, inside = _("Bresler"), BRESLER_FROM * x.fc * x.b * x.h <= model.bent.P
        if model.exponent:
            name, inside = _("the code’s shortcut, a = {a}", a=Q(model.exponent, digits=3)), True
        chart.curve(My, Mx, SERIES[2], 2.5, "dot", name=name, inside=inside)
    chart.line([0, state.My], [0, state.Mx], ACCENT, 1.5)
    if model.demand is not None:
        ok, radians = at_most(model.demand, state.M), math.radians(model.bent.angle)
        at, color = (model.demand * math.sin(radians), model.demand * math.cos(radians)), GOOD if ok else BAD
        chart.points(*at, color, 13, "diamond" if ok else "x", clip=False)
        chart.label(*at, sym(x.code.symbol("M_u/φ")), "se", color, bold=True)
    chart.here(state.My, state.Mx, Q(round(state.M), MOMENT), "ne")
    return chart


def draw(x: Inputs, model: Model) -> list[Panel]:
    return [tilted_section(x, model), contour(x, model)]
