"""Chapter 6's figures."""

from __future__ import annotations

import math

import numpy as np

from rcteach.core.text import _, sym
from rcteach.core.units import ANGLE, FORCE, LENGTH, MOMENT, TONNE, Q
from rcteach.design.trusses.drawing import read_drawing
from rcteach.design.trusses.regions import deep_beam
from rcteach.drawing import Axis
from rcteach.drawing.sketch import Point
from rcteach.drawing.stresses import draw_stresses, stresses
from rcteach.drawing.struts import along, fill, pressure
from rcteach.drawing.style import ACCENT, BAD, COMPRESSION, CONCRETE, FAINT, INK, MUTED, PAPER, TENSION, tint
from rcteach.figures import Diagram, Graph, figure
from rcteach.mechanics import nodes
from rcteach.mechanics.plane_truss import Truss, solve, strut_outline, tie_work
from rcteach.research.strut_and_tie import cross_strain, softened

BLUE = tint(COMPRESSION, 0.3)


def strut(sketch: Diagram, a: Point, b: Point, width: float) -> None:
    fill(sketch, strut_outline(a, b, width), BLUE)
    sketch.line([a[0], b[0]], [a[1], b[1]], COMPRESSION, 1.5, "dash")


def tie(sketch: Diagram, a: Point, b: Point) -> None:
    sketch.line([a[0], b[0]], [a[1], b[1]], TENSION, 3.5)


def joints(sketch: Diagram, *points: Point) -> None:
    for point in points:
        sketch.disc(*point, 0.3 * sketch.em, PAPER, INK, top=True)


def plate(sketch: Diagram, x: float, y: float, length: float, thickness: float) -> None:
    sketch.box(x - length / 2, y, x + length / 2, y + thickness, MUTED)


@figure
def regions() -> Diagram:
    L, h = 1000, 120
    sketch = Diagram((-130, L + 70), (-100, h + 130))
    sketch.box(-30, 0, L + 30, h)
    for left, right in ((-30, h), (L / 2 - h, L / 2 + h), (L - h, L + 30)):
        sketch.box(left, 0, right, h, tint(ACCENT, 0.22), INK)
        sketch.label((left + right) / 2, h / 2, sym("D"), "c", ACCENT, bold=True)
    for x in (L / 4, 3 * L / 4):
        sketch.label(x, h / 2, sym("B"), "c", INK, bold=True)
    sketch.arrow((L / 2, h + 110), (L / 2, h), INK)
    sketch.support(0, 0)
    sketch.support(L, 0, roller=True)
    sketch.dimension((-30, 0), (-30, h), 40, sym("h"))
    sketch.dimension((0, h), (h, h), 30, sym("h"))
    sketch.dimension((L / 2, 0), (L / 2 - h, 0), 30, sym("h"))
    return sketch


@figure
def simplest_truss() -> Diagram:
    sketch, left, right, top = Diagram((-170, 870), (-150, 530)), (0, 45), (700, 45), (350, 350)
    sketch.box(-80, 0, 780, 400)
    with sketch.part("F", "w", "f_ce"):
        for foot in (left, right):
            strut(sketch, foot, top, 70)
    with sketch.part("T", "A_s", "f_y"):
        tie(sketch, (-55, 45), (755, 45))
    joints(sketch, left, right, top)
    sketch.arrow((350, 515), (350, 400), INK)
    for x in (0, 700):
        sketch.arrow((x, -120), (x, 0), INK)
    sketch.label(135, 235, _("strut, F"), "nw", COMPRESSION, bold=True)
    sketch.label(350, 50, _("tie, T"), "n", TENSION, bold=True)
    sketch.label(395, 360, _("node"), "e", INK, bold=True)
    sketch.arc(left, 130, 0, 41, sym("θ"), INK)
    middle = (525, 197.5)
    sketch.dimension(along(middle, 49, -35), along(middle, 49, 35), 0.01, None)
    sketch.label(*along(middle, 49, 38), sym("w"), "ne", MUTED)
    return sketch


