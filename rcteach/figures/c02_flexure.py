"""Chapter 2's figures."""

from __future__ import annotations

import numpy as np

from rcteach.codes.bars import COVER, STIRRUP
from rcteach.core.record import QUIET
from rcteach.core.text import _, sym
from rcteach.core.units import KSC, SPAN, STRESS, Q
from rcteach.design.flexure.area import design_curve as resistances
from rcteach.design.flexure.brief import BeamBrief
from rcteach.design.flexure.check import check_flexure
from rcteach.design.flexure.section import BeamSection
from rcteach.design.flexure.steel import FlexureDesign, design_flexure
from rcteach.design.flexure.strength import strength
from rcteach.design.forces import Forces
from rcteach.drawing import Axis
from rcteach.drawing.section import draw_stirrup
from rcteach.drawing.style import ACCENT, COMPRESSION, CONCRETE, GOOD, INK, MUTED, TENSION, tint
from rcteach.figures import Diagram, Graph, figure
from rcteach.figures.beam_parts import (
    PULLED,
    PUSHED,
    B,
    D,
    H,
    block,
    curved,
    outline,
    pull,
    push,
    real_bars,
    row,
    sized,
    strains,
)

EXAMPLE = BeamBrief(b=30, d=44, fc=240, fy=4000)


@figure
def couple() -> Diagram:
    sketch = Diagram((-40, 1060), (-310, 100))
    sketch.box(0, -240, 620, 0)
    sketch.box(0, -70, 620, 0, PUSHED, None)
    for x, tip in ((250, -150), (370, -110), (490, -80)):
        sketch.line([x, x + 8, x - 4, x + 12], [-240, -200, (tip - 200) / 2, tip], INK, 1.2)
    sketch.line([15, 620], [-205, -205], TENSION, 4)
    sketch.support(50, -240)
    sketch.spread_load(0, 620, 0)
    sketch.arrow((770, -30), (620, -30), COMPRESSION, sym("C"), "n", at=0.4)
    sketch.arrow((620, -205), (770, -205), TENSION, sym("T"), "n", at=0.6)
    sketch.dimension((770, -30), (770, -205), 60, sym("z"))
    sketch.label(880, -118, sym("M = T·z"), "e")
    return sketch


@figure
def four_states() -> Diagram:
    sketch = Diagram((-20, 1040), (-H - 90, 30))
    states = (
        (_("uncracked"), 230, 0.1, 0),
        (_("cracked"), 160, 0.3, 70),
        (_("yielded"), 125, 0.8, 130),
        (_("crushed"), 95, 1.4, 130),
    )
    for index, (name, c, past_peak, tension) in enumerate(states):
        x = 70 + 255 * index
        curved(sketch, x, c=c, wide=140, past_peak=past_peak)
        if tension:
            sketch.arrow((x, -D), (x + tension, -D), TENSION, sym("f_y" if index > 1 else "f_s"), "n", at=0.6)
        else:
            sketch.area([x, x - 26, x], [-c, -H, -H], PULLED, TENSION)
        sketch.line([x, x], [0, -H], INK, 1.2)
        sketch.line([x - 50, x + 130], [-c, -c], INK, 1, "dashdot")
        sketch.label(x + 40, -H - 15, sym("{n}. {name}", n=index + 1, name=name), "s")
    return sketch


@figure
def curve_to_block() -> Diagram:
    c, sketch = 230, Diagram((-110, 900), (-320, 70))
    depth = curved(sketch, 0, c=c, wide=130)
    push(sketch, 130, depth, sym("C"))
    sketch.dimension((0, -c), (0, 0), 40, sym("c"))
    block(sketch, 560, a=2 * depth, stress=sym("0.85f′_c"), wide=112)
    push(sketch, 672, depth, sym("C"))
    sketch.dimension((560, -2 * depth), (560, 0), 40, None)
    sketch.label(510, -depth, sym("a = β_1·c"), "w", MUTED)
    sketch.line([0, 800], [-c, -c], INK, 1, "dashdot")
    for x, name in ((0, _("the real stress")), (560, _("the stress block"))):
        sketch.line([x, x], [0, -c - 20], INK, 1.2)
        sketch.label(x + 80, -c - 25, name, "s", MUTED)
    return sketch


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


@figure
def strain_triangles() -> Diagram:
    c, sketch = 140, Diagram((-220, 800), (-H - 30, 70))
    outline(sketch)
    row(sketch, (-55, 0, 55), D, "A_s")
    sketch.dimension((-B / 2, -D), (-B / 2, 0), 45, sym("d"))
    sketch.line([-B / 2, 620], [-c, -c], INK, 1, "dashdot")
    strains(sketch, 450, c=c, top=130, labels=[sym("0.003"), sym("ε_s")])
    sketch.dimension((600, 0), (600, -c), 40, sym("c"))
    sketch.dimension((600, -c), (600, -D), 40, sym("d − c"))
    sketch.label(270, -c, _("neutral axis"), "n", MUTED)
    return sketch


