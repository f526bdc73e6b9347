"""Design for a moment, by either route, down to real bars that fit."""

from rcteach.core.text import _
from rcteach.labs.c02_flexure import common
from rcteach.labs.c02_flexure.beam_design.calculation import Inputs, calculate
from rcteach.labs.c02_flexure.beam_design.figure import draw
from rcteach.labs.kit import Challenge, Lab, Preset

PRESETS = (
    Preset(_("Example 3: steel for 30 × 44 cm"), "eit", b="30cm", d="44cm", Mu="20t-m", fc="240ksc", fy="4000ksc"),
    Preset(_("Example 4: the size for 50 t·m"), "eit", route="size", rho_over_rho_max=0.5, b="35cm", Mu="50t-m",
           fc="280ksc", fy="4000ksc"),
    Preset(_("Example 5: a doubly reinforced beam"), "eit", b="30cm", d="44cm", d_top="6cm", Mu="40t-m", fc="240ksc",
           fy="4000ksc"),
    Preset(_("Example 6: a T-beam in a floor"), "eit", b="30cm", d="44cm", sw="270cm", hf="10cm", L="6m", Mu="40t-m",
           fc="240ksc", fy="4000ksc"),
    Preset(_("Example 7: the block reaches the web"), "eit", b="30cm", d="44cm", bf="75cm", hf="8cm", Mu="50t-m",
           fc="240ksc", fy="4000ksc"),
    Preset(_("A second layer costs depth"), "eit", b="25cm", d="44cm", h="50cm", Mu="21t-m", bar="DB20"),
    Preset(_("150 kN·m under ACI 318-19"), "aci318-19", b="300mm", d="450mm", Mu="150kNm", fc="28MPa", fy="420MPa"),
    Preset(_("222.8 kN·m under Eurocode 2"), "ec2", b="300mm", d="450mm", Mu="222.8kNm", fc="30MPa", fy="500MPa"),
)  # fmt: skip

CHALLENGES = (
    Challenge(
        "no-top-steel",
        _("Find about the least depth at which this beam needs no top bars."),
        start={"Mu": "45t-m", "d": "40cm", "fy": "5000ksc"},
        free=["d"],
        met=lambda outcome: (
            outcome.calc.passed
            and outcome.model.bars_top is None
            and outcome.result("rho") >= 0.78 * outcome.result("rho_max")
        ),
        solution=[{"d": "51cm"}, {"d": "54cm"}],
    ),
)

LAB = Lab(
    "beam-design",
    2,
    _("Design for a moment"),
    inputs=Inputs.declared(),
    either=(("bf", "sw"),),
    presets=PRESETS,
    challenges=CHALLENGES,
    needs=common.NEEDS,
    calculate=calculate,
    draw=draw,
)
