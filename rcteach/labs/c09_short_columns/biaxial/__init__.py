"""A rectangular column bent about both axes at once, beside a shortcut for working by hand."""

from __future__ import annotations

from rcteach.core.text import _
from rcteach.labs.c09_short_columns import common
from rcteach.labs.c09_short_columns.biaxial.calculation import calculate
from rcteach.labs.c09_short_columns.biaxial.figure import draw
from rcteach.labs.c09_short_columns.biaxial.inputs import Inputs
from rcteach.labs.kit import Challenge, Lab, Preset

PRESETS = (
    Preset(_("Example 5: a corner column"), "eit", Pu="200t", Mux="30t-m", Muy="15t-m"),
    Preset(_("Safe about each axis, but not about both"), "eit", Pu="200t", Mux="40t-m", Muy="25t-m"),
    Preset(_("A square, along its diagonal"), b="50cm", h="50cm", bars="12DB25", angle=45),
    Preset(_("Too little load for Bresler"), "eit", P="30t"),
)  # fmt: skip

CHALLENGES = (
    Challenge(
        "corner",
        _("Widen this corner column until it is safe, with no more than 10 % to spare."),
        start={"Pu": "200t", "Mux": "40t-m", "Muy": "35t-m"},
        free=["b"],
        met=lambda outcome: (
            outcome.calc.passed
            and "Mu" in outcome.calc.results
            and outcome.model.bent.resistance <= 1.1 * outcome.result("Mu")
        ),
        solution=[{"b": f"{b}cm"} for b in range(44, 64, 3)],
    ),
)

LAB = Lab(
    "biaxial",
    9,
    _("Bending about both axes"),
    inputs=Inputs.declared(),
    either=(("P", "Pu"), ("angle", "Mux"), ("angle", "Muy")),
    presets=PRESETS,
    challenges=CHALLENGES,
    needs=common.NEEDS,
    calculate=calculate,
    draw=draw,
)
