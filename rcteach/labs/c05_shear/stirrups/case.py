"""The inputs of the stirrups lab."""

from __future__ import annotations

from rcteach.core.formula import cot
from rcteach.core.member import NMM
from rcteach.core.text import _
from rcteach.core.units import ANGLE, CM, FORCE, LENGTH, LINE_LOAD, RATIO, TONNE
from rcteach.design.shear.section import SLOPES, WebSection, has_choice_of_slope, usual_fy
from rcteach.labs import inputs
from rcteach.labs.beam_line.one_span import ANALYSED, SpanInputs, which_span
from rcteach.labs.kit import Choice, Number, holding, optional

LONGEST = 60_000.0
_SHEARS = (-1e8, 1e8)


class Inputs(SpanInputs):
    def is_line(self) -> bool:
        return self.beam == "analysed"

    def is_simple(self) -> bool:
        return not self.is_line()

    def fy_of_bar(self) -> float:
        return usual_fy(self.code, self.bar)

    def slender_span(self) -> float:
        return min(max(600 * CM, 8 * self.d), LONGEST)

    def chooses_slope(self) -> bool:
        return has_choice_of_slope(self.code)

    def uses_alpha(self) -> bool:
        """Where the slope is the designer's, a typed angle is another way to give it."""
        if not self.chooses_slope():
            return self.is_simple()
        return self.gave(Inputs.alpha) and self.cot_theta is None

    def slope(self) -> float | None:
        if not self.chooses_slope():
            return None
        return float(cot(self.alpha)) if self.uses_alpha() else self.cot_theta

    Vu = optional(
        Number(
            "Vu",
            _("shear at d"),
            FORCE,
            0,
            56 * TONNE,
            default=24 * TONNE,
            step=TONNE / 2,
            limits=_SHEARS,
            main=True,
            when=is_simple,
        )
    )
    spacing = optional(
        Number(
            "spacing", _("end spacing"), LENGTH, 5 * CM, 40 * CM, step=5.0, limits=(10.0, 3000.0), symbol="s", main=True
        )
    )
    cot_theta = optional(inputs.cot_theta(limits=SLOPES, when=chooses_slope))
    beta = Number("beta", _("stirrup angle"), ANGLE, 45, 90, default=90.0, step=1, limits=(45, 90))
    bar = inputs.bar("DB10", main=True)
    legs = holding(
        Number("legs", _("legs of a stirrup"), RATIO, 1, 6, default=2, whole=True, limits=(1, 40), symbol=""), int
    )
    fc = inputs.fc()
    fy = inputs.fy(fy_of_bar)
    b = inputs.b()
    d = inputs.d()
    h = inputs.h()
    rho = inputs.rho(0.01)
    L = optional(
        Number(
            "L",
            _("clear span"),
            LENGTH,
            200 * CM,
            1200 * CM,
            step=10 * CM,
            limits=(30 * CM, LONGEST),
            default=slender_span,
            when=is_simple,
        )
    )
    Vu_face = optional(
        Number(
            "Vu_face",
            _("factored shear at the face"),
            FORCE,
            0,
            70 * TONNE,
            step=TONNE / 2,
            limits=_SHEARS,
            when=is_simple,
        )
    )
    wu = optional(
        Number(
            "wu", _("factored uniform load"), LINE_LOAD, TONNE / 1000, TONNE / 50, limits=(0.01, 1e5), when=is_simple
        )
    )
    alpha = Number(
        "alpha",
        _("angle of the cracks and struts"),
        ANGLE,
        25,
        65,
        default=45.0,
        step=1,
        limits=(20, 70),
        when=uses_alpha,
    )
    beam = Choice("beam", _("the beam"), {"simple": _("simple span"), "analysed": ANALYSED})
    span = which_span()

    def section(self) -> WebSection:
        return WebSection(
            b=self.b,
            d=self.d,
            h=self.h,
            fc=self.fc,
            fy=self.fy,
            bar=self.bar,
            legs=self.legs,
            s=self.spacing,
            beta=self.beta,
            rho=self.rho,
            cot_theta=self.slope(),
            cover=min(self.code.bars.cover, self.b / 4),
            units=NMM,
        )
