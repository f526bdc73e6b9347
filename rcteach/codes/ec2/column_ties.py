"""Eurocode 2 §9.5.3: a column's ties. A spiral follows the same rules."""

from __future__ import annotations

from rcteach.codes.topics.columns import Hoops, Spiral
from rcteach.core.formula import formula, greatest, least
from rcteach.core.record import Record, at_most
from rcteach.core.text import InputError, _
from rcteach.core.units import FINE, LENGTH, Fine, Length, Q
from rcteach.mechanics.cage import Cage

REF = "EN 1992-1-1 §9.5.3"
UNHELD = 150.0  # from a bar that no tie's corner holds to one that is held, centre to centre
CLEAR = 25.0  # §8.2, with aggregate of 20 mm


@formula("Ø_tie,min", units="si", ref=REF, names={"db": "Ø"})
def tie_diameter(db: Fine) -> Fine:
    return greatest(6, db / 4)


@formula("s_max", units="si", ref=REF, names={"db": "Ø", "side": "b_min"})
def tie_spacing(db: Length, side: Length) -> Length:
    return least(20 * db, side, 400)


@formula("s_end", ref=REF)
def closer_spacing(s_max: Length) -> Length:
    return 0.6 * s_max


def _check_size_and_spacing(record: Record, *, db: float, side: float, d_tie: float, s: float) -> None:
    thinnest = record.step(_("Least diameter of a tie"), tie_diameter, db=db)
    most = record.step(_("Greatest spacing of the ties"), tie_spacing, db=db, side=side, result="s_max")
    why = _("Within the column’s larger side of a beam or a slab, and at laps.")
    record.step(_("Their spacing near the ends"), closer_spacing, s_max=most, result="s_end", why=why)
    record.compare("tie_size", _("Size of the ties"), ("", Q(thinnest, FINE)), ("Ø_tie", Q(d_tie, FINE)), clause=REF)
    record.compare("tie_spacing", _("Spacing of the ties"), ("s", Q(s, LENGTH)), ("s_max", Q(most, LENGTH)), clause=REF)


class ColumnTies:
    def least_tie(self, db: float) -> float:
        return tie_diameter(db=db)

    def widest_ties(self, cage: Cage, *, d_tie: float) -> float:
        return tie_spacing(db=cage.db, side=cage.least_side)

    def holds_enough(self, cage: Cage, held: str) -> bool:
        run, clear = cage.unheld(held)
        return not run or at_most(clear + cage.db, UNHELD)

    def check_ties(self, record: Record, cage: Cage, *, d_tie: float, s: float, held: str) -> None:
        _check_size_and_spacing(record, db=cage.db, side=cage.least_side, d_tie=d_tie, s=s)
        if not cage.circular:
            text = _("No bar may be more than {most} from one that is held", most=Q(UNHELD, LENGTH, 3))
            record.check("held", self.holds_enough(cage, held), text, clause=REF)

    def counted_strength(self, record: Record, fyh: float) -> float:
        return fyh

    def spiral_needed(self, *, Ag: float, Ac: float, fc: float, fyh: float) -> float:
        return 0.0

    def spiral_pitches(self, spiral: Spiral) -> tuple[float, float]:
        return CLEAR + spiral.d_tie, tie_spacing(db=spiral.db, side=spiral.D)

    def least_spiral(self, db: float) -> float:
        return self.least_tie(db)

    def check_spiral(self, record: Record, spiral: Spiral, *, s: float) -> None:
        _check_size_and_spacing(record, db=spiral.db, side=spiral.D, d_tie=spiral.d_tie, s=s)
        both = ("", Q(CLEAR, LENGTH)), ("", Q(s - spiral.d_tie, LENGTH))
        record.compare("pitch", _("Clear pitch"), *both, clause="EN 1992-1-1 §8.2")

    def seismic_hoops(self, record: Record, hoops: Hoops, *, Pu: float | None) -> tuple[float, bool]:
        raise InputError(_("Eurocode 2 leaves seismic hoops to Eurocode 8, which is not in the course."))
