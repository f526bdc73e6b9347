"""The questions on stirrups, as they are posed under a code that lets the designer choose the struts' slope."""

from __future__ import annotations

import math
from typing import Any

from rcteach.core.record import QUIET, Step
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import FORCE, LENGTH, LINE_LOAD, PERCENT, SPAN, Q
from rcteach.labs.kit import Calc
from rcteach.practice import Draw, Mistake, Part, Problem, Worked, ask
from rcteach.practice.chapters.c05_shear.common import ONE_LEG, SIZES, bar, choice_of_stirrups, clear_span, cut, web
from rcteach.practice.mistakes import H_FOR_D

ADDED = _("You added V_Rd,c. Once stirrups are needed they carry all the shear.")
D_FOR_Z = _("You used d as the truss's depth. It is z = 0.9·d.")
FYK = _("You used f_yk. The stirrups work at f_ywd = f_yk/1.15.")
AT_45 = _("You took the struts at 45°. Flatter struts cross cot θ times as many stirrups.")


def solved(r: Draw, size: dict[str, Any], **values: Any) -> Worked:
    rho = r.number("rho", PERCENT, 0.8, 1.8, 0.1)
    return r.solve("stirrups", **size, **values, fy=r.code.bars.steel(r.fy(5000, 5000)), rho=rho, legs=2, beta=90.0)


def crushing_mistakes(x: Worked) -> list[Mistake]:
    return [
        Mistake(x.VRd_max * x.fc / x.fcd, _("You used f_ck. The struts work at ν·f_cd.")),
        Mistake(x.VRd_max / x.nu, _("You left out ν: a cracked web is weaker than a cylinder.")),
        Mistake(x.VRd_max / 0.9, D_FOR_Z),
    ]


def spacing(r: Draw) -> Problem:
    steep, size, L = r.scenario("struts", (False, True)), web(r), r.number("L", SPAN, 5, 7, 0.5)
    wu = r.number("wu", LINE_LOAD, *((13, 22, 1) if steep else (7, 13, 0.5)))
    x = solved(r, size, bar=r.code.bars.like(r.choice("bar", SIZES)), Vu_face=wu * L / 2, wu=wu)
    r.require(x.passed and x.Vu > 1.2 * x.VRd_c and 75 < x.s < 0.97 * x.s_max)
    r.require(1.3 < x.cot_theta < 2.35 if steep else x.VRd_max > 1.03 * x.Vu_face)
    rules, basis = r.code.shear, x.model.basis
    at_d = rules.reinforced(QUIET, basis.web, basis.section.stirrup(r.code), Vu_face=x.Vu).cot_theta
    slips = [Mistake(1.0, _("45° is safe, but it is not the flattest slope: it needs the most stirrups."))]
    if steep:
        slips.append(Mistake(2.5, _("Check V_Rd,max: at cot θ = 2.5 these struts crush.")))
    if steep and 1.04 * x.cot_theta < at_d < 2.4:
        slips.append(Mistake(at_d, _("You checked the struts at d. They must carry the shear at the face.")))
    parts: list[Part] = [
        ask(
            x,
            "VRd_c",
            _("Find k = 1 + √(200/d), with d in mm, and then 0.12·k·∛(100·ρ·f_ck), in MPa."),
            Mistake(x.VRd_c * 1.5, _("0.12 is 0.18/γ_c: you left out γ_c.")),
            Mistake(x.VRd_c / x.k_size, _("You left out the size factor, k.")),
            Mistake(x.VRd_c * x.h / x.d, H_FOR_D),
        ),
        ask(
            x,
            "cot_theta",
            _("Try cot θ = 2.5. If the struts crush, set V_Rd,max equal to the shear at the face."),
            *slips,
        ),
        ask(
            x,
            "s",
            _("The stirrups along a length z·cot θ lift the whole shear at d from the face."),
            Mistake(x.s * x.Vu / (x.Vu - x.VRd_c), ADDED),
            Mistake(x.s / x.cot_theta, AT_45),
            Mistake(x.s * x.fy / x.fyt, FYK),
            Mistake(x.s / 0.9, D_FOR_Z),
            built=math.floor,
        ),
    ]
    text = _(
        "Design the vertical stirrups near the supports of this uniformly loaded beam, with the flattest struts that "
        "the code allows."
    )
    given = [(_("clear span"), sym("L = {L}", L=Q(x.L, SPAN))), "wu", "b", "d", "rho", "fc", "fy", bar(x)]
    return Problem(text, x, given, lambda: [clear_span(x), cut(x, 5)], parts)


