"""What the shear questions share: a section, and the usual mistakes in the concrete's share."""

from __future__ import annotations

from typing import Any

from rcteach.codes.topics.shear import Web
from rcteach.core.record import QUIET, Record
from rcteach.core.text import _
from rcteach.core.units import KSC, LENGTH
from rcteach.practice import Draw, Mistake
from rcteach.practice.mistakes import H_FOR_D, KSC_IN_MPA, MPA_IN_KSC

NEEDS = ("safety", "materials", "detailing", "shear", "textbook")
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
