"""A panel's shape decides how its load is shared among its beams. A column gathers it all again."""

from __future__ import annotations

from typing import Any

import numpy as np

from rcteach.core.member import NMM
from rcteach.core.text import _, sym
from rcteach.core.units import CM, FLOOR_LOAD, FORCE, KGF, LENGTH, LINE_LOAD, RATIO, SPAN, Q
from rcteach.design.load_path import Bay, LoadPath, trace_load
from rcteach.drawing import Panel, Sketch, still
from rcteach.drawing.style import ACCENT, COMPRESSION, CONCRETE, GOOD, INK, MUTED, tint
from rcteach.labs.kit import Calc, Case, Challenge, Lab, Number, Preset
from rcteach.mechanics.panel import Tributary, tributary

KGF_M2 = KGF / 1e6
SIDE: dict[str, Any] = {"step": 10 * CM, "limits": (50 * CM, 2000 * CM), "main": True}


class Inputs(Case):
    L = Number("L", _("the panel's length"), LENGTH, 200 * CM, 800 * CM, default=500 * CM, **SIDE)
    S = Number("S", _("the panel's width"), LENGTH, 200 * CM, 600 * CM, default=400 * CM, **SIDE)
    floors = Number(
        "floors", _("floors carried"), RATIO, 1, 8, default=3, whole=True, limits=(1, 12), symbol="n", main=True
    )
    wD = Number(
        "wD",
        _("dead load, with the slab's own weight"),
        FLOOR_LOAD,
        200 * KGF_M2,
        800 * KGF_M2,
        step=10 * KGF_M2,
        default=390 * KGF_M2,
    )
    wL = Number("wL", _("live load"), FLOOR_LOAD, 0, 800 * KGF_M2, step=10 * KGF_M2, default=300 * KGF_M2)


def calculate(x: Inputs, calc: Calc) -> LoadPath:
    found = trace_load(Bay(S=x.S, L=x.L, wD=x.wD, wL=x.wL, units=NMM), floors=round(x.floors), code=x.code)
    calc.include(found.record)
    long, short = Q(found.W_long, FORCE, 3), Q(found.W_short, FORCE, 3)
    calc.verdict(
        _("The panel gives {long} to each long beam and {short} to each short one.", long=long, short=short)
        if found.W_short
        else _("The slab spans one way, and gives {long} to each long beam.", long=long),
        _("An inner column takes {P} to the ground.", P=Q(found.Pu, FORCE, 3)),
    )
    return found


def _outline(share: Tributary) -> tuple[np.ndarray, np.ndarray]:
    return np.array([0, share.rise, share.length - share.rise, share.length]), np.array(
        [0, share.depth, share.depth, 0]
    )


def draw_shares(sketch: Sketch, *, along: float, across: float) -> None:
    """A panel in plan, centred on the origin, with its beams, its columns and the part that each beam carries."""
    x, y, beam = along / 2, across / 2, 0.35 * sketch.em
    sketch.box(-x, -y, x, y)
    for sign in (1, -1):
        run, depth = _outline(tributary(along=along, across=across))
        if depth.any():
            sketch.area(run - x, sign * (y - depth), tint(ACCENT, 0.16), ACCENT, 1)
            sketch.arrow((0, sign * (y - 0.85 * depth[1])), (0, sign * (y - beam)), ACCENT, width=2)
        run, depth = _outline(tributary(along=across, across=along))
        if depth.any():
            sketch.area(sign * (x - depth), run - y, tint(GOOD, 0.16), GOOD, 1, hatch="/")
            sketch.arrow((sign * (x - 0.85 * depth[1]), 0), (sign * (x - beam), 0), GOOD, width=2)
    for sign in (1, -1):
        sketch.box(-x, sign * y - beam, x, sign * y + beam)
        sketch.box(sign * x - beam, -y, sign * x + beam, y)
    for cx, cy in ((x, y), (x, -y), (-x, y), (-x, -y)):
        sketch.box(cx - 1.6 * beam, cy - 1.6 * beam, cx + 1.6 * beam, cy + 1.6 * beam, INK)


