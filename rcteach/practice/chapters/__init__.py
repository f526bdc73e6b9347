"""The questions. A chapter's are `QUESTIONS` in the module that the manifest names, imported only when asked for."""

from __future__ import annotations

from collections.abc import Sequence
from importlib import import_module

from rcteach import codes, labs
from rcteach.codes import CODES, Code
from rcteach.contents import Course, installed
from rcteach.core.text import InputError, _, quoted
from rcteach.labs import own
from rcteach.practice.question import Question


def modules(course: Course | None = None) -> dict[int, str]:
    """By their chapters' numbers, in the course's order. Questions have the same number in every course."""
    return {chapter.number: chapter.questions for chapter in (course or installed()).chapters if chapter.questions}


def find(chapter: int | str, course: Course | None = None) -> int:
    """The number of a chapter that has questions, from 2, "02", "02_flexure" or "flexure"."""
    found = (course or installed()).chapter(chapter)
    if found and found.questions:
        return found.number
    raise InputError(
        _(
            "There are no exercises for chapter {name}; the chapters are {names}.",
            name=quoted(chapter),
            names=list(modules(course)),
        )
    )


def questions(chapter: int | str, course: Course | None = None) -> Sequence[Question]:
    """A course's own are all those of a Python file, in the order in which it defines them."""
    name = modules(course)[number := find(chapter, course)]
    if not (course and name.endswith(".py")):
        found: Sequence[Question] = import_module(f"{__name__}.{name}").QUESTIONS
        return found
    labs.look_in(course.folder)
    module = own.load(course.folder, name, f"c{number:02}_questions")
    found = list(dict.fromkeys(each for each in vars(module).values() if isinstance(each, Question)))
    if not found or len({each.id for each in found}) < len(found) or any(each.chapter != number for each in found):
        raise InputError(_("{file} must define one question or more, each with an id of its own.", file=name))
    return found


def needs(asked: Sequence[Question]) -> list[str]:
    """The topics that a code must cover to deal all these questions."""
    return [topic for question in asked for topic in question.needs]


def offered(chapter: int | str, course: Course | None = None) -> dict[str, Code]:
    """The codes under which some of its questions can be dealt."""
    return {id: code for id, code in CODES.items() if under(chapter, code, course)}


def under(chapter: int | str, code: Code | str, course: Course | None = None) -> list[Question]:
    """Its questions that can be dealt under a code."""
    return [question for question in questions(chapter, course) if codes.find(code).covers(*question.needs)]
