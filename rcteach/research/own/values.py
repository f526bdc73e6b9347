"""A column's cells as numbers in N and mm."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from typing import Any

import numpy as np

from rcteach.core import typed
from rcteach.core.tables import Row, numbers
from rcteach.core.text import InputError, Msg, _, quoted
from rcteach.core.units import PERCENT, RATIO, SYSTEMS, Q, number
from rcteach.research.data import Array
from rcteach.research.own.fields import DB, Field
from rcteach.research.own.headers import plain, unit_size
from rcteach.research.own.layout import Column, Layout, blank

_BAR = re.compile(r"(?:DB|RB) ?(\d{1,2})", re.I)


def usual_units(fields: Sequence[Field]) -> list[str]:
    labels = (field.dim.unit(system).label or "%" for field in fields if field.dim for system in SYSTEMS)
    return list(dict.fromkeys(labels))


def unknown_unit(layout: Layout, column: Column) -> InputError:
    found = column.heading
    return InputError(_("{place}: {unit} is not a unit for this column. Use one such as {units}.",
                        place=layout.place(layout.header, column), unit=quoted(found.unit),
                        units=usual_units(found.fields)))  # fmt: skip


def _no_unit(layout: Layout, column: Column) -> InputError:
    return InputError(_("{place} has no unit. Add one to the header, in brackets, such as {units}.",
                        place=layout.place(layout.header, column),
                        units=usual_units(column.heading.fields)))  # fmt: skip


def implausible(place: Msg, what: Msg | str, field: Field) -> InputError:
    assert field.dim
    if field.dim is RATIO and field.high < 1:
        return InputError(_("{place}: {what} is not between {low} and {high}. Percentages need (%) in the header, and "
                            "plain ratios must not have it.", place=place, what=what, low=Q(field.low, PERCENT),
                            high=Q(field.high, PERCENT)))  # fmt: skip
    return InputError(_("{place}: {what} is not between {low} and {high}. Check the value and its unit.",
                        place=place, what=what,
                        low=Q(field.low, field.dim), high=Q(field.high, field.dim)))  # fmt: skip


def plausible(field: Field, values: Any) -> Any:
    return (values >= field.low * (1 - 1e-9)) & (values <= field.high * (1 + 1e-9))


def _cell(layout: Layout, column: Column, row: Row, marks: set[str]) -> tuple[float, str]:
    """A cell's number, and the unit that the cell itself carries."""
    cell = row.cell(column.index)
    bar = DB in column.heading.fields and _BAR.fullmatch(cell)
    values, unit = ((float(bar[1]),), "mm") if bar else numbers.readings(cell, marks)
    if len(values) == 2:
        grouped, decimal = (f"{value:g}" for value in values)
        raise InputError(_("{place}: does {text} mean {grouped} or {decimal}? Save the numbers with no thousands "
                           "separator, or as xlsx.", place=layout.place(row, column), text=quoted(cell),
                           grouped=grouped, decimal=decimal))  # fmt: skip
    if cell.startswith("=") and not values:
        raise InputError(_("{place}: the formula has no stored result. Open the file in a spreadsheet and save it "
                           "again.", place=layout.place(row, column)))  # fmt: skip
    if not values or (unit and not column.heading.resolve(plain(unit))):
        raise InputError(_("{place}: {text} is not a number that fits this column.",
                           place=layout.place(row, column), text=quoted(cell)))  # fmt: skip
    return values[0], unit and plain(unit)


def read(layout: Layout, column: Column, rows: Sequence[Row], marks: set[str]) -> tuple[Field, Array] | None:
    """The field that a column holds and its values, with NaN for a blank. None if it is all blank."""
    found = column.heading
    known: dict[tuple[type, str], float] = {}
    for row in rows:
        cell = row.cell(column.index)
        if (type(cell), cell) in known or blank(cell):
            continue
        if found.unit and not found.resolve(found.unit):
            raise unknown_unit(layout, column)
        value, unit = _cell(layout, column, row, marks)
        if not known:
            first = found.resolve(found.unit or unit)
            if not first:
                raise _no_unit(layout, column)
            field = first[0]
        assert field.dim
        size = unit_size(unit or found.unit, field.dim)
        if not size:
            raise InputError(_("{place}: {text} needs a unit, which must be that of {kind}.",
                               place=layout.place(row, column), text=quoted(cell),
                               kind=typed.kind(field.dim)))  # fmt: skip
        if not plausible(field, value * size):
            shown = f"{number(value, 8).replace(',', '')} {unit or found.unit}".strip()
            raise implausible(layout.place(row, column), quoted(shown), field)
        known[type(cell), cell] = value * size
    cells = (row.cell(column.index) for row in rows)
    return (field, np.array([known.get((type(cell), cell), math.nan) for cell in cells])) if known else None
