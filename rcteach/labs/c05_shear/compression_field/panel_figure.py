"""The panel and its cracks, its response, its two Mohr's circles, and the softening of its concrete."""

from __future__ import annotations

from typing import Any

import numpy as np

from rcteach.core.formula import cos, sin
from rcteach.core.text import _, sym
from rcteach.core.units import ANGLE, KSC, STRESS, Q
from rcteach.drawing import Axis, Chart, Panel, Sketch, still
from rcteach.drawing.beam import jitter
from rcteach.drawing.style import ACCENT, BAD, COMPRESSION, CONCRETE, FAINT, INK, MUTED, TENSION, tint
from rcteach.labs.c05_shear.compression_field.case import Inputs
from rcteach.labs.c05_shear.compression_field.panel import Model
from rcteach.research import compression_field as field

MAGNIFIED = 8


def chord(theta: float, offset: float, count: int = 13) -> tuple[Any, Any]:
    """Points of a line at θ across the square from −1 to 1, which passes `offset` from its centre."""
    c, s = cos(theta), sin(theta)
    x, y = -offset * s, offset * c
    run = np.linspace(max((-1 - x) / c, (-1 - y) / s), min((1 - x) / c, (1 - y) / s), count)
    return x + run * c, y + run * s


def specimen(model: Model) -> Panel:
    panel, now = model.trace.panel, model.now
    title = _("The panel, with its distortion × {times}", times=MAGNIFIED)
    sketch = Sketch("panel", title, (-1.65, 1.65), (-1.7, 1.6), span=5, height=22)
    lean = min(MAGNIFIED * now.gamma / 2, 0.16)

    def sheared(x: Any, y: Any) -> tuple[Any, Any]:
        return np.subtract(x, lean * np.asarray(y)), np.subtract(y, lean * np.asarray(x))

    sketch.area(*sheared([-1, 1, 1, -1], [-1, -1, 1, 1]), CONCRETE, INK)
    for way, rho, fs, fy in (("x", panel.rho_x, now.fsx, panel.fy_x), ("y", panel.rho_y, now.fsy, panel.fy_y)):
        color = tint(TENSION, 0.9 if fs >= fy else 0.4)
        for place in np.linspace(-0.8, 0.8, 5):
            ends = ([-1, 1], [place, place]) if way == "x" else ([place, place], [-1, 1])
            sketch.line(*sheared(*ends), color, 0.6 + 16 * rho**0.5)
        if fs >= fy:
            text = _("{way} bars: yielded", way=way)
        else:
            text = _("{way} bars: {fs}", way=way, fs=Q(max(round(fs, 1), -fy), STRESS, 3))
        sketch.label(-1.6 if way == "x" else 1.6, -1.7, text, "ne" if way == "x" else "nw", TENSION, bold=fs >= fy)
    if model.cracked:
        sketch.line(*sheared(*chord(45, 0, 2)), MUTED, 1.5, "dash")
        for seed, offset in enumerate((-0.95, -0.6, -0.25, 0.25, 0.6, 0.95)):
            x, y = chord(now.theta, offset)
            y = np.clip(y + 0.025 * jitter(seed, len(y)), -1, 1)
            sketch.line(*sheared(x, y), INK, min(0.8 + 300 * now.eps_1, 4.5))
    for side in (-1, 1):
        near, far = 0.7 * side, 1.16 * side
        sketch.arrow(sheared(near, far), sheared(-near, far), INK)
        sketch.arrow(sheared(far, near), sheared(far, -near), INK)
        tail, tip = (sheared(side * r * cos(now.theta), side * r * sin(now.theta)) for r in (0.95, 0.1))
        sketch.arrow(tail, tip, COMPRESSION, width=3.5)
    sketch.label(0, 1.25, sym("v = {v}", v=Q(now.v, STRESS, 3)), "n", INK, bold=True)
    sketch.label(1.62, 1.3, sym("θ = {theta}", theta=Q(now.theta, ANGLE, 3)), "nw", COMPRESSION, bold=True)
    if model.cracked:
        sketch.label(*sheared(-1, -1.22), _("dashed: 45°"), "s", MUTED, spare=True)
    return sketch


