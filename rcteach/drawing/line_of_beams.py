"""A continuous beam as a line diagram, for a figure or a question."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate
from typing import Any

from rcteach.core.text import sym
from rcteach.drawing.sketch import Sketch
from rcteach.drawing.style import INK, PAPER


def draw_line(
    sketch: Sketch, spans: Sequence[float], *, y: float = 0.0, letters: str = "ABCDEFG", labels: Sequence[Any] = ()
) -> list[float]:
    """On knife edges, from x = 0, with a dimension for each of the `labels`. Returns where its supports are."""
    edges, size = list(accumulate(spans, initial=0.0)), 0.8 * sketch.em
    with sketch.marked(given=True):
        sketch.line([0, edges[-1]], [y, y], INK, 3.5)
        for x in edges:
            sketch.area([x, x - 0.6 * size, x + 0.6 * size], [y, y - size, y - size], PAPER, INK)
        for x, letter in zip(edges, letters, strict=False):
            sketch.label(x, y - size, sym(letter), "s", bold=True)
    for start, end, label in zip(edges, edges[1:], labels, strict=False):
        sketch.dimension((start, y - 2.5 * sketch.em), (end, y - 2.5 * sketch.em), -0.5 * sketch.em, label)
    return edges
