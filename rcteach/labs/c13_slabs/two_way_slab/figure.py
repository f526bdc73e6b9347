"""A panel's deflected surface, its moments and its bars in plan, and its methods side by side."""

from __future__ import annotations

from dataclasses import replace
from functools import lru_cache

import numpy as np

from rcteach.codes import Code
from rcteach.codes.topics.slabs import PanelMethod
from rcteach.core.text import _, sym
from rcteach.core.units import MOMENT, SPAN, Q
from rcteach.design.slabs.panel_moments import SIDES, Layout, shares
from rcteach.design.slabs.two_way import METHODS, TwoWayDesign
from rcteach.drawing import Axis, Chart, Panel, Sketch, still
from rcteach.drawing.panel import Side
from rcteach.drawing.style import ACCENT, CONCRETE, GOOD, INK, MUTED, SERIES, TENSION, series, tint
from rcteach.labs.c13_slabs.common import bars_of
from rcteach.labs.c13_slabs.two_way_slab.calculation import Inputs
from rcteach.labs.c13_slabs.two_way_slab.contours import regions
from rcteach.mechanics import yield_lines

HOGGING = SERIES[2]
LEVELS = np.arange(0.005, 0.13, 0.015)  # of the contours, over w·S²
RATIOS = (1.0, 1 / 0.9, 1.25, 1 / 0.7, 1 / 0.6, 2.0, 2.5, 3.0)
EDGES = {"N": _("north edge"), "E": _("east edge"), "S": _("south edge"), "W": _("west edge")}


def _room(found: TwoWayDesign) -> tuple[float, float]:
    return still(Inputs.L.high, found.L), still(Inputs.S.high, found.S)


def _ends(S: float, L: float) -> dict[str, tuple[tuple[float, float], tuple[float, float]]]:
    return {"S": ((0, 0), (L, 0)), "E": ((L, 0), (L, S)), "N": ((L, S), (0, S)), "W": ((0, S), (0, 0))}


def _outline(sketch: Sketch, found: TwoWayDesign, S: float, L: float) -> None:
    """The panel, drawn S by L, with a hatched band beyond each continuous edge."""
    sketch.box(0, 0, L, S)
    band = 0.6 * sketch.em
    bands = {"S": (0, -band, L, 0), "E": (L, 0, L + band, S), "N": (0, S, L, S + band), "W": (-band, 0, 0, S)}
    for side in found.layout.edges:
        sketch.box(*bands[side], CONCRETE, INK, hatch="x", width=0.7)
    sketch.dimension((0, 0), (L, 0), -1.3 * sketch.em, sym("L = {L}", L=Q(found.L, SPAN)))
    sketch.dimension((0, 0), (0, S), 1.3 * sketch.em, sym("S = {S}", S=Q(found.S, SPAN)))


def moments(x: Inputs, found: TwoWayDesign) -> Panel:
    titles = {
        "short": _("Elastic moments in the short span. Tap an edge to make it continuous"),
        "long": _("Elastic moments in the long span. Tap an edge to make it continuous"),
    }
    (long, short), layout, S = _room(found), found.layout, found.S
    frame = (-0.12 * long, 1.04 * long), (-0.11 * long, short + 0.03 * long)
    sketch = Sketch("moments", titles[x.contours], *frame, height=21)
    _outline(sketch, found, S, found.L)
    plate, scale = layout.plate, found.wu * found.strips["short_sag"].beam.b * S**2
    field = plate.short if x.contours == "short" else plate.long
    for sign, color in ((1, TENSION), (-1, HOGGING)):
        own = sign * field
        for index, level in enumerate(LEVELS[: np.searchsorted(LEVELS, own.max())]):
            for loop in regions(plate.x[::2] * S, plate.y[::2] * S, own[::2, ::2], level):
                sketch.area(*loop.T, tint(color, 0.12 + 0.01 * index), color, 0.6, "solid" if sign > 0 else "dot")
        i, j = np.unravel_index(np.argmax(own.round(5)), own.shape)
        if own[i, j] > LEVELS[0]:
            M = Q(own[i, j] * scale, MOMENT, 3)
            text = _("sagging {M}", M=M) if sign > 0 else _("hogging {M}", M=M)
            inwards: Side = "n" if j == 0 else "s" if j == own.shape[1] - 1 else "e" if i == 0 else "w"
            sketch.label(plate.x[i] * S, plate.y[j] * S, text, "c" if sign > 0 else inwards, INK, bold=True)
    near = sketch.em
    for side, (a, b) in _ends(S, found.L).items():
        (x0, x1), (y0, y1), held = sorted((a[0], b[0])), sorted((a[1], b[1])), side in layout.edges
        box = (x0 + near, y0 - near, x1 - near, y1 + near) if y0 == y1 else (x0 - near, y0, x1 + near, y1)
        after = "".join(each for each in SIDES if (each in layout.edges) != (each == side))
        sketch.tap(box, EDGES[side], {"continuous": after or "-"}, on=held)
    return sketch


