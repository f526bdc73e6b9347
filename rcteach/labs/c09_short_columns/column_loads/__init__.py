"""The load on one column of a tall building, gathered floor by floor from the roof down."""

from __future__ import annotations

from rcteach.core.text import _
from rcteach.labs.c09_short_columns import common
from rcteach.labs.c09_short_columns.column_loads.calculation import calculate
from rcteach.labs.c09_short_columns.column_loads.figure import draw
from rcteach.labs.c09_short_columns.column_loads.inputs import Inputs
from rcteach.labs.kit import Lab, Preset

PRESETS = (
    Preset(_("Example 1: twelve storeys"), "eit", storeys=12, A="30m2", wD="600kg/m2", wL="300kg/m2"),
    Preset(_("The same, by the Uniform Building Code"), "eit", storeys=12, reduction="ubc"),
    Preset(_("Three storeys: no reduction yet"), storeys=3),
    Preset(_("An edge column in the wind"), A="15m2", PW="90t", M_joint="30t-m"),
)  # fmt: skip

LAB = Lab(
    "column-loads",
    9,
    _("The load on a column"),
    inputs=Inputs.declared(),
    presets=PRESETS,
    needs=common.NEEDS,
    calculate=calculate,
    draw=draw,
)
