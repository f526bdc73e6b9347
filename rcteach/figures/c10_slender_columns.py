"""Chapter 10's figures."""

from __future__ import annotations

from typing import Any

import numpy as np

from rcteach.core.text import _, sym
from rcteach.core.units import FORCE, LENGTH, MOMENT, SPAN, TONNE, Q
from rcteach.drawing import Axis
from rcteach.drawing.style import ACCENT, BAD, COMPRESSION, CONCRETE, FAINT, INK, MUTED, SERIES, tint
from rcteach.figures import Diagram, Graph, figure
from rcteach.mechanics.buckling import buckled_shape, second_order_moments

ALONG = np.linspace(0, 1, 33)
ADDED = SERIES[2]


def _loaded(sketch: Diagram, x: float, offset: np.ndarray, load: Any) -> None:
    """A column of unit height, bent."""
    sketch.line([x, x], [0, 1], FAINT, 1, "dot")
    sketch.line(x + offset, ALONG, INK, 4)
    sketch.arrow((x + offset[-1], 1.3), (x + offset[-1], 1.03), COMPRESSION, load, "e", at=0.1)


def _end_moments(sketch: Diagram, x: float, top: Any, foot: Any, *, single: bool = True) -> None:
    sketch.arc((x, 1), 0.1, 10, 170, None, INK, arrow=True)
    sketch.arc((x, 0), 0.1, *((350, 190) if single else (190, 350)), None, INK, arrow=True)
    sketch.label(x - 0.11, 1.05, top, "w")
    sketch.label(x - 0.11, -0.05, foot, "w")


def _moments(sketch: Diagram, x: float, first: np.ndarray, total: np.ndarray) -> None:
    sketch.area([x, *(x + total), x], [0, *ALONG, 1], tint(ADDED, 0.25), ADDED)
    sketch.area([x, *(x + first), x], [0, *ALONG, 1], CONCRETE, MUTED, 1)


@figure
def pinned_column() -> Diagram:
    sketch = Diagram((-1.1, 1.3), (-0.18, 1.36))
    _loaded(sketch, 0, 0.2 * np.sin(np.pi * ALONG), sym("P"))
    sketch.support(0, 0)
    sketch.dimension((0, 0.5), (0.2, 0.5), 1e-6, sym("y"))
    sketch.dimension((0, 0), (0, 1), 0.25, sym("l_u"))
    sketch.label(0.24, 0.5, sym("M = P·y"), "e", ADDED, bold=True)
    return sketch


@figure
def joint() -> Diagram:
    sketch = Diagram((-1.5, 1.5), (-0.95, 0.75))
    with sketch.part("I_b", "l_b"):
        sketch.box(-1.2, -0.07, 1.2, 0.07, tint(ACCENT, 0.25))
    with sketch.part("I_c", "l_c"):
        sketch.box(-0.06, -0.85, 0.06, 0.7)
    sketch.label(0.07, 0.08, sym("A"), "ne", bold=True)
    sketch.label(0.7, 0.08, sym("I_b/l_b"), "n", ACCENT)
    sketch.label(-0.7, 0.08, sym("I_b/l_b"), "n", ACCENT)
    sketch.label(0.08, 0.55, sym("I_c/l_c"), "e")
    sketch.label(0.08, -0.5, sym("I_c/l_c"), "e")
    sketch.label(-0.08, -0.5, _("this column"), "w", MUTED)
    sketch.arc((0, 0), 0.25, 260, 190, None, INK, arrow=True)
    return sketch


