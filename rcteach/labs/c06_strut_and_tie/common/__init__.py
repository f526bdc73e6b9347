"""The inputs that choose the strengths and anchor a tie, and what the chapter's labs say of a result."""

from __future__ import annotations

from typing import Any

from rcteach.codes.topics.strut_and_tie import Cracks
from rcteach.core.text import Msg, _
from rcteach.core.units import Q
from rcteach.design.result import Result
from rcteach.design.trusses.strengths import NAMES, SetName, marked
from rcteach.design.trusses.tie import SIZES, Anchorage
from rcteach.labs.inputs import BarSize
from rcteach.labs.kit import Case, Choice, Number, holding
from rcteach.labs.kit.inputs import Typed

NEEDS = ("safety", "strut_and_tie")

CRACKS = {
    "skew": _("skew cracks"),
    "wide": _("wide skew cracks"),
    "parallel": _("cracks along it"),
    "uncracked": _("no cracks"),
}


def usual_strengths(x: Case) -> str:
    return x.code.strut_and_tie.usual_strengths


def usual_fy(x: Case) -> float:
    return x.code.bars.steel(x.code.safety.usual_fy)


def strengths(**more: Any) -> Typed[Choice, SetName]:
    return holding(Choice("strengths", _("strengths by"), NAMES, default=usual_strengths, **more), SetName)


def cracks(**more: Any) -> Typed[Choice, Cracks]:
    return holding(Choice("cracks", _("the strut has"), CRACKS, **more), Cracks)


def anchorage(**more: Any) -> Typed[Choice, Anchorage]:
    ends = {"hook": _("in hooks"), "straight": _("straight"), "plate": _("at a plate")}
    return holding(Choice("anchorage", _("the bars end"), ends, **more), Anchorage)


def bar(**more: Any) -> Choice:
    return BarSize("bar", _("bar size"), {name: name for name in SIZES}, **more)


def stated(x: Case, item: Number) -> Q | Msg:
    """An input's value in a message, marked if the reader did not type it."""
    return marked(Q(vars(x)[item.name], item.dim), default=not x.gave(item))


def untyped(x: Case, *items: Number) -> frozenset[str]:
    return frozenset(item.name for item in items if not x.gave(item))


def failed(found: Result) -> list[str]:
    return [check.name for check in found.checks if not check.ok]
