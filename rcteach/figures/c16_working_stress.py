"""Chapter 16's figures."""

from __future__ import annotations

import numpy as np

from rcteach.core.record import QUIET
from rcteach.core.text import _, sym
from rcteach.core.units import CM, KSC, LENGTH, Q
from rcteach.design.working_stress.allowable import constants
from rcteach.drawing import Axis
from rcteach.drawing.style import COMPRESSION, CONCRETE, GOOD, INK, MUTED, TENSION, tint
from rcteach.figures import Diagram, Graph, figure

B, D, H, TOP = 30 * CM, 44 * CM, 50 * CM, 6 * CM
KD = constants(QUIET, fc=240 * KSC, fy=4000 * KSC).k * D


def _section(sketch: Diagram, *, top: bool = False) -> None:
    sketch.box(0, -H, B, 0)
    sketch.box(0, -KD, B, 0, tint(COMPRESSION, 0.2), None)
    with sketch.part("A_s"):
        for x in np.linspace(60, B - 60, 4):
            sketch.disc(x, -D, 11, TENSION)
    if top:
        for x in (60, B - 60):
            sketch.disc(x, -TOP, 11, COMPRESSION)


def _triangle(sketch: Diagram, axis: float, width: float) -> None:
    with sketch.part("f_c"):
        sketch.area([axis, axis + width, axis], [0, 0, -KD], tint(COMPRESSION, 0.25), COMPRESSION)
    sketch.line([axis, axis], [0, -H], INK, 1.2)


@figure
def allowable() -> Graph:
    across = Axis(_("strain"), 0, 0.0032, ticks=((0, ""),))
    graph = Graph(across, Axis(_("stress"), 0, 1.15, ticks=((0, ""),)), height=15)
    share = np.linspace(0, 1.5, 40)
    graph.line(0.002 * share, 2 * share - share**2, INK, 2)
    share = np.linspace(0, 1 - np.sqrt(0.55), 8)
    graph.line(0.002 * share, 2 * share - share**2, GOOD, 5)
    graph.horizontal(1, sym("f′_c"))
    graph.horizontal(0.45, sym("f_c = 0.45·f′_c"), GOOD)
    graph.label(0.0003, 0.22, _("nearly straight"), "e", GOOD)
    return graph


@figure
def straight_line() -> Diagram:
    sketch, axis, width = Diagram((-130, 1020), (-H - 70, 90)), 680, 140
    foot = axis - width * (D - KD) / KD
    _section(sketch)
    _triangle(sketch, axis, width)
    with sketch.part("f_s", "n"):
        sketch.area([axis, foot, axis], [-KD, -D, -D], tint(TENSION, 0.12), TENSION)
    sketch.line([0, axis + 220], [-KD, -KD], INK, 1, "dashdot")
    sketch.label(axis + width / 2, 0, sym("f_c"), "n", COMPRESSION, bold=True)
    sketch.label((axis + foot) / 2, -D, sym("f_s/n"), "s", TENSION, bold=True)
    sketch.dimension((0, 0), (B, 0), 30, sym("b"))
    sketch.dimension((0, -D), (0, 0), 50, sym("d"))
    with sketch.part("k"):
        sketch.dimension((axis + 200, 0), (axis + 200, -KD), 20, sym("k·d"))
    return sketch


@figure
def couple() -> Diagram:
    sketch, axis = Diagram((-130, 1020), (-H - 70, 90)), 400
    _section(sketch)
    _triangle(sketch, axis, 140)
    sketch.label(axis + 70, 0, sym("f_c"), "n", COMPRESSION)
    sketch.arrow((axis + 300, -KD / 3), (axis + 95, -KD / 3), COMPRESSION, sym("C"), "n")
    sketch.arrow((axis, -D), (axis + 300, -D), TENSION, sym("T"), "n", at=0.8)
    with sketch.part("j"):
        sketch.dimension((axis + 340, -KD / 3), (axis + 340, -D), 40, sym("j·d"))
    with sketch.part("k"):
        sketch.dimension((axis + 340, 0), (axis + 340, -KD / 3), 40, None)
        sketch.label(axis + 395, -KD / 6, sym("k·d/3"), "e", MUTED)
    sketch.dimension((0, 0), (B, 0), 30, sym("b"))
    sketch.dimension((0, -D), (0, 0), 50, sym("d"))
    return sketch


