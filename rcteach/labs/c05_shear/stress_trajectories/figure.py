"""The trajectories, the stresses over the depth, the element at the point, and Mohr's circle."""

from __future__ import annotations

import numpy as np

from rcteach.core.formula import cos, sin
from rcteach.core.text import _, sym
from rcteach.core.units import ANGLE, FORCE, LINE_LOAD, SPAN, STRESS, Q
from rcteach.drawing import Axis, Chart, Panel, Sketch
from rcteach.drawing.style import ACCENT, COMPRESSION, FAINT, INK, MUTED, TENSION, tint
from rcteach.labs.c05_shear.stress_trajectories.calculation import Inputs, Model
from rcteach.mechanics import principal


def elevation(x: Inputs, model: Model) -> Panel:
    L, h = x.L, x.h
    room = max(0.055 * L, 0.1 * h)
    sketch = Sketch(
        "beam",
        _("Lines of principal tension (solid) and compression (dotted)"),
        (-0.05 * L, 1.05 * L),
        (-0.95 * room, h + 1.45 * room),
        span=12,
        height=19,
    )
    with sketch.marked(given=True):
        sketch.box(0, 0, L, h, tint(FAINT, 0.1))
    for line in principal.trajectories(round(L / h, 6), x.uniform()):
        along, up = np.vstack([line[:-1:2], line[-1]]).T * h
        for side in (along, L - along):
            sketch.line(side, h - up, COMPRESSION, 1.3, "dot")
            sketch.line(side, up, TENSION, 1.3)
    px, py = x.x_over_L * L, x.y_over_h * h
    sketch.line([px, px], [0, h], ACCENT, 1)
    if model.f1 > 0:
        reach = np.array([-0.2, 0.2]) * h
        ends = py + reach * sin(model.slope + 90)
        reach = reach * np.where(
            ends < 0, py / (py - ends + 1e-9), np.where(ends > h, (h - py) / (ends - py + 1e-9), 1)
        )
        sketch.line(px + reach * cos(model.slope + 90), py + reach * sin(model.slope + 90), INK, 3.5)
    with sketch.marked(given=True):
        sketch.points(px, py, ACCENT, 14, clip=False)
    sketch.handle(px, py, _("the point examined"), across=("x_over_L", 1 / L), up=("y_over_h", 1 / h))
    if x.uniform():
        sketch.spread_load(0, L, h, sym("w = {w}", w=Q(x.w, LINE_LOAD)))
    else:
        sketch.arrow((L / 2, h + room), (L / 2, h), INK, sym("P = {P}", P=Q(x.P, FORCE)), "e", at=0.3)
    sketch.support(0, 0)
    sketch.support(L, 0, roller=True)
    with sketch.marked(given=True):
        sketch.label(L / 2, 0, sym("L = {L}", L=Q(L, SPAN)), "s", MUTED)
    return sketch


def profile(x: Inputs, model: Model) -> Panel:
    chart = Chart(
        "profile",
        _("Over the depth"),
        Axis(_("stress"), -1.1 * model.most, 1.1 * model.most, STRESS),
        Axis(sym("y/h"), 0, 1),
        span=3,
        height=16,
    )
    Ig, y = principal.inertia(x.b, x.h), np.linspace(0, x.h, 25)
    edge = principal.bending_stress(model.M, x.h, 0, Ig)
    v = principal.shear_stress(model.V, principal.first_moment(x.b, x.h, y), x.b, Ig)
    chart.area([0, 0, edge], [0.5, 0, 0], tint(TENSION, 0.16), TENSION)
    chart.area([0, 0, -edge], [0.5, 1, 1], tint(COMPRESSION, 0.2), COMPRESSION)
    chart.line(v, y / x.h, INK)
    chart.horizontal(x.y_over_h, color=ACCENT)
    chart.points([model.f, model.v], x.y_over_h, ACCENT, 9, clip=False)
    chart.label(-0.85 * edge, 0.92, sym("f"), "sw", COMPRESSION, bold=True)
    chart.label(v[15], 15 / 24, sym("v"), "e" if model.V >= 0 else "w", bold=True)
    return chart


