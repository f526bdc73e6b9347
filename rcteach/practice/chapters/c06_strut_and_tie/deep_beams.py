"""Questions on nodes and deep beams."""

from __future__ import annotations

from typing import Any

from rcteach.codes.eit import strut_and_tie as eit
from rcteach.core.formula import atan, cos, formula, sin
from rcteach.core.record import QUIET
from rcteach.core.text import _, pgettext, sym
from rcteach.core.units import FORCE, LENGTH, PERCENT, Area, Force, Length, Q, Stress
from rcteach.labs.c06_strut_and_tie import common
from rcteach.labs.c06_strut_and_tie.deep_beam import LAB
from rcteach.labs.kit import Calc
from rcteach.mechanics import nodes
from rcteach.mechanics import tied_arch as arch
from rcteach.practice import Draw, FindError, Mistake, Pick, Problem, Worked, ask, question
from rcteach.practice.chapters.c06_strut_and_tie.figures import deep_beam, support
from rcteach.practice.mistakes import H_FOR_D, NO_PHI
from rcteach.practice.parts import Part

NOMINAL = (*LAB.needs, "materials")  # for the questions on a nominal strength
SWAPPED = _("You swapped sin θ and cos θ. θ is measured from the tie.")
CCC = _("That is for a node with no tie. This one anchors a tie, so it is CCT.")


@formula("T")
def yield_force(As: Area, fy: Stress) -> Force:
    return As * fy


@formula("w_c")
def chord(T: Force, fc: Stress, b: Length) -> Length:
    return T / (0.85 * fc * b)


def beam(r: Draw) -> dict[str, Any]:
    h, w1 = r.number("h", LENGTH, 100, 140, 10), r.number("w1", LENGTH, 25, 35, 5)
    return {
        "b": r.number("b", LENGTH, 25, 35, 5),
        "h": h,
        "d": h - r.fixed(LENGTH, 10, 100, 4),
        "w1": w1,
        "fc": r.fc(240, 350),
        "fy": r.code.bars.steel(r.fy(4000, 4000)),
        "end": 300.0,
        "cover": 30.0,
        "anchorage": "plate",
        "bar": r.code.bars.like("DB25"),
        "web": r.code.bars.like("DB12"),
        "strengths": r.code.strut_and_tie.usual_strengths,
    }


@question("node", "calculation", _("The node over a support"), needs=common.NEEDS)
def node(r: Draw) -> Problem:
    x = r.solve(
        "node",
        kind="cct",
        w1=r.number("w1", LENGTH, 25, 40, 5),
        w3=r.number("w3", LENGTH, 10, 18, 2),
        theta=r.choice("theta", (30.0, 35.0, 38.0, 52.0, 55.0, 60.0)),
        Vu=r.number("Vu", FORCE, 40, 90, 5),
        b=r.number("b", LENGTH, 20, 30, 5),
        fc=r.fc(),
        strengths=r.code.strut_and_tie.usual_strengths,
    )
    options = {"yes": pgettext("is it enough?", "yes"), "no": pgettext("is it enough?", "no")}
    V, limit, slips = sym(r.code.symbol("V_u")), "phi_fce", [Mistake(x.fce, NO_PHI)]
    if fcd := x.model.basis.strengths.fcd:
        limit = "fce"
        slips = [
            Mistake(x.fce * x.fc / fcd, _("You used f_ck. A node's strength is a share of f_cd.")),
            Mistake(0.85 * fcd, _("You left out ν′ = 1 − f_ck/250.")),
        ]
    r.require(abs(x.sigma2 / x.model.limit - 1) > 0.04)
    text = _("A strut and a tie meet over a bearing. Check the face of the node on which the strut presses.")
    as_ccc = x.model.basis.safety.stress(QUIET, fce=x.model.basis.strengths.node(QUIET, "ccc"))
    parts: list[Part] = [
        ask(
            x,
            "w2",
            _("Project the bearing and the tie's height onto a line square to the strut."),
            Mistake(nodes.strut_width(x.w3, x.w1, x.theta), SWAPPED),
            Mistake(x.w1 * sin(x.theta), _("You left out the tie's height, which also widens the strut.")),
        ),
        ask(
            x,
            "sigma2",
            _("Find the strut's force first: its vertical part is {V}.", V=V),
            Mistake(x.Vu / (x.b * x.w2), _("You used {V}. The strut carries {V}/sin θ.", V=V)),
            Mistake(x.Vu / cos(x.theta) / (x.b * x.w2), SWAPPED),
        ),
        ask(
            x,
            limit,
            _("Name the node by what meets there. The bearing counts as a C."),
            *slips,
            Mistake(as_ccc, CCC),
        ),
        Pick(
            _("Is that face strong enough?"),
            options,
            "yes" if x.holds("strut_face") else "no",
            _("σ_2 is {stress}, against {limit}.", stress=x.q("sigma2", 3), limit=x.q(limit, 3)),
            hints=[_("Compare the last two answers.")],
        ),
    ]
    return Problem(text, x, ("Vu", "theta", "w1", "w3", "b", "fc", "strengths"), lambda: [support(x)], parts)


