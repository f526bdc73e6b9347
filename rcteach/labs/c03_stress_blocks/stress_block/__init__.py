"""Eight laws for the compression zone, against the tests of prisms and of beams."""

from rcteach.core.text import _
from rcteach.core.units import KSC
from rcteach.labs.c03_stress_blocks.stress_block.calculation import Inputs, calculate
from rcteach.labs.c03_stress_blocks.stress_block.figure import draw
from rcteach.labs.kit import Challenge, Lab, Preset

PRESETS = (
    Preset(_("Ordinary concrete: a rounded curve"), fc="280ksc", law="collins"),
    Preset(_("High strength: nearly a triangle"), fc="1000ksc", law="collins"),
    Preset(_("The scatter of the crushing strain"), fc="700ksc", law="mc90", plot="eps_u"),
    Preset(_("Heavy steel: now the law matters"), fc="700ksc", law="triangle", rho=0.06, plot="rho_b"),
)  # fmt: skip

CHALLENGES = (
    Challenge(
        "the-law-matters",
        _("By the triangle, find the steel ratio at which the bars just fail to yield: within 5 % of f_y."),
        start={"law": "triangle", "fc": "700ksc", "fy": "4000ksc", "rho": 0.012},
        free=["rho"],
        met=lambda outcome: 0.95 <= outcome.result("fs") / (4000 * KSC) < 0.9999,
        solution={"rho": 0.0465},
    ),
)

LAB = Lab(
    "stress-block",
    3,
    _("The stress block, by eight laws"),
    inputs=Inputs.declared(),
    presets=PRESETS,
    challenges=CHALLENGES,
    needs=("safety", "materials"),
    calculate=calculate,
    draw=draw,
    dataset="flexure",
)
