"""Questions on beams without stirrups."""

from __future__ import annotations

from rcteach.codes.topics.shear import Web
from rcteach.core.formula import atan
from rcteach.core.text import _, sym
from rcteach.core.units import FORCE, KSC, LENGTH, PERCENT, RATIO, SPAN, Q
from rcteach.drawing import Sketch
from rcteach.drawing.style import ACCENT, INK, TENSION
from rcteach.labs.kit import Calc
from rcteach.practice import Draw, Mistake, Part, Pick, Problem, Worked, ask, question
from rcteach.practice.chapters.c05_shear.common import NEEDS, ON_BD, concrete_mistakes, simple_Vc, web
from rcteach.practice.figures import beam, section
from rcteach.practice.mistakes import MPA_IN_KSC, NO_PHI


def marked_point(x: Worked) -> Sketch:
    sketch, at, up = beam(x.L, x.h), x.x_over_L * x.L, x.y_over_h * x.h
    sketch.arrow((x.L / 2, x.h + 0.15 * x.L), (x.L / 2, x.h), INK, sym("P"), "e", at=0.3)
    sketch.points(at, up, ACCENT, 10)
    sketch.label(at, up, sym("A"), "e", ACCENT, bold=True)
    sketch.dimension((0, x.h), (at, x.h), 0.04 * x.L, sym("x"))
    sketch.dimension((0, 0), (0, up), 0.03 * x.L, sym("y"))
    return sketch


def two_loads(x: Worked) -> Sketch:
    L = 2 * x.a + 2 * x.d
    sketch = Sketch("beam", _("Elevation"), (-0.1 * L, 1.1 * L), (-0.1 * L, x.h + 0.2 * L), span=7, height=12)
    sketch.em = 0.04 * L
    sketch.box(-0.03 * L, 0, 1.03 * L, x.h)
    sketch.line([-0.02 * L, 1.02 * L], [x.h - x.d] * 2, TENSION)
    for at in (x.a, L - x.a):
        sketch.arrow((at, x.h + 0.16 * L), (at, x.h), INK, sym("V"), "w" if at == x.a else "e", at=0.1)
    sketch.support(0, 0)
    sketch.support(L, 0, roller=True)
    sketch.dimension((0, x.h), (x.a, x.h), 0.03 * L, sym("a"))
    return sketch


@question("principal", "calculation", _("The principal tension at a point"), needs=NEEDS)
def principal(r: Draw) -> Problem:
    b, h = r.number("b", LENGTH, 20, 30, 5), r.number("h", LENGTH, 50, 60, 10)
    L, P = r.number("L", SPAN, 3, 4, 0.5), r.number("P", FORCE, 3, 8, 0.5)
    x = r.solve(
        "stress-trajectories",
        load="point",
        P=P,
        L=L,
        b=b,
        h=h,
        fc=r.fc(280, 280),
        x_over_L=r.choice("x", (0.2, 0.25, 0.3)),
        y_over_h=r.choice("y", (0.3, 0.35, 0.4)),
    )
    r.require(not x.calc.warnings)
    y, mean = x.y_over_h * h, x.V / (b * h)
    given = [
        "P",
        "L",
        "b",
        "h",
        (_("from the support"), sym("x = {x}", x=Q(x.x_over_L * L, LENGTH))),
        (_("height above the soffit"), sym("y = {y}", y=Q(y, LENGTH))),
    ]
    text = _(
        "This uncracked beam carries one load at midspan. Leaving out its weight and its bars, find the principal "
        "tension at A."
    )
    parts: list[Part] = [
        ask(
            x,
            "f",
            _("Find the moment at A, and A's distance from the neutral axis."),
            Mistake(x.f * y / (h / 2 - y), _("You measured from the soffit. Measure from the neutral axis: h/2 − y.")),
            Mistake(x.f / (2 * x.x_over_L), _("You used the moment at midspan, not the moment at A.")),
        ),
        ask(
            x,
            "v",
            _("Q is the first moment, about the neutral axis, of the area below A."),
            Mistake(mean, _("V/(b·h) is the mean. In an uncracked beam the shear stress is a parabola.")),
            Mistake(1.5 * mean, _("That is the peak, on the neutral axis. A lies below it.")),
            Mistake(2 * x.v, _("The shear is the reaction, P/2, not P.")),
        ),
        ask(
            x,
            "f1",
            _("Mohr's circle has its centre at f/2, and passes through (f, v)."),
            Mistake(x.f + x.v, _("Normal and shear stresses do not simply add. Use Mohr's circle.")),
            Mistake(x.f1 - x.f / 2, _("That is the circle's radius. Add its centre, f/2.")),
        ),
        ask(
            x,
            "alpha",
            _("An angle on Mohr's circle is twice the angle in the beam."),
            Mistake(2 * x.alpha, _("That is 2α, the angle on the circle.")),
            Mistake(90 - x.alpha, _("That is the angle of the crack, which lies across the tension.")),
            Mistake(atan(x.v / x.f) / 2, _("You left out the 2 in tan 2α = 2v/f.")),
            tolerance=0.015,
        ),
    ]
    return Problem(text, x, given, lambda: [marked_point(x)], parts)


