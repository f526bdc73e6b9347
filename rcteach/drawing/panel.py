"""What a chart and a scale drawing share: lines, areas, points, labels and handles, in N and mm.

Things are drawn in the order given. Those of one style share a plotly trace, because a repaint costs by the trace.
Labels are placed by the browser, which knows their size: each goes on its side of its point, or as near as is free.
Whatever is drawn counts as part of the answer, which a lecturer can hold back, unless it is `marked` as given.
"""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

import numpy as np

from rcteach.core.text import Reader
from rcteach.drawing.editor import Editor
from rcteach.drawing.question import asked
from rcteach.drawing.style import INK, PAPER

Side = Literal["n", "s", "e", "w", "ne", "nw", "se", "sw", "c"]
Json = dict[str, Any]


def still(usual: float, *values: float) -> float:
    """An axis's end that holds still: `usual`, or the first of 1.5, 2, 3, 4, 6… times it that holds the values."""
    need = max(map(abs, values), default=0.0) / abs(usual)
    if need <= 1:
        return usual
    power = 2 ** math.floor(math.log2(need))
    return usual * power * next(factor for factor in (1, 1.5, 2) if factor * power >= need)


class Scale(NamedTuple):
    """How one coordinate is sent: divided by the size of its unit, and rounded far below a pixel."""

    size: float
    decimals: int

    def one(self, value: float) -> float:
        if not math.isfinite(value):
            raise ArithmeticError("a label or a handle is not at a finite point")
        return round(float(value) / self.size, self.decimals)

    def many(self, parts: list[Any]) -> list[float | None]:
        joined = np.concatenate(parts) if len(parts) > 1 else parts[0]
        if not np.isfinite(joined).all():
            raise ArithmeticError("a curve holds a value that is not finite")
        values, end = (joined / self.size).round(self.decimals).tolist(), len(joined)
        for part in parts[:0:-1]:
            end -= len(part)
            values.insert(end, None)
        return values


@dataclass
class _Trace:
    style: Json
    name: Any = None
    hover: Sequence[Any] | None = None
    given: bool = False
    xs: list[Any] = field(default_factory=list)
    ys: list[Any] = field(default_factory=list)


