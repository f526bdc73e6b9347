"""Lengths that come from a design bond stress, under a code with partial factors."""

from __future__ import annotations

import math
from typing import Any

from rcteach.codes.bars import DIAMETERS
from rcteach.core.text import _
from rcteach.core.units import LENGTH, RATIO
from rcteach.practice import Draw, Mistake, Problem, Value, Worked, ask, question
from rcteach.practice.chapters.c07_bond.common import LAYER, PLAIN, layer, own_steps

NEEDS = ("safety", "detailing", "bond", "partial_factors")


def ribbed(r: Draw, **more: Any) -> Worked:
    """With c_d between 1.2 and 2.8 diameters, so that α2 is at neither of its limits."""
    bar = r.code.bars.like(r.choice("bar", ("DB16", "DB20", "DB25")))
    cover, spacing = r.number("cover", LENGTH, 3, 5, 0.5), r.number("spacing", LENGTH, 5, 12, 1)
    r.require(1.2 < min(cover, spacing / 2) / DIAMETERS[bar] < 2.8)
    given = {"bar": bar, "cover": cover, "spacing": spacing, "fc": r.fc(240, 450), "fy": r.fy(5000, 5000), "top": "no"}
    return r.solve("development", **PLAIN | given | more)


def bond_stress(r: Draw, x: Worked) -> Value:
    mistakes = [
        Mistake(0.7 * x.fbd, _("You used η_1 = 0.7, but less than 250 mm of concrete lies below these bars.")),
        Mistake(x.fbd / 0.7, _("Bond takes the lower tensile strength, 0.7·f_ctm.")),
    ]
    if x.top == "yes":
        why = _("You left out η_1 = 0.7: more than 250 mm of concrete lies below these bars.")
        mistakes = [Mistake(x.fbd / 0.7, why)]
    unfactored = Mistake(x.fbd * r.code.partial_factors.gamma_c, _("You left out γ_c."))
    return ask(x, "fbd", _("f_ctd is 0.7·f_ctm/γ_c, and f_ctm is 0.3·f_ck^(2/3), in MPa."), *mistakes, unfactored)


def basic_length(r: Draw, x: Worked) -> Value:
    return ask(
        x,
        "lb",
        _("The bond on the bar's surface balances the force on its area."),
        Mistake(x.lb * r.code.partial_factors.gamma_s, _("You used f_yk. The bar is anchored for f_yd.")),
        Mistake(4 * x.lb, _("You left out the 4: the surface is π·Ø·l and the area is π·Ø²/4.")),
        built=math.ceil,
    )


@question("anchorage-length", "calculation", _("The design anchorage length"), needs=NEEDS)
def anchorage_length(r: Draw) -> Problem:
    top = r.scenario("top", (True, False))
    below = r.number("below", LENGTH, *((35, 55) if top else (15, 20)), 5)
    x = ribbed(r, top="yes" if top else "no")
    centre = max(x.alpha2 - 0.075, 0.7) * x.lb
    parts = [
        bond_stress(r, x),
        basic_length(r, x),
        ask(
            x,
            "ld",
            _("α_2 depends on c_d, the lesser of the cover and half the clear gap."),
            Mistake(x.lb, _("You gave no credit for the cover: α_2 is below 1.")),
            Mistake(centre, _("c_d is measured from the bar's surface, not from its centre.")),
            built=math.ceil,
        ),
    ]
    text = _(
        "These straight bars lie at the top of a beam, and are fully stressed. Find their design anchorage length. "
        "Give no credit for stirrups, welded bars or pressure."
    )
    return Problem(text, x, LAYER, lambda: [layer(x, below)], parts, solution=[own_steps(x)])


@question("lap-by-bond-stress", "calculation", _("A lap, from the bond stress"), needs=NEEDS)
def lap_by_bond_stress(r: Draw) -> Problem:
    x = ribbed(
        r, anchor="lap", share=r.scenario("share", (0.4, 0.5, 1.0)), needed=r.number("needed", RATIO, 0.7, 0.9, 0.1)
    )
    r.require(15.5 * DIAMETERS[x.bar] < x.lap)
    factor = [Mistake(1.3, _("1.3 is ACI's factor for a class B lap. Here it follows the share that is lapped."))]
    if x.share == 1:
        factor.append(Mistake(2.0, _("α_6 stops at 1.5.")))
    parts = [
        ask(
            x,
            "lb",
            _("With steel to spare, σ_sd is f_yd·A_s,req/A_s,prov."),
            Mistake(x.lb / x.needed, _("You gave no credit for the spare steel.")),
            Mistake(x.lb * r.code.partial_factors.gamma_s, _("You used f_yk. The bar is anchored for f_yd.")),
            built=math.ceil,
        ),
        ask(x, "alpha6", _("It is the square root of the percentage lapped over 25."), *factor),
        ask(
            x,
            "lap",
            _("Multiply the basic length by α_2 and α_6."),
            Mistake(x.lap / x.alpha2, _("You gave no credit for the cover: α_2 is below 1.")),
            Mistake(x.lap / x.alpha6, _("That is the anchorage length. A lap needs α_6 too.")),
            built=math.ceil,
        ),
    ]
    text = _("These bottom bars are lapped in tension. Find the lap, with no credit for stirrups or pressure.")
    given = (*LAYER, "needed", "share", "fbd")
    return Problem(text, x, given, lambda: [layer(x, lapped=True)], parts, solution=[own_steps(x)])
