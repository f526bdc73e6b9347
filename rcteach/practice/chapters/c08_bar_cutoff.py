"""Bar cut-off: theoretical points, extensions, bond at a support, and the bars of a continuous beam."""

from __future__ import annotations

import math
from typing import Any

from rcteach.codes.bars import COVER, Bars, width_needed
from rcteach.core.record import Remark, Step
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import LENGTH, LINE_LOAD, MOMENT, PERCENT, SPAN, Q
from rcteach.drawing import Sketch
from rcteach.drawing.style import TENSION
from rcteach.labs.kit import Calc
from rcteach.mechanics import envelope
from rcteach.mechanics import legacy_bending as bending
from rcteach.practice import Design, Draw, FindError, Mistake, Pick, Problem, Worked, ask, question
from rcteach.practice.figures import beam
from rcteach.practice.mistakes import H_FOR_D, NO_PHI

BEAM = ("L", "wu", "b", "h", "d", "fc", "fy")
HALF = _("You scaled the strength by the area. Fewer bars have a shallower block, and so a longer lever arm.")
NO_EXTENSION = _("You stopped at the theoretical point. Add max(d, 12d_b) at each end.")


def loaded(r: Draw, support: str, place: str, divisor: float, bars: Bars, spans: tuple[float, float],
           **more: Any) -> Worked:  # fmt: skip
    """A span whose load, a round figure, uses most of the strength of these bars. Its cuts have extra stirrups."""
    h, fc, fy = r.number("h", LENGTH, 55, 70, 5), r.fc(240, 350), r.fy(4000, 4000)
    b, d, L = r.number("b", LENGTH, 35, 45, 5), h - r.fixed(LENGTH, 6, 60, 2.5), r.number("L", SPAN, *spans, 0.2)
    r.require(width_needed(bars.diameters) <= b)
    strength = 0.9 * bending.moment_single(bars.area, fy, d, bending.block_at_yield(bars.area, fy, fc, b))
    step = r.fixed(LINE_LOAD, 0.1, 1, 0.1)
    wu = math.floor(r.choice("use", (0.88, 0.92, 0.96)) * strength * divisor / L**2 / step) * step
    given = {"support": support, "L": L, "wu": wu, "b": b, "d": d, "h": h, "fc": fc, "fy": fy, "bars" + place: bars,
             "cover": COVER, "bar": "DB20", "stirrup": "DB12", "s": 100.0, "extra": "yes"}  # fmt: skip
    return r.solve("bar-cutoff", **(given | more))


def elevation(x: Worked, top: bool = False, cut: bool = True, label: Any = None) -> Sketch:
    """The span with its bars. The length of a cut bar is not to scale."""
    L, h, load = x.L, x.h, sym("w_u = {w}", w=x.q("wu"))
    if x.support == "end":
        sketch = Sketch("beam", _("Elevation"), (-0.1 * L, 1.15 * L), (-0.22 * L, h + 0.2 * L), span=12, height=12)
        sketch.em, column, stub = 0.04 * L, 0.06 * L, 0.07 * L
        sketch.box(0, 0, 1.13 * L, h)
        for left in (-column, L):
            sketch.box(left, -stub, left + column, h + stub)
        sketch.spread_load(0.01 * L, 0.99 * L, h, load)
        sketch.dimension((0, -stub), (L, -stub), -0.04 * L, sym("L_n = {L}", L=Q(L, SPAN)))
    else:
        sketch = beam(L, h, load, cantilever=x.support == "cantilever")
    if not top:
        sketch.line([0, L], [0.15 * h] * 2, TENSION, 2.5)
    elif x.support == "cantilever":
        sketch.line([0, 0.98 * L], [0.88 * h] * 2, TENSION, 2.5)
    start, end = (0.2, 0.8) if not top else (0, 0.5) if x.support == "cantilever" else (0.7, 1.13)
    if cut:
        y = (0.4 if not top else 0.7 if x.support == "cantilever" else 0.8) * h
        sketch.line([start * L, end * L], [y, y], TENSION, 2.5)
    sketch.label((start + min(end, 1)) * L / 2, 0, label or sym("l = ?"), "s", TENSION, bold=True)
    return sketch


def steps(x: Worked, *results: str) -> Calc:
    """Only the steps that give these results, in this order."""
    calc = Calc()
    calc.lines += [line for name in results for line in x.calc.lines if isinstance(line, Step) and line.result == name]
    return calc


