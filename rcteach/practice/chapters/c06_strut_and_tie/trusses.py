"""Questions on the trusses of a web, a corbel and a pile cap."""

from __future__ import annotations

import math
from typing import Any

from rcteach.codes.bars import DIAMETERS, Bars, bar_area, lay_out
from rcteach.core.formula import formula, sqrt, tan
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import AREA, FORCE, LENGTH, PERCENT, Force, Length, Q
from rcteach.design.shear.notation import signs
from rcteach.design.trusses.tie import SIZES
from rcteach.labs.c06_strut_and_tie import d_region, truss_angle
from rcteach.labs.c06_strut_and_tie.d_region.calculation import lever_arm
from rcteach.labs.kit import Calc
from rcteach.practice import Design, Draw, Mistake, Problem, ask, question
from rcteach.practice.chapters.c06_strut_and_tie.figures import region
from rcteach.practice.chapters.c06_strut_and_tie.safety import grade, tie_hint, tie_mistakes, unfactored_spacing
from rcteach.practice.crosses import owning_up
from rcteach.practice.figures import section
from rcteach.practice.parts import Part

D_FOR_Z = _("You used d as the lever arm. The truss's depth is z, between the axes of its chords.")


@formula("x", names={"y_tie": "y_tie", "x_node": "x_node"})
def corbel_run(a: Length, y_tie: Length, Nu: Force, Pu: Force, x_node: Length) -> Length:
    return a + y_tie * Nu / Pu + x_node


@formula("x", names={"spacing": "s", "column": "c"})
def cap_run(spacing: Length, column: Length) -> Length:
    return spacing / 2 - column / 4


@formula("F")
def corbel_strut(Pu: Force, x: Length, z: Length) -> Force:
    return Pu * sqrt(x**2 + z**2) / z


@formula("T")
def corbel_tie(Pu: Force, x: Length, z: Length, Nu: Force) -> Force:
    return Pu * x / z + Nu


@formula("T")
def cap_tie(Pu: Force, x: Length, z: Length) -> Force:
    return Pu * x / (2 * z)


def materials(r: Draw) -> dict[str, Any]:
    return {
        "fc": r.fc(280, 350),
        "fy": grade(r, 4000, 4000),
        "strengths": r.code.strut_and_tie.usual_strengths,
        "brace": "yes",
    }


@question("truss-stirrups", "calculation", _("Stirrups by the truss"), needs=truss_angle.LAB.needs)
def truss_stirrups(r: Draw) -> Problem:
    b, d = r.number("b", LENGTH, 30, 40, 5), r.number("d", LENGTH, 55, 75, 5)
    x = r.solve(
        "truss-angle",
        b=b,
        d=d,
        theta=r.choice("theta", (30.0, 32.0, 35.0, 38.0)),
        bar=r.code.bars.like("DB12"),
        legs=2,
        Vu=r.number("Vu", FORCE, 40, 60, 5),
        fc=r.fc(280, 350),
        fy=grade(r, 3000, 4000),
        strengths=r.code.strut_and_tie.usual_strengths,
    )
    r.require(x.holds("angle") and x.holds("struts") and 75 < x.s < 0.98 * x.s_max)
    text = _(
        "Design two-leg {bar} stirrups by a truss with struts at θ, z = 0.9·d and no share for the concrete.", bar=x.bar
    )
    parts: list[Part] = [
        ask(
            x,
            "s",
            _("The stirrups along a length z·cot θ lift the whole shear."),
            unfactored_spacing(r, s=x.s, fy=x.fy),
            Mistake(x.s / 0.9, D_FOR_Z),
            Mistake(x.s * tan(x.theta) ** 2, _("You used tan θ where cot θ belongs.")),
            prompt=_("Spacing for strength, unrounded"),
        ),
        ask(
            x,
            "delta_T",
            _(
                "The struts push along the beam with {V}·cot θ, and the two chords share it.",
                V=sym(r.code.symbol("V_u")),
            ),
            Mistake(2 * x.delta_T, _("That is the whole push. The top chord takes half of it.")),
        ),
    ]
    return Problem(
        text,
        x,
        ("Vu", "theta", "b", "d", "fc", "fy"),
        lambda: [section(b, d + 60, d, 0.015 * b * d, stirrup=True)],
        parts,
        h=d + 60,
    )


