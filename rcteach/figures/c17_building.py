"""Chapter 17: one load's way from the roof to the ground, in the lab's own building."""

from __future__ import annotations

from functools import cache
from itertools import pairwise, product

from rcteach import codes
from rcteach.core.text import _, sym
from rcteach.core.units import FORCE, LENGTH, SPAN, Q
from rcteach.design.building.brief import Building
from rcteach.design.building.marks import Place
from rcteach.design.building.members import BuildingDesign
from rcteach.design.building.procedure import design_building
from rcteach.drawing.style import ACCENT, COMPRESSION, CONCRETE, FAINT, INK, MUTED, PAPER, TENSION, tint
from rcteach.figures import Diagram, figure

BRIEF = Building()
FOOT = Place(1, 1, 1)  # the column B/2
SOIL = "#f3ead9"


@cache
def _designed(code: str = codes.DEFAULT) -> BuildingDesign:
    return design_building(BRIEF, code=code)


@figure
def load_path() -> Diagram:
    L, H, deep = BRIEF.Lx, BRIEF.height, BRIEF.depth
    sketch = Diagram((-2_600, 3 * L + 1_300), (-deep - 2_300, 3 * H + 2_400))
    sketch.box(-1_200, -deep - 2_200, 3 * L + 1_200, 0, SOIL, None)
    sketch.line([-1_200, 3 * L + 1_200], [0, 0], MUTED, 1)
    for x in (0, L, 2 * L, 3 * L):
        sketch.box(x - 150, -deep, x + 150, 3 * H)
        sketch.box(x - 850, -deep, x + 850, -deep + 400)
    for y in (H, 2 * H, 3 * H):
        sketch.box(-150, y - 450, 3 * L + 150, y)
        sketch.line([-150, 3 * L + 150], [y - 120, y - 120], INK, 1)
    sketch.spread_load(L / 2, 1.5 * L, 3 * H, _("1. slab"), ACCENT)
    for side in (-1, 1):
        sketch.arrow((L + side * L / 3, 3 * H - 800), (L + side * 500, 3 * H - 800), ACCENT, width=2)
        sketch.arrow((L + side * 600, -deep - 1_100), (L + side * 600, -deep), COMPRESSION, width=2)
    for storey, width in ((2, 2), (1, 3), (0, 4)):
        sketch.arrow((L, (storey + 1) * H - 700), (L, storey * H + 200), ACCENT, width=width)
    sketch.label(1.5 * L, 3 * H - 1_000, _("2. beam"), "s", ACCENT, bold=True)
    sketch.label(L + 300, 1.4 * H, _("3. column"), "e", ACCENT, bold=True)
    sketch.label(L + 300, -520, _("4. footing"), "e", ACCENT, bold=True)
    sketch.label(L + 900, -deep - 900, _("5. soil"), "e", COMPRESSION, bold=True)
    sketch.dimension((-150, H), (-150, 2 * H), 900, Q(H, SPAN))
    sketch.dimension((2 * L, 3 * H), (3 * L, 3 * H), 700, Q(L, SPAN))
    return sketch


@figure
def marks() -> Diagram:
    Lx, Ly, grid, roof = BRIEF.Lx, BRIEF.Ly, BRIEF.grid, BRIEF.storeys
    sketch = Diagram((-2_300, 3 * Lx + 2_300), (-2_100, 3 * Ly + 1_900))
    sketch.box(0, 0, 3 * Lx, 3 * Ly, CONCRETE, None)
    for n in range(4):
        sketch.line([n * Lx] * 2, [0, 3 * Ly], MUTED, 3)
        sketch.line([0, 3 * Lx], [n * Ly] * 2, MUTED, 3)
        sketch.label(n * Lx, -900, "ABCD"[n], "s", bold=True)
        sketch.label(-1_300, n * Ly, str(n + 1), "w", bold=True)
    for node in grid.nodes(roof):
        x, y, chosen = node.i * Lx, node.j * Ly, node[1:] == FOOT[1:]
        color = ACCENT if chosen else INK
        sketch.box(x - 220, y - 220, x + 220, y + 220, color, color, top=True)
        sketch.label(x + 150, y + 150, grid.column(node), "ne", color, bold=chosen)
    for bay in grid.bays(roof):
        sketch.label((bay.i + 0.5) * Lx, (bay.j + 0.5) * Ly, grid.slab(bay), "c", MUTED)
    for start, along in grid.lines(roof):
        x, y = (2.6 * Lx, start.j * Ly) if along == "x" else (start.i * Lx, 2.55 * Ly)
        sketch.label(x, y, grid.beam(start, along), "n" if along == "x" else "e", COMPRESSION)
    return sketch


