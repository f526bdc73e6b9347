"""The tests that a reader has given to one lab. They live in that page's kernel, and are never written anywhere."""

from __future__ import annotations

from rcteach.core.text import Reader, _, quoted, sym
from rcteach.drawing.panel import Json
from rcteach.labs.kit.calc import Table
from rcteach.labs.kit.view import table_json
from rcteach.labs.parts.over_tests import statistics_rows
from rcteach.research.datasets import DATASETS


class OwnTests:
    def __init__(self, dataset: str, data: bytes, filename: str) -> None:
        self._dataset, self._name = DATASETS[dataset], quoted(filename)
        self.tests = self._dataset.read(data, filename)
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
