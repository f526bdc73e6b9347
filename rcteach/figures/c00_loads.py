"""Chapter 0's figures."""

from __future__ import annotations

import numpy as np

from rcteach.core.text import _, sym
from rcteach.drawing import Axis
from rcteach.drawing.style import ACCENT, BAD, COMPRESSION, GOOD, INK, MUTED, TENSION, tint
from rcteach.figures import Diagram, Graph, figure
from rcteach.labs.c00_loads.load_path import draw_shares
from rcteach.research.reliability import Bell


@figure
def why_steel() -> Diagram:
    sketch = Diagram((-30, 630), (-330, 130))
    for level in (0, -230):
        sketch.box(0, level, 600, level + 70)
        sketch.support(30, level)
        sketch.support(570, level, roller=True)
        sketch.arrow((300, level + 120), (300, level + 70))
    sketch.line([300, 293, 306, 298, 301], [0, 20, 38, 55, 70], INK, 3)
    sketch.label(300, -4, _("plain: the first crack breaks it"), "s")
    sketch.box(0, -185, 600, -160, tint(COMPRESSION, 0.25), None)
    for x in range(160, 441, 56):
        sketch.line([x, x - 3, x + 2], [-230, -212, -194 - abs(x - 300) / 14], INK, 1)
    sketch.line([15, 585], [-216, -216], TENSION, 4)
    sketch.label(470, -160, _("compression"), "n", COMPRESSION)
    sketch.label(300, -236, _("reinforced: the steel takes the tension"), "s", TENSION)
    return sketch


@figure
def way_down() -> Diagram:
    sketch = Diagram((-330, 760), (-170, 690))
    for x in (0, 500):
        sketch.box(x - 70, -45, x + 70, 0)
        sketch.ground((x - 100, -45), (x + 100, -45))
        sketch.box(x - 18, 0, x + 18, 600)
        for y in (130, 430):
            sketch.arrow((x, y + 60), (x, y - 60), COMPRESSION, width=2.5 if y > 300 else 4)
    for y in (300, 600):
        sketch.box(-18, y - 60, 518, y - 14)
        sketch.box(-60, y - 14, 560, y, tint(MUTED, 0.45))
        sketch.spread_load(-50, 550, y)
        for way in (-1, 1):
            sketch.arrow((250 + 40 * way, y - 37), (250 + 210 * way, y - 37), ACCENT)
    sketch.label(-70, 595, _("1. slab"), "w")
    sketch.label(250, 535, _("2. beam"), "s", ACCENT)
    sketch.label(-25, 430, _("3. column"), "w", COMPRESSION)
    sketch.label(-80, -20, _("4. footing"), "w")
    sketch.label(250, -90, _("5. the ground"), "s", MUTED)
    return sketch


@figure
def shares() -> Diagram:
    sketch = Diagram((-3600, 3600), (-2750, 2300))
    draw_shares(sketch, along=5000, across=4000)
    sketch.dimension((-2500, -2000), (2500, -2000), -350, sym("L"))
    sketch.dimension((-2500, -2000), (-2500, 2000), 400, sym("S"))
    sketch.dimension((2500, 0), (2500, 2000), -400, sym("S/2"))
    sketch.arc((-2500, -2000), 900, 0, 45, sym("45°"))
    sketch.label(150, 1200, sym("W_long"), "e", ACCENT, bold=True)
    sketch.label(-1750, 100, sym("W_short"), "n", GOOD, bold=True)
    return sketch


@figure
def example_floor() -> Diagram:
    sketch = Diagram((-1500, 12500), (-1300, 8500))
    sketch.box(0, 0, 10_000, 8000)
    with sketch.part("P_u"):
        sketch.box(2500, 2000, 7500, 6000, tint(COMPRESSION, 0.2), COMPRESSION, dash="dash")
    for x in (0, 5000, 10_000):
        sketch.line([x, x], [0, 8000], MUTED, 3)
    for y in (0, 4000, 8000):
        sketch.line([0, 10_000], [y, y], MUTED, 3)
        for x in (0, 5000, 10_000):
            sketch.box(x - 200, y - 200, x + 200, y + 200, INK)
    sketch.dimension((0, 0), (5000, 0), -600, _("L = 5 m"))
    sketch.dimension((0, 0), (0, 4000), 600, _("S = 4 m"))
    sketch.label(5000, 6000, _("the inner column's share"), "n", COMPRESSION)
    return sketch


@figure
def bells() -> Graph:
    graph = Graph(
        Axis(_("moment"), 4, 25, ticks=((4, ""),)), Axis(_("how likely"), 0, 0.42, ticks=((0, ""),)), height=16
    )
    at, load, strength = np.linspace(4, 25, 200), Bell(10.3, 1.4), Bell(17.7, 2.2)
    graph.area(at, np.minimum(load.density(at), strength.density(at)), tint(BAD, 0.5))
    for bell, color, name in ((load, INK, _("load")), (strength, GOOD, _("strength"))):
        graph.line(at, bell.density(at), color, 2.5)
        graph.label(bell.mean + 1.3, 0.8 * bell.density(bell.mean), name, "ne", color, bold=True)
    graph.vertical(10, sym("M_D + M_L"), side="sw")
    with graph.part("M_u", "φ"):
        graph.vertical(15.2, sym("M_u"), side="sw")
    with graph.part("M_n"):
        graph.vertical(16.9, sym("M_n"), GOOD)
    return graph


@figure
def section() -> Diagram:
    b, h, d, cover = 300, 500, 440, 40
    sketch = Diagram((-260, 760), (-h - 70, 80))
    sketch.box(0, -h, b, 0)
    left, right, top, foot = cover + 5, b - cover - 5, -cover - 5, cover + 5 - h
    sketch.line(
        [left + 50, left, left, right, right, left, left + 35],
        [top - 35, top, foot, foot, top, top, top - 55],
        INK,
        2.5,
    )
    for x in (60, b - 60):
        sketch.disc(x, -58, 7, INK)
    with sketch.part("A_s", "d_b"):
        for x in (60, b // 2, b - 60):
            sketch.disc(x, -d, 11, TENSION)
        sketch.label(b + 10, -d, _("main bars: 3DB20, of area A_s"), "e", TENSION)
    sketch.line([b - 45, b + 15], [-d, -d], TENSION, 0.8)
    sketch.line([right, b + 15], [-250, -250], INK, 0.8)
    sketch.label(b + 10, -250, _("stirrup: DB10"), "e")
    sketch.line([b - 52, b + 15], [-58, -58], INK, 0.8)
    sketch.label(b + 10, -58, _("hanger bars"), "e")
    sketch.dimension((0, 0), (b, 0), 30, sym("b"))
    sketch.dimension((0, -d), (0, 0), 60, sym("d"))
    sketch.dimension((0, -h), (0, 0), 150, sym("h"))
    sketch.dimension((0, -h), (cover, -h), -25, _("cover"))
    return sketch
