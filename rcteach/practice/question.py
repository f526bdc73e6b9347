"""A question, and the problem that it deals for a number."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, partial
from typing import Any, NamedTuple

from rcteach import codes
from rcteach.codes import DEFAULT, Code
from rcteach.core.record import Step
from rcteach.core.text import InputError, Msg, Reader, _, sym
from rcteach.core.typeset import symbol
from rcteach.core.units import LENGTH, SPAN, Q
from rcteach.drawing import Panel
from rcteach.labs.kit import Calc, Choice, Number
from rcteach.labs.kit.lab import guarded
from rcteach.practice.draw import Draw, Unsuitable, Worked
from rcteach.practice.parts import Design, Part, Value
from rcteach.practice.ways import Slips, Way, other_ways

MAX_NUMBER = 999_999
MAX_DRAWS = 600
KINDS = {
    "calculation": _("Calculate"),
    "design": _("Design"),
    "prediction": _("Predict"),
    "error": _("Find the error"),
}


@dataclass(frozen=True)
class Problem:
    """`case` is what opens in the lab. `given` lists the data: names of its inputs or results, or (label, value) pairs.

    `draw` makes one or two panels whose spans add to 12; they get about 30 lines of text across. The worked solution is
    the steps of `case`, or else of `solution`: cases, records of your own and headings, in order. `labels` rename
    data whose own names would not tell them apart. `h` is the depth that is drawn, where the lab takes only d.
    `again` is set when it is dealt: it gives the same problem as it comes out after a student's slips.
    """

    text: Msg
    case: Worked
    given: Sequence[Any]
    draw: Callable[[], Sequence[Panel]]
    parts: Sequence[Part]
    solution: Sequence[Worked | Calc | Msg] = ()
    labels: Mapping[str, Msg] = field(default_factory=dict)
    h: float | None = None
    again: Callable[[Slips], Problem | None] = field(default=lambda _slips: None, compare=False, repr=False)

    def data(self) -> list[tuple[Any, Any]]:
        """Each thing given, as its label and its value."""
        return [self._datum(item) if isinstance(item, str) else item for item in self.given]

    def _datum(self, name: str) -> tuple[Any, Any]:
        case = self.case
        item = case.lab.by_name.get(name)
        if item is None or getattr(case.outcome.case, name) is None:
            step = next(line for line in case.calc.lines if isinstance(line, Step) and line.result == name)
            label = self.labels.get(name) or (item.label if item else step.title)
            return label, _equation(step.symbol or symbol(name), case.q(name))
        value = getattr(case.outcome.case, name)
        if isinstance(item, Number):
            word = next((title for named, title in item.words.values() if named == value), None)
            dim = SPAN if item.dim is LENGTH and value >= 1500 else item.dim
            return item.label, _equation(case.outcome.case.code.symbol(item.sign), word or Q(value, dim))
        return item.label, item.options.get(value, value) if isinstance(item, Choice) else str(value)


def _equation(sign: str, value: Any) -> Any:
    return sym(sign + " = {value}", value=value) if sign else value


def _stated(problem: Problem) -> list[str]:
    """What the student is told, but for the two depths, of which one may have been put for the other."""
    data = replace(problem, given=[item for item in problem.given if item not in ("d", "h")]).data()
    return [Reader().text(words) for words in (problem.text, *(value for _label, value in data))]


def _respelt(problem: Problem, code: Code) -> Problem:
    """Each example of how to write an answer is in the reader's bars."""
    parts = [
        replace(part, like=code.bars.respelt(part.like)) if isinstance(part, Design) else part for part in problem.parts
    ]
    return replace(problem, parts=parts)


class Variant(NamedTuple):
    """`drawn` is the index that each draw gave, and `draws` how many times the whole was drawn."""

    problem: Problem
    drawn: dict[str, int]
    draws: int


@dataclass(frozen=True, eq=False)
class Question:
    """Its `id` is unique in its chapter, and is kept for ever in progress files.

    It is offered under the codes that cover the topics that it `needs`.
    """

    chapter: int
    id: str
    kind: str
    title: Msg
    pose: Callable[[Draw], Problem]
    needs: tuple[str, ...]

    def variant(self, number: int, code: Code | str = DEFAULT, units: str = "kgf") -> Variant:
        rules = codes.find(code, self.needs).for_exercises
        for attempt in range(MAX_DRAWS):
            draws = partial(Draw, f"{self.chapter}/{self.id}/{number}", attempt, units=units)
            draw = draws(rules)
            try:
                problem = self.pose(draw)
            except (Unsuitable, InputError):
                continue
            if all(part.fair for part in problem.parts):
                return Variant(
                    self._open_to_other_ways(_respelt(problem, rules), draws, rules), draw.drawn, attempt + 1
                )
        raise InputError(_("Variant {number} of {id} cannot be dealt: try another.", number=str(number), id=self.id))

    def _open_to_other_ways(self, problem: Problem, draws: Callable[..., Draw], code: Code) -> Problem:
        """The other ways are worked out only when an answer is not the one expected."""

        @cache
        def reworked() -> list[tuple[Way, Problem]]:
            found, names = [], [name for name in problem.given if isinstance(name, str)]
            for way in other_ways(problem.case.outcome, problem.case.values, names, problem.h):
                try:
                    with guarded():
                        other = self.pose(draws(way.code, way=way))
                except (Unsuitable, InputError):
                    continue
                if _stated(other) == _stated(problem):
                    found.append((way, other))
            return found

        @cache
        def again(slips: Slips) -> Problem | None:
            try:
                with guarded():
                    other = self.pose(draws(code, way=Way(code, sym(""), slips=slips)))
                    same = len(other.parts) == len(problem.parts) and _stated(other) == _stated(problem)
            except Exception:  # no lab is written for a step that comes to what it cannot
                return None
            return other if same else None

        def peers(index: int) -> list[tuple[Way, Part]]:
            return [(way, other.parts[index]) for way, other in reworked()]

        parts = [
            replace(part, peers=partial(peers, index)) if isinstance(part, Value | Design) else part
            for index, part in enumerate(problem.parts)
        ]
        return replace(problem, parts=parts, again=again)

    def deal(self, number: int, code: Code | str = DEFAULT, units: str = "kgf") -> Problem:
        """The problem of this number under this code, with values that are round in these units."""
        return self.variant(number, code, units).problem


def question(
    id: str, kind: str, title: Msg, *, needs: Sequence[str] = ()
) -> Callable[[Callable[[Draw], Problem]], Question]:
    """Make a function a `Question` of the chapter in whose module it stands."""

    def make(pose: Callable[[Draw], Problem]) -> Question:
        chapter = re.search(r"\.c(\d\d)_", pose.__module__)
        if not chapter or kind not in KINDS or not re.fullmatch(r"[a-z][a-z0-9-]{1,39}", id):
            raise ValueError(f"{id}: a question needs a chapter's module, an id like a-b, and a kind of {list(KINDS)}")
        return Question(int(chapter[1]), id, kind, title, pose, ("textbook", *needs))

    return make
