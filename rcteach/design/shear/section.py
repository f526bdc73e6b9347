"""A web as it is given, and its check at one section."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from rcteach.codes import DEFAULT, Code, catalogues
from rcteach.codes.bars import DIAMETERS, legs_area
from rcteach.codes.topics.shear import Stirrup, Web
from rcteach.core.member import MaybeMeasure, Measure, Member, measure, read, require
from rcteach.core.record import Record, at_most, comparison
from rcteach.core.text import InputError, _, sym
from rcteach.core.units import ANGLE, AREA, FORCE, LENGTH, RATIO, STRESS, Q
from rcteach.design.detailing import check_cover, check_depths
from rcteach.design.flexure.section import BELOW_STEEL, MOST_STEEL, require_inside
from rcteach.design.forces import Forces
from rcteach.design.materials import CONCRETES, STEELS, bar_size, in_practice, usual_length
from rcteach.design.result import Result, begin
from rcteach.design.shear.notation import signs
from rcteach.design.shear.web import USUAL, caution_on_bar, check_strength, check_web, spacing_needed
from rcteach.mechanics import shear

SLOPES = (0.3, 5.0)


def usual_fy(code: Code, bar: str) -> float:
    """A Thai deformed bar has the code's usual grade, and any other bar that in which it is sold."""
    return code.safety.usual_fy if bar.startswith("DB") else catalogues.usual_fy(bar)


def has_choice_of_slope(code: Code) -> bool:
    steepest, flattest = code.shear.slopes
    return steepest < flattest


def _legs(name: str, value: Any, _units: str) -> int:
    if isinstance(value, bool | np.ndarray) or value not in range(1, 41):
        raise InputError(_("{name} must be a whole number from {low} to {high}.", name=name, low=1, high=40))
    return int(value)


class WebSection(Member):
    """A web and its stirrups: `legs` of `bar` at the spacing `s`, at `beta` to the axis, with the yield strength `fy`.

    Left out, `h` is d + 6 cm, `fy` is the bar's usual one, `rho` is the least that a beam may have, and `Ag`, over
    which an axial force is spread, is b·h. `cot_theta` is the struts' slope, where the code gives a choice.
    """

    b: Measure = measure(LENGTH)
    d: Measure = measure(LENGTH)
    h: MaybeMeasure = measure(LENGTH, default=None)
    fc: Measure = measure(STRESS, within=CONCRETES)
    fy: MaybeMeasure = measure(STRESS, within=STEELS, default=None)
    bar: str = bar_size(default="DB10")
    legs: int = read(_legs, default=2)
    s: MaybeMeasure = measure(LENGTH, within=(10.0, 3000.0), default=None)
    beta: Measure = measure(ANGLE, within=(45.0, 90.0), default=90.0)
    rho: MaybeMeasure = measure(RATIO, within=(0.0001, MOST_STEEL), default=None)
    cover: Measure = usual_length()
    Ag: MaybeMeasure = measure(AREA, default=None)
    cot_theta: MaybeMeasure = measure(RATIO, within=SLOPES, default=None)

    def validate(self) -> None:
        require_inside(self.d, self.depth)
        if self.legs * DIAMETERS[self.bar] > self.b - 2 * self.cover:
            b = Q(self.b, LENGTH)
            raise InputError(_("{legs} legs of {bar} do not fit in a width of {b}.", legs=self.legs, bar=self.bar, b=b))
        if self.Ag is not None and self.Ag < self.b * self.d:
            raise InputError(_("Ag = {Ag} must not be less than b·d.", Ag=Q(self.Ag, AREA)))

    @property
    def depth(self) -> float:
        return self.h or self.d + BELOW_STEEL

    def stirrup(self, code: Code) -> Stirrup:
        return Stirrup(db=DIAMETERS[self.bar], fy=self.fy or usual_fy(code, self.bar), legs=self.legs, beta=self.beta)


