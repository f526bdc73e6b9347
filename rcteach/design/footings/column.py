"""Where a column meets its footing: punching, bearing, and the dowels."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

from rcteach.codes import Code
from rcteach.codes.anchorage import Embedded
from rcteach.codes.bars import DIAMETERS, Bars, bar_area
from rcteach.codes.topics.footings import Seat
from rcteach.codes.topics.punching import Joint, Punched
from rcteach.core.formula import formula
from rcteach.core.record import QUIET, Record, at_most
from rcteach.core.text import _
from rcteach.core.units import AREA, FORCE, LENGTH, Length, Q
from rcteach.design.anchorage import publishing
from rcteach.design.footings.block import Block
from rcteach.design.footings.joint import MOST_STEEL, JointSection, fewest_dowels, leaning
from rcteach.mechanics.soil import Thrust

DOWELS = ("DB12", "DB16", "DB20", "DB25", "DB28", "DB32", "DB36", "DB40")
PUNCHING = {"Vu": "Vu_punching", "b0": "b0", "vu": "vu", "phi_vc": "phi_vc"}
DOWEL_RESULTS = {"bearing": "bearing", "As_dowels": "As_dowels", "ldc": "ldc"}


@formula("l_a")
def above_mat(h: Length, cc: Length, db: Length) -> Length:
    return h - cc - 2 * db


@dataclass(frozen=True, kw_only=True)
class Dowels:
    """They stand on the mat, `embedded` so deep, and lap with the column's bars. `length` includes the hook."""

    bars: Bars
    As: float
    needed: float
    embedded: float
    lap: float
    length: float


class Plug(NamedTuple):
    """A loaded rectangle, stretched to each edge that its shortest perimeter runs out to."""

    c1: float
    c2: float
    edge_x: bool
    edge_y: bool

    def girth(self, d: float) -> float:
        n1, n2 = 2 - self.edge_y, 2 - self.edge_x
        return n1 * (self.c1 + n2 * d / 2) + n2 * (self.c2 + n1 * d / 2)


def shortest_plug(c1: float, c2: float, *, past_x: float, past_y: float, d: float) -> Plug:
    """For a rectangle with so much concrete past it, towards the nearer edge each way."""
    xs = [(c1 + past_x, True)] if past_x < d / 2 else [(c1, False), (c1 + past_x, True)]
    ys = [(c2 + past_y, True)] if past_y < d / 2 else [(c2, False), (c2 + past_y, True)]
    return min((Plug(x, y, open_x, open_y) for x, open_x in xs for y, open_y in ys), key=lambda plug: plug.girth(d))


def joint_of(block: Block, plug: Plug, thrust: Thrust, *, rho: float, reach: float) -> Joint:
    return Joint(
        code=block.code,
        c1=plug.c1,
        c2=plug.c2,
        edge_x=plug.edge_x,
        edge_y=plug.edge_y,
        d=block.d,
        fc=block.fc,
        fy=block.fy,
        rho=rho,
        Vu=thrust.P,
        Mu=thrust.Mx,
        Mu2=thrust.My,
        within=block.use,
        reach=reach,
    )


def punch(record: Record, joint: Joint) -> Punched | None:
    """None, if the perimeter does not fit in the concrete. Publishes Vu."""
    rules = joint.code.punching
    if joint.reach < joint.d / 2 and not at_most(rules.check(QUIET, joint).stress.perimeter.a, joint.reach):
        record.note(_("The perimeter would lie outside the concrete, so one-way shear governs."))
        record.result("Vu", 0.0, FORCE)
        return None
    return rules.check(record, joint)


def _dowel(code: Code, size: str, *, fc: float, fy: float) -> Embedded:
    db = DIAMETERS[size]
    return Embedded(db=db, fc=fc, fy=fy, cover=code.footings.cover, spacing=6 * db, stirrups=False)


