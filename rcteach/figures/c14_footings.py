"""Chapter 14's figures."""

from __future__ import annotations

from rcteach.core.text import _, sym
from rcteach.core.units import FORCE, LENGTH, SOIL_PRESSURE, SPAN, Q
from rcteach.design.footings.cap import PileCap, design_pile_cap
from rcteach.design.footings.loads import FactoredLoads, ServiceLoads
from rcteach.design.footings.soil import LoadedBase, Soil, check_soil
from rcteach.design.footings.spread import SpreadFooting, design_footing
from rcteach.drawing import footing
from rcteach.drawing.footing import BENDING, ONE_WAY, PUNCHING
from rcteach.drawing.style import ACCENT, COMPRESSION, INK, MUTED, TENSION, tint
from rcteach.figures import Diagram, figure
from rcteach.mechanics.piles import Group

L, B, H, D, C = 3000, 2000, 550, 450, 400


@figure
def two_kinds() -> Diagram:
    sketch = Diagram((-1400, 4300), (-2000, 1900))
    for x, half in ((0, 1200), (3100, 800)):
        footing.pad(sketch, x - half, x + half, 500, [(x, 350)], 700)
        sketch.arrow((x, 1800), (x, 1300))
    footing.pressure(sketch, [-1200, 1200], [450, 450])
    for x in (2650, 3550):
        footing.stub(sketch, x, 300, 0, -1000)
        sketch.arrow((x, -1550), (x, -1100), COMPRESSION)
    sketch.label(0, -550, _("spread footing"), "s", MUTED)
    sketch.label(3100, -1600, _("pile cap"), "s", MUTED)
    return sketch


@figure
def weights() -> Diagram:
    sketch = Diagram((-2200, 2200), (-800, 2400))
    with sketch.part("q_w", "γ_soil"):
        for side in (-1, 1):
            sketch.box(side * C / 2, H, side * L / 2, 1500, tint(MUTED, 0.1), None, hatch=".")
        sketch.label(-850, 1000, _("fill"), "c", MUTED)
    footing.pad(sketch, -L / 2, L / 2, H, [(0, C)], 1150)
    sketch.ground((-2000, 1500), (-C / 2, 1500))
    sketch.ground((C / 2, 1500), (2000, 1500))
    sketch.arrow((0, 2200), (0, 1780), INK, sym("P_D + P_L"), "e")
    with sketch.part("q_a", "q_n"):
        footing.pressure(sketch, [-L / 2, L / 2], [400, 400])
    sketch.label(0, -400, sym("q ≤ q_a"), "s", COMPRESSION)
    sketch.dimension((-L / 2, 0), (-L / 2, H), 250, sym("h"))
    sketch.dimension((L / 2, 1500), (L / 2, 0), 250, sym("D_f"))
    return sketch


def _eccentric(M: float) -> tuple[Diagram, float]:
    """Example 1's base, and the length of it that bears."""
    found, sketch = check_soil(LoadedBase(L="3m", B="2m", P=60, M=M)), Diagram((-2000, 2200), (-1500, 1500))
    e, scale, start = 1000 * M / 60, 35 / SOIL_PRESSURE.kgf.size, L / 2 - found.contact
    footing.pad(sketch, -L / 2, L / 2, 400, [], 0)
    with sketch.part("q", "q_max", "q_min"):
        footing.pressure(sketch, [start, L / 2], [scale * found.pressure.least, scale * found.q_max])
    sketch.label(L / 2, -scale * found.q_max, sym("q_max"), "e", COMPRESSION)
    sketch.line([0, 0], [0, 900], MUTED, 1, "dashdot")
    sketch.arrow((e, 1200), (e, 400), INK, sym("P"))
    sketch.dimension((0, 400), (e, 400), 250, sym("e"))
    return sketch, found.contact


@figure
def inside_kern() -> Diagram:
    sketch, _contact = _eccentric(18)
    sketch.label(-L / 2, -140, sym("q_min"), "w", COMPRESSION)
    sketch.dimension((-L / 2, -600), (L / 2, -600), -350, sym("L"))
    return sketch


@figure
def outside_kern() -> Diagram:
    sketch, contact = _eccentric(45)
    sketch.dimension((L / 2 - contact, -950), (L / 2, -950), -200, sym("l_c"))
    sketch.dimension((750, 400), (L / 2, 400), 250, sym("L/2 − e"))
    sketch.label(-1200, -30, _("lifts off"), "s", MUTED)
    return sketch