def examine(record: Record, code: Code, section: WebSection, *, Pu: float = 0.0) -> Web:
    """The web as the code sees it, after the checks that no shear bears on."""
    b, d, h, fc = section.b, section.d, section.depth, section.fc
    if section.cot_theta and not has_choice_of_slope(code):
        raise InputError(_("{code} keeps the struts at 45°: leave out {name}.", code=code.name, name="cot_theta"))
    code.safety.check_materials(record, fc=fc)
    check_depths(record, code, d, h)
    rho = section.rho
    if rho is None:
        record.note(_("The tension steel is not given, and is taken as the least that a beam may have."))
        rho = code.flexure.least_ratio(record, fc=fc, fy=code.safety.usual_fy)
    axial = 0.0
    if Pu:
        own = signs(code, shear.axial_stress, Nu=code.notation.get("P_u", "N_u"))
        axial = record.step(_("Mean axial stress"), shear.axial_stress, Nu=Pu, Ag=section.Ag or b * h, **own)
        text = _(
            "{P} counts here only for its effect on the shear: check the section under {P} and {M} too.",
            P=sym(code.symbol("P_u")),
            M=sym(code.symbol("M_u")),
        )
        record.warn(text)
        if not at_most(abs(axial), fc):
            stress, strength = Q(abs(axial), STRESS), Q(fc, STRESS)
            both = comparison((code.symbol("|N_u|/A_g"), stress), (code.symbol("f′_c"), strength))
            text = _("The axial force is too great for this section: {both}.", both=both)
            record.fault("axial", text, demand=stress, capacity=strength)
    return Web(b=b, d=d, h=h, fc=fc, rho=rho, axial=axial, simple=section.rho is None, cot_theta=section.cot_theta)


def check_bare(record: Record, code: Code, *, Vu: float, free: float) -> None:
    """That the code lets a web go without stirrups."""
    if not free:
        text = _("This member needs at least the minimum stirrups.")
        record.fault("no_stirrups", text, clause=code.shear.minimum_clause)
        return
    both = (code.symbol("V_u"), Q(Vu, FORCE)), (code.symbol("V_u,0"), Q(free, FORCE))
    record.compare("no_stirrups", _("Shear that needs no stirrups"), *both, clause=code.shear.minimum_clause)


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class ShearCheck(Result):
    """`resistance` is φVn or VRd. `s_needed` is the widest spacing of these stirrups that would serve.

    It is None if the code asks for no stirrups, or if the web would crush with any.
    """

    resistance: float
    Vu: float
    s_needed: float | None


def check_shear(section: WebSection, forces: Forces, *, code: Code | str = DEFAULT) -> ShearCheck:
    """A web with stirrups at `s`, or else with none, at the section where these forces act."""
    require("section", section, WebSection)
    require("forces", forces, Forces)
    code, record = begin(code, section)
    section = in_practice(code, section)
    forces.only("Vu", "Pu")
    rules, Vu, stirrup = code.shear, abs(forces.Vu), section.stirrup(code)
    web = examine(record, code, section, Pu=forces.Pu)
    if section.s is None:
        plain = rules.plain_rating(record, web)
        resistance = plain.resistance
        check_strength(record, code, USUAL, Vu=Vu, resistance=resistance)
        check_bare(record, code, Vu=Vu, free=plain.free)
        record.warn(rules.caution_on_size(web))
    else:
        check_cover(record, code, section.cover, "indoors")
        record.warn(caution_on_bar(section.bar, stirrup.fy))
        title = _("Area of one stirrup's legs")
        legs_area(record, title, legs=stirrup.legs, db=stirrup.db, symbol=code.symbol("A_v"), result="Av")
        rules.stirrup_strength(record, fy=stirrup.fy, result="fyt")
        resistance = check_web(record, code, web, stirrup, s=section.s, Vu=Vu, cover=section.cover).resistance
    record.result("resistance", resistance, FORCE)
    return ShearCheck(record=record, resistance=resistance, Vu=Vu, s_needed=spacing_needed(code, web, stirrup, Vu=Vu))
