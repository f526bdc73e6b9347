"""The buckled column, beside the alignment chart or the code's formula."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from rcteach.core.text import Msg, _, sym
from rcteach.core.units import Q
from rcteach.drawing import Axis, Chart, Panel, Sketch
from rcteach.drawing.panel import Side
from rcteach.drawing.style import ACCENT, COMPRESSION, FAINT, INK, MUTED, PAPER
from rcteach.labs.c10_slender_columns.effective_length.calculation import Model, by_code
from rcteach.labs.c10_slender_columns.effective_length.inputs import Inputs
from rcteach.labs.c10_slender_columns.effective_length.scales import K_MARKS, PSI_MARKS, height, k_levels
from rcteach.mechanics.buckling import effective_length


def _joint(sketch: Sketch, psi: float, at: tuple[float, float], turn: float, sway: bool) -> None:
    """An ideal end, or two beams that are thicker the stiffer they are. `turn` is the column's slope there."""
    (x, y), out = at, 1 if at[1] else -1
    slides = sway and out > 0
    if psi == 0:
        level = y + 0.05 if slides else y
        ends = [(x - 0.12, level), (x + 0.12, level)]
        sketch.ground(*ends[::-out])
        if slides:
            sketch.line([x - 0.1, x + 0.1], [y, y], INK, 4)
            for side in (-0.06, 0.06):
                sketch.disc(x + side, y + 0.028, 0.02, PAPER, INK)
    elif math.isinf(psi):
        if not slides:
            sketch.area([x, x - 0.04, x + 0.04], [y, y + 0.07 * out, y + 0.07 * out], PAPER, INK)
            sketch.ground(*[(x - 0.08, y + 0.07 * out), (x + 0.08, y + 0.07 * out)][::-out])
        sketch.disc(x, y, 0.018, PAPER, INK, top=True)
    else:
        s = np.linspace(-1, 1, 25)  # out to the middle of each beam
        rise = s * (1 - abs(s)) * (1 - abs(s) / 2) if sway else s * (1 - abs(s) / 2)
        sketch.line([-0.42, 0.42], [y, y], FAINT, 1, "dot")
        sketch.line(x + 0.42 * s, y - turn * 0.42 * rise, MUTED, round(min(max(5 * psi ** (-1 / 3), 1.2), 13), 1))


def _psi(name: str, psi: float) -> Msg:
    return sym(name + " = {psi}", psi=Q(psi, digits=3))


def column(x: Inputs, model: Model, *, size: float, low: float, high: float) -> Sketch:
    """The column between its joints, bent by `size`."""
    mode, sway, along = model.mode, model.sway, np.linspace(0, 1, 41)
    sketch = Sketch("column", _("The buckled shape"), (-0.9, 1.0), (low, high), height=26)
    sketch.line([0, 0], [0, 1], FAINT, 1, "dot")
    top = size * float(mode.offset(1.0))
    for psi, end, name in ((model.psi_b, 0.0, "ψ_B"), (model.psi_a, 1.0, "ψ_A")):
        _joint(sketch, psi, (top * end, end), size * mode.slope(end), sway)
        sketch.label(-0.45, end, _psi(name, psi), "w", bold=True)
    sketch.line(size * mode.offset(along), along, INK, 5)
    sketch.arrow((top, 1.32), (top, 1.1), COMPRESSION, sym("P_c"), "e", at=0.3)
    sketch.dimension((0, 0), (0, 1), 0.25, None)
    sketch.label(-0.26, 0.5, sym(x.code.symbol("l_u")), "w", MUTED)
    return sketch


