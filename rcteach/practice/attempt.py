"""A student's work on one problem. It is only what they did; every mark is worked out again from that."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any, NamedTuple

from rcteach.core import typed
from rcteach.core.text import _
from rcteach.core.units import SYSTEMS
from rcteach.practice.follow import following
from rcteach.practice.parts import Design, Mark, Part, Pick, Value
from rcteach.practice.question import Problem

DAMAGE = (LookupError, TypeError, AttributeError, ValueError, OverflowError)  # what saved work raises if it is unsound
FOLLOWS = _("It follows rightly from your earlier answer, so it earns its mark.")


class Rules(NamedTuple):
    """An assignment's. With `follow`, an answer that rightly follows from an earlier slip is right."""

    tries: int | None = None
    hints: bool = True
    solutions: bool = True
    follow: bool = False


FREE = Rules()


class Try(NamedTuple):
    """`units` are those in which a bare number was typed."""

    text: str
    units: str
    mark: Mark


@dataclass
class Effort:
    """The work on one part. It is over once it is right, given up, or out of tries."""

    part: Part
    tries: list[Try] = field(default_factory=list)
    hints: int = 0
    shown: bool = False
    most: int | None = None
    after_slips: Callable[[], list[Part]] = list

    @property
    def right(self) -> bool:
        return any(each.mark.status == "right" for each in self.tries)

    @property
    def left(self) -> int:
        part = self.part
        allowed = self.most or (6 if isinstance(part, Design) else 3)
        return (min(allowed, len(part.options) - 1) if isinstance(part, Pick) else allowed) - len(self.tries)

    @property
    def over(self) -> bool:
        return self.right or self.shown or self.left <= 0

    def answer(self, text: str, units: str) -> Mark:
        """What cannot be read, or was tried before, costs no try."""
        text = text.strip()[: typed.MAX_LENGTH + 1]
        if not text and not isinstance(self.part, Pick):
            return Mark("unread", (_("Type an answer first."),))
        mark = self.part.mark(text, units)
        if mark.status == "wrong" and any(own.mark(text, units).status == "right" for own in self.after_slips()):
            mark = Mark("right", (FOLLOWS,))
        if mark.status != "unread" and not self.over:
            if (text, units, mark) in self.tries:
                return Mark("unread", (_("You have tried that already."),))
            self.tries.append(Try(text, units, mark))
        return mark


class Attempt:
    """`saved` is what `work` gave earlier. The parts are answered in order."""

    def __init__(self, problem: Problem, saved: dict[str, Any] | None = None, rules: Rules = FREE) -> None:
        self.problem, self.rules = problem, rules
        self.efforts = [
            Effort(
                part,
                most=rules.tries,
                after_slips=partial(self._after_slips, index),
            )
            for index, part in enumerate(problem.parts)
        ]
        self.solution = bool(rules.solutions and saved and saved["solution"])
        for effort, was in zip(self.efforts, saved["parts"] if saved else [], strict=False):
            for text, units in was["tries"][: effort.left]:
                effort.answer(text, SYSTEMS[SYSTEMS.index(units)])
            effort.hints, effort.shown = max(0, min(int(was["hints"]), self.hints(effort))), bool(was["shown"])

    def _after_slips(self, index: int) -> list[Part]:
        """A part with each answer that the student's last tries at the earlier ones lead to."""
        part, own, slipped = self.efforts[index].part, {}, False
        if not (self.rules.follow and isinstance(part, Value)):
            return []
        for at, effort in enumerate(self.efforts[:index]):
            if isinstance(effort.part, Value) and effort.tries:
                own[at] = effort.part.read(*effort.tries[-1][:2])
                slipped = slipped or not effort.right
        values = following(self.problem, own, index) if slipped else []
        return [replace(part, answer=part.answer._replace(value=each), mistakes=(), peers=tuple) for each in values]

    def hints(self, effort: Effort) -> int:
        """How many it has to give."""
        return len(effort.part.hints) if self.rules.hints else 0

    @property
    def current(self) -> Effort | None:
        return next((effort for effort in self.efforts if not effort.over), None)

    def hint(self) -> None:
        if effort := self.current:
            effort.hints = min(effort.hints + 1, self.hints(effort))

    def show(self) -> None:
        if effort := self.current:
            effort.shown = True

    def show_solution(self) -> None:
        while self.current:
            self.show()
        self.solution = self.rules.solutions

    @property
    def work(self) -> dict[str, Any]:
        """What a progress file keeps. `right` and `done` let it be summed up without marking it again."""
        parts = [
            {
                "tries": [[text, units] for text, units, _mark in effort.tries],
                "hints": effort.hints,
                "shown": effort.shown,
            }
            for effort in self.efforts
        ]
        right = sum(effort.right for effort in self.efforts)
        return {"parts": parts, "solution": self.solution, "right": right, "done": self.current is None}
