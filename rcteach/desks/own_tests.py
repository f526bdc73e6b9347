"""The tests that a reader has given to one lab. They live in that lab's desk, and are never written anywhere."""

from __future__ import annotations

from typing import TYPE_CHECKING

from rcteach.core.record import Table
from rcteach.core.text import Reader, _, quoted, sym
from rcteach.drawing.panel import Json
from rcteach.labs.kit.view import table_json
from rcteach.labs.over_tests import statistics_rows
from rcteach.research.datasets import DATASETS
from rcteach.research.own.problems import FileError

if TYPE_CHECKING:
    from rcteach.desks.lab import Desk


class OwnTests:
    def __init__(self, dataset: str, data: bytes, filename: str, *, skip_bad_rows: bool = False) -> None:
        self._dataset, self._name = DATASETS[dataset], quoted(filename)
        self.tests = self._dataset.read(data, filename, skip_bad_rows=skip_bad_rows)
        self._found = self._dataset.compare(self.tests)

    def findings(self, reader: Reader) -> Json:
        found, models = self._found, self._dataset.models
        named = [(models[id].name, each) for id, each in found.models.items()]
        header, rows = statistics_rows(named + [(fit.name, each) for fit, each in found.refits])
        outside = [*found.outside.values(), *[""] * len(found.refits)]
        title = _("Your {count} tests in {file}: test over prediction", count=found.n, file=self._name)
        table = Table(title, [*header, _("out of range")], [[*row, n] for row, n in zip(rows, outside, strict=True)])
        fits = [sym("{name}: {equation}", name=fit.name, equation=fit.equation) for fit, _each in found.refits]
        return {"table": table_json(table, reader), "notes": [reader.html(note) for note in (*fits, *found.notices)]}


def upload(desk: Desk, data: bytes, filename: str, reader: Reader, *, skip_bad_rows: bool) -> Json:
    """Give a lab a file. A refusal has a `notice`, and the words of an `offer` if leaving rows out would cure it."""
    assert desk.lab.dataset
    try:
        desk.give(OwnTests(desk.lab.dataset, data, filename, skip_bad_rows=skip_bad_rows))
    except FileError as error:
        refusal = {"notice": reader.text(error.message)}
        if error.bad_rows:
            refusal["offer"] = reader.text(_("Go on without the rows named ({count})", count=error.bad_rows))
        return refusal
    return {}
