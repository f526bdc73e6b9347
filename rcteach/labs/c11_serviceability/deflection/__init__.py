"""A cracked beam's deflection, at once and with time, against its limits."""

from rcteach.core.text import _
from rcteach.labs.c11_serviceability.common import NEEDS
from rcteach.labs.c11_serviceability.deflection.calculation import calculate
from rcteach.labs.c11_serviceability.deflection.case import Inputs
from rcteach.labs.c11_serviceability.deflection.figure import draw
from rcteach.labs.kit import Challenge, Lab, Preset

_EXAMPLE = {"b": "30cm", "d": "44cm", "h": "50cm", "bars": "3DB25", "fc": "240ksc", "L": "7m", "wD": "1.2t/m",
            "wL": "0.8t/m"}  # fmt: skip

PRESETS = (
    Preset(_("Example 1: a 7 m span with 3DB25"), "eit", **_EXAMPLE),
    Preset(_("Example 1 under fragile partitions"), "eit", **_EXAMPLE, partitions="fragile"),
    Preset(_("Cured by top steel and a wait"), "eit", **_EXAMPLE, partitions="fragile", As_top="14.73cm2", t0=3),
    Preset(_("Lightly reinforced, just cracked"), "eit", b="30cm", d="44cm", bars="3DB16", L="6m", wD="0.7t/m",
           wL="0.3t/m"),
    Preset(_("High-strength concrete"), fc="700ksc", modulus="carrasquillo", method="nilson", L_over_d=17),
    Preset(_("A cantilever"), support="cantilever", L="3m", method="branson"),
    Preset(_("Eurocode 2: the load that stays"), "ec2", b="300mm", d="450mm", h="500mm", bars="4DB20",
           fc="30MPa", L="6m", wD="20kN/m", wL="10kN/m"),
)  # fmt: skip

CHALLENGES = (
    Challenge(
        "save-the-partitions",
        _("Save the fragile partitions, without making the beam deeper or shorter."),
        start={"L": "7m", "partitions": "fragile", "fy": "420MPa"},
        free=["As_top", "t0", "fc"],
        met=lambda outcome: outcome.calc.passed,
        solution={"As_top": "15cm2", "t0": 6, "fc": "400ksc"},
    ),
)

LAB = Lab(
    "deflection",
    11,
    _("Deflection"),
    inputs=Inputs.declared(),
    either=(("L_over_d", "L"), ("bars", "As", "rho")),
    presets=PRESETS,
    challenges=CHALLENGES,
    needs=(*NEEDS, "loads"),
    calculate=calculate,
    draw=draw,
)
