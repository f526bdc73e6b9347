"""The ties of a drawn truss as bars. Ties in one line share a run of bars, which is anchored at each of its ends."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from rcteach.codes import Code
from rcteach.codes.bars import DIAMETERS, GAP, Bars, bar_area
from rcteach.core.record import QUIET, Record, at_most
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import LENGTH, Q
from rcteach.design.trusses.check import TrussCheck
from rcteach.design.trusses.model import TrussModel
from rcteach.design.trusses.region import Region
from rcteach.design.trusses.tie import Anchorage, TieBars, anchored_length
from rcteach.mechanics.plane_truss import Point, distance_to

_STRAIGHT = math.cos(math.radians(2))
_STIRRUPS = ("DB12", "DB16")  # the first that fit


class End(NamedTuple):
    """The bars go `beyond` the node, in the direction `way`. `la` is the length that anchors them, if they stop."""

    node: str
    way: Point
    kind: Literal["goes on", "bends", "stops"]
    beyond: float
    la: float = math.inf


@dataclass(frozen=True, kw_only=True)
class Run:
    """Its `bars` are closed stirrups if they have a `spread`."""

    members: tuple[str, ...]
    ends: tuple[End, End]
    bars: Bars
    spread: float = 0.0
    faults: tuple[Msg, ...] = ()

    @property
    def name(self) -> str:
        return "".join(sorted(end.node for end in self.ends))


def _dot(one: Point, other: Point) -> float:
    return one[0] * other[0] + one[1] * other[1]


@dataclass(frozen=True, kw_only=True)
class Reinforcer:
    code: Code
    region: Region
    model: TrussModel
    found: TrussCheck
    bar: str | None
    cover: float
    anchorage: Anchorage

    def _leaving(self, node: str, members: Mapping[str, float]) -> dict[str, Point]:
        """Those of these members that meet at a node, each with its direction from there."""
        model = self.model
        return {name: model.truss.direction(model.ends[name], node) for name in members if node in model.ends[name]}

    def _follow(self, member: str, node: str, left: dict[str, float], members: list[str]) -> End:
        """Along a tie past this node, taking each tie in line with it from those that are `left`."""
        while True:
            back = self.model.truss.direction(self.model.ends[member], node)
            onward = [name for name, way in self._leaving(node, left).items() if _dot(way, back) < -_STRAIGHT]
            if not onward:
                return self._end(member, node, (-back[0], -back[1]))
            del left[member := onward[0]]
            members.append(member)
            node = next(end for end in self.model.ends[member] if end != node)

    def _end(self, member: str, node: str, way: Point) -> End:
        bearing, ahead = self.region.named.get(node), self.region.ahead(self.model.truss.nodes[node], way)
        if bearing and bearing.cut and _dot(way, bearing.inward) < -_STRAIGHT:
            return End(node, way, "goes on", ahead)
        turns = [_dot(way, other) for name, other in self._leaving(node, self.found.steel).items() if name != member]
        struts, beyond = self._leaving(node, self.found.widths), max(ahead - self.cover, 0.0)
        if not bearing and struts and any(turn > -0.2 for turn in turns):  # a bend needs a strut to bear on
            return End(node, way, "bends", 0.0)
        if bearing and not bearing.cut and struts and abs(_dot(way, bearing.inward)) < 0.05:
            theta = max(self.model.truss.angle(self.model.ends[member], self.model.ends[name]) for name in struts)
            w1, w3 = bearing.length, 2 * self.region.beside(self.model.truss.nodes[node], way)
            la = anchored_length(QUIET, end=ahead - w1 / 2, cover=self.cover, w1=w1, w3=w3, theta=max(theta, 1.0))
            return End(node, way, "stops", beyond, la)
        return End(node, way, "stops", beyond, beyond + max(map(self.found.widths.__getitem__, struts), default=0) / 2)

    def _tie(self, members: list[str]) -> TieBars:
        inset, below = math.inf, 0.0
        for member in members:
            (x0, y0), (x1, y1) = self.model.line(member)
            middle = (x0 + x1) / 2, (y0 + y1) / 2
            inset = min(inset, self.region.narrowest((x0, y0), (x1, y1)))
            if abs(x1 - x0) >= abs(y1 - y0):
                below = max(below, self.region.ahead(middle, (0.0, -1.0)))
        return TieBars(
            member=self.model,
            fy=self.model.fy,
            bar=self.bar,
            cover=self.cover,
            stirrup=0.0 if self.region.in_ground else self.code.bars.stirrup_db,
            inset=max(inset, 1.0),
            anchorage=self.anchorage,
            below=below,
            in_ground=self.region.in_ground,
        )

    def _stirrups(self, record: Record, run: Run, *, As: float, inset: float) -> Run:
        room = max(2 * (inset - self.cover), 0.0)
        for size in map(self.code.bars.like, _STIRRUPS):
            count = math.ceil(As / (2 * bar_area(DIAMETERS[size])) - 1e-6)
            if at_most(spread := count * (DIAMETERS[size] + GAP) - GAP, room):
                break
        record.note(_("{count} closed stirrups, {bar}", count=count, bar=size))
        if not record.compare(
            "hanger", _("Room for the stirrups"), ("", Q(spread, LENGTH, 3)), ("", Q(room, LENGTH, 3))
        ):
            record.faults.append(_("Its stirrups do not fit: move it further from the face."))
        return replace(run, bars=Bars.of(count, size), spread=spread)

    def _build(self, members: list[str], ends: tuple[End, End]) -> tuple[Run, Record]:
        """Between drawn nodes, a tie with no room to anchor its bars is made of closed stirrups."""
        record, tie, As = self.code.record("si"), self._tie(members), max(self.found.steel[name] for name in members)
        bars, layout = tie.choose(record, self.code, As)
        run, shortest = Run(members=tuple(members), ends=ends, bars=bars), min(ends, key=lambda end: end.la)
        for end in ends:
            if end.kind == "bends":
                record.note(_("At {node} its bars are bent round the node, and lap the next tie's.", node=end.node))
        if shortest.kind != "stops":
            return run, record
        stops = [(end, self.region.named.get(end.node)) for end in ends if end.kind == "stops"]
        clear = min(end.beyond + self.cover - (bearing.length / 2 if bearing else 0.0) for end, bearing in stops)
        drawn = not any(end.node in self.region.named for end in ends)
        ld = tie.development(record, self.code, layout, end=clear)
        if drawn and (ld is None or not at_most(ld, shortest.la)):
            record = self.code.record("si")
            return self._stirrups(record, run, As=As, inset=tie.inset), record
        if ld is not None:
            record.solved(_("Length that anchors it at {node}", node=shortest.node), "l_a", shortest.la, LENGTH)
            if not tie.check_anchorage(record, self.code, ld=ld, la=shortest.la):
                record.faults.append(_("The tie would pull out: use smaller bars, a longer end, or a welded plate."))
        first, last = (end if end.node in self.region.named else _cut_off(end, ld) for end in ends)
        return replace(run, ends=(first, last)), record

    def _check_ends(self, record: Record, run: Run) -> None:
        """Bars that stop or bend at a node need their cover there too."""
        for end in run.ends:
            at = self.model.truss.nodes[end.node]
            clear = min(distance_to(at, *face) for face in self.region.faces)
            if end.kind != "goes on" and not at_most(self.cover, clear):
                text = _("Its bars have no cover at {node}: move that node further from the face.", node=end.node)
                record.fault("cover", text, demand=Q(self.cover, LENGTH), capacity=Q(clear, LENGTH))
                return

    def runs(self, record: Record) -> list[Run]:
        """Each is written in a part of the record that has its name."""
        left, found = dict(self.found.steel), []
        while left:
            del left[member := next(iter(left))]
            members = [member]
            first, last = (self._follow(member, node, left, members) for node in self.model.ends[member])
            run, own = self._build(members, (first, last))
            self._check_ends(own, run)
            title = _("Tie {name}", name=run.name)
            faults = tuple(sym("{tie}: {text}", tie=title, text=text) for text in own.faults)
            own.checks = [replace(each, text=sym("{tie}: {text}", tie=title, text=each.text)) for each in own.checks]
            own.faults = []
            record.nest("+".join(members), own, sym("{tie}: {bars}", tie=title, bars=str(run.bars)))
            record.result(f"bars_{run.name}", str(run.bars))
            found.append(replace(run, faults=faults))
        return found


def _cut_off(end: End, ld: float | None) -> End:
    """Past a drawn node the bars go no further than anchors them."""
    behind = end.la - end.beyond  # the node's own half width, which a plate stands clear of
    return end._replace(beyond=min(end.beyond, 2 * behind if ld is None else ld))
