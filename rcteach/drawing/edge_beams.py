"""The two ways in which an edge beam is twisted, each seen along that beam, whose top left corner is at (0, 0)."""

from __future__ import annotations

from typing import Any

from rcteach.drawing.sketch import Sketch
from rcteach.drawing.style import CONCRETE, INK, MUTED


def canopy(sketch: Sketch, *, b: float, h: float, reach: float, hf: float, load: Any) -> None:
    """A slab that stands out from the beam's face, with nothing else to hold it."""
    sketch.area([0, b + reach, b + reach, b, b, 0], [0, 0, -hf, -hf, -h, -h], CONCRETE, INK)
    sketch.spread_load(b, b + reach, 0, load)


def floor(sketch: Sketch, *, b: float, h: float, span: float, hf: float, load: Any) -> None:
    """A floor from the beam to a wall, which would stand if the beam were a hinge."""
    sketch.area([0, b + span, b + span, b, b, 0], [0, 0, -hf, -hf, -h, -h], CONCRETE, INK)
    sketch.box(span + 0.2 * b, -1.1 * h, span + b, -hf, edge=MUTED, hatch="/")
    sketch.spread_load(b, b + span, 0, load)
