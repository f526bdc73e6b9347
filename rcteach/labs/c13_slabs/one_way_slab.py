"""A slab that spans one way: between beams, as a cantilever, or as a stair."""

from __future__ import annotations

import math

import numpy as np

from rcteach.codes.bars import read_spaced
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import AREA, CM, FLOOR_LOAD, LENGTH, LINE_LOAD, MOMENT, SPAN, TONNE, Q
from rcteach.design.slabs.one_way import OneWayDesign, OneWaySlab, Support, design_one_way
from rcteach.design.slabs.strip import called
from rcteach.drawing import Panel, Sketch, still
from rcteach.drawing.style import CONCRETE, INK, MUTED, TENSION, tint
from rcteach.labs import inputs
from rcteach.labs.c13_slabs import common
from rcteach.labs.kit import Calc, Case, Challenge, Choice, Lab, Number, Preset, Text, holding, optional

SUPPORTS = {
    "simple": _("simple span"),
    "one-end": _("one end continuous"),
    "both-ends": _("both ends continuous"),
    "cantilever": _("cantilever"),
    "stair": _("stair"),
}
BEAM, DROP = 200.0, 260.0  # as the supporting beams are drawn


class Inputs(Case):
    def is_stair(self) -> bool:
        return self.support == "stair"

    def is_cantilever(self) -> bool:
        return self.support == "cantilever"

    def usual_span(self) -> float:
        return 120 * CM if self.is_cantilever() else 300 * CM

    support = holding(Choice("support", _("supports"), SUPPORTS, main=True), Support)
    L = common.span("L", _("span, on plan"), usual_span, 100 * CM, 450 * CM, main=True)
    h = common.h(15 * CM)
    wL = common.live()
    finishes = optional(common.finishes())
    wD = optional(common.dead())
    parapet = Number(
        "parapet", _("parapet at the tip"), LINE_LOAD, 0, TONNE / 2000, default=0.0, symbol="w_p", when=is_cantilever
    )
    riser = inputs.size("riser", _("riser"), 175.0, 120, 220, step=5.0, limits=(50.0, 300.0), symbol="R", when=is_stair)
    tread = inputs.size("tread", _("tread"), 250.0, 220, 350, limits=(150.0, 600.0), symbol="T", when=is_stair)
    fc = common.fc()
    fy = common.fy()
    cover = common.cover()
    bar = optional(common.bar())
    bars = optional(Text("bars", _("main bars, to check"), read_spaced, ("DB10@20cm", "DB12@15cm", "RB9@10cm")))


def advice(x: Inputs, found: OneWayDesign) -> list[Msg]:
    main = found.main
    if not found.ok or main.bars is None:
        return common.failure(found.record)
    both = {"main": called(main.bars), "cross": called(found.cross)}
    if x.is_cantilever():
        said = [_("Use {main} on top, and {cross} across.", **both)]
    else:
        said = [_("Use {main} at the bottom, and {cross} across.", **both)]
    if found.top:
        said.append(_("Over the support, {bars} on top.", bars=common.bars_of(found.top)))
    elif main.As_min > main.As_strength:
        said.append(_("The least steel governs, not the moment."))
    return said


def calculate(x: Inputs, calc: Calc) -> OneWayDesign:
    slab = OneWaySlab(
        **common.floor(x),
        L=x.L,
        support=x.support,
        parapet=x.parapet if x.is_cantilever() else 0.0,
        riser=x.riser,
        tread=x.tread,
        bars=x.bars,
    )
    found = design_one_way(slab, code=x.code)
    calc.include(found.record)
    calc.verdict(*advice(x, found), ok=found.ok)
    calc.controls.show(Inputs.wD, found.wD)
    calc.controls.span(Inputs.fy, *x.code.safety.usual_steels)
    return found


def _load(x: Inputs, found: OneWayDesign) -> Msg:
    return sym(x.code.symbol("w_u") + " = {w}", w=Q(found.wu, FLOOR_LOAD))


