"""A table as rows of text, and the limits on its size."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from rcteach.core.text import InputError, Msg, _, quoted

MAX_BYTES = 8 * 2**20
MAX_ROWS = 50_000
MAX_COLUMNS = 256
MAX_CELLS = 1_000_000
LIMITS = _(
    "A file may hold up to {megabytes} MB, {rows} rows, {columns} columns and {cells} cells.",
    megabytes=MAX_BYTES // 2**20,
    rows=MAX_ROWS,
    columns=MAX_COLUMNS,
    cells=MAX_CELLS,
)

_INVISIBLE = re.compile(
    "\x1b\\[[0-9;]*m|[\x00-\x08\x0e-\x1b\x7f\xad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]"
)
_ESCAPED = re.compile("_x(00[0-9A-Fa-f]{2})_")  # as Excel stores a line break, and some programs copy it into CSV


class Number(str):
    """A cell that a workbook stores as a number. Its point is a decimal point, whatever the rest of the file uses."""

    __slots__ = ()


class Row(NamedTuple):
    """`number` is the one that a spreadsheet shows beside the row."""

    number: int
    cells: tuple[str, ...]

    def cell(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""


@dataclass(frozen=True)
class Table:
    """The rows that are not empty. A CSV file has a `separator`; a workbook's sheet has a `name`."""

    rows: tuple[Row, ...]
    name: str = ""
    separator: str = ""

    def place(self, row: Row, column: int | None = None, header: str = "") -> Msg:
        """Where something is, to begin a sentence with."""
        place = _("Row {row}", row=str(row.number))
        if self.name:
            place = _("Sheet {sheet}, row {row}", sheet=quoted(self.name), row=str(row.number))
        if column is None:
            return place
        name = letter(column) + (f" {quoted(header)}" if header else "")
        return _("{row}, column {column}", row=place, column=name)

    def stray_separator(self, row: Row) -> InputError:
        """In a CSV file, a separator inside a value pushes every later value into the wrong column."""
        message = _(
            "{place} has too many cells: look for a stray {separator} inside a value.",
            place=self.place(row),
            separator=quoted(self.separator.replace("\t", "tab")),
        )
        return InputError(message)


def letter(column: int) -> str:
    """A column's name in a spreadsheet: 0 is A, 26 is AA."""
    return (letter(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def too_big() -> InputError:
    return InputError(_("The file is too big. {limits}", limits=LIMITS))


def clean(cell: str) -> str:
    if isinstance(cell, Number):
        return cell
    if "_x00" in cell:
        cell = _ESCAPED.sub(lambda match: chr(int(match[1], 16)), cell)
    return " ".join(_INVISIBLE.sub("", cell).split())


class Gatherer:
    """Collects the rows of one file, and stops at the first that is past a limit."""

    def __init__(self) -> None:
        self.rows = self.cells = 0

    def gather(self, lines: Iterable[tuple[int, Sequence[str]]]) -> tuple[Row, ...]:
        rows = []
        for number, raw in lines:
            if not any(raw):
                continue
            cells = tuple(map(clean, raw[:MAX_COLUMNS]))
            self.rows, self.cells = self.rows + 1, self.cells + len(cells) - raw[:MAX_COLUMNS].count("")
            if self.rows > MAX_ROWS or self.cells > MAX_CELLS or any(raw[MAX_COLUMNS:]):
                raise too_big()
            if any(cells):
                rows.append(Row(number, cells))
        return tuple(rows)
