"""What a lab is declared with."""

from rcteach.labs.kit.calc import Calc
from rcteach.labs.kit.challenge import Challenge
from rcteach.labs.kit.inputs import Case, Choice, Input, Number, Text, holding, optional
from rcteach.labs.kit.lab import Action, Lab, Outcome, Preset

__all__ = [
    "Action",
    "Calc",
    "Case",
    "Challenge",
    "Choice",
    "Input",
    "Lab",
    "Number",
    "Outcome",
    "Preset",
    "Text",
    "holding",
    "optional",
]
