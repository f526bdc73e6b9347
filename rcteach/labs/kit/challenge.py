"""A goal to reach in a lab, which the lab notices."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from functools import lru_cache
from typing import TYPE_CHECKING, Any

from rcteach import codes
from rcteach.codes import Code
from rcteach.core.text import Msg
from rcteach.labs.kit.inputs import Case, Input, Kept

if TYPE_CHECKING:
    from rcteach.labs.kit.lab import Lab, Outcome

Typed = Mapping[str, str | float]
SAME = 5e-4  # a box shows four digits, so typing what it showed puts a value back


@dataclass(frozen=True, eq=False)
class Challenge:
    """It is met when `met(outcome)` holds, and every input but those in `free` stands as at the `start`.

    `start` and `solution` are typed, as a preset's values are. The solution sets free inputs alone; where the codes
    need different ones, give a list. `goal` may be a function of the code, for its symbols. The challenge is offered
    under those of the lab's codes that cover the topics that it `needs`. Readers' browsers remember its `id`.
    """

    id: str
    goal: Msg | Callable[[Code], Msg]
    _: KW_ONLY
    start: Typed = field(default_factory=dict)
    free: Sequence[str]
    met: Callable[[Outcome], object]
    solution: Typed | Sequence[Typed]
    needs: Sequence[str] = ()

    @property
    def solutions(self) -> Sequence[Typed]:
        return [self.solution] if isinstance(self.solution, Mapping) else self.solution

    def offered(self, code: str) -> bool:
        return codes.find(code).covers(*self.needs)

    def worded(self, code: Code) -> Msg:
        return self.goal if isinstance(self.goal, Msg) else self.goal(code)

    def opening(self, lab: Lab, code: str = codes.DEFAULT) -> dict[str, Kept]:
        return lab.as_written(self.start, code)

    def strayed(self, outcome: Outcome, kept: Mapping[str, Kept], code: str) -> list[Input]:
        """The inputs that may not move, and have. One that follows a free input by default has not."""
        lab, case = outcome.lab, outcome.case
        moved = {name: value for name, value in kept.items() if name in self.free}
        replaced = {*self.free, *(rival for name in moved for rival in lab.rivals[name])}
        fixed = {name: value for name, value in self.opening(lab, code).items() if name not in replaced}
        allowed = _case(lab, frozenset((fixed | moved).items()), code)
        return [
            item
            for item in lab.inputs
            if item.name in {*fixed, *kept} - moved.keys()
            and (not item.when or item.when(case))
            and not _same(getattr(case, item.name), getattr(allowed, item.name))
        ]


@lru_cache(maxsize=64)
def _case(lab: Lab, kept: frozenset[tuple[str, Kept]], code: str) -> Case:
    """It is the same for as long as the reader moves only what the challenge holds."""
    return lab.case(dict(kept), code)


def _same(one: Any, other: Any) -> bool:
    if isinstance(one, int | float) and isinstance(other, int | float):
        return math.isclose(one, other, rel_tol=SAME)
    return str(one) == str(other)
