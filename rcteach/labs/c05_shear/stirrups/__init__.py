"""Stirrups: the truss at the critical section, and the layout along a uniformly loaded span."""

from rcteach.core.text import _
from rcteach.core.units import ANGLE, CM, FORCE, KSC, LENGTH, LINE_LOAD, RATIO, TONNE
from rcteach.labs import inputs
from rcteach.labs.c05_shear.stirrups.design import LONGEST, PLAIN_FY, calculate
from rcteach.labs.c05_shear.stirrups.figure import draw
from rcteach.labs.kit import Action, Lab, Number, Preset

_SECTION = {"b": "30cm", "d": "44cm", "fc": "280ksc"}

LAB = Lab(
    "stirrups",
    5,
    _("Stirrups: the truss and the layout"),
    inputs=(
        Number("Vu", _("shear at d"), FORCE, 0, 56 * TONNE, default=24 * TONNE, step=TONNE / 2,
               limits=(-1e8, 1e8), main=True),
        Number("spacing", _("end spacing"), LENGTH, 5 * CM, 40 * CM, step=5.0, limits=(10.0, 3000.0),
               symbol="s", main=True),
        Number("beta", _("stirrup angle"), ANGLE, 45, 90, default=90.0, step=1, limits=(45, 90), main=True),
        inputs.bar("DB10", main=True),
        Number("legs", _("legs of a stirrup"), RATIO, 1, 6, default=2, whole=True, limits=(1, 40), symbol=""),
        inputs.fc(),
        inputs.fy(lambda x: PLAIN_FY if x.bar.startswith("RB") else 4000 * KSC),
        inputs.b(),
        inputs.d(),
        inputs.h(),
        inputs.rho(0.01),
        Number("L", _("clear span"), LENGTH, 200 * CM, 1200 * CM, step=10 * CM, limits=(30 * CM, LONGEST),
               default=lambda x: min(max(600 * CM, 8 * x.d), LONGEST)),
        Number("Vu_face", _("factored shear at the face"), FORCE, 0, 70 * TONNE, step=TONNE / 2, limits=(-1e8, 1e8)),
        Number("wu", _("factored uniform load"), LINE_LOAD, TONNE / 1000, TONNE / 50, limits=(0.01, 1e5)),
        Number("alpha", _("angle of the cracks and struts"), ANGLE, 25, 65, default=45.0, step=1, limits=(20, 70)),
    ),
    either=(("Vu", "Vu_face"), ("L", "wu")),
    presets=(
        Preset(_("Example: two-leg DB10 in a 40 × 60 beam"), "eit", b="40cm", d="53.6cm", h="60cm", fc="280ksc",
               fy="4000ksc", bar="DB10", Vu_face="34.96t", wu="8t/m"),
        Preset(_("Only the minimum is needed"), "eit", **_SECTION, Vu="8t", bar="RB6"),
        Preset(_("Heavy shear halves the spacing"), "eit", **_SECTION, Vu="32t", bar="DB12"),
        Preset(_("Too much shear for the section"), "eit", **_SECTION, Vu="54t", bar="DB12"),
        Preset(_("Strong enough, but too far apart"), "eit", **_SECTION, Vu="16t", spacing="35cm"),
        Preset(_("A wide beam needs inner legs"), "aci318-19", b="800mm", d="440mm", fc="28MPa", Vu="400kN",
               bar="DB12"),
    ),
    actions=(Action(_("Choose the spacing for me"), lambda x: {"spacing": None}),),
    calculate=calculate,
    draw=draw,
)  # fmt: skip
