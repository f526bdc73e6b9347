"""A flat plate by direct design: the total static moment, shared along the frame and across it."""

from __future__ import annotations

import numpy as np

from rcteach.core.text import _, sym
from rcteach.core.units import CM, KSC, MOMENT, PERCENT, RATIO, SPAN, Q
from rcteach.design.slabs.flat_plate import COLUMNS, FlatPlate, FlatPlateDesign, design_flat_plate
from rcteach.drawing import Axis, Chart, Panel, Sketch, still
from rcteach.drawing.style import ACCENT, BAD, GOOD, INK, MUTED, TENSION, tint
from rcteach.labs import inputs
from rcteach.labs.c13_slabs import common
from rcteach.labs.kit import Calc, Case, Challenge, Lab, Number, Preset, holding, optional

AT = {"outer": 0.0, "end": 0.5, "first": 1.0, "span": 1.5, "inner": 2.0}  # in spans


class Inputs(Case):
    def square(self) -> float:
        return self.c1

    l1 = common.span("l1", _("span along the frame"), 550 * CM, 400 * CM, 800 * CM, main=True)
    l2 = common.span("l2", _("span across it"), 500 * CM, 400 * CM, 800 * CM, main=True)
    h = common.h(22 * CM, 35 * CM)
    wL = common.live(250)
    c1 = inputs.size("c1", _("column, along the span"), 50 * CM, 25 * CM, 90 * CM)
    c2 = inputs.size("c2", _("column, across the span"), square, 25 * CM, 90 * CM)
    finishes = optional(common.finishes())
    wD = optional(common.dead())
    spans = holding(
        Number("spans", _("spans each way"), RATIO, 2, 6, default=3.0, whole=True, limits=(1, 20), symbol=""), int
    )
    fc = common.fc(280 * KSC)
    fy = common.fy()
    cover = common.cover()
    bar = common.bar()


def calculate(x: Inputs, calc: Calc) -> FlatPlateDesign:
    plate = FlatPlate(**common.floor(x), l1=x.l1, l2=x.l2, c1=x.c1, c2=x.c2, spans=x.spans)
    found = design_flat_plate(plate, code=x.code)
    calc.include(found.record)
    position = max(found.punching, key=lambda each: found.punching[each].vu / found.punching[each].resistance)
    worst = found.punching[position]
    known = {"column": COLUMNS[position], "share": Q(worst.vu / worst.resistance, PERCENT, 3)}
    if worst.vu > worst.resistance:
        first = [_("It punches at {column}, where the stress is {share} of the strength.", **known)]
    else:
        first = common.failure(found.record) or [_("Punching is worst at {column}: {share} of the strength.", **known)]
    calc.verdict(*first, _("Each span carries M_o = {Mo}.", Mo=Q(found.Mo, MOMENT)), ok=found.ok)
    calc.controls.show(Inputs.wD, found.wD)
    calc.controls.span(Inputs.fy, *x.code.safety.usual_steels)
    return found


def plan(x: Inputs, found: FlatPlateDesign) -> Panel:
    l1, l2, half = x.l1, x.l2, found.width / 2
    long, wide = still(Inputs.l1.high, l1), still(Inputs.l2.default, l2)
    frame = (-0.2 * long, 2.17 * long), (-wide - 0.17 * long, wide / 2 + 0.08 * long)
    sketch = Sketch("plan", _("Moments in the strips, and punching at the columns"), *frame, span=12, height=27)
    left, right, edge = -x.c1 / 2, 2.2 * l1, -l2 - x.c2 / 2
    sketch.box(left, edge, right, l2 / 2)
    sketch.box(left, -half, right, half, tint(ACCENT, 0.13), None)
    for y in (-l2 + half, -half, half):
        sketch.line([left, right], [y, y], MUTED, 1, "dash")
    places = {"interior": (1, 0), "edge": (0, 0), "corner": (0, -1), "interior_across": (2, 0), "edge_across": (1, -1)}
    for position, punch in found.punching.items():
        around, share = punch.found.stress.perimeter, punch.vu / punch.resistance
        points = (around.turned if position.endswith("across") else around).points
        cx, cy = places[position][0] * l1, places[position][1] * l2
        color = GOOD if share <= 1 else BAD
        sketch.line(cx + points[:, 0], cy + points[:, 1], color, 2)
        sketch.label(cx + points[:, 0].max(), cy + points[:, 1].max(), Q(share, PERCENT, 3), "ne", color, bold=True)
    for cx in (0, l1, 2 * l1):
        for cy in (0, -l2):
            with sketch.marked(given=True):
                sketch.box(cx - x.c1 / 2, cy - x.c2 / 2, cx + x.c1 / 2, cy + x.c2 / 2, INK)
    for place, at in AT.items():
        color = TENSION if at % 1 else INK
        for strip, y in ((found.column_strips[place], -0.62 * half), (found.middle_strips[place], -l2 / 2)):
            M = Q(strip.Mu if at % 1 else -strip.Mu, MOMENT, 3)
            sketch.label(at * l1, y, M, "c" if at else "e", color, spare=True)
    sketch.label(1.6 * l1, 0.55 * half, _("column strip"), "c", ACCENT, spare=True)
    sketch.label(1.6 * l1, (half + l2 / 2) / 2, _("middle strip"), "c", MUTED, spare=True)
    sketch.dimension((0, edge), (l1, edge), -0.8 * sketch.em, sym("l_1 = {l}", l=Q(l1, SPAN)))
    sketch.dimension((left, -l2), (left, 0), 0.8 * sketch.em, sym("l_2 = {l}", l=Q(l2, SPAN)))
    return sketch


