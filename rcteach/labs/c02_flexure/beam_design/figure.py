"""The design curve, and the section as it will be built."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from rcteach.codes.topics.flexure import LumpedBeam
from rcteach.core.record import QUIET
from rcteach.core.text import _, sym
from rcteach.core.units import CM, KSC, LENGTH, STRESS, Q
from rcteach.design.flexure.area import design_curve
from rcteach.design.flexure.steel import FlexureDesign
from rcteach.design.flexure.strength import limits
from rcteach.drawing import Axis, Chart, Panel, Sketch, still
from rcteach.drawing.section import draw_section, draw_stirrup
from rcteach.drawing.style import ACCENT, COMPRESSION, CONCRETE, GOOD, INK, MUTED, TENSION
from rcteach.labs.c02_flexure.beam_design.calculation import Inputs


def outline(sketch: Sketch, x: Inputs, beam: LumpedBeam, edge: float, pad: float) -> float:
    """The concrete and its width. A flange wider than the panel is cut short. Returns how far it reaches rightwards."""
    half, one_side = x.b / 2, x.in_a_floor() and x.slab == "one"
    if beam.bf <= x.b:
        draw_section(sketch, beam.shape, [])
        sketch.dimension((-half, 0), (half, 0), 0.25 * pad, sym("b = {b}", b=Q(x.b, LENGTH)))
        return half
    reach = beam.bf - half if one_side else beam.bf / 2
    right = min(reach, edge)
    left = -half if one_side else -right
    face, inside, far = (-beam.h, beam.hf - beam.h, 0.0) if beam.flange_in_tension else (0.0, -beam.hf, -beam.h)
    xs = [left, right, right, half, half, -half, -half, left]
    sketch.area(xs, [face, face, inside, inside, far, far, inside, inside], CONCRETE, INK)
    if reach > right:
        for end in [right] if one_side else [left, right]:
            across = 0.06 * pad * np.array([0, 0, 1, -1, 0, 0])
            sketch.line(
                end + across, face + (inside - face) * np.array([-0.3, 0.3, 0.4, 0.6, 0.7, 1.3]), INK, 1, top=True
            )
    text = sym("b = {b}, b_f = {bf}", b=Q(x.b, LENGTH), bf=Q(beam.bf, LENGTH))
    with sketch.marked(given=not x.in_a_floor()):
        sketch.label(0, 0.05 * pad, text, "n", MUTED)
    return right


def detail(x: Inputs, found: FlexureDesign) -> Panel:
    option = found.built or found.chosen
    beam = option.beam if option else found.trial
    room = still(90 * CM, beam.h)
    pad, half, edge = 0.2 * room, x.b / 2, still(40 * CM, x.b / 2 + (10 * CM if x.flanged() else 0))
    sketch = Sketch(
        "section",
        _("The section as it will be built"),
        (-edge - 0.8 * pad, edge + 0.8 * pad),
        (-room - 0.6 * pad, 0.6 * pad),
        span=5,
        height=28,
    )
    right = outline(sketch, x, beam, edge, pad)
    left = half if x.in_a_floor() and x.slab == "one" else right
    stirrup = x.code.bars.stirrup_db
    if min(x.b, beam.h) > 2 * (x.cover + 2 * stirrup):
        draw_stirrup(sketch, x.b, beam.h, x.cover, stirrup)
    sketch.dimension((-left, -beam.h), (-left, 0), 0.35 * pad, sym("h = {h}", h=Q(beam.h, LENGTH)))
    sketch.dimension((right, 0), (right, -beam.d), 0.35 * pad, sym("d = {d}", d=Q(beam.d, LENGTH)))
    if not option:
        sketch.label(0, -beam.h, _("no bars will do"), "s", TENSION, bold=True)
        return sketch
    for bar in option.layout.bars:
        sketch.disc(bar.x, bar.rise - option.layout.centroid - beam.d, bar.db / 2, TENSION)
    one, next_one = option.layout.rows[0][:2]
    gap = Q(next_one.x - one.x - one.db, LENGTH, 3)
    sketch.label(0, -beam.h, _("{bars}, {gap} clear", bars=str(option.bars), gap=gap), "s", TENSION, bold=True)
    if top := option.top:
        for bar in top.layout.bars:
            sketch.disc(bar.x, top.layout.centroid - top.depth - bar.rise, bar.db / 2, COMPRESSION)
        lowest = top.depth + top.layout.rows[-1][0].rise - top.layout.centroid + 2 * CM
        sketch.label(0, -lowest, sym("{bars}", bars=str(top.bars)), "s", COMPRESSION, bold=True)
    return sketch


def curve(x: Inputs, found: FlexureDesign) -> Panel:
    beam, bounds = found.trial, found.limits
    if x.by_size() and beam.is_tee:
        beam = replace(beam, bf=0.0)
        bounds = limits(QUIET, beam)
    top = still(0.04, bounds.most if x.fy > 3500 * KSC else 0, found.rho if found.As_top or beam.is_tee else 0)
    materials, Rn = beam.materials, x.code.symbol("R_n")
    ordinate = sym(f"{Rn} = {x.code.symbol('M_n')}/(b·d²)")
    chart = Chart(
        "curve",
        _("The design curve, read one way or the other"),
        Axis(sym("ρ"), 0, top),
        Axis(ordinate, 0, still(130 * KSC * top / 0.04, found.Rn / (1 if found.within_limit else 1.9)), STRESS),
        span=7,
    )
    rho = np.sort([*np.linspace(0, top, 60), min(bounds.most, top)])
    levels = design_curve(beam, rho)
    rising = np.arange(len(rho)) <= levels.argmax()
    chart.band(bounds.least, bounds.most, GOOD)
    chart.vertical(bounds.least, sym("ρ_min"))
    chart.vertical(bounds.most, sym("ρ_max"))
    chart.curve(rho[rising], levels[rising], INK, inside=rho[rising] <= bounds.most)
    foreseen = found.within_limit and not beam.is_tee and x.d_top < beam.d / 3
    if x.may_have_top_steel() and bounds.most < top and (found.As_top or foreseen):
        past = np.linspace(bounds.most, top, 12)
        gain = (past - bounds.most) * materials.fy * (1 - x.d_top / beam.d)
        chart.curve(
            past, design_curve(beam, past[:1]) + gain, COMPRESSION, label=_("with top steel"), at=0.6, side="nw"
        )
    at, level = min(found.rho, top), min(found.Rn, chart.y.high)
    chart.line([0, at, at], [level, level, 0], ACCENT, 1.5)
    forwards = x.by_steel()
    chart.points(at / 2, level, ACCENT, 11, "triangle-right" if forwards else "triangle-left")
    chart.points(at, level / 2, ACCENT, 11, "triangle-down" if forwards else "triangle-up")
    chart.label(0, level, sym(Rn + " = {Rn}", Rn=Q(found.Rn, STRESS)), "ne", ACCENT, bold=True)
    chart.label(at, 0, sym("ρ = {rho}", rho=Q(found.rho, digits=3)), "ne", ACCENT, bold=True)
    chart.here(found.rho, found.Rn)
    return chart


def draw(x: Inputs, found: FlexureDesign) -> list[Panel]:
    return [curve(x, found), detail(x, found)]
