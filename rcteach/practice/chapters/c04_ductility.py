"""Ductility: curvature at yield and at crushing, deflection from curvature, and the least and the most steel."""

from __future__ import annotations

import math
from typing import Any

from rcteach.core.formula import formula
from rcteach.core.record import comparison
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import AREA, LENGTH, MOMENT, SPAN, Curvature, Length, Moment, Q, Ratio, Stress
from rcteach.design.sections.ductility import crushing_curvature, curvature_ductility, yield_curvature
from rcteach.design.sections.hinge import RULE, deflection_ductility
from rcteach.drawing import Axis, Chart, Sketch
from rcteach.drawing.style import ACCENT, INK, tint
from rcteach.labs.kit import Calc
from rcteach.mechanics import bending
from rcteach.practice import Design, Draw, FindError, Mistake, Part, Pick, Problem, Worked, ask, question
from rcteach.practice.figures import section
from rcteach.practice.mistakes import H_FOR_D
from rcteach.research.flexure import axis_depth

NEEDS = ("safety", "materials", "loads", "flexure")
WHOLE_DEPTH = _("You divided by d. The steel's strain grows from the neutral axis, so divide by d − c_y.")
SECTION = ("b", "d", "rho", "fc", "fy", "eps_y", "cy", "k1", "k3", "eps_u")


@formula("Δ_y")
def sag_at_yield(phi_y: Curvature, L: Length) -> Length:
    return phi_y * L**2 / 27 + 5 * phi_y * L**2 / 72


@formula("Δ_u")
def sag_at_crushing(phi_y: Curvature, phi_u: Curvature, L: Length) -> Length:
    return phi_y * L**2 / 27 + 5 * phi_u * L**2 / 72


@formula("M_cr")
def plain_cracking(fr: Stress, b: Length, h: Length) -> Moment:
    return fr * b * h**2 / 6


@formula("M_n/M_cr")
def margin(Mn: Moment, Mcr: Moment) -> Ratio:
    return Mn / Mcr


def member(r: Draw, fc: float, fy: float, **steel: Any) -> Worked:
    b, h = r.number("b", LENGTH, 25, 40, 5), r.number("h", LENGTH, 45, 70, 5)
    more = {"law": "kiatyuttachat", "rupture": "aci", "loading": "thirds", "L_over_d": 15.0, "progress": 1.0, **steel}
    return r.solve("moment-curvature", b=b, h=h, d=h - r.fixed(LENGTH, 6, 60, 2.5), fc=fc, fy=fy, **more)


def ductile(r: Draw) -> Worked:
    """With a fifth to two fifths of the balanced steel, or so."""
    fc, fy = r.fc(280, 600), r.fy(4000, 5000)
    first, last = (round(share * 0.38 * fc / fy * 1000) for share in (0.22, 0.4))
    return member(r, fc, fy, rho=r.choice("rho", range(first, last + 1)) / 1000)


def drawn(x: Worked, span: int = 12) -> list[Sketch]:
    return [section(x.b, x.h, x.d, x.rho * x.b * x.d, label=sym("ρ = {rho}", rho=x.q("rho")), span=span)]


@question("ductility", "calculation", _("The ductility of a section"), needs=NEEDS)
def ductility(r: Draw) -> Problem:
    x = ductile(r)
    text = _("Find the curvature ductility of this section. Its neutral axis at yield is given.")
    parts: list[Part] = [
        ask(
            x,
            "phi_y",
            _("Curvature is a strain over its distance from the neutral axis."),
            Mistake(x.eps_y / x.d, WHOLE_DEPTH),
            Mistake(x.eps_y / (x.h - x.cy), H_FOR_D),
            Mistake(x.eps_y / x.cy, _("c_y is the distance to the top, but ε_y is the strain in the steel.")),
        ),
        ask(
            x,
            "cu",
            _("Set k_1·k_3·f′_c·b·c equal to the force in the yielded steel."),
            Mistake(x.cu * x.k3, _("You left out k_3. The force has both factors, k_1·k_3.")),
            Mistake(x.cu * x.k1, _("You let the peak stress act over the whole of c.")),
        ),
        ask(
            x,
            "phi_u",
            _("Now the strain that you know is at the top."),
            Mistake(x.eps_u / x.cy, _("You used c_y. The neutral axis rises after yield, to c_u.")),
            Mistake(x.eps_u / (x.d - x.cu), _("ε_u is at the top, so its distance is c_u, not d − c_u.")),
        ),
        ask(
            x,
            "ductility",
            _("Compare the curvature at crushing with that at yield."),
            Mistake(1 / x.ductility, _("That is upside down: the curvature at crushing goes on top.")),
            Mistake(x.eps_u / x.eps_y, _("That is a ratio of strains, not of curvatures.")),
        ),
    ]
    return Problem(text, x, SECTION, lambda: drawn(x), parts)


