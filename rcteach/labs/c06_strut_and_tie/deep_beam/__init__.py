"""A deep beam as a tied arch: its struts, tie, nodes and bearings to scale, and which of them fails first."""

from __future__ import annotations

from rcteach.core.text import _
from rcteach.design.trusses.deep_check import DeepBeamCheck
from rcteach.drawing import Panel
from rcteach.labs.c06_strut_and_tie import common
from rcteach.labs.c06_strut_and_tie.common import challenges
from rcteach.labs.c06_strut_and_tie.deep_beam.calculation import calculate
from rcteach.labs.c06_strut_and_tie.deep_beam.case import Inputs
from rcteach.labs.c06_strut_and_tie.deep_beam.charts import against_span, usage
from rcteach.labs.c06_strut_and_tie.deep_beam.elastic import elastic, midspan
from rcteach.labs.c06_strut_and_tie.deep_beam.elevation import close_up, elevation
from rcteach.labs.kit import Lab, Preset

WORKED = {"loading": "uniform", "L": "200cm", "h": "100cm", "b": "20cm", "d": "90cm", "w1": "20cm", "fc": "300ksc",
          "rho": "0.01", "strengths": "schlaich"}  # fmt: skip


PRESETS = (
    Preset(_("Example 2: a uniform load, with θ given as 56°"), "eit", **WORKED, theta="56"),
    Preset(_("Example 2, with θ from equilibrium"), "eit", **WORKED),
    Preset(_("Straight bars that pull out"), "eit", a_over_d="0.8", anchorage="straight", end="10cm"),
    Preset(_("A tie in too shallow a band"), "eit", a_over_d="0.6", h="96cm", w1="35cm", bar="DB32"),
    Preset(_("No web steel, under ACI 318-19"), "aci318-19", a_over_d="1.2", web="none"),
    Preset(_("Too slender for one strut"), "eit", a_over_d="2.4"),
    Preset(
        _("A deeper top chord widens the strut"),
        "aci318-19",
        rho="0.015",
        web="none",
        w1="35cm",
        w_load="20cm",
        chord="best",
    ),
)


def draw(x: Inputs, model: DeepBeamCheck) -> list[Panel]:
    found = elastic(x, model)
    return [
        elevation(x, model, found),
        midspan(x, model, found),
        close_up(x, model),
        usage(model),
        against_span(x, model),
    ]


LAB = Lab(
    "deep-beam",
    6,
    _("A deep beam as a tied arch"),
    inputs=Inputs.declared(),
    either=(("a_over_d", "a"), ("L_over_d", "L"), ("rho", "As")),
    presets=PRESETS,
    challenges=[challenges.JUST_DUCTILE],
    needs=(*common.NEEDS, "flexure", "shear", "bond"),
    calculate=calculate,
    draw=draw,
)
