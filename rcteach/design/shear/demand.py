"""The shear to design for along a member: its clear spans, their critical sections, and where the shear falls."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise
from typing import NamedTuple

from rcteach.core.record import at_most
from rcteach.design.shear.diagram import ShearDiagram, clear_lengths

CONCENTRATED = 4.0  # a load this many times as intense as the mean over a length is a point load
PROMINENT = 0.25  # a peak between supports starts zones of its own if the shear falls by this share on both sides


class Piece(NamedTuple):
    """The size of the shear, which is straight from x0 to x1."""

    x0: float
    x1: float
    V0: float
    V1: float

    def at(self, x: float) -> float:
        share = (x - self.x0) / (self.x1 - self.x0)
        return self.V0 if self.V0 == self.V1 else self.V0 * (1 - share) + self.V1 * share

    def reaches(self, V: float) -> float:
        return self.x0 + (self.x1 - self.x0) * ((V - self.V0) / (self.V1 - self.V0))


def _sizes(diagram: ShearDiagram) -> Iterator[Piece]:
    """Of the greater side of the envelope, whatever its sign."""
    for (x0, a0, b0), (x1, a1, b1) in pairwise(zip(diagram.x, diagram.V, diagram.V_other or diagram.V, strict=True)):
        if x0 == x1:
            continue
        one, other = Piece(x0, x1, a0, a1), Piece(x0, x1, b0, b1)
        balances = Piece(x0, x1, a0 + b0, a1 + b1), Piece(x0, x1, a0 - b0, a1 - b1)
        kinks = sorted({x0, x1, *(line.reaches(0.0) for line in balances if line.V0 * line.V1 < 0)})
        for start, end in pairwise(kinks):
            yield Piece(start, end, *(max(abs(one.at(x)), abs(other.at(x))) for x in (start, end)))


def _between(pieces: Iterable[Piece], start: float, end: float) -> list[Piece]:
    cut = ((piece, max(piece.x0, start), min(piece.x1, end)) for piece in pieces)
    return [Piece(x0, x1, piece.at(x0), piece.at(x1)) for piece, x0, x1 in cut if x1 - x0 > 1e-6]


def _mirrored(pieces: Sequence[Piece]) -> list[Piece]:
    return [Piece(-piece.x1, -piece.x0, piece.V1, piece.V0) for piece in reversed(pieces)]


def _corners(pieces: Sequence[Piece]) -> list[tuple[float, float]]:
    return [corner for piece in pieces for corner in ((piece.x0, piece.V0), (piece.x1, piece.V1))]


def _has_point_load(near: Sequence[Piece]) -> bool:
    corners = _corners(near)
    changes = [(x1 - x0, abs(V1 - V0)) for (x0, V0), (x1, V1) in pairwise(corners)]
    mean = sum(change for _length, change in changes) / (near[-1].x1 - near[0].x0)
    return any(change > CONCENTRATED * mean * length + 1e-9 * near[0].V0 for length, change in changes)


def _relieved(pieces: list[Piece], reach: float) -> list[Piece]:
    """The shear within `reach` of a support at the start is that at `reach`, if a spread load makes it fall there."""
    face = pieces[0].x0
    near = _between(pieces, face, face + reach)
    if not near or _has_point_load(near) or not all(at_most(b[1], a[1]) for a, b in pairwise(_corners(near))):
        return pieces
    return [Piece(face, face + reach, near[-1].V1, near[-1].V1), *_between(pieces, face + reach, pieces[-1].x1)]


@dataclass(frozen=True, kw_only=True)
class Span:
    """A length that is clear of supports, with the shear to design for. `face` is the greatest that acts in it."""

    start: float
    end: float
    supports: int
    face: float
    pieces: list[Piece]
    loaded_near_support: bool


def spans(diagram: ShearDiagram, *, reach: float, near: float) -> Iterator[Span]:
    """`reach` is the critical section's distance from a support, and `near` that within which a point load is noted."""
    sizes = list(_sizes(diagram))
    for start, end, *held in clear_lengths(diagram):
        acting = pieces = _between(sizes, start, end)
        loaded = False
        for supported, seen in zip(held, (acting, _mirrored(acting)), strict=True):
            if supported:
                loaded = loaded or _has_point_load(_between(seen, seen[0].x0, seen[0].x0 + near))
                if end - start > 2 * reach:
                    pieces = _relieved(pieces, reach)
            pieces = _mirrored(pieces)
        face = max(V for _x, V in _corners(acting))
        yield Span(start=start, end=end, supports=sum(held), face=face, pieces=pieces, loaded_near_support=loaded)


