"""What a record holds: steps, remarks, checks and tables."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from rcteach.core.formula import Formula
from rcteach.core.text import Msg
from rcteach.core.units import Dim, Q


@dataclass(frozen=True, kw_only=True)
class Step:
    """A line of the hand calculation. Without a formula, its value was found numerically, as `why` says."""

    title: Any
    symbol: str
    value: float
    dim: Dim
    ref: Any = ""
    why: Any = None
    formula: Formula | None = None
    arguments: dict[str, float] = field(default_factory=dict)
    names: dict[str, str] = field(default_factory=dict)
    result: str | None = None


class Remark(NamedTuple):
    text: Any
    heading: bool


@dataclass(frozen=True, kw_only=True)
class Check:
    """`demand` may be at most `capacity`. A rule that is only met or broken has neither."""

    name: str
    ok: bool
    text: Any
    demand: Q | None = None
    capacity: Q | None = None
    clause: str = ""

    @property
    def utilisation(self) -> float | None:
        """The demand over the capacity, which is above 1 if the check fails."""
        if self.demand is None or self.capacity is None:
            return None
        if self.capacity.value > 0:
            return self.demand.value / self.capacity.value
        return 0.0 if self.ok else math.inf


class Table(NamedTuple):
    title: Any
    header: Sequence[Any]
    rows: Sequence[Sequence[Any]]


def at_most(small: float, large: float) -> bool:
    """A value that is on its limit, but for rounding in a change of units, is within it."""
    return bool(small <= large or math.isclose(small, large, rel_tol=1e-9))


def comparison(small: tuple[str, Q], large: tuple[str, Q]) -> Msg:
    """M_u = 10.42 t·m ≤ φM_n = 10.87 t·m, or with >, in enough digits to show a failure. A symbol may be empty."""
    ok, (a, b) = at_most(small[1].value, large[1].value), (small[1], large[1])
    if not ok:
        gap = abs(a.value - b.value) / max(abs(a.value), abs(b.value))
        if gap < max(2e-3, 10.0 ** (1 - min(a.digits, b.digits))):
            a, b = (q._replace(digits=max(q.digits, 2 - math.floor(math.log10(gap)))) for q in (a, b))
    left, right = (f"{symbol} = " if symbol else "" for symbol in (small[0], large[0]))
    return Msg(f"{left}{{a}} {'≤' if ok else '>'} {right}{{b}}", {"a": a, "b": b}, False)
