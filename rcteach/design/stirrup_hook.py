"""The hooks that anchor a stirrup round a main bar."""

from __future__ import annotations

from dataclasses import dataclass

from rcteach.codes import DEFAULT, Code
from rcteach.codes.anchorage import Embedded
from rcteach.codes.bars import DIAMETERS
from rcteach.codes.topics.bond import Hook, StirrupEnd
from rcteach.core.formula import formula
from rcteach.core.member import Measure, Member, measure, one_of, require
from rcteach.core.text import InputError, _
from rcteach.core.units import LENGTH, STRESS, Length, Q
from rcteach.design.anchorage import publishing
from rcteach.design.detailing import check_cover
from rcteach.design.materials import CONCRETES, STEELS, bar_size, in_practice, usual_length
from rcteach.design.result import Result, begin
from rcteach.mechanics.hooks import hook_extent

SIZES = ("RB6", "RB9", "DB10", "DB12", "DB16", "DB20", "DB25")


class HookedStirrup(Member):
    """A closed stirrup in a section b × h, with both ends bent through `angle` at one corner."""

    bar: str = bar_size(SIZES, default="DB10")
    angle: int = one_of(90, 135, 180, default=135)
    b: Measure = measure(LENGTH)
    h: Measure = measure(LENGTH)
    fc: Measure = measure(STRESS, within=CONCRETES)
    fyt: Measure = measure(STRESS, within=STEELS)
    cover: Measure = usual_length()


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class StirrupHooks(Result):
    hook: Hook
    db: float


@formula("l", names={"cover": "c_s"})
def _reach(h: Length, cover: Length) -> Length:
    return h / 2 - cover


def hook_stirrup(stirrup: HookedStirrup, *, code: Code | str = DEFAULT) -> StirrupHooks:
    """The bend and the tail of its hooks, whether they anchor it, and whether they fit."""
    require("stirrup", stirrup, HookedStirrup)
    code, record = begin(code, stirrup)
    stirrup = in_practice(code, stirrup)
    db, inside = DIAMETERS[stirrup.bar], min(stirrup.b, stirrup.h) - 2 * stirrup.cover
    reach = record.step(_("From mid-depth to the outside of the hook"), _reach, h=stirrup.h, cover=stirrup.cover)
    end = StirrupEnd(db=db, angle=stirrup.angle, fc=stirrup.fc, fy=stirrup.fyt, reach=reach)
    hook = code.bond.stirrup_hook(record, end)
    if inside < hook.bend + 2 * db:
        raise InputError(_("Inside this cover the section is too small to bend a {bar} round.", bar=stirrup.bar))
    extent = hook_extent(db=db, bend=hook.bend, tail=hook.tail, angle=stirrup.angle)
    record.compare("fits", _("The hook fits inside the cover"), ("", Q(extent, LENGTH)), ("", Q(inside, LENGTH)))
    record.heading(_("For comparison: a straight deformed bar of this size"))
    code.bond.straight(Embedded.well_spaced(db, stirrup.fc, stirrup.fyt), publishing(record, {"l_d": "ld"}))
    code.safety.check_materials(record, fc=stirrup.fc, fy=stirrup.fyt)
    check_cover(record, code, stirrup.cover, "indoors")
    if stirrup.angle == 90:
        record.warn(_("A 90° hook opens if the cover spalls. Use 135° against torsion and earthquakes."))
    return StirrupHooks(record=record, hook=hook, db=db)
