"""A load travels along a beam with no stirrups, which turns from an arch into a slender beam."""

from rcteach.core.text import _, sym
from rcteach.core.units import CM, KSC, RATIO
from rcteach.labs import inputs
from rcteach.labs.c05_shear.shear_span.charts import strengths, valley
from rcteach.labs.c05_shear.shear_span.elevation import elevation
from rcteach.labs.c05_shear.shear_span.limits import LONGEST, SHORTEST, calculate
from rcteach.labs.kit import Choice, Lab, Number, Preset

LAB = Lab(
    "shear-span",
    5,
    _("From arch to slender beam"),
    inputs=(
        Number("a_over_d", _("shear span over depth"), RATIO, SHORTEST, LONGEST, default=3.0, step=0.05,
               limits=(0.25, 24.0), main=True),
        inputs.rho(0.018, 0.004, 0.03, step=0.0005, limits=(0.001, 0.12), main=True),
        inputs.fc(280 * KSC, main=True),
        inputs.fy(),
        inputs.b(20 * CM),
        inputs.d(34 * CM),
        inputs.h(),
        inputs.size("bearing", _("length of the plates"), lambda x: x.d / 2, 5 * CM, 40 * CM, limits=(10.0, 5000.0),
                    symbol="w_1"),
        Choice("sectional", _("sectional strength"), {"zsutty": sym("Zsutty"), "code": _("the code's V_c")}),
    ),
    presets=(
        Preset(_("Deep: a tied arch"), a_over_d=0.9),
        Preset(_("Short: shear-compression"), a_over_d=1.6),
        Preset(_("Slender: diagonal tension"), a_over_d=3.5),
        Preset(_("Long: flexure"), a_over_d=7),
        Preset(_("Little steel: the valley fills"), a_over_d=2.5, rho=0.005),
        Preset(_("Size effect: d = 1.2 m"), "aci318-19", a_over_d=4, rho=0.01, b="40cm", d="120cm", h="135cm",
               sectional="code"),
    ),
    calculate=calculate,
    draw=lambda x, model: [elevation(x, model), valley(x, model), strengths(x, model)],
)  # fmt: skip
