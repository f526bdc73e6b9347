"""Chapter 1's figures."""

from __future__ import annotations

import numpy as np

from rcteach.codes import DEFAULT, find
from rcteach.core.text import _, sym
from rcteach.core.units import DAYS, KSC, SPAN, STRESS, Q
from rcteach.drawing import Axis
from rcteach.drawing.style import COMPRESSION, GOOD, INK, MUTED, TENSION, tint
from rcteach.figures import Diagram, Graph, figure
from rcteach.figures.beam_parts import PULLED, PUSHED
from rcteach.research import materials
from rcteach.research.laws import LAWS, peak_strain


@figure
def steel_curve() -> Graph:
    Es = find(DEFAULT).materials.Es
    chart = Graph(Axis(sym("ε"), 0, 0.008), Axis(sym("f_s"), 0, 6000 * KSC, STRESS), height=16)
    for name, fy in (("SR24", 2400 * KSC), ("SD50", 5000 * KSC), ("SD40", 4000 * KSC)):
        color = TENSION if name == "SD40" else MUTED
        chart.line([0, fy / Es, 0.008], [0, fy, fy], color)
        chart.label(0.007, fy, sym("{name}", name=name), "n", color)
    with chart.part("ε_y", "f_y"):
        chart.line([0, fy / Es, fy / Es], [fy, fy, 0], INK, 1, "dot")
    chart.label(0, fy, sym("f_y"), "ne")
    chart.label(fy / Es, 0, sym("ε_y"), "ne")
    chart.label(0.0007, 0.0007 * Es, sym("E_s"), "se")
    return chart


def _concrete(fc: float, *, top: float) -> Graph:
    chart = Graph(Axis(sym("ε"), 0, 0.0035), Axis(sym("f"), 0, top, STRESS), height=16)
    strain = np.linspace(0, 0.003, 80)
    chart.line(strain, LAWS["collins"].make(fc).stress(strain), COMPRESSION, 2.5)
    return chart


@figure
def concrete_curve() -> Graph:
    fc = 280 * KSC
    chart, peak, Ec = _concrete(fc, top=350 * KSC), float(peak_strain(fc)), materials.modulus_carrasquillo(fc)
    with chart.part("E_c"):
        chart.line([0, 0.0013], [0, 0.0013 * Ec], INK, 1, "dash")
    chart.label(0.0013, 0.0013 * Ec, sym("E_c"), "e")
    with chart.part("f′_c", "ε_0"):
        chart.line([0, peak, peak], [fc, fc, 0], INK, 1, "dot")
    chart.label(0, fc, sym("f′_c"), "ne")
    chart.label(peak, 0, sym("ε_0"), "ne")
    chart.vertical(0.003, sym("ε_u"), side="ne")
    return chart


@figure
def rupture_test() -> Diagram:
    sketch = Diagram((-40, 960), (-90, 290))
    sketch.box(0, 0, 600, 160)
    sketch.support(40, 0)
    sketch.support(560, 0, roller=True)
    for x in (213, 387):
        sketch.arrow((x, 270), (x, 160))
    sketch.line([300, 308, 296, 304], [0, 40, 80, 130], INK, 2)
    sketch.area([800, 890, 800], [160, 160, 80], PUSHED, COMPRESSION)
    with sketch.part("f_r"):
        sketch.area([800, 710, 800], [0, 0, 80], PULLED, TENSION)
    sketch.label(755, 0, sym("f_r"), "s", TENSION)
    sketch.dimension((600, 160), (600, 0), 30, sym("h"))
    sketch.label(300, -10, _("no steel"), "s", MUTED)
    return sketch


@figure
def example_1() -> Graph:
    fc = 800 * KSC
    chart = _concrete(fc, top=1000 * KSC)
    code = find(DEFAULT)
    steep, measured = 900 * KSC / materials.modulus_aci(fc), 900 * KSC / materials.modulus_carrasquillo(fc)
    chart.line([0, steep], [0, 900 * KSC], INK, 1.2, "dash")
    chart.line([0, measured], [0, 900 * KSC], GOOD, 1.2, "dot")
    chart.label(steep, 900 * KSC, code.name, "nw")
    chart.label(measured, 900 * KSC, sym("Carrasquillo"), "ne", GOOD)
    return chart


@figure
def confinement() -> Diagram:
    sketch = Diagram((-480, 480), (-130, 370))
    sketch.box(-70, 0, 70, 260)
    sketch.arrow((0, 350), (0, 260), COMPRESSION, sym("f′_cc"), "e", at=0.3)
    sketch.arrow((0, -90), (0, 0), COMPRESSION)
    with sketch.part("f_l"):
        for y in (30, 97, 163, 230):
            for side in (-1, 1):
                sketch.arrow((side * 150, y), (side * 70, y), width=1.5)
    sketch.label(155, 130, sym("f_l"), "e", bold=True)
    return sketch


@figure
def creep_history() -> Graph:
    fc, t = 280 * KSC, 1825 * np.linspace(0, 1, 60) ** 3
    elastic = np.full_like(t, 100 * KSC / materials.modulus_aci(fc))
    crept = elastic * (1 + materials.creep_coefficient(t, materials.ultimate_creep(fc)))
    total = crept + materials.shrinkage_strain(t, 0.0004)
    chart = Graph(Axis(sym("t"), 0, 1825, DAYS), Axis(sym("ε"), 0, 0.002), height=16)
    layers = (
        (_("elastic"), 0 * t, elastic, INK, ("f", "E_c")),
        (_("creep"), elastic, crept, COMPRESSION, ("C_t", "C_cu")),
        (_("shrinkage"), crept, total, GOOD, ("ε_sh", "ε_sh,u")),
    )
    for name, low, high, color, parts in layers:
        with chart.part(*parts):
            chart.area([*t, *t[::-1]], [*low, *high[::-1]], tint(color, 0.15), color)
        chart.label(t[50], (low[50] + high[50]) / 2, name, "c", color)
    return chart


@figure
def example_2() -> Diagram:
    sketch = Diagram((-520, 520), (-40, 500))
    sketch.box(-50, 0, 50, 400, tint(INK, 0), MUTED, dash="dot")
    sketch.box(-50, 0, 50, 350)
    sketch.ground((-110, 0), (110, 0))
    sketch.arrow((0, 480), (0, 350), COMPRESSION, sym("f = {f}", f=Q(100 * KSC, STRESS)), "e", at=0.1)
    sketch.dimension((-50, 0), (-50, 400), 50, sym("L = {L}", L=Q(3000, SPAN)))
    sketch.dimension((50, 400), (50, 350), 40, None)
    sketch.label(100, 375, sym("ε·L"), "e", MUTED)
    return sketch
