"""The footings or pile caps of one mark, for the greatest load and moments that their columns bring."""

from __future__ import annotations

from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from rcteach.codes import Code
from rcteach.codes.bars import Bars
from rcteach.core.member import NMM
from rcteach.core.record import QUIET, Record, at_most
from rcteach.core.text import _
from rcteach.core.units import FORCE, LENGTH, MOMENT, SPAN, Q
from rcteach.design.building.columns import AXES, Caged
from rcteach.design.building.frame import Frame
from rcteach.design.building.marks import Axis, Place
from rcteach.design.building.members import Cut, Marked, Opening, Quantities
from rcteach.design.building.shared import Basis, gathered, usage
from rcteach.design.footings.cap import CapDesign, PileCap, design_pile_cap
from rcteach.design.footings.loads import ServiceLoads
from rcteach.design.footings.piles import pattern
from rcteach.design.footings.soil import Soil
from rcteach.design.footings.spread import FootingDesign, SpreadFooting, design_footing

Foundation = FootingDesign | CapDesign


@lru_cache(maxsize=64)
def _spread(code: Code, footing: SpreadFooting, soil: Soil, loads: ServiceLoads) -> FootingDesign:
    return design_footing(footing, soil, loads, code=code)


@lru_cache(maxsize=64)
def _piled(code: Code, cap: PileCap, loads: ServiceLoads) -> CapDesign:
    return design_pile_cap(cap, loads, code=code)


def _moments(frame: Frame, columns: list[Place], along: Axis) -> tuple[float, float]:
    """Dead and live, as sizes. A fixed foot has half of the moment at the column's head."""
    heads = [moments for place in columns if (moments := frame.joint(place, along).below)]
    both = [(abs(each.MD), each.ML_most if each.MD >= 0 else -each.ML_least) for each in heads]
    both += [(0.0, max(each.ML_most, -each.ML_least)) for each in heads]
    dead, live = max(both, key=sum)
    return round(dead / 2, 0), round(live / 2, 0)


def loads_on(frame: Frame, mark: str) -> ServiceLoads:
    columns = [place._replace(level=1) for place in frame.brief.places[mark]]
    carried = [frame.carried[place] for place in columns]
    (MD, ML), (MD2, ML2) = (_moments(frame, columns, along) for along in AXES)
    PD, PL = max(each.PD for each in carried), max(0.0, *(each.PL_reduced for each in carried))
    return ServiceLoads(PD=PD, PL=PL, MD=MD, ML=ML, MD2=MD2, ML2=ML2, units=NMM)


def design_foundation(frame: Frame, mark: str, caged: Caged) -> Foundation:
    brief, code, loads = frame.brief, frame.basis.code, loads_on(frame, mark)
    column = frame.column(brief.places[mark][0]._replace(level=1))
    known: dict[str, Any] = {"c1": column.h, "c2": column.b, "h": brief.fixed(mark, "h"), **frame.basis.grades}
    known |= {"bar": brief.fixed(mark, "bar"), "dowel": caged.bars.groups[0][1], "units": NMM}
    if brief.foundation == "spread":
        side, soil = brief.fixed(mark, "L"), Soil(qa=brief.qa, depth=brief.depth, units=NMM)
        return _spread(code, SpreadFooting(L=side, B=side, **known), soil, loads)
    count, turned = brief.fixed(mark, "piles"), loads.MD2 + loads.ML2 > loads.MD + loads.ML
    piles = pattern(code, count, dp=brief.dp, turned=turned) if count else None
    return _piled(code, PileCap(dp=brief.dp, Ra=brief.Ra, piles=piles, **known), loads)


def _opening(frame: Frame, found: Foundation, loads: ServiceLoads) -> Opening:
    brief, member = frame.brief, found.cap if isinstance(found, CapDesign) else found.footing
    values: dict[str, Any] = {name: getattr(member, name) for name in ("c1", "c2", "fc", "fy", "dowel")}
    values |= {"h": found.h, "bar": member.bar or "auto"}
    if isinstance(found, CapDesign):
        service, x = loads.service(QUIET, frame.basis.code), found.outline[0]
        values |= {"d": found.block.d, "piles": str(found.piles), "dp": brief.dp, "Ra": brief.Ra, "Pu": found.thrust.P}
        factor = min(found.thrust.P / service.P, 2.0)
        values |= {"factor": factor, "edge": x.high - max(place[0] for place in found.piles.places)}
        values |= {"Mx": min(found.thrust.Mx, factor * service.Mx), "My": min(found.thrust.My, factor * service.My)}
        return Opening(_("The pile cap"), "pile-cap", values)
    MD, ML = loads.MD, loads.ML
    if loads.MD2 + loads.ML2 > MD + ML:
        MD, ML, values["c1"], values["c2"] = loads.MD2, loads.ML2, member.c2, member.c1
    values |= {"L": found.L, "B": found.B, "PD": loads.PD, "PL": loads.PL, "MD": MD, "ML": ML}
    values |= {"qa": brief.qa, "depth": brief.depth}
    return Opening(_("The footing, with the greater of its two moments"), "footing", values)


