"""The moment coefficients and the rule for redistribution that ACI's editions share."""

from __future__ import annotations

from collections.abc import Sequence

from rcteach.codes.topics.continuity import Divisors, OuterEnd
from rcteach.codes.topics.flexure import LumpedBeam
from rcteach.core.formula import formula, least
from rcteach.core.record import Record
from rcteach.core.text import _
from rcteach.core.units import Percent, Ratio

_OUTER: dict[OuterEnd, float | None] = {"free": None, "spandrel": 24, "column": 16}


@formula("β_max")
def by_strain(eps_t: Ratio) -> Percent:
    return least(1_000 * eps_t, 20) / 100 if eps_t >= 0.0075 else 0


class MomentCoefficients:
    most_live = 3.0
    most_unlike = 1.2
    stiff_columns = 8.0

    def __init__(self, clause: str) -> None:
        self.clause = clause

    def divisors(self, *, count: int, ends: tuple[OuterEnd, OuterEnd], fixed: bool) -> list[Divisors]:
        first_inner = 9 if count == 2 else 10
        left, right = (11 if end == "free" else 14 for end in ends)
        spans = [
            Divisors(left=_OUTER[ends[0]], middle=left, right=first_inner, shears=(1.0, 1.15)),
            *(Divisors(left=11, middle=16, right=11, shears=(1.0, 1.0)) for _inner in range(count - 2)),
            Divisors(left=first_inner, middle=right, right=_OUTER[ends[1]], shears=(1.15, 1.0)),
        ]
        if fixed:
            return [Divisors(left=12, middle=span.middle, right=12, shears=span.shears) for span in spans]
        return spans


class Redistribution:
    def __init__(self, clause: str, coefficients: MomentCoefficients | None = None) -> None:
        self.clause, self.coefficients = clause, coefficients

    def most(self, record: Record, beam: LumpedBeam, *, c: float, eps_t: float) -> float:
        title, why = _("Redistribution allowed"), _("It is 0 unless ε_t is at least 0.0075.")
        return record.step(title, by_strain, eps_t=eps_t, ref=self.clause, result="share_max", why=why)

    def counted(self, *, fall: float, at_support: float) -> float:
        return fall

    def check_spans(self, record: Record, spans: Sequence[float]) -> None:
        """Any will do."""
