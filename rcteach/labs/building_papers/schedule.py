"""The bar schedule: a table for the report, with a sketch of each shape, and a workbook."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from rcteach.codes.bars import DIAMETERS
from rcteach.core import tables
from rcteach.core.record import Table
from rcteach.core.text import Msg, Reader, _
from rcteach.core.units import FLOOR_AREA, LENGTH, SPAN, Dim
from rcteach.design.building.members import BULK, WEIGHT, BuildingDesign, Cut, Shape
from rcteach.design.result import FOR_TEACHING
from rcteach.labs.kit.paper import Markup, code_named
from rcteach.labs.kit.papers import Cover

TITLE = _("Bar schedule")
Cell = str | float
# Each shape's name, its outline, and where the letter of each of its legs stands.
SHAPES: dict[Shape, tuple[Msg, str, tuple[tuple[int, int], ...]]] = {
    "straight": (_("straight bar"), "M10 16H70", ((40, 12),)),
    "L": (_("hooked at one end"), "M10 19H66Q70 19 70 15V4", ((40, 15), (76, 14))),
    "U": (
        _("hooked at both ends"),
        "M10 4V15Q10 19 14 19H66Q70 19 70 15V4",
        ((4, 14), (40, 15), (76, 14)),
    ),
    "stirrup": (
        _("closed, with two hooks"),
        "M27 9L21 3H60V21H20V4L25 10",
        ((45, 18), (66, 15), (31, 14)),
    ),
    "cross-tie": (
        _("cross-tie"),
        "M19 7L11 15Q8 19 14 19H66Q72 19 69 15L61 7",
        ((40, 15), (73, 9)),
    ),
}


def _sketch(shape: Shape, reader: Reader) -> Markup:
    name, outline, places = SHAPES[shape]
    letters = "".join(f'<text x="{x}" y="{y}">{letter}</text>' for letter, (x, y) in zip("abc", places, strict=False))
    return Markup(
        '<svg width="70" height="21" viewBox="0 0 80 24" role="img" '
        'font-size="10" font-style="italic" text-anchor="middle">'
        f'<title>{reader.html(name)}</title><path d="{outline}" fill="none" stroke="#22262b" stroke-width="1.5"/>'
        f"{letters}</svg>"
    )


def lines(found: BuildingDesign) -> Iterator[tuple[str, Cut]]:
    """Each cut with its bar mark: B1-2 is the second of the beams B1."""
    for mark, member in found.members.items():
        for number, cut in enumerate(member.cuts, 1):
            yield f"{mark}-{number}", cut


def headed(name: Any, dim: Dim, reader: Reader) -> str:
    """A column's heading, with its unit."""
    return f"{reader.text(name)} ({reader.unit(dim)})"


def _amount(value: float, dim: Dim, reader: Reader) -> float:
    """To a millimetre or so in a bar's length, and to a tenth of a unit in the rest."""
    return round(float(reader.scale(value, dim)), 0 if dim.unit(reader.units).size == 1 else 1)


def _header(reader: Reader) -> list[str]:
    return [
        *map(reader.text, (_("Bar mark"), _("Where"), _("Bar size"), _("Shape"))),
        *(headed(letter, LENGTH, reader) for letter in "abc"),
        headed(_("Cut length"), LENGTH, reader),
        reader.text(_("Number")),
        headed(_("Total length"), SPAN, reader),
        headed(_("Weight"), WEIGHT, reader),
    ]


def _rows(found: BuildingDesign, reader: Reader, *, sketched: bool) -> list[list[Cell]]:
    rows: list[list[Cell]] = []
    for mark, cut in lines(found):
        legs: list[Cell] = [_amount(leg, LENGTH, reader) for leg in cut.legs]
        shape = _sketch(cut.shape, reader) if sketched else reader.text(SHAPES[cut.shape][0])
        rows.append(
            [
                *(mark, reader.text(cut.role), cut.size, shape),
                *(*legs, "", "")[:3],
                _amount(cut.length, LENGTH, reader),
                cut.count,
                _amount(cut.count * cut.length, SPAN, reader),
                _amount(cut.weight, WEIGHT, reader),
            ]
        )
    weight = sum(cut.weight for _mark, cut in lines(found))
    return [*rows, [reader.text(_("Total")), *[""] * 9, _amount(weight, WEIGHT, reader)]]


