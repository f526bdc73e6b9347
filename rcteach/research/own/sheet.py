"""One table's tests, worked out from its columns by whichever routes its headers allow."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

import numpy as np

from rcteach.core.tables import Row
from rcteach.core.tables.grid import letter
from rcteach.core.tables.numbers import decimal_marks
from rcteach.core.text import Msg, _, quoted, sym
from rcteach.core.typeset import symbol
from rcteach.core.units import Q
from rcteach.research.data import Array, Tests
from rcteach.research.own import values
from rcteach.research.own.fields import SERIES, SPECIMEN, Field
from rcteach.research.own.forms import Feature, Form
from rcteach.research.own.headers import plain
from rcteach.research.own.layout import Column, Layout, blank, sort_rows
from rcteach.research.own.problems import Problems, name_rows

EXAMPLE = ("example", "ตัวอย่างการกรอก")  # how a template's specimens begin
LABEL = 80
_AGREE = 0.06  # ρ printed to two digits may be 5 % from As/(b·d)
_NO = re.compile(r"0[.,]?0*|no?|nil|false|w/o|without|(?:no|without) [a-z ]+|ไม่(?:มี|ใส่|เสริม)?[ก-๙]*", re.I)


class Sheet:
    """The quantities of one table's tests, each with the columns that it came from, and all its `problems`."""

    def __init__(self, form: Form, layout: Layout) -> None:
        self.form, self.layout, self.problems = form, layout, Problems()
        self.rows, self._others = sort_rows(layout, self.problems)
        self._at = {row.number: at for at, row in enumerate(self.rows)}
        self._fields = {field.key: field for field in form.fields}
        self._known: dict[str, Array] = {}
        self._sources: dict[str, list[Column]] = {}
        # For each quantity, the tests that lack it for a reason that has been told already.
        self._spoilt: dict[str, Any] = defaultdict(lambda: np.zeros(len(self.rows), dtype=bool))
        self._gather()
        absent = form.missing(layout.keys)
        for key in form.needed:
            if key not in absent:
                self._require(key)
        for feature in form.features:
            self._require_feature(feature)

    def _where(self, mask: Any) -> list[Row]:
        return [self.rows[at] for at in np.flatnonzero(mask)]

    def _take(self, key: str, found: Array, sources: list[Column], tolerance: float) -> None:
        old, kind, dim = self._known.get(key), self._fields[key], self._fields[key].dim
        assert dim
        name, headers = sym(symbol(key)), [quoted(column.header) for column in sources]

        def implausible(row: Row) -> Msg:
            value = Q(found[self._at[row.number]], dim)
            what = _("{name} = {value}, from {columns},", name=name, value=value, columns=headers)
            return values.implausible(self.layout.table.place(row), what, kind)

        def disagreement(row: Row) -> Msg:
            at = self._at[row.number]
            return _(
                "{place} gives {name} = {one}, but {columns} gives {other}. Correct or remove one.",
                place=self.layout.place(row, self._sources[key][0]),
                name=name,
                one=Q(self._known[key][at], dim),
                other=Q(found[at], dim),
                columns=headers,
            )

        given = ~np.isnan(found)
        bad = given & ~values.plausible(kind, found)
        self.problems.of_rows(self._where(bad), implausible, among=given.sum())
        if old is not None:
            apart = ~bad & (np.abs(found - old) > tolerance * np.fmax(found, old))
            self.problems.of_rows(self._where(apart), disagreement, among=(given & ~np.isnan(old)).sum())
            bad, found = bad | apart, np.where(np.isnan(old), found, old)
        self._known[key] = np.where(bad, np.nan, found)
        self._spoilt[key] |= bad
        self._sources[key] = list(dict.fromkeys(self._sources.get(key, []) + sources))

    def _gather(self) -> None:
        columns = [column for column in self.layout.columns if column.numeric]
        marks = decimal_marks(row.cell(column.index) for row in self.rows for column in columns)
        for column in columns:
            field, found = values.read(self.layout, column, self.rows, marks, self.problems)
            unread = np.isnan(found) & np.array([not blank(row.cell(column.index)) for row in self.rows], dtype=bool)
            for each in column.heading.fields:
                self._spoilt[each.key] |= unread
            if field:
                self._take(field.key, found, [column], 0.005)
        for rule in self.form.rules:
            for key in rule.needs:
                self._spoilt[rule.target] |= self._spoilt[key]
            if self._known.keys() >= set(rule.needs):
                with np.errstate(divide="ignore", invalid="ignore"):
                    result = rule.compute(*(self._known[key] for key in rule.needs))
                sources = list(dict.fromkeys(column for key in rule.needs for column in self._sources[key]))
                self._take(rule.target, result, sources, _AGREE)

    def _lacking(self, key: str) -> Any:
        return np.isnan(self._known.get(key, np.nan)) & ~self._spoilt[key]

    def _tell_missing(self, key: str, lacking: Any, how: Msg) -> None:
        related = self.form.related(key)
        columns = self._sources.get(key, []) + [
            column for column in self.layout.columns if related & {field.key for field in column.heading.fields}
        ]

        def missing(row: Row) -> Msg:
            empty = next((column for column in columns if blank(row.cell(column.index))), None)
            place = self.layout.place(row, empty) if empty else self.layout.table.place(row)
            return _("{place}: a value is missing. This test needs {what}.", place=place, what=how)

        self.problems.of_rows(self._where(lacking), missing)

    def _require(self, key: str) -> None:
        self._tell_missing(key, self._lacking(key), self.form.needed[key])

    def _unread(self) -> list[int]:
        read = {column.index for column in self.layout.columns}
        return [i for i in range(len(self.layout.header.cells)) if i not in read]

    def _saying(self, words: str) -> Iterator[tuple[int, Any]]:
        """Each unread column with such a header, and the tests for which it says anything but no."""
        for i in self._unread():
            if re.search(words, plain(self.layout.header.cell(i))):
                cells = (row.cell(i) for row in self.rows)
                yield i, np.array([not blank(cell) and not _NO.fullmatch(cell) for cell in cells], dtype=bool)

    def _require_feature(self, feature: Feature) -> None:
        lacking = self._lacking(feature.key)
        signs = np.zeros(len(self.rows), dtype=bool)
        for sign in feature.signs:
            signs |= self._known.get(sign, 0) > 0
        self._tell_missing(feature.key, lacking & signs, feature.how)
        lacking &= ~signs
        for i, said in self._saying(feature.words):

            def unmeasured(row: Row, i: int = i) -> Msg:
                return _(
                    "{place} says {text}, so this test needs {what}.",
                    place=self.layout.table.place(row, i, self.layout.header.cell(i)),
                    text=quoted(row.cell(i)),
                    what=feature.how,
                )

            self.problems.of_rows(self._where(lacking & said), unmeasured)
            lacking &= ~said

    def _labels(self, kind: Field) -> list[str]:
        """The column with the most telling labels: B1, B2 rather than 1, 2."""
        found = (
            [row.cell(c.index)[:LABEL] for row in self.rows] for c in self.layout.columns if kind in c.heading.fields
        )
        return max(
            found, key=lambda cells: any(cell and not cell.isdigit() for cell in cells), default=[""] * len(self.rows)
        )

    def left_out(self) -> list[Msg]:
        def other(row: Row) -> Msg:
            place, text = self.layout.table.place(row), quoted(" ".join(filter(None, row.cells[:2])) or max(row.cells))
            return _("{place} is not a test, and was left out: {text}.", place=place, text=text)

        return name_rows(self._others, other)

    def unused(self) -> list[Msg]:
        """A column with no header goes by its letter."""
        header, read = self.layout.header, {column.index for column in self.layout.columns}
        filled = {i for row in self.rows for i, cell in enumerate(row.cells) if cell} | {
            i for i, cell in enumerate(header.cells) if cell
        }
        names = [quoted(header.cell(i)) if header.cell(i) else letter(i) for i in sorted(filled - read)]
        return [_("Columns that were not used: {columns}.", columns=names)] if names else []

    def notices(self) -> Iterator[Msg]:
        yield from self.left_out()
        yield from self.unused()
        for words, caution in self.form.cautions.items():
            if any(said.any() for _i, said in self._saying(words)):
                yield caution
        for column in self.layout.columns:
            if column.numeric and re.match(r"f[_ ]?ck", plain(column.header)):
                yield _("{column} was taken as the measured cylinder strength.", column=quoted(column.header))
        if any(label.startswith(EXAMPLE) for label in self._labels(SPECIMEN)):
            yield _("The template's examples are still in the file, and were counted as tests.")

    def sound(self) -> Any:
        """Which of the tests have no problem."""
        return np.array([row.number not in self.problems.rows for row in self.rows], dtype=bool)

    def tests(self, series: str) -> Tests:
        """Those that are sound."""
        nothing = np.full(len(self.rows), np.nan)
        columns = {key: self._known.get(key, nothing) for key in self.form.needed}
        for key, default in self.form.optional.items():
            columns[key] = np.nan_to_num(self._known.get(key, nothing), nan=default)
        names = [label or f"#{row.number}" for label, row in zip(self._labels(SPECIMEN), self.rows, strict=True)]
        groups = [label or series for label in self._labels(SERIES)]
        return Tests(np.array(groups, dtype=object), np.array(names, dtype=object), columns).where(self.sound())
