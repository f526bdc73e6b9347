"""Where a table's header is, which columns it names, and which of the rows below it are tests."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection
from dataclasses import dataclass
from typing import NamedTuple

from rcteach.core.tables import Row, Table
from rcteach.core.text import Msg, _
from rcteach.research.own.fields import Field
from rcteach.research.own.headers import Heading, heading, plain, unit_size
from rcteach.research.own.problems import Problems

_SEARCHED = 60  # rows that may come before the header
_NUMERIC = re.compile(r"""['="]*[-+−]? ?[.,]?\d""")
_MEAN = re.compile(  # anywhere in a label
    r"(?<![a-z])(?:mean|averages?|avg|median|(?:sub)?totals?|st(?:d|andard)?\.? ?dev(?:iation)?"
    r"|coefficient of variation)(?![a-z])|เฉลี่ย|ผลรวม|เบี่ยงเบนมาตรฐาน|มัธยฐาน|^รวม",
    re.I,
)
_SUMMARY = re.compile(  # only as the whole label, since SD-1 is a specimen and Min is a researcher
    r"(?:sum|means|ave|min|max|minimum|maximum|count|sd|s\.d|std|cov|c\.o\.v|ค่า(?:สูง|ต่ำ)สุด)"
    r"[ .:]*(?:\(?%\)?)?(?:(?<= )(?:of|for) .*)?",
    re.I,
)
_BLANK = {"", "-", "--", "–", "—", "−", "n/a", "na", "n.a.", "nan", "null", "none", "#n/a", "ไม่มี"}


def blank(cell: str) -> bool:
    return cell.lower() in _BLANK


class Column(NamedTuple):
    index: int  # type: ignore[assignment]
    header: str
    heading: Heading

    @property
    def certain(self) -> bool:
        """Whether the whole header is accounted for: `d (furlong)` is a depth in an odd unit, but `d_agg` is not."""
        found = self.heading
        if not found.unit or found.resolve(found.unit):
            return True
        return found.bracketed and self.numeric and not found.of_cubes

    @property
    def numeric(self) -> bool:
        return self.heading.fields[0].dim is not None


@dataclass(frozen=True, eq=False)
class Layout:
    """`columns` are those that the header names; `doubtful` ones only begin with a name."""

    table: Table
    header: Row
    above: tuple[Row, ...]
    below: tuple[Row, ...]
    columns: tuple[Column, ...]
    doubtful: tuple[Column, ...]

    @property
    def keys(self) -> set[str]:
        return {field.key for column in self.columns if column.numeric for field in column.heading.fields}

    def place(self, row: Row, column: Column) -> Msg:
        return self.table.place(row, column.index, column.header)


def _layout(table: Table, at: int, fields: tuple[Field, ...]) -> Layout:
    header, below = table.rows[at], table.rows[at + 1 :]
    if below and _holds_units(below[0], fields):
        units = (below[0].cell(i).strip("()[] ") for i in range(len(header.cells)))
        cells = (_with_unit(name, unit, fields) for name, unit in zip(header.cells, units, strict=True))
        header, below = Row(header.number, tuple(cells)), below[1:]
    named = [Column(i, cell, found) for i, cell in enumerate(header.cells) if cell and (found := heading(cell, fields))]
    certain, doubtful = (tuple(column for column in named if column.certain is wanted) for wanted in (True, False))
    return Layout(table, header, table.rows[:at], below, certain, doubtful)


def _with_unit(name: str, unit: str, fields: tuple[Field, ...]) -> str:
    found = heading(name, fields)
    repeated = found and found.unit and found.resolve(found.unit) == found.resolve(plain(unit))
    return name if blank(unit) or repeated else f"{name} ({unit})"


def _holds_units(row: Row, fields: tuple[Field, ...]) -> bool:
    """Whether this is a second line of the header, with each column's unit."""
    if any(_NUMERIC.match(cell) for cell in row.cells):
        return False
    units = [plain(cell).strip("()[] ") for cell in row.cells if not blank(cell)]
    dims = {field.dim for field in fields if field.dim}
    known = [unit for unit in units[:40] if len(unit) < 16 and any(unit_size(unit, dim) for dim in dims)]
    return len(known) > len(units[:40]) / 2


def find(table: Table, fields: tuple[Field, ...], complete: Callable[[Collection[str]], bool]) -> Layout | None:
    """The first row that names enough columns, or failing that the one that names most."""
    best = None
    for at, row in enumerate(table.rows[:_SEARCHED]):
        if sum(bool(cell) and not _NUMERIC.match(cell) for cell in row.cells) < 2:
            continue
        layout = _layout(table, at, fields)
        if complete(layout.keys):
            return layout
        if layout.keys and (best is None or len(layout.keys) > len(best.keys)):
            best = layout
    return best


def _too_wide(layout: Layout, rows: list[Row]) -> list[Row]:
    width, table = len(layout.header.cells), layout.table
    if not rows or not table.separator:
        return []
    usual = max(width, min(len(row.cells) for row in rows))
    return [
        row
        for row in rows
        if any(row.cells[width:])
        or (table.separator == "," and any(map(str.isdigit, row.cells)) and len(row.cells) > usual)
    ]


def _sums_up(row: Row, labels: list[int], numeric: list[int]) -> bool:
    """Whether a label calls this row a mean or the like. A remark after the numbers may be about one of them."""
    first = next(i for i, cell in enumerate(row.cells) if cell)
    cells = (row.cell(i) for i in (*labels, first) if i in labels or i <= max(numeric))
    return any(_MEAN.search(cell) or _SUMMARY.fullmatch(cell) for cell in cells)


def sort_rows(layout: Layout, problems: Problems) -> tuple[list[Row], list[Row]]:
    """The tests, and the other rows: notes, sums and means. Rules and repeated headers are neither."""
    table = layout.table
    numeric = [column.index for column in layout.columns if column.numeric]
    labels = [column.index for column in layout.columns if not column.numeric]
    problems.of_rows(
        [
            row
            for row in layout.above
            if sum(bool(_NUMERIC.match(row.cell(i))) for i in numeric) > max(1, len(numeric) / 2)
        ],
        lambda row: _("{place} looks like a test, but lies above the header.", place=table.place(row)),
    )
    headers = {row.cells for row in layout.table.rows[len(layout.above) : len(layout.table.rows) - len(layout.below)]}
    tests, others = [], []
    for row in layout.below:
        if row.cells in headers or not "".join(row.cells).strip("-–—=_:"):
            continue
        filled = [cell for cell in row.cells if cell]
        note = len(filled) == 1 or not any(row.cell(i) for i in numeric)
        if _sums_up(row, labels, numeric) or filled[0].startswith("# ") or (note and not _has_number(row, numeric)):
            others.append(row)
        else:
            tests.append(row)
    wide = _too_wide(layout, tests)
    problems.of_rows(wide, lambda row: table.stray_separator(row).message, among=len(tests))
    return [row for row in tests if row.number not in problems.rows], others


def _has_number(row: Row, columns: list[int]) -> bool:
    return any(_NUMERIC.match(row.cell(i)) for i in columns)