@question("tied-arch", "calculation", _("A deep beam whose tie yields"), needs=NOMINAL)
def tied_arch(r: Draw) -> Problem:
    bars, work = r.bars(3, 5, [r.code.bars.like(size) for size in ("DB20", "DB25")]), Calc()
    x = r.solve("deep-beam", **beam(r), loading="point", a=r.number("a", LENGTH, 70, 110, 10), As=bars.area)
    r.require(x.fails == "tie")
    T = work.step(_("Force in the tie"), yield_force, As=x.As, fy=x.fy)
    wc = work.step(_("Depth of the top chord"), chord, T=T, fc=x.fc, b=x.b, result="wc")
    z = work.step(_("Lever arm"), arch.lever_arm, d=x.d, wc=wc)
    theta = work.step(_("Angle of the strut"), arch.strut_angle, z=z, a=x.a, result="theta")
    V = work.step(_("Shear at the support"), arch.shear_by_tie, As=x.As, fy=x.fy, theta=theta, result="V", symbol="V_n")
    text = _(
        "The struts, nodes and anchorage of this beam are strong enough for its tie to yield. Find its nominal "
        "strength as a tied arch, with the top chord at 0.85·f′_c."
    )
    parts: list[Part] = [
        ask(
            work,
            "wc",
            _("The chord's force equals the tie's, A_s·f_y."),
            Mistake(0.85 * wc, _("You put the chord at f′_c, not at 0.85·f′_c.")),
        ),
        ask(
            work,
            "theta",
            _("The strut rises from the tie's axis to the chord's, over the distance a."),
            Mistake(atan((z + x.h - x.d) / x.a), H_FOR_D),
            tolerance=0.005,
        ),
        ask(
            work,
            "V",
            _("Balance the node at the support."),
            Mistake(T * sin(theta), _("T is the strut's level part, not the whole of it: V = T·tan θ.")),
            Mistake(2 * V, _("That is the sum of the two loads. The shear is one of them.")),
        ),
    ]
    return Problem(
        text, x, ("a", "b", "d", (_("bars"), str(bars)), "fc", "fy"), lambda: [deep_beam(x)], parts, solution=[work]
    )


