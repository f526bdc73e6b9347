"""A wall's elastic principal stresses, as short strokes along their directions."""

from __future__ import annotations

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from rcteach.core.text import _
from rcteach.drawing.sketch import Sketch
from rcteach.drawing.style import COMPRESSION, TENSION, tint
from rcteach.mechanics.plane_stress import Field, Wall, principal, solve

COARSE, FINE = 300, 1200  # cells
_STROKES = 420
_KEPT = 32


class Stresses(NamedTuple):
    """`strokes` are their x and y, for tension and then for compression."""

    field: Field
    strokes: tuple[tuple[np.ndarray, np.ndarray], ...]
    rough: bool


_fine: dict[Wall, Stresses] = {}


@lru_cache(maxsize=2)
def _solved(wall: Wall, cells: int) -> Stresses:
    """A stroke grows with the root of its stress, and is full at a stress that a twentieth of the wall exceeds."""
    left, bottom, right, top = wall.solids[0]
    area, longest = (right - left) * (top - bottom), max(right - left, top - bottom)
    field = solve(wall, max(math.sqrt(area / cells), longest / 100), min(math.sqrt(area / cells), (top - bottom) / 8))
    gap = max(math.sqrt(area / _STROKES), longest / 60, 0.0 if wall.holes else (top - bottom) / 11)
    lines = [np.linspace(a, b, 2 * max(round((b - a) / gap), 1) + 1)[1::2] for a, b in ((left, right), (bottom, top))]
    x, y = (each.ravel() for each in np.meshgrid(*lines))
    inside = field.holds(x, y)
    x, y = x[inside], y[inside]
    most, least, angle = principal(field.at(x, y))
    full, strokes = np.sort(np.maximum(most, -least))[int(0.95 * len(x))], []
    for stress, turn in ((most, angle), (-least, angle + np.pi / 2)):
        seen = stress > 0.05 * full
        half = np.outer(0.5 * gap * np.sqrt(np.minimum(stress[seen] / full, 1)), [-1, 1])
        strokes.append(
            (x[seen, None] + half * np.cos(turn[seen, None]), y[seen, None] + half * np.sin(turn[seen, None]))
        )
    return Stresses(field, tuple(strokes), cells < FINE)


def stresses(wall: Wall, *, moving: bool = False) -> Stresses:
    """Of a wall that is one box, less its holes. While it is `moving`, a new shape gets a coarse mesh."""
    if wall not in _fine:
        if moving:
            return _solved(wall, COARSE)
        if len(_fine) >= _KEPT:
            del _fine[next(iter(_fine))]
        _fine[wall] = _solved(wall, FINE)
    return _fine[wall]


def draw_stresses(sketch: Sketch, found: Stresses) -> None:
    pulled, pressed = found.strokes
    sketch.strokes(*pressed, tint(COMPRESSION, 0.7), 1.1, name=_("elastic compression"))
    sketch.strokes(*pulled, tint(TENSION, 0.5), 2, name=_("elastic tension"))
    sketch.rough = found.rough