@figure
def three_failures() -> Diagram:
    sketch = Diagram((-60, 1040), (-D - 160, 70))
    cases = (
        (_("under-reinforced"), 120, "ε_s > ε_y", 170), (_("balanced"), 230, "ε_s = ε_y", 500),
        (_("over-reinforced"), 290, "ε_s < ε_y", 830),
    )  # fmt: skip
    for name, c, steel, x in cases:
        strains(sketch, x, c=c, top=95, labels=[sym("0.003"), sym(steel)])
        sketch.label(x, -D - 75, name, "s", bold=True)
    sketch.dimension((500, -230), (500, 0), 40, sym("c_b"))
    return sketch


@figure
def example_1() -> Diagram:
    sketch = Diagram((-150, 1150), (-450, 90))
    sketch.box(0, -230, 600, -120)
    sketch.ground((0, -20), (0, -330))
    sketch.line([-40, 585], [-138, -138], TENSION, 3)
    sketch.spread_load(0, 600, -120, sym("w_D, w_L"))
    sketch.dimension((0, -260), (600, -260), -50, sym("L = {L}", L=Q(2300, SPAN)))
    outline(sketch, 880, b=200, h=410)
    for x in (-55, 0, 55):
        sketch.disc(880 + x, -50, 10, TENSION)
    sketch.box(780, -410, 980, -331, PUSHED, None)
    sketch.label(880, -65, sym("3DB20"), "s", TENSION)
    sketch.dimension((780, 0), (980, 0), 25, sized("b", 200))
    sketch.dimension((980, -50), (980, -410), 45, sized("d", 360))
    return sketch


def _checked(top: str = "") -> Diagram:
    """Example 2's section at failure, with these top bars if any."""
    section = BeamSection(b=30, d=44, bars="7DB25", fc=210, fy=4000, As_top=14.73 if top else 0)
    found, sketch = check_flexure(section), Diagram((-290, 900), (-590, 90))
    outline(sketch, b=300, h=found.beam.h)
    sketch.box(-150, -found.strength.a, 150, 0, PUSHED, None)
    real_bars(sketch, "7DB25", b=300, depth=440)
    sketch.label(0, -found.beam.h, sym("7DB25"), "s")
    if top:
        real_bars(sketch, top, b=300, depth=60, top=True)
        sketch.label(0, -75, sym(top), "s")
    sketch.dimension((-150, 0), (150, 0), 25, sized("b", 300))
    sketch.dimension((-150, -440), (-150, 0), 45, sized("d", 440))
    steel = sym("ε_s = {e}", e=Q(found.strength.eps_t, digits=3))
    strains(sketch, 480, c=found.strength.c, d=440, top=130, labels=[sym("0.003"), steel])
    sketch.line([-150, 640], [-found.strength.c] * 2, INK, 1, "dashdot")
    sketch.dimension((620, 0), (620, -found.strength.c), 30, None)
    sketch.label(660, -found.strength.c / 2, sized("c", found.strength.c), "e", MUTED)
    return sketch


@figure
def example_2() -> Diagram:
    return _checked()


@figure
def example_2_cured() -> Diagram:
    return _checked("3DB25")


@figure
def design_curve() -> Graph:
    found = design_flexure(EXAMPLE, Forces(Mu=20))
    chart = Graph(Axis(sym("ρ"), 0, 0.025), Axis(sym("R_n"), 0, 80 * KSC, STRESS), height=17)
    rho = np.linspace(0, 0.025, 60)
    chart.band(found.limits.least, found.limits.most, GOOD)
    chart.vertical(found.limits.least, sym("ρ_min"))
    chart.vertical(found.limits.most, sym("ρ_max"), side="sw")
    chart.curve(rho, resistances(found.trial, rho), inside=rho <= found.limits.most)
    with chart.part("R_n", "ρ"):
        chart.line([0, found.rho, found.rho], [found.Rn, found.Rn, 0], ACCENT, 1.5)
    chart.here(found.rho, found.Rn)
    return chart


