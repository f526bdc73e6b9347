"""A section from no load to crushing: the ductility that it has, and the ductility that a plastic hinge needs."""

from __future__ import annotations

from rcteach.core.text import InputError, _
from rcteach.core.units import KSC, PERCENT, RATIO
from rcteach.labs import inputs
from rcteach.labs.c04_ductility.moment_curvature.calculation import RUPTURES, calculate
from rcteach.labs.c04_ductility.moment_curvature.figure import MOST_STEEL, STRONGEST, draw
from rcteach.labs.kit import Choice, Lab, Number, Preset
from rcteach.labs.kit.inputs import Kept
from rcteach.research.laws import LAWS
from rcteach.research.materials import RUPTURE


class _Curve(Choice):
    """One of the laws that are true curves. A block is refused with the reason."""

    def keep(self, text: str, system: str) -> Kept:
        if (id := text.strip().lower()) in LAWS.keys() - self.options.keys():
            raise InputError(_("law={id} is a block, which describes only crushing and gives no moment–curvature "
                               "curve; choose from {options}.", id=id, options=list(self.options)))  # fmt: skip
        return super().keep(text, system)


LAB = Lab(
    "moment-curvature",
    4,
    _("Moment, curvature and ductility"),
    inputs=(
        Number("rho_over_rho_b", _("steel"), RATIO, 0.025, MOST_STEEL, default=0.3, step=0.005,
               limits=(0.005, 5.0), main=True),
        inputs.fc(400 * KSC, 200 * KSC, STRONGEST, main=True),
        Number("L_over_d", _("span over depth"), RATIO, 5, 30, default=15.0, step=0.5, limits=(1.0, 100.0), main=True),
        Number("progress", _("progress of the test"), PERCENT, 0, 1, default=0.75, limits=(0, 1), step=0.01,
               symbol="", main=True),
        _Curve("law", _("stress–strain law"), {id: law.name for id, law in LAWS.items() if law.is_curve},
               default="kiatyuttachat"),
        Number("rho", _("steel ratio"), RATIO, 0.001, 0.06, step=0.0002, limits=(0.0002, 0.12)),
        inputs.fy(),
        inputs.b(),
        inputs.d(),
        inputs.h(),
        Choice("rupture", _("modulus of rupture by"), {id: RUPTURE[id].name for id in RUPTURES}),
        Choice("loading", _("the span is loaded"), {"thirds": _("at its third points"), "midspan": _("at midspan")}),
    ),
    either=(("rho_over_rho_b", "rho"),),
    presets=(
        Preset(_("A quarter of the balanced steel"), fc="1000ksc", fy="4000ksc", rho_over_rho_b=0.25),
        Preset(_("The 0.375·ρ_b rule falls short"), fc="700ksc", fy="4000ksc", rho_over_rho_b=0.375, L_over_d=15),
        Preset(_("Over-reinforced: brittle"), rho_over_rho_b=1.2, progress="100%"),
        Preset(_("The old least steel, in strong concrete"), fc="800ksc", fy="4000ksc", rho=0.0035,
               rupture="carrasquillo", progress="15%"),
    ),
    calculate=calculate,
    draw=draw,
)  # fmt: skip
