"""The P–M curve of a short column, travelled by its neutral axis."""

from __future__ import annotations

from rcteach.core.text import _
from rcteach.core.units import MOMENT
from rcteach.labs.c09_short_columns import common
from rcteach.labs.c09_short_columns.interaction.calculation import calculate
from rcteach.labs.c09_short_columns.interaction.figure import draw
from rcteach.labs.c09_short_columns.interaction.inputs import Inputs
from rcteach.labs.kit import Challenge, Lab, Preset

PRESETS = (
    Preset(_("Example 3: the balanced point"), "eit", b="40cm", h="60cm", bars="10DB25", fc="280ksc", fy="4000ksc",
           c="32.66cm"),
    Preset(_("Pure bending"), P="0t"),
    Preset(_("The neutral axis outside the section"), "aci318-19", b="400mm", h="400mm", fc="28MPa", fy="420MPa",
           layers="60mm:1500mm2,340mm:1500mm2", c="450mm"),
    Preset(_("Inside the curve, but above the cap"), "eit", Pu="460t", Mu="5t-m"),
    Preset(_("Less axial load, and it fails"), "eit", Pu="40t", Mu="55t-m"),
    Preset(_("A round column with a spiral"), shape="circle", h="60cm", bars="12DB25"),
    Preset(_("Unsymmetrical steel"), layers="6cm:2DB20,54cm:5DB28", Pu="100t", Mu="-25t-m"),
    Preset(_("High strength: the code overrates it"), fc="1000ksc", law="kiatyuttachat", c="50cm"),
)  # fmt: skip

CHALLENGES = (
    Challenge(
        "balance",
        _("Move the neutral axis to within 3 % of the balanced point."),
        start={"c": "10cm"},
        free=["c", "P"],
        met=lambda outcome: (
            outcome.calc.passed
            and "c" in outcome.calc.results
            and abs(outcome.result("c") / outcome.result("cb") - 1) <= 0.03
        ),
        solution={"c": "32.7cm"},
    ),
    Challenge(
        "more-load",
        _("This column fails. Make it safe by changing only its axial load."),
        start={"Pu": "10t", "Mu": "60t-m"},
        free=["Pu"],
        met=lambda outcome: (
            outcome.calc.passed and outcome.model.load is not None and outcome.model.load.Mu > 50 * MOMENT.kgf.size
        ),
        solution=[{"Pu": "170t"}, {"Pu": "110t"}],
    ),
)

LAB = Lab(
    "interaction",
    9,
    _("The interaction diagram"),
    inputs=Inputs.declared(),
    either=(("c", "P"), ("bars", "layers")),
    presets=PRESETS,
    challenges=CHALLENGES,
    needs=common.NEEDS,
    calculate=calculate,
    draw=draw,
)
