"""Choosing bars, predicting a change, and finding an error."""

from __future__ import annotations

from rcteach.codes.bars import Spaced, bar_area, read_spaced
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import AREA, LENGTH, LINE_LOAD, MOMENT, PERCENT, SPAN, Q
from rcteach.design.slabs.strip import called
from rcteach.labs.kit import Calc
from rcteach.practice import Design, Draw, FindError, Mistake, Pick, Problem, ask, question
from rcteach.practice.chapters.c13_slabs.common import (
    ANY_CODE,
    MATERIALS,
    area_load,
    elevation,
    floor,
    plan,
    strip_width,
)
from rcteach.practice.crosses import failed, sentence
from rcteach.practice.mistakes import UNFACTORED


@question("balcony", "design", _("The bars of a balcony"), needs=ANY_CODE)
def balcony(r: Draw) -> Problem:
    x = r.solve(
        "one-way-slab",
        support="cantilever",
        L=r.number("L", SPAN, 1.4, 1.8, 0.1),
        h=r.number("h", LENGTH, 16, 19, 1),
        wD=area_load(r, "wD", 550, 650),
        wL=area_load(r, "wL", 300, 500),
        parapet=r.number("parapet", LINE_LOAD, 0.2, 0.4, 0.05),
        bar=r.code.bars.like("DB10"),
        **floor(r),
    )
    r.require(x.passed and x.As_provided < 1.2 * x.As)

    def judge(bars: Spaced) -> tuple[bool, Msg]:
        if bars.size.startswith("RB"):
            return False, _("Use deformed bars, which have the yield strength that is given.")
        y = x.changed(bar=None, bars=str(bars))
        if not y.passed:
            return False, sentence(y, failed(y)[0])
        if (over := y.As_provided / x.As - 1) > 0.3:
            return False, _("Safe, but wasteful: {over} more steel than is needed.", over=Q(over, PERCENT, 3))
        return True, _("{bars} give {As}, and meet every rule.", bars=called(bars), As=y.q("As_provided"))

    faces = {"top": _("Near the top"), "bottom": _("Near the bottom"), "middle": _("At mid-depth")}
    return Problem(
        _("Choose this balcony's main bars and their spacing, with at most 30 % more steel than is needed."),
        x,
        ("L", "h", "wD", "wL", "parapet", *MATERIALS, strip_width(x)),
        lambda: [elevation(x)],
        [
            Pick(
                _("Where do the main bars go?"),
                faces,
                "top",
                _("A cantilever hogs, so its top is stretched."),
                hints=[_("Sketch how it bends. Which face gets longer?")],
            ),
            Design(
                _("Your bars"),
                judge,
                str(x.model.main.bars),
                poor=["DB10@400mm", "DB16@100mm", "RB9@100mm"],
                read=read_spaced,
                like="DB20@50mm",
                hints=[
                    _("The parapet is a dead load, whose lever arm is the whole length."),
                    _("A_s = {As} is needed.", As=x.q("As")),
                ],
            ),
        ],
    )


