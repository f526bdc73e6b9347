"""The principal stresses in an uncracked beam: their trajectories, and Mohr's circle at one point."""

from __future__ import annotations

from rcteach.core.text import _
from rcteach.labs.c05_shear.common import challenges
from rcteach.labs.c05_shear.stress_trajectories.calculation import Inputs, calculate
from rcteach.labs.c05_shear.stress_trajectories.figure import element, elevation, mohr, profile
from rcteach.labs.kit import Lab, Preset

PRESETS = (
    Preset(_("On the neutral axis: pure shear"), x_over_L=0.1, y_over_h=0.5),
    Preset(_("At the soffit, at midspan: pure tension"), x_over_L=0.5, y_over_h=0),
    Preset(_("In the compression zone"), x_over_L=0.2, y_over_h=0.75),
)  # fmt: skip

LAB = Lab(
    "stress-trajectories",
    5,
    _("Principal stresses in an uncracked beam"),
    inputs=Inputs.declared(),
    needs=("materials", "shear"),
    presets=PRESETS,
    challenges=[challenges.FLAT_CRACK],
    calculate=calculate,
    draw=lambda x, model: [elevation(x, model), profile(x, model), element(model), mohr(model)],
)
