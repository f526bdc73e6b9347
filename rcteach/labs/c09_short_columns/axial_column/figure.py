"""The confined core in plan and elevation, load against shortening, and k3 and K over the tests."""

from __future__ import annotations

import numpy as np

from rcteach.codes.bars import DIAMETERS
from rcteach.core.record import at_most
from rcteach.core.text import _, sym
from rcteach.core.units import FORCE, KSC, LENGTH, PERCENT, STRESS, Q
from rcteach.drawing import Axis, Chart, Panel, Sketch, still
from rcteach.drawing.cage import draw_cage, draw_ring, section_sketch
from rcteach.drawing.style import ACCENT, COMPRESSION, CONCRETE, INK, MUTED, SERIES, tint
from rcteach.labs.c09_short_columns.axial_column.calculation import BRACED, Model
from rcteach.labs.c09_short_columns.axial_column.confinement import END
from rcteach.labs.c09_short_columns.axial_column.inputs import Inputs
from rcteach.labs.over_tests import draw_models, draw_tests
from rcteach.research.columns import CONFINEMENT, K3, K3_FITTED
from rcteach.research.data import load

CONFINED = tint(COMPRESSION, 0.3)
_ALONG = np.linspace(0, 1, 11)
_ARCH = _ALONG * (1 - _ALONG)  # a parabola that springs at 45° rises by this share of its span


def arches(ends: np.ndarray, thickness: float, most: float) -> tuple[np.ndarray, np.ndarray]:
    """Places along a face and how far in the arch is at each, between supports of this thickness."""
    starts, spans = ends[:-1] + thickness / 2, np.diff(ends) - thickness
    return (starts[:, None] + np.outer(spans, _ALONG)).ravel(), np.minimum(np.outer(spans, _ARCH).ravel(), most)


def plan(x: Inputs, model: Model) -> Panel:
    cage, d_tie = model.cage, DIAMETERS[x.tie]
    sketch = section_sketch("plan", _("The confined core"), cage.shape, span=3, height=20)
    if cage.circular:
        draw_ring(sketch, x.h, x.h / 2 - x.cover - d_tie / 2, CONFINED)
    else:
        (xs, ys), edge = cage.legs(x.held), x.cover + d_tie / 2
        along, sag = arches(xs, cage.db, x.h / 2 - edge)
        down, bow = arches(ys, cage.db, x.b / 2 - edge)
        side = x.b / 2 - edge - bow
        depths = np.concatenate([edge + sag, down, x.h - edge - sag[::-1], down[::-1]])
        sketch.area([*along, *side, *along[::-1], *-side[::-1]], -depths, CONFINED, COMPRESSION, 1)
    with sketch.marked(given=True):
        draw_cage(sketch, cage, d_tie, x.held)
        sketch.label(0, -x.h - 0.2 * sketch.em, str(x.bars), "s")
    return sketch


def elevation(x: Inputs, model: Model) -> Panel:
    cage, d_tie, tall = model.cage, DIAMETERS[x.tie], still(max(1.5 * model.cage.b, 600.0), 1.1 * x.s)
    half = cage.b / 2
    frame = (-1.2 * half, 1.9 * half), (-0.54 * tall, 0.54 * tall)
    sketch = Sketch("elevation", _("Along the column"), *frame, span=3, height=20)
    count, edge = min(int(tall / 2 / x.s) + 1, 60), half - x.cover - d_tie / 2
    levels = (np.arange(-count, count + 2) - 0.5) * x.s
    sketch.box(-half, -tall / 2, half, tall / 2, CONCRETE, None)
    up, bow = arches(levels, d_tie, edge)
    up, side = np.linspace(-tall / 2, tall / 2, 241), edge - np.interp(np.linspace(-tall / 2, tall / 2, 241), up, bow)
    sketch.area([*side, *-side[::-1]], [*up, *up[::-1]], CONFINED)
    with sketch.marked(given=True):
        for at in (-half, half):
            sketch.line([at, at], [-tall / 2, tall / 2], INK, 1.5)
        for at in sorted({round(bar.x) for bar in cage.bars if bar.y <= x.h / 2 + 1e-6}):
            sketch.line([at, at], [-tall / 2, tall / 2], INK, 3)
        rise = x.s / 4 if cage.circular else 0.0
        for level in levels[abs(levels) + rise < tall / 2]:
            sketch.line([-edge, edge], [level - rise, level + rise], MUTED, 2)
        sketch.dimension((half, x.s / 2 + rise), (half, rise - x.s / 2), sketch.em, None)
        sketch.label(half + 1.2 * sketch.em, rise, sym("{tie}\n@ {s}", tie=x.tie, s=Q(x.s, LENGTH, 3)), "e", MUTED)
    return sketch


