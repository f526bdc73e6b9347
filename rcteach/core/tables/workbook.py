"""The visible sheets of an xlsx workbook, with each cell as text."""

from __future__ import annotations

import datetime
import re
import warnings
from collections.abc import Iterator
from itertools import repeat
from typing import Any

from rcteach.core.tables.archive import unpack
from rcteach.core.tables.grid import MAX_CELLS, Gatherer, Number, Table, clean, too_big
from rcteach.core.text import InputError, _

_MAX_VISITS = 5 * MAX_CELLS  # empty rows and cells take time too


def _text(cell: Any, source: Any) -> str:
    value = cell.value
    if value is None:  # a formula that was never calculated must not pass for an empty cell
        return str(source.value) if source and source.data_type == "f" and cell.data_type == "n" else ""
    if isinstance(value, datetime.datetime):
        return value.isoformat(" ").removesuffix(" 00:00:00")
    if isinstance(value, bool) or not isinstance(value, int | float):
        return str(value)
    shape = cell.number_format or ""
    if "%" in re.sub(r'"[^"]*"|\\.', "", shape):
        return Number(f"{100 * value:.15g}%")
    if value == int(value) and abs(value) < 1e18:
        return Number(str(int(value)).zfill(len(shape) if set(shape) == {"0"} else 0))
    return Number(f"{value:.15g}")


def _lines(sheet: Any, formulas: Any, visits: list[int]) -> Iterator[tuple[int, list[str]]]:
    for part in filter(None, (sheet, formulas)):
        part.reset_dimensions()  # some programs declare a smaller range than they fill
    sources = formulas.iter_rows() if formulas else repeat(None)
    for number, (cells, source) in enumerate(zip(sheet.iter_rows(), sources, strict=False), 1):
        visits[0] += len(cells) + 1
        if visits[0] > _MAX_VISITS:
            raise too_big()
        if cells:
            yield number, list(map(_text, cells, source or repeat(None)))


def read(data: bytes) -> list[Table]:
    from openpyxl import load_workbook

    try:
        with warnings.catch_warnings(action="ignore"):  # openpyxl warns of every feature that it passes over
            plain, has_formulas = unpack(data)
            book = load_workbook(plain, read_only=True, data_only=True, keep_links=False)
            formulas = load_workbook(plain, read_only=True, keep_links=False) if has_formulas else None
            sheets = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
            gatherer, visits = Gatherer(), [0]
            found = [(s.title, gatherer.gather(_lines(s, formulas and formulas[s.title], visits))) for s in sheets]
    except InputError:
        raise
    except Exception as error:  # a damaged workbook can fail anywhere inside zipfile or openpyxl
        raise InputError(_("The file is damaged, or is not an xlsx workbook. Save it as xlsx or CSV.")) from error
    found = [(name, rows) for name, rows in found if rows]
    return [Table(rows, clean(name) if len(found) > 1 else "") for name, rows in found]
