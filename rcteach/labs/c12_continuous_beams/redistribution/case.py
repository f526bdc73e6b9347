"""The inputs of a beam that is loaded until it hinges."""

from __future__ import annotations

from typing import Literal

from rcteach.core.text import Msg, _
from rcteach.core.units import AREA, CM, LINE_LOAD, TONNE
from rcteach.labs import inputs
from rcteach.labs.kit import Case, Choice, Number, holding

T_PER_M = TONNE / 1000
KINDS = {"two-spans": _("two equal spans"), "inner": _("an inner span of many")}


def _steel(name: str, label: Msg, *, default: float, symbol: str) -> Number:
    area = CM**2
    limits = (0.5 * area, 500 * area)
    return Number(
        name,
        label,
        AREA,
        5 * area,
        40 * area,
        default=default * area,
        step=area / 2,
        limits=limits,
        symbol=symbol,
        main=True,
    )


class Inputs(Case):
    def usual_fy(self) -> float:
        return self.code.safety.usual_fy

    w = Number(
        "w",
        _("factored load on every span"),
        LINE_LOAD,
        0.5 * T_PER_M,
        10 * T_PER_M,
        default=4.4 * T_PER_M,
        step=T_PER_M / 20,
        limits=(0.1, 5000.0),
        main=True,
    )
    As_hog = _steel("As_hog", _("top steel at the support"), default=12, symbol="A_s,hog")
    As_sag = _steel("As_sag", _("bottom steel in the span"), default=12, symbol="A_s,sag")
    kind = holding(Choice("kind", _("the beam"), KINDS, main=True), Literal["two-spans", "inner"])
    L = inputs.span()
    b = inputs.b()
    d = inputs.d()
    h = inputs.h()
    fc = inputs.fc()
    fy = inputs.fy(usual_fy)
