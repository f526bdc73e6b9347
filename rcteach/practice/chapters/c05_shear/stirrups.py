"""Questions on the design of stirrups."""

from __future__ import annotations

import math
from typing import Any

from rcteach.codes.aci318.shear import steel_share
from rcteach.codes.bars import DIAMETERS, legs_area
from rcteach.core.record import Step
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import FORCE, LENGTH, LINE_LOAD, SPAN, Q
from rcteach.design.shear.section import has_choice_of_slope
from rcteach.labs.kit import Calc
from rcteach.mechanics import shear
from rcteach.practice import Draw, FindError, Mistake, Part, Problem, Worked, ask, question
from rcteach.practice.chapters.c05_shear import chosen_slope
from rcteach.practice.chapters.c05_shear.common import (
    NEEDS,
    ON_BD,
    ONE_LEG,
    SIZES,
    STIRRUP_NEEDS,
    bar,
    choice_of_stirrups,
    clear_span,
    concrete_mistakes,
    cut,
    simple_Vc,
    web,
)
from rcteach.practice.mistakes import H_FOR_D, NO_PHI

PHI_OF_BENDING = _("You used φ = 0.90, which is for bending. Shear has a lower φ.")
FIXED = {"legs": 2, "beta": 90.0, "alpha": 45.0, "rho": 0.01}
WITHOUT_STIRRUPS = ("lambda_s", "Vc_no_stirrups", "Vu_no_stirrups")


def simply(task: Msg) -> Msg:
    """Each code allows a second formula for Vc, so the task must say which one is marked."""
    return _("{task} Take V_c from the code's simple formula, which has no ρ in it.", task=task)


def designed(r: Draw, **values: Any) -> Worked:
    """A case whose steps have no ρ in them, since none is given. At the ρ in FIXED, the simple V_c governs."""
    x, work = r.solve("stirrups", **FIXED, **values), Calc()
    for line in x.calc.lines:
        if isinstance(line, Step) and line.result == "Vc":
            simple_Vc(r, b=x.b, d=x.d, fc=x.fc, record=work, title=line.title, result="Vc")
        elif not isinstance(line, Step) or line.result not in WITHOUT_STIRRUPS:
            work.lines.append(line)
    x.calc.lines = work.lines
    return x


def concrete_strength(r: Draw, size: dict[str, Any]) -> float:
    return r.code.shear.factor * simple_Vc(r, b=size["b"], d=size["d"], fc=size["fc"])


def halving_share(x: Worked) -> float:
    """The V_s beyond which the greatest spacing is halved."""
    reinforced = x.model.basis.reinforced
    return float((reinforced.halving - reinforced.concrete) / x.phi)


def loaded(r: Draw) -> Worked:
    """A span whose stirrups are set by strength."""
    size, L, wu = web(r), r.number("L", SPAN, 6, 8, 0.5), r.number("wu", LINE_LOAD, 6, 14, 0.5)
    r.require(2 < wu * (L / 2 - size["d"]) / concrete_strength(r, size) < 3.6)
    x = designed(
        r,
        **size,
        fy=r.code.bars.steel(r.fy(3000, 4000)),
        bar=r.code.bars.like(r.choice("bar", SIZES)),
        Vu_face=wu * L / 2,
        wu=wu,
    )
    r.require(x.passed and 80 < x.s < 0.97 * x.s_max)
    return x


def span_data(x: Worked) -> list[str | tuple[Msg, Msg]]:
    return [(_("clear span"), sym("L = {L}", L=Q(x.L, SPAN))), "wu", "b", "d", "fc", "fy", bar(x)]


