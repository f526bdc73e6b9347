"""A lab is declared once. Its widget, its command, its link, its export and its tests all come from this."""

from __future__ import annotations

import math
import os
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from rcteach import codes
from rcteach.codes import DEFAULT, Code
from rcteach.core.text import InputError, Msg, _, quoted
from rcteach.core.units import Q
from rcteach.drawing import Panel
from rcteach.labs.kit.calc import Calc
from rcteach.labs.kit.challenge import Challenge
from rcteach.labs.kit.inputs import Case, Declared, Input, Kept, Number
from rcteach.labs.kit.papers import Papers

RESERVED = ("lab", "v", "code", "units", "lang", "present", "given", "own")


class Preset:
    """A named case. Its values are typed, with their units; `code` switches to the code that it was worked under."""

    def __init__(self, title: Msg, /, code: str | None = None, **values: str | float) -> None:
        self.title, self.code, self.values = title, code, values


@dataclass(frozen=True)
class Action:
    """A button. `run` gives new kept values for some inputs, or None for one that is to be emptied."""

    title: Msg
    run: Callable[[Any], Mapping[str, Kept | None]]


@dataclass(frozen=True)
class Outcome:
    lab: Lab
    case: Case
    calc: Calc
    model: Any

    def result(self, name: str) -> Any:
        """A named result, in N and mm."""
        found = self.calc.results[name]
        return found.value if isinstance(found, Q) else found

    def panels(self) -> Sequence[Panel]:
        return self.lab.draw(self.case, self.model)


@contextmanager
def guarded() -> Iterator[None]:
    """A fault in a lab becomes a sentence for the reader. Under test it is raised as it is."""
    try:
        yield
    except Exception as error:
        if isinstance(error, InputError) or os.environ.get("RCTEACH_STRICT"):
            raise
        why = quoted(f"{type(error).__name__}: {error}")
        raise InputError(_("The lab could not work out this case: {why}.", why=why)) from error


@dataclass(frozen=True, eq=False)
class Lab:
    """`calculate(case, calc)` records the work and returns whatever `draw(case, that)` needs to make the panels.

    The first main slider is the one that ▶, the arrow keys and an export sweep. Of each group in `either`, one input
    holds at a time and the others are None. `dataset` names the tests that a reader may add their own to. The lab is
    offered under the codes that cover the topics that it `needs`. `papers` are its own report and files, if any.
    """

    id: str
    chapter: int
    title: Msg
    inputs: Sequence[Input]
    calculate: Callable[[Any, Calc], Any]
    draw: Callable[[Any, Any], Sequence[Panel]]
    presets: Sequence[Preset] = ()
    either: Sequence[Sequence[str]] = ()
    actions: Sequence[Action] = ()
    dataset: str | None = None
    needs: Sequence[str] = ("materials",)
    challenges: Sequence[Challenge] = ()
    papers: Papers = field(default_factory=Papers)
    by_name: dict[str, Input] = field(init=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "by_name", {item.name: item for item in self.inputs})
        if len(self.by_name) < len(self.inputs) or self.by_name.keys() & RESERVED:
            raise ValueError(f"{self.id}: inputs need distinct names, none of {', '.join(RESERVED)}")
        if len({challenge.id for challenge in self.challenges}) < len(self.challenges):
            raise ValueError(f"{self.id}: challenges need distinct ids")
        for challenge in self.challenges:
            for name in (*challenge.start, *challenge.free):
                self.input(name)

    @property
    def codes(self) -> dict[str, Code]:
        return codes.covering(self.needs)

    @cached_property
    def rivals(self) -> dict[str, list[str]]:
        """For each input, those that it replaces."""
        return {
            name: [o for group in self.either if name in group for o in group if o != name] for name in self.by_name
        }

    def input(self, name: str) -> Input:
        if name not in self.by_name:
            raise InputError(
                _(
                    "{lab} has no input {name}; it takes {names}.",
                    lab=self.id,
                    name=quoted(name),
                    names=list(self.by_name),
                )
            )
        return self.by_name[name]

    def keep(self, typed: Mapping[str, Any], system: str) -> dict[str, Kept]:
        """Typed values, as text or as bare numbers in this system, in their kept form. None leaves one out."""
        return {name: self.input(name).keep(str(value), system) for name, value in typed.items() if value is not None}

    def case(self, kept: Mapping[str, Kept], code: Code | str = DEFAULT, own: Any = None) -> Case:
        rules = codes.find(code, self.needs)
        for name in kept:
            if clash := [other for other in self.rivals[self.input(name).name] if other in kept]:
                raise InputError(_("Give only one of {names}.", names=[self.input(n).named for n in (name, *clash)]))
        kind = self.inputs.kind if isinstance(self.inputs, Declared) else Case
        case = kind(rules, frozenset(kept), own)
        for item in self.inputs:
            if item.name in kept:
                value = item.use(kept[item.name])
            elif item.default is None or any(other in kept for other in self.rivals[item.name]):
                value = None
            elif callable(item.default):
                value = item.default(case)
                if value and isinstance(item, Number) and item.is_grade:
                    value = item.usual(rules.bars, value)
            else:
                value = item.use(item.usual(rules.bars))
            setattr(case, item.name, value)
        return case

    def run(self, kept: Mapping[str, Kept], code: Code | str = DEFAULT, own: Any = None) -> Outcome:
        """Work out the case that these kept values make. An impossible one raises `InputError`."""
        with guarded():
            return self.work(self.case(kept, code, own), Calc())

    def as_written(self, typed: Mapping[str, Any], code: Code | str) -> dict[str, Kept]:
        """An example's values, with the defaults that it relies on and that another catalogue of bars would move."""
        kept, rules = self.keep(typed, "kgf"), codes.find(code)
        if rules is (plain := rules.using(bars=None)):
            return kept
        moved = {
            item.name: item.default
            for item in self.inputs
            if item.default is not None and not callable(item.default) and item.usual(rules.bars) != item.default
            if not any(name in kept for name in self.rivals[item.name])
        } | self.grades(self.case(kept, plain))
        idle = self.idle(self.case(moved | kept, rules))
        return {name: value for name, value in moved.items() if name not in idle} | kept

    def grades(self, case: Case) -> dict[str, Kept]:
        """The strengths of its materials, whose defaults follow the code and the catalogue."""
        named = (item.name for item in self.inputs if isinstance(item, Number) and item.is_grade)
        return {name: value for name in named if (value := getattr(case, name)) is not None}

    def idle(self, case: Case) -> list[str]:
        """The inputs that were given, and do not apply to this case."""
        return [item.name for item in self.inputs if item.name in case.given and item.when and not item.when(case)]

    def work(self, case: Case, calc: Calc) -> Outcome:
        calc.source = case.code.ref
        model = self.calculate(case, calc)
        calc.ignored = self.idle(case)
        if calc.ignored:
            calc.warn(_("Not used in this case: {names}.", names=[self.input(name).named for name in calc.ignored]))
        return Outcome(self, case, calc, model)

    def accept(self, name: str, value: Any, system: str) -> Kept:
        """A value from a browser, where a number is already kept and text is typed."""
        item = self.input(name)
        if isinstance(item, Number) and type(value) in (int, float) and abs(value) < 1e300 and math.isfinite(value):
            return float(value)
        return item.keep(str(value), system)
