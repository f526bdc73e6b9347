"""The building's inputs: its brief, the member on show, and one for each size and set of bars of each mark."""

from __future__ import annotations

from dataclasses import fields
from functools import cached_property
from typing import Any, Literal

from rcteach.codes.bars import read_bars, read_spaced
from rcteach.core.member import NMM
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import FLOOR_LOAD, FORCE, LENGTH, LINE_LOAD, RATIO, SOIL_PRESSURE, TONNE, Dim
from rcteach.design.building import brief
from rcteach.design.building.brief import KG_M2, SIZES, USES, Building
from rcteach.design.building.marks import FIELDS, MARKS, Grid, Kind, Place, title_of
from rcteach.design.footings.block import SIZES as MAT_SIZES
from rcteach.design.footings.piles import COUNTS
from rcteach.labs import inputs
from rcteach.labs.kit import Case, Choice, Number, Text, holding, optional
from rcteach.labs.kit.inputs import Input

USUAL = Building()
T_M2 = SOIL_PRESSURE.kgf.size
LABELS: dict[str, Msg] = {
    "b": _("width"),
    "h": _("overall depth"),
    "L": _("side"),
    "bottom": _("bottom bars"),
    "top": _("top bars"),
    "stirrups": _("stirrups"),
    "bars": _("bars"),
    "ties": _("ties"),
    "piles": _("number of piles"),
    "bar": _("bar size"),
}
_OWN_LABELS: dict[tuple[Kind, str], Msg] = {
    ("slab", "h"): _("thickness"),
    ("stair", "h"): _("thickness"),
    ("footing", "h"): _("thickness"),
    ("column", "b"): _("side along y"),
    ("column", "h"): _("side along x"),
}
_SLIDERS: dict[tuple[Kind, str], tuple[float, float, float]] = {
    ("slab", "h"): (80, 250, 10),
    ("stair", "h"): (100, 250, 10),
    ("beam", "b"): (200, 600, 50),
    ("beam", "h"): (300, 1000, 50),
    ("column", "b"): (200, 800, 50),
    ("column", "h"): (200, 800, 50),
    ("footing", "L"): (800, 4000, 100),
    ("footing", "h"): (250, 1200, 50),
}


def _number(name: str, label: Msg, dim: Dim, low: float, high: float, **more: Any) -> Number:
    return Number(name, label, dim, low, high, **{"default": getattr(USUAL, name), "symbol": "", **more})


def _count(name: str, label: Msg, most: int, **more: Any) -> Any:
    default = float(getattr(USUAL, name))
    return _number(name, label, RATIO, 1, most, default=default, whole=True, limits=(1, most), **more)


def _floor_load(name: str, label: Msg, high: float, **more: Any) -> Number:
    return _number(name, label, FLOOR_LOAD, 0, high * KG_M2, step=10 * KG_M2, limits=brief.FLOOR_LOADS, **more)


def _rate(name: str, label: Msg, **more: Any) -> Number:
    return _number(name, label, RATIO, 0, 3 * getattr(USUAL, name), limits=brief.RATES, **more)