@figure
def roof_slab() -> Diagram:
    h = _designed().members["S8"].sizes["h"]
    sketch = Diagram((-170, 1_330), (-130, 330))
    with sketch.part("γ"):
        sketch.box(0, 0, 1_000, h)
    with sketch.part("w_fin"):
        sketch.box(0, h, 1_000, h + 45, SOIL, MUTED, hatch="/")
    sketch.spread_load(0, 1_000, h + 60, sym("w_L"))
    sketch.label(1_010, h + 30, sym("w_fin"), "e")
    sketch.label(500, h / 2, sym("γ·h"), "c")
    sketch.dimension((0, 0), (0, h), 70, sym("h"))
    sketch.dimension((0, 0), (1_000, 0), -60, Q(1_000, SPAN))
    return sketch


@figure
def tributary_area() -> Diagram:
    Lx, Ly = BRIEF.Lx, BRIEF.Ly
    sketch = Diagram((-Lx - 1_700, Lx + 1_700), (-Ly - 1_500, Ly + 500))
    sketch.box(-Lx, -Ly, Lx, Ly, PAPER, MUTED)
    with sketch.part("A"):
        sketch.box(-Lx / 2, -Ly / 2, Lx / 2, Ly / 2, tint(ACCENT, 0.16), None)
    for i, j in product((-1, 1), repeat=2):
        for y in (0, j * Ly):
            xs = [0, i * Ly / 2, i * (Lx - Ly / 2), i * Lx]
            sketch.line(xs, [y, j * Ly / 2, j * Ly / 2, y], FAINT, 1, "dash")
        sketch.arrow((i * 1_900, j * 1_400), (i * 1_900, j * 200), MUTED, width=1.5)
        sketch.arrow((i * 1_200, j * 1_650), (i * 200, j * 1_650), MUTED, width=1.5)
    sketch.line([-Lx, Lx], [0, 0], MUTED, 3)
    sketch.line([0, 0], [-Ly, Ly], MUTED, 3)
    for side in (-1, 1):
        sketch.arrow((side * Lx / 2, 0), (side * 260, 0), ACCENT, width=3)
        sketch.arrow((0, side * Ly / 2), (0, side * 260), ACCENT, width=3)
    for i, j in product((-1, 0, 1), repeat=2):
        sketch.box(i * Lx - 170, j * Ly - 170, i * Lx + 170, j * Ly + 170, INK, INK, top=True)
    sketch.label(Lx / 2, Ly / 2, sym("A"), "ne", ACCENT, bold=True)
    sketch.dimension((0, -Ly), (Lx, -Ly), -650, sym("L_x = {L}", L=Q(Lx, SPAN)))
    sketch.dimension((Lx, -Ly), (Lx, 0), -650, sym("L_y = {L}", L=Q(Ly, SPAN)))
    return sketch


@figure
def take_down() -> Diagram:
    H, found = BRIEF.height, _designed()
    sketch = Diagram((-5_200, 11_500), (-1_000, 3 * H + 1_700))
    sketch.box(-170, -300, 170, 3 * H)
    sketch.box(-900, -750, 900, -300)
    for level in range(BRIEF.storeys, 0, -1):
        y, (PD, _PL, PL) = level * H, found.carried[FOOT._replace(level=level)]
        sketch.box(-2_500, y - 400, 2_500, y)
        sketch.spread_load(-2_500, 2_500, y, color=MUTED)
        sketch.label(-2_600, y - 200, _("roof") if level == BRIEF.storeys else _("floor"), "w", MUTED)
        dead, live, bar = 170 * PD / FORCE.kgf.size, 170 * PL / FORCE.kgf.size, y - H + 700
        with sketch.part("P_D"):
            sketch.box(3_200, bar, 3_200 + dead, bar + 600, MUTED, None)
        with sketch.part("P_L"):
            sketch.box(3_200 + dead, bar, 3_200 + dead + live, bar + 600, tint(ACCENT, 0.35), ACCENT, hatch="/")
        sketch.label(3_200, bar + 600, sym("P_D = {P}", P=Q(PD, FORCE, 3)), "ne")
        sketch.label(3_200, bar, sym("P_L = {P}", P=Q(PL, FORCE, 3)), "se", ACCENT)
    return sketch


