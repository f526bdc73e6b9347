"""Chapter 7's figures."""

from __future__ import annotations

import numpy as np

from rcteach.core.text import _, sym
from rcteach.core.units import LENGTH, Q
from rcteach.design.anchorage import Anchor, Anchorage, AnchoredBar, anchor_bar
from rcteach.drawing.bars import bar_outline, hook_line
from rcteach.drawing.style import BAD, COMPRESSION, CONCRETE, INK, MUTED, TENSION, tint
from rcteach.figures import Diagram, figure


def _anchored(bar: str, anchor: Anchor, *, fc: float = 280, top: bool = False, needed: float = 1.0) -> Anchorage:
    return anchor_bar(AnchoredBar(bar=bar, fc=fc, fy=4000, anchor=anchor, top=top, needed=needed))


@figure
def pull_out() -> Diagram:
    sketch = Diagram((-330, 760), (-330, 190))
    sketch.box(0, -90, 700, 90)
    with sketch.part("d_b"):
        sketch.box(-130, -16, 600, 16, TENSION, None)
        sketch.label(605, 0, sym("d_b"), "e", TENSION)
    with sketch.part("f_s"):
        sketch.arrow((-130, 0), (-290, 0), TENSION, sym("f_s·πd_b²/4"), "n", at=0.55)
        sketch.area([0, 0, 600], [-290, -160, -290], tint(TENSION, 0.18), TENSION)
        sketch.label(-5, -165, sym("f_s"), "w", TENSION)
    with sketch.part("u"):
        for x in range(30, 600, 95):
            for y in (-36, 36):
                sketch.arrow((x, y), (x + 62, y), INK, width=1.3)
        sketch.label(300, 38, sym("u"), "n")
    sketch.dimension((0, 90), (600, 90), 35, sym("l"))
    sketch.label(330, -215, _("stress in the bar"), "ne", MUTED)
    return sketch


@figure
def splitting() -> Diagram:
    sketch = Diagram((-20, 1000), (-270, 220))
    sketch.box(60, -170, 520, 170)
    sketch.box(20, -28, 520, 28, TENSION, None)
    sketch.arrow((20, 0), (-18, 0), TENSION)
    for x in (220, 340, 460):
        for way in (-1, 1):
            sketch.area([x - 16, x - 6, x + 6, x + 16], way * np.array([28, 46, 46, 28]), TENSION)
            sketch.arrow((x - 14, way * 44), (x - 95, way * 130), COMPRESSION, width=2)
    sketch.label(290, -180, _("the ribs push outwards"), "s", MUTED)
    sketch.box(620, -170, 960, 170)
    sketch.disc(790, -30, 125, tint(TENSION, 0.15), TENSION)
    sketch.disc(790, -30, 30, TENSION)
    for turn in np.radians(np.arange(30, 360, 60) + 30):
        along = np.array([np.cos(turn), np.sin(turn)])
        (x0, y0), (x1, y1) = (np.array([790, -30]) + radius * along for radius in (36, 100))
        sketch.arrow((x0, y0), (x1, y1), COMPRESSION, width=2)
    sketch.line([790, 782, 797, 788], [-60, -95, -130, -170], BAD, 3)
    sketch.label(790, -180, _("the ring splits"), "s", MUTED)
    return sketch


@figure
def cover_and_spacing() -> Diagram:
    sketch = Diagram((-190, 520), (-330, 80))
    sketch.box(0, -310, 300, 0)
    with sketch.part("d_b"):
        for x in (65, 150, 235):
            sketch.disc(x, -65, 16, TENSION)
        sketch.label(65, -82, sym("d_b"), "s", TENSION)
    with sketch.part("c_d"):
        sketch.dimension((300, -49), (300, 0), -20, None)
        sketch.label(325, -25, _("clear cover"), "e")
        sketch.dimension((166, -65), (219, -65), 85, None)
        sketch.label(192, 22, _("clear spacing"), "n")
    with sketch.part("ψ_t", "η_1"):
        sketch.dimension((0, -310), (0, -81), 20, None)
        sketch.label(-25, -195, _("fresh concrete\nbelow the bar"), "w")
    return sketch


