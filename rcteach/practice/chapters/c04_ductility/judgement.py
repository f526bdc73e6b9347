"""Choosing steel, predicting a change, and finding an error."""

from __future__ import annotations

import math
from typing import Any

from rcteach.core.record import comparison
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import AREA, MOMENT, Q
from rcteach.design.sections.ductility import crushing_curvature, curvature_ductility, yield_curvature
from rcteach.design.sections.hinge import RULE
from rcteach.drawing import Axis, Chart
from rcteach.drawing.style import INK
from rcteach.labs.kit import Calc
from rcteach.practice import Design, Draw, FindError, Mistake, Part, Pick, Problem, ask, question
from rcteach.practice.chapters.c04_ductility.common import NEEDS, SECTION, drawn, ductile, member
from rcteach.practice.crosses import owning_up
from rcteach.practice.figures import section
from rcteach.research.flexure import axis_depth


@question("hinge", "design", _("Steel for a plastic hinge"), needs=NEEDS)
def hinge(r: Draw) -> Problem:
    slender = float(r.choice("L/d", range(14, 21)))
    x = member(r, r.fc(320, 600), r.fy(4000, 4000), rho_over_rho_b=0.25, L_over_d=slender)
    unit, area = r.fixed(MOMENT, 1, 10, 5), x.b * x.d
    Mu = math.floor(0.86 * x.Mn / unit) * unit

    def judge(As: float) -> tuple[bool, Msg]:
        beam = r.solve("beam-section", b=x.b, h=x.h, d=x.d, As=As, fc=x.fc, fy=x.fy, Mu=Mu)
        strength = comparison((r.code.symbol("M_u"), Q(Mu, MOMENT)), (r.code.symbol("φM_n"), beam.q("resistance")))
        if not beam.holds("strength"):
            return False, _("Too weak: {both}.", both=strength)
        y = x if math.isclose(As, x.rho * area) else x.changed(rho=As / area, rho_over_rho_b=None)
        both = comparison(("u_req", y.q("ductility_needed", 3)), ("u", y.q("ductility", 3)))
        if not y.holds("ductility"):
            return False, _("Strong enough, but not ductile enough: {both}.", both=both)
        good = _("Strong enough and ductile enough: {strength}, and {both}.", strength=strength, both=both)
        return True, owning_up(good, y)

    def draw() -> list[Any]:
        chart = Chart(
            "ductility",
            _("Ductility against steel"),
            Axis(sym("ρ/ρ_b"), 0.15, 0.5),
            Axis(sym("u = φ_u/φ_y"), 2, 10),
            span=7,
            height=18,
        )
        chart.line(x.model.member.shares, x.model.member.ductilities, INK)
        return [section(x.b, x.h, x.d, x.rho * area, label=sym("A_s = ?"), span=5), chart]

    text = _(
        "Choose the tension steel for a section that must act as a plastic hinge. Any area passes that carries "
        "M_u and gives the ductility that Furlong asks for. The chart is for this section."
    )
    given = [(_("factored moment"), sym("M_u = {Mu}", Mu=Q(Mu, MOMENT))), "L_over_d", "b", "d", "fc", "fy", "rho_b"]
    poor = [f"{share * x.rho_b * area:.0f} mm2" for share in (0.15, 0.375)]
    parts: list[Part] = [
        Design(
            _("Your area of steel"),
            judge,
            Q(x.rho * area, AREA),
            poor,
            hints=[
                _("Strength sets the least area, as in chapter 2. Ductility sets the most."),
                _("The demand is u = 1 + 0.25·L/d. Read the greatest ρ/ρ_b from the chart."),
            ],
        ),
    ]
    return Problem(text, x, given, draw, parts)


