"""Where the deep beam's loads and supports stand, and whether the arch has room between them."""

from __future__ import annotations

import math

from rcteach.core.record import at_most
from rcteach.core.text import InputError, _
from rcteach.core.units import ANGLE, LENGTH, Q
from rcteach.labs.c06_strut_and_tie.deep_beam.rules import Span
from rcteach.labs.kit import Calc, Case
from rcteach.labs.parts.stated import stated


def shear_span(x: Case) -> float:
    return float(x.a or x.a_over_d * x.d)


def whole_span(x: Case) -> float:
    return float(x.L or x.L_over_d * x.d)


def span_applies(x: Case) -> bool:
    """Whether a typed span sets the distance between two point loads.

    Where the reader has picked point loads, the span may be left over from a uniform load, and then applies only if
    it is a length that the loads fit in.
    """
    if "loading" not in x.given:
        return bool(x.given & {"L", "L_over_d"})
    return "L" in x.given and "gap" not in x.given and at_most(2 * shear_span(x) + x.w_load, x.L)


def two_loads(x: Case) -> Span:
    a, gap = shear_span(x), x.gap
    if span_applies(x):
        gap = whole_span(x) - 2 * a
        known = {"L": Q(whole_span(x), LENGTH), "a": Q(a, LENGTH)}
        if not at_most(2 * a + x.w_load, whole_span(x)):
            raise InputError(_("A span of {L} is too short for two loads, each {a} from its support on a bearing of "
                               "{w}: it must be at least {least}, or be left out.", **known, w=stated(x, "w_load"),
                               least=Q(2 * a + x.w_load, LENGTH)))  # fmt: skip
        if "gap" in x.given and not math.isclose(gap, x.gap, rel_tol=1e-6):
            raise InputError(_("A span of {L} with each load {a} from its support leaves {left} between the loads, not "
                               "{gap}: leave one of the three out.", **known, left=Q(gap, LENGTH),
                               gap=Q(x.gap, LENGTH)))  # fmt: skip
    elif not at_most(x.w_load, gap):
        raise InputError(_("The two loading plates overlap: each is {w} long, and the loads are only {gap} apart.",
                           w=stated(x, "w_load"), gap=stated(x, "gap")))  # fmt: skip
    if a - x.w_load / 2 < -x.w1 / 2 - x.end:
        raise InputError(_("The loading plate reaches beyond the end of the beam."))
    return Span(a, 2 * a + gap)


def measure(x: Case, calc: Calc) -> Span:
    span = Span(whole_span(x) / 4, whole_span(x)) if x.loading == "uniform" else two_loads(x)
    if span.a <= x.w1 / 2:
        raise InputError(_("The span is too short for a bearing of {w1}: the load stands over the support.",
                           w1=stated(x, "w1")))  # fmt: skip
    for name, length in span._asdict().items():
        calc.result(name, length, LENGTH)
        calc.result(f"{name}_over_d", length / x.d)
        calc.used(name, length)
        calc.used(f"{name}_over_d", length / x.d)
    return span


def require_room(x: Case, a: float) -> None:
    """The tie, and a strut at a given angle, must lie inside the concrete."""
    if x.d >= x.h:
        raise InputError(_("d = {d} must be less than h = {h}: the steel would lie outside the concrete.",
                           d=stated(x, "d"), h=stated(x, "h")))  # fmt: skip
    if not at_most(x.w3, 2 * (x.h - x.d)):
        raise InputError(_("A tie {w3} high sticks out below the beam: it can be at most 2·(h − d) = {most}.",
                           w3=Q(x.w3, LENGTH), most=Q(2 * (x.h - x.d), LENGTH)))  # fmt: skip
    if x.w3 >= x.d:
        raise InputError(_("A tie {w3} high leaves no room for the arch: it must be less than d = {d}.",
                           w3=Q(x.w3, LENGTH), d=stated(x, "d")))  # fmt: skip
    if x.cover >= x.end + x.w1:
        raise InputError(_("With a cover of {cover} the bars end before they reach the bearing.",
                           cover=stated(x, "cover")))  # fmt: skip
    flattest, steepest = (math.degrees(math.atan(z / a)) for z in (x.w3 / 2, x.d))
    if x.theta is not None and not flattest + 1e-6 < x.theta < steepest - 1e-6:
        raise InputError(_("At θ = {theta} the strut misses the concrete under the load: θ must lie between {low} and "
                           "{high}.", theta=Q(x.theta, ANGLE), low=Q(flattest, ANGLE, 3),
                           high=Q(steepest, ANGLE, 3)))  # fmt: skip
