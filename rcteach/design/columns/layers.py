"""A column's steel given as layers, each at its own depth, and whether it can be built."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from rcteach.codes import Code
from rcteach.codes.bars import Bars, names_bars, read_bars
from rcteach.codes.topics.columns import Ties
from rcteach.core import typed
from rcteach.core.record import Record
from rcteach.core.text import InputError, _, quoted
from rcteach.core.units import AREA, LENGTH, Dim, Q
from rcteach.design.columns.cage import check_count, check_spacing, cover_left
from rcteach.mechanics.shapes import Shape

MAX_LAYERS = 20


class TypedLayer(NamedTuple):
    depth: float
    area: float
    bars: Bars | None


@dataclass(frozen=True)
class Layers:
    rows: tuple[TypedLayer, ...]
    text: str

    @property
    def pairs(self) -> list[tuple[float, float]]:
        """Each depth and area."""
        return [(row.depth, row.area) for row in self.rows]

    def __str__(self) -> str:
        return self.text


def _with_unit(name: str, text: str, dim: Dim, system: str) -> tuple[float, str]:
    """A typed value, and text for it that means the same in any units."""
    value, text = typed.quantity(name, text, dim, system), text.strip().replace(",", "." if "." not in text else "")
    if len(typed.split(text)[0]) != 1 or not typed.split(text)[1] or typed.quantity(name, text, dim) != value:
        unit = dim.unit(system)
        text = f"{value / unit.size:.12g}{unit.label.replace('²', '2')}"
    return value, text


def read_layers(name: str, text: str, system: str) -> Layers:
    """Layers as typed: 6cm:5DB25,54cm:24.5cm2. A semicolon may stand for the comma between two."""
    first, *rest = typed.normalise(text).strip(" ,;").split(":")
    pieces = [first]
    for piece in rest[:-1]:
        pieces += piece.rsplit(";" if ";" in piece else ",", 1)
    pieces += rest[-1:]
    if not rest or len(pieces) != 2 * len(rest):
        raise InputError(
            _(
                "{name}: write each layer as depth:steel, like 6cm:5DB25,54cm:24.5cm2, not {text}.",
                name=name,
                text=quoted(text),
            )
        )
    if len(rest) > MAX_LAYERS:
        raise InputError(_("{name}: give at most {most} layers.", name=name, most=MAX_LAYERS))
    rows, parts = [], []
    for place, steel in zip(pieces[::2], pieces[1::2], strict=True):
        depth, place = _with_unit(name, place, LENGTH, system)
        bars = read_bars(name, steel) if names_bars(steel) else None
        area, steel = (bars.area, str(bars)) if bars else _with_unit(name, steel, AREA, system)
        if depth <= 0 or area < 0:
            raise InputError(_("{name}: a depth must be more than zero, and an area not negative.", name=name))
        if area > 0:
            rows.append(TypedLayer(depth, area, bars))
        parts.append(f"{place}:{steel}")
    if sum(row.area for row in rows) < 1:
        raise InputError(_("{name}: the column needs some steel.", name=name))
    return Layers(tuple(sorted(rows, key=lambda row: row[:2])), ", ".join(parts))


def require_inside(name: str, layers: Layers, shape: Shape) -> None:
    if (deepest := layers.rows[-1].depth) >= shape.h:
        raise InputError(
            _(
                "{name}: a depth of {depth} lies outside the concrete, since h = {h}.",
                name=name,
                depth=Q(deepest, LENGTH),
                h=Q(shape.h, LENGTH),
            )
        )
    if sum(row.area for row in layers.rows) > shape.area / 2:
        raise InputError(_("{name}: so much steel cannot fit, for it is more than half of the section.", name=name))


def check_layers(record: Record, code: Code, shape: Shape, layers: Layers, ties: Ties) -> None:
    """Layers too close to lie one above another must fit side by side. Of a bare area, only the cover is known."""
    rules = code.columns
    rows = [(depth, bars.diameters if bars else []) for depth, _area, bars in layers.rows]
    covers = (cover_left(code, min(depth, shape.h - depth), max(sizes, default=0.0)) for depth, sizes in rows)
    rules.check_cover(record, min(covers))
    spaces = []
    for depth, sizes in rows:
        if not sizes:
            continue
        pitch = sizes[0] + rules.least_clear(sizes[0])
        beside = [db for other, more in rows if 0 <= other - depth < pitch - 1e-6 for db in more]
        room = shape.width(depth) - 2 * (rules.least_cover + rules.least_tie(max(beside)))
        if len(beside) > 1:
            spaces.append(((room - sum(beside)) / (len(beside) - 1), max(beside)))
    if spaces:
        clear, db = min(spaces, key=lambda space: space[0] - rules.least_clear(space[1]))
        check_spacing(record, code, clear=clear, db=db)
    if all(sizes for _depth, sizes in rows):
        check_count(record, code, sum(len(sizes) for _depth, sizes in rows), ties)
