"""What the labs on footings and caps share: their inputs, their verdicts, and how they mark a critical section."""

from __future__ import annotations

from typing import Any

from rcteach.codes.topics.punching import Punched
from rcteach.core.record import Record
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import CM, KSC, LENGTH, PERCENT, SOIL_PRESSURE, Q
from rcteach.design.footings.block import SIZES, Mat
from rcteach.design.footings.column import DOWELS
from rcteach.drawing import Sketch
from rcteach.drawing.footing import PUNCHING
from rcteach.drawing.style import BAD
from rcteach.labs import inputs
from rcteach.labs.kit import Calc, Case, Choice, Number

NEEDS = ("safety", "loads", "detailing", "flexure", "shear", "slabs", "punching", "bond", "columns", "footings")
PRESSURE = SOIL_PRESSURE.kgf.size
_DEEPER = _("Make it thicker: it has no stirrups to help.")
_CURES = {
    "soil": _("The soil is overloaded: make the base larger."),
    "overturning": _("It is too near to overturning: make the base longer."),
    "pile": _("A pile is overloaded: use more piles, or stronger ones."),
    "punching": sym("{what} {cure}", what=_("The concrete would punch through."), cure=_DEEPER),
    "face": sym("{what} {cure}", what=_("The concrete would punch through."), cure=_DEEPER),
    "one_way": sym("{what} {cure}", what=_("It would shear right across."), cure=_DEEPER),
    "node": _("The concrete over a pile would crush: make the cap thicker."),
    "dowels": _("The dowels cannot be anchored: make it thicker, or use smaller dowels."),
    "anchorage": _("Even a hook cannot anchor the bars: use smaller ones, or move the edge out."),
    "steel": _("There are too few bars."),
}


def usual_fy(x: Case) -> float:
    return x.code.safety.usual_fy


def side(name: str, label: Msg, default: Any, **more: Any) -> Number:
    more = {"step": 5 * CM, "limits": (300.0, 30_000.0), **more}
    return Number(name, label, LENGTH, 100 * CM, 500 * CM, default=default, **more)


def column_side(name: str, label: Msg, default: Any, **more: Any) -> Number:
    return inputs.size(name, label, default, 20 * CM, 80 * CM, step=5 * CM, limits=(80.0, 3000.0), **more)


def allowable(**more: Any) -> Number:
    label, limits = _("allowable pressure on the soil"), (PRESSURE, 1000 * PRESSURE)
    return Number("qa", label, SOIL_PRESSURE, 5 * PRESSURE, 50 * PRESSURE, step=PRESSURE, limits=limits, **more)


def fc() -> Number:
    return inputs.fc(240 * KSC)


def bar() -> Choice:
    return inputs.BarSize("bar", _("bar size"), {"auto": _("chosen for you")} | {name: name for name in SIZES})


def dowel(**more: Any) -> Choice:
    def usual(x: Case) -> str:
        return x.code.bars.like("DB16")

    return inputs.BarSize("dowel", _("size of the dowels"), {name: name for name in DOWELS}, default=usual, **more)


def give_verdict(calc: Calc, *passing: Msg) -> None:
    """What fails worst and its cure; or else these sentences, and how near the concrete is to its limit in shear."""
    failed = [check for check in calc.checks if not check.ok and check.text not in calc.faults]
    if failed and not calc.faults:
        worst = max(failed, key=lambda check: check.utilisation or 0.0)
        cures = [cure for name, cure in _CURES.items() if worst.name.startswith(name)]
        calc.verdict(*cures[:1], sym("{text}.", text=worst.text), ok=False)
    elif not calc.passed:
        calc.verdict(ok=False)
    else:
        used = max(check.utilisation or 0.0 for check in calc.checks if check.name.startswith(("one_way", "punching")))
        if used:
            passing += (_("Shear uses {used} of the concrete's strength.", used=Q(used, PERCENT, 2)),)
        calc.verdict(*passing, ok=True)


def look(record: Record, name: str, color: str) -> tuple[str, float]:
    """The colour and width of a critical section's line: heavy and red, where its check fails."""
    return (BAD, 4) if any(check.name == name and not check.ok for check in record.checks) else (color, 2)


def called(mat: Mat) -> Msg:
    return sym("{bars}", bars=str(mat.bars))


def perimeter(
    sketch: Sketch, record: Record, name: str, punched: Punched | None, *, x: float = 0, facing: int = 1
) -> None:
    """In a plan."""
    if punched:
        color, width = look(record, name, PUNCHING)
        points = punched.stress.perimeter.points
        sketch.line(x + facing * points[:, 0], points[:, 1], color, width, "dot")
