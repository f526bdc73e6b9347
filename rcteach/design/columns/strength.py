"""A short column's strength under axial load and bending in one plane, with nothing written down.

    column = Column.of(code, Rectangle(400, 600), [(60, 2454), (540, 2454)], fc=fc, fy=fy)    # or a Circle
    M, P = column.nominal                    # closed curves; so is column.design, with the code's factor and cap
    found = column.along(Pu, Mu)             # the resistances at the load's eccentricity
    column.at_design_load(Pu)                # the same under this axial load; None if it cannot be carried

Compression is positive. A positive moment compresses the top, and is taken about the plastic centroid.
"""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

import numpy as np

from rcteach.codes import Code
from rcteach.codes.topics.columns import Failure, Reduction, Ties
from rcteach.codes.topics.safety import DesignMaterials
from rcteach.core.record import QUIET, at_most
from rcteach.mechanics.interaction import Interaction, interaction
from rcteach.mechanics.materials import Law
from rcteach.mechanics.roots import root
from rcteach.mechanics.section import Layer, NoEquilibrium, Section, State
from rcteach.mechanics.shapes import Circle, Pair, Shape

NO_LOAD = 1e-8  # of Po: the solver's rounding


@dataclass(frozen=True, kw_only=True)
class Capacity(Failure):
    """A failure and its resistances, which may be `capped`. `usage` is the load over them."""

    c: float
    factor: float
    P_resistance: float
    M_resistance: float
    capped: bool
    usage: float

    @property
    def ok(self) -> bool:
        return at_most(self.usage, 1.0)


