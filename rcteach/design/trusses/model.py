"""A plane strut-and-tie model as it is given: its concrete, its nodes and members, and how its ties are built."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence
from functools import cached_property, lru_cache
from typing import Any, Literal, get_args

import numpy as np

from rcteach.codes.bars import STIRRUP
from rcteach.core.member import MaybeMeasure, Measure, Member, Reads, measure, one_of, quantity, read
from rcteach.core.text import InputError, _, quoted
from rcteach.core.units import CM, FORCE, LENGTH, STRESS, Q
from rcteach.design.materials import CONCRETES, STEELS, bar_size, usual_length
from rcteach.design.trusses.strengths import Strutted
from rcteach.design.trusses.tie import SIZES, Anchorage
from rcteach.mechanics.plane_truss import Point, Truss
from rcteach.mechanics.rings import TOUCHING, encloses, meets_itself

MOST = 200  # of nodes, of members, and of corners
_NODE = "[A-Z][0-9]{0,2}"
_MEMBER = re.compile(f"({_NODE})({_NODE})")

Names = Reads[tuple[str, ...], str | Sequence[str]]


def _listed(name: str, value: Any, least: int) -> list[Any]:
    if isinstance(value, np.ndarray):
        value = value.tolist()
    if isinstance(value, str) or not isinstance(value, Sequence) or not least <= len(value) <= MOST:
        raise InputError(_("{name} must be a list of {least} to {most} items.", name=name, least=least, most=MOST))
    return list(value)


def ends(member: str) -> tuple[str, str]:
    found = _MEMBER.fullmatch(member) if isinstance(member, str) else None
    if not found:
        raise InputError(
            _("A member is named by its two nodes, as AB or A1B2 is, and {text} is not.", text=quoted(member))
        )
    return found[1], found[2]


def _members(name: str, value: Any, _units: str) -> tuple[str, ...]:
    names = value.replace(",", " ").split() if isinstance(value, str) else value
    return tuple("".join(ends(member)) for member in _listed(name, names, 1))


@lru_cache(maxsize=16)
def _tangled(ring: tuple[Point, ...]) -> bool:
    return meets_itself(np.array(ring))


def _corners(name: str, value: Any, units: str) -> tuple[Point, ...]:
    corners = _listed(name, value, 3)
    if not all(
        isinstance(corner, tuple | list | np.ndarray) and np.iterable(corner) and len(corner) == 2 for corner in corners
    ):
        raise InputError(_("Each corner of {name} must be a pair, (x, y).", name=name))
    points = [(quantity(name, x, LENGTH, units), quantity(name, y, LENGTH, units)) for x, y in corners]
    ring = tuple(a for a, b in zip(points, points[1:] + points[:1], strict=True) if math.dist(a, b) > TOUCHING)
    if len(ring) < 3 or _tangled(ring):
        raise InputError(_("The outline crosses or touches itself: list its corners in order round the section."))
    return ring


def _each(kind: type) -> Any:
    """A field that holds any number of these."""

    def convert(name: str, value: Any, _units: str) -> tuple[Any, ...]:
        return tuple(_only(name, kind, item) for item in _listed(name, value, 0))

    return read(convert, default=())


def _only(name: str, kind: type, item: Any) -> Any:
    if not isinstance(item, kind):
        raise InputError(
            _("Each of {name} must be a {kind}, and {text} is not.", name=name, kind=kind.__name__, text=quoted(item))
        )
    return item


class Node(Member):
    """`x` and `Px` are to the right; `y` and `Py` are upward; loads are factored. A support is `held` along these axes.

    A node that is to be checked has room `w1` long, as its bearing is, and `w3` high. Where a tie stops, `end` is the
    concrete beyond the bearing, and the node may lie `shift` nearer to that end than the bearing's middle does.
    A `smeared` node is where spread forces meet, and needs no room of its own.
    """

    x: Measure = measure(LENGTH, signed=True)
    y: Measure = measure(LENGTH, signed=True)
    Px: Measure = measure(FORCE, default=0.0, signed=True)
    Py: Measure = measure(FORCE, default=0.0, signed=True)
    held: Literal["x", "y", "xy"] | None = one_of("x", "y", "xy", default=None)
    w1: Measure = measure(LENGTH, default=0.0, zero=True)
    w3: Measure = measure(LENGTH, default=0.0, zero=True)
    end: MaybeMeasure = measure(LENGTH, default=None, zero=True)
    shift: Measure = measure(LENGTH, default=0.0, signed=True)
    smeared: bool = one_of(False, True, default=False)

    def validate(self) -> None:
        if (self.w1 or self.w3 or self.end is not None) and not (self.w1 and self.w3):
            raise InputError(_("A node's room needs both its length w1 and its height w3."))
        if self.shift and self.end is None:
            raise InputError(_("This calculation takes no account of {names}: leave it out.", names=["shift"]))
        if self.shift < -self.w1 / 2:
            raise InputError(_("A shift of {shift} takes the node off its bearing.", shift=Q(self.shift, LENGTH)))


def _nodes(name: str, value: Any, _units: str) -> dict[str, Node]:
    if not isinstance(value, Mapping) or not 2 <= len(value) <= MOST:
        raise InputError(_("{name} must give 2 to {most} nodes, each under its name.", name=name, most=MOST))
    for key in value:
        if not (isinstance(key, str) and re.fullmatch(_NODE, key)):
            raise InputError(
                _("A node is named by a capital letter, as A or A12 is, and {text} is not.", text=quoted(key))
            )
    return {key: _only(name, Node, node) for key, node in value.items()}


class Tie(Member):
    """One run of bars along these members, with its axis `inset` from the face, anchored at the nodes with an `end`.

    `below` is the depth of fresh concrete cast under it, which is all that the outline has there unless it is given.
    In a corbel, `corbel_d` is its effective depth.
    """

    members: Names = read(_members)
    inset: Measure = measure(LENGTH)
    bar: str | None = bar_size(SIZES, default=None, optional=True)
    anchorage: Anchorage = one_of(*get_args(Anchorage), default="hook")
    cover: Measure = usual_length(default=3 * CM)
    stirrup: Measure = measure(LENGTH, default=STIRRUP, zero=True)
    below: MaybeMeasure = measure(LENGTH, default=None, zero=True)
    in_ground: bool = one_of(False, True, default=False)
    corbel_d: MaybeMeasure = measure(LENGTH, default=None)

    @cached_property
    def nodes(self) -> frozenset[str]:
        return frozenset(node for member in self.members for node in ends(member))


class Hanger(Member):
    """A tie that is made of closed stirrups, spread over `width`."""

    member: str
    width: Measure = measure(LENGTH)
    bar: str = bar_size(default="DB12")

    def validate(self) -> None:
        ends(self.member)


class Duct(Member):
    """A round hole through the thickness."""

    x: Measure = measure(LENGTH, signed=True)
    y: Measure = measure(LENGTH, signed=True)
    diameter: Measure = measure(LENGTH)


class Opening(Member):
    """A rectangular hole through the thickness, by the x and y of its sides."""

    left: Measure = measure(LENGTH, signed=True)
    bottom: Measure = measure(LENGTH, signed=True)
    right: Measure = measure(LENGTH, signed=True)
    top: Measure = measure(LENGTH, signed=True)

    def validate(self) -> None:
        if self.right <= self.left or self.top <= self.bottom:
            raise InputError(
                _("An opening's right side must lie to the right of its left, and its top above its bottom.")
            )

    @property
    def corners(self) -> list[Point]:
        return [(self.left, self.bottom), (self.right, self.bottom), (self.right, self.top), (self.left, self.top)]


class TrussModel(Strutted):
    """`members`, as "AB AC BC", join `nodes` inside the corners of `outline`. The sign of its force makes each a
    strut or a tie. Every tie is given its area; those in `ties` and `hangers` are given bars too.

    `web_steel` is whether crack-control steel crosses the struts.
    """

    b: Measure = measure(LENGTH)
    fc: Measure = measure(STRESS, within=CONCRETES)
    nodes: Mapping[str, Node] = read(_nodes)
    members: Names = read(_members)
    outline: Reads[tuple[Point, ...], Sequence[tuple[float | str, float | str]]] = read(_corners)
    fy: Measure = measure(STRESS, within=STEELS)
    web_steel: bool = one_of(False, True, default=False)
    ties: Sequence[Tie] = _each(Tie)
    hangers: Sequence[Hanger] = _each(Hanger)
    ducts: Sequence[Duct] = _each(Duct)
    openings: Sequence[Opening] = _each(Opening)

    @cached_property
    def ends(self) -> dict[str, tuple[str, str]]:
        return {member: ends(member) for member in self.members}

    @cached_property
    def truss(self) -> Truss:
        return Truss(
            nodes={name: (node.x, node.y) for name, node in self.nodes.items()},
            members=list(self.ends.values()),
            supports={name: node.held for name, node in self.nodes.items() if node.held},
            loads={name: (node.Px, node.Py) for name, node in self.nodes.items()},
        )

    def line(self, member: str) -> tuple[Point, Point]:
        start, end = self.ends[member]
        return self.truss.nodes[start], self.truss.nodes[end]

    def validate(self) -> None:
        super().validate()
        seen = set()
        for member in self.members:
            if missing := [node for node in self.ends[member] if node not in self.nodes]:
                raise InputError(
                    _("Member {name} ends at {node}, which is not one of the nodes.", name=member, node=missing[0])
                )
            if math.dist(*self.line(member)) < 1e-3:
                raise InputError(_("Member {name} has no length: its two nodes are at one point.", name=member))
            if (pair := frozenset(self.ends[member])) in seen:
                raise InputError(_("Member {name} is given twice.", name=member))
            seen.add(pair)
        if not any(node.Px or node.Py for node in self.nodes.values()):
            raise InputError(_("The model has no load: give a node its Px or Py."))
        for duct in self.ducts:
            if not encloses(np.array(self.outline), np.array([(duct.x, duct.y)]))[0]:
                x, y = Q(duct.x, LENGTH), Q(duct.y, LENGTH)
                raise InputError(_("The duct at ({x}, {y}) lies outside the outline.", x=x, y=y))
        self._require_ties()

    def _require_ties(self) -> None:
        built = [member for tie in self.ties for member in tie.members] + [each.member for each in self.hangers]
        for member in built:
            if member not in self.members:
                raise InputError(
                    _(
                        "{name} is given bars, but is not one of the members, {members}.",
                        name=member,
                        members=list(self.members),
                    )
                )
            if built.count(member) > 1:
                raise InputError(_("Member {name} is given twice.", name=member))
        for tie in self.ties:
            if all(self.nodes[node].end is None for node in tie.nodes):
                raise InputError(
                    _("Tie {name} is anchored nowhere: give a node at which it stops its end.", name=tie.members[0])
                )