def _joint(sketch: Diagram, *, column: float, depth: float, beam: float) -> None:
    """A beam that runs to the left from the face of a column, at x = 0. Its top is at y = 0."""
    stub = 0.2 * depth
    xs, ys = (
        [-beam, 0, 0, column, column, 0, 0, -beam],
        [0, 0, stub, stub, -depth - stub, -depth - stub, -depth, -depth],
    )
    sketch.area(xs, ys, CONCRETE, INK)


@figure
def top_bar() -> Diagram:
    ld = _anchored("DB28", "straight", top=True).required
    sketch = Diagram((-620, 2150), (-780, 330))
    _joint(sketch, column=-400, depth=600, beam=-1900)
    sketch.line([-400, ld], [-64, -64], TENSION, 4)
    sketch.line([0, 0], [120, -720], MUTED, 1, "dashdot")
    sketch.dimension((0, 0), (ld, 0), 130, sym("l_d = {ld}", ld=Q(ld, LENGTH, 3)))
    sketch.dimension((1900, -600), (1900, 0), -70, Q(600, LENGTH))
    sketch.label(800, -80, sym("DB28"), "s", TENSION, bold=True)
    return sketch


@figure
def hook() -> Diagram:
    found = _anchored("DB25", "hook90", needed=15.97 / 19.63)
    assert found.hook
    sketch, end = Diagram((-620, 860), (-800, 260)), found.required
    _joint(sketch, column=450, depth=600, beam=560)
    xs, ys = hook_line(end, -64, 25, found.hook.bend, found.hook.tail, 90)
    with sketch.part("d_b"):
        sketch.area(*bar_outline(np.append(-560, xs), np.append(-64, ys), 25), TENSION)
        sketch.label(-300, -80, sym("4DB25"), "s", TENSION, bold=True)
    sketch.line([0, 0], [0, -600], MUTED, 1, "dashdot")
    sketch.label(-10, -420, _("critical section"), "w", MUTED)
    sketch.dimension((0, 120), (end, 120), 40, sym("l_dh"))
    sketch.dimension((450, ys[-1]), (450, ys[-2]), -40, None)
    sketch.label(500, (ys[-1] + ys[-2]) / 2, _("tail {tail}", tail=sym("12d_b")), "e")
    sketch.dimension((0, -720), (450, -720), -1, Q(450, LENGTH))
    return sketch


@figure
def lap() -> Diagram:
    sketch = Diagram((-330, 930), (-150, 230))
    sketch.box(-150, -120, 750, 120)
    for y, start, end, way in ((45, -190, 600, -1), (-45, 790, 0, 1)):
        sketch.box(start, y - 14, end, y + 14, TENSION, None)
        sketch.arrow((start, y), (start + way * 120, y), TENSION, sym("T"), "n", at=0.5)
    for x in range(20, 560, 100):
        sketch.line([x, x + 62], [-30, 30], COMPRESSION, 4)
    sketch.dimension((0, 120), (600, 120), 35, sym("l_st"))
    return sketch


@figure
def starter_bars() -> Diagram:
    into, lapped = (_anchored("DB25", anchor, fc=240).required for anchor in ("compression", "compression_lap"))
    sketch = Diagram((-1150, 1150), (-740, 1200))
    sketch.area([-900, -900, -200, -200, 200, 200, 900, 900], [-680, 0, 0, 950, 950, 0, 0, -680], CONCRETE, INK)
    for way in (-1, 1):
        sketch.line([way * 100, way * 100, way * 350], [lapped, -580, -580], COMPRESSION, 3)
        sketch.line([way * 145] * 2, [0, 950], INK, 3)
    sketch.arrow((0, 1180), (0, 960), COMPRESSION, sym("P"), "e", at=0.3)
    with sketch.part("l_sc"):
        sketch.dimension((200, 0), (200, lapped), -70, None)
        sketch.label(290, lapped / 2, sym("l_sc = {length}", length=Q(lapped, LENGTH, 2)), "e")
    with sketch.part("l_dc"):
        sketch.dimension((100, -into), (100, 0), -70, None)
        sketch.label(190, -into / 2, sym("l_dc = {length}", length=Q(into, LENGTH, 3)), "e")
    sketch.label(-120, -250, _("starter bars"), "w", COMPRESSION)
    sketch.label(-215, 820, _("column's bars"), "w")
    return sketch
