"""How a lap splice splits its cover, and what two research models say that it holds, over the tests."""

from __future__ import annotations

from rcteach.core.text import _
from rcteach.labs.c07_bond.lap_splice.calculation import calculate
from rcteach.labs.c07_bond.lap_splice.case import Inputs
from rcteach.labs.c07_bond.lap_splice.figure import draw
from rcteach.labs.kit import Challenge, Lab, Preset

PRESETS = (
    Preset(_("Crowded bars: a side split"), cover_over_db=2, spacing_over_db=2),
    Preset(_("A slab: a V notch"), cover_over_db=1, spacing_over_db=8),
    Preset(_("A long lap in high-strength concrete"), C_over_db=0.975, ls_over_db=56.8, fc="1064ksc", bar="DB36"),
    Preset(_("Stirrups along the lap"), C_over_db=1, Atr="0.785cm2", s="10cm"),
    Preset(_("Outside the tests: a negative strength"), cover_over_db=0.6, ls_over_db=40),
)

CHALLENGES = (
    Challenge(
        "yield-first",
        _("Make the bars yield before the lap splits, without lengthening it."),
        start={"cover_over_db": 1, "spacing_over_db": 2},
        free=["cover_over_db", "spacing_over_db"],
        met=lambda outcome: outcome.calc.passed and outcome.result("C_over_db") <= 2.5,
        solution={"cover_over_db": 2.2, "spacing_over_db": 4.4},
    ),
)

LAB = Lab(
    "lap-splice",
    7,
    _("Splitting of a lap splice"),
    inputs=Inputs.declared(),
    either=(("C_over_db", "cover_over_db"), ("C_over_db", "spacing_over_db")),
    presets=PRESETS,
    challenges=CHALLENGES,
    needs=("materials", "bond"),
    calculate=calculate,
    draw=draw,
    dataset="lap-splice",
)
