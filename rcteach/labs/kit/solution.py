"""A solved case, as a program or a terminal reads it."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from rcteach.core.record.report import extract, whole
from rcteach.core.text import InputError, Reader, _, quoted
from rcteach.core.units import Q
from rcteach.drawing.figure import plain_figure
from rcteach.labs.kit.inputs import Number
from rcteach.labs.kit.lab import Lab, Outcome, guarded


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
        if names:
            return extract(self._calc, names, self._reader)
        return whole(self._calc, [self._outcome.case.code.caveat], self._reader)

    def __repr__(self) -> str:
        return str(self.report())


def solve(lab: Lab, typed: Mapping[str, Any], code: str, reader: Reader) -> Solution:
    try:
        outcome = lab.run(lab.keep(typed, reader.units), code)
    except InputError as error:
        error.told(reader)
        raise
    for item in lab.inputs:
        if isinstance(item, Number) and item.doubts_feet(reader.units) and item.name in outcome.case.given:
            text, value = str(typed[item.name]).strip(), getattr(outcome.case, item.name)
            if text[-1].isdigit() and value < item.low and 12 * value <= 2 * item.high:
                outcome.calc.warn(
                    _("{name} is read as inches. If you meant feet, type {text}ft.", name=item.named, text=text)
                )
    return Solution(outcome, reader)
