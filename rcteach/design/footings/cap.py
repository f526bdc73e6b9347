"""A rectangular cap on a group of piles, under one column."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from rcteach.codes import DEFAULT, Code
from rcteach.codes.topics.punching import Punched
from rcteach.core.formula import formula
from rcteach.core.member import MaybeMeasure, Measure, Member, Reads, measure, read, require
from rcteach.core.record import QUIET, Record
from rcteach.core.text import InputError, _
from rcteach.core.units import FORCE, LENGTH, MOMENT, STRESS, Force, Length, Q, UnitWeight
from rcteach.design.footings import column as joints
from rcteach.design.footings.block import SIZES, Block, Mat, allowance, block_of, lay, one_way
from rcteach.design.footings.deep import CapTruss, Tie, truss_of
from rcteach.design.footings.loads import FactoredLoads, ServiceLoads
from rcteach.design.footings.piles import COUNTS, MOST, PRACTICE, Piles, as_piles, check_spacing, pattern, share_out
from rcteach.design.footings.records import part, placed
from rcteach.design.footings.sizing import PLAN_STEP, Size, smallest
from rcteach.design.footings.soil import CONCRETE_WEIGHT
from rcteach.design.footings.spread import Way
from rcteach.design.materials import CONCRETES, STEELS, bar_size, in_practice
from rcteach.design.result import Result, begin
from rcteach.mechanics.piles import Group
from rcteach.mechanics.soil import Thrust

LEDGE = 100.0  # round the column, at least
LEAST_CLEAR = 50.0  # outside a pile
_TRUSS = {name: name for name in ("z", "T", "T_y", "As_tie", "As_tie_y", "theta")}


@formula("W", names={"gc": "γ_rc"})
def cap_weight(gc: UnitWeight, L: Length, B: Length, h: Length) -> Force:
    return gc * L * B * h


class PileCap(Member):
    """Square piles `dp` across, each with a safe load `Ra`, at x:y from a column that is `c1` along x.

    Left out, the `piles` are the fewest that will do, and the depth is the least that passes. The cap is L by B about
    the column, or else reaches `edge` past the piles' centres: dp, or more if a design needs it to anchor its bars.
    """

    c1: Measure = measure(LENGTH)
    c2: Measure = measure(LENGTH)
    dp: Measure = measure(LENGTH)
    Ra: Measure = measure(FORCE)
    fc: Measure = measure(STRESS, within=CONCRETES)
    fy: Measure = measure(STRESS, within=STEELS)
    piles: Reads[Piles | None, str | list[tuple[float, float]]] = read(as_piles, default=None)
    h: MaybeMeasure = measure(LENGTH, default=None)
    d: MaybeMeasure = measure(LENGTH, default=None)
    edge: MaybeMeasure = measure(LENGTH, default=None)
    L: MaybeMeasure = measure(LENGTH, default=None)
    B: MaybeMeasure = measure(LENGTH, default=None)
    bar: str | None = bar_size(SIZES, default=None, optional=True)
    dowel: str = bar_size(joints.DOWELS, default="DB16")
    fc_column: MaybeMeasure = measure(STRESS, default=None, within=CONCRETES)


class Reach(NamedTuple):
    """The cap's two edges along one axis."""

    low: float
    high: float

    @property
    def length(self) -> float:
        return self.high - self.low

    @property
    def middle(self) -> float:
        return (self.high + self.low) / 2

    def past(self, x: float) -> float:
        """From a point to the nearer edge."""
        return min(self.high - x, x - self.low)


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class CapDesign(Result):
    """`R` are the piles' factored reactions and `R_service` their service ones. `along` is x, and `across` is y."""

    cap: PileCap
    piles: Piles
    outline: tuple[Reach, Reach]
    block: Block
    thrust: Thrust
    R: tuple[float, ...]
    R_service: tuple[float, ...]
    along: Way
    across: Way
    punched: Punched | None
    truss: CapTruss | None
    dowels: joints.Dowels

    @property
    def L(self) -> float:
        return self.outline[0].length

    @property
    def B(self) -> float:
        return self.outline[1].length

    @property
    def h(self) -> float:
        return self.block.h

    @property
    def mats(self) -> list[Mat]:
        """Every layer of bars, for a schedule."""
        return [mat for way in (self.along, self.across) for mat in (way.bottom, way.top) if mat]


