"""Stress blocks: a law's factors, its equivalent rectangle, the beam that it predicts, and how well."""

from __future__ import annotations

import math

import numpy as np

from rcteach.core.formula import formula
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import FORCE, LENGTH, MOMENT, PERCENT, STRESS, Force, Length, Q, Ratio, Stress
from rcteach.drawing import Axis, Chart, Sketch
from rcteach.drawing.style import COMPRESSION, INK, MUTED, tint
from rcteach.labs.c03_stress_blocks.stress_block.calculation import force_factor, rectangle_depth, rectangle_stress
from rcteach.labs.kit import Calc
from rcteach.practice import Draw, FindError, Mistake, Part, Pick, Problem, Worked, ask, question
from rcteach.practice.figures import section
from rcteach.practice.mistakes import H_FOR_D
from rcteach.research import flexure
from rcteach.research.data import load
from rcteach.research.statistics import summarise

NEEDS = ("safety", "materials")
NO_K3 = _("You left out k_3. The force has both factors, k_1·k_3.")
WRONG_END = _("You measured the resultant from the neutral axis. k_2 is measured from the top.")
FACTORS = ("k1", "k2", "k3")


@formula("k_1")
def plateau_k1(r: Ratio) -> Ratio:
    return 2 / 3 * r + (1 - r)


@formula("k_2")
def plateau_k2(r: Ratio, k1: Ratio) -> Ratio:
    return 1 - (2 / 3 * r * (5 / 8 * r) + (1 - r) * (1 + r) / 2) / k1


@formula("r")
def rising_share(eps_0: Ratio, eps_u: Ratio) -> Ratio:
    return eps_0 / eps_u


@formula("C")
def zone_force(k1: Ratio, k3: Ratio, fc: Stress, b: Length, c: Length) -> Force:
    return k1 * k3 * fc * b * c


def zone(x: Worked, span: int = 12) -> Sketch:
    """The law as it stands in the compression zone, with depth in units of c and stress in units of f′c."""
    law = x.model[x.law].zone.law
    sketch = Sketch("zone", _("The compression zone at crushing"), (-0.35, 1.75), (-1.2, 0.22), span=span, height=15)
    eps = np.linspace(0, law.eps_u, 41)
    sketch.area([*law.stress(eps) / x.fc, 0], [*(eps / law.eps_u - 1), 0], tint(COMPRESSION, 0.25), COMPRESSION, 2)
    sketch.line([-0.1, 1.7], [-1, -1], INK, 1, "dashdot")
    sketch.label(1.7, -1, _("neutral axis"), "sw", MUTED)
    sketch.dimension((0, -1), (0, 0), 0.1, sym("c"))
    sketch.dimension((0, 0), (x.k3, 0), 0.06, sym("k_3·f′_c"))
    sketch.arrow((1.45, -x.k2), (1.05, -x.k2), COMPRESSION, sym("C"), "s", at=0.5)
    sketch.dimension((1.5, 0), (1.5, -x.k2), 0.02, sym("k_2·c"))
    return sketch


def beam(r: Draw, law: str, low: float = 0.25, high: float = 0.5, strongest: float = 900) -> Worked:
    """With steel between about these shares of the balanced ratio."""
    fc, fy = r.fc(400, strongest), r.fy(4000, 5000)
    first, last = (round(share * 0.36 * fc / fy * 1000) for share in (low, high))
    return r.solve(
        "stress-block",
        law=law,
        fc=fc,
        fy=fy,
        rho=r.choice("rho", range(first, last + 1)) / 1000,
        b=r.number("b", LENGTH, 25, 40, 5),
        d=r.number("d", LENGTH, 40, 60, 2),
    )


def depth(r: Draw, x: Worked) -> float:
    return x.d + r.fixed(LENGTH, 6, 60, 2.5)


def drawn(r: Draw, x: Worked) -> list[Sketch]:
    label = sym("ρ = {rho}", rho=x.q("rho"))
    return [section(x.b, depth(r, x), x.d, x.rho * x.b * x.d, label=label, span=5), zone(x, 7)]


