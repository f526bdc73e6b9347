"""The elastic stresses in a wall made of rectangles, by finite elements. Tension is positive.

The cells are four-node rectangles with Wilson's two bending modes, on grid lines that pass through every edge and every
end of a load. The loads include the reactions, so only the three rigid motions are held.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import product
from typing import Any, NamedTuple

import numpy as np

Point = tuple[float, float]
Box = tuple[float, float, float, float]  # left, bottom, right, top

_CORNERS = ((0, 0), (1, 0), (1, 1), (0, 1))
_XI, _ETA = 2.0 * np.array(_CORNERS).T - 1


class Unsound(ValueError):
    """The wall is not one piece, or its loads are off it or do not balance."""


class Spread(NamedTuple):
    """A force spread evenly from a to b, on a level or an upright line."""

    a: Point
    b: Point
    force: Point


def across_cut(a: Point, b: Point, forces: Sequence[tuple[Point, Point]], strips: int = 6) -> list[Spread]:
    """Forces square to a cut, each with its point, as the straight-line stress that has their sum and their moment."""
    start, along = np.array(a), np.array(b) - a
    points, pushes = np.array(forces).transpose(1, 0, 2)
    arms, middles = (points - start) @ along / (along @ along) - 0.5, (np.arange(strips) + 0.5) / strips - 0.5
    shares = pushes.sum(axis=0) / strips + np.outer(middles, arms @ pushes) / (middles @ middles)
    stops = [(x, y) for x, y in np.linspace(a, b, strips + 1).tolist()]
    return [Spread(stops[i], stops[i + 1], (fx, fy)) for i, (fx, fy) in enumerate(shares.tolist())]


@dataclass(frozen=True, kw_only=True)
class Wall:
    solids: Sequence[Box]
    loads: Sequence[Spread]
    thickness: float
    holes: Sequence[Box] = ()
    E: float = 1.0  # the stresses do not depend on it
    poisson: float = 0.2


@dataclass(frozen=True, kw_only=True)
class Field:
    """`solid` is by cell. `stress` (σx, σy, τ) and `displacement` are by node, x first."""

    xs: np.ndarray
    ys: np.ndarray
    solid: np.ndarray
    stress: np.ndarray
    displacement: np.ndarray
    thickness: float

    def _cell(self, x: Any, y: Any) -> tuple[Any, Any]:
        return np.searchsorted(self.xs[1:-1], x), np.searchsorted(self.ys[1:-1], y)

    def holds(self, x: Any, y: Any) -> Any:
        within = (x >= self.xs[0]) & (x <= self.xs[-1]) & (y >= self.ys[0]) & (y <= self.ys[-1])
        return within & self.solid[self._cell(x, y)]

    def at(self, x: Any, y: Any) -> np.ndarray:
        """σx, σy and τ, along the last axis."""
        (i, j), xs, ys, nodes = self._cell(x, y), self.xs, self.ys, self.stress
        s = np.asarray((x - xs[i]) / (xs[i + 1] - xs[i]))[..., None]
        t = np.asarray((y - ys[j]) / (ys[j + 1] - ys[j]))[..., None]
        below, above = (nodes[i, row] + s * (nodes[i + 1, row] - nodes[i, row]) for row in (j, j + 1))
        return np.asarray(below + t * (above - below))

    def tension_across(self, x: float) -> float:
        """The sum of the tensile σx over an upright cut. A corner's stress has no limit, but a force has."""
        edges = np.linspace(self.ys[0], self.ys[-1], 801)
        y = (edges[1:] + edges[:-1]) / 2
        pulled = np.maximum(self.at(x, y)[:, 0], 0) * self.holds(x, y)
        return float(pulled.sum() * (edges[1] - edges[0]) * self.thickness)


def principal(stress: np.ndarray) -> tuple[Any, Any, Any]:
    """σ1, σ2, and the angle from x to σ1 in radians."""
    sx, sy, tau = np.moveaxis(stress, -1, 0)
    radius = np.hypot((sx - sy) / 2, tau)
    return (sx + sy) / 2 + radius, (sx + sy) / 2 - radius, np.arctan2(2 * tau, sx - sy) / 2


