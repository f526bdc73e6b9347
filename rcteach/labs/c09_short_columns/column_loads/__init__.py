"""The load on one column of a tall building, gathered floor by floor from the roof down."""

from __future__ import annotations

from rcteach.core.text import _
from rcteach.core.units import LENGTH, Q
from rcteach.design.columns.loads import MOST_STOREYS, gather_loads
from rcteach.labs.c09_short_columns import common
from rcteach.labs.c09_short_columns.column_loads.calculation import calculate
from rcteach.labs.c09_short_columns.column_loads.figure import draw
from rcteach.labs.c09_short_columns.column_loads.inputs import Inputs
from rcteach.labs.kit import Challenge, Lab, Preset
from rcteach.labs.kit.lab import Outcome

PRESETS = (
    Preset(_("Example 1: twelve storeys"), "eit", storeys=12, A="30m2", wD="600kg/m2", wL="300kg/m2"),
    Preset(_("The same, by the Uniform Building Code"), "eit", storeys=12, reduction="ubc"),
    Preset(_("Three storeys: no reduction yet"), storeys=3),
    Preset(_("An edge column in the wind"), A="15m2", PW="90t", M_joint="30t-m"),
)  # fmt: skip


def _tallest(outcome: Outcome) -> bool:
    stack = outcome.model.stack
    taller = stack.changed(storeys=min(stack.storeys + 1, MOST_STOREYS))
    return outcome.calc.passed and not gather_loads(taller, code=outcome.case.code).ok


CHALLENGES = (
    Challenge(
        "tallest",
        _("Find the most storeys that a column {h} square can carry.", h=Q(500.0, LENGTH)),
        start={"h": "50cm", "storeys": 4},
        free=["storeys"],
        met=_tallest,
        solution=[{"storeys": n} for n in range(10, 20)],
    ),
)

LAB = Lab(
    "column-loads",
    9,
    _("The load on a column"),
    inputs=Inputs.declared(),
    presets=PRESETS,
    challenges=CHALLENGES,
    needs=common.NEEDS,
    calculate=calculate,
    draw=draw,
)