@dataclass(frozen=True, kw_only=True)
class Column:
    """`fc` and `fy` are the specified strengths."""

    code: Code
    shape: Shape
    layers: tuple[Layer, ...]
    fc: float
    fy: float
    ties: Ties = "tied"

    @staticmethod
    def of(
        code: Code, shape: Shape, layers: Iterable[tuple[float, float]], *, fc: float, fy: float, ties: Ties = "tied"
    ) -> Column:
        """The column, with its curves already worked out if it was used lately."""
        rows = tuple(Layer(*layer) for layer in layers)
        return _recent(Column(code=code, shape=shape, layers=rows, fc=fc, fy=fy, ties=ties))

    @cached_property
    def materials(self) -> DesignMaterials:
        return _materials(self.code, self.fc, self.fy, isinstance(self.shape, Circle))

    @cached_property
    def section(self) -> Section:
        return Section(self.shape, self.layers, _concrete(self.code, self.materials, self.fc), self.materials.steel)

    @cached_property
    def curve(self) -> Interaction:
        return interaction(self.section)

    @cached_property
    def flipped(self) -> Column:
        """The same column under a negative moment."""
        if self.symmetric:
            return self
        section = self.section.flipped()
        return replace(self, shape=section.shape, layers=tuple(section.layers))

    @cached_property
    def symmetric(self) -> bool:
        mirrored = sorted((self.shape.h - depth, area) for depth, area in self.layers)
        return self.shape.flipped() == self.shape and np.allclose(sorted(self.layers), mirrored, rtol=1e-9)

    @property
    def Ag(self) -> float:
        return self.shape.area

    @property
    def Ast(self) -> float:
        return sum(layer.area for layer in self.layers)

    @cached_property
    def reduction(self) -> Reduction:
        return self.code.columns.reduction(self.curve, fc=self.fc, fy=self.fy, ties=self.ties)

    @cached_property
    def Po(self) -> float:
        return self.reduction.Po

    @cached_property
    def cap(self) -> float:
        return self.reduction.cap

    def settled(self, P: float) -> float:
        """A load that is zero but for the solver's rounding is zero."""
        return P if abs(P) > NO_LOAD * self.Po else 0.0

    def factor(self, P: float, eps_t: float) -> float:
        """With the top the more compressed face."""
        return self.reduction.factor(self.settled(P), eps_t)

    @cached_property
    def _factored(self) -> tuple[State, np.ndarray]:
        """States from pure tension up, with the corners of the code's factor among them, and the factor of each."""
        states = self.section.at_depth(np.unique(np.concatenate([self.curve.states.c, self.reduction.corners()])))
        loads = np.where(abs(states.P) > NO_LOAD * self.Po, states.P, 0.0)
        return states, np.array(list(map(self.reduction.factor, loads.tolist(), states.eps_t.tolist())))

    @cached_property
    def design_half(self) -> Pair:
        """The resistances M and P with the top compressed, from pure tension to the cap's corner."""
        states, factors = self._factored
        return cut_off(factors * states.M, factors * states.P, self.cap)

    @cached_property
    def nominal_half(self) -> Pair:
        return cut_off(self.curve.states.M, self.curve.states.P, self.Po)

    @property
    def nominal(self) -> Pair:
        return closed(self.nominal_half, self.flipped.nominal_half)

    @property
    def design(self) -> Pair:
        return closed(self.design_half, self.flipped.design_half)

    def along(self, Pu: float, Mu: float) -> Capacity:
        """The strength under a load that grows in proportion. With no load at all, that under pure compression."""
        P, h = Pu if Pu or Mu else 1.0, self.shape.h
        sides = (self, 1), (self.flipped, -1)
        for side, sign in reversed(sides) if Mu < 0 else sides:
            try:
                state = side.section.along(P, sign * Mu)
            except NoEquilibrium:
                continue
            Pn, Mn = self.settled(state.P), sign * state.M if Mu else 0.0
            factor = side.factor(Pn, state.eps_t)
            share = self.cap / Pn if factor * Pn > self.cap else factor
            usage = math.hypot(Pu * h, Mu) / (share * math.hypot(Pn * h, Mn))
            return Capacity(
                P=Pn,
                M=Mn,
                eps_t=state.eps_t,
                c=state.c,
                factor=factor,
                P_resistance=share * Pn,
                M_resistance=share * Mn,
                capped=share < factor,
                usage=usage,
            )
        raise NoEquilibrium("the section has no strength in that direction")

    def at_design_load(self, Pu: float) -> Capacity | None:
        """Where the design curve, top compressed, first reaches Pu. None above the cap or below pure tension."""
        states, factors = self._factored
        loads, h = factors * states.P, self.shape.h
        if not (at_most(Pu, self.cap) and at_most(loads[0], Pu)):
            return None

        def excess(t: float) -> float:
            state = self.section.at_depth(h * t / max(1 - t, 1e-15))
            return self.factor(state.P, state.eps_t) * state.P - Pu

        above = int(np.argmax(loads >= Pu - 1e-9 * self.Po))
        if loads[above] <= Pu + 1e-9 * self.Po:
            state = states[above]
        else:
            t = root(excess, *(1 / (1 + h / states.c[above - 1 : above + 1])))
            state = self.section.at_depth(h * t / max(1 - t, 1e-15))
        factor = self.factor(state.P, state.eps_t)
        return Capacity(
            P=self.settled(state.P),
            M=state.M,
            eps_t=state.eps_t,
            c=state.c,
            factor=factor,
            P_resistance=Pu,
            M_resistance=factor * state.M,
            capped=False,
            usage=1.0,
        )


@lru_cache(maxsize=8)
def _materials(code: Code, fc: float, fy: float, narrows: bool) -> DesignMaterials:
    """A design tries many columns of the same materials."""
    usual = code.safety.materials(fc=fc, fy=fy)
    return code.safety.narrowing(QUIET, usual) if narrows else usual


@lru_cache(maxsize=8)
def _concrete(code: Code, materials: DesignMaterials, fc: float) -> Law:
    return code.columns.concrete(materials, fc=fc)


@lru_cache(maxsize=16)
def _recent(column: Column) -> Column:
    return column


def cut_off(M: np.ndarray, P: np.ndarray, top: float) -> Pair:
    """A rising curve, as far as the load `top`."""
    above = int(np.argmax(top < P))
    if not above:
        return M, P
    pair = slice(above - 1, above + 1)
    return np.append(M[:above], np.interp(top, P[pair], M[pair])), np.append(P[:above], top)


def closed(right: Pair, left: Pair) -> Pair:
    """Up one half and down the other, which is that of the flipped section."""
    return np.concatenate([right[0], -left[0][::-1]]), np.concatenate([right[1], left[1][::-1]])