@question("integrate", "calculation", _("The factors of a parabola with a plateau"), needs=NEEDS)
def integrate(r: Draw) -> Problem:
    x, work = r.solve("stress-block", law="mc90", fc=r.number("fc", STRESS, 510, 760, 10)), Calc()
    share = work.step(_("Share of the depth under the parabola"), rising_share, eps_0=0.002, eps_u=x.eps_u)
    k1 = work.step(_("Mean stress over peak stress"), plateau_k1, r=share, result="k1")
    k2 = work.step(_("Depth of the resultant over c"), plateau_k2, r=share, k1=k1, result="k2")
    work.step(_("Force, over f′_c·b·c"), force_factor, k1=k1, k3=x.k3, result="k1k3")
    text = _(
        "By MC90 the stress rises as a parabola to k_3·f′_c at a strain of 0.002, and stays there until ε_u. "
        "Find the factors of the compression zone."
    )
    parts: list[Part] = [
        ask(
            work,
            "k1",
            _("With r = 0.002/ε_u, the parabola fills 2/3 of a depth r·c, and the plateau all the rest."),
            Mistake(2 / 3, _("That is a parabola alone. The plateau adds to it.")),
            Mistake(1 - share / 2, _("You took the rising part as a triangle. A parabola fills 2/3 of its box.")),
            Mistake(k1 * x.k3, _("That is k_1·k_3. k_1 is measured against the peak stress, not against f′_c.")),
        ),
        ask(
            work,
            "k2",
            _("Take moments about the neutral axis. The parabola's centroid is 5/8 of the way up it."),
            Mistake(1 - k2, WRONG_END),
            Mistake(k1 / 2, _("k_2 = k_1/2 holds only for a rectangle.")),
        ),
        ask(work, "k1k3", _("The mean stress is k_1 times the peak stress."), Mistake(k1, NO_K3)),
    ]
    return Problem(text, x, ("fc", "eps_u", "k3"), lambda: [zone(x)], parts, solution=[work])


@question("rectangle", "calculation", _("From a curve to its rectangle"), needs=NEEDS)
def rectangle(r: Draw) -> Problem:
    law = r.scenario("law", ("kiatyuttachat", "mc90", "ns3473"))
    x = r.solve("stress-block", law=law, fc=r.fc(500, 800), b=r.number("b", LENGTH, 25, 40, 5))
    c, work = r.number("c", LENGTH, 8, 16, 1), Calc()
    beta = work.step(_("Its depth over c, for the same centroid"), rectangle_depth, k2=x.k2, result="beta")
    work.step(
        _("Its stress over f′_c, for the same force"), rectangle_stress, k1=x.k1, k3=x.k3, beta=beta, result="alpha"
    )
    C = work.step(_("Force in the compression zone"), zone_force, k1=x.k1, k3=x.k3, fc=x.fc, b=x.b, c=c, result="C")
    given = [*FACTORS, "fc", "b", (_("Depth of the neutral axis"), sym("c = {c}", c=Q(c, LENGTH)))]
    text = _(
        "Replace this curve with a rectangle of stress α·f′_c and depth β·c, which has the same force at "
        "the same place."
    )
    parts: list[Part] = [
        ask(
            work,
            "beta",
            _("A rectangle's resultant is at half its depth."),
            Mistake(x.k2, _("That is the depth of the resultant. The rectangle is twice as deep.")),
            Mistake(x.k1, _("You took k_1. The depth comes from the centroid, k_2.")),
        ),
        ask(
            work,
            "alpha",
            _("Set α·β equal to the curve's force over f′_c·b·c."),
            Mistake(x.k1 / beta, NO_K3),
            Mistake(x.k3, _("That is the curve's peak. The rectangle's stress must give the same force.")),
        ),
        ask(
            work,
            "C",
            _("The curve and the rectangle give the same answer."),
            Mistake(C / x.k3, NO_K3),
            Mistake(C / beta, _("You let the rectangle's stress act over the whole of c.")),
        ),
    ]
    return Problem(text, x, given, lambda: [zone(x)], parts, solution=[work])


