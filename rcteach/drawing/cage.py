"""A column's cross-section with its bars and its ties or spiral. Depth runs down from 0."""

from __future__ import annotations

from typing import Any

import numpy as np

from rcteach.core.text import sym
from rcteach.core.units import LENGTH, Q
from rcteach.drawing.section import Bar, draw_stirrup
from rcteach.drawing.sketch import Sketch
from rcteach.drawing.style import CONCRETE, INK, MUTED
from rcteach.mechanics.cage import Cage
from rcteach.mechanics.shapes import Circle, Shape


def section_sketch(id: str, title: Any, shape: Shape, room: float | None = None, **look: Any) -> Sketch:
    """The bare concrete with its dimensions. `room` is the side of a square that the frame holds, if it is fixed."""
    b, h = shape.width(shape.h / 2), shape.h
    across, down = room or b, room or h
    margin = 0.22 * max(across, down)
    sketch = Sketch(id, title, (-across / 2 - margin, across / 2 + margin), (-down - margin, margin), **look)
    x, y = shape.outline()
    sketch.area(x, -y, CONCRETE, INK)
    depth = sym("⌀ {h}", h=Q(h, LENGTH)) if isinstance(shape, Circle) else Q(h, LENGTH)
    sketch.dimension((-b / 2, -h), (-b / 2, 0), 0.3 * margin, depth)
    if not isinstance(shape, Circle):
        sketch.dimension((-b / 2, 0), (b / 2, 0), 0.3 * margin, Q(b, LENGTH))
    return sketch


def drawn_bars(cage: Cage) -> list[Bar]:
    return [Bar(bar.x, bar.y, cage.db) for bar in cage.bars]


def draw_ring(sketch: Sketch, D: float, radius: float, fill: str | None = None, **look: Any) -> None:
    """A circle about the centre of a round section: a spiral, or with `fill` an area."""
    x, y = Circle(2 * radius).outline()
    if fill:
        sketch.area(x, radius - y - D / 2, fill, **look)
    else:
        sketch.line(x, radius - y - D / 2, MUTED, 2)


def draw_cage(sketch: Sketch, cage: Cage, d_tie: float, held: str = "corners") -> None:
    """The bars, the hoop round them, and a hooked cross-tie beside each pair of held bars between the corners."""
    h, reach = cage.shape.h, (cage.db + d_tie) / 2
    if cage.circular:
        draw_ring(sketch, h, h / 2 - cage.inset + reach)
    else:
        draw_stirrup(sketch, cage.b + 2 * cage.spread, h, cage.inset - reach - d_tie / 2, d_tie)
        (xs, ys), turn = cage.legs(held), np.linspace(1.25 * np.pi, 0, 7)
        aside, beyond = reach * np.cos(turn), reach * np.sin(turn)
        aside = np.concatenate([aside, aside[::-1]])
        for x in xs[1:-1]:
            sketch.line(x + aside, np.concatenate([beyond - ys[0], -beyond[::-1] - ys[-1]]), MUTED, 2)
        for y in ys[1:-1]:
            sketch.line(np.concatenate([xs[0] - beyond, xs[-1] + beyond[::-1]]), aside - y, MUTED, 2)
    for bar in cage.bars:
        sketch.disc(bar.x, -bar.y, cage.db / 2)
