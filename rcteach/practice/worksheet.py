"""Which questions a worksheet sets, and which variants each student gets."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rcteach.contents import Course
from rcteach.core.text import InputError, _, quoted
from rcteach.practice import chapters
from rcteach.practice.classlist import Student
from rcteach.practice.parts import Value
from rcteach.practice.question import MAX_NUMBER, Problem, Question

MAX_PROBLEMS = 10_000
TRIES = 25  # for a problem that no earlier student has
CHOOSY = 8  # of these, for answers that no earlier student has either


class Task(NamedTuple):
    question: Question
    number: int
    problem: Problem


def name(question: Question) -> str:
    return f"{question.chapter}/{question.id}"


def choose(
    wanted: Sequence[str], names: Sequence[str], course: Course | None = None, code: str | None = None
) -> list[Question]:
    """The named questions, as "id" or "2/id"; or all of these chapters; or else a calculation from every chapter.

    Those that are not named are left out if `code` cannot deal them, unless it can deal none of a chapter asked for.
    """
    if not wanted and names and all(re.fullmatch(r"\d+/.*", text) for text in names):
        named = [int(text.split("/")[0][:9]) for text in names]  # so that no other chapter's questions are loaded
        wanted = [str(number) for number in named if number in chapters.modules(course)]
    numbers = [chapters.find(chapter, course) for chapter in wanted] or list(chapters.modules(course))
    if not numbers:
        raise InputError(_("No chapter of this course has questions."))
    books = [chapters.questions(number, course) for number in dict.fromkeys(numbers)]
    if code and not names:
        books = [chapters.under(book[0].chapter, code, course) or (book if wanted else []) for book in books]
    if not wanted and not names:
        return [next((each for each in book if each.kind == "calculation"), book[0]) for book in books if book]
    every = [question for book in books for question in book]
    chosen = []
    for text in names:
        unpadded = re.sub(r"^0+(?=\d)", "", text)
        found = [question for question in every if unpadded in (question.id, name(question))]
        if not found:
            raise InputError(_("There is no question {name} there. --list shows the questions.", name=quoted(text)))
        if len(found) > 1:
            raise InputError(_("Give only one of {names}.", names=[name(question) for question in found]))
        chosen += found
    return list(dict.fromkeys(chosen)) or every


def number_for(seed: str, id: str, question: Question, again: int = 0) -> int:
    digest = hashlib.sha256(ascii((seed, id, name(question), again)).encode()).digest()
    return int.from_bytes(digest[:8], "big") % MAX_NUMBER + 1


def within_limit(students: Sequence[Student], questions: Sequence[Question]) -> None:
    if len(students) * len(questions) > MAX_PROBLEMS:
        raise InputError(
            _(
                "{students} students with {questions} questions each make more than {most} problems.",
                students=len(students),
                questions=len(questions),
                most=MAX_PROBLEMS,
            )
        )


def deal(
    students: Sequence[Student], questions: Sequence[Question], code: str, units: str, seed: str
) -> Iterator[list[Task]]:
    """Each student's tasks. They follow from the seed and the id, so a name added at the end changes nobody else's."""
    within_limit(students, questions)
    seen: set[object] = set()

    def task(student: Student, question: Question) -> Task:
        for again in range(TRIES):
            number = number_for(seed, student.id, question, again)
            problem, drawn, _draws = question.variant(number, code, units)
            values = (question, *sorted(drawn.items()))
            answers = (question, *(f"{part.answer.value:.3g}" for part in problem.parts if isinstance(part, Value)))
            if values not in seen and (answers not in seen or len(answers) == 1 or again >= CHOOSY):
                break
        seen.update((values, answers))
        return Task(question, number, problem)

    return ([task(student, question) for question in questions] for student in students)
