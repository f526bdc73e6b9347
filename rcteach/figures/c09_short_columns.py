"""Chapter 9's figures."""

from __future__ import annotations

import numpy as np

from rcteach import codes
from rcteach.codes import live_load
from rcteach.core.text import _, sym
from rcteach.core.units import FORCE, KSC, LENGTH, MOMENT, PERCENT, TONNE, Q
from rcteach.design.columns.biaxial import two_way
from rcteach.design.columns.strength import Column
from rcteach.drawing import Axis
from rcteach.drawing.cage import draw_cage
from rcteach.drawing.style import ACCENT, COMPRESSION, CONCRETE, FAINT, GOOD, INK, MUTED, TENSION, tint
from rcteach.figures import Diagram, Graph, figure
from rcteach.mechanics.cage import Cage
from rcteach.mechanics.shapes import Rectangle

PRESSED = tint(COMPRESSION, 0.25)
TWO_FACES = Cage.round(Rectangle(400, 600), 10, 25, 60, faces=2)
FOUR_FACES = Cage.round(Rectangle(400, 600), 10, 25, 60)


def _column(cage: Cage) -> Column:
    return Column.of(codes.find(codes.DEFAULT), cage.shape, cage.layers, fc=280 * KSC, fy=4000 * KSC)


def _section(sketch: Diagram, cage: Cage, held: str = "corners") -> None:
    sketch.box(-cage.b / 2, -cage.shape.h, cage.b / 2, 0)
    with sketch.part("A_st", "ρ_t"):
        draw_cage(sketch, cage, 9, held)


@figure
def tributary_area() -> Diagram:
    sketch = Diagram((-8.5, 8.5), (-5.9, 5.9))
    with sketch.part("A"):
        sketch.box(-3, -2.5, 3, 2.5, PRESSED, COMPRESSION)
    for x in (-6, 0, 6):
        sketch.line([x, x], [-5, 5], FAINT, 2)
    for y in (-5, 0, 5):
        sketch.line([-6, 6], [y, y], FAINT, 2)
        for x in (-6, 0, 6):
            sketch.box(x - 0.25, y - 0.25, x + 0.25, y + 0.25, INK if x == y == 0 else MUTED, None)
    sketch.label(1.5, 1.25, sym("A"), "c", COMPRESSION, bold=True)
    sketch.label(0, -2.6, _("halfway to the next column"), "s", MUTED)
    return sketch


@figure
def twelve_storeys() -> Diagram:
    sketch = Diagram((-11, 13), (-2.2, 13.6))
    sketch.box(-0.25, 0, 0.25, 12)
    sketch.box(-0.25, 0, 0.25, 1, COMPRESSION, None)
    for level in range(1, 13):
        sketch.line([-4, 4], [level, level], MUTED, 2)
    for below in (1, 3, 5, 7, 9, 11):
        sketch.label(4.2, 12 - below, Q(1 - live_load.thai_reduction(below), PERCENT), "e", ACCENT)
    sketch.label(4.2, 12.6, _("live load counted"), "e", ACCENT)
    sketch.label(-4.2, 12, _("roof"), "w", MUTED)
    sketch.dimension((-4, 0), (-4, 11), 1.5, _("11 floors"))
    sketch.ground((-5, 0), (5, 0))
    sketch.label(0, -0.7, _("this column"), "s", COMPRESSION, bold=True)
    return sketch


@figure
def eccentricity() -> Diagram:
    sketch = Diagram((-260, 900), (-330, 290))
    for x in (0, 620):
        sketch.box(x - 110, -280, x + 110, 0)
        sketch.line([x, x], [-300, 70], MUTED, 1, "dashdot")
    sketch.arrow((0, 240), (0, 0), COMPRESSION, sym("P_u"), "e", at=0.1)
    sketch.arc((0, 10), 120, 160, 20, None, INK, arrow=True)
    sketch.label(-120, 90, sym("M_u"), "w")
    sketch.label(310, -100, sym("="), "c", bold=True)
    sketch.arrow((700, 240), (700, 0), COMPRESSION, sym("P_u"), "e", at=0.1)
    sketch.dimension((620, 0), (700, 0), 90, sym("e"))
    sketch.dimension((510, -200), (730, -200), 1e-6, None)
    sketch.label(740, -200, sym("h"), "e", MUTED)
    return sketch


