"""A section of any polygonal shape, with holes, and with bars anywhere."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from itertools import combinations
from typing import Any

import numpy as np

from rcteach.codes.bars import MAX_BARS, read_bars
from rcteach.core.member import Measure, Member, Reads, measure, quantity, read
from rcteach.core.record import Record
from rcteach.core.text import InputError, Msg, Reader, _, quoted, sym
from rcteach.core.units import ANGLE, AREA, LENGTH, STRESS, Q
from rcteach.design.materials import CONCRETES, STEELS
from rcteach.mechanics.polygon import Ring, Turned
from rcteach.mechanics.rings import TOUCHING, distances, encloses, meets, meets_itself

MAX_CORNERS = 200  # of the outline and the holes together
FARTHEST = 1e6  # mm from the origin
SMALLEST_BAR = 1.0  # mm²
_OVERLAP = 0.9  # of the distance at which two bars touch: those of a bundle are placed in round numbers

Rows = Sequence[Sequence[float | str]]
PlacedBars = tuple[tuple[float, float, float], ...]


def _is_list(value: Any) -> bool:
    return isinstance(value, list | tuple) or (isinstance(value, np.ndarray) and value.ndim > 0)


def _too_many_corners() -> InputError:
    return InputError(_("The outline and the holes may have at most {most} corners in all.", most=MAX_CORNERS))


def _point(name: str, row: Any, units: str) -> tuple[float, float]:
    x, y = (quantity(name, value, LENGTH, units) for value in row[:2])
    if max(abs(x), abs(y)) > FARTHEST:
        raise InputError(_("{name}: every point must lie within 1 km of the origin.", name=name))
    return x, y


def _ring(name: str, value: Any, units: str) -> Ring:
    """A corner that repeats the one before it is dropped, so the first may be given again as the last."""
    if _is_list(value) and len(value) > MAX_CORNERS + 1:
        raise _too_many_corners()
    corners = []
    if _is_list(value) and all(_is_list(row) and len(row) == 2 for row in value):
        points = [_point(name, row, units) for row in value]
        corners = [a for a, b in zip(points, points[1:] + points[:1], strict=True) if math.dist(a, b) > TOUCHING]
    if len(corners) < 3:
        raise InputError(_("{name} needs a list of three corners or more, each written (x, y).", name=name))
    return tuple(corners)


def _holes(name: str, value: Any, units: str) -> tuple[Ring, ...]:
    if not _is_list(value):
        raise InputError(_("{name} must be a list of holes, each a list of corners.", name=name))
    if 3 * len(value) > MAX_CORNERS:
        raise _too_many_corners()
    return tuple(_ring(f"{name}[{index}]", hole, units) for index, hole in enumerate(value))


def _bar_area(name: str, size: Any, units: str) -> float:
    if isinstance(size, str) and any(kind in size.upper() for kind in ("DB", "RB")):
        return read_bars(name, size).area
    area = quantity(name, size, AREA, units)
    if area < SMALLEST_BAR:
        least = Q(SMALLEST_BAR, AREA)
        raise InputError(
            _("{name}: a bar's area must be at least {least}, not {text}.", name=name, least=least, text=quoted(size))
        )
    return area


def _bars(name: str, value: Any, units: str) -> PlacedBars:
    if _is_list(value) and not 1 <= len(value) <= MAX_BARS:
        raise InputError(_("{name}: the number of bars must be from 1 to {most}.", name=name, most=MAX_BARS))
    if not _is_list(value) or not all(_is_list(row) and len(row) == 3 for row in value):
        raise InputError(
            _("{name} must be a list of (x, y, size), where a size is an area or a name like DB20.", name=name)
        )
    return tuple((*_point(name, row, units), _bar_area(name, row[2], units)) for row in value)


def _place(point: Sequence[float] | np.ndarray) -> Msg:
    return sym("({x}, {y})", x=Q(point[0], LENGTH), y=Q(point[1], LENGTH))


class PolygonSection(Member):
    """x runs to the right and y upward, from any origin. The corners of the outline and of each hole go round in order.

    Each bar is (x, y, size), where the size is a name such as "DB20", or an area.
    """

    outline: Reads[Ring, Rows] = read(_ring)
    holes: Reads[tuple[Ring, ...], Sequence[Rows]] = read(_holes, default=())
    bars: Reads[PlacedBars, Rows] = read(_bars)
    fc: Measure = measure(STRESS, within=CONCRETES)
    fy: Measure = measure(STRESS, within=STEELS)

    def validate(self) -> None:
        outline, holes = np.array(self.outline), [np.array(hole) for hole in self.holes]
        if len(outline) + sum(map(len, holes)) > MAX_CORNERS:
            raise _too_many_corners()
        if meets_itself(outline):
            raise InputError(_("The outline crosses or touches itself: list its corners in order round the section."))
        _require_holes(outline, holes)
        _require_bars(outline, holes, np.array(self.bars))

    def turned(self, angle: float) -> Turned:
        return Turned(rings=(self.outline, *self.holes), bars=self.bars, angle=angle)


def _require_holes(outline: np.ndarray, holes: list[np.ndarray]) -> None:
    for hole in holes:
        at = _place(hole[0])
        if meets_itself(hole):
            raise InputError(
                _("The hole with a corner at {at} crosses or touches itself: list its corners in order.", at=at)
            )
        if meets(hole, outline) or not encloses(outline, hole).all():
            raise InputError(_("The hole with a corner at {at} is not wholly inside the outline.", at=at))
    for one, other in combinations(holes, 2):
        if meets(one, other) or encloses(one, other).any() or encloses(other, one).any():
            raise InputError(
                _(
                    "The holes with corners at {one} and {other} overlap or touch: draw them as one.",
                    one=_place(one[0]),
                    other=_place(other[0]),
                )
            )


def _require_bars(outline: np.ndarray, holes: list[np.ndarray], bars: np.ndarray) -> None:
    centres, radii = bars[:, :2], np.sqrt(bars[:, 2] / np.pi)
    for ring in (outline, *holes):
        inside = encloses(ring, centres) if ring is outline else ~encloses(ring, centres)
        inside &= distances(centres, ring).min(axis=1) >= radii - TOUCHING
        if not inside.all():
            raise InputError(_("The bar at {at} is not wholly inside the concrete.", at=_place(centres[~inside][0])))
    apart = np.linalg.norm(centres[:, None] - centres, axis=-1)
    for one, other in np.argwhere(np.triu(apart < _OVERLAP * np.add.outer(radii, radii), 1)):
        raise InputError(
            _("The bars at {one} and {other} overlap.", one=_place(centres[one]), other=_place(centres[other]))
        )


def describe(record: Record, turned: Turned) -> None:
    """Publishes Ag, Ast, and the centroid as x_c and y_c."""
    record.solved(_("Area of the concrete, less its holes"), "A_g", turned.shape.area, AREA, result="Ag")
    record.solved(_("Total area of steel"), "A_st", sum(layer.area for layer in turned.layers), AREA, result="Ast")
    x, y = turned.centroid
    record.result("x_c", x, LENGTH)
    record.result("y_c", y, LENGTH)
    record.note(
        _(
            "The axial load acts at the centroid of the concrete, {at}, and moments are taken about it.",
            at=_place((x, y)),
        )
    )


def axis_held(angle: float) -> Msg:
    return _(
        "The neutral axis is held at {angle}, clockwise from level. Whatever holds it must supply the moment about "
        "the other axis.",
        angle=Q(angle, ANGLE),
    )


@contextmanager
def told(section: PolygonSection) -> Iterator[None]:
    """A refusal is worded in the units in which the section was given."""
    try:
        yield
    except InputError as error:
        raise error.told(Reader(units=section.given_in)) from None
