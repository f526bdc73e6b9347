"""Chapter 13's figures."""

from __future__ import annotations

import numpy as np

from rcteach import codes
from rcteach.core.text import _, sym
from rcteach.core.units import SPAN, Q
from rcteach.drawing.style import ACCENT, BAD, CONCRETE, GOOD, INK, MUTED, TENSION, tint
from rcteach.figures import Diagram, figure
from rcteach.mechanics import yield_lines
from rcteach.mechanics.perimeter import Perimeter


@figure
def strip() -> Diagram:
    b, h, d = 1000, 170, 135
    sketch = Diagram((-170, 1170), (-h - 190, 150))
    sketch.box(0, -h, b, 0)
    with sketch.part("A_b", "A_s"):
        for x in range(125, b, 250):
            sketch.disc(x, -d, 13, TENSION)
        sketch.label(625, -h - 10, sym("A_b"), "s", TENSION)
    sketch.line([0, b], [17 - d] * 2, INK, 1.5)
    sketch.label(b / 2, 17 - d, _("cross bars"), "n", MUTED)
    sketch.dimension((0, 0), (b, 0), 50, sym("b"))
    sketch.dimension((0, -h), (0, 0), 55, sym("h"))
    sketch.dimension((b, 0), (b, -d), 55, sym("d"))
    sketch.dimension((125, -h), (375, -h), -55, sym("s"))
    return sketch


@figure
def cantilever() -> Diagram:
    L, h = 1400, 150
    sketch = Diagram((-750, 1750), (-620, 620))
    sketch.area([-700, L, L, 0, 0, -250, -250, -700], [0, 0, -h, -h, -450, -450, -h, -h], CONCRETE, INK)
    sketch.line([-600, L - 30], [-35, -35], TENSION, 3)
    with sketch.part("w_u"):
        sketch.spread_load(0, L - 130, 10, sym("w_u"))
    sketch.arrow((L - 20, 420), (L - 20, 10), INK, sym("P"))
    sketch.dimension((0, -h), (L, -h), -170, sym("L"))
    sketch.dimension((-600, 0), (0, 0), 110, sym("l_d"))
    return sketch


@figure
def stair() -> Diagram:
    R, T, h, steps = 175, 250, 150, 4
    slope, drop = R / T, h * float(np.hypot(1, R / T))
    xs, ys = np.repeat(np.arange(steps + 1) * T, 2), np.repeat(np.arange(steps + 1) * R, 2)
    rise, end = steps * R, 1750
    knee, low = (rise - h + drop) / slope, 40 - drop
    sketch = Diagram((-220, 1850), (-470, 900))
    sketch.area([*xs[:-2], end, end, knee, 0], [*ys[1:-1], rise, rise - h, rise - h, -drop], CONCRETE, INK)
    top, flat = (rise - 30 - low) / slope, rise - h + 30
    sketch.line([0, top, top + 350], [low, rise - 30, rise - 30], TENSION, 2.5)
    sketch.line([end, 900, 650], [flat, flat, flat - 250 * slope], TENSION, 2.5)
    sketch.label(knee + 40, rise - h - 20, _("bars cross"), "se", TENSION)
    sketch.dimension((T, R), (T, 2 * R), 70, sym("R"))
    sketch.dimension((2 * T, 3 * R), (3 * T, 3 * R), 70, sym("T"))
    sketch.dimension((2 * T, 2 * R), (2 * T + h * R / 305, 2 * R - h * T / 305), 0.1, None)
    sketch.label(2 * T + 90, 2 * R - 130, sym("h"), "se", MUTED)
    sketch.dimension((0, -drop), (end, -drop), -100, sym("L"))
    return sketch