@question("corbel", "calculation", _("The tie of a corbel"), needs=d_region.LAB.needs)
def corbel(r: Draw) -> Problem:
    Pu, work, inset = r.number("Pu", FORCE, 20, 30, 2), Calc(), r.fixed(LENGTH, 8, 80, 3)
    x = r.solve(
        "d-region",
        region="corbel",
        **materials(r),
        Pu=Pu,
        Nu=0.2 * Pu,
        a=r.number("a", LENGTH, 15, 30, 5),
        h=r.number("h", LENGTH, 50, 60, 5),
        b=r.number("b", LENGTH, 35, 40, 5),
        column=500.0,
        w1=150.0,
        end=100.0,
        y_tie=r.fixed(LENGTH, 6, 60, 2.5),
        y_node=inset,
        x_node=inset,
        anchorage="plate",
        web="yes",
        bar=r.code.bars.like("DB20"),
        cover=25.0,
    )
    r.require(x.passed and x.As_AB > x.As_min)
    P, N = sym(r.code.symbol("P_u")), sym(r.code.symbol("N_u"))
    z = work.step(_("Lever arm"), lever_arm, h=x.h, y_tie=x.y_tie, y_node=x.y_node)
    run = work.step(
        _("Level distance from A to C"),
        corbel_run,
        a=x.a,
        y_tie=x.y_tie,
        Nu=x.Nu,
        Pu=Pu,
        x_node=inset,
        result="x",
        **signs(r.code, corbel_run),
    )
    work.step(_("Compression in strut AC"), corbel_strut, Pu=Pu, x=run, z=z, result="F", **signs(r.code, corbel_strut))
    T = work.step(
        _("Force in the tie"), corbel_tie, Pu=Pu, x=run, z=z, Nu=x.Nu, result="T", **signs(r.code, corbel_tie)
    )
    r.code.strut_and_tie.safety.steel(work, _("Steel for tie {name}", name="AB"), T=T, fy=x.fy, result="As")
    text = _(
        "Design this corbel's main tie. Node A lies where the resultant of {P} and {N}, which act on the top "
        "face, crosses the tie.",
        P=P,
        N=N,
    )
    parts: list[Part] = [
        ask(
            work,
            "x",
            _("The resultant leans outwards by {N}/{P} on its way down to the tie.", N=N, P=P),
            Mistake(run - inset, _("You stopped at the column's face. Node C lies inside it.")),
            Mistake(x.a + inset, _("You put A straight under the load. {N} moves it outwards.", N=N)),
        ),
        ask(
            work,
            "F",
            _("Only the strut can lift {P} at A.", P=P),
            Mistake(T - x.Nu, _("That is only the strut's level part.")),
        ),
        ask(
            work,
            "T",
            _("Balance the level forces at A."),
            Mistake(T - x.Nu, _("You left out {N}, which goes straight into the tie.", N=N)),
            Mistake(Pu * run / (x.h - x.y_tie) + x.Nu, D_FOR_Z),
        ),
        ask(work, "As", tie_hint(r, fy=x.fy), *tie_mistakes(r, T=T, fy=x.fy)),
    ]
    return Problem(
        text, x, ("Pu", "Nu", "a", "h", "y_tie", "y_node", "x_node", "fy"), lambda: [region(x)], parts, solution=[work]
    )


@question("pile-cap", "design", _("The bars of a two-pile cap"), needs=d_region.LAB.needs)
def pile_cap(r: Draw) -> Problem:
    inset, width, work = r.fixed(LENGTH, 12, 120, 5), r.fixed(LENGTH, 40, 400, 16), Calc()
    x = r.solve(
        "d-region",
        region="pile-cap",
        **materials(r),
        Pu=r.number("Pu", FORCE, 80, 120, 10),
        e=0.0,
        b=width,
        spacing=r.number("spacing", LENGTH, 120, 160, 10),
        h=r.number("h", LENGTH, 80, 100, 10),
        column=width,
        pile=width,
        y_tie=inset,
        y_node=inset,
        end=300.0,
        anchorage="hook",
        web="no",
        bar=r.code.bars.like("DB20"),
        cover=75.0,
    )
    r.require(x.passed)
    z = work.step(_("Lever arm"), lever_arm, h=x.h, y_tie=inset, y_node=inset)
    run = work.step(_("Level distance from A to C"), cap_run, spacing=x.spacing, column=width)
    T = work.step(_("Force in the tie"), cap_tie, Pu=x.Pu, x=run, z=z, result="T", names={"Pu": r.code.symbol("P_u")})
    As = r.code.strut_and_tie.safety.steel(work, _("Steel for tie {name}", name="AB"), T=T, fy=x.fy)

    sizes = r.code.bars.among(SIZES)

    def judge(bars: Bars) -> tuple[bool, Msg]:
        layout, given = lay_out(bars, width, 0.0, 0.0), Q(bars.area, AREA)
        if any(name.startswith("RB") for _count, name in bars.groups) or len(bars.diameters) < 3:
            return False, _("Use three or more deformed bars.")
        if bars.area < As:
            return False, _("Too little: {As} carries only {T}.", As=given, T=Q(T * bars.area / As, FORCE))
        if bars.area > 1.3 * As:
            return False, _(
                "That is wasteful: {over} more steel than is needed.", over=Q(bars.area / As - 1, PERCENT, 3)
            )
        if layout is None or len(layout.rows) > 1:
            return False, _("These bars do not fit in one layer over the piles.")
        good = _("Good: {given} for {needed}. Now check that their hooks anchor them.", given=given, needed=Q(As, AREA))
        largest = next((name for name in sizes if DIAMETERS[name] >= max(bars.diameters)), sizes[-1])
        return True, owning_up(good, x if largest == x.bar else x.changed(bar=largest))

    count = math.ceil(As / bar_area(DIAMETERS[x.bar]))
    r.require(judge(Bars.of(count, x.bar))[0])
    text = _(
        "Half of the column's load acts at each of its quarter points, C and D. Choose three or more deformed "
        "bars for the tie, in one layer within the piles' width, with at most 30 % more steel than is "
        "needed."
    )
    given = ("Pu", "spacing", "column", "pile", "h", "y_tie", "y_node", "fy")
    parts: list[Part] = [
        ask(
            work,
            "T",
            _("Each pile carries {P}/2. Balance the node over it.", P=sym(r.code.symbol("P_u"))),
            Mistake(2 * T, _("You gave one pile the whole load.")),
            Mistake(T * z / (x.h - inset), D_FOR_Z),
            Mistake(
                T * x.spacing / (2 * run), _("You ran the strut to the column's centre, not to its quarter point.")
            ),
        ),
        Design(
            _("Your bars"),
            judge,
            f"{count}{x.bar}",
            [f"{count - 1}{x.bar}", "12DB25", "2DB32", "20RB9"],
            hints=[tie_hint(r, fy=x.fy), sym("A_s = {As}", As=Q(As, AREA))],
        ),
    ]
    return Problem(text, x, given, lambda: [region(x)], parts, solution=[work])
