"""A deformed bar and the concrete round it, as a code needs to know them; and the usual hook's shape.

bar = Embedded(db=25.0, fc=28.0, fy=420.0, cover=50.0, spacing=60.0)  # or Embedded.well_spaced(25.0, 28.0, 420.0)
code.bond.straight(bar)                  # ld, in mm
code.bond.straight(bar, record.step)     # the same, with every factor written into a hand calculation
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import KW_ONLY, dataclass
from typing import Literal

from rcteach.core.formula import formula, greatest
from rcteach.core.record import QUIET
from rcteach.core.units import Length

Stepper = Callable[..., float]  # a record's `step`
quietly: Stepper = QUIET.step
_SLACK = 1e-6  # mm: a cover or a spacing that is on its limit, but for a change of units, meets it


@dataclass(frozen=True)
class Embedded:
    db: float
    fc: float
    fy: float
    cover: float  # clear, to the bar itself; a hook's is at its side
    spacing: float  # clear, between the bars being anchored
    _: KW_ONLY
    top: bool = False  # more than 30 cm of fresh concrete is cast below it
    stirrups: bool = True  # at least the minimum stirrups run along it
    needed: float = 1.0  # As,required/As,provided
    epoxy: bool = False
    tied: bool = False  # close ties enclose its hook, or its whole length
    in_column: bool = False  # its hook ends inside a column's core
    Ktr: float = 0.0  # the stirrups' index, 40·Atr/(s·n)
    method: Literal["table", "general"] = "table"  # where a code has both
    welded: bool = False  # cross bars are welded to it
    Ast_over_As: float = 0.25  # all the stirrup steel along it, over its own area
    pressure: float = 0.0  # across it

    @classmethod
    def well_spaced(cls, db: float, fc: float, fy: float, *, top: bool = False) -> Embedded:
        """With a cover of one diameter, and a spacing of two."""
        return cls(db=db, fc=fc, fy=fy, cover=db, spacing=2 * db, top=top)

    def covered(self, length: float) -> bool:
        return self.cover >= length - _SLACK

    def spaced(self, length: float) -> bool:
        return self.spacing >= length - _SLACK


@formula("D", units="si")
def bend_diameter(db: Length) -> Length:
    """Inside the bend."""
    return 6 * db if db < 25.5 else 8 * db if db <= 36 else 10 * db


@formula("l_ext")
def tail_90(db: Length) -> Length:
    return 12 * db


@formula("l_ext", units="si")
def tail_180(db: Length) -> Length:
    return greatest(4 * db, 65)
