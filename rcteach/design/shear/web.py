"""The check of a web with given stirrups at a given shear."""

from __future__ import annotations

from dataclasses import dataclass

from rcteach.codes import Code
from rcteach.codes.topics.shear import Reinforced, Spacings, Stirrup, Web
from rcteach.core.record import QUIET, Record, at_most
from rcteach.core.text import Msg, _
from rcteach.core.units import FORCE, KSC, LENGTH, STRESS, Q
from rcteach.design.detailing import check_gap
from rcteach.mechanics import shear

PLAIN_FY = 2400 * KSC


@dataclass(frozen=True, kw_only=True)
class Wording:
    """The name and the title of each check."""

    strength: tuple[str, Msg] = "shear", _("Strength")
    along: tuple[str, Msg] = "stirrup_spacing", _("Spacing of the stirrups")
    minimum: tuple[str, Msg] = "stirrup_minimum", _("Minimum stirrups")
    across: tuple[str, Msg] = "stirrup_legs", _("Spacing of the legs across the beam")


USUAL = Wording()


@dataclass(frozen=True, kw_only=True)
class WebCheck:
    """`minimum` is whether there are at least the minimum stirrups, and `needed` whether the code asks for any."""

    resistance: float
    reinforced: Reinforced
    spacings: Spacings
    minimum: bool
    needed: bool


def forces(code: Code, *, Vu: float, resistance: float) -> tuple[tuple[str, Q], tuple[str, Q]]:
    """The demand and the resistance, with the code's symbols, for a comparison."""
    return (code.symbol("V_u"), Q(Vu, FORCE)), (code.symbol("φV_n"), Q(resistance, FORCE))


def check_strength(record: Record, code: Code, words: Wording, *, Vu: float, resistance: float) -> None:
    record.compare(*words.strength, *forces(code, Vu=Vu, resistance=resistance), clause=code.shear.strength_clause)


def check_spacing(record: Record, code: Code, words: Wording, *, s: float, limits: Spacings) -> None:
    rules, spacing = code.shear, ("s", Q(s, LENGTH))
    record.compare(*words.along, spacing, ("s_max", Q(limits.along, LENGTH)), clause=rules.spacing_clause)
    sparsest = code.symbol("s_Av,min"), Q(limits.minimum, LENGTH)
    record.compare(*words.minimum, spacing, sparsest, clause=rules.minimum_clause)


def check_across(record: Record, code: Code, words: Wording, *, apart: float, most: float | None) -> None:
    if most is not None:
        both = ("s_w", Q(apart, LENGTH)), ("s_w,max", Q(most, LENGTH))
        record.compare(*words.across, *both, clause=code.shear.spacing_clause)


def check_gaps(record: Record, stirrup: Stirrup, *, s: float, b: float, cover: float) -> None:
    db = stirrup.db
    check_gap(record, "stirrup_gap", _("The stirrups"), s - db, db)
    if stirrup.legs > 1:
        apart = shear.leg_spacing(b=b, cover=cover, db=db, legs=stirrup.legs)
        check_gap(record, "leg_gap", _("The legs"), apart - db, db)


def caution_on_bar(bar: str, fy: float) -> Msg | None:
    if bar.startswith("RB") and not at_most(fy, 1.03 * PLAIN_FY):
        return _("{bar} is a plain round bar, whose f_y is usually {fy}.", bar=bar, fy=Q(PLAIN_FY, STRESS))
    return None


def check_web(
    record: Record, code: Code, web: Web, stirrup: Stirrup, *, s: float, Vu: float, cover: float, words: Wording = USUAL
) -> WebCheck:
    """Its strength, the room for concrete and, if the code asks for stirrups at this shear, its rules for them."""
    reinforced = code.shear.reinforced(QUIET, web, stirrup, Vu_face=Vu)
    resistance = reinforced.rating(record, s=s)
    check_strength(record, code, words, Vu=Vu, resistance=resistance)
    spacings, built = reinforced.spacings(QUIET, Vu=Vu), reinforced.at(s)
    needed = not code.shear.plain(QUIET, web).excuses(Vu)
    if needed:
        check_spacing(record, code, words, s=s, limits=built.spacings(QUIET, Vu=Vu))
        apart = shear.leg_spacing(b=web.b, cover=cover, db=stirrup.db, legs=stirrup.legs)
        check_across(record, code, words, apart=apart, most=built.across(QUIET, Vu=Vu))
    check_gaps(record, stirrup, s=s, b=web.b, cover=cover)
    minimum = at_most(s, spacings.minimum)
    return WebCheck(resistance=resistance, reinforced=reinforced, spacings=spacings, minimum=minimum, needed=needed)


def spacing_needed(code: Code, web: Web, stirrup: Stirrup, *, Vu: float) -> float | None:
    """None if the code asks for no stirrups, or if none would do."""
    reinforced = code.shear.reinforced(QUIET, web, stirrup, Vu_face=Vu)
    if code.shear.plain(QUIET, web).excuses(Vu) or not at_most(Vu, reinforced.greatest):
        return None
    return reinforced.spacings(QUIET, Vu=Vu).needed
