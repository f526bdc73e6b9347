"""An empirical model: a formula, the people who proposed it, and the range over which it was tested.

    model = Model("zsutty", sym("Zsutty"), "Zsutty", v_zsutty, (Range("a_over_d", RATIO, 2.5),))
    model(fc=28.0, rho=0.02, a_over_d=np.linspace(1, 6))   # N and mm, floats or arrays; other keywords are ignored
    model.inside(a_over_d=np.linspace(1, 6))               # where to draw it solid
    model.why_outside(a_over_d=2.0)                        # the sentence beside the dashed part, or None

A ratio named `x_over_y` may be given as such, or as `x` and `y`.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from rcteach.core.formula import Formula
from rcteach.core.text import Msg, _, sym
from rcteach.core.typeset import symbol
from rcteach.core.units import Dim, Q

_SLACK = 1e-9  # a bound that has been through a change of units is still inside


@dataclass(frozen=True)
class Range:
    """The span of one input, in N and mm, bounds included. Leave out the bound of an open end."""

    name: str
    dim: Dim
    low: float = -math.inf
    high: float = math.inf

    def holds(self, value: Any) -> Any:
        return (value >= self.low - _SLACK * abs(self.low)) & (value <= self.high + _SLACK * abs(self.high))

    @property
    def text(self) -> Msg:
        """The span in symbols: 2.7 ≤ a/d ≤ 4."""
        name, low, high = sym(symbol(self.name)), Q(self.low, self.dim), Q(self.high, self.dim)
        if self.low == self.high:
            return sym("{name} = {low}", name=name, low=low)
        if math.isinf(self.high):
            return sym("{name} ≥ {low}", name=name, low=low)
        if math.isinf(self.low):
            return sym("{name} ≤ {high}", name=name, high=high)
        return sym("{low} ≤ {name} ≤ {high}", name=name, low=low, high=high)


def _find(name: str, values: Mapping[str, Any]) -> Any:
    if name in values:
        return values[name]
    top, _over, bottom = name.partition("_over_")
    return values[top] / values[bottom] if top in values and bottom in values else None


@dataclass(frozen=True)
class Model:
    """`id` is stable and appears in links and JSON; `name` labels a curve; `authors` is the credit."""

    id: str
    name: Msg
    authors: str
    formula: Formula
    ranges: tuple[Range, ...] = ()

    def arguments(self, **values: Any) -> dict[str, Any]:
        """What its formula takes out of these values, for showing the formula with its numbers put in."""
        found = {name: _find(name, values) for name in self.formula.dims}
        return {name: value for name, value in found.items() if value is not None}

    def __call__(self, **values: Any) -> Any:
        """The prediction, inside the range or not. It is a float if the formula takes none of the arrays given."""
        return self.formula(**self.arguments(**values))

    def _tested(self, values: Mapping[str, Any]) -> Iterator[tuple[Range, Any]]:
        for span in self.ranges:
            value = _find(span.name, values)
            if value is not None:
                yield span, np.asarray(value, dtype=float)

    def inside(self, **values: Any) -> Any:
        """Whether the values given lie in its ranges: a bool, or an array of them if any value is an array."""
        shapes = [value.shape for value in values.values() if isinstance(value, np.ndarray)]
        result = np.ones(np.broadcast_shapes(*shapes), dtype=bool)
        for span, value in self._tested(values):
            result = result & span.holds(value)
        return result if result.ndim else bool(result)

    def why_outside(self, **values: Any) -> Msg | None:
        """One sentence that names each range that is left, or None."""
        left = [(span, value[~span.holds(value)]) for span, value in self._tested(values)]
        left = [(span, stray) for span, stray in left if stray.size]
        if not left:
            return None
        here = [sym("{name} = {value}", name=sym(symbol(s.name)), value=Q(float(v[0]), s.dim)) for s, v in left]
        ranges = [span.text for span, _stray in left]
        return _(
            "{model} was established for {ranges}, and here {values}.", model=self.name, ranges=ranges, values=here
        )
