"""A sketch and a chart whose parts are named by symbols, so that pointing at one in the prose can light its part."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from typing import Any

from rcteach.core.text import Msg, Reader
from rcteach.drawing import Axis, Chart, Panel, Sketch
from rcteach.drawing.panel import Json
from rcteach.drawing.sketch import Point
from rcteach.drawing.style import INK, MUTED
from rcteach.drawing.svg.frame import EM

WIDTH = 440  # pixels: its words are still legible on a phone
_NOT_SYMBOLS = re.compile(r"\{.*?\}|(?<![A-Za-z_,])[A-Za-z]{3,}")  # slots, and words such as cot
_SYMBOL = re.compile(r"[^\W\d_²³⁴½]′?(?:_[A-Za-z0-9]+(?:,[A-Za-z0-9]+)*)?")


def symbols(label: Any) -> list[str]:
    """Those of a label written with `sym`, up to any equals sign: C = 0.85f′_c·b·a names C alone."""
    if not isinstance(label, Msg) or label.translate:
        return []
    return _SYMBOL.findall(_NOT_SYMBOLS.sub(" ", label.template.split("=")[0]))


class _Parts(Panel):
    _part = ""
    width: float = WIDTH

    @contextmanager
    def part(self, *names: str) -> Iterator[None]:
        """What is drawn within lights up with any of these symbols, written as in a label: A_s, f′_c, ε_s."""
        before = self._part
        self._part = " ".join([*before.split(), *(name.replace("_", "") for name in names)])
        try:
            yield
        finally:
            self._part = before

    def _add(self, x: Any, y: Any, style: Json, name: Any = None, hover: Any = None, top: bool = False) -> None:
        super()._add(x, y, {**style, "meta": self._part} if self._part else style, name, hover, top)

    def label(self, x: float, y: float, text: Any, *place: Any, **look: Any) -> None:
        super().label(x, y, text, *place, **look)
        with self.part(*symbols(text)):
            if self._part:
                self._labels[-1][3]["part"] = " ".join(dict.fromkeys(self._part.split()))


class Diagram(_Parts, Sketch):
    """A drawing of the window x by y. `em` is the height of its lettering, in its own units."""

    def __init__(self, x: Point, y: Point, *, width: float = WIDTH) -> None:
        super().__init__("", "", x, y, height=26)
        self.width = width
        self.em = max((x[1] - x[0]) / width * EM, (y[1] - y[0]) / self.height)

    def dimension(self, a: Point, b: Point, offset: float, label: Any, color: str = MUTED) -> None:
        names = symbols(label)
        with self.part(*(names if len(names) == 1 else ())):  # d − a/2 is neither d nor a
            super().dimension(a, b, offset, label, color)

    def arrow(self, tail: Point, tip: Point, color: str = INK, label: Any = None, *side: Any, **look: Any) -> None:
        with self.part(*symbols(label)):
            super().arrow(tail, tip, color, label, *side, **look)

    def arc(
        self, centre: Point, radius: float, start: float, end: float, label: Any = None, *color: Any, **look: Any
    ) -> None:
        with self.part(*symbols(label)):
            super().arc(centre, radius, start, end, label, *color, **look)

    def render(self, reader: Reader, known: Collection[float | str] | None = None) -> Json:
        """A lone symbol reads best level, even beside an upright dimension."""
        drawn = super().render(reader, known)
        for label in drawn["labels"]:
            label["upright"] &= len(re.sub(r"<sub>.*?</sub>", "", label["html"])) > 3
        return drawn


class Graph(_Parts, Chart):
    def __init__(self, x: Axis, y: Axis, *, width: float = WIDTH, height: float = 19) -> None:
        super().__init__("", "", x, y, height=height)
        self.width = width