def _count_dowels(
    record: Record, section: JointSection, thrusts: tuple[Thrust, ...], *, As: float
) -> tuple[Bars, float]:
    """At least this area, and enough for the moments. Gives the bars, and the area that is needed."""
    size, clause = section.size, section.code.footings.dowel_clause
    bars = Bars.of(count := max(2 * math.ceil(As / bar_area(DIAMETERS[size]) / 2 - 1e-9), 4), size)
    if not at_most(As, MOST_STEEL * section.c1 * section.c2):
        text = _("The column is too small for this load: it would need {As} of dowels.", As=Q(As, AREA))
        record.fault("bearing", text, clause=clause)
    elif not section.has_room(count):
        text = _("There is no room in the column for {bars}: use larger dowels, or a larger column", bars=str(bars))
        record.check("bearing", False, text, clause=clause)
    elif bent := section.bent_by(thrusts):
        found = fewest_dowels(section, bent, count)
        if found is None:
            text = _("The column has no room for the dowels that its moment needs: use larger dowels, or enlarge it")
            record.check("bearing", False, text, clause=clause)
            return bars, As
        if found.dowels > count:
            bars, title = Bars.of(found.dowels, size), _("Steel across the joint, for the moment")
            why = _("The fewest dowels with which the joint, taken as a column's section, carries its load and moment.")
            As = record.solved(title, "A_sd", bars.area, AREA, result="As_dowels", why=why)
        both = ("ΣM/M_R", Q(found.usage, digits=3)), ("", Q(1.0))
        record.compare("joint", _("Bending of the joint"), *both, clause=clause)
    return bars, As


def seat_column(
    record: Record,
    block: Block,
    thrust: Thrust,
    *,
    c1: float,
    c2: float,
    room: float,
    size: str,
    fc_column: float | None,
    mat_db: float,
    light: Thrust | None = None,
) -> Dowels:
    """Checks `dowels`, which is their anchorage. Publishes bearing, As_dowels and ldc. `light` has no live load."""
    code, above = block.code, fc_column or block.fc
    seat = Seat(code=code, c1=c1, c2=c2, h=block.h, room=room, fc=block.fc, fc_column=above, fy=block.fy, Pu=thrust.P)
    As, bar = code.footings.dowels(record, seat), _dowel(code, size, fc=block.fc, fy=block.fy)
    section = JointSection(code=code, c1=c1, c2=c2, size=size, fc=above, fy=block.fy)
    thrusts = (thrust, light) if light else (thrust,)
    bars, As = _count_dowels(record, section, thrusts, As=As)
    record.note(_("The dowels are {bars}. A hook is of no use in compression.", bars=str(bars)))
    pulled = any(leaning(each, c1=c1, c2=c2) > 1 / 6 for each in thrusts)
    pressed = replace(bar, needed=1.0 if pulled else code.footings.dowel_stress(needed=As, provided=bars.area))
    needed = code.bond.compressed(pressed, publishing(record, {"l_dc": "ldc"}))
    sign, upper = "l_dc", replace(bar, fc=above, cover=code.bars.cover, stirrups=True)
    if pulled:
        record.warn(_("The moment opens the joint: give every bar of the column its own dowel."))
        if (hooked := code.bond.hooked(bar, record.step)) > needed:
            sign, needed = "l_dh", hooked
    embedded = record.step(_("Depth above the mat"), above_mat, h=block.h, cc=block.cover, db=mat_db)
    both = (code.symbol(sign), Q(needed, LENGTH)), ("l_a", Q(embedded, LENGTH))
    record.compare("dowels", _("Anchorage of the dowels"), *both, clause=code.footings.dowel_clause)
    lap = code.bond.lapped(upper) if pulled else code.bond.lapped_in_compression(upper)
    length = code.bars.up(lap + embedded + code.bond.hook(QUIET, db=bar.db, angle=90).tail, 50)
    return Dowels(bars=bars, As=As, needed=needed, embedded=embedded, lap=lap, length=length)


def thinnest(code: Code, *, size: str, fc: float, fy: float, use: str) -> float:
    """A round thickness, below which no footing could anchor these dowels or have the code's least depth."""
    bar = replace(_dowel(code, size, fc=fc, fy=fy), needed=code.footings.dowel_stress(needed=0.01, provided=1.0))
    least = max(code.bond.compressed(bar), code.footings.least_depth.get(use, 0.0))
    return code.bars.up(least + code.footings.cover + 20)
