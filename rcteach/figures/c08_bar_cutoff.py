"""Chapter 8's figures. Moments are drawn on the side of the tension, as in its lab."""

from __future__ import annotations

import numpy as np

from rcteach.core.text import _, sym
from rcteach.core.units import LENGTH, SPAN, Q
from rcteach.design.cutoff.beam import CutBeam
from rcteach.design.cutoff.envelopes import UniformSpan
from rcteach.design.cutoff.procedure import CutOff, cut_off
from rcteach.drawing.style import COMPRESSION, CONCRETE, GOOD, INK, MUTED, TENSION, tint
from rcteach.figures import Diagram, figure

_BEAM = CutBeam(b=40, d=53.6, fc=280, fy=4000, s=12.5)


def _simple_span() -> CutOff:
    return cut_off(_BEAM, UniformSpan(L=760, wu=6))


def _end_span() -> CutOff:
    beam = _BEAM.changed(bars="4DB25", bars_left="4DB25", bars_right="2DB25+3DB28", n_cut_left=0, n_cut_right=0)
    return cut_off(beam, UniformSpan(L=760, wu=8, support="end"))


def _envelopes(sketch: Diagram, found: CutOff, scale: float) -> None:
    for cut in found.cuts:
        run = cut.run
        at = np.linspace(0, run.zero, 30)
        x, y = run.along(at), run.branch.moment(at) * scale * (1 if run.branch.hogging else -1)
        sketch.area(np.append(x[0], x), np.append(0, y), tint(MUTED, 0.16))
        sketch.line(x, y, INK, 2)
    sketch.line([0, found.cuts[0].run.L], [0, 0], MUTED, 1)


@figure
def theoretical_point() -> Diagram:
    found, sketch = _simple_span(), Diagram((-500, 8100), (-3000, 1100))
    run = found.cuts[1].run
    scale = 2300 / run.branch.Mu
    level, point = -run.steel.kept.resistance * scale, run.along(run.theory)
    sketch.box(0, 450, run.L, 1000)
    sketch.line([0, run.L], [530, 530], TENSION, 2.5)
    sketch.line([run.L - point, point], [680, 680], TENSION, 2.5)
    with sketch.part("M_u", "w_u"):
        _envelopes(sketch, found, scale)
        sketch.label(run.origin, -2300, sym("M_u"), "s")
    with sketch.part("M_n", "φ"):
        sketch.line([0, run.L], [level, level], GOOD, 2.5)
        sketch.label(run.origin, level, _("φM_n of the bars that go on"), "n", GOOD)
    for x in (run.L - point, point):
        sketch.line([x, x], [level, 680], MUTED, 1, "dot", top=True)
        sketch.points(x, level, INK, 9, "circle-open")
    sketch.dimension((run.origin, 0), (point, 0), -180, sym("x"))
    return sketch


@figure
def strength_diagram() -> Diagram:
    found, sketch = _simple_span(), Diagram((3500, 8100), (-2250, 1050))
    cut = found.cuts[1]
    run, scale = cut.run, 1500 / cut.run.branch.Mu
    at, point, end = run.stations(cut.ends, cut.ends.kept), run.along(run.theory), run.along(cut.ends.cut)
    sketch.box(run.origin, 200, run.L + 200, 650)
    sketch.line([run.origin, run.along(cut.ends.kept)], [270, 270], TENSION, 3)
    sketch.line([run.origin, end], [420, 420], TENSION, 3)
    loaded = at[at <= run.zero]
    sketch.line(run.along(loaded), -run.branch.moment(loaded) * scale, INK, 2)
    sketch.line([run.origin, run.L], [0, 0], MUTED, 1)
    sketch.label(4300, -1400, sym("M_u"), "n")
    sketch.line(run.along(at), -run.strength(at, cut.ends) * scale, GOOD, 2.5)
    sketch.label(4300, -run.steel.whole.resistance * scale, sym("φM_n"), "s", GOOD)
    sketch.line([point, point], [-run.steel.kept.resistance * scale, 650], MUTED, 1, "dot", top=True)
    sketch.points(point, -run.steel.kept.resistance * scale, INK, 9, "circle-open")
    sketch.line([end, end], [-1900, 650], MUTED, 1, "dot", top=True)
    sketch.dimension((point, 650), (end, 650), 90, sym("max(d, 12d_b)"))
    sketch.dimension((end - run.steel.whole.ld, -1850), (end, -1850), -40, sym("l_d"))
    return sketch