@figure
def bar_spacing() -> Diagram:
    sketch, low = Diagram((-370, 370), (-580, -270)), -500 + COVER + STIRRUP + 12.5
    sketch.area([-150, -150, 150, 150], [-290, -500, -500, -290], CONCRETE)
    sketch.line([-150, -150, 150, 150], [-290, -500, -500, -290], INK, 1.5)
    sketch.line([-105, -105, -95, 95, 105, 105], [-290, -445, -455, -455, -445, -290], MUTED, 5)
    for x in (-87.5, 0, 87.5):
        sketch.disc(x, low, 12.5, TENSION)
    sketch.dimension((-75, low), (-12.5, low), 35, _("gap"))
    sketch.dimension((110, -500), (150, -500), -25, _("cover"))
    sketch.dimension((150, low), (150, -500), 25, sym("h − d"))
    sketch.line([-110, -180], [-340, -340], MUTED, 1)
    sketch.label(-180, -340, _("stirrup"), "w", MUTED)
    sketch.dimension((-12.5, -500), (12.5, -500), -25, sym("d_b"))
    return sketch


def _designed(found: FlexureDesign) -> Diagram:
    """The section as it will be built, with its stress block."""
    assert found.built
    built, beam = found.built, found.built.beam
    half, a = max(beam.b, beam.bf) / 2, strength(QUIET, beam).a
    reach = max(half + 170, 1.05 * beam.h)
    sketch = Diagram((-reach, reach), (-beam.h - 0.14 * reach, 0.19 * reach))
    outline(sketch, b=beam.b, h=beam.h, bf=beam.bf, hf=beam.hf)
    with sketch.part("a"):
        sketch.box(-half, -min(a, beam.hf or a), half, 0, PUSHED, None)
        if a > beam.hf > 0:
            sketch.box(-beam.b / 2, -a, beam.b / 2, -beam.hf, PUSHED, None)
    draw_stirrup(sketch, beam.b, beam.h, COVER, STIRRUP)
    real_bars(sketch, str(built.bars), b=beam.b, depth=beam.d)
    sketch.label(0, -beam.h, sym("{bars}", bars=str(built.bars)), "s", TENSION, bold=True)
    if built.top:
        real_bars(sketch, str(built.top.bars), b=beam.b, depth=beam.d_top, top=True)
        sketch.label(0, -a, sym("{bars}", bars=str(built.top.bars)), "s", COMPRESSION, bold=True)
    sketch.dimension((-half, 0), (half, 0), 0.05 * reach, sized("b_f" if beam.bf else "b", 2 * half))
    sketch.dimension((-half, -beam.h), (-half, 0), 0.07 * reach, sized("h", beam.h))
    sketch.dimension((half, 0), (half, -beam.d), 0.07 * reach, sized("d", beam.d))
    return sketch


@figure
def example_3() -> Diagram:
    return _designed(design_flexure(EXAMPLE, Forces(Mu=20)))


@figure
def example_4() -> Diagram:
    return _designed(design_flexure(BeamBrief(b=35, rho_over_rho_max=0.5, fc=280, fy=4000), Forces(Mu=50)))


@figure
def top_steel() -> Diagram:
    c, a, top, sketch = 190, 160, 50, Diagram((-200, 930), (-H - 30, 70))
    outline(sketch)
    row(sketch, (-55, 0, 55), D, "A_s")
    row(sketch, (-55, 55), top, "A′_s", color=COMPRESSION)
    sketch.dimension((-B / 2, -top), (-B / 2, 0), 30, sym("d′"))
    sketch.line([-B / 2, 560], [-c, -c], INK, 1, "dashdot")
    strains(sketch, 290, c=c, top=120, labels=[sym("0.003"), sym("ε_s")])
    with sketch.part("ε′_s"):
        sketch.line([290, 290 + 120 * (c - top) / c], [-top, -top], COMPRESSION, 3)
    sketch.label(385, -top - 10, sym("ε′_s"), "e", COMPRESSION)
    sketch.dimension((290, -c), (290, 0), 35, sym("c"))
    block(sketch, 560, a=a, stress=sym("0.85f′_c"))
    sketch.line([560, 560], [0, -H], INK, 1.2)
    push(sketch, 660, top - 10, sym("C_s"))
    push(sketch, 660, a / 2 + 10, sym("C_c"))
    pull(sketch, 560, D, sym("T"))
    return sketch


@figure
def two_couples() -> Diagram:
    sketch = Diagram((-130, 1010), (-H - 80, 40))
    outline(sketch)
    sketch.box(-B / 2, -160, B / 2, 0, PUSHED, None)
    row(sketch, (-55, 0, 55), D, "A_s1")
    sketch.arrow((210, -80), (110, -80), COMPRESSION)
    sketch.arrow((110, -D), (210, -D), TENSION)
    sketch.dimension((210, -80), (210, -D), 30, sym("d − a/2"))
    sketch.label(60, -H - 10, sym("M_1"), "s", bold=True)
    sketch.label(400, -H / 2, sym("+"), "c", bold=True)
    sketch.box(500, -H, 700, 0, tint(CONCRETE, 0), MUTED, dash="dot")
    row(sketch, (545, 655), D, "A_s2")
    row(sketch, (545, 655), 50, "A′_s", color=COMPRESSION)
    sketch.arrow((810, -50), (710, -50), COMPRESSION)
    sketch.arrow((710, -D), (810, -D), TENSION)
    sketch.dimension((810, -50), (810, -D), 30, sym("d − d′"))
    sketch.label(660, -H - 10, sym("M_n − M_1"), "s", bold=True)
    return sketch


