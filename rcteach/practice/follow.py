"""What later answers become after a slip: the solution is worked again from the student's own values.

Its formulas are run again one by one. Where the answer has no formula, the lab itself is run again.
"""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

import numpy as np

from rcteach.core.record import Step
from rcteach.core.text import InputError, Msg
from rcteach.core.units import Dim
from rcteach.practice.draw import Worked
from rcteach.practice.parts import Value
from rcteach.practice.question import Problem

FAR = 5  # a lab is not run on a value more than this many times too large or too small


def _steps(problem: Problem) -> list[Step]:
    cases = [item for item in problem.solution or [problem.case] if not isinstance(item, Msg)]
    lines = (line for case in cases for line in (case.calc if isinstance(case, Worked) else case).lines)
    return [line for line in lines if isinstance(line, Step)]


def _same(a: float, b: float) -> bool:
    return math.isclose(a, b, rel_tol=1e-7)


def _round(value: float) -> bool:
    """Such a value may turn up twice by chance, as β_1 and φ do."""
    return _same(value, float(f"{value:.4g}"))


def _alike(a: Dim, b: Dim) -> bool:
    return (a.force, a.length) == (b.force, b.length)


def _giving(part: Value, steps: Sequence[Step]) -> list[Step]:
    """The steps that work out a part's answer."""
    equal = [step for step in steps if _same(step.value, part.answer.value) and _alike(step.dim, part.answer.dim)]
    named = [step for step in equal if step.symbol == part.symbol]
    return named if named and _round(part.answer.value) else equal


def _feeds(step: Step, later: Step, name: str, inputs: Sequence[float]) -> bool:
    assert later.formula
    if not _same(step.value, later.arguments[name]):
        return False
    spelt = {step.result, step.symbol.replace("_", ""), step.formula and step.formula.fn.__name__}
    if name in spelt or later.names.get(name) == step.symbol or not _round(step.value):
        return True
    measured = (step.dim.force or step.dim.length) and _alike(step.dim, later.formula.dims[name])
    return bool(measured) and not any(_same(step.value, other) for other in (*inputs, *step.arguments.values(), 0))


def _evaluated(step: Step, fed: Mapping[str, float]) -> float:
    assert step.formula
    try:
        with np.errstate(all="raise"):
            return float(step.formula(**{**step.arguments, **fed}))
    except (ArithmeticError, InputError, ValueError, TypeError):  # the last two: a root of a negative number
        return math.nan


def _by_formulas(problem: Problem, steps: Sequence[Step], typed: Sequence[tuple[Step, float]], part: Value) -> float:
    inputs = [value for value in problem.case.offered.values() if isinstance(value, float)]
    asked, moved = _giving(part, steps), list[tuple[Step, float]]()
    for step in steps:
        value = next((own for given, own in typed if given is step), None)
        if value is None and step.formula:
            fed = {name: own for name in step.arguments for was, own in moved if _feeds(was, step, name, inputs)}
            value = _evaluated(step, fed) if fed else None
        if value is None or _same(value, step.value):
            continue
        if any(step is each for each in asked):
            return value
        moved.append((step, value))
    return part.answer.value


def following(problem: Problem, own: Mapping[int, float], index: int) -> list[float]:
    """What a part's answer may come to, had the earlier parts these values. Empty if it does not rest on them."""
    part, steps = problem.parts[index], _steps(problem)
    assert isinstance(part, Value)
    earlier = {at: each for at, each in enumerate(problem.parts[:index]) if isinstance(each, Value)}
    typed = [(step, value) for at, value in own.items() for step in _giving(earlier[at], steps)]
    found = [_by_formulas(problem, steps, typed, part)]
    near = all(step.value and 1 / FAR <= value / step.value <= FAR for step, value in typed)
    if typed and near and any(step.formula is None for step in _giving(part, steps) or steps):
        again = problem.again(tuple((step.symbol, step.value, value) for step, value in typed))
        if again and isinstance(peer := again.parts[index], Value):
            found.append(peer.answer.value)
    return [value for value in found if value and math.isfinite(value) and not _same(value, part.answer.value)]
