"""A file of tests, read into the columns of a data set by whichever routes its headers allow."""

from __future__ import annotations

import inspect
import re
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import reduce
from operator import add
from pathlib import PurePosixPath
from typing import Any, NamedTuple

import numpy as np

from rcteach.core import tables
from rcteach.core.tables.numbers import decimal_marks
from rcteach.core.text import InputError, Msg, _, quoted, sym
from rcteach.core.typeset import symbol
from rcteach.core.units import Q
from rcteach.research.data import Array, Tests
from rcteach.research.own import values
from rcteach.research.own.fields import SERIES, SPECIMEN, Field
from rcteach.research.own.headers import plain
from rcteach.research.own.layout import Column, Layout, blank, find, sort_rows

EXAMPLE = ("example", "ตัวอย่างการกรอก")  # how a template's specimens begin
_AGREE = 0.06  # ρ printed to two digits may be 5 % from As/(b·d)
_NO = re.compile(r"0[.,]?0*|no?|false|without|ไม่", re.I)
_LISTED = 8
_LABEL = 80


class Rule(NamedTuple):
    """One way to get a quantity. The function's arguments name the quantities that it needs."""

    target: str
    compute: Callable[..., Array]

    @property
    def needs(self) -> tuple[str, ...]:
        return tuple(inspect.signature(self.compute).parameters)


class Feature(NamedTuple):
    """Something that only some specimens have, and that must not be overlooked, as it changes their strength.

    A specimen has it if one of `signs` is above zero, or if an unread column with a header like `words` says so.
    """

    key: str
    signs: tuple[str, ...]
    words: str
    how: Msg


@dataclass(frozen=True)
class Form:
    """What a data set takes. `needed` says, of each quantity that every test must have, how it may be given.

    `optional` quantities take the value beside them where they are not given.
    """

    fields: tuple[Field, ...]
    rules: tuple[Rule, ...]
    needed: dict[str, Msg]
    optional: dict[str, float] = field(default_factory=dict)
    features: tuple[Feature, ...] = ()

    def missing(self, keys: Collection[str]) -> list[str]:
        known = set(keys)
        for rule in self.rules:
            if known.issuperset(rule.needs):
                known.add(rule.target)
        return [key for key in self.needed if key not in known]


def _first(mask: Any) -> int | None:
    return int(mask.argmax()) if mask.any() else None


def _some(items: Sequence[str]) -> list[str]:
    return [*items[:_LISTED], "…"] if len(items) > _LISTED else list(items)


