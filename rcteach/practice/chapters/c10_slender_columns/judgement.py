"""Choosing a size, predicting a change, and finding an error."""

from __future__ import annotations

import math

from rcteach.core.record import Record
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import FORCE, LENGTH, MOMENT, SPAN, Q
from rcteach.mechanics import buckling
from rcteach.practice import Design, Draw, FindError, Mistake, Pick, Problem, Worked, ask, question
from rcteach.practice.chapters.c10_slender_columns.common import (
    COLUMN,
    NEEDS,
    NO_PHI_ON_PC,
    Cm_in,
    braced,
    column,
    magnifier,
    phi_on_Pc,
    redone,
)


@question("choose-size", "design", _("Choose the column's size"), needs=NEEDS)
def choose_size(r: Draw) -> Problem:
    step, Pu, lu = r.fixed(LENGTH, 5, 50, 2), r.number("Pu", FORCE, 100, 200, 10), r.number("lu", SPAN, 5.5, 7.5, 0.5)
    M2, h = r.number("M2", MOMENT, 6, 12, 1), 10 * step
    x = r.solve(
        "slender-column",
        b=h,
        h=h,
        lu=lu,
        k=1.0,
        Pu=Pu,
        M1=M2,
        M2=M2,
        fc=r.fc(240, 320),
        fy=r.fy(4000, 4000),
        beta_d=0.6,
        rho_t=0.02,
        edge=r.fixed(LENGTH, 6, 60, 2.5),
    )

    def sized(side: float) -> Worked:
        return x.changed(b=side, h=side)

    while not x.passed:
        x = sized(x.h + step)
    while (smaller := sized(x.h - step)).passed:
        x = smaller

    def judge(side: float) -> tuple[bool, Msg]:
        y = sized(side)
        if not y.passed:
            return False, _("Too small. {why}.", why=next(check.text for check in y.calc.checks if not check.ok))
        if side > x.h + 1.01 * step:
            return False, _("Safe, but wasteful: a much smaller column will do.")
        return True, _("Safe and economical: M_c = {Mc}, and φM_n = {phiMn}.", Mc=y.q("Mc"), phiMn=y.q("phiMn"))

    text = _(
        "Choose the side of a square tied column in a braced frame, with its steel on two faces. Any size passes "
        "that meets the code and is within {step} of the smallest round size. Use the P–M curve of a lab.",
        step=Q(step, LENGTH),
    )
    parts = [
        Design(
            _("The side of your column"),
            judge,
            Q(x.h, LENGTH),
            poor=[f"{x.h - step} mm", f"{x.h + 3 * step} mm"],
            hints=[
                _("P_c grows as the fourth power of the side, so a little more concrete cuts δ a great deal."),
                _("Try a size: find P_c, δ and M_c, then see whether (M_c, P_u) lies inside the design curve."),
            ],
        ),
    ]
    given = ("lu", "k", "Pu", "M1", "M2", "curvature", "beta_d", "fc", "fy", "rho_t", "edge")
    return Problem(text, x, given, lambda: column(x, sizes=False), parts)


@question("critical-load", "prediction", _("What moves the critical load?"), needs=NEEDS)
def critical_load(r: Draw) -> Problem:
    name, words, why = r.scenario(
        "change",
        [
            ("lu", _("the clear height"), _("P_c goes as 1/l_u².")),
            ("h", _("the depth in the plane of bending"), _("I_g goes as h³.")),
            ("fc", _("the concrete's strength"), _("Buckling is a matter of stiffness, and E_c goes only as √f′_c.")),
            (
                "M2",
                _("the larger end moment"),
                _("The critical load depends on stiffness and length, not on the moments."),
            ),
        ],
    )
    x = braced(r)
    y = x.changed(**{name: 1.5 * getattr(x, name)})
    options = {
        "lu": _("It falls to less than half."),
        "third": _("It falls by a third."),
        "M2": _("It does not change."),
        "fc": _("It rises by less than a quarter."),
        "half": _("It rises by half."),
        "h": _("It more than triples."),
    }
    shown = _("P_c goes from {before} to {after}. {why}", before=x.q("Pc"), after=y.q("Pc"), why=why)
    text = _(
        "In this slender column, {what} is raised by 50 %, and nothing else changes. Answer without "
        "calculating, then try it in the lab.",
        what=words,
    )
    parts = [
        Pick(_("What happens to P_c?"), options, name, shown, hints=[_("P_c = π²·EI/(k·l_u)². Where is the change?")]),
    ]
    return Problem(text, x, COLUMN, lambda: column(x), parts, solution=[_("Before"), x, _("After"), y])


@question("find-the-error", "error", _("Check a classmate's solution"), needs=NEEDS)
def find_the_error(r: Draw) -> Problem:
    slip, x = r.scenario("slip", ("creep", "pi", "Cm", "phi")), braced(r)
    r.require(x.delta > 1.15 and x.M2_min < x.M2)
    theirs = Record()
    EI = redone(theirs, x, "EI", beta_d=0 if slip == "creep" else x.beta_d)
    if slip == "pi":
        Pc = x.Pc / math.pi
        theirs.note(sym("P_c = π·EI/(k·l_u)² = {Pc}", Pc=Q(Pc, FORCE)))
    else:
        Pc = theirs.step("", buckling.critical_load, EI=EI, k=x.k, lu=x.lu)
    Cm = Cm_in(theirs, x, other_curvature=slip == "Cm")
    phi = 0.9 if slip == "phi" else phi_on_Pc(x)
    Mc = redone(theirs, x, "delta", Cm=Cm, phi=phi, Pc=Pc) * x.M2 if x.Pu < phi * Pc else None
    theirs.note(sym("M_c = δ·M_2 = {Mc}", Mc=Q(Mc, MOMENT)) if Mc else _("P_u > φ·P_c, so the column buckles."))
    line, why = {
        "creep": (0, _("Creep was left out: β_d is not zero.")),
        "pi": (1, _("Euler's load has π², not π.")),
        "Cm": (2, _("The column is in single curvature, and M_1/M_2 was given the sign of double curvature.")),
        "phi": (3, _("The φ on the critical load is {phi}, not that of a beam.", phi=phi_on_Pc(x))),
    }[slip]
    text = _("A classmate has magnified the moment of this braced, tied column, with one error.")
    parts = [
        FindError(theirs.lines, line, why, hints=[_("Check each formula, and then each number that is put in.")]),
        ask(
            x,
            "Mc",
            _("Mend that line, and carry the change down."),
            Mistake(Mc, _("That is the classmate's answer, with the error still in it.")),
            Mistake(x.M2 * magnifier(x, x.Cm, 1), NO_PHI_ON_PC),
            prompt=_("The right design moment"),
            tolerance=0.015,
        ),
    ]
    return Problem(text, x, (*COLUMN, "Ec"), lambda: column(x), parts)
