"""Chapter 3's figures."""

from __future__ import annotations

import numpy as np

from rcteach.core.text import _, sym
from rcteach.core.units import KSC, STRESS
from rcteach.drawing import Axis
from rcteach.drawing.style import COMPRESSION, CONCRETE, INK, MUTED
from rcteach.figures import Diagram, Graph, figure
from rcteach.figures.beam_parts import PUSHED, D, curved, pull, strains
from rcteach.research.laws import LAWS


@figure
def three_factors() -> Diagram:
    c, wide, sketch = 280, 240, Diagram((-110, 860), (-350, 110))
    with sketch.part("ε_u", "ε"):
        sketch.area([0, 130, 0], [0, 0, -c], PUSHED, COMPRESSION)
    sketch.label(65, 0, sym("ε_u"), "n", COMPRESSION)
    sketch.dimension((0, -c), (0, 0), 40, sym("c"))
    sketch.line([0, 640], [-c, -c], INK, 1, "dashdot")
    with sketch.part("f"):
        depth = curved(sketch, 300, c=c, wide=wide)
    mean = wide * (1.4 - 1.4**2 / 3)
    with sketch.part("k_1"):
        sketch.line([300 + mean] * 2, [0, -c], INK, 1.2, "dash")
        sketch.dimension((300, -c), (300 + mean, -c), -15, None)
    sketch.label(300 + mean / 2, -c - 20, sym("k_1·k_3·f′_c"), "s", MUTED)
    with sketch.part("k_3"):
        sketch.dimension((300, 0), (300 + wide, 0), 30, sym("k_3·f′_c"))
    sketch.arrow((690, -depth), (300 + wide, -depth), COMPRESSION, sym("C"), "s", at=0.4)
    with sketch.part("k_2"):
        sketch.dimension((690, 0), (690, -depth), 20, None)
    sketch.label(720, -depth / 2, sym("k_2·c"), "e", MUTED)
    return sketch


@figure
def equivalent_rectangle() -> Diagram:
    c, wide, sketch = 280, 240, Diagram((-260, 700), (-310, 80))
    depth = curved(sketch, 0, c=c, wide=wide)
    stress = wide * (1.4 - 1.4**2 / 3) * c / (2 * depth)
    with sketch.part("α", "β"):
        sketch.line([0, stress, stress, 0, 0], [0, 0, -2 * depth, -2 * depth, 0], INK, 2)
    sketch.label(stress / 2, 0, sym("α·f′_c"), "n")
    sketch.dimension((0, -2 * depth), (0, 0), 30, None)
    sketch.label(-35, -depth, sym("β·c"), "w", MUTED)
    sketch.dimension((0, -c), (0, 0), 150, sym("c"))
    sketch.arrow((400, -depth), (wide, -depth), COMPRESSION, sym("C"), "s", at=0.4)
    sketch.dimension((400, 0), (400, -depth), 20, None)
    sketch.label(430, -depth / 2, sym("k_2·c = β·c/2"), "e", MUTED)
    return sketch


@figure
def beam_couple() -> Diagram:
    c, sketch = 200, Diagram((-200, 860), (-D - 70, 70))
    strains(sketch, 60, c=c, top=130, labels=[sym("ε_u"), sym("ε_s")])
    sketch.dimension((60, -c), (60, 0), 40, sym("c"))
    sketch.line([60, 380], [-c, -c], INK, 1, "dashdot")
    depth = curved(sketch, 380, c=c, wide=130)
    sketch.line([380, 380], [0, -D], INK, 1.2)
    sketch.arrow((640, -depth), (510, -depth), COMPRESSION, sym("C"), "n", at=0.3)
    pull(sketch, 380, D, sym("T = ρ·b·d·f_y"), length=260)
    sketch.dimension((640, -depth), (640, -D), 70, sym("d − k_2·c"))
    return sketch


@figure
def prism_test() -> Diagram:
    sketch = Diagram((-420, 560), (-130, 480))
    xs, ys = [-70, 260, 260, 70, 70, 260, 260, -70], [0, 0, 70, 110, 250, 290, 360, 360]
    sketch.area(xs, ys, CONCRETE, INK)
    for x, length in ((0, 100), (230, 55)):
        sketch.arrow((x, 360 + length), (x, 360))
        sketch.arrow((x, -length), (x, 0))
    sketch.area([-70, 70, 70], [150, 150, 215], PUSHED, COMPRESSION)
    sketch.label(-75, 160, sym("ε = 0"), "w")
    sketch.label(75, 180, sym("ε_u"), "e", COMPRESSION)
    sketch.label(-10, 430, _("main load"), "w", MUTED)
    sketch.label(240, 400, _("second load"), "e", MUTED)
    return sketch


@figure
def examples() -> Graph:
    chart = Graph(Axis(sym("ε"), 0, 0.003), Axis(sym("f"), 0, 700 * KSC, STRESS), height=16)
    strain = np.linspace(0, 0.003, 300)
    for id, color, at in (("aci", INK, 0.42), ("kiatyuttachat", COMPRESSION, 0.55)):
        law = LAWS[id]
        chart.curve(
            strain, law.make(700 * KSC).stress(strain), color, label=law.name, at=at, side="n" if id == "aci" else "se"
        )
    return chart