def response(model: Model) -> Panel:
    trace, now, states = model.trace, model.now, model.trace.states
    gamma, v = states.gamma, states.v
    across, up = (
        Axis(_("shear strain γ"), 0, still(0.02, gamma.max())),
        Axis(sym("v"), 0, still(90 * KSC, v.max()), STRESS),
    )
    chart = Chart("response", _("From no load to failure"), across, up, span=7, height=22)
    chart.curve(gamma, v, FAINT, 2)
    done = states.eps_1 < now.eps_1
    chart.curve(np.append(gamma[done], now.gamma), np.append(v[done], now.v), ACCENT, 3)
    chart.points(trace.cracking.gamma, trace.cracking.v, INK, 7, clip=False)
    chart.label(trace.cracking.gamma, trace.cracking.v, _("it cracks"), "se", INK)
    for way, fs, fy in (("x", states.fsx, trace.panel.fy_x), ("y", states.fsy, trace.panel.fy_y)):
        if (yielded := fs >= fy).any():
            first = int(yielded.argmax())
            chart.points(gamma[first], v[first], TENSION, 8, "square")
            chart.label(gamma[first], v[first], _("{way} bars yield", way=way), "se", TENSION)
    chart.points(trace.peak.gamma, trace.strength, INK, 9, "diamond", clip=False)
    chart.label(trace.peak.gamma, trace.strength, sym("v_max = {v}", v=Q(trace.strength, STRESS, 3)), "ne", bold=True)
    if trace.end < field.LAST_STRAIN:
        chart.points(gamma[-1], v[-1], BAD, 10, "x")
        chart.label(gamma[-1], v[-1], _("it crushes"), "s", BAD)
    chart.here(now.gamma, now.v)
    return chart


def circle(
    id: str, title: Any, letter: str, frame: tuple[float, float], ends: tuple[float, float], theta: float
) -> Panel:
    """Mohr's circle between `ends`, the compression and the tension, in a frame that holds both at their greatest."""
    size = frame[0] + frame[1]
    left, right, tall = -frame[0] - 0.14 * size, frame[1] + 0.14 * size, 0.6 * size
    sketch = Sketch(id, title, (left, right), (-tall, tall), span=4, height=16)
    centre, radius, turn = (ends[1] - ends[0]) / 2, (ends[1] + ends[0]) / 2, np.linspace(0, 360, 61)
    with sketch.marked(given=True):
        sketch.line([left, right], [0, 0], FAINT, 1)
        sketch.line([0, 0], [-tall, tall], FAINT, 1)
    sketch.area(centre + radius * cos(turn), radius * sin(turn), tint(ACCENT, 0.07), INK)
    run, rise = radius * cos(2 * theta), radius * sin(2 * theta)
    sketch.line([centre - run, centre + run], [rise, -rise], ACCENT, 1.8)
    sketch.points([centre - run, centre + run], [rise, -rise], ACCENT, 8)
    sketch.points(-ends[0], 0, COMPRESSION, 9, "diamond")
    sketch.points(ends[1], 0, TENSION, 9, "diamond")
    sketch.label(-ends[0], 0, sym(f"{letter}_2"), "sw", COMPRESSION, bold=True)
    sketch.label(ends[1], 0, sym(f"{letter}_1"), "se", TENSION, bold=True)
    sketch.label(centre - run, rise, sym("x"), "n", ACCENT)
    sketch.label(centre + run, -rise, sym("y"), "s", ACCENT)
    if radius > 0.2 * size:
        sketch.arc((centre, 0), 0.3 * radius, 180 - 2 * theta, 180, sym("2θ"), ACCENT)
    sketch.label(0, tall, sym("v" if letter == "f" else "γ/2"), "sw" if letter == "ε" else "se", MUTED, spare=True)
    return sketch


def softening(model: Model) -> Panel:
    panel, now = model.trace.panel, model.now
    across, up = Axis(sym("ε_2/ε_c"), 0, 1.5), Axis(sym("f_2/f′_c"), 0, 1.15)
    chart = Chart("softening", _("Stretched concrete is weaker"), across, up, span=4, height=16)
    share = np.linspace(0, 1.5, 31)
    shape = field.compression(fp=1.0, eps_2=share, eps_c=1.0)
    chart.curve(share, shape, MUTED, 1.5, "dot", label=_("a cylinder"), at=0.67)
    chart.curve(share, shape * now.fp / panel.fc, COMPRESSION, 3, label=_("the panel now"), at=0.67, side="s")
    chart.here(now.eps_2 / panel.eps_c, now.f2 / panel.fc)
    return chart


def draw(x: Inputs, model: Model) -> list[Panel]:
    states, now = model.trace.states, model.now
    reach = max(model.trace.peak.eps_1, now.eps_1, 0.003)
    strains = (np.interp(reach, states.eps_1, np.maximum.accumulate(states.eps_2)), reach)
    stresses = (states.f2.max(), states.f1.max())
    return [
        specimen(model),
        response(model),
        circle("strains", _("Mohr's circle of strain"), "ε", strains, (now.eps_2, now.eps_1), now.theta),
        circle("stresses", _("Mohr's circle of the concrete's stress"), "f", stresses, (now.f2, now.f1), now.theta),
        softening(model),
    ]
