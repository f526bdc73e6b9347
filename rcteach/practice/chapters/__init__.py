"""The questions. Those of chapter 2 are `QUESTIONS` in the module `c02_…`, which is imported only when asked for."""

from __future__ import annotations

import pkgutil
from collections.abc import Sequence
from importlib import import_module

from rcteach.codes import Code, covering
from rcteach.core.text import InputError, _, quoted
from rcteach.practice.question import Question


def modules() -> dict[int, str]:
    return {int(module.name[1:3]): module.name for module in pkgutil.iter_modules(__path__)}


def find(chapter: int | str) -> int:
    """A chapter's number, from 2, "02", "02_flexure" or "flexure"."""
    text = str(chapter).strip().lower().replace("-", "_")
    for number, name in modules().items():
        if text in (str(number), name[1:3], name[1:], name[4:]):
            return number
    raise InputError(_("There are no exercises for chapter {name}; the chapters are {names}.",
                       name=quoted(chapter), names=list(modules())))  # fmt: skip


def questions(chapter: int | str) -> Sequence[Question]:
    found: Sequence[Question] = import_module(f"{__name__}.{modules()[find(chapter)]}").QUESTIONS
    return found


def offered(chapter: int | str) -> dict[str, Code]:
    """The codes under which all its questions can be dealt."""
    return covering([topic for question in questions(chapter) for topic in question.needs])
