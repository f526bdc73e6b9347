"""Eurocode 2 §5.5: redistribution, by the depth of the neutral axis, with steel of class B or C."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from rcteach.codes.topics.flexure import LumpedBeam
from rcteach.core.formula import formula, greatest
from rcteach.core.record import Record
from rcteach.core.text import _
from rcteach.core.units import Length, Percent, Q, Ratio, Stress

REF = "EN 1992-1-1 §5.5"


@formula("δ_min", units="si", ref=REF)
def least_delta(fck: Stress, eps_cu: Ratio, x: Length, d: Length) -> Ratio:
    return (
        greatest(0.44 + 1.25 * (0.6 + 0.0014 / eps_cu) * x / d, 0.7)
        if fck <= 50
        else greatest(0.54 + 1.25 * (0.6 + 0.0014 / eps_cu) * x / d, 0.7)
    )


@formula("β_max", names={"delta": "δ_min"})
def shed(delta: Ratio) -> Percent:
    return greatest(1 - delta, 0)


class Redistribution:
    clause = REF
    coefficients = None

    def most(self, record: Record, beam: LumpedBeam, *, c: float, eps_t: float) -> float:
        title, why = _("Least ratio of the redistributed moment to the elastic"), _("For steel of class B or C.")
        delta = record.step(title, least_delta, fck=beam.fc, eps_cu=beam.materials.eps_u, x=c, d=beam.d, why=why)
        return record.step(_("Redistribution allowed"), shed, delta=delta, result="share_max")

    def counted(self, *, fall: float, at_support: float) -> float:
        return fall

    def check_spans(self, record: Record, spans: Sequence[float]) -> None:
        ratio = max((max(pair) / min(pair) for pair in pairwise(spans)), default=1.0)
        title = _("The longer of two neighbouring spans over the shorter")
        record.compare("span_ratio", title, ("", Q(ratio, digits=3)), ("", Q(2.0)), clause=REF)
