"""A class list, from CSV or xlsx as a registrar or Excel saves it.

    read(data, "class.xlsx")    # [Student(id="0653012", name="นายสมชาย ใจดี"), …]

Ids are unique, so that two students of one name stay apart. A list with no ids is numbered from 1. A name is the
user's own text: escape it wherever it is shown.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from statistics import median_high
from typing import NamedTuple

from rcteach.core import tables, typed
from rcteach.core.tables import Row, Table
from rcteach.core.text import InputError, Msg, _, quoted

MAX_NAME = 200
MAX_ID = 40

_WHO = r"(?:student|students|std|stu|นักศึกษา|นิสิต|นักเรียน|ผู้เรียน|นศ)?"
_LANGUAGE = r"(?:th|thai|en|eng|english|(?:ภาษา)?(?:ไทย|อังกฤษ))?"
_HEADERS = {
    kind: re.compile(f"{_LANGUAGE}{_WHO}(?:{words}){_WHO}{_LANGUAGE}")
    for kind, words in {
        "order": "no|nr|number|#|seq|order|ลำดับ|ลำดับที่|ที่|เลขที่",
        "id": "s?id(?:no|number)?|code|no|number|(?:roll|reg|registration|matric)(?:no|number)|"
        "รหัส|(?:รหัส|เลข)ประจำตัว|เลขทะเบียน",
        "title": "title|prefix|คำนำ(?:หน้า(?:ชื่อ|นาม)?)?",
        "first": "(?:first|given|fore|f)names?|first|ชื่อ(?:จริง|ตัว|ต้น)",
        "middle": "middlename|ชื่อกลาง",
        "last": "(?:last|family|sur|l)name|last|(?:นาม|ชื่อ)?สกุล",
        "name": "(?:full)?names?|name(?:and)?(?:sur|last)name|student|นักศึกษา|นิสิต|นักเรียน|"
        "(?:ราย)?ชื่อ(?:และ)?(?:(?:นาม)?สกุล)?",
    }.items()
}
_TITLE = re.compile(r"(?:mr|mrs|ms|miss|dr|นาย|นาง|นางสาว|น\.?ส|ด\.?[ชญ]|ว่าที่.*)\.?", re.I)
_ID = re.compile(r"[A-Za-z]{0,5}[-/]?\d[\dA-Za-z]*(?:[-/ .]\d[\dA-Za-z]*)*")
_ROUNDED = re.compile(r"\d(?:[.,]\d+)?e\+\d+", re.I)
_NOTE = re.compile(
    r"(?:(?:grand )?total|count|notes?|remarks?|printed|signed|signature|source)\b|# |"
    r"(?:points possible|possible points|(?:max\.?|maximum|full) (?:points|scores?|marks?)|out of)\b|"
    r"(?:class )?(?:average|mean|median)$|คะแนนเต็ม|(?:ค่า|คะแนน)เฉลี่ย|"
    r"\(?ลงชื่อ|รวม(?: |$|ทั้ง)|จำนวน|หมายเหตุ",
    re.I,
)


@dataclass(frozen=True)
class Student:
    id: str
    name: str


class _Columns(NamedTuple):
    """`id` is None in a list without ids; `name` runs in the order in which a name is spoken."""

    id: int | None
    order: int | None
    name: tuple[int, ...]
    width: int


def plain_id(cell: str) -> str:
    """Without what a spreadsheet wraps round a number to keep its zeros, or adds to it."""
    text = re.sub(r"""^'|^="(.*)"$""", r"\1", typed.normalise(cell[: 2 * MAX_ID]))
    text = re.sub(r"^(\d+)[.,]0{0,2}$", r"\1", text)
    return re.sub("[.,' ]", "", text) if re.fullmatch(r"[1-9]\d{0,2}([.,' ]\d{3})+", text) else text


def is_rounded(cell: str) -> bool:
    """Whether a spreadsheet has made a long id into 6.53E+09."""
    return bool(_ROUNDED.fullmatch(cell))