@figure
def crossing_strips() -> Diagram:
    S, L = 400, 620
    sketch = Diagram((-90, 720), (-90, 450))
    sketch.box(0, 0, L, S)
    for name, color, box in (("w_s", TENSION, (275, 0, 345, S)), ("w_l", GOOD, (0, 165, L, 235))):
        with sketch.part(name):
            sketch.box(*box, tint(color, 0.25), color)
    sketch.label(310, 330, sym("w_s"), "c", TENSION)
    sketch.label(500, 200, sym("w_l"), "c", GOOD)
    sketch.points(310, 200, INK)
    sketch.label(350, 160, _("both sag equally"), "se", INK)
    sketch.dimension((0, 0), (L, 0), -35, sym("L"))
    sketch.dimension((0, 0), (0, S), 35, sym("S"))
    return sketch


@figure
def corner_panel() -> Diagram:
    S, L = 4000, 5000
    sketch = Diagram((-1300, 7300), (-1000, 4800))
    sketch.box(0, 0, L, S)
    sketch.ground((L, 0), (L, S))
    sketch.ground((L, S), (0, S))
    sketch.label(L / 2, S + 150, _("continuous"), "n", MUTED)
    sketch.label(L + 150, S / 2, _("continuous"), "e", MUTED)
    with sketch.part("M_u", "C"):
        sketch.line([L / 2] * 2, [0, S], TENSION, 2.5)
        sketch.line([0, L], [S / 2] * 2, GOOD, 2.5, "dashdot")
    short, long = (codes.find("eit").slabs.coefficients(m=m, discontinuous=2) for m in (S / L, 1))
    sketch.label(L / 2, S, Q(-short.continuous), "se", TENSION)
    sketch.label(L / 2, 0.6 * S, Q(short.sagging), "e", TENSION)
    sketch.label(L / 2, 0, Q(-short.discontinuous), "ne", TENSION)
    sketch.label(0, S / 2, Q(-long.discontinuous), "ne", GOOD)
    sketch.label(L / 2, S / 2, Q(long.sagging), "sw", GOOD)
    sketch.label(L, S / 2, Q(-long.continuous), "sw", GOOD)
    sketch.dimension((0, 0), (L, 0), -350, sym("L = {L}", L=Q(L, SPAN)))
    sketch.dimension((0, 0), (0, S), 350, sym("S = {S}", S=Q(S, SPAN)))
    return sketch


@figure
def yield_pattern() -> Diagram:
    S, L = 400, 620
    sketch = Diagram((-90, 720), (-90, 450))
    sketch.box(0, 0, L, S)
    with sketch.part("m_p"):
        for a, b in yield_lines.pattern(S=S, L=L, short=(0, 0), long=(0, 0)):
            sketch.line([a[0], b[0]], [a[1], b[1]], TENSION, 3)
    sketch.label(L / 2, S / 2, sym("m_p"), "n", TENSION)
    sketch.dimension((0, 0), (L, 0), -35, sym("L"))
    sketch.dimension((0, 0), (0, S), 35, sym("S"))
    return sketch


@figure
def frame() -> Diagram:
    l1, l2, c = 600, 500, 50
    sketch = Diagram((-190, 800), (-360, 350))
    sketch.box(-c / 2, -l2 / 2, l1 + 110, l2 / 2)
    sketch.box(-c / 2, -l2 / 4, l1 + 110, l2 / 4, tint(ACCENT, 0.15), None)
    for x in (0, l1):
        sketch.box(x - c / 2, -c / 2, x + c / 2, c / 2, INK)
    sketch.label(l1 / 2, 75, _("column strip"), "c", ACCENT)
    for y in (-1, 1):
        sketch.label(l1 / 2, y * 3 * l2 / 8, _("half a middle strip"), "c", MUTED)
    sketch.dimension((c / 2, 0), (l1 - c / 2, 0), -30, sym("l_n"))
    sketch.dimension((0, -l2 / 2), (l1, -l2 / 2), -40, sym("l_1"))
    sketch.dimension((-c / 2, -l2 / 2), (-c / 2, l2 / 2), 50, sym("l_2"))
    return sketch