@question("more-or-less", "prediction", _("What makes a beam more ductile?"), needs=NEEDS)
def more_or_less(r: Draw) -> Problem:
    changes = [
        ("fc", _("the concrete's strength"), _("The same force needs a shallower zone, so φ_u grows.")),
        ("rho", _("the area of steel"), _("A greater force needs a deeper zone, so φ_u falls.")),
        ("fy", _("the steel's yield strength"), _("The zone is deeper at crushing, and the steel also yields later.")),
        ("L_over_d", _("the span"), _("The span changes the ductility that is needed, not what the section has.")),
    ]
    name, words, why = r.scenario("change", changes)
    x = ductile(r)
    y = x.changed(**{name: 1.25 * getattr(x, name)})
    ratio = y.ductility / x.ductility
    options = {"falls": _("It falls."), "same": _("It does not change."), "rises": _("It rises.")}
    shown = _("It goes from {before} to {after}. {why}", before=x.q("ductility", 3), after=y.q("ductility", 3), why=why)
    text = _(
        "In this beam, {what} is raised by 25 %, and nothing else changes. Answer without calculating, "
        "then try it in the lab.",
        what=words,
    )
    parts: list[Part] = [
        Pick(
            _("What happens to the section's curvature ductility?"),
            options,
            "falls" if ratio < 0.999 else "same" if ratio < 1.001 else "rises",
            shown,
            hints=[_("φ_u = ε_u/c_u. What does the change do to the depth of the compression zone?")],
        ),
    ]
    return Problem(
        text,
        x,
        ("b", "d", "rho", "fc", "fy", "L_over_d"),
        lambda: drawn(x),
        parts,
        solution=[_("Before"), x, _("After"), y],
    )


@question("find-the-error", "error", _("Check a classmate's solution"), needs=NEEDS)
def find_the_error(r: Draw) -> Problem:
    slip, x, theirs = r.scenario("slip", ("depth", "k1", "axis", "rule")), ductile(r), Calc()
    r.require(slip != "rule" or (x.rho_over_rho_b < RULE and x.ductility < 6.5))
    x = x.changed(L_over_d=math.ceil(4 * x.ductility) - 2.0) if slip == "rule" else x
    phi_y = theirs.step("", yield_curvature, eps_y=x.eps_y, d=x.h if slip == "depth" else x.d, cy=x.cy)
    cu = theirs.step(
        "",
        axis_depth,
        rho=x.rho,
        fs=x.fy,
        d=x.d,
        k1=1 if slip == "k1" else x.k1,
        k3=x.k3,
        fc=x.fc,
        symbol="c_u",
        names={"fs": "f_y"},
    )
    phi_u = theirs.step("", crushing_curvature, eps_u=x.eps_u, cu=x.cy if slip == "axis" else cu)
    u = theirs.step("", curvature_ductility, phi_u=phi_u, phi_y=phi_y)
    if slip == "rule":
        theirs.note(_("ρ is below 0.375·ρ_b, so the section is ductile enough for a hinge."))
    else:
        both = comparison(("1 + 0.25·L/d", x.q("ductility_needed")), ("u", Q(u)))
        theirs.note(
            _("{both}, so it is ductile enough for a hinge.", both=both)
            if u >= x.ductility_needed
            else _("{both}, so it is not ductile enough for a hinge.", both=both)
        )
    line, why = {
        "depth": (0, _("ε_y is the strain at the steel: h was put in for d.")),
        "k1": (1, _("k_1 was taken as 1, as if the peak stress acted over the whole zone.")),
        "axis": (2, _("c_y was put in for c_u, but the neutral axis rises after yield.")),
        "rule": (4, _("The rule is not enough for this span: Furlong asks for {u}.", u=x.q("ductility_needed"))),
    }[slip]
    mistakes = []
    if slip != "rule":
        mistakes.append(Mistake(u, _("That is the classmate's answer, with the error still in it.")))
    text = _("A classmate has checked whether this section can act as a plastic hinge, with one error.")
    parts: list[Part] = [
        FindError(theirs.lines, line, why, hints=[_("Check each number that is put in, and then the conclusion.")]),
        ask(x, "ductility", _("Mend that line, and carry the change down."), *mistakes),
        ask(
            x,
            "ductility_needed",
            _("A more slender beam needs more turning."),
            Mistake(0.25 * x.L_over_d, _("You left out the 1 in 1 + 0.25·L/d.")),
        ),
    ]
    return Problem(text, x, (*SECTION, "rho_b", "L_over_d"), lambda: drawn(x), parts)
