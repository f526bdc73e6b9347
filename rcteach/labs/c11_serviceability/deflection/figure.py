"""The deflected beam, and its deflection against span, load and time."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from rcteach.codes.topics.serviceability import LIFETIME
from rcteach.core.record import QUIET
from rcteach.core.text import _, sym
from rcteach.core.units import FORCE, LENGTH, LINE_LOAD, MOMENT, MONTHS, SPAN, Q
from rcteach.design.service.deflection import DeflectionCheck
from rcteach.drawing import Axis, Chart, Panel, Sketch, still
from rcteach.drawing.beam import Elevation, jitter
from rcteach.drawing.style import ACCENT, COMPRESSION, FAINT, GOOD, INK, MUTED, PAPER, SERIES, tint
from rcteach.labs.c11_serviceability.deflection.calculation import INERTIAS, aged_by, excused_span, own_stiffness
from rcteach.labs.c11_serviceability.deflection.case import SLENDERNESS, Inputs
from rcteach.mechanics.moment_curvature import deflected_shape
from rcteach.research.materials import CREEP
from rcteach.research.serviceability import NILSON

_ALONG = np.linspace(0, 1, 33)
_LOOKS = ((INK, "solid"), (SERIES[2], "dashdot"), (SERIES[3], "dot"))


def longest(x: Inputs, found: DeflectionCheck) -> float:
    return still(SLENDERNESS[x.support][1] * x.d, found.span.L * (1 - 1e-9))


def elevation(x: Inputs, found: DeflectionCheck) -> Panel:
    span, section, h, hung = found.span, found.span.section, x.h, x.support == "cantilever"
    L, room = span.L, longest(x, found) * (1.4 if hung else 1)
    drop, left = 0.085 * room, (0.15 * room if hung else (room - L) / 2)
    times = 7 * drop / still(drop, 7 * found.total)
    title = _("The beam, with its deflection drawn × {times}", times=Q(times, digits=2))
    across, up = (-0.04 * room, 1.04 * room), (-drop - 0.03 * room, h + 0.1 * room)
    sketch = Sketch("beam", title, across, up, span=12, height=13)
    stations, right, moments = left + _ALONG * L, left + L, span.moments(_ALONG)
    shape = deflected_shape(stations, moments if moments.max() > 0 else 1 + moments, span.support)
    shape = times * shape / shape.max()
    beam = Elevation(sketch, h, stations, found.total * shape)
    sketch.box(left, 0, right, h, tint(PAPER, 0), FAINT, width=1, dash="dot")
    beam.outline()
    pressed = np.where(moments > section.Mcr, section.c, h / 2)
    if moments.max() > 0:
        beam.zone(0.0 if hung else h - pressed, pressed if hung else h, tint(COMPRESSION, 0.2))
    beam.bar(x.d if hung else h - x.d, left if hung else left + 0.01 * L, right - 0.01 * L)
    if x.As_top:
        beam.bar(x.d_top if hung else h - x.d_top, left + 0.01 * L, right - 0.01 * L, COMPRESSION)
    count = min(int(L / h * 1.6) + 2, 40)
    places = (np.arange(count) + 0.5 + 0.2 * jitter(1, count)) / count
    for index, (at, M) in enumerate(zip(places, span.moments(places), strict=True)):
        if section.Mcr < M:
            beam.crack(left + at * L, (h - section.c) * (1 - 0.6 * section.Mcr / M), index, top=hung)
    at, words = right if hung else left + L / 2, sym("Δ = {sag}", sag=Q(found.total, LENGTH, 3))
    sketch.label(at, -times * found.total, words, "s", ACCENT, bold=True)
    sketch.dimension((at, 0), (at, -times * found.total), 1e-9, None, ACCENT)
    sketch.spread_load(left, right, h + 0.1 * sketch.em)
    top = h + 1.6 * sketch.em
    acting = x.code.serviceability.checked_share(x.sustained)
    sketch.label(left, top, sym("w = {w}", w=Q(x.wD + acting * x.wL, LINE_LOAD, 3)), "n", bold=True)
    if x.P:
        sketch.arrow((at, top + 1.2 * sketch.em), (at, h), INK, sym("P = {P}", P=Q(acting * x.P, FORCE, 3)), "e")
    if hung:
        sketch.ground((left, h + 1.6 * sketch.em), (left, -sketch.em))
    else:
        sketch.support(left, 0)
        sketch.support(right, 0, roller=True)
    sketch.label(right, top, sym("L = {L}", L=Q(L, SPAN, 3)), "nw" if hung and x.P else "n", MUTED)
    return sketch


def against_span(x: Inputs, found: DeflectionCheck) -> Panel:
    span, top = found.span, longest(x, found)
    spans = np.linspace(min(SLENDERNESS[x.support][0] * x.d, span.L), top, 36)
    initial = span.over(spans, x.code.serviceability.checked_share(x.sustained)).deflection
    live = initial - span.over(spans, 0.0).deflection
    ageing = replace(found.ageing, load=span.over(spans, x.sustained), L=spans)
    late, early = (ageing.extra(QUIET, t) for t in (x.t, min(x.t0, x.t)))
    high = still(1 / 80, (found.total if "total" in found.limits else found.after_partitions) / span.L)
    ticks = ((0.0, "0"), *((high * up, sym("L/{N}", N=Q(1 / (high * up), digits=3))) for up in (0.2, 0.4, 0.8)))
    chart = Chart(
        "span",
        _("Against the limits"),
        Axis(sym("L/d"), spans[0] / x.d, top / x.d),
        Axis(_("deflection"), 0, high, ticks=ticks),
        span=4,
        height=19,
    )
    if edge := excused_span(x, found) / x.d:
        chart.band(0, edge, GOOD)
        if chart.x.holds(edge):
            chart.vertical(edge, sym("h = h_min"), GOOD, side="sw")
    sags = {"after_partitions": live + late - early, "total": initial + late, "live": live}
    limited = [name for name in sags if name in found.limits]
    upper = min(found.limits[name].N for name in limited)
    for name, color in zip(limited, (INK, SERIES[2]), strict=False):
        sign, N = found.limits[name].symbol, found.limits[name].N
        chart.horizontal(1 / N, sym(sign + " ≤ L/{N}", N=N), color, side="ne" if upper == N else "se")
        chart.curve(
            spans / x.d, sags[name] / spans, color, label=sym(sign), at=0.93, side="nw" if color == INK else "se"
        )
    if x.t < LIFETIME:
        final, fixed = (ageing.extra(QUIET, t) for t in (LIFETIME, min(x.t0, LIFETIME)))
        sign, grown = ("Δ_p,60", live + final - fixed) if "lifetime" in found.limits else ("Δ_60", initial + final)
        chart.curve(spans / x.d, grown / spans, MUTED, dash="dot", label=sym(sign), at=0.75, side="nw")
    for name in limited[1:]:
        chart.points(span.L / x.d, found.limits[name].sag / span.L, SERIES[2], 10)
    chart.here(span.L / x.d, found.limits[limited[0]].sag / span.L)
    return chart


def against_load(x: Inputs, found: DeflectionCheck) -> Panel:
    span, section = found.span, found.span.section
    if not span.moment():
        span = replace(span, wD=1.0)
    Ma, curve = span.moment(), span.curve
    most = max((curve.yielding or curve.peak).M, section.Mcr)
    shares = np.sort([*np.linspace(0, most, 30), section.Mcr, section.Mcr * 2 / 3]) / Ma
    room = longest(x, found) ** 2 / x.d * (1 / 1300 if x.support == "cantilever" else 1 / 3200)
    chart = Chart(
        "load",
        _("As the load goes on"),
        Axis(sym("Δ_i"), 0, still(room, found.immediate), LENGTH),
        Axis(sym("M_a"), 0, still(1.1 * span.beam.As * x.fy * x.d, most, found.span.moment()), MOMENT),
        span=4,
        height=19,
    )
    chart.horizontal(section.Mcr, sym("M_cr"))
    loaded = [replace(span, wD=s * span.wD, wL=s * span.wL, P=s * span.P) for s in shares.tolist()]
    for (name, inertia), (color, dash) in zip(INERTIAS, _LOOKS, strict=False):
        chart.line([beam.sag(inertia=inertia) for beam in loaded], shares * Ma, color, 2, dash, name=name)
    if own := own_stiffness(span):
        chart.line([beam.sag() for beam in loaded], shares * Ma, ACCENT, 2.5, name=own)
    shares = np.minimum(shares, curve.peak.M / Ma)
    chart.line(span.integrated(shares), shares * Ma, _LOOKS[2][0], 2, "dot", name=_("integrated curvature"))
    chart.here(found.immediate, found.span.moment(), Q(found.immediate, LENGTH, 3), "se")
    return chart


def against_time(x: Inputs, found: DeflectionCheck) -> Panel:
    end = still(LIFETIME, x.t)
    months = np.sort([*(end * np.linspace(0, 1, 24) ** 2.5), 3, 6, 12, LIFETIME])
    totals = {method: found.initial + aged_by(x, found, method).extra(QUIET, months) for method in x.methods()}
    first = "Δ_i" if found.initial == found.immediate else "Δ_sus"
    room = longest(x, found) ** 2 / x.d * (1 / 750 if x.support == "cantilever" else 1 / 1400)
    chart = Chart(
        "time",
        _("As time passes"),
        Axis(_("time"), 0, end, MONTHS),
        Axis(sym(f"Δ = {first} + Δ_t"), 0, still(room, *(t[-1] for t in totals.values())), LENGTH),
        span=4,
        height=19,
    )
    chart.horizontal(found.initial, sym(first), side="sw")
    inside = {"aci": True, "nilson": NILSON.inside(fc=x.fc), "branson": CREEP.inside(fc=x.fc)}
    for (method, name), (color, dash) in zip(x.methods().items(), _LOOKS, strict=False):
        chart.curve(months, totals[method], color, 2, dash, name=name, inside=inside[method])
    chart.here(x.t, found.total, Q(found.total, LENGTH, 3), "nw" if x.t > end / 2 else "ne")
    return chart


def draw(x: Inputs, found: DeflectionCheck) -> list[Panel]:
    return [elevation(x, found), against_span(x, found), against_load(x, found), against_time(x, found)]
