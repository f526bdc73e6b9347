"""The joint under a column, as a column's section whose bars are the dowels."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from rcteach.codes import Code
from rcteach.codes.bars import DIAMETERS, bar_area
from rcteach.core.record import at_most
from rcteach.design.columns.cage import usual_cover
from rcteach.design.columns.strength import Column
from rcteach.design.footings.records import first_that_passes
from rcteach.mechanics.cage import Cage
from rcteach.mechanics.shapes import Rectangle
from rcteach.mechanics.soil import Thrust

MOST_STEEL = 0.08  # of the column's section
CENTRAL = 0.1  # a load that leans by less is checked in bearing alone
FEWEST = 4


def leaning(thrust: Thrust, *, c1: float, c2: float) -> float:
    """The load's eccentricities over the column's sides, added. The kern ends at a sixth."""
    return (abs(thrust.Mx) / c1 + abs(thrust.My) / c2) / thrust.P


@dataclass(frozen=True, kw_only=True)
class JointSection:
    """The dowels lie round its four faces, inside the column's ties."""

    code: Code
    c1: float
    c2: float
    size: str
    fc: float
    fy: float

    def _cage(self, count: int, shape: Rectangle) -> Cage:
        db = DIAMETERS[self.size]
        inset = min(usual_cover(self.code) + self.code.bars.stirrup_db + db / 2, self.c1 / 3, self.c2 / 3)
        return Cage.round(shape, count, db, inset)

    def has_room(self, count: int) -> bool:
        cage = self._cage(count, Rectangle(self.c2, self.c1))
        roomy = at_most(self.code.columns.least_clear(cage.db), cage.clear)
        return count == FEWEST or (roomy and at_most(cage.area, MOST_STEEL * self.c1 * self.c2))

    def bent_by(self, thrusts: tuple[Thrust, ...]) -> tuple[Thrust, ...]:
        return tuple(each for each in thrusts if leaning(each, c1=self.c1, c2=self.c2) > CENTRAL)

    def usage(self, count: int, thrust: Thrust) -> float:
        """Each moment over the resistance to it under this load, added, which errs on the safe side."""
        used = 0.0
        for M, shape in ((thrust.Mx, Rectangle(self.c2, self.c1)), (thrust.My, Rectangle(self.c1, self.c2))):
            if M:
                cage = self._cage(count, shape)
                layers = [(depth, area / cage.area * count * bar_area(cage.db)) for depth, area in cage.layers]
                found = Column.of(self.code, shape, layers, fc=self.fc, fy=self.fy).at_design_load(thrust.P)
                used += abs(M) / found.M_resistance if found and found.M_resistance > 0 else math.inf
        return used


class Enough(NamedTuple):
    dowels: int
    usage: float


@lru_cache(maxsize=64)
def fewest_dowels(section: JointSection, thrusts: tuple[Thrust, ...], least: int) -> Enough | None:
    """An even number, from `least` up, that carries every load. None if so many would not fit."""
    more = 0
    while section.has_room(least + 2 * more + 2):
        more += 1

    def attempt(pairs: int) -> Enough | None:
        usage = max(section.usage(least + 2 * pairs, thrust) for thrust in thrusts)
        return Enough(least + 2 * pairs, usage) if at_most(usage, 1.0) else None

    return first_that_passes(attempt, most=more)