@figure
def braced_and_swaying() -> Diagram:
    sketch = Diagram((-0.8, 2.4), (-0.62, 1.38))
    for x, sway, name in ((0.0, False, _("braced")), (1.45, True, _("free to sway"))):
        mode, size = buckled_shape(1.0, 1.0, sway), 0.25 if sway else 0.13
        _loaded(sketch, x, size * mode.offset(ALONG), sym("P_c"))
        for end, psi in ((0.0, "ψ_B"), (1.0, "ψ_A")):
            at = x + size * mode.offset(end)
            with sketch.part(psi):
                sketch.line([at - 0.3, at + 0.3], [end, end], MUTED, 3)
                sketch.label(at - 0.3, end, sym(psi + " = 1"), "w", MUTED)
        first, last = mode.inflections
        if sway:
            first, last = 0.5 - mode.k, 0.5
            sketch.arrow((x + 0.5, last), (x + 0.5, -0.35), ACCENT, width=1)
            sketch.points(x + size * mode.offset(last), last, ACCENT, 9)
        else:
            sketch.dimension((x + 0.4, last), (x + 0.4, first), 1e-6, None, ACCENT)
            sketch.points(x + size * mode.offset(np.array([first, last])), [first, last], ACCENT, 9)
        sketch.label(x + (0.5 if sway else 0.42), 0.25 if sway else 0.5, sym("k·l_u"), "e", ACCENT)
        sketch.label(x, -0.35, sym("{name}, k = {k}", name=name, k=Q(mode.k, digits=3)), "s")
    return sketch


@figure
def second_order() -> Diagram:
    sketch, wave = Diagram((-0.5, 2.1), (-0.2, 1.36)), np.sin(np.pi * ALONG)
    _loaded(sketch, 0, 0.18 * wave, sym("P"))
    with sketch.part("y_0"):
        sketch.line(0.09 * wave, ALONG, MUTED, 1.5, "dash")
    _end_moments(sketch, 0, sym("M_0"), sym("M_0"))
    sketch.label(0.2, 0.5, sym("y"), "e")
    _moments(sketch, 0.8, 0.35 + 0 * wave, 0.35 + 0.35 * wave)
    sketch.label(0.97, 0.5, sym("M_0"), "c")
    sketch.label(1.32, 0.5, sym("P·y"), "c", ADDED, bold=True)
    sketch.label(0.97, 1, _("first-order"), "n", MUTED)
    sketch.label(1.42, 0.8, _("second-order"), "e", ADDED)
    return sketch


@figure
def curvatures() -> Diagram:
    sketch = Diagram((-0.45, 2.75), (-0.42, 1.36))
    for x, foot, name in ((0.0, 0.8, _("single curvature")), (1.6, -0.8, _("double curvature"))):
        first, total = np.interp(ALONG, [0, 1], [foot, 1]), second_order_moments(foot, 1.0, 0.46, ALONG)
        _loaded(sketch, x, (0.12 if foot > 0 else 0.5) * (total - first), sym("P_u"))
        _end_moments(sketch, x, sym("M_2"), sym("M_1"), single=foot > 0)
        with sketch.part("C_m", "M_c"):
            _moments(sketch, x + (0.35 if foot > 0 else 0.6), 0.3 * first, 0.3 * total)
        sketch.label(x + 0.3, -0.2, name, "s")
    return sketch


@figure
def magnifier() -> Graph:
    graph, load = Graph(Axis(sym("P_u/(φ·P_c)"), 0, 1.25), Axis(sym("δ"), 0, 6)), np.linspace(0, 0.95, 60)
    graph.band(1, 1.25, BAD, _("buckles"))
    for Cm, dash, at in ((1.0, "solid", 0.7), (0.4, "dash", 0.72)):
        graph.line(load, np.maximum(Cm / (1 - load), 1), ACCENT, 2.5, dash)
        graph.label(at, Cm / (1 - at), sym("C_m = {v}", v=Cm), "nw" if Cm == 1 else "se", ACCENT)
    return graph


@figure
def braced_example() -> Diagram:
    sketch = Diagram((-1.1, 1.4), (-0.2, 1.36))
    _loaded(sketch, 0, 0.09 * np.sin(np.pi * ALONG), Q(120 * TONNE, FORCE))
    _end_moments(sketch, 0, Q(10e3 * TONNE, MOMENT), Q(8e3 * TONNE, MOMENT))
    sketch.dimension((0, 0.02), (0, 0.98), 0.25, Q(6000, SPAN))
    sketch.box(0.6, 0.35, 0.9, 0.65)
    sketch.dimension((0.6, 0.65), (0.9, 0.65), 0.06, Q(400, LENGTH))
    sketch.dimension((0.9, 0.65), (0.9, 0.35), 0.06, Q(400, LENGTH))
    return sketch