def element(model: Model) -> Panel:
    sketch = Sketch("element", _("The point, cut square and turned"), (-2.5, 7.1), (-2.9, 2.9), span=4, height=16)

    def square(centre: float, turn: float, stresses: tuple[float, float]) -> None:
        corners = turn + np.array([45, 135, 225, 315])
        with sketch.marked(given=not centre):
            sketch.area(centre + 1.2 * cos(corners), 1.2 * sin(corners), tint(ACCENT, 0.1), ACCENT)
        for quarter in range(4):
            if stress := stresses[quarter % 2]:
                angle, far = turn + 90 * quarter, 1.35 + 0.9 * (abs(stress) / model.most) ** 0.5
                inner, outer = ((centre + r * cos(angle), r * sin(angle)) for r in (1.05, far))
                sketch.arrow(*((inner, outer, TENSION) if stress > 0 else (outer, inner, COMPRESSION)), width=2)

    square(0, 0, (model.f, 0))
    square(4.7, model.slope, (model.f1, model.f2))
    if model.v:
        reach = np.sign(model.v) * (0.3 + 0.5 * (abs(model.v) / model.most) ** 0.5)
        with sketch.marked(given=False):
            for side in (-1, 1):
                sketch.arrow((1.02 * side, reach * side), (1.02 * side, -reach * side), INK, width=1.2)
                sketch.arrow((reach * side, 1.02 * side), (-reach * side, 1.02 * side), INK, width=1.2)
    if model.f1 > 0:
        along, wobble = np.linspace(-0.85, 0.85, 7), 0.07 * np.array([0, 1, -1, 1, -1, 1, 0])
        c, s = cos(model.slope), sin(model.slope)
        sketch.line(4.7 + wobble * c - along * s, wobble * s + along * c, INK, 2)
    sketch.label(0, 2.9, sym("f = {f}", f=Q(model.f, STRESS, 3)), "s", TENSION if model.f > 0 else COMPRESSION)
    sketch.label(0, -2.9, sym("v = {v}", v=Q(model.v, STRESS, 3)), "n")
    sketch.label(4.7, 2.9, sym("α = {alpha}", alpha=Q(model.alpha, ANGLE, 3)), "s", ACCENT)
    if model.f1 > 0:
        sketch.label(4.7, -2.9, _("a crack's direction"), "n", MUTED)
    return sketch


def mohr(model: Model) -> Panel:
    most, centre, radius = model.most, model.f / 2, (model.f1 - model.f2) / 2
    tall = max(0.6 * most, 1.1 * radius)
    sketch = Sketch("mohr", _("Mohr's circle"), (-1.15 * most, 1.15 * most), (-tall, tall), span=5, height=16)
    turn = np.linspace(0, 360, 73)
    x, y = centre + radius * cos(turn), radius * sin(turn)
    for part, color in ((np.maximum(x, 0), TENSION), (np.minimum(x, 0), COMPRESSION)):
        sketch.area(part, np.where(part == x, y, np.clip(y, -abs(model.v), abs(model.v))), tint(color, 0.15))
    with sketch.marked(given=True):
        sketch.arrow((-1.12 * most, 0), (1.12 * most, 0), FAINT, width=1)
        sketch.arrow((0, -tall), (0, tall), FAINT, width=1)
    sketch.line(x, y, INK, 1.8)
    sketch.line([model.f, 0], [model.v, -model.v], ACCENT, 1.8)
    sketch.points(0, -model.v, ACCENT, 8, "circle-open")
    sketch.points(model.f1, 0, TENSION, 10, "diamond")
    sketch.points(model.f2, 0, COMPRESSION, 10, "diamond")
    sketch.points(model.f, model.v, ACCENT, 11)
    sketch.label(
        model.f1,
        0,
        sym("f_1 = {f}", f=Q(model.f1, STRESS, 3)),
        "se" if model.f1 < 0.6 * most else "sw",
        TENSION,
        bold=True,
    )
    sketch.label(
        model.f2,
        0,
        sym("f_2 = {f}", f=Q(model.f2, STRESS, 3)),
        "sw" if model.f2 > -0.6 * most else "se",
        COMPRESSION,
        bold=True,
    )
    if model.v:
        sketch.label(model.f, model.v, sym("(f, v)"), "n" if model.v > 0 else "s", ACCENT)
        sketch.arc((centre, 0), 0.4 * radius, 0, -2 * model.slope, sym("2α") if radius > 0.25 * most else None, ACCENT)
    with sketch.marked(given=True):
        sketch.label(1.15 * most, -tall, _("tension"), "nw", TENSION)
        sketch.label(-1.15 * most, -tall, _("compression"), "ne", COMPRESSION)
        sketch.label(0, tall, _("shear"), "sw", MUTED)
    return sketch
