"""Sizing a base, predicting a change, and finding an error."""

from __future__ import annotations

import math

from rcteach.codes.bars import Bars
from rcteach.core.record import comparison
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import LENGTH, PERCENT, SOIL_PRESSURE, SPAN, UNIT_WEIGHT, Q
from rcteach.design.footings import spread
from rcteach.design.footings.soil import CONCRETE_WEIGHT, FILL_WEIGHT
from rcteach.design.shear.notation import signs
from rcteach.drawing import Sketch, footing
from rcteach.labs.kit import Calc
from rcteach.practice import Design, Draw, FindError, Mistake, Pick, Problem, ask, question
from rcteach.practice.chapters.c14_footings.common import FROM_CENTRE, NEEDS, loads, pad, pad_views, site


def _buried(h: float, depth: float, c: float) -> Sketch:
    L = 1.7 * depth
    sketch = Sketch("side", "", (-0.8 * L, 0.8 * L), (-0.17 * L, 1.25 * depth), span=12, height=13)
    footing.pad(sketch, -L / 2, L / 2, h, [(0, c)], 1.12 * depth - h)
    sketch.ground((-0.7 * L, depth), (-c / 2, depth))
    sketch.ground((c / 2, depth), (0.7 * L, depth))
    sketch.dimension((-L / 2, 0), (L / 2, 0), -sketch.em, sym("B = ?"))
    sketch.dimension((-L / 2, 0), (-L / 2, h), sketch.em, sym("h"))
    sketch.dimension((L / 2, depth), (L / 2, 0), sketch.em, sym("D_f"))
    return sketch


@question("size-the-base", "design", _("Size a square footing"), needs=NEEDS)
def size_the_base(r: Draw) -> Problem:
    P, qa, step = loads(r), r.number("qa", SOIL_PRESSURE, 15, 25, 1), r.fixed(LENGTH, 5, 50, 2)
    h, c, same = r.fixed(LENGTH, 80, 800, 32), r.fixed(LENGTH, 45, 450, 18), site(r)
    weight, load = CONCRETE_WEIGHT * h + FILL_WEIGHT * (same["depth"] - h), sum(P.values())
    least = math.sqrt(load / (qa - weight))
    side = step * math.ceil(1.002 * least / step)
    x = r.solve("footing", kind="spread", L=side, B=side, h=h, c1=c, c2=c, qa=qa, **P, **same)
    r.require(x.passed)

    def judge(B: float) -> tuple[bool, Msg]:
        pressure = load / B**2 + weight
        both, over = comparison(("q", Q(pressure, SOIL_PRESSURE)), ("q_a", Q(qa, SOIL_PRESSURE))), (B / least) ** 2 - 1
        if pressure > qa * 1.001 and load / B**2 <= qa * 1.001:
            return False, _("Too small: {both}. The footing and the fill weigh on the soil too.", both=both)
        if pressure > qa * 1.001:
            return False, _("Too small: {both}.", both=both)
        if over > 0.2:
            over_by = Q(over, PERCENT, 2)
            return False, _(
                "Safe, but {over} more area than is needed. The base is sized by service loads.", over=over_by
            )
        return True, _("Safe and economical: {both}.", both=both)

    weights = [(_("unit weight of the concrete"), Q(CONCRETE_WEIGHT, UNIT_WEIGHT)), "fill"]
    return Problem(
        _("Choose the side of a square base. It must not overload the soil, nor have 20 % more area than it needs."),
        x,
        ["PD", "PL", "qa", "depth", "h", *weights],
        lambda: [_buried(h, same["depth"], c)],
        [
            Design(
                _("The side, B"),
                judge,
                Q(side, SPAN),
                poor=[f"{share * least:.0f}mm" for share in (0.5, 0.97, 1.22)],
                hints=[
                    _("Take the weight of the footing and the fill from the allowable pressure."),
                    _("That leaves {qn} for the column's service load.", qn=x.q("qn")),
                ],
            )
        ],
    )


