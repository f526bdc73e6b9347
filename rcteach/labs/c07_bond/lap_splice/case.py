"""The inputs of a lap splice."""

from __future__ import annotations

from rcteach.core.text import _
from rcteach.core.units import AREA, CM, KSC, RATIO
from rcteach.design.anchorage import DEFORMED
from rcteach.labs import inputs
from rcteach.labs.kit import Case, Number, optional


class Inputs(Case):
    def has_stirrups(self) -> bool:
        return self.Atr > 0

    cover_over_db = Number(
        "cover_over_db",
        _("clear cover"),
        RATIO,
        0.5,
        3,
        default=1.6,
        step=0.025,
        limits=(0.1, 20.0),
        symbol="C_b/d_b",
        main=True,
    )
    spacing_over_db = Number(
        "spacing_over_db",
        _("clear spacing"),
        RATIO,
        1,
        8,
        default=4.0,
        step=0.05,
        limits=(0.2, 60.0),
        symbol="2C_s/d_b",
        main=True,
    )
    ls_over_db = Number(
        "ls_over_db", _("lap length"), RATIO, 5, 60, default=20.0, step=0.5, limits=(2.0, 200.0), main=True
    )
    fc = inputs.fc(400 * KSC, 200 * KSC, 1100 * KSC, main=True)
    C_over_db = optional(
        Number("C_over_db", _("cover and half spacing, both at once"), RATIO, 0.5, 3, step=0.025, limits=(0.1, 20.0))
    )
    bar = inputs.bar("DB25", DEFORMED)
    fy = inputs.fy()
    Atr = Number(
        "Atr", _("stirrup area across the split, for each lap"), AREA, 0, 3 * CM**2, default=0.0, limits=(0.0, 2000.0)
    )
    s = inputs.size("s", _("stirrup spacing"), 15 * CM, 5 * CM, 40 * CM, when=has_stirrups)
    fyt = inputs.fyt(4000 * KSC, when=has_stirrups)
