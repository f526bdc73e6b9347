"""The allowable stresses, and the constants n, k, j and R that follow from them."""

from __future__ import annotations

import math
from typing import NamedTuple

from rcteach import codes
from rcteach.codes import Code
from rcteach.codes import working_stress as thai
from rcteach.core.member import Member
from rcteach.core.record import Record
from rcteach.core.text import _
from rcteach.core.units import STRESS
from rcteach.mechanics import straight_line


class Constants(NamedTuple):
    """`fc` and `fs` are the allowable stresses."""

    fc: float
    fs: float
    n: float
    k: float
    j: float
    R: float


def begin(code: Code | str, member: Member) -> tuple[Code, Record]:
    """The code, and an empty record that cites the working-stress rules in its place."""
    return codes.find(code), Record(source=thai.REF, caveat=thai.CAVEAT, units=member.given_in)


def allowable_tension(record: Record, fy: float) -> float:
    """Publishes fs_allow."""
    title = _("Allowable stress in the steel")
    if fy < thai.HIGH_YIELD:
        return record.step(title, thai.steel_stress, fy=fy, result="fs_allow")
    why = _("For SD40, and for any stronger steel.")
    return record.solved(title, "f_s", thai.HIGH_YIELD_STRESS, STRESS, result="fs_allow", ref=thai.REF, why=why)


def constants(record: Record, *, fc: float, fy: float, rules: thai.Rules = "stated") -> Constants:
    """Publishes fc_allow, fs_allow, n, k, j and R."""
    f = record.step(_("Allowable stress in the concrete"), thai.CONCRETE_STRESS[rules], fc=fc, result="fc_allow")
    fs = allowable_tension(record, fy)
    ratio = record.step(_("Steel's stiffness over concrete's"), thai.modular_ratio, fc=fc)
    why = _("The nearest whole number, and at least {least}.", least=thai.LEAST_N)
    n = record.solved(_("Modular ratio"), "n", max(math.floor(ratio + 0.5), thai.LEAST_N), result="n", why=why)
    why = _("With both materials at their allowable stresses.")
    title = _("Depth of the neutral axis, over d")
    k = record.step(title, straight_line.axis_from_stresses, fs=fs, n=n, f=f, result="k", why=why)
    j = record.step(_("Lever arm, over d"), straight_line.arm, k=k, result="j")
    R = record.step(_("Resistance factor"), straight_line.resistance, f=f, k=k, j=j, result="R")
    return Constants(fc=f, fs=fs, n=n, k=k, j=j, R=R)