@question("beam", "calculation", _("A beam from the three factors"), needs=NEEDS)
def by_factors(r: Draw) -> Problem:
    x = beam(r, r.scenario("law", ("kiatyuttachat", "mc90", "ns3473")), strongest=800)
    T, Es = x.rho * x.b * x.d * x.fy, r.code.materials.Es
    given = [
        *FACTORS,
        "eps_u",
        "b",
        "d",
        "rho",
        "fc",
        "fy",
        (_("modulus of the steel"), sym("E_s = {Es}", Es=Q(Es, STRESS))),
    ]
    text = _("Find the balanced ratio and the nominal strength of this beam, from the factors of its law.")
    parts: list[Part] = [
        ask(
            x,
            "rho_b",
            _("At balance, c/d = ε_u/(ε_u + ε_y)."),
            Mistake(x.rho_b / x.k3, NO_K3),
            Mistake(x.rho_b * x.fy / Es / x.eps_u, _("You put ε_y on top. The compression zone goes with ε_u.")),
        ),
        ask(
            x,
            "c",
            _("ρ is below ρ_b, so set k_1·k_3·f′_c·b·c equal to the force in the yielded steel."),
            Mistake(x.c * x.k3, NO_K3),
            Mistake(x.c * x.k1, _("You let the peak stress act over the whole of c.")),
        ),
        ask(
            x,
            "Mn",
            _("The resultant acts at k_2·c from the top."),
            Mistake(T * (x.d - (1 - x.k2) * x.c), WRONG_END),
            Mistake(T * (x.d - x.k2 * x.c / 2), _("The lever arm is d − k_2·c. Do not halve k_2·c as you would a.")),
            Mistake(x.Mn + T * (depth(r, x) - x.d), H_FOR_D),
        ),
    ]
    return Problem(text, x, given, lambda: drawn(r, x), parts, h=depth(r, x))


@question("statistics", "calculation", _("How good is a prediction?"), needs=NEEDS)
def statistics(r: Draw) -> Problem:
    picks = [first + r.choice(f"beam {first}", range(3)) for first in (0, 3, 6, 9)]
    tests = load("flexure_beams").where(picks)
    predicted = flexure.MOMENT["aci"](**tests.columns)
    x = r.solve("stress-block", law="aci", **{name: tests[name][0] for name in ("fc", "fy", "rho", "b", "d")})
    found, ratios, work = summarise(tests.Mu, predicted), tests.Mu / predicted, Calc()
    assert found.cov
    work.note(_("Test over prediction: {ratios}.", ratios=[Q(ratio) for ratio in ratios]))
    work.solved(_("Mean of test over prediction"), "m", found.mean, result="mean")
    work.solved(_("Standard deviation, with n − 1"), "s", found.cov * found.mean)
    work.solved(_("Coefficient of variation"), "s/m", found.cov, PERCENT, result="cov")
    given = [
        (_("beam {name}: test; prediction", name=str(name)), sym("{a}; {b}", a=Q(Mu, MOMENT), b=Q(Mn, MOMENT)))
        for name, Mu, Mn in zip(tests.specimen, tests.Mu, predicted, strict=True)
    ]

    def draw() -> list[Chart]:
        top = 1.15 * tests.Mu.max()
        chart = Chart(
            "tests",
            _("Four beams"),
            Axis(_("prediction"), 0, top, MOMENT),
            Axis(_("test"), 0, top, MOMENT),
            span=12,
            height=17,
        )
        chart.curve(np.linspace(0, top, 5), np.linspace(0, top, 5), MUTED, 1, label=sym("1 : 1"), at=0.25, side="se")
        chart.points(predicted, tests.Mu, INK, 10)
        return [chart]

    text = _(
        "Leslie, Rajagopalan and Everard tested these beams. The predictions are by the ACI block. Find the mean "
        "and the coefficient of variation of test over prediction."
    )
    parts: list[Part] = [
        ask(
            work,
            "mean",
            _("Divide each test by its own prediction, then take the mean."),
            Mistake(float(np.mean(1 / ratios)), _("That is prediction over test. The test goes on top.")),
        ),
        ask(
            work,
            "cov",
            _("Divide the sample's standard deviation, with n − 1, by the mean."),
            Mistake(found.cov * math.sqrt(3 / 4), _("You divided by n. For a sample, divide by n − 1.")),
            Mistake(found.cov * found.mean, _("That is the standard deviation. Divide it by the mean.")),
            tolerance=0.03,
        ),
    ]
    return Problem(text, x, given, draw, parts, solution=[work])