@figure
def tied_section() -> Diagram:
    cage = Cage.round(Rectangle(400, 400), 8, 25, 61.5)
    sketch = Diagram((-470, 520), (-460, 90))
    with sketch.part("A_g"):
        sketch.box(-200, -400, 200, 0)
    sketch.box(-156, -356, 156, -44, tint(COMPRESSION, 0.15), None)
    with sketch.part("A_st", "ρ_t"):
        draw_cage(sketch, cage, 9)
    sketch.dimension((-200, 0), (200, 0), 35, Q(400, LENGTH))
    sketch.dimension((-200, -400), (-200, 0), 35, Q(400, LENGTH))
    sketch.label(0, -200, _("core"), "c", COMPRESSION)
    for y, x, text in ((-62, 150, sym("8DB25")), (-140, 157, _("tie, RB9")), (-300, 180, _("shell"))):
        sketch.line([x, 260], [y, y], MUTED, 1, top=True)
        sketch.label(265, y, text, "e")
    return sketch


@figure
def half_spiral() -> Diagram:
    sketch, turn = Diagram((-330, 330), (-170, 240)), np.linspace(0, np.pi, 41)
    with sketch.part("A_c"):
        sketch.area(190 * np.cos(turn), 190 * np.sin(turn), CONCRETE)
    with sketch.part("A_sp", "ρ_s"):
        sketch.line(195 * np.cos(turn), 195 * np.sin(turn), TENSION, 4)
    for x in (-195, 195):
        sketch.arrow((x, 0), (x, -120), TENSION, sym("A_sp·f_yh"), "s", at=1)
    with sketch.part("f_l"):
        for x in np.linspace(-150, 150, 7):
            sketch.arrow((x, -65), (x, 0), COMPRESSION)
        sketch.label(0, -70, sym("f_l"), "s", COMPRESSION, bold=True)
    sketch.dimension((-195, 30), (195, 30), 1e-6, sym("d_s"))
    sketch.label(0, 200, _("half a turn of the spiral"), "n", MUTED)
    return sketch


@figure
def arches() -> Diagram:
    cage, along = Cage.round(Rectangle(400, 400), 8, 25, 61.5), np.linspace(0, 1, 13)
    sketch = Diagram((-330, 560), (-430, 30))
    sketch.box(-200, -400, 200, 0)
    side = np.concatenate([138.5 * (along - 1), 138.5 * along])
    inward = 150 - 138.5 * np.tile(along * (1 - along), 2)
    xs, ys = np.concatenate([side, inward, -side, -inward]), np.concatenate([inward, -side, -inward, side])
    with sketch.part("f′_cc", "f_le", "K"):
        sketch.area(xs, ys - 200, PRESSED, COMPRESSION, 1)
    draw_cage(sketch, cage, 9, "all")
    for y, x, text in ((-130, 70, _("confined, f′_cc")), (-270, 140, _("not confined, f′_co"))):
        sketch.line([x, 240], [y, y], MUTED, 1, top=True)
        sketch.label(245, y, text, "e")
    return sketch