@figure
def example_beam() -> Diagram:
    sketch = Diagram((-450, 750), (-H - 50, 110))
    _section(sketch)
    sketch.dimension((0, 0), (B, 0), 30, sym("b = {v}", v=Q(B, LENGTH)))
    sketch.dimension((0, -D), (0, 0), 50, sym("d = {v}", v=Q(D, LENGTH)))
    sketch.label(B + 10, -D, sym("A_s = ?"), "e", TENSION, bold=True)
    return sketch


@figure
def two_couples() -> Diagram:
    sketch, first, second = Diagram((-110, 1250), (-H - 110, 90)), 390, 870
    _section(sketch, top=True)
    sketch.dimension((0, -TOP), (0, 0), 35, sym("d′"))
    _triangle(sketch, first, 120)
    sketch.arrow((first + 260, -KD / 3), (first + 80, -KD / 3), COMPRESSION, sym("C"), "n")
    sketch.arrow((first, -D), (first + 260, -D), TENSION, sym("A_s1·f_s"), "n", at=0.5)
    sketch.label(first + 130, -H, sym("M_R"), "s", bold=True)
    sketch.label(760, -H / 2, sym("+"), "c", bold=True)
    sketch.line([second, second], [0, -H], INK, 1.2)
    sketch.arrow((second + 220, -TOP), (second, -TOP), COMPRESSION, sym("A′_s·f′_s"), "n", at=0.4)
    sketch.arrow((second, -D), (second + 220, -D), TENSION, sym("A_s2·f_s"), "n", at=0.55)
    sketch.dimension((second + 260, -TOP), (second + 260, -D), 30, sym("d − d′"))
    sketch.label(second + 130, -H, sym("M − M_R"), "s", bold=True)
    return sketch


@figure
def crack() -> Diagram:
    sketch = Diagram((-120, 1250), (-190, H + 150))
    sketch.area([0, 300, 300 + D, 300 + D, 0], [0, 0, D, H, H], CONCRETE, INK)
    sketch.line([20, 360], [60, 60], INK, 3)
    sketch.arrow((100, -170), (100, 0), INK, sym("V"), "e")
    for x in (390, 530, 670):
        with sketch.part("A_v", "f_s"):
            sketch.line([x, x], [x - 300, H - 40], TENSION, 2)
            sketch.arrow((x, x - 300), (x, x - 430), TENSION)
    sketch.label(685, 270, sym("A_v·f_s"), "e", TENSION, bold=True)
    sketch.arrow((790, H + 10), (790, H - 140), COMPRESSION, sym("V_c"), "e", at=0.4)
    sketch.dimension((390, H), (530, H), 50, sym("s"))
    sketch.dimension((300, 0), (300 + D, 0), -110, sym("d"))
    return sketch


@figure
def column() -> Diagram:
    sketch = Diagram((-330, 760), (-90, 640))
    sketch.box(0, 150, 300, 470)
    sketch.arrow((150, 620), (150, 470), INK, sym("P_a"), "e", at=0.3)
    with sketch.part("A_g", "f′_c"):
        sketch.box(0, 90, 300, 150, tint(COMPRESSION, 0.25), COMPRESSION)
    with sketch.part("f_s", "ρ_g"):
        for x in (55, 245):
            sketch.line([x, x], [150, 470], COMPRESSION, 4)
            sketch.arrow((x, -60), (x, 150), COMPRESSION)
    for y in (210, 310, 410):
        sketch.line([45, 255], [y, y], MUTED, 1.5)
    sketch.label(310, 120, _("concrete: 0.25·f′_c"), "e", COMPRESSION)
    sketch.label(260, -20, _("bars: f_s"), "e", COMPRESSION)
    return sketch
