"""The columns of one mark: one section and one cage, for each storey that they stand in."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, Literal, NamedTuple

from rcteach.codes.anchorage import Embedded
from rcteach.codes.bars import COVER, DIAMETERS, Bars, Spaced, bar_area
from rcteach.core.member import NMM
from rcteach.core.record import QUIET, Record, Step, at_most
from rcteach.core.text import InputError, Msg, _, sym
from rcteach.core.units import FORCE, LENGTH, MOMENT, SPAN, Q
from rcteach.design.building.frame import Frame, Section, storey_height
from rcteach.design.building.marks import Axis, Place, grid_name
from rcteach.design.building.members import Cut, Marked, Opening, Quantities
from rcteach.design.building.shared import Basis, gathered, nest, sound, usage
from rcteach.design.columns.biaxial import resultant
from rcteach.design.columns.cage import place as place_bars
from rcteach.design.columns.cage import usual_cover
from rcteach.design.columns.section import ColumnSection
from rcteach.design.columns.strength import Column
from rcteach.design.columns.ties import HOLDS, Held, Tie, lightest
from rcteach.design.slabs.summary import worst_checks
from rcteach.design.slender.both_ways import BothWaysCheck, check_both_ways
from rcteach.design.slender.member import SlenderColumn
from rcteach.design.slender.restraint import Joint, restraint
from rcteach.mechanics.cage import Cage
from rcteach.mechanics.shapes import Rectangle

SIZES = ("DB16", "DB20", "DB25", "DB28")
HANDY_STEEL = 0.03  # with more, a column whose size is free is made larger
ON_FOOTING = 1.0  # ψ
AXES: tuple[Axis, Axis] = ("x", "y")


class Bending(NamedTuple):
    """In the plane of one line of beams. `joints` are those at its head and its foot, which is None on a footing."""

    lu: float
    M1: float
    M2: float
    curvature: Literal["single", "double"]
    joints: tuple[tuple[float, ...], tuple[float, ...] | None]


class Load(NamedTuple):
    """`light` is the least force that goes with the greatest moments."""

    level: int
    light: bool
    Pu: float
    beta_d: float
    x: Bending
    y: Bending

    @property
    def title(self) -> Msg:
        if self.light:
            return _("Least force with the greatest moments")
        return _("Storey {number}", number=self.level)


class Demand(NamedTuple):
    loads: tuple[Load, ...]
    bars: Bars | None
    ties: Spaced | None


class Tried(NamedTuple):
    load: Load
    x: SlenderColumn
    y: SlenderColumn
    check: BothWaysCheck


@dataclass(frozen=True, kw_only=True, eq=False)
class Caged:
    bars: Bars
    cage: Cage
    tie: Tie
    held: Held
    lap: float
    section: ColumnSection


def _joint(frame: Frame, node: Place, along: Axis) -> tuple[float, ...]:
    """The beams' b, h and span, and how many columns and beams meet."""
    grid = frame.brief.grid
    inner = 0 < node.i < grid.nx if along == "x" else 0 < node.j < grid.ny
    return *frame.sections[grid.beam(node, along)], frame.span(along), 1 + (node.level < grid.storeys), 1 + inner


def _bending(frame: Frame, places: list[Place], along: Axis) -> Bending:
    """An outer column bends in double curvature. Patterns of live load can bend an inner one in single curvature."""
    first = places[0]
    heads = [moments for place in places if (moments := frame.joint(place, along).below)]
    head = _joint(frame, first, along)
    lu, M_head = storey_height(frame.brief, first.level) - head[1], max(each.Mu for each in heads)
    if first.level == 1:
        return Bending(lu, M_head / 2, M_head, "double", (head, None))
    under = [place._replace(level=place.level - 1) for place in places]
    feet = [moments for place in under if (moments := frame.joint(place, along).above)]
    M1, M2 = sorted((M_head, max(each.Mu for each in feet)))
    joints = head, _joint(frame, under[0], along)
    if head[-1] == 2:
        return Bending(lu, M1, M2, "single", joints)
    return Bending(lu, min(M1, *(abs(each.MD) for each in (*heads, *feet))), M2, "double", joints)