def cut_bottom(r: Draw) -> Worked:
    """Bottom bars whose cut is governed by the extension past the theoretical point."""
    count, cut = r.choice("bars", ((4, 2), (5, 2), (5, 3), (6, 2), (6, 3)))
    x = loaded(r, "simple", "", 8, Bars.of(count, r.choice("size", ("DB20", "DB25"))), (7, 9), n_cut=cut)
    r.require(abs(x.cut_length - 2 * (x.theoretical + x.extension)) < 3 and x.holds("strength") and x.holds("envelope"))
    return x


CUT_STEPS = ("Mu", "a_kept", "Mn_kept", "phiMn_kept", "theoretical", "extension", "cut_length")


@question("simple-span", "calculation", _("Cutting the bars of a simple span"))
def simple_span(r: Draw) -> Problem:
    x = cut_bottom(r)
    whole = x.outcome.case.bars
    share = 1 - x.n_cut / len(whole.diameters)
    given = (*BEAM, (_("bottom bars"), str(whole)), (_("number of them that are cut"), x.n_cut))
    return Problem(_("Some of the bottom bars are cut, the same way at both ends. How long must they be? Bond and "
                     "shear do not govern."), x, given, lambda: [elevation(x)], [
        ask(x, "phiMn_kept", _("Work out the section again, with only the bars that go on."),
            Mistake(share * x.phiMn, HALF), Mistake(x.Mn_kept, NO_PHI),
            Mistake(x.phiMn_kept + 0.9 * share * whole.area * x.fy * (x.h - x.d), H_FOR_D),
            prompt=_("Design strength of the bars that go on")),
        ask(x, "theoretical", _("At x from midspan the moment has fallen by w_u·x²/2."),
            Mistake(x.L / 2 * (1 - x.phiMn_kept / x.Mu), _("You drew the moment as a triangle. It is a parabola.")),
            Mistake(x.L / 2 - x.theoretical, _("That is the distance from the support, not from midspan.")),
            prompt=_("From midspan to the theoretical cut point")),
        ask(x, "cut_length", _("The bars must run on past the theoretical point, at both ends."),
            Mistake(2 * x.theoretical, NO_EXTENSION),
            Mistake(2 * x.theoretical + x.extension, _("You added the extension at one end only.")),
            Mistake(2 * x.theoretical + 24 * whole.diameters[0], _("You added 12d_b, but d is greater and governs."))),
    ], solution=[steps(x, *CUT_STEPS)])  # fmt: skip


@question("bond-at-a-support", "calculation", _("Bond at a simple support"))
def bond_at_a_support(r: Draw) -> Problem:
    bars, la = r.bars(2, 3, ("DB28", "DB32", "DB36")), r.number("la", LENGTH, 15, 25, 5)
    x = loaded(r, "simple", "", 8, bars, (3, 5), n_cut=0, la=la)
    limit, lever = x.ld_limit_left, x.Mn / x.Vu
    r.require(abs(limit / x.ld - 1) > 0.03 and x.h < x.L / 4 and x.holds("strength"))
    passes = x.ld <= limit
    why = _("l_d = {ld}, against a limit of {limit}.", ld=x.q("ld"), limit=x.q("ld_limit_left"))
    return Problem(_("All the bars run through, and past the centres of the supports. Can they gain stress as fast as "
                     "the moment rises there?"), x, (*BEAM, (_("bottom bars"), str(bars)), "la", "ld"),
                   lambda: [elevation(x, cut=False, label=str(bars))], [
        ask(x, "Mn", _("Find the depth of the block, then the couple."),
            Mistake(x.phiMn, _("That is φM_n. The nominal strength has no φ in it.")),
            Mistake(x.Mn + bars.area * x.fy * (x.h - x.d), H_FOR_D)),
        ask(x, "ld_limit_left", _("Take V_u at the support's centre. The reaction presses on the bars' ends."),
            Mistake(lever + la, _("You left out the 1.3, which the reaction earns at a simple support.")),
            Mistake(1.3 * 0.9 * lever + la, _("You used φM_n. This rule takes the nominal strength.")),
            Mistake(1.3 * lever, _("You left out l_a, the length past the centre of the support."))),
        Pick(_("Do the bars pass?"), {"yes": _("yes"), "no": _("no")}, "yes" if passes else "no", why,
             hints=[_("The rule sets the greatest development length that the bars may have.")]),
    ], solution=[steps(x, "a", "Mn", "Vu", "ld_limit_left"), why])  # fmt: skip


