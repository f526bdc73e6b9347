"""The design of a whole building, from its roof to its foundations."""

from __future__ import annotations

from copy import copy
from dataclasses import replace
from functools import lru_cache
from typing import Any

from rcteach.codes import DEFAULT, Code
from rcteach.core.member import require
from rcteach.core.record import Record
from rcteach.core.text import _, sym
from rcteach.core.units import FLOOR_AREA, Q
from rcteach.design.building.basis import write_basis
from rcteach.design.building.beam_bars import marked_beam
from rcteach.design.building.brief import Building
from rcteach.design.building.columns import caged_column, marked_column
from rcteach.design.building.footings import design_foundation, marked_footing
from rcteach.design.building.frame import Frame
from rcteach.design.building.marks import MARKS
from rcteach.design.building.members import BULK, WEIGHT, BuildingDesign, Marked
from rcteach.design.building.shared import Basis, about
from rcteach.design.building.sizing import narrowest_beam, size_frame
from rcteach.design.building.slabs import design_slabs, marked_slab
from rcteach.design.building.stair import design_stair, marked_stair
from rcteach.design.result import begin

_RATES: dict[str, Any] = {
    f"{kind}_{of}": 0.0 for kind in ("price", "carbon") for of in ("concrete", "steel", "formwork", "pile")
}


@lru_cache(maxsize=8)
def _members(brief: Building, basis: Basis) -> tuple[Frame, dict[str, Marked]]:
    slabs = design_slabs(brief, basis, beams=narrowest_beam(brief, basis))
    stair = design_stair(brief, basis) if brief.stair else None
    frame, grid = size_frame(brief, basis, slabs, stair), brief.grid
    cages, foundations, members = {}, {}, {}
    for mark, (place, *_others) in brief.places.items():
        if MARKS[mark] == "footing":
            with about(column := grid.column(place._replace(level=1))):
                cages[mark] = caged_column(frame, column)
            with about(mark):
                foundations[mark] = design_foundation(frame, mark, cages[mark])
    for mark, (place, *_others) in brief.places.items():
        with about(mark):
            match MARKS[mark]:
                case "slab":
                    members[mark] = marked_slab(brief, basis, slabs, mark)
                case "stair" if stair:
                    members[mark] = marked_stair(brief, basis, stair)
                case "beam":
                    members[mark] = marked_beam(frame, mark)
                case "column":
                    members[mark] = marked_column(frame, mark, footing=foundations[grid.footing(place)].h)
                case "footing":
                    members[mark] = marked_footing(frame, mark, foundations, cages[mark])
    return frame, members


def _in_units(member: Marked, units: str) -> Marked:
    record = copy(member.record)
    record.units = units
    return replace(member, record=record)


def _check(record: Record, member: Marked) -> None:
    record.parts[member.mark] = member.record
    if member.ok:
        text = _(
            "{mark}, {title}: utilisation {share}",
            mark=member.mark,
            title=member.title,
            share=Q(member.usage, digits=2),
        )
    else:
        text = sym("{mark}: {text}", mark=member.mark, text=member.failures[0].text)
    record.check(member.mark, member.ok, text, demand=Q(member.usage), capacity=Q(1.0))


def design_building(building: Building, *, code: Code | str = DEFAULT) -> BuildingDesign:
    """Size and reinforce every member that is not overruled, and check those that are.

    Publishes PD and PL on all the footings, concrete, steel, formwork, piles, cost, carbon and each over floor_area.
    """
    require("building", building, Building)
    code, record = begin(code, building)
    basis = Basis(code, building.fc, building.fy or code.safety.usual_fy)
    frame, members = _members(replace(building, **_RATES), basis)
    members = {mark: _in_units(member, record.units) for mark, member in members.items()}
    write_basis(record, frame)
    for member in members.values():
        _check(record, member)
    found = BuildingDesign(record=record, brief=building, code=code, members=members, carried=frame.carried)
    total, area = found.quantities, building.floor_area
    record.result("concrete", total.concrete, BULK)
    record.result("steel", total.steel, WEIGHT)
    record.result("formwork", total.formwork, FLOOR_AREA)
    record.result("piles", total.piles)
    record.result("floor_area", area, FLOOR_AREA)
    for name, value in (("cost", found.cost), ("carbon", found.carbon)):
        record.result(name, value)
        record.result(f"{name}_per_m2", value / (area / 1e6))
    return found
