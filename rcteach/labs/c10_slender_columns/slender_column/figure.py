"""The bowed column with its moments, its load path on the P–M curve, and its moment against its slenderness."""

from __future__ import annotations

import math

import numpy as np

from rcteach.codes.topics.slenderness import SecondOrder
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import FORCE, MOMENT, SPAN, Q
from rcteach.design.slender.check import SlenderCheck
from rcteach.drawing import Axis, Chart, Panel, Sketch, still
from rcteach.drawing.interaction import draw_curves
from rcteach.drawing.style import ACCENT, BAD, COMPRESSION, CONCRETE, FAINT, GOOD, INK, MUTED, SERIES, tint
from rcteach.labs.c10_slender_columns.slender_column.case import LONGEST, Inputs
from rcteach.mechanics.roots import root

_ALONG = np.linspace(0, 1, 33)
_TO_BUCKLING = 0.995 * (1 - np.linspace(1, 0, 36) ** 1.7)  # crowded where the moment runs away
_EXACT = SERIES[2]


def _moment_room(found: SlenderCheck) -> float:
    return still(1.35 * float(found.section.nominal_half[0].max()), found.moment.analysis.first_order)


def bow(found: SlenderCheck, offset: np.ndarray, most: float) -> np.ndarray:
    """The column's offset as it is drawn: ten times its deflection while that is small, and never more than `most`."""
    if found.Mc is None:
        return most * offset
    size = max(float(abs(offset).max()), 1e-9)
    return offset * most * math.tanh(10 * size / most) / size


def _named(x: Inputs, symbol: str, value: Q) -> Msg:
    return sym(x.code.symbol(symbol) + " = {value}", value=value)


def elevation(x: Inputs, found: SlenderCheck) -> Panel:
    analysis, lu, room = found.moment.analysis, x.lu, max(still(LONGEST, x.lu * (1 - 1e-9)), 8 * x.h)
    across, up = (-0.3 * room, 0.62 * room), (-0.12 * room, 1.17 * room)
    sketch = Sketch("column", _("The column and its moments"), across, up, span=4, height=24)
    bowed, transverse = analysis.bowed(_ALONG), x.transverse == "yes"
    y, first, moments = _ALONG * lu, bowed.first, bowed.moments
    offset, half = bow(found, bowed.offset, 0.08 * room), x.h / 2
    sketch.line([0, 0], [0, lu], FAINT, 1, "dot")
    sketch.area(
        np.append(offset - half, (offset + half)[::-1]),
        np.append(y, y[::-1]),
        CONCRETE,
        BAD if found.Mc is None else INK,
    )
    top, reach = float(offset[-1]), half + 0.035 * room
    if x.sways():
        sketch.ground((-1.5 * reach, 0), (1.5 * reach, 0))
        sketch.line([top - reach, top + reach], [lu, lu], MUTED, 4)
        sketch.arrow((top - reach - 0.08 * room, lu), (top - reach, lu), INK)
    else:
        sketch.support(0, 0)
        sketch.line([-half, -1.5 * reach], [lu, lu], INK, 1.5, top=True)
        sketch.ground((-1.5 * reach, lu + 0.025 * room), (-1.5 * reach, lu - 0.025 * room))
    with sketch.marked(given=True):
        sketch.arrow((top, lu + 0.11 * room), (top, lu), COMPRESSION, _named(x, "P_u", Q(x.Pu, FORCE, 3)), "n")
    if transverse:
        sketch.arrow((offset[16] - half - 0.09 * room, lu / 2), (offset[16] - half, lu / 2), INK)
    sketch.dimension((-0.16 * room, 0), (-0.16 * room, lu), 0.03 * room, _named(x, "l_u", Q(lu, SPAN, 3)))
    if found.Mc is None:
        sketch.label(0.14 * room, lu / 2, _("buckles"), "e", BAD, bold=True)
        return sketch
    if transverse:  # the moment diagram depends on a load that is not given
        sketch.label(0.14 * room, lu / 2, _named(x, "M_c", Q(found.Mc, MOMENT, 3)), "e", ACCENT, bold=True)
        return sketch
    axis, scale = 0.3 * room, 0.3 * room / still(0.6 * _moment_room(found), *moments)
    scale = min(scale, 0.18 * room / max(-moments.min(), 1e-9))
    sketch.area([axis, *(axis + scale * moments), axis], [0, *y, lu], tint(_EXACT, 0.2), _EXACT)
    sketch.area([axis, *(axis + scale * first[[0, -1]]), axis], [0, 0, lu, lu], tint(MUTED, 0.18), MUTED, 1)
    sketch.line([axis, axis], [0, lu], INK, 1.2)
    for index in (0, -1):
        sketch.label(
            axis + scale * moments[index] / 2, y[index], Q(abs(moments[index]), MOMENT, 3), "n" if index else "s", MUTED
        )
    if analysis.exact is None:
        middle = len(y) // 2
        if not x.sways() and (added := moments[middle] - first[middle]):
            words = sym(f"+ {x.code.symbol('P_u')}·e_2\n{{M}}", M=Q(added, MOMENT, 3))
            sketch.label(axis + scale * moments[middle], y[middle], words, "e", _EXACT, bold=True)
    elif 0 < (peak := int(abs(moments).argmax())) < len(y) - 1:
        words = sym("M_exact\n{M}", M=Q(analysis.exact, MOMENT, 3))
        sketch.label(axis + scale * moments[peak], y[peak], words, "e", _EXACT, bold=True)
    return sketch