def is_note(cell: str) -> bool:
    return bool(_NOTE.match(cell))


def _is_id(cell: str) -> bool:
    return bool(_ID.fullmatch(plain_id(cell)) or _ROUNDED.fullmatch(cell))


def _is_words(cell: str) -> bool:
    return len(cell) > 1 and not re.search(r"\d|\w@\w", cell[:MAX_NAME])


def heading_kind(header: str) -> str | None:
    key = re.sub(r"[\s_.,:'’()\[\]/&*\-–—]", "", header[:60].lower()).replace("\u0e4d\u0e32", "ำ")
    if re.fullmatch(f"ชื่อสกุล{_WHO}{_LANGUAGE}", key):  # "name and surname" in a class list, though it can mean "surname"
        return "name"
    if re.fullmatch("(?:student|std)(?:no|number)", key):
        return "id"
    return next((kind for kind, pattern in _HEADERS.items() if pattern.fullmatch(key)), None)


def _mostly(rows: Sequence[Row], column: int, test: Callable[[str], object]) -> bool:
    return sum(bool(test(row.cell(column))) for row in rows) > len(rows) / 2


def _counts_up(rows: Sequence[Row], column: int) -> bool:
    return all(re.fullmatch(r"[1-9]\d{0,2}", plain_id(row.cell(column))) for row in rows if _is_id(row.cell(column)))


def _id_column(rows: Sequence[Row], among: Sequence[int]) -> int | None:
    """The column of long, differing ids; not a running number, a section or a score."""
    found = (i for i in among if _mostly(rows, i, _is_id) and not _counts_up(rows, i))
    return next((i for i in found if len({row.cell(i) for row in rows}) > len(rows) / 2), None)


def _from_header(header: Row, rows: Sequence[Row]) -> _Columns | None:
    kinds = [heading_kind(cell) for cell in header.cells]
    at = {kind: kinds.index(kind) for kind in set(kinds) if kind}
    given = at.get("first", at.get("name"))
    if given is None or not rows:
        return None
    if "name" in at and "last" not in at:
        given = at["name"]
    parts = [given, *(at[kind] for kind in ("middle", "last") if kind in at)]
    while len(parts) < 3 and not header.cell(parts[-1] + 1) and _mostly(rows, parts[-1] + 1, _is_words):
        parts.append(parts[-1] + 1)  # one header merged over title, name and surname
    title = at.get("title", given - 1 if given and _mostly(rows, given - 1, _TITLE.fullmatch) else None)
    before = [i for i in range(given) if kinds[i] in (None, "order")]
    id = at["id"] if "id" in at else _id_column(rows, before)
    return _Columns(
        id, at.get("order"), (*([] if title is None else [title]), *parts), max(len(header.cells), parts[-1] + 1)
    )


def _from_content(rows: Sequence[Row]) -> _Columns | None:
    """With no header, the name is the first column of words, with the next if it holds only a title or one word."""
    every = range(max(len(row.cells) for row in rows))
    words = [i for i in every if _mostly(rows, i, _is_words)]
    if not words:
        return None
    parts = words[:1]
    if _mostly(rows, parts[0], _TITLE.fullmatch) and parts[0] + 1 in words:
        parts.append(parts[0] + 1)
    if parts[-1] + 1 in words and _mostly(
        rows, parts[-1], lambda c: sum(not _TITLE.fullmatch(w) for w in c.split()) == 1
    ):
        parts.append(parts[-1] + 1)
    order = next((i for i in range(parts[0]) if _mostly(rows, i, _is_id)), None)
    return _Columns(_id_column(rows, every), order, tuple(parts), median_high(len(row.cells) for row in rows))


def _unnumbered(header: Row) -> Row:
    """Without the numbers that tell repeated headings apart, as in ID.1 and Name 2."""
    return Row(header.number, tuple(re.sub(r"[ ._]?\(?\d\)?$", "", cell) for cell in header.cells))


