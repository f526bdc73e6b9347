"""A truss that the reader draws freely, over the elastic stresses of a D-region."""

from __future__ import annotations

from rcteach.core.text import _
from rcteach.drawing import Panel
from rcteach.labs.c06_strut_and_tie import common
from rcteach.labs.c06_strut_and_tie.truss.calculation import Model, calculate
from rcteach.labs.c06_strut_and_tie.truss.case import Inputs
from rcteach.labs.c06_strut_and_tie.truss.challenges import CHALLENGES
from rcteach.labs.c06_strut_and_tie.truss.figure import score, truss
from rcteach.labs.c06_strut_and_tie.truss.steel import steel
from rcteach.labs.kit import Action, Lab, Preset

PRESETS = (
    Preset(
        _("A load hung from the top corners"),
        model="D:0:1440 E:3000:1440 F:1300:160 AD BE CD CE CF DF EF",
    ),
    Preset(_("Struts straight through an opening"), region="wall", model="AB AC BC"),
    Preset(_("A corner that opens"), region="corner", moment="opening"),
)


def draw(x: Inputs, model: Model) -> list[Panel]:
    return [truss(x, model), steel(x, model), score(x, model)]


LAB = Lab(
    "truss",
    6,
    _("Draw your own truss"),
    inputs=Inputs.declared(),
    presets=PRESETS,
    actions=[Action(_("Show the reference"), lambda _x: {"model": None})],
    challenges=CHALLENGES,
    needs=(*common.NEEDS, "bond"),
    calculate=calculate,
    draw=draw,
)
