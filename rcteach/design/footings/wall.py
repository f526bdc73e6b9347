"""A strip footing under a wall."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Literal

from rcteach.codes import DEFAULT, Code
from rcteach.codes.bars import DIAMETERS, Bars, Spaced, bar_area
from rcteach.core.formula import formula
from rcteach.core.member import NMM, MaybeMeasure, Measure, Member, measure, one_of, require
from rcteach.core.record import QUIET, Record
from rcteach.core.text import _
from rcteach.core.units import LENGTH, LINE_LOAD, SPAN, STRESS, Length, Q
from rcteach.design.footings import spread
from rcteach.design.footings.block import SIZES, Block, allowance, anchor, block_of, check_cover, cover_of, one_way
from rcteach.design.footings.loads import ServiceLoads
from rcteach.design.footings.records import part
from rcteach.design.footings.sizing import PLAN_STEP, Size, smallest
from rcteach.design.footings.soil import Soil, bear
from rcteach.design.materials import CONCRETES, STEELS, bar_size
from rcteach.design.result import Result, begin
from rcteach.design.shear.notation import signs
from rcteach.design.slabs.strip import Strip, reinforce, unit_width
from rcteach.mechanics.soil import Pressure

THINNEST = 250.0


@formula("l_m", names={"span": "l"})
def into_masonry(span: Length, c1: Length) -> Length:
    return span + c1 / 4


class WallFooting(Member):
    """`L` across a wall `c1` thick, which brings the service loads `wD` and `wL`. Sizes left out are the least."""

    c1: Measure = measure(LENGTH)
    wD: Measure = measure(LINE_LOAD)
    fc: Measure = measure(STRESS, within=CONCRETES)
    fy: Measure = measure(STRESS, within=STEELS)
    wL: Measure = measure(LINE_LOAD, default=0.0, zero=True)
    wall: Literal["concrete", "masonry"] = one_of("concrete", "masonry", default="concrete")
    L: MaybeMeasure = measure(LENGTH, default=None)
    h: MaybeMeasure = measure(LENGTH, default=None)
    d: MaybeMeasure = measure(LENGTH, default=None)
    bar: str | None = bar_size(SIZES, default=None, optional=True)

    def validate(self) -> None:
        spread.require_projection(self.L, self.c1)


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class WallDesign(Result):
    """Forces are on a length `B` of the wall. `bars` cross it, if any will do, and the `runners` lie along it."""

    footing: WallFooting
    L: float
    B: float
    block: Block
    service: Pressure
    factored: Pressure
    Pu: float
    bent: float  # the cantilever's length
    bars: Spaced | None
    hooked: bool
    runners: Bars

    @property
    def h(self) -> float:
        return self.block.h


def _runners(record: Record, block: Block, *, L: float, As_per_width: float, size: str) -> Bars:
    code = block.code
    As = code.slabs.cross_steel(record, block.beam(L, As_per_width * L))
    gaps = math.ceil(max(L - 2 * block.cover, 1.0) / code.slabs.widest_across(QUIET, h=block.h))
    runners = Bars.of(max(math.ceil(As / bar_area(DIAMETERS[size]) - 1e-9), gaps + 1), size)
    record.note(_("Along the wall: {bars}.", bars=str(runners)))
    return runners


def _check(record: Record, code: Code, wall: WallFooting, soil: Soil, size: Size) -> WallDesign:
    L, B = size.L, size.B
    loads = ServiceLoads(PD=wall.wD * B, PL=wall.wL * B, units=NMM)
    record.note(_("Take a length of the wall, B = {B}. It bends one way, and cannot punch.", B=Q(B, SPAN)))
    db = allowance(code, wall.bar)
    block = block_of(record, code, h=size.h, d=wall.d, fc=wall.fc, fy=wall.fy, bar=wall.bar, db=db)
    service = bear(record, soil, loads.service(record, code), L=L, B=B, h=block.h)
    record.heading(_("The concrete, under factored loads"))
    Pu, known = loads.factored(record, code).P, signs(code, spread.net_pressure)
    qu = record.step(_("Net factored pressure"), spread.net_pressure, Pu=Pu, B=B, L=L, result="qu", **known)
    with part(record, None, keep=spread.ALONG) as own:
        span = bent = own.step(_("Projection from the face"), spread.projection, side=L, c1=wall.c1, result="l")
        names = {}
        if wall.wall == "masonry":
            why, names = _("Masonry is too soft to hold the footing at its face."), {"span": "l_m"}
            bent = own.step(_("Length of the cantilever"), into_masonry, span=span, c1=wall.c1, why=why)
        rule = spread.cantilever_moment
        Mu = own.step(_("Moment"), rule, qu=qu, B=B, span=bent, result="Mu", **signs(code, rule, **names))
        rule, known = spread.cantilever_shear, {"qu": qu, "B": B, "span": span, "d": block.d}
        Vu = own.step(_("Shear at d from the face"), rule, **known, result="Vu", **signs(code, rule))
        strip = Strip(h=block.h, d=block.d, b=B, fc=wall.fc, fy=wall.fy, bar=wall.bar, use="footing", units=NMM)
        found, hook = reinforce(own, code, strip, Mu=Mu), 0.0
        one_way(own, block, _("One-way shear"), Vu=Vu, width=B, As=found.beam.As)
        if bars := found.bars:
            check_cover(own, block, db=bars.db / 2)
            needed = found.As_strength / found.beam.As
            hook = anchor(own, block, size=bars.size, s=bars.s, needed=needed, room=bent - block.cover)
        runners = _runners(own, block, L=L, As_per_width=found.beam.As / B, size=code.bars.like("DB12"))
    record.result("L", L, LENGTH)
    return WallDesign(
        record=record,
        footing=wall,
        L=L,
        B=B,
        block=block,
        service=service,
        factored=replace(service, q0=qu, weight=0.0),
        Pu=Pu,
        bent=bent,
        bars=found.bars,
        hooked=hook > 0,
        runners=runners,
    )


def design_wall_footing(footing: WallFooting, soil: Soil, *, code: Code | str = DEFAULT) -> WallDesign:
    """Check it and give it bars, for a metre of the wall, or a foot with US bars."""
    require("footing", footing, WallFooting)
    require("soil", soil, Soil)
    code, record = begin(code, footing)
    B, step = unit_width(code), code.bars.length(PLAN_STEP)

    def plan(h: float, extra: int) -> tuple[float, float]:
        L = soil.area_for(QUIET, P=footing.wD + footing.wL, weight=soil.weight(QUIET, h=h))
        return code.bars.up(max(L, footing.c1 + step), PLAN_STEP) + extra * step, B

    size = smallest(
        code,
        lambda trial, size: _check(trial, code, footing, soil, size),
        plan=(footing.L, B) if footing.L else plan,
        h=footing.h,
        d=footing.d,
        thinnest=lambda: code.bars.up(max(code.bars.length(THINNEST), cover_of(code) + 175)),
    )
    return _check(record, code, footing, soil, size)
