"""What a lab or a question of your own is written with. See docs/your-own-lab.md."""

from rcteach.core.formula import formula, greatest, least, sqrt
from rcteach.core.text import _
from rcteach.core.units import (
    ANGLE,
    AREA,
    FORCE,
    INERTIA,
    LENGTH,
    LINE_LOAD,
    MOMENT,
    RATIO,
    STRESS,
    Angle,
    Area,
    Force,
    Inertia,
    Length,
    LineLoad,
    Moment,
    Q,
    Ratio,
    Stress,
)  # fmt: skip
from rcteach.drawing import Axis, Chart, Sketch
from rcteach.labs.kit import Challenge, Choice, Lab, Number, Preset
from rcteach.practice import Mistake, Pick, Problem, Value, ask, question
from rcteach.practice.figures import section

__all__ = [
    "ANGLE", "AREA", "FORCE", "INERTIA", "LENGTH", "LINE_LOAD", "MOMENT", "RATIO", "STRESS",
    "Angle", "Area", "Force", "Inertia", "Length", "LineLoad", "Moment", "Ratio", "Stress",
    "Axis", "Challenge", "Chart", "Choice", "Lab", "Number", "Preset", "Q", "Sketch",
    "Mistake", "Pick", "Problem", "Value",
    "_", "ask", "formula", "greatest", "least", "question", "section", "sqrt",
]  # fmt: skip
