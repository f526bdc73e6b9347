"""The effective length of a column in a frame: its buckled shape, and the alignment chart."""

from rcteach.core.text import _
from rcteach.labs.c10_slender_columns.effective_length.calculation import calculate
from rcteach.labs.c10_slender_columns.effective_length.figure import draw
from rcteach.labs.c10_slender_columns.effective_length.inputs import Inputs
from rcteach.labs.kit import Challenge, Lab, Preset

PRESETS = (
    Preset(_("ψ = 1 at both ends, braced"), psi_a=1, psi_b=1, frame="braced"),
    Preset(_("The same, free to sway"), psi_a=1, psi_b=1, frame="sway"),
    Preset(_("Example 1: from the members’ sizes"), source="sizes"),
    Preset(_("Both ends fixed, braced"), psi_a="fixed", psi_b="fixed", frame="braced"),
    Preset(_("Fixed and pinned, braced"), psi_a="pinned", psi_b="fixed", frame="braced"),
    Preset(_("A flagpole"), psi_a="pinned", psi_b="fixed", frame="sway"),
    Preset(_("A mechanism"), psi_a="pinned", psi_b="pinned", frame="sway"),
)

CHALLENGES = (
    Challenge(
        "stiff-beams",
        _("Deepen the beams of this swaying frame until k is from 1.2 to 1.25."),
        start={"source": "sizes", "frame": "sway", "hb": "35cm"},
        free=["hb"],
        met=lambda outcome: outcome.calc.passed and 1.2 <= outcome.result("k") <= 1.25,
        solution=[{"hb": "71cm"}, {"hb": "74cm"}],
    ),
)

LAB = Lab(
    "effective-length",
    10,
    _("Effective length"),
    inputs=Inputs.declared(),
    presets=PRESETS,
    challenges=CHALLENGES,
    needs=("slenderness",),
    calculate=calculate,
    draw=draw,
)
