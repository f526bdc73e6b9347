"""A continuous beam: live load span by span, and the envelope that grows from the patterns."""

from rcteach.core.text import _
from rcteach.labs.c12_continuous_beams.continuous_beam.calculation import calculate
from rcteach.labs.c12_continuous_beams.continuous_beam.case import Inputs
from rcteach.labs.c12_continuous_beams.continuous_beam.figure import draw
from rcteach.labs.kit import Challenge, Lab, Outcome, Preset

_THREE = {
    "spans": "6m,6m,6m",
    "wD": "20kN/m",
    "wL": "15kN/m",
    "b": "300mm",
    "h": "560mm",
    "fc": "28MPa",
    "fy": "420MPa",
}
_STIFF = {"supports": "columns", "c": "560mm", "c2": "300mm", "height": "6m"}

PRESETS = (
    Preset(_("Three spans, with moments at the faces"), "aci318-19", **_THREE, c="400mm"),
    Preset(_("The same on columns, by two cycles"), "aci318-19", **_THREE, **_STIFF, method="two-cycle"),
    Preset(_("Coefficients: Wight's spans and load"), "aci318-19", spans="4.342m,4.57m,4.57m,4.342m", c="355mm",
           supports="beams", wD="1.2kN/m", wL="1.4444kN/m", method="coefficients", b="300mm", h="180mm", bar="DB12"),
    Preset(_("A short span between two long ones"), spans="8m,3m,8m", loaded="1,3"),
    Preset(_("Two-way slabs on both sides"), spans="5m,5m,4m", wD="0.3t/m", wL="0", slab="both", supports="columns",
           bar="DB16"),
    Preset(_("A girder with a cantilever"), spans="6m,6m", cantilever_right="2m", wD="1t/m", wL="0.5t/m",
           points="3m:4t:2t,9m:4t:2t"),
)  # fmt: skip


def _even(outcome: Outcome) -> bool:
    last = outcome.model.found.spans[-1]
    return bool(abs(last.right.M - last.left.M) <= 0.15 * last.left.M)


CHALLENGES = (
    Challenge(
        "worst-pattern",
        _("Tap the spans until support C hogs as much as it ever can."),
        start={"spans": "5x5m", "loaded": "1,2,3,4,5"},
        free=["loaded"],
        met=lambda outcome: outcome.model.pattern.loaded == (1, 2, 4),
        solution={"loaded": "2,3,5"},
    ),
    Challenge(
        "even-supports",
        _("Add a cantilever on the right, so that supports B and C need the same moment, within 15 %."),
        start={"spans": "6m,6m", "h": "60cm"},
        free=["cantilever_right"],
        met=_even,
        solution={"cantilever_right": "2.8m"},
    ),
)

LAB = Lab(
    "continuous-beam",
    12,
    _("A continuous beam and its envelope"),
    inputs=Inputs.declared(),
    needs=("safety", "loads", "detailing", "flexure", "shear", "serviceability", "redistribution"),
    either=(("patterns", "loaded"),),
    presets=PRESETS,
    challenges=CHALLENGES,
    calculate=calculate,
    draw=draw,
)
