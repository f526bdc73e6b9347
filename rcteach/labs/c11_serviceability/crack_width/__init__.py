"""The spacing and width of a beam's cracks, by Gergely and Lutz and by MC90."""

from __future__ import annotations

from dataclasses import replace

from rcteach.codes.bars import COVER, STIRRUP
from rcteach.core.text import _
from rcteach.core.units import AREA, CM, KSC, MOMENT, STRESS, TONNE
from rcteach.labs import inputs
from rcteach.labs.c11_serviceability.crack_width.calculation import STIRRUPS, calculate
from rcteach.labs.c11_serviceability.crack_width.figure import SIZES, draw
from rcteach.labs.kit import Choice, Lab, Number, Preset

_WIDE = {"b": "50cm", "h": "60cm", "fs": "2400ksc", "exposure": "outdoors"}

LAB = Lab(
    "crack-width",
    11,
    _("Crack width"),
    inputs=(
        Number("fs", _("steel stress in service"), STRESS, 800 * KSC, 4000 * KSC, default=2200 * KSC, step=50 * KSC,
               limits=(10 * KSC, 8500 * KSC), main=True),
        inputs.bar("DB25", SIZES, main=True),
        inputs.fc(high=840 * KSC, main=True),
        inputs.size("cover", _("clear cover to the stirrup"), COVER, 2 * CM, 7.5 * CM, step=5.0, limits=(10.0, 150.0),
                    symbol="", main=True),
        inputs.size("cc", _("clear cover to the bars"), None, 2 * CM + STIRRUP, 7.5 * CM + STIRRUP, step=5.0,
                    limits=(15.0, 160.0), symbol="c_c"),
        Choice("stirrup", _("stirrup size"), {name: name for name in STIRRUPS} | {"none": _("none")}, default="DB10"),
        Number("Ma", _("service moment"), MOMENT, 2e3 * TONNE, 20e3 * TONNE, limits=(1e4, 1e12)),
        Number("As", _("steel needed"), AREA, 4 * CM**2, 40 * CM**2, default=14.7 * CM**2, limits=(10.0, 1e6)),
        inputs.bars(),
        inputs.b(),
        replace(inputs.d(), default=None),
        inputs.size("h", _("overall depth"), lambda x: x.d + 6 * CM if x.d else 50 * CM, 25 * CM, 130 * CM),
        inputs.fy(),
        Choice("exposure", _("exposure"), {"indoors": _("indoors"), "outdoors": _("outdoors")}),
        Choice("duration", _("the load is"), {"long": _("long-term"), "short": _("short-term")}),
    ),
    either=(("fs", "Ma"), ("bar", "bars"), ("As", "bars"), ("cover", "cc")),
    presets=(
        Preset(_("Example 2: the cracks of the 7 m span"), "eit", b="30cm", d="44cm", h="50cm", bars="3DB25",
               fc="240ksc", Ma="12.25t-m"),
        Preset(_("Two large bars in a wide beam"), bars="2DB32", **_WIDE),
        Preset(_("The same steel in small bars"), bars="8DB16", **_WIDE),
        Preset(_("Thick cover"), cover="7.5cm", b="40cm", fs="2400ksc", exposure="outdoors"),
    ),
    calculate=calculate,
    draw=draw,
)  # fmt: skip