@figure
def kinds_of_strut() -> Diagram:
    sketch, y = Diagram((-130, 690), (-70, 290)), np.linspace(0, 240, 25)
    halves = 28 + 0 * y, 22 + 70 * y / 240, 22 + 62 * np.sin(np.pi * y / 240) ** 1.5
    for x, half, name in zip((0, 280, 560), halves, (_("prism"), _("fan"), _("bottle")), strict=True):
        sketch.box(x - 105, 0, x + 105, 240)
        sketch.area([*(x - half), *(x + half)[::-1]], [*y, *y[::-1]], BLUE, COMPRESSION, 1)
        plate(sketch, x, -12, 2 * half[0], 12)
        plate(sketch, x, 240, 2 * half[-1], 12)
        sketch.label(x, -18, name, "s", INK)
    sketch.line([560, 555, 564, 556, 562], [60, 90, 120, 150, 180], BAD, 2, top=True)
    for sign in (-1, 1):
        sketch.arrow((560 + 12 * sign, 120), (560 + 76 * sign, 120), TENSION)
    return sketch


@figure
def kinds_of_node() -> Diagram:
    sketch = Diagram((-140, 720), (-170, 150))
    meetings = {"CCC": ((90, 215, 325), ()), "CCT": ((50, 270), (0,)), "CTT": ((225,), (180, 270))}
    for x, (name, (struts, ties)) in zip((0, 270, 620), meetings.items(), strict=True):
        for angle in struts:
            sketch.arrow(along((x, 0), angle, 115), along((x, 0), angle, 16), COMPRESSION, width=4)
        for angle in ties:
            sketch.arrow((x, 0), along((x, 0), angle, 115), TENSION, width=3)
        joints(sketch, (x, 0))
        sketch.label(x, -125, sym(name), "s", INK, bold=True)
    return sketch


def _node(w1: float, w3: float, theta: float, *, sized: bool) -> Diagram:
    sketch, outline = Diagram((-470, 620), (-220, 480)), nodes.node_outline(w1, w3, theta)
    lower, upper = outline[2:4]
    sketch.box(-330, 0, 450, 450, CONCRETE, None)
    sketch.line([-330, 450], [0, 0], INK, 1.5)
    fill(sketch, [lower, along(lower, theta, 270), along(upper, theta, 270), upper], tint(COMPRESSION, 0.18))
    fill(sketch, outline, tint(COMPRESSION, 0.45), INK)
    plate(sketch, 0, -18, w1, 18)
    sketch.arrow((w1 / 2 + 60, w3 / 2), (560, w3 / 2), TENSION, sym("T"), "n", at=0.85)
    sketch.line([-300, w1 / 2 + 60], [w3 / 2] * 2, TENSION, 1.5)
    centre = (0.0, w3 / 2)
    sketch.arrow(along(centre, theta, 380), along(centre, theta, 240), COMPRESSION, sym("F"), "e", at=0.1)

    def named(sign: str, value: Q) -> object:
        return sym(sign + " = {value}", value=value) if sized else sym(sign)

    sketch.dimension((w1 / 2, -18), (-w1 / 2, -18), 95, named("w_1", Q(w1, LENGTH)))
    sketch.dimension((-330, 0), (-330, w3), 40, named("w_3", Q(w3, LENGTH)))
    sketch.dimension(upper, lower, 130, sym("w_2"))
    if sized:
        sketch.arrow((0, -100), (0, -18), INK)
        sketch.label(w1 / 2 + 10, -60, sym("V_u = {V}", V=Q(60 * TONNE, FORCE)), "e", INK, bold=True)
    else:
        faces = {"σ_1": ((-w1 / 2, -18.0), (w1 / 2, -18.0)), "σ_2": (lower, upper), "σ_3": (outline[4], outline[0])}
        for name, face in faces.items():
            with sketch.part(name):
                pressure(sketch, *face, 55, COMPRESSION)
        sketch.label(w1 / 2 + 5, -50, sym("σ_1"), "e", COMPRESSION, bold=True)
        sketch.label(*along(upper, theta + 60, 45), sym("σ_2"), "nw", COMPRESSION, bold=True)
        sketch.label(-w1 / 2 - 60, 0.8 * w3, sym("σ_3"), "w", COMPRESSION, bold=True)
    sketch.arc(
        (w1 / 2 + w3 / 2 / math.tan(math.radians(theta)), w3 / 2), 150, 0, theta, named("θ", Q(theta, ANGLE)), INK
    )
    return sketch


