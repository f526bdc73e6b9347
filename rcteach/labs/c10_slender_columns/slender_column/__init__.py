"""A slender column, braced or free to sway: its second-order moment against its P–M curve."""

from typing import Any

from rcteach.core.text import _
from rcteach.labs.c10_slender_columns.common import NEEDS
from rcteach.labs.c10_slender_columns.slender_column.calculation import calculate
from rcteach.labs.c10_slender_columns.slender_column.case import Inputs
from rcteach.labs.c10_slender_columns.slender_column.figure import draw
from rcteach.labs.kit import Challenge, Lab, Preset
from rcteach.labs.kit.lab import Outcome

_EXAMPLE: dict[str, Any] = {"b": "40cm", "h": "40cm", "lu": "6m", "k": 1, "fc": "280ksc", "Pu": "120t", "M1": "8t-m",
                            "M2": "10t-m", "beta_d": 0.6}  # fmt: skip

PRESETS = (
    Preset(_("Example 2: braced, in single curvature"), "eit", **_EXAMPLE),
    Preset(_("Example 2 in double curvature"), "eit", **_EXAMPLE, curvature="double"),
    Preset(_("No moment at one end"), "eit", **_EXAMPLE | {"M1": 0}),
    Preset(_("Example 3: a storey that sways"), "eit", frame="sway", lu="4.5m", k=1.32, k_braced=0.77, Pu="120t",
           M1="3t-m", M2="5t-m", curvature="double", M2s="8t-m", columns=12, sum_Pu="1200t"),
    Preset(_("Example 4: by nominal curvature"), "ec2", b="400mm", h="400mm", bars="6Ø25", edge="50mm", fc="30MPa",
           fy="500MPa", lu="6m", k=1, Pu="2000kN", M1="40kN-m", M2="80kN-m", creep=2.5, beta_d=0.6),
    Preset(_("Too long: it buckles"), "eit", **_EXAMPLE | {"lu": "9.5m"}),
)  # fmt: skip


def _most_used(outcome: Outcome) -> float:
    return max(check.utilisation or 0.0 for check in outcome.calc.checks if check.name in ("strength", "growth"))


CHALLENGES = (
    Challenge(
        "longest",
        _("Make this column as tall as it may be: safe, but with less than 10 % to spare."),
        start={"lu": "3m", "Pu": "180t"},
        free=["lu"],
        met=lambda outcome: outcome.calc.passed and _most_used(outcome) > 0.9,
        solution=[{"lu": f"{lu}cm"} for lu in range(400, 1000, 20)],
    ),
)

LAB = Lab(
    "slender-column",
    10,
    _("A slender column"),
    inputs=Inputs.declared(),
    either=(("rho_t", "bars"),),
    presets=PRESETS,
    challenges=CHALLENGES,
    needs=NEEDS,
    calculate=calculate,
    draw=draw,
)
