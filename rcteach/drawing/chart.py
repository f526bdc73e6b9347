"""A graph with two labelled axes. Give its ranges from things that the main sliders do not move; see `still`."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from rcteach.core.text import Reader
from rcteach.core.units import RATIO, Dim
from rcteach.drawing.panel import Json, Panel, Scale, Side
from rcteach.drawing.style import ACCENT, FAINT, GRID, INK, MUTED, tint


@dataclass(frozen=True)
class Axis:
    """From `low` to `high` in N and mm, either way round. `ticks` replaces the numbers with (value, text) pairs."""

    title: Any
    low: float
    high: float
    dim: Dim = RATIO
    log: bool = False
    ticks: tuple[tuple[float, Any], ...] = ()

    def holds(self, value: Any) -> Any:
        return (value >= min(self.low, self.high)) & (value <= max(self.low, self.high))

    def nearest(self, value: float) -> tuple[float, int]:
        """The nearest value on the axis, and 1 if `value` is past `high`, −1 if it is short of `low`, or else 0."""
        share = round((value - self.low) / (self.high - self.low), 6)
        return (self.high, 1) if share > 1 else (self.low, -1) if share < 0 else (value, 0)

    def render(self, reader: Reader) -> tuple[Scale, Json]:
        size, unit = self.dim.unit(reader.units).size, reader.unit(self.dim)
        ends = [float(self.low / size), float(self.high / size)]
        scale = Scale(size, 4 - math.floor(math.log10(min(ends) if self.log else abs(ends[1] - ends[0]))))
        axis = {
            "title": {"text": reader.html(self.title) + (f" ({unit})" if unit else ""), "standoff": 4},
            "range": [math.log10(end) for end in ends] if self.log else ends,
            "type": "log" if self.log else "linear",
            "fixedrange": True,
            "gridcolor": GRID,
            "zerolinecolor": FAINT,
            "showline": True,
            "linecolor": MUTED,
            "exponentformat": "none",
            "separatethousands": True,
            "tickangle": 0,
            "hoverformat": ",.4~r",
        }
        if self.ticks:
            axis["tickvals"] = [value / size for value, _text in self.ticks]
            axis["ticktext"] = [reader.html(text) for _value, text in self.ticks]
        elif self.log:
            axis["dtick"] = 1 if ends[1] / ends[0] >= 300 else "D2"
            axis["minorloglabels"] = "complete"
        return scale, axis


class Chart(Panel):
    """`height` is in lines of text."""

    def __init__(self, id: str, title: Any, x: Axis, y: Axis, *, span: int = 6, height: float = 22) -> None:
        super().__init__(id, title, span)
        self.x, self.y, self.height = x, y, height

    def curve(
        self,
        x: Any,
        y: Any,
        color: str = INK,
        width: float = 2,
        dash: str = "solid",
        *,
        name: Any = None,
        inside: Any = True,
        label: Any = None,
        at: float = 0.85,
        side: Side = "n",
    ) -> None:
        """A line, dashed where `inside` is false, with a label that far along the part of it that is in view."""
        x, y, inside = np.broadcast_arrays(np.asarray(x, dtype=float), np.asarray(y, dtype=float), inside)
        if not x.size:
            return
        cuts = [0, *(np.flatnonzero(inside[1:] != inside[:-1]) + 1), x.size]
        for start, end in zip(cuts, cuts[1:], strict=False):
            if inside[start]:
                self.line(x[start:end], y[start:end], color, width, dash, name=name)
            else:
                part = slice(max(start - 1, 0), end + 1)
                self.line(x[part], y[part], color, width * 0.6, "dash", name=None if inside.any() else name)
        seen = np.flatnonzero(self.x.holds(x) & self.y.holds(y))
        if label is not None and seen.size:
            index = seen[round(at * (seen.size - 1))]
            self.label(x[index], y[index], label, side, color)

    def here(self, x: float, y: float, label: Any = None, side: Side = "nw", color: str = ACCENT) -> None:
        """The present case, or an arrowhead at the edge if it is off the chart. Call it last, for its label's sake."""
        (x, across), (y, up) = self.x.nearest(x), self.y.nearest(y)
        way = ("", "up", "down")[up] or ("", "right", "left")[across]
        self.points(x, y, color, 14, f"triangle-{way}" if way else "circle", clip=False)
        if label is not None:
            self.label(x, y, label, side, color, bold=True)
            self._labels.insert(0, self._labels.pop())

    def vertical(self, x: float, label: Any = None, color: str = MUTED, dash: str = "dot", side: Side = "se") -> None:
        """A limit across the whole chart, labelled at the top, or at the bottom if its side is northerly."""
        self.line([x, x], [self.y.low, self.y.high], color, 1.3, dash)
        if label is not None:
            self.label(x, self.y.low if "n" in side else self.y.high, label, side, color)

    def horizontal(self, y: float, label: Any = None, color: str = MUTED, dash: str = "dot", side: Side = "nw") -> None:
        """A limit across the whole chart, labelled at the right, or at the left if its side is easterly."""
        self.line([self.x.low, self.x.high], [y, y], color, 1.3, dash)
        if label is not None:
            self.label(self.x.low if "e" in side else self.x.high, y, label, side, color)

    def band(self, low: float, high: float, color: str, label: Any = None) -> None:
        """A faint zone between two values of x, labelled at its foot."""
        low, high = max(low, self.x.low), min(high, self.x.high)
        if low < high:
            self.area([low, high, high, low], [self.y.low] * 2 + [self.y.high] * 2, tint(color, 0.08))
            if label is not None:
                self.label(math.sqrt(low * high) if self.x.log else (low + high) / 2, self.y.low, label, "n", color)

    def _frame(self, reader: Reader) -> tuple[Scale, Scale, Json]:
        (across, xaxis), (up, yaxis) = self.x.render(reader), self.y.render(reader)
        return across, up, {"layout": {"xaxis": xaxis, "yaxis": yaxis}, "height": self.height, "toScale": False}
