"""The questions. A chapter's are `QUESTIONS` in the module that the manifest names, imported only when asked for."""

from __future__ import annotations

from collections.abc import Sequence
from importlib import import_module

from rcteach import codes
from rcteach.codes import CODES, Code
from rcteach.contents import Course, installed
from rcteach.core.text import InputError, _, quoted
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


def questions(chapter: int | str) -> Sequence[Question]:
    found: Sequence[Question] = import_module(f"{__name__}.{modules()[find(chapter)]}").QUESTIONS
    return found


def needs(asked: Sequence[Question]) -> list[str]:
    """The topics that a code must cover to deal all these questions."""
    return [topic for question in asked for topic in question.needs]


def offered(chapter: int | str) -> dict[str, Code]:
    """The codes under which some of its questions can be dealt."""
    return {id: code for id, code in CODES.items() if under(chapter, code)}


def under(chapter: int | str, code: Code | str) -> list[Question]:
    """Its questions that can be dealt under a code."""
    return [question for question in questions(chapter) if codes.find(code).covers(*question.needs)]
