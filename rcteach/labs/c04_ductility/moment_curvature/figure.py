"""The curve with its moving point, the section there, ductility against steel, the span, and the least steel."""

from __future__ import annotations

import numpy as np

from rcteach.core.text import Msg, _, sym
from rcteach.core.units import CURVATURE, FORCE, KSC, LENGTH, MOMENT, PERCENT, STRESS, Q
from rcteach.drawing import Axis, Chart, Panel, still, style
from rcteach.drawing.panel import Side
from rcteach.drawing.section import SectionDiagrams, equivalent_bars, steel_label
from rcteach.drawing.style import ACCENT, BAD, FAINT, GOOD, INK, MUTED
from rcteach.labs.c04_ductility.moment_curvature.calculation import RULE, SHEAR_SPAN, Found, reserve, total_load
from rcteach.labs.kit import Case
from rcteach.research.flexure import RHO_MIN
from rcteach.research.materials import RUPTURE

STRONGEST, MOST_STEEL = 1000 * KSC, 1.2


def moments(found: Found) -> float:
    """The end of an axis of M/Mb."""
    return still(1.25, found.member.curve.peak.M / found.Mb)


def mark(chart: Chart, xs: np.ndarray, ys: np.ndarray, index: int, text: Msg, side: Side) -> None:
    """Name a point of a curve. One beyond the chart is shown as an arrowhead where the curve leaves it."""
    if xs[index] > chart.x.high:
        at = chart.x.high, float(np.interp(chart.x.high, xs, ys))
        chart.points(*at, INK, 10, "triangle-right", clip=False)
        chart.label(*at, sym("{text} →", text=text), "nw", INK)
    else:
        chart.points(xs[index], ys[index], INK, 8)
        chart.label(xs[index], ys[index], text, side, INK)


def curve(x: Case, found: Found) -> Panel:
    member, state = found.member, found.state
    whole, k, M = member.curve, member.curve.states.curvature, member.curve.states.M / found.Mb
    chart = Chart("curve", _("Moment against curvature"), Axis(_("curvature φ"), 0, 0.03 / x.d, CURVATURE),
                  Axis(_("M/M_b (balanced)"), 0, moments(found)), span=5, height=23)  # fmt: skip
    cracks = whole.index(member.cracking)
    if whole.yielding and not member.snaps:
        wanted, color = found.needed * whole.yielding.curvature, GOOD if whole.ductility >= found.needed else BAD
        if wanted < chart.x.high:
            chart.vertical(wanted, _("needed"), color, side="se" if wanted < 0.7 * chart.x.high else "sw")
    areas = np.geomspace(0.08, 1.5, 24) * member.section.areas[0] / found.share
    ends = member.section.ultimate(areas=areas[:, None])
    chart.line(ends.curvature, ends.M / found.Mb, FAINT, 1.3, "dot")
    chart.line(k, M, INK, 1.5)
    past, path = k < state.curvature, M if member.snaps else whole.held / found.Mb
    chart.line([*k[past], state.curvature], [*path[past], state.M / found.Mb], ACCENT, 3.5)
    mark(chart, k, M, len(k) - 1, _("crushes, {M}", M=Q(whole.crushing.M, MOMENT, 3)), "ne")
    if whole.yielding:
        mark(chart, k, M, whole.index(whole.yielding), _("yields"), "se" if M[-1] > 0.25 else "ne")
    mark(chart, k, M, cracks, _("cracks"), "e" if M[-1] > 0.25 else "ne")
    chart.label(ends.curvature[18], ends.M[18] / found.Mb, _("crushing, for any steel"), "ne", MUTED)
    chart.here(state.curvature, state.M / found.Mb)
    return chart


def diagrams(x: Case, found: Found) -> Panel:
    section, state = found.loaded, found.state
    As, title = section.layers[0].area, _("The section at M = {M}", M=Q(state.M, MOMENT, 3))
    sketch = SectionDiagrams("section", title, x.b, x.h, height=23)
    sketch.section(section.shape, equivalent_bars(As, x.d, x.b, count=4), state, x.d, steel_label(As))
    sketch.strains(section, state)
    sketch.stresses(section, state, 0.9 * still(STRONGEST, x.fc), 300 * KSC * x.b * x.d, lever_arm=False)
    return sketch