@question("find-the-error", "error", _("Check a classmate's solution"), needs=ANY_CODE)
def find_the_error(r: Draw) -> Problem:
    slip = r.scenario("slip", ("moment", "depth", "spacing"))
    sizes = {"L": r.number("L", SPAN, 3, 3.6, 0.2), "h": r.number("h", LENGTH, 16, 18, 1)}
    loads = {"wD": area_load(r, "wD", 500, 650), "wL": area_load(r, "wL", 400, 600)}
    x = r.solve("one-way-slab", support="simple", **sizes, **loads, bar=r.code.bars.like("DB12"), **floor(r))
    r.require(x.passed and x.As_strength > 1.05 * x.As_min)
    beam, db = x.model.main.beam, x.model.main.bars.db
    y = x
    if slip == "moment":
        y = x.changed(wD=x.wD * 2 / 3, wL=x.wL * 2 / 3)
    elif slip == "depth":
        y = x.changed(h=x.h + x.cover)
    Ab = bar_area(db) * (4 if slip == "spacing" else 1)
    shown = {"b": Q(beam.b, LENGTH), "db": Q(db, LENGTH), "As": Q(y.As, AREA), "d": y.q("d")}
    moment = r.code.symbol("M_u") + " = " + r.code.symbol("w_u") + "·b·L²/{n} = {M}"
    depth = "d = h − d_b/2 = {d}" if slip == "depth" else "d = h − c_c − d_b/2 = {d}"
    area = "s = π × ({db})² × {b}/{As} = {s}" if slip == "spacing" else "s = π × ({db})²/4 × {b}/{As} = {s}"
    lines = [
        sym(r.code.symbol("w_u") + " = {w}", w=x.q("wu")),
        sym(moment, n=12 if slip == "moment" else 8, M=Q(y.Mu, MOMENT)),
        sym(depth, **shown),
        _("For this moment and depth, and no less than the least steel, A_s = {As}", As=shown["As"]),
        sym(area, **shown, s=Q(Ab * beam.b / y.As, LENGTH)),
    ]
    line, why = {
        "moment": (1, _("A simple span has w·L²/8. The 12 is for fixed ends.")),
        "depth": (2, _("The cover was not taken off. In a thin slab it is a large share of the depth.")),
        "spacing": (4, _("A bar's area is π·d_b²/4: the diameter was used as the radius.")),
    }[slip]
    right = Calc()
    s = right.solved(_("Spacing that gives this steel"), "s", bar_area(db) * beam.b / x.As, LENGTH, result="s")
    return Problem(
        _("A classmate has designed this simply supported slab, with one error."),
        x,
        ("L", "h", "wD", "wL", *MATERIALS, "bar", strip_width(x)),
        lambda: [elevation(x)],
        [
            FindError(lines, line, why, hints=[_("Check each formula before its numbers.")]),
            ask(
                right,
                "s",
                _("Mend that line, and carry the change down."),
                Mistake(Ab * beam.b / y.As, _("That is the classmate's answer, with the error still in it.")),
                Mistake(s * x.wu / (x.wD + x.wL), UNFACTORED),
                prompt=_("The right spacing, before any limit or rounding"),
            ),
        ],
    )


@question("what-changes", "prediction", _("What does a panel feel?"), needs=ANY_CODE)
def what_changes(r: Draw) -> Problem:
    change = r.scenario("change", ("longer", "long", "wider", "held"))
    S = r.number("S", SPAN, 3, 4, 0.2)
    L = {"longer": S, "long": 3 * S, "wider": 3 * S, "held": S}[change]
    known = {"h": r.fixed(LENGTH, 25, 250, 10), "wD": area_load(r, "wD", 650, 750), "wL": area_load(r, "wL", 200, 400)}
    x = r.solve("two-way-slab", S=S, L=L, discontinuous=4, method="plate", nu=0.2, **known, **floor(r))
    changes: dict[str, tuple[dict[str, float], Msg, Msg]] = {
        "longer": (
            {"L": 1.5 * S},
            _("One pair of this square panel's sides is made half as long again."),
            _("The long way is now too flexible to help much, so the short span takes more."),
        ),
        "long": (
            {"L": 4 * S},
            _("This panel's long span grows from three times the short span to four times."),
            _("Its middle already spans one way, so more length hardly matters."),
        ),
        "wider": (
            {"S": 1.1 * S},
            _("This long panel's short span grows by a tenth."),
            _("It spans nearly one way, so its moment grows almost as S² does."),
        ),
        "held": (
            {"discontinuous": 0},
            _("All four edges of this square panel are made continuous."),
            _("Hogging at the edges takes over a part of the moment."),
        ),
    }
    after, text, why = changes[change]
    y = x.changed(**after)
    r.require(x.passed and y.passed)
    gain = y.Ms_sag / x.Ms_sag - 1
    options = {
        "falls": _("It falls."),
        "little": _("It rises by less than 10 %."),
        "less": _("It rises by 10 % to 50 %."),
        "more": _("It rises by more than 50 %."),
    }
    shown = _("It goes from {before} to {after}. {why}", before=x.q("Ms_sag"), after=y.q("Ms_sag"), why=why)
    return Problem(
        _("The panel is elastic and simply supported. {change} Answer without calculating.", change=text),
        x,
        ("S", "L", "wD", "wL"),
        lambda: [plan(L, S)],
        [
            Pick(
                _("What happens to the sagging moment in the short span?"),
                options,
                "falls" if gain < 0 else "little" if gain < 0.1 else "less" if gain < 0.5 else "more",
                shown,
                hints=[_("Two strips cross at the centre and sag equally. The stiffer one takes more of the load.")],
            ),
        ],
        solution=[_("Before"), x, _("After"), y],
    )
