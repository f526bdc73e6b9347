"""The restraint of each end, typed or from the members' sizes, and the kind of frame."""

from __future__ import annotations

import math
from typing import Any

from rcteach.core.text import Msg, _
from rcteach.core.units import CM, RATIO
from rcteach.labs import inputs
from rcteach.labs.c10_slender_columns import common
from rcteach.labs.kit import Case, Choice, Number

ENDS = {"fixed": (0.0, _("fixed")), "pinned": (math.inf, _("pinned"))}


def _end(name: str, label: Msg, symbol: str, **more: Any) -> Number:
    look = {"default": 1.0, "log": True, "limits": (0, 1e6), "words": ENDS, "main": True, **more}
    return Number(name, label, RATIO, 0.05, 50, symbol=symbol, **look)


class Inputs(Case):
    def typed(self) -> bool:
        return self.source == "typed"

    def sized(self) -> bool:
        return self.source == "sizes"

    psi_a = _end("psi_a", _("columns over beams, at the top"), "ψ_A", when=typed)
    psi_b = _end("psi_b", _("columns over beams, at the foot"), "ψ_B", when=typed)
    hb = inputs.size("hb", _("depth of the beams"), 60 * CM, 25 * CM, 100 * CM, main=True, when=sized)
    hc = inputs.size("hc", _("depth of the columns"), 40 * CM, 20 * CM, 80 * CM, main=True, when=sized)
    frame = common.frame()
    source = Choice(
        "source", _("ψ comes from"), {"typed": _("its sliders"), "sizes": _("the members’ sizes")}, main=True
    )
    bb = inputs.size("bb", _("width of the beams"), 30 * CM, 15 * CM, 60 * CM, when=sized)
    lb = inputs.size("lb", _("span of the beams"), 600 * CM, 300 * CM, 1200 * CM, limits=(500.0, 6e4), when=sized)
    bc = inputs.size("bc", _("width of the columns"), 40 * CM, 20 * CM, 80 * CM, when=sized)
    lc = inputs.size("lc", _("storey height"), 400 * CM, 250 * CM, 800 * CM, limits=(500.0, 6e4), when=sized)
    beams = Choice("beams", _("beams on"), {"both": _("both sides"), "one": _("one side")}, when=sized)
    top = Choice("top", _("the top is at"), {"floor": _("a floor"), "roof": _("the roof")}, when=sized)
    foot = Choice(
        "foot", _("the foot is"), {"floor": _("at a floor"), "fixed": _("fixed"), "pinned": _("pinned")}, when=sized
    )