def ductility(x: Case, found: Found) -> Panel:
    member, u = found.member, found.member.curve.ductility
    chart = Chart("ductility", _("Ductility against steel"), Axis(sym("ρ/ρ_b"), 0, still(MOST_STEEL, found.share)),
                  Axis(sym("u = φ_u/φ_y"), 0, still(14, found.needed)), span=4, height=19)  # fmt: skip
    chart.band(0, found.limit, GOOD)
    chart.horizontal(found.needed, _("needed: {u}", u=Q(found.needed, digits=3)), GOOD, "solid")
    chart.vertical(RULE, _("rule: 0.375"))
    seen = member.ductilities < 2 * chart.y.high
    chart.line([*member.shares[seen], chart.x.high], [*member.ductilities[seen], 1], INK)
    chart.line([found.limit] * 2, [0, found.needed], GOOD, 1.3)
    chart.label(found.limit, 0, Q(found.limit, digits=3), "nw" if found.limit > 0.2 else "ne", GOOD, bold=True)
    off = u > chart.y.high
    chart.here(
        found.share,
        u,
        sym("u = {u}" + " ↑" * off, u=Q(u, digits=3)),
        "se" if off or found.needed - 1.5 < u < found.needed else "ne",
    )
    return chart


def response(x: Case, found: Found) -> Panel:
    member, whole = found.member, found.member.curve
    chart = Chart("response", _("Load against deflection"), Axis(sym("Δ/L"), 0, 0.05, PERCENT),
                  Axis(_("P/P_b (balanced)"), 0, moments(found)), span=4, height=19)  # fmt: skip
    sags, loads, cracks = found.deflections / found.L, whole.held / found.Mb, whole.index(member.cracking)
    if member.snaps:
        chart.line([*sags[: cracks + 1], sags[cracks]], [*loads[: cracks + 1], 0], INK)
        mark(chart, sags, loads, cracks, _("falls at its first crack"), "ne")
        return chart
    chart.line(sags, loads, INK, 1.5)
    k = whole.states.curvature
    now, load = np.interp(found.state.curvature, k, sags), found.state.M / found.Mb
    past = k < found.state.curvature
    chart.line([*sags[past], now], [*loads[past], load], ACCENT, 3.5)
    chart.points(sags[-1], loads[-1], INK, 8)
    if whole.yielding:
        chart.points(sags[whole.index(whole.yielding)], loads[whole.index(whole.yielding)], INK, 8)
    P = total_load(found.state.M, SHEAR_SPAN[x.loading] * found.L)
    text = sym("P = {P}\nΔ = {sag}", P=Q(P, FORCE, 3), sag=Q(now * found.L, LENGTH, 3))
    chart.here(now, load, text, "nw" if now > 0.03 else "se" if load > 0.3 else "ne")
    return chart


def least_steel(x: Case, found: Found) -> Panel:
    reach = still(STRONGEST, x.fc)
    chart = Chart("least", _("M_n/M_cr with the least steel"), Axis(sym("f′_c"), 100 * KSC, reach, STRESS),
                  Axis(sym("M_n/M_cr"), 0, 3), span=4, height=17)  # fmt: skip
    fc, rupture = np.arange(140, reach / KSC + 1, 10) * KSC, RUPTURE[x.rupture]
    chart.area([chart.x.low, reach, reach, chart.x.low], [0, 0, 1, 1], style.tint(BAD, 0.08))
    chart.label(chart.x.low, 0, _("falls at its first crack"), "ne", BAD)
    beam = {"fc": fc, "fy": x.fy, "d": x.d, "h": x.h}
    for index, rule in enumerate(RHO_MIN.values()):
        chart.curve(fc, reserve(rho=rule(**beam), fr=rupture(fc=fc), **beam), width=1.7, name=rule.name,
                    inside=rupture.inside(fc=fc), **style.series(index))  # fmt: skip
    chart.vertical(x.fc, color=FAINT, dash="solid")
    beam["fc"] = x.fc
    now = reserve(rho=x.code.flexure.rho_min(**beam), fr=rupture(fc=x.fc), **beam)
    chart.here(x.fc, now, sym("{code}: {v}", code=x.code.name, v=Q(now, digits=3)), "ne")
    return chart


def draw(x: Case, found: Found) -> list[Panel]:
    return [panel(x, found) for panel in (curve, diagrams, ductility, response, least_steel)]
