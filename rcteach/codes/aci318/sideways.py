"""A beam that may buckle sideways: the code's one limit, and the customary ones that also count its depth."""

from __future__ import annotations

from rcteach.codes.topics.slenderness import Unbraced
from rcteach.core.formula import formula
from rcteach.core.record import Record
from rcteach.core.text import _
from rcteach.core.units import Length, Q, Ratio

BRACED_WITHIN = 50.0  # widths
CUSTOMARY = {False: (60.0, 250.0), True: (25.0, 100.0)}  # l/b and l·d/b², by whether it is a cantilever


@formula("l·d/b²", names={"length": "l"})
def narrowness(length: Length, d: Length, b: Length) -> Ratio:
    return length * d / b**2


def check_sideways(record: Record, beam: Unbraced, *, clause: str) -> None:
    longest, narrowest = CUSTOMARY[beam.cantilever]
    ratio = "l/b", Q(beam.length / beam.b, digits=3)
    record.compare("sideways", _("Sideways buckling"), ratio, ("", Q(BRACED_WITHIN)), clause=clause)
    if longest < BRACED_WITHIN:
        record.compare("sideways_length", _("The customary limit on length"), ratio, ("", Q(longest)), clause="BS 8110")
    found = record.step(_("Length and depth over width"), narrowness, length=beam.length, d=beam.d, b=beam.b)
    both = ("l·d/b²", Q(found, digits=3)), ("", Q(narrowest))
    record.compare("sideways_depth", _("The customary limit for a deep section"), *both, clause="BS 8110")