@lru_cache(maxsize=64)
def demand_on(frame: Frame, mark: str) -> Demand:
    brief, basis, loads = frame.brief, frame.basis, []
    places = brief.places[mark]
    for level in sorted({place.level for place in places}):
        own = [place for place in places if place.level == level]
        PD, _PL, PL = max((frame.carried[place] for place in own), key=lambda each: basis.factored(each[0], each[2]))
        Pu = basis.factored(PD, PL)
        gamma = max(basis.code.loads.combinations, key=lambda each: each.of(D=PD, L=PL)).D
        loads.append(Load(level, False, Pu, min(gamma * PD / Pu, 1.0), *(_bending(frame, own, each) for each in AXES)))
    least = gamma * min(frame.carried[place].PD - frame.weight(place) for place in own)
    x, y = (max((getattr(load, along) for load in loads), key=lambda each: each.M2) for along in AXES)
    loads.append(Load(level, True, max(least, 0.0), loads[-1].beta_d, x, y))
    return Demand(tuple(loads), brief.fixed(mark, "bars"), brief.fixed(mark, "ties"))


def _lap(basis: Basis, cage: Cage) -> float:
    """One that serves in tension too, since the moments may open the section."""
    bar = Embedded(cage.db, basis.fc, basis.fy, cage.inset - cage.db / 2, max(cage.clear, cage.db))
    return basis.code.bars.up(max(basis.code.bond.lapped(bar), basis.code.bond.lapped_in_compression(bar)))


def _effective_length(record: Record, basis: Basis, section: Section, along: Axis, bending: Bending) -> float:
    (hc, bc), psi = section.facing(along), []
    for end, joint in zip("AB", bending.joints, strict=True):
        if joint is None:
            psi.append(record.solved(_("On a footing"), "ψ_B", ON_FOOTING))
            continue
        bb, hb, lb, columns, beams = joint
        sizes = {"bc": bc, "hc": hc, "lc": bending.lu + bending.joints[0][1], "bb": bb, "hb": hb, "lb": lb}
        met = Joint(**sizes, columns=int(columns), beams=int(beams), units=NMM)
        psi.append(restraint(record, basis.code, met, end=end))
    return max(basis.code.slenderness.effective_length(record, psi_a=psi[0], psi_b=psi[1], sway=False), 0.5)


@lru_cache(maxsize=1024)
def _k(basis: Basis, section: Section, along: Axis, bending: Bending) -> float:
    return _effective_length(QUIET, basis, section, along, bending)


@lru_cache(maxsize=512)
def _try(basis: Basis, section: ColumnSection, load: Load) -> Tried:
    sizes = Section(float(section.b or 0), float(section.h or 0))
    x, y = (
        SlenderColumn(
            lu=way.lu,
            k=_k(basis, sizes, along, way._replace(M1=0.0, M2=0.0)),
            Pu=load.Pu,
            M1=way.M1,
            M2=way.M2,
            curvature=way.curvature,
            beta_d=load.beta_d,
            units=NMM,
        )
        for along, way in zip(AXES, (load.x, load.y), strict=True)
    )
    return Tried(load, x, y, check_both_ways(section, x, y, code=basis.code))


@lru_cache(maxsize=512)
def _caged(basis: Basis, section: Section, bars: Bars, ties: Spaced | None) -> Caged:
    code, db, shape = basis.code, bars.diameters[0], Rectangle(*section)
    d_tie = max(ties.db if ties else code.bars.stirrup_db, code.columns.least_tie(db))
    cover = max(usual_cover(code), basis.cover(COVER, "indoors"))
    cage = place_bars(shape, bars, code.bars.up(cover + d_tie + db / 2, 5))
    tie = Tie(ties.size, ties.s) if ties else lightest(Column.of(code, shape, cage.layers, **basis.grades), cage)
    if tie is None:
        raise InputError(_("No tie suits the bars {bars}.", bars=str(bars)))
    held = next(way for way in HOLDS if code.columns.holds_enough(cage, way))
    own: dict[str, Any] = {"bars": bars, "inset": cage.inset, "ties": tie, "held": held}
    built = ColumnSection(**section._asdict(), **own, **basis.grades, units=NMM)
    return Caged(bars=bars, cage=cage, tie=tie, held=held, lap=_lap(basis, cage), section=built)


