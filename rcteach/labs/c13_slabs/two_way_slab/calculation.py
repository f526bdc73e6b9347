"""The inputs of a panel, and the verdict on it."""

from __future__ import annotations

from rcteach.codes.topics.slabs import PanelMethod
from rcteach.core.text import _
from rcteach.core.units import CM, RATIO
from rcteach.design.slabs.two_way import METHODS, TwoWayDesign, TwoWayPanel, design_two_way, read_edges
from rcteach.labs import inputs
from rcteach.labs.c13_slabs import common
from rcteach.labs.kit import Calc, Case, Choice, Number, Text, optional

_CHOICES = {"usual": _("the code's usual one"), **{str(name): title for name, title in METHODS.items()}}
_NAMED: dict[str, PanelMethod] = {name: name for name in METHODS}


class Inputs(Case):
    L = common.span("L", _("long span"), 500 * CM, 400 * CM, 900 * CM, main=True)
    S = common.span("S", _("short span"), 400 * CM, 200 * CM, 500 * CM, main=True)
    h = common.h(12 * CM)
    wL = common.live()
    method = Choice("method", _("method"), _CHOICES)
    contours = Choice("contours", _("moments drawn"), {"short": _("short span"), "long": _("long span")})
    discontinuous = optional(
        Number(
            "discontinuous", _("discontinuous edges"), RATIO, 0, 4, default=0.0, whole=True, limits=(0, 4), symbol=""
        )
    )
    continuous = optional(Text("continuous", _("continuous edges, by the compass"), read_edges, ("NE", "NS", "W", "-")))
    finishes = optional(common.finishes())
    wD = optional(common.dead())
    fc = common.fc()
    fy = common.fy()
    cover = common.cover()
    bar = common.bar()
    beams = inputs.size("beams", _("width of the beams"), 20 * CM, 15 * CM, 50 * CM, symbol="b_w")
    nu = Number("nu", _("Poisson's ratio"), RATIO, 0, 0.3, default=0.2, step=0.05, limits=(0, 0.5))
    i = Number("i", _("yield lines: hogging over sagging"), RATIO, 0.5, 2, default=1.5, step=0.1, limits=(0.5, 2))


def calculate(x: Inputs, calc: Calc) -> TwoWayDesign:
    panel = TwoWayPanel(
        **common.floor(x),
        S=x.S,
        L=x.L,
        discontinuous=int(x.discontinuous or 0),
        continuous=x.continuous,
        method=_NAMED.get(x.method),
        beams=x.beams,
        nu=x.nu,
        i=x.i,
    )
    found = design_two_way(panel, code=x.code, compare=True)
    calc.include(found.record)
    use = _(
        "By {method}, use {short} across the short span and {long} along the long, at the bottom.",
        method=METHODS[found.method],
        short=common.bars_of(found.strips["short_sag"]),
        long=common.bars_of(found.strips["long_sag"]),
    )
    said = [use] if found.ok else common.failure(found.record)
    if found.layout.ratio > 2:
        said.append(_("It is more than twice as long as it is wide, so its middle spans one way."))
    calc.verdict(*said, ok=found.ok)
    calc.controls.show(Inputs.wD, found.wD)
    calc.controls.show(Inputs.discontinuous, 4 - len(found.layout.edges))
    calc.controls.span(Inputs.fy, *x.code.safety.usual_steels)
    return found
