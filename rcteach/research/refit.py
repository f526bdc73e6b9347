"""A model whose constants were fitted to a set of tests. Call it, draw it and ask for its range like any `Model`.

fit = shear.refit_power(tests)
fit(fc=60.0, rho=0.03, a_over_d=3.0)
fit.constants       # {"A": 11.25, "B": 0.376}: like the published constants, they hold in kgf and cm
fit.equation        # a message, with the constants put in
fit.ranges          # those of the tests
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from rcteach.core.formula import Formula
from rcteach.core.text import Msg, sym
from rcteach.core.units import Dim, Q
from rcteach.research.data import Tests
from rcteach.research.model import Model, Range


@dataclass(frozen=True)
class Refit(Model):
    constants: Mapping[str, float] = field(default_factory=dict, hash=False)
    pattern: str = ""

    def arguments(self, **values: Any) -> dict[str, Any]:
        return super().arguments(**{**values, **self.constants})

    @property
    def equation(self) -> Msg:
        pattern, shown = self.pattern, {}
        for name, value in self.constants.items():
            added = f"+ {{{name}}}"
            shown[name] = Q(abs(value) if added in pattern else value, digits=4)
            if value < 0:
                pattern = pattern.replace(added, f"− {{{name}}}")
        return sym(pattern, **shown)


def refit(
    id: str, name: Msg, formula: Formula, pattern: str, constants: Sequence[float], tests: Tests, **spans: Dim
) -> Refit:
    """The constants are the formula's first arguments; `spans` names the columns whose extremes are its range."""
    ranges = tuple(Range(key, dim, float(tests[key].min()), float(tests[key].max())) for key, dim in spans.items())
    return Refit(id, name, "", formula, ranges, dict(zip(formula.dims, constants, strict=False)), pattern)
