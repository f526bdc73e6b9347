"""The beams of one mark: one section and one set of bars, for the envelope of all their spans."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import pairwise
from typing import Any, Literal, NamedTuple

import numpy as np

from rcteach.codes.anchorage import Embedded
from rcteach.codes.bars import COVER, DIAMETERS, Bars, Layout, Spaced, bar_area, lay_out, least_gap
from rcteach.codes.topics.flexure import LumpedBeam
from rcteach.codes.topics.serviceability import Ends
from rcteach.core.member import NMM
from rcteach.core.record import QUIET, Record, at_most
from rcteach.core.text import InputError, Msg, _
from rcteach.core.units import LENGTH, Q
from rcteach.design.building.frame import Frame, Section
from rcteach.design.building.marks import along_of
from rcteach.design.building.shared import Basis, nest, sound
from rcteach.design.detailing import misfit
from rcteach.design.flexure.area import steel_needed
from rcteach.design.flexure.check import FlexureCheck, check_flexure
from rcteach.design.flexure.flange import FloorBeam, flange_width
from rcteach.design.flexure.section import BeamSection
from rcteach.design.flexure.strength import limits
from rcteach.design.forces import Forces
from rcteach.design.shear.diagram import ShearDiagram
from rcteach.design.shear.section import WebSection, usual_fy
from rcteach.design.shear.stirrups import StirrupDesign, design_stirrups

SIZES = ("DB12", "DB16", "DB20", "DB25")
MOST_LAYERS = 2
_SHARES = np.linspace(0, 1, 21)
_CLOSEST_LEGS = 75.0
_STIFF = 2.5  # slab thicknesses
_LEAST_MOMENT = 1e5


class Demand(NamedTuple):
    """Over every span and either way round. `hogging` and `shear` are at even stations, from one face to the other.

    `M_end` is at an outer column, and `room` is the least size of such a column along the beam.
    """

    L: float
    ln: float
    spans: int
    sides: int
    across: float
    hf: float
    M_sag: float
    M_end: float
    hogging: tuple[float, ...]
    shear: tuple[float, ...]
    room: float
    bottom: Bars | None
    top: Bars | None
    stirrups: Spaced | None

    @property
    def M_hog(self) -> float:
        return max(self.hogging)

    @property
    def stations(self) -> np.ndarray:
        return _SHARES * self.ln


class Face(NamedTuple):
    """The bars near one face, and the values with which they were checked."""

    bars: Bars
    layout: Layout
    check: FlexureCheck
    values: dict[str, Any]


@dataclass(frozen=True, kw_only=True, eq=False)
class Beam:
    """`places` are the stirrups', from the face of a support."""

    demand: Demand
    section: Section
    cover: float
    bottom: Face
    top: Face
    web: WebSection
    shear: StirrupDesign
    stirrups: Spaced
    places: tuple[float, ...]
    record: Record


@lru_cache(maxsize=64)
def demand_on(frame: Frame, mark: str) -> Demand:
    brief, along = frame.brief, along_of(mark)
    starts = brief.places[mark]
    lines = list(dict.fromkeys(frame.lines[start, along] for start in starts))
    spans = [span for line in lines for span in line.spans]
    hogging, shear = np.zeros_like(_SHARES), np.zeros_like(_SHARES)
    for span in spans:
        x = span.left.face + _SHARES * span.ln
        hogging = np.maximum(hogging, np.interp(x, span.x, -span.M_min))
        shear = np.maximum(shear, np.interp(x, span.x, np.abs(span.V).max(axis=0)))
    beside = [frame.beside(node, along) for start in starts for node in frame.nodes(start, along)[:-1]]
    return Demand(
        L=frame.span(along),
        ln=max(span.ln for span in spans),
        spans=len(lines[0].spans),
        sides=len(beside[0]),
        across=frame.span("y" if along == "x" else "x"),
        hf=min(slab.h for slabs in beside for slab in slabs),
        M_sag=max(line.M_sag for line in lines),
        M_end=max(line.supports[end].M_face for line in lines for end in (0, -1)),
        hogging=tuple(np.maximum(hogging, hogging[::-1]).tolist()),
        shear=tuple(np.maximum(shear, shear[::-1]).tolist()),
        room=min(frame.column(start).facing(along)[0] for start in starts),
        bottom=brief.fixed(mark, "bottom"),
        top=brief.fixed(mark, "top"),
        stirrups=brief.fixed(mark, "stirrups"),
    )


def _checked(basis: Basis, bars: Bars, shape: dict[str, float], Mu: float) -> Face:
    layout = lay_out(bars, shape["b"], shape["cover"], basis.code.bars.stirrup_db)
    if layout is None or layout.rows[-1][0].rise > shape["h"] / 2:
        raise InputError(misfit(bars, shape["b"], named=True))
    values = {**shape, **basis.grades, "d": shape["h"] - layout.centroid}
    check = check_flexure(BeamSection(**values, bars=bars, units=NMM), Forces(Mu=Mu, units=NMM), code=basis.code)
    return Face(bars, layout, check, values | {"bars": str(bars), "Mu": Mu})


