"""Chapter 5's figures."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from rcteach import codes
from rcteach.codes.topics.shear import Stirrup, Web
from rcteach.core.record import QUIET
from rcteach.core.text import _, sym
from rcteach.core.units import FORCE, LENGTH, LINE_LOAD, STRESS, TONNE, Q
from rcteach.design.shear.diagram import ShearDiagram
from rcteach.design.shear.section import WebSection
from rcteach.design.shear.stirrups import design_stirrups
from rcteach.drawing import Axis
from rcteach.drawing.beam import jitter
from rcteach.drawing.section import draw_stirrup
from rcteach.drawing.sketch import Point
from rcteach.drawing.struts import along, fill
from rcteach.drawing.style import ACCENT, BAD, COMPRESSION, CONCRETE, GOOD, INK, MUTED, TENSION, tint
from rcteach.figures import Diagram, Graph, figure
from rcteach.research import compression_field, general_shear


def crack(sketch: Diagram, points: Sequence[Point], color: str = INK, width: float = 1.8) -> None:
    steps = np.linspace(0, len(points) - 1, 5 * len(points) - 4)
    x, y = (np.interp(steps, range(len(points)), values) for values in zip(*points, strict=True))
    sketch.line(x + 0.12 * sketch.em * jitter(3, len(x)), y, color, width, top=True)


@figure
def cracks() -> Diagram:
    L, h = 1000, 170
    sketch = Diagram((-70, L + 70), (-120, h + 130))
    sketch.box(-35, 0, L + 35, h)
    sketch.line([-20, L + 20], [22, 22], TENSION, 2.5)
    sketch.spread_load(0, L, h)
    sketch.support(0, 0)
    sketch.support(L, 0, roller=True)
    for x, lean, height in ((500, 0, 95), (420, 6, 85), (340, 22, 90), (235, 75, 115), (95, 170, 150)):
        for side, start in ((1, x), (-1, L - x)):
            shape = [(0, 0), (0.12, 0.35), (0.5, 0.75), (1, 1)]
            path = [(start + side * lean * run, height * rise) for run, rise in shape]
            crack(sketch, path, BAD if lean > 100 else INK, 2.5 if lean > 100 else 1.5)
    sketch.label(L / 2, -10, _("flexural cracks"), "s", INK)
    sketch.label(130, -55, _("diagonal crack"), "s", BAD)
    return sketch


@figure
def element() -> Diagram:
    sketch, alpha = Diagram((-150, 480), (-150, 140)), 28
    sketch.box(-50, -50, 50, 50)
    with sketch.part("f"):
        sketch.arrow((68, 0), (125, 0), TENSION, sym("f"), "n", at=0.8)
        sketch.arrow((-68, 0), (-125, 0), TENSION)
    with sketch.part("v"):
        for sign in (1, -1):
            sketch.arrow((60 * sign, -38 * sign), (60 * sign, 42 * sign), INK, width=1.5)
            sketch.arrow((-38 * sign, 60 * sign), (42 * sign, 60 * sign), INK, width=1.5)
        sketch.label(0, 62, sym("v"), "n", INK, bold=True)
    centre = (310.0, 0.0)
    fill(sketch, [along(centre, alpha + 45 + 90 * turn, 70) for turn in range(4)], CONCRETE, INK)
    for turn in (0, 180):
        with sketch.part("f_1"):
            sketch.arrow(along(centre, alpha + turn, 52), along(centre, alpha + turn, 135), TENSION)
        with sketch.part("f_2"):
            sketch.arrow(along(centre, alpha + turn + 90, 100), along(centre, alpha + turn + 90, 52), COMPRESSION)
    sketch.label(*along(centre, alpha, 135), sym("f_1"), "ne", TENSION, bold=True)
    sketch.label(*along(centre, alpha + 90, 100), sym("f_2"), "n", COMPRESSION, bold=True)
    crack(sketch, [along(centre, alpha + 90, reach) for reach in (-48, 0, 48)], BAD, 2.5)
    sketch.line([centre[0], 430], [0, 0], MUTED, 1, "dot", top=True)
    sketch.arc(centre, 95, 0, alpha, sym("α"))
    sketch.label(0, -110, _("along the beam"), "s", MUTED)
    sketch.label(centre[0], -110, _("turned: the crack crosses f_1"), "s", MUTED)
    return sketch


@figure
def mohr() -> Diagram:
    f, v = 120.0, 89.0
    radius, sketch = float(np.hypot(f / 2, v)), Diagram((-190, 310), (-125, 135))
    turn = np.linspace(0, 2 * np.pi, 73)
    sketch.line(f / 2 + radius * np.cos(turn), radius * np.sin(turn), INK, 1.8)
    sketch.arrow((-110, 0), (240, 0), MUTED, width=1)
    sketch.label(240, 0, _("tension"), "s", MUTED)
    sketch.line([0, 0], [-120, 125], MUTED, 1)
    sketch.line([0, f], [-v, v], ACCENT, 1.8)
    with sketch.part("f", "v"):
        sketch.points(f, v, ACCENT, 9)
        sketch.label(f, v, sym("(f, v)"), "ne", ACCENT)
    sketch.points(f / 2, 0, INK, 6)
    sketch.label(f / 2, 0, sym("f/2"), "se", INK)
    for sign, name, color in ((1, "f_1", TENSION), (-1, "f_2", COMPRESSION)):
        with sketch.part(name):
            sketch.points(f / 2 + sign * radius, 0, color, 10)
            sketch.label(f / 2 + sign * radius, 0, sym(name), "ne" if sign > 0 else "nw", color, bold=True)
    sketch.arc((f / 2, 0), 38, 0, float(np.degrees(np.arctan2(v, f / 2))), sym("2α"))
    return sketch


@figure
def concrete_share() -> Diagram:
    sketch = Diagram((-130, 800), (-150, 380))
    lip: list[Point] = [(190, 0), (205, 50), (260, 140), (360, 215), (470, 240)]
    fill(sketch, [(-50, 0), *lip, (470, 320), (-50, 320)], CONCRETE, INK)
    crack(sketch, lip, BAD, 2.5)
    sketch.line([-30, 290], [45, 45], TENSION, 3)
    sketch.arrow((290, 45), (390, 45), TENSION, sym("T"), "e", at=1)
    sketch.arrow((610, 305), (500, 305), COMPRESSION, sym("C"), "e")
    sketch.arrow((0, -120), (0, 0), INK, sym("V"), "w", at=0.3)
    with sketch.part("V_c"):
        sketch.arrow((488, 290), (488, 205), GOOD)
        sketch.label(495, 225, _("uncracked concrete"), "e", GOOD)
        sketch.arrow((365, 192), (280, 125), GOOD)
        sketch.label(335, 140, _("aggregate interlock"), "e", GOOD)
        sketch.arrow((235, 45), (235, -50), GOOD)
        sketch.label(245, -35, _("dowel action"), "e", GOOD)
    return sketch


def cut_beam(sketch: Diagram) -> None:
    """The part of a beam on the support's side of a crack at 45°."""
    fill(sketch, [(-60, -40), (130, -40), (470, 300), (470, 360), (-60, 360)], CONCRETE, INK)
    crack(sketch, [(130, -40), (300, 130), (470, 300)], BAD, 2.5)
    sketch.line([-40, 200], [0, 0], TENSION, 3)


