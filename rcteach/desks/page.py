"""Opens the desks of one page, from what its cells ask for."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any
from uuid import uuid4

from rcteach import labs
from rcteach.contents import Course
from rcteach.core.text import InputError, reader_for
from rcteach.desks.lab import Desk, Placing
from rcteach.labs.kit import Lab
from rcteach.labs.kit.view import State

if TYPE_CHECKING:
    from rcteach.desks.practice import PracticeDesk


@contextmanager
def _told(lang: str, units: str) -> Iterator[None]:
    reader = reader_for(lang, units)
    try:
        yield
    except InputError as error:
        error.told(reader)
        raise


class PageDesks:
    """It knows the page's labs in their order, so that a link finds its own. Bad input raises an `InputError`."""

    def __init__(self, course: Course) -> None:
        self.course = course
        labs.look_in(course.folder)
        self._labs: list[str] = []
        self._keys: list[str] = []

    def lab(self, name: str | Lab, inputs: Mapping[str, Any], *, code: str, units: str, lang: str) -> Desk:
        with _told(lang, units):
            lab = labs.find(name)
            kept = lab.keep(inputs, units)
            start = State(lab.case(kept, code).code.spec, units, kept)
        desk = Desk(lab, start, lang)
        desk.placing = Placing(
            course=self.course,
            labs=self._labs,
            place=len(self._labs),
            twin=self._keys.count(desk.key),
            instance=uuid4().hex,
        )
        self._labs.append(lab.id)
        self._keys.append(desk.key)
        return desk

    def practice(self, chapter: int | str, *, code: str, units: str, lang: str) -> PracticeDesk:
        from rcteach.desks.practice import PracticeDesk  # a lesson's page is spared the questions' machinery

        with _told(lang, units):
            return PracticeDesk(chapter, code, units, lang, self.course)