def specimen(r: Draw, rho: float, a_over_d: float) -> Worked:
    size = {"b": r.number("b", LENGTH, 20, 30, 5), "h": r.number("h", LENGTH, 40, 55, 5)}
    d = size["h"] - r.fixed(LENGTH, 6, 60, 2.5)
    return r.solve(
        "shear-span",
        **size,
        d=d,
        fc=r.fc(240, 320),
        fy=r.fy(4000, 4000),
        rho=rho,
        a_over_d=a_over_d,
        bearing=d / 2,
        sectional="zsutty",
    )


@question("shear-or-flexure", "calculation", _("Shear or flexure: which comes first?"), needs=NEEDS)
def shear_or_flexure(r: Draw) -> Problem:
    mode = r.scenario("mode", ("diagonal-tension", "flexure"))
    low, high, short, long = (0.6, 1.1, 4, 6.5) if mode == "flexure" else (1.4, 2, 3, 4.5)
    x = specimen(r, r.number("rho", PERCENT, low, high, 0.1), r.number("a/d", RATIO, short, long, 0.5))
    r.require(x.mode == mode and abs(x.V_flexure / x.V_section - 1) > 0.08)
    text = _(
        "A test beam has no stirrups. Take its diagonal-tension strength from Zsutty, with stresses in ksc: "
        "v_u = 10.8·∛(ρ·f′_c·d/a). The span is too slender for a direct strut to help. Use no φ."
    )
    options = {"diagonal-tension": _("diagonal tension"), "flexure": _("flexure")}
    parts: list[Part] = [
        ask(
            x,
            "V_flexure",
            _("Find M_n as for any beam. The moment under the load is V·a."),
            Mistake(x.Mn / x.d, _("You divided M_n by d. The lever of the reaction is the shear span, a.")),
            Mistake(2 * x.V_flexure, _("That is the sum of the two loads. The shear is one of them.")),
        ),
        ask(
            x,
            "V_section",
            _("Put ρ in as a ratio, and multiply the stress by b·d."),
            Mistake(x.V_section * 100 ** (1 / 3), _("You put ρ in as a percentage. It is a ratio.")),
            Mistake(x.V_section * x.a_over_d ** (2 / 3), _("You used a/d where d/a belongs.")),
            Mistake(x.V_section / KSC ** (2 / 3), MPA_IN_KSC),
            Mistake(x.V_section * KSC ** (1 / 3), MPA_IN_KSC),
        ),
        Pick(
            _("How does it fail?"),
            options,
            mode,
            _("The lesser of the two shears is reached first."),
            hints=[_("The load rises from nothing. Which of the two shears does it meet first?")],
        ),
    ]
    return Problem(
        text,
        x,
        ("b", "d", "rho", "a_over_d", "fc", "fy"),
        lambda: [two_loads(x), section(x.b, x.h, x.d, x.rho * x.b * x.d, span=5)],
        parts,
    )


