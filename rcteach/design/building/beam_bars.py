"""A beam's bars along its length. Two top bars run through and lap at midspan; the bottom bars lap over the columns."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import pairwise
from typing import Any, Literal, NamedTuple

import numpy as np

from rcteach.codes.bars import DIAMETERS, bar_area
from rcteach.codes.curtailment import Stirrups
from rcteach.core.formula import formula, greatest
from rcteach.core.record import QUIET, Record
from rcteach.core.text import _
from rcteach.core.units import FORCE, LENGTH, LINE_LOAD, MOMENT, SPAN, Area, Length, LineLoad, Q, UnitWeight
from rcteach.design.building.beams import Beam, Face, demand_on, design_beam, embedded
from rcteach.design.building.frame import Frame
from rcteach.design.building.marks import Axis, Place, along_of, grid_name
from rcteach.design.building.members import Marked, Opening, Quantities
from rcteach.design.building.shared import Basis, gathered, usage
from rcteach.design.continuous.analysis import LineForces
from rcteach.design.slabs.floor import CONCRETE_WEIGHT
from rcteach.mechanics.panel import peak_load

ROLES = {"bottom": _("bottom"), "through": _("top, right through"), "extra": _("top, over a column")}


class Piece(NamedTuple):
    """So many bars, from `start` to `end` along the line. One that ends in an outer column is hooked there."""

    role: Literal["bottom", "through", "extra"]
    size: str
    number: int
    start: float
    end: float
    hooked: tuple[bool, bool]


@dataclass(frozen=True, kw_only=True, eq=False)
class Detailed:
    """The most heavily loaded `line` of its mark. `columns` are the sizes of its supports along it."""

    beam: Beam
    line: LineForces
    columns: tuple[float, ...]
    pieces: tuple[Piece, ...]


@formula("l_top", names={"x0": "x_0", "x2": "x_2", "ln": "l_n"})
def top_reach(x0: Length, d: Length, db: Length, ln: Length, x2: Length, al: Length, ld: Length) -> Length:
    return greatest(x0 + greatest(d, 12 * db, ln / 16), x2 + al + ld)


@formula("w_own", names={"gamma": "γ"})
def own_weight(gamma: UnitWeight, A: Area) -> LineLoad:
    return gamma * A


def _sizes(face: Face) -> list[str]:
    return sorted((size for count, size in face.bars.groups for _bar in range(count)), key=DIAMETERS.__getitem__)[::-1]


def _reach(record: Record, basis: Basis, beam: Beam) -> float:
    """Of the top bars that stop, from the face."""
    code, demand, top = basis.code, beam.demand, beam.top
    half = len(demand.hogging) // 2 + 1
    x, M, d = demand.stations[:half], np.array(demand.hogging[:half]), top.values["d"]
    through = top.check.resistance * sum(bar_area(db) for db in top.bars.diameters[:2]) / top.bars.area

    def falls_to(moment: float) -> float:
        above = np.flatnonzero(moment < M)
        if not above.size or above[-1] == half - 1:
            return float(x[-1]) if above.size else 0.0
        at = above[-1]
        return float(x[at] + (x[at + 1] - x[at]) * (M[at] - moment) / (M[at] - M[at + 1]))

    bar = embedded(basis, top, top=True)
    truss = Stirrups(resistance=0.0, Av=0.0, fyt=basis.fy, z=0.9 * d, cot_theta=code.shear.slopes[1], extra=False)
    known: dict[str, Any] = {
        "x0": falls_to(0.0),
        "x2": falls_to(through),
        "al": code.cutoff.shift(QUIET, truss),
        "ln": demand.ln,
    }
    why = _("The hogging runs out at x_0, and from x_2 the two bars that run through are enough.")
    title = _("Reach of the other top bars, from the face")
    return record.step(title, top_reach, **known, d=d, db=bar.db, ld=code.bond.straight(bar), why=why)


def _pieces(beam: Beam, columns: tuple[float, ...], *, laps: tuple[float, float], reach: float | None) -> list[Piece]:
    """With no `reach`, every top bar runs through."""
    L, spans, top, pieces = beam.demand.L, beam.demand.spans, _sizes(beam.top), []
    first, last = beam.cover - columns[0] / 2, spans * L + columns[-1] / 2 - beam.cover

    def add(role: Any, sizes: list[str], start: float, end: float) -> None:
        for size in dict.fromkeys(sizes):
            hooked = (start <= first, end >= last)
            pieces.append(Piece(role, size, sizes.count(size), max(start, first), min(end, last), hooked))

    def lapped(role: str, sizes: list[str], splices: list[float], lap: float) -> None:
        for start, end in pairwise([first - lap, *splices, last + lap]):
            add(role, sizes, start - lap / 2, end + lap / 2)

    lapped("bottom", _sizes(beam.bottom), [index * L for index in range(1, spans)], laps[0])
    middles = [(index + 0.5) * L for index in range(spans)] if spans > 1 else []
    lapped("through", top[:2] if reach else top, middles, laps[1])
    for index, c in enumerate(columns if reach else ()):
        add("extra", top[2:], index * L - c / 2 - (reach or 0.0), index * L + c / 2 + (reach or 0.0))
    return pieces


def _openings(basis: Basis, beam: Beam, line: LineForces) -> tuple[Opening, ...]:
    web, demand, span = beam.web, beam.demand, line.line.spans[-1]
    shear: dict[str, Any] = {name: getattr(web, name) for name in ("b", "d", "h", "fc", "fy", "bar", "rho", "legs")}
    shear |= {"Vu": beam.shear.Vu, "L": demand.ln}
    if beam.shear.s:
        shear["spacing"] = beam.shear.s
    support = line.line.supports[len(line.line.supports) // 2]
    panel, column = min(span.panels, key=lambda each: each.one_way), support.below
    assert column
    whole: dict[str, Any] = {
        "spans": ",".join([f"{demand.L:.10g}mm"] * demand.spans),
        "wD": span.wD,
        "wL": 0.0,
        "supports": "columns",
        "c": column.c1,
        "c2": column.c2,
        "height": column.height,
        "above": "yes" if support.above else "no",
        "slab": "both" if demand.sides == 2 else "one",
        "across": demand.across,
        "slab_wD": panel.wD,
        "slab_wL": panel.wL,
        "hf": demand.hf,
        **beam.section._asdict(),
        **basis.grades,
    }
    return (
        Opening(_("Bottom bars"), "beam-section", beam.bottom.values),
        Opening(_("Top bars"), "beam-section", beam.top.values),
        Opening(_("Stirrups"), "stirrups", shear),
        Opening(_("A line like it, on equal columns and with no stair"), "continuous-beam", whole),
    )


def _write_loads(record: Record, frame: Frame, start: Place, along: Axis) -> None:
    span, symbol = frame.lines[start, along].line.spans[0], frame.basis.code.symbol
    record.heading(
        _("Service loads on the first span from {place}, over storey {n}", place=grid_name(start), n=start.level)
    )
    why = _("A is the area of the section that the slabs, which reach to the grid line, do not count.")
    own = record.step(_("Its own weight"), own_weight, gamma=CONCRETE_WEIGHT, A=frame.web(start, along), why=why)
    if span.wD > own * (1 + 1e-9):
        record.solved(_("Wall"), "w_wall", frame.brief.wall, LINE_LOAD)
    for panel in dict.fromkeys(span.panels):
        if not (share := panel.share(span.L)).depth:
            record.note(_("The slab spans the other way, and puts no load on it."))
            continue
        slab = _("the slab on each side") if span.panels.count(panel) > 1 else _("the slab on one side")
        source, why = _("the stair") if panel.one_way else slab, _("Even, over {length}.", length=Q(share.length, SPAN))
        if share.rise:
            why = _("The peak, which is reached {rise} from each end.", rise=Q(share.rise, SPAN))
        dead, live = _("Dead load from {source}", source=source), _("Live load from {source}", source=source)
        known: dict[str, Any] = {"S": 2 * share.depth}
        record.step(dead, peak_load, w=panel.wD, **known, symbol="w_D,peak", names={"w": symbol("w_D")}, why=why)
        record.step(live, peak_load, w=panel.wL, **known, symbol="w_L,peak", names={"w": symbol("w_L")})


def marked_beam(frame: Frame, mark: str) -> Marked:
    brief, basis, along = frame.brief, frame.basis, along_of(mark)
    code, places, record = basis.code, brief.places[mark], basis.record()
    beam = design_beam(basis, demand_on(frame, mark), frame.sections[mark])
    demand, (b, h) = beam.demand, beam.section
    worst = max(places, key=lambda start: round(frame.lines[start, along].M_face))
    line = frame.lines[worst, along]

    _write_loads(record, frame, worst, along)
    record.heading(_("Forces"))
    why = _("The greatest in any beam of this mark, with the live load on the spans where it does most harm.")
    Mu, Vu = code.symbol("M_u"), code.symbol("V_u")
    record.solved(_("Sagging moment"), Mu, demand.M_sag, MOMENT, result="M_sag", why=why)
    record.solved(_("Hogging moment, at the face of a column"), Mu, demand.M_hog, MOMENT, result="M_hog")
    record.solved(_("Shear, at the face of a column"), Vu, max(demand.shear), FORCE, result="V")
    record.tables += line.record.tables
    record.include(beam.record)
    record.heading(_("Laps and cuts"))
    bottom, top = (
        record.solved(title, code.symbol("l_st"), code.bars.up(code.bond.lapped(bar)), LENGTH)
        for title, bar in (
            (_("Lap of the bottom bars, over a column"), embedded(basis, beam.bottom, top=False)),
            (_("Lap of the top bars, at midspan"), embedded(basis, beam.top, top=True)),
        )
    )
    reach = code.bars.up(_reach(record, basis, beam)) if len(beam.top.layout.bars) > 2 else None
    if reach and 2 * reach + top / 2 > demand.ln:
        record.note(_("They would nearly meet, so every top bar runs through."))
        reach = None

    cuts, concrete, formwork = [], 0.0, 0.0
    laid: dict[tuple[float, ...], list[Place]] = {}
    for start in places:
        nodes = frame.nodes(start, along)
        columns = tuple(frame.column(node).facing(along)[0] for node in nodes)
        laid.setdefault(columns, []).append(start)
        for node, (near, far) in zip(nodes, pairwise(columns), strict=False):
            ln = demand.L - (near + far) / 2
            concrete += frame.web(node, along) * ln
            formwork += (b + 2 * h - sum(min(slab.h, h) for slab in frame.beside(node, along))) * ln
    for columns, starts in laid.items():
        pieces = _pieces(beam, columns, laps=(bottom, top), reach=reach)
        if worst in starts:
            detail = Detailed(beam=beam, line=line, columns=columns, pieces=tuple(pieces))
        for piece in pieces:
            number, run = piece.number * len(starts), round(piece.end - piece.start, 3)
            cuts.append(basis.cut(ROLES[piece.role], piece.size, number, run, hooks=sum(piece.hooked)))
    count = len(places) * demand.spans * len(beam.places)
    cuts.append(basis.hoop(_("stirrups"), beam.stirrups.size, count, b - 2 * beam.cover, h - 2 * beam.cover))
    cuts.append(basis.hoop(_("cross-ties"), beam.stirrups.size, count * (beam.web.legs - 2), h - 2 * beam.cover))
    return Marked(
        record=record,
        mark=mark,
        places=places,
        sizes={"b": b, "h": h},
        bars={"bottom": beam.bottom.bars, "top": beam.top.bars, "stirrups": beam.stirrups},
        usage=usage(record),
        openings=_openings(basis, beam, line),
        cuts=gathered(cuts),
        quantities=Quantities(concrete=concrete, steel=sum(cut.weight for cut in cuts), formwork=formwork),
        detail=detail,
    )
