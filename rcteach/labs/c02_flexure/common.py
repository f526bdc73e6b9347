"""What the labs that design a beam under any code share."""

from __future__ import annotations

from typing import Any

from rcteach.codes.bars import COVER
from rcteach.core.text import _
from rcteach.core.units import CM
from rcteach.labs import inputs
from rcteach.labs.kit import Calc, Case, Number

NEEDS = ("safety", "loads", "detailing", "flexure")


def usual_fy(x: Case) -> float:
    return x.code.safety.usual_fy


def span_usual_steels(x: Case, calc: Calc, fy: Number) -> None:
    calc.controls.span(fy, *x.code.safety.usual_steels)


def cover(**more: Any) -> Number:
    return inputs.size(
        "cover", _("clear cover"), COVER, 2 * CM, 7.5 * CM, step=5.0, limits=(10.0, 150.0), symbol="", **more
    )