def _curves(chart: Chart, cases: list[SecondOrder], other: np.ndarray, *, upright: bool) -> None:
    """The exact moment and the code's for each case, against `other`. One key serves both charts."""
    lines = [([case.design_moment() for case in cases], ACCENT, 3, "solid", cases[0].method)]
    if cases[0].exact is not None:
        lines.append(([case.exact or 0.0 for case in cases], _EXACT, 2, "dot", _("elastic theory")))
    for moments, color, width, dash, name in lines:
        clipped = np.minimum(moments, 20 * (chart.x if upright else chart.y).high)
        across, up = (clipped, other) if upright else (other, clipped)
        chart.line(across, up, color, width, dash, name=None if upright else name)


def load_path(x: Inputs, found: SlenderCheck) -> Panel:
    column, analysis, right = found.section, found.moment.analysis, _moment_room(found)
    top = still(1.08 * column.Po, x.Pu)
    chart = Chart(
        "path",
        _("The load path"),
        Axis(_("moment"), 0, right, MOMENT),
        Axis(_("axial load"), 0, top, FORCE),
        span=4,
        height=22,
    )
    draw_curves(chart, column)
    if x.Pu or analysis.first_order:
        leaves = 1 / max(x.Pu / top, analysis.first_order / right)
        critical = 1 / max(analysis.worst_share, 1e-9 / leaves)
        shares = min(critical, 1.01 * leaves) * _TO_BUCKLING
        shares = np.sort(shares if found.Mc is None else np.append(shares, 1.0))
        chart.line([0, leaves * analysis.first_order], [0, leaves * x.Pu], MUTED, 1.2, name=_("first-order"))
        _curves(chart, [analysis.scaled(load=share) for share in shares.tolist()], shares * x.Pu, upright=True)
        if 0 < critical * x.Pu < top:
            chart.horizontal(critical * x.Pu, _("buckling"), BAD, "dashdot")
    chart.points(analysis.first_order, x.Pu, MUTED, 9, "circle-open")
    if found.Mc is None:
        chart.horizontal(x.Pu, sym(x.code.symbol("P_u")), MUTED, "solid", "ne")
    else:
        chart.line([analysis.first_order, found.Mc], [x.Pu] * 2, MUTED, 1.2, "dot")
        words = sym("{M} →" if found.Mc > right else "{M}", M=_named(x, "M_c", Q(found.Mc, MOMENT, 3)))
        chart.here(found.Mc, x.Pu, words, "se" if found.Mc < 0.6 * right else "sw")
    return chart


def _short_until(analysis: SecondOrder, end: float) -> float:
    """The limit may itself move with the length, through the imperfection."""

    def excess(ratio: float) -> float:
        return ratio - min(analysis.scaled(length=float(ratio) / analysis.slenderness).limit, 2 * end)

    return root(excess, 1e-3, 3 * end) if excess(1e-3) < 0 else 1e-3


def against_slenderness(x: Inputs, found: SlenderCheck) -> Panel:
    analysis, now, top = found.moment.analysis, found.slenderness, _moment_room(found)
    end = still(round(now * LONGEST / x.lu, 9), now * (1 - 1e-9))
    chart = Chart(
        "length",
        _("As the column lengthens"),
        Axis(sym(x.code.symbol("k·l_u/r")), 0, end),
        Axis(_("moment"), 0, top, MOMENT),
        span=4,
        height=22,
    )
    critical = now / math.sqrt(max(analysis.worst_share, 1e-12))
    limit = _short_until(analysis, end)
    chart.band(0, min(limit, critical), GOOD, _("short"))
    chart.band(critical, end, BAD, _("buckles"))
    ratios = np.append(min(critical, 1.01 * end) * _TO_BUCKLING[1:], [1e-3, limit * (1 - 1e-6), limit * (1 + 1e-6)])
    ratios = np.sort(ratios[ratios < 0.999 * critical])
    _curves(chart, [analysis.scaled(length=ratio / now) for ratio in ratios.tolist()], ratios, upright=False)
    if found.resistance is not None:
        words = _("{resistance} at {load}", resistance=sym(x.code.symbol("φM_n")), load=sym(x.code.symbol("P_u")))
        chart.horizontal(found.resistance, words, GOOD, "solid", "ne")
    if found.Mc is None:
        chart.vertical(now, None, BAD, "solid")
    else:
        chart.here(now, found.Mc)
    return chart


def draw(x: Inputs, found: SlenderCheck) -> list[Panel]:
    return [elevation(x, found), load_path(x, found), against_slenderness(x, found)]