def _forces(*, numbers: bool) -> Diagram:
    """The balanced state of the column with two faces of bars."""
    column = _column(TWO_FACES)
    state, h = column.curve.balanced, 600
    c, a, strain, forces = state.c, column.materials.beta1 * state.c, 520, 930
    sketch = Diagram((-380, 1590), (-h - 130, 120))
    _section(sketch, TWO_FACES)
    sketch.line([-200, strain + 60], [-c, -c], INK, 1, "dashdot")
    sketch.dimension((200, 0), (200, -c), 60, Q(c, LENGTH) if numbers else sym("c"))
    with sketch.part("ε_si"):
        sketch.area([strain, strain + 150, strain], [0, 0, -c], PRESSED, COMPRESSION)
        sketch.area([strain, strain - 150 * (540 - c) / c, strain], [-c, -540, -540], tint(TENSION, 0.25), TENSION)
    sketch.label(strain + 90, 0, sym("0.003"), "n", COMPRESSION)
    sketch.label(strain - 50, -540, sym("ε_y" if numbers else "ε_s2"), "s", TENSION)
    with sketch.part("a", "C_c"):
        sketch.box(forces, -a, forces + 110, 0, PRESSED, COMPRESSION)
    sketch.line([forces, forces], [0, -h], INK, 1.2)
    sketch.dimension((forces, -a), (forces, 0), 60, Q(a, LENGTH) if numbers else sym("a"))
    sizes = (state.bar_force[0], state.Cc, -state.bar_force[1])
    near, block, far = (Q(F, FORCE) for F in sizes) if numbers else map(sym, ("F_s1", "C_c", "F_s2"))
    with sketch.part("F_si"):
        sketch.arrow((forces + 280, -50), (forces + 110, -50), COMPRESSION, near, "e", at=0)
        sketch.arrow((forces, -540), (forces + 280, -540), TENSION, far, "e", at=1)
    sketch.arrow((forces + 280, -a / 2), (forces + 110, -a / 2), COMPRESSION, block, "e", at=0)
    with sketch.part("y_p"):
        sketch.line([forces - 20, forces + 280], [-h / 2, -h / 2], MUTED, 1, "dot")
        sketch.label(forces + 280, -h / 2, _("mid-depth") if numbers else sym("y_p"), "e", MUTED)
    with sketch.part("d_i"):
        sketch.dimension((-200, -540), (-200, 0), 50, Q(540, LENGTH) if numbers else sym("d_2"))
    sketch.dimension((-200, 0), (200, 0), 40, Q(400, LENGTH) if numbers else sym("b"))
    return sketch


@figure
def strains_and_forces() -> Diagram:
    return _forces(numbers=False)


@figure
def balanced_point() -> Diagram:
    return _forces(numbers=True)


@figure
def interaction_diagram() -> Graph:
    column = _column(TWO_FACES)
    curve = column.curve
    graph = Graph(Axis(_("moment"), 0, 135e3 * TONNE, MOMENT), Axis(_("axial load"), -260 * TONNE, 840 * TONNE, FORCE))
    graph.area(*column.design, tint(GOOD, 0.12), GOOD, 2)
    with graph.part("P_n", "M_n"):
        graph.line(*column.nominal_half, INK)
    for state, text in (
        (curve.compression, sym("P_o")),
        (curve.balanced, _("balanced")),
        (curve.bending, sym("M_0")),
        (curve.tension, _("pure tension")),
    ):
        graph.points(state.M, state.P, INK, clip=False)
        graph.label(state.M, state.P, text, "ne" if state.P > 1.5 * curve.balanced.P else "se")
    graph.label(62e3 * TONNE, 600 * TONNE, _("the concrete crushes first"), "e", COMPRESSION)
    graph.label(78e3 * TONNE, 50 * TONNE, _("the bars yield first"), "e", TENSION)
    graph.label(25e3 * TONNE, 200 * TONNE, _("safe"), "c", GOOD, bold=True)
    graph.label(0, column.cap, sym("φP_n,max"), "ne", GOOD)
    return graph


