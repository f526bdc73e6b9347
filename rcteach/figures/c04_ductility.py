"""Chapter 4's figures."""

from __future__ import annotations

import numpy as np

from rcteach.core.text import _, sym
from rcteach.core.units import CURVATURE, MOMENT, Q
from rcteach.design.sections.ductility import DuctileBeam, Ductility, section_ductility
from rcteach.design.sections.hinge import RULE
from rcteach.drawing import Axis
from rcteach.drawing.style import ACCENT, BAD, CONCRETE, GOOD, INK, MUTED, TENSION, tint
from rcteach.figures import Diagram, Graph, figure
from rcteach.figures.beam_parts import D, strains
from rcteach.research.flexure import ductility_needed


def _beam(fc: float, *, rho: float | None = None, share: float | None = None) -> Ductility:
    return section_ductility(DuctileBeam(b=30, d=44, h=50, fc=fc, fy=4000, rho=rho, rho_over_rho_b=share))


@figure
def two_states() -> Diagram:
    sketch = Diagram((-170, 900), (-D - 130, 70))
    strains(sketch, 60, c=150, top=65, labels=[sym(""), sym("ε_y")])
    sketch.dimension((140, 0), (140, -150), 20, sym("c_y"))
    sketch.dimension((140, -150), (140, -D), 20, sym("d − c_y"))
    sketch.arc((60, -150), 170, 246.5, 270, sym("φ_y"), INK)
    strains(sketch, 680, c=95, top=115, labels=[sym("ε_u"), sym("ε_s")])
    sketch.dimension((800, 0), (800, -95), 20, sym("c_u"))
    sketch.arc((680, -95), 150, 219.6, 270, sym("φ_u"), INK)
    sketch.label(60, -D - 60, _("at yield"), "s", bold=True)
    sketch.label(600, -D - 60, _("at crushing"), "s", bold=True)
    return sketch


def _curve(found: Ductility) -> Graph:
    curve = found.response.curve
    assert curve.yielding
    end = curve.crushing
    chart = Graph(Axis(sym("φ"), 0, 1.1 * end.curvature, CURVATURE), Axis(sym("M"), 0, 1.25 * end.M, MOMENT), height=16)
    chart.line(curve.states.curvature, curve.held, INK)
    for state, name, sign in ((curve.yielding, _("yields"), "φ_y"), (end, _("crushes"), "φ_u")):
        with chart.part(sign):
            chart.line([state.curvature] * 2, [0, state.M], MUTED, 1, "dot")
            chart.points(state.curvature, state.M, ACCENT)
        chart.label(state.curvature, state.M, name, "n")
        chart.label(state.curvature, 0, sym(sign), "ne")
    cracking = found.response.cracking
    with chart.part("M_cr"):
        chart.points(cracking.curvature, cracking.M, ACCENT)
    chart.label(cracking.curvature, cracking.M, sym("M_cr"), "se")
    chart.label(0.6 * end.curvature, 0.5 * end.M, sym("u = {u}", u=Q(found.ductility, digits=3)), "c", bold=True)
    return chart


@figure
def three_points() -> Graph:
    return _curve(_beam(400, share=0.3))


@figure
def example_1() -> Graph:
    return _curve(_beam(1000, share=0.25))


@figure
def hinge() -> Diagram:
    sketch = Diagram((-60, 1060), (-190, 170))
    x = np.linspace(0, 1000, 81)
    along = abs(x - 500) / 500
    sag = -190 * along * (1 - along**2)
    sketch.area([*x, *x[::-1]], [*sag, *(sag[::-1] + 50)], CONCRETE, INK)
    for at in (0, 500, 1000):
        sketch.support(at, 0, roller=at > 0)
    sketch.spread_load(0, 1000, 60)
    sketch.disc(500, 25, 17, TENSION)
    sketch.label(500, -70, _("plastic hinge"), "s", TENSION, bold=True)
    sketch.dimension((0, -100), (500, -100), -35, sym("L"))
    return sketch


@figure
def example_2() -> Graph:
    found = _beam(700, share=RULE)
    chart = Graph(Axis(sym("ρ/ρ_b"), 0, 1), Axis(sym("u"), 0, 10), height=16)
    chart.line(found.shares, found.ductilities, INK)
    chart.horizontal(ductility_needed(L_over_d=15), _("needed at L/d = 15"), BAD)
    chart.here(RULE, found.ductility, sym("0.375"), "sw")
    return chart


@figure
def moment_area() -> Diagram:
    sketch = Diagram((-110, 1050), (-460, 90))
    x = np.linspace(0, 1000, 61)
    sketch.line(x, -130 * np.sin(np.pi * x / 1000), INK, 3)
    sketch.support(0, 0)
    sketch.support(1000, 0, roller=True)
    sketch.line([-20, 700], [-130, -130], MUTED, 1, "dash")
    sketch.label(700, -130, _("level tangent"), "se", MUTED)
    sketch.dimension((-20, -130), (-20, 0), 30, sym("Δ"))
    with sketch.part("φ"):
        xs, ys = [0, 310, 333, 667, 690, 1000], [-400, -360, -220, -220, -360, -400]
        sketch.area(xs, ys, tint(ACCENT, 0.15), ACCENT)
    sketch.label(500, -310, sym("φ"), "c", ACCENT, bold=True)
    sketch.label(680, -260, _("yielded"), "e", ACCENT)
    with sketch.part("x"):
        sketch.box(380, -400, 400, -220, ACCENT, None)
    sketch.dimension((0, -400), (390, -400), -15, sym("x"))
    return sketch


@figure
def least_steel() -> Graph:
    chart = Graph(Axis(sym("φ"), 0, 1.2e-5, CURVATURE), Axis(sym("M"), 0, 12 * MOMENT.kgf.size, MOMENT), height=16)
    for rho, color, name in ((0.004, GOOD, _("enough steel")), (0.0012, BAD, _("too little steel"))):
        response = _beam(280, rho=rho).response
        states = response.curve.states
        chart.line(states.curvature, states.M, color)
        chart.label(
            9e-6, float(np.interp(9e-6, states.curvature, states.M)), name, "n" if color == GOOD else "s", color
        )
    chart.horizontal(response.cracking.M, sym("M_cr"))
    return chart
