"""Stirrups of two legs for a service shear."""

from __future__ import annotations

from dataclasses import dataclass

from rcteach.codes import DEFAULT, Code
from rcteach.codes import working_stress as thai
from rcteach.codes.bars import DIAMETERS, Spaced, legs_area
from rcteach.core.formula import formula
from rcteach.core.member import Measure, Member, measure, require
from rcteach.core.record import at_most
from rcteach.core.text import _
from rcteach.core.units import FORCE, LENGTH, STRESS, Area, Force, Length, Q, Stress
from rcteach.design.detailing import check_gap
from rcteach.design.materials import CONCRETES, STEELS, bar_size, in_practice
from rcteach.design.result import Result
from rcteach.design.shear.web import caution_on_bar
from rcteach.design.working_stress.allowable import allowable_tension, begin

SIZES = ("RB6", "RB9", "DB10", "DB12")
STEP = 25.0


class WorkingWeb(Member):
    """`V` is the service shear, at d from the support's face."""

    b: Measure = measure(LENGTH)
    d: Measure = measure(LENGTH)
    fc: Measure = measure(STRESS, within=CONCRETES)
    fyt: Measure = measure(STRESS, within=STEELS)
    V: Measure = measure(FORCE, zero=True)
    bar: str = bar_size(SIZES, default="RB9")


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class WorkingStirrups(Result):
    """`s` is the widest spacing allowed, and `stirrups` has it rounded down."""

    Vc: float
    V_max: float
    Av: float
    fs: float
    s: float
    stirrups: Spaced


@formula("s_req")
def spacing_needed(Av: Area, fs: Stress, d: Length, V: Force, Vc: Force) -> Length:
    return Av * fs * d / (V - Vc)


def design_working_stirrups(web: WorkingWeb, *, code: Code | str = DEFAULT) -> WorkingStirrups:
    require("web", web, WorkingWeb)
    code, record = begin(code, web)
    web = in_practice(code, web)
    b, d, V, db = web.b, web.d, web.V, DIAMETERS[web.bar]
    Vc = record.step(_("Shear that the concrete may carry"), thai.concrete_shear, fc=web.fc, b=b, d=d, result="Vc")
    title = _("The most shear, whatever the stirrups")
    V_max = record.step(title, thai.greatest_shear, fc=web.fc, b=b, d=d, result="V_max")
    if not record.compare("section", _("Size of the web"), ("V", Q(V, FORCE)), ("V_max", Q(V_max, FORCE))):
        record.faults.append(_("The web is too small for this shear, whatever its stirrups."))
    record.warn(caution_on_bar(web.bar, web.fyt))
    fs = allowable_tension(record, web.fyt)
    Av = legs_area(record, _("Area of two legs"), legs=2, db=db, result="Av")
    widest, why, heavy = thai.widest_spacing, None, thai.heavy_shear(fc=web.fc, b=b, d=d)
    most = thai.WIDEST_STIRRUPS
    if not at_most(V, heavy):
        most /= 2
        widest, why = thai.widest_in_heavy_shear, _("V is above {V}, so d/4 takes the place of d/2.", V=Q(heavy, FORCE))
    s = record.step(_("Widest spacing allowed"), widest, d=d, Av=Av, b=b, result="s_max", why=why)
    if s > most:
        s = record.solved(_("Widest spacing in any beam"), "s_max", most, LENGTH, result="s_max", ref=thai.REF)
    if at_most(V, Vc):
        record.note(_("The concrete can carry it all. The least stirrups are provided even so."))
    else:
        title = _("Spacing for the rest of the shear")
        s = min(s, record.step(title, spacing_needed, Av=Av, fs=fs, d=d, V=V, Vc=Vc, result="s_needed"))
    record.result("s", s, LENGTH)
    why = _("The lesser, rounded down to a whole {step}.", step=Q(code.bars.length(STEP), LENGTH))
    built = record.solved(_("Spacing to build"), "s", code.bars.down(s, STEP) or s, LENGTH, result="s_built", why=why)
    check_gap(record, "gap", _("The stirrups"), built - db, db)
    check_gap(record, "leg_gap", _("The legs"), b - 2 * (code.bars.cover + db), db)
    return WorkingStirrups(record=record, Vc=Vc, V_max=V_max, Av=Av, fs=fs, s=s, stirrups=Spaced(web.bar, built))
