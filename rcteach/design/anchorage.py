"""Writing a code's anchorage rules into a hand calculation."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any

from rcteach.core.formula import Formula
from rcteach.core.record import Record


def publishing(record: Record, results: Mapping[str, str]) -> Callable[..., float]:
    """`record.step`, which also publishes the formulas whose symbols are in `results`, under the names given there."""

    def step(title: Any, rule: Formula, /, **values: Any) -> float:
        return record.step(title, rule, result=results.get(rule.symbol), **values)

    return step
