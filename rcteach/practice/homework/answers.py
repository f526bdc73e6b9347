"""A table of answers, typed from paper or collected by a form: a row a student, under id, name, 1a, 1b, 2a…"""

from __future__ import annotations

import re
from collections.abc import Iterator

from rcteach.core import tables, typed
from rcteach.core.tables import Row, Table, numbers
from rcteach.core.text import InputError, _, quoted, sym
from rcteach.practice import classlist
from rcteach.practice.homework.assignment import Assignment, student_key
from rcteach.practice.homework.work import Fault, Work

_PART = re.compile(r"(?:q|question|ข้อ(?:ที่)?)?[ ._]*(\d{1,2})[ ._\-(]*([a-z])(?![a-z\d])\)?(.*)", re.I | re.S)
_UNIT = re.compile(r".*[(\[]([^()\[\]]+)[)\]]\W*", re.S)
_NOTHING = ("", "-", "--", "n/a", "na", "null", "none")
Column = tuple[tuple[int, int], str]  # the question and part, and any unit in its heading


def _column(heading: str) -> Column | None:
    found = _PART.fullmatch(typed.normalise(heading[:200]))
    if not found:
        return None
    unit = _UNIT.fullmatch(found[3])
    return (int(found[1]) - 1, ord(found[2].lower()) - ord("a")), unit[1] if unit else ""


def _answer(cell: str, unit: str, marks: set[str]) -> str:
    """A number is written out plainly, where the rest of the table shows which decimal mark it has."""
    values, own = numbers.readings(cell, marks)
    if len(values) == 1 and not re.search(r"\d.*\d", own) and not re.match("[#@xX×]|(?i:db|rb|[øφthy])\\d", own):
        return f"{values[0]:.12g} {own or unit}".strip()
    return cell


def _rows(source: str, table: Table, header: Row, assignment: Assignment) -> Iterator[Work | Fault]:
    kinds = [classlist.heading_kind(cell) for cell in header.cells]
    columns = {at: column for at, cell in enumerate(header.cells) if (column := _column(cell))}
    for at, (part, _unit) in columns.items():
        place = table.place(header, at, header.cells[at])
        if not 0 <= part[0] < len(assignment.points):
            raise InputError(_("{place}: the assignment has no such question.", place=place))
        if [each for each, _unit in columns.values()].count(part) > 1:
            raise InputError(_("{place}: two columns have this part.", place=place))
    rows = [row for row in table.rows if row.number > header.number and row.cells != header.cells]
    if not rows:
        raise InputError(_("The table has headings, but no student's row."))
    marks = numbers.decimal_marks(row.cell(at) for row in rows for at in columns)
    for row in rows:
        where = sym("{file}, {row}", file=source, row=table.place(row))
        try:
            if table.separator and any(row.cells[len(header.cells) :]):
                raise table.stray_separator(row)
            student_key(id := classlist.plain_id(row.cell(kinds.index("id"))))
            if classlist.is_note(id):
                raise InputError(_("{text} is taken for a note, not a student.", text=quoted(id)))
        except InputError as error:
            yield Fault(where, error.message)
            continue
        names = (row.cell(at) for at, kind in enumerate(kinds) if kind in ("name", "first", "last"))
        cells = {
            part: _answer(row.cell(at), unit, marks)
            for at, (part, unit) in columns.items()
            if row.cell(at).lower() not in _NOTHING
        }
        yield Work(source=where, student=classlist.Student(id, " ".join(filter(None, names))), typed=cells)


def read(source: str, data: bytes, assignment: Assignment) -> Iterator[Work | Fault]:
    def heads(row: Row) -> bool:
        return any(map(_column, row.cells)) and "id" in map(classlist.heading_kind, row.cells)

    found = [
        (table, header) for table in tables.read(data, source) for header in list(filter(heads, table.rows[:40]))[:1]
    ]
    if not found:
        raise InputError(_("It is neither a file of homework nor a table with the headings id, 1a, 1b and so on."))
    for table, header in found:
        yield from _rows(source, table, header, assignment)
