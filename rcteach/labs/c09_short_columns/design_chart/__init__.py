"""The dimensionless design chart: enter the load, read the steel, and choose bars and ties."""

from __future__ import annotations

from rcteach.core.text import _
from rcteach.labs.c09_short_columns import common
from rcteach.labs.c09_short_columns.design_chart.calculation import calculate
from rcteach.labs.c09_short_columns.design_chart.figure import draw
from rcteach.labs.c09_short_columns.design_chart.inputs import Inputs
from rcteach.labs.kit import Challenge, Lab, Preset

PRESETS = (
    Preset(_("Example 4: 40 × 60 cm"), "eit", b="40cm", h="60cm", Pu="300t", Mu="45t-m"),
    Preset(_("The same, on a chart of nominal strengths"), "eit", Pu="300t", Mu="45t-m", with_phi="no"),
    Preset(_("Bars on two faces"), faces="two"),
    Preset(_("No moment: the least eccentricity governs"), Pu="500t", Mu="0t-m"),
    Preset(_("A round column with a spiral"), shape="circle", h="60cm", Pu="300t", Mu="45t-m"),
)  # fmt: skip

CHALLENGES = (
    Challenge(
        "lean",
        _("Carry this load with a steel ratio of 1 % to 1.5 %, by changing the depth and the layout."),
        start={"Pu": "350t", "Mu": "60t-m", "h": "50cm"},
        free=["h", "faces", "gamma"],
        met=lambda outcome: outcome.calc.passed and 0.01 <= outcome.result("rho") <= 0.015,
        solution=[{"h": f"{h}cm"} for h in range(60, 90, 3)],
    ),
)

LAB = Lab(
    "design-chart",
    9,
    _("Designing with a chart"),
    inputs=Inputs.declared(),
    presets=PRESETS,
    challenges=CHALLENGES,
    needs=common.NEEDS,
    calculate=calculate,
    draw=draw,
)