def _check_room(record: Record, frame: Frame, mark: str, every: Mapping[str, Foundation]) -> None:
    brief, found = frame.brief, every[mark]

    def reach(of: Foundation, axis: int) -> float:
        if isinstance(of, CapDesign):
            return max(of.outline[axis].high, -of.outline[axis].low)
        return of.L / 2

    for axis, along in enumerate(AXES):
        steps = ((-1, 0), (1, 0)) if along == "x" else ((0, -1), (0, 1))
        beside = {Place(0, place.i + di, place.j + dj) for place in brief.places[mark] for di, dj in steps}
        marks = {brief.grid.footing(place) for place in beside & set(brief.grid.nodes(0))}
        taken = reach(found, axis) + max(reach(every[other], axis) for other in marks)
        if not at_most(taken, span := frame.span(along)):
            text = _("It overlaps the next footing: the ground needs a raft, or stronger piles.")
            record.fault("overlap", text, demand=Q(taken, SPAN), capacity=Q(span, SPAN))
    if not at_most(found.h, brief.depth):
        text = _("It is {h} thick, and stands above the ground: found it deeper.", h=Q(found.h, LENGTH))
        record.fault("buried", text, demand=Q(found.h, LENGTH), capacity=Q(brief.depth, LENGTH))


def _cuts(basis: Basis, found: Foundation, caged: Caged, dowels: Bars, count: int) -> list[Cut]:
    cuts = []
    for along, way, side in (("x", found.along, found.L), ("y", found.across, found.B)):
        roles = _("bottom, along {axis}", axis=along), _("top, along {axis}", axis=along)
        for role, mat in zip(roles, (way.bottom, way.top), strict=True):
            if mat:
                run = basis.code.bars.down(side - 2 * found.block.cover, 10)
                cuts.append(basis.cut(role, mat.size, count * mat.count, run, hooks=2 * mat.hooked))
    number, size = dowels.groups[0]
    run = found.dowels.embedded + max(found.dowels.lap, caged.lap)
    return [*cuts, basis.cut(_("dowels"), size, count * number, run, hooks=1)]


def marked_footing(frame: Frame, mark: str, every: Mapping[str, Foundation], caged: Caged) -> Marked:
    basis, found, places = frame.basis, every[mark], frame.brief.places[mark]
    code, record, loads = basis.code, basis.record(), loads_on(frame, mark)
    record.heading(_("Forces"))
    why = _("The greatest that a column of this mark brings, at service.")
    record.solved(_("Dead load"), code.symbol("P_D"), loads.PD, FORCE, result="PD", why=why)
    record.solved(_("Live load, after any reduction"), code.symbol("P_L"), loads.PL, FORCE, result="PL")
    why = _("Half of that at the head of the column, whose foot is taken as fixed.")
    record.solved(_("Moment, along {axis}", axis="x"), "M_x", loads.MD + loads.ML, MOMENT, why=why)
    record.solved(_("Moment, along {axis}", axis="y"), "M_y", loads.MD2 + loads.ML2, MOMENT)
    record.include(found.record)
    _check_room(record, frame, mark, every)
    dowels = max(found.dowels.bars, caged.bars, key=lambda bars: bars.area)
    record.note(_("Each bar of the column has a dowel: {bars}.", bars=str(dowels)))
    cuts = gathered(_cuts(basis, found, caged, dowels, len(places)))
    piles = len(found.piles.places) if isinstance(found, CapDesign) else 0
    return Marked(
        record=record,
        mark=mark,
        places=places,
        sizes={"L": found.L, "B": found.B, "h": found.h},
        bars={"x": found.along.bottom.bars, "y": found.across.bottom.bars, "dowels": dowels},
        usage=usage(record),
        openings=(_opening(frame, found, loads),),
        cuts=cuts,
        quantities=Quantities(
            concrete=len(places) * found.L * found.B * found.h,
            steel=sum(cut.weight for cut in cuts),
            formwork=len(places) * 2 * (found.L + found.B) * found.h,
            piles=len(places) * piles,
        ),
        detail=found,
    )
