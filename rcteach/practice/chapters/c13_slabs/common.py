"""What the chapter's questions share: their topics, their data and their drawings."""

from __future__ import annotations

from typing import Any

import numpy as np

from rcteach.core.text import _, sym
from rcteach.core.units import FLOOR_LOAD, KSC, LENGTH, SPAN, Q
from rcteach.drawing import Sketch
from rcteach.drawing.style import CONCRETE, INK, MUTED
from rcteach.practice import Draw, Worked

ANY_CODE = ("safety", "loads", "detailing", "flexure", "shear", "slabs", "punching", "bond")
WITH_PHI = (*ANY_CODE, "direct_design")
MATERIALS = ("fc", "fy", "cover")


def floor(r: Draw) -> dict[str, Any]:
    grade = round(r.code.safety.usual_fy / KSC, -3)
    return {"fc": r.fc(240, 320), "fy": r.fy(grade, grade), "cover": r.fixed(LENGTH, 2, 20, 1)}


def area_load(r: Draw, name: str, low: float, high: float) -> float:
    return r.number(name, FLOOR_LOAD, low, high, 50)


def strip_width(x: Worked) -> tuple[Any, Any]:
    strip = x.model.main if x.lab.id == "one-way-slab" else x.model.strips["short_sag"]
    return _("width of the strip"), sym("b = {b}", b=Q(strip.beam.b, LENGTH))


def elevation(x: Worked) -> Sketch:
    """A flight of stairs, a simple span or a cantilever, with no bars."""
    L, h = x.L, x.h
    steps = round(L / x.tread) if x.support == "stair" else 0
    rise = L * x.riser / x.tread if steps else 0.0
    sketch = Sketch("slab", "", (-0.25 * L, 1.15 * L), (-h - 0.3 * L, rise + 0.15 * L), span=12, height=15)
    if steps:
        h *= float(np.hypot(1, rise / L))
        xs, ys = np.repeat(np.linspace(0, L, steps + 1), 2), np.repeat(np.linspace(0, rise, steps + 1), 2)
        sketch.area([*xs[:-1], L, 0], [*ys[1:], rise - h, -h], CONCRETE, INK)
    else:
        sketch.box(0, -h, L, 0)
    if x.support == "cantilever":
        sketch.ground((0, 0.08 * L), (0, -h - 0.08 * L))
        sketch.box(0.95 * L, 0, L, 0.13 * L)
    else:
        sketch.support(0, -h)
        sketch.support(L, rise - h, roller=True)
    sketch.dimension((0, -h), (L, -h), -0.16 * L, sym("L = {L}", L=Q(L, SPAN)))
    return sketch


def plan(long: float, short: float, *, edges: str = "", column: float = 0.0) -> Sketch:
    """A panel, hatched at its continuous edges, or on columns."""
    sketch = Sketch("plan", "", (-0.3 * long, 1.2 * long), (-0.25 * long, short + 0.1 * long), span=12, height=15)
    sketch.box(0, 0, long, short)
    corners = [(0.0, 0.0), (long, 0.0), (long, short), (0.0, short), (0.0, 0.0)]
    for side, a, b in zip("SENW", corners, corners[1:], strict=False):
        if side in edges:
            sketch.ground(a, b)
        if column:
            sketch.box(a[0] - column / 2, a[1] - column / 2, a[0] + column / 2, a[1] + column / 2, INK)
    sketch.dimension((0, 0), (long, 0), -0.11 * long, Q(long, SPAN))
    sketch.dimension((0, 0), (0, short), 0.11 * long, Q(short, SPAN))
    return sketch


def column_plan(x: Worked) -> Sketch:
    a, b, R = x.c1 / 2, x.c2 / 2, 1.2 * max(x.c1, x.c2)
    sketch, west = Sketch("plan", "", (-1.3 * R, 1.3 * R), (-R, R), span=12, height=14), -R
    if x.position == "edge":
        west = -a
        sketch.label(-a, 0.75 * R, _("free edge"), "w", MUTED)
    sketch.box(west, -R, R, R, CONCRETE, MUTED)
    sketch.box(-a, -b, a, b, INK)
    sketch.dimension((-a, -b), (a, -b), -0.2 * R, sym("c_1"))
    sketch.dimension((a, -b), (a, b), -0.2 * R, sym("c_2"))
    return sketch
