"""A record that uses one procedure twice, and a record for trying a size."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from typing import Any, TypeVar

from rcteach.core.formula import Formula
from rcteach.core.record import Record, Step
from rcteach.core.text import Msg, sym

Found = TypeVar("Found")


class Fails(Exception):
    def __init__(self, check: str) -> None:
        self.check = check


class Trial(Record):
    """Keeps nothing, and raises `Fails` at the first check that does, unless it is `excused`."""

    def __init__(self, excused: Collection[str] = ()) -> None:
        super().__init__()
        self.excused = excused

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
        return float(formula.evaluate(values))

    def check(self, name: str, ok: Any, text: Any, **_details: Any) -> bool:
        if not ok and name not in self.excused:
            raise Fails(name)
        return bool(ok)


@contextmanager
def part(record: Record, heading: Any, suffix: str = "", keep: Mapping[str, str] | None = None) -> Iterator[Record]:
    """Work whose checks get a suffix to their names, and of whose results only these are published, renamed."""
    if isinstance(record, Trial):
        yield record
        return
    own, names = Record(source=record.source), keep or {}
    yield own
    own.results = {names[name]: value for name, value in own.results.items() if name in names}
    own.checks = [replace(check, name=check.name + suffix) for check in own.checks]
    for index, line in enumerate(own.lines):
        if isinstance(line, Step) and line.result:
            own.lines[index] = replace(line, result=names.get(line.result))
    if heading is not None:
        record.heading(heading)
    record.include(own)


def placed(record: Record, where: Msg) -> None:
    """Say in each check's text where it was made."""
    record.checks = [
        check
        if check.text in record.faults
        else replace(check, text=sym("{text} ({where})", text=check.text, where=where))
        for check in record.checks
    ]


def first_that_passes(attempt: Callable[[int], Found | None], *, most: int) -> Found | None:
    """Of attempts 0 to `most`: one that gives something, where the one before it does not."""
    failed, index = -1, 0
    while (found := attempt(index)) is None:
        if index == most:
            return None
        failed, index = index, min(2 * index + 1, most)
    while index - failed > 1:
        middle = (failed + index) // 2
        if (nearer := attempt(middle)) is None:
            failed = middle
        else:
            found, index = nearer, middle
    return found