def _outline(cap: PileCap, piles: Piles, edge: float) -> tuple[Reach, Reach]:
    def reach(axis: int, given: float | None, c: float) -> Reach:
        offsets = [place[axis] for place in piles.places]
        if given is None:
            return Reach(min(min(offsets) - edge, -c / 2 - LEDGE), max(max(offsets) + edge, c / 2 + LEDGE))
        if given <= max(c + 1, 2 * max(map(abs, offsets))):
            raise InputError(_("A cap {side} across does not cover the column and the piles.", side=Q(given, LENGTH)))
        return Reach(-given / 2, given / 2)

    return reach(0, cap.L, cap.c1), reach(1, cap.B, cap.c2)


def _service(record: Record, group: Group, load: Thrust, outline: tuple[Reach, Reach], h: float) -> tuple[float, ...]:
    x, y = outline
    W = record.step(_("Weight of the cap"), cap_weight, gc=CONCRETE_WEIGHT, L=x.length, B=y.length, h=h, result="W")
    return group.reactions(Thrust(load.P + W, load.Mx + W * x.middle, load.My + W * y.middle)).R


def _check_piles(
    record: Record,
    cap: PileCap,
    piles: Piles,
    outline: tuple[Reach, Reach],
    R: tuple[float, ...],
    R_dead: tuple[float, ...],
) -> None:
    why = _("As above, for the service load with the cap's weight.")
    most = record.solved(_("Greatest service reaction"), "R_s", max(R), FORCE, result="R_service", why=why)
    both = ("R_s", Q(most, FORCE)), ("R_a", Q(cap.Ra, FORCE))
    record.compare("pile", _("Load on a pile"), *both, clause=PRACTICE)
    least = min(R, R_dead, key=min)
    if min(least) < -1e-9 * most:
        values = {"number": least.index(min(least)) + 1, "R": Q(-min(least), FORCE)}
        record.fault("uplift", _("Pile {number} is pulled up, by {R}: spread the piles.", **values), clause=PRACTICE)
    check_spacing(record, piles, dp=cap.dp)
    clear = min(outline[axis].past(place[axis]) for place in piles.places for axis in (0, 1)) - cap.dp / 2
    if clear < LEAST_CLEAR - 1e-6:
        record.fault("edge", _("A pile is at the very edge of the cap: widen the cap."), clause=PRACTICE)
    elif clear < cap.dp / 2 - 1e-3:
        record.warn(_("A pile's centre is nearer to the cap's edge than the usual distance, which is its size."))


