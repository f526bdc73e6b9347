"""A node, a deep beam and a region's truss, with their sizes but none of their forces."""

from __future__ import annotations

from rcteach.core.text import _, sym
from rcteach.core.units import LENGTH, Q
from rcteach.drawing import Sketch
from rcteach.drawing.struts import along, clipped, fill, rectangle, shade
from rcteach.drawing.style import COMPRESSION, CONCRETE, INK, MUTED, TENSION
from rcteach.labs.c06_strut_and_tie.d_region import figure
from rcteach.labs.c06_strut_and_tie.d_region.case import Inputs
from rcteach.practice import Worked


def support(x: Worked) -> Sketch:
    half, size = x.w1 / 2, max(x.w1, x.w3)
    sketch = Sketch(
        "node", _("The support, close up"), (-1.8 * size, 2.3 * size), (-0.9 * size, 1.8 * size), span=12, height=15
    )
    window, face = (-1.1 * size, 0.0, 1.6 * size, 1.7 * size), [(-half, x.w3), (half, 0.0)]
    fill(sketch, rectangle(*window), CONCRETE)
    band = [*face, *(along(point, x.theta, 5 * size) for point in reversed(face))]
    fill(sketch, clipped(band, window), shade(COMPRESSION, 0.5), COMPRESSION, width=1)
    fill(sketch, [(-half, 0), *face], shade(COMPRESSION, 0.9), INK)
    sketch.box(-half, -0.08 * size, half, 0, MUTED)
    sketch.arrow((-size, x.w3 / 2), (2 * size, x.w3 / 2), TENSION, sym("T"), at=1)
    sketch.arrow((0, -0.8 * size), (0, -0.08 * size), INK, sym(x.outcome.case.code.symbol("V_u")), "e", at=0.1)
    tip = along((0.0, x.w3 / 2), x.theta, 1.2 * size)
    sketch.line([0, tip[0]], [x.w3 / 2, tip[1]], INK, 1, "dashdot")
    sketch.arc((0.0, x.w3 / 2), 0.8 * size, 0, x.theta, sym("θ"), INK)
    sketch.dimension((half, 0), (-half, 0), 0.25 * size, None)
    sketch.label(-half, -0.25 * size, sym("w_1"), "w", MUTED)
    sketch.dimension((window[0], 0), (window[0], x.w3), 0.2 * size, sym("w_3"))
    return sketch


def deep_beam(x: Worked) -> Sketch:
    L, h, beyond, tie = x.L, x.h, x.w1 / 2 + x.end, x.h - x.d
    sketch = Sketch(
        "beam", _("Elevation"), (-beyond - 0.4 * h, L + beyond + 0.4 * h), (-0.45 * h, 1.45 * h), span=12, height=15
    )
    sketch.box(-beyond, 0, L + beyond, h)
    sketch.line([x.cover - beyond, L + beyond - x.cover], [tie, tie], TENSION, 3)
    for at in (0, L):
        sketch.box(at - x.w1 / 2, -0.04 * h, at + x.w1 / 2, 0, MUTED)
    if x.loading == "uniform":
        sketch.spread_load(0, L, h)
    else:
        for at in (x.a, L - x.a):
            sketch.box(at - x.w_load / 2, h, at + x.w_load / 2, 1.04 * h, MUTED)
            sketch.arrow((at, 1.35 * h), (at, 1.04 * h), INK, sym("V"), "e", at=0.1)
        sketch.dimension((0, h), (x.a, h), 0.14 * h, sym("a"))
    sketch.dimension((L, -0.04 * h), (0, -0.04 * h), 0.14 * h, sym("L = {L}", L=Q(L, LENGTH)))
    sketch.dimension((-beyond, 0), (-beyond, h), 0.12 * h, sym("h = {h}", h=Q(h, LENGTH)))
    sketch.dimension((L + beyond, h), (L + beyond, tie), 0.12 * h, sym("d = {d}", d=Q(x.d, LENGTH)))
    return sketch


def region(x: Worked) -> Sketch:
    case, model = x.outcome.case, x.model
    assert isinstance(case, Inputs)
    sketch, nodes = figure.concrete(case, model, "truss", _("The truss"), 12, 20), model.given.truss.nodes
    for member, force in model.found.forces.items():
        if force > 0:
            figure.join(sketch, nodes, member, TENSION, 3)
        elif force < 0:
            figure.join(sketch, nodes, member, COMPRESSION, 3, "dash")
    figure.loads(sketch, case, model)
    figure.letters(sketch, case, model)
    return sketch
