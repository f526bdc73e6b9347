"""The concrete's share of the shear by every model, over the tests, with their statistics and a refit."""

from __future__ import annotations

from typing import Any

from rcteach.core.text import _
from rcteach.labs.c05_shear.common import challenges
from rcteach.labs.c05_shear.shear_strength.calculation import CONSTANTS, FITS, Inputs, calculate
from rcteach.labs.c05_shear.shear_strength.figure import curves, scatter
from rcteach.labs.kit import Action, Lab, Preset


def refit_again(x: Inputs) -> dict[str, Any]:
    return {**dict.fromkeys(CONSTANTS), "model": x.model if x.model in FITS else "refit-power"}


PRESETS = (
    Preset(_("Size effect: d = 1 m, no stirrups"), "eit", b="300mm", d="1000mm", fc="28MPa", rho=0.01,
           against="d", model="aci318-19"),
    Preset(_("A thin slab: λ_s stops at 1"), "aci318-19", b="1000mm", d="120mm", fc="28MPa", rho=0.005,
           against="d"),
    Preset(_("Little tension steel"), "eit", fc="280ksc", rho=0.005, against="rho", model="zsutty"),
    Preset(_("Light stirrups in high-strength concrete"), tests="stirrups", model="eit-detailed", fc="1000ksc"),
    Preset(_("Refit the sum form at cracking"), tests="cracking", model="refit-sum"),
    Preset(_("Refit the power form at failure"), tests="failure", model="refit-power"),
    Preset(_("Compression field theory: CSA's size effect"), fc="280ksc", rho=0.01, against="d", model="csa"),
)  # fmt: skip

LAB = Lab(
    "shear-strength",
    5,
    _("The concrete's share: models against tests"),
    inputs=Inputs.declared(),
    needs=("safety", "materials", "shear"),
    presets=PRESETS,
    challenges=[challenges.SAFE_FIT],
    actions=(Action(_("Refit the constants"), refit_again),),
    dataset="shear",
    calculate=calculate,
    draw=lambda x, shown: [curves(x, shown), scatter(x, shown)],
)