def _plan(x: Inputs) -> Sketch:
    wide, deep = still(Inputs.L.high, x.L) / 2, still(Inputs.S.high, x.S) / 2
    sketch = Sketch("plan", _("The panel, from above"), (-1.25 * wide, 1.1 * wide), (-1.3 * deep, 1.1 * deep), span=5)
    draw_shares(sketch, along=x.L, across=x.S)
    corner = (-x.L / 2, -x.S / 2)
    sketch.dimension(corner, (x.L / 2, -x.S / 2), -1.3 * sketch.em, sym("L = {v}", v=Q(x.L, SPAN)))
    sketch.dimension(corner, (-x.L / 2, x.S / 2), 1.3 * sketch.em, sym("S = {v}", v=Q(x.S, SPAN)))
    return sketch


def _beams(x: Inputs, found: LoadPath) -> Sketch:
    wide = still(Inputs.L.high, x.L, x.S)
    sketch = Sketch(
        "beams", _("What it gives each beam"), (-0.58 * wide, 0.58 * wide), (-0.78 * wide, 0.38 * wide), span=4
    )
    scale = 0.55 * wide / still(Inputs.S.high, min(x.S, x.L))
    for level, along, across, color in ((0.0, x.L, x.S, ACCENT), (-0.55 * wide, x.S, x.L, GOOD)):
        share, half = tributary(along=along, across=across), along / 2
        sketch.box(-half, level - 0.03 * wide, half, level, CONCRETE)
        for end in (-half, half):
            sketch.support(end, level - 0.03 * wide)
        run, depth = _outline(share)
        sketch.area(run - half, level + scale * depth, tint(color, 0.16), color, hatch="" if color == ACCENT else "/")
        peak = sym("{w}", w=Q(found.wu * share.depth, LINE_LOAD, 3)) if share.depth else _("nothing")
        sketch.label(0, level + scale * share.depth, peak, "n", color, bold=True)
        sketch.label(
            0, level - 0.03 * wide - 1.4 * sketch.em, _("{W} in all", W=Q(found.wu * share.area, FORCE, 3)), "s", color
        )
    return sketch


def _column(x: Inputs, found: LoadPath) -> Sketch:
    count, storey = round(x.floors), 3000.0
    tall = still(Inputs.floors.high, count) * storey
    sketch = Sketch("column", _("An inner column"), (-0.28 * tall, 0.42 * tall), (-0.13 * tall, 1.05 * tall), span=3)
    sketch.box(-300, 0, 300, count * storey)
    for level in range(1, count + 1):
        sketch.box(-5000, level * storey - 350, 5000, level * storey)
        carried, middle = count + 1 - level, (level - 0.55) * storey
        sketch.arrow((0, middle + 1000), (0, middle - 1000), COMPRESSION, width=1 + 3 * carried / max(count, 8))
        sketch.label(
            600, middle, Q(carried * found.P_floor, FORCE, 3), "e", COMPRESSION, bold=level == 1, spare=level > 1
        )
    sketch.box(-1800, -800, 1800, 0)
    sketch.ground((-3000, -800), (3000, -800))
    sketch.label(0, -1300, _("the ground"), "s", MUTED)
    return sketch


def draw(x: Inputs, found: LoadPath) -> list[Panel]:
    return [_plan(x), _beams(x, found), _column(x, found)]


LAB = Lab(
    "load-path",
    0,
    _("Where a floor's load goes"),
    inputs=Inputs.declared(),
    presets=(
        Preset(_("A square panel"), S="5m", L="5m"),
        Preset(_("A long panel"), S="3m", L="8m"),
    ),
    challenges=(
        Challenge(
            "twice-as-much",
            _("Shape the panel so that each long beam carries twice as much as each short one."),
            start={"S": "4m", "L": "4m"},
            free=["S", "L"],
            met=lambda outcome: 1.94 * outcome.model.W_short < outcome.model.W_long < 2.06 * outcome.model.W_short,
            solution={"L": "6m"},
        ),
    ),
    needs=("loads",),
    calculate=calculate,
    draw=draw,
)
