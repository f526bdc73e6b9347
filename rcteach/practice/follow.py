"""What later answers become after a slip: the solution's formulas are run again from the student's own values."""

from __future__ import annotations

import math
from collections.abc import Mapping
from contextlib import suppress

import numpy as np

from rcteach.core.record import Step
from rcteach.core.text import InputError, Msg
from rcteach.practice.draw import Worked
from rcteach.practice.parts import Value
from rcteach.practice.question import Problem


def _steps(problem: Problem) -> list[Step]:
    cases = [item for item in problem.solution or [problem.case] if not isinstance(item, Msg)]
    lines = (line for case in cases for line in (case.calc if isinstance(case, Worked) else case).lines)
    return [line for line in lines if isinstance(line, Step)]


def _same(a: float, b: float) -> bool:
    return math.isclose(a, b, rel_tol=1e-7)


def _feeds(step: Step, later: Step, name: str) -> bool:
    """A round value may turn up twice by chance, as β_1 and φ do, so then the names must agree too."""
    assert later.formula
    if not _same(step.value, later.arguments[name]):
        return False
    spelt = {step.result, step.symbol.replace("_", ""), step.formula and step.formula.fn.__name__}
    named = name in spelt or later.names.get(name) == step.symbol
    return named or not _same(step.value, float(f"{step.value:.4g}"))


def following(problem: Problem, slips: Mapping[int, float], part: Value) -> float | None:
    """The answer to a part, had these earlier parts come to these values. None if it does not rest on them."""
    typed = [(asked.answer, value) for at, value in slips.items() if isinstance(asked := problem.parts[at], Value)]
    moved: list[tuple[Step, float]] = []
    for step in _steps(problem):
        value = next((own for right, own in typed if _same(right.value, step.value)), None)
        if value is None and step.formula:
            fed = {name: own for name in step.arguments for earlier, own in moved if _feeds(earlier, step, name)}
            with suppress(ArithmeticError, InputError), np.errstate(all="raise"):
                value = float(step.formula(**{**step.arguments, **fed})) if fed else None
        if value is None or _same(value, step.value):
            continue
        if _same(step.value, part.answer.value):
            return value if math.isfinite(value) else None
        moved.append((step, value))
    return None
