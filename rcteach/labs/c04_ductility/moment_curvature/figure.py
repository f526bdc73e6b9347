"""The curve with its moving point, the section there, ductility against steel, the span, and the least steel."""

from __future__ import annotations

import numpy as np

from rcteach.core.record import QUIET
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import CURVATURE, FORCE, KSC, LENGTH, MOMENT, PERCENT, STRESS, Q
from rcteach.design.sections.hinge import RULE, SHEAR_SPAN, total_load
from rcteach.drawing import Axis, Chart, Panel, still, style
from rcteach.drawing.panel import Side
from rcteach.drawing.section import SectionDiagrams, equivalent_bars, steel_label
from rcteach.drawing.style import ACCENT, BAD, FAINT, GOOD, INK, MUTED
from rcteach.labs.c04_ductility.moment_curvature.calculation import Found, Inputs
from rcteach.research.flexure import RHO_MIN, reserve
from rcteach.research.materials import RUPTURE


def moments(found: Found) -> float:
    """The end of an axis of M/Mb."""
    return still(1.25, found.member.response.curve.peak.M / found.member.Mb)


def mark(chart: Chart, xs: np.ndarray, ys: np.ndarray, index: int, text: Msg, side: Side) -> None:
    """Name a point of a curve. One beyond the chart is shown as an arrowhead where the curve leaves it."""
    if xs[index] > chart.x.high:
        at = chart.x.high, float(np.interp(chart.x.high, xs, ys))
        chart.points(*at, INK, 10, "triangle-right", clip=False)
        chart.label(*at, sym("{text} →", text=text), "nw", INK)
    else:
        chart.points(xs[index], ys[index], INK, 8)
        chart.label(xs[index], ys[index], text, side, INK)


def curve(x: Inputs, found: Found) -> Panel:
    member, hinge, state = found.member, found.hinge, found.state
    whole = member.response.curve
    k, M = whole.states.curvature, whole.states.M / member.Mb
    chart = Chart(
        "curve",
        _("Moment against curvature"),
        Axis(_("curvature φ"), 0, 0.03 / x.d, CURVATURE),
        Axis(_("M/M_b (balanced)"), 0, moments(found)),
        span=5,
        height=23,
    )
    cracks = whole.index(member.response.cracking)
    if whole.yielding and not member.snaps:
        wanted, color = hinge.needed * whole.yielding.curvature, GOOD if whole.ductility >= hinge.needed else BAD
        if wanted < chart.x.high:
            chart.vertical(wanted, _("needed"), color, side="se" if wanted < 0.7 * chart.x.high else "sw")
    areas = np.geomspace(0.08, 1.5, 24) * member.response.section.areas[0] / member.share
    ends = member.response.section.ultimate(areas=areas[:, None])
    chart.line(ends.curvature, ends.M / member.Mb, FAINT, 1.3, "dot")
    chart.line(k, M, INK, 1.5)
    past, path = k < state.curvature, M if member.snaps else whole.held / member.Mb
    chart.line([*k[past], state.curvature], [*path[past], state.M / member.Mb], ACCENT, 3.5)
    mark(chart, k, M, len(k) - 1, _("crushes, {M}", M=Q(whole.crushing.M, MOMENT, 3)), "ne")
    if whole.yielding:
        mark(chart, k, M, whole.index(whole.yielding), _("yields"), "se" if M[-1] > 0.25 else "ne")
    mark(chart, k, M, cracks, _("cracks"), "e" if M[-1] > 0.25 else "ne")
    chart.label(ends.curvature[18], ends.M[18] / member.Mb, _("crushing, for any steel"), "ne", MUTED)
    chart.here(state.curvature, state.M / member.Mb)
    return chart


def diagrams(x: Inputs, found: Found) -> Panel:
    section, state = found.loaded, found.state
    As, title = section.layers[0].area, _("The section at M = {M}", M=Q(state.M, MOMENT, 3))
    sketch = SectionDiagrams("section", title, x.b, x.h, height=23)
    sketch.section(section.shape, equivalent_bars(As, x.d, x.b, count=4), state, x.d, steel_label(As))
    sketch.strains(section, state)
    sketch.stresses(section, state, 0.9 * still(Inputs.fc.high, x.fc), 300 * KSC * x.b * x.d, lever_arm=False)
    return sketch


