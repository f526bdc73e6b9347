"""The stirrups from one critical section to where the shear is least: their spacing, step by step, and the zones."""

from __future__ import annotations

from dataclasses import dataclass

from rcteach.codes import Code
from rcteach.codes.bars import GAP
from rcteach.codes.topics.shear import Plain, Reinforced, Spacings, Web
from rcteach.core.record import QUIET, Record
from rcteach.core.text import _
from rcteach.core.units import LENGTH, Q
from rcteach.design.shear.demand import Demand
from rcteach.design.shear.layout import CROWDED, Zone, buildable, lay_out
from rcteach.design.shear.section import WebSection
from rcteach.design.shear.web import Wording, caution_on_bar, check_across, check_gaps, check_spacing, check_strength
from rcteach.mechanics import shear

WORDS = Wording(
    strength=("strength", _("Strength")),
    along=("spacing", _("Spacing along the beam")),
    minimum=("minimum", _("Minimum stirrups")),
    across=("legs", _("Spacing across the beam")),
)


@dataclass(frozen=True, kw_only=True)
class Basis:
    """What holds all along the member."""

    code: Code
    section: WebSection
    web: Web
    reinforced: Reinforced
    plain: Plain


@dataclass(frozen=True, kw_only=True)
class Run:
    """`s` is the spacing at the critical section. With no `zones` it needs no stirrups, and `s` is what it would be."""

    demand: Demand
    Vu: float
    s: float
    resistance: float
    zones: list[Zone]


def prepare(record: Record, code: Code, section: WebSection, web: Web, *, Vu_face: float) -> Basis:
    stirrup = section.stirrup(code)
    reinforced = code.shear.reinforced(record, web, stirrup, Vu_face=Vu_face)
    record.warn(caution_on_bar(section.bar, stirrup.fy))
    return Basis(code=code, section=section, web=web, reinforced=reinforced, plain=code.shear.plain(record, web))


def _check(record: Record, basis: Basis, *, Vu: float, s: float, limits: Spacings) -> float:
    """The resistance at the spacing s, with every rule for it."""
    code, reinforced, stirrup = basis.code, basis.reinforced, basis.section.stirrup(basis.code)
    b, cover = basis.section.b, basis.section.cover
    resistance = reinforced.resistance(record, s=s)
    check_strength(record, code, WORDS, Vu=Vu, resistance=resistance)
    check_spacing(record, code, WORDS, s=s, limits=limits)
    apart = record.step(
        _("Spacing of the legs across the beam"),
        shear.leg_spacing,
        b=b,
        legs=stirrup.legs,
        cover=cover,
        db=stirrup.db,
        result="s_across",
        why=_("The clear cover is taken as {cover}.", cover=Q(cover, LENGTH)),
    )
    covered = max(cover, code.detailing.least_cover["indoors"][0])  # a narrow web is not let off its cover
    check_gaps(record, stirrup, s=s, b=b, cover=covered)
    check_across(record, code, WORDS, apart=apart, most=reinforced.across(record, Vu=Vu))
    record.warn(reinforced.caution_on_legs(Vu=Vu, apart=apart))
    if stirrup.db + GAP <= s < CROWDED:
        crowded = Q(code.bars.length(CROWDED), LENGTH)
        record.warn(_("Stirrups closer than {s} are hard to build: use a larger bar or more legs.", s=crowded))
    return resistance


def design_run(record: Record, basis: Basis, demand: Demand) -> Run:
    """The section's own spacing, if it has one, is checked and used at the critical section."""
    reinforced, given, Vu = basis.reinforced, basis.section.s, demand.at(0)
    limits = reinforced.spacings(record, Vu=Vu)
    bars = basis.code.bars
    s = given or buildable(limits.needed, bars)
    if given is None and basis.plain.excuses(Vu):
        record.warn(basis.code.shear.caution_on_size(basis.web))
        return Run(demand=demand, Vu=Vu, s=s, resistance=basis.plain.resistance, zones=[])
    why = None if given else _("The least of these spacings, rounded down.")
    record.solved(_("Spacing used"), "s", s, LENGTH, result="spacing", why=why)
    resistance = _check(record, basis, Vu=Vu, s=s, limits=limits)
    free = basis.plain.free
    stop = (free and demand.falls_to(free)) or demand.length  # stirrups that are not needed run all the way
    widest = buildable(reinforced.spacings(QUIET, Vu=0.0).needed, bars)
    held = basis.section.d if given else 0.0  # so that the critical crack crosses the stirrups that were checked
    zones = lay_out(demand, first=s, widest=widest, serves=reinforced.serves, stop=stop, held=held, bars=bars)
    if zones[-1].end + zones[-1].s / 2 < demand.length:
        record.warn(basis.code.shear.caution_on_size(basis.web))
    return Run(demand=demand, Vu=Vu, s=s, resistance=resistance, zones=zones)
