"""Marks a class. Each variant is dealt again and each typed answer marked again: no score in a file is trusted."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from rcteach.core.text import InputError, Msg, _, quoted, sym
from rcteach.core.units import Q
from rcteach.practice import worksheet
from rcteach.practice.attempt import DAMAGE, Attempt
from rcteach.practice.classlist import Student
from rcteach.practice.homework import answers
from rcteach.practice.homework.assignment import Assignment, student_key
from rcteach.practice.homework.work import Fault, Work
from rcteach.practice.parts import Design, Value
from rcteach.practice.worksheet import Task


class Marked(NamedTuple):
    task: Task
    attempt: Attempt
    score: float
    unread: Mapping[int, Msg]


@dataclass
class Result:
    """With no `questions`, nothing of theirs could be marked. `notes` are what the lecturer should look at."""

    student: Student
    questions: Sequence[Marked] = ()
    notes: list[Msg] = field(default_factory=list)

    @property
    def total(self) -> float:
        return sum(each.score for each in self.questions)


class Mistaken(NamedTuple):
    """A named mistake, the first task in which it was made with what was said of it, and how many students made it."""

    task: Task
    why: Msg
    students: int


def _from_paper(attempt: Attempt, index: int, work: Work, units: str, notes: list[Msg]) -> dict[int, Msg]:
    """Answers a question from a table, and returns what to say of each cell that could not be read."""
    unread = {}
    for (question, at), cell in sorted(work.typed.items()):
        if question != index:
            continue
        part = answers.label(index, at)
        if at >= len(attempt.efforts):
            notes.append(_("{part}: this variant has no such part.", part=part))
            continue
        effort = attempt.efforts[at]
        if (mark := effort.answer(answers.as_typed(cell, effort.part, units), units)).status == "unread":
            unread[at] = _("{part}: {text} earns nothing. {why}", part=part, text=quoted(cell.text), why=mark.says)
    notes += unread.values()
    return unread


def _marked(work: Work, assignment: Assignment) -> Result:
    notes, questions = list[Msg](), []
    try:
        tasks = assignment.tasks(work.student.id)
    except InputError as error:
        return Result(work.student, notes=[error.message])
    for index, task in enumerate(tasks):
        try:
            attempt = Attempt(task.problem, work.online.get(worksheet.name(task.question)), assignment.rules)
        except DAMAGE:
            attempt = Attempt(task.problem, None, assignment.rules)
            notes.append(_("The work on question {number} is damaged, and earns nothing.", number=index + 1))
        unread = _from_paper(attempt, index, work, assignment.units, notes)
        share = sum(effort.right for effort in attempt.efforts) / len(attempt.efforts)
        questions.append(Marked(task, attempt, share * assignment.points[task.question], unread))
    return Result(work.student, questions, notes)


def mark(
    assignment: Assignment, handed: Iterable[Work | Fault], listed: Sequence[Student] = ()
) -> tuple[list[Result], list[Fault]]:
    """A result for each student, those of the class list first. Of several pieces of work, the last saved counts."""
    faults, works = list[Fault](), defaultdict[str, list[Work]](list)
    refused = defaultdict[str, list[Msg]](list)
    for each in handed:
        if isinstance(each, Fault):
            faults.append(each)
            if each.student:
                key = student_key(each.student.id)
                refused[key].append(sym("{file}: {why}", file=each.source, why=each.why))
                works[key].append(Work(source=each.source, student=each.student))
        else:
            works[student_key(each.student.id)].append(each)
    known = {student_key(student.id): student for student in listed}
    if len(known) < len(listed):
        raise InputError(_("Two ids of the class list differ only by leading zeros or by punctuation."))
    results = []
    for key in {**known, **works}:
        pieces = sorted(works[key], key=lambda work: work.saved)
        filled = [work for work in pieces if work.online or work.typed]
        if not filled:
            notes = refused[key] or [_("Nothing was handed in.")]
            results.append(Result(known.get(key) or pieces[0].student, notes=notes))
            continue
        result = _marked(filled[-1], assignment)
        result.notes += refused[key]
        if len(names := dict.fromkeys(quoted(work.student.name) for work in filled if work.student.name)) > 1:
            result.notes.append(_("This id was given by {names}: one may have mistyped it.", names=list(names)))
        for other in filled[:-1]:
            also = _(
                "Also handed in {source}, worth {total}; {counted} counts.",
                source=other.source,
                total=Q(_marked(other, assignment).total),
                counted=filled[-1].source,
            )
            result.notes.append(also)
        if listed and key not in known:
            result.notes.append(_("This id is not in the class list."))
        results.append(replace(result, student=known.get(key, result.student)))
    return results, faults


def _named(part: Any, says: Sequence[Msg]) -> list[Msg]:
    """Of what a wrong answer was told, that which names a mistake."""
    if isinstance(part, Value):
        return [why for why in says if why in [each for _value, each in part.known_mistakes()]]
    return [] if isinstance(part, Design) else [why for why in says if why in (part.wrong or {}).values()]


def commonest(results: Sequence[Result]) -> list[Mistaken]:
    first, makers = dict[Any, tuple[Task, Msg]](), defaultdict[Any, set[int]](set)
    for index, result in enumerate(results):
        for task, attempt, *_rest in result.questions:
            wrong = ((e.part, t.mark.says) for e in attempt.efforts for t in e.tries if t.mark.status == "wrong")
            for why in (why for part, says in wrong for why in _named(part, says)):
                first.setdefault((task.question, why.template), (task, why))
                makers[task.question, why.template].add(index)
    return sorted((Mistaken(*first[key], len(makers[key])) for key in first), key=lambda each: -each.students)
