"""A cross-section with its bars and, level with it, its strain and stress diagrams. Depth runs down from 0."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from rcteach.core.text import Msg, Reader, _, sym
from rcteach.core.units import AREA, FORCE, LENGTH, STRESS, Q
from rcteach.drawing.panel import Json, Scale
from rcteach.drawing.sketch import Sketch
from rcteach.drawing.style import COMPRESSION, CONCRETE, FAINT, INK, MUTED, TENSION, tint
from rcteach.mechanics.section import Section, State
from rcteach.mechanics.shapes import Shape


class Bar(NamedTuple):
    x: float
    depth: float
    db: float


def equivalent_bars(area: float, depth: float, b: float, edge: float = 55.0, count: int = 3) -> list[Bar]:
    """Equal bars that make up an area of steel which was not given as real bars."""
    db = math.sqrt(4 * area / (count * math.pi))
    reach = max(b / 2 - max(edge, db / 2 + edge / 3), min(db, b / 3))
    return [Bar(x, depth, db) for x in np.linspace(-reach, reach, count)] if area > 0 else []


def steel_label(area: float, bars: object = None) -> Msg:
    return sym("{bars}", bars=str(bars)) if bars else sym("A_s = {area}", area=Q(area, AREA))


def draw_section(
    sketch: Sketch, shape: Shape, bars: Sequence[Bar], c: float | None = None, *, given: bool = False
) -> None:
    """The outline and the bars. With the neutral axis, what lies above it is blue and the bars below it vermilion.

    The bars are `given` in a section that is being checked, and not in one that is being designed.
    """
    x, y = shape.outline()
    sketch.area(x, -y, CONCRETE, INK)
    if c is not None and c > 0:
        depth = min(c, shape.h)
        half = shape.width(depth) / 2
        sketch.area(np.where(y > depth, np.sign(x) * half, x), -np.minimum(y, depth), tint(COMPRESSION, 0.2))
    for bar in bars:
        color = INK if c is None else COMPRESSION if bar.depth < c else TENSION
        with sketch.marked(given=given):
            sketch.disc(bar.x, -bar.depth, bar.db / 2, color)


def draw_stirrup(sketch: Sketch, b: float, h: float, cover: float, ds: float) -> None:
    """A closed stirrup with its hooks, on its centre line."""
    x, top, bottom = b / 2 - cover - ds / 2, -cover - ds / 2, -h + cover + ds / 2
    r = min(1.5 * ds, x / 2)
    turn = np.linspace(0, np.pi / 2, 5)
    corners = ((x - r, top - r), (r - x, top - r), (r - x, bottom + r), (x - r, bottom + r))
    xs = np.concatenate([cx + r * np.cos(turn + i * np.pi / 2) for i, (cx, _cy) in enumerate(corners)])
    ys = np.concatenate([cy + r * np.sin(turn + i * np.pi / 2) for i, (_cx, cy) in enumerate(corners)])
    sketch.line(np.append(xs, xs[0]), np.append(ys, ys[0]), MUTED, 2)
    hook = min(5 * ds, x)
    for dx, dy in ((0.0, -1.6 * r), (1.6 * r, 0.0)):
        sketch.line([dx - x, dx - x + hook], [top + dy, top + dy - hook], MUTED, 2)


class SectionDiagrams(Sketch):
    """Call `section`, `strains` and `stresses`. `width` and `depth` are the room for the section, and hold still."""

    def __init__(self, id: str, title: Any, width: float, depth: float, *, span: int = 7, height: float = 24) -> None:
        self.depth, self.unit = depth, max(depth, 0.45 * width)
        edge, unit = width / 2, self.unit
        across, up = (-edge - 0.25 * unit, edge + 2.0 * unit), (-depth - 0.24 * unit, 0.2 * unit)
        super().__init__(id, title, across, up, span=span, height=height)
        self.edge, self.strain_axis, self.stress_axis = edge, edge + 0.68 * unit, edge + 1.14 * unit

    def _frame(self, reader: Reader) -> tuple[Scale, Scale, Json]:
        """`beside` says where the diagrams start and how large they are, so that a ghost can be put on their axes."""
        across, up, frame = super()._frame(reader)
        return across, up, {**frame, "beside": [across.one(self.edge), across.one(self.unit)]}

    def section(
        self,
        shape: Shape,
        bars: Sequence[Bar],
        state: State,
        d: float | None = None,
        steel: Any = None,
        axis: str = "c",
    ) -> None:
        """`steel` labels the lowest bars, and `d` is dimensioned in place of h. `axis` is the neutral axis's symbol."""
        draw_section(self, shape, bars, state.c, given=True)
        half, foot = float(shape.outline()[0].max()), shape.width(shape.h) / 2
        name, depth = ("h", shape.h) if d is None else ("d", d)
        self.dimension((-half, -depth), (-half, 0), 0.08 * self.unit, sym(name + " = {v}", v=Q(depth, LENGTH)))
        top = shape.width(0.0) / 2 or half
        self.dimension((-top, 0), (top, 0), 0.05 * self.unit, Q(2 * top, LENGTH))
        if foot and foot != top:
            self.dimension((-foot, -shape.h), (foot, -shape.h), -0.03 * self.unit, Q(2 * foot, LENGTH))
        if steel is not None:
            self.label(0, -shape.h - 0.02 * self.unit, steel, "s", TENSION)
        if 0 < state.c < shape.h:
            self.line([-half, self.stress_axis], [-state.c, -state.c], INK, 1, "dashdot")
            self.dimension((half, 0), (half, -state.c), 0.05 * self.unit, None)
            text, room = sym(axis + " = {c}", c=Q(state.c, LENGTH, 3)), state.c > 0.1 * self.unit
            self.label(half + 0.06 * self.unit, -state.c / 2 * room, text, "e" if room else "ne", MUTED)

    def strains(self, section: Section, state: State, most: float = 0.003) -> None:
        """`most` is the greatest compressive strain to make room for. A greater tension is cut off with a zigzag."""
        axis, scale, h = self.strain_axis, 0.17 * self.unit / most, section.shape.h
        c, room = min(max(state.c, 0.0), h), 0.56 * self.unit
        end = section.d_t if c < section.d_t else h

        def at(depth: float) -> float:
            return axis + max(scale * float(state.strain(depth)), -room)

        if c > 0:
            self.area([axis, at(0), at(c), axis], [0, 0, -c, -c], tint(COMPRESSION, 0.2), COMPRESSION)
        if c < end:
            xs, ys = [axis, at(c)], [-c, -c]
            if at(end) <= axis - room:
                cut = max((state.eps_top + room / scale) / state.curvature, c) if state.curvature else c
                zigzag = np.linspace(cut, end, 9)
                xs += list(axis - room + 0.02 * self.unit * (np.arange(9) % 2))
                ys += list(-zigzag)
            self.area([*xs, at(end), axis], [*ys, -end, -end], tint(TENSION, 0.16), TENSION)
        self.line([axis, axis], [0, -h], INK, 1.2)
        self.label(at(0), 0, Q(abs(state.eps_top), digits=3), "n", COMPRESSION if state.eps_top > 0 else TENSION)
        if section.layers:
            color, yielding = TENSION if state.eps_t > 0 else COMPRESSION, axis - scale * section.steel.eps_y
            steel_strain = sym("ε_s = {e}", e=Q(abs(state.eps_t), digits=3))
            self.label(axis - 0.15 * self.unit, -h - 0.02 * self.unit, steel_strain, "s", color)
            if yielding > axis - room:
                self.line([yielding, yielding], [-section.d_t + 0.02 * self.unit, -h], INK, 1.2, top=True)
                self.label(yielding, -(section.d_t + h) / 2, sym("ε_y"), "w", spare=True)
        self.label(axis - 0.15 * self.unit, self.y[0], _("strain"), "n", MUTED, spare=True)

    def stresses(self, section: Section, state: State, stress: float, force: float, lever_arm: bool = True) -> None:
        """The concrete's stress and every resultant. `stress` and `force` are the greatest to make room for."""
        axis, law, h = self.stress_axis, section.concrete, section.shape.h
        scale, room = 0.3 * self.unit / stress, 0.22 * self.unit
        depths = np.linspace(0, min(state.c, h) if state.c > 0 else h, 24)
        if state.curvature > 0:
            jumps = (state.eps_top - np.array([0.0, -law.eps_cr, *law.kinks])) / state.curvature
            depths = np.sort(np.clip(np.concatenate([depths, jumps - 1e-6 * h, jumps + 1e-6 * h, [h]]), 0, h))
        values = law.stress(state.strain(depths))
        for sign, color in ((1, COMPRESSION), (-1, TENSION)):
            if (part := sign * values > 0).any():
                y = -depths[part]
                self.area([axis, *(axis + scale * values[part]), axis], [y[0], *y, y[-1]], tint(color, 0.25), color)
        self.line([axis, axis], [0, -h], INK, 1.2)
        peak = max(float(values.max()), 0.0)
        if peak > 0:
            self.label(axis + scale * peak / 2, 0, Q(peak, STRESS, 3), "n", COMPRESSION)
        resultants = [("C", state.Cc, state.y_Cc), ("T_c", -state.Tc, state.y_Tc)]
        pushing = sum(bar > 0 for bar in state.bar_force)
        if pushing:
            resultants[0] = ("C_c", state.Cc, state.y_Cc)
        for layer, bar in zip(section.layers, state.bar_force, strict=True):
            resultants.append(("C_s" if bar > 0 else "T", bar, layer.depth))
        largest = max(abs(size) for _name, size, _depth in resultants)
        shown = [item for item in resultants if abs(item[1]) > max(0.002 * largest, 1.0)]
        for name, size, depth in shown:
            length = 0.06 * self.unit + room * min(abs(size) / force, 1)
            text = sym(name + " = {f}", f=Q(abs(size), FORCE, 3))
            if size > 0:
                tip = axis + scale * peak
                self.arrow((tip + length, -depth), (tip, -depth), COMPRESSION)
                self.label(
                    tip + 0.03 * self.unit, -depth, text, "se" if name != "C_s" else "ne", COMPRESSION, bold=True
                )
            else:
                self.arrow((axis, -depth), (axis + length, -depth), TENSION)
                self.label(axis + 0.01 * self.unit, -depth, text, "se" if name == "T_c" else "ne", TENSION, bold=True)
        if lever_arm and len(shown) == 2 and shown[0][1] > 0 > shown[1][1]:
            (_c, _push, upper), (_t, _pull, lower), x = *shown, self.x[1] - 0.14 * self.unit
            for depth in (upper, lower):
                self.line([axis, x], [-depth, -depth], FAINT, 0.8, "dot", top=True)
            with self.marked(given=False):
                self.dimension((x, -upper), (x, -lower), 1e-9, sym("z = {z}", z=Q(lower - upper, LENGTH, 3)))
        self.label(axis + 0.2 * self.unit, self.y[0], _("stress and forces"), "n", MUTED, spare=True)
