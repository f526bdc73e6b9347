"""The load on its way down: from the slabs to each line of beams, and from their true reactions to the columns."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

from rcteach.codes import Code
from rcteach.core.member import NMM
from rcteach.core.record import at_most
from rcteach.design.building.brief import USES, Building
from rcteach.design.building.marks import Axis, Place
from rcteach.design.building.members import Carried
from rcteach.design.building.shared import Basis, about
from rcteach.design.building.slabs import Slab, live_load
from rcteach.design.building.stair import Stair
from rcteach.design.columns.loads import HEAVY_FLOOR, ColumnStack
from rcteach.design.continuous.analysis import LineForces, analyse_line
from rcteach.design.continuous.forces import SupportForces
from rcteach.design.continuous.line import BeamLine, Column, Panel, Span, Support
from rcteach.design.slabs.floor import CONCRETE_WEIGHT


class Section(NamedTuple):
    """A column's b lies along y, and its h along x."""

    b: float
    h: float

    def facing(self, along: Axis) -> tuple[float, float]:
        """A column's size along a beam, and across it."""
        return (self.h, self.b) if along == "x" else (self.b, self.h)


class _Panel(NamedTuple):
    across: float
    wD: float
    wL: float
    start: float = 0.0
    length: float | None = None
    one_way: bool = False


class _Line(NamedTuple):
    """A `BeamLine` in plain numbers, so that like lines are analysed once."""

    L: float
    section: Section
    spans: tuple[tuple[float, tuple[_Panel, ...]], ...]
    supports: tuple[tuple[tuple[float, float, float], ...], ...]


@lru_cache(maxsize=256)
def _analyse(code: Code, line: _Line) -> LineForces:
    spans = {
        (wD, panels): Span(L=line.L, wD=wD, panels=[Panel(**each._asdict(), units=NMM) for each in panels], units=NMM)
        for wD, panels in set(line.spans)
    }
    supports = {}
    for columns in set(line.supports):
        below, *above = (Column(c1=c1, c2=c2, height=height, units=NMM) for c1, c2, height in columns)
        supports[columns] = Support(below=below, above=above[0] if above else None, units=NMM)
    whole = BeamLine(
        spans=[spans[each] for each in line.spans],
        supports=[supports[each] for each in line.supports],
        b=line.section.b,
        h=line.section.h,
        units=NMM,
    )
    return analyse_line(whole, code=code)


def storey_height(brief: Building, level: int) -> float:
    """The lowest columns are taken down to the base of their footings."""
    return brief.height + brief.depth if level == 1 else brief.height


def reduction_rule(brief: Building, code: Code) -> str:
    allowed = brief.reduce and USES[brief.use].reduced and at_most(live_load(brief), HEAVY_FLOOR)
    return code.columns.usual_reduction if allowed else "none"


def live_shares(brief: Building, basis: Basis) -> list[float]:
    """Of the floors' live load, for a column that carries so many floors besides the roof."""
    loads: dict[str, Any] = {"wD": 1e-3, "wL": live_load(brief), "w_roof": brief.w_roof}
    stack = ColumnStack(storeys=brief.storeys, A=brief.Lx * brief.Ly, **loads, **basis.grades, units=NMM)
    floors = stack.floors(reduction_rule(brief, basis.code)).tolist()
    return [counted / n if n else 1.0 for n, counted in enumerate(floors)]


@dataclass(frozen=True, kw_only=True, eq=False)
class Frame:
    """With these `sections` of its beams and columns. Each floor is analysed with the columns above and below it."""

    brief: Building
    basis: Basis
    slabs: Mapping[str, Slab]
    stair: Stair | None
    sections: Mapping[str, Section]

    def column(self, place: Place) -> Section:
        return self.sections[self.brief.grid.column(place)]

    def span(self, along: Axis) -> float:
        return self.brief.Lx if along == "x" else self.brief.Ly

    def nodes(self, start: Place, along: Axis) -> list[Place]:
        if along == "x":
            return [start._replace(i=i) for i in range(self.brief.bays_x + 1)]
        return [start._replace(j=j) for j in range(self.brief.bays_y + 1)]

    def beside(self, node: Place, along: Axis) -> list[Slab]:
        """The panels on the two sides of the span that starts here."""
        grid, before = self.brief.grid, node._replace(j=node.j - 1) if along == "x" else node._replace(i=node.i - 1)
        return [self.slabs[grid.slab(bay)] for bay in (before, node) if 0 <= bay.i < grid.nx and 0 <= bay.j < grid.ny]

    def web(self, node: Place, along: Axis) -> float:
        """The area of a beam's section that the slabs, which reach to the grid lines, do not count."""
        b, h = self.sections[self.brief.grid.beam(node, along)]
        return b * h - sum(b / 2 * min(slab.h, h) for slab in self.beside(node, along))

    def _span(self, node: Place, along: Axis) -> tuple[float, tuple[_Panel, ...]]:
        beside, roof = self.beside(node, along), node.level == self.brief.storeys
        panels = [_Panel(self.span("y" if along == "x" else "x"), slab.wD, slab.asked.wL) for slab in beside]
        wall = self.brief.wall if len(beside) == 1 and not roof else 0.0
        if self.stair and along == "x" and node.i == node.j == 0:
            flight, width = self.stair.slab, self.stair.width
            start, length = self.brief.Lx / 2 - width, width if roof else 2 * width
            panels.append(_Panel(flight.L, self.stair.found.wD, float(flight.wL), start, length, one_way=True))
        return CONCRETE_WEIGHT * self.web(node, along) + wall, tuple(sorted(panels, key=lambda each: each[:4]))

    def _support(self, node: Place, along: Axis) -> tuple[tuple[float, float, float], ...]:
        levels = range(node.level, min(node.level + 1, self.brief.storeys) + 1)
        return tuple(
            (*self.column(node._replace(level=level)).facing(along), storey_height(self.brief, level))
            for level in levels
        )

    @cached_property
    def lines(self) -> dict[tuple[Place, Axis], LineForces]:
        found, grid = {}, self.brief.grid
        for level in range(1, grid.storeys + 1):
            for start, along in grid.lines(level):
                nodes, mark = self.nodes(start, along), grid.beam(start, along)
                spans = tuple(self._span(node, along) for node in nodes[:-1])
                supports = tuple(self._support(node, along) for node in nodes)
                with about(mark):
                    line = _Line(self.span(along), self.sections[mark], spans, supports)
                    found[start, along] = _analyse(self.basis.code, line)
        return found

    def joint(self, node: Place, along: Axis) -> SupportForces:
        if along == "x":
            return self.lines[Place(node.level, 0, node.j), "x"].supports[node.i]
        return self.lines[Place(node.level, node.i, 0), "y"].supports[node.j]

    def weight(self, place: Place) -> float:
        """Of the column of one storey."""
        b, h = self.column(place)
        return CONCRETE_WEIGHT * b * h * storey_height(self.brief, place.level)

    @cached_property
    def carried(self) -> dict[Place, Carried]:
        found, top, shares = {}, self.brief.storeys, live_shares(self.brief, self.basis)
        for foot in self.brief.grid.nodes(0):
            dead = roof = floors = 0.0
            for level in range(top, 0, -1):
                place = foot._replace(level=level)
                x, y = self.joint(place, "x"), self.joint(place, "y")
                dead += x.RD + y.RD + self.weight(place)
                if level == top:
                    roof = x.RL + y.RL
                else:
                    floors += x.RL + y.RL
                found[place] = Carried(PD=dead, PL=roof + floors, PL_reduced=roof + shares[top - level] * floors)
        return found
