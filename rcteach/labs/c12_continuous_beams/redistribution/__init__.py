"""Redistribution: the load rises, a hinge forms, and moment moves to the sections that still have strength."""

from __future__ import annotations

from rcteach.core.member import NMM
from rcteach.core.record import at_most
from rcteach.core.text import Msg, _
from rcteach.core.units import LINE_LOAD, PERCENT, Q
from rcteach.design.continuous.hinges import Hinging, HingingBeam, load_to_hinges
from rcteach.labs.c12_continuous_beams.redistribution.case import T_PER_M, Inputs
from rcteach.labs.c12_continuous_beams.redistribution.figure import draw
from rcteach.labs.inputs import require_depths
from rcteach.labs.kit import Calc, Challenge, Lab, Preset


def _state(x: Inputs, found: Hinging, most: Q | str) -> list[Msg]:
    span = found.span
    if not at_most(x.w, found.w_failure):
        return []
    if at_most(found.w, span.w_hinge):
        return [_("The beam is still elastic. Its first hinge will form at {w}.", w=Q(span.w_hinge, LINE_LOAD, 3))]
    share = Q(found.share, PERCENT, 3)
    if span.support_first:
        state = _("The support has hinged, and has shed {share} of its elastic moment to the span.", share=share)
    else:
        state = _("The span has hinged first, and moment moves to the support: a change of {share}.", share=share)
    if at_most(found.w, found.w_allowed):
        return [state, _("The code allows {most}.", most=most)]
    return [_("The beam stands, but the code allows a redistribution of only {most}.", most=most), state]


def calculate(x: Inputs, calc: Calc) -> Hinging:
    require_depths(x, d=x.d, h=x.h)
    beam = HingingBeam(
        L=x.L, w=x.w, b=x.b, d=x.d, h=x.h, As_hog=x.As_hog, As_sag=x.As_sag, fc=x.fc, fy=x.fy, kind=x.kind, units=NMM
    )
    found = load_to_hinges(beam, code=x.code)
    calc.include(found.record)
    calc.note(_("This is bending alone. The stirrups must carry the shear that goes with these moments."))
    most = calc.results["share_max"]
    calc.verdict(*_state(x, found, most._replace(digits=3) if isinstance(most, Q) else most), ok=calc.passed)
    return found


PRESETS = (
    Preset(_("Steel to match the elastic moments"), As_hog="16cm2", As_sag="8.5cm2", w="5t/m"),
    Preset(_("Too much top steel: the hinge crushes"), "eit", As_hog="30cm2", As_sag="30cm2", w="10t/m"),
    Preset(_("Too little bottom steel: the span hinges first"), As_hog="20cm2", As_sag="7cm2", w="4.4t/m"),
    Preset(_("An inner span"), kind="inner", w="6.5t/m"),
    Preset(_("A section that may shed 20 %"), "aci318-19", b="300mm", d="500mm", As_hog="850mm2", As_sag="850mm2",
           fc="28MPa", fy="420MPa", w="40kN/m"),
)  # fmt: skip

LOAD = 5 * T_PER_M
CHALLENGES = (
    Challenge(
        "shed-a-tenth",
        _("Carry {w} within the code, with a support that sheds at least 10 % of its moment.", w=Q(LOAD, LINE_LOAD)),
        start={"w": "5t/m", "d": "55cm", "fy": "5000ksc", "As_hog": "14cm2", "As_sag": "5cm2"},
        free=["As_hog", "As_sag"],
        met=lambda outcome: outcome.calc.passed and outcome.model.span.support_first and outcome.model.share >= 0.1,
        solution=[{"As_hog": "8.5cm2", "As_sag": "8cm2"}, {"As_hog": "9cm2", "As_sag": "8cm2"}],
    ),
)

LAB = Lab(
    "redistribution",
    12,
    _("Hinges and redistribution"),
    inputs=Inputs.declared(),
    needs=("safety", "flexure", "serviceability", "redistribution"),
    presets=PRESETS,
    challenges=CHALLENGES,
    calculate=calculate,
    draw=draw,
)
