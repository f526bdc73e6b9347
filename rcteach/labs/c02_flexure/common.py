"""What the labs that design a beam under any code share."""

from __future__ import annotations

from typing import Any, Literal

from rcteach.codes.bars import COVER
from rcteach.core.text import _
from rcteach.core.units import CM
from rcteach.labs import inputs
from rcteach.labs.kit import Calc, Case, Choice, Number, holding
from rcteach.labs.kit.inputs import Typed

NEEDS = ("safety", "loads", "detailing", "flexure")


def usual_fy(x: Case) -> float:
    return x.code.safety.usual_fy


def span_usual_steels(x: Case, calc: Calc, fy: Number) -> None:
    calc.controls.span(fy, *x.code.safety.usual_steels)


def cover(**more: Any) -> Number:
    return inputs.size(
        "cover", _("clear cover"), COVER, 2 * CM, 7.5 * CM, step=5.0, limits=(10.0, 150.0), symbol="", **more
    )


def d_top(**more: Any) -> Number:
    return inputs.size("d_top", _("depth of the top steel"), 6 * CM, 4 * CM, 15 * CM, limits=(10.0, 5000.0), **more)


def bf(default: Any) -> Number:
    return inputs.size("bf", _("flange width"), default, 15 * CM, 200 * CM)


def hf(**more: Any) -> Number:
    return inputs.size("hf", _("flange thickness"), 10 * CM, 5 * CM, 25 * CM, limits=(10.0, 5000.0), **more)


def flange(**more: Any) -> Typed[Choice, Literal["compression", "tension"]]:
    options = {"compression": _("compression"), "tension": _("tension")}
    return holding(Choice("flange", _("the flange is in"), options, **more), Literal["compression", "tension"])
