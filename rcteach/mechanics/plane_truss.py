"""A pin-jointed plane truss solved by the equilibrium of its nodes, and whether its struts fit in an outline.

A strut-and-tie model often has too few members to be rigid, and still stands, because its shape suits its loads. So
the solver asks only whether forces exist that balance every node, and says what is left over if none do.
"""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

Point = tuple[float, float]
Member = tuple[str, str]

_TOLERANCE = 1e-7  # of the largest load
_SINGULAR = 1e-9


@dataclass(frozen=True, kw_only=True)
class Truss:
    """`supports` gives the directions in which a node is held: "x", "y" or "xy"."""

    nodes: Mapping[str, Point]
    members: Sequence[Member]
    supports: Mapping[str, str]
    loads: Mapping[str, Point]

    def direction(self, member: Member, start: str) -> Point:
        """The unit vector along a member, away from one of its ends."""
        (x0, y0), (x1, y1) = self.nodes[start], self.nodes[member[member[0] == start]]
        length = math.hypot(x1 - x0, y1 - y0)
        return (x1 - x0) / length, (y1 - y0) / length

    def angle(self, one: Member, other: Member) -> float:
        """The acute angle between two members' axes, in degrees."""
        (ax, ay), (bx, by) = self.direction(one, one[0]), self.direction(other, other[0])
        return math.degrees(math.atan2(abs(ax * by - ay * bx), abs(ax * bx + ay * by)))


@dataclass(frozen=True, kw_only=True)
class Forces:
    """Tension is positive. `unbalanced` is empty unless the truss is a mechanism: its nodes then move that way."""

    members: dict[Member, float]
    reactions: dict[str, Point]
    unbalanced: dict[str, Point]
    redundants: int


def _least_energy(matrix: np.ndarray, loads: np.ndarray, lengths: list[float]) -> np.ndarray:
    """The forces, and then the reactions, that make ΣF²·l least. The supports are rigid."""
    members, supports = matrix[:, : len(lengths)], matrix[:, len(lengths) :]
    free, scale = ~supports.any(axis=1), np.array(lengths) ** -0.5
    forces = scale * np.linalg.lstsq(members[free] * scale, -loads[free], rcond=_SINGULAR)[0]
    return np.concatenate([forces, -supports.T @ (members @ forces + loads)])


def solve(truss: Truss) -> Forces:
    """Redundant members share a load as if all had one axial stiffness, E·A."""
    row = {name: 2 * index for index, name in enumerate(truss.nodes)}
    held = [(name, "xy".index(axis)) for name, axes in truss.supports.items() for axis in axes]
    matrix, loads = np.zeros((2 * len(row), len(truss.members) + len(held))), np.zeros(2 * len(row))
    for column, member in enumerate(truss.members):
        for end in member:
            matrix[row[end] : row[end] + 2, column] = truss.direction(member, end)
    for column, (name, axis) in enumerate(held, len(truss.members)):
        matrix[row[name] + axis, column] = 1.0
    for name, load in truss.loads.items():
        loads[row[name] : row[name] + 2] = load
    found, _residual, rank, _singular = np.linalg.lstsq(matrix, -loads, rcond=_SINGULAR)
    if redundants := matrix.shape[1] - int(rank):
        found = _least_energy(matrix, loads, [math.dist(truss.nodes[a], truss.nodes[b]) for a, b in truss.members])
    small, left = _TOLERANCE * np.abs(loads).max(), matrix @ found + loads
    values = np.where(np.abs(found) > small, found, 0.0).tolist()
    reaction = dict(zip(held, values[len(truss.members) :], strict=True))
    moves = {name: (float(left[i]), float(left[i + 1])) for name, i in row.items()}
    return Forces(
        members=dict(zip(truss.members, values, strict=False)),
        reactions={name: (reaction.get((name, 0), 0.0), reaction.get((name, 1), 0.0)) for name in truss.supports},
        unbalanced=moves if np.abs(left).max() > small else {},
        redundants=redundants,
    )


def tie_work(truss: Truss, forces: Mapping[Member, float]) -> float:
    """ΣT·l. Of two trusses for one load, that with the less needs the less steel, and deforms the less."""
    return sum(max(force, 0.0) * math.dist(truss.nodes[a], truss.nodes[b]) for (a, b), force in forces.items())