@figure
def shift() -> Diagram:
    sketch = Diagram((-160, 1500), (-300, 640))
    sketch.area([-60, 420, 560, 780, 1060, 1060, -60], [0, 0, 130, 290, 420, 500, 500], CONCRETE, INK)
    sketch.line([-60, 500], [60, 60], TENSION, 4)
    sketch.arrow((500, 60), (760, 60), TENSION, sym("T"), "s", at=0.85)
    sketch.arrow((1260, 450), (1060, 450), COMPRESSION, sym("C"), "n", at=0.3)
    sketch.arrow((0, -200), (0, 0), INK, sym("V"), "e", at=0.2)
    sketch.points(1060, 450, INK, 8)
    for x, name in ((490, "A"), (1060, "B")):
        sketch.line([x, x], [-120, 540], MUTED, 1, "dashdot", top=True)
        sketch.label(x, 540, name, "n", bold=True)
    sketch.dimension((1300, 60), (1300, 450), -40, sym("z"))
    sketch.dimension((490, -120), (1060, -120), -1, sym("z·cot θ"))
    return sketch


@figure
def zero_moment() -> Diagram:
    sketch = Diagram((-620, 2900), (-1500, 1200))
    sketch.box(-320, 400, 2700, 900)
    sketch.support(0, 400)
    sketch.line([-270, 2700], [470, 470], TENSION, 3)
    sketch.dimension((-270, 900), (0, 900), 70, sym("l_a"))
    x = np.linspace(0, 2700, 30)
    sketch.line([-270, 2700], [0, 0], MUTED, 1)
    sketch.line(x, -0.62 * x * (1 - x / 5400), INK, 2)
    sketch.label(2500, -830, sym("M_u"), "n")
    with sketch.part("V_u"):
        sketch.line([0, 1750], [0, -1085], MUTED, 1.5, "dash")
        sketch.label(1480, -870, _("slope V_u"), "e", MUTED)
    with sketch.part("M_n", "l_d"):
        sketch.line([-270, 1200, 2700], [0, -1085, -1085], GOOD, 2.5)
        sketch.label(2500, -1085, sym("M_n"), "s", GOOD)
    sketch.dimension((-270, -1150), (1200, -1150), -60, sym("l_d"))
    sketch.dimension((0, 0), (1750, 0), 60, sym("M_n/V_u"))
    return sketch


@figure
def short_span() -> Diagram:
    sketch = Diagram((-600, 5600), (-1000, 1400))
    sketch.box(-200, 0, 5200, 600)
    sketch.line([-150, 5150], [80, 80], TENSION, 3)
    sketch.label(2500, 100, sym("2DB40"), "n", TENSION, bold=True)
    sketch.spread_load(0, 5000, 600, sym("w_u"))
    sketch.support(0, 0)
    sketch.support(5000, 0, roller=True)
    sketch.dimension((0, -450), (5000, -450), -60, Q(5000, SPAN))
    return sketch


@figure
def envelopes() -> Diagram:
    found, sketch = _end_span(), Diagram((-500, 8100), (-2100, 2750))
    scale = 2200 / found.cuts[3].run.branch.Mu
    _envelopes(sketch, found, scale)
    sketch.label(0, found.cuts[2].run.branch.Mu * scale, sym("w_u·L_n²/16"), "ne")
    sketch.label(7600, 2200, sym("w_u·L_n²/10"), "nw")
    sketch.label(3800, -found.cuts[0].run.branch.Mu * scale, sym("w_u·L_n²/14"), "s")
    sketch.label(3800, -700, _("bottom bars"), "s", TENSION)
    sketch.label(6650, 1100, _("top bars"), "w", TENSION)
    for cut in found.cuts:
        sketch.points(cut.run.along(cut.run.zero), 0, INK, 8, "circle-open")
    sketch.label(3500, 60, _("inflection points"), "n", MUTED)
    return sketch


@figure
def end_span() -> Diagram:
    found, sketch, h = _end_span(), Diagram((-700, 8700), (-1500, 1900)), 1000.0
    sketch.box(0, 0, 8600, h)
    for left in (-450, 7600):
        sketch.box(left, -400, left + 450, h + 400)
    bottom, cut, left_top, right_top = found.pieces
    sketch.line([bottom.start, bottom.end], [110, 110], TENSION, 2.5)
    sketch.line([cut.start, cut.end], [300, 300], TENSION, 2.5)
    sketch.line([-found.hook, -found.hook, left_top.end], [h - 600, h - 110, h - 110], TENSION, 2.5)
    sketch.line([right_top.start, 8600], [h - 110] * 2, TENSION, 2.5)
    for piece, y, offset in ((cut, 0.0, -150), (left_top, h, 150), (right_top, h, 150)):
        sketch.dimension((piece.start, y), (piece.end, y), offset, Q(piece.length, LENGTH, 3))
    sketch.dimension((0, -400), (7600, -400), -450, sym("L_n = {L}", L=Q(7600, SPAN)))
    sketch.label(3800, 320, sym("2DB25 + 2DB25"), "n", TENSION)
    return sketch
