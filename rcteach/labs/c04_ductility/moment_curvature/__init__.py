"""A section from no load to crushing: the ductility that it has, and the ductility that a plastic hinge needs."""

from __future__ import annotations

from rcteach.core.text import _
from rcteach.labs.c04_ductility.moment_curvature.calculation import Inputs, calculate
from rcteach.labs.c04_ductility.moment_curvature.figure import draw
from rcteach.labs.kit import Challenge, Lab, Preset

PRESETS = (
    Preset(_("A quarter of the balanced steel"), fc="1000ksc", fy="4000ksc", rho_over_rho_b=0.25),
    Preset(_("The 0.375·ρ_b rule falls short"), fc="700ksc", fy="4000ksc", rho_over_rho_b=0.375, L_over_d=15),
    Preset(_("Over-reinforced: brittle"), rho_over_rho_b=1.2, progress="100%"),
    Preset(_("The old least steel, in strong concrete"), fc="800ksc", fy="4000ksc", rho=0.0035,
           rupture="carrasquillo", progress="15%"),
)  # fmt: skip

CHALLENGES = (
    Challenge(
        "just-a-hinge",
        _("Give this slender beam nearly the most steel with which it can still form a plastic hinge."),
        start={"L_over_d": 24, "rho_over_rho_b": 0.6},
        free=["rho_over_rho_b", "rho"],
        met=lambda outcome: (
            outcome.calc.passed and outcome.result("ductility") <= 1.08 * outcome.result("ductility_needed")
        ),
        solution={"rho_over_rho_b": 0.24},
    ),
)

LAB = Lab(
    "moment-curvature",
    4,
    _("Moment, curvature and ductility"),
    inputs=Inputs.declared(),
    either=(("rho_over_rho_b", "rho"),),
    presets=PRESETS,
    challenges=CHALLENGES,
    needs=("safety", "materials", "flexure"),
    calculate=calculate,
    draw=draw,
)
