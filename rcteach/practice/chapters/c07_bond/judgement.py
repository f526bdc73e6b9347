"""Choosing bars, predicting a change, and finding an error."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any

from rcteach.codes.anchorage import Embedded
from rcteach.codes.bars import DIAMETERS, Bars, bar_area, width_needed
from rcteach.core.record import Step, comparison
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import AREA, LENGTH, PERCENT, RATIO, Q
from rcteach.labs.kit import Calc
from rcteach.practice import Design, Draw, FindError, Mistake, Pick, Problem, ask, question
from rcteach.practice.chapters.c07_bond.common import (
    LAYER,
    NEEDS,
    PLAIN,
    SIZES,
    bar_of,
    embedded,
    layer,
    own_steps,
)
from rcteach.practice.figures import section


@question("bars-that-anchor", "design", _("Choose bars that can be anchored"), needs=NEEDS)
def bars_that_anchor(r: Draw) -> Problem:
    b, As = r.number("b", LENGTH, 35, 45, 5), r.number("As", AREA, 8, 14, 1)
    room, fc, fy = r.number("room", LENGTH, 80, 130, 5), r.fc(), r.fy(4000, 4000)

    def judge(bars: Bars) -> tuple[bool, Msg]:
        if bars.area < As:
            return False, _("Too little steel: {both}.", both=comparison(("", Q(As, AREA)), ("", Q(bars.area, AREA))))
        if any(name.startswith("RB") for _count, name in bars.groups):
            return False, _("Use deformed bars: a plain bar needs a hook.")
        if width_needed(bars.diameters) > b + 1e-6:
            return False, _("They do not fit in one layer: that takes {b}.", b=Q(width_needed(bars.diameters), LENGTH))
        if bars.area > 1.35 * As:
            return False, _("That is wasteful: {area} is over 35 % more than is needed.", area=Q(bars.area, AREA))
        ld = r.code.bond.straight(Embedded.well_spaced(bars.diameters[0], fc, fy, top=True))
        both = comparison(("l_d", Q(ld, LENGTH)), ("", Q(room, LENGTH)))
        if ld > room:
            return False, _("The bars are too large to develop: {both}.", both=both)
        return True, _("They fit, and can be developed: {both}.", both=both)

    sizes = r.code.bars.among(("DB12", *SIZES))
    tries = [Bars.of(max(2, math.ceil(As / bar_area(DIAMETERS[name]))), name) for name in sizes]
    good = [bars for bars in tries if judge(bars)[0]]
    r.require(good and not judge(tries[-2])[0])
    best = good[-1]
    x = r.solve("development", **PLAIN, bar=best.groups[0][1], fc=fc, fy=fy, top="yes", length=room)
    given: list[Any] = ["fc", "fy", (_("Steel needed"), Q(As, AREA)), (_("length available"), Q(room, LENGTH))]
    return Problem(
        _(
            "Choose the top bars of this short cantilever. They must fit in one layer, inside 4 cm of cover "
            "and a 10 mm stirrup, and develop f_y in the straight length available."
        ),
        x,
        given,
        lambda: [section(b, r.fixed(LENGTH, 50, 500, 20), stirrup=True)],
        [
            Design(
                _("Bars"),
                judge,
                str(best),
                ["2DB10", "2DB40", "30DB10"],
                hints=[_("Find the largest bar whose l_d, as a top bar, fits. Then count how many you need.")],
            ),
        ],
        solution=[sym("{bars}: A_s = {As}", bars=str(best), As=Q(best.area, AREA)), own_steps(x)],
    )


@question("what-changes", "prediction", _("What changes the length?"), needs=NEEDS)
def what_changes(r: Draw) -> Problem:
    change = r.scenario("change", ("fc", "strong", "cover", "thin", "top", "bar"))
    x = embedded(r, fc=r.fc(800, 800, "strong")) if change == "strong" else embedded(r)
    small = r.code.bars.like("DB12")
    values, words, why = {
        "fc": ({"fc": 2 * x.fc}, _("f′_c is doubled."), _("Bond follows the square root of f′_c.")),
        "strong": ({"fc": 1.25 * x.fc}, _("f′_c is raised by a quarter."), _("f′_c was already past the code's cap.")),
        "cover": ({"cover": 2 * x.cover}, _("The cover is doubled."), _("The code's table has no class above good.")),
        "thin": ({"cover": 0.8 * DIAMETERS[x.bar]}, _("The cover is cut to 0.8d_b."), _("The class drops to poor.")),
        "top": ({"top": "yes"}, _("The bars move to the top of a deep beam."), _("Water gathers under a top bar.")),
        "bar": (
            {"bar": small},
            _("The same area is made up of {bar}, well spaced.", bar=small),
            _("Small bars grip better."),
        ),
    }[change]
    y = x.changed(**values)
    gain = y.ld / x.ld - 1
    r.require(abs(abs(gain) - 0.4) > 0.02)
    options = {
        "much-less": _("It falls by more than 40 %."),
        "less": _("It falls by less than 40 %."),
        "same": _("It does not change."),
        "more": _("It grows by less than 40 %."),
        "much-more": _("It grows by more than 40 %."),
    }
    right = "same" if abs(gain) < 1e-9 else "more" if gain > 0 else "less"
    if abs(gain) > 0.4:
        right = "much-" + right
    shown = _(
        "l_d goes from {before} to {after}, a change of {gain}. {why}",
        before=x.q("ld"),
        after=y.q("ld"),
        gain=Q(gain, PERCENT, 2),
        why=why,
    )
    return Problem(
        _(
            "These are bottom bars, inside stirrups. {change} Answer without calculating, then try it in the lab.",
            change=words,
        ),
        x,
        LAYER,
        lambda: [layer(x)],
        [
            Pick(
                _("What happens to l_d, by the code's table?"),
                options,
                right,
                shown,
                hints=[_("Which term of the formula does the change reach, and has that term a limit?")],
            ),
        ],
        solution=[_("Before"), own_steps(x), _("After"), own_steps(y)],
    )


@question("find-the-error", "error", _("Check a classmate's lap"), needs=NEEDS)
def find_the_error(r: Draw) -> Problem:
    slip, below = r.scenario("slip", ("class", "top", "lap", "spare")), r.number("below", LENGTH, 40, 60, 5)
    x = embedded(r, anchor="lap", top="yes", needed=r.number("needed", RATIO, 0.6, 0.8, 0.1), share=1.0)
    bar, theirs = replace(bar_of(x), needed=1.0, top=slip != "top"), Calc()
    r.code.bond.straight(replace(bar, cover=0.0) if slip == "class" else bar, theirs.step)
    constant, top, *_others, full, _ld = (line for line in theirs.lines if isinstance(line, Step))
    k, spare = 1.0 if slip == "lap" else 1.3, x.needed if slip == "spare" else 1.0
    length = k * spare * full.value
    form = "l_st = {k} × {spare} × {ld} = {length}" if slip == "spare" else "l_st = {k} × {ld} = {length}"
    last = sym(form, k=k, spare=spare, ld=Q(full.value, LENGTH), length=Q(length, LENGTH))
    named = _("The lap is of class {name}.", name="A" if slip == "lap" else "B")
    line, why = {
        "class": (0, _("The cover and the spacing both exceed d_b, with stirrups: that is the good class.")),
        "top": (1, _("More than 30 cm of concrete lies below the bars, so ψ_t is 1.3.")),
        "lap": (3, _("All the bars are spliced at one place, so the lap is of class B.")),
        "spare": (4, _("Spare steel decides the class. It does not scale the lap as well.")),
    }[slip]
    return Problem(
        _("A classmate has worked out the lap of these uncoated bars, inside stirrups, with one error."),
        x,
        (*LAYER, "needed", "share"),
        lambda: [layer(x, below, lapped=True)],
        [
            FindError(
                [constant, top, full, named, last],
                line,
                why,
                hints=[_("Check each factor against the drawing and the data.")],
            ),
            ask(
                x,
                "lap",
                _("Mend that line, and carry the change down."),
                Mistake(length, _("That is the classmate's answer, with the error still in it.")),
                built=math.ceil,
            ),
        ],
        solution=[own_steps(x)],
    )
