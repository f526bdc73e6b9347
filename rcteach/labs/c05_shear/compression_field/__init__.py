"""The modified compression field theory: a panel in shear traced to failure, and the general method for a beam."""

from __future__ import annotations

from rcteach.core.text import _
from rcteach.core.units import KSC, STRESS, Q
from rcteach.drawing import Panel
from rcteach.labs.c05_shear.compression_field import beam, beam_figure, panel, panel_figure
from rcteach.labs.c05_shear.compression_field.case import Inputs
from rcteach.labs.kit import Calc, Challenge, Lab, Outcome, Preset

TARGET = 65 * KSC


def calculate(x: Inputs, calc: Calc) -> beam.Model | panel.Model:
    return beam.calculate(x, calc) if x.is_beam() else panel.calculate(x, calc)


def draw(x: Inputs, model: beam.Model | panel.Model) -> list[Panel]:
    return beam_figure.draw(x, model) if isinstance(model, beam.Model) else panel_figure.draw(x, model)


def _has_just_the_least_stirrups(outcome: Outcome) -> bool:
    if not (outcome.calc.passed and "rfy" in outcome.calc.results):
        return False
    return bool(1 <= outcome.result("rfy") / outcome.result("rfy_min") <= 1.15)


CHALLENGES = (
    Challenge(
        "both-yield",
        _("Make the panel carry {v}, with both sets of bars yielding before it crushes.", v=Q(TARGET, STRESS, 3)),
        start={"member": "panel", "fc": "280ksc", "fy": "4000ksc", "rho_x": "0.03", "rho_y": "0.005"},
        free=["rho_x", "rho_y", "eps_1"],
        met=lambda outcome: outcome.result("mode") == "yielding" and outcome.result("v_max") >= TARGET,
        solution={"rho_x": "0.017", "rho_y": "0.017"},
    ),
    Challenge(
        "no-size-effect",
        _("Rid this deep beam of its size effect, with no more than 15 % of stirrup steel to spare."),
        start={"d": "150cm", "b": "50cm", "rho": "0.015", "fc": "280ksc", "fy": "4000ksc"},
        free=["Av", "s"],
        met=_has_just_the_least_stirrups,
        solution={"Av": "0.85cm2", "s": "20cm"},
    ),
)

_TESTED: dict[str, str | float] = {"member": "panel", "ag": "6mm", "s_crack": "50mm", "rho_x": 0.0179}
_PV20 = {**_TESTED, "fc": "19.6MPa", "eps_c": 0.0018, "fy": "460MPa", "rho_y": 0.0089, "fyt": "297MPa"}
_PV6 = {**_TESTED, "fc": "29.8MPa", "eps_c": 0.0025, "fy": "266MPa", "rho_y": 0.0179, "fyt": "266MPa"}
PRESETS = (
    Preset(_("Panel PV20 of Vecchio and Collins: the cracks turn"), None, **_PV20),
    Preset(_("Panel PV6: equal steel, which yields both ways"), None, **_PV6, eps_1=0.004),
    Preset(_("A heavily reinforced panel crushes"), member="panel", rho_x=0.035, rho_y=0.035),
    Preset(_("Size effect: a beam 2 m deep"), d="2000mm", h="2200mm", b="300mm", rho=0.01, fc="30MPa", fy="400MPa"),
    Preset(_("Strain effect: few bars, of strong steel"), rho=0.005, fy="7000ksc"),
    Preset(_("A beam with stirrups"), b="300mm", d="540mm", h="600mm", As="4000mm2", a="1800mm", fc="30MPa",
           fy="400MPa", Av="157mm2", s="200mm", fyt="400MPa"),
)  # fmt: skip

LAB = Lab(
    "compression-field",
    5,
    _("The compression field theory (deeper)"),
    inputs=Inputs.declared(),
    either=(("rho", "As"), ("a_over_d", "a")),
    needs=("materials",),
    presets=PRESETS,
    challenges=CHALLENGES,
    calculate=calculate,
    draw=draw,
)
