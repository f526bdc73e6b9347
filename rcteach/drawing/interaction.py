"""A column's P–M curves."""

from __future__ import annotations

from rcteach.core.text import _, sym
from rcteach.design.columns.strength import Column
from rcteach.drawing.chart import Chart
from rcteach.drawing.style import GOOD, INK, tint


def draw_curves(chart: Chart, column: Column) -> None:
    """The design curve, filled, and the nominal curve round it."""
    chart.area(*column.design, tint(GOOD, 0.1), GOOD, 2, name=_("design: φP_n, φM_n"))
    chart.line(*column.nominal, INK, name=_("nominal: P_n, M_n"))
    cap = sym(column.code.symbol("φP_n,max"))
    chart.label(max(chart.x.low, 0.0), column.cap, cap, "se" if chart.x.low >= 0 else "s", GOOD)
