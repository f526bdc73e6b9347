"""A rectangular column bent about both axes: the section solver's own core, on a rectangle that is turned.

    bars = bars_round_rectangle(400, 600, cover=60, across=3, down=4, area=491)
    column = BiaxialSection(Rectangle(400, 600), bars, block(28, 0.85), Steel(420, 200_000))
    ring = column.contour(P=1.5e6)                 # ring.Mx, ring.My: closed; ring[i] is one state
    state = column.at_moment_angle(30, P=1.5e6)    # .axis_angle is not 30; .M, .Mx, .My, .c, .eps_t, .bar_force
    state = column.at_eccentricity(ex=80, ey=150)  # .P is the strength
    state = column.at_axis_angle(30, P=1.5e6)      # floats or arrays
    column.compression_zone(state, 0.85)           # x and y round the block; with no share, round all down to c
    column.neutral_axis(state)                     # x and y of its two ends on the outline

x runs to the right from the middle and y down from the top. Mx compresses the top, and My the right face. Both are
about the plastic centroid, from which ex is measured to the right and ey upward. Angles are in degrees, clockwise from
the top: the moment's is atan2(My, Mx), and the axis's is that of its normal, which points at the compressed side.

With a block, the displaced concrete leaves small steps in the contour (see `section`). If the direction asked for
falls in one, the state at the step's edge is returned: it is in equilibrium, but its direction is slightly off.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from rcteach.mechanics.fibres import Fibres, NoEquilibrium, balance
from rcteach.mechanics.interaction import Bar
from rcteach.mechanics.materials import Law, Steel, gauss_rule
from rcteach.mechanics.shapes import Pair, Rectangle, Shape, plain

_QUARTER_TURNS = np.linspace(-90.0, 90.0, 25)
_CLOSELY = 1e-3  # degrees


@dataclass(frozen=True, eq=False)
class BiaxialState:
    """A state at failure: floats for one case, arrays for many. Depths and strains are square to the neutral axis."""

    axis_angle: Any
    eps_top: Any  # at the most compressed corner
    curvature: Any
    c: Any
    P: Any
    Mx: Any
    My: Any
    bar_strain: Any
    bar_stress: Any
    bar_force: Any
    eps_t: Any

    def __getitem__(self, index: Any) -> BiaxialState:
        return BiaxialState(*(plain(value[index]) for value in vars(self).values()))

    @property
    def M(self) -> Any:
        return plain(np.hypot(self.Mx, self.My))

    @property
    def moment_angle(self) -> Any:
        return plain(np.degrees(np.arctan2(self.My, self.Mx)))


class _Turned(Shape):
    """A rectangle seen from its most compressed corner, at one angle or many. Its width rises, holds, then falls."""

    def __init__(self, rectangle: Rectangle, angle: Any) -> None:
        self.rectangle, radians = rectangle, np.radians(angle)[..., None]
        self.sin, self.cos = np.sin(radians), np.cos(radians)
        self.by_b, self.by_h = rectangle.b * abs(self.sin), rectangle.h * abs(self.cos)
        self.height = self.by_b + self.by_h
        self.h = self.height[..., 0]
        self.near, self.far = np.maximum(np.minimum(self.by_b, self.by_h), 1e-100), np.maximum(self.by_b, self.by_h)

    @property
    def area(self) -> float:
        return self.rectangle.area

    def depth(self, x: Any, y: Any) -> Any:
        return self.height / 2 - x * self.sin + (y - self.rectangle.h / 2) * self.cos

    def fibres(self, cuts: np.ndarray, order: int) -> Pair:
        every = np.empty((*cuts.shape[:-1], cuts.shape[-1] + 2))
        every[..., 2:], every[..., :1], every[..., 1:2] = cuts, self.near, self.far
        every = np.maximum(np.minimum(every, np.minimum(cuts[..., -1:], self.height)), 0.0)
        every.sort()
        points, weights = gauss_rule(every.shape[-1], order)
        depth = every @ points
        share = np.minimum(np.minimum(depth, self.height - depth), self.near)
        return depth, (every @ weights) * share * (self.area / (self.far * self.near))

    def middle(self, depth: np.ndarray) -> Pair:
        """x, and the height above the centre, of the middle of the chord at each depth."""
        b, h, by_b, by_h = self.rectangle.b, self.rectangle.h, self.by_b + 1e-100, self.by_h + 1e-100
        depth = np.minimum(depth, self.height * (1 - 1e-15))
        along_b = np.minimum(depth, by_b) + np.minimum(np.maximum(depth - by_h, 0.0), by_b)
        along_h = np.minimum(depth, by_h) + np.minimum(np.maximum(depth - by_b, 0.0), by_h)
        return np.copysign(b / 2, self.sin) * (1 - along_b / by_b), np.copysign(h / 2, self.cos) * (1 - along_h / by_h)


@dataclass(frozen=True)
class BiaxialSection:
    shape: Rectangle
    bars: Sequence[Bar]
    concrete: Law
    steel: Steel

    def __post_init__(self) -> None:
        object.__setattr__(self, "bars", tuple(Bar(*map(float, bar)) for bar in self.bars))
        b, h = self.shape.b, self.shape.h
        if not self.bars or not all(abs(x) < b / 2 and 0 < y < h and 0 <= area < math.inf for x, y, area in self.bars):
            raise ValueError("there must be bars, each within the section and with an area that is not negative")

    @cached_property
    def _table(self) -> np.ndarray:
        return np.array(self.bars).T.copy()

    def _turn(self, angle: Any) -> tuple[_Turned, Fibres]:
        x, y, area = self._table
        turned = _Turned(self.shape, angle)
        return turned, Fibres(turned, turned.depth(x, y), area, self.concrete, self.steel)

    @cached_property
    def _upright(self) -> Fibres:
        return Fibres(self.shape, self._table[1], self._table[2], self.concrete, self.steel)

    @property
    def Po(self) -> float:
        return float(self._upright.Po)

    @property
    def Pt(self) -> float:
        return float(self._upright.Pt)

    @cached_property
    def plastic_centroid(self) -> tuple[float, float]:
        """x and y."""
        x, y, area = self._table
        share, middle = area * (self._upright.fs_o - self._upright.fc_o) / self.Po, self.shape.h / 2
        return float(share @ x), float(middle + share @ (y - middle))

    def at_axis_angle(self, angle: Any, P: Any = 0.0) -> BiaxialState:
        """Failure under P with the neutral axis at this angle."""
        angle = angle + np.zeros(np.shape(P))
        turned, fibres = self._turn(angle)
        return self._state(angle, turned, fibres, fibres.ultimate(np.asarray(P, dtype=float)[()]))

    def contour(self, P: float = 0.0, points: int = 48) -> BiaxialState:
        """The strength under P all the way round: so many states, and the first again."""
        turn = np.arange(points) * (2 * math.pi / points)
        angle = np.degrees(np.arctan2(self.shape.h * np.sin(turn), self.shape.b * np.cos(turn))) % 360
        return self.at_axis_angle(angle, P)[np.arange(points + 1) % points]

    def at_moment_angle(self, angle: float, P: float = 0.0) -> BiaxialState:
        """Failure under P with the moment in this direction."""
        sin, cos = math.sin(math.radians(angle)), math.cos(math.radians(angle))

        def aside(state: BiaxialState) -> Any:
            return state.My * cos - state.Mx * sin

        if self.Po - P <= self._upright.slack:
            return self.at_axis_angle(angle, P)
        state = self._aim(angle, lambda axis: self.at_axis_angle(axis, P), aside)
        if state.My * sin + state.Mx * cos < -self._upright.slack * self.shape.h:
            raise NoEquilibrium("under this axial load the section carries no moment in that direction")
        return state

    def at_eccentricity(self, ex: float, ey: float) -> BiaxialState:
        """Failure under a compression at this distance from the plastic centroid."""
        if ex == 0 and ey == 0:
            return self.at_axis_angle(0.0, self.Po)

        def solve(axis: Any) -> BiaxialState:
            turned, fibres = self._turn(axis)
            e = np.maximum(ex * turned.sin + ey * turned.cos, 0.0)[..., 0]
            t = fibres.along(np.arctan2(turned.h, e), turned.depth(*self.plastic_centroid)[..., 0])
            return self._state(axis, turned, fibres, t)

        def aside(state: BiaxialState) -> Any:
            radians = np.radians(state.axis_angle)
            return (state.My - state.P * ex) * np.cos(radians) - (state.Mx - state.P * ey) * np.sin(radians)

        return self._aim(math.degrees(math.atan2(ex, ey)), solve, aside)

    def _aim(self, angle: float, solve: Callable[[Any], BiaxialState], aside: Callable[..., Any]) -> BiaxialState:
        """Turn the axis, by up to a right angle each way, until no moment is left aside of the direction wanted."""
        tried: dict[float, BiaxialState] = {}
        slack = self._upright.slack * self.shape.h

        def miss(axis: Any) -> Any:
            state = solve(axis)
            if not np.ndim(axis):
                tried[float(axis)] = state
            moment = aside(state)
            return moment * (abs(moment) > slack)

        axis = balance(miss, angle + _QUARTER_TURNS, slack, _CLOSELY)
        return tried.get(axis) or solve(axis)

    def _state(self, angle: Any, turned: _Turned, fibres: Fibres, t: Any) -> BiaxialState:
        top, k = fibres.failure(t)
        depth, concrete, strain, bars = fibres.forces(top, k)
        (x, y, _area), (x0, y0), (across, up) = self._table, self.plastic_centroid, turned.middle(depth)
        Cc = np.add.reduce(concrete, -1)
        Mx = np.vecdot(concrete, up) + Cc * (y0 - self.shape.h / 2) + bars @ (y0 - y)
        My = np.vecdot(concrete, across) - Cc * x0 + bars @ (x - x0)
        c = np.where(k > 0, top / (k + 1e-100), np.inf)
        values = angle, top + 0 * k, k, c, Cc + np.add.reduce(bars, -1), Mx, My
        return BiaxialState(*map(plain, (*values, strain, self.steel.stress(strain), bars, -strain.min(-1))))

    def _cut(self, state: BiaxialState, share: float) -> list[tuple[float, float, bool]]:
        """The corners of the part above a line, in order, and whether each is on the line."""
        x, y = self.shape.outline()
        above = share * state.c - _Turned(self.shape, state.axis_angle).depth(x, y)
        found = []
        for i in range(4):
            if above[i] > 0:
                found.append((x[i], y[i], False))
            if (above[i] > 0) != (above[i + 1] > 0):
                part = above[i] / (above[i] - above[i + 1])
                found.append((x[i] + part * (x[i + 1] - x[i]), y[i] + part * (y[i + 1] - y[i]), True))
        return found

    def compression_zone(self, state: BiaxialState, share: float = 1.0) -> Pair:
        """The closed outline of the concrete down to share·c, for one state."""
        corners = self._cut(state, share)
        return np.array([p[0] for p in corners + corners[:1]]), np.array([p[1] for p in corners + corners[:1]])

    def neutral_axis(self, state: BiaxialState) -> Pair:
        """Where the axis meets the outline, for one state; empty if it passes outside."""
        ends = [corner for corner in self._cut(state, 1.0) if corner[2]]
        return np.array([p[0] for p in ends]), np.array([p[1] for p in ends])
