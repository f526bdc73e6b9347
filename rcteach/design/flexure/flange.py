"""How much of a slab acts as a beam's flange."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from rcteach.codes import DEFAULT, Code
from rcteach.codes.topics.flexure import Slab
from rcteach.core.formula import formula
from rcteach.core.member import MaybeMeasure, Measure, Member, measure, one_of, require
from rcteach.core.text import InputError, _
from rcteach.core.units import LENGTH, Length, Q
from rcteach.design.result import Result, begin


class FloorBeam(Member):
    """A web `b` wide, cast with a slab `hf` thick on both `sides` (a T) or on one (an L).

    `sw` is the clear distance to the next web, and `ln` the clear span, which is `L` if left out. `span` says where the
    span lies in its beam.
    """

    b: Measure = measure(LENGTH)
    hf: Measure = measure(LENGTH)
    L: Measure = measure(LENGTH)
    sw: Measure = measure(LENGTH)
    ln: MaybeMeasure = measure(LENGTH, default=None)
    sides: int = one_of(2, 1, default=2)
    span: Literal["simple", "end", "inner"] = one_of("simple", "end", "inner", default="simple")

    def validate(self) -> None:
        if self.ln is not None and self.ln > self.L:
            raise InputError(_("ln = {ln} must not be more than L = {L}.", ln=Q(self.ln, LENGTH), L=Q(self.L, LENGTH)))


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class FlangeWidth(Result):
    """`bf` includes the web."""

    bf: float


@formula("b_f")
def tee_width(b: Length, bo: Length) -> Length:
    return b + 2 * bo


@formula("b_f")
def ell_width(b: Length, bo: Length) -> Length:
    return b + bo


def flange_width(beam: FloorBeam, *, code: Code | str = DEFAULT) -> FlangeWidth:
    """The effective width of the flange under a sagging moment. Publishes overhang and bf."""
    require("beam", beam, FloorBeam)
    code, record = begin(code, beam)
    slab = Slab(b=beam.b, hf=beam.hf, L=beam.L, ln=beam.ln or beam.L, sw=beam.sw, sides=beam.sides, span=beam.span)
    overhang = code.flexure.overhang(record, slab)
    width = tee_width if beam.sides == 2 else ell_width
    bf = record.step(_("Effective width of the flange"), width, b=beam.b, bo=overhang, result="bf")
    return FlangeWidth(record=record, bf=bf)
