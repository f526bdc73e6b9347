"""The spacing and width of a beam's cracks, by the code, by Gergely and Lutz and by MC90."""

from rcteach.core.text import _
from rcteach.labs.c11_serviceability.common import NEEDS
from rcteach.labs.c11_serviceability.crack_width.calculation import calculate
from rcteach.labs.c11_serviceability.crack_width.case import Inputs
from rcteach.labs.c11_serviceability.crack_width.figure import draw
from rcteach.labs.kit import Challenge, Lab, Preset

_WIDE = {"b": "50cm", "h": "60cm", "fs": "2400ksc", "exposure": "outdoors"}

PRESETS = (
    Preset(_("Example 2: the cracks of the 7 m span"), "eit", b="30cm", d="44cm", h="50cm", bars="3DB25",
           fc="240ksc", Ma="12.25t-m"),
    Preset(_("Two large bars in a wide beam"), bars="2DB32", **_WIDE),
    Preset(_("The same steel in small bars"), bars="8DB16", **_WIDE),
    Preset(_("Thick cover"), cover="7.5cm", b="40cm", fs="2400ksc", exposure="outdoors"),
    Preset(_("Eurocode 2: the width is calculated"), "ec2", b="300mm", d="450mm", h="500mm", bars="4DB20", fc="30MPa",
           Ma="120kN-m"),
)  # fmt: skip

CHALLENGES = (
    Challenge(
        "fine-cracks",
        _("Control the cracks of this outdoor beam, with the same area of steel at the same stress."),
        start={"b": "50cm", "h": "60cm", "fs": "2600ksc", "exposure": "outdoors", "bar": "DB32", "fy": "420MPa"},
        free=["bar"],
        met=lambda outcome: outcome.calc.passed,
        solution={"bar": "DB16"},
    ),
)

LAB = Lab(
    "crack-width",
    11,
    _("Crack width"),
    inputs=Inputs.declared(),
    either=(("fs", "Ma"), ("bar", "bars"), ("As", "bars"), ("cover", "cc")),
    presets=PRESETS,
    challenges=CHALLENGES,
    needs=NEEDS,
    calculate=calculate,
    draw=draw,
)