@figure
def stirrups_across_a_crack() -> Diagram:
    sketch = Diagram((-200, 760), (-200, 440))
    cut_beam(sketch)
    for x in (15, 125):
        sketch.line([x, x], [0, 335], tint(TENSION, 0.5), 2)
    with sketch.part("A_v", "f_y", "V_s"):
        for x in (235, 345, 455):
            sketch.line([x, x], [x - 170, 335], TENSION, 2.5)
            sketch.arrow((x, x - 170), (x, x - 265), TENSION)
        sketch.label(355, 85, sym("A_v·f_y"), "e", TENSION, bold=True)
    sketch.arrow((495, 350), (495, 260), GOOD, sym("V_c"), "e", at=0.6)
    sketch.arrow((0, -170), (0, -40), INK, sym("V_u"), "w", at=0.3)
    sketch.dimension((235, 360), (345, 360), 25, sym("s"))
    sketch.dimension((-60, 0), (-60, 360), 50, sym("d"))
    sketch.dimension((530, -40), (170, -40), 45, sym("d"))
    sketch.label(350, -140, _("d/s stirrups cross it"), "s", MUTED)
    return sketch


@figure
def legs() -> Diagram:
    b, h = 300, 440
    sketch = Diagram((-420, 560), (-h - 30, 90))
    sketch.box(-b / 2, -h, b / 2, 0)
    draw_stirrup(sketch, b, h, 35, 10)
    for x in (-88, 0, 88):
        sketch.disc(x, -h + 60, 14, INK)
    for x in (-92, 92):
        sketch.disc(x, -57, 9, INK)
    with sketch.part("A_v"):
        for x in (-110, 110):
            sketch.line([x, x], [-70, 70 - h], TENSION, 4, top=True)
        sketch.label(b / 2 + 10, -h / 2, _("A_v: both legs"), "e", TENSION, bold=True)
    sketch.dimension((-b / 2, 0), (b / 2, 0), 30, sym("b"))
    sketch.dimension((-b / 2, 60 - h), (-b / 2, 0), 50, sym("d"))
    return sketch