@question("stirrup-spacing", "calculation", _("The spacing of stirrups"), needs=STIRRUP_NEEDS)
def spacing(r: Draw) -> Problem:
    if has_choice_of_slope(r.code):
        return chosen_slope.spacing(r)
    x = loaded(r)
    halved = x.Vs > halving_share(x)
    r.require(abs(x.Vs / halving_share(x) - 1) > 0.03)
    if halved:
        limit = Mistake(2 * x.s_max, _("V_s is large here, so the limit is halved to d/4."))
    else:
        limit = Mistake(x.s_max / 2, _("The limit is halved only when V_s is large, and here it is not."))
    text = _("Find the spacing of the vertical stirrups near the supports of this uniformly loaded beam.")
    parts: list[Part] = [
        ask(
            x,
            "Vu",
            _("Find the shear at the face, then take off the load that lies within d of it."),
            Mistake(x.Vu_face, _("That is the shear at the face. The critical section is d further in.")),
            Mistake(x.wu * (x.L - x.d), _("Each support takes half of the load, not all of it.")),
        ),
        ask(x, "Vc", ON_BD, *concrete_mistakes(r, x.Vc, x.h, x.d)),
        ask(
            x,
            "Vs",
            _("Set φ·(V_c + V_s) equal to V_u."),
            Mistake(x.Vu - x.Vc, NO_PHI),
            Mistake(x.Vu / 0.9 - x.Vc, PHI_OF_BENDING),
            Mistake(x.phi * x.Vs, _("V_u − φV_c is φV_s. Divide it by φ.")),
        ),
        ask(
            x,
            "s",
            _("A crack at 45° crosses d/s stirrups, and each lifts A_v·f_y."),
            Mistake(x.s / 2, ONE_LEG),
            Mistake(x.s * x.h / x.d, H_FOR_D),
            Mistake(x.s * x.Vs / (x.Vu / x.phi), _("You gave the stirrups all the shear. The concrete carries V_c.")),
            built=math.floor,
        ),
        ask(
            x,
            "s_max",
            _("Every crack must meet a stirrup. Is V_s large enough to halve the limit?"),
            limit,
            Mistake(x.s_max * x.h / x.d, H_FOR_D),
            built=math.floor,
        ),
    ]
    return Problem(simply(text), x, span_data(x), lambda: [clear_span(x), cut(x, 5)], parts)


@question("shear-capacity", "calculation", _("The shear strength of an existing beam"), needs=STIRRUP_NEEDS)
def capacity(r: Draw) -> Problem:
    if has_choice_of_slope(r.code):
        return chosen_slope.capacity(r)
    size, s = web(r), r.number("s", LENGTH, 10, 25, 2.5)
    r.require(s <= size["d"] / 2)
    x = designed(
        r,
        **size,
        fy=r.code.bars.steel(r.fy(3000, 5000)),
        bar=r.code.bars.like(r.choice("bar", SIZES)),
        spacing=s,
        Vu=r.fixed(FORCE, 15, 150, 35),
        L=r.fixed(SPAN, 6, 6, 20),
    )
    Vs = x.Vs_provided
    r.require(x.passed and Vs < 0.97 * halving_share(x))
    uncapped = Vs * x.fy / x.fyt if x.fy > 1.05 * x.fyt else None
    other = r.code.textbook.mistaken_for.shear.factor
    work = Calc()
    shown = ("phi", "Vc", "Av", "fyt", "Vs_provided", "phiVn")
    work.lines = [line for line in x.calc.lines if isinstance(line, Step) and line.result in shown]
    apart = _("spacing of the stirrups"), sym("s = {s}", s=Q(s, LENGTH))
    parts: list[Part] = [
        ask(x, "Vc", ON_BD, *concrete_mistakes(r, x.Vc, x.h, x.d)),
        ask(
            x,
            "Vs_provided",
            _("A crack at 45° crosses d/s stirrups. The code caps the f_y that they may count on."),
            Mistake(Vs / 2, ONE_LEG),
            Mistake(Vs * x.h / x.d, H_FOR_D),
            Mistake(uncapped, _("A stirrup's f_y counts only up to 4,200 ksc (420 MPa), to keep the cracks narrow.")),
        ),
        ask(
            x,
            "phiVn",
            _("Add the two shares, and reduce the sum."),
            Mistake(x.Vc + Vs, NO_PHI),
            Mistake(0.9 * (x.Vc + Vs), PHI_OF_BENDING),
            Mistake(other * (x.Vc + Vs), _("That φ belongs to the other code.")),
        ),
    ]
    return Problem(
        simply(_("Find the design shear strength of this section, which has vertical stirrups.")),
        x,
        ("b", "d", "fc", "fy", bar(x), apart),
        lambda: [cut(x)],
        parts,
        solution=[work],
    )