def _lines(wall: Wall, axis: int, cell: float) -> np.ndarray:
    edges = [box[axis + side] for box in (*wall.solids, *wall.holes) for side in (0, 2)]
    stops = sorted([*edges, *(end[axis] for load in wall.loads for end in load[:2])])
    lines = stops[:1]
    for stop in stops:
        if stop - lines[-1] > 0.01 * cell:  # a sliver of a cell would only spoil the arithmetic
            lines += np.linspace(lines[-1], stop, math.ceil((stop - lines[-1]) / cell - 1e-6) + 1)[1:].tolist()
    return np.array(lines)


def _solid(wall: Wall, xs: np.ndarray, ys: np.ndarray) -> np.ndarray:
    x, y = np.meshgrid((xs[1:] + xs[:-1]) / 2, (ys[1:] + ys[:-1]) / 2, indexing="ij")
    solid = np.zeros(x.shape, dtype=bool)
    for boxes, filled in ((wall.solids, True), (wall.holes, False)):
        for left, bottom, right, top in boxes:
            solid[(x > left) & (x < right) & (y > bottom) & (y < top)] = filled
    reached = np.zeros_like(solid)
    reached.flat[solid.argmax()] = True
    while True:
        grown = np.pad(reached, 1)
        grown = (reached | grown[2:, 1:-1] | grown[:-2, 1:-1] | grown[1:-1, 2:] | grown[1:-1, :-2]) & solid
        if (grown == reached).all():
            break
        reached = grown
    if not solid.any() or (reached != solid).any():
        raise Unsound("the wall is not one piece")
    return solid


@lru_cache(maxsize=256)
def _element(dx: float, dy: float, poisson: float) -> tuple[np.ndarray, np.ndarray]:
    """For unit E and thickness: its stiffness, and its corners' stresses for a unit move of each freedom."""
    hooke = np.array([[1, poisson, 0], [poisson, 1, 0], [0, 0, (1 - poisson) / 2]]) / (1 - poisson**2)
    xi, eta = (np.concatenate([sign / math.sqrt(3), sign])[:, None] for sign in (_XI, _ETA))  # Gauss points, corners
    along = np.hstack([_XI * (1 + eta * _ETA) / 4, -2 * xi, 0 * xi]) * 2 / dx
    up = np.hstack([_ETA * (1 + xi * _XI) / 4, 0 * eta, -2 * eta]) * 2 / dy
    strain = np.zeros((8, 3, 12))
    strain[:, 0, 0::2], strain[:, 1, 1::2], strain[:, 2, 0::2], strain[:, 2, 1::2] = along, up, up, along
    whole = (strain[:4].transpose(0, 2, 1) @ hooke @ strain[:4]).sum(axis=0) * dx * dy / 4
    condense = np.vstack([np.eye(8), -np.linalg.solve(whole[8:, 8:], whole[8:, :8])])
    return condense.T @ whole @ condense, hooke @ strain[4:] @ condense


def _nodal(wall: Wall, xs: np.ndarray, ys: np.ndarray, used: np.ndarray) -> np.ndarray:
    forces = np.zeros((len(xs), len(ys), 2))
    for a, b, force in wall.loads:
        shares = []
        for lines, ends in zip((xs, ys), zip(a, b, strict=True), strict=True):
            first, last = sorted(int(np.abs(lines - end).argmin()) for end in ends)
            share = np.zeros(len(lines))
            share[first : last + 1] = np.convolve(np.diff(lines[first : last + 1]), [1, 1]) if last > first else 1
            shares.append(share / share.sum())
        forces += np.outer(*shares)[..., None] * force
    size = np.abs(forces).sum()
    moment = (xs[:, None] * forces[..., 1] - ys * forces[..., 0]).sum() / max(np.ptp(xs), np.ptp(ys))
    if forces[~used].any() or max(*np.abs(forces.sum(axis=(0, 1))), abs(moment)) > 2e-3 * size:
        raise Unsound("the loads are off the wall, or do not balance")
    return forces