@figure
def critical_section() -> Diagram:
    sketch = Diagram((-260, 1100), (-480, 360))
    fill(sketch, [(1000, 240), (-130, 240), (-130, -100), (0, -100), (0, 0), (1000, 0)], CONCRETE, INK)
    fill(sketch, [(0, 0), (210, 240), (0, 240), (-110, 0)], tint(COMPRESSION, 0.3))
    crack(sketch, [(0, 0), (105, 115), (210, 225)], BAD)
    sketch.spread_load(0, 1000, 240, sym("w_u"))
    sketch.dimension((210, -30), (0, -30), 30, sym("d"))
    sketch.line([210, 210], [240, -420], INK, 1, "dot", top=True)
    fill(sketch, [(0, -420), (0, -230), (210, -230), (1000, -420)], tint(ACCENT, 0.15), ACCENT)
    sketch.line([0, 210], [-180, -230], MUTED, 1.5, "dash")
    sketch.label(0, -180, sym("V_u,face"), "w", MUTED)
    with sketch.part("V_u"):
        sketch.points(210, -230, ACCENT, 9)
        sketch.label(210, -230, sym("V_u"), "ne", ACCENT, bold=True)
    sketch.label(1000, -420, _("midspan"), "sw", MUTED)
    return sketch


@figure
def example_stirrups() -> Diagram:
    face, wu = 34.96, 8.0
    span, h = 200 * face / wu, 600
    section = WebSection(b=40, d=53.6, h=60, fc=280, fy=4000)
    design = design_stirrups(section, ShearDiagram(x=(0, span), V=(face, -face), supports=(0, span)))
    half = 5 * span
    sketch = Diagram((-600, half + 200), (-720, h + 620))
    fill(sketch, [(half, h), (-300, h), (-300, -120), (0, -120), (0, 0), (half, 0)], CONCRETE, INK)
    sketch.line([-250, half], [64, 64], INK, 2)
    for x in (x for x in design.places if x < half):
        sketch.line([x, x], [64, h - 50], TENSION, 1.8)
    for zone in (zone for zone in design.zones if zone.start < half):
        text = sym("{count} @ {s}", count=zone.spaces, s=Q(zone.s, LENGTH))
        sketch.dimension((zone.end, 0), (zone.start, 0), 150, text, INK)
    sketch.spread_load(0, half, h, sym("w_u = {w}", w=Q(wu * TONNE / 1000, LINE_LOAD)))
    sketch.line([half, half], [-200, h + 100], INK, 1, "dashdot")
    sketch.label(-300, -440, sym("V_u,face = {V}", V=Q(face * TONNE, FORCE)), "se", INK)
    sketch.label(half, -440, _("midspan"), "sw", MUTED)
    return sketch


