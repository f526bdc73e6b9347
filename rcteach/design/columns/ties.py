"""A column's ties or spiral: the lightest that will do, and the check of those that are given."""

from __future__ import annotations

from typing import Literal, NamedTuple

from rcteach.codes import Code
from rcteach.codes.bars import DIAMETERS, bar_area
from rcteach.codes.topics.columns import Hoops, Spiral
from rcteach.core.record import Record, at_most
from rcteach.core.text import InputError, _
from rcteach.core.units import AREA, KSC, LENGTH, Q
from rcteach.design.columns.strength import Column
from rcteach.mechanics.cage import Cage

Held = Literal["all", "alternate", "corners"]
HOLDS: tuple[Held, ...] = ("corners", "alternate", "all")  # from the fewest cross-ties up
TIE_BARS = ("RB6", "RB9", "DB10", "DB12", "DB16")


class Tie(NamedTuple):
    """The bar of a tie or a spiral, and its spacing or pitch."""

    size: str
    s: float

    @property
    def d(self) -> float:
        return DIAMETERS[self.size]


def require_apart(tie: Tie) -> None:
    if tie.s < tie.d:
        raise InputError(_("s = {s} is less than the thickness of the tie itself.", s=Q(tie.s, LENGTH)))


def tie_strength(size: str, fy: float) -> float:
    """A plain round bar is of grade SR24; a deformed one is taken to be of the main bars' grade."""
    return min(fy, 2400 * KSC) if size.startswith("RB") else fy


def spiral_round(column: Column, cage: Cage, size: str) -> Spiral:
    d_tie = DIAMETERS[size]
    ds = cage.least_side - 2 * cage.inset + cage.db + 2 * d_tie
    return Spiral(
        D=cage.least_side, db=cage.db, Ag=column.Ag, ds=ds, d_tie=d_tie, fc=column.fc, fyh=tie_strength(size, column.fy)
    )


def lightest(column: Column, cage: Cage) -> Tie | None:
    """The lightest tie or spiral that the code allows, as far apart as it may be."""
    catalogue, rules, spiral = column.code.bars, column.code.columns, column.ties == "spiral"
    thinnest = rules.least_spiral(cage.db) if spiral else rules.least_tie(cage.db)
    for size in catalogue.among(TIE_BARS):
        d_tie = DIAMETERS[size]
        if not at_most(thinnest, d_tie) or cage.inset < cage.db / 2 + d_tie:
            continue
        if not spiral:
            return Tie(size, catalogue.down(rules.widest_ties(cage, d_tie=d_tie), 25))
        closest, widest = rules.spiral_pitches(spiral_round(column, cage, size))
        if (s := catalogue.down(widest, 5)) >= closest:
            return Tie(size, s)
    return None


def check_ties(record: Record, column: Column, cage: Cage, tie: Tie, held: Held) -> None:
    """Or the spiral."""
    if column.ties == "spiral":
        column.code.columns.check_spiral(record, spiral_round(column, cage, tie.size), s=tie.s)
    else:
        column.code.columns.check_ties(record, cage, d_tie=tie.d, s=tie.s, held=held)


def check_seismic(
    record: Record, code: Code, cage: Cage, tie: Tie, *, held: Held, fc: float, fyh: float, Pu: float | None
) -> bool:
    """Of a rectangle. Publishes Ash_min. False if the code's rule needs a factored load, and none was given."""
    down, across = (len(legs) for legs in cage.legs(held))
    cover = cage.inset - cage.db / 2 - tie.d
    bc, dc = cage.b - 2 * cover, cage.shape.h - 2 * cover
    hc, legs = max((dc, across), (bc, down), key=lambda pair: pair[0] / pair[1])
    hoops = Hoops(Ag=cage.shape.area, Ac=bc * dc, hc=hc, s=tie.s, held=2 * (down + across) - 4, fc=fc, fyh=fyh)
    least, complete = code.columns.seismic_hoops(record, hoops, Pu=Pu)
    if not complete:
        record.warn(_("Type the factored load P_u too: under this code a heavy load may need more seismic hoops."))
    areas = ("A_sh,min", Q(least, AREA, 3)), ("A_sh", Q(legs * bar_area(tie.d), AREA, 3))
    record.compare("seismic", _("Seismic hoops"), *areas)
    return complete
