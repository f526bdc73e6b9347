"""The pieces from which the figures of a beam's section are made. Depth runs down from 0, and `x` is a centre line."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from rcteach.codes.bars import lay_out, read_bars
from rcteach.core.text import sym
from rcteach.core.units import LENGTH, Q
from rcteach.drawing.style import COMPRESSION, CONCRETE, INK, TENSION, tint
from rcteach.figures import Diagram
from rcteach.mechanics.shapes import Rectangle, Tee

B, H, D = 200.0, 440.0, 380.0  # of a section that stands for any
PUSHED, PULLED = tint(COMPRESSION, 0.25), tint(TENSION, 0.18)


def outline(sketch: Diagram, x: float = 0.0, *, b: float = B, h: float = H, bf: float = 0.0, hf: float = 0.0) -> None:
    across, down = (Tee(b, h, bf, hf) if bf else Rectangle(b, h)).outline()
    sketch.area(x + across, -down, CONCRETE, INK)


def row(sketch: Diagram, xs: Sequence[float], depth: float, name: str, *, color: str = TENSION) -> None:
    """Bars that stand for an area of steel, labelled on the side towards the middle of the section."""
    with sketch.part(name):
        for x in xs:
            sketch.disc(x, -depth, 14, color)
        low = color == TENSION
        sketch.label(float(np.mean(xs)), (15 if low else -15) - depth, sym(name), "n" if low else "s", color)


def real_bars(sketch: Diagram, bars: str, *, b: float, depth: float, top: bool = False, cover: float = 40.0) -> None:
    """With their centroid at this depth, and their further layers towards the middle of the section."""
    layout = lay_out(read_bars("bars", bars), b, cover)
    assert layout
    for bar in layout.bars:
        sketch.disc(bar.x, (-1 if top else 1) * (bar.rise - layout.centroid) - depth, bar.db / 2, INK)


def sized(name: str, length: float) -> Any:
    return sym(name + " = {v}", v=Q(length, LENGTH, 3))


def strains(sketch: Diagram, x: float, *, c: float, top: float, labels: Sequence[Any], d: float = D) -> None:
    """The two triangles: `top` wide at the top face, and down to the steel."""
    steel = top * (d - c) / c
    with sketch.part("c", "ε_u"):
        sketch.area([x, x + top, x], [0, 0, -c], PUSHED, COMPRESSION)
    with sketch.part("ε_s", "ε_t", "ε_y"):
        sketch.area([x, x - steel, x], [-c, -d, -d], PULLED, TENSION)
    sketch.line([x, x], [0, -d], INK, 1.2)
    sketch.label(x + top / 2, 0, labels[0], "n", COMPRESSION)
    sketch.label(x - steel / 2, -d, labels[1], "s", TENSION)


def block(sketch: Diagram, x: float, *, a: float, stress: Any, name: str = "a", wide: float = 100.0) -> None:
    with sketch.part(name, "f′_c"):
        sketch.box(x, -a, x + wide, 0, PUSHED, COMPRESSION)
    sketch.label(x + wide / 2, 0, stress, "n", COMPRESSION)


def curved(sketch: Diagram, x: float, *, c: float, wide: float, past_peak: float = 1.4) -> float:
    """A parabola of stress from the neutral axis to the top. Returns the depth of its resultant."""
    share = np.linspace(0, 1, 40)
    stress = 2 * past_peak * share - (past_peak * share) ** 2
    sketch.area([*(x + wide * stress), x], [*(c * (share - 1)), 0], PUSHED, COMPRESSION)
    return float(c * np.average(1 - share, weights=stress))


def push(sketch: Diagram, x: float, depth: float, label: Any, *, length: float = 110.0) -> None:
    """A compression whose tip is at x."""
    sketch.arrow((x + length, -depth), (x, -depth), COMPRESSION, label, "e")


def pull(sketch: Diagram, x: float, depth: float, label: Any, *, length: float = 210.0) -> None:
    """A tension whose tail is at x."""
    sketch.arrow((x, -depth), (x + length, -depth), TENSION, label, "n", at=0.5)