@question("what-changes", "prediction", _("Into the valley, or out of it?"), needs=NEEDS)
def what_changes(r: Draw) -> Problem:
    name, factor, words, why = r.scenario(
        "change",
        [
            (
                "rho",
                1.5,
                _("The tension steel is increased by half."),
                _("M_n grows almost as fast as ρ, but the shear strength only as its cube root: the valley deepens."),
            ),
            (
                "a_over_d",
                1.3,
                _("The loads move 30 % further from the supports."),
                _("The shear strength falls slowly, while its lever, a, grows in full."),
            ),
            (
                "a_over_d",
                1 / 3,
                _("The loads move in to a third of their distance from the supports."),
                _("A steep strut now carries the load straight to the support."),
            ),
            (
                "fy",
                1.25,
                _("The bars are changed for the same area of steel that is 25 % stronger."),
                _("The bars had not yielded, so their strength does nothing for the shear. It only raises M_n."),
            ),
        ],
    )
    x = specimen(r, r.number("rho", PERCENT, 1.3, 1.6, 0.1), r.number("a/d", RATIO, 3, 3.3, 0.3))
    y = x.changed(**{name: factor * getattr(x, name)})
    r.require(x.mode == "diagonal-tension" and y.mode != "flexure" and abs(y.M_over_Mn - x.M_over_Mn) > 0.05)
    options = {"up": _("It rises."), "same": _("It does not change."), "down": _("It falls.")}

    def way(result: str) -> str:
        change = getattr(y, result) / getattr(x, result) - 1
        return "same" if abs(change) < 1e-6 else "up" if change > 0 else "down"

    text = _(
        "This beam has no stirrups, and fails in diagonal tension. {change} Answer without calculating, then "
        "try it in the lab.",
        change=words,
    )
    parts: list[Part] = [
        Pick(
            _("What happens to the shear at failure?"),
            options,
            way("V"),
            _("V goes from {before} to {after}.", before=x.q("V", 3), after=y.q("V", 3)),
            hints=[_("The section's strength follows ∛(ρ·f′_c·d/a). A strut helps only below a/d of about 2.5.")],
        ),
        Pick(
            _("What happens to the share of M_n that is reached?"),
            options,
            way("M_over_Mn"),
            _(
                "M/M_n goes from {before} to {after}. {why}",
                before=x.q("M_over_Mn", 2),
                after=y.q("M_over_Mn", 2),
                why=why,
            ),
            hints=[_("The share is V·a/M_n. Which of the three changes most?")],
        ),
    ]
    return Problem(
        text,
        x,
        ("b", "d", "rho", "a_over_d", "fc", "fy"),
        lambda: [two_loads(x), section(x.b, x.h, x.d, x.rho * x.b * x.d, span=5)],
        parts,
        solution=[_("Before"), x, _("After"), y],
    )


@question("no-stirrups", "calculation", _("How much shear needs no stirrups?"), needs=NEEDS)
def no_stirrups(r: Draw) -> Problem:
    size, rho, rules = web(r), r.number("rho", PERCENT, 0.6, 1.6, 0.1), r.code.shear
    b, h, d, fc = size.values()
    r.require(d < 590)
    x, work = r.solve("shear-strength", b=b, d=d, fc=fc, rho=rho, a_over_d=4.0), Calc()
    bare = Web(b=b, d=x.d, fc=fc, rho=rho)
    Vc = rules.concrete_alone(work, bare, result="Vc")
    free = rules.free_of_stirrups(work, bare, Vc=Vc)
    slips, hint = concrete_mistakes(r, Vc, h, d), ON_BD
    if "lambda_s" in work.results:
        slips = [
            *slips[1:],
            Mistake(Vc / x.lambda_s, _("You left out the size factor, λ_s.")),
            Mistake(simple_Vc(r, b=b, d=d, fc=fc), _("0.17·√f′_c holds only with at least the minimum stirrups.")),
        ]
        hint = _("With no stirrups the strength depends on ρ, and on λ_s = √(2/(1 + 0.004·d)), with d in mm.")
    parts: list[Part] = [
        ask(work, "Vc", hint, *slips),
        ask(
            work,
            "Vu_no_stirrups",
            _("A shear failure gives no warning, so the code asks for stirrups well before φV_c."),
            Mistake(rules.factor * Vc, _("That is φV_c. The minimum stirrups are needed well before it.")),
            Mistake(free / rules.factor, NO_PHI),
        ),
    ]
    return Problem(
        _("Find the greatest factored shear for which the code lets this beam go without stirrups."),
        x,
        ("b", "d", "rho", "fc"),
        lambda: [section(b, h, d, rho * b * d)],
        parts,
        solution=[work],
        h=h,
    )