@figure
def footing() -> Diagram:
    sizes, deep = _designed().members["F4"].sizes, BRIEF.depth
    half = sizes["L"] / 2
    sketch = Diagram((-2_500, 2_500), (-deep - 1_050, 900))
    sketch.box(-1_900, -deep - 450, 1_900, 0, SOIL, None)
    with sketch.part("q_w"):
        sketch.box(-half, -deep, half, 0, tint(MUTED, 0.12), MUTED, dash="dot")
    sketch.line([-1_900, 1_900], [0, 0], MUTED, 1)
    sketch.box(-125, -deep, 125, 250)
    sketch.box(-half, -deep, half, -deep + sizes["h"])
    sketch.arrow((0, 800), (0, 250), INK, sym("P_D + P_L"), "e", at=0.3)
    sketch.label(half / 2 + 60, -deep / 3, sym("q_w"), "c")
    with sketch.part("q_a"):
        for n in range(7):
            x = -half + n * half / 3
            sketch.arrow((x, -deep - 380), (x, -deep), COMPRESSION, width=1.5)
    sketch.label(half + 60, -deep - 200, sym("≤ q_a"), "e", COMPRESSION)
    sketch.dimension((-half, -deep - 380), (half, -deep - 380), -280, sym("B = {B}", B=Q(2 * half, LENGTH)))
    sketch.dimension((-half, -deep), (-half, 0), 450, Q(deep, SPAN))
    return sketch


@figure
def four_codes() -> Diagram:
    tonne, every = FORCE.kgf.size, list(codes.CODES.values())
    sketch = Diagram((-30, 92), (-11 * len(every) + 3, 11))
    for row, code in enumerate(every):
        PD, _PL, PL = _designed(code.id).carried[FOOT]
        factors, y = max(code.loads.combinations, key=lambda each: each.of(D=PD, L=PL)), -11 * row
        ends = (0.0, factors.D * PD / tonne, factors.of(D=PD, L=PL) / tonne)
        for (x0, x1), factor, color in zip(pairwise(ends), (factors.D, factors.L), (MUTED, ACCENT), strict=True):
            sketch.box(x0, y - 4, x1, y + 3, tint(color, 0.22), color)
            sketch.label((x0 + x1) / 2, y - 0.5, sym("× {factor}", factor=factor), "c")
            if not row:
                sketch.label((x0 + x1) / 2, 3.5, _("live") if x0 else _("dead"), "n", color)
        sketch.label(-1, y - 0.5, code.name, "w")
        sketch.label(ends[2] + 1, y - 0.5, Q(ends[2] * tonne, FORCE, 3), "e", bold=True)
    return sketch


@figure
def one_stirrup() -> Diagram:
    a, b, hook = 140.0, 340.0, 55.0
    sketch = Diagram((-150, 900), (-110, 400))
    sketch.box(-30, -30, a + 30, b + 30, CONCRETE, FAINT)
    sketch.line([hook - 8, 0, 0, a, a, 10, 10 + hook], [b - 10 - hook, b - 14, 0, 0, b, b, b - hook + 2], TENSION, 3)
    sketch.line([0, 0, 10], [b - 14, b, b], TENSION, 3)
    sketch.dimension((0, 0), (a, 0), -60, sym("a"))
    sketch.dimension((0, 0), (0, b), 65, sym("b"))
    sketch.label(hook + 14, b - hook - 12, sym("c"), "se")
    x = 260.0
    for name, length in (("c", 80), ("b", b), ("a", a), ("b", b), ("a", a), ("c", 80)):
        with sketch.part(name):
            sketch.line([x, x + 0.54 * length], [190, 190], TENSION, 3)
        sketch.line([x, x], [180, 200], MUTED, 1)
        sketch.label(x + 0.27 * length, 200, sym(name), "n")
        x += 0.54 * length
    sketch.dimension((260, 190), (x, 190), -60, sym("l"))
    sketch.label((260 + x) / 2, 280, _("the same bar, before it is bent"), "n", MUTED)
    return sketch
