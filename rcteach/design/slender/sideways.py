"""A narrow beam or cantilever, whose compressed edge may buckle sideways as it twists."""

from __future__ import annotations

from dataclasses import dataclass, replace

from rcteach.codes import DEFAULT, Code
from rcteach.codes.topics.slenderness import Unbraced
from rcteach.core.formula import formula
from rcteach.core.member import Measure, Member, measure, one_of, require
from rcteach.core.record import Record
from rcteach.core.text import _
from rcteach.core.units import LENGTH, Length, Ratio
from rcteach.design.flexure.section import require_inside
from rcteach.design.result import Result, begin


class NarrowBeam(Member):
    """`L` is the distance between its sideways restraints, or a cantilever's length. `b` is its compressed face's."""

    L: Measure = measure(LENGTH)
    b: Measure = measure(LENGTH)
    h: Measure = measure(LENGTH)
    d: Measure = measure(LENGTH)
    cantilever: bool = one_of(False, True, default=False)

    def validate(self) -> None:
        require_inside(self.d, self.h)


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class SidewaysCheck(Result):
    """`longest` is the greatest L that the limits allow this section, which is zero if it is too deep for any."""

    longest: float


@formula("l/b", names={"length": "l"})
def length_over_width(length: Length, b: Length) -> Ratio:
    return length / b


def longest_unbraced(code: Code, beam: Unbraced) -> float:
    """Each limit either grows in proportion to the length or does not depend on it."""
    once, twice = Record(), Record()
    code.slenderness.check_sideways(once, beam)
    code.slenderness.check_sideways(twice, replace(beam, length=2 * beam.length))
    pairs = list(zip(once.checks, twice.checks, strict=True))
    if any(not one.ok and one.utilisation == two.utilisation for one, two in pairs):
        return 0.0
    return beam.length / max(one.utilisation or 0.0 for one, two in pairs if one.utilisation != two.utilisation)


def check_sideways(beam: NarrowBeam, *, code: Code | str = DEFAULT) -> SidewaysCheck:
    """Whether its proportions let sideways buckling be ignored. Publishes L_over_b and L_max."""
    require("beam", beam, NarrowBeam)
    code, record = begin(code, beam)
    unbraced = Unbraced(length=beam.L, b=beam.b, h=beam.h, d=beam.d, cantilever=beam.cantilever)
    record.step(_("Length over width"), length_over_width, length=beam.L, b=beam.b, result="L_over_b")
    code.slenderness.check_sideways(record, unbraced)
    longest = longest_unbraced(code, unbraced)
    record.solved(_("Greatest length with no sideways restraint"), "l_max", longest, LENGTH, result="L_max")
    return SidewaysCheck(record=record, longest=longest)
