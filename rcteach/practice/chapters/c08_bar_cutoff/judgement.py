"""Choosing a length, predicting one, and finding an error."""

from __future__ import annotations

import math
from typing import Any

from rcteach.codes.bars import Bars
from rcteach.core.record import Remark
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import LENGTH, MOMENT, PERCENT, Q
from rcteach.labs.kit import Calc
from rcteach.mechanics import envelope
from rcteach.practice import Design, Draw, FindError, Mistake, Pick, Problem, ask, question
from rcteach.practice.chapters.c08_bar_cutoff.common import (
    BEAM,
    CUT_STEPS,
    HALF,
    NEEDS,
    NO_EXTENSION,
    elevation,
    loaded,
    steps,
)
from rcteach.practice.crosses import failed, sentence
from rcteach.practice.mistakes import NO_PHI


@question("cantilever", "design", _("Cut the bars of a cantilever"), needs=NEEDS)
def cantilever(r: Draw) -> Problem:
    bars = r.bars(4, 5, ("DB20", "DB25"))
    x = loaded(r, "cantilever", bars, place="_left", divisor=2, spans=(3, 4.4), n_cut_left=2)
    least, spare = x.top_cut_left, r.fixed(LENGTH, 30, 300, 12)
    r.require(x.passed and least + spare < x.L - 300)

    def judge(length: float) -> tuple[bool, Msg]:
        y = x.changed(top_cut_left=min(length + 5, max(length, x.L)))  # 5 mm are forgiven, within the span
        if broken := failed(y):
            return False, sentence(y, broken[0])
        if length > least + spare + 5:
            return False, _("That is safe, but more than {spare} longer than it need be.", spare=Q(spare, LENGTH))
        return True, _("Every rule is met. The least length is {least}.", least=Q(least, LENGTH))

    step = r.fixed(LENGTH, 5, 50, 2)
    rules = Calc()
    rules.lines += [line for line in x.calc.lines[-5:] if isinstance(line, Remark)]
    return Problem(
        _(
            "Two of the top bars of this cantilever are cut, with extra stirrups at their ends. The cover and "
            "spacing are good. Choose a safe length for them, from the face, within {spare} of the shortest.",
            spare=Q(spare, LENGTH),
        ),
        x,
        (*BEAM, (_("top bars"), str(bars))),
        lambda: [elevation(x, top=True)],
        [
            Design(
                _("Length from the face"),
                judge,
                Q(math.ceil(least / step) * step, LENGTH),
                [f"{x.theoretical_left:.0f} mm", f"{least - 50:.0f} mm", f"{x.L:.0f} mm"],
                hints=[
                    _("Find where the moment falls to φM_n of the other bars, and add max(d, 12d_b)."),
                    _("Then check l_d from the face. These are top bars."),
                ],
            ),
        ],
        solution=[
            steps(
                x,
                "Mu_left",
                "a_kept_left",
                "Mn_kept_left",
                "phiMn_kept_left",
                "theoretical_left",
                "extension_left",
                "ld_full_left",
                "ld_left",
            ),
            rules,
        ],
    )


@question("how-long", "prediction", _("How much of the span needs every bar?"), needs=NEEDS)
def how_long(r: Draw) -> Problem:
    count, cut = r.scenario("bars", ((6, 1), (5, 1), (6, 2), (5, 2), (4, 2), (6, 3), (6, 4)))
    bars = Bars.of(count, r.code.bars.like(r.choice("size", ("DB16", "DB20", "DB25"))))
    if top := r.scenario("cantilever", (False, True)):
        x = loaded(r, "cantilever", bars, place="_left", divisor=2, spans=(3, 4.4), n_cut_left=cut)
        carried, length = 1 - x.phiMn_kept_left / x.Mu_left, x.theoretical_left / x.L
        why = _("A cantilever's moment falls fastest at its peak, so the cut bars are soon idle.")
        hint, form = _("At x from the face the moment is w_u·(L − x)²/2."), "1 − √(1 − {carried}) = {length}"
    else:
        x = loaded(r, "simple", bars, place="", divisor=8, spans=(6, 9), n_cut=cut)
        carried, length = 1 - x.phiMn_kept / x.Mu, 2 * x.theoretical / x.L
        why = _(
            "A parabola is flat near its peak: the share of the span is the square root of the share of the moment."
        )
        hint, form = _("At x from midspan the moment has fallen by w_u·x²/2."), "√{carried} = {length}"
    r.require(carried > 0.03)
    options = {
        "less": _("Over a smaller share of the span than that."),
        "same": _("Over that same share of the span."),
        "more": _("Over a larger share of the span than that."),
    }
    second = {"quarter": _("under 25 %"), "half": _("25 % to 50 %"), "most": _("50 % to 75 %"), "all": _("over 75 %")}
    r.require(abs(length * 4 - round(length * 4)) > 0.1)
    place = "_left" if top else ""
    results = (name + place for name in ("Mu", "phiMn_kept", "theoretical"))
    return Problem(
        _(
            "The bars that go on can carry all but {share} of the peak moment. Answer without a calculator, "
            "then try it in the lab.",
            share=Q(carried, PERCENT, 2),
        ),
        x,
        (
            "support",
            "L",
            (_("top bars") if top else _("bottom bars"), str(bars)),
            (_("number of them that are cut"), cut),
        ),
        lambda: [elevation(x, top)],
        [
            Pick(
                _("Where are the cut bars needed, in theory?"),
                options,
                "less" if top else "more",
                why,
                hints=[_("Sketch the moment diagram, and slice its top off.")],
            ),
            Pick(
                _("Over about how much of the span?"),
                second,
                list(second)[int(length * 4)],
                sym(form, carried=Q(carried, digits=2), length=Q(length, digits=2)),
                hints=[hint],
            ),
        ],
        solution=[steps(x, *results)],
    )