def ductility(x: Inputs, found: Found) -> Panel:
    member, hinge, u = found.member, found.hinge, found.member.response.curve.ductility
    chart = Chart(
        "ductility",
        _("Ductility against steel"),
        Axis(sym("ρ/ρ_b"), 0, still(Inputs.rho_over_rho_b.high, member.share)),
        Axis(sym("u = φ_u/φ_y"), 0, still(14, hinge.needed)),
        span=4,
        height=19,
    )
    chart.band(0, hinge.limit, GOOD)
    chart.horizontal(hinge.needed, _("needed: {u}", u=Q(hinge.needed, digits=3)), GOOD, "solid")
    chart.vertical(RULE, _("rule: 0.375"))
    seen = member.ductilities < 2 * chart.y.high
    chart.line([*member.shares[seen], chart.x.high], [*member.ductilities[seen], 1], INK)
    chart.line([hinge.limit] * 2, [0, hinge.needed], GOOD, 1.3)
    chart.label(hinge.limit, 0, Q(hinge.limit, digits=3), "nw" if hinge.limit > 0.2 else "ne", GOOD, bold=True)
    off = u > chart.y.high
    chart.here(
        member.share,
        u,
        sym("u = {u} ↑" if off else "u = {u}", u=Q(u, digits=3)),
        "se" if off or hinge.needed - 1.5 < u < hinge.needed else "ne",
    )
    return chart


def response(x: Inputs, found: Found) -> Panel:
    member, hinge, whole = found.member, found.hinge, found.member.response.curve
    chart = Chart(
        "response",
        _("Load against deflection"),
        Axis(sym("Δ/L"), 0, 0.05, PERCENT),
        Axis(_("P/P_b (balanced)"), 0, moments(found)),
        span=4,
        height=19,
    )
    sags, loads, cracks = hinge.deflections / hinge.L, whole.held / member.Mb, whole.index(member.response.cracking)
    if member.snaps:
        chart.line([*sags[: cracks + 1], sags[cracks]], [*loads[: cracks + 1], 0], INK)
        mark(chart, sags, loads, cracks, _("falls at its first crack"), "ne")
        return chart
    chart.line(sags, loads, INK, 1.5)
    k = whole.states.curvature
    now, load = np.interp(found.state.curvature, k, sags), found.state.M / member.Mb
    past = k < found.state.curvature
    chart.line([*sags[past], now], [*loads[past], load], ACCENT, 3.5)
    chart.points(sags[-1], loads[-1], INK, 8)
    if whole.yielding:
        chart.points(sags[whole.index(whole.yielding)], loads[whole.index(whole.yielding)], INK, 8)
    P = total_load(found.state.M, SHEAR_SPAN[x.loading] * hinge.L)
    text = sym("P = {P}\nΔ = {sag}", P=Q(P, FORCE, 3), sag=Q(now * hinge.L, LENGTH, 3))
    chart.here(now, load, text, "nw" if now > 0.03 else "se" if load > 0.3 else "ne")
    return chart


def least_steel(x: Inputs, found: Found) -> Panel:
    reach = still(Inputs.fc.high, x.fc)
    chart = Chart(
        "least",
        _("M_n/M_cr with the least steel"),
        Axis(sym("f′_c"), 100 * KSC, reach, STRESS),
        Axis(sym("M_n/M_cr"), 0, 3),
        span=4,
        height=17,
    )
    fc, rupture = np.arange(140, reach / KSC + 1, 10) * KSC, RUPTURE[x.rupture]
    chart.area([chart.x.low, reach, reach, chart.x.low], [0, 0, 1, 1], style.tint(BAD, 0.08))
    chart.label(chart.x.low, 0, _("falls at its first crack"), "ne", BAD)
    for index, rule in enumerate(RHO_MIN.values()):
        margin = reserve(rho=rule(fc=fc, fy=x.fy), fr=rupture(fc=fc), fc=fc, fy=x.fy, d=x.d, h=x.h)
        chart.curve(fc, margin, width=1.7, name=rule.name, inside=rupture.inside(fc=fc), **style.series(index))
    chart.vertical(x.fc, color=FAINT, dash="solid")
    least = x.code.flexure.least_ratio(QUIET, fc=x.fc, fy=x.fy)
    now = reserve(rho=least, fr=rupture(fc=x.fc), fc=x.fc, fy=x.fy, d=x.d, h=x.h)
    chart.here(x.fc, now, sym("{code}: {v}", code=x.code.name, v=Q(now, digits=3)), "ne")
    return chart


def draw(x: Inputs, found: Found) -> list[Panel]:
    return [panel(x, found) for panel in (curve, diagrams, ductility, response, least_steel)]
