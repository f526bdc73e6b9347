"""The record of one calculation. A step is computed and written down by the same call, so the two cannot differ."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

from rcteach.core.formula import Formula
from rcteach.core.record.entries import Check, Remark, Step, Table, at_most, comparison
from rcteach.core.text import Msg
from rcteach.core.units import RATIO, Dim, Q


class Record:
    """`source` is cited by a check that names no clause. `caveat` and `units` are for showing it on its own."""

    def __init__(self, *, source: str = "", caveat: Any = "", units: str = "kgf") -> None:
        self.source, self.caveat, self.units = source, caveat, units
        self.lines: list[Step | Remark] = []
        self.results: dict[str, Q | str] = {}
        self.checks: list[Check] = []
        self.faults: list[Msg] = []
        self.warnings: list[Msg] = []
        self.tables: list[Table] = []
        self.parts: dict[str, Record] = {}

    def step(
        self,
        title: Any,
        formula: Formula,
        /,
        *,
        result: str | None = None,
        symbol: str | None = None,
        names: dict[str, str] | None = None,
        ref: Any = None,
        why: Any = None,
        **values: Any,
    ) -> float:
        """Work out a formula and write it down. `result` publishes it by that name; `why` is a remark."""
        arguments = {name: float(value) for name, value in formula.bind(**values).items()}
        step = Step(
            title=title,
            symbol=symbol or formula.symbol,
            value=formula.evaluate(arguments),
            dim=formula.dim,
            ref=ref or formula.ref,
            why=why,
            formula=formula,
            arguments=arguments,
            names={**formula.names, **(names or {})},
            result=result,
        )
        return self._write(step)

    def solved(
        self,
        title: Any,
        symbol: str,
        value: float,
        dim: Dim = RATIO,
        *,
        result: str | None = None,
        ref: Any = "",
        why: Any = None,
    ) -> float:
        """Write down a value that was found by iteration, by integration or in a table."""
        step = Step(title=title, symbol=symbol, value=float(value), dim=dim, ref=ref, why=why, result=result)
        return self._write(step)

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

    def check(
        self, name: str, ok: Any, text: Any, *, demand: Q | None = None, capacity: Q | None = None, clause: str = ""
    ) -> bool:
        clause = clause or self.source
        self.checks.append(Check(name=name, ok=bool(ok), text=text, demand=demand, capacity=capacity, clause=clause))
        return bool(ok)

    def compare(self, name: str, title: Any, small: tuple[str, Q], large: tuple[str, Q], *, clause: str = "") -> bool:
        """Check that one (symbol, quantity) is at most another, and say so with the sign that holds."""
        text = Msg("{title}: {both}", {"title": title, "both": comparison(small, large)}, False)
        ok = at_most(small[1].value, large[1].value)
        return self.check(name, ok, text, demand=small[1], capacity=large[1], clause=clause)

    def fault(
        self, name: str, text: Msg, *, demand: Q | None = None, capacity: Q | None = None, clause: str = ""
    ) -> None:
        """A failed check that is also the first sentence of the verdict."""
        if text not in self.faults:
            self.check(name, False, text, demand=demand, capacity=capacity, clause=clause)
            self.faults.append(text)

    def warn(self, text: Msg | None) -> None:
        """Add a caution. None, as from a model inside its range, adds nothing."""
        if text is not None and text not in self.warnings:
            self.warnings.append(text)

    def table(self, title: Any, header: Sequence[Any], rows: Sequence[Sequence[Any]]) -> None:
        self.tables.append(Table(title, header, rows))

    def include(self, other: Record) -> None:
        """Go on with another record's work as if it were written here, its results too."""
        self._take(other)
        self.results |= other.results
        self.parts |= other.parts

    def nest(self, name: str, other: Record, title: Any = None) -> None:
        """Hold a member's record as `parts[name]`. Its lines and checks count here, and its results stay its own."""
        if name in self.parts:
            raise ValueError(f"the record already has a part {name}")
        self.heading(name if title is None else title)
        self._take(other)
        self.parts[name] = other

    def _take(self, other: Record) -> None:
        self.lines += other.lines
        self.checks += other.checks
        self.tables += other.tables
        self.faults += [text for text in other.faults if text not in self.faults]
        self.warnings += [text for text in other.warnings if text not in self.warnings]

    @property
    def passed(self) -> bool:
        return all(check.ok for check in self.checks)

    @property
    def utilisation(self) -> float | None:
        """The greatest of its checks'."""
        return max((share for check in self.checks if (share := check.utilisation) is not None), default=None)

    @property
    def sentences(self) -> tuple[Msg, ...]:
        return tuple(self.faults)


class _Quiet(Record):
    """Works each step out, on arrays too, and keeps nothing."""

    def step(
        self,
        title: Any,
        formula: Formula,
        /,
        *,
        result: str | None = None,
        symbol: str | None = None,
        names: dict[str, str] | None = None,
        ref: Any = None,
        why: Any = None,
        **values: Any,
    ) -> Any:
        return formula(**values)

    def _write(self, step: Step) -> float:
        return step.value

    def check(self, name: str, ok: Any, text: Any, **_details: Any) -> bool:
        return bool(ok)

    def _forget(self, *_args: Any, **_keywords: Any) -> None:
        pass

    heading = note = result = fault = warn = table = include = nest = _forget


QUIET: Record = _Quiet()
