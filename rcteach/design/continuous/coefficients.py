"""The code's coefficients, which stand in for an analysis of a regular beam under uniform load."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import pairwise

from rcteach.codes import DEFAULT, Code
from rcteach.codes.topics.continuity import MomentCoefficients, OuterEnd
from rcteach.core.member import require
from rcteach.core.record import Record, at_most
from rcteach.core.text import InputError, Msg, _
from rcteach.core.units import FORCE, LINE_LOAD, MOMENT, SPAN, Q
from rcteach.design.continuous.forces import SpanMoments
from rcteach.design.continuous.line import BeamLine, Support
from rcteach.design.result import Result, begin
from rcteach.design.shear.notation import signs
from rcteach.mechanics import spans
from rcteach.mechanics.envelope import shear_by_coefficient


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class ByCoefficients(Result):
    """The `moments` of each span are at the faces of its supports, as is `V`, the greatest shear."""

    moments: tuple[SpanMoments, ...]
    V: float


def _loads(line: BeamLine) -> list[tuple[float, float]]:
    return [(bay.dead.integral(bay.L, 0), bay.live.integral(bay.L, 0)) for bay in line.frame.bays]


def _unlike(line: BeamLine) -> tuple[float, float]:
    """The two neighbouring spans that differ most, the shorter first."""
    pairs = [(min(a.L, b.L), max(a.L, b.L)) for a, b in pairwise(line.spans)]
    return max(pairs, key=lambda pair: pair[1] / pair[0])


def why_not(line: BeamLine, code: Code) -> Msg | None:
    """The first of the coefficients' conditions that this beam does not meet."""
    if (rules := code.redistribution.coefficients) is None:
        return _("{code} has no moment coefficients: use the elastic analysis.", code=code.name)
    loads = _loads(line)
    if len(line.spans) < 2 or line.left or line.right:
        return _("The coefficients need two spans or more, and no cantilever: use the elastic analysis.")
    if not all((bay.dead + bay.live).is_uniform for bay in line.frame.bays):
        return _("The coefficients are for uniform load, with no point load or two-way slab: use the elastic analysis.")
    if len({(round(D, 6), round(L, 6), span.stiffness) for (D, L), span in zip(loads, line.spans, strict=True)}) > 1:
        return _("The coefficients need the same load and section in every span: use the elastic analysis.")
    if not at_most(loads[0][1], rules.most_live * loads[0][0]):
        return _(
            "The live load, {wL}, is over {most} times the dead load, {wD}, so the coefficients do not hold: use the "
            "elastic analysis.",
            wL=Q(loads[0][1], LINE_LOAD),
            wD=Q(loads[0][0], LINE_LOAD),
            most=rules.most_live,
        )
    short, long = _unlike(line)
    if not at_most(long, rules.most_unlike * short):
        return _(
            "A span of {long} is over {most} times its neighbour of {short}, so the coefficients do not hold: use the "
            "elastic analysis.",
            long=Q(long, SPAN),
            short=Q(short, SPAN),
            most=rules.most_unlike,
        )
    return None


def _outer(support: Support) -> OuterEnd:
    return "column" if support.k else "spandrel" if support.spandrel else "free"


def _write_conditions(record: Record, rules: MomentCoefficients, line: BeamLine) -> None:
    (short, long), (wD, wL) = _unlike(line), _loads(line)[0]
    title = _("The longer of two neighbouring spans over the shorter")
    record.compare(
        "span_ratio", title, ("", Q(long / short, digits=3)), ("", Q(rules.most_unlike)), clause=rules.clause
    )
    both = ("w_L", Q(wL, LINE_LOAD)), (f"{rules.most_live:g}·w_D", Q(rules.most_live * wD, LINE_LOAD))
    record.compare("live_ratio", _("Live load"), *both, clause=rules.clause)


def by_coefficients(line: BeamLine, *, code: Code | str = DEFAULT) -> ByCoefficients:
    """Publishes wu, M_hog, M_sag and V; and M1_left, M1 and M1_right for span 1, and so on."""
    require("line", line, BeamLine)
    code, record = begin(code, line)
    if reason := why_not(line, code):
        raise InputError(reason)
    rules, (wD, wL) = code.redistribution.coefficients, _loads(line)[0]
    assert rules is not None
    _write_conditions(record, rules, line)
    wu = record.step(_("Factored load"), code.loads.wu, wD=wD, wL=wL, result="wu")
    held = [joint for joint in line.joints if joint]
    sides = list(zip(line.frame.bays, held, held[1:], strict=False))
    clear = [bay.L - (left.c + right.c) / 2 for bay, left, right in sides]
    fixed = all(min(left.k, right.k) > rules.stiff_columns * bay.k for bay, left, right in sides)
    divisors = rules.divisors(count=len(clear), ends=(_outer(held[0]), _outer(held[-1])), fixed=fixed)

    def moment(title: Msg, k: float | None, *, index: int, beside: int, result: str) -> float:
        if k is None:
            record.result(result, 0.0, MOMENT)
            return 0.0
        other = clear[beside] if 0 <= beside < len(clear) else clear[index]
        why = _("The mean of the clear spans on both sides.") if abs(other - clear[index]) > 1e-6 else None
        rule, ln = spans.by_coefficient, (clear[index] + other) / 2
        return record.step(title, rule, wu=wu, ln=ln, k=k, result=result, ref=rules.clause, why=why)

    moments = []
    for index, (k, (bay, left, right)) in enumerate(zip(divisors, sides, strict=True)):
        name = f"M{index + 1}"
        record.heading(_("Span {number}", number=index + 1))
        record.step(_("Clear span"), spans.clear_span, L=bay.L, c=(left.c + right.c) / 2, result=f"ln{index + 1}")
        found = SpanMoments(
            left=moment(_("Hogging at the left face"), k.left, index=index, beside=index - 1, result=name + "_left"),
            middle=moment(_("Sagging in the span"), k.middle, index=index, beside=index, result=name),
            right=moment(
                _("Hogging at the right face"), k.right, index=index, beside=index + 1, result=name + "_right"
            ),
        )
        moments.append(found)
    factor, ln = max(((max(k.shears), ln) for k, ln in zip(divisors, clear, strict=True)), key=lambda p: p[0] * p[1])
    record.heading(_("Shear"))
    shown = signs(code, shear_by_coefficient, Ln="l_n")
    V = record.step(_("Greatest shear at a face"), shear_by_coefficient, k=factor, wu=wu, Ln=ln, **shown)
    for name in ("M_hog", "M_face"):
        record.result(name, max(max(each.left, each.right) for each in moments), MOMENT)
    record.result("M_sag", max(each.middle for each in moments), MOMENT)
    record.result("V", V, FORCE)
    return ByCoefficients(record=record, moments=tuple(moments), V=V)
