"""How fully each part of the deep beam is used, and its strength against its span."""

from __future__ import annotations

import numpy as np

from rcteach.codes import ACI
from rcteach.core.text import _, sym
from rcteach.core.units import PERCENT, Q
from rcteach.drawing import Axis, Chart, Panel, still
from rcteach.drawing.struts import shade
from rcteach.drawing.style import BAD, COMPRESSION, GOOD, INK, MUTED, SERIES, TENSION
from rcteach.labs.c06_strut_and_tie.deep_beam import rules
from rcteach.labs.c06_strut_and_tie.deep_beam.arch import KINDS, over_spans
from rcteach.labs.c06_strut_and_tie.deep_beam.calculation import Model
from rcteach.labs.c06_strut_and_tie.deep_beam.rules import Span
from rcteach.labs.kit import Case
from rcteach.labs.parts.strut_strengths import LEAST_ANGLE

A_OVER_D, L_OVER_D = (0.4, 2.5), (1.0, 5.6)
LOOKS = {
    "strut": (_("strut"), COMPRESSION),
    "node": (_("node"), COMPRESSION),
    "bearing": (_("bearings"), INK),
    "tie": (_("tie"), TENSION),
    "anchorage": (_("anchorage"), TENSION),
}


def usage(model: Model) -> Panel:
    found, rows = model.found, dict(zip(LOOKS, range(1, 6), strict=True))
    names = tuple((row, LOOKS[kind][0]) for kind, row in rows.items())
    chart = Chart("usage", _("What fails first"), Axis(_("strength used"), 0, 1.08, PERCENT),
                  Axis(sym(""), 5.6, 0.4, ticks=names), span=3, height=16)  # fmt: skip
    for kind, row in rows.items():
        used, color, first = found.kind_used(kind), LOOKS[kind][1], kind == KINDS[found.weakest]
        if not used:
            chart.label(0, row, _("end plate"), "e", MUTED)
            continue
        edge, width = (BAD, 3) if first else (color, 1)
        chart.area([0, used, used, 0], [row - 0.33] * 2 + [row + 0.33] * 2, shade(color, 0.8 * used), edge, width)
        chart.label(used, row, Q(round(used, 2), PERCENT), "w" if used > 0.5 else "e", INK, bold=first)
    return chart


def against_span(x: Case, model: Model) -> Panel:
    uniform, unit = x.loading == "uniform", x.b * x.d * x.fc
    (low, high), per_a = (L_OVER_D, 4 / x.d) if uniform else (A_OVER_D, 1 / x.d)
    here = model.span.a * per_a
    high, low = still(high * 1.001, here) / 1.001, max(min(low, round(here, 3)), 0.501 * x.w1 * per_a)
    a, found = over_spans(model.arch, low / per_a, max(high, low) / per_a)
    gap = model.span.L - 2 * model.span.a
    ratio, strength, spans = a * per_a, found.V / unit, Span(a, 4 * a if uniform else 2 * a + gap)
    chart = Chart("strength", _("Strength against span, and what limits it"),
                  Axis(sym("L/d" if uniform else "a/d"), 0, high),
                  Axis(sym("V/(b·d·f′_c)"), 0, still(0.22, 1.05 * strength.max(), model.found.V / unit)),
                  span=5, height=16)  # fmt: skip
    if (found.theta < LEAST_ANGLE).any():
        start = float(np.interp(-LEAST_ANGLE, -found.theta, ratio))
        chart.band(start, high, BAD)
        chart.label(high, chart.y.high, sym("θ < 25°"), "sw", BAD)
    parts = [part for part in KINDS if part in found.allowed]
    first = np.argmax([found.allowed[part] <= found.least * (1 + 1e-7) for part in parts], axis=0)
    kinds = np.array([KINDS[part] for part in parts])[first]
    cuts = [0, *(np.flatnonzero(kinds[1:] != kinds[:-1]) + 1), len(a) - 1]
    for begin, end in zip(cuts, cuts[1:], strict=False):
        name, color = LOOKS[kinds[begin]]
        chart.curve(ratio[begin : end + 1], strength[begin : end + 1], color, 3.5,
                    label=name if end - begin > 2 else None, at=0.4, side="ne")  # fmt: skip
    chart.points(ratio[cuts[1:-1]], strength[cuts[1:-1]], INK, 7)
    if x.code is ACI:
        chart.horizontal(ACI.strut_and_tie.V_max(x.fc, x.b, x.d) / unit, sym("V_n,max"), GOOD, "dashdot")
    else:
        most = np.array([rules.greatest_shear(x, Span(*span)) for span in zip(a[::5], spans.L[::5], strict=True)])
        chart.curve(ratio[::5], most / unit, GOOD, 1.5, "dashdot", label=sym("V_n,max"), at=0.75, side="nw")
        chart.curve(ratio, rules.deep_shear(x, spans, model.rho) / unit, GOOD, 2, inside=rules.is_deep(x, spans),
                    label=_("V_c, deep"), at=0.0, side="sw")  # fmt: skip
    chart.horizontal(rules.slender_shear(x, model.rho) / unit, _("V_c, slender"), MUTED, side="se")
    if x.Vu:
        chart.horizontal(x.Vu / model.phi / unit, sym("V_u/φ"), SERIES[2], "solid")
    chart.here(here, model.found.V / unit)
    return chart