class Panel:
    """`span` is its share of a row of 12 on a wide screen. On a phone every panel has a row of its own.

    Where the answer is the very shape of the member, `before` is drawn in its place while that is held back.
    """

    def __init__(self, id: str, title: Any, span: int) -> None:
        self.id, self.title, self.span = id, title, span
        self.before: Panel | None = None
        self._traces: list[_Trace] = []
        self._notation: list[_Trace] = []
        self._labels: list[tuple[float, float, Any, Json]] = []
        self._handles: list[tuple[float, float, Any, Any, Any]] = []
        self._editor: Editor | None = None
        self.rough = False  # drawn in haste while a slider moves, and to be asked for again at rest
        self._taps: list[tuple[Sequence[float], Any, Json]] = []
        self._given: bool | None = None
        self._given_labels: list[tuple[float, float, Any, Json]] = []

    @contextmanager
    def marked(self, *, given: bool) -> Iterator[None]:
        """What is drawn within is part of the question if `given`, or else of the answer. The outermost mark holds."""
        before = self._given
        self._given = given if before is None else before
        try:
            yield
        finally:
            self._given = before

    def _add(self, x: Any, y: Any, style: Json, name: Any = None, hover: Any = None, top: bool = False) -> None:
        x, y = np.asarray(x, dtype=float).ravel(), np.asarray(y, dtype=float).ravel()
        if x.size != y.size:
            x, y = np.broadcast_arrays(x, y)
        if not x.size:
            return
        traces, found = self._notation if top else self._traces, None
        given = bool(self._given)
        for trace in reversed(traces if hover is None else []):
            if trace.style == style and trace.name == name and trace.hover is None and trace.given == given:
                found = trace
            if found or (not top and ("fill" in trace.style or "fill" in style)):
                break
        if not found:
            traces.append(found := _Trace(style, name, hover, given))
        found.xs.append(x)
        found.ys.append(y)

    def line(
        self,
        x: Any,
        y: Any,
        color: str = INK,
        width: float = 2,
        dash: str = "solid",
        *,
        name: Any = None,
        top: bool = False,
    ) -> None:
        """A polyline. `name` puts it in the key. `top` is for notation: over all else, and left out of a ghost."""
        self._add(x, y, {"mode": "lines", "line": {"color": color, "width": width, "dash": dash}}, name, top=top)

    def strokes(self, x: np.ndarray, y: np.ndarray, color: str, width: float, *, name: Any = None) -> None:
        """Many short lines, a row each, that show a field. A ghost leaves them out."""
        if len(x):
            style = {"mode": "lines", "line": {"color": color, "width": width, "dash": "solid"}, "meta": "field"}
            self._traces.append(_Trace(style, name, None, bool(self._given), list(x), list(y)))

    def area(
        self,
        x: Any,
        y: Any,
        fill: str,
        edge: str | None = None,
        width: float = 1.5,
        dash: str = "solid",
        *,
        hatch: str = "",
        name: Any = None,
        top: bool = False,
    ) -> None:
        """A closed polygon. `hatch` is one of / \\ x - | + . and gives a cue besides colour."""
        line = {"color": edge or fill, "width": width if edge else 0, "dash": dash}
        style: Json = {"mode": "lines", "line": line, "fill": "toself", "fillcolor": fill}
        if hatch:
            style["fillpattern"] = {"shape": hatch, "bgcolor": fill, "fgcolor": edge or INK, "size": 7, "solidity": 0.1}
        x, y = np.asarray(x, dtype=float), np.asarray(y, dtype=float)
        self._add(np.concatenate((x, x[:1])), np.concatenate((y, y[:1])), style, name, top=top)

    def points(
        self,
        x: Any,
        y: Any,
        color: str = INK,
        size: float = 8,
        symbol: str = "circle",
        *,
        name: Any = None,
        hover: Sequence[Any] | None = None,
        clip: bool = True,
    ) -> None:
        """Markers, sized in pixels. `hover` has a message for each. Without `clip` one on an axis is drawn whole."""
        edge = {"color": color, "width": 1.3} if symbol.endswith("-open") else {"color": PAPER, "width": 1}
        marker = {"color": color, "size": size, "symbol": symbol, "line": edge}
        self._add(x, y, {"mode": "markers", "marker": marker, "cliponaxis": clip}, name, hover)

    def label(
        self,
        x: float,
        y: float,
        text: Any,
        side: Side = "n",
        color: str = INK,
        *,
        bold: bool = False,
        upright: bool = False,
        spare: bool = False,
    ) -> None:
        """Text on one side of a point; earlier labels keep their places. `upright` turns it to read upwards.

        A `spare` label is left out where there is no room for it.
        """
        look = {"side": side, "color": color, "bold": bool(bold), "upright": bool(upright), "spare": bool(spare)}
        self._labels.append((x, y, text, look))
        if self._given:
            self._given_labels.append(self._labels[-1])

    def handle(
        self,
        x: float,
        y: float,
        title: Any,
        *,
        across: tuple[str, float] | None = None,
        up: tuple[str, float] | None = None,
    ) -> None:
        """A point to drag. `across` and `up` each name an input, and its change for a unit of that coordinate."""
        self._handles.append((x, y, title, across, up))

    def tap(self, box: Sequence[float], title: Any, sets: Mapping[str, str | float], on: bool | None = None) -> None:
        """A button over the rectangle (x0, y0, x1, y1), which `sets` inputs: to typed text, or to floats in N and mm.

        `on` is for one that switches something on and off.
        """
        self._taps.append((box, title, {"sets": dict(sets), "on": on}))

    def grip(self, x: float, y: float, title: Any, name: str, text: str, step: float) -> None:
        """A point of a sketch to drag, which types `text` in an input, with its place in mm for {x} and {y}."""
        self._taps.append(((x, y), title, {"types": [name, text], "step": step}))

    def edit(self, editor: Editor) -> None:
        """Let the reader draw nodes and members on a sketch."""
        self._editor = editor

    def _frame(self, reader: Reader) -> tuple[Scale, Scale, Json]:
        """The two scales, and the panel's `layout` with whatever else tells the browser its shape."""
        raise NotImplementedError

    def render(self, reader: Reader, known: Collection[float | str] | None = None) -> Json:
        """`data` and `layout` are a plotly figure; `labels` and `handles` are laid over it.

        With the values that are `known`, it has a `question` too: what is left of it while the answer is held back.
        """
        across, up, frame = self._frame(reader)
        data = []
        for trace in self._traces + self._notation:
            drawn = {"type": "scatter", "x": across.many(trace.xs), "y": up.many(trace.ys), **trace.style}
            drawn["showlegend"] = trace.name is not None
            drawn["hoverinfo"] = "skip" if trace.name is None or "fill" in trace.style else "x+y+name"
            if trace.name is not None:
                drawn["name"] = reader.html(trace.name)
            if trace.hover is not None:
                drawn.update(hoverinfo="text", hovertext=[reader.html(text) for text in trace.hover])
            data.append(drawn)
        labels = [
            {"x": across.one(x), "y": up.one(y), "html": reader.html(text), **look} for x, y, text, look in self._labels
        ]
        handles = [
            {
                "x": across.one(x),
                "y": up.one(y),
                "title": reader.text(title),
                "across": a and [a[0], a[1] * across.size],
                "up": u and [u[0], u[1] * up.size],
            }
            for x, y, title, a, u in self._handles
        ]
        for (x, y, *corner), title, does in self._taps:
            place = {"x": across.one(x), "y": up.one(y), "to": corner and [across.one(corner[0]), up.one(corner[1])]}
            handles.append({**place, "title": reader.text(title), "across": None, "up": None, **does})
        if self._editor:
            frame["editor"] = self._editor.render(reader)
        if self.rough:
            frame["rough"] = True
        if known is not None:
            frame["question"] = {
                "title": reader.html(asked(self.title, known)),
                "traces": [index for index, trace in enumerate(self._traces + self._notation) if trace.given],
                "labels": [
                    {"x": across.one(x), "y": up.one(y), "html": reader.html(asked(text, known)), **look}
                    for x, y, text, look in self._given_labels
                ],
            }
            if self.before:
                before = self.before.render(reader)
                frame["question"].update(data=before["data"], labels=before["labels"])
        return {
            "id": self.id,
            "title": reader.html(self.title),
            "span": self.span,
            "data": data,
            "labels": labels,
            "handles": handles,
            "subject": len(self._traces),
            **frame,
        }
