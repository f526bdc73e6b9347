"""The shear span and its cracks, the strain effect, and the size effect."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from rcteach.core.formula import cot
from rcteach.core.text import _, sym
from rcteach.core.units import ANGLE, FORCE, KSC, LENGTH, STRESS, Q
from rcteach.drawing import Axis, Chart, Panel, Sketch, still
from rcteach.drawing.beam import jitter
from rcteach.drawing.style import ACCENT, BAD, COMPRESSION, GOOD, INK, MUTED, TENSION, tint
from rcteach.labs.c05_shear.compression_field.beam import Model
from rcteach.labs.c05_shear.compression_field.case import Inputs
from rcteach.research import general_shear as general

MOST_DRAWN = 120  # stirrups, or cracks


def cracks(sketch: Sketch, model: Model, top: float, bottom: float) -> None:
    """At θ, and s_ze apart along the beam, with one through the section that is checked."""
    beam, found = model.beam, model.found
    a, dv, sze = beam.a / beam.d, beam.dv / beam.d, float(beam.csa_sze)
    run, gap = (top - bottom) * cot(found.theta), max(sze / beam.d, a / MOST_DRAWN)
    rise, width = np.linspace(0, 1, 15), min(0.8 + 2 * found.eps_x * sze, 5)
    for count in range(-int((a - dv) / gap), int(dv / gap) + 1):
        x = a - dv + count * gap + (rise - 0.5) * run
        y = bottom + rise * (top - bottom) + 0.013 * jitter(abs(count), len(rise))
        if (inside := (x > 0) & (x < a)).any():
            sketch.line(x[inside], y[inside], INK if count else BAD, width if count else width + 1)


def elevation(x: Inputs, model: Model) -> Panel:
    """Lengths are in units of d, so that the beam fills the frame at any depth."""
    beam, found = model.beam, model.found
    a, h, dv = round(beam.a / x.d, 9), beam.h / x.d, beam.dv / x.d
    room = max(0.3, 0.085 * a)
    frame = (-0.2 - 1.6 * room, a + 0.4 + 1.6 * room), (-1.85 * room, still(1.35, h) + 1.25 * room)
    sketch = Sketch("beam", _("The shear span at failure"), *frame, span=12, height=20)
    sketch.box(-0.2, 0, a + 0.4, h)
    bottom, top = h - 1, min(h - 1 + dv, 0.97 * h)
    sketch.box(0, top, a + 0.4, h, tint(COMPRESSION, 0.3), None)
    with sketch.marked(given=True):
        if x.has_stirrups():
            for place in np.arange(0, a + 0.35, x.s / x.d * np.ceil(beam.a / x.s / MOST_DRAWN)):
                sketch.line([place, place], [bottom, 0.95 * h], tint(TENSION, 0.7), 1.5)
        sketch.line([-0.15, a + 0.4], [bottom, bottom], TENSION, min(1.5 + 120 * beam.As / (x.b * x.d), 7))
    cracks(sketch, model, top, bottom)
    at, level = a - dv, (top + bottom) / 2
    sketch.line([at, at], [0, h], ACCENT, 1.2, "dashdot", top=True)
    sketch.line([at, at + 0.55], [level, level], MUTED, 1, "dot", top=True)
    sketch.arc((at, level), 0.4, 0, found.theta, None, BAD)
    sketch.label(at, 0, sym("θ = {theta}", theta=Q(found.theta, ANGLE, 3)), "s", BAD, bold=True)
    sketch.points(at, level, ACCENT, 9)
    sketch.label(at, h, sym("ε_x = {eps}", eps=Q(found.eps_x, digits=3)), "nw", ACCENT, bold=True)
    sketch.support(0, 0)
    sketch.arrow((a, h + 1.2 * room), (a, h), INK)
    sketch.label(a, h + 0.7 * room, sym("V = {V}", V=Q(found.V, FORCE, 3)), "e", bold=True)
    sketch.dimension((at, h), (a, h), 0.35 * room, sym("d_v"))
    sketch.dimension((a, 0), (0, 0), 1.05 * room, sym("a = {a}", a=Q(beam.a, LENGTH)))
    sketch.dimension((-0.2, bottom), (-0.2, h), 0.4 * room, sym("d = {d}", d=Q(x.d, LENGTH)))
    return sketch


def strain_effect(model: Model, up: Axis) -> Panel:
    beam, found = model.beam, model.found
    area, strains = beam.b * beam.d, np.linspace(0, general.MOST_STRAIN, 41)
    across = Axis(_("strain at mid-depth ε_x"), 0, general.MOST_STRAIN)
    chart = Chart("strain", _("The strain effect"), across, up, height=20)
    at = general.csa_at(beam, strains)
    chart.curve(strains, at.V / area, INK, 3, label=_("strength"), at=0.85)
    if beam.rfy:
        chart.curve(strains, at.Vc / area, GOOD, 1.7, "dot", label=sym("V_c"), at=0.85)
    slope = float(general.csa_under(beam, 1.0).eps_x)
    loads = np.linspace(0, min(general.MOST_STRAIN / slope / area, up.high), 21)
    chart.curve(loads * area * slope, loads, TENSION, 2, label=_("the load strains the web"), at=0.9, side="se")
    chart.label(found.eps_x + 0.0001, found.V / area, _("failure"), "e", ACCENT, bold=True)
    chart.here(found.eps_x, found.V / area)
    return chart


def size_effect(model: Model, up: Axis) -> Panel:
    beam, across = model.beam, Axis(sym("d"), 0, still(2100, model.beam.d), LENGTH)
    chart = Chart("size", _("The size effect, at this ρ, a/d and r·f_y"), across, up, height=20)
    d = np.union1d(np.linspace(min(150, beam.d), across.high, 40), [beam.d])
    scaled = replace(beam, d=d, h=beam.h * d / beam.d, As=beam.As * d / beam.d, a=beam.a * d / beam.d)
    slender = beam.a >= 2.5 * beam.d * (1 - 1e-9)
    chart.curve(d, general.csa(scaled).V / (beam.b * d), INK, 3, name=sym("CSA A23.3"), inside=slender)
    if beam.rfy:
        bare = general.csa(replace(scaled, rfy=0.0)).V / (beam.b * d)
        chart.curve(d, bare, MUTED, 1.7, "dot", name=_("CSA, with no stirrups"))
    else:
        least = general.csa(replace(scaled, rfy=general.csa_least_stirrups(fc=beam.fc))).V / (beam.b * d)
        chart.curve(d, least, MUTED, 1.7, "dot", name=_("CSA, with the least stirrups"))
    chart.curve(d, general.mc2010(scaled).V / (beam.b * d), GOOD, 1.7, "dashdot", name=sym("fib MC2010"))
    v = model.found.V / (beam.b * beam.d)
    chart.here(beam.d, v, Q(v, STRESS, 3), "sw")
    chart.handle(beam.d, v, _("this beam"), across=("d", 1.0))
    return chart


def draw(x: Inputs, model: Model) -> list[Panel]:
    top = still((50 if x.has_stirrups() else 20) * KSC, 1.25 * model.found.V / (x.b * x.d))
    up = Axis(sym("V/(b·d)"), 0, top, STRESS)
    return [elevation(x, model), strain_effect(model, up), size_effect(model, up)]