@figure
def shear_span() -> Diagram:
    L, h, a, d = 1000, 130, 340, 113
    sketch = Diagram((-170, L + 110), (-400, h + 150))
    sketch.box(-35, 0, L + 35, h)
    sketch.line([-20, L + 20], [h - d] * 2, TENSION, 2.5)
    for x in (a, L - a):
        sketch.arrow((x, h + 115), (x, h), INK, sym("V"), "e", at=0.2)
    sketch.support(0, 0)
    sketch.support(L, 0, roller=True)
    sketch.dimension((0, h), (a, h), 40, sym("a"))
    sketch.dimension((-35, h - d), (-35, h), 45, sym("d"))
    with sketch.part("V"):
        shear = [(0, -150), (0, -100), (a, -100), (a, -150), (L - a, -150), (L - a, -200), (L, -200), (L, -150)]
        fill(sketch, shear, tint(ACCENT, 0.15), ACCENT)
        sketch.label(0, -125, sym("V"), "w", ACCENT, bold=True)
    with sketch.part("M"):
        fill(sketch, [(0, -260), (a, -370), (L - a, -370), (L, -260)], tint(GOOD, 0.15), GOOD)
        sketch.label(L / 2, -315, sym("M = V·a"), "c", GOOD, bold=True)
    return sketch


@figure
def modes() -> Diagram:
    sketch, h = Diagram((-60, 1040), (-500, 200)), 120
    rows = (
        (0, 130, _("short span: the strut crushes")),
        (-220, 400, _("slender: diagonal tension")),
        (-440, 820, None),
    )
    for y, a, words in rows:
        sketch.box(-30, y, a + 70, y + h)
        sketch.line([-20, a + 70], [y + 15] * 2, TENSION, 2.5)
        sketch.arrow((a, y + h + 70), (a, y + h), INK)
        sketch.support(0, y)
        if words:
            sketch.label(a + 85, y + h / 2, words, "e", INK)
    with sketch.part("V_strut"):
        fill(sketch, [(-25, 0), (30, 0), (160, h), (105, h)], tint(COMPRESSION, 0.45), COMPRESSION)
    with sketch.part("V_sec"):
        crack(sketch, [(40, -205), (150, -200), (220, -150), (300, -122), (385, -112)], BAD, 2.5)
    with sketch.part("M_n"):
        for x, height in ((560, 40), (640, 55), (720, 70), (790, 92), (850, 92)):
            crack(sketch, [(x, -440), (x, -440 + height)], BAD if height > 90 else INK)
    sketch.label(260, -375, _("long span: flexure"), "c", INK)
    return sketch


@figure
def size_effect() -> Graph:
    depths = np.linspace(150, 1500, 55)
    graph = Graph(Axis(sym("d"), 0, 1500, LENGTH), Axis(sym("V_c/(b·d)"), 0, 1.2, STRESS), height=15)
    looks: dict[str, dict[str, Any]] = {"eit": {"color": INK, "side": "nw"}, "aci318-19": {"color": GOOD, "side": "sw"}}
    for name, look in looks.items():
        code = codes.find(name)
        stress = [code.shear.concrete_alone(QUIET, Web(b=1, d=d, fc=28, rho=0.01)) / d for d in depths]
        graph.curve(depths, stress, look["color"], 2.5, label=code.name, at=0.95, side=look["side"])
    graph.vertical(1000, _("Example 4"), side="nw")
    return graph


