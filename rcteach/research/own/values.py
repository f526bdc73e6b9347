"""A column's cells as numbers in N and mm."""

from __future__ import annotations

import math
import re
from collections import defaultdict
from collections.abc import Sequence
from typing import Any, cast

import numpy as np

from rcteach.core import typed
from rcteach.core.tables import Row, numbers
from rcteach.core.text import Msg, _, quoted
from rcteach.core.units import PERCENT, RATIO, SYSTEMS, Q, number
from rcteach.research.data import Array
from rcteach.research.own.fields import DB, Field
from rcteach.research.own.headers import plain, unit_size
from rcteach.research.own.layout import Column, Layout, blank
from rcteach.research.own.problems import Problems

_BAR = re.compile(r"(?:DB|RB) ?(\d{1,2})", re.I)


def usual_units(fields: Sequence[Field]) -> list[str]:
    labels = (field.dim.unit(system).label or "%" for field in fields if field.dim for system in SYSTEMS)
    return list(dict.fromkeys(labels))


def unknown_unit(layout: Layout, column: Column) -> Msg:
    found, place = column.heading, layout.place(layout.header, column)
    if found.of_cubes:
        return _("{place} is the strength of cubes. The models need that of cylinders: convert it first.", place=place)
    return _(
        "{place}: {unit} is not a unit for this column. Use one such as {units}.",
        place=place,
        unit=quoted(found.unit),
        units=usual_units(found.fields),
    )


def _no_unit(layout: Layout, column: Column) -> Msg:
    return _(
        "{place} has no unit. Add one to the header, in brackets, such as {units}.",
        place=layout.place(layout.header, column),
        units=usual_units(column.heading.fields),
    )


def _in_percent(field: Field) -> bool:
    return field.dim is RATIO and field.high < 1


def implausible(place: Msg, what: Msg | str, field: Field, *, by_a_hundred: bool = False) -> Msg:
    assert field.dim
    low, high = (Q(bound, PERCENT if _in_percent(field) else field.dim) for bound in (field.low, field.high))
    facts = {"place": place, "what": what, "low": low, "high": high}
    if by_a_hundred:
        return _(
            "{place}: {what} is not between {low} and {high}. Percentages need (%) in the header, and "
            "plain ratios must not have it.",
            **facts,
        )
    return _("{place}: {what} is not between {low} and {high}. Check the value and its unit.", **facts)


def plausible(field: Field, values: Any) -> Any:
    return (values >= field.low * (1 - 1e-9)) & (values <= field.high * (1 + 1e-9))


def _cell(layout: Layout, column: Column, row: Row, marks: set[str]) -> tuple[float, str] | Msg:
    """A cell's number and the unit that the cell itself carries, or what is wrong with it."""
    cell = row.cell(column.index)
    bar = DB in column.heading.fields and _BAR.fullmatch(cell)
    values, unit = ((float(bar[1]),), "mm") if bar else numbers.readings(cell, marks)
    if len(values) == 1 and (not unit or column.heading.resolve(plain(unit))):
        return values[0], unit and plain(unit)
    place = layout.place(row, column)
    if len(values) == 2:
        grouped, decimal = (f"{value:g}" for value in values)
        return _(
            "{place}: does {text} mean {grouped} or {decimal}? Save the numbers with no thousands "
            "separator, or as xlsx.",
            place=place,
            text=quoted(cell),
            grouped=grouped,
            decimal=decimal,
        )
    if cell.startswith("=") and not values:
        return _(
            "{place}: the formula has no stored result. Open the file in a spreadsheet and save it again.", place=place
        )
    return _("{place}: {text} is not a number that fits this column.", place=place, text=quoted(cell))


def _numbers(
    layout: Layout, column: Column, rows: Sequence[Row], marks: set[str], problems: Problems
) -> dict[int, tuple[float, str]]:
    """By row number, each cell that is a number, with its own unit or else the header's."""
    seen: dict[tuple[type, str], tuple[float, str] | Msg] = {}
    faults: dict[str, list[Row]] = defaultdict(list)
    found = {}
    for row in rows:
        cell = row.cell(column.index)
        if (type(cell), cell) not in seen:
            seen[type(cell), cell] = _cell(layout, column, row, marks)
        reading = seen[type(cell), cell]
        if isinstance(reading, Msg):
            faults[reading.template].append(row)
        else:
            found[row.number] = reading[0], reading[1] or column.heading.unit
    for alike in faults.values():
        problems.of_rows(alike, lambda row: cast(Msg, _cell(layout, column, row, marks)))
    return found


def read(
    layout: Layout, column: Column, rows: Sequence[Row], marks: set[str], problems: Problems
) -> tuple[Field | None, Array]:
    """The field that a column holds, if that can be told, and its values. A blank or a bad cell is NaN."""
    heading, nothing = column.heading, (None, np.full(len(rows), math.nan))
    filled = [row for row in rows if not blank(row.cell(column.index))]
    if filled and heading.unit and not heading.resolve(heading.unit):
        problems.of_table(unknown_unit(layout, column))
        return nothing
    found = _numbers(layout, column, filled, marks, problems)
    if not found:
        return nothing
    first = heading.resolve(next(iter(found.values()))[1])
    if not first:
        problems.of_table(_no_unit(layout, column))
        return nothing
    field, dim = first[0], first[0].dim
    assert dim
    values = {at: value * size for at, (value, unit) in found.items() if (size := unit_size(unit, dim))}
    problems.of_rows(
        [row for row in filled if row.number in found and row.number not in values],
        lambda row: _(
            "{place}: {text} needs a unit, which must be that of {kind}.",
            place=layout.place(row, column),
            text=quoted(row.cell(column.index)),
            kind=typed.kind(dim),
        ),
    )
    good = {at: value for at, value in values.items() if plausible(field, value)}
    beyond = [row for row in filled if row.number in values and row.number not in good]

    def out_of_range(row: Row) -> Msg:
        (typed_value, unit), value = found[row.number], values[row.number]
        shown = f"{number(typed_value, 8).replace(',', '')} {unit}".strip()
        rescaled = plausible(field, value * 100) or plausible(field, value / 100)
        by_a_hundred = _in_percent(field) and rescaled and len(beyond) >= len(good)
        return implausible(layout.place(row, column), quoted(shown), field, by_a_hundred=by_a_hundred)

    problems.of_rows(beyond, out_of_range, among=len(values))
    return field, np.array([good.get(row.number, math.nan) for row in rows])
