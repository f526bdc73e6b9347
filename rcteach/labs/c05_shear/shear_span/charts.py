"""Kani's valley, and the three strengths that shape it. Each mode of failure has one colour throughout the lab."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from rcteach.core.record import QUIET
from rcteach.core.text import _, sym
from rcteach.core.units import FORCE, KSC, PERCENT, Q
from rcteach.drawing import Axis, Chart, Panel, still
from rcteach.drawing.panel import Side
from rcteach.drawing.style import BAD, COMPRESSION, GOOD, INK, MUTED, SERIES, TENSION, tint
from rcteach.labs.c05_shear.shear_span.case import Inputs
from rcteach.labs.c05_shear.shear_span.limits import MODES, ZSUTTY, Limits, Model

NAMES = {
    "bearing": _("bearing"),
    "arch": _("arch crushes"),
    "shear-compression": _("shear-compression"),
    "diagonal-tension": _("diagonal tension"),
    "flexure": _("flexure"),
}
COLORS = dict(zip(MODES, (MUTED, SERIES[2], SERIES[3], BAD, GOOD), strict=True))


def stretches(curve: Limits) -> Iterator[tuple[str, slice]]:
    """Each run of one mode, with the first point of the next."""
    cuts = [0, *(np.flatnonzero(np.diff(curve.mode)) + 1), len(curve.mode)]
    for start, end in zip(cuts, cuts[1:], strict=False):
        yield MODES[curve.mode[start]], slice(start, end + 1)


def _limits(chart: Chart, x: Inputs, curve: Limits, over: Any, at: tuple[float, float]) -> None:
    """The strut's and the section's strengths, labelled that far along, and in bold whichever limit governs."""
    few = slice(None, None, 4)
    ratio, tested = curve.a_over_d, True if x.sectional == "code" else ZSUTTY.inside(a_over_d=curve.a_over_d[few])
    strut, section = (curve.strut.V / over)[few], (curve.section / over)[few]
    side: Side = "ne" if over is curve.flexure else "sw"
    chart.curve(ratio[few], strut, COMPRESSION, 1.5, label=_("strut"), at=at[0], side=side)
    chart.curve(ratio[few], section, TENSION, 1.5, inside=tested, label=_("section"), at=at[1], side="se")
    for mode, part in stretches(curve):
        chart.line(ratio[part], (curve.V / over)[part], COLORS[mode], 4.5)


def valley(x: Inputs, model: Model) -> Panel:
    curve, here = model.curve, model.here
    ratio, reached = curve.a_over_d, curve.V / curve.flexure
    chart = Chart(
        "valley",
        _("The share of M_n reached at failure"),
        Axis(sym("a/d"), 0, ratio[-1]),
        Axis(sym("M/M_n"), 0, 1.25),
        span=7,
        height=20,
    )
    chart.area([*ratio[::2], ratio[-1], ratio[0]], [*reached[::2], 1, 1], tint(BAD, 0.08))
    chart.horizontal(1, color=INK, dash="solid")
    chart.label(0.5 * ratio[-1], 1, _("flexure"), "n", INK)
    _limits(chart, x, curve, curve.flexure, (0.7, 0.07))
    floor = int(np.argmin(np.where(curve.mode == MODES.index("diagonal-tension"), reached, np.inf)))
    if curve.mode[floor] == MODES.index("diagonal-tension") and reached[floor] < 0.8:
        chart.label(ratio[floor] - 0.6, 0.98, _("Kani's valley"), "se", BAD)
    share = here.V / here.flexure
    chart.here(
        x.a_over_d,
        share,
        Q(share, PERCENT, 3 if share > 0.99 else 2),
        "n" if share > 0.93 else "sw" if here.section < here.strut.V else "se",
    )
    chart.handle(x.a_over_d, share, _("the load"), across=("a_over_d", 1.0))
    return chart


def strengths(x: Inputs, model: Model) -> Panel:
    curve, V, unit = model.curve, model.here.V, KSC * x.b * x.d
    low, high = unit / still(1 / 2.5, unit / curve.V.min()), still(300 * unit, curve.V.max())
    chart = Chart(
        "strengths",
        _("The shear at failure"),
        Axis(sym("a/d"), 0, curve.a_over_d[-1]),
        Axis(sym("V"), low, high, FORCE, log=True),
        span=5,
        height=20,
    )
    chart.curve(curve.a_over_d[::4], curve.flexure[::4], INK, 1.3, label=sym("M_n/a"), at=0.17, side="ne")
    _limits(chart, x, curve, 1.0, (0.8, 0.0))
    if x.sectional != "code":
        Vc = x.code.shear.concrete_alone(QUIET, x.web())
        chart.horizontal(Vc, sym("V_c, {code}", code=x.code.name), side="se")
    chart.here(x.a_over_d, V)
    return chart
