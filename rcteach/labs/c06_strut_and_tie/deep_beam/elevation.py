"""The deep beam to scale, and its support close up. Both show the same shapes, from the left bearing's centre."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from rcteach.core.record import QUIET
from rcteach.core.text import _, sym
from rcteach.core.units import ANGLE, FORCE, LENGTH, LINE_LOAD, Q
from rcteach.design.trusses.arch import KINDS, Trial
from rcteach.design.trusses.deep_check import DeepBeamCheck
from rcteach.drawing import Panel, Sketch, still
from rcteach.drawing.sketch import Point
from rcteach.drawing.stresses import Stresses, draw_stresses
from rcteach.drawing.struts import along, clipped, fill, rectangle, ring, shade
from rcteach.drawing.style import BAD, COMPRESSION, CONCRETE, FAINT, INK, MUTED, PAPER, TENSION, tint
from rcteach.labs.c06_strut_and_tie.deep_beam.case import Inputs
from rcteach.mechanics.nodes import node_outline

LONGEST = 5.6  # in depths d: the span that the frame holds, so that the scale stays as the beam grows
SLICES = 6  # of a strut, which is less fully used where it is wider
CLEAR = tint(PAPER, 0)
HOW = {"tie": _("yields"), "anchorage": _("pulls out")}


class Shape(NamedTuple):
    """`parts` are those of the arch that it shows."""

    outline: list[Point]
    fill: str
    edge: str | None
    parts: tuple[str, ...] = ()


def strut(found: Trial, foot: tuple[Point, Point], head: tuple[Point, Point], reach: float) -> list[Shape]:
    """Slices from the support's node to the load's, and the outline of them all. Each end is `reach` of it."""

    def cut(share: float) -> list[Point]:
        return [(p[0] + share * (q[0] - p[0]), p[1] + share * (q[1] - p[1])) for p, q in zip(foot, head, strict=True)]

    allowed = np.linspace(found.allowed["strut"], found.allowed.get("strut_top", found.allowed["top_face"]), SLICES)
    slices = [
        Shape(cut(i / SLICES) + cut((i + 1) / SLICES)[::-1], shade(COMPRESSION, found.V / allowed[i]), None)
        for i in range(SLICES)
    ]
    return [
        *slices,
        Shape(cut(0) + cut(1)[::-1], CLEAR, COMPRESSION),
        Shape(cut(0) + cut(reach)[::-1], CLEAR, None, ("strut",)),
        Shape(cut(1 - reach) + cut(1)[::-1], CLEAR, None, ("strut_top",)),
    ]


def shapes(x: Inputs, model: DeepBeamCheck) -> list[Shape]:
    """The left half, in the order of drawing. A shape that crosses midspan begins and ends there."""
    found, a, middle = model.trial, model.span.a, model.span.L / 2
    half, reach, plate = x.w1 / 2, model.arch.loaded_length(a) / 2, 0.04 * x.d
    tie, chord, start = x.h - x.d, x.h - x.d + found.z, -half - x.end + x.cover
    low, high, under, over = tie - x.w3 / 2, tie + x.w3 / 2, chord - found.wc / 2, chord + found.wc / 2
    foot, head = ((-half, high), (half, low)), ((a - reach, over), (a + reach, under))
    pressed = found.T / (x.b * found.wc * model.arch.strengths.node(QUIET, "ccc"))

    def node(outline: list[Point], *parts: str) -> Shape:
        return Shape(outline, shade(COMPRESSION, found.used(*parts)), INK, parts)

    def bearing(outline: list[Point], part: str) -> Shape:
        return Shape(outline, tint(INK, 0.1 + 0.8 * found.used(part) ** 1.5), INK, (part,))

    drawn = [
        Shape([(middle, high), *foot, (middle, low)], shade(TENSION, 0.65 * found.used("tie")), None, ("tie",)),
        Shape(rectangle(start, low, min(start + found.la, middle), high), CLEAR, None, ("anchorage",)),
        *strut(found, foot, head, 1 / 3 if x.loading == "point" else 1 / SLICES),
        node([(-half, 0), *foot, (half, 0)], "strut_face", "tie_face"),
        node([(a - reach, x.h), *head, (a + reach, x.h)], "top_face", "chord"),
        bearing(rectangle(-half, -plate, half, 0), "support"),
    ]
    if x.loading == "point":
        between = [(middle, over), (a + reach, over), (a + reach, under), (middle, under)]
        drawn.append(Shape(between, shade(COMPRESSION, pressed), COMPRESSION))
        drawn.append(bearing(rectangle(a - reach, x.h, a + reach, x.h + plate), "plate"))
    if x.anchorage == "plate":
        drawn.append(Shape(rectangle(start - 0.6 * x.cover, low + x.w3 / 20, start, high - x.w3 / 20), INK, INK))
    return drawn


def paint(sketch: Sketch, shape: Shape, outline: list[Point], weakest: str) -> None:
    if shape.fill != CLEAR or shape.edge:
        fill(sketch, outline, shape.fill, shape.edge, width=1)
    if weakest in shape.parts:
        ring(sketch, outline)


def bars(x: Inputs, model: DeepBeamCheck, right: float) -> list[tuple[np.ndarray, np.ndarray]]:
    """Each layer of the tie from its left end to `right`, with the layers spread over the tie's height."""
    db, count = model.layout.bars[0].db, min(len(model.layout.rows), 6)
    spread = max(x.w3 / 2 - x.cover - db, x.w3 / 5) if count > 1 else 0.0
    hook = x.code.bond.hook(QUIET, db=db, angle=90)
    turn, radius, lines = np.radians(np.linspace(180, 270, 7)), (hook.bend + db) / 2, []
    for layer, y in enumerate(x.h - x.d + np.linspace(-spread, spread, count)):
        start = -x.w1 / 2 - x.end + x.cover
        if x.anchorage != "hook":
            lines.append((np.array([start, right]), np.array([y, y])))
            continue
        start += db / 2 + layer * db * 0.9  # drawn one inside the other, so that each can be seen
        xs, ys = start + radius * (1 + np.cos(turn)), y + radius * (1 + np.sin(turn))
        top = y + radius + hook.tail
        lines.append((np.array([start, *xs, right]), np.minimum([top, *ys, y], x.h - x.cover)))
    return lines


