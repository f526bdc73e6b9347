"""The beam with its cracks and hinges over its moments, and the two moments as the load rises."""

from __future__ import annotations

import numpy as np

from rcteach.core.record import at_most
from rcteach.core.text import _, sym
from rcteach.core.units import LINE_LOAD, MOMENT, Q
from rcteach.design.continuous.hinges import Hinging
from rcteach.drawing import Axis, Chart, Panel, Sketch, still
from rcteach.drawing.beam import Elevation
from rcteach.drawing.style import ACCENT, BAD, FAINT, GOOD, INK, MUTED, PAPER, tint
from rcteach.labs.c12_continuous_beams.redistribution.case import Inputs


def usual_moment(x: Inputs) -> float:
    """About the most that this concrete can take, which the steel and the load do not move."""
    return 0.32 * x.fc * x.b * x.d**2


class Drawing(Sketch):
    """The beam's soffit is at y = 0, and it runs from x = 0."""

    least_height = 22.0

    def __init__(self, x: Inputs, found: Hinging) -> None:
        self.case, self.found = x, found
        self.length = x.L if found.span.fixed else 2 * x.L
        self.unit = unit = max(self.length, 11 * x.h) / 100
        self.xs = np.linspace(0, self.length, 81)
        self.local = np.minimum(self.xs, 2 * x.L - self.xs)  # the second span mirrors the first
        most = still(0.55 * usual_moment(x), found.span.elastic(found.w)[0], found.span.M_hog, found.span.M_sag)
        self.scale, self.axis = 20 * unit / most, -29 * unit
        across = (self.length / 2 - 56 * unit, self.length / 2 + 56 * unit)
        up = (self.axis - 23 * unit, x.h + 11 * unit)
        super().__init__("beam", _("The beam, and its moments"), across, up, span=7, height=25)

    def beam(self) -> None:
        x, found, span, unit = self.case, self.found, self.found.span, self.unit
        sag = span.sag(found.w, self.local) * 4.5 * unit / span.sag(found.w_failure, self.local).max()
        beam = Elevation(self, x.h, self.xs, sag)
        beam.outline()
        for at in (0.0, self.length) if span.fixed else (0.0, x.L, self.length):
            if span.fixed:
                ends = (at, x.h + 2 * unit), (at, -3 * unit)
                self.ground(*(ends[::-1] if at else ends))
            else:
                self.support(at, 0, roller=at != x.L)
        self.spread_load(0, self.length, x.h + unit, sym("w = {w}", w=Q(found.w, LINE_LOAD, 3)))
        for seed, (at, M) in enumerate(zip(self.xs[::2], span.moment(found.w, self.local[::2]), strict=True)):
            used = float(M / span.M_sag if M > 0 else -M / span.M_hog)
            if used > 0.3:
                beam.crack(at, 0.75 * used * x.h, seed, top=M < 0)
        collapsed, peak = not found.crushes and at_most(span.w_collapse, found.w), float(span.peak(found.w))
        over, within = [0.0, x.L] if span.fixed else [x.L], [peak, self.length - peak]
        first, second = (over, within) if span.support_first else (within, over)
        if not at_most(found.w, span.w_hinge) or x.w > found.w_failure:
            places = np.array(first + second if collapsed else first)
            self.points(*beam.at(places, x.h / 2 + 0 * places), PAPER, 15)
            self.points(*beam.at(places, x.h / 2 + 0 * places), ACCENT, 11, "circle", name=_("plastic hinge"))
        if x.w > found.w_failure:
            words = _("crushes") if found.crushes else _("mechanism")
            self.label(first[0] if found.crushes else second[0], -5 * unit, words, "s", BAD, bold=True)

    def moments(self) -> None:
        """On the side that they stretch."""
        found, span, L = self.found, self.found.span, self.case.L
        M, hogging = span.moment(found.w, self.local), span.moments(found.w)[0]
        elastic = M - (span.elastic(found.w)[0] - hogging) * (1.0 if span.fixed else self.local / L)
        levels = self.axis - self.scale * M
        self.area([0, *self.xs, self.length], [self.axis, *levels, self.axis], tint(ACCENT, 0.12))
        self.line([0, self.length], [self.axis] * 2, MUTED, 1)
        for limit, sign in ((span.M_hog, "M_p,hog"), (-span.M_sag, "M_p,sag")):
            level = self.axis + self.scale * limit
            self.line([0, self.length], [level, level], GOOD, 1.5)
            text = sym(sign + " = {M}", M=Q(abs(limit), MOMENT, 3))
            self.label(
                self.length / 2 if span.fixed or limit < 0 else 0.18 * self.length,
                level,
                text,
                "n" if limit > 0 else "s",
                GOOD,
            )
        self.line(self.xs, self.axis - self.scale * elastic, MUTED, 1.5, "dot", name=_("if it stayed elastic"))
        self.line(self.xs, levels, ACCENT, 3, name=_("moment"))


def history(x: Inputs, found: Hinging) -> Panel:
    span, usual = found.span, usual_moment(x)
    reach = still(span.divisors[0] * usual / x.L**2, span.w_collapse)
    chart = Chart(
        "history",
        _("The moments as the load rises"),
        Axis(_("load"), 0, reach, LINE_LOAD),
        Axis(_("moment"), 0, still(usual, 1.05 * span.M_hog, 1.05 * span.M_sag), MOMENT),
        span=5,
        height=25,
    )
    chart.band(found.w_allowed, found.w_failure, BAD)
    chart.vertical(found.w_allowed, _("code's limit"), side="sw")
    loads = np.append(1e-9 * span.w_hinge, np.linspace(span.w_hinge, found.w_failure, 12))
    now, names = span.moments(found.w), (_("support"), _("span"))
    for index, (moments, elastic) in enumerate(
        zip(span.moments(loads), span.elastic(np.array([0, reach])), strict=True)
    ):
        chart.line([0, reach], elastic, FAINT, 1.2, "dot")
        chart.curve(loads, moments, INK, 2.5, ("solid", "dashdot")[index])
        chart.points(found.w_failure, moments[-1], BAD, 11, "x")
    for index, moment in enumerate(now):
        text = sym("{place}: {M}", place=names[index], M=Q(float(moment), MOMENT, 3))
        chart.here(found.w, float(moment), text, "nw" if moment >= now[1 - index] + index * 1e-3 else "se")
    return chart


def draw(x: Inputs, found: Hinging) -> list[Panel]:
    drawing = Drawing(x, found)
    drawing.beam()
    drawing.moments()
    return [drawing, history(x, found)]
