"""Python's side of a chapter's exercises. A request brings the student's work, so nothing of it is kept here."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from rcteach import codes
from rcteach.contents import Course, installed
from rcteach.core.text import InputError, Reader, _
from rcteach.core.units import SYSTEMS
from rcteach.desks import homework, settings
from rcteach.desks.attempts import unreadable, worked_on
from rcteach.desks.lab import Desk
from rcteach.desks.practice_words import WORDS
from rcteach.desks.request import Reply
from rcteach.drawing.panel import Json
from rcteach.labs.kit.lab import guarded
from rcteach.labs.kit.view import State
from rcteach.practice import Problem, chapters
from rcteach.practice.question import KINDS, MAX_NUMBER


class Dealt(NamedTuple):
    """All that fixes a problem. Its values are round in `units`, though it may be read in others."""

    question: str
    number: int
    code: str
    units: str


class PracticeDesk:
    def __init__(self, chapter: int | str, code: str, units: str, lang: str, course: Course | None = None) -> None:
        listed = course.chapter(chapter) if course else None
        # A notebook still runs when its chapter has been taken out of the manifest.
        self.course = course if course and listed and listed.questions else installed()
        self.chapter, self.lang = chapters.find(chapter, self.course), lang
        questions = chapters.questions(self.chapter, self.course)
        first = next(iter(chapters.under(self.chapter, code, self.course)), questions[0])
        code = codes.find(code, first.needs).for_exercises.spec
        self.questions = {question.id: question for question in questions}
        self.codes = chapters.offered(self.chapter, self.course)
        self._lab: tuple[tuple[Dealt, str], Desk] | None = None
        start = Dealt(first.id, 1, code, units)
        self.first = self._view(start, Reader(lang, units), {})

    def about(self) -> Json:
        """What does not change."""
        text = Reader(self.lang).text
        return {
            "chapter": self.chapter,
            "chapters": [[each.number, each.title[self.lang]] for each in self.course.chapters if each.questions],
            "lang": self.lang,
            "route": self.course.page(self.course.chapter(self.chapter), self.lang, exercises=True).route,
            "most": MAX_NUMBER,
            "questions": [
                {
                    "id": q.id,
                    "title": Reader(self.lang).html(q.title),
                    "kind": text(KINDS[q.kind]),
                    "codes": list(codes.covering(q.needs)),
                }
                for q in self.questions.values()
            ],
            **settings.offer(self.codes.values(), Reader(self.lang), exercises=True),
            "words": {name: text(word) for name, word in WORDS.items()},
        }

    def handle(self, request: Any, files: Sequence[Any] = ()) -> Reply | None:
        """The one way in, for whatever a page sends."""
        if not isinstance(request, dict):
            return None
        return Reply({"id": request.get("id"), **self.answer(request)})

    def answer(self, request: Mapping[str, Any]) -> Json:
        """A request has a `variant` and the `units` to show it in; and `work` and an `action`, or else is for `lab`."""
        try:
            if request.get("type") == "homework":
                with guarded():
                    return homework.answer(request, self.course, self.lang)
            dealt, units = self._read(request)
            with guarded():
                if request.get("type") != "lab":
                    return {"view": self._view(dealt, Reader(self.lang, units), request)}
                desk = self._desk(dealt, units)
                if isinstance(request.get("request"), dict):
                    return desk.answer({**request["request"], "id": request.get("id")})
                return {"about": desk.about(), "first": desk.first}
        except InputError as error:
            return {"error": Reader(self.lang).text(error.message)}

    def _read(self, request: Mapping[str, Any]) -> tuple[Dealt, str]:
        match request:
            case {
                "variant": {"question": str(id), "number": number, "code": str(code), "units": dealt},
                "units": units,
            }:
                if type(number) is not int or not 1 <= number <= MAX_NUMBER:
                    raise InputError(_("A variant's number is a whole number from 1 to {most}.", most=MAX_NUMBER))
                if id in self.questions and code.split(",")[0] in codes.CODES and dealt in SYSTEMS and units in SYSTEMS:
                    spec = codes.find(code, self.questions[id].needs).for_exercises.spec
                    return Dealt(id, number, spec, dealt), units
        raise unreadable()

    def _problem(self, dealt: Dealt) -> Problem:
        return self.questions[dealt.question].deal(*dealt[1:])

    def _desk(self, dealt: Dealt, units: str) -> Desk:
        if not self._lab or self._lab[0] != (dealt, units):
            case = self._problem(dealt).case
            self._lab = (dealt, units), Desk(case.lab, State(dealt.code, units, case.values), self.lang)
        return self._lab[1]

    def _view(self, dealt: Dealt, reader: Reader, request: Mapping[str, Any]) -> Json:
        view = worked_on(self._problem(dealt), request, reader)
        return {**view, "variant": dealt._asdict(), "caveat": reader.html(codes.find(dealt.code).caveat)}
