"""The dimensionless design chart: enter the load, read the steel, and choose bars and ties."""

from __future__ import annotations

from rcteach.core.text import _
from rcteach.labs.c09_short_columns import common
from rcteach.labs.c09_short_columns.design_chart.calculation import calculate
from rcteach.labs.c09_short_columns.design_chart.figure import draw
from rcteach.labs.c09_short_columns.design_chart.inputs import Inputs
from rcteach.labs.kit import Lab, Preset

PRESETS = (
    Preset(_("Example 4: 40 × 60 cm"), "eit", b="40cm", h="60cm", Pu="300t", Mu="45t-m"),
    Preset(_("The same, on a chart without φ"), "eit", Pu="300t", Mu="45t-m", with_phi="no"),
    Preset(_("Bars on two faces"), faces="two"),
    Preset(_("No moment: the least eccentricity governs"), Pu="500t", Mu="0t-m"),
    Preset(_("A round column with a spiral"), shape="circle", h="60cm", Pu="300t", Mu="45t-m"),
)  # fmt: skip

LAB = Lab(
    "design-chart",
    9,
    _("Designing with a chart"),
    inputs=Inputs.declared(),
    presets=PRESETS,
    needs=common.NEEDS,
    calculate=calculate,
    draw=draw,
)