class _Sheet:
    """The quantities of one table's tests, each with the columns that it came from."""

    def __init__(self, form: Form, layout: Layout) -> None:
        self.form, self.layout = form, layout
        self.rows, self.skipped = sort_rows(layout)
        self.fields = {field.key: field for field in form.fields}
        self.known: dict[str, Array] = {}
        self.sources: dict[str, list[Column]] = {}

    def _place(self, at: int, column: Column) -> Msg:
        return self.layout.place(self.rows[at], column)

    def _take(self, key: str, found: Array, sources: list[Column], tolerance: float) -> None:
        old, kind = self.known.get(key), self.fields[key]
        assert kind.dim
        if (at := _first(~np.isnan(found) & ~values.plausible(kind, found))) is not None:
            what = _("{name} = {value}, from {columns},", name=sym(symbol(key)), value=Q(found[at], kind.dim),
                     columns=[quoted(column.header) for column in sources])  # fmt: skip
            raise values.implausible(self.layout.table.place(self.rows[at]), what, kind)
        if old is not None and (at := _first(np.abs(found - old) > tolerance * np.fmax(found, old))) is not None:
            raise InputError(_("{place} gives {name} = {one}, but {columns} gives {other}. Correct or remove one.",
                               place=self._place(at, self.sources[key][0]), name=sym(symbol(key)),
                               one=Q(old[at], kind.dim), other=Q(found[at], kind.dim),
                               columns=[quoted(column.header) for column in sources]))  # fmt: skip
        self.known[key] = found if old is None else np.where(np.isnan(old), found, old)
        self.sources[key] = list(dict.fromkeys(self.sources.get(key, []) + sources))

    def _gather(self) -> None:
        columns = [column for column in self.layout.columns if column.numeric]
        marks = decimal_marks(row.cell(column.index) for row in self.rows for column in columns)
        for column in columns:
            if found := values.read(self.layout, column, self.rows, marks):
                self._take(found[0].key, found[1], [column], 0.005)
        for rule in self.form.rules:
            if self.known.keys() >= set(rule.needs):
                with np.errstate(divide="ignore", invalid="ignore"):
                    result = rule.compute(*(self.known[key] for key in rule.needs))
                sources = list(dict.fromkeys(column for key in rule.needs for column in self.sources[key]))
                self._take(rule.target, result, sources, _AGREE)

    def _require(self, key: str, wanted: Any, how: Msg) -> None:
        at = _first(wanted & np.isnan(self.known.get(key, np.nan)))
        if at is None:
            return
        related = {key}
        for rule in reversed(self.form.rules):
            related.update(rule.needs if rule.target in related else ())
        columns = self.sources.get(key, []) + [
            column for column in self.layout.columns if related & {field.key for field in column.heading.fields}
        ]
        empty = next((column for column in columns if blank(self.rows[at].cell(column.index))), None)
        place = self._place(at, empty) if empty else self.layout.table.place(self.rows[at])
        raise InputError(_("{place}: a value is missing. This test needs {what}.", place=place, what=how))

    def _have(self, feature: Feature) -> Any:
        read = {column.index for column in self.layout.columns}
        headers = enumerate(map(plain, self.layout.header.cells))
        unread = [i for i, header in headers if i not in read and re.search(feature.words, header)]
        said = [any(not blank(row.cell(i)) and not _NO.fullmatch(row.cell(i)) for i in unread) for row in self.rows]
        return reduce(np.logical_or, (self.known.get(sign, 0) > 0 for sign in feature.signs), np.array(said))

    def _labels(self, kind: Field) -> list[str]:
        """The column with the most telling labels: B1, B2 rather than 1, 2."""
        found = (
            [row.cell(c.index)[:_LABEL] for row in self.rows] for c in self.layout.columns if kind in c.heading.fields
        )
        return max(
            found, key=lambda cells: any(cell and not cell.isdigit() for cell in cells), default=[""] * len(self.rows)
        )

    def notices(self) -> Iterator[Msg]:
        table, read = self.layout.table, {column.index for column in self.layout.columns}
        for row in self.skipped[:_LISTED]:
            text = quoted(next(filter(None, row.cells)))
            yield _("{place} is not a test, and was left out: {text}.", place=table.place(row), text=text)
        if len(self.skipped) > _LISTED:
            yield _("So were {count} more rows like these.", count=len(self.skipped) - _LISTED)
        if unread := [quoted(cell) for i, cell in enumerate(self.layout.header.cells) if cell and i not in read]:
            yield _("Columns that were not used: {columns}.", columns=_some(unread))
        if any(label.startswith(EXAMPLE) for label in self._labels(SPECIMEN)):
            yield _("The template's examples are still in the file, and were counted as tests.")

    def tests(self, series: str) -> Tests:
        self._gather()
        everywhere = np.ones(len(self.rows))
        for key, how in self.form.needed.items():
            self._require(key, everywhere > 0, how)
        for feature in self.form.features:
            self._require(feature.key, self._have(feature), feature.how)
        columns = {key: self.known[key] for key in self.form.needed}
        for key, default in self.form.optional.items():
            columns[key] = np.nan_to_num(self.known.get(key, np.nan * everywhere), nan=default)
        names = [label or f"#{row.number}" for label, row in zip(self._labels(SPECIMEN), self.rows, strict=True)]
        groups = [label or series for label in self._labels(SERIES)]
        return Tests(np.array(groups, dtype=object), np.array(names, dtype=object), columns)


def _incomplete(form: Form, layout: Layout | None) -> InputError:
    if layout is None:
        return InputError(_("No header was found. A row above the tests must name these columns: {columns}.",
                            columns=list(form.needed.values())))  # fmt: skip
    missing = form.missing(layout.keys)
    for column in layout.doubtful:
        if missing[0] not in form.missing(layout.keys | {field.key for field in column.heading.fields}):
            return values.unknown_unit(layout, column)
    return InputError(_("{place}, the header, has no column for {what}.",
                        place=layout.table.place(layout.header), what=form.needed[missing[0]]))  # fmt: skip


def read(form: Form, data: bytes, filename: str) -> Tests:
    """Every sheet that has a header is read. A test with no series takes the name of its sheet or its file."""
    fields = (*form.fields, SERIES, SPECIMEN)
    found = [(table, find(table, fields, lambda keys: not form.missing(keys))) for table in tables.read(data, filename)]
    layouts = [layout for _table, layout in found if layout and not form.missing(layout.keys)]
    if not layouts:
        raise _incomplete(form, max((x for _table, x in found if x), key=lambda x: len(x.keys), default=None))
    sheets = [sheet for layout in layouts if (sheet := _Sheet(form, layout)).rows]
    if not sheets:
        raise InputError(_("The file has a header, but no tests below it."))
    name = PurePosixPath(filename.replace("\\", "/")).stem[:_LABEL]
    tests = reduce(add, (sheet.tests(sheet.layout.table.name if len(sheets) > 1 else name) for sheet in sheets))
    notices = [notice for sheet in sheets for notice in sheet.notices()]
    used = [sheet.layout.table.name for sheet in sheets]
    if len(used) > 1:
        notices.append(_("Sheets that were read together: {sheets}.", sheets=_some([quoted(name) for name in used])))
    notices += [_incomplete(form, layout).message for _table, layout in found if layout and layout not in layouts]
    if unread := [quoted(table.name) for table, _layout in found if table.name not in used]:
        notices.append(_("Sheets that were not read, as no tests were found there: {sheets}.", sheets=_some(unread)))
    return replace(tests, notices=tuple(dict.fromkeys(notices)))