@question("top-bars", "calculation", _("The top bars of an end span"))
def top_bars(r: Draw) -> Problem:
    bars = r.bars(4, 6, ("DB20", "DB25"))
    x = loaded(r, "end", "_right", 10, bars, (7, 10), n_cut_right=0, n_cut_left=0, n_cut=0)
    past, db = x.top_end_right - x.inflection_right, bars.diameters[0]
    r.require(abs(past - max(x.d, x.L / 16)) < 2)
    half, load = x.wu * x.L / 2, x.wu * x.L**2
    return Problem(_("In this end span the moments at the faces are w_u·L_n²/16 on the left and w_u·L_n²/10 on the "
                     "right. All the top bars on the right stop together. How far from the face? Their development "
                     "length does not govern."), x,
                   ("L", "wu", "h", "d", (_("top bars, right"), str(bars))), lambda: [elevation(x, top=True)], [
        ask(x, "V_right", _("Take moments about the left face, with both end moments acting."),
            Mistake(half, _("That is the shear of a simple span. The unequal end moments add to it.")),
            Mistake(x.V_left, _("That is the shear at the left face. The larger moment draws the larger shear.")),
            Mistake(1.15 * half, _("1.15·w_u·L_n/2 is for designing the stirrups. It is not in equilibrium with these "
                                   "moments.")), prompt=_("Shear at the right face, with these two moments")),
        ask(x, "inflection_right", _("From the face, the moment is M_u − V·x + w_u·x²/2. Set it to zero."),
            Mistake(load / 10 / x.V_right, _("You left out the load: the diagram is a parabola, not a straight line.")),
            Mistake(x.L - x.inflection_left, _("That is the other root, near the far support.")),
            prompt=_("From the face to the inflection point"), tolerance=0.015),
        ask(x, "top_end_right", _("Pass the inflection point by the greatest of d, 12d_b and L_n/16."),
            Mistake(x.inflection_right, _("You stopped at the inflection point, which moves with the load.")),
            Mistake(x.inflection_right + 12 * db, _("You added 12d_b, which is the least of the three."))),
    ], solution=[steps(x, "Mu_left", "Mu_right", "V_right", "inflection_right"),
                 sym("max(d; 12d_b; L_n/16) = {past}", past=Q(max(x.d, x.L / 16), LENGTH)),
                 steps(x, "top_end_right")])  # fmt: skip


@question("cantilever", "design", _("Cut the bars of a cantilever"))
def cantilever(r: Draw) -> Problem:
    bars = r.bars(4, 5, ("DB20", "DB25"))
    x = loaded(r, "cantilever", "_left", 2, bars, (3, 4.4), n_cut_left=2)
    least, spare = x.top_cut_left, r.fixed(LENGTH, 30, 300, 12)
    r.require(x.passed and least + spare < x.L - 300)

    def judge(length: float) -> tuple[bool, Msg]:
        if length > least + spare + 5:
            return False, _("That is safe, but more than {spare} longer than it need be.", spare=Q(spare, LENGTH))
        failed = [check.text for check in x.changed(top_cut_left=length + 5).calc.checks if not check.ok]
        if failed:
            return False, sym("{text}.", text=failed[0])
        return True, _("Every rule is met. The least length is {least}.", least=Q(least, LENGTH))

    step = r.fixed(LENGTH, 5, 50, 2)
    rules = Calc()
    rules.lines += [line for line in x.calc.lines[-5:] if isinstance(line, Remark)]
    return Problem(_("Two of the top bars of this cantilever are cut, with extra stirrups at their ends. The cover and "
                     "spacing are good. Choose a safe length for them, from the face, within {spare} of the shortest.",
                     spare=Q(spare, LENGTH)), x, (*BEAM, (_("top bars"), str(bars))),
                   lambda: [elevation(x, top=True)], [
        Design(_("Length from the face"), judge, Q(math.ceil(least / step) * step, LENGTH),
               [f"{x.theoretical_left:.0f} mm", f"{least - 50:.0f} mm", f"{x.L:.0f} mm"],
               hints=[_("Find where the moment falls to φM_n of the other bars, and add max(d, 12d_b)."),
                      _("Then check l_d from the face. These are top bars.")]),
    ], solution=[steps(x, "Mu_left", "a_kept_left", "Mn_kept_left", "phiMn_kept_left", "theoretical_left",
                       "extension_left", "ld_full_left", "ld_left"), rules])  # fmt: skip


