"""Charts and scale drawings, described in N and mm and rendered as plotly dicts for one reader."""

from rcteach.drawing.chart import Axis, Chart
from rcteach.drawing.panel import Panel, still
from rcteach.drawing.sketch import Sketch

__all__ = ["Axis", "Chart", "Panel", "Sketch", "still"]