@question("deflection", "calculation", _("From curvature to deflection"), needs=NEEDS)
def deflection(r: Draw) -> Problem:
    x, work = ductile(r), Calc()
    L = x.L
    first = work.step(
        _("Deflection at yield"),
        sag_at_yield,
        phi_y=x.phi_y,
        L=L,
        result="first",
        why=_("The triangle's moment about the support, and then the rectangle's."),
    )
    last = work.step(_("Deflection at crushing"), sag_at_crushing, phi_y=x.phi_y, phi_u=x.phi_u, L=L, result="last")
    work.step(_("Deflection ductility"), deflection_ductility, Delta_u=last, Delta_y=first, result="ratio")

    def draw() -> list[Chart]:
        ticks = tuple((L * i / 3, sym(text)) for i, text in enumerate(("0", "L/3", "2L/3", "L")))
        levels = ((x.phi_y, sym("φ_y")), (x.phi_u, sym("φ_u")))
        chart = Chart(
            "curvature",
            _("Curvature along the span, at crushing"),
            Axis(sym("x"), 0, L, ticks=ticks),
            Axis(sym("φ"), 0, 1.15 * x.phi_u, ticks=levels),
            span=12,
            height=15,
        )
        along = [L * i / 3 for i in (0, 1, 1, 2, 2, 3)]
        chart.area(along, [0, x.phi_y, x.phi_u, x.phi_u, x.phi_y, 0], tint(ACCENT, 0.15), ACCENT, 2)
        return [chart]

    uniform = _("φ·L²/8 is for the same curvature all along the span. The end thirds have less.")
    text = _(
        "A simple span carries two loads at its third points. Take the curvature as rising in a straight line to "
        "φ_y under each load. Between the loads it is φ_y at yield, and φ_u at crushing. Find the deflections at "
        "midspan."
    )
    parts: list[Part] = [
        ask(
            work,
            "first",
            _("Take the moment, about the support, of the curvature diagram over half the span."),
            Mistake(x.phi_y * L**2 / 8, uniform),
            Mistake(x.phi_y * L**2 / 12, _("φ·L²/12 is for one load at midspan.")),
        ),
        ask(
            work,
            "last",
            _("Only the middle third gains curvature."),
            Mistake(x.phi_u * L**2 / 8, uniform),
            Mistake(first * x.ductility, _("You scaled the whole diagram up. The end thirds do not yield.")),
            Mistake(5 * x.phi_u * L**2 / 72, _("You left out the end thirds.")),
        ),
        ask(
            work,
            "ratio",
            _("Compare the two deflections."),
            Mistake(x.ductility, _("That is the curvature ductility. The member has less than its section.")),
        ),
    ]
    return Problem(text, x, ("phi_y", "phi_u", (_("span"), sym("L = {L}", L=Q(L, SPAN)))), draw, parts, solution=[work])


@question("least-steel", "calculation", _("Does it outlive its first crack?"), needs=NEEDS)
def least_steel(r: Draw) -> Problem:
    rho = r.choice("rho", (0.003, 0.0035, 0.004, 0.0045, 0.005, 0.006))
    x, work = member(r, r.fc(400, 800), r.fy(4000, 4000), rho=rho, rupture="carrasquillo"), Calc()
    Mcr = work.step(_("Moment at cracking"), plain_cracking, fr=x.fr, b=x.b, h=x.h, result="Mcr")
    As = work.step(_("Area of the tension steel"), bending.steel_area, rho=rho, b=x.b, d=x.d)
    materials = r.code.safety.materials(fc=x.fc, fy=x.fy)
    a = materials.step(work, _("Depth of the block, from C = T"), bending.block_at_yield, As=As, b=x.b)
    eps_t = materials.value(bending.tension_strain, d=x.d, c=a / materials.beta1)
    factor = r.code.flexure.factor(eps_t=eps_t, eps_y=materials.eps_y)
    Mn = work.step(
        _("Nominal strength"), bending.moment_single, As=As, fs=x.fy, d=x.d, a=a, names={"fs": "f_y"}, result="Mn"
    )
    ratio = work.step(_("Strength over cracking moment"), margin, Mn=Mn, Mcr=Mcr)
    r.require(not 0.97 < ratio < 1.15)  # nor so near that counting the bars in Mcr, as the lab does, would turn it
    options = {"falls": _("It falls at once."), "stands": _("It stands, and can take more load.")}
    text = _(
        "This beam has little steel, and its modulus of rupture has been measured. Leave the bars out of "
        "the cracking moment."
    )
    parts: list[Part] = [
        ask(
            work,
            "Mcr",
            _("Until it cracks the section is elastic, and its whole depth works."),
            Mistake(Mcr * (x.d / x.h) ** 2, _("You used d. Before cracking, the whole depth h works.")),
            Mistake(Mcr / 2, _("The section modulus is b·h²/6, not b·h²/12.")),
        ),
        ask(
            work,
            "Mn",
            _("Use the rectangular block of chapter 2."),
            Mistake(As * x.fy * (x.h - a / 2), H_FOR_D),
            Mistake(factor * Mn, _("That is φM_n. The nominal strength has no φ in it.")),
        ),
        Pick(
            _("What happens when the load cracks it?"),
            options,
            "falls" if ratio < 1 else "stands",
            sym("M_n/M_cr = {ratio}.", ratio=Q(ratio, digits=3)),
            hints=[_("The load that cracked it is still there. Can the cracked section carry it?")],
        ),
    ]
    return Problem(text, x, ("b", "h", "d", "rho", "fc", "fy", "fr"), lambda: drawn(x), parts, solution=[work])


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
        return True, _("Strong enough and ductile enough: {strength}, and {both}.", strength=strength, both=both)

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


QUESTIONS = (ductility, deflection, least_steel, hinge, more_or_less, find_the_error)