def surface(found: TwoWayDesign) -> Panel:
    (long, short), plate, S = _room(found), found.layout.plate, found.S
    frame = (-0.04 * long, 1.04 * long + 0.45 * short), (-0.4 * short, 0.58 * short)
    sketch = Sketch("surface", _("The deflected surface, much enlarged"), *frame, height=21)
    along, across = np.meshgrid(plate.x * S, plate.y * S, indexing="ij")
    px, flat = along + 0.45 * across, 0.5 * across
    py = flat - 0.42 * S * plate.w / (plate.w.max() ** 0.6 * 0.013**0.4)
    corners = ([0, -1, -1, 0], [0, 0, -1, -1])
    sketch.area(px[corners], flat[corners], CONCRETE, MUTED)
    for i in range(2, len(plate.x) - 1, 2):
        sketch.line(px[i], py[i], MUTED, 0.8)
    for j in range(3, len(plate.y) - 1, 3):
        sketch.line(px[:, j], py[:, j], MUTED, 0.8)
    i, j = len(plate.x) // 2, len(plate.y) // 2
    sketch.line(px[i], py[i], TENSION, 3)
    sketch.line(px[:, j], py[:, j], GOOD, 3, "dashdot")
    sketch.label(px[i, -1], py[i, -1], _("short span"), "n", TENSION)
    sketch.label(px[0, j], py[0, j], _("long span"), "nw", GOOD)
    return sketch


def bars(found: TwoWayDesign) -> Panel:
    title = _("Bars of the middle strips: bottom solid, top dashed. Yield lines dotted")
    sketch, layout, strips = Sketch("bars", title, (-130, 1040), (-110, 800), height=26), found.layout, found.strips
    L = min(1000, 760 * layout.ratio)
    S = L / layout.ratio
    _outline(sketch, found, S, L)
    for a, b in yield_lines.pattern(S=S, L=L, short=layout.fixities(layout.short), long=layout.fixities(layout.long)):
        sketch.line([a[0], b[0]], [a[1], b[1]], MUTED, 1, "dot")
    for across, held_x in zip((0, L - L / 5), layout.long, strict=True):
        for up, held_y in zip((0, S - min(L / 5, S / 2)), layout.short, strict=True):
            if not held_x and not held_y:
                sketch.box(across, up, across + L / 5, up + min(L / 5, S / 2), tint(MUTED, 0.05), MUTED, hatch="+")
    sketch.line([0.44 * L] * 2, [0.01 * S, 0.99 * S], TENSION, 2.5)
    sketch.label(0.44 * L, 0.74 * S, bars_of(strips["short_sag"]), "w", TENSION, bold=True)
    sketch.line([0.01 * L, 0.99 * L], [0.3 * S] * 2, TENSION, 2.5)
    sketch.label(0.72 * L, 0.3 * S, bars_of(strips["long_sag"]), "n", TENSION, bold=True)
    for edge, way, held in zip((0, S), (1, -1), layout.short, strict=True):
        reach = edge + way * S * (0.3 if held else 0.2)
        sketch.line([0.53 * L] * 2, [edge - (way * 0.04 * S if held else 0), reach], HOGGING, 2.5, "5px,3px")
        sketch.label(
            0.53 * L, edge + way * 0.1 * S, bars_of(strips["short_hog" if held else "short_edge"]), "e", HOGGING
        )
    for edge, way, held in zip((0, L), (1, -1), layout.long, strict=True):
        reach = edge + way * min(L * (0.3 if held else 0.2), S / 2)
        sketch.line([edge - (way * 0.04 * S if held else 0), reach], [0.5 * S] * 2, HOGGING, 2.5, "5px,3px")
        text = bars_of(strips["long_hog" if held else "long_edge"])
        sketch.label(edge, 0.5 * S, text, "ne" if way > 0 else "nw", HOGGING)
    return sketch


@lru_cache(maxsize=64)
def _curves(code: Code, square: Layout, method: PanelMethod) -> np.ndarray:
    return np.array([[own.sagging for own in shares(code, replace(square, ratio=r), method)] for r in RATIOS]).T


def methods(x: Inputs, found: TwoWayDesign) -> Panel:
    layout, up = found.layout, Axis(sym("C = M/(" + x.code.symbol("w_u") + "·b·S²)"), 0, 0.14)
    chart = Chart("methods", _("Sagging, by each method"), Axis(sym("L/S"), 1, 3), up, height=24)
    for method in x.code.slabs.panel_methods:
        look = series(list(METHODS).index(method))
        short, long = _curves(x.code, replace(layout, ratio=1.0), method)
        chart.curve(RATIOS, short, **look, name=METHODS[method])
        if method == "plate":
            chart.curve(RATIOS, long, look["color"], 1, look["dash"], label=_("long span"), at=1, side="sw")
    chart.vertical(2, _("one way"))
    own = found.strips["short_sag"]
    chart.here(layout.ratio, own.Mu / (found.wu * own.beam.b * found.S**2), _("short span"), "se", ACCENT)
    return chart


def draw(x: Inputs, found: TwoWayDesign) -> list[Panel]:
    return [moments(x, found), surface(found), bars(found), methods(x, found)]
