"""A member's shear diagram, as it is given."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence, Set
from itertools import islice, pairwise
from typing import Any

import numpy as np

from rcteach.core.member import Converter, Measure, Member, Reads, measure, quantity, read
from rcteach.core.record import at_most
from rcteach.core.text import InputError, _, quoted
from rcteach.core.units import FORCE, LENGTH, SPAN, Dim, Q

MOST_POINTS = 2000
LONGEST = 200_000.0

Values = Iterable[float | str]


def _items(name: str, value: Any) -> list[Any]:
    try:
        items = None if isinstance(value, str | bytes | Set | Mapping) else list(islice(value, MOST_POINTS + 1))
    except TypeError:
        items = None
    if items is None:
        raise InputError(_("{name} must be a list, not {text}.", name=name, text=quoted(value)))
    if len(items) > MOST_POINTS:
        raise InputError(_("{name} may have at most {most} values.", name=name, most=MOST_POINTS))
    return items


def _series(dim: Dim) -> Converter:
    return lambda name, value, units: tuple(quantity(name, item, dim, units) for item in _items(name, value))


def _faces(name: str, value: Any, units: str) -> tuple[tuple[float, float], ...]:
    supports = []
    for item in _items(name, value):
        given = item.tolist() if isinstance(item, np.ndarray) else item
        faces = given if isinstance(given, tuple | list) and len(given) == 2 else (given, given)
        left, right = sorted(quantity(name, face, LENGTH, units) for face in faces)
        supports.append((left, right))
    return tuple(sorted(supports))


class ShearDiagram(Member):
    """The factored shear `V` at each `x`, straight between them. An `x` that is given twice is a point load.

    `V_other` is the other side of an envelope. `supports` are those that the member bears on, each as its place or its
    two faces; leave out one from which the member hangs. `Pu` acts all along, and is positive in compression.
    """

    x: Reads[tuple[float, ...], Values] = read(_series(LENGTH))
    V: Reads[tuple[float, ...], Values] = read(_series(FORCE))
    V_other: Reads[tuple[float, ...] | None, Values] = read(_series(FORCE), default=None)
    supports: Reads[tuple[tuple[float, float], ...], Iterable[float | str | Sequence[float | str]]] = read(
        _faces, default=()
    )
    Pu: Measure = measure(FORCE, default=0.0, signed=True)

    def validate(self) -> None:
        for name, shears in (("V", self.V), ("V_other", self.V_other)):
            if shears is not None and len(shears) != len(self.x):
                counts = {"places": len(self.x), "count": len(shears)}
                raise InputError(
                    _("x has {places} values and {name} has {count}: give one for each.", name=name, **counts)
                )
        if len(self.x) < 2 or self.x[0] == self.x[-1] or any(a > b for a, b in pairwise(self.x)):
            raise InputError(_("x must run in order from one end of the member to the other."))
        start, end = self.x[0], self.x[-1]
        if end - start > LONGEST:
            raise InputError(_("The member may be at most {most} long.", most=Q(LONGEST, SPAN)))
        for left, right in self.supports:
            if not (at_most(start, right) and at_most(left, end)):
                raise InputError(_("The support at {x} lies outside the diagram.", x=Q(left, SPAN)))
        if any(a[1] > b[0] for a, b in pairwise(self.supports)) or not any(clear_lengths(self)):
            raise InputError(_("The supports must stand apart, and leave some of the member clear."))


def clear_lengths(diagram: ShearDiagram) -> Iterator[tuple[float, float, bool, bool]]:
    """Each length between supports or ends, and whether it starts and ends at a support."""
    first, last = diagram.x[0], diagram.x[-1]
    starts = [(first, False), *((right, True) for _left, right in diagram.supports)]
    ends = [*((left, True) for left, _right in diagram.supports), (last, False)]
    for (start, held_at_start), (end, held_at_end) in zip(starts, ends, strict=True):
        if end - start >= 1.0:
            yield start, end, held_at_start, held_at_end
