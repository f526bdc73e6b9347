"""The panels of the floors and the roof. Those of one level share the least thickness that serves them all."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

from rcteach.codes.bars import Spaced
from rcteach.core.member import NMM
from rcteach.core.record import Record
from rcteach.core.text import _
from rcteach.design.building.brief import USES, Building
from rcteach.design.building.marks import MARKS, Axis, Place, on_roof
from rcteach.design.building.members import Cut, Marked, Opening, Quantities
from rcteach.design.building.shared import Basis, about, gathered, nest, sound, usage
from rcteach.design.footings.records import first_that_passes
from rcteach.design.slabs.one_way import OneWaySlab, design_one_way
from rcteach.design.slabs.strip import COVER, StripDesign, check_shear, reinforce
from rcteach.design.slabs.two_way import PLACES, TwoWayPanel, design_two_way
from rcteach.mechanics.panel import spans_one_way

THINNEST, STEP = 100.0, 10.0
INNER_REACH, OUTER_REACH, CORNER_REACH = 1 / 3, 1 / 4, 1 / 5  # of the top bars, as shares of a clear span
Held = tuple[bool, bool]


class Asked(NamedTuple):
    """`x` and `y` say at which ends the bars that run that way go on into another panel."""

    Lx: float
    Ly: float
    x: Held
    y: Held
    finishes: float
    wL: float
    beams: float
    bottom: Spaced | None
    top: Spaced | None

    @property
    def short(self) -> Axis:
        return "x" if self.Lx < self.Ly else "y"

    @property
    def long(self) -> Axis:
        return "y" if self.Lx < self.Ly else "x"

    def span(self, along: Axis) -> float:
        return self.Lx if along == "x" else self.Ly

    def held(self, along: Axis) -> Held:
        return self.x if along == "x" else self.y


class Mesh(NamedTuple):
    """The bars that run one way: at the bottom, and on top at a continuous edge and at a discontinuous one."""

    bottom: Spaced | None
    inner: Spaced | None
    outer: Spaced | None


@dataclass(frozen=True, kw_only=True, eq=False)
class Slab:
    asked: Asked
    h: float
    cover: float
    wD: float
    meshes: Mapping[Axis, Mesh]
    record: Record
    opening: Opening

    def reach(self, *, inner: bool) -> float:
        """Of the top bars, from the face of a beam."""
        return (self.asked.span(self.asked.short) - self.asked.beams) * (INNER_REACH if inner else OUTER_REACH)


def _given(record: Record, basis: Basis, floor: Any, place: str, need: StripDesign, bars: Spaced) -> StripDesign:
    """The reader's bars, checked for the same moment in the same layer."""
    under = max(floor.h - floor.cover - need.beam.d - (need.bars.db / 2 if need.bars else 0.0), 0.0)
    use = "two-way" if isinstance(floor, TwoWayPanel) else "one-way"
    strip = floor.strip(bars=bars, bar=None, use=use, under=under if under > 1 and need.bars else 0.0)
    found = reinforce(basis.record(), basis.code, strip, Mu=need.Mu)
    nest(record, f"given {place}", found.record, _("{place}, with the bars given", place=PLACES[place]))
    return found


def _two_way(record: Record, basis: Basis, asked: Asked, floor: dict[str, Any]) -> tuple[float, Mesh, Mesh, Opening]:
    held = zip("SNWE", (*asked.held(asked.short), *asked.held(asked.long)), strict=True)
    own = {"S": asked.span(asked.short), "L": asked.span(asked.long), "beams": asked.beams}
    values: dict[str, Any] = floor | own | {"continuous": "".join(side for side, on in held if on) or "-"}
    found = design_two_way(panel := TwoWayPanel(**values, units=NMM), code=basis.code)
    record.include(found.record)
    strips = dict(found.strips)
    for place, need in found.strips.items():
        if bars := asked.bottom if place.endswith("sag") else asked.top:
            strips[place] = _given(record, basis, panel, place, need, bars)
    if asked.bottom or asked.top:
        at_edges = [strips["short_hog" if on else "short_sag"].beam for on in found.layout.short]
        Vu = found.wu * at_edges[0].b * found.S / 2
        check_shear(record, min(at_edges, key=lambda beam: beam.As), Vu=Vu, use="two-way")
    short, long = (
        Mesh(*(strip.bars if (strip := strips.get(f"{way}_{at}")) else None for at in ("sag", "hog", "edge")))
        for way in ("short", "long")
    )
    return found.wD, short, long, Opening(_("The panel"), "two-way-slab", values)


def _one_way(record: Record, basis: Basis, asked: Asked, floor: dict[str, Any]) -> tuple[float, Mesh, Mesh, Opening]:
    support = ("simple", "one-end", "both-ends")[sum(asked.held(asked.short))]
    values: dict[str, Any] = floor | {"L": asked.span(asked.short), "support": support}
    if asked.bottom:
        values["bars"] = str(asked.bottom)
    found = design_one_way(slab := OneWaySlab(**values, units=NMM), code=basis.code)
    record.include(found.record)
    top, nominal = found.top, asked.top or found.cross
    if top and asked.top:
        top = _given(record, basis, slab, "short_hog", top, asked.top)
        check_shear(record, top.beam, Vu=found.Vu, use="one-way")
    short, long = Mesh(found.main.bars, top.bars if top else None, nominal), Mesh(found.cross, nominal, nominal)
    return found.wD, short, long, Opening(_("The slab, which spans one way"), "one-way-slab", values)


