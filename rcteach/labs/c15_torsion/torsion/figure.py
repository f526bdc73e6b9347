"""The tube and its cracks, the cage, the section, and the torques and shears that the section can bear."""

from __future__ import annotations

import numpy as np

from rcteach.codes.bars import DIAMETERS
from rcteach.core.text import _, sym
from rcteach.core.units import ANGLE, FORCE, LENGTH, MOMENT, Q
from rcteach.design.torsion.cage import TorsionDesign
from rcteach.drawing import Axis, Chart, Panel, Sketch, still
from rcteach.drawing.style import ACCENT, BAD, COMPRESSION, CONCRETE, FAINT, GOOD, INK, MUTED, PAPER, TENSION, tint
from rcteach.drawing.twisted import Prism, at, closed_stirrup
from rcteach.labs.c15_torsion.torsion.case import Inputs


def tube(x: Inputs, found: TorsionDesign, prism: Prism) -> Panel:
    needs, L = found.needs, prism.length
    sketch = Sketch("tube", _("The tube and its spiral cracks"), *prism.window(), height=21)
    prism.solid(sketch)
    prism.tube(sketch, x.wall or needs.thickness, hollow=not x.is_solid())
    if x.Tu:
        prism.flow(sketch, needs.thickness)
        prism.torque(sketch, sym(x.code.symbol("T_u") + " = {T}", T=Q(abs(x.Tu), MOMENT, 3)))
        across, up = at(0, x.b - needs.thickness / 2, x.h - needs.thickness / 2)
        tag = across - 0.08 * L, up + 0.14 * L
        sketch.line([across, tag[0]], [up, tag[1]], ACCENT, 1, top=True)
        sketch.label(*tag, _("shear flow"), "n", ACCENT)
    if abs(x.Tu) >= needs.cracking:
        prism.spirals(sketch, 45.0, TENSION, 1.5)
        prism.one_crack(sketch)
        sketch.label(*at(0.5 * L, 0, 0), _("cracks spiral at 45°"), "se", TENSION)
    else:
        prism.spirals(sketch, 45.0, FAINT, 1, "dot")
        sketch.label(*at(0.4 * L, 0, 0), _("the torque alone does not crack it"), "se", MUTED)
    return sketch


def cage(x: Inputs, found: TorsionDesign, prism: Prism) -> Panel:
    beam, L = found.beam, prism.length
    sketch = Sketch("cage", _("The cage and its struts"), *prism.window(), height=21)
    prism.solid(sketch, edge=FAINT)
    prism.spirals(sketch, x.theta, tint(COMPRESSION, 0.3 if found.Tu else 0.1), 7, count=3)
    if found.needs.fits or x.spacing:
        prism.cage(sketch, x0=beam.x0, y0=beam.y0, s=found.s, bars=found.ring.places())
    if found.needs.fits:
        stirrups = _("{bar} at {s}", bar=found.bar, s=Q(found.s, LENGTH))
        sketch.label(*at(0.5 * L, 0, 0), stirrups, "se", TENSION, bold=True)
        sketch.label(*at(-0.05 * L, x.b, x.h / 2), str(found.bars), "w", INK, bold=True)
    else:
        sketch.label(*at(0.5 * L, 0, 0), _("the struts crush"), "se", BAD, bold=True)
    sketch.label(*at(0.5 * L, x.b, x.h), _("struts at {theta}", theta=Q(x.theta, ANGLE)), "nw", COMPRESSION)
    return sketch


def section(x: Inputs, found: TorsionDesign) -> Panel:
    beam, b, h = found.beam, x.b, x.h
    room = 0.26 * max(b, h)
    slab = found.needs.overhang or room
    left, right = (slab if beam.sides > side else 0.0 for side in (1, 0))
    sketch = Sketch(
        "section", _("Section"), (-left - room, b + right + room), (-0.8 * room, h + 0.8 * room), span=5, height=19
    )
    under = h - beam.hf
    sketch.area(
        [0, b, b, b + right, b + right, -left, -left, 0], [0, 0, under, under, h, h, under, under], CONCRETE, INK
    )
    if x.wall:
        sketch.box(x.wall, x.wall, b - x.wall, h - x.wall, PAPER)
    closed_stirrup(sketch, b=b, h=h, x0=beam.x0, y0=beam.y0, hook=8 * DIAMETERS[found.bar])
    dx, dy = (b - beam.x0) / 2, (h - beam.y0) / 2
    for leg in np.linspace(dx, b - dx, x.legs if x.is_solid() else 2)[1:-1]:
        sketch.line([leg, leg], [dy, h - dy], TENSION, 1.5)
    for across, up in found.ring.places():
        sketch.disc(b / 2 + across, h / 2 + up, DIAMETERS[found.ring.size] / 2)
    gap = 0.25 * room
    sketch.dimension((0, 0), (b, 0), -gap, sym("b = {b}", b=Q(b, LENGTH)))
    sketch.dimension((-left, 0), (-left, h), gap, sym("h = {h}", h=Q(h, LENGTH)))
    sketch.dimension((dx, h), (b - dx, h), gap, sym("x_0 = {x}", x=Q(beam.x0, LENGTH)), TENSION)
    sketch.dimension((b + right, dy), (b + right, h - dy), -gap, sym("y_0 = {y}", y=Q(beam.y0, LENGTH)), TENSION)
    return sketch


def interaction(x: Inputs, found: TorsionDesign) -> Panel:
    needs, sign, T, V = found.needs, x.code.symbol, abs(x.Tu), abs(x.Vu)
    most = needs.envelope
    chart = Chart(
        "interaction",
        _("Torque and shear share the struts"),
        Axis(sym(sign("V_u")), 0, still(Inputs.Vu.high, most.shear, V), FORCE),
        Axis(sym(sign("T_u")), 0, still(Inputs.Tu.high, most.torque, T), MOMENT),
        span=7,
        height=19,
    )
    turn = np.linspace(0, np.pi / 2, 41)
    shears, torques = most.shear * np.cos(turn) ** (2 / most.power), most.torque * np.sin(turn) ** (2 / most.power)
    chart.area([0, *shears], [0, *torques], tint(GOOD, 0.08))
    chart.curve(shears, torques, COMPRESSION, label=_("the struts crush"), at=0.55, side="ne")
    chart.horizontal(needs.cracking, sym(sign("φT_cr")), TENSION)
    if isinstance(threshold := found.record.results.get("phiTth"), Q):
        chart.horizontal(threshold.value, sym("φT_th"))
    designed = found.Tu if x.kind == "compatibility" else T
    if designed < T:
        chart.line([V, V], [T, designed], ACCENT, 1.5, "dot")
        chart.points(V, T, ACCENT, 11, "circle-open")
        chart.label(V, T, _("before cracking"), "ne", ACCENT)
    chart.here(V, designed, Q(designed, MOMENT, 3), "ne")
    return chart


def draw(x: Inputs, found: TorsionDesign) -> list[Panel]:
    prism = Prism(x.b, x.h, 1.6 * (x.b + x.h))
    return [tube(x, found, prism), cage(x, found, prism), section(x, found), interaction(x, found)]