@question("how-long", "prediction", _("How much of the span needs every bar?"))
def how_long(r: Draw) -> Problem:
    count, cut = r.scenario("bars", ((6, 1), (5, 1), (6, 2), (5, 2), (4, 2), (6, 3), (6, 4)))
    bars = Bars.of(count, r.choice("size", ("DB16", "DB20", "DB25")))
    if top := r.scenario("cantilever", (False, True)):
        x = loaded(r, "cantilever", "_left", 2, bars, (3, 4.4), n_cut_left=cut)
        carried, length = 1 - x.phiMn_kept_left / x.Mu_left, x.theoretical_left / x.L
        why = _("A cantilever's moment falls fastest at its peak, so the cut bars are soon idle.")
        hint, form = _("At x from the face the moment is w_u·(L − x)²/2."), "1 − √(1 − {carried}) = {length}"
    else:
        x = loaded(r, "simple", "", 8, bars, (6, 9), n_cut=cut)
        carried, length = 1 - x.phiMn_kept / x.Mu, 2 * x.theoretical / x.L
        why = _("A parabola is flat near its peak: the share of the span is the square root of the share of the "
                "moment.")  # fmt: skip
        hint, form = _("At x from midspan the moment has fallen by w_u·x²/2."), "√{carried} = {length}"
    r.require(carried > 0.03)
    options = {"less": _("Over a smaller share of the span than that."), "same": _("Over that same share of the span."),
               "more": _("Over a larger share of the span than that.")}  # fmt: skip
    second = {"quarter": _("under 25 %"), "half": _("25 % to 50 %"), "most": _("50 % to 75 %"), "all": _("over 75 %")}
    r.require(abs(length * 4 - round(length * 4)) > 0.1)
    results = (name + "_left" * top for name in ("Mu", "phiMn_kept", "theoretical"))
    return Problem(_("The bars that go on can carry all but {share} of the peak moment. Answer without a calculator, "
                     "then try it in the lab.", share=Q(carried, PERCENT, 2)), x,
                   ("support", "L", (_("top bars") if top else _("bottom bars"), str(bars)),
                    (_("number of them that are cut"), cut)), lambda: [elevation(x, top)], [
        Pick(_("Where are the cut bars needed, in theory?"), options, "less" if top else "more", why,
             hints=[_("Sketch the moment diagram, and slice its top off.")]),
        Pick(_("Over about how much of the span?"), second, list(second)[int(length * 4)],
             sym(form, carried=Q(carried, digits=2), length=Q(length, digits=2)), hints=[hint]),
    ], solution=[steps(x, *results)])  # fmt: skip


@question("find-the-error", "error", _("Check a classmate's cut-off"))
def find_the_error(r: Draw) -> Problem:
    slip = r.scenario("slip", ("envelope", "half", "extension"))
    bars = Bars.of(*r.choice("bars", ((6, "DB20"), (4, "DB25"))))
    x = loaded(r, "end", "", 14, bars, (8.4, 10), n_cut=len(bars.diameters) // 2, n_cut_left=0, n_cut_right=0)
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
    lines = [first, _("All the bars have φM_n = {whole}, and those that go on have {kept}.", whole=x.q("phiMn"),
                      kept=Q(kept, MOMENT)), *theirs.lines, sym("l_ext = {past}", past=Q(past, LENGTH)),
             sym("l = 2 × ({x} + {past}) = {length}", x=Q(reach, LENGTH), past=Q(past, LENGTH),
                 length=Q(length, LENGTH))]  # fmt: skip
    line, why = {
        "envelope": (0, _("That is the negative envelope. Bottom bars follow the positive one, w_u·L_n²/14.")),
        "half": (1, _("Half the bars have more than half the strength, because their lever arm is longer.")),
        "extension": (3, _("The extension is the greater of d and 12d_b, and here that is d.")),
    }[slip]
    copied = Mistake(
        None if slip == "half" else length, _("That is the classmate's answer, with the error still in it.")
    )
    return Problem(_("A classmate has cut half the bottom bars of this end span, with one error. Bond and shear do not "
                     "govern."), x, (*BEAM, (_("bottom bars"), str(bars))), lambda: [elevation(x)], [
        FindError(lines, line, why, hints=[_("Which loading, which bars, and which extension does each line use?")]),
        ask(x, "phiMn_kept", _("Work out the section again, with only the bars that go on."),
            Mistake(x.phiMn / 2, HALF), Mistake(x.Mn_kept, NO_PHI), prompt=_("Design strength of the bars that go on")),
        ask(x, "cut_length", _("Mend that line, and carry the change down."), Mistake(2 * x.theoretical, NO_EXTENSION),
            copied),
    ], solution=[steps(x, *CUT_STEPS)])  # fmt: skip


QUESTIONS = (simple_span, bond_at_a_support, top_bars, cantilever, how_long, find_the_error)