@figure
def node_faces() -> Diagram:
    return _node(250, 170, 50, sized=False)


@figure
def example_node() -> Diagram:
    return _node(200, 200, 56, sized=True)


@figure
def softening() -> Graph:
    theta = np.linspace(15, 75, 61)
    graph = Graph(Axis(sym("θ"), 15, 75, ANGLE), Axis(sym("f_ce/f′_c"), 0, 1), height=14)
    graph.band(15, 25, BAD)
    with graph.part("f_ce", "ε_1"):
        strength = softened(fc=1.0, eps_1=cross_strain(eps_s=0.002, theta=theta))
        graph.curve(theta, strength, COMPRESSION, 3, label=_("with a yielding tie"), at=0.55, side="se")
    return graph


@figure
def tied_arch() -> Diagram:
    L, h, a, y, wc = 900, 400, 320, 50, 60
    sketch, top = Diagram((-210, L + 230), (-170, h + 170)), h - wc / 2
    sketch.box(-90, 0, L + 90, h)
    for foot, head in ((0, a), (L, L - a)):
        strut(sketch, (foot, y), (head, top), 75)
        plate(sketch, foot, -14, 90, 14)
        plate(sketch, head, h, 90, 14)
        sketch.arrow((foot, -140), (foot, -14), INK, sym("V"), "e", at=0.2)
        sketch.arrow((head, h + 140), (head, h + 14), INK, sym("V"), "e", at=0.2)
    with sketch.part("w_c", "f_CCC"):
        strut(sketch, (a, top), (L - a, top), wc)
        sketch.label(L / 2, h - wc, sym("w_c"), "s", COMPRESSION)
    with sketch.part("T", "A_s"):
        tie(sketch, (-70, y), (L + 70, y))
        sketch.label(L / 2, y, sym("T"), "n", TENSION, bold=True)
    joints(sketch, (0, y), (L, y), (a, top), (L - a, top))
    sketch.arc((0, y), 150, 0, 45, sym("θ"), INK)
    sketch.dimension((0, h), (a, h), 60, sym("a"))
    sketch.dimension((-90, y), (-90, h), 45, sym("d"))
    sketch.dimension((L + 90, top), (L + 90, y), 45, sym("z"))
    return sketch


@figure
def anchorage() -> Diagram:
    w1, w3, end, theta = 200, 160, 260, 45
    sketch, entry = Diagram((-480, 560), (-170, 420)), w1 / 2 + w3 / 2
    sketch.box(-w1 / 2 - end, 0, 520, 400, CONCRETE, None)
    sketch.line([520, -w1 / 2 - end, -w1 / 2 - end], [0, 0, 400], INK, 1.5)
    band = [
        (-w1 / 2, 0.0),
        (w1 / 2, 0.0),
        along((w1 / 2, 0), theta, 565),
        along((-w1 / 2, w3), theta, 339),
        (-w1 / 2, w3),
    ]
    fill(sketch, band, BLUE)
    plate(sketch, 0, -18, w1, 18)
    sketch.line([-320, -320, -310, -285, 400], [300, 115, 90, 80, 80], TENSION, 3.5)
    sketch.arrow((400, 80), (545, 80), TENSION, sym("T"), "n", at=0.6)
    sketch.points(entry, 80, INK, 8)
    sketch.line([entry, entry], [80, -60], MUTED, 1, "dot")
    sketch.dimension((entry, -40), (-320, -40), 45, sym("l_a"))
    return sketch


