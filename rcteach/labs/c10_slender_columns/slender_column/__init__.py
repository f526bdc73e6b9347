"""A slender column, braced or free to sway: its magnified moment against its P–M curve."""

from typing import Any

from rcteach.core.text import _
from rcteach.labs.c10_slender_columns.common import NEEDS
from rcteach.labs.c10_slender_columns.slender_column.calculation import calculate
from rcteach.labs.c10_slender_columns.slender_column.case import Inputs
from rcteach.labs.c10_slender_columns.slender_column.figure import draw
from rcteach.labs.kit import Lab, Preset

_EXAMPLE: dict[str, Any] = {"b": "40cm", "h": "40cm", "lu": "6m", "k": 1, "fc": "280ksc", "Pu": "120t", "M1": "8t-m",
                            "M2": "10t-m", "beta_d": 0.6}  # fmt: skip

PRESETS = (
    Preset(_("Example 2: braced, in single curvature"), "eit", **_EXAMPLE),
    Preset(_("Example 2 in double curvature"), "eit", **_EXAMPLE, curvature="double"),
    Preset(_("No moment at one end"), "eit", **_EXAMPLE | {"M1": 0}),
    Preset(_("Example 3: a storey that sways"), "eit", frame="sway", lu="4.5m", k=1.32, k_braced=0.77, Pu="120t",
           M1="3t-m", M2="5t-m", curvature="double", M2s="8t-m", columns=12, sum_Pu="1200t"),
    Preset(_("Too long: it buckles"), "eit", **_EXAMPLE | {"lu": "9.5m"}),
)  # fmt: skip

LAB = Lab(
    "slender-column",
    10,
    _("A slender column"),
    inputs=Inputs.declared(),
    either=(("rho_t", "bars"),),
    presets=PRESETS,
    needs=NEEDS,
    calculate=calculate,
    draw=draw,
)
