"""The bars of a tie, the room that they take, and the length that anchors them."""

from __future__ import annotations

import math
from typing import Any

from rcteach.codes.anchorage import Embedded
from rcteach.codes.bars import DIAMETERS, GAP, MAX_BARS, Bars, Layout, Placed, bar_area, lay_out, width_needed
from rcteach.core.record import at_most
from rcteach.core.text import _
from rcteach.core.units import LENGTH, Q
from rcteach.design.anchorage import publishing
from rcteach.labs.kit import Calc, Case, Choice
from rcteach.labs.parts.stated import stated

SIZES = ("DB12", "DB16", "DB20", "DB25", "DB28", "DB32")
LEAST_COVER = 19.0  # ¾ in: no member that is cast in place may have less
LEAST_COVER_IN_GROUND = 38.0  # 1½ in


def anchorage_input(**more: Any) -> Choice:
    ends = {"hook": _("in hooks"), "straight": _("straight"), "plate": _("at a plate")}
    return Choice("anchorage", _("the bars end"), ends, **more)


def usual_bar(x: Case, stirrup: float) -> str:
    """DB20, or in a web too narrow for two of them the largest size of which two fit, or else the smallest."""
    fitting = (bar for bar in ("DB20", "DB16") if at_most(width_needed([DIAMETERS[bar]] * 2, x.cover, stirrup), x.b))
    return next(fitting, "DB12")


def centroid(count: int, across: int, db: float) -> float:
    """Of `count` bars in layers of `across`, from the underside of the first layer."""
    full, rest = divmod(count, across)
    return db / 2 + (db + GAP) * (across * full * (full - 1) / 2 + rest * full) / count


def choose_bars(x: Case, calc: Calc, As: float, stirrup: float, room: float) -> tuple[Bars, Layout]:
    """Bars that give at least As, and the check `fit`. `room` is from the tie's axis to the face beside it."""
    db, edge = DIAMETERS[x.bar], x.cover + stirrup
    count = max(math.ceil(As / bar_area(db) - 1e-6), 2)
    bars, drawn = Bars.of(count, x.bar), min(count, MAX_BARS)
    stacked = Layout(tuple((Placed(0.0, edge + db / 2 + layer * (db + GAP), db),) for layer in range(drawn)))
    layout = lay_out(Bars.of(drawn, x.bar), x.b, x.cover, stirrup) or stacked
    gap = max(GAP, db)
    across = math.floor((x.b - 2 * edge + gap) / (db + gap) + 1e-6)
    named = str(bars) if "bar" in x.given else _("{bars} (the default size)", bars=str(bars))
    known = {"bars": named, "b": stated(x, "b"), "cover": stated(x, "cover")}
    if across < 1:
        calc.fault("fit", _("The bars do not fit: a width of {b} has no room for even one bar inside a cover "
                            "of {cover}.", **known))  # fmt: skip
    elif not at_most(need := edge + centroid(count, across, db), room):
        calc.fault("fit", _("The bars do not fit: with a cover of {cover}, {bars} have their centre {need} from the "
                            "face, but the tie is at {room}. Move the tie in, widen the member or change the bar size.",
                            **known, need=Q(need, LENGTH, 3), room=Q(room, LENGTH, 3)))  # fmt: skip
    else:
        calc.check("fit", True, _("The tie's bars, {bars}, fit about its axis", bars=str(bars)))
    return bars, layout


def check_cover(x: Case, calc: Calc, least: float = LEAST_COVER) -> None:
    if not at_most(least, x.cover):
        calc.fault("cover", _("A cover of {cover} cannot protect the steel: no code allows less than {least} here.",
                              cover=Q(x.cover, LENGTH), least=Q(least, LENGTH, 2)))  # fmt: skip


def development(x: Case, calc: Calc, layout: Layout, stirrup: float, *, top: bool = False) -> float | None:
    """The length that develops f_y, published as `ld`. Bars that end at a plate need none, if it is behind the node."""
    if x.anchorage == "plate":
        if not at_most(x.cover, x.end):
            calc.fault("anchorage", _("The bars' end plate lies inside the bearing's length, and cannot anchor the "
                                      "node: leave at least the cover, {cover}, of concrete beyond the bearing.",
                                      cover=stated(x, "cover")))  # fmt: skip
        return None
    calc.heading(_("The length that the tie's bars need"))
    first, *others = layout.rows[0]
    clear = others[0].x - first.x - first.db if others else GAP
    bar = Embedded(first.db, x.fc, x.fy, x.cover + stirrup, clear, top=top, stirrups=stirrup > 0)
    rule = x.code.bond.hooked if x.anchorage == "hook" else x.code.bond.straight
    return float(rule(bar, publishing(calc, {"l_d": "ld", "l_dh": "ld"})))


def check_anchorage(x: Case, calc: Calc, ld: float, la: float) -> bool:
    need = "l_dh" if x.anchorage == "hook" else "l_d"
    return calc.compare("anchorage", _("Anchorage"), (need, Q(ld, LENGTH, 3)), ("l_a", Q(la, LENGTH, 3)))