def _candidates(basis: Basis, section: Section, *, Pu: float, most: float) -> list[Bars]:
    """From the lightest, in few enough bars to leave room for their laps."""
    code, Ag = basis.code, section.b * section.h
    least, greatest = code.columns.steel_limits(Ag=Ag, fy=basis.fy, Pu=Pu)
    round_it, found = 2 * (section.b + section.h - 240), list[Bars]()
    for size in code.bars.among(SIZES):
        db = DIAMETERS[size]
        fewest = max(4, 2 * math.ceil(least * Ag / bar_area(db) / 2 - 1e-9), 4 * math.ceil(round_it / 4 / 300))
        counts = range(fewest, max(int(round_it / (2 * db + code.columns.least_clear(db))), 4) + 1, 2)
        found += [Bars.of(count, size) for count in counts if count * bar_area(db) <= min(most, greatest) * Ag]
    return sorted(found, key=lambda bars: bars.area * 1.02 ** bars.groups[0][0])


def _hardest_first(section: Section, loads: tuple[Load, ...]) -> list[Load]:
    return sorted(loads, key=lambda load: -(load.x.M2 / section.h + load.y.M2 / section.b + load.Pu / 10))


def _passing(basis: Basis, demand: Demand, section: Section, most: float) -> Iterator[Caged]:
    loads, needed = _hardest_first(section, demand.loads), 0.0
    Pu = max(load.Pu for load in loads)
    for bars in [demand.bars] if demand.bars else _candidates(basis, section, Pu=Pu, most=most):
        if bars.area < needed:
            continue
        try:
            caged = _caged(basis, section, bars, demand.ties)
        except InputError:
            continue
        for load in list(loads):
            record = _try(basis, caged.section, load).check.record
            if not sound(record, *(("tie_size", "tie_spacing") if demand.ties else ())):
                shares = [check.utilisation or 1.0 for check in record.checks if check.name in ("strength", "cap")]
                needed = bars.area * min(max(shares, default=1.3), 2.0)  # strength grows no faster than the steel
                loads.insert(0, loads.pop(loads.index(load)))
                break
        else:
            yield caged


@lru_cache(maxsize=256)
def cage_for(basis: Basis, demand: Demand, section: Section, most: float = HANDY_STEEL) -> Caged | None:
    """The lightest that passes in every storey, with a steel ratio of at `most` this."""
    return next(_passing(basis, demand, section, most), None)


def _best(basis: Basis, demand: Demand, section: Section) -> Caged:
    """If none passes: the bars given, or else the heaviest handy cage."""
    if found := cage_for(basis, demand, section) or cage_for(basis, demand, section, 1.0):
        return found
    handy = _candidates(basis, section, Pu=0.0, most=HANDY_STEEL) or [Bars.of(4, basis.code.bars.like(SIZES[0]))]
    return _caged(basis, section, demand.bars or handy[-1], demand.ties)


def _openings(basis: Basis, caged: Caged, worst: Tried) -> tuple[Opening, ...]:
    b, h, cage = caged.cage.b, caged.cage.shape.h, caged.cage
    steel: dict[str, Any] = {"bars": str(caged.bars), "faces": "four", **basis.grades}
    openings = []
    for along, column, sides in (("x", worst.x, {"b": b, "h": h}), ("y", worst.y, {"b": h, "h": b})):
        values = {name: getattr(column, name) for name in ("lu", "k", "Pu", "M1", "M2", "curvature", "beta_d")}
        title = _("Slenderness, along {axis}", axis=along)
        openings.append(Opening(title, "slender-column", values | steel | sides | {"edge": cage.inset}))
    sections = [part for name, part in worst.check.record.parts.items() if name.startswith("section")]
    steps = [line for part in sorted(sections, key=usage) for line in part.lines if isinstance(line, Step)]
    if pairs := [step.arguments for step in steps if step.formula is resultant]:
        both = {"Pu": worst.load.Pu, **pairs[-1], "b": b, "h": h, "inset": cage.inset}
        openings.insert(0, Opening(_("The section, bent both ways"), "biaxial", both | steel))
    return tuple(openings)


