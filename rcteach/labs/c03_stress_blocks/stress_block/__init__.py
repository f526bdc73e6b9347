"""Eight laws for the compression zone, against the tests of prisms and of beams."""

from rcteach.core.text import _
from rcteach.core.units import KSC
from rcteach.labs import inputs
from rcteach.labs.c03_stress_blocks.stress_block.calculation import calculate
from rcteach.labs.c03_stress_blocks.stress_block.figure import PLOTS, STRONGEST, draw
from rcteach.labs.kit import Choice, Lab, Preset
from rcteach.research.laws import LAWS

LAB = Lab(
    "stress-block",
    3,
    _("The stress block, by eight laws"),
    inputs=(
        inputs.fc(700 * KSC, 200 * KSC, STRONGEST, main=True),
        Choice("law", _("stress–strain law"), {id: law.name for id, law in LAWS.items()}, default="collins", main=True),
        Choice("plot", _("over the prism tests"), {id: plot.title for id, plot in PLOTS.items()}, main=True),
        inputs.rho(0.012, 0.002, 0.08, step=0.0005, main=True),
        inputs.fy(),
        inputs.b(),
        inputs.d(),
    ),
    presets=(
        Preset(_("Ordinary concrete: a rounded curve"), fc="280ksc", law="collins"),
        Preset(_("High strength: nearly a triangle"), fc="1000ksc", law="collins"),
        Preset(_("The scatter of the crushing strain"), fc="700ksc", law="mc90", plot="eps_u"),
        Preset(_("Heavy steel: now the law matters"), fc="700ksc", law="triangle", rho=0.06, plot="rho_b"),
    ),
    calculate=calculate,
    draw=draw,
    dataset="flexure",
)
