"""Other ways in which a student may work the same problem: by another edition, with a textbook's roundings, or with h
for d. The question is posed again in each way, so that whatever follows from the difference is found too.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from copy import copy
from dataclasses import dataclass, field, replace

from rcteach.codes import Code
from rcteach.core.record import Step
from rcteach.core.text import InputError, Msg, _, sym
from rcteach.core.units import RATIO, Dim, Q
from rcteach.labs.kit.calc import Calc
from rcteach.labs.kit.inputs import Kept
from rcteach.labs.kit.lab import Lab, Outcome, guarded
from rcteach.practice.mistakes import H_FOR_D

ROUNDED = _("Your working differs only by a rounding that textbooks use.")
USUAL_YIELD_STRAIN = 0.002
Slips = tuple[tuple[str, float, float], ...]  # a step's symbol, its value, and the value that a student has for it


def _usual(strain: float) -> float:
    return USUAL_YIELD_STRAIN if math.isclose(strain, USUAL_YIELD_STRAIN, rel_tol=0.05) else strain


def by_textbook(step: Step) -> float:
    """A step's value as many books have it: n a whole number, ε_y = 0.002 for the usual steel, and r = √(I/A)."""
    if step.formula is None:
        return step.value
    name, arguments = step.formula.fn.__name__, step.arguments
    if name == "modular_ratio":
        return float(round(step.value))
    if name == "yield_strain":
        return _usual(step.value)
    if name == "radius" and not arguments["circular"]:
        return arguments["h"] / math.sqrt(12)
    if "eps_ty" in arguments:
        return float(step.formula(**{**arguments, "eps_ty": _usual(arguments["eps_ty"])}))
    return step.value


class _Reworked(Calc):
    """A calculation that takes its steps in another way, but for those whose results are `given`."""

    def __init__(self, way: Way, given: Mapping[str, float]) -> None:
        super().__init__()
        self.way, self.given = way, given

    def _write(self, step: Step) -> float:
        value = by_textbook(step) if self.way.rounded else step.value
        for symbol, right, own in self.way.slips:
            if step.symbol == symbol and math.isclose(step.value, right, rel_tol=1e-7):
                value = own
        self.results.pop(step.result or "", None)
        return super()._write(replace(step, value=self.given.get(step.result or "", value)))

    def result(self, name: str, value: float | str, dim: Dim = RATIO) -> None:
        """A step's result stands, though the lab may publish it again from working that is not written down."""
        if name not in self.results or not any(isinstance(line, Step) and line.result == name for line in self.lines):
            super().result(name, value, dim)


@dataclass(frozen=True)
class Way:
    """`says` is what to tell a student who took it. `given` are the results that the statement gives of the case whose
    inputs are `stated`: no way of working can change those. `h_for_d` is the overall depth, if it is put for d.
    """

    code: Code
    says: Msg
    rounded: bool = False
    h_for_d: float | None = None
    stated: Mapping[str, Kept] = field(default_factory=dict)
    given: Mapping[str, float] = field(default_factory=dict)
    slips: Slips = ()

    @property
    def sound(self) -> bool:
        return not self.h_for_d

    def run(self, lab: Lab, kept: Mapping[str, Kept]) -> Outcome:
        given = self.given if kept == self.stated else {}
        d, h = kept.get("d"), self.h_for_d
        if not h or not isinstance(d, float):
            return self._run(lab, kept, given)
        try:
            return self._run(lab, {**kept, "d": h * (1 - 1e-6)}, given)
        except InputError:  # the lab wants room for the bars below d
            return self._run(lab, {**kept, "d": h, "h": 2 * h - d}, given)

    def _run(self, lab: Lab, kept: Mapping[str, Kept], given: Mapping[str, float]) -> Outcome:
        code = copy(self.code)
        vars(code)["record"] = lambda _units: _Reworked(self, given)  # so that each procedure writes in one
        with guarded():
            return lab.work(lab.case(kept, code), _Reworked(self, given))


def _by_edition(code: Code) -> Msg:
    return _("You used the constants of {edition}, which is as good.", edition=code.name)


def other_ways(outcome: Outcome, stated: Mapping[str, Kept], names: list[str], h: float | None) -> Iterator[Way]:
    """Those that may bear on a case. `names` are the inputs and results that its statement gives, and `h` is
    the depth in its drawing, if the lab has no such input.
    """
    code, results = outcome.case.code, outcome.calc.results
    given = {name: found.value for name in names if isinstance(found := results.get(name), Q)}
    rounded = Way(code, ROUNDED, rounded=True, stated=stated, given=given)
    editions = [Way(other, _by_edition(other), stated=stated, given=given) for other in code.printings]
    yield from editions
    steps = [line for line in outcome.calc.lines if isinstance(line, Step) and line.result not in given]
    if any(not math.isclose(by_textbook(step), step.value) for step in steps):
        yield rounded
        for way in editions:
            yield replace(way, says=sym("{edition} {rounded}", edition=way.says, rounded=ROUNDED), rounded=True)
    depth = stated.get("h", h)
    uses_both = any({"d", "h"} <= step.arguments.keys() for step in steps)  # nobody puts h for d in h − d
    if "d" in names and isinstance(depth, float) and not uses_both:
        yield Way(code, H_FOR_D, h_for_d=depth, stated=stated, given=given)