def _way(
    record: Record,
    block: Block,
    offsets: list[float],
    R: tuple[float, ...],
    *,
    axis: int,
    outline: tuple[Reach, Reach],
    c: float,
    dp: float,
    tie: Tie | None,
) -> Way:
    code, reach, name, suffix = block.code, outline[axis], "xy"[axis], ("_x", "_y")[axis]
    moments, shears, rooms = [], [], []
    for side, edge in ((1, reach.high), (-1, -reach.low)):
        beyond = [(r, round(side * x - c / 2, 4)) for r, x in zip(R, offsets, strict=True)]
        moments.append(sum(r * x for r, x in beyond if x > 0))
        shears.append(abs(sum(r * code.footings.pile_share(x=x, dp=dp, d=block.d) for r, x in beyond)))
        if (far := max(x for _r, x in beyond)) > 0:
            node = dp / 2 + (block.h - block.d) / math.tan(math.radians(tie.theta)) if tie else far
            rooms.append(edge - c / 2 - max(far - node, 0.0) - block.cover)
    place: dict[str, Any] = {"width": outline[1 - axis].length, "side": reach.length}
    keep = {result: result + suffix for result in ("Mu", "Vu", "As", "phiVc")}
    with part(record, _("Bending and shear along {axis}", axis=name), suffix, keep) as own:
        why = _("Each reaction beyond the worse face, times its distance from that face.")
        Mu = own.solved(_("Moment at the face"), code.symbol("M_u"), max(*moments, 0), MOMENT, result="Mu", why=why)
        bottom = lay(own, block, Mu=Mu, room=min(rooms, default=None), tie=tie.As if tie else 0.0, **place)
        placed(own, _("along {axis}", axis=name))
        why = _("The reactions beyond the worse face. A pile that is near the column counts only in part.")
        Vu = own.solved(_("One-way shear"), code.symbol("V_u"), max(shears), FORCE, result="Vu", why=why)
        title = _("One-way shear along {axis}", axis=name)
        resistance = one_way(own, block, title, Vu=Vu, width=place["width"], As=bottom.area)
    top = None
    if min(moments) < -1e-6 * Mu:
        with part(record, _("Top bars, since a pile pulls"), f"_top{suffix}") as own:
            hogging = own.solved(_("Moment at the face"), code.symbol("M_u"), -min(moments), MOMENT)
            top = lay(own, block, Mu=hogging, room=min(rooms, default=None), top=True, **place)
            placed(own, _("on top"))
    return Way(Vu=Vu, resistance=resistance, bottom=bottom, top=top)


def _punch_pile(
    record: Record,
    block: Block,
    cap: PileCap,
    piles: Piles,
    outline: tuple[Reach, Reach],
    R: tuple[float, ...],
    rho: float,
) -> None:
    """Round the pile whose perimeter is the most stressed."""
    d, dp = block.d, cap.dp
    if min(reach.length for reach in outline) < 2 * dp + d:
        return

    def plug(index: int) -> joints.Plug:
        x, y = (max(outline[axis].past(piles.places[index][axis]) - dp / 2, 0.0) for axis in (0, 1))
        return joints.shortest_plug(dp, dp, past_x=x, past_y=y, d=d)

    worst = max(range(len(R)), key=lambda index: round(R[index] / plug(index).girth(d), 6))
    x, y = piles.places[worst]
    reach = max(max(abs(x) - cap.c1 / 2, abs(y) - cap.c2 / 2) - dp / 2, d / 2)
    with part(record, _("Punching round pile {number}", number=worst + 1), "_pile") as own:
        joints.punch(own, joints.joint_of(block, plug(worst), Thrust(R[worst]), rho=rho, reach=reach))
        placed(own, _("round pile {number}", number=worst + 1))


