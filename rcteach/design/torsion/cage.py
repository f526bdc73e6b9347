"""The cage that gives a twisted section what it needs: closed stirrups, and long bars round the inside of them."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

from rcteach.codes import DEFAULT, Code
from rcteach.codes.bars import DIAMETERS, Bars, bar_area
from rcteach.codes.topics.torsion import Needs, Twisted
from rcteach.core.member import require
from rcteach.core.record import QUIET, Record
from rcteach.core.text import _
from rcteach.core.units import AREA, LENGTH, Q
from rcteach.design.detailing import check_gap
from rcteach.design.materials import in_practice
from rcteach.design.result import Result, begin
from rcteach.design.shear.notation import signs
from rcteach.design.shear.web import USUAL, check_across
from rcteach.design.torsion.section import Torque, TorsionSection, examine
from rcteach.mechanics import shear, torsion

CLOSE = 100.0  # below this a spacing is rounded more finely


@dataclass(frozen=True, kw_only=True)
class Ring:
    """Long bars whose centres lie on a rectangle, with so many spaces `across` its width and `down` its height."""

    size: str
    width: float
    height: float
    across: int
    down: int

    @property
    def count(self) -> int:
        return 2 * (self.across + self.down)

    @property
    def area(self) -> float:
        return self.count * bar_area(DIAMETERS[self.size])

    @property
    def pitches(self) -> tuple[float, float]:
        return self.width / self.across, self.height / self.down

    def places(self) -> list[tuple[float, float]]:
        """From the middle of the section."""
        dx, dy = self.pitches
        rim = [(i, j) for i in range(self.across + 1) for j in (0, self.down)]
        rim += [(i, j) for i in (0, self.across) for j in range(1, self.down)]
        return [(i * dx - self.width / 2, j * dy - self.height / 2) for i, j in rim]


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class TorsionDesign(Result):
    """Stirrups of `bar` at `s`, and the long `bars` that give `Al`, which is added to the steel for bending.

    `Tu` is the torque that it is designed for. Where that is none, the `bars` only hold the cage. No cage will do for a
    section that fails the check `section`.
    """

    Tu: float
    Al: float
    bar: str
    s: float
    bars: Bars
    ring: Ring
    beam: Twisted
    needs: Needs


def _stirrups(record: Record, code: Code, section: TorsionSection, needs: Needs) -> float:
    rules, db, legs = code.torsion, DIAMETERS[section.bar], section.legs
    Ab = record.solved(_("Area of one leg"), "A_b", bar_area(db), AREA, result="Ab")
    limits = [("stirrup_spacing", _("Spacing of the stirrups"), "s_max", needs.s_max, rules.spacing_clause)]
    if needs.At + needs.Av > 1e-6 * needs.least:
        known: dict[str, Any] = {"Ab": Ab, "At_s": needs.At, "Av_s": needs.Av, "legs": legs}
        why = _("The legs share the shear, but each outer leg carries the whole of the torque's part.")
        own: dict[str, Any] = signs(code, torsion.spacing) | {"symbol": "s_req"}
        s = record.step(_("Spacing for strength"), torsion.spacing, **known, **own, why=why, result="s")
        limits.append(("stirrups", _("Strength"), "s_req", s, rules.strength_clause))
    sparsest = record.step(
        _("Spacing of the minimum stirrups"),
        shear.spacing_of_least_steel,
        Av=legs * Ab,
        least_steel=needs.least,
        symbol=code.symbol("s_Av,min"),
        names={"Av": "ΣA", "least_steel": "(ΣA/s)_min"},
        result="s_minimum_steel",
    )
    limits.append(("stirrup_minimum", _("Minimum stirrups"), code.symbol("s_Av,min"), sparsest, rules.spacing_clause))
    widest = min(limit for _name, _title, _sign, limit, _clause in limits)
    if needs.closed and rules.bar_over_spacing:
        widest = min(widest, DIAMETERS[section.long_bar] / rules.bar_over_spacing)
    chosen = code.bars.down(widest, 25.0 if widest >= CLOSE else 10.0) or code.bars.length(10.0)
    why = _("As chosen.") if section.s else _("The least of the limits, rounded down.")
    s = record.solved(_("Spacing of the stirrups"), "s", section.s or chosen, LENGTH, why=why, result="spacing")
    for name, title, sign, limit, clause in limits:
        record.compare(name, title, ("s", Q(s, LENGTH)), (sign, Q(limit, LENGTH)), clause=clause)
    check_gap(record, "stirrup_gap", _("The stirrups"), s - db, db)
    return s


def _ring(code: Code, section: TorsionSection, beam: Twisted, needs: Needs) -> Ring:
    """The fewest bars that are close enough and give Al, as evenly spread as they can be."""
    long = DIAMETERS[section.long_bar]
    width, height = (side - DIAMETERS[section.bar] - long for side in (beam.x0, beam.y0))
    apart = code.torsion.bars_apart if needs.closed else max(width, height)
    across, down = (math.ceil(side / apart - 1e-9) for side in (width, height))
    touching = (width + height) / long
    while across + down < min(needs.Al / bar_area(long) / 2 - 1e-9, touching):
        if width / (across + 1) > height / (down + 1):
            across += 1
        else:
            down += 1
    return Ring(size=section.long_bar, width=width, height=height, across=across, down=down)


def _check_ring(record: Record, code: Code, ring: Ring, needs: Needs, *, s: float) -> None:
    rules, db = code.torsion, DIAMETERS[ring.size]
    check_gap(record, "bar_gap", _("The long bars"), min(ring.pitches) - db, db)
    if not needs.closed:
        return
    why = _(
        "{bars}: one in each corner, and at most {apart} apart.",
        bars=str(Bars.of(ring.count, ring.size)),
        apart=Q(rules.bars_apart, LENGTH),
    )
    sign, title = code.symbol("A_l,prov"), _("The long bars")
    record.solved(title, sign, ring.area, AREA, ref=rules.bars_clause, why=why, result="Al_provided")
    both = (code.symbol("A_l"), Q(needs.Al, AREA)), (sign, Q(ring.area, AREA))
    record.compare("long_steel", title, *both, clause=rules.strength_clause)
    if thinnest := max(rules.least_bar, rules.bar_over_spacing * s):
        both = ("d_b,min", Q(thinnest, LENGTH)), ("d_b", Q(db, LENGTH))
        record.compare("long_bar", _("Size of the long bars"), *both, clause=rules.bars_clause)


def design_torsion(section: TorsionSection, forces: Torque, *, code: Code | str = DEFAULT) -> TorsionDesign:
    """The closed stirrups and long bars of a section under a torque and a shear. A spacing that is given is checked."""
    require("section", section, TorsionSection)
    require("forces", forces, Torque)
    code, record = begin(code, section)
    section, rules = in_practice(code, section), code.torsion
    record.warn(rules.caution)
    beam, db = examine(record, code, section), DIAMETERS[section.bar]
    needs = rules.needs(record, code.shear, beam, Tu=abs(forces.Tu), Vu=abs(forces.Vu), kind=forces.kind)
    own = signs(code, torsion.both_legs)
    record.step(_("Stirrups for both"), torsion.both_legs, Av_s=needs.Av, At_s=needs.At, **own, result="A_over_s")

    built = record if needs.fits or section.s else QUIET
    built.heading(_("The cage"))
    s, ring = _stirrups(built, code, section, needs), _ring(code, section, beam, needs)
    if not beam.wall:
        apart = beam.x0 / (section.legs - 1)
        check_across(built, code, USUAL, apart=apart, most=needs.across)
        check_gap(built, "leg_gap", _("The legs"), apart - db, db)
    _check_ring(built, code, ring, needs, s=s)
    if needs.torque and needs.fits:
        title, own = _("One leg, less its share of the shear"), signs(code, torsion.left_for_torsion)
        left = record.step(
            title, torsion.left_for_torsion, Ab=bar_area(db), s=s, Av_s=needs.Av, legs=section.legs, **own
        )
        rules.resistance(record, code.shear, beam, At=left, Al=ring.area)
    return TorsionDesign(
        record=record,
        Tu=needs.torque,
        Al=needs.Al,
        bar=section.bar,
        s=s,
        bars=Bars.of(ring.count, ring.size),
        ring=ring,
        beam=beam,
        needs=needs,
    )
