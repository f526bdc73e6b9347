"""The inputs of the crack-width lab."""

from __future__ import annotations

from dataclasses import replace
from typing import Literal

from rcteach.codes.bars import COVER, STIRRUP
from rcteach.codes.topics.serviceability import Weather
from rcteach.core.text import _
from rcteach.core.units import AREA, CM, KSC, MOMENT, STRESS, TONNE
from rcteach.design.flexure.section import BELOW_STEEL
from rcteach.labs import inputs
from rcteach.labs.kit import Case, Choice, Number, holding, optional

SIZES = ("DB12", "DB16", "DB20", "DB25", "DB28", "DB32")
STIRRUPS = ("RB6", "RB9", "DB10", "DB12")


class Inputs(Case):
    def usual_depth(self) -> float:
        return self.d + self.code.bars.length(BELOW_STEEL) if self.d else self.code.bars.length(50 * CM)

    def usual_fy(self) -> float:
        return self.code.safety.usual_fy

    fs = optional(
        Number(
            "fs",
            _("steel stress in service"),
            STRESS,
            800 * KSC,
            4000 * KSC,
            default=2200 * KSC,
            step=50 * KSC,
            limits=(10 * KSC, 8500 * KSC),
            main=True,
        )
    )
    bar = optional(inputs.bar("DB25", SIZES, main=True))
    fc = inputs.fc(high=840 * KSC, main=True)
    cover = optional(
        inputs.size(
            "cover",
            _("clear cover to the stirrup"),
            COVER,
            2 * CM,
            7.5 * CM,
            step=5.0,
            limits=(10.0, 150.0),
            symbol="",
            main=True,
        )
    )
    cc = optional(
        inputs.size(
            "cc",
            _("clear cover to the bars"),
            None,
            2 * CM + STIRRUP,
            7.5 * CM + STIRRUP,
            step=5.0,
            limits=(15.0, 160.0),
            symbol="c_c",
        )
    )
    stirrup = inputs.BarSize(
        "stirrup", _("stirrup size"), {name: name for name in STIRRUPS} | {"none": _("none")}, default="DB10"
    )
    Ma = optional(Number("Ma", _("service moment"), MOMENT, 2e3 * TONNE, 20e3 * TONNE, limits=(1e4, 1e12)))
    As = optional(
        Number("As", _("steel needed"), AREA, 4 * CM**2, 40 * CM**2, default=14.7 * CM**2, limits=(10.0, 1e6))
    )
    bars = optional(inputs.bars())
    b = inputs.b()
    d = optional(replace(inputs.d(), default=None))
    h = inputs.size("h", _("overall depth"), usual_depth, 25 * CM, 130 * CM)
    fy = inputs.fy(usual_fy)
    exposure = holding(Choice("exposure", _("exposure"), {"indoors": _("indoors"), "outdoors": _("outdoors")}), Weather)
    duration = holding(
        Choice("duration", _("the load is"), {"long": _("long-term"), "short": _("short-term")}),
        Literal["long", "short"],
    )
