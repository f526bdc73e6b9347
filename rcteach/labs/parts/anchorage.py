"""Writing a code's anchorage rules into a lab's hand calculation."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from rcteach.codes.anchorage import Record
from rcteach.core.formula import Formula
from rcteach.labs.kit import Calc


def publishing(calc: Calc, results: Mapping[str, str]) -> Record:
    """`calc.step`, which also publishes the formulas whose symbols are in `results`, under the names given there."""

    def step(title: Any, rule: Formula, /, **values: Any) -> float:
        return calc.step(title, rule, result=results.get(rule.symbol), **values)

    return step
