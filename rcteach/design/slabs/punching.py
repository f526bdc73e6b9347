"""The check of a slab, a footing or a pile cap against a column that would punch through it."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any, Literal

from rcteach.codes import DEFAULT, Code
from rcteach.codes.topics.punching import Joint, Punched, Within
from rcteach.core.member import MaybeMeasure, Measure, Member, measure, one_of, quantity, read, require
from rcteach.core.text import InputError, _
from rcteach.core.units import FLOOR_LOAD, FORCE, LENGTH, MOMENT, RATIO, STRESS
from rcteach.design.materials import CONCRETES, STEELS
from rcteach.design.result import Result, begin

Position = Literal["interior", "edge", "corner"]


class SlabColumn(Member):
    """A column `c1` along the span, flush with any free edge. `d` and `rho` are the means of the two directions.

    At an edge, the `span` runs across the edge or along it. `reach` is from a face to a footing's nearest edge.
    """

    c1: Measure = measure(LENGTH)
    c2: Measure = measure(LENGTH)
    d: Measure = measure(LENGTH)
    fc: Measure = measure(STRESS, within=CONCRETES)
    fy: MaybeMeasure = measure(STRESS, default=None, within=STEELS)
    rho: Measure = measure(RATIO, default=0.0, within=(0, 0.08))
    position: Position = one_of("interior", "edge", "corner", default="interior")
    span: Literal["across", "along"] = one_of("across", "along", default="across")
    within: Within = one_of("slab", "footing", "cap", default="slab")
    reach: MaybeMeasure = measure(LENGTH, default=None)


def _piles(name: str, value: Any, units: str) -> tuple[tuple[float, float, float], ...]:
    if not isinstance(value, tuple | list) or not all(isinstance(p, tuple | list) and len(p) == 3 for p in value):
        raise InputError(_("{name} must be a list of (x, y, reaction).", name=name))
    return tuple(
        (quantity(name, x, LENGTH, units), quantity(name, y, LENGTH, units), quantity(name, R, FORCE, units))
        for x, y, R in value
    )


class PunchingLoad(Member):
    """The column's force `Vu`, less the pressure `qu` or the reactions of the `piles` that lie inside the perimeter.

    `Mu` bends the span and `Mu2` the other way, both about the perimeter's centroid. They are positive where they add
    shear on the side away from a free edge. Each pile is `dp` across, at (x, y, reaction) from the column's centre.
    """

    Vu: Measure = measure(FORCE, zero=True)
    Mu: Measure = measure(MOMENT, default=0.0, signed=True)
    Mu2: Measure = measure(MOMENT, default=0.0, signed=True)
    qu: Measure = measure(FLOOR_LOAD, default=0.0, zero=True)
    piles: tuple[tuple[float, float, float], ...] = read(_piles, default=())
    dp: MaybeMeasure = measure(LENGTH, default=None)

    def validate(self) -> None:
        if self.piles and self.qu:
            raise InputError(_("Give only one of {names}.", names=["qu", "piles"]))
        if self.piles and self.dp is None:
            raise InputError(_("Give the piles' size, dp."))


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class PunchingCheck(Result):
    """`Vu` crosses the perimeter `b0`, where the greatest stress is `vu`. `resistance` is φvc or vRd,c."""

    b0: float
    Vu: float
    vu: float
    resistance: float
    joint: Joint
    found: Punched


def check_punching(column: SlabColumn, load: PunchingLoad, *, code: Code | str = DEFAULT) -> PunchingCheck:
    """Whether the concrete alone resists the shear on the critical perimeter."""
    require("column", column, SlabColumn)
    require("load", load, PunchingLoad)
    code, record = begin(code, column)
    code.safety.check_materials(record, fc=column.fc)
    at_edge, at_corner = column.position == "edge", column.position == "corner"
    joint = Joint(
        code=code,
        c1=column.c1,
        c2=column.c2,
        d=column.d,
        fc=column.fc,
        fy=column.fy or code.safety.usual_fy,
        rho=column.rho,
        Vu=load.Vu,
        Mu=load.Mu,
        Mu2=load.Mu2,
        edge_x=at_corner or (at_edge and column.span == "across"),
        edge_y=at_corner or (at_edge and column.span == "along"),
        within=column.within,
        qu=load.qu,
        piles=load.piles,
        dp=load.dp or 0.0,
        reach=column.reach or math.inf,
    )
    found = code.punching.check(record, joint)
    around = found.stress.perimeter
    if around.a > joint.reach * (1 + 1e-9):
        record.warn(_("The perimeter runs past the nearest edge, but is counted whole: check one-way shear too."))
    return PunchingCheck(
        record=record,
        b0=around.length,
        Vu=found.Vu,
        vu=found.vu,
        resistance=found.resistance,
        joint=joint,
        found=found,
    )
