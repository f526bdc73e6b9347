"""The check of a truss that is drawn freely in a region, and its score."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from functools import lru_cache

from rcteach.codes import Code
from rcteach.core.member import NMM
from rcteach.core.record import Record, at_most
from rcteach.core.text import Msg, _
from rcteach.core.units import FORCE, MOMENT
from rcteach.design.result import Result
from rcteach.design.trusses.check import TrussCheck, check_truss
from rcteach.design.trusses.crowding import check_crowding
from rcteach.design.trusses.drawing import Drawing
from rcteach.design.trusses.model import Node, Opening, TrussModel
from rcteach.design.trusses.region import Region
from rcteach.design.trusses.runs import Reinforcer, Run
from rcteach.design.trusses.tie import Anchorage
from rcteach.mechanics.plane_truss import Point, tie_work

_APART = 1.0  # mm: nodes that are nearer than this are at one point


@dataclass(frozen=True, kw_only=True)
class Brief:
    """All but the truss: a region `b` thick, its materials, and how its ties are built."""

    region: Region
    b: float
    fc: float
    fy: float
    cover: float
    anchorage: Anchorage = "hook"
    bar: str | None = None


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class DrawnCheck(Result):
    """Only a drawing that balances has a `truss`, `runs` of bars and a `score`, which is ΣT·l."""

    nodes: dict[str, Point]
    advice: tuple[Msg, ...]
    unbalanced: dict[str, Point] = field(default_factory=dict)
    model: TrussModel | None = None
    truss: TrussCheck | None = None
    runs: tuple[Run, ...] = ()
    score: float | None = None


def _node(region: Region, name: str, at: Point) -> Node:
    """On a bearing, a node has room as long as that, and twice as deep as it lies from the nearer face."""
    bearing = region.named.get(name)
    if not bearing:
        return Node(x=at[0], y=at[1], smeared=True, units=NMM)
    Px, Py = bearing.push
    if bearing.force < 0:
        return Node(x=at[0], y=at[1], Px=Px, Py=Py, smeared=True, units=NMM)
    deep = max(2 * min(region.depth(name, at), region.ahead(at, bearing.inward)), 1.0)
    w1, w3 = (deep, bearing.length) if bearing.inward[0] else (bearing.length, deep)
    return Node(x=at[0], y=at[1], Px=Px, Py=Py, w1=w1, w3=w3, units=NMM)


def _misplaced(region: Region, drawing: Drawing, nodes: dict[str, Point]) -> Msg | None:
    for name, bearing in region.named.items():
        if at_most(region.ahead(bearing.at, bearing.inward), region.depth(name, nodes[name])):
            return _("Node {node} has left the concrete over its plate: slide it back.", node=name)
    for start, end in drawing.members:
        if math.dist(nodes[start], nodes[end]) < _APART:
            return _("Member {name} has no length: its two nodes are at one point.", name=start + end)
    return None


def _write_forces(record: Record, region: Region) -> None:
    record.heading(_("The forces on the region, with a push positive"))
    why: Msg | None = _("From the equilibrium of the whole region.")
    for name, bearing in region.named.items():
        record.solved(_("Force at {node}", node=name), f"P_{name}", bearing.force, FORCE, result=f"P_{name}", why=why)
        why = None


def check_drawing(brief: Brief, drawing: Drawing, code: Code) -> DrawnCheck:
    """Whether it balances the region's forces, fits in the concrete, and can be built."""
    region, record = brief.region, code.record("si")
    nodes = region.nodes(drawing)
    _write_forces(record, region)
    if fault := _misplaced(region, drawing, nodes):
        record.fault("inside", fault)
        return DrawnCheck(record=record, nodes=nodes, advice=(fault,))
    if not drawing.members:
        record.check("equilibrium", False, _("No forces in these members can balance every node"))
        advice = _("Nothing carries the load yet: join the nodes, and add others where you need them.")
        return DrawnCheck(record=record, nodes=nodes, advice=(advice,))
    model = TrussModel(
        nodes={name: _node(region, name, at) for name, at in nodes.items()},
        members=[start + end for start, end in drawing.members],
        outline=region.outline,
        openings=[Opening(left=x0, bottom=y0, right=x1, top=y1, units=NMM) for x0, y0, x1, y1 in region.openings],
        b=brief.b,
        fc=brief.fc,
        fy=brief.fy,
        web_steel=True,
        units=NMM,
    )
    truss = check_truss(model, code=code)
    record.include(truss.record)
    if truss.unbalanced:
        advice = _(
            "This truss cannot balance its load. The arrows show the forces left over: add a member, or move a node."
        )
        return DrawnCheck(record=record, nodes=nodes, advice=(advice,), unbalanced=truss.unbalanced)
    crowded = code.record("si")
    check_crowding(crowded, model, truss)
    record.include(crowded)
    record.note(_("Crack-control steel is taken to cross every strut. It is not drawn, and not in the score."))
    steel = Reinforcer(
        code=code, region=region, model=model, found=truss, bar=brief.bar, cover=brief.cover, anchorage=brief.anchorage
    )
    runs = steel.runs(record)
    record.heading(_("The score"))
    score = tie_work(model.truss, {model.ends[name]: force for name, force in truss.forces.items()})
    record.solved(_("Each tie's force times its length, summed"), "ΣT·l", score, MOMENT, result="score")
    return DrawnCheck(
        record=record,
        nodes=nodes,
        advice=(*truss.record.faults, *crowded.faults, *truss.advice, *(fault for run in runs for fault in run.faults)),
        model=model,
        truss=truss,
        runs=tuple(runs),
        score=score,
    )


@lru_cache(maxsize=8)
def check_reference(brief: Brief, code: Code) -> DrawnCheck:
    return check_drawing(brief, brief.region.reference, code)