def capacity(r: Draw) -> Problem:
    size, s, slope = web(r), r.number("s", LENGTH, 10, 25, 2.5), r.choice("slope", (1.5, 1.75, 2.25, 2.5))
    light = {"Vu": r.fixed(FORCE, 10, 100, 22), "L": r.fixed(SPAN, 6, 6, 20)}
    x = solved(r, size, bar=r.code.bars.like(r.choice("bar", SIZES)), spacing=s, cot_theta=slope, **light)
    r.require(x.passed and abs(x.VRd_s / x.VRd_max - 1) > 0.05 and x.VRd > 1.1 * x.VRd_c)
    work, shown = Calc(), ("fcd", "nu", "z", "Fw", "Av", "fyt", "VRd_max", "VRd_s", "VRd")
    steps = [line for line in x.calc.lines if isinstance(line, Step)]
    work.lines = [step for step in steps if step.result in shown]
    parts: list[Part] = [
        ask(
            x,
            "VRd_s",
            _("A crack at θ crosses z·cot θ/s stirrups, and each lifts A_sw·f_ywd."),
            Mistake(x.VRd_s / 2, ONE_LEG),
            Mistake(x.VRd_s / slope, AT_45),
            Mistake(x.VRd_s * x.fy / x.fyt, FYK),
            Mistake(x.VRd_s / 0.9, D_FOR_Z),
        ),
        ask(x, "VRd_max", _("It is b·z·ν·f_cd/(cot θ + tan θ)."), *crushing_mistakes(x)),
        ask(
            x,
            "VRd",
            _("The truss fails when its first member does."),
            Mistake(x.VRd + x.VRd_c, ADDED),
            Mistake(max(x.VRd_s, x.VRd_max), _("That is the greater of the two. The lesser is reached first.")),
        ),
    ]
    apart = _("spacing of the stirrups"), sym("s = {s}", s=Q(s, LENGTH))
    text = _("Find the design shear resistance of this section, with vertical stirrups and struts at the slope given.")
    given = ("b", "d", "rho", "fc", "fy", bar(x), apart, "cot_theta")
    return Problem(text, x, given, lambda: [cut(x)], parts, solution=[work])


def choose_stirrups(r: Draw) -> Problem:
    size, Vu = web(r), r.number("Vu", FORCE, 25, 50, 1)
    x = solved(r, size, bar=r.code.bars.stirrup, Vu=Vu, L=r.fixed(SPAN, 7, 7, 24))
    r.require(x.passed and x.spacing >= 100 and Vu > x.VRd_c and x.VRd_s < 1.25 * Vu and x.s < 0.9 * x.s_max)
    hints: list[Msg] = [
        _("Find the shear at the face, and the flattest struts that carry it."),
        _(
            "cot θ = {slope}. Choose a bar, find s = A_sw·z·f_ywd·cot θ/V_Ed, and round it down.",
            slope=x.q("cot_theta"),
        ),
    ]
    text, part = choice_of_stirrups(r, x, spare=lambda y: y.VRd_s / Vu, resistance="VRd", hints=hints)
    return Problem(text, x, ("Vu", "L", "b", "d", "fc", "fy"), lambda: [clear_span(x), cut(x, 5)], [part])
