"""A load travels along a beam with no stirrups, which turns from an arch into a slender beam."""

from rcteach.core.text import _
from rcteach.labs.c05_shear import common
from rcteach.labs.c05_shear.common import challenges
from rcteach.labs.c05_shear.shear_span.case import Inputs
from rcteach.labs.c05_shear.shear_span.charts import strengths, valley
from rcteach.labs.c05_shear.shear_span.elevation import elevation
from rcteach.labs.c05_shear.shear_span.limits import calculate
from rcteach.labs.kit import Lab, Preset

PRESETS = (
    Preset(_("Deep: a tied arch"), a_over_d=0.9),
    Preset(_("Short: shear-compression"), a_over_d=1.6),
    Preset(_("Slender: diagonal tension"), a_over_d=3.5),
    Preset(_("Long: flexure"), a_over_d=7),
    Preset(_("Little steel: the valley fills"), a_over_d=2.5, rho=0.005),
    Preset(_("Size effect: d = 1.2 m"), "aci318-19", a_over_d=4, rho=0.01, b="40cm", d="120cm", h="135cm",
           sectional="code"),
)  # fmt: skip

LAB = Lab(
    "shear-span",
    5,
    _("From arch to slender beam"),
    inputs=Inputs.declared(),
    needs=common.NEEDS,
    presets=PRESETS,
    challenges=[challenges.MOST_STEEL],
    calculate=calculate,
    draw=lambda x, model: [elevation(x, model), valley(x, model), strengths(x, model)],
)
