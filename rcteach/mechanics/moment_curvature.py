"""A section's moment against its curvature, and a member's deflection from it.

law = hognestad(28, 24_870).with_tension(fr=3.28, Ec=24_870)       # a true curve: a block will not do
curve = moment_curvature(Section(Rectangle(300, 500), [Layer(450, 1500)], law, Steel(420, 200_000)))
curve.states.curvature, curve.states.M         # rising curvature; curve.states[i] is one state
curve.cracking, curve.yielding, curve.crushing, curve.peak, curve.ductility

x = np.linspace(0, 6000, 101)
curve.deflection(x, 40 * x * (6000 - x) / 2)           # the deflected shape under 40 N/mm, downward positive
curve.deflection(x, 30e3 * (6000 - x), "cantilever")   # fixed at x[0]; the section's "top" is its compressed face
shapes = curve.history(x, x * (6000 - x))              # one shape for each of curve.states, to crushing
curve.held, shapes.max(axis=1)                         # moment against deflection under a rising load
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal

import numpy as np

from rcteach.mechanics.section import NoEquilibrium, Section, State
from rcteach.mechanics.shapes import plain

Support = Literal["simple", "cantilever"]


@dataclass(frozen=True, eq=False)
class MomentCurvature:
    """The three named states are solved exactly, and are among `states`."""

    states: State
    cracking: State | None  # None if the law has no tension, or if bending never starts a crack
    yielding: State | None  # of the deepest layer in tension; None if the concrete crushes first
    crushing: State

    @property
    def ductility(self) -> float:
        """The curvature at crushing over that at yield; 1 if the steel never yields."""
        return max(self.crushing.curvature / self.yielding.curvature, 1.0) if self.yielding else 1.0

    @property
    def peak(self) -> State:
        """The one of `states` with the greatest moment."""
        return self.states[int(self.states.M.argmax())]

    def index(self, state: State) -> int:
        """Where a state lies among `states`."""
        return int(abs(self.states.curvature - state.curvature).argmin())

    @cached_property
    def _reached(self) -> np.ndarray:
        return np.maximum.accumulate(self.states.M)

    @property
    def held(self) -> np.ndarray:
        """The moment at each state under a rising load: level across the dip after cracking, falling past the peak."""
        M = self.states.M
        return np.where(np.arange(len(M)) > M.argmax(), M, self._reached)

    def curvature_at(self, M: Any) -> Any:
        """The curvature at which a rising moment first reaches M, so that it leaps the dip after cracking."""
        moments, k, reached = self.states.M, self.states.curvature, self._reached
        slack = 1e-9 * abs(reached[-1])
        if not np.all(reached[-1] + slack >= M):
            raise NoEquilibrium("the moment is beyond the section's strength")
        if not np.all(moments[0] - slack <= M):
            raise ValueError("the moment bends the section the other way: use the curve of the flipped section")
        after = np.clip(np.searchsorted(reached, M - slack), 1, len(k) - 1)
        share = np.clip((M - moments[after - 1]) / (moments[after] - moments[after - 1] + 1e-100), 0.0, 1.0)
        return plain(k[after - 1] + share * (k[after] - k[after - 1]))

    def deflection(self, x: np.ndarray, M: np.ndarray, support: Support = "simple") -> np.ndarray:
        """The deflected shape under the moments M at the stations x. M may hold a row for each of several loads."""
        return deflected_shape(x, self.curvature_at(M), support)

    def history(self, x: np.ndarray, pattern: np.ndarray, support: Support = "simple") -> np.ndarray:
        """A deflected shape for each of `states`, under moments in proportion to `pattern`.

        The stations of greatest moment follow the curve through its dips and falls. The others keep the greatest
        curvature that they have reached.
        """
        share = pattern / pattern.max()
        k = self.curvature_at(np.multiply.outer(self._reached, share))
        return deflected_shape(x, np.where(share > 1 - 1e-9, self.states.curvature[:, None], k), support)


def deflected_shape(x: np.ndarray, curvature: np.ndarray, support: Support = "simple") -> np.ndarray:
    """Curvature, straight between the stations x, integrated twice. A cantilever is fixed at the first station."""
    if support not in ("simple", "cantilever"):
        raise ValueError(f"support is 'simple' or 'cantilever', not {support!r}")
    dx, left, right = np.diff(x), curvature[..., :-1], curvature[..., 1:]
    turn = (left + right) / 2 * dx
    offset = np.zeros(curvature.shape)  # from the tangent at the first station
    offset[..., 1:] = np.cumsum((np.cumsum(turn, -1) - turn) * dx + (2 * left + right) * dx**2 / 6, -1)
    if support == "cantilever":
        return offset
    return offset[..., -1:] * (x - x[0]) / (x[-1] - x[0]) - offset


def _if_reached(solve: Callable[[], State], crushing: State) -> State | None:
    try:
        state = solve()
    except NoEquilibrium:
        return None
    return state if 0 < state.curvature <= crushing.curvature * (1 + 1e-6) else None


def _curvatures(marks: list[float], points: int) -> np.ndarray:
    """Evenly up to the first mark; then in equal ratios, which crowds them where the curve has just turned."""
    ratios = np.diff(np.log(marks))
    weights = np.concatenate([[1.5], np.sqrt(ratios) * 2])
    counts = 1 + np.diff(np.round(np.cumsum([0, *weights]) / weights.sum() * (points - 1 - len(marks)))).astype(int)
    parts = [np.arange(counts[0]) * (marks[0] / counts[0])]
    for mark, ratio, count in zip(marks, ratios, counts[1:], strict=False):
        parts.append(mark * np.exp(ratio * (np.arange(count) / count) ** 1.3))
    return np.concatenate(parts)


def moment_curvature(section: Section, P: float = 0.0, points: int = 60) -> MomentCurvature:
    """So many states from no curvature to crushing, under a steady axial load."""
    if points < 4:
        raise ValueError("a curve needs at least four points")
    crushing, eps_cr = section.ultimate(P), section.concrete.eps_cr
    if crushing.curvature == 0 or crushing.c < 1e-9 * section.shape.h:
        raise NoEquilibrium("the axial load leaves the section no strength in bending")
    cracking = _if_reached(lambda: section.at_strain(section.shape.h, -eps_cr, P), crushing) if eps_cr else None
    yielding = _if_reached(lambda: section.at_bar_strain(section.steel.eps_y, P), crushing)
    marks = {s.curvature for s in (cracking, yielding) if s and s.curvature < crushing.curvature * (1 - 1e-6)}
    before = section.at_curvature(_curvatures([*sorted(marks), crushing.curvature], points), P)
    fields = zip(vars(before).values(), vars(crushing).values(), strict=True)
    return MomentCurvature(State(*(np.concatenate([a, [b]]) for a, b in fields)), cracking, yielding, crushing)
