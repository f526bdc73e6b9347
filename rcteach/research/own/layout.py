"""Where a table's header is, which columns it names, and which of the rows below it are tests."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection
from dataclasses import dataclass
from typing import NamedTuple

from rcteach.core.tables import Row, Table
from rcteach.core.text import InputError, Msg, _
from rcteach.research.own.fields import Field
from rcteach.research.own.headers import Heading, heading, plain, unit_size

_SEARCHED = 60  # rows that may come before the header
_NUMERIC = re.compile(r"""['="]*[-+−]? ?[.,]?\d""")
_SUMMARY = re.compile(
    r"(?:(?:grand |sub)?totals?|sum|mean|average|avg|median|min|max|minimum|maximum|count|sd|std|stdev|std\.? ?dev|"
    r"standard deviation|cov|c\.o\.v|รวม|ผลรวม|(?:ค่า)?เฉลี่ย)[ .:]*(?:\(?%\)?)?",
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
        return not found.unit or bool(found.resolve(found.unit)) or (found.bracketed and self.numeric)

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


def _check_width(layout: Layout, rows: list[Row]) -> None:
    width, table = len(layout.header.cells), layout.table
    usual = max(width, min(len(row.cells) for row in rows))
    for row in rows:
        split = table.separator == "," and any(map(str.isdigit, row.cells)) and len(row.cells) > usual
        if any(row.cells[width:]) or split:
            raise table.stray_separator(row)


def sort_rows(layout: Layout) -> tuple[list[Row], list[Row]]:
    """The tests, and the other rows: notes, sums and means. Rules and repeated headers are neither."""
    numeric = [column.index for column in layout.columns if column.numeric]
    for row in layout.above:
        if sum(bool(_NUMERIC.match(row.cell(i))) for i in numeric) > max(1, len(numeric) / 2):
            raise InputError(_("{place} looks like a test, but lies above the header.", place=layout.table.place(row)))
    headers = {row.cells for row in layout.table.rows[len(layout.above) : len(layout.table.rows) - len(layout.below)]}
    tests, others = [], []
    for row in layout.below:
        if row.cells in headers or not "".join(row.cells).strip("-–—=_:"):
            continue
        filled = [cell for cell in row.cells if cell]
        note = len(filled) == 1 or not any(row.cell(i) for i in numeric)
        if _SUMMARY.fullmatch(filled[0]) or filled[0].startswith("# ") or (note and not _has_number(row, numeric)):
            others.append(row)
        else:
            tests.append(row)
    if tests and layout.table.separator:
        _check_width(layout, tests)
    return tests, others


def _has_number(row: Row, columns: list[int]) -> bool:
    return any(_NUMERIC.match(row.cell(i)) for i in columns)