@dataclass(frozen=True, kw_only=True)
class Demand:
    """The shear to design for, which never rises with the distance from `origin`, in the direction `sense`.

    `from_edge` says that the origin is a face or an end, and not a peak between them.
    """

    origin: float
    sense: int
    from_edge: bool
    pieces: list[Piece]

    @property
    def length(self) -> float:
        return self.pieces[-1].x1

    def at(self, distance: float) -> float:
        return next((piece.at(distance) for piece in self.pieces if distance < piece.x1), self.pieces[-1].V1)

    def falls_to(self, V: float) -> float:
        """From where on it is at most V, or else its whole length."""
        for piece in self.pieces:
            if at_most(piece.V0, V):
                return piece.x0
            if piece.V1 < V:
                return piece.reaches(V)
        return self.length


def _falling(pieces: Sequence[Piece]) -> list[Piece]:
    """The least that is nowhere below these and never rises, measured from their start."""
    level, origin, found = 0.0, pieces[0].x0, []
    for piece in reversed(pieces):
        level = max(level, piece.V1)
        knee = piece.x0 if level >= piece.V0 else piece.x1 if level == piece.V1 else piece.reaches(level)
        found.append(Piece(knee - origin, piece.x1 - origin, level, level))
        found.append(Piece(piece.x0 - origin, knee - origin, piece.V0, level))
        level = max(level, piece.V0)
    return [piece for piece in reversed(found) if piece.x1 > piece.x0]


def _peak(pieces: Sequence[Piece], shortest: float) -> float | None:
    """The most prominent, of those at least `shortest` from both ends. Of equals, that on the heavier side."""
    corners = _corners(pieces)
    shears = [V for _x, V in corners]
    before, after = accumulate(shears, min), reversed(list(accumulate(reversed(shears), min)))
    peaks = [
        (round(V - max(low), 3), x)
        for (x, V), *low in zip(corners, before, after, strict=True)
        if V - max(low) > PROMINENT * V and pieces[0].x0 + shortest <= x <= pieces[-1].x1 - shortest
    ]
    way = 1 if [round(V, 3) for V in reversed(shears)] >= [round(V, 3) for V in shears] else -1
    return max(peaks, key=lambda peak: (peak[0], way * peak[1]))[1] if peaks else None


def _valley(pieces: Sequence[Piece], margin: float) -> float:
    """Where the shear is least, or the middle of where it is, but no nearer than `margin` to an end."""
    corners = _corners(pieces)
    lowest = min(V for _x, V in corners)
    floor = [x for x, V in corners if at_most(V, lowest)]
    margin = min(margin, (pieces[-1].x1 - pieces[0].x0) / 2)
    return min(max((floor[0] + floor[-1]) / 2, pieces[0].x0 + margin), pieces[-1].x1 - margin)


def demands(span: Span, *, shortest: float, margin: float) -> list[Demand]:
    """The span from left to right, in pairs that fall from an end, or a peak, to where they meet."""
    found, waiting = [], [(span.start, span.end)]
    while waiting:
        start, end = waiting.pop()
        pieces = _between(span.pieces, start, end)
        if (peak := _peak(pieces, shortest)) is not None:
            waiting += [(peak, end), (start, peak)]
            continue
        meeting = _valley(pieces, margin)
        left, right = _between(pieces, start, meeting), _mirrored(_between(pieces, meeting, end))
        found.append(Demand(origin=start, sense=1, from_edge=start == span.start, pieces=_falling(left)))
        found.append(Demand(origin=end, sense=-1, from_edge=end == span.end, pieces=_falling(right)))
    return found
