"""A tied or spiral column squeezed along its axis: its strength, what confinement adds, and the tests."""

from __future__ import annotations

from rcteach.core.text import _
from rcteach.labs.c09_short_columns import common
from rcteach.labs.c09_short_columns.axial_column.calculation import calculate
from rcteach.labs.c09_short_columns.axial_column.figure import draw
from rcteach.labs.c09_short_columns.axial_column.inputs import Inputs
from rcteach.labs.kit import Challenge, Lab, Preset

PRESETS = (
    Preset(_("Example 2: ties as far apart as allowed"), "eit", fc="280ksc", tie="RB9", s="40cm", held="alternate",
           Pu="280t", P="150t"),
    Preset(_("The same area, with a spiral"), "eit", ties="spiral", fc="280ksc", tie="DB10", s="5cm"),
    Preset(_("Close hoops for an earthquake"), fc="560ksc", tie="DB12", s="4cm", seismic="yes"),
    Preset(_("High strength: 0.85 is unsafe"), fc="1000ksc", k3="kiatyuttachat-design"),
)  # fmt: skip

CHALLENGES = (
    Challenge(
        "tough",
        _("Tie this column so that it keeps 90 % of P_o at 1 % shortening, and breaks no rule."),
        start={"fc": "350ksc", "s": "30cm", "held": "corners"},
        free=["s", "held", "tie"],
        met=lambda outcome: outcome.calc.passed and outcome.result("kept") >= 0.9,
        solution={"s": "5cm", "held": "all", "tie": "DB12"},
    ),
)

LAB = Lab(
    "axial-column",
    9,
    _("A column under axial load"),
    inputs=Inputs.declared(),
    presets=PRESETS,
    challenges=CHALLENGES,
    dataset="column",
    needs=common.NEEDS,
    calculate=calculate,
    draw=draw,
)