def _diagram(sketch: Sketch, x: Inputs, found: OneWayDesign, base: float, room: float) -> None:
    """The greatest moments, on the side that they stretch."""
    t, b, hogging = np.linspace(0, 1, 41), found.main.beam.b, found.top.Mu if found.top else 0.0
    free, sagging = found.wu * b * x.L**2 / 2, found.Mu
    arch = free * t * (1 - t)
    if x.is_cantilever():
        sagging, hogging = 0.0, found.Mu
        curves = 0 * t, -free * (1 - t) ** 2 - (hogging - free) * (1 - t)
    elif x.support == "one-end":
        curves = arch - (free - 2 * math.sqrt(free * sagging)) * t, arch - hogging * t
    else:
        curves = arch - free / 4 + sagging, arch - hogging
    scale = room / still(2.5 * MOMENT.kgf.size * b / 1000, sagging + hogging)
    base -= scale * hogging
    for M in (np.maximum(curves[0], 0), np.minimum(curves[1], 0)):
        sketch.area(np.r_[0, t, 1] * x.L, base - scale * np.r_[0, M, 0], tint(TENSION, 0.15), TENSION)
    text = sym(x.code.symbol("M_u") + " = {M}", M=Q(found.Mu, MOMENT))
    if sagging:
        sketch.label(t[np.argmax(curves[0])] * x.L, base - scale * sagging, text, "s", TENSION, bold=True)
    else:
        sketch.label(0, base, text, "se", TENSION, bold=True)
    if found.top:
        sketch.label(x.L, base + scale * hogging, Q(hogging, MOMENT), "se", TENSION)


def elevation(x: Inputs, found: OneWayDesign) -> Panel:
    L, h, reach = x.L, x.h, still(Inputs.L.high, x.L)
    back = still(700, found.ld or 0) if x.is_cantilever() else 450.0
    depth, k = still(Inputs.h.high, h), reach / Inputs.L.high
    frame = (-back - 150, reach + 500 * k)
    sketch = Sketch("slab", _("Along the span"), frame, (-depth - DROP - 1350 * k, 560 * k), span=7, height=20)
    start = -back if x.is_cantilever() or x.support == "both-ends" else -BEAM / 2
    end = L + (400 if found.top else 0 if x.is_cantilever() else BEAM / 2)
    for centre in (-BEAM / 2,) if x.is_cantilever() else (0, L):
        sketch.box(centre - BEAM / 2, -h - DROP, centre + BEAM / 2, -h)
    sketch.box(start, -h, end, 0)
    inset, on_top = h - found.main.beam.d, x.is_cantilever()
    if on_top and x.parapet:
        sketch.box(L - 80, 0, L, 330)
    sketch.spread_load(0, L - (120 if on_top and x.parapet else 0), 0.2 * sketch.em, _load(x, found))
    level = -inset if on_top else inset - h
    sketch.line([-(found.ld or back - 50) if on_top else start + 30, end - 30], [level, level], TENSION, 2.5)
    dots = np.arange(found.cross.s / 2, L, max(found.cross.s, L / 60))
    sketch.points(dots, level + (-1 if on_top else 1) * min(18, h / 5), INK, 4)
    if found.top:
        sketch.line([0.7 * L, end - 30], [-inset, -inset], TENSION, 2.5)
        if x.support == "both-ends":
            sketch.line([start + 30, 0.3 * L], [-inset, -inset], TENSION, 2.5)
    sketch.label(L / 2, -h, common.bars_of(found.main), "s", TENSION, bold=True)
    sketch.dimension((0, -h - DROP), (L, -h - DROP), -0.7 * sketch.em, sym("L = {L}", L=Q(L, SPAN)))
    _diagram(sketch, x, found, -depth - DROP - 480 * k, 600 * k)
    return sketch


