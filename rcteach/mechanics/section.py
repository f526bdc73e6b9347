"""The section solver: plane sections, perfect bond and equilibrium, for any shape, bars and concrete law.

    section = Section(Rectangle(300, 500), [Layer(depth=450, area=1500)], block(28, 0.85), Steel(420, 200_000))
    state = section.ultimate()                     # .c 103.8 mm, .M 255.7e6 N·mm, .eps_t, .bar_stress …
    section.ultimate(P=np.linspace(0, 2e6, 50))    # arrays in, arrays out; state[i] is one of them
    section.ultimate(areas=np.linspace(300, 6000, 80)[:, None]).M      # Mn against As, in one call
    section.at_depth(600.0)                        # failure with the neutral axis here, 0 ≤ c ≤ inf
    section.at_eccentricity(150.0)                 # failure under a load this far above the plastic centroid
    section.at_top_strain(0.001), section.at_curvature(5e-6), section.at_bar_strain(section.steel.eps_y)
    section.flipped()                              # the same section under a hogging moment

Units are N and mm. Depth runs down from the top, which is the more compressed face. Compression is positive, except
in `eps_t`. Moments are about the plastic centroid. A state that cannot exist raises `NoEquilibrium`.

**Displaced concrete** is deducted at each bar's centre, as by hand. So P drops by a step where a deepening block's edge
reaches a bar, and a load within that step is carried at two depths. The shallower is returned. No state is ever
interpolated across the step: each is in true equilibrium.

**A law that softens** carries most under a uniform strain short of `eps_u`. For such a law, and one with an `eps_c`,
once c > h the failure plane turns about the fibre that has that strain (as in Eurocode 2), so that it ends at `Po`.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from rcteach.mechanics.fibres import SHALLOWEST, Fibres, NoEquilibrium, ahead, balance
from rcteach.mechanics.materials import Law, Steel
from rcteach.mechanics.shapes import Shape, plain

__all__ = ["Layer", "NoEquilibrium", "Section", "State"]

_STEPS = np.array([0.0, 0.01, 0.04, 0.1, 0.2, 0.35, 0.5, 0.65, 0.8, 0.9, 1.0])
_NUDGE = 1e-8  # a strain that finds the neutral axis of a section that is not yet loaded


class Layer(NamedTuple):
    depth: float
    area: float


@dataclass(frozen=True, eq=False)
class State:
    """A section in equilibrium: floats for one case, arrays for many. The bars' last axis follows `Section.layers`."""

    eps_top: Any
    curvature: Any
    c: Any  # infinite under a uniform strain
    P: Any
    M: Any
    Cc: Any  # the concrete's compression, with no deduction for bars
    y_Cc: Any
    Tc: Any  # the concrete's tension, as a positive force
    y_Tc: Any
    bar_strain: Any
    bar_stress: Any
    bar_force: Any  # net of the concrete displaced, so P = Cc − Tc + Σ bar_force
    eps_t: Any  # in the deepest layer, tension positive

    def __getitem__(self, index: Any) -> State:
        return State(*(plain(value[index]) for value in vars(self).values()))

    def __len__(self) -> int:
        return len(self.M)

    def __bool__(self) -> bool:
        return True

    def strain(self, y: Any) -> Any:
        """The strain at a depth, or at an array of depths along a new last axis."""
        return plain(np.multiply.outer(self.eps_top, np.ones_like(y)) - np.multiply.outer(self.curvature, y))