@question("find-the-error", "error", _("Check a classmate's cut-off"), needs=NEEDS)
def find_the_error(r: Draw) -> Problem:
    slip = r.scenario("slip", ("envelope", "half", "extension"))
    count, size = r.choice("bars", ((6, "DB20"), (4, "DB25")))
    bars = Bars.of(count, r.code.bars.like(size))
    x = loaded(
        r,
        "end",
        bars,
        place="",
        divisor=14,
        spans=(8.4, 10),
        n_cut=len(bars.diameters) // 2,
        n_cut_left=0,
        n_cut_right=0,
    )
    r.require(abs(x.cut_length - 2 * (x.theoretical + x.extension)) < 3 and x.holds("strength"))
    Mu, kept = x.Mu, x.phiMn / 2 if slip == "half" else x.phiMn_kept
    first: Any = steps(x, "Mu").lines[0]
    if slip == "envelope":
        Mu = x.V_left**2 / (2 * x.wu) - x.Mu_left
        first = _("With w_u·L_n²/16 and w_u·L_n²/10 at the faces, the span moment is M_u = {Mu}.", Mu=Q(Mu, MOMENT))
    r.require(Mu > kept)
    theirs = Calc()
    reach = theirs.step("", envelope.sagging_reach, Mu=Mu, M=kept, wu=x.wu, names={"M": "φM_n"})
    past = 12 * bars.diameters[0] if slip == "extension" else x.extension
    length = 2 * (reach + past)
    lines = [
        first,
        _(
            "All the bars have φM_n = {whole}, and those that go on have {kept}.",
            whole=x.q("phiMn"),
            kept=Q(kept, MOMENT),
        ),
        *theirs.lines,
        sym("l_ext = {past}", past=Q(past, LENGTH)),
        sym("l = 2 × ({x} + {past}) = {length}", x=Q(reach, LENGTH), past=Q(past, LENGTH), length=Q(length, LENGTH)),
    ]
    line, why = {
        "envelope": (0, _("That is the negative envelope. Bottom bars follow the positive one, w_u·L_n²/14.")),
        "half": (1, _("Half the bars have more than half the strength, because their lever arm is longer.")),
        "extension": (3, _("The extension is the greater of d and 12d_b, and here that is d.")),
    }[slip]
    copied = Mistake(
        None if slip == "half" else length, _("That is the classmate's answer, with the error still in it.")
    )
    return Problem(
        _("A classmate has cut half the bottom bars of this end span, with one error. Bond and shear do not govern."),
        x,
        (*BEAM, (_("bottom bars"), str(bars))),
        lambda: [elevation(x)],
        [
            FindError(
                lines, line, why, hints=[_("Which loading, which bars, and which extension does each line use?")]
            ),
            ask(
                x,
                "phiMn_kept",
                _("Work out the section again, with only the bars that go on."),
                Mistake(x.phiMn / 2, HALF),
                Mistake(x.Mn_kept, NO_PHI),
                prompt=_("Design strength of the bars that go on"),
            ),
            ask(
                x,
                "cut_length",
                _("Mend that line, and carry the change down."),
                Mistake(2 * x.theoretical, NO_EXTENSION),
                copied,
            ),
        ],
        solution=[steps(x, *CUT_STEPS)],
    )