@lru_cache(maxsize=256)
def _design(basis: Basis, asked: Asked, h: float) -> Slab:
    record, cover = basis.record(), basis.cover(COVER, "any")
    floor = {"h": h, "finishes": asked.finishes, "wL": asked.wL, "cover": cover, **basis.grades}
    way = _one_way if spans_one_way(*sorted((asked.Lx, asked.Ly))) else _two_way
    wD, short, long, opening = way(record, basis, asked, floor)
    meshes = {asked.short: short, asked.long: long}
    return Slab(asked=asked, h=h, cover=cover, wD=wD, meshes=meshes, record=record, opening=opening)


def live_load(brief: Building) -> float:
    return USES[brief.use].wL if brief.wL is None else brief.wL


def _asked(brief: Building, mark: str, beams: float) -> Asked:
    _level, i, j = brief.places[mark][0]
    return Asked(
        Lx=brief.Lx,
        Ly=brief.Ly,
        x=(i > 0, i < brief.bays_x - 1),
        y=(j > 0, j < brief.bays_y - 1),
        finishes=brief.finishes,
        wL=brief.w_roof if on_roof(mark) else live_load(brief),
        beams=beams,
        bottom=brief.fixed(mark, "bottom"),
        top=brief.fixed(mark, "top"),
    )


def _thickness(basis: Basis, asked: Asked, least: float) -> float:
    def attempt(index: int) -> float | None:
        h = least + index * basis.code.bars.length(STEP)
        return h if sound(_design(basis, asked, h).record) else None

    found = first_that_passes(attempt, most=40)
    if found is None and (asked.bottom or asked.top):
        return _thickness(basis, asked._replace(bottom=None, top=None), least)
    return found or least


def design_slabs(brief: Building, basis: Basis, *, beams: float) -> dict[str, Slab]:
    """`beams` is the width of the narrowest."""
    slabs = {}
    for roof in (False, True):
        marks = [mark for mark in brief.places if MARKS[mark] == "slab" and on_roof(mark) == roof]
        asked = {mark: _asked(brief, mark, beams) for mark in marks}
        h = basis.code.bars.up(max(THINNEST, min(brief.Lx, brief.Ly) / 45), STEP)
        for mark in marks:
            with about(mark):
                h = h if brief.fixed(mark, "h") else _thickness(basis, asked[mark], h)
        for mark in marks:
            with about(mark):
                slabs[mark] = _design(basis, asked[mark], brief.fixed(mark, "h") or h)
    return slabs


def _edges(brief: Building, slabs: Mapping[str, Slab], mark: str, along: Axis) -> Counter[bool]:
    """How many of its edges are continuous and how many not. The panel with the heavier bars lists a shared edge."""

    def rank(place: Place) -> tuple[float, Place]:
        bars = slabs[brief.grid.slab(place)].meshes[along].inner
        return bars.area_per_width if bars else 0.0, place

    edges: Counter[bool] = Counter()
    for place in brief.places[mark]:
        for side in (-1, 1):
            beside = place._replace(i=place.i + side) if along == "x" else place._replace(j=place.j + side)
            if not (0 <= beside.i < brief.bays_x and 0 <= beside.j < brief.bays_y):
                edges[False] += 1
            elif rank(place) > rank(beside):
                edges[True] += 1
    return edges


def _cuts(brief: Building, basis: Basis, slabs: Mapping[str, Slab], mark: str) -> list[Cut]:
    slab, count, cuts = slabs[mark], len(brief.places[mark]), []
    asked, beam = slab.asked, slab.asked.beams
    for along, across in ((asked.short, asked.long), (asked.long, asked.short)):
        mesh, edges, width = slab.meshes[along], _edges(brief, slabs, mark, along), asked.span(across) - beam
        bottom, top = _("bottom, along {axis}", axis=along), _("top, along {axis}", axis=along)
        for role, bars, times, run, hooks in (
            (bottom, mesh.bottom, count, asked.span(along) - beam + 2 * basis.code.bars.length(150), 0),
            (top, mesh.inner, edges[True], beam + 2 * slab.reach(inner=True), 0),
            (top, mesh.outer, edges[False], beam - basis.code.bars.cover + slab.reach(inner=False), 1),
        ):
            if bars:
                cuts.append(basis.cut(role, bars.size, times * math.ceil(width / bars.s - 1e-9), run, hooks=hooks))
    corners, main = asked.x.count(False) * asked.y.count(False), slab.meshes[asked.short].bottom
    if main and slab.opening.lab == "two-way-slab":
        side = CORNER_REACH * asked.span(asked.long)
        number = 4 * corners * count * math.ceil(side / main.s)
        cuts.append(basis.cut(_("corner mesh, top and bottom"), main.size, number, side + beam / 2))
    return cuts


def marked_slab(brief: Building, basis: Basis, slabs: Mapping[str, Slab], mark: str) -> Marked:
    slab, places = slabs[mark], brief.places[mark]
    asked, cuts = slab.asked, gathered(_cuts(brief, basis, slabs, mark))
    mesh = slab.meshes[asked.short]
    bars = {"bottom": mesh.bottom, "top": mesh.inner or mesh.outer}
    return Marked(
        record=slab.record,
        mark=mark,
        places=places,
        sizes={"h": slab.h},
        bars={name: each for name, each in bars.items() if each},
        usage=usage(slab.record),
        openings=(slab.opening,),
        cuts=cuts,
        quantities=Quantities(
            concrete=len(places) * asked.Lx * asked.Ly * slab.h,
            steel=sum(cut.weight for cut in cuts),
            formwork=len(places) * (asked.Lx - asked.beams) * (asked.Ly - asked.beams),
        ),
        detail=slab,
    )