def stair(x: Inputs, found: OneWayDesign) -> Panel:
    """A flight, and a landing whose bars cross the flight's at the re-entrant corner."""
    L, h, R, T, reach = x.L, x.h, x.riser, x.tread, still(Inputs.L.high, x.L)
    slope, steps = R / T, max(int(0.75 * L / T), 1)
    run, rise, drop = steps * T, steps * R, h * math.hypot(1, slope)
    end, inset = max(L, run + T) + BEAM / 2, h - found.main.beam.d
    frame = (-900 - 1.5 * still(Inputs.h.high, h), 0.75 * reach * slope + 0.17 * reach)
    sketch = Sketch("slab", _("Along the span"), (-500, reach + 600), frame, span=7, height=32)
    knee = (rise - h + drop) / slope
    xs = [-BEAM / 2, 0, *np.repeat(np.arange(steps) * T, 2), end, end, min(knee, end), 0, -BEAM / 2]
    ys = [0, 0, *np.repeat(np.arange(steps + 1) * R, 2)[1:-1], rise, rise - h, rise - h, -drop, -drop]
    sketch.box(-BEAM / 2, -drop - DROP, BEAM / 2, -drop / 2)
    sketch.box(L - BEAM / 2, rise - h - DROP, L + BEAM / 2, rise - h)
    sketch.area(xs, ys, CONCRETE, INK)
    low = inset * drop / h - drop
    top, flat = (rise - inset - low) / slope, rise - h + inset
    sketch.line([-60, 0, top, min(top + 400, end - 30)], [low, low, rise - inset, rise - inset], TENSION, 2.5)
    meets = (flat + inset * drop / h) / slope
    sketch.line([end - 30, meets, meets - 300], [flat, flat, flat - 300 * slope], TENSION, 2.5)
    sketch.label(0.45 * run, 0.45 * rise - drop, common.bars_of(found.main), "se", TENSION, bold=True)
    sketch.label(min(knee, end), rise - h - 0.2 * sketch.em, _("bars cross"), "se", MUTED, spare=True)
    sketch.spread_load(0, L, rise + 0.3 * sketch.em, _load(x, found))
    sketch.dimension((0, -drop - DROP), (L, -drop - DROP), -0.7 * sketch.em, sym("L = {L}", L=Q(L, SPAN)))
    return sketch


def strip(x: Inputs, found: OneWayDesign) -> Panel:
    main, h = found.main, x.h
    b, d, room = main.beam.b, main.beam.d, still(Inputs.h.high, h)
    sketch = Sketch(
        "strip", _("Across the strip"), (-0.17 * b, 1.17 * b), (-room - 0.2 * b, 0.2 * b), span=5, height=16
    )
    sketch.box(0, -h, b, 0)
    level, inwards = (d - h, -1) if x.is_cantilever() else (-d, 1)
    if main.bars:
        s = main.bars.s
        first = (b - s * math.floor(b / s - 1e-6)) / 2
        places = np.arange(first, b, s)
        layer = level + inwards * (main.bars.db + found.cross.db) / 2
        sketch.line([0, b], [layer, layer], INK, 1.5)
        for at in places:
            sketch.disc(at, level, max(main.bars.db / 2, b / 130), TENSION)
        if len(places) > 1:
            sketch.dimension((first, -h), (first + s, -h), -0.8 * sketch.em, sym("s = {s}", s=Q(s, LENGTH)), TENSION)
        sketch.label(b, -h - 0.6 * sketch.em, sym("A_s = {As}", As=Q(main.beam.As, AREA, 3)), "sw", TENSION)
        sketch.label(0.6 * b, layer, called(found.cross), "s" if x.is_cantilever() else "n", INK, spare=True)
    sketch.dimension((0, 0), (b, 0), 0.8 * sketch.em, sym("b = {b}", b=Q(b, LENGTH)))
    sketch.dimension((0, -h), (0, 0), 0.8 * sketch.em, Q(h, LENGTH))
    return sketch


def draw(x: Inputs, found: OneWayDesign) -> list[Panel]:
    return [stair(x, found) if x.is_stair() else elevation(x, found), strip(x, found)]


PRESETS = (
    Preset(_("Example 1: a stair"), "eit", support="stair", L="3m", h="15cm", bar="DB12"),
    Preset(_("A balcony with a parapet"), support="cantilever", L="1.4m", h="15cm", parapet="0.18t/m"),
    Preset(_("An inner span in plain bars"), "eit", support="both-ends", L="2.5m", h="10cm", bar="RB9", fy="2400ksc"),
    Preset(_("Check DB10 at 20 cm"), L="3m", h="15cm", bars="DB10@20cm"),
)  # fmt: skip

CHALLENGES = (
    Challenge(
        "thinnest",
        _("Make this slab pass, within 1 cm of the least thickness."),
        start={"L": "4m", "h": "10cm", "fy": "5000ksc"},
        free=["h", "bar"],
        met=lambda outcome: outcome.calc.passed and outcome.model.main.beam.h <= outcome.result("h_min") + CM,
        solution=[{"h": f"{h}cm"} for h in (22.5, 23, 14, 14.5, 15, 15.5, 16)],
    ),
)

LAB = Lab(
    "one-way-slab",
    13,
    _("A one-way slab"),
    inputs=Inputs.declared(),
    either=(("finishes", "wD"), ("bar", "bars")),
    presets=PRESETS,
    challenges=CHALLENGES,
    needs=(*common.NEEDS, "bond"),
    calculate=calculate,
    draw=draw,
)
