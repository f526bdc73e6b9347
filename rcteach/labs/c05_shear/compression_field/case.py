"""The inputs. The beam and the panel share their materials."""

from __future__ import annotations

from typing import Any

from rcteach.core.text import _
from rcteach.core.units import AREA, CM, FINE, KSC, LENGTH, RATIO, STRESS
from rcteach.design.flexure.section import BELOW_STEEL
from rcteach.design.materials import STEELS
from rcteach.labs import inputs
from rcteach.labs.kit import Case, Choice, Number, optional

FIRST_STRAIN = 0.00005
MOST_STEEL = 0.12
OMISSIONS = {
    "nothing": _("nothing"),
    "softening": _("the softening"),
    "tension": _("the tension between cracks"),
    "crack-check": _("the check at a crack"),
}
_OF_ONE_MEMBER = (
    "d", "rho", "Av", "b", "h", "As", "a_over_d", "a", "s", "fyt",
    "eps_1", "rho_x", "rho_y", "omit", "s_crack", "eps_c",
)  # fmt: skip
_PANEL_STEEL: dict[str, Any] = {"step": 0.0005, "limits": (0.0005, 0.08), "main": True}


class Inputs(Case):
    def is_beam(self) -> bool:
        return self.member == "beam"

    def is_panel(self) -> bool:
        return self.member == "panel"

    def has_stirrups(self) -> bool:
        return self.is_beam() and self.Av > 0

    def has_cross_steel(self) -> bool:
        return self.is_panel() or self.Av > 0

    def checks_cracks(self) -> bool:
        return self.is_panel() and self.omit != "crack-check"

    def uses_aggregate(self) -> bool:
        return self.is_beam() or self.checks_cracks()

    def usual_depth(self) -> float:
        return self.d + self.code.bars.length(BELOW_STEEL)

    def main_steel(self) -> float:
        return self.fy

    member = Choice(
        "member",
        _("member"),
        {"beam": _("a beam"), "panel": _("a panel in pure shear")},
        main=True,
        resets=_OF_ONE_MEMBER,
    )
    d = inputs.size("d", _("effective depth"), 60 * CM, 20 * CM, 200 * CM, main=True, when=is_beam)
    rho = optional(inputs.rho(0.015, 0.004, 0.04, main=True, when=is_beam))
    Av = Number("Av", _("stirrup area, all legs"), AREA, 0, 450, default=0.0, step=5, main=True, when=is_beam)
    eps_1 = Number(
        "eps_1",
        _("stretch across the cracks"),
        RATIO,
        FIRST_STRAIN,
        0.012,
        default=0.002,
        step=FIRST_STRAIN,
        limits=(1e-6, 0.03),
        main=True,
        when=is_panel,
    )
    rho_x = Number("rho_x", _("steel ratio along x"), RATIO, 0.001, 0.04, default=0.018, when=is_panel, **_PANEL_STEEL)
    rho_y = Number("rho_y", _("steel ratio along y"), RATIO, 0.001, 0.04, default=0.006, when=is_panel, **_PANEL_STEEL)
    omit = Choice("omit", _("leave out of the theory"), OMISSIONS, when=is_panel)
    b = inputs.b(when=is_beam)
    h = inputs.size("h", _("overall depth"), usual_depth, 25 * CM, 220 * CM, when=is_beam)
    As = optional(Number("As", _("tension steel"), AREA, 300, 12_000, step=50, limits=(10.0, 1e6), when=is_beam))
    a_over_d = optional(
        Number(
            "a_over_d", _("shear span over depth"), RATIO, 2, 6, default=3.0, step=0.1, limits=(1.0, 30.0), when=is_beam
        )
    )
    a = optional(Number("a", _("shear span"), LENGTH, 60 * CM, 800 * CM, step=5 * CM, when=is_beam))
    s = inputs.size("s", _("stirrup spacing"), 20 * CM, 5 * CM, 60 * CM, when=has_stirrups)
    fc = inputs.fc(high=900 * KSC)
    fy = inputs.fy()
    fyt = Number(
        "fyt",
        _("yield strength of the stirrups or y bars"),
        STRESS,
        2400 * KSC,
        5000 * KSC,
        default=main_steel,
        step=100 * KSC,
        limits=STEELS,
        when=has_cross_steel,
    )
    ag = Number("ag", _("aggregate size"), FINE, 5, 40, default=20.0, step=1, limits=(0.0, 150.0), when=uses_aggregate)
    s_crack = Number(
        "s_crack",
        _("crack spacing, each way"),
        LENGTH,
        50,
        600,
        default=100.0,
        step=10,
        symbol="s_x",
        when=checks_cracks,
    )
    eps_c = Number(
        "eps_c",
        _("strain at the concrete's peak"),
        RATIO,
        0.0015,
        0.003,
        default=0.002,
        step=0.0001,
        limits=(0.001, 0.005),
        when=is_panel,
    )
