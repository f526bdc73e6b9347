"""Chapter 11's figures."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from rcteach.core.record import QUIET
from rcteach.core.text import _, sym
from rcteach.core.units import LENGTH, MOMENT, MONTHS, SPAN, Q
from rcteach.design.flexure.check import UniformLoad
from rcteach.design.flexure.section import BeamSection
from rcteach.design.service.deflection import DeflectionCheck, check_deflection
from rcteach.drawing import Axis
from rcteach.drawing.style import ACCENT, COMPRESSION, INK, MUTED, PAPER, TENSION, tint
from rcteach.figures import Diagram, Graph, figure


def _example() -> DeflectionCheck:
    section = BeamSection(b=30, h=50, d=44, bars="3DB25", fc=240, fy=4000)
    return check_deflection(section, UniformLoad(L=700, wD=1.2, wL=0.8))


def _section(sketch: Diagram) -> None:
    """That of the example, with its top left corner at (0, 0)."""
    sketch.box(0, -500, 300, 0)
    with sketch.part("A_s"):
        for x in (62, 150, 238):
            sketch.disc(x, -440, 15, TENSION)


@figure
def transformed_section() -> Diagram:
    c, sketch = _example().span.section.c, Diagram((-190, 1200), (-620, 110))
    _section(sketch)
    sketch.dimension((0, 0), (300, 0), 30, sym("b"))
    sketch.dimension((0, -440), (0, 0), 40, sym("d"))
    sketch.dimension((0, -500), (0, 0), 125, sym("h"))
    sketch.label(150, -420, sym("A_s"), "n", TENSION)
    sketch.box(620, -500, 920, 0, tint(PAPER, 0), MUTED, width=1, dash="dot")
    with sketch.part("c", "b", "I_cr"):
        sketch.box(620, -c, 920, 0, tint(COMPRESSION, 0.25), COMPRESSION)
    with sketch.part("n", "A_s", "I_cr"):
        sketch.box(450, -452, 1090, -428, tint(TENSION, 0.5), TENSION)
        sketch.label(770, -425, sym("n·A_s"), "n", TENSION)
    sketch.line([-10, 1100], [-c, -c], INK, 1, "dashdot", top=True)
    sketch.dimension((920, -c), (920, 0), -45, sym("c"))
    sketch.dimension((1090, -440), (1090, -c), -30, sym("d − c"))
    sketch.label(150, -510, _("section"), "s", MUTED)
    sketch.label(770, -510, _("cracked and transformed"), "s", MUTED)
    return sketch


@figure
def stiffness() -> Graph:
    found = _example()
    span, section, top = found.span, found.span.section, found.span.moment()
    graph = Graph(Axis(sym("Δ"), 0, 22, LENGTH), Axis(sym("M_a"), 0, 1.15 * top, MOMENT))
    for name, inertia, side in (("I_g", section.Ig, "e"), ("I_cr", section.Icr, "se")):
        sag = 5 / 48 * top * span.L**2 / (section.Ec * inertia)
        with graph.part(name):
            graph.line([0, sag], [0, top], MUTED, 1.5, "dash")
            graph.label(0.75 * sag, 0.75 * top, sym(name), "w" if side == "e" else "se", MUTED)
    shares = np.sort([*np.linspace(0, 1, 30), section.Mcr / top])
    sags = [replace(span, wD=share * span.wD, wL=share * span.wL).sag() for share in shares.tolist()]
    with graph.part("I_e"):
        graph.line(sags, shares * top, ACCENT, 3)
        graph.label(sags[19], shares[19] * top, sym("I_e"), "nw", ACCENT)
    graph.horizontal(section.Mcr, sym("M_cr"))
    return graph


@figure
def creep() -> Diagram:
    sketch = Diagram((-60, 1150), (-620, 110))
    _section(sketch)
    with sketch.part("ρ′"):
        for x in (62, 238):
            sketch.disc(x, -60, 13, COMPRESSION)
    axis = 700
    sketch.line([axis, axis], [0, -500], INK, 1.2)
    with sketch.part("Δ_sus"):
        sketch.line([axis, axis + 120, axis - 190, axis], [0, 0, -440, -440], INK, 2)
        sketch.label(axis + 50, 5, _("at once"), "n")
    with sketch.part("Δ_t", "λ", "ξ"):
        sketch.line([axis + 120, axis + 340, axis - 215, axis - 190], [0, 0, -440, -440], ACCENT, 2.5, "dash")
        sketch.label(axis + 210, -110, _("years later"), "se", ACCENT)
    sketch.label(axis, -510, _("strain"), "s", MUTED)
    return sketch


@figure
def history() -> Graph:
    found, months = _example(), np.array([0, 3, 6, 12, 60])
    dead = found.immediate - found.live
    graph = Graph(Axis(_("time"), -3, 84, MONTHS), Axis(sym("Δ"), 0, 42, LENGTH))
    graph.line([0, *months, 60], [0, *(dead + found.ageing.extra(QUIET, months)), found.total], INK, 2.5)
    levels = (0.0, dead, dead + found.long_term, found.total)
    for name, low, high in zip(("Δ_D", "Δ_t", "Δ_L"), levels, levels[1:], strict=False):
        with graph.part(name):
            graph.line([0, 66], [high, high], MUTED, 1, "dot")
            graph.line([66, 66], [low + 0.4, high - 0.4], MUTED, 3)
            graph.label(66, (low + high) / 2, sym(name), "e")
    with graph.part("Δ_p"):
        graph.line([76, 76], [dead, found.total], ACCENT, 3)
        graph.label(76, (dead + found.total) / 2, sym("Δ_p"), "e", ACCENT)
    graph.points(0, dead, ACCENT, 9)
    graph.label(1, dead, _("partitions fixed"), "se", ACCENT)
    return graph


@figure
def floor_beam() -> Diagram:
    sketch = Diagram((-500, 7500), (-1300, 1500))
    sketch.box(0, 0, 7000, 500)
    sketch.line([60, 6940], [70, 70], TENSION, 2.5)
    x = np.linspace(0, 1, 25)
    sketch.line(7000 * x, -1300 * x * (1 - x), ACCENT, 1.5, "dash")
    sketch.label(3500, -330, sym("Δ"), "s", ACCENT)
    sketch.spread_load(0, 7000, 500, sym("w_D + w_L"))
    sketch.support(0, 0)
    sketch.support(7000, 0, roller=True)
    sketch.dimension((0, -800), (7000, -800), -40, sym("L = {L}", L=Q(7000, SPAN)))
    return sketch


@figure
def crack_spacing() -> Diagram:
    sketch = Diagram((-130, 1130), (-450, 300))
    for left, right in ((0, 190), (210, 790), (810, 1000)):
        sketch.box(left, 0, right, 180)
    sketch.box(-30, 78, 1030, 102, TENSION, None)
    sketch.label(800, 185, sym("w"), "n")
    sketch.dimension((210, 180), (500, 180), 30, sym("a_min"))
    x = [0, 200, 500, 800, 1000]
    with sketch.part("f_s"):
        sketch.area([0, *x, 1000], np.array([0, 105, 140, 88, 140, 105, 0]) - 200, tint(TENSION, 0.18), TENSION)
        sketch.label(200, -60, sym("f_s"), "n", TENSION)
        sketch.label(500, -200, _("stress in the bar"), "n", MUTED)
    with sketch.part("f_t", "u"):
        sketch.area([0, *x, 1000], np.array([0, 73, 0, 110, 0, 73, 0]) - 370, tint(MUTED, 0.2), INK)
        sketch.line([0, 1000], [-260, -260], MUTED, 1, "dot")
        sketch.label(1000, -260, sym("f_t"), "e")
        sketch.label(500, -372, _("tension in the concrete"), "s", MUTED)
    return sketch


@figure
def concrete_per_bar() -> Diagram:
    c, sketch = _example().span.section.c, Diagram((-430, 730), (-560, 100))
    _section(sketch)
    with sketch.part("A"):
        sketch.box(0, -500, 300, -380, tint(TENSION, 0.08), MUTED, width=1, dash="dot")
        sketch.box(100, -500, 200, -380, tint(TENSION, 0.25), TENSION)
        sketch.label(150, -380, sym("A"), "n", TENSION)
    with sketch.part("β"):
        sketch.line([-10, 310], [-c, -c], INK, 1, "dashdot", top=True)
    sketch.dimension((300, -c), (300, 0), -40, sym("c"))
    sketch.dimension((0, 0), (300, 0), 25, Q(300, LENGTH))
    sketch.dimension((300, -500), (300, -380), -40, None)
    sketch.label(350, -440, sym("2(h − d)"), "e")
    sketch.dimension((0, -500), (0, -440), 40, None)
    sketch.label(-50, -470, sym("d_c"), "w")
    sketch.dimension((0, -500), (0, 0), 170, sym("h = {h}", h=Q(500, LENGTH)))
    return sketch
