"""Bars in compression."""

from __future__ import annotations

import math
from dataclasses import replace

from rcteach.core.text import _
from rcteach.practice import Draw, Mistake, Problem, ask, question
from rcteach.practice.chapters.c07_bond.common import NEEDS, bar_of, embedded, layer, own_steps


@question("starter-bars", "calculation", _("A column's starter bars"), needs=NEEDS)
def starter_bars(r: Draw) -> Problem:
    x = embedded(r, anchor="compression")
    lapped, bar, rules = x.changed(anchor="compression_lap"), bar_of(x), r.code.bond
    r.require(x.ldc > 210 and lapped.lsc > 310)
    in_tension = _("That is the length in tension. In compression the bar's end bears on the concrete too.")
    parts = [
        ask(
            x,
            "ldc",
            _("Take the greater of two lengths: only one of them depends on f′_c."),
            Mistake(rules.straight(bar), in_tension),
            Mistake(rules.compressed(replace(bar, tied=True)), _("The 0.75 is only for a spiral or close ties.")),
            built=math.ceil,
        ),
        ask(
            lapped,
            "lsc",
            _("A lap in compression has a formula of its own, and no classes."),
            Mistake(1.3 * x.ldc, _("You took 1.3·l_dc. Classes are for laps in tension.")),
            Mistake(rules.lapped(bar), in_tension),
            prompt=_("Lap length in compression"),
            built=math.ceil,
        ),
    ]
    text = _(
        "These starter bars are always in compression, and have no close ties. How far must they go into the footing, "
        "and how far must they lap with the column's bars?"
    )
    solution = [own_steps(x), own_steps(lapped)]
    return Problem(text, x, ("bar", "fc", "fy"), lambda: [layer(x, lapped=True)], parts, solution=solution)