def buckled(x: Inputs, model: Model) -> Panel:
    sway, mode = model.sway, model.mode
    size, low, high = (0.2, -1.05, 1.4) if sway else (0.1, -0.2, 1.35)
    sketch = column(x, model, size=size, low=low, high=high)
    sketch.before = column(x, model, size=0.0, low=low, high=high)
    sketch.before.label(0.1, 0.5, sym("k = ?"), "e", bold=True)
    if math.isinf(mode.k):
        return sketch
    first, last = mode.inflections
    if sway and last > high:  # the wave repeats, and there is room for the half below
        first, last = first - mode.k, first
    wave = np.linspace(max(first, low), last, 41)
    sketch.line(size * mode.offset(wave), wave, ACCENT, 2, "dot" if sway else "solid")
    ends = np.array([end for end in (first, last) if end >= low])
    sketch.points(size * mode.offset(ends), ends, ACCENT, 11)
    for end in ends:
        sketch.line([size * mode.offset(end), 0.68], [end, end], ACCENT, 0.8, "dot", top=True)
    if first >= low:
        sketch.dimension((0.68, first), (0.68, last), -1e-9, None, ACCENT)
    else:
        sketch.arrow((0.68, last), (0.68, low), ACCENT, width=1)
    words = sym(f"{x.code.symbol('k·l_u')} = {{k}}·{x.code.symbol('l_u')}", k=Q(mode.k, digits=3))
    if not math.isclose(mode.k, model.k):
        words = _("by elastic theory, k = {k}", k=Q(mode.k, digits=3))
    sketch.label(0.69, (wave[0] + last) / 2, words, "e", ACCENT, bold=True, upright=True)
    return sketch


def alignment_chart(model: Model) -> Panel:
    sway, half = model.sway, 0.36
    title = _("Alignment chart: sway frame") if sway else _("Alignment chart: braced frame")
    sketch = Sketch("chart", title, (-half - 0.17, half + 0.17), (-0.05, 1.12), height=26)
    ends = [height(model.psi_a, sway), height(model.psi_b, sway)]
    levels = [height(psi, sway) for psi in PSI_MARKS[sway]]
    scales: list[tuple[float, Msg, Side, Sequence[float], Sequence[float]]] = [
        (-half, sym("ψ_A"), "w", PSI_MARKS[sway], levels),
        (0, sym("k"), "w", K_MARKS[sway], k_levels(sway)),
        (half, sym("ψ_B"), "e", PSI_MARKS[sway], levels),
    ]
    with sketch.marked(given=True):
        for at, name, side, marks, heights in scales:
            tick = 0.018 if side == "e" else -0.018
            sketch.line([at, at], [0, 1], INK, 1.5)
            sketch.label(at, 1.04, name, "n", bold=True)
            for mark, level in zip(marks, heights, strict=True):
                sketch.line([at, at + tick], [level, level], INK, 1.5)
                sketch.label(at + tick, level, sym("∞" if math.isinf(mark) else f"{mark:g}"), side, MUTED)
    sketch.line([-half, half], ends, ACCENT, 2.5)
    with sketch.marked(given=True):
        sketch.points([-half, half], ends, ACCENT, 10)
    sketch.points(0, sum(ends) / 2, ACCENT, 14)
    sketch.label(
        0.01,
        sum(ends) / 2,
        sym("k = {k}", k=Q(model.k, digits=3)),
        "se" if ends[1] >= ends[0] else "ne",
        ACCENT,
        bold=True,
    )
    return sketch


def against_restraint(x: Inputs, model: Model) -> Panel:
    """For a code that has formulas in place of the alignment chart."""
    across, up = Axis(sym("ψ_A"), 0.05, 50, log=True), Axis(sym("k"), *((1, 7) if model.sway else (0.5, 1)))
    chart = Chart("formula", _("The code’s formula beside elastic theory"), across, up, height=26)
    psis, psi_b = np.geomspace(0.05, 50, 25).tolist(), model.psi_b
    chart.line(psis, [by_code(x.code, psi, psi_b, model.sway) for psi in psis], ACCENT, 3, name=x.code.name)
    exact = [effective_length(psi, psi_b, model.sway) for psi in psis]
    chart.line(psis, exact, INK, 1.5, "dot", name=_("elastic theory"))
    if math.isfinite(model.k):
        chart.here(min(max(model.psi_a, 0.05), 50), model.k, sym("k = {k}", k=Q(model.k, digits=3)))
    return chart


def draw(x: Inputs, model: Model) -> list[Panel]:
    charted = "alignment chart" in x.code.slenderness.uses
    return [buckled(x, model), alignment_chart(model) if charted else against_restraint(x, model)]
