"""Chapter 15's figures."""

from __future__ import annotations

import numpy as np

from rcteach.codes.bars import DIAMETERS
from rcteach.core.text import _, sym
from rcteach.core.units import LENGTH, Q
from rcteach.design.torsion.cage import design_torsion
from rcteach.design.torsion.section import Torque, TorsionSection
from rcteach.drawing import edge_beams
from rcteach.drawing.style import ACCENT, COMPRESSION, CONCRETE, FAINT, INK, MUTED, TENSION, tint
from rcteach.drawing.twisted import Prism, at, closed_stirrup
from rcteach.figures import Diagram, figure

EXAMPLE = TorsionSection(b=30, h=60, d=54, x0=22, y0=52, fc=280)
FORCES = Torque(Tu=3.3, Vu=13.5)


def _flow(sketch: Diagram, left: float, foot: float, right: float, top: float) -> None:
    corners = np.array([(right, foot), (right, top), (left, top), (left, foot), (right, foot)])
    for start, end in zip(corners, corners[1:], strict=False):
        tail, tip = (start + share * (end - start) for share in (0.12, 0.88))
        sketch.arrow((tail[0], tail[1]), (tip[0], tip[1]), ACCENT, width=2)


def _sizes(sketch: Diagram, b: float, h: float) -> None:
    sketch.dimension((0, 0), (b, 0), -40, sym("b = {b}", b=Q(b, LENGTH)))
    sketch.dimension((0, 0), (0, h), 50, sym("h = {h}", h=Q(h, LENGTH)))


@figure
def spiral_cracks() -> Diagram:
    prism = Prism(300, 500, 1600)
    sketch = Diagram(*prism.window(left=0.25, right=0.18, below=0.06, above=0.03))
    prism.solid(sketch)
    prism.spirals(sketch, 45.0, TENSION, 1.2)
    prism.one_crack(sketch)
    with sketch.part("T"):
        prism.torque(sketch, sym("T"))
    sketch.label(*at(700, 0, -30), _("cracks spiral at 45°"), "se", TENSION)
    return sketch


@figure
def tube() -> Diagram:
    sketch = Diagram((-400, 800), (-20, 700))
    with sketch.part("A_cp", "p_cp"):
        sketch.box(0, 0, 400, 600)
    with sketch.part("A_o"):
        sketch.box(45, 45, 355, 555, tint(ACCENT, 0.13), None)
        sketch.label(200, 430, sym("A_o"), "c", ACCENT, bold=True)
    sketch.line([90, 310, 310, 90, 90], [90, 90, 510, 510, 90], MUTED, 1, "dot")
    with sketch.part("q"):
        _flow(sketch, 45, 45, 355, 555)
        sketch.label(405, 450, sym("q = τ·t"), "e", ACCENT, bold=True)
    with sketch.part("r"):
        sketch.area([200, 355, 355], [300, 250, 350], tint(ACCENT, 0.4))
        sketch.line([200, 355], [300, 300], INK, 1)
        sketch.label(250, 275, sym("r"), "s")
    sketch.points(200, 300)
    sketch.dimension((400, 250), (400, 350), -35, sym("Δp"))
    sketch.dimension((0, 600), (90, 600), 15, sym("t"))
    sketch.label(-10, 300, sym("A_cp, p_cp"), "w")
    return sketch


@figure
def equilibrium() -> Diagram:
    sketch = Diagram((-500, 2400), (-900, 480))
    edge_beams.canopy(sketch, b=350, h=600, reach=1800, hf=130, load=None)
    sketch.arc((175, -330), 430, 250, 120, sym("T"), INK, arrow=True)
    sketch.label(1350, -330, _("equilibrium: no other path"), "s")
    return sketch


@figure
def compatibility() -> Diagram:
    sketch = Diagram((-500, 2400), (-900, 480))
    edge_beams.floor(sketch, b=350, h=600, span=1950, hf=130, load=None)
    sketch.arc((175, -330), 430, 250, 120, sym("T"), INK, arrow=True)
    sketch.label(1250, -690, _("compatibility: the floor can span"), "s")
    return sketch


@figure
def one_wall() -> Diagram:
    sketch = Diagram((-330, 1130), (-190, 640))
    run, high = 640.0, 500.0
    sketch.box(-100, 0, 900, high, edge=FAINT)
    for start in (-60, 220):
        sketch.line([start, start + run], [0, high], tint(COMPRESSION, 0.3), 12)
    sketch.line([80, 80 + run], [0, high], INK, 2)
    with sketch.part("A_t", "f_yt"):
        for x in np.arange(160.0, 720.0, 160.0):
            sketch.line([x, x], [0, high], TENSION, 1.2)
            crossing = (x - 80) * high / run
            sketch.arrow((x, crossing), (x, crossing + 110), TENSION)
        sketch.label(640, 550, sym("A_t·f_yt"), "n", TENSION, bold=True)
    with sketch.part("A_l", "f_y"):
        for y in (0, high):
            sketch.arrow((-100, y), (-270, y), INK)
            sketch.line([-100, 900], [y, y], INK, 2.5)
        sketch.label(-190, high + 15, _("long bars"), "n")
    sketch.arrow((840, 430), (840, 70), ACCENT, sym("q·y_0"), "w", at=0.75)
    sketch.arc((80, 0), 150, 0, 38, sym("θ"), INK)
    sketch.dimension((160, high), (320, high), 40, sym("s"))
    sketch.dimension((80, 0), (80 + run, 0), -70, sym("y_0·cot θ"))
    sketch.dimension((900, 0), (900, high), -70, sym("y_0"))
    return sketch


