"""The effective length of a column in a frame: its buckled shape, and the alignment chart."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import cache

import numpy as np

from rcteach.core.formula import formula
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import RATIO, Q, Ratio
from rcteach.drawing import Panel, Sketch
from rcteach.drawing.panel import Side
from rcteach.drawing.style import ACCENT, COMPRESSION, FAINT, INK, MUTED, PAPER
from rcteach.labs.c10_slender_columns import common
from rcteach.labs.kit import Calc, Case, Lab, Number, Preset
from rcteach.mechanics.buckling import Mode, buckled_shape, effective_length
from rcteach.mechanics.roots import root

ENDS = {"fixed": (0.0, _("fixed")), "pinned": (math.inf, _("pinned"))}

# By whether the frame sways: the ψ halfway up the chart and the power that spaces the rest, chosen so that any line
# reads within 2 % of the equation; and the marks of the scales.
_SPACING = {False: (0.55, 1.1), True: (3.82, 1.05)}
_PSI_MARKS = {False: (0, 0.1, 0.2, 0.3, 0.5, 0.7, 1, 2, 5, math.inf), True: (0, 0.5, 1, 2, 3, 5, 10, 20, 50, math.inf)}
_K_MARKS = {False: (0.5, 0.6, 0.7, 0.8, 0.9, 1), True: (1, 1.2, 1.5, 2, 2.5, 3, 5, math.inf)}


def _end(name: str, label: Msg, symbol: str) -> Number:
    return Number(
        name, label, RATIO, 0.05, 50, default=1.0, log=True, limits=(0, 1e6), words=ENDS, symbol=symbol, main=True
    )


class Inputs(Case):
    psi_a = _end("psi_a", _("columns over beams, at the top"), "ψ_A")
    psi_b = _end("psi_b", _("columns over beams, at the foot"), "ψ_B")
    frame = common.frame()


@formula("P_c/P_E")
def _strength(k: Ratio) -> Ratio:
    return 1 / k**2


def height(psi: float, sway: bool) -> float:
    """Where ψ lies on its scale, from 0 to 1."""
    halfway, power = _SPACING[sway]
    return 1.0 if math.isinf(psi) else psi**power / (psi**power + halfway**power)


def chart_reading(level: float, sway: bool) -> float:
    """The k at a height of the middle scale, which is exact for equal ends."""
    halfway, power = _SPACING[sway]
    psi = halfway * (level / (1 - level)) ** (1 / power) if level < 1 else math.inf
    return effective_length(psi, psi, sway)


@cache
def _k_levels(sway: bool) -> list[float]:
    def level(k: float) -> float:
        return root(lambda u: 1 / k - 1 / chart_reading(u, sway), 0.0, 1.0)

    return [0.0, *map(level, _K_MARKS[sway][1:-1]), 1.0]


def calculate(x: Inputs, calc: Calc) -> Mode:
    sway = x.frame == "sway"
    mode = buckled_shape(x.psi_b, x.psi_a, sway)  # from the foot up
    calc.note(_("At each end, ψ is Σ(EI/l) of the columns over Σ(EI/l) of the beams: 0 if fixed, ∞ if pinned."))
    if math.isinf(mode.k):
        words = _("Unstable: pinned at both ends and free to sway, the column is a mechanism, and has no k.")
        calc.check("stable", False, words)
        calc.verdict(words, ok=False)
        return mode
    equation = (
        sym("(ψ_A·ψ_B·x² − 36)/(6·(ψ_A + ψ_B)) = x/tan x")
        if sway
        else sym("(ψ_A·ψ_B/4)·x² + ((ψ_A + ψ_B)/2)·(1 − x/tan x) + 2·tan(x/2)/x = 1")
    )
    k = calc.solved(
        _("Effective length factor"),
        "k",
        mode.k,
        result="k",
        ref="Julian and Lawrence",
        why=_("The root of {equation}, with x = π/k.", equation=equation),
    )
    level = (height(x.psi_a, sway) + height(x.psi_b, sway)) / 2
    calc.solved(
        _("As read from the chart"),
        "k",
        chart_reading(level, sway),
        result="k_chart",
        why=_("Three straight scales can only come close to the equation."),
    )
    ratio = calc.step(_("Critical load over that of a braced, pinned column"), _strength, k=k, result="load_ratio")
    other = effective_length(x.psi_a, x.psi_b, not sway)
    if math.isinf(other):
        instead = _("Free to sway, it would be a mechanism.")
    elif sway:
        instead = _("Braced, it would carry {times} times as much.", times=Q((k / other) ** 2, digits=2))
    else:
        instead = _("Free to sway, it would have k = {k}.", k=Q(other, digits=3))
    calc.verdict(
        _(
            "k = {k}: it buckles at {ratio} times the load of a braced, pinned column.",
            k=Q(k, digits=3),
            ratio=Q(ratio, digits=3),
        ),
        instead,
    )
    return mode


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


def column(x: Inputs, mode: Mode, *, size: float, low: float, high: float) -> Sketch:
    """The column between its joints, bent by `size`."""
    sway, along = x.frame == "sway", np.linspace(0, 1, 41)
    sketch = Sketch("column", _("The buckled shape"), (-0.9, 1.0), (low, high), height=26)
    sketch.line([0, 0], [0, 1], FAINT, 1, "dot")
    top = size * float(mode.offset(1.0))
    for psi, end, name in ((x.psi_b, 0.0, "ψ_B"), (x.psi_a, 1.0, "ψ_A")):
        _joint(sketch, psi, (top * end, end), size * mode.slope(end), sway)
        sketch.label(-0.45, end, _psi(name, psi), "w", bold=True)
    sketch.line(size * mode.offset(along), along, INK, 5)
    sketch.arrow((top, 1.32), (top, 1.1), COMPRESSION, sym("P_c"), "e", at=0.3)
    sketch.dimension((0, 0), (0, 1), 0.25, None)
    sketch.label(-0.26, 0.5, sym("l_u"), "w", MUTED)
    return sketch


def buckled(x: Inputs, mode: Mode) -> Panel:
    sway = x.frame == "sway"
    size, low, high = (0.2, -1.05, 1.4) if sway else (0.1, -0.2, 1.35)
    sketch = column(x, mode, size=size, low=low, high=high)
    sketch.before = column(x, mode, size=0.0, low=low, high=high)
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
    sketch.label(
        0.69, (wave[0] + last) / 2, sym("k·l_u = {k}·l_u", k=Q(mode.k, digits=3)), "e", ACCENT, bold=True, upright=True
    )
    return sketch


def alignment_chart(x: Inputs, mode: Mode) -> Panel:
    sway, half = x.frame == "sway", 0.36
    title = _("Alignment chart: sway frame") if sway else _("Alignment chart: braced frame")
    sketch = Sketch("chart", title, (-half - 0.17, half + 0.17), (-0.05, 1.12), height=26)
    ends = [height(x.psi_a, sway), height(x.psi_b, sway)]
    levels = [height(psi, sway) for psi in _PSI_MARKS[sway]]
    scales: list[tuple[float, Msg, Side, Sequence[float], Sequence[float]]] = [
        (-half, sym("ψ_A"), "w", _PSI_MARKS[sway], levels),
        (0, sym("k"), "w", _K_MARKS[sway], _k_levels(sway)),
        (half, sym("ψ_B"), "e", _PSI_MARKS[sway], levels),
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
        sym("k = {k}", k=Q(mode.k, digits=3)),
        "se" if ends[1] >= ends[0] else "ne",
        ACCENT,
        bold=True,
    )
    return sketch


def draw(x: Inputs, mode: Mode) -> list[Panel]:
    return [buckled(x, mode), alignment_chart(x, mode)]


PRESETS = (
    Preset(_("Example 1: ψ = 1 at both ends, braced"), psi_a=1, psi_b=1, frame="braced"),
    Preset(_("Example 1, free to sway"), psi_a=1, psi_b=1, frame="sway"),
    Preset(_("Both ends fixed, braced"), psi_a="fixed", psi_b="fixed", frame="braced"),
    Preset(_("Fixed and pinned, braced"), psi_a="pinned", psi_b="fixed", frame="braced"),
    Preset(_("A flagpole"), psi_a="pinned", psi_b="fixed", frame="sway"),
    Preset(_("A mechanism"), psi_a="pinned", psi_b="pinned", frame="sway"),
)

LAB = Lab(
    "effective-length",
    10,
    _("Effective length"),
    inputs=Inputs.declared(),
    presets=PRESETS,
    needs=("slenderness",),
    calculate=calculate,
    draw=draw,
)
