"""The room that a model gives its nodes and ties, cut down to what its outline really has."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import lru_cache, partial

import numpy as np

from rcteach.core.record import Record
from rcteach.core.text import _
from rcteach.core.units import LENGTH, Q
from rcteach.design.trusses.model import Node, Tie, TrussModel
from rcteach.mechanics.plane_truss import Point
from rcteach.mechanics.rings import distances, encloses, reach

_SLACK = 1.0  # mm: of rounding in the coordinates, and the room of a node that lies on a face


@lru_cache(maxsize=256)
def _ahead(outline: tuple[Point, ...], start: Point, way: Point) -> float:
    """The concrete ahead of a point. One that lies outside has no limit, as it fails another check."""
    ring, point = np.array(outline), np.array([start])
    if distances(point, ring).min() < 1e-6:
        if not encloses(ring, point + 1e-3 * np.array(way))[0]:
            return 0.0
    elif not encloses(ring, point)[0]:
        return math.inf
    return reach(ring, point[0], np.array(way))


class _Outline:
    def __init__(self, record: Record, model: TrussModel) -> None:
        self.record, self.model, self._reach = record, model, partial(_ahead, model.outline)

    def _between(self, start: Point, way: Point) -> float:
        """To the nearer face, this way or the opposite one."""
        return min(self._reach(start, way), self._reach(start, (-way[0], -way[1])))

    def _cut(self, owner: str, name: str, given: float, room: float) -> float:
        if given <= room + _SLACK:
            return given
        text = _(
            "{owner} is given {name} = {given}, but the outline leaves only {room}, which is used instead.",
            owner=owner,
            name=name,
            given=Q(given, LENGTH, 3),
            room=Q(room, LENGTH, 3),
        )
        self.record.warn(text)
        return room

    def _beyond(self, name: str, node: Node, member: str) -> float:
        """The concrete past the bearing, along a tie that stops there: at its axis, or at either edge of the node."""
        across, up = self.model.truss.direction(self.model.ends[member], name)
        along, aside = (node.w1, node.w3) if abs(across) >= abs(up) else (node.w3, node.w1)
        offsets = (share * max(aside / 2 - 1e-3, 0.0) for share in (-1, 0, 1))
        ahead = [self._reach((node.x - t * up, node.y + t * across), (-across, -up)) for t in offsets]
        return max(max(filter(math.isfinite, ahead), default=math.inf) - along / 2 + node.shift, 0.0)

    def node(self, name: str, node: Node) -> Node:
        if not node.w1:
            return node
        at, end = (node.x, node.y), node.end
        w1 = self._cut(name, "w1", node.w1, max(2 * (self._between(at, (1.0, 0.0)) + abs(node.shift)), _SLACK))
        w3 = self._cut(name, "w3", node.w3, max(2 * self._between(at, (0.0, 1.0)), _SLACK))
        node = replace(node, w1=w1, w3=w3)
        stopping = [member for tie in self.model.ties for member in tie.members if name in self.model.ends[member]]
        if end is None or not stopping:
            return node
        beyond = min(self._beyond(name, node, member) for member in stopping)
        return replace(node, end=self._cut(name, "end", end, beyond))

    def tie(self, tie: Tie) -> Tie:
        """Measured at the middle of each member. Only bars that are nearer level than upright are cast as top bars."""
        inset, below = math.inf, 0.0
        for member in tie.members:
            (x0, y0), (x1, y1) = self.model.line(member)
            middle, length = ((x0 + x1) / 2, (y0 + y1) / 2), math.hypot(x1 - x0, y1 - y0)
            inset = min(inset, self._between(middle, ((y0 - y1) / length, (x1 - x0) / length)))
            if abs(x1 - x0) >= abs(y1 - y0) and math.isfinite(under := self._reach(middle, (0.0, -1.0))):
                below = max(below, under)
        inset = self._cut(tie.members[0], "inset", tie.inset, max(inset, _SLACK))
        return replace(tie, inset=inset, below=below if tie.below is None else tie.below)


def within_outline(record: Record, model: TrussModel) -> TrussModel:
    """The model with no w1, w3, end or inset that is more than the concrete there. Warns of each that was."""
    outline = _Outline(record, model)
    nodes = {name: outline.node(name, node) for name, node in model.nodes.items()}
    return model.changed(nodes=nodes, ties=[outline.tie(tie) for tie in model.ties])
