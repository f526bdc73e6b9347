"""Numbers in a table, where the other cells tell whether 1,207 is over a thousand or just over one."""

from __future__ import annotations

import re
from collections.abc import Iterable

from rcteach.core import typed
from rcteach.core.tables.grid import Number

_PLAIN = re.compile(r"[0-9]{1,15}(\.[0-9]{1,20})?")
_DIGITS = re.compile(r"[-+]? ?([\d.,]*)")
_GROUPED = re.compile(r"[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})*")


def _plain(cell: str) -> str:
    """Without the apostrophe or the ="…" that keep a spreadsheet from converting it, and without 1'000's apostrophe."""
    text = typed.normalise(cell[: typed.MAX_LENGTH + 1])
    return re.sub(r"^'|(?<=\d)'(?=\d{3})", "", re.sub(r'^="(.*)"$', r"\1", text))


def _digits(text: str) -> str:
    match = _DIGITS.match(text)
    return match[1] if match else ""


def decimal_marks(cells: Iterable[str]) -> set[str]:
    """The marks, of "." and ",", that some cell can only be using as its decimal mark."""
    marks = set()
    for cell in {cell for cell in cells if not isinstance(cell, Number)}:
        digits = cell if _PLAIN.fullmatch(cell) else _digits(_plain(cell))
        if not _GROUPED.fullmatch(digits):
            marks.update(re.findall(r"([.,])\d+$", digits))
    return marks


def readings(cell: str, marks: set[str]) -> tuple[tuple[float, ...], str]:
    """Like `typed.split`, in a table with these decimal marks. An ambiguous cell has two readings."""
    if isinstance(cell, Number):
        return typed.split(cell) if cell.endswith("%") else ((float(cell),), "")
    if "," not in marks and _PLAIN.fullmatch(cell):
        return (float(cell),), ""
    text = _plain(cell)
    digits = _digits(text)
    grouping = _GROUPED.fullmatch(digits)
    if not grouping:
        return typed.split(text)
    mark = grouping[1]
    (grouped, unit), (decimal, _unit) = (
        typed.split(text.replace(digits, digits.replace(mark, new), 1)) for new in ("", ".")
    )
    if not decimal or marks == {".", ","} - {mark}:
        return grouped, unit
    return (decimal if marks == {mark} or (mark == "." and not marks) else grouped + decimal), unit