def web_steel(sketch: Sketch, x: Inputs, reach: float) -> None:
    inner = reach - x.cover
    if x.web == "none" or inner / x.s > 60 or x.h / x.sh > 60:
        return
    for at in np.arange(-(inner // x.s), inner // x.s + 1) * x.s:
        sketch.line([at, at], [x.cover, x.h - x.cover], tint(FAINT, 0.55), 0.8)
    for at in np.arange(x.h - x.cover, x.h - x.d + x.w3 / 2, -x.sh):
        sketch.line([-inner, inner], [at, at], tint(FAINT, 0.55), 0.8)


def notes(sketch: Sketch, x: Inputs, model: DeepBeamCheck) -> None:
    found, a, L, plate = model.trial, model.span.a, model.span.L, 0.04 * x.d
    left, tie, arrow = -L / 2, x.h - x.d, 0.24 * x.h
    chord, V = tie + found.z, Q(found.V, FORCE, 3)
    for side in (-1, 1):
        sketch.arrow((side * left, -plate - arrow), (side * left, -plate), INK)
        if x.loading == "point":
            sketch.arrow((side * (left + a), x.h + plate + arrow), (side * (left + a), x.h + plate), INK)
    axis = [left, left + a, -left - a, -left]
    sketch.line(axis, [tie, chord, chord, tie], INK, 1, "dashdot", top=True)
    sketch.label(left, -plate - 0.6 * arrow, sym(x.code.symbol("V_n") + " = {V}", V=V), "w", INK, bold=True)
    if x.loading == "point":
        sketch.label(-left - a, x.h + plate + 0.6 * arrow, V, "e", INK, bold=True)
        sketch.dimension((left, x.h), (left + a, x.h), 0.16 * x.h, None)
        sketch.label(left, 1.16 * x.h, sym("a = {a}", a=Q(a, LENGTH, 3)), "w", MUTED)
    else:
        sketch.spread_load(left, -left, x.h)
        load = sym("{w}, L = {L}", w=Q(2 * found.V / L, LINE_LOAD, 3), L=Q(L, LENGTH, 3))
        sketch.label(0, x.h + 1.5 * sketch.em, load, "n", INK, bold=True)
    sketch.label(0, 0, sym("T = {T}", T=Q(found.T, FORCE, 3)), "s", TENSION, bold=True, spare=True)
    edge = -left + x.w1 / 2 + x.end
    sketch.dimension((edge, chord), (edge, tie), 0.12 * x.h, sym("z = {z}", z=Q(found.z, LENGTH, 3)))
    sketch.dimension((-edge, tie), (-edge, x.h), 0.12 * x.h, sym("d = {d}", d=Q(x.d, LENGTH, 3)))


def elevation(x: Inputs, model: DeepBeamCheck, elastic: Stresses) -> Panel:
    L, weakest = model.span.L, model.trial.weakest
    beyond = x.w1 / 2 + x.end
    frame = still(LONGEST * x.d * 1.001, L) / 2 + beyond + 0.3 * x.h
    sketch = Sketch(
        "beam",
        _("At failure: the deeper its shade, the more fully a part is used"),
        (-frame, frame),
        (-0.36 * x.h, 1.42 * x.h),
        span=9,
        height=18.5,
    )
    sketch.box(-L / 2 - beyond, 0, L / 2 + beyond, x.h, CONCRETE, INK)
    web_steel(sketch, x, L / 2 + beyond)
    draw_stresses(sketch, elastic)
    for shape in shapes(x, model):
        left, right = ([(side * (px - L / 2), py) for px, py in shape.outline] for side in (1, -1))
        for outline in [left + right[::-1]] if left[0][0] == left[-1][0] == 0 else [left, right]:
            paint(sketch, shape, outline, weakest)
    for xs, ys in bars(x, model, L / 2):
        sketch.line(np.append(xs - L / 2, L / 2 - xs[::-1]), np.append(ys, ys[::-1]), TENSION, 1.8)
    notes(sketch, x, model)
    slider = ("a_over_d", 1 / x.d) if x.loading == "point" else ("L_over_d", 2 / x.d)
    sketch.handle(L / 2, -0.28 * x.h, _("Drag the support"), across=slider)
    return sketch


def close_up(x: Inputs, model: DeepBeamCheck) -> Panel:
    found, half, tie, kind = model.trial, x.w1 / 2, x.h - x.d, KINDS[model.trial.weakest]
    size, start, theta = max(x.w1, x.w3, 0.2 * x.d), -half - x.end, found.theta
    right, top = half + 2.3 * size, min(tie + 1.9 * size, x.h)
    sketch = Sketch(
        "support",
        _("The support, close up"),
        (start - 0.7 * size, right + 0.3 * size),
        (-1.0 * size, top + 0.1 * size),
        span=4,
        height=16,
    )
    window = (start, -size, min(right, model.span.L / 2), top)
    sketch.box(start, 0, window[2], top, CONCRETE, None)
    sketch.line([start, start, window[2]], [top, 0, 0], INK, 1.5)
    for shape in shapes(x, model):
        paint(sketch, shape, clipped(shape.outline, window), found.weakest)
    for xs, ys in bars(x, model, window[2]):
        sketch.line(np.minimum(xs, window[2]), np.minimum(ys, top), TENSION, 2.5)
    if found.weakest in ("tie", "anchorage", "support", "strut", "strut_face", "tie_face"):
        sketch.label(window[2], 0, HOW.get(kind, _("crushes")), "sw", BAD, bold=True)
    lower, upper = ((px, py + tie - x.w3 / 2) for px, py in node_outline(x.w1, x.w3, theta)[2:4])
    lower, upper = along(lower, theta, 0.12 * size), along(upper, theta, 0.12 * size)
    middle = (lower[0] + upper[0]) / 2, (lower[1] + upper[1]) / 2
    for end in (lower, upper):
        sketch.arrow(middle, end, INK, width=1)
    sketch.label(*upper, sym("w_2 = {w}", w=Q(found.w2, LENGTH, 3)), "nw", COMPRESSION, bold=True)
    tip = along((0.0, tie), theta, 1.85 * size)
    sketch.line([tip[0], 0, 1.85 * size], [tip[1], tie, tie], INK, 1, "dashdot", top=True)
    sketch.arc((0.0, tie), 1.7 * size, 0, theta, None, INK)
    sketch.label(*along((0.0, tie), max(theta / 2, 24), 1.7 * size), sym("θ = {theta}", theta=Q(theta, ANGLE, 3)), "e")
    sketch.dimension((half, 0), (-half, 0), 0.33 * size, None)
    sketch.label(-half - 0.1 * size, -0.3 * size, sym("w_1"), "w", MUTED)
    sketch.dimension((start, tie - x.w3 / 2), (start, tie + x.w3 / 2), 0.25 * size, sym("w_3"))
    if model.arch.ld is not None:
        first, length = start + x.cover, sym("l_a = {la}", la=Q(found.la, LENGTH, 3))
        color = BAD if kind == "anchorage" else MUTED
        sketch.dimension((min(first + found.la, right), 0), (first, 0), 0.62 * size, length, color)
    return sketch
