"""The direct design method, for a flat plate with no edge beam. ACI 318-19 permits it; its text is in 318-14."""

from __future__ import annotations

from collections.abc import Mapping

from rcteach.core.formula import formula, greatest
from rcteach.core.record import Record, at_most
from rcteach.core.text import _
from rcteach.core.units import FLOOR_LOAD, STRESS, FloorLoad, Length, Moment, Q, Ratio, Stress


@formula("l_n")
def clear_span(l1: Length, c1: Length) -> Length:
    return greatest(l1 - c1, 0.65 * l1)


@formula("h_min")
def h_min(ln: Length, N: Ratio, h_0: Length) -> Length:
    return greatest(ln / N, h_0)


@formula("N")
def span_ratio(fy: Stress, f1: Stress, f2: Stress, N1: Ratio, N2: Ratio) -> Ratio:
    """It is the thickness that is interpolated."""
    return N1 if fy <= f1 else 1 / (1 / N1 + (1 / N2 - 1 / N1) * (fy - f1) / (f2 - f1))


@formula("M_u")
def edge_moment(Mo: Moment) -> Moment:
    return 0.3 * Mo


@formula("M_u")
def inner_moment(qLu: FloorLoad, l2: Length, ln: Length) -> Moment:
    return 0.07 * 0.5 * qLu * l2 * ln**2


class DirectDesign:
    clause = "ACI 318-11 §13.6"
    thickness_clause = "ACI 318-11 Table 9.5(c)"
    shares: Mapping[str, tuple[float, float]] = {
        "outer": (0.26, 1.00),
        "end": (0.52, 0.60),
        "first": (0.70, 0.75),
        "span": (0.35, 0.60),
        "inner": (0.65, 0.75),
    }
    span_ratios = ((280.0, 33.0), (420.0, 30.0), (520.0, 28.0))  # by fy
    thinnest = 125.0

    def check_conditions(self, record: Record, *, l1: float, l2: float, spans: int, wD: float, wL: float) -> None:
        if spans < 3:
            text = _("Direct design needs three spans each way, not {spans}: analyse the frame.", spans=spans)
            record.fault("spans", text, clause=self.clause)
        ratio = Q(max(l1, l2) / min(l1, l2))
        if not at_most(ratio.value, 2):
            text = _("Direct design needs panels within 2 to 1, not {ratio} to 1: analyse the frame.", ratio=ratio)
            record.fault("panel_shape", text, demand=ratio, capacity=Q(2.0), clause=self.clause)
        if not at_most(wL, 2 * wD):
            live, most = Q(wL, FLOOR_LOAD), Q(2 * wD, FLOOR_LOAD)
            text = _(
                "Direct design needs a live load within twice the dead load, {most}, not {live}: analyse the frame.",
                most=most,
                live=live,
            )
            record.fault("live_load", text, demand=live, capacity=most, clause=self.clause)

    def clear_span(self, record: Record, *, l1: float, c1: float) -> float:
        return record.step(_("Clear span"), clear_span, l1=l1, c1=c1, ref=self.clause, result="ln")

    def thickness(self, record: Record, *, ln: float, fy: float) -> tuple[float, str]:
        (f1, N1), (f2, N2) = self.span_ratios[:2] if fy <= self.span_ratios[1][0] else self.span_ratios[1:]
        if not at_most(fy, f2):
            record.warn(_("The table of thicknesses ends at f_y = {most}, and is extended here.", most=Q(f2, STRESS)))
        title, clause = _("Span over thickness, for an outer panel"), self.thickness_clause
        N = record.step(title, span_ratio, fy=fy, f1=f1, f2=f2, N1=N1, N2=N2, ref=clause)
        title, why = _("Thickness that needs no calculation of deflection"), _("Here l_n is the longer clear span.")
        return record.step(title, h_min, ln=ln, N=N, h_0=self.thinnest, ref=clause, result="h_min", why=why), clause

    def edge_moment(self, record: Record, *, Mo: float) -> float:
        return record.step(_("Moment that the column takes"), edge_moment, Mo=Mo, ref=self.clause)

    def inner_moment(self, record: Record, *, qLu: float, l2: float, ln: float) -> float:
        return record.step(_("Moment that the column takes"), inner_moment, qLu=qLu, l2=l2, ln=ln, ref=self.clause)