def shortening(x: Inputs, model: Model) -> Panel:
    """Over the code's Po, so that the axes hold still and strong and weak concretes can be compared."""
    found, rival, Po = model.response, model.rival, model.Po
    strain, total = found.strain, found.total / Po
    across, up = Axis(_("shortening"), 0, END, PERCENT), Axis(sym("P/P_o"), 0, still(1.4, total.max()))
    chart = Chart("shortening", _("Load against shortening"), across, up, height=20)
    under, peak = 0 * total, found.spalled / 2
    for part, name, fill, at in (
        (found.bars, _("bars"), tint(INK, 0.25), 0.007),
        (found.core, _("core"), CONFINED, 1.3 * peak),
        (found.shell, _("shell"), CONCRETE, 1.1 * peak),
    ):
        chart.area([*strain, *strain[::-1]], [*under + part / Po, *under[::-1]], fill)
        chart.label(at, float(np.interp(at, strain, under + part / Po / 2)), name, "c")
        under = under + part / Po
    chart.line([0, END], [1, 1], INK, 1, "dot", name=sym("P_o = {P}", P=Q(Po, FORCE)))
    if rival:
        name = _("with ordinary ties") if model.cage.circular else _("with the least spiral")
        chart.line(rival.strain, rival.total / Po, SERIES[3], 1.5, "dashdot", name=name)
    braced = at_most(x.s, BRACED * model.cage.db)
    chart.curve(strain, total, ACCENT, 3, name=_("this column"), inside=(strain <= found.spalled) | braced)
    return chart


def k3_chart(x: Inputs, model: Model) -> Panel:
    tests, top = load("column_k3"), still(1400 * KSC, x.fc, *([] if x.own is None else [x.own.fc.max()]))
    most = max([1.1, 1.05 * model.k3] + ([] if x.own is None else [1.05 * x.own.k3.max()]))
    least = min([0.5] + ([] if x.own is None else [0.95 * x.own.k3.min()]))
    across, up = Axis(sym("f′_c"), 0, top, STRESS), Axis(sym("k_3"), least, most)
    chart = Chart("k3", _("Strength in the column over that of the cylinder"), across, up, span=7, height=16)
    draw_models(chart, K3.values(), "fc", np.linspace(80 * KSC, top, 50), chosen=x.k3)
    draw_tests(chart, tests.where(slice(K3_FITTED)), lambda t: (t.fc, t.k3), own=x.own)
    later = tests.where(slice(K3_FITTED, None))
    draw_tests(chart, later, lambda t: (t.fc, t.k3), name=_("8 later tests"), symbol="square-open")
    chart.here(x.fc, model.k3)
    return chart


def confinement_chart(x: Inputs, model: Model) -> Panel:
    across, up = Axis(sym("f′_co/f_le"), 2, 200, log=True), Axis(sym("K"), 0, 15)
    chart = Chart("K", _("Strength gained for each unit of pressure"), across, up, span=5, height=16)
    ratio, fco, core = np.geomspace(2, 200, 50), model.k3 * x.fc, model.core
    chart.curve(
        ratio, CONFINEMENT(fco_over_fle=ratio), name=CONFINEMENT.name, inside=CONFINEMENT.inside(fco_over_fle=ratio)
    )
    draw_tests(chart, load("column_confinement"), lambda t: (t.fco / t.fle, t.K), about={"fc": STRESS, "s": LENGTH})
    if core.pressure and chart.x.holds(fco / core.pressure):
        chart.here(
            fco / core.pressure, (core.fcc - fco) / core.pressure, _("spiral") if model.cage.circular else None, "s"
        )
    return chart


def draw(x: Inputs, model: Model) -> list[Panel]:
    return [panel(x, model) for panel in (plan, elevation, shortening, k3_chart, confinement_chart)]
