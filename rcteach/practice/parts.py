"""The parts of a question, each of which marks what was typed or chosen. Nothing typed is ever evaluated."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import Any, Literal, NamedTuple

from rcteach.codes.bars import read_bars
from rcteach.core import typed
from rcteach.core.record import Remark, Step
from rcteach.core.text import InputError, Msg, _, sym
from rcteach.core.units import CM, INCH, SYSTEMS, Dim, Q
from rcteach.labs.kit import Calc
from rcteach.labs.kit.lab import guarded
from rcteach.practice.draw import Worked
from rcteach.practice.ways import ROUNDED, Way

TOLERANCE = 0.01
_ANSWER: Any = _("Your answer")  # in place of an input's name


class Mistake(NamedTuple):
    """The value that a mistake leads to, in N and mm, and what to tell its maker. None: it cannot be made here."""

    value: float | None
    why: Msg


class Mark(NamedTuple):
    """An answer that is "unread" costs nothing. `readings` are the things that it may have meant, as text to type.

    Several `says` are shown as alternatives: any of those mistakes leads to the value.
    """

    status: Literal["right", "wrong", "unread"]
    says: tuple[Msg, ...] = ()
    readings: tuple[str, ...] = ()


class _Ambiguous(Exception):
    def __init__(self, text: str) -> None:
        values, unit = typed.split(text)
        readings = tuple(f"{value:.12g} {unit}".strip() for value in values)
        self.mark = Mark("unread", (_("That comma can be read in two ways. Which do you mean?"),), readings)


def unnamed(text: str) -> str:
    """An answer without the "Mn =" that may begin it."""
    return text.replace("≈", "=").split("=", 1)[-1].strip()


def _quantity(text: str, dim: Dim, system: str) -> float:
    first, *others = typed.readings(_ANSWER, text, dim, system)
    if others:
        raise _Ambiguous(text)
    return first


@dataclass(frozen=True)
class Part:
    """`hints` come one at a time. One may be a `Step`, of which only the formula is shown.

    `peers` gives the same part as it comes out in each other way of working.
    """

    prompt: Any
    _: KW_ONLY
    hints: Sequence[Msg | Step] = ()
    peers: Callable[[], Sequence[tuple[Way, Any]]] = field(default=tuple, compare=False, repr=False)

    def mark(self, text: str, system: str) -> Mark:
        """A bare number is in the units of `system`."""
        try:
            return self._mark(text if isinstance(self, Pick) else unnamed(text), system)
        except _Ambiguous as doubt:
            return doubt.mark
        except InputError as error:
            return Mark("unread", (error.message,))

    def _mark(self, text: str, system: str) -> Mark:
        raise NotImplementedError

    def key(self, system: str) -> str:
        """A right answer, as it would be typed."""
        raise NotImplementedError

    @property
    def exact(self) -> Any:
        """The answer, as it is shown once the part is over."""
        raise NotImplementedError

    @property
    def fair(self) -> bool:
        return True


@dataclass(frozen=True)
class Value(Part):
    """A number. Widen `tolerance` where rounding on the way, or reading a chart, can move it by more than 1 %.

    `built` is `math.ceil` for a length that is rounded up to be built, and `math.floor` for one that is rounded down.
    """

    symbol: str
    answer: Q
    mistakes: Sequence[Mistake] = ()
    tolerance: float = TOLERANCE
    built: Callable[[float], int] | None = None

    @property
    def possible(self) -> list[tuple[float, Msg]]:
        return [(value, why) for value, why in self.mistakes if value is not None and math.isfinite(value)]

    @property
    def fair(self) -> bool:
        """Whether every mistake lands well clear of the answer."""
        right, reach = self.answer.value, 1.25 * self.tolerance
        return all(abs(value - right) > reach * (abs(value) + abs(right)) for value, _why in self.possible)

    @property
    def exact(self) -> Msg:
        return sym(self.symbol + " = {value}" if self.symbol else "{value}", value=self.answer)

    def key(self, system: str) -> str:
        return f"{self.answer.value / self.answer.dim.unit(system).size:.6g}"

    def _near(self, value: float, target: float, times: float = 1) -> bool:
        return abs(value - target) <= times * self.tolerance * abs(target) * (1 + 1e-9) + 1e-13

    def _mark(self, text: str, system: str) -> Mark:
        value = _quantity(text, self.answer.dim, system)
        if self._near(value, self.answer.value):
            return Mark("right")
        made = self._mistakes_near(value)
        miss = abs(made[0][0] - value) if made else math.inf
        for right, says in sorted(self._also_right(value), key=lambda each: abs(each[0] - value)):
            if abs(right - value) < miss:
                return Mark("right", (says,))
        whys = [why for at, (_value, why) in enumerate(made) if all(why != other for _value, other in made[:at])]
        return Mark("wrong", tuple(whys) or (self._slip(value, text, system),))

    def _also_right(self, value: float) -> list[tuple[float, Msg]]:
        """The answers by other sound ways that this value matches, each with what to say of it."""
        others = [(peer.answer.value, way.says) for way, peer in self.peers() if way.sound]
        found = [(right, says) for right, says in others if self._near(value, right)]
        wholes = self.as_built([self.answer.value, *(right for right, _says in others)])
        return found or [(whole, ROUNDED) for whole in wholes if math.isclose(value, whole, rel_tol=1e-6)]

    def as_built(self, lengths: Sequence[float]) -> list[float]:
        """Each in whole centimetres and in whole inches, if the answer is a length that is rounded to be built."""
        built = self.built
        return [built(round(length / unit, 6)) * unit for length in lengths for unit in (CM, INCH)] if built else []

    def read(self, text: str, system: str) -> float:
        """The value of an answer that has been marked."""
        return _quantity(unnamed(text), self.answer.dim, system)

    def known_mistakes(self) -> list[tuple[float, Msg]]:
        """In any way of working."""
        known = self.possible
        for way, peer in self.peers():
            if way.sound:
                known += peer.possible
            elif not self._near(peer.answer.value, self.answer.value, 3):
                known.append((peer.answer.value, way.says))
        return known

    def _mistakes_near(self, value: float) -> list[tuple[float, Msg]]:
        """Those that lead to this value, the nearest first."""
        return sorted((m for m in self.known_mistakes() if self._near(value, m[0])), key=lambda m: abs(m[0] - value))

    def _slip(self, value: float, text: str, system: str) -> Msg:
        """What can be said of an answer that no named mistake explains."""
        right, dim = self.answer.value, self.answer.dim
        shown, bare = dim.unit(system), not typed.split(text)[1]
        if bare and dim.name == "ratio" and not shown.label and self._near(value, 100 * right):
            return _("That is 100 times too large. If you meant per cent, type the % sign.")
        if bare and shown.label:
            for unit in [dim.base(system), *(dim.unit(other) for other in SYSTEMS)]:
                if unit.label and self._near(value / shown.size * unit.size, right):
                    return _(
                        "That would be right in {other}, but a bare number here is in {unit}. Convert it, or type "
                        "its unit.",
                        other=unit.label,
                        unit=shown.label,
                    )
        if self._near(-value, right):
            return _("The size is right, but not the sign.")
        for factor in (10**power for power in range(1, 10)):
            if self._near(value, right * factor):
                return _("The digits are right, but it is {factor} times too large: check your units.", factor=factor)
            if self._near(value, right / factor):
                return _("The digits are right, but it is {factor} times too small: check your units.", factor=factor)
        if self._near(value, right, 3):
            return _("Close, but not close enough. Keep four digits on the way, and start from the exact values.")
        if value > right:
            return _("That is too large, and not by one of the usual mistakes. Check each number, or take a hint.")
        return _("That is too small, and not by one of the usual mistakes. Check each number, or take a hint.")


def ask(
    source: Worked | Calc,
    result: str,
    hint: Msg,
    *mistakes: Mistake,
    prompt: Msg | None = None,
    tolerance: float = TOLERANCE,
    built: Callable[[float], int] | None = None,
) -> Value:
    """Ask for a published result. Its step gives the prompt, the symbol and a second hint, which is the formula."""
    calc = source.calc if isinstance(source, Worked) else source
    answer = calc.results[result]
    step = next((line for line in reversed(calc.lines) if isinstance(line, Step) and line.result == result), None)
    if step is None or not isinstance(answer, Q):
        raise ValueError(f"no step gives {result}: ask for it with Value")
    formula = [step] if step.formula and step.arguments else []
    return Value(prompt or step.title, step.symbol, answer, mistakes, tolerance, built, hints=[hint, *formula])


@dataclass(frozen=True)
class Pick(Part):
    """One of `options`, by its id. `why` explains the right one; `wrong` may say what is amiss with each other one."""

    options: Mapping[str, Any]
    right: str
    why: Msg
    wrong: Mapping[str, Msg] | None = None

    @property
    def exact(self) -> Any:
        return self.options[self.right]

    def key(self, system: str) -> str:
        return self.right

    def _mark(self, text: str, system: str) -> Mark:
        if text not in self.options:
            raise InputError(_("Choose one of the answers."))
        if text == self.right:
            return Mark("right", (self.why,))
        return Mark("wrong", ((self.wrong or {}).get(text) or _("Not that one. Think again, or take a hint."),))


class FindError(Pick):
    """Somebody's solution, as messages or a `Calc`'s lines. It first goes astray at `lines[wrong]`, as `why` says."""

    def __init__(self, lines: Sequence[Msg | Step | Remark], wrong: int, why: Msg, *, hints: Sequence[Msg]) -> None:
        sound = _("That line is right. The error comes later.")
        after = _("That line adds no error of its own. Look higher up.")
        options = {str(i + 1): line.text if isinstance(line, Remark) else line for i, line in enumerate(lines)}
        replies = {str(i + 1): sound if i < wrong else after for i in range(len(lines)) if i != wrong}
        super().__init__(_("Which line first goes wrong?"), options, str(wrong + 1), why, replies, hints=hints)

    @property
    def exact(self) -> Msg:
        return _("Line {number}", number=self.right)


@dataclass(frozen=True)
class Design(Part):
    """An open task. `judge` gets what was typed, and returns whether it passes and a sentence with its numbers.

    It gets `Bars`; or a float, if `example` is a `Q`; or what `read(name, text, system)` makes of the text. It may
    raise `InputError`, which fails the design. `example` must pass and each of `poor` (text, with units) must fail.
    `like` shows the form of an answer, and must not be one.
    """

    judge: Callable[[Any], tuple[bool, Msg]]
    example: str | Q
    poor: Sequence[str]
    read: Callable[[str, str, str], Any] = read_bars
    like: str = "2DB12+1DB10"

    @property
    def exact(self) -> Msg:
        return _("One good choice: {example}", example=self.example)

    def key(self, system: str) -> str:
        example = self.example
        return f"{example.value / example.dim.unit(system).size:.11g}" if isinstance(example, Q) else example

    def _mark(self, text: str, system: str) -> Mark:
        if isinstance(self.example, Q):
            value = _quantity(text, self.example.dim, system)
            if value <= 0:
                raise InputError(_("Give a value greater than zero."))
        else:
            value = self.read(_ANSWER, text, system)
        passes, why = self._judged(value)
        if passes:
            return Mark("right", (why,))
        for way, peer in self.peers():
            if way.sound and not way.rounded and (other := peer._judged(value))[0]:
                edition = _("It passes by the constants of {edition}.", edition=way.code.name)
                return Mark("right", (sym("{edition} {why}", edition=edition, why=other[1]),))
        return Mark("wrong", (why,))

    def _judged(self, value: Any) -> tuple[bool, Msg]:
        try:
            with guarded():
                return self.judge(value)
        except InputError as error:
            return False, error.message