@figure
def with_shear() -> Diagram:
    sketch = Diagram((-120, 1320), (-130, 640))
    for left, label in ((0, _("torque")), (450, _("shear")), (900, _("both"))):
        sketch.box(left, 0, left + 300, 520)
        sketch.label(left + 150, -15, label, "s", MUTED)
    with sketch.part("A_t", "v_T"):
        _flow(sketch, 45, 45, 255, 475)
    with sketch.part("A_v", "v_V"):
        for x in (495, 705):
            sketch.arrow((x, 400), (x, 120), INK, width=2)
    sketch.label(375, 260, sym("+"), "c")
    sketch.label(825, 260, sym("="), "c")
    sketch.arrow((945, 490), (945, 30), INK, width=4.5)
    sketch.arrow((1155, 220), (1155, 300), MUTED, width=1.5)
    sketch.label(945, 525, _("here they add"), "n")
    return sketch


@figure
def cage() -> Diagram:
    found, prism = design_torsion(EXAMPLE, FORCES), Prism(EXAMPLE.b, EXAMPLE.h, 1100)
    sketch = Diagram(*prism.window(left=0.4, right=0.4, below=0.04, above=0.04))
    prism.solid(sketch, edge=FAINT)
    prism.cage(sketch, x0=found.beam.x0, y0=found.beam.y0, s=found.s, bars=found.ring.places())
    sketch.label(*at(500, 0, -20), _("closed stirrups"), "se", TENSION)
    sketch.label(*at(-60, EXAMPLE.b, 300), _("long bars"), "w")
    return sketch


@figure
def example_1() -> Diagram:
    sketch = Diagram((-650, 950), (-150, 630))
    with sketch.part("A_cp", "p_cp"):
        sketch.box(0, 0, EXAMPLE.b, EXAMPLE.h)
    sketch.arc((150, 300), 100, -60, 200, None, INK, arrow=True)
    sketch.label(150, 300, sym("T_u"), "c")
    _sizes(sketch, EXAMPLE.b, EXAMPLE.h)
    return sketch


@figure
def example_2() -> Diagram:
    found, b, h = design_torsion(EXAMPLE, FORCES), EXAMPLE.b, EXAMPLE.h
    x0, y0 = found.beam.x0, found.beam.y0
    dx, dy = (b - x0) / 2, (h - y0) / 2
    sketch = Diagram((-480, 780), (-140, 740))
    sketch.box(0, 0, b, h)
    with sketch.part("A_oh", "p_h"):
        sketch.box(dx, dy, b - dx, h - dy, tint(TENSION, 0.1), None)
        closed_stirrup(sketch, b=b, h=h, x0=x0, y0=y0, hook=80)
        sketch.label(b / 2, h / 2, sym("A_oh"), "c", TENSION)
    with sketch.part("A_l"):
        for across, up in found.ring.places():
            sketch.disc(b / 2 + across, h / 2 + up, DIAMETERS[found.ring.size] / 2)
    _sizes(sketch, b, h)
    sketch.dimension((dx, h), (b - dx, h), 40, sym("x_0 = {x}", x=Q(x0, LENGTH)), TENSION)
    sketch.dimension((b, dy), (b, h - dy), -50, sym("y_0 = {y}", y=Q(y0, LENGTH)), TENSION)
    return sketch


@figure
def example_3() -> Diagram:
    sketch = Diagram((-260, 1260), (-140, 740))
    sketch.box(750, 450, 1200, 600, edge=FAINT)
    with sketch.part("A_cp", "p_cp"):
        sketch.area([0, 300, 300, 750, 750, 0], [0, 0, 450, 450, 600, 600], CONCRETE, INK)
    closed_stirrup(sketch, b=300, h=600, x0=210, y0=510, hook=80)
    sketch.dimension((0, 0), (300, 0), -40, sym("b"))
    sketch.dimension((0, 0), (0, 600), 50, sym("h"))
    sketch.dimension((300, 600), (750, 600), 40, sym("b_o"))
    sketch.dimension((950, 450), (950, 600), -10, sym("h_f"))
    sketch.line([300, 750], [0, 450], MUTED, 1, "dot")
    sketch.label(540, 220, sym("45°"), "se", MUTED)
    return sketch


@figure
def eurocode_tube() -> Diagram:
    sketch = Diagram((-380, 680), (-110, 620))
    with sketch.part("t_ef"):
        sketch.box(0, 0, 300, 500, tint(ACCENT, 0.2))
        sketch.box(100, 100, 200, 400, edge=MUTED)
    with sketch.part("A_k", "u_k"):
        sketch.line([50, 250, 250, 50, 50], [50, 50, 450, 450, 50], ACCENT, 2, "dash")
        sketch.line([250, 340], [300, 340], ACCENT, 1)
        sketch.label(340, 340, sym("A_k, u_k"), "e", ACCENT)
    for x in (50, 250):
        for y in (50, 450):
            sketch.disc(x, y, 10)
    sketch.dimension((0, 500), (100, 500), 35, sym("t_ef"))
    sketch.dimension((300, 0), (300, 50), -35, sym("a"))
    sketch.dimension((0, 0), (300, 0), -35, sym("b"))
    sketch.dimension((0, 0), (0, 500), 40, sym("h"))
    return sketch