@figure
def chosen_slope() -> Graph:
    rules, slopes = codes.find("ec2").shear, np.linspace(1, 2.5, 31)
    graph = Graph(Axis(sym("cot θ"), 1, 2.5), Axis(_("shear"), 0, 7e5, FORCE), height=15)
    webs = [
        rules.reinforced(QUIET, Web(b=300, d=450, fc=30, cot_theta=slope), Stirrup(db=10, fy=500), Vu_face=0)
        for slope in slopes
    ]
    lifted = [web.Av * web.fyt * web.z * web.cot_theta / 115 for web in webs]
    with graph.part("V_Rd,max"):
        crushing = [web.greatest for web in webs]
        graph.curve(slopes, crushing, COMPRESSION, 3, label=_("V_Rd,max: the struts"), at=0.3, side="sw")
    with graph.part("V_Rd,s"):
        graph.curve(slopes, lifted, TENSION, 3, label=_("V_Rd,s: the stirrups"), at=0.25, side="se")
    return graph


@figure
def cracked_panel() -> Diagram:
    sketch, theta = Diagram((-215, 275), (-150, 150)), 36
    sketch.box(-100, -100, 100, 100)
    with sketch.part("ρ_x", "f_sx"):
        for y in (-70, 70):
            sketch.line([-100, 100], [y, y], tint(TENSION, 0.55), 3)
        sketch.label(122, 70, sym("ρ_x·f_sx"), "e", TENSION)
    with sketch.part("ρ_y", "f_sy"):
        for x in (-70, 70):
            sketch.line([x, x], [-100, 100], tint(TENSION, 0.55), 1.5)
        sketch.label(70, -118, sym("ρ_y·f_sy"), "s", TENSION)
    for side in (-1, 1):
        crack(sketch, [(side * x, side * y) for x, y in ((-100, -20), (-20, 38), (65, 100))])
        with sketch.part("v"):
            sketch.arrow((60 * side, 113 * side), (-60 * side, 113 * side), INK)
            sketch.arrow((113 * side, 60 * side), (113 * side, -60 * side), INK)
        with sketch.part("f_2", "ε_2"):
            sketch.arrow(along((0, 0), theta, 85 * side), along((0, 0), theta, 15 * side), COMPRESSION, width=3.5)
        with sketch.part("f_1", "ε_1"):
            sketch.arrow(along((0, 0), theta + 90, 46 * side), along((0, 0), theta + 90, 80 * side), TENSION)
    sketch.label(0, 116, sym("v"), "n", INK, bold=True)
    sketch.label(*along((0, 0), theta + 90, 60), sym("f_1"), "ne", TENSION, bold=True)
    sketch.label(*along((0, 0), theta, -40), sym("f_2"), "se", COMPRESSION, bold=True)
    sketch.line([0, 100], [0, 0], MUTED, 1, "dot", top=True)
    sketch.arc((0, 0), 72, 0, theta, sym("θ"))
    sketch.arrow((-195, -100), (-150, -100), MUTED, sym("x"), "e", width=1, at=1)
    sketch.arrow((-195, -100), (-195, -55), MUTED, sym("y"), "n", width=1, at=1)
    return sketch