@figure
def example_wall() -> Diagram:
    L, h, tie_at, a = 2000, 1000, 100, 500
    sketch, top = Diagram((-900, L + 850), (-430, h + 330)), tie_at + a * math.tan(math.radians(56))
    sketch.box(-400, 0, L + 400, h)
    for foot, head, inward in ((0, a, 100), (L, L - a, -100)):
        fill(sketch, [(foot - inward, 0), (foot + inward, 0), (L / 2, h), (foot, h)], BLUE)
        sketch.line([foot, head, L / 2], [tie_at, top, top], COMPRESSION, 1.5, "dash")
        joints(sketch, (foot, tie_at), (head, top))
        plate(sketch, foot, -40, 200, 40)
    tie(sketch, (-360, tie_at), (L + 360, tie_at))
    sketch.spread_load(0, L, h)
    sketch.label(380, 270, sym("θ = {theta}", theta=Q(56, ANGLE)), "e", INK)
    sketch.dimension((L, -40), (0, -40), 160, sym("L = {L}", L=Q(L, LENGTH)))
    sketch.dimension((-400, 0), (-400, h), 130, sym("h = {h}", h=Q(h, LENGTH)))
    sketch.dimension((L + 400, h), (L + 400, tie_at), 130, sym("d = {d}", d=Q(900, LENGTH)))
    return sketch


@figure
def sideways() -> Diagram:
    sketch, x = Diagram((-120, 920), (-330, 210)), np.linspace(0, 800, 41)
    shapes = (
        (80, 45 * np.sin(np.pi * x / 800), 800, _("a beam, seen from above")),
        (-170, 70 * (1 - np.cos(np.pi * x / 1600)), 520, _("a cantilever")),
    )
    for y, bow, length, name in shapes:
        along_it = x * length / 800
        sketch.box(0, y - 16, length, y + 16, PAPER, FAINT)
        sketch.area([*along_it, *along_it[::-1]], [*(y + bow - 16), *(y + bow + 16)[::-1]], CONCRETE, INK)
        sketch.ground((0, y + 50), (0, y - 50))
        sketch.dimension((length, y - 16), (0, y - 16), 45, sym("L"))
        sketch.label(length / 2, y + 65, name, "n", MUTED)
    sketch.ground((800, 30), (800, 130))
    sketch.dimension((520, -84), (520, -116), 30, sym("b"))
    return sketch


@figure
def web_cut() -> Diagram:
    z, run = 260, 450
    sketch = Diagram((-330, 760), (-160, 380))
    fill(sketch, [(-200, -35), (-60, -35), (run + 60, z + 35), (-200, z + 35)], CONCRETE, INK)
    with sketch.part("σ", "f_ce"):
        for start in (-100, -250, -400):
            low = max(-200 - start, 0)
            sketch.line([start + low, start + run], [low * z / run, z], BLUE, 13)
    sketch.line([-200, run], [z, z], COMPRESSION, 5)
    tie(sketch, (-200, 0), (0, 0))
    with sketch.part("A_v", "f_y"):
        for x in (112, 225, 338):
            sketch.line([x, x], [x * z / run, z], TENSION, 2.5)
            sketch.arrow((x, x * z / run), (x, x * z / run - 52), TENSION)
        sketch.label(345, 125, sym("A_v·f_y"), "e", TENSION, bold=True)
    with sketch.part("ΔT", "T"):
        sketch.arrow((0, 0), (85, 0), TENSION)
        sketch.label(95, -15, sym("M/z + ΔT"), "e", TENSION)
    sketch.arrow((-250, 30), (-250, 230), INK, sym("V_u"), "w", at=0.5)
    sketch.arc((run, z), 85, 180, 210, None, INK)
    sketch.label(run + 25, z - 35, sym("θ"), "se", INK)
    sketch.dimension((112, z + 35), (225, z + 35), 22, sym("s"))
    sketch.dimension((run, -35), (0, -35), 45, sym("z·cot θ"))
    sketch.dimension((620, z), (620, 0), 20, sym("z"))
    return sketch


