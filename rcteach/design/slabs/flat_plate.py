"""An inner frame of a flat plate by direct design: its strips along l1, and punching at its columns."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from rcteach.codes import DEFAULT, Code
from rcteach.codes.bars import DIAMETERS
from rcteach.core.formula import formula, least
from rcteach.core.member import NMM, Measure, measure, one_of, require
from rcteach.core.record import QUIET, Record
from rcteach.core.text import InputError, Msg, _, sym
from rcteach.core.units import LENGTH, MOMENT, STRESS, FloorLoad, Force, Length, Moment, Q, Ratio
from rcteach.design.result import Result, begin
from rcteach.design.slabs.floor import Floor, check_materials, check_thickness, dead, factor, governing
from rcteach.design.slabs.punching import Position, PunchingCheck, PunchingLoad, SlabColumn, check_punching
from rcteach.design.slabs.strip import Strip, StripDesign, as_built, called, check_shear, choose_bar, reinforce
from rcteach.design.slabs.summary import hold, worst_checks

PLACES = {
    "outer": _("outer support"),
    "end": _("end span"),
    "first": _("first inner support"),
    "span": _("inner span"),
    "inner": _("inner support"),
}
BANDS = {"interior": _("Top bars over an interior column"), "edge": _("Top bars over an edge column")}
COLUMNS: dict[str, Msg] = {
    "interior": _("an interior column"),
    "edge": _("an edge column"),
    "corner": _("a corner column"),
    "interior_across": _("an interior column, bent along l_2"),
    "edge_across": _("an edge column at the end of l_2"),
}
POSITIONS: tuple[Position, ...] = ("interior", "edge", "corner")


class FlatPlate(Floor):
    """Equal panels `l1` by `l2` between the centres of columns `c1` by `c2`, which are flush with the slab's edges.

    `spans` is their number in the direction that has fewer. For the bars across, exchange the two directions.
    """

    l1: Measure = measure(LENGTH)
    l2: Measure = measure(LENGTH)
    c1: Measure = measure(LENGTH)
    c2: Measure = measure(LENGTH)
    spans: int = one_of(*range(1, 21), default=3)

    def validate(self) -> None:
        super().validate()
        if 2 * self.c1 > self.l1 or 2 * self.c2 > self.l2:
            raise InputError(_("A column that is wider than half its span is a wall: design the slab to span onto it."))


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class FlatPlateDesign(Result):
    """By place: the frame's `moments`, and its column and middle strips. `bands` are the top bars over two columns.

    `punching` has the `COLUMNS`: those across, whose axes are exchanged, only if the two directions differ.
    """

    Mo: float
    ln: float
    wD: float
    wu: float
    h_min: float
    width: float
    moments: Mapping[str, float]
    column_strips: Mapping[str, StripDesign]
    middle_strips: Mapping[str, StripDesign]
    bands: Mapping[str, StripDesign]
    punching: Mapping[str, PunchingCheck]


@formula("M_o")
def static_moment(qu: FloorLoad, l2: Length, ln: Length) -> Moment:
    return qu * l2 * ln**2 / 8


@formula("b_cs")
def column_strip(l1: Length, l2: Length) -> Length:
    return 2 * least(l1, l2) / 4


@formula("M")
def part_of(k: Ratio, Mo: Moment) -> Moment:
    return k * Mo


@formula("P_u")
def reaction(qu: FloorLoad, x: Length, y: Length) -> Force:
    return qu * x * y


@formula("V_u", names={"M2": "M_near", "M1": "M_far"})
def frame_shear(qu: FloorLoad, l2: Length, ln: Length, d: Length, M2: Moment, M1: Moment) -> Force:
    return qu * l2 * (ln / 2 - d) + (M2 - M1) / ln


@formula("b_s")
def band_width(c2: Length, h: Length) -> Length:
    return c2 + 3 * h


def _punch(
    own: Record, code: Code, plate: FlatPlate, position: Position, *, d: float, qu: float, qLu: float
) -> PunchingCheck:
    rules = code.direct_design
    x = plate.l1 if position == "interior" else (plate.l1 + plate.c1) / 2
    y = (plate.l2 + plate.c2) / 2 if position == "corner" else plate.l2
    P = own.step(_("The column's reaction, from the floor nearest to it"), reaction, qu=qu, x=x, y=y)
    ln, Mu2 = rules.clear_span(QUIET, l1=plate.l1, c1=plate.c1), 0.0
    if position == "interior":
        Mu = rules.inner_moment(own, qLu=qLu, l2=y, ln=ln)
    else:
        Mu = rules.edge_moment(own, Mo=static_moment(qu=qu, l2=y, ln=ln))
    if position == "corner":
        own.note(_("Each frame along an edge is half as wide, and bends the corner column its own way."))
        across = rules.clear_span(QUIET, l1=plate.l2, c1=plate.c2)
        Mu2 = rules.edge_moment(own, Mo=static_moment(qu=qu, l2=x, ln=across))
    column = SlabColumn(c1=plate.c1, c2=plate.c2, d=d, fc=plate.fc, fy=plate.fy, position=position, units=NMM)
    found = check_punching(column, PunchingLoad(Vu=P, Mu=Mu, Mu2=Mu2, qu=qu, units=NMM), code=code)
    own.include(found.record)
    return found


def _one_way_shear(
    record: Record, supports: list[tuple[StripDesign, StripDesign]], *, qu: float, l2: float, ln: float
) -> None:
    """Across the whole frame, at the worse end of an end span. Each support has a column strip and a middle strip."""
    beams = [replace(wide.beam, b=l2, As=wide.beam.As + rest.beam.As) for wide, rest in supports]
    outer, first = (wide.Mu + rest.Mu for wide, rest in supports)
    known: dict[str, Any] = {"qu": qu, "l2": l2, "ln": ln, "d": beams[0].d}
    beam, near, far = max(
        ((beams[0], outer, first), (beams[1], first, outer)),
        key=lambda end: (
            frame_shear(**known, M2=end[1], M1=end[2]) / end[0].code.slabs.shear(QUIET, end[0], use="two-way")
        ),
    )
    own = Record(source=record.source)
    Vu = own.step(_("Shear at d from the face"), frame_shear, **known, M2=near, M1=far, result="Vu_one_way")
    check_shear(own, beam, Vu=max(Vu, 0.0), use="two-way")
    record.heading(_("One-way shear"))
    record.include(own)


def _band(record: Record, code: Code, strip: Strip, around: StripDesign, punch: PunchingCheck, M: float) -> StripDesign:
    """The top bars near a column carry the share of its moment M that shear does not."""
    title = _("Width over the column that takes its moment")
    width = record.step(title, band_width, c2=punch.joint.c2, h=strip.h)
    least_area = code.punching.top_steel(record, punch.joint, punch.found, width=width)
    gamma_v = punch.record.results.get("gamma_v")
    bending = (1 - gamma_v.value) * M if isinstance(gamma_v, Q) else 0.0
    why = _("The share of the column's moment that shear leaves, or this width's share of the column strip's if more.")
    Mu = record.solved(_("Factored moment"), "M_u", max(bending, around.Mu * width / around.beam.b), MOMENT, why=why)
    found = reinforce(Record(source=code.ref), code, strip.changed(b=width), Mu=Mu, at_least=least_area)
    if found.bars:
        record.note(_("Top bars in this width: {bars}.", bars=called(found.bars)))
    return found


def design_flat_plate(plate: FlatPlate, *, code: Code | str = DEFAULT) -> FlatPlateDesign:
    """Mo, its shares and their bars, the thickness, and punching at an interior, an edge and a corner column."""
    require("plate", plate, FlatPlate)
    code, record = begin(code, plate)
    if not code.covers("direct_design"):
        raise InputError(_("Direct design is no part of {code}: analyse the frame.", code=code.name))
    plate, rules = as_built(code, plate), code.direct_design
    floor: Floor = plate
    check_materials(record, code, plate)
    l1, l2, wD = plate.l1, plate.l2, dead(record, code, plate)
    rules.check_conditions(record, l1=l1, l2=l2, spans=plate.spans, wD=wD, wL=floor.wL)
    factors = governing(code, D=wD, L=floor.wL)
    qu = factor(record, code, factors, wD=wD, wL=floor.wL, symbol="q_u")
    ln = rules.clear_span(record, l1=l1, c1=plate.c1)
    Mo = record.step(_("Total static moment"), static_moment, qu=qu, l2=l2, ln=ln, ref=rules.clause, result="Mo")
    width = record.step(_("Width of the column strip"), column_strip, l1=l1, l2=l2, result="column_strip")
    moments = {
        place: record.step(_("Moment at the {place}", place=PLACES[place]), part_of, k=k, Mo=Mo, result=f"M_{place}")
        for place, (k, _share) in rules.shares.items()
    }

    greatest = max(moments[place] * share for place, (_k, share) in rules.shares.items())
    bar = plate.bar or choose_bar(code, plate.strip(use="two-way", b=width), Mu=1.2 * greatest)
    strip = plate.strip(use="two-way", bar=bar, under=DIAMETERS[bar] if l1 < l2 else 0.0)
    wide, rest, columns, middles, rows = strip.changed(b=width), strip.changed(b=l2 - width), {}, {}, []
    for place, (_k, share) in rules.shares.items():
        columns[place] = reinforce(Record(source=code.ref), code, wide, Mu=share * moments[place])
        middles[place] = reinforce(Record(source=code.ref), code, rest, Mu=(1 - share) * moments[place])
        row: list[object] = [PLACES[place]]
        for each in (columns[place], middles[place]):
            row += [Q(each.Mu, MOMENT, 3), called(each.bars) if each.bars else sym("–")]
        rows.append(row)
    header = [_("place"), _("column strip"), _("its bars"), _("middle strip"), _("its bars")]
    record.table(_("Moments and bars along l_1: on top at supports, at the bottom in spans"), header, rows)
    record.result("M_column_strip", columns["first"].Mu, MOMENT)
    hold(record, "first", columns["first"].record, shown=_("The column strip at the first inner support"))
    _one_way_shear(record, [(columns[place], middles[place]) for place in ("outer", "first")], qu=qu, l2=l2, ln=ln)

    record.heading(_("Thickness"))
    longer = max(l1 - plate.c1, l2 - plate.c2)
    h_min = check_thickness(record, h=floor.h, least=rules.thickness(record, ln=longer, fy=floor.fy))
    d = floor.h - floor.cover - DIAMETERS[bar]
    record.solved(_("Mean effective depth of the two layers"), "d", d, LENGTH, result="d")
    frames: dict[str, tuple[FlatPlate, Position]] = {position: (plate, position) for position in POSITIONS}
    if (l1, plate.c1) != (l2, plate.c2):
        turned = plate.changed(l1=l2, l2=l1, c1=plate.c2, c2=plate.c1, units=NMM)
        frames |= {f"{position}_across": (turned, position) for position in POSITIONS[:2]}
    records = {name: Record(source=code.ref) for name in frames}
    punching = {
        name: _punch(records[name], code, frame, position, d=d, qu=qu, qLu=factors.L * floor.wL)
        for name, (frame, position) in frames.items()
    }
    worst = max(punching, key=lambda position: punching[position].vu / punching[position].resistance)
    for position, own in records.items():
        found, title = punching[position], _("Punching at {column}", column=COLUMNS[position])
        hold(record, position, own, shown=title if position == worst else None)
        if position == worst and position not in POSITIONS:
            record.note(_("For this column the subscripts 1 and 2 are exchanged."))
        both = ("v_u", Q(found.vu, STRESS)), ("φv_c", Q(found.resistance, STRESS))
        record.compare(f"punching_{position}", title, *both, clause=found.checks[-1].clause)
        record.result(f"punching_{position}", found.vu / found.resistance)
    bands: dict[str, StripDesign] = {}
    for position, place, M in (
        ("interior", "first", punching["interior"].joint.Mu),
        ("edge", "outer", moments["outer"]),
    ):
        record.heading(BANDS[position])
        bands[position] = _band(record, code, strip, columns[place], punching[position], M)
    strips = [
        (_("At the {place}", place=PLACES[place]), own[place].record) for own in (columns, middles) for place in own
    ]
    worst_checks(record, strips + [(BANDS[position], band.record) for position, band in bands.items()])
    return FlatPlateDesign(
        record=record,
        Mo=Mo,
        ln=ln,
        wD=wD,
        wu=qu,
        h_min=h_min,
        width=width,
        moments=moments,
        column_strips=columns,
        middle_strips=middles,
        bands=bands,
        punching=punching,
    )
