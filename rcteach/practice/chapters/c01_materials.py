"""Materials: the properties that follow from f′c, the curve in compression, creep and shrinkage."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from rcteach.core.formula import formula
from rcteach.core.record import at_most
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import FINE, KSC, SPAN, STRESS, Q, Ratio, Stress
from rcteach.drawing import Axis, Chart, Sketch
from rcteach.drawing.style import COMPRESSION
from rcteach.labs.c01_materials import creep_shrinkage as creep
from rcteach.labs.kit import Calc
from rcteach.practice import Design, Draw, FindError, Mistake, Part, Pick, Problem, Worked, ask, question
from rcteach.practice.mistakes import KSC_IN_MPA, MPA_IN_KSC
from rcteach.research import laws
from rcteach.research.materials import creep_coefficient, modulus_carrasquillo, shrinkage_strain

NEEDS = ("safety", "materials")
MONTHS = _("You put t in months. The formula takes days.")
NO_SHRINKAGE = _("You left out the shrinkage, which needs no load.")
NO_ELASTIC = _("You left out the elastic strain. Creep comes on top of it.")
LONG_TERM = ("L", "stress", "fc", "Ec", "t", "Ccu", "eps_sh_u")


@formula("f", ref="Collins et al.")
def rising_stress(fc: Stress, n: Ratio, eps: Ratio, eps_0: Ratio) -> Stress:
    return fc * n * (eps / eps_0) / (n - 1 + (eps / eps_0) ** n)


def specimen(title: Msg, width: float, L: float, load: Any, height: Any = None) -> Sketch:
    """A prism that stands on the ground under a load."""
    sketch = Sketch("specimen", title, (-0.6 * L, 0.6 * L), (-0.08 * L, 1.4 * L), span=12, height=17)
    sketch.box(-width / 2, 0, width / 2, L)
    sketch.ground((-width, 0), (width, 0))
    sketch.arrow((0, 1.25 * L), (0, L), COMPRESSION, load)
    if height is not None:
        sketch.dimension((-width / 2, 0), (-width / 2, L), 0.12 * L, height)
    return sketch


def cylinder(x: Worked) -> list[Sketch]:
    return [specimen(_("The test cylinder"), 150, 300, sym("f′_c = {fc}", fc=x.q("fc")))]


def column(x: Worked, load: Any = None) -> list[Sketch]:
    height = sym("L = {L}", L=Q(x.L, SPAN))
    return [specimen(_("A plain column"), 0.14 * x.L, x.L, load or sym("f = {f}", f=x.q("stress")), height)]


def loaded(r: Draw, days: tuple[int, ...] = (60, 90, 120, 180, 270, 360)) -> Worked:
    fc, stress = r.fc(210, 450), r.number("stress", STRESS, 60, 140, 10)
    r.require(stress < 0.45 * fc)
    t, L = float(r.choice("t", days)), r.number("L", SPAN, 3, 5, 0.5)
    shrinkage = r.choice("shrinkage", (3e-4, 4e-4, 5e-4, 6e-4))
    return r.solve("creep-shrinkage", fc=fc, stress=stress, t=t, L=L, eps_sh_u=shrinkage)


@question("properties", "calculation", _("What follows from the two strengths"), needs=NEEDS)
def properties(r: Draw) -> Problem:
    x = r.solve("stress-strain", fc=r.fc(180, 500), fy=r.fy(2400, 5000), law="collins")
    factor, mixed = (math.sqrt(KSC), MPA_IN_KSC) if r.code.textbook.units == "kgf" else (1 / math.sqrt(KSC), KSC_IN_MPA)
    given = ["fc", "fy", (_("modulus of the steel"), sym("E_s = {Es}", Es=Q(r.code.materials.Es, STRESS)))]
    text = _("Find these properties of a concrete and its steel, by the code's formulas.")
    parts: list[Part] = [
        ask(
            x,
            "Ec",
            _("It grows with √f′_c. Mind the units in which the constant holds."),
            Mistake(x.Ec * factor, mixed),
            Mistake(x.fc / 0.003, _("f′_c/0.003 is not the modulus: the curve has bent over long before that strain.")),
        ),
        ask(
            x,
            "fr",
            _("This too grows with √f′_c."),
            Mistake(x.fr * factor, mixed),
            Mistake(x.fr_carrasquillo, _("That is Carrasquillo's measured value. The code's is lower.")),
        ),
        ask(
            x,
            "eps_y",
            _("The steel is elastic right up to yield."),
            Mistake(x.fy / x.Ec, _("You divided by the concrete's modulus, not the steel's.")),
        ),
        ask(
            x,
            "modular_ratio",
            _("At the same strain, how many times the concrete's stress does the steel carry?"),
            Mistake(1 / x.modular_ratio, _("That is upside down: the steel's modulus goes on top.")),
            Mistake(x.fy / x.fc, _("That is the ratio of the strengths, not of the moduli.")),
        ),
    ]
    return Problem(text, x, given, lambda: cylinder(x), parts)


@question("curve", "calculation", _("A point on the concrete's curve"), needs=NEEDS)
def curve(r: Draw) -> Problem:
    x = r.solve("stress-strain", fc=r.fc(320, 800), law="collins")
    eps, work = r.choice("strain", range(14, 21)) / 1e4, Calc()
    Ec = work.step(_("Modulus that the curve is built on"), modulus_carrasquillo, fc=x.fc, result="Ec")
    n = work.step(_("Shape of the rising branch"), laws.collins_rise, fc=x.fc, result="n")
    eps_0 = work.step(_("Strain at the peak"), laws.collins_peak, fc=x.fc, Ec=Ec, n=n, result="eps_0")
    work.step(_("Stress at the given strain"), rising_stress, fc=x.fc, n=n, eps=eps, eps_0=eps_0, result="f")
    r.require(eps < 0.95 * eps_0)

    def draw() -> list[Chart]:
        ticks = ((0.0, sym("0")), (eps, sym("ε")), (eps_0, sym("ε_0")))
        chart = Chart(
            "curve",
            _("Concrete in compression"),
            Axis(_("strain"), 0, 0.004, ticks=ticks),
            Axis(_("stress"), 0, 1.15 * x.fc, ticks=((x.fc, sym("f′_c")),)),
            span=12,
            height=16,
        )
        strains = np.linspace(0, 0.004, 81)
        chart.line(strains, x.model.curve.law.stress(strains), COMPRESSION, 3)
        chart.here(eps, float(x.model.curve.law.stress(eps)), sym("f = ?"))
        return [chart]

    text = _(
        "Find the stress at this strain, on the curve of Collins et al. In ksc, E_c = 10,600·√f′_c + 70,000 and "
        "n = 0.8 + f′_c/175."
    )
    parts: list[Part] = [
        ask(
            work,
            "Ec",
            _("Put f′_c in ksc; 1 MPa is 10.197 ksc, and 1 psi is 0.07031 ksc."),
            Mistake(modulus_carrasquillo(x.fc * KSC), MPA_IN_KSC),
            Mistake(10_600 * math.sqrt(x.fc / KSC) * KSC, _("You left out the constant term, 70,000 ksc.")),
        ),
        ask(
            work,
            "eps_0",
            _("Find n first. The curve must start at the slope E_c."),
            Mistake(x.fc / Ec, _("That is where a straight line would reach f′_c. The curve bends, and peaks later.")),
        ),
        ask(
            work,
            "f",
            _("The strain is before the peak, so k = 1."),
            Mistake(Ec * eps, _("You used E_c·ε, but the curve has already left its first slope.")),
        ),
    ]
    return Problem(text, x, ["fc", (_("strain"), sym("ε = {e}", e=Q(eps)))], draw, parts, solution=[work])


@question("long-term", "calculation", _("How much a column shortens"), needs=NEEDS)
def long_term(r: Draw) -> Problem:
    x = loaded(r)
    text = _("This column begins to dry on the day that it is loaded. Find its shortening, by Branson's formulas.")
    parts: list[Part] = [
        ask(
            x,
            "Ct",
            _("Only a share of the final creep has appeared by this day."),
            Mistake(x.Ccu, _("That is the final value, which takes many years.")),
            Mistake(creep_coefficient(x.t / 30, x.Ccu), MONTHS),
            Mistake(x.Ccu * x.t / (10 + x.t), _("You left out the power 0.6.")),
        ),
        ask(
            x,
            "eps_sh",
            _("Shrinkage has its own function of time."),
            Mistake(x.eps_sh_u, _("That is the final value, which takes many years.")),
            Mistake(shrinkage_strain(x.t / 30, x.eps_sh_u), MONTHS),
        ),
        ask(
            x,
            "shortening",
            _("Add the elastic strain f/E_c, the creep strain and the shrinkage."),
            Mistake((x.eps - x.eps_sh) * x.L, NO_SHRINKAGE),
            Mistake((x.eps - x.eps_i) * x.L, NO_ELASTIC),
            Mistake((x.eps + x.Ct * x.eps_sh) * x.L, _("You multiplied the shrinkage by the creep factor too.")),
        ),
    ]
    return Problem(text, x, LONG_TERM, lambda: column(x), parts)


@question("allowable-stress", "design", _("Keep the shortening within a limit"), needs=NEEDS)
def allowable_stress(r: Draw) -> Problem:
    x = loaded(r, (1825, 3650))
    step = r.fixed(FINE, 0.5, 0.5, 0.02)
    limit = math.ceil(x.shortening / step) * step
    most = (limit / x.L - x.eps_sh) * x.Ec / (1 + x.Ct)

    def judge(stress: float) -> tuple[bool, Msg]:
        short = Q(x.changed(stress=stress).shortening, FINE)
        if not at_most(short.value, limit):
            return False, _("The column shortens by {short}, which is over the limit.", short=short)
        if stress < 0.85 * most:
            return False, _("The column shortens by only {short}: it could carry much more.", short=short)
        return True, _("The column shortens by {short}, within the limit.", short=short)

    given = [*(name for name in LONG_TERM if name != "stress"), (_("greatest shortening"), Q(limit, FINE))]
    text = _(
        "Choose a sustained stress for this column. Any stress passes that keeps its shortening within the limit "
        "on this day, and is at least 85 % of the greatest that does."
    )
    r.require(x.stress > 0.86 * most)
    parts: list[Part] = [
        Design(
            _("Your stress"),
            judge,
            x.q("stress"),
            [f"{most * k:.4f} MPa" for k in (0.5, 1.05)],
            hints=[
                _("Take the shrinkage from the strain that is allowed. What is left is (1 + C_t)·f/E_c."),
                _("C_t = {Ct} and ε_sh = {eps}.", Ct=x.q("Ct"), eps=x.q("eps_sh")),
            ],
        ),
    ]
    return Problem(text, x, given, lambda: column(x, sym("f = ?")), parts)


@question("twice-as-strong", "prediction", _("Concrete that is twice as strong"), needs=NEEDS)
def twice_as_strong(r: Draw) -> Problem:
    cases = [
        ("stress-strain", "Ec", _("the code's modulus E_c"), _("It follows √f′_c.")),
        (
            "stress-strain",
            "eps_0",
            _("the strain at the peak"),
            _("The concrete is stiffer and its curve straighter, so the peak moves only a little."),
        ),
        (
            "stress-strain",
            "left_past_peak",
            _("the share of its strength that is left just past the peak"),
            _("Stronger concrete is more brittle."),
        ),
        ("stress-strain", "eps_y", _("the yield strain of the steel"), _("It is f_y/E_s, whatever the concrete.")),
        ("creep-shrinkage", "Ccu", _("the ultimate creep coefficient"), _("Stronger concrete creeps less.")),
    ]
    lab, name, words, why = r.scenario("property", cases)
    x = r.solve(lab, fc=r.fc(240, 400))
    y = x.changed(fc=2 * x.fc)
    ratio = getattr(y, name) / getattr(x, name)
    options = {
        "falls": _("It falls."),
        "same": _("It does not change."),
        "rises": _("It rises, but less than twofold."),
        "doubles": _("It doubles, or more."),
    }
    right = "falls" if ratio < 0.999 else "same" if ratio < 1.001 else "rises" if ratio < 1.999 else "doubles"
    shown = _("It goes from {before} to {after}. {why}", before=x.q(name, 3), after=y.q(name, 3), why=why)
    text = _(
        "This concrete is replaced by one that is twice as strong. Answer without calculating, then try it in the lab."
    )
    parts: list[Part] = [
        Pick(
            _("What happens to {what}?", what=words),
            options,
            right,
            shown,
            hints=[_("Few things grow as fast as the strength does, and some get smaller.")],
        ),
    ]
    return Problem(text, x, ["fc"], lambda: cylinder(x), parts, solution=[_("Before"), x, _("After"), y])


@question("find-the-error", "error", _("Check a classmate's solution"), needs=NEEDS)
def find_the_error(r: Draw) -> Problem:
    slip, x, theirs = r.scenario("slip", ("strength", "months", "final", "elastic")), loaded(r), Calc()
    eps_i = theirs.step("", creep.elastic_strain, f=x.fc if slip == "strength" else x.stress, Ec=x.Ec)
    Ct = theirs.step("", creep_coefficient, t=x.t / 30 if slip == "months" else x.t, Ccu=x.Ccu)
    eps_cr = theirs.step("", creep.creep_strain, Ct=x.Ccu if slip == "final" else Ct, eps_i=eps_i)
    eps_sh = theirs.step("", shrinkage_strain, t=x.t, eps_sh_u=x.eps_sh_u)
    terms = [eps_cr, eps_sh] if slip == "elastic" else [eps_i, eps_cr, eps_sh]
    pattern = " + ".join(f"{{e{i}}}" for i in range(len(terms)))
    theirs.note(sym(f"ε = {pattern} = {{eps}}", eps=Q(sum(terms)), **{f"e{i}": Q(e) for i, e in enumerate(terms)}))
    short = theirs.step("", creep.shortening, eps=sum(terms), L=x.L)
    line, why = {
        "strength": (0, _("The strain comes from the stress that acts: f′_c was put in for f.")),
        "months": (1, _("The time was put in as months, but the formula takes days.")),
        "final": (2, _("The final coefficient was put in for the one on this day.")),
        "elastic": (4, _("The elastic strain is missing from the sum.")),
    }[slip]
    text = _("A classmate has worked out the shortening of this column, with one error.")
    parts: list[Part] = [
        FindError(theirs.lines, line, why, hints=[_("Check each number that is put in against the data.")]),
        ask(
            x,
            "shortening",
            _("Mend that line, and carry the change down."),
            Mistake(short, _("That is the classmate's answer, with the error still in it.")),
            Mistake((x.eps - x.eps_sh) * x.L, NO_SHRINKAGE),
        ),
    ]
    return Problem(text, x, LONG_TERM, lambda: column(x), parts)


QUESTIONS = (properties, curve, long_term, allowable_stress, twice_as_strong, find_the_error)
