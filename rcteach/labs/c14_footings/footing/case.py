"""The inputs of a wall footing, a spread footing or a combined one, and the design that they ask for."""

from __future__ import annotations

from typing import Any, Literal

from rcteach.core.member import NMM
from rcteach.core.text import Msg, _
from rcteach.core.units import CM, FORCE, LENGTH, LINE_LOAD, MOMENT, SOIL_PRESSURE, TONNE, UNIT_WEIGHT
from rcteach.design.footings.combined import CombinedDesign, CombinedFooting, design_combined_footing
from rcteach.design.footings.loads import ServiceLoads
from rcteach.design.footings.soil import FILL_WEIGHT, Soil
from rcteach.design.footings.spread import FootingDesign, SpreadFooting, design_footing
from rcteach.design.footings.wall import WallDesign, WallFooting, design_wall_footing
from rcteach.labs import inputs
from rcteach.labs.c14_footings import common
from rcteach.labs.kit import Case, Choice, Number, holding, optional

Design = FootingDesign | WallDesign | CombinedDesign
KINDS = {"spread": _("spread, under a column"), "wall": _("under a wall"), "combined": _("combined, under two columns")}
TM = MOMENT.kgf.size


def _load(name: str, label: Msg, tonnes: float, *, least: float, **more: Any) -> Number:
    low = 10 * TONNE if least else 0.0
    return Number(name, label, FORCE, low, 200 * TONNE, default=tonnes * TONNE, limits=(least, 1e8), **more)


def _moment(name: str, label: Msg, **more: Any) -> Number:
    return Number(name, label, MOMENT, 0, 30 * TM, default=0.0, limits=(-1e11, 1e11), **more)


def _line(name: str, label: Msg, tonnes: float, *, least: float, **more: Any) -> Number:
    unit = LINE_LOAD.kgf.size
    low = 2 * unit if least else 0.0
    return Number(name, label, LINE_LOAD, low, 40 * unit, default=tonnes * unit, limits=(least, 1e4), **more)


class Inputs(Case):
    def is_spread(self) -> bool:
        return self.kind == "spread"

    def is_wall(self) -> bool:
        return self.kind == "wall"

    def is_combined(self) -> bool:
        return self.kind == "combined"

    def has_column(self) -> bool:
        return self.kind != "wall"

    def usual(self, **by_kind: float) -> float:
        return self.code.bars.length(by_kind[self.kind] * CM)

    def usual_h(self) -> float:
        return self.usual(spread=55, wall=35, combined=95)

    def usual_L(self) -> float | None:
        return None if self.is_combined() else self.usual(spread=250, wall=160)

    def usual_B(self) -> float:
        return self.usual(spread=250, wall=100, combined=270)

    def usual_c1(self) -> float:
        return self.usual(spread=40, wall=20, combined=40)

    def same_c1(self) -> float:
        return self.c1

    def flush(self) -> float:
        return self.c1 / 2

    kind = Choice("kind", _("kind of footing"), KINDS, resets=("h", "d", "L", "B", "c1"), main=True)
    h = inputs.size("h", _("thickness"), usual_h, 25 * CM, 100 * CM, step=25.0, limits=(130.0, 5000.0), main=True)
    L = optional(common.side("L", _("length of the base"), usual_L, main=True))
    B = common.side("B", _("width of the base"), usual_B, main=True, when=has_column)
    d = optional(inputs.size("d", _("effective depth"), None, 15 * CM, 110 * CM, limits=(50.0, 5000.0)))
    c1 = common.column_side("c1", _("column or wall, along L"), usual_c1)
    c2 = common.column_side("c2", _("column, along B"), same_c1, when=has_column)
    PD = _load("PD", _("dead load"), 60, least=100.0, when=has_column, symbol="P_D")
    PL = _load("PL", _("live load"), 40, least=0.0, when=has_column, symbol="P_L")
    MD = _moment("MD", _("dead moment, along L"), when=is_spread, symbol="M_D")
    ML = _moment("ML", _("live moment, along L"), when=is_spread, symbol="M_L")
    wD = _line("wD", _("dead load, with the wall's weight"), 15, least=0.1, when=is_wall)
    wL = _line("wL", _("live load on the wall"), 10, least=0.0, when=is_wall)
    wall = holding(
        Choice("wall", _("the wall is of"), {"concrete": _("concrete"), "masonry": _("masonry")}, when=is_wall),
        Literal["concrete", "masonry"],
    )
    PD2 = _load("PD2", _("dead load on the inner column"), 90, least=100.0, when=is_combined, symbol="P_D2")
    PL2 = _load("PL2", _("live load on the inner column"), 60, least=0.0, when=is_combined, symbol="P_L2")
    s = Number(
        "s",
        _("distance between the columns"),
        LENGTH,
        250 * CM,
        700 * CM,
        default=450 * CM,
        step=10 * CM,
        when=is_combined,
    )
    x1 = inputs.size("x1", _("from the end to the outer column's centre"), flush, 20 * CM, 150 * CM, when=is_combined)
    c1_inner = common.column_side("c1_inner", _("inner column, along L"), same_c1, when=is_combined, symbol="")
    qa = common.allowable(default=20 * common.PRESSURE)
    depth = inputs.size("depth", _("depth of the base"), 150 * CM, 50 * CM, 300 * CM, step=10 * CM, symbol="D_f")
    fill = Number(
        "fill",
        _("unit weight of the fill"),
        UNIT_WEIGHT,
        FILL_WEIGHT * 14 / 18,
        FILL_WEIGHT * 22 / 18,
        default=FILL_WEIGHT,
        limits=(0.0, 2 * FILL_WEIGHT),
        symbol="γ_soil",
    )
    surcharge = Number(
        "surcharge", _("surcharge on the ground"), SOIL_PRESSURE, 0, 2 * common.PRESSURE, default=0.0, symbol="q_s"
    )
    fc = common.fc()
    fy = inputs.fy(common.usual_fy)
    bar = common.bar()
    bars = optional(inputs.bars(label=_("bars along L"), when=is_spread))
    dowel = common.dowel(when=has_column)


def designed(x: Inputs, *, least: bool = False) -> Design:
    """With the reader's sizes, or else with the `least` that pass."""
    soil = Soil(qa=x.qa, depth=x.depth, fill=x.fill, surcharge=x.surcharge, units=NMM)
    same: dict[str, Any] = {"c1": x.c1, "fc": x.fc, "fy": x.fy, "bar": None if x.bar == "auto" else x.bar, "units": NMM}
    if not least:
        same |= {"L": x.L, "h": x.h if x.d is None or x.gave(Inputs.h) else None, "d": x.d}
    if x.is_wall():
        return design_wall_footing(WallFooting(**same, wD=x.wD, wL=x.wL, wall=x.wall), soil, code=x.code)
    same |= {"c2": x.c2, "B": None if least else x.B, "dowel": x.dowel}
    if x.is_spread():
        loads = ServiceLoads(PD=x.PD, PL=x.PL, MD=x.MD, ML=x.ML, units=NMM)
        return design_footing(SpreadFooting(**same, bars=None if least else x.bars), soil, loads, code=x.code)
    outer, inner = ServiceLoads(PD=x.PD, PL=x.PL, units=NMM), ServiceLoads(PD=x.PD2, PL=x.PL2, units=NMM)
    pad = CombinedFooting(**same, s=x.s, x1=x.x1, c1_inner=x.c1_inner)
    return design_combined_footing(pad, soil, outer, inner, code=x.code)
