"""Half the span with its stirrups, the section, the strength over the demand, and the truss at the critical section."""

from __future__ import annotations

import math

import numpy as np

from rcteach.codes.bars import DIAMETERS
from rcteach.core.formula import cos, cot, sin
from rcteach.core.text import _, sym
from rcteach.core.units import ANGLE, FORCE, LENGTH, SPAN, Q
from rcteach.design.shear.layout import places
from rcteach.drawing import Axis, Chart, Panel, Sketch, still
from rcteach.drawing.beam import jitter
from rcteach.drawing.section import draw_section, draw_stirrup, equivalent_bars
from rcteach.drawing.style import BAD, COMPRESSION, CONCRETE, FAINT, GOOD, INK, MUTED, TENSION, tint
from rcteach.labs.c05_shear.stirrups.calculation import Model
from rcteach.labs.c05_shear.stirrups.case import Inputs
from rcteach.mechanics.shapes import Rectangle
from rcteach.mechanics.shear import crossing

MOST_DRAWN = 150


def elevation(x: Inputs, model: Model) -> Panel:
    half, h, d = model.run.demand.length, x.h, x.d
    unit = max(half, 4.5 * h)
    column, low = 0.09 * unit, h - d
    sketch = Sketch(
        "span",
        _("Half the span, under a uniform load"),
        (-1.3 * column, half + 0.05 * unit),
        (-0.13 * unit, h + 0.075 * unit),
        span=9,
        height=16,
    )
    foot, top = -0.1 * unit, h - min(low, h / 4)
    sketch.area([half, -column, -column, 0, 0, half], [h, h, foot, foot, 0, 0], CONCRETE)
    sketch.line([half, -column, -column], [h, h, foot], INK, 1.5)
    sketch.line([0, 0, half], [foot, 0, 0], INK, 1.5)
    for level in (low, top):
        sketch.line([-0.8 * column, half], [level, level], MUTED, 2.5 if level == low else 1.2)
    stirrups, lean = places(model.run.zones, half), (top - low) * cot(x.beta) / 2
    for at in stirrups[:: 1 + len(stirrups) // MOST_DRAWN]:
        ends = np.clip([at + lean, at - lean], -0.8 * column, half)
        heights = (top + low) / 2 + (at - ends) / cot(x.beta) if x.beta < 90 else [low, top]
        sketch.line(ends, heights, TENSION, 2)
    sketch.line([half, half], [-0.06 * unit, h + 0.04 * unit], INK, 1, "dashdot", top=True)
    sketch.line([d, d], [0, h], INK, 1, "dot", top=True)
    sketch.dimension((0, h), (d, h), 0.018 * unit, sym("d"))
    sketch.label(half, h + 0.02 * unit, sym("L/2 = {half}", half=Q(half, SPAN, 3)), "nw", MUTED)
    for zone in model.run.zones:
        text = sym("{count} @ {s}", count=zone.spaces, s=Q(zone.s, LENGTH, 3))
        sketch.dimension((zone.start, 0), (min(zone.end, half), 0), -0.03 * unit, text, INK)
    last = stirrups[-1] if stirrups else 0.0
    if half - last > 0.25 * unit:
        sketch.label((last + half) / 2, h / 2, _("no stirrups"), "c", MUTED)
    return sketch


def section(x: Inputs, *, cover: float, stirrups: bool) -> Panel:
    b, h, db, cover = x.b, x.h, DIAMETERS[x.bar], min(cover, x.h / 4)
    unit = max(b, h)
    sketch = Sketch(
        "section",
        _("Section"),
        (-b / 2 - 0.4 * unit, b / 2 + 0.4 * unit),
        (-h - 0.25 * unit, 0.25 * unit),
        span=3,
        height=15,
    )
    edge, count = b / 2 - cover - db / 2, max(x.legs, 3 if x.legs != 2 or b > 250 else 2)
    bars = equivalent_bars(x.rho * b * x.d, x.d, b, cover + db + 10, count)
    draw_section(sketch, Rectangle(b, h), bars + equivalent_bars(226, cover + db + 6, b, cover + db + 6, 2))
    if stirrups:
        if x.legs > 1:
            draw_stirrup(sketch, b, h, cover, db)
        for at in np.linspace(-edge, edge, x.legs) if x.legs > 1 else [0.0]:
            sketch.line([at, at], [-cover - 1.5 * db, cover + 1.5 * db - h], TENSION, 3)
        sketch.label(0, -h, _("{legs}-leg {bar}", legs=x.legs, bar=x.bar), "s", TENSION, bold=True)
    sketch.dimension((-b / 2, 0), (b / 2, 0), 0.06 * unit, Q(b, LENGTH))
    sketch.dimension((-b / 2, -x.d), (-b / 2, 0), 0.08 * unit, sym("d = {d}", d=Q(x.d, LENGTH)))
    return sketch


def envelope(x: Inputs, model: Model) -> Panel:
    reinforced, plain, demand, zones = model.basis.reinforced, model.basis.plain, model.run.demand, model.run.zones
    half, Vu, most = demand.length, model.run.Vu, reinforced.greatest
    chart = Chart(
        "envelope",
        _("Strength over demand"),
        Axis(_("from the face"), 0, half, SPAN),
        Axis(_("shear"), 0, still(1.2 * most, Vu), FORCE),
        span=6,
        height=20,
    )
    edges = [0.0, *(min(zone.end, half) for zone in zones), half]
    levels = [*model.strengths, plain.resistance]
    if zones and half - edges[-2] <= zones[-1].s / 2:
        levels[-1] = levels[-2]
    xs, ys = np.repeat(edges, 2)[1:-1], np.repeat(levels, 2)
    chart.area([0, *xs, half], [0, *ys, 0], tint(GOOD, 0.1))
    if Vu > levels[0] * (1 + 1e-9):
        short = demand.falls_to(levels[0])
        chart.area([0, 0, x.d, short], [levels[0], Vu, Vu, levels[0]], tint(BAD, 0.25), BAD, hatch="x")
    chart.horizontal(most, _("the struts crush") if x.slope() else _("enlarge the section"), BAD)
    chart.horizontal(reinforced.concrete, sym(x.code.symbol("φV_c")), side="ne")
    if plain.free:
        chart.horizontal(plain.free, _("no stirrups"), side="se")
    chart.line(xs, ys, GOOD, 2.5)
    chart.line([0, x.d], [model.face, Vu], FAINT, 1.5, "dash")
    chart.line([0, x.d, half], [Vu, Vu, 0], INK, 2.5)
    chart.label(
        edges[max(len(zones), 1)], levels[max(len(zones) - 1, 0)], sym(x.code.symbol("φV_n")), "nw", GOOD, bold=True
    )
    chart.here(x.d, Vu, sym(x.code.symbol("V_u") + " = {Vu}", Vu=Q(Vu, FORCE)), "n" if Vu < 0.9 * most else "e")
    chart.handle(x.d, Vu, _("shear at d"), up=("Vu", 1.0))
    return chart


def truss(x: Inputs, model: Model) -> Panel:
    d, s, alpha = model.basis.reinforced.z, model.run.s, model.alpha
    run, lean = d * cot(alpha), d * cot(x.beta)
    left, right = -0.7 * d, max(2.3 * d, run + 1.1 * d)
    sketch = Sketch(
        "truss",
        _("The truss, and the stirrups that cross a crack"),
        (left - 0.42 * d, right + 0.1 * d),
        (-0.45 * d, 1.4 * d),
        span=6,
        height=20,
    )

    def member(foot: float, reach: float, color: str, width: float) -> None:
        """From the bottom chord to the top one, as far as it is in the picture."""
        ends = np.clip([foot, foot + reach], left, right)
        if abs(reach) < 1e-6 * d and left <= foot <= right:
            sketch.line(ends, [0, d], color, width)
        elif ends[0] != ends[1]:
            sketch.line(ends, (ends - foot) * d / reach, color, width)

    sketch.box(left, -0.1 * d, right, 1.08 * d, tint(CONCRETE, 0.45), None)
    sketch.area([left, -0.1 * run, 1.08 * run, left], [-0.1 * d, -0.1 * d, 1.08 * d, 1.08 * d], CONCRETE, FAINT, 1)
    if model.run.zones:
        pitch = s * math.ceil((right - left) / (s * MOST_DRAWN / 3))
        feet = (np.arange(math.floor((left - run) / pitch) - 1, (right + lean) / pitch + 1) + 0.5) * pitch
        for foot in feet:
            member(foot, run, tint(COMPRESSION, 0.22), 5)
        for foot in feet:
            crosses = 0 < foot < run + lean
            member(foot, -lean, TENSION if crosses else tint(TENSION, 0.4), 3.5 if crosses else 1.5)
        for foot in feet[(feet > 0) & (feet < run + lean)][: 12 if pitch > 0.12 * d else 0]:
            y = d * foot / (run + lean)
            cut = (y * run / d, y)
            sketch.arrow(cut, (cut[0] + 0.22 * d * cos(x.beta), y - 0.22 * d * sin(x.beta)), TENSION, width=3.5)
        n = crossing(d=d, s=s, alpha=alpha, beta=x.beta)
        sketch.dimension(
            (0, -0.1 * d), (run + lean, -0.1 * d), -0.1 * d, _("{n} stirrups cross", n=Q(n, digits=2)), TENSION
        )
        if s / 2 + s < right:
            sketch.dimension(
                (s / 2 - lean, 1.08 * d), (1.5 * s - lean, 1.08 * d), 0.08 * d, sym("s = {s}", s=Q(s, LENGTH, 3))
            )
    else:
        sketch.label(run + 0.2 * d, d / 2, _("no stirrups"), "e", MUTED)
    sketch.line([left, right], [d, d], COMPRESSION, 6)
    sketch.line([left, right], [0, 0], TENSION, 4)
    rise = np.linspace(-0.1, 0.96, 15)
    sketch.line(rise * run + 0.018 * d * jitter(3, 15), rise * d, INK, 2.5, top=True)
    sketch.arc((0, 0), 0.28 * d, 0, alpha, None, INK)
    angles = sym(model.sign + " = {a}, β = {b}", a=Q(alpha, ANGLE, 3), b=Q(x.beta, ANGLE))
    sketch.label(right, 1.08 * d, angles, "nw", MUTED)
    sketch.arrow((left - 0.15 * d, 0.15 * d), (left - 0.15 * d, 0.85 * d), INK, sym("V"), "w", at=0.5)
    return sketch


def draw(x: Inputs, model: Model) -> list[Panel]:
    across = section(x, cover=model.basis.section.cover, stirrups=bool(model.run.zones))
    return [elevation(x, model), across, envelope(x, model), truss(x, model)]
