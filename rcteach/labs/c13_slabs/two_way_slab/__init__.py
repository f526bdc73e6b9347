"""A panel on beams: how its shape and its edges share out the load."""

from rcteach.core.text import _
from rcteach.labs.c13_slabs import common
from rcteach.labs.c13_slabs.two_way_slab.calculation import Inputs, calculate
from rcteach.labs.c13_slabs.two_way_slab.figure import draw
from rcteach.labs.kit import Challenge, Lab, Preset

PRESETS = (
    Preset(_("Example 2: a corner panel"), "eit", S="4m", L="5m", h="12cm", discontinuous=2),
    Preset(_("Hussain's inner panel"), "aci318-19", S="6m", L="7.2m", h="180mm", wD="7.8kPa", wL="10kPa", fc="28MPa",
           fy="420MPa", beams="400mm"),
    Preset(_("Timoshenko's square plate"), S="4m", L="4m", discontinuous=4, method="plate", nu=0.3, wL="0kPa"),
    Preset(_("So long that it spans one way"), S="3m", L="9m", h="14cm", method="plate"),
)  # fmt: skip

CHALLENGES = (
    Challenge(
        "one-edge",
        _("With only one edge continuous, make the short span's sagging moment as small as you can."),
        start={"S": "4m", "L": "6m", "h": "16cm", "method": "plate", "continuous": "-"},
        free=["continuous"],
        met=lambda outcome: outcome.model.layout.edges in ("N", "S"),
        solution={"continuous": "N"},
    ),
)

LAB = Lab(
    "two-way-slab",
    13,
    _("A two-way slab"),
    inputs=Inputs.declared(),
    either=(("finishes", "wD"), ("discontinuous", "continuous")),
    presets=PRESETS,
    challenges=CHALLENGES,
    needs=common.NEEDS,
    calculate=calculate,
    draw=draw,
)