class Brief(Case):
    def has_floors(self) -> bool:
        return self.storeys > 1

    def is_used(self) -> bool:
        return self.has_floors() or self.stair == "yes"

    def on_piles(self) -> bool:
        return self.foundation == "piles"

    def on_soil(self) -> bool:
        return self.foundation == "spread"

    @cached_property
    def places(self) -> dict[str, tuple[Place, ...]]:
        return Grid(self.bays_x, self.bays_y, self.storeys).places(stair=self.stair == "yes")

    def first_beam(self) -> str:
        return next(mark for mark in self.places if MARKS[mark] == "beam")

    @property
    def shown(self) -> str:
        """The member that was asked for or, if this building has none, one of its kind."""
        if self.member in self.places:
            return self.member
        return next((mark for mark in self.places if MARKS[mark] == MARKS[self.member]), self.first_beam())

    def can_fix(self, mark: str, field: str) -> bool:
        spare = "L" if self.on_piles() else "piles"
        return mark in self.places and not (MARKS[mark] == "footing" and field == spare)

    Lx = _number("Lx", _("span along x"), LENGTH, 3_000, 8_000, step=250, limits=brief.SPANS, main=True)
    Ly = _number("Ly", _("span along y"), LENGTH, 3_000, 8_000, step=250, limits=brief.SPANS, main=True)
    storeys = holding(_count("storeys", _("storeys"), brief.MOST_STOREYS, main=True), int)
    bays_x = holding(_count("bays_x", _("bays along x"), brief.MOST_BAYS), int)
    bays_y = holding(_count("bays_y", _("bays along y"), brief.MOST_BAYS), int)
    height = _number("height", _("storey height"), LENGTH, 2_500, 4_500, step=100, limits=brief.HEIGHTS)
    stair = Choice("stair", _("stair"), inputs.YES_NO, default="yes")
    use = Choice("use", _("use"), {id: each.title for id, each in USES.items()}, default=USUAL.use, when=is_used)
    wL = optional(_floor_load("wL", _("live load on a floor"), 1_000, when=is_used))
    w_roof = _floor_load("w_roof", _("live load on the roof"), 500)
    finishes = _floor_load("finishes", _("finishes and partitions"), 400)
    wall = _number(
        "wall", _("wall on the edge beams"), LINE_LOAD, 0, 1.5 * LINE_LOAD.kgf.size, limits=brief.WALLS, when=has_floors
    )
    reduce = Choice("reduce", _("reduce the columns' live load"), inputs.YES_NO, default="yes", when=has_floors)
    fc = inputs.fc(USUAL.fc)
    fy = inputs.fy(lambda x: x.code.safety.usual_fy)
    foundation = holding(
        Choice("foundation", _("foundations"), {"spread": _("spread footings"), "piles": _("piles")}),
        Literal["spread", "piles"],
    )
    depth = _number("depth", _("depth to the footings' base"), LENGTH, 1_000, 3_000, step=100, limits=brief.DEPTHS)
    qa = _number(
        "qa", _("allowable soil pressure"), SOIL_PRESSURE, 8 * T_M2, 50 * T_M2, limits=brief.SOILS, when=on_soil
    )
    dp = _number("dp", _("size of a pile"), LENGTH, 200, 500, step=10, limits=brief.PILES, when=on_piles)
    Ra = _number("Ra", _("safe load of a pile"), FORCE, 15 * TONNE, 120 * TONNE, limits=brief.PILE_LOADS, when=on_piles)
    price_concrete = _rate("price_concrete", _("price of 1 m³ of concrete"))
    price_steel = _rate("price_steel", _("price of 1 kg of steel"))
    price_formwork = _rate("price_formwork", _("price of 1 m² of formwork"))
    price_pile = _rate("price_pile", _("price of a pile"), when=on_piles)
    carbon_concrete = _rate("carbon_concrete", _("kg CO₂e in 1 m³ of concrete"))
    carbon_steel = _rate("carbon_steel", _("kg CO₂e in 1 kg of steel"))
    carbon_formwork = _rate("carbon_formwork", _("kg CO₂e in 1 m² of formwork"))
    carbon_pile = _rate("carbon_pile", _("kg CO₂e in a pile"), when=on_piles)
    member = Choice(
        "member",
        _("member on show"),
        {mark: sym("{mark}: {title}", mark=mark, title=title_of(mark)) for mark in MARKS},
        default=first_beam,
        main=True,
    )


def _overrule(mark: str, field: str) -> Input:
    """It is in view while its member is on show, and for as long as it is set."""
    name, kind = f"{mark}_{field}", MARKS[mark]
    label = sym("{mark} {what}", mark=mark, what=_OWN_LABELS.get((kind, field), LABELS[field]))

    def applies(x: Brief) -> bool:
        return (name in x.given or x.shown == mark) and x.can_fix(mark, field)

    more: dict[str, Any] = {"main": True, "when": applies}
    if (kind, field) in SIZES:
        low, high, step = _SLIDERS[kind, field]
        return Number(name, label, LENGTH, low, high, step=step, limits=SIZES[kind, field], symbol="", **more)
    if field == "piles":
        return Choice(name, label, {"auto": _("the fewest"), **{str(n): str(n) for n in COUNTS}}, **more)
    if field == "bar":
        return inputs.BarSize(name, label, {"auto": _("chosen"), **{size: size for size in MAT_SIZES}}, **more)
    if kind in ("slab", "stair") or field in ("stirrups", "ties"):
        return Text(name, label, read_spaced, ("DB10@15cm", "DB12@20cm"), **more)
    return Text(name, label, read_bars, ("8DB16", "8DB20") if kind == "column" else ("3DB16", "3DB20"), **more)


OVERRULES = {(mark, field): _overrule(mark, field) for mark, kind in MARKS.items() for field in FIELDS[kind]}
Inputs: type[Brief] = type("Inputs", (Brief,), {item.name: item for item in OVERRULES.values()})


def building_of(x: Brief) -> Building:
    given = {each.name: getattr(x, each.name) for each in fields(Building) if each.name not in ("units", "overrules")}
    fixed = {
        item.name: value
        for (mark, field), item in OVERRULES.items()
        if (value := getattr(x, item.name)) not in (None, "auto") and x.can_fix(mark, field)
    }
    given |= {"stair": x.stair == "yes", "reduce": x.reduce == "yes"}
    return Building(**given, overrules=fixed, units=NMM)