def _options(basis: Basis, shape: dict[str, float], Mu: float) -> list[Bars]:
    """Of each size, the fewest that have the area and one more, from the handiest; or else two that fit."""
    code, b, h, cover = basis.code, shape["b"], shape["h"], shape["cover"]
    sizes, bf, hf = code.bars.among(SIZES), shape.get("bf", 0.0), shape.get("hf", 0.0)
    d = h - cover - code.bars.stirrup_db - DIAMETERS[sizes[0]] / 2
    trial = LumpedBeam(code=code, b=b, h=h, d=d, As=0.0, bf=bf, hf=hf, **basis.grades)
    needed, found = steel_needed(QUIET, trial, limits(QUIET, trial), Mu=Mu), {}
    for size in sizes if needed and needed.within_limit else ():
        assert needed
        fewest = max(2, math.ceil(needed.As / bar_area(DIAMETERS[size]) - 1e-9))
        for count in range(fewest, fewest + 2):
            layout = lay_out(bars := Bars.of(count, size), b, cover, code.bars.stirrup_db)
            if layout and len(layout.rows) <= MOST_LAYERS and layout.rows[-1][0].rise < h / 3:
                found[bars] = bars.area * 1.1 ** len(layout.rows) * 1.03**count
    if found:
        return sorted(found, key=found.__getitem__)
    pairs = [Bars.of(2, size) for size in reversed(sizes)]
    return [next((bars for bars in pairs if lay_out(bars, b, cover, code.bars.stirrup_db)), pairs[-1])]


def _serving(basis: Basis, given: Bars | None, shape: dict[str, float], Mu: float) -> Iterator[Face]:
    """The options that pass; or, if none does, the first."""
    failed, served, Mu = [], False, max(Mu, _LEAST_MOMENT)
    for bars in [given] if given else _options(basis, shape, Mu):
        face = _checked(basis, bars, shape, Mu)
        if sound(face.check.record):
            served = True
            yield face
        else:
            failed.append(face)
    if not served:
        yield failed[0]


def embedded(basis: Basis, face: Face, *, top: bool, db: float | None = None) -> Embedded:
    row, values = face.layout.rows[0], face.values
    db = db or row[0].db
    clear = min((after.x - bar.x - (after.db + bar.db) / 2 for bar, after in pairwise(row)), default=least_gap(db))
    high = top and values["d"] > basis.code.bond.top_depth
    return Embedded(db, basis.fc, basis.fy, values["cover"] + basis.code.bars.stirrup_db, clear, top=high)


def _hook(basis: Basis, demand: Demand, top: Face) -> Embedded:
    """A top bar, where it ends between an outer column's bars."""
    bar = embedded(basis, top, top=False)
    needed = min(max(demand.M_end / top.check.resistance, 0.01), 1.0)
    return replace(bar, cover=max(bar.cover + bar.db, 65.0), needed=needed, in_column=True)


def _shape(basis: Basis, demand: Demand, section: Section) -> dict[str, float]:
    """A stirrup that is thicker than usual counts as more cover."""
    more = max(demand.stirrups.db - basis.code.bars.stirrup_db, 0.0) if demand.stirrups else 0.0
    return {"b": section.b, "h": section.h, "cover": basis.cover(COVER, "indoors") + more}


@lru_cache(maxsize=256)
def top_bars(basis: Basis, demand: Demand, section: Section) -> tuple[Face, float]:
    """The handiest whose hooks fit, or else those with the shortest; and the size of column that those need."""
    tried = []
    for face in _serving(basis, demand.top, _shape(basis, demand, section), demand.M_hog):
        column = basis.code.bond.hooked(_hook(basis, demand, face)) + basis.cover(COVER, "indoors")
        if at_most(column, demand.room):
            return face, column
        tried.append((face, column))
    return min(tried, key=lambda pair: basis.code.bars.up(pair[1]))


