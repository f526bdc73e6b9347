"""How fully each part of the deep beam is used, and its strength against its span."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from rcteach.core.record import QUIET
from rcteach.core.text import _, sym
from rcteach.core.units import ANGLE, PERCENT, Q
from rcteach.design.trusses.arch import KINDS, over_spans
from rcteach.design.trusses.deep_check import DeepBeamCheck
from rcteach.drawing import Axis, Chart, Panel, still
from rcteach.drawing.struts import shade
from rcteach.drawing.style import BAD, COMPRESSION, GOOD, INK, MUTED, SERIES, TENSION
from rcteach.labs.c06_strut_and_tie.deep_beam.case import A_OVER_D, L_OVER_D, Inputs

LOOKS = {
    "strut": (_("strut"), COMPRESSION),
    "node": (_("node"), COMPRESSION),
    "bearing": (_("bearings"), INK),
    "tie": (_("tie"), TENSION),
    "anchorage": (_("anchorage"), TENSION),
}


def usage(model: DeepBeamCheck) -> Panel:
    found, rows = model.trial, dict(zip(LOOKS, range(1, 6), strict=True))
    names = tuple((row, LOOKS[kind][0]) for kind, row in rows.items())
    chart = Chart(
        "usage",
        _("What fails first"),
        Axis(_("strength used"), 0, 1.08, PERCENT),
        Axis(sym(""), 5.6, 0.4, ticks=names),
        span=3,
        height=16,
    )
    for kind, row in rows.items():
        used, color, first = found.kind_used(kind), LOOKS[kind][1], kind == KINDS[found.weakest]
        if not used:
            chart.label(0, row, _("end plate"), "e", MUTED)
            continue
        edge, width = (BAD, 3) if first else (color, 1)
        chart.area([0, used, used, 0], [row - 0.33] * 2 + [row + 0.33] * 2, shade(color, 0.8 * used), edge, width)
        chart.label(used, row, Q(round(used, 2), PERCENT), "w" if used > 0.5 else "e", INK, bold=first)
    return chart


def code_limits(chart: Chart, x: Inputs, model: DeepBeamCheck, a: np.ndarray, ratio: np.ndarray) -> None:
    """The code's cap and its own formulas, over the shear spans `a`, which are drawn at `ratio`."""
    rules, unit, span, cap = x.code.strut_and_tie, x.b * x.d * x.fc, model.span, sym(x.code.symbol("V_n,max"))
    spans = replace(span, a=a, L=4 * a if span.uniform else 2 * a + (span.L - 2 * span.a))

    def most(index: int) -> float:
        return rules.greatest_shear(QUIET, replace(span, a=a[index], L=spans.L[index])) / unit

    share = rules.deep_share(QUIET, spans)
    if share is None and most(0) == most(-1):
        chart.horizontal(most(0), cap, GOOD, "dashdot")
    else:
        caps = np.array([most(index) for index in range(0, len(a), 5)])
        chart.curve(ratio[::5], caps, GOOD, 1.5, "dashdot", label=cap, at=0.75, side="nw")
    if share is not None:
        chart.curve(ratio, share / unit, GOOD, 2, inside=rules.is_deep(spans), label=_("V_c, deep"), at=0.0, side="sw")
    chart.horizontal(model.slender_share / unit, _("{Vc}, slender", Vc=sym(x.code.symbol("V_c"))), MUTED, side="se")


def against_span(x: Inputs, model: DeepBeamCheck) -> Panel:
    uniform, unit = x.loading == "uniform", x.b * x.d * x.fc
    (low, high), per_a = (L_OVER_D, 4 / x.d) if uniform else (A_OVER_D, 1 / x.d)
    here = model.span.a * per_a
    high, low = still(high * 1.001, here) / 1.001, max(min(low, round(here, 3)), 0.501 * x.w1 * per_a)
    a, found = over_spans(model.arch, low / per_a, max(high, low) / per_a)
    ratio, strength, least_angle = a * per_a, found.V / unit, x.code.strut_and_tie.least_angle
    chart = Chart(
        "strength",
        _("Strength against span, and what limits it"),
        Axis(sym("L/d" if uniform else "a/d"), 0, high),
        Axis(sym(x.code.symbol("V/(b·d·f′_c)")), 0, still(0.22, 1.05 * strength.max(), model.trial.V / unit)),
        span=5,
        height=16,
    )
    if (found.theta < least_angle).any():
        start = float(np.interp(-least_angle, -found.theta, ratio))
        chart.band(start, high, BAD)
        chart.label(high, chart.y.high, sym("θ < {least}", least=Q(least_angle, ANGLE, 3)), "sw", BAD)
    parts = [part for part in KINDS if part in found.allowed]
    first = np.argmax([found.allowed[part] <= found.least * (1 + 1e-7) for part in parts], axis=0)
    kinds = np.array([KINDS[part] for part in parts])[first]
    cuts = [0, *(np.flatnonzero(kinds[1:] != kinds[:-1]) + 1), len(a) - 1]
    for begin, end in zip(cuts, cuts[1:], strict=False):
        name, color = LOOKS[kinds[begin]]
        chart.curve(
            ratio[begin : end + 1],
            strength[begin : end + 1],
            color,
            3.5,
            label=name if end - begin > 2 else None,
            at=0.4,
            side="ne",
        )
    chart.points(ratio[cuts[1:-1]], strength[cuts[1:-1]], INK, 7)
    code_limits(chart, x, model, a, ratio)
    if x.Vu:
        chart.horizontal(model.safety.strength_needed(x.Vu) / unit, sym(x.code.symbol("V_u/φ")), SERIES[2], "solid")
    chart.here(here, model.trial.V / unit)
    return chart
