"""The inputs of the shear-span lab."""

from __future__ import annotations

from rcteach.codes.topics.shear import Web
from rcteach.core.text import _, sym
from rcteach.core.units import CM, KSC, RATIO
from rcteach.labs import inputs
from rcteach.labs.kit import Case, Choice, Number

SHORTEST, LONGEST = 0.5, 8.0


class Inputs(Case):
    def half_depth(self) -> float:
        return self.d / 2

    def web(self) -> Web:
        return Web(b=self.b, d=self.d, fc=self.fc, rho=self.rho)

    a_over_d = Number(
        "a_over_d",
        _("shear span over depth"),
        RATIO,
        SHORTEST,
        LONGEST,
        default=3.0,
        step=0.05,
        limits=(0.25, 24.0),
        main=True,
    )
    rho = inputs.rho(0.018, 0.004, 0.03, step=0.0005, limits=(0.001, 0.12), main=True)
    fc = inputs.fc(280 * KSC, main=True)
    fy = inputs.fy()
    b = inputs.b(20 * CM)
    d = inputs.d(34 * CM)
    h = inputs.h()
    bearing = inputs.size(
        "bearing", _("length of the plates"), half_depth, 5 * CM, 40 * CM, limits=(10.0, 5000.0), symbol="w_1"
    )
    sectional = Choice("sectional", _("sectional strength"), {"zsutty": sym("Zsutty"), "code": _("the code's V_c")})
