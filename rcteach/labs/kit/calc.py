"""The record of one calculation. A step is computed and written down by the same call, so the two cannot differ."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from rcteach.core.formula import Formula
from rcteach.core.text import Msg
from rcteach.core.units import RATIO, Dim, Q


@dataclass(frozen=True)
class Step:
    """A line of the hand calculation. Without a formula, its value was found numerically, as `why` says."""

    title: Any
    symbol: str
    value: float
    dim: Dim
    ref: Any = ""
    why: Any = None
    formula: Formula | None = None
    arguments: dict[str, float] = field(default_factory=dict)
    names: dict[str, str] = field(default_factory=dict)
    result: str | None = None


class Remark(NamedTuple):
    text: Any
    heading: bool


class Check(NamedTuple):
    name: str
    ok: bool
    text: Any


class Table(NamedTuple):
    title: Any
    header: Sequence[Any]
    rows: Sequence[Sequence[Any]]


class Calc:
    def __init__(self) -> None:
        self.lines: list[Step | Remark] = []
        self.results: dict[str, Q | str] = {}
        self.checks: list[Check] = []
        self.warnings: list[Msg] = []
        self.tables: list[Table] = []
        self.ignored: list[str] = []
        self._faults: list[Msg] = []
        self._sentences: tuple[Msg, ...] = ()
        self._ok: bool | None = None
        self.shown: dict[str, Any] = {}
        self.spans: dict[str, tuple[float, float]] = {}

    def step(self, title: Any, formula: Formula, /, *, result: str | None = None, symbol: str | None = None,
             names: dict[str, str] | None = None, ref: Any = None, why: Any = None,
             **values: Any) -> float:  # fmt: skip
        """Work out a formula and write it down. `result` publishes it by that name; `why` is a remark."""
        arguments = {name: float(value) for name, value in formula.bind(**values).items()}
        step = Step(title, symbol or formula.symbol, formula(**arguments), formula.dim, ref or formula.ref, why,
                    formula, arguments, {**formula.names, **(names or {})}, result)  # fmt: skip
        return self._write(step)

    def solved(self, title: Any, symbol: str, value: float, dim: Dim = RATIO, *,
               result: str | None = None, ref: Any = "", why: Any = None) -> float:  # fmt: skip
        """Write down a value that was found by iteration, by integration or in a table."""
        return self._write(Step(title, symbol, float(value), dim, ref, why, result=result))

    def _write(self, step: Step) -> float:
        if not math.isfinite(step.value):
            raise ArithmeticError(f"{step.symbol} is not finite")
        self.lines.append(step)
        if step.result:
            self.result(step.result, step.value, step.dim)
        return step.value

    def heading(self, text: Any) -> None:
        self.lines.append(Remark(text, True))

    def note(self, text: Any) -> None:
        self.lines.append(Remark(text, False))

    def result(self, name: str, value: float | str, dim: Dim = RATIO) -> None:
        """Publish a number, or a stable word such as a failure mode. Its name is public for good."""
        if not isinstance(value, str) and not math.isfinite(value):
            raise ArithmeticError(f"{name} is not finite")
        self.results[name] = value if isinstance(value, str) else Q(float(value), dim)

    def check(self, name: str, ok: Any, text: Any) -> bool:
        self.checks.append(Check(name, bool(ok), text))
        return bool(ok)

    def fault(self, name: str, text: Msg) -> None:
        """A failed check that is also the first sentence of the verdict."""
        if text not in self._faults:
            self.check(name, False, text)
            self._faults.append(text)

    def compare(self, name: str, title: Any, small: tuple[str, Q], large: tuple[str, Q]) -> bool:
        """Check that one (symbol, quantity) is at most another, and say so with the sign that holds."""
        ok = at_most(small[1].value, large[1].value)
        return self.check(name, ok, Msg("{title}: {both}", {"title": title, "both": comparison(small, large)}, False))

    def warn(self, text: Msg | None) -> None:
        """Show a caution under the figure. None, as from a model inside its range, shows nothing."""
        if text is not None and text not in self.warnings:
            self.warnings.append(text)

    def table(self, title: Any, header: Sequence[Any], rows: Sequence[Sequence[Any]]) -> None:
        self.tables.append(Table(title, header, rows))

    def verdict(self, *sentences: Msg, ok: bool | None = None) -> None:
        """What happened, in a sentence or two. `ok` marks it as passing or failing, where that has a meaning."""
        self._sentences, self._ok = sentences, None if ok is None else bool(ok)

    @property
    def sentences(self) -> tuple[Msg, ...]:
        return (*self._faults, *(sentence for sentence in self._sentences if sentence not in self._faults))

    @property
    def ok(self) -> bool | None:
        """A cross if any check failed, and never a tick for a case that ignores something typed."""
        if not self.passed:
            return False
        return None if self._ok and self.ignored else self._ok

    def used(self, name: str, value: Any) -> None:
        """Tell the control of an input that was left empty which value it stands at."""
        self.shown[name] = value

    def span(self, name: str, low: float, high: float) -> None:
        """Give a slider other ends in this case, such as those of the span that a point moves along."""
        self.spans[name] = (low, high)

    @property
    def passed(self) -> bool:
        return all(check.ok for check in self.checks)

    def tick_if(self, earned: bool) -> bool | None:
        """A verdict's `ok`: a cross if a check failed, and else a tick only if it is earned."""
        return None if self.passed and not earned else self.passed


def at_most(small: float, large: float) -> bool:
    """A value that is on its limit, but for rounding in a change of units, is within it."""
    return bool(small <= large + 1e-9 * max(abs(small), abs(large)))


def comparison(small: tuple[str, Q], large: tuple[str, Q]) -> Msg:
    """M_u = 10.42 t·m ≤ φM_n = 10.87 t·m, or with >, in enough digits to show a failure. A symbol may be empty."""
    ok, (a, b) = at_most(small[1].value, large[1].value), (small[1], large[1])
    if not ok and (gap := abs(a.value - b.value) / max(abs(a.value), abs(b.value))) < 2e-3:
        a, b = (q._replace(digits=2 - math.floor(math.log10(gap))) for q in (a, b))
    left, right = (f"{symbol} = " if symbol else "" for symbol in (small[0], large[0]))
    return Msg(f"{left}{{a}} {'≤' if ok else '>'} {right}{{b}}", {"a": a, "b": b}, False)
