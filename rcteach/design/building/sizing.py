"""The sections of the beams and columns: a first guess from tributary areas, which grows until the frame passes.

A change of size changes the weights and the stiffnesses, so the frame is analysed again after each.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import partial
from itertools import islice

from rcteach.core.record import QUIET, at_most
from rcteach.core.text import InputError
from rcteach.design.building import beams, columns
from rcteach.design.building.brief import Building
from rcteach.design.building.frame import Frame, Section, storey_height
from rcteach.design.building.marks import MARKS, Axis, Place, along_of
from rcteach.design.building.shared import Basis, about, sound
from rcteach.design.building.slabs import Slab
from rcteach.design.building.stair import Stair
from rcteach.design.slabs.floor import CONCRETE_WEIGHT
from rcteach.mechanics.panel import tributary

NARROWEST_BEAM, SHALLOWEST_BEAM, SMALLEST_COLUMN, LARGEST_COLUMN = 200.0, 300.0, 250.0, 1_400.0
STEP = 50.0
_ROUNDS, _TRIES = 20, 10
_BEAM_STRESS = 0.12  # Mu/(b·d²·fc), which about 1 % of steel gives
_COLUMN_STRESS = 0.19  # the same of a column, with h for d


def narrowest_beam(brief: Building, basis: Basis) -> float:
    least = basis.code.bars.length(NARROWEST_BEAM)
    return min(brief.fixed(mark, "b") or least for mark in brief.places if MARKS[mark] == "beam")


def _beam_sections(brief: Building, basis: Basis, mark: str, start: Section | None = None) -> Iterator[Section]:
    """Ever larger: deeper, about half as wide as deep; and then, before it would be a deep beam, wider."""
    bars, L = basis.code.bars, brief.Lx if along_of(mark) == "x" else brief.Ly
    step, fixed_b, fixed_h = bars.length(STEP), brief.fixed(mark, "b"), brief.fixed(mark, "h")
    deepest = fixed_h or bars.down((L - 600) / (basis.code.detailing.deep + 0.5), STEP)
    h = fixed_h or min(bars.up(max(L / 15, SHALLOWEST_BEAM)), deepest)
    b, h = start or (fixed_b or bars.length(NARROWEST_BEAM), h)
    while True:
        b = fixed_b or max(b, bars.down(h / 2, STEP))
        yield Section(b, h)
        if not fixed_h and h + step <= deepest + 1e-6:
            h += step
        elif not fixed_b and b < min(2 * h, 1_000):
            b += step
        else:
            return


def _line_load(frame: Frame, node: Place, along: Axis) -> float:
    """Roughly, and factored: on the span that starts at this node."""
    brief, L, beside = frame.brief, frame.span(along), frame.beside(node, along)
    depth = tributary(along=L, across=frame.span("y" if along == "x" else "x")).equivalent_depth
    dead = sum(slab.wD for slab in beside) * depth + CONCRETE_WEIGHT * L**2 / 350
    live = sum(slab.asked.wL for slab in beside) * depth
    if len(beside) == 1 and node.level < brief.storeys:
        dead += brief.wall
    if frame.stair and along == "x" and node.i == node.j == 0:
        area = frame.stair.slab.L / 2 * min(3 * frame.stair.width / L, 1) / (1 + (node.level == brief.storeys))
        dead, live = dead + area * frame.stair.found.wD, live + area * float(frame.stair.slab.wL)
    return frame.basis.factored(dead, live)


def _first_beam(frame: Frame, mark: str) -> Section:
    along, basis = along_of(mark), frame.basis
    Mu = _line_load(frame, frame.brief.places[mark][0], along) * frame.span(along) ** 2 / 11
    for section in _beam_sections(frame.brief, basis, mark):
        if _BEAM_STRESS * min(basis.fc, 35.0) * section.b * (section.h - 60) ** 2 >= Mu:
            break
    return section


def _column_section(brief: Building, mark: str, b: float, h: float) -> Section:
    return Section(brief.fixed(mark, "b") or b, brief.fixed(mark, "h") or h)


def _first_column(frame: Frame, mark: str) -> Section:
    brief, basis, grid = frame.brief, frame.basis, frame.brief.grid
    foot, head, bars = brief.places[mark][0], brief.places[mark][-1].level, basis.code.bars
    inner = {"x": 0 < foot.i < grid.nx, "y": 0 < foot.j < grid.ny}
    loads = {
        (level, along): _line_load(frame, foot._replace(level=level), along) * frame.span(along)
        for level in range(foot.level, grid.storeys + 1)
        for along in columns.AXES
    }

    def serves(section: Section, level: int) -> bool:
        Pu = sum(W * (0.85 if inner[along] else 0.42) for (at, along), W in loads.items() if at >= level)
        Ag = basis.code.columns.area_needed(QUIET, basis.code, Pu=Pu, rho_t=0.02, **basis.grades)
        bent = 0.0
        for along in columns.AXES:
            (c1, c2), L = section.facing(along), frame.span(along)
            b, h = frame.sections[grid.beam(foot._replace(level=level), along)]
            kc, kb = c2 * c1**3 / storey_height(brief, level), b * h**3 / L
            share = kc / ((1 + (level < grid.storeys)) * kc + (1 + inner[along]) * kb)
            Mu = loads[level, along] * L / 12 * share * (0.4 if inner[along] else 1.0)
            bent = math.hypot(bent, Mu / (_COLUMN_STRESS * min(basis.fc, 30.0) * c2 * c1**2))
        slender = storey_height(brief, level) / min(section) / 16
        return max(bent * 1.25, Ag / (section.b * section.h) * max(slender, 1.0) + 0.6 * bent) <= 1

    side = bars.length(SMALLEST_COLUMN)
    while side < LARGEST_COLUMN and not all(serves(Section(side, side), at) for at in range(foot.level, head + 1)):
        side += bars.length(STEP)
    return _column_section(brief, mark, side, side)


def _stacked(brief: Building, sections: dict[str, Section]) -> dict[str, Section]:
    """With no column smaller than the one that stands on it."""
    for number in range(8, 0, -1):
        mark, above = f"C{number}", sections.get(f"C{number + 4}")
        if above:
            b, h = sections[mark]
            sections[mark] = _column_section(brief, mark, max(b, above.b), max(h, above.h))
    return sections


def _grown_beams(frame: Frame, *, whole: bool) -> dict[str, Section]:
    """And the outer columns, to hold their hooks. Unless `whole`, for the top bars alone, which is quicker."""
    brief, basis, sections = frame.brief, frame.basis, dict(frame.sections)
    for mark in (mark for mark in brief.places if MARKS[mark] == "beam"):
        demand = beams.demand_on(frame, mark)
        for section in islice(_beam_sections(brief, basis, mark, frame.sections[mark]), _TRIES):
            try:
                top, needed = beams.top_bars(basis, demand, section)
                if sound(beams.design_beam(basis, demand, section).record if whole else top.check.record, "hooks"):
                    break
            except InputError:
                continue
        else:
            continue
        sections[mark], side = section, min(basis.code.bars.up(needed), LARGEST_COLUMN)
        for column in {brief.grid.column(start) for start in brief.places[mark]}:
            if not at_most(needed, sections[column].facing(along_of(mark))[0]):
                b, h = sections[column]
                sections[column] = _column_section(brief, column, max(b, side), max(h, side))
    return _stacked(brief, sections)


def _grown_columns(frame: Frame) -> dict[str, Section]:
    brief, sections, step = frame.brief, dict(frame.sections), frame.basis.code.bars.length(STEP)
    for mark in (mark for mark in brief.places if MARKS[mark] == "column"):
        demand, (b, h) = columns.demand_on(frame, mark), sections[mark]
        larger = (_column_section(brief, mark, b + n * step, h + n * step) for n in range(_TRIES))
        for section in dict.fromkeys(each for each in larger if max(each) <= LARGEST_COLUMN + 1e-6):
            with about(mark):
                if columns.cage_for(frame.basis, demand, section):
                    sections[mark] = section
                    break
    return _stacked(brief, sections)


def size_frame(brief: Building, basis: Basis, slabs: Mapping[str, Slab], stair: Stair | None) -> Frame:
    """A member that no size would cure keeps its first one."""
    sections: dict[str, Section] = {}
    frame = Frame(brief=brief, basis=basis, slabs=slabs, stair=stair, sections=sections)
    for kind, first in (("beam", _first_beam), ("column", _first_column)):
        sections.update({mark: first(frame, mark) for mark in brief.places if MARKS[mark] == kind})
    frame = replace(frame, sections=_stacked(brief, sections))
    stages = partial(_grown_beams, whole=False), partial(_grown_beams, whole=True), _grown_columns
    for _round in range(_ROUNDS):
        grown = next((found for stage in stages if (found := stage(frame)) != frame.sections), None)
        if grown is None:
            break
        frame = replace(frame, sections=grown)
    return frame