def diagram(x: Inputs, found: FlatPlateDesign) -> Panel:
    M, top = found.moments, still(40 * MOMENT.kgf.size, 0.85 * found.Mo)
    along = Axis(_("spans from the edge"), -0.05, 2.05, ticks=tuple((at, sym("{n}", n=at)) for at in (0, 1, 2)))
    chart = Chart(
        "frame", _("The whole frame's moment"), along, Axis(_("moment"), top, -top, MOMENT), span=12, height=16
    )
    t, gap = np.linspace(0, 1, 31), (1 - found.ln / x.l1) / 2
    for start, (a, b) in enumerate(((M["outer"], M["first"]), (M["inner"], M["inner"]))):
        at, closing = start + gap + t * (1 - 2 * gap), -a - (b - a) * t
        curve = closing + 4 * found.Mo * t * (1 - t)
        chart.area(np.r_[at[0], at, at[-1]], np.r_[0, curve, 0], tint(TENSION, 0.13), TENSION)
        chart.line(at[[0, -1]], closing[[0, -1]], MUTED, 1, "dash")
        chart.line([start + 0.5] * 2, [closing[15], curve[15]], ACCENT, 3)
        chart.label(start + 0.5, closing[15], sym("M_o = {M}", M=Q(found.Mo, MOMENT)), "n", ACCENT, bold=True)
        chart.label(start + 0.5, curve[15], Q(curve[15], MOMENT, 3), "s", TENSION)
    chart.label(1 - gap, -M["first"], Q(-M["first"], MOMENT, 3), "n", INK, spare=True)
    return chart


def draw(x: Inputs, found: FlatPlateDesign) -> list[Panel]:
    return [plan(x, found), diagram(x, found)]


def _widest(found: FlatPlateDesign) -> float:
    joint = found.punching["interior"].joint
    return max(joint.c1, joint.c2)


PRESETS = (
    Preset(_("Example 3: an office floor"), "eit", l1="6m", l2="5m", h="22cm", c1="50cm"),
    Preset(_("StructurePoint's flat plate"), "aci318-19", l1="18ft", l2="14ft", c1="16in", h="7in", wD="107.5psf",
           wL="40psf", fc="4000psi", fy="60000psi", cover="0.75in"),
    Preset(_("Small columns punch through"), c1="30cm", h="19cm"),
)  # fmt: skip

CHALLENGES = (
    Challenge(
        "stop-the-punching",
        _("Make this floor pass by changing only its columns, to no more than {c}.", c=Q(700.0, SPAN)),
        start={"c1": "25cm", "h": "21cm"},
        free=["c1", "c2"],
        met=lambda outcome: outcome.calc.passed and _widest(outcome.model) <= 700.1,
        solution={"c1": "70cm"},
    ),
)

LAB = Lab(
    "flat-plate",
    13,
    _("A flat plate"),
    inputs=Inputs.declared(),
    either=(("finishes", "wD"),),
    presets=PRESETS,
    challenges=CHALLENGES,
    needs=(*common.NEEDS, "punching", "direct_design"),
    calculate=calculate,
    draw=draw,
)
