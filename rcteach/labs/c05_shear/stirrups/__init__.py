"""Stirrups: the truss at the critical section, and the layout along a uniformly loaded span."""

from rcteach.core.text import _
from rcteach.labs.c05_shear.common import challenges
from rcteach.labs.c05_shear.stirrups import analysed, calculation, figure
from rcteach.labs.c05_shear.stirrups.case import Inputs
from rcteach.labs.kit import Action, Lab, Preset

_SECTION = {"b": "30cm", "d": "44cm", "fc": "280ksc"}
_EURO = {"b": "300mm", "d": "450mm", "h": "500mm", "fc": "30MPa", "fy": "500MPa", "bar": "DB10"}

PRESETS = (
    Preset(_("Example: two-leg DB10 in a 40 × 60 beam"), "eit", b="40cm", d="53.6cm", h="60cm", fc="280ksc",
           fy="4000ksc", bar="DB10", Vu_face="34.96t", wu="8t/m"),
    Preset(_("Only the minimum is needed"), "eit", **_SECTION, Vu="8t", bar="RB6"),
    Preset(_("Heavy shear halves the spacing"), "eit", **_SECTION, Vu="32t", bar="DB12"),
    Preset(_("Too much shear for the section"), "eit", **_SECTION, Vu="54t", bar="DB12"),
    Preset(_("Strong enough, but too far apart"), "eit", **_SECTION, Vu="16t", spacing="35cm"),
    Preset(_("A wide beam needs inner legs"), "aci318-19", b="800mm", d="440mm", fc="28MPa", Vu="400kN",
           bar="DB12"),
    Preset(_("Eurocode 2: the flattest struts"), "ec2", **_EURO, Vu="250kN"),
    Preset(_("Eurocode 2: the struts must steepen"), "ec2", **_EURO, Vu_face="500kN"),
    Preset(_("An end span of a continuous beam"), beam="analysed", c="40cm"),
)  # fmt: skip

LAB = Lab(
    "stirrups",
    5,
    _("Stirrups: the truss and the layout"),
    inputs=Inputs.declared(),
    needs=("safety", "detailing", "shear", "loads", "redistribution"),
    either=(("Vu", "Vu_face"), ("L", "wu")),
    presets=PRESETS,
    challenges=[challenges.WIDEST_SPACING, challenges.NARROWEST_WEB],
    actions=(Action(_("Choose the spacing for me"), lambda x: {"spacing": None, "cot_theta": None}),),
    calculate=lambda x, calc: (analysed if x.is_line() else calculation).calculate(x, calc),
    draw=lambda x, model: (analysed if x.is_line() else figure).draw(x, model),
)