def _by_size(found: BuildingDesign, reader: Reader) -> list[list[Cell]]:
    cuts = [cut for _mark, cut in lines(found)]
    header = _header(reader)
    rows: list[list[Cell]] = [[header[2], *header[-2:]]]
    for size in sorted({cut.size for cut in cuts}, key=lambda size: (DIAMETERS[size], size)):
        length = sum(cut.count * cut.length for cut in cuts if cut.size == size)
        weight = sum(cut.weight for cut in cuts if cut.size == size)
        rows.append([size, _amount(length, SPAN, reader), _amount(weight, WEIGHT, reader)])
    return [*rows, [reader.text(_("Total")), "", _amount(sum(cut.weight for cut in cuts), WEIGHT, reader)]]


def _by_mark(found: BuildingDesign, reader: Reader) -> list[list[Cell]]:
    rows: list[list[Cell]] = [
        [
            reader.text(_("Mark")),
            reader.text(_("Number")),
            headed(_("Concrete"), BULK, reader),
            headed(_("Steel"), WEIGHT, reader),
            headed(_("Formwork"), FLOOR_AREA, reader),
        ]
    ]
    marked: list[tuple[str, Cell, Any]] = [
        (mark, member.count, member.quantities) for mark, member in found.members.items()
    ]
    marked.append((reader.text(_("Total")), "", found.quantities))
    for name, count, each in marked:
        amounts = ((each.concrete, BULK), (each.steel, WEIGHT), (each.formwork, FLOOR_AREA))
        rows.append([name, count, *(_amount(value, dim, reader) for value, dim in amounts)])
    return rows


def _printed(title: Any, rows: list[list[Cell]], tenths: int) -> Table:
    """The last so many columns keep their tenths, so that their digits line up."""

    def shown(cell: Cell, fixed: bool) -> str:
        if isinstance(cell, str):
            return cell
        return f"{cell:,.1f}" if fixed else f"{cell:,.1f}".removesuffix(".0")

    header, *body = rows
    return Table(title, header, [[shown(c, i >= len(row) - tenths) for i, c in enumerate(row)] for row in body])


def bars(found: BuildingDesign, reader: Reader) -> Table:
    return _printed("", [[*_header(reader)], *_rows(found, reader, sketched=True)], 2)


def by_size(found: BuildingDesign, reader: Reader) -> Table:
    return _printed(_("Steel by size"), _by_size(found, reader), 2)


def by_mark(found: BuildingDesign, reader: Reader) -> Table:
    return _printed(_("Quantities by mark"), _by_mark(found, reader), 3)


def workbook(found: BuildingDesign, cover: Cover, reader: Reader) -> bytes:
    say = reader.text
    about: list[list[Cell]] = [
        [say(_("Title")), cover.title],
        [say(_("Name")), cover.student],
        [say(_("Student ID")), cover.id],
        [say(_("Design code")), say(code_named(found.code))],
        [say(_("Checks")), say(outcome_of(found))],
        ["", say(FOR_TEACHING)],
    ]
    sheets: dict[str, list[list[Cell]]] = {
        say(TITLE): [[*_header(reader)], *_rows(found, reader, sketched=False)],
        say(_("Steel by size")): _by_size(found, reader),
        say(_("Quantities by mark")): _by_mark(found, reader),
        say(_("Project")): about,
    }
    return tables.write_workbook(sheets)


def outcome_of(found: BuildingDesign) -> Msg:
    if failing := [mark for mark, member in found.members.items() if not member.ok]:
        return _("These members fail a check: {marks}.", marks=failing)
    return _("Every member passes its checks.")