@figure
def spread_of_bars() -> Diagram:
    sketch = Diagram((-620, 620), (-640, 110))
    _section(sketch, FOUR_FACES)
    sketch.dimension((-200, 0), (200, 0), 40, sym("b"))
    sketch.dimension((-200, -600), (-200, 0), 50, sym("h"))
    with sketch.part("γ"):
        sketch.dimension((200, -60), (200, -540), 60, sym("γ·h"))
    with sketch.part("d′"):
        sketch.dimension((200, 0), (200, -60), 60, None)
        sketch.label(275, -30, sym("d′"), "e", MUTED)
    return sketch


@figure
def chart_example() -> Diagram:
    sketch = Diagram((-620, 760), (-640, 110))
    _section(sketch, FOUR_FACES)
    sketch.dimension((-200, 0), (200, 0), 40, Q(400, LENGTH))
    sketch.dimension((-200, -600), (-200, 0), 50, Q(600, LENGTH))
    sketch.line([-200, 300], [-300, -300], MUTED, 1, "dashdot")
    sketch.points(0, -150, COMPRESSION, 11)
    sketch.label(0, -150, Q(300 * TONNE, FORCE), "s", COMPRESSION, bold=True)
    sketch.dimension((200, -150), (200, -300), 60, None)
    sketch.label(280, -225, sym("e = {e}", e=Q(150, LENGTH)), "e", MUTED)
    return sketch


def _tilted(*, numbers: bool) -> Diagram:
    section, (ex, ey) = two_way(_column(FOUR_FACES), FOUR_FACES).section, (75, 150)
    state = section.at_eccentricity(ex, ey)
    sketch = Diagram((-620, 760), (-680, 110))
    _section(sketch, FOUR_FACES)
    xs, ys = section.compression_zone(state, 0.85)
    sketch.area(xs, -ys, PRESSED)
    xs, ys = section.neutral_axis(state)
    sketch.line(xs, -ys, INK, 1.5, "dashdot", top=True)
    sketch.label(xs.min() - 10, -ys[xs.argmin()], _("neutral axis"), "w")
    sketch.line([-200, 420], [-300, -300], MUTED, 1, "dot")
    sketch.line([0, 0], [0, -630], MUTED, 1, "dot")
    sketch.label(420, -300, sym("x"), "e", MUTED)
    sketch.label(0, -630, sym("y"), "e", MUTED)
    sketch.points(ex, ey - 300, COMPRESSION, 11)
    sketch.label(ex, ey - 300, Q(200 * TONNE, FORCE) if numbers else sym("P_n"), "s", COMPRESSION, bold=True)
    with sketch.part("P_ny"):
        sketch.dimension((0, 0), (ex, 0), 40, Q(ex, LENGTH) if numbers else sym("e_x"))
    with sketch.part("P_nx"):
        sketch.dimension((200, ey - 300), (200, -300), 60, None)
        sketch.label(275, ey / 2 - 300, Q(ey, LENGTH) if numbers else sym("e_y"), "e", MUTED)
    return sketch


@figure
def tilted_axis() -> Diagram:
    return _tilted(numbers=False)


@figure
def corner_column() -> Diagram:
    return _tilted(numbers=True)


@figure
def strain_limit() -> Diagram:
    sketch, pivot = Diagram((-220, 560), (-400, 60)), -350 * 3 / 7
    sketch.area([0, 350, 0], [0, 0, -350], tint(COMPRESSION, 0.12), COMPRESSION)
    with sketch.part("N_Rd,max", "σ_s"):
        sketch.box(0, -350, 200, 0, tint(COMPRESSION, 0.12), ACCENT)
    sketch.line([275, 100], [0, -350], MUTED, 1.2, "dash")
    sketch.points(200, pivot, INK, 9)
    sketch.label(210, pivot, _("the plane turns here"), "se")
    sketch.label(350, 0, sym("0.0035"), "n", COMPRESSION)
    sketch.label(200, 0, sym("0.002"), "n", ACCENT)
    sketch.dimension((0, pivot), (0, 0), 30, sym("3h/7"))
    sketch.dimension((0, -350), (0, 0), 100, sym("h"))
    return sketch
