"""A corbel, a two-pile cap and a beam with a hanger, each a truss whose nodes the reader moves."""

from __future__ import annotations

from rcteach.core.text import _
from rcteach.drawing import Panel
from rcteach.labs.c06_strut_and_tie import common
from rcteach.labs.c06_strut_and_tie.common import challenges
from rcteach.labs.c06_strut_and_tie.d_region.calculation import Model, calculate
from rcteach.labs.c06_strut_and_tie.d_region.case import Inputs
from rcteach.labs.c06_strut_and_tie.d_region.figure import steel, truss
from rcteach.labs.kit import Lab, Preset

PRESETS = (
    Preset(_("Example 4: a corbel"), "eit", region="corbel"),
    Preset(_("A node too near the corner"), region="corbel", x_node="3cm", y_node="3cm"),
    Preset(_("A cap whose top strut sticks out"), region="pile-cap", y_node="2cm"),
    Preset(_("An off-centre column, and no diagonal"), region="pile-cap", e="15cm", brace="no"),
    Preset(_("A beam with no hanger"), region="hanger", brace="no"),
    Preset(_("A duct in the way"), region="hanger", x_duct="180cm", y_duct="50cm"),
    Preset(_("A strut that is too flat"), region="hanger", x_load="55cm", duct="0cm"),
)


def draw(x: Inputs, model: Model) -> list[Panel]:
    return [truss(x, model), steel(x, model)]


LAB = Lab(
    "d-region",
    6,
    _("Three trusses: move their nodes"),
    inputs=Inputs.declared(),
    presets=PRESETS,
    challenges=[challenges.FULL_NODE],
    needs=(*common.NEEDS, "bond"),
    calculate=calculate,
    draw=draw,
)
