"""Curtailment by the shift rule, under a code with partial factors."""

from __future__ import annotations

import math

from rcteach.codes.bars import Bars, read_bars
from rcteach.core.text import _, sym
from rcteach.core.units import AREA, Q
from rcteach.practice import Draw, Mistake, Problem, Value, Worked, ask, question
from rcteach.practice.chapters.c08_bar_cutoff.common import BEAM, HALF, TOPICS, elevation, loaded, steps

NEEDS = (*TOPICS, "partial_factors")


def simple_span(r: Draw) -> Worked:
    count, cut = r.choice("bars", ((4, 2), (5, 2), (6, 2), (6, 3)))
    bars, slope = Bars.of(count, r.code.bars.like("DB20")), r.choice("slope", (1.5, 1.75, 2.25, 2.5))
    x = loaded(
        r, "simple", bars, place="", divisor=8, spans=(8, 10), steel=5000, n_cut=cut, cot_theta=slope, extra=None
    )
    r.require(abs(x.cut_length - 2 * (x.theoretical + x.extension)) < 3 and x.passed)
    return x


def shift(x: Worked) -> Value:
    return ask(
        x,
        "al",
        _("It is half the length of beam that one diagonal crack crosses. Take z = 0.9d."),
        Mistake(2 * x.al, _("You left out the half: each chord takes half of V·cot θ.")),
        Mistake(x.al / 0.9, _("You used d. The truss is z = 0.9d deep.")),
        Mistake(x.al / x.cot_theta**2, _("You used tan θ. Flatter struts shift the envelope further.")),
    )


@question("shift-rule", "calculation", _("Cutting bars by the shift rule"), needs=NEEDS)
def shift_rule(r: Draw) -> Problem:
    x = simple_span(r)
    share = 1 - x.n_cut / len(read_bars("bars", x.bars).diameters)
    parts = [
        ask(
            x,
            "MRd_kept",
            _("Work out the section again, with only the bars that go on."),
            Mistake(share * x.MRd, HALF),
            prompt=_("Design strength of the bars that go on"),
        ),
        shift(x),
        ask(
            x,
            "cut_length",
            _("Find where the moment has fallen to that strength. Then add a_l and l_bd at each end."),
            Mistake(x.cut_length - 2 * x.al, _("You did not shift the envelope.")),
            Mistake(x.cut_length - 2 * x.ld, _("You stopped at the shifted envelope. Add l_bd at each end.")),
            Mistake(x.cut_length - x.extension, _("You added the extension at one end only.")),
        ),
    ]
    given = (*BEAM, (_("bottom bars"), x.bars), (_("number of them that are cut"), x.n_cut), "cot_theta", "ld")
    text = _("Some of the bottom bars are cut, the same way at both ends. How long must they be?")
    solution = [steps(x, "Mu", "a_kept", "MRd_kept", "theoretical", "al", "extension", "cut_length")]
    return Problem(text, x, given, lambda: [elevation(x)], parts, solution=solution)


@question("end-anchorage", "calculation", _("Anchorage at an end support"), needs=NEEDS)
def end_anchorage(r: Draw) -> Problem:
    x = simple_span(r)
    steel, length = x.model.cuts[0].run.steel, x.ld_end_left
    r.require(length > 10.5 * steel.kept.db)
    parts = [
        shift(x),
        ask(
            x,
            "FE_left",
            _("The moment is zero there, but the shifted envelope is not. Take V_Ed at the support's centre."),
            Mistake(x.Vu, _("That is the shear. The bars hold V_Ed·a_l/z.")),
            Mistake(0.9 * x.FE_left, _("You used d. The truss is z = 0.9d deep.")),
        ),
        ask(
            x,
            "ld_end_left",
            _("The length is in proportion to the stress that this force puts in the bars."),
            Mistake(x.ld, _("That anchors f_yd. These bars carry much less.")),
            Mistake(
                length * steel.kept.bars.area / steel.whole.bars.area, _("Only the bars that go on reach the support.")
            ),
            built=math.ceil,
        ),
    ]
    going = sym("{bars}, {As}", bars=str(steel.kept.bars), As=Q(steel.kept.bars.area, AREA))
    given = ("L", "wu", "d", "fy", (_("bottom bars"), x.bars), (_("bars that go on"), going), "cot_theta", "ld")
    text = _("The length l_bd that is given anchors f_yd. How far must the bottom bars pass the face of the support?")
    solution = [steps(x, "Vu", "al", "FE_left", "ld_end_left")]
    return Problem(text, x, given, lambda: [elevation(x, label=x.bars)], parts, solution=solution)
