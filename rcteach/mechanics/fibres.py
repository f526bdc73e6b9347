"""The integration core under `Section` and `BiaxialSection`: the forces that a plane of strain sets up.

A plane is a top strain and a curvature, not negative. The concrete is cut wherever its law or its outline has a kink,
and each piece is integrated by Gauss's rule, so a block or a parabola on straight sides is exact. Planes, bar areas and
outlines may all be arrays of cases; bars run along a last axis.
"""

from __future__ import annotations

from typing import Any

import numpy as np

from rcteach.mechanics.materials import Law, Steel
from rcteach.mechanics.roots import Function, NoRoot, first_root, last_root
from rcteach.mechanics.shapes import Shape

SHALLOWEST = 1e-13  # c/(c + h) at pure tension, where the curvature would be infinite
_SWEEP = np.concatenate([[SHALLOWEST], np.arange(1, 16) / 24, [0.7, 0.8, 0.9, 1.0]])


class NoEquilibrium(ValueError):
    """No plane of strain of the kind asked for carries this load."""


def balance(f: Function, grid: Any, slack: Any, within: float = 0.0, last: bool = False) -> Any:
    """The first point along the grid, or the last, at which `f`, a force out of balance, rises through zero."""
    try:
        return last_root(f, grid, slack) if last else first_root(f, grid, slack=slack, within=within)
    except NoRoot:
        raise NoEquilibrium("no such state of the section carries this axial load") from None


def ahead(grid: np.ndarray, ndim: int) -> np.ndarray:
    """A grid whose first axis stands ahead of so many axes of cases."""
    return grid.reshape(grid.shape[:1] + (1,) * (ndim + 1 - grid.ndim) + grid.shape[1:])


class Fibres:
    """Concrete and bars. `Po`, `Pt` and `eps_o`, the uniform strain under `Po`, have one value a case."""

    def __init__(self, shape: Shape, depths: np.ndarray, areas: np.ndarray, concrete: Law, steel: Steel) -> None:
        self.shape, self.depths, self.areas, self.concrete, self.steel = shape, depths, areas, concrete, steel
        gross, bars = shape.area, areas.sum(-1)
        self.eps_o: Any = concrete.eps_u
        self.pivots = bool(concrete.eps_c) or concrete.eps_peak < concrete.eps_u
        if concrete.eps_c:
            self.eps_o = concrete.eps_c
        elif self.pivots:
            eps = np.concatenate([concrete.samples[0], [min(steel.eps_y, concrete.eps_u)]])
            loads = np.multiply.outer(gross - bars, concrete.curve(eps)) + np.multiply.outer(bars, steel.stress(eps))
            self.eps_o = eps[loads.argmax(-1)]
        self.fc_o, self.fs_o = concrete.curve(np.asarray(self.eps_o)), steel.stress(self.eps_o)
        self.Po, self.Pt = self.fc_o * (gross - bars) + self.fs_o * bars, -steel.fy * bars
        self.slack = 1e-10 * self.Po

    def forces(self, eps_top: Any, curvature: Any) -> tuple[Any, Any, Any, Any]:
        """The depth and the force of each concrete fibre; the strain and the net force of each bar."""
        law = self.concrete
        top, slope = np.asarray(eps_top)[..., None], np.asarray(curvature + 1e-100)[..., None]
        strain = around = top - slope * self.depths
        if law.follows_axis:
            stretch = np.where(top > 0, law.eps_u / np.maximum(top, 1e-30), 1.0)
            top, slope, around = stretch * top, stretch * slope, stretch * strain
        y, area = self.shape.fibres((top - law.breaks) / slope, law.order)
        return (
            y,
            law.stress(top - slope * y) * area,
            strain,
            (self.steel.stress(strain) - law.displaced(around)) * self.areas,
        )

    def axial(self, eps_top: Any, curvature: Any) -> Any:
        _y, concrete, _strain, bars = self.forces(eps_top, curvature)
        return np.add.reduce(concrete, -1) + np.add.reduce(bars, -1)

    def failure(self, t: Any) -> tuple[Any, Any]:
        """The plane at failure with c/(c + h) = t, which runs from pure tension at 0 to pure compression at 1."""
        eps_u, slope = self.concrete.eps_u, (1 - t) / t  # h/c
        top = eps_u
        if self.pivots:
            top = np.minimum(eps_u, self.eps_o / (1 - np.minimum(slope, 1.0) * (1 - self.eps_o / eps_u)))
        return top, top * slope / self.shape.h

    def sweep(self, ndim: int) -> np.ndarray:
        """Values of t to search, among them those just short of where a kink of the law reaches a bar."""
        law = self.concrete
        depths = np.moveaxis(self.depths, -1, 0) if self.depths.ndim > 1 else self.depths
        c = np.concatenate(
            [depths * ((1 - 1e-12) / (1 - kink / law.eps_u)) for kink in law.breaks[1:] if kink > 0] or [depths]
        )
        grid = np.empty((len(_SWEEP) + len(c), *c.shape[1:]))
        grid[: len(c)], grid[len(c) :] = np.maximum(c / (c + self.shape.h), SHALLOWEST), ahead(_SWEEP, c.ndim - 1)
        grid.sort(axis=0)
        return ahead(grid, ndim)

    def ultimate(self, P: Any) -> Any:
        """The least t at which the failure plane carries P; 1 under Po itself."""
        inside = (self.Po + self.slack >= P) & (self.Pt - self.slack <= P)
        if not inside.all():
            raise NoEquilibrium("the axial load is beyond the section's strength in pure compression or pure tension")

        def excess(t: Any) -> Any:
            return self.axial(*self.failure(t)) - P

        squashed = self.Po - self.slack <= P
        grid = self.sweep(max(inside.ndim, self.depths.ndim - 1))
        t = balance(excess, grid, 2 * self.slack)
        return np.where(squashed, 1.0, t) if squashed.any() else t

    def along(self, angle: Any, centre: Any) -> Any:
        """The t at which the failure plane's load has atan2(P·h, M) = angle, with M about the depth `centre`."""

        def excess(t: Any) -> Any:
            y, concrete, _strain, bars = self.forces(*self.failure(t))
            P = np.add.reduce(concrete, -1) + np.add.reduce(bars, -1)
            M = P * centre - np.vecdot(concrete, y) - np.vecdot(bars, self.depths)
            return np.arctan2(P * self.shape.h, M) - angle

        t = balance(excess, self.sweep(max(np.ndim(angle), self.depths.ndim - 1)), 1e-9)
        return np.where(angle >= np.pi / 2 - 1e-12, 1.0, t)[()]