@figure
def strain_circle() -> Diagram:
    sketch, centre, radius, theta = Diagram((-170, 330), (-130, 135)), (80.0, 0.0), 115, 33
    turn = np.linspace(0, 2 * np.pi, 73)
    sketch.line(centre[0] + radius * np.cos(turn), radius * np.sin(turn), INK, 1.8)
    sketch.arrow((-90, 0), (270, 0), MUTED, width=1)
    sketch.label(270, 0, _("stretch"), "s", MUTED)
    sketch.line([0, 0], [-125, 125], MUTED, 1)
    sketch.label(0, 125, sym("γ/2"), "w", MUTED)
    ends = along(centre, 180 - 2 * theta, radius), along(centre, -2 * theta, radius)
    sketch.line([x for x, _y in ends], [y for _x, y in ends], ACCENT, 1.8)
    for (x, y), name in zip(ends, ("ε_x", "ε_y"), strict=True):
        with sketch.part(name):
            sketch.points(x, y, ACCENT, 9)
            sketch.line([x, x], [0, y], ACCENT, 1, "dot")
            sketch.label(x, 0, sym(name), "s" if y > 0 else "n", ACCENT, bold=True)
    for sign, name, color in ((1, "ε_1", TENSION), (-1, "ε_2", COMPRESSION)):
        with sketch.part(name):
            sketch.points(centre[0] + sign * radius, 0, color, 10)
            sketch.label(centre[0] + sign * radius, 0, sym(name), "ne" if sign > 0 else "nw", color, bold=True)
    sketch.arc(centre, 22, 180 - 2 * theta, 180, sym("2θ"))
    return sketch


@figure
def cracked_concrete() -> Graph:
    graph = Graph(Axis(sym("ε_1"), 0, 0.01), Axis(_("share of its uncracked strength"), 0, 1.1), height=15)
    strains = np.linspace(0.0085, 0.1, 90) ** 2
    with graph.part("f_p"):
        kept = compression_field.softened_peak(fc=1.0, eps_1=strains, eps_c=0.002)
        graph.curve(strains, kept, COMPRESSION, 3, label=_("compression: f_p/f′_c"), at=0.65, side="ne")
    with graph.part("f_1"):
        kept = compression_field.cracked_tension(fcr=1.0, eps_1=strains)
        graph.curve(np.append(strains[0], strains), [1, *kept], TENSION, 3, label=_("tension: f_1/f_cr"), side="sw")
    return graph


@figure
def web_strain() -> Diagram:
    sketch = Diagram((-60, 900), (-90, 400))
    sketch.box(0, -40, 330, 350)
    sketch.box(0, 270, 330, 350, tint(COMPRESSION, 0.3), None)
    sketch.line([0, 330], [0, 0], TENSION, 3)
    for start in (-150, 10, 170):
        first, last = max(start, 0), min(start + 380, 330)
        crack(sketch, [(x, 0.7 * (x - start)) for x in (first, (first + last) / 2, last)])
    with sketch.part("M", "V"):
        sketch.arrow((330, 0), (470, 0), TENSION)
        sketch.label(440, -12, sym("M/d_v + V"), "s", TENSION, bold=True)
        sketch.arrow((470, 310), (330, 310), COMPRESSION)
    sketch.dimension((500, 310), (500, 0), 25, sym("d_v"))
    fill(sketch, [(650, 310), (650, 0), (850, 0)], tint(TENSION, 0.16), TENSION)
    sketch.label(850, 0, sym("2ε_x"), "s", TENSION)
    with sketch.part("ε_x"):
        sketch.line([650, 750], [155, 155], ACCENT, 3)
        sketch.label(755, 155, sym("ε_x"), "ne", ACCENT, bold=True)
    sketch.label(700, 330, _("strain"), "n", MUTED)
    return sketch


@figure
def example_general_method() -> Graph:
    beam = general_shear.Beam(b=300, d=1000, h=1100, As=3000, a=3000, fc=30)
    graph = Graph(Axis(sym("ε_x"), 0, 0.002), Axis(sym("V (kN)"), 0, 450), height=15)
    strains, found = np.linspace(0, 0.002, 41), general_shear.csa(beam)
    graph.curve(strains, general_shear.csa_at(beam, strains).V / 1000, INK, 3, label=_("strength"))
    loads = np.array([0, 1, 1.6, 2]) * found.V
    caused = general_shear.csa_under(beam, loads).eps_x
    graph.curve(caused, loads / 1000, TENSION, 2, label=_("the load strains the web"), at=0.8, side="e")
    graph.label(found.eps_x + 0.0001, found.V / 1000, _("failure"), "e", ACCENT, bold=True)
    graph.here(found.eps_x, found.V / 1000)
    return graph