def _moves(stiffness: np.ndarray, forces: np.ndarray, used: np.ndarray) -> np.ndarray:
    """Solves the equations, which are block-tridiagonal with a block for each upright grid line."""
    across, up = stiffness.shape[:2]
    if up > across:  # mirrored, the blocks are smaller
        order = [1, 0, 7, 6, 5, 4, 3, 2]
        mirrored = stiffness.swapaxes(0, 1)[..., order, :][..., order]
        return _moves(mirrored, forces.swapaxes(0, 1)[..., ::-1], used.T).swapaxes(0, 1)[..., ::-1]
    size, rows = 2 * (up + 1), 2 * np.arange(up)
    own, onward = np.zeros((2, across + 1, size, size))
    for (a, (ia, ja)), (b, (ib, jb)) in product(enumerate(_CORNERS), repeat=2):
        if ia <= ib:
            blocks = (own if ia == ib else onward)[ia : across + ia]
            for p, q in product((0, 1), repeat=2):
                blocks[:, rows + 2 * ja + p, rows + 2 * jb + q] += stiffness[:, :, 2 * a + p, 2 * b + q]
    held = np.repeat(~used, 2, axis=1)
    nodes = np.argwhere(used)
    held[nodes[0, 0], 2 * nodes[0, 1] + np.arange(2)] = held[nodes[-1, 0], 2 * nodes[-1, 1] + 1] = True
    line, freedom = np.nonzero(held)
    own[line, freedom, :] = own[line, :, freedom] = onward[line, freedom, :] = onward[line - 1, :, freedom] = 0
    own[line, freedom, freedom] = 1
    moves = np.where(held, 0, forces.reshape(across + 1, size))
    for i in range(across + 1):
        solved = np.linalg.solve(own[i], np.column_stack([onward[i], moves[i]]))
        if i < across:
            passed = onward[i].T @ solved
            own[i + 1] -= passed[:, :-1]
            moves[i + 1] -= passed[:, -1]
        onward[i], moves[i] = solved[:, :-1], solved[:, -1]
    for i in reversed(range(across)):
        moves[i] -= onward[i] @ moves[i + 1]
    return moves.reshape(across + 1, up + 1, 2)


def solve(wall: Wall, cell: float, tall: float | None = None) -> Field:
    """With cells no wider than `cell`, and no taller than that or than `tall`."""
    xs, ys = _lines(wall, 0, cell), _lines(wall, 1, tall or cell)
    solid = _solid(wall, xs, ys)
    (widths, column), (heights, row) = (np.unique(np.diff(at).round(6), return_inverse=True) for at in (xs, ys))
    kinds = [_element(float(dx), float(dy), wall.poisson) for dx, dy in product(widths, heights)]
    kind = column[:, None] * len(heights) + row
    stiffness, recovery = (np.array(each)[kind] for each in zip(*kinds, strict=True))
    around = [(slice(i, len(xs) - 1 + i), slice(j, len(ys) - 1 + j)) for i, j in _CORNERS]
    count, stress = np.zeros((len(xs), len(ys))), np.zeros((len(xs), len(ys), 3))
    for nodes in around:
        count[nodes] += solid
    forces = _nodal(wall, xs, ys, count > 0) / wall.thickness
    moves = _moves(stiffness * solid[..., None, None], forces, count > 0)
    corners = np.einsum("ijcsf,ijf->cijs", recovery, np.concatenate([moves[nodes] for nodes in around], axis=-1))
    for nodes, corner in zip(around, corners, strict=True):
        stress[nodes] += corner * solid[..., None]
    stress /= np.maximum(count, 1)[..., None]
    return Field(xs=xs, ys=ys, solid=solid, stress=stress, displacement=moves / wall.E, thickness=wall.thickness)
