"""A column's P–M curves."""

from __future__ import annotations

from rcteach.core.text import sym
from rcteach.design.columns.strength import Column
from rcteach.drawing.chart import Chart
from rcteach.drawing.style import GOOD, INK, tint


def draw_curves(chart: Chart, column: Column) -> None:
    """The design curve, filled, and the nominal curve round it."""
    chart.area(*column.design, tint(GOOD, 0.1), GOOD, 2, name=column.code.columns.wording.design_curve)
    chart.line(*column.nominal, INK, name=column.code.columns.wording.failure_curve)
    cap = sym(column.code.symbol("φP_n,max"))
    chart.label(max(chart.x.low, 0.0), column.cap, cap, "se" if chart.x.low >= 0 else "s", GOOD)