@question("choose-stirrups", "design", _("Choose the stirrups"), needs=STIRRUP_NEEDS)
def choose_stirrups(r: Draw) -> Problem:
    if has_choice_of_slope(r.code):
        return chosen_slope.choose_stirrups(r)
    size, Vu = web(r), r.number("Vu", FORCE, 18, 45, 1)
    r.require(2.1 < Vu / concrete_strength(r, size) < 3.8)
    x = designed(
        r, **size, fy=r.code.bars.steel(r.fy(4000, 4000)), bar=r.code.bars.stirrup, Vu=Vu, L=r.fixed(SPAN, 7, 7, 24)
    )
    r.require(x.passed and x.spacing >= 100 and x.Vs_provided < 1.25 * x.Vs)

    hints = [
        _("Find V_c, and then the share V_s that is left for the stirrups."),
        _("V_s = {Vs}. Choose a bar, find s = A_v·f_y·d/V_s, and round it down.", Vs=x.q("Vs")),
    ]
    text, part = choice_of_stirrups(r, x, spare=lambda y: y.Vs_provided / x.Vs, resistance="phiVn", hints=hints)
    return Problem(simply(text), x, ("Vu", "b", "d", "fc", "fy"), lambda: [cut(x)], [part])


@question("find-the-error", "error", _("Check a classmate's solution"), needs=(*NEEDS, *STIRRUP_NEEDS))
def find_the_error(r: Draw) -> Problem:
    slip, x, theirs = r.scenario("slip", ("section", "depth", "phi", "legs")), loaded(r), Calc()
    Vu = theirs.step("", shear.at_critical_section, Vu_face=x.Vu_face, wu=x.wu, d=x.d * (2 if slip == "section" else 1))
    Vc = simple_Vc(r, b=x.b, d=x.h if slip == "depth" else x.d, fc=x.fc, record=theirs)
    Vs = theirs.step("", steel_share, Vu=Vu, phi=0.9 if slip == "phi" else x.phi, Vc=Vc)
    Av = legs_area(theirs, sym(""), legs=1 if slip == "legs" else 2, db=DIAMETERS[x.bar])
    s = theirs.step("", shear.spacing_vertical, Av=Av, fyt=x.fyt, d=x.d, Vs=Vs)
    line, why = {
        "section": (0, _("The critical section is at d from the face: twice that was put in.")),
        "depth": (1, _("The concrete's share acts on b·d: h was put in for d.")),
        "phi": (2, _("0.90 is φ for bending. For shear it is {phi}.", phi=x.phi)),
        "legs": (3, _("A crack cuts both legs of each stirrup: only one was counted.")),
    }[slip]
    parts: list[Part] = [
        FindError(
            theirs.lines, line, why, hints=[_("Check each number that is put in against the drawing and the code.")]
        ),
        ask(
            x,
            "s",
            _("Mend that line, and carry the change down."),
            Mistake(x.s * x.Vs / (x.Vu - x.Vc), NO_PHI),
            Mistake(s, _("That is the classmate's answer, with the error still in it.")),
            prompt=_("The right spacing for strength"),
            tolerance=0.015,
            built=math.floor,
        ),
    ]
    return Problem(
        _("A classmate has worked out the spacing that this beam's stirrups need, with one error."),
        x,
        span_data(x),
        lambda: [clear_span(x), cut(x, 5)],
        parts,
    )