@figure
def example_corbel() -> Diagram:
    A, B, C, D = (264, 480), (-380, 480), (-80, 70), (-380, 70)
    sketch = Diagram((-680, 900), (-190, 850))
    outline = [(-450, -150), (0, -150), (0, 0), (425, 275), (425, 550), (0, 550), (0, 760), (-450, 760)]
    fill(sketch, outline, CONCRETE, INK)
    for end in (A, B):
        strut(sketch, C, end, 75)
    for ends in ((A, B), (B, D), (C, D)):
        tie(sketch, *ends)
    joints(sketch, A, B, C, D)
    for name, point in {"A": (330, 465), "B": (-380, 545), "C": (-80, 0), "D": (-380, 0)}.items():
        sketch.label(*point, sym(name), "c", INK, bold=True)
    plate(sketch, 250, 550, 150, 20)
    sketch.arrow((250, 790), (250, 570), INK, sym("P_u = {P}", P=Q(30 * TONNE, FORCE)), "e", at=0.15)
    sketch.arrow((325, 562), (520, 562), INK, sym("N_u = {N}", N=Q(6 * TONNE, FORCE)), "e", at=1)
    sketch.dimension((0, 570), (250, 570), 70, sym("a"))
    sketch.dimension((-450, 70), (-450, 480), 60, sym("z = {z}", z=Q(410, LENGTH)))
    sketch.dimension((A[0], -20), (C[0], -20), 60, None)
    sketch.label(A[0] + 10, -80, sym("x = {x}", x=Q(344, LENGTH)), "e", MUTED)
    sketch.label(-60, 485, sym("T"), "n", TENSION, bold=True)
    return sketch


@figure
def cap_and_hanger() -> Diagram:
    sketch = Diagram((-40, 1120), (-190, 380))
    sketch.box(0, 0, 480, 220)
    sketch.box(185, 220, 295, 320)
    for foot, head in ((75, 212), (405, 268)):
        sketch.box(foot - 45, -90, foot + 45, 0)
        strut(sketch, (foot, 35), (head, 195), 45)
        joints(sketch, (foot, 35), (head, 195))
    strut(sketch, (212, 195), (268, 195), 40)
    tie(sketch, (20, 35), (460, 35))
    sketch.arrow((240, 370), (240, 280), INK)
    sketch.label(240, -120, _("a pile cap"), "s", MUTED)
    sketch.box(590, 0, 1090, 220)
    for foot in (630, 1050):
        strut(sketch, (foot, 30), (840, 190), 40)
        sketch.support(foot, 0)
    tie(sketch, (605, 30), (1075, 30))
    tie(sketch, (840, 30), (840, 190))
    joints(sketch, (630, 30), (1050, 30), (840, 30), (840, 190))
    sketch.arrow((840, 30), (840, -90), INK)
    sketch.label(840, -120, _("a beam with a hanger"), "s", MUTED)
    return sketch


def scored(members: str) -> Diagram:
    """A deep beam's truss over its elastic stresses, with its score."""
    region = deep_beam(L=3000, h=1600, a=1300, P=60 * TONNE, w=300, end=250)
    sketch = Diagram((-600, 3600), (-650, 2150))
    sketch.box(*region.box)
    draw_stresses(sketch, stresses(region.wall))
    for bearing in region.bearings:
        sketch.arrow(bearing.inside(-400), bearing.at, INK)
    if not members:
        return sketch
    drawing, loads = read_drawing("truss", members), {each.name: each.push for each in region.bearings}
    truss = Truss(nodes=region.nodes(drawing), members=drawing.members, supports={}, loads=loads)
    forces = solve(truss).members
    for (a, b), force in forces.items():
        if force > 0:
            tie(sketch, truss.nodes[a], truss.nodes[b])
        else:
            strut(sketch, truss.nodes[a], truss.nodes[b], 130)
    joints(sketch, *truss.nodes.values())
    sketch.label(
        1500, -100, sym("ΣT·l = {score}", score=Q(tie_work(truss, forces), MOMENT, 3)), "s", TENSION, bold=True
    )
    return sketch


@figure
def principal_stresses() -> Diagram:
    return scored("")


@figure
def following() -> Diagram:
    return scored("AB AC BC")


@figure
def ignoring() -> Diagram:
    return scored("D:0:1440 E:3000:1440 F:1300:160 AD BE CD CE CF DF EF")