def strut_outline(a: Point, b: Point, width: float) -> list[Point]:
    """A strut of this width, which tapers to its nodes over half that width, since there it merges with the others."""
    length = math.dist(a, b)
    ux, uy, taper = (b[0] - a[0]) / length, (b[1] - a[1]) / length, min(width, length) / 2
    corners = [(0.0, 0.0), (taper, -0.5), (length - taper, -0.5), (length, 0.0), (length - taper, 0.5), (taper, 0.5)]
    return [(a[0] + s * ux - t * width * uy, a[1] + s * uy + t * width * ux) for s, t in corners]


def distance_to(p: Point, a: Point, b: Point) -> float:
    """From a point to the nearest point of the line between a and b."""
    dx, dy = b[0] - a[0], b[1] - a[1]
    share = min(max(((p[0] - a[0]) * dx + (p[1] - a[1]) * dy) / (dx * dx + dy * dy), 0.0), 1.0)
    return math.dist(p, (a[0] + share * dx, a[1] + share * dy))


def _side(a: Point, b: Point, p: Point) -> float:
    """How far p lies to the left of the line from a to b."""
    return ((b[0] - a[0]) * (p[1] - a[1]) - (b[1] - a[1]) * (p[0] - a[0])) / (math.dist(a, b) or 1.0)


def cross(one: Sequence[Point], other: Sequence[Point], slack: float = 1e-3) -> bool:
    """Whether two lines share more than an end of each: they cross, overlap, or one ends on the other."""
    (a, b), (p, q) = one, other
    if {a, b} == {p, q} or (_side(a, b, p) * _side(a, b, q) < 0 and _side(p, q, a) * _side(p, q, b) < 0):
        return True
    return any(
        end not in line and distance_to(end, line[0], line[1]) < slack
        for ends, line in ((one, other), (other, one))
        for end in ends
    )


def edges(polygon: Sequence[Point]) -> list[tuple[Point, Point]]:
    return list(zip(polygon, [*polygon[1:], polygon[0]], strict=True))


def reach(faces: Sequence[tuple[Point, Point]], start: Point, way: Point) -> float:
    """From a point, along a unit vector, to the first face that lies ahead of it: 0 if none does."""
    met = []
    for (ax, ay), (bx, by) in faces:
        dx, dy, ox, oy = bx - ax, by - ay, ax - start[0], ay - start[1]
        if abs(slant := way[0] * dy - way[1] * dx) > 1e-9 and -1e-9 <= (ox * way[1] - oy * way[0]) / slant <= 1 + 1e-9:
            met.append((ox * dy - oy * dx) / slant)
    return min((distance for distance in met if distance > 1e-6), default=0.0)


def overlap(one: Sequence[Point], other: Sequence[Point], slack: float = 1e-3) -> bool:
    """Whether two convex shapes, whose corners run anticlockwise, do more than touch."""
    return not any(
        a != b and all(_side(a, b, point) < slack for point in points)
        for shape, points in ((other, one), (one, other))
        for a, b in edges(shape)
    )


def lies_within(shape: Sequence[Point], outline: Sequence[Point], slack: float = 1e-3) -> bool:
    """Whether a convex shape is inside an outline, which may have re-entrant corners. Touching an edge is inside."""
    cx, cy = (sum(point[axis] for point in shape) / len(shape) for axis in (0, 1))
    inner = [
        (x + (cx - x) * k, y + (cy - y) * k) for x, y in shape for k in [slack / (math.hypot(cx - x, cy - y) or 1)]
    ]
    faces = edges(outline)
    if sum((a[1] > cy) != (b[1] > cy) and (_side(a, b, (cx, cy)) > 0) == (b[1] > a[1]) for a, b in faces) % 2 == 0:
        return False
    xs, ys = zip(*inner, strict=True)
    near = [
        (a, b)
        for a, b in faces
        if max(a[0], b[0]) >= min(xs) and min(a[0], b[0]) <= max(xs)
        if max(a[1], b[1]) >= min(ys) and min(a[1], b[1]) <= max(ys)
    ]
    crossed = any(
        _side(a, b, p) * _side(a, b, q) < 0 and _side(p, q, a) * _side(p, q, b) <= 0
        for p, q in edges(inner)
        for a, b in near
    )
    ax, ay = outline[0]  # with no edge crossed, the shape is inside, unless it swallows the whole outline
    return not crossed and len({_side(p, q, (ax, ay)) > 0 for p, q in edges(inner) if p != q}) > 1
