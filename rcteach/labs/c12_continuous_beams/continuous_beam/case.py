"""The inputs of the continuous beam."""

from __future__ import annotations

from dataclasses import replace

from rcteach.core.text import _
from rcteach.core.units import CM, RATIO
from rcteach.design.flexure.brief import SIZES
from rcteach.labs import inputs
from rcteach.labs.beam_line.case import LineInputs
from rcteach.labs.beam_line.typed import Numbers, read_numbers
from rcteach.labs.kit import Choice, Number, Text, holding, optional

METHODS = {
    "elastic": _("stiffness method"),
    "coefficients": _("coefficients"),
    "two-cycle": _("two-cycle distribution"),
}


class Inputs(LineInputs):
    def may_shed(self) -> bool:
        return super().may_shed() and self.method == "elastic"

    def every_second(self) -> Numbers:
        return Numbers(range(1, self.count() + 1, 2))

    def usual_depth(self) -> float:
        return self.code.bars.up(
            max(max(self.spans) / 12, self.cantilever_left / 6, self.cantilever_right / 6, 40 * CM), 5 * CM
        )

    def usual_fy(self) -> float:
        return self.code.safety.usual_fy

    def usual_bar(self) -> str:
        return self.code.bars.like("DB20")

    patterns = holding(
        Number("patterns", _("patterns drawn, at most"), RATIO, 1, 5, whole=True, limits=(1, 12), symbol="", main=True),
        int | None,
    )
    spans = replace(LineInputs.spans, main=True)
    wL = replace(LineInputs.wL, main=True)
    method = Choice("method", _("method"), METHODS, main=True)
    loaded = optional(Text("loaded", _("spans with live load"), read_numbers, ("1,2", "2", "0"), default=every_second))
    hf = inputs.size("hf", _("thickness of the slab"), 12 * CM, 8 * CM, 20 * CM, when=LineInputs.has_slab)
    b = inputs.b()
    h = inputs.size("h", _("overall depth"), usual_depth, 30 * CM, 100 * CM, step=5 * CM)
    fc = inputs.fc()
    fy = inputs.fy(usual_fy)
    bar = replace(inputs.bar("DB20", SIZES), default=usual_bar)
