"""A short column's nominal and design strength under either code.

    column = Column.of(code, Rectangle(400, 600), [(60, 2454), (540, 2454)], fc, fy)     # or a Circle; ties="spiral"
    column.Po, column.cap, column.Ag, column.Ast, column.section, column.curve          # cap is φPn,max
    M, P = column.nominal                    # closed curves; so is column.design, with φ and the cap
    found = column.along(Pu, Mu)             # the design strength at the load's eccentricity: .usage, .phi, .phiPn …
    column.at_design_load(Pu)                # the same under this axial load, for φMn; None if it cannot be carried

Compression is positive. A positive moment compresses the top, and is taken about the plastic centroid.
"""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

import numpy as np

from rcteach.codes import Code
from rcteach.core.record import at_most
from rcteach.mechanics.interaction import Interaction, interaction
from rcteach.mechanics.materials import Steel, block
from rcteach.mechanics.roots import root
from rcteach.mechanics.section import Layer, NoEquilibrium, Section, State
from rcteach.mechanics.shapes import Pair, Shape

NO_LOAD = 1e-8  # of Po: the solver's rounding


class Capacity(NamedTuple):
    """A point of the nominal curve, and of the design curve, which may be `capped`. `usage` is load over strength."""

    Pn: float
    Mn: float
    eps_t: float
    phi: float
    phiPn: float
    phiMn: float
    capped: bool
    usage: float

    @property
    def ok(self) -> bool:
        return at_most(self.usage, 1.0)


@dataclass(frozen=True)
class Column:
    code: Code
    shape: Shape
    layers: tuple[Layer, ...]
    fc: float
    fy: float
    ties: str = "tied"

    @staticmethod
    def of(code: Code, shape: Shape, layers: Iterable[Any], fc: float, fy: float, ties: str = "tied") -> Column:
        """The column, with its curves already worked out if it was used lately."""
        return _recent(Column(code, shape, tuple(Layer(*layer) for layer in layers), fc, fy, ties))

    @cached_property
    def section(self) -> Section:
        concrete = block(self.fc, self.code.safety.beta1(self.fc))
        return Section(self.shape, self.layers, concrete, Steel(self.fy, self.code.materials.Es))

    @cached_property
    def curve(self) -> Interaction:
        return interaction(self.section)

    @cached_property
    def flipped(self) -> Column:
        """The same column under a negative moment."""
        if self.symmetric:
            return self
        section = self.section.flipped()
        return Column(self.code, section.shape, tuple(section.layers), self.fc, self.fy, self.ties)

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

    @property
    def phi_c(self) -> float:
        return self.code.columns.old.PHI[self.ties]

    @cached_property
    def Po(self) -> float:
        return self.code.columns.old.Po(fc=self.fc, Ag=self.Ag, Ast=self.Ast, fy=self.fy)

    @cached_property
    def cap(self) -> float:
        return self.code.columns.old.phiPn_max(self.code.columns.old.CAP[self.ties], self.phi_c, self.Po)

    @cached_property
    def phi_terms(self) -> dict[str, Any]:
        rules, known = self.code.columns.old, {"phi_c": self.phi_c, "eps_ty": self.section.steel.eps_y}
        if not rules.PHI_FOLLOWS_STRAIN:
            known["P_low"] = rules.transition_load(self.fc, self.Ag, self.phi_c, self.curve.balanced.P)
        return known

    def settled(self, P: float) -> float:
        """A load that is zero but for the solver's rounding is zero."""
        return P if abs(P) > NO_LOAD * self.Po else 0.0

    def phi(self, Pn: float, eps_t: float) -> float:
        """With the top the more compressed face."""
        return self.code.columns.old.phi(Pn=self.settled(Pn), eps_t=eps_t, **self.phi_terms)

    @cached_property
    def _factored(self) -> tuple[State, np.ndarray]:
        """States from pure tension up, with the corners of φ among them, and the φ of each."""
        section, known = self.section, self.phi_terms
        if self.code.columns.old.PHI_FOLLOWS_STRAIN:
            extra = section.d_t * 0.003 / (0.003 + known["eps_ty"] + np.linspace(0.0005, 0.003, 6))
        else:
            near = self.curve.states  # the corners need only be near: each state is exact wherever it lies
            extra = np.interp([0.0, max(known["P_low"] / self.phi_c, 0.0)], near.P[:-1], near.c[:-1])
        states = section.at_depth(np.unique(np.concatenate([self.curve.states.c, extra])))
        rule, loads = self.code.columns.old.phi, np.where(abs(states.P) > NO_LOAD * self.Po, states.P, 0.0)
        name, values = ("eps_t", states.eps_t) if self.code.columns.old.PHI_FOLLOWS_STRAIN else ("Pn", loads)
        terms = rule.bind(**known, **{name: 0.0})
        return states, np.array([rule.fn(**{**terms, name: value}) for value in values.tolist()])

    @cached_property
    def design_half(self) -> Pair:
        """φMn and φPn with the top compressed, from pure tension to the cap's corner."""
        states, phi = self._factored
        return cut_off(phi * states.M, phi * states.P, self.cap)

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
        for side, sign in ((self, 1), (self.flipped, -1))[:: -1 if Mu < 0 else 1]:
            try:
                state = side.section.along(P, sign * Mu)
            except NoEquilibrium:
                continue
            Pn, Mn = self.settled(state.P), sign * state.M * (Mu != 0)
            phi = side.phi(Pn, state.eps_t)
            share = self.cap / Pn if phi * Pn > self.cap else phi
            usage = math.hypot(Pu * h, Mu) / (share * math.hypot(Pn * h, Mn))
            return Capacity(Pn, Mn, state.eps_t, phi, share * Pn, share * Mn, share < phi, usage)
        raise NoEquilibrium("the section has no strength in that direction")

    def at_design_load(self, Pu: float) -> Capacity | None:
        """Where the design curve, top compressed, first reaches Pu. None above the cap or below pure tension."""
        states, phi = self._factored
        loads, h = phi * states.P, self.shape.h
        if not (at_most(Pu, self.cap) and at_most(loads[0], Pu)):
            return None

        def excess(t: float) -> float:
            state = self.section.at_depth(h * t / max(1 - t, 1e-15))
            return self.phi(state.P, state.eps_t) * state.P - Pu

        above = int(np.argmax(loads >= Pu - 1e-9 * self.Po))
        if loads[above] <= Pu + 1e-9 * self.Po:
            state = states[above]
        else:
            t = root(excess, *(1 / (1 + h / states.c[above - 1 : above + 1])))
            state = self.section.at_depth(h * t / max(1 - t, 1e-15))
        factor = self.phi(state.P, state.eps_t)
        return Capacity(self.settled(state.P), state.M, state.eps_t, factor, Pu, factor * state.M, False, 1.0)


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