def _write_loads(record: Record, frame: Frame, mark: str, tried: list[Tried]) -> None:
    code, places = frame.basis.code, frame.brief.places[mark]
    heaviest = max(places, key=lambda place: round(frame.carried[place].PD))
    PD, _PL, PL = frame.carried[heaviest]
    record.heading(_("Forces"))
    why = _(
        "At {place}, in storey {number}: the reactions of the beams above it, and the columns' weight.",
        place=grid_name(heaviest),
        number=heaviest.level,
    )
    record.solved(_("Dead load"), code.symbol("P_D"), PD, FORCE, result="PD", why=why)
    record.solved(_("Live load, after any reduction"), code.symbol("P_L"), PL, FORCE, result="PL")
    record.solved(_("Factored load"), code.symbol("P_u"), frame.basis.factored(PD, PL), FORCE, result="Pu")
    rows = [
        [
            each.load.title,
            Q(each.load.Pu, FORCE),
            *(Q(way.M2, MOMENT, 3) for way in (each.x, each.y)),
            Q(max(each.x.lu, each.y.lu), SPAN, 3),
            Q(usage(each.check.record), digits=2),
        ]
        for each in tried
    ]
    header = ["", sym(code.symbol("P_u")), sym("M_x"), sym("M_y"), _("clear height"), _("utilisation")]
    record.table(_("The cases that are checked"), header, rows)


def _cuts(basis: Basis, caged: Caged, *, count: int, length: float, top: bool) -> list[Cut]:
    cage, tie, size = caged.cage, caged.tie, caged.bars.groups[0][1]
    cover, sets = cage.inset - cage.db / 2 - tie.d, count * (math.ceil(length / tie.s - 1e-9) + 1)
    b, h = cage.b - 2 * cover, cage.shape.h - 2 * cover
    down, across = (len(legs) - 2 for legs in cage.legs(caged.held))
    run = length - cover if top else length + caged.lap
    return [
        basis.cut(_("main bars"), size, count * cage.count, run, hooks=int(top)),
        basis.hoop(_("ties"), tie.size, sets, b, h),
        basis.hoop(_("cross-ties"), tie.size, sets * down, h),
        basis.hoop(_("cross-ties"), tie.size, sets * across, b),
    ]


def caged_column(frame: Frame, mark: str) -> Caged:
    return _best(frame.basis, demand_on(frame, mark), frame.sections[mark])


def marked_column(frame: Frame, mark: str, *, footing: float) -> Marked:
    """`footing` is the thickness of the one under it."""
    brief, basis, section = frame.brief, frame.basis, frame.sections[mark]
    demand, places, record = demand_on(frame, mark), brief.places[mark], basis.record()
    caged = _best(basis, demand, section)
    tried = [_try(basis, caged.section, load) for load in demand.loads]
    worst = max(tried, key=lambda each: usage(each.check.record))
    _write_loads(record, frame, mark, tried)
    for along, way in zip(AXES, (worst.load.x, worst.load.y), strict=True):
        record.heading(_("Effective length, along {axis}", axis=along))
        _effective_length(record, basis, section, along, way)
    nest(record, "worst", worst.check.record, worst.load.title)
    record.checks.clear()
    record.faults.clear()
    worst_checks(record, [(each.load.title, each.check.record) for each in tried])
    record.solved(_("Lap of the bars, above each floor"), basis.code.symbol("l_st"), caged.lap, LENGTH)
    first = places[0]
    if first.level > 1:
        below = frame.column(first._replace(level=first.level - 1))
        if not (at_most(section.b, below.b) and at_most(section.h, below.h)):
            record.fault("overhang", _("This column is wider than the one that it stands on."))

    cuts, total = [], 0.0
    for level in sorted({place.level for place in places}):
        count = sum(place.level == level for place in places)
        length = max(storey_height(brief, level) - (footing if level == 1 else 0.0), brief.height)
        cuts += _cuts(basis, caged, count=count, length=length, top=level == brief.storeys)
        total += count * length
    in_slabs = sum(_in_slabs(frame, place) for place in places)
    return Marked(
        record=record,
        mark=mark,
        places=places,
        sizes=section._asdict(),
        bars={"bars": caged.bars, "ties": Spaced(*caged.tie)},
        usage=usage(record),
        openings=_openings(basis, caged, worst),
        cuts=gathered(cuts),
        quantities=Quantities(
            concrete=section.b * section.h * (total - in_slabs),
            steel=sum(cut.weight for cut in cuts),
            formwork=2 * (section.b + section.h) * (total - in_slabs),
        ),
        detail=caged,
    )


def _in_slabs(frame: Frame, node: Place) -> float:
    """The mean depth, over its section, of the slabs that already count a column's head."""
    grid = frame.brief.grid
    bays = (Place(node.level, i, j) for i in (node.i - 1, node.i) for j in (node.j - 1, node.j))
    return sum(frame.slabs[grid.slab(bay)].h / 4 for bay in bays if 0 <= bay.i < grid.nx and 0 <= bay.j < grid.ny)