@figure
def static_moment() -> Diagram:
    t, sketch = np.linspace(0, 1, 31), Diagram((-25, 235), (-78, 95))
    for start, (a, b) in ((0, (26, 70)), (110, (65, 65))):
        x, closing = start + 100 * t, a + (b - a) * t
        curve = closing - 400 * t * (1 - t)
        sketch.area(np.r_[start, x, start + 100], np.r_[0, curve, 0], tint(TENSION, 0.15), TENSION)
        sketch.line(x[[0, -1]], [a, b], MUTED, 1, "dash")
        with sketch.part("M_o"):
            sketch.line([x[15]] * 2, [closing[15], curve[15]], ACCENT, 3)
        sketch.label(x[15], 20, sym("M_o"), "e", ACCENT)
        sketch.label(x[15], curve[15], Q(-curve[15] / 100), "s", TENSION)
        sketch.label(start, a, Q(a / 100), "ne" if start else "nw", INK)
        sketch.label(start + 100, b, Q(b / 100), "nw", INK)
    return sketch


def _column(sketch: Diagram, around: Perimeter, color: str) -> None:
    sketch.box(-around.c1 / 2, -around.c2 / 2, around.c1 / 2, around.c2 / 2, tint(INK, 0.5))
    with sketch.part("u_1" if around.rounded else "b_0"):
        sketch.line(around.points[:, 0], around.points[:, 1], color, 2.5, "dash")


@figure
def perimeter() -> Diagram:
    sketch, around = Diagram((-720, 720), (-480, 1020)), Perimeter(c1=400, c2=400, a=85)
    sketch.box(-200, 560, 200, 700)
    sketch.box(-700, 700, 700, 900)
    sketch.area([-200, 200, 600, -600], [700, 700, 900, 900], tint(BAD, 0.15), BAD)
    sketch.label(0, 800, _("cone"), "c", BAD)
    sketch.arrow((0, 400), (0, 560), INK, sym("V_u"), "e")
    for x in (-285, 285):
        sketch.line([x, x], [285, 900], MUTED, 1, "dot")
    _column(sketch, around, ACCENT)
    sketch.label(-285, 0, sym("b_0"), "w", ACCENT)
    sketch.dimension((-200, -200), (200, -200), -160, sym("c_1"))
    sketch.dimension((200, -200), (200, 200), -200, sym("c_2"))
    sketch.dimension((200, 285), (285, 285), 50, None)
    sketch.label(295, 335, sym("d/2"), "e", MUTED)
    return sketch


@figure
def uneven_stress() -> Diagram:
    sketch = Diagram((-15, 445), (-75, 140))
    for start, (a, b), name in ((0, (55, 55), "V_u"), (160, (-30, 30), "M_u"), (320, (25, 85), "v_u")):
        with sketch.part(name):
            sketch.area([start, start, start + 100, start + 100], [0, a, b, 0], tint(ACCENT, 0.2), ACCENT)
    sketch.label(50, 55, _("from the shear"), "n", MUTED)
    sketch.label(210, 55, _("from the moment"), "n", MUTED)
    sketch.label(420, 85, sym("v_u"), "n", ACCENT)
    sketch.label(130, 20, sym("+"), "c")
    sketch.label(290, 20, sym("="), "c")
    sketch.dimension((0, 0), (100, 0), -25, sym("b_1"))
    sketch.dimension((210, 0), (260, 0), -25, sym("c"))
    return sketch


@figure
def two_perimeters() -> Diagram:
    sketch = Diagram((-1000, 1000), (-620, 620))
    _column(sketch, Perimeter(c1=400, c2=400, a=340, rounded=True), GOOD)
    with sketch.part("b_0"):
        x, y = Perimeter(c1=400, c2=400, a=85).points.T
        sketch.line(x, y, ACCENT, 2.5, "dot")
    sketch.label(-540, 0, sym("u_1"), "w", GOOD)
    sketch.label(0, 285, sym("b_0"), "n", ACCENT)
    sketch.dimension((200, 0), (540, 0), 0.1, sym("2d"))
    return sketch
