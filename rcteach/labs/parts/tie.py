"""The bars of a tie, and the length that anchors them."""

from __future__ import annotations

import math
from typing import Any

from rcteach.codes.anchorage import Embedded
from rcteach.codes.bars import DIAMETERS, MAX_BARS, Bars, Layout, bar_area, lay_out
from rcteach.core.text import InputError, _
from rcteach.core.units import LENGTH, Q
from rcteach.labs.kit import Calc, Case, Choice
from rcteach.labs.kit.calc import at_most
from rcteach.labs.parts.anchorage import publishing

SIZES = ("DB12", "DB16", "DB20", "DB25", "DB28", "DB32")


def anchorage_input(**more: Any) -> Choice:
    ends = {"hook": _("in hooks"), "straight": _("straight"), "plate": _("at a plate")}
    return Choice("anchorage", _("the bars end"), ends, **more)


def choose_bars(x: Case, calc: Calc, As: float, stirrup: float, room: float) -> tuple[Bars, Layout]:
    """Bars of the chosen size that give at least As. `room` is from the tie's axis to the face beside it."""
    count = max(math.ceil(As / bar_area(DIAMETERS[x.bar]) - 1e-6), 2)
    bars = Bars.of(count, x.bar)
    layout = lay_out(Bars.of(min(count, MAX_BARS), x.bar), x.b, x.cover, stirrup)
    if layout is None:
        raise InputError(_("Two {bar} bars do not fit side by side in a width of {b}.", bar=x.bar, b=Q(x.b, LENGTH)))
    if not at_most(layout.centroid, room):
        calc.warn(_("With their cover and gaps, {bars} do not fit about an axis only {room} from the face.",
                    bars=str(bars), room=Q(room, LENGTH, 3)))  # fmt: skip
    return bars, layout


def development(x: Case, calc: Calc, layout: Layout, stirrup: float) -> float | None:
    """The length that develops f_y, published as `ld`. Bars that end at a plate need none."""
    if x.anchorage == "plate":
        return None
    calc.heading(_("The length that the tie's bars need"))
    left, right = layout.rows[0][:2]
    bar = Embedded(left.db, x.fc, x.fy, x.cover + stirrup, right.x - left.x - left.db, stirrups=stirrup > 0)
    rule = x.code.bond.hooked if x.anchorage == "hook" else x.code.bond.straight
    return float(rule(bar, publishing(calc, {"l_d": "ld", "l_dh": "ld"})))


def check_anchorage(x: Case, calc: Calc, ld: float, la: float) -> bool:
    need = "l_dh" if x.anchorage == "hook" else "l_d"
    return calc.compare("anchorage", _("Anchorage"), (need, Q(ld, LENGTH, 3)), ("l_a", Q(la, LENGTH, 3)))