@figure
def swaying_storey() -> Diagram:
    sketch, drift = Diagram((-0.75, 2.9), (-0.2, 1.75)), 0.25
    for x in (0.0, 0.75, 1.5, 2.25):
        sketch.line([x, x], [0, 1], FAINT, 1, "dot")
        sketch.line(x + drift * (1 - np.cos(np.pi * ALONG)) / 2, ALONG, INK, 4)
        with sketch.part("P_u"):
            sketch.arrow((x + drift, 1.45), (x + drift, 1.1), COMPRESSION)
    sketch.box(drift - 0.08, 1, 2.33 + drift, 1.1)
    sketch.ground((-0.2, 0), (2.5, 0))
    sketch.arrow((-0.45, 1.05), (drift - 0.08, 1.05), INK, _("wind"), "n", at=0.2)
    sketch.label(1.37, 1.45, sym("ΣP_u"), "n", COMPRESSION, bold=True)
    sketch.dimension((2.25, 1.1), (2.25 + drift, 1.1), 0.42, sym("Δ"))
    return sketch


@figure
def sway_example() -> Diagram:
    sketch = Diagram((-0.55, 2.3), (-0.4, 1.36))
    _loaded(sketch, 0, 0.15 * (1 - np.cos(np.pi * ALONG)) / 2, Q(120 * TONNE, FORCE))
    sketch.dimension((0, 0), (0, 1), 0.2, Q(4500, SPAN))
    for x, foot, top, name in ((0.8, 3, 5, _("gravity")), (1.7, 8, 8, _("wind"))):
        sketch.area([x, x - 0.04 * foot, x + 0.04 * top, x], [0, 0, 1, 1], CONCRETE, MUTED)
        sketch.label(x + 0.02 * top, 1, Q(top * 1e3 * TONNE, MOMENT), "n")
        sketch.label(x - 0.02 * foot, 0, Q(foot * 1e3 * TONNE, MOMENT), "s")
        sketch.label(x, -0.2, name, "s", MUTED)
    return sketch


@figure
def nominal_curvature() -> Diagram:
    sketch, wave = Diagram((-0.6, 2.2), (-0.2, 1.36)), np.sin(np.pi * ALONG)
    _loaded(sketch, 0, 0.2 * wave, sym("N_Ed"))
    _end_moments(sketch, 0, sym("M_02"), sym("M_01"))
    sketch.dimension((0, 0.5), (0.2, 0.5), 1e-6, sym("e_2"))
    sketch.dimension((0, 0.02), (0, 0.98), 0.42, sym("l_0"))
    first = np.interp(ALONG, [0, 1], [0.26, 0.42])
    _moments(sketch, 0.75, first, first + 0.4 * wave)
    sketch.label(0.92, 0.55, sym("M_0e"), "c")
    sketch.label(1.5, 0.55, sym("N_Ed·e_2"), "e", ADDED, bold=True)
    return sketch


@figure
def twisting_beam() -> Diagram:
    sketch, turn = Diagram((-420, 640), (-90, 660)), np.radians(14)
    xs, ys = np.array([-60, 60, 60, -60]), np.array([0, 0, 560, 560])
    sketch.area(xs, ys, CONCRETE, MUTED, 1, "dot")
    for heights, fill, edge in ((ys, CONCRETE, INK), (np.array([400, 400, 560, 560]), tint(COMPRESSION, 0.35), None)):
        sketch.area(
            100 + xs * np.cos(turn) + heights * np.sin(turn), heights * np.cos(turn) - xs * np.sin(turn), fill, edge
        )
    sketch.dimension((-60, 560), (60, 560), 35, sym("b"))
    sketch.dimension((-60, 50), (-60, 560), 60, sym("d"))
    sketch.label(290, 450, _("compressed"), "e", COMPRESSION)
    sketch.arrow((260, 590), (420, 590), BAD)
    return sketch
