"""Chapter 2's figures."""

from __future__ import annotations

from rcteach.core.text import _, sym
from rcteach.drawing.style import COMPRESSION, INK, MUTED, TENSION, tint
from rcteach.figures import Diagram, figure


@figure
def stress_block() -> Diagram:
    b, h, d, c, a = 220, 440, 380, 150, 127
    sketch = Diagram((-110, 900), (-h - 70, 80))
    sketch.box(0, -h, b, 0)
    with sketch.part("a", "b"):
        sketch.box(0, -a, b, 0, tint(COMPRESSION, 0.25), None)
    with sketch.part("A_s"):
        for x in (50, 110, 170):
            sketch.disc(x, -d, 14, TENSION)
        sketch.label(b / 2, -d + 15, sym("A_s"), "n", TENSION)
    sketch.dimension((0, 0), (b, 0), 30, sym("b"))
    sketch.dimension((0, -d), (0, 0), 45, sym("d"))
    sketch.dimension((b, 0), (b, -c), 35, sym("c"))

    axis = 430
    sketch.line([0, axis], [-c, -c], INK, 1, "dashdot")
    with sketch.part("a", "f′_c"):
        sketch.box(axis, -a, axis + 100, 0, tint(COMPRESSION, 0.25), COMPRESSION)
    sketch.line([axis, axis], [0, -h], INK, 1.2)
    sketch.label(axis + 50, 0, sym("0.85f′_c"), "n", COMPRESSION)
    sketch.dimension((axis, -a), (axis, 0), 35, sym("a"))
    sketch.arrow((axis + 220, -a / 2), (axis + 100, -a / 2), COMPRESSION, sym("C"), "n", at=0.3)
    sketch.arrow((axis, -d), (axis + 220, -d), TENSION, sym("T = A_s·f_y"), "n", at=0.5)
    sketch.dimension((axis + 220, -a / 2), (axis + 220, -d), 90, sym("d − a/2"))
    sketch.label(b / 2, -h - 10, _("section"), "s", MUTED)
    sketch.label(axis + 130, -h - 10, _("stress and forces"), "s", MUTED)
    return sketch
