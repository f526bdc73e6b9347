"""A solved case, as a program or a terminal reads it."""

from __future__ import annotations

import unicodedata
from collections.abc import Mapping
from typing import Any

from rcteach.core.text import LANGUAGES, InputError, Reader, _, quoted
from rcteach.core.units import SYSTEMS, Q
from rcteach.drawing.figure import plain_figure
from rcteach.labs.kit.calc import Step, Table
from rcteach.labs.kit.lab import Lab, Outcome, guarded
from rcteach.labs.kit.steps import line_text


def reader_for(lang: Any, units: Any) -> Reader:
    for name, value, options in (("lang", lang, LANGUAGES), ("units", units, SYSTEMS)):
        if value not in options:
            raise InputError(_("{name} must be one of {options}, not {text}.",
                               name=name, options=options, text=quoted(value)))  # fmt: skip
    return Reader(lang, units)


def typed_pairs(words: list[str]) -> dict[str, str]:
    """The name=value words of a command line."""
    values: dict[str, str] = {}
    for word in words:
        name, equals, value = word.partition("=")
        if not equals:
            raise InputError(_("Write each input as name=value, with no space: {text} is not.", text=quoted(word)))
        if name in values:
            raise InputError(_("{name} is given twice.", name=quoted(name)))
        values[name] = value
    return values


def _width(text: str) -> int:
    return sum(unicodedata.category(c) != "Mn" for c in text)


def _table(table: Table, reader: Reader) -> str:
    rows = [[reader.text(cell) for cell in row] for row in (table.header, *table.rows)]
    widths = [max(map(_width, column)) for column in zip(*rows, strict=True)]
    lines = ("  ".join(c + " " * (w - _width(c)) for c, w in zip(row, widths, strict=True)).rstrip() for row in rows)
    return "\n  ".join([reader.text(table.title), *lines])


class Solution:
    """`solution["Mn"]` is a result in the chosen units, and `print(solution)` the whole hand calculation."""

    def __init__(self, outcome: Outcome, reader: Reader) -> None:
        self._outcome, self._calc, self._reader = outcome, outcome.calc, reader

    @property
    def results(self) -> dict[str, dict[str, Any]]:
        """Each result's `value` and `unit`. The units are spelt the same in both languages."""
        system = self._reader.units
        return {
            name: {"value": q.value / q.dim.unit(system).size, "unit": q.dim.unit(system).label}
            if isinstance(q, Q)
            else {"value": q, "unit": ""}
            for name, q in self._calc.results.items()
        }

    @property
    def checks(self) -> list[dict[str, Any]]:
        return [{"name": c.name, "ok": c.ok, "text": self._reader.text(c.text)} for c in self._calc.checks]

    @property
    def warnings(self) -> list[str]:
        return [self._reader.text(warning) for warning in self._calc.warnings]

    @property
    def verdict(self) -> str:
        return " ".join(map(self._reader.text, self._calc.sentences))

    def __getitem__(self, name: str) -> Any:
        return self.results[name]["value"]

    def to_dict(self) -> dict[str, Any]:
        """What `rcteach solve --json` prints."""
        return {"results": self.results, "checks": self.checks, "warnings": self.warnings, "verdict": self.verdict}

    def figures(self) -> list[dict[str, Any]]:
        """Each panel as a dict for `plotly.graph_objects.Figure`."""
        with guarded():
            return [plain_figure(panel.render(self._reader)) for panel in self._outcome.panels()]

    def report(self, *names: str) -> str:
        """The hand calculation as text: the steps that give these results and the verdict, or else all of it."""
        calc, reader = self._calc, self._reader
        if names:
            steps = {line.result: line for line in calc.lines if isinstance(line, Step)}
            lines = [
                line_text(steps[n], reader) if n in steps else f"{n} = {reader.text(calc.results[n])}" for n in names
            ]
            return "\n".join([*lines, self.verdict])
        blocks = [
            "\n".join(line_text(line, reader) for line in calc.lines).strip(),
            *(_table(table, reader) for table in calc.tables),
            "\n".join(f"{'✓' if check['ok'] else '✗'} {check['text']}" for check in self.checks),
            "\n".join(f"! {warning}" for warning in self.warnings),
            reader.text(self._outcome.case.code.caveat),
            self.verdict,
        ]
        return "\n\n".join(filter(None, blocks))

    def __repr__(self) -> str:
        return self.report()


def solve(lab: Lab, typed: Mapping[str, Any], code: str, reader: Reader) -> Solution:
    try:
        outcome = lab.run(lab.keep(typed, reader.units), code)
    except InputError as error:
        error.told(reader)
        raise
    case = outcome.case
    if idle := [item.name for item in lab.inputs if item.name in case.given and item.when and not item.when(case)]:
        outcome.calc.warn(_("Not used in this case: {names}.", names=idle))
    return Solution(outcome, reader)