def _diagram(demand: Demand) -> ShearDiagram:
    V = np.minimum.accumulate(np.maximum.accumulate(demand.shear[len(_SHARES) // 2 :: -1])[::-1])
    x = demand.stations[: len(V)]
    ends = [0.0, demand.ln]
    return ShearDiagram(x=np.r_[x, demand.ln - x[::-1]], V=np.r_[V, -V[::-1]], supports=ends, units=NMM)


def _stirrups(basis: Basis, web: WebSection, diagram: ShearDiagram) -> tuple[WebSection, StirrupDesign]:
    """With as many legs as its width needs."""
    while True:
        found = design_stirrups(web, diagram, code=basis.code)
        enough = all(check.ok for check in found.checks if check.name == "legs")
        if enough or web.b - 2 * web.cover < web.legs * _CLOSEST_LEGS:
            return web, found
        web = web.changed(legs=web.legs + 1, units=NMM)


def _filled(places: tuple[float, ...], *, ln: float, first: float, widest: float) -> tuple[float, ...]:
    """With stirrups to hang the bars from where the shear needs none."""
    ends, found = places or (first, ln - first), []
    for start, end in pairwise(ends):
        count = max(math.ceil((end - start) / widest - 1e-6), 1)
        found += [start + (end - start) * index / count for index in range(count)]
    return (*found, ends[-1])


def _flange(record: Record, basis: Basis, demand: Demand, section: Section) -> dict[str, float]:
    span: Literal["simple", "end", "inner"] = "simple" if demand.spans == 1 else "end" if demand.spans == 2 else "inner"
    sizes = {"b": section.b, "hf": demand.hf, "L": demand.L, "ln": demand.ln, "sw": demand.across - section.b}
    found = flange_width(FloorBeam(**sizes, sides=demand.sides, span=span, units=NMM), code=basis.code)
    record.nest("flange", found.record, _("The slab as a flange"))
    return {"bf": found.bf, "hf": demand.hf} if demand.hf < section.h / 2 else {}


def _check_depth(record: Record, basis: Basis, demand: Demand, bottom: Face) -> None:
    record.heading(_("Depth"))
    beam = bottom.check.beam
    ends: Ends = "simple" if demand.spans == 1 else "one-end"
    least = basis.code.serviceability.least_depth(record, beam, L=demand.L, ends=ends)
    title: Msg = _("Depth, unless deflection is calculated")
    record.compare("depth", title, ("h_min", Q(least, LENGTH)), ("h", Q(beam.h, LENGTH)))
    if demand.hf >= beam.h:
        record.fault("web", _("The beam is no deeper than the slab, and so does not support it."))
    elif _STIFF * demand.hf > beam.h:
        record.warn(_("The slab was designed on stiff beams, and this one is shallow: it will hand moment back to it."))


@lru_cache(maxsize=256)
def design_beam(basis: Basis, demand: Demand, section: Section) -> Beam:
    code, record, (b, h) = basis.code, basis.record(), section
    cover, size = basis.cover(COVER, "indoors"), demand.stirrups.size if demand.stirrups else code.bars.stirrup
    flanged = _shape(basis, demand, section) | _flange(record, basis, demand, section)
    bottom, (top, _column) = (
        next(_serving(basis, demand.bottom, flanged, demand.M_sag)),
        top_bars(basis, demand, section),
    )
    nest(record, "bottom", bottom.check.record, _("Bottom bars"))
    nest(record, "top", top.check.record, _("Top bars"))
    if min(len(face.layout.rows[0]) for face in (bottom, top)) < 2:
        record.fault("corners", _("The stirrups need a bar in each corner: give at least two."))

    d = min(face.values["d"] for face in (bottom, top))
    web = WebSection(
        b=b,
        h=h,
        d=d,
        fc=basis.fc,
        fy=usual_fy(code, size) if size.startswith("RB") else basis.fy,
        bar=size,
        s=demand.stirrups.s if demand.stirrups else None,
        rho=min(max(min(bottom.bars.area, top.bars.area) / (b * d), 1e-4), 0.12),
        cover=cover,
        units=NMM,
    )
    web, shear = _stirrups(basis, web, _diagram(demand))
    if web.legs > 2:
        record.note(_("So wide a web needs {count} legs: a closed stirrup, and cross-ties.", count=web.legs))
    nest(record, "stirrups", shear.record, _("Stirrups"))
    widest = max([code.bars.down(d / 2), *(zone.s for zone in shear.zones)]) if shear.zones else web.s or d / 2
    stirrups = Spaced(size, shear.s or web.s or code.bars.down(widest))
    places = _filled(shear.places, ln=demand.ln, first=code.bars.length(50), widest=widest if shear.s else stirrups.s)
    if len(places) > len(shear.places):
        record.note(_("Where the shear needs no stirrups, the drawing still has some, to hold the bars in place."))

    record.heading(_("The top bars' hooks, in an outer column"))
    ldh = code.bond.hooked(_hook(basis, demand, top), record.step)
    both = (code.symbol("l_dh"), Q(ldh, LENGTH)), ("l_a", Q(demand.room - cover, LENGTH))
    record.compare("hooks", _("The hooks fit in the outer column"), *both)
    _check_depth(record, basis, demand, bottom)
    return Beam(
        demand=demand,
        section=section,
        cover=cover,
        bottom=bottom,
        top=top,
        web=web,
        shear=shear,
        stirrups=stirrups,
        places=places,
        record=record,
    )
