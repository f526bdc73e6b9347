"""The strengths of concrete and steel that a code lets a design use."""

from __future__ import annotations

from rcteach.codes import Code
from rcteach.core.text import _
from rcteach.core.units import STRESS, Q
from rcteach.labs.kit import Calc
from rcteach.labs.kit.calc import at_most


def check_materials(calc: Calc, code: Code, *, fc: float | None = None, fy: float | None = None) -> None:
    """Fails `fc_min` or `fy_max`, and says so at the head of the verdict."""
    rules = code.materials
    if fc is not None and not at_most(rules.FC_MIN, fc):
        text = _(
            "The concrete is too weak for this code: f′_c = {fc}, and the least is {least}.",
            fc=Q(fc, STRESS),
            least=Q(rules.FC_MIN, STRESS),
        )
        calc.fault("fc_min", text)
    if fy is not None and not at_most(fy, rules.FY_MAX):
        text = _(
            "This code does not let a design use so strong a steel: f_y = {fy}, and the most is {most}.",
            fy=Q(fy, STRESS),
            most=Q(rules.FY_MAX, STRESS),
        )
        calc.fault("fy_max", text)
