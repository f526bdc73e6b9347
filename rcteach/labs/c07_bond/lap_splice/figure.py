"""The split section, and the models over the tests."""

from __future__ import annotations

from typing import Any

import numpy as np

from rcteach.core.text import Msg, _, sym
from rcteach.core.units import KSC, LENGTH, RATIO, STRESS, Q
from rcteach.drawing import Axis, Chart, Panel, Sketch, still, style
from rcteach.drawing.beam import jitter
from rcteach.drawing.style import BAD, INK, MUTED, TENSION, tint
from rcteach.labs.c07_bond.lap_splice.calculation import Splice
from rcteach.labs.c07_bond.lap_splice.case import Inputs
from rcteach.labs.over_tests import draw_models, draw_tests, reach
from rcteach.research.data import Tests, load


def crack(sketch: Sketch, start: tuple[float, float], end: tuple[float, float], seed: int, width: float = 2.5) -> None:
    along = np.linspace(0, 1, 8)
    dx, dy = end[0] - start[0], end[1] - start[1]
    wobble = 0.1 * jitter(seed, 8) * np.sin(np.pi * along) / max(np.hypot(dx, dy), 1)
    sketch.line(start[0] + dx * along - dy * wobble, start[1] + dy * along + dx * wobble, BAD, width)


def section(splice: Splice) -> Panel:
    """Two laps in the bottom of a beam, in bar diameters, with the bars' centres at y = 0."""
    Cb, Cs, pattern = splice.Cb, splice.Cs, splice.pattern
    half, soffit = 2 + 2 * Cs, -0.5 - Cb
    wide, deep = still(2 + Inputs.spacing_over_db.high, half), still(Inputs.cover_over_db.high, Cb)
    top = max(4.0, min(Cb, Cs) + 1)
    frame = (-1.22 * wide, 1.22 * wide), (-deep - 2.5, top + 0.5)
    sketch = Sketch("section", _("How the concrete splits"), *frame, span=6, height=15)
    sketch.box(-half, soffit, half, top, edge=None)
    with sketch.marked(given=True):
        sketch.line([-half, -half, half, half], [top, soffit, soffit, top], INK, 1.5)
    ring, turn = 0.5 + min(Cb, Cs), np.linspace(-np.pi / 2, np.pi / 2, 16)
    centres = (-1 - Cs, 1 + Cs)
    for centre in centres:
        xs, ys = 0.5 + ring * np.cos(turn), ring * np.sin(turn)
        sketch.area(centre + np.append(xs, -xs), np.append(ys, -ys), tint(TENSION, 0.13))
    for seed, centre in enumerate(centres):
        for way in (-1, 1):
            if pattern == "pull-out":
                sketch.disc(centre + way / 2, 0, 0.72, tint(BAD, 0.3), BAD)
            elif pattern == "v-notch":
                crack(sketch, (centre + way, 0), (centre + way * (1 + min(2.2 * (Cb + 0.5), 0.9 * Cs)), soffit), seed)
            else:
                crack(sketch, (centre + way, 0), (centre + way * (1 + Cs), 0), 3 * seed + way)
        if pattern in ("face-and-side", "v-notch"):
            crack(sketch, (centre, 0), (centre, soffit), 7 + seed)
    for centre in centres:
        for way in (-1, 1):
            with sketch.marked(given=True):
                sketch.disc(centre + way / 2, 0, 0.5, TENSION)
    db = splice.values["db"]
    sketch.dimension((-Cs, 0), (Cs, 0), 2.0, sym("2C_s = {s}", s=Q(2 * Cs * db, LENGTH, 3)))
    with sketch.marked(given=True):
        sketch.dimension((half, soffit), (half, -0.5), -0.05 * wide, None)
        sketch.label(half, soffit - 0.3, sym("C_b = {c}", c=Q(Cb * db, LENGTH, 3)), "s", MUTED)
    return sketch


def over_root(u: Any, fc: Any) -> Any:
    return u / KSC / np.sqrt(fc / KSC)


def over_tests(x: Inputs, splice: Splice, along: str, title: Msg, axis: Axis, first: float) -> Panel:
    """u/√f′c against one ratio. The curves hold the other at its present value; the tests each have their own."""
    values, tests = splice.values, load("lap_splices")
    up = Axis(sym("u/√f′_c, ksc"), 0, still(6, reach(x.own, lambda t: over_root(t.u, t.fc))))
    chart = Chart(along, title, axis, up, span=6, height=15)

    def position(some: Tests) -> tuple[Any, Any]:
        return some[along], over_root(some.u, some.fc)

    about, thin = {"fc": STRESS, "C_over_db": RATIO, "ls_over_db": RATIO}, tests.C_over_db < 1.3
    draw_tests(chart, tests.where(thin), position, about=about, name=_("tests, C/d_b ≈ 1"))
    draw_tests(
        chart, tests.where(~thin), position, about=about, name=_("tests, C/d_b ≈ 1.6"), symbol="square-open", own=x.own
    )
    root = KSC * np.sqrt(x.fc / KSC)
    others = {name: value for name, value in values.items() if name != along}
    draw_models(chart, splice.models, along, np.linspace(first, axis.high, 70), over=root, **others)
    chart.vertical(values[along], color=style.ACCENT, dash="solid")
    return chart


def strength(x: Inputs, splice: Splice, axis: Axis) -> Panel:
    up = Axis(sym("f_s"), 0, still(8000 * KSC, x.fy), STRESS)
    chart = Chart("stress", _("Twice the lap does not hold twice the force"), axis, up, span=6, height=15)
    laps = np.linspace(2, axis.high, 59)
    others = {name: value for name, value in splice.values.items() if name != "ls_over_db"}
    draw_models(chart, splice.models, "ls_over_db", laps, over=1 / (4 * laps), **others)
    chart.horizontal(x.fy, sym("f_y"), TENSION)
    chart.vertical(x.ls_over_db, color=style.ACCENT, dash="solid")
    return chart


def draw(x: Inputs, splice: Splice) -> list[Panel]:
    laps = Axis(sym("l_s/d_b"), 0, still(Inputs.ls_over_db.high, x.ls_over_db, reach(x.own, lambda t: t.ls_over_db)))
    rings = Axis(
        sym("C/d_b"),
        0,
        still(Inputs.cover_over_db.high, splice.values["C_over_db"], reach(x.own, lambda t: t.C_over_db)),
    )
    return [
        section(splice),
        over_tests(x, splice, "C_over_db", _("More concrete round the bar: more bond"), rings, 0.1),
        over_tests(x, splice, "ls_over_db", _("A longer lap: less mean bond stress"), laps, 2.0),
        strength(x, splice, laps),
    ]
