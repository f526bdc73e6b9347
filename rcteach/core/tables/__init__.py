"""CSV and xlsx files as people really save them.

    for table in read(data, "tests.xlsx"):     # one for a CSV file, one for each visible sheet of a workbook
        for row in table.rows:                 # empty rows are gone; row.number is as a spreadsheet shows it
            row.cell(2)                        # trimmed text; `numbers` reads it as a number
    write([["id", "name"], ["007", "=1+1"]])   # CSV that Excel opens in any language, in which text stays text

The content decides the format, not the file's name. `LIMITS` is the sentence that states the size limits.
"""

from __future__ import annotations

import csv
import io
from collections.abc import Iterable, Mapping
from pathlib import Path

from rcteach.core.tables import delimited, workbook
from rcteach.core.tables.grid import LIMITS, MAX_BYTES, MAX_ROWS, Number, Row, Table, too_big
from rcteach.core.text import InputError, _, quoted

__all__ = [
    "LIMITS",
    "MAX_BYTES",
    "MAX_ROWS",
    "Number",
    "Row",
    "Table",
    "contents",
    "read",
    "too_big",
    "write",
    "write_workbook",
]


def contents(path: str | Path) -> bytes:
    """A file's bytes, without reading on past the limit."""
    try:
        with open(path, "rb") as file:
            data = file.read(MAX_BYTES + 1)
    except (OSError, ValueError) as error:
        why = getattr(error, "strerror", None) or str(error)
        raise InputError(_("{file} cannot be opened ({why}).", file=quoted(Path(path).name or path), why=why)) from None
    if len(data) > MAX_BYTES:
        raise too_big()
    return data


def read(data: bytes, filename: str = "") -> list[Table]:
    if len(data) > MAX_BYTES:
        raise too_big()
    data = bytes(data)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(_("The file is an old xls workbook, or has a password. Save it as xlsx or CSV, with none."))
    if data.startswith(b"%PDF") or data.lstrip(b"\xef\xbb\xbf \r\n")[:5].lower() in (b"<html", b"<!doc", b"<?xml"):
        raise InputError(_("The file is a PDF or a web page. Open it in a spreadsheet and save it as xlsx or CSV."))
    tables = workbook.read(data) if data.startswith(b"PK\x03\x04") else [delimited.read(data)]
    if not any(table.rows for table in tables):
        raise InputError(
            _("{file} is empty.", file=quoted(Path(filename).name)) if filename else _("The file is empty.")
        )
    return tables


def write(rows: Iterable[Iterable[str | float]]) -> bytes:
    def shown(cell: str | float) -> str:
        if not isinstance(cell, str):
            return f"{cell:.6g}"
        return "'" + cell if cell.lstrip().startswith(("=", "+", "-", "@")) else cell

    text = io.StringIO()
    csv.writer(text).writerows(map(shown, row) for row in rows)
    return text.getvalue().encode("utf-8-sig")


def write_workbook(sheets: Mapping[str, Iterable[Iterable[str | float]]]) -> bytes:
    """An xlsx file whose sheets' first rows are headings. Text is stored as text, so that none becomes a formula."""
    from openpyxl import Workbook
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
    from openpyxl.styles import Font

    book, file = Workbook(), io.BytesIO()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        sheet.freeze_panes = "A2"
        for down, row in enumerate(rows, 1):
            for across, value in enumerate(row, 1):
                cell = sheet.cell(
                    down, across, ILLEGAL_CHARACTERS_RE.sub("", value) or None if isinstance(value, str) else value
                )
                if isinstance(cell.value, str):
                    cell.data_type, cell.number_format = "s", "@"
                cell.font = Font(bold=down == 1)
                column = sheet.column_dimensions[cell.column_letter]
                column.width = min(max(column.width, len(str(value)) + 2), 50)
    book.save(file)
    return file.getvalue()
