"""Torsion with shear: the tube, the spiral cracks and the cage."""

from rcteach.core.text import _
from rcteach.labs.c15_torsion.torsion.calculation import calculate
from rcteach.labs.c15_torsion.torsion.case import Inputs
from rcteach.labs.c15_torsion.torsion.figure import draw
from rcteach.labs.kit import Action, Challenge, Lab, Preset

NEEDS = ("safety", "detailing", "shear", "torsion")
_THAI = {"b": "30cm", "h": "60cm", "d": "54cm", "fy": "4000ksc", "fyt": "4000ksc"}
_ACI = {"fc": "28MPa", "fy": "420MPa", "fyt": "420MPa"}
_SPANDREL = {
    **_ACI,
    "b": "300mm",
    "h": "600mm",
    "d": "540mm",
    "slab": "one",
    "hf": "150mm",
    "Tu": "45kN-m",
    "Vu": "150kN",
}

PRESETS = (
    Preset(_("Example 1: a torque small enough to ignore"), "eit", **_THAI, fc="240ksc", Tu="0.45t-m", Vu="10t"),
    Preset(_("Example 2: torsion with shear"), "eit", **_THAI, fc="280ksc", x0="22cm", y0="52cm", Tu="3.3t-m",
           Vu="13.5t"),
    Preset(_("Example 3: a spandrel sheds its torque"), "aci318-19", **_SPANDREL, kind="compatibility"),
    Preset(_("The same beam, with no other path"), "aci318-19", **_SPANDREL, kind="equilibrium"),
    Preset(_("McCormac and Brown's beam"), "aci318-19", **_ACI, b="350mm", h="650mm", d="584.6mm", x0="257.3mm",
           y0="557.3mm", bar="DB12", Tu="30kN-m", Vu="190kN"),
    Preset(_("A hollow box"), "eit", b="60cm", h="80cm", wall="15cm", bar="DB12", long_bar="DB16", Tu="15t-m",
           Vu="20t"),
    Preset(_("Example 4: Eurocode 2's tube"), "ec2", b="300mm", h="500mm", d="450mm", cover="30mm", long_bar="DB20",
           fc="30MPa", fy="500MPa", fyt="500MPa", Tu="40kN-m", Vu="0kN"),
)  # fmt: skip

_STEEL = {"fy": "5000ksc", "fyt": "5000ksc"}
CHALLENGES = (
    Challenge(
        "save-the-section",
        _("These struts crush. Change the size until the beam passes, with no more concrete than it has now."),
        start={**_STEEL, "b": "15cm", "h": "130cm", "bar": "DB12", "long_bar": "DB16", "Tu": "4.7t-m", "Vu": "10t",
               "fc": "210ksc"},
        free=["b", "h"],
        met=lambda outcome: outcome.calc.passed and outcome.model.beam.b * outcome.model.beam.h <= 1.001 * 150 * 1300,
        solution={"b": "40cm", "h": "48cm"},
    ),
)  # fmt: skip

LAB = Lab(
    "torsion",
    15,
    _("Torsion: the tube and the cage"),
    inputs=Inputs.declared(),
    needs=NEEDS,
    presets=PRESETS,
    challenges=CHALLENGES,
    actions=(Action(_("Choose the spacing for me"), lambda x: {"spacing": None}),),
    calculate=calculate,
    draw=draw,
)
