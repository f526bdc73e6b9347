"""The check that specified strengths lie within a code's range."""

from __future__ import annotations

import math
from dataclasses import dataclass

from rcteach.core.record import Record, at_most
from rcteach.core.text import _, sym
from rcteach.core.units import STRESS, Q


@dataclass(frozen=True, kw_only=True)
class Range:
    """Of the strength `name`, which the code writes as `symbol`."""

    name: str
    symbol: str
    least: float = 0.0
    most: float = math.inf
    clause: str = ""

    def check(self, record: Record, strength: float | None) -> None:
        if strength is None:
            return
        given, sign = Q(strength, STRESS), sym(self.symbol)
        if not at_most(self.least, strength):
            least = Q(self.least, STRESS)
            text = _(
                "{sign} = {given} is below the least that this code allows, {least}.",
                sign=sign,
                given=given,
                least=least,
            )
            record.fault(f"{self.name}_min", text, demand=least, capacity=given, clause=self.clause)
        if not at_most(strength, self.most):
            most = Q(self.most, STRESS)
            text = _(
                "{sign} = {given} is above the most that this code allows, {most}.", sign=sign, given=given, most=most
            )
            record.fault(f"{self.name}_max", text, demand=given, capacity=most, clause=self.clause)