@figure
def cantilever() -> Diagram:
    sketch = Diagram((-1900, 2000), (-1000, 1650))
    footing.pad(sketch, -L / 2, L / 2, H, [(0, C)], 500)
    with sketch.part("l", "M_u"):
        sketch.box(C / 2, 0, L / 2, H, tint(BENDING, 0.12), None)
        sketch.line([C / 2] * 2, [0, H], BENDING, 2.5)
    footing.bar(sketch, 75 - L / 2, L / 2 - 75, H - D, color=TENSION)
    with sketch.part("q_u"):
        footing.pressure(sketch, [-L / 2, L / 2], [350, 350])
    sketch.label(-L / 2, -200, sym("q_u"), "w", COMPRESSION)
    sketch.arrow((0, 1550), (0, 1130), INK, sym("P_u"), "e")
    sketch.dimension((C / 2, H), (L / 2, H), 200, sym("l"))
    sketch.dimension((L / 2, H), (L / 2, H - D), 200, sym("d"))
    sketch.dimension((-L / 2, -350), (L / 2, -350), -250, sym("L"))
    sketch.label(0, H + 200, sym("c_1"), "c", MUTED)
    return sketch


def _plan() -> Diagram:
    sketch = Diagram((-2100, 1900), (-1550, 1450))
    footing.plan(sketch, L, B, C, C)
    return sketch


@figure
def one_way() -> Diagram:
    sketch = _plan()
    with sketch.part("V_u"):
        sketch.box(C / 2 + D, -B / 2, L / 2, B / 2, tint(ONE_WAY, 0.18), None)
        sketch.line([C / 2 + D] * 2, [-B / 2, B / 2], ONE_WAY, 2.5, "dashdot")
    sketch.dimension((C / 2, C / 2), (C / 2 + D, C / 2), 150, sym("d"))
    sketch.dimension((C / 2, -B / 2), (L / 2, -B / 2), -200, sym("l"))
    sketch.dimension((-L / 2, -B / 2), (-L / 2, B / 2), 200, sym("B"))
    sketch.label(0, B / 2 + 50, _("one-way shear"), "n", ONE_WAY)
    return sketch


@figure
def punching() -> Diagram:
    sketch, half = _plan(), (C + D) / 2
    with sketch.part("V_u"):
        for x0, y0, x1, y1 in (
            (-L / 2, -B / 2, -half, B / 2),
            (half, -B / 2, L / 2, B / 2),
            (-half, half, half, B / 2),
            (-half, -B / 2, half, -half),
        ):
            sketch.box(x0, y0, x1, y1, tint(PUNCHING, 0.14), None)
    with sketch.part("b_0"):
        sketch.line([-half, half, half, -half, -half], [-half, -half, half, half, -half], PUNCHING, 2.5, "dot")
    sketch.label(-half, 0, sym("b_0"), "w", PUNCHING)
    sketch.dimension((-half, half), (half, half), 150, sym("c_1 + d"))
    sketch.dimension((half, half), (half, -half), 150, sym("c_2 + d"))
    sketch.label(0, B / 2 + 50, _("punching"), "n", PUNCHING)
    return sketch


@figure
def dowels() -> Diagram:
    sketch = Diagram((-1100, 1100), (-100, 1400))
    footing.pad(sketch, -1000, 1000, H, [(0, C)], 700)
    footing.bar(sketch, -925, 925, 85)
    footing.bar_ends(sketch, -900, 900, 115, 11)
    for side in (-1, 1):
        sketch.line([side * 130, side * 130, side * 380], [H + 550, 150, 150], COMPRESSION, 3)
    sketch.label(C / 2, H + 350, _("dowels"), "e", COMPRESSION)
    sketch.dimension((-380, 150), (-380, H), 120, sym("l_dc"))
    with sketch.part("A_1"):
        sketch.line([-C / 2, C / 2], [H, H], ACCENT, 4)
    sketch.label(-C / 2, H, sym("A_1"), "nw", ACCENT)
    return sketch


@figure
def oblong() -> Diagram:
    pad = SpreadFooting(L="3m", B="2m", h=55, c1=40, c2=40, fc=240, fy=4000, dowel="DB20")
    found, sketch = design_footing(pad, Soil(qa=20), ServiceLoads(PD=60, PL=40)), _plan()
    sketch.line([-1425, 1425], [-600, -600], TENSION, 3)
    sketch.label(600, -600, sym("{bars}", bars=str(found.along.bottom.bars)), "n", TENSION)
    sketch.line([-900, -900], [-925, 925], TENSION, 3)
    sketch.label(-900, 600, sym("{bars}", bars=str(found.across.bottom.bars)), "e", TENSION)
    sketch.label(C / 2, 0, sym("{c} × {c}", c=Q(C, LENGTH)), "e", MUTED)
    sketch.dimension((-L / 2, -B / 2), (L / 2, -B / 2), -200, sym("L = {L}", L=Q(L, SPAN)))
    sketch.dimension((-L / 2, -B / 2), (-L / 2, B / 2), 200, sym("B = {B}", B=Q(B, SPAN)))
    return sketch


