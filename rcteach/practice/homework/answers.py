"""A table of answers, typed from paper or collected by a form: a row a student, under id, name, 1a, 1b, 2a…"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from string import ascii_lowercase
from typing import Any

from rcteach.core import tables, typed
from rcteach.core.record import Step
from rcteach.core.tables import Row, Table, numbers
from rcteach.core.text import LANGUAGES, InputError, Reader, _, quoted, sym
from rcteach.core.units import Q
from rcteach.practice import classlist
from rcteach.practice.homework.assignment import Assignment, student_key
from rcteach.practice.homework.work import Cell, Fault, Work
from rcteach.practice.parts import Design, Part, Pick, unnamed

_THAI_LETTERS = "กขคงจฉชซ"
_QUESTION = r"(?:q|question|ข้อ(?:ที่)?)?[ ._]*(\d{1,2})"
_PART = re.compile(rf"{_QUESTION}[ ._\-(]*([a-z](?![a-z\d])|[{_THAI_LETTERS}](?![ก-๛]))\)?(.*)", re.S)
_WHOLE = re.compile(rf"{_QUESTION}()(\.?(?: ?[(\[].*)?)", re.S)
_UNIT = re.compile(r".*[(\[]([^()\[\]]+)[)\]]\W*", re.S)
_POINTS = re.compile(r"[(\[][\d. ]+(?:points?|pts?|marks?|คะแนน)[)\]]")
_FORMS_OWN = re.compile(r"\[(?:score|feedback|คะแนน|ความคิดเห็น)\]$")
_NUMBERED = re.compile(
    r"(?:line|option|choice|no\.?|ข้อ(?:ที่)?|บรรทัด(?:ที่)?)? ?[(\[]?(\d{1,2})(?:[.,]0+)?[.)\]]?(?: (.+))?"
)
_NOTHING = ("", "-", "--", "n/a", "na", "null")
Column = tuple[tuple[int, int], str]  # the question and part, and any unit in its heading


def _column(heading: str) -> Column | None:
    """A question's number alone stands for its first part."""
    text = _POINTS.sub("", typed.normalise(heading[:2000]).lower()).strip()
    found = _PART.fullmatch(text) or _WHOLE.fullmatch(text)
    if not found or _FORMS_OWN.search(text):
        return None
    unit, letter = _UNIT.fullmatch(found[3]), found[2] or "a"
    return (int(found[1]) - 1, max(ascii_lowercase.find(letter), _THAI_LETTERS.find(letter))), unit[1] if unit else ""


def label(question: int, part: int) -> str:
    return f"{question + 1}{ascii_lowercase[part]}"


def _bare(text: str) -> str:
    return text if isinstance(text, tables.Number) else unnamed(text)


def _cell(text: str, unit: str, marks: set[str]) -> Cell:
    """A number is written out plainly, where the rest of the table shows which decimal mark it has."""
    bare = _bare(text)
    values, own = numbers.readings(bare, marks)
    if len(values) == 1:
        return Cell(text, f"{values[0]:.12g} {own or unit}".strip())
    return Cell(text, f"{bare} {unit}".strip() if values and not own else text)


def _spelt(text: str) -> str:
    return re.sub(r"[\s_]", "", typed.normalise(text).casefold()).rstrip(".")


def _words(option: Any, units: str) -> set[str]:
    return set() if isinstance(option, Step) else {_spelt(Reader(lang, units).text(option)) for lang in LANGUAGES}


def _choice(part: Pick, text: str, units: str) -> str:
    """The id of the option that has this number on the sheet, or these words, or both. Empty if none has."""
    ids = list(part.options)
    numbered = _NUMBERED.fullmatch(typed.normalise(text).lower())
    if numbered and 1 <= int(numbered[1]) <= len(ids):
        id = ids[int(numbered[1]) - 1]
        if not numbered[2] or _spelt(numbered[2]) in _words(part.options[id], units):
            return id
    worded = [id for id in ids if _spelt(text) in _words(part.options[id], units)]
    return worded[0] if len(worded) == 1 else ""


