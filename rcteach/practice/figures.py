"""Drawings that state a problem without giving away its answer."""

from __future__ import annotations

from typing import Any

from rcteach.codes.bars import COVER, STIRRUP, Bars, lay_out
from rcteach.core.text import _, sym
from rcteach.core.units import LENGTH, SPAN, Q
from rcteach.drawing import Sketch
from rcteach.drawing.section import Bar, draw_section, draw_stirrup, equivalent_bars
from rcteach.drawing.style import INK
from rcteach.mechanics.shapes import Rectangle, Tee


def section(
    b: float,
    h: float,
    d: float | None = None,
    steel: Bars | float | None = None,
    *,
    label: Any = None,
    As_top: float = 0.0,
    d_top: float = 60.0,
    bf: float = 0.0,
    hf: float = 0.0,
    stirrup: bool = False,
    span: int = 12,
) -> Sketch:
    """A beam's section with its sizes. `steel` is bars, or an area, at `d`; `label` goes under it."""
    half, pad = max(b, bf) / 2, 0.2 * max(h, 0.6 * bf)
    across, up = (-half - 1.4 * pad, half + 1.4 * pad), (-h - 0.8 * pad, 0.9 * pad)
    sketch = Sketch("section", _("Section"), across, up, span=span, height=17)
    bars = equivalent_bars(As_top, d_top, b, count=2)
    if isinstance(steel, Bars) and d and (layout := lay_out(steel, b)):
        bars += [Bar(bar.x, d + layout.centroid - bar.rise, bar.db) for bar in layout.bars]
    elif steel and d:
        bars += equivalent_bars(steel.area if isinstance(steel, Bars) else steel, d, b)
    draw_section(sketch, Tee(b, h, bf, hf) if bf > b else Rectangle(b, h), bars)
    if stirrup:
        draw_stirrup(sketch, b, h, COVER, STIRRUP)
    sketch.dimension((-half, 0), (half, 0), 0.3 * pad, sym("b_f = {v}" if bf > b else "b = {v}", v=Q(2 * half, LENGTH)))
    sketch.dimension((-half, -h), (-half, 0), 0.4 * pad, sym("h = {v}", v=Q(h, LENGTH)))
    if d:
        sketch.dimension((half, 0), (half, -d), 0.4 * pad, sym("d = {v}", v=Q(d, LENGTH)))
    if bf > b:
        sketch.dimension((-b / 2, -h), (b / 2, -h), -0.25 * pad, sym("b = {v}", v=Q(b, LENGTH)))
        sketch.label(0, -hf / 2, sym("h_f = {v}", v=Q(hf, LENGTH)), "c")
    if text := label or (str(steel) if isinstance(steel, Bars) else None):
        sketch.label(0, 0.3 * pad - (d or h) if bf > b else -h, text, "n" if bf > b else "s", INK, bold=True)
    return sketch


def beam(L: float, h: float, load: Any = None, *, cantilever: bool = False, span: int = 12) -> Sketch:
    """A simple span or a cantilever, whose soffit runs from (0, 0) to (L, 0). `load` labels a uniform load."""
    sketch = Sketch("beam", _("Elevation"), (-0.1 * L, 1.1 * L), (-0.24 * L, h + 0.2 * L), span=span, height=12)
    sketch.em = 0.04 * L
    sketch.box(0, 0, L, h)
    if cantilever:
        sketch.ground((0, h + 0.08 * L), (0, -0.06 * L))
    else:
        sketch.support(0, 0)
        sketch.support(L, 0, roller=True)
    if load is not None:
        sketch.spread_load(0, L, h, load)
    sketch.dimension((0, -0.07 * L), (L, -0.07 * L), -0.04 * L, sym("L = {L}", L=Q(L, SPAN)))
    return sketch
