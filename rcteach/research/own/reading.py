"""A file of tests, read into the columns of a data set, or refused with all that is wrong with it."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import replace
from functools import reduce
from operator import add
from pathlib import PurePosixPath

from rcteach.core import tables
from rcteach.core.text import Msg, _, quoted
from rcteach.research.data import Tests
from rcteach.research.own import values
from rcteach.research.own.fields import SERIES, SPECIMEN
from rcteach.research.own.forms import Form
from rcteach.research.own.layout import Layout, find
from rcteach.research.own.problems import FileError
from rcteach.research.own.sheet import LABEL, Sheet


def _names(form: Form, key: str, have: Collection[str]) -> list[str]:
    """The names of each column that would supply a quantity, beside those that the header has."""
    fields = sorted(form.fields, key=lambda field: field.key != key)
    enough = (field for field in fields if key not in form.missing({*have, field.key}))
    names = dict.fromkeys(name.strip() for field in enough for name in field.names.split(","))
    return sorted(names, key=lambda name: not name.isascii())


def _missing_columns(form: Form, layout: Layout) -> Iterator[Msg]:
    for key in form.missing(layout.keys):
        for column in layout.doubtful:
            if key not in form.missing(layout.keys | {field.key for field in column.heading.fields}):
                yield values.unknown_unit(layout, column)
                break
        else:
            place = layout.table.place(layout.header)
            yield _("{place}, the header, has no column for {what}.", place=place, what=form.needed[key])
        yield _("Accepted names: {names}.", names=_names(form, key, layout.keys))


def _incomplete(form: Form, layout: Layout | None) -> Iterator[Msg]:
    if layout is None:
        yield _("No header was found. A row above the tests must name these columns:")
        for key, what in form.needed.items():
            yield _("{what}, called {names}", what=what, names=_names(form, key, form.needed.keys() - {key}))
        return
    yield from _missing_columns(form, layout)
    if sum(column.numeric for column in layout.columns) > 1:  # or else this row may be no header at all
        sheet = Sheet(form, layout)
        yield from sheet.problems.lines
        yield from sheet.unused()


def _settle(sheets: list[Sheet], skip_bad_rows: bool) -> list[Msg]:
    """Refuse the file, or say which rows it is read without."""
    lines = [line for sheet in sheets for line in sheet.problems.lines]
    count = sum(len(sheet.problems.rows) for sheet in sheets)
    if not lines:
        return []
    if any(sheet.problems.fatal for sheet in sheets) or not any(sheet.sound().any() for sheet in sheets):
        raise FileError(lines)
    if not skip_bad_rows:
        raise FileError(lines, bad_rows=count)
    return [_("Rows left out for the problems below: {count}.", count=count), *lines]


def read(form: Form, data: bytes, filename: str, *, skip_bad_rows: bool = False) -> Tests:
    """Every sheet that has a header is read. A test with no series takes the name of its sheet or its file."""
    fields = (*form.fields, SERIES, SPECIMEN)
    found = [(table, find(table, fields, lambda keys: not form.missing(keys))) for table in tables.read(data, filename)]
    layouts = [layout for _table, layout in found if layout and not form.missing(layout.keys)]
    if not layouts:
        nearest = max((layout for _table, layout in found if layout), key=lambda x: len(x.keys), default=None)
        raise FileError(list(_incomplete(form, nearest)))
    every = [Sheet(form, layout) for layout in layouts]
    notices = _settle(every, skip_bad_rows)
    sheets = [sheet for sheet in every if sheet.rows]
    if not sheets:
        raise FileError([_("The file has a header, but no tests below it."), *every[0].left_out()])
    name = PurePosixPath(filename.replace("\\", "/")).stem[:LABEL]
    tests = reduce(add, (sheet.tests(sheet.layout.table.name if len(sheets) > 1 else name) for sheet in sheets))
    notices += [notice for sheet in sheets for notice in sheet.notices()]
    used = [sheet.layout.table.name for sheet in sheets]
    if len(used) > 1:
        notices.append(_("Sheets that were read together: {sheets}.", sheets=[quoted(name) for name in used]))
    for _table, layout in found:
        if layout and layout not in layouts:
            notices += _missing_columns(form, layout)
    if unread := [quoted(table.name) for table, _layout in found if table.name not in used]:
        notices.append(_("Sheets that were not read, as no tests were found there: {sheets}.", sheets=unread))
    return replace(tests, notices=tuple(dict.fromkeys(notices)))