def as_typed(cell: Cell, part: Part, units: str) -> str:
    """What the student would have given on the page."""
    if isinstance(part, Pick):
        return _choice(part, cell.text[: 5 * typed.MAX_LENGTH], units)
    return cell.text if isinstance(part, Design) and not isinstance(part.example, Q) else cell.number


def _id_column(table: Table, header: Row, rows: Sequence[Row]) -> int:
    """Some forms number their responses under the heading ID, beside the id that they ask for."""
    ids = {
        tuple(classlist.plain_id(row.cell(at)) for row in rows): at
        for at, cell in enumerate(header.cells)
        if classlist.heading_kind(cell) == "id"
    }
    long = [at for cells, at in ids.items() if any(cell and not re.fullmatch(r"[1-9]\d{0,2}", cell) for cell in cells)]
    first, *others = long or ids.values()
    if others:
        place = table.place(header, others[0], header.cells[others[0]])
        raise InputError(_("{place}: two columns could hold the students' ids. Rename one.", place=place))
    return first


def _rows(source: str, table: Table, header: Row, assignment: Assignment) -> Iterator[Work | Fault]:
    rows = [row for row in table.rows if row.number > header.number and row.cells != header.cells]
    if not rows:
        raise InputError(_("The table has headings, but no student's row."))
    kinds, id_column = [classlist.heading_kind(cell) for cell in header.cells], _id_column(table, header, rows)
    columns: dict[int, Column] = {}
    for at, heading in enumerate(header.cells):
        if (column := _column(heading)) and 0 <= column[0][0] < len(assignment.points):
            columns[at] = column
        elif column:
            place = table.place(header, at, heading)
            yield Fault(source, _("{place}: the assignment has no such question.", place=place))
    headed = {part for part, _unit in columns.values()}
    asked = ((index, at) for index, task in enumerate(assignment.tasks("1")) for at in range(len(task.problem.parts)))
    if absent := [label(*part) for part in asked if part not in headed]:
        yield Fault(source, _("No column is headed {parts}, so nobody earns anything there.", parts=absent))
    marks = numbers.decimal_marks(_bare(row.cell(at)) for row in rows for at in columns)
    for row in rows:
        names = (row.cell(at) for at, kind in enumerate(kinds) if kind in ("name", "first", "last"))
        name = " ".join(dict.fromkeys(filter(None, names)))[: classlist.MAX_NAME]
        student = classlist.Student(classlist.plain_id(row.cell(id_column)), name)
        where = sym("{file}, {row} {name}", file=source, row=table.place(row), name=quoted(name) if name else "")
        try:
            if not student.id:
                raise InputError(_("{place}: the student's id is missing.", place=table.place(row, id_column)))
            student_key(student.id)
            if classlist.is_note(student.id):
                raise InputError(_("{text} is taken for a note, not a student.", text=quoted(student.id)))
        except InputError as error:
            yield Fault(where, error.message)
            continue
        if table.separator and any(row.cells[len(header.cells) :]):
            yield Fault(where, table.stray_separator(row).message, student)
            continue
        cells: dict[tuple[int, int], Cell] = {}
        for at, (part, unit) in columns.items():
            if row.cell(at).lower() not in _NOTHING:
                cell = _cell(row.cell(at), unit, marks)
                if cells.setdefault(part, cell) != cell:  # two columns disagree, so neither is read
                    cells[part] = Cell(both := f"{cells[part].text} | {cell.text}", both)
        yield Work(source=where, student=student, typed=cells)


def read(source: str, data: bytes, assignment: Assignment) -> Iterator[Work | Fault]:
    def heads(row: Row) -> bool:
        return "id" in map(classlist.heading_kind, row.cells) and any(map(_column, row.cells))

    found = [(table, next(filter(heads, table.rows[:40]), None)) for table in tables.read(data, source) if table.rows]
    for table, header in found:
        where = f"{source} [{table.name}]" if table.name and len(found) > 1 else source
        try:
            if not header:
                raise InputError(
                    _("It is neither a file of homework nor a table with the headings id, 1a, 1b and so on.")
                )
            yield from _rows(source, table, header, assignment)
        except InputError as error:
            yield Fault(where, error.message)