@figure
def example_5() -> Diagram:
    return _designed(design_flexure(EXAMPLE.changed(d_top=6), Forces(Mu=40)))


@figure
def flange_width() -> Diagram:
    sketch, hf, h = Diagram((-520, 1080), (-400, 330)), 70, 280
    xs = [-480, -480, -70, -70, 70, 70, 830, 830, 970, 970, 1040, 1040]
    sketch.area(xs, [0, -hf, -hf, -h, -h, -hf, -hf, -h, -h, -hf, -hf, 0], CONCRETE, INK)
    with sketch.part("b_f", "b_o"):
        sketch.box(-300, -hf, 300, 0, PUSHED, COMPRESSION)
        sketch.line([-300, -300, 300, 300], [40, 190, 190, 40], COMPRESSION, 1.5, "dash")
    across = np.linspace(-480, 480, 60)
    sketch.area(
        [-480, *across, 480],
        [40, *(40 + 150 * (0.3 + 0.7 * np.exp(-((across / 250) ** 2)))), 40],
        tint(COMPRESSION, 0.1),
        COMPRESSION,
    )
    sketch.label(490, 90, _("the real stress"), "e", COMPRESSION)
    sketch.dimension((-300, 190), (300, 190), 45, sym("b_f"))
    sketch.dimension((-70, -h), (70, -h), -35, sym("b"))
    sketch.dimension((70, -h), (830, -h), -35, sym("s_w"))
    sketch.dimension((70, -hf), (300, -hf), -40, sym("b_o"))
    sketch.dimension((620, 0), (620, -hf), 1e-9, sym("h_f"))
    sketch.label(-75, -200, _("web"), "w", MUTED)
    sketch.label(-300, -hf, _("flange"), "s", MUTED)
    return sketch


@figure
def tee_parts() -> Diagram:
    sketch, hf, a, half = Diagram((-340, 800), (-H - 30, 80)), 70, 170, 250
    outline(sketch, bf=2 * half, hf=hf)
    with sketch.part("C_f", "h_f"):
        for side in (-1, 1):
            sketch.box(side * B / 2, -hf, side * half, 0, PUSHED, COMPRESSION, hatch="/")
    with sketch.part("C_c", "a"):
        sketch.box(-B / 2, -a, B / 2, 0, PUSHED, COMPRESSION)
    row(sketch, (-55, 0, 55), D, "A_s")
    sketch.dimension((-half, 0), (half, 0), 25, sym("b_f"))
    sketch.dimension((-half, -hf), (-half, 0), 25, sym("h_f"))
    sketch.dimension((-B / 2, -250), (B / 2, -250), 1e-9, sym("b"))
    block(sketch, 400, a=a, stress=sym("0.85f′_c"))
    sketch.dimension((400, -a), (400, 0), 35, sym("a"))
    sketch.line([400, 400], [0, -H], INK, 1.2)
    push(sketch, 500, hf / 2, sym("C_f"))
    push(sketch, 500, a / 2 + 5, sym("C_c"))
    pull(sketch, 400, D, sym("T"))
    return sketch


@figure
def example_6() -> Diagram:
    return _designed(design_flexure(EXAMPLE.changed(bf=150, hf=10), Forces(Mu=40)))


@figure
def example_7() -> Diagram:
    return _designed(design_flexure(EXAMPLE.changed(bf=75, hf=8), Forces(Mu=50)))


@figure
def eurocode_block() -> Diagram:
    x, sketch = 160, Diagram((-200, 860), (-D - 70, 70))
    strains(sketch, 60, c=x, top=140, labels=[sym("0.0035"), sym("ε_s")])
    sketch.dimension((60, -x), (60, 0), 40, sym("x"))
    sketch.line([60, 430], [-x, -x], INK, 1, "dashdot")
    block(sketch, 430, a=0.8 * x, stress=sym("f_cd"), name="x")
    sketch.dimension((430, -0.8 * x), (430, 0), 30, None)
    sketch.label(395, -0.4 * x, sym("0.8x"), "w", MUTED)
    sketch.line([430, 430], [0, -D], INK, 1.2)
    sketch.arrow((640, -0.4 * x), (530, -0.4 * x), COMPRESSION, sym("C"), "n", at=0.3)
    pull(sketch, 430, D, sym("T = A_s·f_yd"))
    sketch.dimension((640, -0.4 * x), (640, -D), 70, sym("d − 0.4x"))
    return sketch