@question("what-helps", "prediction", _("What makes a deep beam stronger?"), needs=NOMINAL)
def what_helps(r: Draw) -> Problem:
    fails = r.scenario("fails", ("tie", "bearing"))
    name, words = r.scenario(
        "change",
        [
            ("rho", _("The tie's steel is increased by a fifth.")),
            ("w1", _("The bearings are made a fifth longer.")),
            ("a", _("The loads move a fifth further from the supports.")),
        ],
    )
    size, short = beam(r), fails == "bearing"
    size["w1"] = r.number("plate", LENGTH, 15, 20, 5) if short else size["w1"]
    a = r.number("a", LENGTH, *((40, 50, 5) if short else (80, 100, 10)))
    x = r.solve(
        "deep-beam",
        **size,
        loading="point",
        a=a,
        w_load=400.0,
        gap=600.0,
        rho=r.number("rho", PERCENT, *((0.7, 0.9, 0.1) if short else (0.3, 0.5, 0.1))),
    )
    r.require(x.fails == fails)
    y = x.changed(**{name: 1.2 * getattr(x, name)})
    change = y.Vn / x.Vn - 1
    r.require(y.fails == fails)
    options = {"up": _("It rises."), "same": _("It does not change."), "down": _("It falls.")}
    first, why = _("This beam's tie yields first."), _("The tie allows A_s·f_y·z/a, whatever the bearing's length.")
    if short:
        first = _("The concrete on this beam's supports crushes first.")
        why = _("The bearing allows f_ce·b·w_1, whatever the arch does.")
    text = _(
        "{first} {change} The same part still fails first. Answer without calculating, then try it in the lab.",
        first=first,
        change=words,
    )
    parts: list[Part] = [
        Pick(
            _("What happens to the shear at failure?"),
            options,
            "same" if abs(change) < 1e-4 else "up" if change > 0 else "down",
            _("{why} V_n goes from {before} to {after}.", why=why, before=x.q("Vn", 3), after=y.q("Vn", 3)),
            hints=[_("Write down the shear that the weakest part allows. What does it depend on?")],
        ),
    ]
    return Problem(
        text,
        x,
        ("a", "b", "d", "w1", "rho", "fc", "fy"),
        lambda: [deep_beam(x)],
        parts,
        solution=[_("Before"), x, _("After"), y],
    )


def by_formula(x: Worked, slip: str | None) -> Calc:
    """The question names this formula, whatever the code."""
    work = Calc()
    at = work.step("", eit.section_uniform, w1=x.w1, ln=x.L - (0 if slip == "span" else x.w1), d=x.d)
    arm = work.step("", eit.arm_uniform, x=at, L=x.L, d=x.h if slip == "depth" else x.d)
    k = work.step("", eit.arch_factor, M_over_Vd=arm)
    Vc = work.step("", eit.Vc_deep, k=k, fc=x.fc, rho=x.rho, M_over_Vd=k if slip == "k" else arm, b=x.b, d=x.d)
    work.step("", eit.at_support, Vc=Vc, x=at, L=x.L, result="V")
    return work


@question("find-the-error", "error", _("Check a classmate's solution"), needs=NOMINAL)
def find_the_error(r: Draw) -> Problem:
    slip, size = r.scenario("slip", ("span", "depth", "k")), beam(r)
    L = r.number("L", LENGTH, 260, 400, 20)
    r.require(2.4 < L / size["d"] < 3.6)
    x = r.solve("deep-beam", **size, loading="uniform", L=L, rho=r.number("rho", PERCENT, 0.6, 1.0, 0.1))
    theirs, right = by_formula(x, slip), by_formula(x, None)
    line, why = {
        "span": (0, _("l_n is the clear span, L − w_1: the span between centres was put in.")),
        "depth": (1, _("M/(V·d) has the effective depth in it: h was put in for d.")),
        "k": (3, _("176·ρ is divided by M/(V·d): k was put in its place.")),
    }[slip]
    text = _(
        "A classmate has used the deep-beam formula of EIT and ACI 318-89, in kgf and cm, to find the shear at "
        "the support when the critical section reaches V_c. The load is uniform. There is one "
        "error."
    )
    wrong = theirs.results["V"]
    assert isinstance(wrong, Q)
    parts: list[Part] = [
        FindError(
            theirs.lines, line, why, hints=[_("Check each number that is put in against the drawing and the code.")]
        ),
        ask(
            right,
            "V",
            _("Mend that line, and carry the change down."),
            Mistake(wrong.value, _("That is the classmate's answer, with the error still in it.")),
            prompt=_("Shear at the support"),
            tolerance=0.005,
        ),
    ]
    return Problem(text, x, ("L", "w1", "b", "d", "rho", "fc"), lambda: [deep_beam(x)], parts, solution=[right])