def _check(
    record: Record,
    code: Code,
    cap: PileCap,
    piles: Piles,
    loads: ServiceLoads | FactoredLoads,
    *,
    edge: float,
    h: float | None,
) -> CapDesign:
    outline, group, column = _outline(cap, piles, edge), Group(piles.places), (cap.c1, cap.c2)
    db = allowance(code, cap.bar)
    block = block_of(record, code, h=h, d=cap.d, fc=cap.fc, fy=cap.fy, bar=cap.bar, db=db, use="cap")
    record.heading(_("The piles' reactions"))
    thrust = loads.factored(record, code)
    R = share_out(record, code, group, thrust).R
    R_service = _service(record, group, loads.service(record, code), outline, block.h)
    dead = loads.dead_alone
    R_dead = _service(QUIET, group, dead.service(QUIET, code), outline, block.h) if dead else R_service
    _check_piles(record, cap, piles, outline, R_service, R_dead)
    with part(record, None, keep=_TRUSS) as own:
        truss = truss_of(own, block, piles.places, R, column=column, dp=cap.dp)
    along, across = (
        _way(
            record,
            block,
            [place[axis] for place in piles.places],
            R,
            axis=axis,
            outline=outline,
            c=column[axis],
            dp=cap.dp,
            tie=truss.ties[axis] if truss else None,
        )
        for axis in (0, 1)
    )
    rho = math.sqrt(along.bottom.area * across.bottom.area / (outline[0].length * outline[1].length)) / block.d
    past = [outline[axis].past(0.0) - column[axis] / 2 for axis in (0, 1)]
    with part(record, _("Punching"), keep=joints.PUNCHING) as own:
        joint = joints.joint_of(block, joints.Plug(*column, False, False), thrust, rho=rho, reach=min(past))
        reactions = tuple((x, y, r) for (x, y), r in zip(piles.places, R, strict=True))
        punched = joints.punch(own, replace(joint, piles=reactions, dp=cap.dp))
    _punch_pile(record, block, cap, piles, outline, R, rho)
    with part(record, _("The joint with the column"), keep=joints.DOWEL_RESULTS) as own:
        dowels = joints.seat_column(
            own,
            block,
            thrust,
            c1=cap.c1,
            c2=cap.c2,
            room=min(1 + 2 * past[axis] / column[axis] for axis in (0, 1)),
            size=cap.dowel,
            fc_column=cap.fc_column,
            mat_db=(along.bottom.db + across.bottom.db) / 2,
            light=dead.factored(QUIET, code) if dead else None,
        )
    record.result("Mu", max(along.bottom.Mu, across.bottom.Mu), MOMENT)
    record.result("Vu_one_way", max(along.Vu, across.Vu), FORCE)
    return CapDesign(
        record=record,
        cap=cap,
        piles=piles,
        outline=outline,
        block=block,
        thrust=thrust,
        R=R,
        R_service=R_service,
        along=along,
        across=across,
        punched=punched,
        truss=truss,
        dowels=dowels,
    )


def _sized(record: Record, code: Code, cap: PileCap, piles: Piles, loads: ServiceLoads | FactoredLoads) -> CapDesign:
    """The search's two sides are both the distance from a pile's centre to the edge."""
    first, step = cap.edge or cap.dp, code.bars.length(PLAN_STEP) / 2

    def check(record: Record, size: Size) -> CapDesign:
        return _check(record, code, cap, piles, loads, edge=size.L, h=size.h)

    size = smallest(
        code,
        check,
        plan=(first, first) if cap.edge or (cap.L and cap.B) else lambda _h, extra: (first + extra * step,) * 2,
        h=cap.h,
        d=cap.d,
        thinnest=lambda: joints.thinnest(code, size=cap.dowel, fc=cap.fc, fy=cap.fy, use="cap"),
        excused=("pile", "uplift", "pile_spacing", "one_row", "edge"),
    )
    return check(record, size)


def design_pile_cap(cap: PileCap, loads: ServiceLoads | FactoredLoads, *, code: Code | str = DEFAULT) -> CapDesign:
    """Check it and give it bars. With no `piles`, take the usual pattern of the fewest that carry the load."""
    require("cap", cap, PileCap)
    require("loads", loads, ServiceLoads, FactoredLoads)
    code, record = begin(code, cap)
    member = in_practice(code, cap)
    if member.piles:
        return _sized(record, code, member, member.piles, loads)
    service = loads.service(QUIET, code)
    for count in (count for count in COUNTS if count * cap.Ra > service.P):
        piles = pattern(code, count, dp=cap.dp, turned=abs(service.My) > abs(service.Mx))
        group = Group(piles.places)
        R = _service(QUIET, group, service, _outline(cap, piles, cap.dp), cap.h or cap.d or 300.0)
        if max(R) <= cap.Ra and not group.reactions(service).left:
            found = _sized(code.record(cap.given_in), code, member, piles, loads)
            if all(check.ok for check in found.checks if check.name in ("pile", "uplift")):
                return found
    raise InputError(_("Even {most} of these piles cannot carry the load: use stronger ones.", most=MOST))