@dataclass(frozen=True)
class Section:
    shape: Shape
    layers: Sequence[Layer]
    concrete: Law
    steel: Steel

    def __post_init__(self) -> None:
        object.__setattr__(self, "layers", tuple(Layer(float(depth), float(area)) for depth, area in self.layers))
        if not all(0 < depth <= self.shape.h and 0 <= area < np.inf for depth, area in self.layers):
            raise ValueError("every layer must lie within the section and have an area that is not negative")

    @cached_property
    def depths(self) -> np.ndarray:
        return np.array([layer.depth for layer in self.layers])

    @cached_property
    def areas(self) -> np.ndarray:
        return np.array([layer.area for layer in self.layers])

    @cached_property
    def d_t(self) -> float:
        """The depth of the deepest layer; of the bottom face, if there are no bars."""
        return max((layer.depth for layer in self.layers), default=self.shape.h)

    @cached_property
    def _fibres(self) -> Fibres:
        return Fibres(self.shape, self.depths, self.areas, self.concrete, self.steel)

    @property
    def Po(self) -> float:
        """The greatest load under a uniform strain up to `eps_u`."""
        return float(self._fibres.Po)

    @property
    def Pt(self) -> float:
        """The strength in pure tension, which is negative."""
        return float(self._fibres.Pt)

    @property
    def plastic_centroid(self) -> float:
        """The depth at which `Po` acts."""
        return float(self._centre(self._fibres))

    def flipped(self) -> Section:
        """Upside down, with the layers in the same order."""
        h = self.shape.h
        layers = [Layer(max(h - depth, SHALLOWEST * h), area) for depth, area in self.layers]
        return replace(self, shape=self.shape.flipped(), layers=layers)

    def ultimate(self, P: Any = 0.0, areas: Any = None) -> State:
        """Failure under the axial load P. `areas`, of shape (cases, layers), stands in for the layers' own."""
        fibres = self._fibres
        if areas is not None:
            fibres = Fibres(self.shape, self.depths, np.asarray(areas, dtype=float), self.concrete, self.steel)
        return self._state(*fibres.failure(fibres.ultimate(_floats(P))), fibres)

    def at_depth(self, c: Any) -> State:
        """Failure with the neutral axis at the depth c, from 0 (pure tension) to infinity (pure compression)."""
        c = np.maximum(_not_negative(c, "c"), SHALLOWEST * self.shape.h)
        return self._state(*self._fibres.failure(1 / (1 + self.shape.h / c)))

    def along(self, P: Any, M: Any) -> State:
        """Failure under a load that grows in the proportion P : M, with the top the more compressed face."""
        angle = np.arctan2(_floats(P) * self.shape.h, _floats(M))
        return self._state(*self._fibres.failure(self._fibres.along(angle, self.plastic_centroid)))

    def at_eccentricity(self, e: Any) -> State:
        """Failure under a compression that acts at e above the plastic centroid, from 0 to infinity."""
        return self.along(1.0, _not_negative(e, "e"))

    def at_plane(self, eps_top: Any, curvature: Any) -> State:
        """Whatever forces this plane of strain sets up."""
        return self._state(_floats(eps_top), _not_negative(curvature, "curvature"))

    def at_top_strain(self, eps_top: Any, P: Any = 0.0) -> State:
        """The state under P with this compressive strain at the top."""
        eps_top, P, fibres = _not_negative(eps_top, "eps_top"), _floats(P), self._fibres
        loaded = (eps_top != 0) | (P != 0)
        top = np.where(loaded, eps_top, _NUDGE)

        def curvature(t: Any) -> Any:
            return top * (1 - t) / (t * self.shape.h)

        t = balance(lambda t: fibres.axial(top, curvature(t)) - P, fibres.sweep(top.ndim), fibres.slack)
        return self._unless_unloaded(top, curvature(t), loaded)

    def at_curvature(self, k: Any, P: Any = 0.0) -> State:
        """The state under P at this curvature, which must not be beyond crushing; of several, the least cracked."""
        k, P, fibres, law = _not_negative(k, "curvature"), _floats(P), self._fibres, self.concrete
        loaded = (k != 0) | (P != 0)
        k = np.where(loaded, k, _NUDGE / self.shape.h)
        span, limit = k * self.shape.h, law.eps_u * (1 + 1e-9)
        high = np.minimum(
            np.where(P > 0, fibres.eps_o + span * (1 - fibres.eps_o / law.eps_u), span) * (1 + 1e-9), limit
        )
        low = np.where(P < 0, -max(self.steel.eps_y, 2 * law.eps_cr), 0.0)
        cracks = np.clip(span - law.eps_cr * (1 - 1e-12), low, high)
        grid = np.sort(np.concatenate([low + (high - low) * ahead(_STEPS, k.ndim), cracks[None]]), axis=0)
        top = balance(lambda top: fibres.axial(top, k) - P, grid, fibres.slack, last=True)
        return self._unless_unloaded(top, k, loaded)

    def at_bar_strain(self, eps: Any, P: Any = 0.0) -> State:
        """The state under P with the deepest layer stretched by `eps`, whose sign is ignored."""
        return self.at_strain(self.d_t, -abs(_floats(eps)), P)

    def at_strain(self, depth: Any, eps: Any, P: Any = 0.0) -> State:
        """The state under P with the strain `eps`, compression positive, at a depth below the top."""
        depth, eps, P, fibres = _floats(depth), _floats(eps), _floats(P), self._fibres
        loaded = (eps != 0) | (P != 0)
        eps = np.where(loaded, eps, -_NUDGE)
        room = np.maximum(self.concrete.eps_u * (1 + 1e-9) - eps, 0.0)
        grid = ahead(_STEPS, max(eps.ndim, np.ndim(depth))) * (room / depth)
        k = balance(lambda k: fibres.axial(eps + k * depth, k) - P, grid, fibres.slack)
        return self._unless_unloaded(eps + k * depth, k, loaded)

    def concrete_forces(self, state: State) -> tuple[Any, Any]:
        """The depth and the force of each of the concrete's fibres, along a last axis."""
        return self._fibres.forces(state.eps_top, state.curvature)[:2]

    def _unless_unloaded(self, top: Any, k: Any, loaded: Any) -> State:
        """With no load there is no strain, and the neutral axis is where the first load will find it."""
        if loaded.all():
            return self._state(top, k)
        state = self._state(top * loaded, k * loaded)
        return replace(state, c=plain(np.where(loaded, state.c, top / (k + 1e-100))))

    def _centre(self, fibres: Fibres) -> Any:
        concrete = fibres.fc_o * self.shape.area * self.shape.centroid
        return (concrete + (fibres.fs_o - fibres.fc_o) * (fibres.areas @ self.depths)) / fibres.Po

    def _state(self, top: Any, k: Any, fibres: Fibres | None = None) -> State:
        fibres = fibres or self._fibres
        top, k = top + 0 * k, k + 0 * top
        y, force, strain, bars = fibres.forces(top, k)
        pressed = np.maximum(force, 0.0)
        Cc, Cy = np.add.reduce(pressed, -1), np.vecdot(pressed, y)
        Tc = Ty = 0 * Cc
        if self.concrete.fr:
            Tc, Ty = np.add.reduce(pressed - force, -1), np.vecdot(pressed - force, y)
        P = Cc - Tc + np.add.reduce(bars, -1)
        M = P * self._centre(fibres) - Cy + Ty - bars @ self.depths
        c = np.where(k > 0, top / (k + 1e-100), np.copysign(np.inf, top))
        values = top, k, c, P, M, Cc, Cy / (Cc + 1e-100), Tc, Ty / (Tc + 1e-100)
        return State(*map(plain, (*values, strain, self.steel.stress(strain), bars, k * self.d_t - top)))


def _floats(value: Any) -> Any:
    return np.asarray(value, dtype=float)[()]


def _not_negative(value: Any, name: str) -> Any:
    value = _floats(value)
    if not (value >= 0).all():
        raise ValueError(f"{name} must not be negative: flip the section to bend it the other way")
    return value
