"""What the shear questions share: a section, its drawings, the usual mistakes, and the marking of stirrups."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from rcteach.codes.bars import DIAMETERS, read_stirrups
from rcteach.codes.topics.shear import Web
from rcteach.core.record import QUIET, Record
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import KSC, LENGTH, PERCENT, SPAN, Q
from rcteach.drawing import Sketch
from rcteach.practice import Design, Draw, Mistake, Worked
from rcteach.practice.figures import section
from rcteach.practice.mistakes import H_FOR_D, KSC_IN_MPA, MPA_IN_KSC

NEEDS = ("safety", "materials", "detailing", "shear", "textbook")
STIRRUP_NEEDS = ("safety", "detailing", "shear", "loads", "redistribution")
SIZES = ("DB10", "DB12")
ONE_LEG = _("You counted one leg. A crack cuts both legs of each stirrup.")
ON_BD = _("It is a stress, in proportion to √f′_c, on the area b·d.")


def web(r: Draw) -> dict[str, Any]:
    b, h = r.number("b", LENGTH, 25, 40, 5), r.number("h", LENGTH, 45, 70, 5)
    return {"b": b, "h": h, "d": h - r.fixed(LENGTH, 6, 60, 2.5), "fc": r.fc()}


def simple_Vc(
    r: Draw, *, b: float, d: float, fc: float, record: Record = QUIET, title: Any = "", result: str | None = None
) -> float:
    """The concrete's share by the code's formula that has no ρ in it."""
    return r.code.shear.concrete(record, Web(b=b, d=d, fc=fc, simple=True), title=title, result=result)


def concrete_mistakes(r: Draw, Vc: float, h: float, d: float) -> list[Mistake]:
    """The wrong depth, and f′c under the root in the other code's unit, with the result then read in either."""
    mixed = MPA_IN_KSC if r.code.textbook.units == "kgf" else KSC_IN_MPA
    return [Mistake(Vc * h / d, H_FOR_D), Mistake(Vc * KSC**0.5, mixed), Mistake(Vc / KSC**0.5, mixed)]


def cut(x: Worked, span: int = 12) -> Sketch:
    return section(x.b, x.h, x.d, x.rho * x.b * x.d, stirrup=True, span=span)


def clear_span(x: Worked) -> Sketch:
    L, wall = x.L, 0.05 * x.L
    sketch = Sketch("beam", _("Elevation"), (-0.1 * L, 1.1 * L), (-0.2 * L, x.h + 0.2 * L), span=7, height=12)
    sketch.em = 0.04 * L
    sketch.box(-wall, 0, L + wall, x.h)
    for face in (-wall, L):
        sketch.box(face, -0.12 * L, face + wall, 0)
    sketch.spread_load(0, L, x.h, sym(x.outcome.case.code.symbol("w_u")))
    sketch.dimension((0, -0.05 * L), (L, -0.05 * L), -0.01 * L, sym("L = {L}", L=Q(L, SPAN)))
    return sketch


def bar(x: Worked) -> tuple[Msg, Msg]:
    return _("stirrups"), _("{legs}-leg {bar}", legs=x.legs, bar=x.bar)


def choice_of_stirrups(
    r: Draw, x: Worked, *, spare: Callable[[Worked], float], resistance: str, hints: Sequence[Msg]
) -> tuple[Msg, Design]:
    """The task and its part. `spare` is the steel of a choice over that needed, and `resistance` names a result."""
    bars = r.code.bars
    sizes, closest = [bars.like(size) for size in ("DB10", "DB12", "DB16")], Q(bars.length(75.0), LENGTH)

    def judge(choice: tuple[str, float]) -> tuple[bool, Msg]:
        name, s = choice
        if name.startswith("RB") or DIAMETERS[name] > 16:
            text = _(
                "Use {small}, {middle} or {large}: plain bars are weaker, and larger ones do not bend tightly.",
                small=sizes[0],
                middle=sizes[1],
                large=sizes[2],
            )
            return False, text
        if s < 75:
            return False, _("Stirrups closer than {s} are hard to build: use a larger bar.", s=closest)
        y = x.changed(bar=name, spacing=s)
        if not y.passed:
            numbers = next(check.text for check in y.calc.checks if not check.ok)
            return False, sym("{why} {numbers}.", why=y.calc.sentences[0], numbers=numbers)
        if (over := spare(y) - 1) > 0.4:
            return False, _("Safe, but wasteful: {over} more steel than is needed.", over=Q(over, PERCENT, 3))
        strength = sym(r.code.symbol("φV_n") + " = {V}", V=y.q(resistance))
        return True, _("Safe and economical: {strength}.", strength=strength)

    text = _(
        "Choose vertical two-leg stirrups for this section: a deformed bar and a spacing of at least 75 mm. Any "
        "choice passes that meets the code with at most 40 % more steel than is needed."
    )
    poor = [f"{x.bar}@{1.1 * x.s:.0f}mm", "DB16@80mm", "DB16@600mm", "RB9@80mm", "DB10@50mm"]
    hints = [*hints, _("The spacing may not exceed {s}.", s=x.q("s_max"))]
    example = f"{x.bar}@{x.spacing:g}mm"
    return text, Design(_("Your stirrups"), judge, example, poor, read_stirrups, f"{sizes[2]}@60mm", hints=hints)