@figure
def combined() -> Diagram:
    sketch, h = Diagram((-700, 6200), (-1500, 2900)), 800
    footing.pad(sketch, 0, 5800, h, [(200, 400), (4700, 400)], 600)
    footing.pressure(sketch, [0, 5800], [500, 500])
    footing.bar(sketch, 80, 5720, h - 110, color=TENSION)
    footing.bar(sketch, 3700, 5720, 110, color=TENSION)
    sketch.arrow((200, 2400), (200, 1550), INK, sym("P_1"))
    sketch.arrow((4700, 2400), (4700, 1550), INK, sym("P_2"))
    sketch.arrow((2900, 1650), (2900, h), ACCENT, _("resultant"), "w", at=0.3)
    sketch.dimension((200, 1600), (4700, 1600), 350, sym("s"))
    sketch.dimension((0, -500), (200, -500), -250, sym("x_1"))
    sketch.dimension((0, -500), (5800, -500), -650, sym("L"))
    return sketch


@figure
def driven() -> Diagram:
    cap = PileCap(piles="58:56,50:-50,-50:50,-50:-50", L=160, B=160, d=40, c1=40, c2=40, dp=30, Ra=30, fc=240, fy=4000)
    found, sketch = design_pile_cap(cap, FactoredLoads(Pu=120, Mx=6)), Diagram((-1500, 1500), (-950, 1000))
    footing.plan(sketch, 1600, 1600, C, C)
    for number, ((x, y), R) in enumerate(zip(found.piles.places, found.R, strict=True), 1):
        footing.pile(sketch, x, y, 300)
        sketch.label(x, y, sym("{number}", number=number), "c")
        sketch.label(830 if x > 0 else -830, y, Q(R, FORCE), "e" if x > 0 else "w", COMPRESSION)
    group = Group(found.piles.places)
    sketch.points(-group.ex, -group.ey, ACCENT, 12, "cross")
    sketch.label(0, -C / 2, _("centroid"), "s", ACCENT)
    sketch.arrow((250, 220), (420, 380), MUTED, width=1.5)
    return sketch


@figure
def drift() -> Diagram:
    sketch = Diagram((-1100, 1400), (-1000, 1450))
    footing.pad(sketch, -700, 1000, 500, [(0, C)], 350)
    for x, length in ((-400, 420), (700, 240)):
        footing.stub(sketch, x, 300, 0, -350)
        sketch.arrow((x, -420 - length), (x, -420), COMPRESSION, sym("R"), "w", at=0.3)
    sketch.line([150, 150], [-750, 500], ACCENT, 1.2, "dashdot")
    sketch.line([0, 0], [100, 850], MUTED, 1.2, "dashdot")
    sketch.label(150, -750, _("centroid"), "s", ACCENT)
    sketch.arrow((0, 1330), (0, 930), INK, sym("P_u"), "e")
    sketch.dimension((0, 200), (150, 200), 10, sym("e_x"))
    sketch.dimension((150, 200), (700, 200), 10, sym("x"))
    return sketch


def _cap(sketch: Diagram, half: float) -> None:
    for x in (-half, half):
        footing.stub(sketch, x, 300, 0, -300)
        sketch.arrow((x, -650), (x, -360), COMPRESSION, sym("R"), "w", at=0.3)
    footing.pad(sketch, -half - 300, half + 300, 600, [(0, C)], 300)


@figure
def pile_share() -> Diagram:
    sketch = Diagram((-1200, 1300), (-720, 1050))
    _cap(sketch, 790)
    sketch.line([700, 700], [-250, 700], ONE_WAY, 2.5, "dashdot")
    sketch.line([790, 790], [-250, 250], MUTED, 1, "dashdot")
    sketch.dimension((C / 2, 600), (700, 600), 100, sym("d"))
    sketch.dimension((700, 150), (790, 150), 60, sym("z"))
    sketch.dimension((-940, 0), (-640, 0), 120, sym("d_p"))
    return sketch


@figure
def cap_truss() -> Diagram:
    sketch = Diagram((-1100, 1200), (-720, 1300))
    _cap(sketch, 600)
    sketch.line([-600, -100, 100, 600], [100, 550, 550, 100], tint(COMPRESSION, 0.6), 9)
    with sketch.part("T"):
        sketch.line([-600, 600], [100, 100], TENSION, 5)
    sketch.label(0, 100, sym("T"), "n", TENSION)
    sketch.arrow((0, 1250), (0, 960), INK, sym("P_u"), "e")
    sketch.dimension((100, 600), (600, 600), 130, sym("a"))
    sketch.dimension((900, 550), (900, 100), 90, sym("0.9d"))
    return sketch
