"""Tries a course's own labs and questions as its students will, and says where each fault lies."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from functools import partial
from itertools import product
from pathlib import Path
from typing import Any

from rcteach import codes, labs
from rcteach.contents import Course
from rcteach.core.text import InputError, Msg, Reader, _, sym
from rcteach.core.units import SYSTEMS
from rcteach.labs import own
from rcteach.labs.kit import Choice, Lab, Number
from rcteach.labs.kit.inputs import Kept
from rcteach.labs.kit.view import State, view
from rcteach.practice import Question, Value, chapters, wording

VARIANTS = 30


def _defined(function: Any, folder: Path) -> str:
    code = getattr(function, "__code__", None)
    inside = code and Path(code.co_filename).is_relative_to(folder)
    return f"{Path(code.co_filename).relative_to(folder).as_posix()}:{code.co_firstlineno}" if code and inside else ""


def _faults(trials: Iterator[tuple[str, Callable[[], object]]], function: Any, folder: Path) -> Iterator[Msg]:
    """The first case that fails at each place."""
    seen = set()
    for case, trial in trials:
        try:
            trial()
        except Exception as error:
            if (place := own.place(error, folder) or _defined(function, folder)) not in seen:
                seen.add(place)
                yield sym("{place}: {why} [{case}]", place=place, why=own.why(error), case=case)


def _cases(lab: Lab) -> Iterator[Mapping[str, Kept]]:
    for item in lab.inputs:
        if isinstance(item, Number):
            stops = [item.low + share * (item.high - item.low) for share in (0, 0.25, 0.5, 0.75, 1)]
            yield from ({item.name: float(value)} for value in (*stops, *item.bounds))
        elif isinstance(item, Choice):
            yield from ({item.name: option} for option in item.options)
    for end in (0, 1):
        yield {
            item.name: float((item.low, item.high)[end])
            for item in lab.inputs
            if isinstance(item, Number) and item.main
        }


def _opens(lab: Lab, typed: Any, code: str) -> None:
    kept = lab.keep(typed, "kgf")
    lab.run(kept, code)
    view(lab, State(code, "kgf", kept), "th")


def _lab_trials(lab: Lab) -> Iterator[tuple[str, Callable[[], object]]]:
    """Its default and its examples must work. Any other case may be refused, but only in a sentence."""
    for code in lab.codes:
        yield code, partial(_opens, lab, {}, code)
        for index, values in enumerate(_cases(lab)):
            case = " ".join(f"{name}={lab.input(name).write(value, 'si')}" for name, value in values.items())
            yield f"{code} si {case}", partial(view, lab, State(code, SYSTEMS[index % 3], values))
    for preset in lab.presets:
        yield Reader().text(preset.title), partial(_opens, lab, preset.values, preset.code or codes.DEFAULT)


def _dealt(question: Question, number: int, code: str, units: str) -> None:
    problem, reader = question.deal(number, code, units), Reader("en", units)
    wording.statement(problem, reader)
    wording.solution(problem, reader)
    if not 1 <= len(problem.parts) <= 26:
        raise InputError(_("A problem needs from 1 to 26 parts."))
    for part in problem.parts:
        wording.part(part, reader)
        for hint in part.hints:
            wording.hint(hint, reader)
        for _value, why in part.possible if isinstance(part, Value) else ():
            reader.html(why)
        if part.mark(part.key(units), units).status != "right":
            raise InputError(_("Its own answer to “{prompt}” is not marked right.", prompt=part.prompt))


def _question_trials(question: Question) -> Iterator[tuple[str, Callable[[], object]]]:
    settings = list(product(codes.covering(question.needs), SYSTEMS))
    for number in range(1, VARIANTS + 1):
        code, units = settings[(number - 1) % len(settings)]
        yield f"{question.id} {number} {code} {units}", partial(_dealt, question, number, code, units)


def faults(course: Course) -> Iterator[Msg]:
    """Set RCTEACH_STRICT first, or a lab turns its faults into sentences."""
    labs.look_in(course.folder)
    for name, file in labs.own_files().items():
        try:
            if name in labs.installed_names():
                raise InputError(_("{file}: the course has a lab of that name. Rename the file.", file=file))
            lab = labs.find(name)
        except InputError as error:
            yield error.message
            continue
        yield from _faults(_lab_trials(lab), lab.calculate, course.folder)
    for number, file in chapters.modules(course).items():
        try:
            for question in chapters.questions(number, course) if file.endswith(".py") else ():
                yield from _faults(_question_trials(question), question.pose, course.folder)
        except InputError as error:
            yield error.message
