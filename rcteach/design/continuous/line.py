"""A line of beams, its supports and its service loads, as they are given."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import Any, Literal

from rcteach.core.member import MaybeMeasure, Measure, Member, Reads, measure, one_of, read, require
from rcteach.core.record import at_most
from rcteach.core.text import InputError, _, quoted
from rcteach.core.units import FLOOR_LOAD, FORCE, LENGTH, LINE_LOAD, RATIO, SPAN, Q
from rcteach.mechanics import loading
from rcteach.mechanics.continuous import Bay, Frame
from rcteach.mechanics.loading import Loading
from rcteach.mechanics.panel import Tributary, tributary

MOST_SPANS = 6
MOST_LOADS = 24  # of one kind, on a span
_SIZES = (10.0, 100_000.0)


def _one(kind: type) -> Any:
    def convert(name: str, value: Any, _units: str) -> Any:
        require(name, value, kind)
        return value

    return read(convert, default=None)


def _several(kind: type, *, most: int, **default: Any) -> Any:
    def convert(name: str, value: Any, _units: str) -> tuple[Any, ...]:
        items = [value] if isinstance(value, kind) else value
        if not isinstance(items, list | tuple):
            raise InputError(_("{name} must be a list, not {text}.", name=name, text=quoted(value)))
        if len(items) > most:
            raise InputError(_("{name} may have at most {most} values.", name=name, most=most))
        for item in items:
            require(name, item, kind)
        return tuple(items)

    return read(convert, **default)


class PointLoad(Member):
    """At `x` from the left end of its span."""

    x: Measure = measure(LENGTH, zero=True)
    PD: Measure = measure(FORCE, default=0.0, signed=True)
    PL: Measure = measure(FORCE, default=0.0, signed=True)


class Panel(Member):
    """A slab on one side of a span, `across` to the next beam, with its loads per area.

    It runs the whole span, or `length` from `start`. `one_way` makes it span onto this beam whatever its shape.
    """

    across: Measure = measure(LENGTH, within=_SIZES)
    wD: Measure = measure(FLOOR_LOAD, default=0.0, zero=True)
    wL: Measure = measure(FLOOR_LOAD, default=0.0, zero=True)
    start: Measure = measure(LENGTH, default=0.0, zero=True)
    length: MaybeMeasure = measure(LENGTH, default=None, within=_SIZES)
    one_way: bool = one_of(False, True, default=False)

    def share(self, L: float) -> Tributary:
        return tributary(along=self.length or L - self.start, across=self.across, one_way=self.one_way)


class Span(Member):
    """`L` is between the centres of its supports. `wD` includes its own weight.

    `stiffness` multiplies the moment of inertia of the line's b × h: for a flange, or a span of another size.
    """

    L: Measure = measure(LENGTH, within=_SIZES)
    wD: Measure = measure(LINE_LOAD, default=0.0, zero=True)
    wL: Measure = measure(LINE_LOAD, default=0.0, zero=True)
    points: Reads[tuple[PointLoad, ...], Sequence[PointLoad]] = _several(PointLoad, most=MOST_LOADS, default=())
    panels: Reads[tuple[Panel, ...], Sequence[Panel]] = _several(Panel, most=MOST_LOADS, default=())
    stiffness: Measure = measure(RATIO, default=1.0, within=(0.001, 1000.0))

    def validate(self) -> None:
        ends = [panel.start + (panel.length or _SIZES[0]) for panel in self.panels]
        for x in [load.x for load in self.points] + ends:
            if not at_most(x, self.L):
                raise InputError(_("A load at {x} lies beyond its span of {L}.", x=Q(x, SPAN), L=Q(self.L, SPAN)))

    def _loading(self, kind: Literal["D", "L"]) -> Loading:
        total = loading.uniform(getattr(self, "w" + kind))
        for load in self.points:
            total += loading.point(getattr(load, "P" + kind), at=min(load.x, self.L))
        for panel in self.panels:
            share, w = panel.share(self.L), getattr(panel, "w" + kind)
            even = not share.rise and share.length == self.L
            total += loading.uniform(w * share.depth) if even else share.loading(w, start=panel.start)
        return total

    def bay(self, *, inertia: float, free: Literal["left", "right"] | None = None) -> Bay:
        return Bay(L=self.L, EI=inertia * self.stiffness, dead=self._loading("D"), live=self._loading("L"), free=free)


class Column(Member):
    """`c1` is its size along the beam, and `c2` across. Its far end is fixed."""

    c1: Measure = measure(LENGTH, within=_SIZES)
    c2: Measure = measure(LENGTH, within=_SIZES)
    height: Measure = measure(LENGTH, within=_SIZES)

    @property
    def k(self) -> float:
        """I/L."""
        return self.c2 * self.c1**3 / 12 / self.height


class Support(Member):
    """With no column it is a knife edge, which lets the beam turn. Left out, `width` is the column's, or else 0.

    `spandrel` says that it is an edge beam, cast with this one. The coefficients count its hold; an analysis does not.
    """

    below: Column | None = _one(Column)
    above: Column | None = _one(Column)
    width: MaybeMeasure = measure(LENGTH, default=None, zero=True)
    spandrel: bool = one_of(False, True, default=False)

    @property
    def c(self) -> float:
        column = self.below or self.above
        return self.width if self.width is not None else column.c1 if column else 0.0

    @property
    def k(self) -> float:
        return sum(column.k for column in (self.below, self.above) if column)


class BeamLine(Member):
    """One to six spans of a beam b × h, with a cantilever at its `left` or `right` end if it has one.

    `supports` is one for each, or one for all; left out, they are knife edges.
    """

    spans: Reads[tuple[Span, ...], Sequence[Span]] = _several(Span, most=MOST_SPANS)
    b: Measure = measure(LENGTH, within=_SIZES)
    h: Measure = measure(LENGTH, within=_SIZES)
    supports: Reads[tuple[Support, ...], Sequence[Support] | Support] = _several(
        Support, most=MOST_SPANS + 1, default=()
    )
    left: Span | None = _one(Span)
    right: Span | None = _one(Span)

    def validate(self) -> None:
        if not self.spans:
            raise InputError(_("Give at least one span."))
        if len(self.supports) not in (0, 1, needed := len(self.spans) + 1):
            raise InputError(_("These spans need {count} supports, or one that stands for all.", count=needed))
        for span, left, right in zip(self.members, self.joints, self.joints[1:], strict=False):
            taken = sum(support.c / 2 for support in (left, right) if support)
            if span.L - taken < _SIZES[0]:
                text = _(
                    "The supports take up {taken} of a span of {L}, and leave none of it clear.",
                    taken=Q(taken, SPAN),
                    L=Q(span.L, SPAN),
                )
                raise InputError(text)

    @property
    def members(self) -> tuple[Span, ...]:
        """The cantilevers and the spans, from the left."""
        return tuple(span for span in (self.left, *self.spans, self.right) if span)

    @cached_property
    def joints(self) -> tuple[Support | None, ...]:
        """What holds each end of each member; None at a cantilever's tip."""
        given = self.supports or (Support(),)
        joints: list[Support | None] = list(given if len(given) > 1 else given * (len(self.spans) + 1))
        if self.left:
            joints.insert(0, None)
        if self.right:
            joints.append(None)
        return tuple(joints)

    @cached_property
    def frame(self) -> Frame:
        """With gross sections, and a modulus of 1."""
        inertia = self.b * self.h**3 / 12
        bays = [
            span.bay(inertia=inertia, free="left" if not left else "right" if not right else None)
            for span, left, right in zip(self.members, self.joints, self.joints[1:], strict=False)
        ]
        return Frame(bays=tuple(bays), springs=tuple(4 * joint.k if joint else 0.0 for joint in self.joints))
