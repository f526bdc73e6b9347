"""What the labs about columns share: the inputs of a section, and the sentences for the rules that it breaks."""

from __future__ import annotations

from typing import Any

from rcteach.codes.bars import Bars, read_bars
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import CM
from rcteach.labs import inputs
from rcteach.labs.kit import Calc, Case, Choice, Number, Text

NEEDS = ("safety", "columns")
TIES = {"tied": _("separate ties"), "spiral": _("a spiral")}


def has_nominal(x: Case) -> bool:
    """Whether the code finds a nominal strength and then reduces it, rather than factor the materials."""
    return x.code.columns.compression_factor("tied") < 1


def fy() -> Number:
    return inputs.fy(lambda x: x.code.bars.steel(x.code.safety.usual_fy))


def shape() -> Choice:
    return Choice("shape", _("shape"), {"rectangle": _("rectangle"), "circle": _("circle")})


def b(**more: Any) -> Number:
    return inputs.size("b", _("width"), 40 * CM, 20 * CM, 120 * CM, limits=(80.0, 5000.0), **more)


def h(default: Any = 60 * CM) -> Number:
    return inputs.size("h", _("depth, or diameter"), default, 20 * CM, 120 * CM, limits=(80.0, 5000.0))


def ties(**more: Any) -> Choice:
    return Choice("ties", _("confined by"), TIES, **more)


def faces(**more: Any) -> Choice:
    return Choice("faces", _("bars on"), {"two": _("two faces"), "four": _("four faces")}, **more)


def bars(default: str) -> Text[Bars]:
    return Text("bars", _("bars"), read_bars, ("4DB20", "8DB25", "12DB28"), default=default)


def inset(**more: Any) -> Number:
    label = _("from a face to the bars’ centres")
    return inputs.size("inset", label, 6 * CM, 4 * CM, 10 * CM, step=5.0, limits=(10.0, 1000.0), symbol="d′", **more)


def broken_rules(calc: Calc, *told: str) -> list[Msg]:
    """Sentences that name each failed check, but for those that the verdict has `told` of in its own way."""
    texts = [
        check.text
        for check in calc.checks
        if not check.ok and check.name not in told and check.text not in calc.sentences
    ]
    return [
        sym("{why}.", why=text) if index else _("Not permitted. {why}.", why=text) for index, text in enumerate(texts)
    ]
