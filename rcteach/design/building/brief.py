"""A building as it is asked for. Each field, and each overrule, has the name of an input of the lab."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property
from typing import Any, Literal, NamedTuple

from rcteach.codes.bars import read_size
from rcteach.core.member import MaybeMeasure, Measure, Member, Reads, measure, one_of, quantity, read
from rcteach.core.text import InputError, Msg, _, quoted
from rcteach.core.units import FLOOR_LOAD, FORCE, KSC, LENGTH, LINE_LOAD, RATIO, SOIL_PRESSURE, STRESS, TONNE, Q
from rcteach.design.building.marks import FIELDS, MARKS, Grid, Kind, Place
from rcteach.design.footings.block import SIZES as MAT_SIZES
from rcteach.design.footings.piles import COUNTS
from rcteach.design.materials import CONCRETES, STEELS, as_bars, as_spaced

KG_M2 = FLOOR_LOAD.kgf.size
MOST_BAYS, MOST_STOREYS = 5, 8
SPANS = (2_900.0, 10_000.0)
HEIGHTS = (2_400.0, 5_000.0)
DEPTHS = (500.0, 4_000.0)
FLOOR_LOADS = (0.0, 2_000 * KG_M2)
WALLS = (0.0, 3 * LINE_LOAD.kgf.size)
SOILS = (5 * SOIL_PRESSURE.kgf.size, 200 * SOIL_PRESSURE.kgf.size)
PILES = (150.0, 800.0)
PILE_LOADS = (5 * TONNE, 500 * TONNE)
RATES = (0.0, 1e9)
SIZES: dict[tuple[Kind, str], tuple[float, float]] = {
    ("slab", "h"): (70.0, 400.0),
    ("stair", "h"): (70.0, 400.0),
    ("beam", "b"): (150.0, 1_000.0),
    ("beam", "h"): (250.0, 1_500.0),
    ("column", "b"): (200.0, 1_400.0),
    ("column", "h"): (200.0, 1_400.0),
    ("footing", "L"): (600.0, 10_000.0),
    ("footing", "h"): (200.0, 3_000.0),
}

Overrules = tuple[tuple[str, Any], ...]


class Use(NamedTuple):
    """Its live load, that on its stair, and whether a column may carry less than all of it from many floors."""

    title: Msg
    wL: float
    stair: float
    reduced: bool


USES = {
    "house": Use(_("house"), 200 * KG_M2, 200 * KG_M2, True),
    "flat": Use(_("flat or hotel"), 200 * KG_M2, 400 * KG_M2, True),
    "office": Use(_("office"), 250 * KG_M2, 300 * KG_M2, True),
    "classroom": Use(_("classroom"), 250 * KG_M2, 400 * KG_M2, False),
    "retail": Use(_("shop"), 400 * KG_M2, 400 * KG_M2, True),
    "factory": Use(_("factory or warehouse"), 500 * KG_M2, 500 * KG_M2, False),
}


def _overrule(name: str, value: Any, units: str) -> Any:
    mark, _joint, field = name.partition("_")
    if mark not in MARKS or field not in FIELDS[kind := MARKS[mark]]:
        like = ["B1_h", "C2_bars"]
        raise InputError(_("{name} is not a member's size or bars, such as {like}.", name=quoted(name), like=like))
    if (kind, field) in SIZES:
        (low, high), size = SIZES[kind, field], quantity(name, value, LENGTH, units)
        if not low - 1e-6 <= size <= high + 1e-6:
            limits = {"low": Q(low, LENGTH), "high": Q(high, LENGTH), "value": Q(size, LENGTH)}
            raise InputError(_("{name} must lie between {low} and {high}, and {value} does not.", name=name, **limits))
        return size
    if field == "piles":
        if str(value) not in (options := [str(count) for count in COUNTS]):
            raise InputError(
                _("{name} must be one of {options}, not {text}.", name=name, options=options, text=quoted(value))
            )
        return int(value)
    if field == "bar":
        return read_size(name, str(value), MAT_SIZES)
    spaced = kind in ("slab", "stair") or field in ("stirrups", "ties")
    return as_spaced(name, value, units) if spaced else as_bars(name, value, units)


def _as_overrules(name: str, value: Any, units: str) -> Overrules:
    try:
        given = {str(key): each for key, each in dict(value).items()}
    except (TypeError, ValueError):
        raise InputError(_("{name} must pair names, such as {like}, with values.", name=name, like="B1_h")) from None
    return tuple((key, _overrule(key, given[key], units)) for key in sorted(given))


def _count(most: int, default: int) -> Any:
    return one_of(*range(1, most + 1), default=default)


def _rate(default: float) -> Any:
    return measure(RATIO, default=default, within=RATES)


class Building(Member):
    """Equal bays of `Lx` by `Ly`, with a beam on every grid line. The ground floor lies on the soil.

    Left out, `wL` is that of the `use`, and `fy` the code's usual one. `wall` stands on each floor's edge beams.
    `depth` is to the base of the footings. Piles are `dp` square, with a safe load `Ra`.
    Prices and carbon are for 1 m³ of concrete, 1 kg of steel, 1 m² of formwork and one pile.
    `overrules` fixes sizes and bars, as in {"B1_h": "60 cm", "C4_bars": "8DB20"}.
    """

    Lx: Measure = measure(LENGTH, default=5_000.0, within=SPANS)
    Ly: Measure = measure(LENGTH, default=4_000.0, within=SPANS)
    bays_x: int = _count(MOST_BAYS, 3)
    bays_y: int = _count(MOST_BAYS, 3)
    storeys: int = _count(MOST_STOREYS, 3)
    height: Measure = measure(LENGTH, default=3_000.0, within=HEIGHTS)
    stair: bool = one_of(False, True, default=True)
    use: str = one_of(*USES, default="office")
    wL: MaybeMeasure = measure(FLOOR_LOAD, default=None, within=FLOOR_LOADS)
    w_roof: Measure = measure(FLOOR_LOAD, default=100 * KG_M2, within=FLOOR_LOADS)
    finishes: Measure = measure(FLOOR_LOAD, default=150 * KG_M2, within=FLOOR_LOADS)
    wall: Measure = measure(LINE_LOAD, default=0.5 * LINE_LOAD.kgf.size, within=WALLS)
    reduce: bool = one_of(False, True, default=True)
    fc: Measure = measure(STRESS, default=280 * KSC, within=CONCRETES)
    fy: MaybeMeasure = measure(STRESS, default=None, within=STEELS)
    foundation: Literal["spread", "piles"] = one_of("spread", "piles", default="spread")
    depth: Measure = measure(LENGTH, default=1_500.0, within=DEPTHS)
    qa: Measure = measure(SOIL_PRESSURE, default=20 * SOIL_PRESSURE.kgf.size, within=SOILS)
    dp: Measure = measure(LENGTH, default=300.0, within=PILES)
    Ra: Measure = measure(FORCE, default=35 * TONNE, within=PILE_LOADS)
    price_concrete: Measure = _rate(2_600.0)
    price_steel: Measure = _rate(28.0)
    price_formwork: Measure = _rate(450.0)
    price_pile: Measure = _rate(9_000.0)
    carbon_concrete: Measure = _rate(300.0)
    carbon_steel: Measure = _rate(1.5)
    carbon_formwork: Measure = _rate(3.0)
    carbon_pile: Measure = _rate(700.0)
    overrules: Reads[Overrules, Mapping[str, Any]] = read(_as_overrules, default=())

    def validate(self) -> None:
        for name, _value in self.overrules:
            mark, _joint, field = name.partition("_")
            if mark not in self.places:
                raise InputError(_("This building has no member {mark}.", mark=mark))
            if MARKS[mark] == "footing" and field == ("L" if self.foundation == "piles" else "piles"):
                raise InputError(_("This calculation takes no account of {names}: leave it out.", names=[name]))

    @property
    def grid(self) -> Grid:
        return Grid(self.bays_x, self.bays_y, self.storeys)

    @cached_property
    def places(self) -> dict[str, tuple[Place, ...]]:
        """Of each mark that it has."""
        return self.grid.places(stair=self.stair)

    @property
    def floor_area(self) -> float:
        """Of every storey."""
        return self.storeys * self.bays_x * self.Lx * self.bays_y * self.Ly

    def fixed(self, mark: str, field: str) -> Any:
        """What the reader overruled this with, or None."""
        return dict(self.overrules).get(f"{mark}_{field}")
