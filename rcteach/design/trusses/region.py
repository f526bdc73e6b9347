"""A D-region before any truss is drawn in it: its concrete, and the forces on it, which balance."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from rcteach.core.text import InputError, _
from rcteach.design.trusses.drawing import MOST_NODES, Drawing, too_large
from rcteach.mechanics.plane_stress import Box, Spread, Wall, across_cut
from rcteach.mechanics.plane_truss import Point, edges, reach

_IN_LINE = 0.51  # mm: a node is drawn to the whole mm, and is meant to be in line with one that is as near as this
_WITHIN = 0.01  # mm: how far short of its ends a line is measured, since they may lie on a face


class Bearing(NamedTuple):
    """A force that pushes on a face, or if negative pulls, spread over `length`. Its node lies `depth` inside.

    It bears on a plate, and its node may slide along it; or it is a chord of the member that goes on beyond a `cut`.
    """

    name: str
    at: Point
    inward: Point
    force: float
    length: float
    depth: float
    cut: tuple[Point, Point] | None = None

    def inside(self, depth: float) -> Point:
        return self.at[0] + depth * self.inward[0], self.at[1] + depth * self.inward[1]

    @property
    def ends(self) -> tuple[Point, Point]:
        (x, y), dx, dy = self.at, abs(self.inward[1]) * self.length / 2, abs(self.inward[0]) * self.length / 2
        return (x - dx, y - dy), (x + dx, y + dy)

    @property
    def push(self) -> Point:
        return self.force * self.inward[0], self.force * self.inward[1]


def corners(box: Box) -> tuple[Point, ...]:
    left, bottom, right, top = box
    return (left, bottom), (right, bottom), (right, top), (left, top)


@dataclass(frozen=True, kw_only=True)
class Region:
    """`box` less its `notches` has this `outline`. The `reference` is a truss that follows its elastic stresses."""

    box: Box
    outline: tuple[Point, ...]
    bearings: tuple[Bearing, ...]
    reference: Drawing
    notches: tuple[Box, ...] = ()
    openings: tuple[Box, ...] = ()
    in_ground: bool = False

    @cached_property
    def named(self) -> dict[str, Bearing]:
        return {bearing.name: bearing for bearing in self.bearings}

    @cached_property
    def faces(self) -> list[tuple[Point, Point]]:
        return [face for ring in (self.outline, *map(corners, self.openings)) for face in edges(ring)]

    def ahead(self, start: Point, way: Point) -> float:
        """The distance to the next face."""
        return reach(self.faces, start, way)

    def beside(self, start: Point, way: Point) -> float:
        """The distance to the nearer face, square to this direction."""
        return min(self.ahead(start, (-way[1], way[0])), self.ahead(start, (way[1], -way[0])))

    def narrowest(self, start: Point, end: Point) -> float:
        """The least distance to a face on either side of a line, which is at one of its ends or abreast of a corner."""
        length = math.dist(start, end)
        way = (end[0] - start[0]) / length, (end[1] - start[1]) / length
        abreast = [(x - start[0]) * way[0] + (y - start[1]) * way[1] for (x, y), _next in self.faces]
        places = {min(max(along, _WITHIN), length - _WITHIN) for along in (0.0, length, *abreast)}
        return min(self.beside((start[0] + s * way[0], start[1] + s * way[1]), way) for s in places)

    @cached_property
    def wall(self) -> Wall:
        """For its elastic stresses, with its greatest force as 1. Plane sections are taken to hold at a cut."""
        unit = max(abs(bearing.force) for bearing in self.bearings)
        pushes = {each: (round(each.push[0] / unit, 9), round(each.push[1] / unit, 9)) for each in self.bearings}
        loads = [Spread(*each.ends, push) for each, push in pushes.items() if not each.cut]
        for cut in dict.fromkeys(each.cut for each in self.bearings if each.cut):
            loads += across_cut(*cut, [(each.at, push) for each, push in pushes.items() if each.cut == cut])
        return Wall(solids=(self.box,), holes=(*self.notches, *self.openings), loads=tuple(loads), thickness=1.0)

    def nodes(self, drawing: Drawing) -> dict[str, Point]:
        """Where its own nodes and those of a drawing lie."""
        places = dict(drawing.places)
        for name, numbers in places.items():
            self._require_place(name, numbers)
        own = {name: each.inside(places.get(name, [each.depth])[0]) for name, each in self.named.items()}

        def lined_up(value: int, axis: int) -> float:
            return next((at[axis] for at in own.values() if abs(at[axis] - value) < _IN_LINE), float(value))

        nodes = own | {name: (lined_up(at[0], 0), lined_up(at[1], 1)) for name, at in places.items() if name not in own}
        if len(nodes) > MOST_NODES:
            raise too_large()
        for member in drawing.members:
            if missing := [node for node in member if node not in nodes]:
                name = "".join(member)
                raise InputError(
                    _("Member {name} ends at {node}, which is not one of the nodes.", name=name, node=missing[0])
                )
        return nodes

    def _require_place(self, name: str, numbers: tuple[int, ...]) -> None:
        bearing = self.named.get(name)
        if not bearing and len(numbers) != 2:
            raise InputError(_("Node {node} needs its x and its y, as in {node}:1200:300.", node=name))
        if bearing and bearing.cut:
            raise InputError(_("Node {node} is where the member goes on, and cannot be moved.", node=name))
        if bearing and (len(numbers) != 1 or numbers[0] <= 0):
            text = _(
                "Node {node} slides along its force: give its distance from its plate, as in {node}:150.", node=name
            )
            raise InputError(text)

    def depth(self, name: str, node: Point) -> float:
        return math.dist(self.named[name].at, node)
