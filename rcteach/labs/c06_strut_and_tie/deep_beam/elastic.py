"""The deep beam before it cracks, and how far its midspan section is from staying plane."""

from __future__ import annotations

import numpy as np

from rcteach.core.text import _, sym
from rcteach.design.trusses.deep_check import DeepBeamCheck
from rcteach.drawing import Axis, Chart, Panel
from rcteach.drawing.stresses import Stresses, stresses
from rcteach.drawing.style import COMPRESSION, INK, MUTED, TENSION, tint
from rcteach.labs.c06_strut_and_tie.deep_beam.case import Inputs
from rcteach.mechanics.plane_stress import Spread, Wall

MOST = 2.4  # times beam theory's greatest stress


def elastic(x: Inputs, model: DeepBeamCheck) -> Stresses:
    """From midspan, for a reaction of 1 on a thickness of 1."""
    half, a = model.span.L / 2, model.span.a
    edge, plate = half + x.w1 / 2 + x.end, model.arch.loaded_length(a)

    def bearing(at: float, length: float, y: float, force: float) -> Spread:
        return Spread((at - length / 2, y), (at + length / 2, y), (0.0, force))

    loads = [
        load
        for side in (-1, 1)
        for load in (bearing(side * half, x.w1, 0.0, 1.0), bearing(side * (half - a), plate, x.h, -1.0))
    ]
    return stresses(Wall(solids=((-edge, 0.0, edge, x.h),), loads=tuple(loads), thickness=1.0), moving=x.moving)


def midspan(x: Inputs, model: DeepBeamCheck, found: Stresses) -> Panel:
    share = np.linspace(0, 1, 41)
    stress = found.field.at(0.0, share * x.h)[:, 0] / (6 * model.span.a / x.h**2)
    chart = Chart(
        "midspan",
        _("Midspan, before cracking"),
        Axis(sym("σ/(6M/bh²)"), -MOST, MOST),
        Axis(sym("y/h"), 0, 1),
        span=3,
        height=16,
    )
    for part, color in ((np.maximum(stress, 0), TENSION), (np.minimum(stress, 0), COMPRESSION)):
        chart.area([0, *part, 0], [0, *share, 1], tint(color, 0.3))
    chart.line(stress, share, INK, 2, name=_("finite elements"))
    chart.line([1, -1], [0, 1], MUTED, 2, "dot", name=_("plane sections"))
    return chart
