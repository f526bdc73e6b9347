"""The stirrups of a whole span of a continuous beam, under its envelope of shear."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from rcteach.core.record import QUIET
from rcteach.core.text import _, sym
from rcteach.core.units import FORCE, LENGTH, SPAN, Q
from rcteach.design.continuous.forces import SpanForces
from rcteach.design.materials import in_practice
from rcteach.design.shear.run import Basis, prepare
from rcteach.design.shear.section import examine
from rcteach.design.shear.stirrups import StirrupDesign, clear_spans, design_stirrups
from rcteach.drawing import Axis, Chart, Panel, Sketch, still
from rcteach.drawing.style import BAD, GOOD, INK, MUTED, TENSION, tint
from rcteach.labs.c05_shear.stirrups import calculation, figure
from rcteach.labs.c05_shear.stirrups.case import Inputs
from rcteach.labs.inputs import require_depths
from rcteach.labs.kit import Calc


@dataclass(frozen=True, kw_only=True)
class WholeSpan:
    span: SpanForces
    basis: Basis
    design: StirrupDesign


def calculate(x: Inputs, calc: Calc) -> WholeSpan:
    require_depths(x, d=x.d, h=x.h)
    span, section = x.chosen_span(calc, b=x.b, h=x.h), in_practice(x.code, x.section())
    diagram = span.shear_diagram()
    design, web = design_stirrups(section, diagram, code=x.code), examine(QUIET, x.code, section)
    face = max(each.face for each in clear_spans(QUIET, x.code, web, diagram, h=x.h))
    basis = prepare(QUIET, x.code, section, web, Vu_face=face)
    calc.include(design.record)
    if x.chooses_slope():
        calc.controls.answer(Inputs.cot_theta, basis.reinforced.cot_theta)
    if design.s is not None:
        calc.controls.answer(Inputs.spacing, design.s)
    if failed := [check for check in calc.checks if not check.ok]:
        words = calculation.FAILURES.get(failed[0].name, sym("{text}.", text=failed[0].text))
        calc.verdict(*([] if calc.faults else [words]), ok=False)
    elif design.s is None:
        calc.verdict(_("The code asks for no stirrups in this span."), ok=True)
    else:
        text = _(
            "{count} stirrups, {legs}-leg {bar}, at {s} where the shear is greatest.",
            count=len(design.places),
            legs=x.legs,
            bar=x.bar,
            s=Q(design.s, LENGTH),
        )
        calc.verdict(text, ok=True)
    return WholeSpan(span=span, basis=basis, design=design)


def _elevation(x: Inputs, model: WholeSpan) -> Panel:
    span, h = model.span, x.h
    unit = max(span.L, 8 * h) / 100
    across = (span.L / 2 - 57 * unit, span.L / 2 + 57 * unit)
    title = _("Span {number}", number=x.span)
    sketch = Sketch("span", title, across, (-13 * unit, h + 3 * unit), span=12, height=15)
    past = {"continuous": 5 * unit, "free": 0.0, "simple": unit, "column": 0.0}
    start, end = (past[each.kind] + (0 if each.kind == "free" else x.c / 2) for each in (span.left, span.right))
    for at, each in ((0.0, span.left), (span.L, span.right)):
        if each.kind != "free" and x.c:
            sketch.box(at - x.c / 2, -3 * unit, at + x.c / 2, 0)
        elif each.kind != "free":
            sketch.support(at, 0)
    sketch.box(-start, 0, span.L + end, h)
    low = min(h - x.d, h / 4)
    for level in (low, h - low):
        sketch.line([-0.7 * start, span.L + 0.7 * end], [level, level], MUTED, 2)
    lean = (h / 2 - low) / np.tan(np.radians(x.beta))
    for at in model.design.places[:: 1 + len(model.design.places) // figure.MOST_DRAWN]:
        way = 1 if np.interp(at, span.x, span.V[0]) > 0 else -1
        sketch.line([at + way * lean, at - way * lean], [low, h - low], TENSION, 2)
    for zone in (zone for zone in model.design.zones if zone.spaces):
        sketch.dimension((zone.start, -3 * unit), (zone.end, -3 * unit), -2.5 * unit, None, INK)
        text = sym("{count} @ {s}", count=zone.spaces, s=Q(zone.s, LENGTH, 3))
        sketch.label((zone.start + zone.end) / 2, -6 * unit, text, "s", spare=True)
    return sketch


def _envelope(x: Inputs, model: WholeSpan) -> Panel:
    span, reinforced = model.span, model.basis.reinforced
    V = np.abs(span.V).max(axis=0)
    strengths = [reinforced.resistance(QUIET, s=zone.s) for zone in model.design.zones]
    up = Axis(_("shear"), 0, still(0.7 * reinforced.greatest, 1.1 * V.max(), *strengths), FORCE)
    chart = Chart(
        "envelope", _("Strength over demand"), Axis(_("along the beam"), 0, span.L, SPAN), up, span=9, height=18
    )
    for zone, strength in zip(model.design.zones, strengths, strict=True):
        chart.area([zone.start, zone.start, zone.end, zone.end], [0, strength, strength, 0], tint(GOOD, 0.1))
    for zone, strength in zip(model.design.zones, strengths, strict=True):
        chart.line([zone.start, zone.end], [strength, strength], GOOD, 2.5, name=sym(x.code.symbol("φV_n")))
    chart.horizontal(reinforced.concrete, sym(x.code.symbol("φV_c")), side="ne")
    if up.holds(reinforced.greatest):
        chart.horizontal(reinforced.greatest, _("enlarge the section"), BAD)
    chart.line(span.x, V, MUTED, 1.2, "dash")
    clear = (span.x >= span.left.face) & (span.x <= span.right.face)
    chart.line(span.x[clear], np.minimum(V[clear], model.design.Vu), INK, 2.5, name=_("The envelope of shear"))
    at = float(span.x[clear][np.abs(V[clear] - model.design.Vu).argmin()])
    chart.here(at, model.design.Vu, sym(x.code.symbol("V_u") + " = {Vu}", Vu=Q(model.design.Vu, FORCE)), "n")
    return chart


def draw(x: Inputs, model: WholeSpan) -> list[Panel]:
    section = figure.section(x, cover=model.basis.section.cover, stirrups=bool(model.design.zones))
    return [_elevation(x, model), _envelope(x, model), section]
