"""The section with its strains and forces, beside the P–M curve."""

from __future__ import annotations

import math

from rcteach.core.text import _, pgettext, sym
from rcteach.core.units import FORCE, KSC, LENGTH, MOMENT, STRESS, Q
from rcteach.drawing import Axis, Chart, Panel, still
from rcteach.drawing.interaction import draw_curves
from rcteach.drawing.panel import Side
from rcteach.drawing.section import SectionDiagrams
from rcteach.drawing.style import ACCENT, BAD, COMPRESSION, FAINT, GOOD, INK, MUTED, SERIES, TENSION, tint
from rcteach.labs.c09_short_columns.interaction.calculation import Model
from rcteach.labs.c09_short_columns.interaction.inputs import Inputs
from rcteach.research.laws import LAWS

LABELLED = 4  # of more layers than this, only the outer two have their force written


def draw_forces(sketch: SectionDiagrams, x: Inputs, model: Model) -> None:
    """The block with its resultant, and on a line of their own the forces in the bars."""
    state, section, unit, h = model.state, model.side.section, sketch.unit, x.h
    axis, line, wide = sketch.stress_axis - 0.1 * unit, sketch.stress_axis + 0.4 * unit, 0.1 * unit
    if state.Cc > 0:
        materials = model.side.materials
        a = min(materials.beta1 * state.c, h)
        sketch.box(axis, 0, axis + wide, -a, tint(COMPRESSION, 0.25), COMPRESSION)
        sketch.label(axis + wide / 2, 0, Q(materials.alpha * materials.fc, STRESS, 3), "n", COMPRESSION)
        tail = axis + wide + unit * (0.07 + 0.25 * state.Cc / section.Po)
        sketch.arrow((tail, -state.y_Cc), (axis + wide, -state.y_Cc), COMPRESSION)
        sketch.label(axis + wide, -state.y_Cc - 0.02 * unit, Q(state.Cc, FORCE, 3), "se", COMPRESSION, bold=True)
    most, count = section.steel.fy * section.areas.max(), len(section.layers)
    for index, (depth, force) in enumerate(zip(section.depths, state.bar_force, strict=True)):
        end, color = line + 0.17 * unit * min(abs(force) / most, 1), COMPRESSION if force > 0 else TENSION
        ends = (end, -depth), (line, -depth)
        sketch.arrow(*(ends if force > 0 else ends[::-1]), color)
        if count <= LABELLED or index in (0, count - 1):
            sketch.label(end, -depth, Q(round(abs(force) / 10) * 10, FORCE, 3), "e", color, bold=True)
    for at in (axis, line):
        sketch.line([at, at], [0, -h], INK, 1.2)
    sketch.label(axis + wide, sketch.y[0], _("concrete"), "n", MUTED)
    sketch.label(line + wide, sketch.y[0], _("bars"), "n", MUTED)


def diagrams(x: Inputs, model: Model) -> Panel:
    shape, state = model.side.shape, model.state
    title = _("The section at failure") if model.sign > 0 else _("The section at failure, drawn upside down")
    sketch = SectionDiagrams("section", title, shape.width(x.h / 2), x.h, span=7, height=27)
    sketch.section(shape, model.bars, state)
    if x.h <= state.c < math.inf:
        sketch.label(
            0, -x.h - 0.02 * sketch.unit, sym(x.code.symbol("c") + " = {c} > h", c=Q(state.c, LENGTH, 3)), "s", MUTED
        )
    sketch.strains(model.side.section, state, model.side.materials.eps_u)
    draw_forces(sketch, x, model)
    return sketch


def axes(x: Inputs, model: Model) -> tuple[Axis, Axis]:
    """They grow by steps with the column's strength, so that a stronger concrete is seen as a larger curve."""
    column, (M, P) = model.column, model.column.nominal
    Pu, Mu = model.load[:2] if model.load else (0.0, 0.0)
    unit = KSC * column.Ag
    right = still(12.5 * unit * x.h, 1.3 * abs(M).max(), 1.05 * Mu)
    top = still(90 * unit, 1.1 * P.max(), 1.05 * Pu, 1.05 * model.other.section.Po if model.other else 0.0)
    both = Mu < 0 or model.sign < 0 or not column.symmetric
    bottom = still(-0.2 * top, 1.2 * P.min(), 1.1 * min(Pu, 0))
    return Axis(_("moment"), -right if both else 0.0, right, MOMENT), Axis(_("axial load"), bottom, top, FORCE)


def curves(x: Inputs, model: Model) -> Panel:
    column, curve, sign, state = model.column, model.side.curve, model.sign, model.state
    chart = Chart("curve", _("Every pair of P and M that fails it"), *axes(x, model), span=5, height=27)
    draw_curves(chart, column)
    if model.other:
        shift = column.section.plastic_centroid - model.other.section.plastic_centroid  # both about the code’s
        law, moments = LAWS[x.law], model.other.M + shift * model.other.P
        chart.curve(moments, model.other.P, SERIES[2], 2.5, "dot", name=law.name, inside=law.inside(x.fc))
    marks: list[tuple[float, float, object, Side]] = [
        (0.0, column.Po, sym(x.code.symbol("P_o")), "ne"),
        (curve.balanced.M, curve.balanced.P, _("balanced"), "e" if sign > 0 else "w"),
        (curve.bending.M, 0.0, sym("M_0"), "se" if sign > 0 else "sw"),
        (curve.tension.M, curve.tension.P, sym("−T_o"), "se"),
    ]
    for M, P, text, side in marks:
        chart.points(sign * M, P, INK, 8, clip=False)
        chart.label(sign * M, P, text, side)
    if model.load:
        Pu, Mu, found = model.load
        color = GOOD if found.ok else BAD
        chart.line([0, found.M_resistance, Mu], [0, found.P_resistance, Pu], FAINT, 1.2, top=True)
        chart.points(Mu, Pu, color, 13, "diamond" if found.ok else "x", clip=False)
        chart.label(Mu, Pu, sym(", ".join(map(x.code.symbol, ("P_u", "M_u")))), "s", color, bold=True)
        chart.handle(Mu, Pu, pgettext("a column's P and M", "load"), across=("Mu", 1.0), up=("Pu", 1.0))
    if model.factor * state.P <= column.cap:
        chart.points(sign * model.factor * state.M, model.factor * state.P, ACCENT, 8, "circle-open", clip=False)
    chart.label(chart.x.high, chart.y.high, model.reading, "sw", ACCENT, bold=True)
    upper: Side = "ne" if sign > 0 else "nw"
    lower: Side = "se" if sign > 0 else "sw"
    chart.here(sign * state.M, state.P, model.mode, upper if state.P >= curve.balanced.P else lower)
    return chart


def draw(x: Inputs, model: Model) -> list[Panel]:
    return [diagrams(x, model), curves(x, model)]