@question("what-changes", "prediction", _("What changes in a footing?"), needs=NEEDS)
def what_changes(r: Draw) -> Problem:
    change, x = r.scenario("change", ("depth", "L", "B", "bars")), pad(r)
    result, sign = ("phiVc", "φV_c") if change == "bars" else ("Mu", "M_u")
    if change == "depth":
        y, text = x.changed(depth=1.2 * x.depth), _("The base is dug 20 % deeper, so that more fill lies on it.")
        why = _("The extra fill presses down just as much as the soil pushes back, so it bends nothing.")
    elif change == "L":
        y, text = x.changed(L=1.2 * x.L), _("The base is made 20 % longer, to ease the soil.")
        why = _("The pressure falls, but the same load now acts further from the column.")
    elif change == "B":
        y, text = x.changed(B=1.2 * x.B), _("The base is made 20 % wider, to ease the soil.")
        why = _("A lower pressure acts on a greater width: the load on each cantilever along L is the same.")
    else:
        mat = x.model.along.bottom
        y, text = x.changed(bars=Bars.of(3 * mat.count, mat.size)), _("Three times as many bars are laid along L.")
        why = _(
            "Where a code counts the steel ratio, a footing with the least steel is weak in shear. Older ones do not."
        )
    ratio = getattr(y, result) / getattr(x, result)
    r.require(y.passed and not 1e-6 < abs(ratio - 1) < 0.03)
    symbol = sym(r.code.symbol(sign))
    asked = _("What happens to the strength in one-way shear, {sign}?", sign=symbol)
    if change != "bars":
        asked = _("What happens to the moment at the face, {sign}, along L and on the whole width?", sign=symbol)
    options = {"falls": _("It falls."), "same": _("It does not change."), "rises": _("It rises.")}
    right = "same" if abs(ratio - 1) < 1e-6 else "rises" if ratio > 1 else "falls"
    shown = _("Before, {before}; after, {after}. {why}", before=x.q(result), after=y.q(result), why=why)
    return Problem(
        _("{change} Answer without calculating, then try it in the lab.", change=text),
        x,
        ("PD", "PL", "L", "B", "c1", "d"),
        lambda: pad_views(x),
        [Pick(asked, options, right, shown, hints=[_("Write down its formula, and see which of its terms change.")])],
        solution=[_("Before"), x, _("After"), y],
    )


@question("find-the-error", "error", _("Check a classmate's footing"), needs=NEEDS)
def find_the_error(r: Draw) -> Problem:
    slip, x, theirs = r.scenario("slip", ("service", "centre", "width")), pad(r), Calc()
    theirs.note(sym(r.code.symbol("P_u") + " = {Pu}", Pu=x.q("Pu")))
    load, rule = x.P if slip == "service" else x.Pu, spread.net_pressure
    qu = theirs.step("", rule, Pu=load, B=x.B, L=x.L, **signs(r.code, rule))
    span = theirs.step("", spread.projection, side=x.L, c1=0.0 if slip == "centre" else x.c1)
    rule = spread.cantilever_moment
    Mu = theirs.step("", rule, qu=qu, B=x.L if slip == "width" else x.B, span=span, **signs(r.code, rule))
    line, why = {
        "service": (1, _("The service load was put in. It sizes the base, but the concrete takes the factored load.")),
        "centre": (2, _("The column's width was left out: the cantilever starts at its face.")),
        "width": (3, _("The cantilever along L is B wide: L was put in for B.")),
    }[slip]
    return Problem(
        _("A classmate has worked out the moment along L in this footing, with one error."),
        x,
        ("PD", "PL", "L", "B", "c1", "c2"),
        lambda: pad_views(x),
        [
            FindError(
                theirs.lines, line, why, hints=[_("Check each number that is put in against the drawing and the code.")]
            ),
            ask(
                x,
                "Mu",
                _("Mend that line, and carry the change down."),
                Mistake(Mu, _("That is the classmate's answer, with the error still in it.")),
                Mistake(None if slip == "centre" else x.qu * x.B * x.L**2 / 8, FROM_CENTRE),
            ),
        ],
    )
