"""A designed building: its marked members, with their bars as they are cut, and their quantities."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from rcteach.codes import Code
from rcteach.codes.bars import DIAMETERS, Bars, Spaced, bar_area
from rcteach.core.record import Check
from rcteach.core.text import Msg
from rcteach.core.units import FOOT, KGF, LBF, Dim, Unit
from rcteach.design.building.brief import Building
from rcteach.design.building.marks import MARKS, Kind, Place, title_of
from rcteach.design.result import Result

STEEL_WEIGHT = 7_850 * KGF / 1e9
BULK = Dim("volume", 0, 3, Unit("m³", 1e9), Unit("m³", 1e9), Unit("yd³", 27 * FOOT**3))
WEIGHT = Dim("force", 1, 0, Unit("kg", KGF), Unit("kg", KGF), Unit("lb", LBF))

Shape = Literal["straight", "L", "U", "stirrup", "cross-tie"]


@dataclass(frozen=True, kw_only=True)
class Cut:
    """A line of a schedule. `count` is for all the members of its mark, and `length` is what is cut.

    `legs` are outside sizes. Straight: (a). L: (a, hook). U: (hook, a, hook). A closed stirrup: (b, h, hook), with two
    hooks of 135°. A cross-tie: (a, hook), with one at each end.
    """

    role: Msg
    size: str
    count: int
    shape: Shape
    legs: tuple[float, ...]
    length: float

    @property
    def weight(self) -> float:
        """Of them all, as a force: show it as a `WEIGHT`."""
        return self.count * self.length * bar_area(DIAMETERS[self.size]) * STEEL_WEIGHT


@dataclass(frozen=True, kw_only=True)
class Quantities:
    """A volume, a weight, an area and a count."""

    concrete: float = 0.0
    steel: float = 0.0
    formwork: float = 0.0
    piles: int = 0

    def __add__(self, other: Quantities) -> Quantities:
        return Quantities(**{name: value + getattr(other, name) for name, value in vars(self).items()})

    def _at(self, concrete: float, steel: float, formwork: float, pile: float) -> float:
        bulk = self.concrete / 1e9 * concrete + self.steel / KGF * steel
        return bulk + self.formwork / 1e6 * formwork + self.piles * pile

    def cost(self, rates: Building) -> float:
        return self._at(rates.price_concrete, rates.price_steel, rates.price_formwork, rates.price_pile)

    def carbon(self, rates: Building) -> float:
        """In kg of CO₂e."""
        return self._at(rates.carbon_concrete, rates.carbon_steel, rates.carbon_formwork, rates.carbon_pile)


class Opening(NamedTuple):
    """A part of a member's calculation, as a case of another lab. A number is in N and mm, and text is as typed."""

    title: Msg
    lab: str
    values: Mapping[str, float | str]


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class Marked(Result):
    """Like members, designed for the worst of them. `sizes` and `bars` have the names by which they are overruled.

    A column's b lies along y and its h along x. `usage` is the greatest demand over capacity among its checks of
    strength, and is above 1 if any check fails. `detail` holds what its drawing needs.
    """

    mark: str
    places: tuple[Place, ...]
    sizes: Mapping[str, float]
    bars: Mapping[str, Bars | Spaced]
    usage: float
    openings: tuple[Opening, ...]
    cuts: tuple[Cut, ...]
    quantities: Quantities
    detail: Any = field(repr=False)

    @property
    def kind(self) -> Kind:
        return MARKS[self.mark]

    @property
    def title(self) -> Msg:
        return title_of(self.mark)

    @property
    def count(self) -> int:
        return len(self.places)

    @property
    def failures(self) -> list[Check]:
        return [check for check in self.checks if not check.ok]


class Carried(NamedTuple):
    """The service loads at the foot of a column. `PL` is all the live load, and `PL_reduced` what is designed for."""

    PD: float
    PL: float
    PL_reduced: float


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class BuildingDesign(Result):
    """Its record has the basis of design, the loads and one check for each mark, whose record is in `parts`.

    `carried` has every column of every storey: those of level 1 stand on the footings.
    """

    brief: Building
    code: Code
    members: Mapping[str, Marked]
    carried: Mapping[Place, Carried]

    @property
    def quantities(self) -> Quantities:
        return sum((member.quantities for member in self.members.values()), Quantities())

    @property
    def cost(self) -> float:
        return self.quantities.cost(self.brief)

    @property
    def carbon(self) -> float:
        return self.quantities.carbon(self.brief)
