"""A building's members and quantities, in a few words and in tables."""

from __future__ import annotations

from typing import Any

from rcteach.codes.bars import Bars, Spaced
from rcteach.core.record import Table
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import FLOOR_AREA, LENGTH, Q
from rcteach.design.building.marks import Kind
from rcteach.design.building.members import BULK, WEIGHT, BuildingDesign, Marked, Quantities
from rcteach.design.slabs.strip import called

KINDS: dict[Kind, Msg] = {
    "slab": _("slabs"),
    "stair": _("stair"),
    "beam": _("beams"),
    "column": _("columns"),
    "footing": _("footings"),
}


def written(bars: Bars | Spaced) -> Msg | str:
    return called(bars) if isinstance(bars, Spaced) else str(bars)


def whole(value: float) -> str:
    """A sum of money or of carbon."""
    return f"{value:,.0f}" if value >= 100 else f"{value:.3g}"


def sizes_of(member: Marked) -> Msg:
    sizes, *others = (sym("{size}", size=Q(size, LENGTH)) for size in member.sizes.values())
    for other in others:
        sizes = sym("{first} × {next}", first=sizes, next=other)
    if piles := member.quantities.piles // member.count:
        return _("{sizes}, on {count} piles", sizes=sizes, count=piles)
    return sizes


def bars_of(member: Marked) -> Msg:
    bars = {name: written(each) for name, each in member.bars.items()}
    if member.kind == "beam":
        return _("{bottom} bottom, {top} top, stirrups {stirrups}", **bars)
    if member.kind == "column":
        return _("{bars}, ties {ties}", **bars)
    if member.kind == "footing":
        return _("{x} along x, {y} along y", x=bars["x"], y=bars["y"])
    if bars.keys() == {"bottom", "top"}:
        return _("{bottom} bottom, {top} top", **bars)
    return _("{bottom} bottom", bottom=bars["bottom"]) if "bottom" in bars else sym("–")


def usage_of(member: Marked) -> str:
    return f"{member.usage:.2f}" if member.ok else f"{member.usage:.2f} ✗"


def members_table(found: BuildingDesign) -> Table:
    rows = [
        [member.mark, member.count, sizes_of(member), bars_of(member), usage_of(member)]
        for member in found.members.values()
    ]
    return Table(_("Sizes and bars"), [_("mark"), _("number"), _("size"), _("bars"), _("utilisation")], rows)


def quantities_table(found: BuildingDesign) -> Table:
    def row(title: Msg, of: Quantities) -> list[Any]:
        measured = Q(of.concrete, BULK, 3), Q(of.steel, WEIGHT), Q(of.formwork, FLOOR_AREA)
        return [title, *measured, whole(of.cost(found.brief)), whole(of.carbon(found.brief))]

    rows = []
    for kind, title in KINDS.items():
        if own := [member.quantities for member in found.members.values() if member.kind == kind]:
            total = sum(own, Quantities())
            rows.append(row(_("caps, with {count} piles", count=total.piles) if total.piles else title, total))
    rows.append(row(_("total"), found.quantities))
    return Table(_("Quantities"), ["", _("concrete"), _("steel"), _("formwork"), _("cost"), _("kg CO₂e")], rows)
