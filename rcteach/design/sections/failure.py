"""The search for the states in which a polygonal section fails, under a factored axial load."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache, cached_property
from itertools import pairwise
from typing import Literal

import numpy as np

from rcteach.codes import Code
from rcteach.codes.topics.columns import Reduction, Ties
from rcteach.codes.topics.safety import DesignMaterials
from rcteach.core.member import Measure, Member, measure, one_of
from rcteach.core.record import QUIET, at_most
from rcteach.core.text import InputError, _
from rcteach.core.units import ANGLE, FORCE, Q
from rcteach.design.columns.strength import Column
from rcteach.design.sections.polygon import PolygonSection
from rcteach.mechanics.polygon import Turned, resolve
from rcteach.mechanics.roots import first_root
from rcteach.mechanics.section import State

Hold = Literal["moment", "axis"]
_FULL_TURN = np.linspace(-180.0, 180.0, 25)
_CLOSELY = 1e-6  # degrees
_NO_MOMENT = 1e-9  # of Po·h: the solver's rounding


class Bending(Member):
    angle: Measure = measure(ANGLE, within=(-360.0, 360.0))
    hold: Hold = one_of("moment", "axis")
    ties: Ties = one_of("tied", "spiral")
    narrows: bool = False  # the compression zone, towards its edge


@dataclass(frozen=True, kw_only=True)
class _Strut(Column):
    """A section under any code that has a safety format, whether or not its rules for columns are in the course."""

    narrows: bool

    @cached_property
    def materials(self) -> DesignMaterials:
        usual = self.code.safety.materials(fc=self.fc, fy=self.fy)
        return self.code.safety.narrowing(QUIET, usual) if self.narrows else usual

    @cached_property
    def reduction(self) -> Reduction:
        return self.code.safety.reduction(self.code, self.curve, fc=self.fc, fy=self.fy, ties=self.ties)


@dataclass(frozen=True, kw_only=True, eq=False)
class Trial:
    """Failure under the load, with the neutral axis at one angle."""

    turned: Turned
    strut: _Strut
    state: State
    Mx: float
    My: float
    M: float
    M_other: float
    resistance: float

    @property
    def narrows(self) -> bool:
        """Whether the block is narrower near its compressed edge than it is further in."""
        shape = self.turned.shape
        widths = shape.width(min(self.strut.materials.beta1 * self.state.c, shape.h) * np.linspace(0.01, 1, 100))
        return bool(widths[0] < 0.99 * widths.max())


def _strut(code: Code, section: PolygonSection, turned: Turned, bending: Bending) -> _Strut:
    return _Strut(
        code=code,
        shape=turned.shape,
        layers=tuple(turned.layers),
        fc=section.fc,
        fy=section.fy,
        ties=bending.ties,
        narrows=bending.narrows,
    )


def _require_load(strut: _Strut, Pu: float) -> None:
    pulled = strut.curve.tension
    least = strut.factor(strut.section.Pt, pulled.eps_t) * strut.section.Pt
    if at_most(Pu, least) or not at_most(Pu, strut.cap):
        raise InputError(
            _(
                "Pu = {Pu} is beyond the section's strength, which runs from {least} in tension to {most} in "
                "compression.",
                Pu=Q(Pu, FORCE),
                least=Q(least, FORCE),
                most=Q(strut.cap, FORCE),
            )
        )


def _try(code: Code, section: PolygonSection, bending: Bending, *, Pu: float, axis: float) -> Trial:
    turned = section.turned(axis)
    strut = _strut(code, section, turned, bending)
    found = strut.at_design_load(Pu)
    assert found
    state, rounding = strut.section.at_depth(found.c), _NO_MOMENT * strut.Po * turned.shape.h
    moments = turned.moments(strut.section, state)
    Mx, My, M, other = (each if abs(each) > rounding else 0.0 for each in (*moments, *resolve(*moments, bending.angle)))
    return Trial(turned=turned, strut=strut, state=state, Mx=Mx, My=My, M=M, M_other=other, resistance=found.factor * M)


def bounding_failures(code: Code, section: PolygonSection, bending: Bending, Pu: float) -> list[Trial]:
    """Those that bound the moments that can be carried along the direction asked for, from the least to the most."""

    @cache
    def trial(turn: float) -> Trial:
        return _try(code, section, bending, Pu=Pu, axis=bending.angle + turn)

    def in_line(low: float, high: float) -> Trial:
        sign, ends = np.sign(trial(high).M_other), np.array([low, high])
        values = sign * np.array([trial(low).M_other, trial(high).M_other])
        return trial(first_root(lambda turn: sign * trial(float(turn)).M_other, ends, values, within=_CLOSELY))

    _require_load(_strut(code, section, section.turned(0.0), bending), Pu)
    if bending.hold == "axis":
        return [trial(180.0), trial(0.0)]
    turns = _FULL_TURN.tolist()
    found = [trial(turn) for turn in turns if not trial(turn).M_other]
    found += [in_line(low, high) for low, high in pairwise(turns) if trial(low).M_other * trial(high).M_other < 0]
    return sorted(found, key=lambda each: each.resistance)