@question("does-it-matter", "prediction", _("When does the law matter?"), needs=NEEDS)
def does_it_matter(r: Draw) -> Problem:
    case = r.scenario("case", ("light", "heavy", "balance"))
    x = beam(r, "collins", *((0.9, 1.0) if case == "heavy" else (0.12, 0.25)), strongest=700)
    y, name = x.changed(law="triangle"), "rho_b" if case == "balance" else "Mn"
    loss = 1 - getattr(y, name) / getattr(x, name)
    r.require(not 0.04 < loss < 0.12)
    why: Msg = {
        "light": _(
            "The steel yields, and sets the force. The zone only deepens, which shortens the lever arm a little."
        ),
        "heavy": _("By the triangle the beam is over-reinforced, so the concrete sets its strength."),
        "balance": _("ρ_b is in proportion to k_1·k_3."),
    }[case]
    options = {
        "rises": _("It rises."),
        "little": _("It falls by less than 5 %."),
        "much": _("It falls by more than 10 %."),
    }
    shown = _("It goes from {before} to {after}. {why}", before=x.q(name, 3), after=y.q(name, 3), why=why)
    text = _(
        "This beam was worked out by Collins' law. Now take a triangle, with k_1·k_3 = 0.425. Answer without "
        "calculating, then try it in the lab."
    )
    parts: list[Part] = [
        Pick(
            _("What happens to {what}?", what=sym("M_n" if name == "Mn" else "ρ_b")),
            options,
            "little" if loss < 0.05 else "much",
            shown,
            hints=[_("Compare ρ with ρ_b. Which material sets the force, before and after?")],
        ),
    ]
    return Problem(
        text,
        x,
        ("fc", "fy", "rho", "rho_b", "k1k3"),
        lambda: drawn(r, x),
        parts,
        solution=[_("Before"), x, _("After"), y],
    )


@question("find-the-error", "error", _("Check a classmate's solution"), needs=NEEDS)
def find_the_error(r: Draw) -> Problem:
    slip, x, theirs = r.scenario("slip", ("k3", "end", "lever")), beam(r, "kiatyuttachat"), Calc()
    T = x.rho * x.b * x.d * x.fy
    theirs.note(sym("T = ρ·b·d·f_y = {T}", T=Q(T, FORCE)))
    c = theirs.step(
        "",
        flexure.axis_depth,
        rho=x.rho,
        fs=x.fy,
        d=x.d,
        k1=x.k1,
        k3=1 if slip == "k3" else x.k3,
        fc=x.fc,
        names={"fs": "f_y"},
    )
    k2 = 1 - x.k2 if slip == "end" else x.k2
    theirs.note(_("C acts at {k2} × {c} = {depth} from the top", k2=Q(k2), c=Q(c, LENGTH), depth=Q(k2 * c, LENGTH)))
    z = x.d - (c if slip == "lever" else k2 * c)
    theirs.note(sym("z = {d} − {depth} = {z}", d=x.q("d"), depth=Q(x.d - z, LENGTH), z=Q(z, LENGTH)))
    theirs.note(sym("M_n = T·z = {Mn}", Mn=Q(T * z, MOMENT)))
    line, why = {
        "k3": (1, _("k_3 was taken as 1, though this law peaks below f′_c.")),
        "end": (2, _("1 − k_2 was used: that is the resultant's height above the neutral axis.")),
        "lever": (3, _("The lever arm ends at the resultant, not at the neutral axis.")),
    }[slip]
    text = _("A classmate has worked out the nominal strength of this beam, with one error.")
    parts: list[Part] = [
        FindError(theirs.lines, line, why, hints=[_("Check each number that is put in against the data.")]),
        ask(x, "c", _("Set k_1·k_3·f′_c·b·c equal to the force in the yielded steel."), Mistake(x.c * x.k3, NO_K3)),
        ask(
            x,
            "Mn",
            _("Mend that line, and carry the change down."),
            Mistake(None if slip == "k3" else T * z, _("That is the classmate's answer, with the error still in it.")),
        ),
    ]
    return Problem(text, x, (*FACTORS, "b", "d", "rho", "fc", "fy"), lambda: drawn(r, x), parts, h=depth(r, x))


QUESTIONS = (integrate, rectangle, by_factors, statistics, does_it_matter, find_the_error)
