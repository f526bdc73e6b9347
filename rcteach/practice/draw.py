"""The values of one variant. Each is a hash of the question, the number and its own name, so no library can move it."""

from __future__ import annotations

import hashlib
import math
from collections.abc import Iterable, Sequence
from typing import Any

from rcteach import labs
from rcteach.codes import Code
from rcteach.codes.bars import Bars
from rcteach.core.units import STRESS, SYSTEMS, Dim, Q
from rcteach.labs.kit.inputs import Kept, round_step
from rcteach.labs.kit.lab import Outcome, guarded
from rcteach.practice.ways import Way

# Grades that answer to one another, in ksc, MPa and psi.
CONCRETES = (
    (180, 18, 2500), (210, 21, 3000), (240, 24, 3500), (280, 28, 4000), (320, 32, 4500), (350, 35, 5000),
    (400, 40, 6000), (450, 45, 6500), (500, 50, 7000), (600, 60, 8500), (700, 70, 10_000), (800, 80, 11_500),
    (900, 90, 13_000), (1000, 100, 14_000),
)  # fmt: skip
STEELS = ((2400, 240, 36_000), (3000, 300, 40_000), (4000, 400, 60_000), (5000, 500, 75_000))


class Unsuitable(Exception):
    """These values make no good problem, so the variant is drawn again."""


class Worked:
    """A case that a lab has worked out. `x.Mn` is a result or else an input, in N and mm; `x.q("Mn")` is for showing.

    `x.calc` is the lab's record, `x.model` what its `calculate` returned, and `x.passed` whether every check holds.
    `x.offered` are the inputs that the question set, and `x.values` those of them that apply, which the lab gets.
    """

    def __init__(self, outcome: Outcome, offered: dict[str, Kept], way: Way | None = None) -> None:
        self.outcome, self.offered, self._way = outcome, offered, way
        self.values = {name: value for name, value in offered.items() if name in outcome.case.given}
        self.lab, self.calc, self.model, self.passed = outcome.lab, outcome.calc, outcome.model, outcome.calc.passed

    def __getattr__(self, name: str) -> Any:
        found = self.calc.results.get(name)
        return getattr(self.outcome.case, name) if found is None else found.value if isinstance(found, Q) else found

    def q(self, name: str, digits: int = 4) -> Q:
        found: Any = self.calc.results.get(name) or self.lab.input(name)
        return Q(getattr(self, name), found.dim, digits)

    def holds(self, check: str) -> bool:
        return next(each.ok for each in self.calc.checks if each.name == check)

    def changed(self, **values: Any) -> Worked:
        """The same case but for these inputs. None leaves one out. An impossible case raises `InputError`."""
        return work(self.lab.id, self.outcome.case.code, {**self.offered, **values}, self._way)


def work(lab_id: str, code: Code, values: dict[str, Any], way: Way | None = None) -> Worked:
    lab = labs.find(lab_id)
    offered = {
        name: lab.accept(name, float(value) if isinstance(value, float) else value, "si")
        for name, value in values.items()
        if value is not None
    }
    with guarded():
        idle = lab.idle(lab.case(offered, code))
    kept = {name: value for name, value in offered.items() if name not in idle}
    return Worked(way.run(lab, kept) if way else lab.run(kept, code), offered, way)


class Draw:
    """`code` is the design code, and `units` the system in which the values are round. Each draw has its own name.

    With a `way`, a variant that has been dealt is being worked again, and so nothing turns it down.
    """

    def __init__(self, key: str, attempt: int, code: Code, units: str, way: Way | None = None) -> None:
        self._key, self._attempt, self.code, self.units, self._way = key, attempt, code, units, way
        self.drawn: dict[str, int] = {}

    def _index(self, name: str, count: int, attempt: int) -> int:
        if name in self.drawn:
            raise ValueError(f"{name} is drawn twice")
        if count < 1:
            raise Unsuitable
        digest = hashlib.sha256(f"{self._key}/{attempt}/{name}".encode()).digest()
        self.drawn[name] = int.from_bytes(digest[:8], "big") % count
        return self.drawn[name]

    def choice(self, name: str, options: Iterable[Any]) -> Any:
        """One of these. Never pass a set, whose order is not fixed."""
        listed = list(options)
        return listed[self._index(name, len(listed), self._attempt)]

    def scenario(self, name: str, options: Iterable[Any]) -> Any:
        """A choice that stays when the rest is drawn again, so that each option comes up equally often."""
        listed = list(options)
        return listed[self._index(name, len(listed), 0)]

    def number(self, name: str, dim: Dim, low: float, high: float, step: float) -> float:
        """A multiple of `step` from `low` to `high`, all three in kgf-cm's unit of `dim` (cm, t, t·m, ksc; m for SPAN).

        In other units it is a multiple of the nearest round step. It is returned in N and mm.
        """
        size = dim.unit(self.units).size
        factor = dim.kgf.size / size
        tens = math.isclose(math.log10(factor), round(math.log10(factor)), abs_tol=0.02)
        factor = 10.0 ** round(math.log10(factor)) if tens else factor  # 25 t is dealt as 250 kN
        step = step * factor if tens else round_step(step * factor)
        first, last = math.ceil(low * factor / step - 1e-6), math.floor(high * factor / step + 1e-6)
        return float(f"{self.choice(name, range(first, max(first, last) + 1)) * step:.10g}") * size

    def fixed(self, dim: Dim, kgf: float, si: float, us: float) -> float:
        """A value that is not drawn, but is round in each system: `r.fixed(LENGTH, 6, 60, 2.5)`."""
        return (kgf, si, us)[SYSTEMS.index(self.units)] * dim.unit(self.units).size

    def fc(self, low: float = 210, high: float = 350, name: str = "fc") -> float:
        """A usual grade of concrete, from `low` to `high` ksc."""
        return self.fixed(STRESS, *self.choice(name, (grade for grade in CONCRETES if low <= grade[0] <= high)))

    def fy(self, low: float = 3000, high: float = 5000, name: str = "fy") -> float:
        """A usual grade of steel: 2,400, 3,000, 4,000 or 5,000 ksc."""
        return self.fixed(STRESS, *self.choice(name, (grade for grade in STEELS if low <= grade[0] <= high)))

    def bars(self, least: int, most: int, sizes: Sequence[str] = ("DB16", "DB20", "DB25"), name: str = "bars") -> Bars:
        """Of the reader's catalogue: its counterpart of one of these sizes."""
        count, size = self.choice(f"{name} count", range(least, most + 1)), self.choice(f"{name} size", sizes)
        return Bars.of(count, self.code.bars.like(size))

    def require(self, suitable: object) -> None:
        if not suitable and not self._way:
            raise Unsuitable

    def solve(self, lab: str, /, **values: Any) -> Worked:
        """Run a lab on floats in N and mm, `Bars` and text. If it refuses them, the variant is drawn again."""
        return work(lab, self.code, values, self._way)
