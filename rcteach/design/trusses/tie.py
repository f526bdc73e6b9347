"""The bars of a tie, the room that they take, and the length that anchors them."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Literal

from rcteach.codes import Code
from rcteach.codes.anchorage import Embedded
from rcteach.codes.bars import (
    DIAMETERS,
    GAP,
    MAX_BARS,
    Bars,
    Layout,
    Placed,
    bar_area,
    lay_out,
    least_gap,
    width_needed,
)
from rcteach.core.record import Record, at_most
from rcteach.core.text import _
from rcteach.core.units import LENGTH, Q
from rcteach.design.anchorage import publishing
from rcteach.design.trusses.strengths import Strutted
from rcteach.mechanics import tied_arch

Anchorage = Literal["hook", "straight", "plate"]

SIZES = ("DB12", "DB16", "DB20", "DB25", "DB28", "DB32")
LEAST_COVER = 19.0  # ¾ in: no member that is cast in place may have less
LEAST_COVER_IN_GROUND = 38.0  # 1½ in


def usual_bar(code: Code, *, b: float, cover: float, stirrup: float) -> str:
    """DB20, or in a web too narrow for two of them the largest size of which two fit, or else the smallest."""
    *larger, smallest = (code.bars.like(bar) for bar in ("DB20", "DB16", "DB12"))
    return next((bar for bar in larger if at_most(width_needed([DIAMETERS[bar]] * 2, cover, stirrup), b)), smallest)


def centroid(count: int, across: int, db: float) -> float:
    """Of `count` bars in layers of `across`, from the underside of the first layer."""
    full, rest = divmod(count, across)
    return db / 2 + (db + least_gap(db)) * (across * full * (full - 1) / 2 + rest * full) / count


@dataclass(frozen=True, kw_only=True)
class TieBars:
    """A tie in `member`, with its axis `inset` from the face, and `below` of fresh concrete cast under it."""

    member: Strutted
    fy: float
    bar: str | None
    cover: float
    stirrup: float
    inset: float
    anchorage: Anchorage
    below: float = 0.0
    in_ground: bool = False

    def choose(self, record: Record, code: Code, As: float) -> tuple[Bars, Layout]:
        """Bars that give at least As. Fails `fit` and `cover`."""
        b = self.member.b
        size = self.bar or usual_bar(code, b=b, cover=self.cover, stirrup=self.stirrup)
        db, edge = DIAMETERS[size], self.cover + self.stirrup
        count = max(math.ceil(As / bar_area(db) - 1e-6), 2)
        bars, drawn = Bars.of(count, size), min(count, MAX_BARS)
        stacked = Layout(
            tuple((Placed(0.0, edge + db / 2 + layer * (db + least_gap(db)), db),) for layer in range(drawn))
        )
        self._check_fit(record, bars, count=count, db=db)
        self._check_cover(record)
        return bars, lay_out(Bars.of(drawn, size), b, self.cover, self.stirrup) or stacked

    def _check_fit(self, record: Record, bars: Bars, *, count: int, db: float) -> None:
        member, edge, gap = self.member, self.cover + self.stirrup, max(least_gap(db), db)
        across, cover = math.floor((member.b - 2 * edge + gap) / (db + gap) + 1e-6), member.stated("cover", self.cover)
        if across < 1:
            text = _(
                "The bars do not fit: a width of {b} has no room for even one bar inside a cover of {cover}.",
                b=member.stated("b", member.b),
                cover=cover,
            )
            record.fault("fit", text, demand=Q(db + 2 * edge, LENGTH), capacity=Q(member.b, LENGTH))
            return
        need, room = Q(edge + centroid(count, across, db), LENGTH, 3), Q(self.inset, LENGTH, 3)
        if at_most(need.value, room.value):
            text = _("The tie's bars, {bars}, fit about its axis", bars=str(bars))
            record.check("fit", True, text, demand=need, capacity=room)
            return
        text = _(
            "The bars do not fit: with a cover of {cover}, {bars} have their centre {need} from the face, but the tie "
            "is at {room}. Move the tie in, widen the member or change the bar size.",
            cover=cover,
            bars=str(bars) if self.bar else _("{bars} (the default size)", bars=str(bars)),
            need=need,
            room=room,
        )
        record.fault("fit", text, demand=need, capacity=room)

    def _check_cover(self, record: Record) -> None:
        cover, least = Q(self.cover, LENGTH), Q(LEAST_COVER_IN_GROUND if self.in_ground else LEAST_COVER, LENGTH, 2)
        if not at_most(least.value, self.cover):
            text = _(
                "A cover of {cover} cannot protect the steel: no code allows less than {least} here.",
                cover=cover,
                least=least,
            )
            record.fault("cover", text, demand=least, capacity=cover)

    def development(self, record: Record, code: Code, layout: Layout, *, end: float) -> float | None:
        """The length that develops f_y, published as `ld`. A plate needs none, if `end` leaves room for it."""
        if self.anchorage == "plate":
            if not at_most(self.cover, end):
                text = _(
                    "The bars' end plate lies inside the bearing's length, and cannot anchor the node: leave at least "
                    "the cover, {cover}, of concrete beyond the bearing.",
                    cover=self.member.stated("cover", self.cover),
                )
                record.fault("anchorage", text, demand=Q(self.cover, LENGTH), capacity=Q(end, LENGTH))
            return None
        record.heading(_("The length that the tie's bars need"))
        first, *others = layout.rows[0]
        bar = Embedded(
            db=first.db,
            fc=self.member.fc,
            fy=self.fy,
            cover=self.cover + self.stirrup,
            spacing=others[0].x - first.x - first.db if others else GAP,
            top=self.below > code.bond.top_depth,
            stirrups=self.stirrup > 0,
        )
        rule = code.bond.hooked if self.anchorage == "hook" else code.bond.straight
        return float(rule(bar, publishing(record, {"l_d": "ld", "l_dh": "ld"})))

    def check_anchorage(self, record: Record, code: Code, *, ld: float, la: float) -> bool:
        need = code.symbol("l_dh" if self.anchorage == "hook" else "l_d")
        return record.compare("anchorage", _("Anchorage"), (need, Q(ld, LENGTH, 3)), ("l_a", Q(la, LENGTH, 3)))


def anchored_length(record: Record, *, end: float, cover: float, w1: float, w3: float, theta: float) -> float:
    """Publishes la."""
    return record.step(
        _("Length that anchors the tie"),
        tied_arch.anchored_length,
        end=end,
        cover=cover,
        w1=w1,
        w3=w3,
        theta=theta,
        names={"end": "l_end", "cover": "c_c"},
        result="la",
    )
