"""Lengths and strengths to be worked out."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any

from rcteach.codes.aci318.bond import class_a
from rcteach.codes.bars import DIAMETERS
from rcteach.core.record import QUIET
from rcteach.core.text import _, sym
from rcteach.core.units import KSC, LENGTH, RATIO, STRESS, Q
from rcteach.labs.kit import Calc
from rcteach.practice import Draw, Mistake, Pick, Problem, Value, Worked, ask, question
from rcteach.practice.chapters.c07_bond.common import (
    LAYER,
    NEEDS,
    NO_ROOT,
    NO_TOP,
    NOT_TOP,
    SIZES,
    bar_of,
    embedded,
    hook,
    layer,
    own_steps,
)
from rcteach.practice.mistakes import KSC_IN_MPA, MPA_IN_KSC


def mixed_units(r: Draw, length: float) -> Mistake:
    """Of a length that goes with fy/√f′c."""
    root = math.sqrt(KSC)
    if r.code.textbook.units == "kgf":
        return Mistake(length * root, MPA_IN_KSC)
    return Mistake(length / root, KSC_IN_MPA)


def full_length(r: Draw, x: Worked) -> Value:
    """Ask for the length that develops fy."""
    bar, length = bar_of(x), x.ld_full
    other = replace(bar, cover=99.0, spacing=999.0) if r.code.bond.crowded(bar, "straight") else replace(bar, cover=0.0)
    turned = r.code.bond.straight(replace(other, needed=1.0))
    why = _("You took the constant for the other class of cover and spacing. Compare each with d_b.")
    return ask(
        x,
        "ld_full",
        _("Class the cover and the spacing, and see how much concrete lies below the bar."),
        Mistake(length / 1.3, NO_TOP) if bar.top else Mistake(length * 1.3, NOT_TOP),
        Mistake(turned, why),
        mixed_units(r, length),
        Mistake(length / math.sqrt(x.fc / STRESS.base(r.code.textbook.units).size), NO_ROOT),
        built=math.ceil,
    )


@question("straight-bar", "calculation", _("The development length of a straight bar"), needs=NEEDS)
def straight_bar(r: Draw) -> Problem:
    top, needed = r.scenario("top", (True, True, False)), r.number("needed", RATIO, 0.7, 0.9, 0.05)
    below = r.number("below", LENGTH, *((35, 60) if top else (15, 25)), 5)
    x = embedded(r, r.scenario("good", (True, True, False)), top="yes" if top else "no", needed=needed)
    r.require(x.ld > 330)
    return Problem(
        _(
            "These uncoated bars lie at the top of a beam that has minimum stirrups. Find their development "
            "length, with credit for the spare steel."
        ),
        x,
        (*LAYER, "needed"),
        lambda: [layer(x, below)],
        [
            full_length(r, x),
            ask(
                x,
                "ld",
                _("With steel to spare, the bars need not reach f_y."),
                Mistake(x.ld_full, _("You gave no credit for the spare steel.")),
                Mistake(x.ld_full / needed, _("The ratio is upside down: spare steel shortens the length.")),
                built=math.ceil,
            ),
        ],
        solution=[own_steps(x)],
    )


@question("hook", "calculation", _("A standard hook"), needs=NEEDS)
def standard_hook(r: Draw) -> Problem:
    anchor, needed = r.scenario("anchor", ("hook90", "hook180")), r.number("needed", RATIO, 0.75, 0.9, 0.05)
    x = embedded(r, anchor=anchor, needed=needed, top="yes", tied=r.scenario("tied", ("no", "yes")))
    bar, db = bar_of(x), DIAMETERS[x.bar]
    r.require(x.ldh > 8.5 * db and abs(x.spacing - 5 * db) > 2)
    mistakes = [
        Mistake(1.3 * x.ldh, _("A hook has no factor for top bars.")),
        Mistake(x.ldh + x.tail, _("You added the tail. l_dh ends at the outside of the bend.")),
    ]
    reads = r.code.bond.reads("hook")
    if "needed" in reads:
        mistakes.append(Mistake(x.lhb, _("You gave no credit for the spare steel.")))
    else:
        mistakes += [
            Mistake(x.ldh * needed, _("ACI 318-19 does not shorten a hook for spare steel.")),
            Mistake(
                r.code.bond.hooked(replace(bar, cover=999.0)),
                _("You left out ψ_o = 1.25: the side cover is less than 65 mm."),
            ),
        ]
    other = r.code.bond.hook(QUIET, db=db, angle=180 if anchor == "hook90" else 90).tail
    given: list[Any] = ["bar", "anchor", "fc", "fy", "needed"]
    if "cover" in reads:
        given += [(_("Side cover"), x.q("cover")), "spacing", "tied"]
    return Problem(
        _("The uncoated top bars of a beam are hooked into an outer column. Detail the hook."),
        x,
        given,
        lambda: [hook(x)],
        [
            ask(
                x,
                "ldh",
                _("Use the code's formula for hooks, not the one for straight bars."),
                *mistakes,
                built=math.ceil,
            ),
            ask(
                x,
                "bend",
                _("The bend is gentler for bars above 25 mm."),
                Mistake(x.bend / 2, _("That is the radius.")),
                Mistake((8 if db < 25.5 else 6) * db, _("The bend is 6d_b up to 25 mm, and 8d_b from there to 36 mm.")),
            ),
            ask(
                x,
                "tail",
                _("A 90° hook needs a longer tail than a 180° one."),
                Mistake(other, _("That is the tail of the other kind of hook.")),
            ),
        ],
        solution=[own_steps(x)],
    )


@question("lap", "calculation", _("The length of a lap"), needs=NEEDS)
def lap(r: Draw) -> Problem:
    needed, share = r.scenario("class", ((0.4, 0.5), (0.5, 0.5), (0.4, 1.0), (0.8, 0.5), (0.6, 1.0)))
    x = embedded(r, anchor="lap", needed=needed, share=share)
    first = class_a(bar_of(x), share)
    why = _("Class A needs both: at most half of the steel is needed, and at most half of it is spliced.")
    return Problem(
        _("These uncoated bottom bars are lapped in tension, inside minimum stirrups. Find the lap."),
        x,
        (*LAYER, "needed", "share"),
        lambda: [layer(x, lapped=True)],
        [
            full_length(r, x),
            Pick(
                _("Class of lap"),
                {"A": sym("A"), "B": sym("B")},
                "A" if first else "B",
                why,
                hints=[_("There are two conditions: one on the spare steel, and one on the share that is spliced.")],
            ),
            ask(
                x,
                "lap",
                _("The class gives the factor on l_d."),
                Mistake(x.lap * (1.3 if first else 1 / 1.3), _("That is the lap of the other class.")),
                Mistake(x.lap * needed, _("Spare steel decides the class. It does not scale the lap as well.")),
                built=math.ceil,
            ),
        ],
        solution=[own_steps(x)],
    )


@question("lap-strength", "calculation", _("What a lap can hold"), needs=NEEDS)
def lap_strength(r: Draw) -> Problem:
    bar, fc = r.code.bars.like(r.choice("bar", SIZES[:3])), r.fc(280, 600)
    cover, spacing = r.number("cover", LENGTH, 2.5, 4, 0.5), r.number("spacing", LENGTH, 4, 9, 1)
    db, ls = DIAMETERS[bar], r.number("ls", LENGTH, 25, 45, 5)
    r.require(min(cover, spacing / 2) <= 2 * db)
    x = r.solve(
        "lap-splice",
        bar=bar,
        fc=fc,
        cover_over_db=cover / db,
        spacing_over_db=spacing / db,
        ls_over_db=ls / db,
        Atr=0.0,
    )
    shown = r.solve("development", bar=bar, cover=cover, spacing=spacing)
    u, steps = x.u_orangun, Calc()
    steps.lines += x.calc.lines[:5]
    given: list[Any] = [
        (_("clear cover"), Q(cover, LENGTH)),
        (_("clear spacing"), Q(spacing, LENGTH)),
        "ls",
        (_("Orangun et al."), sym("u/√f′_c = 0.32 + 0.8C/d_b + 13.26d_b/l_s (ksc)")),
    ]
    return Problem(
        _(
            "These laps have no stirrups round them. By the formula of Orangun et al., at what stress in the "
            "bars do they split?"
        ),
        x,
        ("bar", "fc", *given),
        lambda: [layer(shown, lapped=True)],
        [
            ask(
                x,
                "C_over_db",
                _("Two neighbouring laps share the concrete between them."),
                Mistake(
                    max(cover, spacing / 2) / db, _("The split takes the shorter way: C is the lesser of the two.")
                ),
                Mistake(x.C_over_db + 0.5, _("C is measured from the bar's surface, not from its centre.")),
            ),
            ask(
                x,
                "u_orangun",
                _("The formula's constants hold in ksc."),
                Mistake(u / math.sqrt(KSC), MPA_IN_KSC),
                Mistake(u * math.sqrt(fc / KSC), _("You multiplied by f′_c. Bond follows its square root.")),
            ),
            ask(
                x,
                "fs_orangun",
                _("The bond on the bar's surface balances the force on its area."),
                Mistake(x.fs_orangun / 4, _("You left out the 4: the surface is π·d_b·l_s and the area is π·d_b²/4.")),
            ),
        ],
        solution=[steps],
    )