def _repeated_header(header: Row) -> list[int]:
    """How far each block lies from the first, if the header names the same columns over again."""
    cells = _unnumbered(header).cells
    named = [(i, kind) for i, cell in enumerate(cells) if (kind := heading_kind(cell))]
    places, kinds = [i for i, _each in named], [kind for _i, kind in named]
    for size in range(1, len(kinds) // 2 + 1):
        block = kinds[:size]
        # Without an id or a number of its own, a second name may be the same student's in another language.
        apart = {"id", "order"} & set(block) or len({cells[i].lower() for i in places[::size]}) == 1
        if kinds == block * (len(kinds) // size) and {"name", "first"} & set(block) and apart:
            starts = zip(places[size::size], places[size - 1 :: size], strict=False)
            return [0, *(max(first - places[0], before + 1) for first, before in starts)]
    return []


def _repeated_content(rows: Sequence[Row]) -> list[int]:
    """The same with no header: columns of like ids, or of numbers that run on, each with differing names beside it."""
    found: dict[int, list[str]] = {}
    for i in range(max(len(row.cells) for row in rows)):
        filled = [row for row in rows if row.cell(i)]
        ids = [plain_id(row.cell(i)) for row in filled if _is_id(row.cell(i))]
        names = {(row.cell(i + 1), row.cell(i + 2)) for row in filled}
        if len(set(ids)) == len(ids) > len(filled) / 2 < len(names) and _mostly(filled, i + 1, _is_words):
            found[i] = ids

    def goes_on(before: list[str], after: list[str]) -> bool:
        if before[-1].isdecimal() and after[0].isdecimal() and int(after[0]) == int(before[-1]) + 1:
            return True
        return len(before[0]) == len(after[0]) > 3 and not set(before) & set(after)

    if len(found) > 1 and all(goes_on(*pair) for pair in pairwise(found.values())):
        return [i - min(found) for i in found]
    return []


def _blocks(table: Table) -> list[Table]:
    """A table for each of the lists that stand side by side. Every cell keeps its row and its column."""
    lines, starts = table.rows, []
    if header := next(filter(_repeated_header, lines[:40]), None):
        starts = _repeated_header(header)
        lines = tuple(_unnumbered(row) if row.cells == header.cells else row for row in lines)
    elif not any(heading_kind(cell) in ("name", "first") for row in lines[:40] for cell in row.cells):
        starts = _repeated_content(lines[:200])
    blocks = []
    for start, end in pairwise([*(starts or [0]), None]):
        rows = (Row(row.number, ("",) * (start or 0) + row.cells[start:end]) for row in lines)
        blocks.append(replace(table, rows=tuple(row for row in rows if any(row.cells))))
    return blocks


def _locate(table: Table) -> tuple[_Columns, list[Row], bool] | None:
    """The columns, the rows that may be students, and whether a header named the columns."""
    for at, header in enumerate(table.rows[:40]):
        below = [row for row in table.rows[at + 1 :] if row.cells != header.cells]
        if not any(map(_is_id, header.cells)) or sum(map(bool, map(heading_kind, header.cells))) > 1:
            if not below and any(map(heading_kind, header.cells)):
                return None
            columns = _from_header(header, below[:200])
            if columns and (sum(map(bool, header.cells)) > 1 or not _wide(below)):
                for row in table.rows[:at]:
                    if (
                        columns.id is not None
                        and _is_id(row.cell(columns.id))
                        and _is_words(row.cell(columns.name[-1]))
                    ):
                        raise InputError(
                            _("{place} looks like a student, but lies above the header.", place=table.place(row))
                        )
                return columns, below, True
    rows = list(table.rows)
    filled = Counter(sum(map(bool, row.cells)) for row in rows).most_common(1)[0][0]
    columns = _from_content([row for row in rows if sum(map(bool, row.cells)) >= filled][:200])
    if columns is None:
        return None
    key = columns.order if columns.id is None else columns.id
    first = next((i for i, row in enumerate(rows) if key is not None and row.cell(key) and _is_id(row.cell(key))), 0)
    return columns, [row for i, row in enumerate(rows) if i >= first or _lacks_id(row, columns)], False


def _wide(rows: Sequence[Row]) -> bool:
    """Whether a lone "Names" above these rows is a title, and not the header of its column."""
    return sum(sum(map(bool, row.cells)) > 1 for row in rows) > len(rows) / 2


def _lacks_id(row: Row, columns: _Columns) -> bool:
    return columns.id is not None and columns.id < columns.name[0] and not row.cell(columns.id)


def _name(row: Row, columns: _Columns) -> str:
    parts = [cell for i in columns.name if (cell := row.cell(i)) not in ("", "-")]
    if len(parts) > 1 and _TITLE.fullmatch(parts[0]):
        if parts[1].startswith(parts[0]):
            del parts[0]
        elif not parts[0].isascii() and not parts[1].isascii():
            parts[:2] = [parts[0] + parts[1]]  # a Thai title is written against the name
    return " ".join(parts)


def _students(table: Table, columns: _Columns, rows: list[Row]) -> Iterator[tuple[Msg, str, str]]:
    for row in rows:
        id, name = "" if columns.id is None else plain_id(row.cell(columns.id)), _name(row, columns)
        if not _is_id(id) and (not name or _NOTE.match(name) or _NOTE.match(next(filter(None, row.cells)))):
            continue  # a total, a signature, the heading of a section, or a numbered line that nobody fills
        if name in ("Student, Test", "Test Student"):
            continue  # a gradebook's stand-in, with which the lecturer previews the course
        if not name:
            raise InputError(_("{place}: the name is missing.", place=table.place(row, columns.name[-1])))
        if re.search(r"\?{3}|\ufffd|à¸|à¹|เธ[\x80-\x9f]", name):
            raise InputError(
                _(
                    "{place}: the name's letters were lost when the file was saved. Save the original again "
                    "as “CSV UTF-8” or as xlsx.",
                    place=table.place(row),
                )
            )
        if len(name) > MAX_NAME or len(id) > MAX_ID:
            raise InputError(
                _(
                    "{place}: a name may have {name} characters, and an id {id}.",
                    place=table.place(row),
                    name=MAX_NAME,
                    id=MAX_ID,
                )
            )
        if columns.id is not None and not id:
            raise InputError(_("{place}: the student's id is missing.", place=table.place(row, columns.id)))
        if _ROUNDED.fullmatch(id):
            raise InputError(
                _(
                    "{place}: a spreadsheet has rounded the id to {id}. Format that column as text, enter "
                    "the ids again and save.",
                    place=table.place(row, columns.id),
                    id=quoted(id),
                )
            )
        if table.separator and any(row.cells[columns.width :]):
            raise table.stray_separator(row)
        yield table.place(row), id, name


def read(data: bytes, filename: str = "") -> list[Student]:
    """In the order of the file. Of a workbook, every sheet with a header is read; failing that, every one with ids."""
    blocks = [block for table in tables.read(data, filename) for block in _blocks(table)]
    found = [(table, *located) for table in blocks if (located := _locate(table))]
    first_sheet = [each for each in found if each[0].name == found[0][0].name]
    found = [each for each in found if each[3]] or [each for each in found if each[1].id is not None] or first_sheet
    entries = [entry for table, columns, rows, _headed in found for entry in _students(table, columns, rows)]
    if not entries:
        raise InputError(_("No students were found. The list needs a column of names, and may have one of ids."))
    students: dict[str, tuple[Msg, str]] = {}
    for position, (place, id, name) in enumerate(entries, 1):
        earlier, same = students.setdefault(id or str(position), (place, name))
        if same != name:
            raise InputError(
                _(
                    "{place} gives the id {id} to a second student; the first is at {earlier}.",
                    place=place,
                    id=quoted(id or position),
                    earlier=earlier,
                )
            )
    return [Student(id, name) for id, (_place, name) in students.items()]
