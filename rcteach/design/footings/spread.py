"""A rectangular footing under one column."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Any

from rcteach.codes import DEFAULT, Code
from rcteach.codes.bars import Bars
from rcteach.codes.topics.punching import Punched
from rcteach.core.formula import formula, greatest
from rcteach.core.member import MaybeMeasure, Measure, Member, measure, read, require
from rcteach.core.record import QUIET, Record
from rcteach.core.text import InputError, Msg, _
from rcteach.core.units import FORCE, LENGTH, MOMENT, SOIL_PRESSURE, STRESS, Force, Length, Moment, Q, SoilPressure
from rcteach.design.footings.block import SIZES, Block, Mat, allowance, block_of, lay, one_size, one_way
from rcteach.design.footings.column import (
    DOWEL_RESULTS,
    DOWELS,
    PUNCHING,
    Dowels,
    Plug,
    joint_of,
    punch,
    seat_column,
    thinnest,
)
from rcteach.design.footings.loads import ServiceLoads, factors
from rcteach.design.footings.records import part, placed
from rcteach.design.footings.sizing import PLAN_STEP, Size, smallest
from rcteach.design.footings.soil import Soil, bear, bear_dead_alone, standing, will_bear
from rcteach.design.materials import CONCRETES, STEELS, MaybeBars, as_bars, bar_size, in_practice
from rcteach.design.result import Result, begin
from rcteach.design.shear.notation import signs
from rcteach.mechanics.soil import Pressure, Thrust, pressure_under

ALONG = {"Mu": "Mu", "As": "As", "As_strength": "As_strength", "Vu": "Vu_one_way", "phiVc": "phiVc", "l": "l"}
ACROSS = {name: f"{result}_B" for name, result in ALONG.items()}


@formula("q_u")
def net_pressure(Pu: Force, B: Length, L: Length) -> SoilPressure:
    return Pu / (B * L)


@formula("l", names={"side": "L"})
def projection(side: Length, c1: Length) -> Length:
    return (side - c1) / 2


@formula("M_u", names={"span": "l"})
def cantilever_moment(qu: SoilPressure, B: Length, span: Length) -> Moment:
    return qu * B * span**2 / 2


@formula("V_u", names={"span": "l"})
def cantilever_shear(qu: SoilPressure, B: Length, span: Length, d: Length) -> Force:
    return qu * B * greatest(span - d, 0)


@formula("M_u", names={"span": "l"})
def trapezium_moment(q_face: SoilPressure, q_edge: SoilPressure, B: Length, span: Length) -> Moment:
    return (q_face + 2 * q_edge) * B * span**2 / 6


@formula("V_u", names={"span": "l"})
def trapezium_shear(qd: SoilPressure, q_edge: SoilPressure, B: Length, span: Length, d: Length) -> Force:
    return (qd + q_edge) / 2 * B * greatest(span - d, 0)


class SpreadFooting(Member):
    """The column is `c1` along L, at the centre. Those of L, B and the depth that are left out are the least that pass.

    `bars` run along L and `bars2` along B; left out, they are chosen, in the size `bar` if that is given.
    """

    c1: Measure = measure(LENGTH)
    c2: Measure = measure(LENGTH)
    fc: Measure = measure(STRESS, within=CONCRETES)
    fy: Measure = measure(STRESS, within=STEELS)
    L: MaybeMeasure = measure(LENGTH, default=None)
    B: MaybeMeasure = measure(LENGTH, default=None)
    h: MaybeMeasure = measure(LENGTH, default=None)
    d: MaybeMeasure = measure(LENGTH, default=None)
    bar: str | None = bar_size(SIZES, default=None, optional=True)
    bars: MaybeBars = read(as_bars, default=None)
    bars2: MaybeBars = read(as_bars, default=None)
    dowel: str = bar_size(DOWELS, default="DB16")
    fc_column: MaybeMeasure = measure(STRESS, default=None, within=CONCRETES)

    def validate(self) -> None:
        require_projection(self.L, self.c1)
        require_projection(self.B, self.c2)


def require_projection(side: float | None, c: float) -> None:
    if side is not None and side <= c + 1:
        text = _(
            "A footing {side} across must be wider than the {c} that stands on it.",
            side=Q(side, LENGTH),
            c=Q(c, LENGTH),
        )
        raise InputError(text)


@dataclass(frozen=True, kw_only=True)
class Way:
    """The cantilevers in one direction. `top` is needed only where the heel hangs from the column."""

    Vu: float
    resistance: float
    bottom: Mat
    top: Mat | None


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class FootingDesign(Result):
    """`along` runs along L and `across` along B. `punched` is None if the footing is too small to punch."""

    footing: SpreadFooting
    L: float
    B: float
    block: Block
    service: Pressure
    factored: Pressure
    thrust: Thrust
    along: Way
    across: Way
    punched: Punched | None
    dowels: Dowels

    @property
    def h(self) -> float:
        return self.block.h

    @property
    def mats(self) -> list[Mat]:
        """Every layer of bars, for a schedule."""
        return [mat for way in (self.along, self.across) for mat in (way.bottom, way.top) if mat]


def _demands(record: Record, code: Code, pressure: Pressure, *, span: float, d: float, B: str) -> tuple[float, float]:
    """The moment at the face and the shear at d from it, on the side that is pressed the harder."""
    moment, shear = _("Moment at the face"), _("Shear at d from the face")
    side, edge = 1 if pressure.qx >= 0 else -1, pressure.L / 2
    face, section, known = side * (edge - span), side * min(edge - span + d, edge), {"B": pressure.B, "span": span}
    if pressure.lifts:
        why = _("The pressure beyond the section, less the weight above it, added up.")
        M, V = max(pressure.beyond(face, side)[1], 0.0), abs(pressure.beyond(section, side)[0])
        V = max(V, abs(pressure.beyond(-section, -side)[0]))
        return (
            record.solved(moment, code.symbol("M_u"), M, MOMENT, result="Mu", why=why),
            record.solved(shear, code.symbol("V_u"), V, FORCE, result="Vu", why=why),
        )
    rules = (trapezium_moment, trapezium_shear) if pressure.qx else (cantilever_moment, cantilever_shear)
    known |= {"qu": pressure.net_at(0), "d": d}
    if pressure.qx:
        places = {
            "q_edge": (_("Net pressure at the edge"), "q_edge", side * edge),
            "q_face": (_("Net pressure at the face"), "q_face", face),
            "qd": (_("Net pressure at d from the face"), "q_d", section),
        }
        for name, (title, symbol, x) in places.items():
            known[name] = record.solved(title, symbol, pressure.net_at(x), SOIL_PRESSURE)
    M, V = (
        record.step(title, rule, **rule.pick(known), result=result, **signs(code, rule, B=B))
        for title, rule, result in zip((moment, shear), rules, ("Mu", "Vu"), strict=True)
    )
    return M, V


def _way(record: Record, block: Block, cases: list[Pressure], *, c: float, bars: Bars | None, along: bool) -> Way:
    """The first of the `cases` is the whole load. In any of them the heel may hang."""
    pressure = cases[0]
    side, width = pressure.L, pressure.B
    heading: Msg = _("Bending and shear along L") if along else _("Bending and shear along B")
    suffix, names = ("", {}) if along else ("_B", {"side": "B", "c1": "c_2"})
    with part(record, heading, suffix, (ALONG if along else ACROSS) | {"band": "band"}) as own:
        span = own.step(_("Projection from the face"), projection, side=side, c1=c, names=names, result="l")
        Mu, Vu = _demands(own, block.code, pressure, span=span, d=block.d, B="B" if along else "L")
        place: dict[str, Any] = {"width": width, "side": side, "room": span - block.cover}
        bottom = lay(own, block, Mu=Mu, bars=bars, banded=width > side * (1 + 1e-9), **place)
        placed(own, _("along {axis}", axis="L" if along else "B"))
        title = _("One-way shear along L") if along else _("One-way shear along B")
        resistance = one_way(own, block, title, Vu=Vu, width=width, As=bottom.area)
    heels = [(case, -1 if case.qx >= 0 else 1) for case in cases]
    hogging, top = max(-case.beyond(heel * c / 2, heel)[1] for case, heel in heels), None
    if hogging > 1e-6 * Mu:
        with part(record, _("Top bars, since the heel hangs from the column"), f"_top{suffix}") as own:
            own.solved(_("Moment at the face"), block.code.symbol("M_u"), hogging, MOMENT)
            top = lay(own, block, Mu=hogging, top=True, **place)
            placed(own, _("on top"))
    return Way(Vu=Vu, resistance=resistance, bottom=bottom, top=top)


def _check(
    record: Record, code: Code, pad: SpreadFooting, soil: Soil, loads: ServiceLoads, size: Size
) -> FootingDesign:
    L, B = size.L, size.B
    db = allowance(code, pad.bar, one_size("bars", pad.bars), one_size("bars2", pad.bars2))
    block = block_of(record, code, h=size.h, d=pad.d, fc=pad.fc, fy=pad.fy, bar=pad.bar, db=db)
    service = bear(record, soil, loads.service(record, code), L=L, B=B, h=block.h)
    dead, light = loads.dead_alone, None
    if dead:
        bear_dead_alone(record, soil, dead.service(QUIET, code), L=L, B=B, weight=service.weight)
        light = dead.factored(QUIET, code)
    record.heading(_("The concrete, under factored loads"))
    thrust, why = (
        loads.factored(record, code),
        _("The weights are left out: the soil under them carries them directly."),
    )
    known = signs(code, net_pressure)
    record.step(_("Net factored pressure"), net_pressure, Pu=thrust.P, B=B, L=L, result="qu", why=why, **known)
    factored = standing(thrust, L=L, B=B, weight=factors(code, loads.PD, loads.PL)["gD"] * service.weight)
    cases, heavy = [factored], factors(code, loads.PD, 0.0)["gD"] * service.weight
    if light and (lifted := pressure_under(light, L=L, B=B, weight=heavy)):
        cases.append(lifted)
    along = _way(record, block, cases, c=pad.c1, bars=pad.bars, along=True)
    across = _way(record, block, [case.turned() for case in cases], c=pad.c2, bars=pad.bars2, along=False)
    with part(record, _("Punching"), keep=PUNCHING) as own:
        rho = math.sqrt(along.bottom.area * across.bottom.area / (B * L)) / block.d
        plug, reach = Plug(pad.c1, pad.c2, False, False), min(L - pad.c1, B - pad.c2) / 2
        joint = joint_of(block, plug, thrust, rho=rho, reach=reach)
        punched = punch(own, replace(joint, qu=max(factored.net_at(0), 0.0)))
    with part(record, _("The joint with the column"), keep=DOWEL_RESULTS) as own:
        dowels = seat_column(
            own,
            block,
            thrust,
            c1=pad.c1,
            c2=pad.c2,
            room=min(L / pad.c1, B / pad.c2),
            size=pad.dowel,
            fc_column=pad.fc_column,
            mat_db=(along.bottom.db + across.bottom.db) / 2,
            light=light,
        )
    record.result("L", L, LENGTH)
    record.result("B", B, LENGTH)
    return FootingDesign(
        record=record,
        footing=pad,
        L=L,
        B=B,
        block=block,
        service=service,
        factored=factored,
        thrust=thrust,
        along=along,
        across=across,
        punched=punched,
        dowels=dowels,
    )


def design_footing(
    footing: SpreadFooting, soil: Soil, loads: ServiceLoads, *, code: Code | str = DEFAULT
) -> FootingDesign:
    """Check it and give it bars. With neither L nor B it is square: the smallest, then the thinnest."""
    require("footing", footing, SpreadFooting)
    require("soil", soil, Soil)
    require("loads", loads, ServiceLoads)
    code, record = begin(code, footing)
    pad, service = in_practice(code, footing), loads.service(QUIET, code)
    dead = (loads.dead_alone or loads).service(QUIET, code)

    def plan(h: float, extra: int) -> tuple[float, float]:
        weight, step = soil.weight(QUIET, h=h), code.bars.length(PLAN_STEP)
        area, given = soil.area_for(QUIET, P=service.P, weight=weight), pad.L or pad.B
        side = code.bars.up(max(area / given if given else math.sqrt(area), pad.c1 + step, pad.c2 + step), PLAN_STEP)
        while side < 30_000 and not all(
            will_bear(soil, each, L=pad.L or side, B=pad.B or side, weight=weight) for each in (service, dead)
        ):
            side += step
        return pad.L or side + extra * step, pad.B or side + extra * step

    size = smallest(
        code,
        lambda trial, size: _check(trial, code, pad, soil, loads, size),
        plan=(pad.L, pad.B) if pad.L and pad.B else plan,
        h=pad.h,
        d=pad.d,
        thinnest=lambda: thinnest(code, size=pad.dowel, fc=pad.fc, fy=pad.fy, use="footing"),
    )
    return _check(record, code, pad, soil, loads, size)
