"""Python's side of a chapter's exercises. A request brings the student's work, so nothing of it is kept here."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from rcteach import codes
from rcteach.contents import Course, installed
from rcteach.core import typed
from rcteach.core.text import InputError, Reader, _
from rcteach.core.units import SYSTEMS
from rcteach.desks.lab import Desk
from rcteach.desks.practice_words import WORDS
from rcteach.desks.request import Reply
from rcteach.desks.words import UNITS
from rcteach.drawing.panel import Json
from rcteach.labs.kit.lab import guarded
from rcteach.labs.kit.view import State
from rcteach.practice import Pick, Problem, Value, chapters, wording
from rcteach.practice.attempt import Attempt, Effort
from rcteach.practice.parts import Mark, unnamed
from rcteach.practice.question import KINDS, MAX_NUMBER


class Dealt(NamedTuple):
    """All that fixes a problem. Its values are round in `units`, though it may be read in others."""

    question: str
    number: int
    code: str
    units: str


def _part(effort: Effort, attempt: Attempt, reader: Reader) -> Json:
    """No answer and no unused hint leaves the desk before its time."""
    part, tries = effort.part, []
    shown = wording.part(part, reader)
    for text, units, mark in effort.tries:
        bare = not typed.split(unnamed(text))[1]
        unit = wording.part(part, Reader(reader.lang, units))["unit"] if bare else ""
        says = [reader.html(said) for said in mark.says]
        tries.append({"text": text, "unit": unit, "right": mark.status == "right", "says": says})
    state = "right" if effort.right else "shown" if effort.over else "open" if effort is attempt.current else "later"
    reasons = [part.why] if state == "shown" and isinstance(part, Pick) else []
    return {
        **shown,
        "state": state,
        "tries": tries,
        "left": effort.left,
        "hints": [wording.hint(hint, reader) for hint in part.hints[: effort.hints]],
        "moreHints": len(part.hints) - effort.hints,
        "exact": wording.line(part.exact, reader) if effort.over else None,
        "key": part.right if effort.over and isinstance(part, Pick) else None,
        "reasons": [reader.html(why) for why in reasons],
        "tolerance": f"{100 * part.tolerance:g}" if isinstance(part, Value) else None,
    }


class PracticeDesk:
    def __init__(self, chapter: int | str, code: str, units: str, lang: str, course: Course | None = None) -> None:
        listed = course.chapter(chapter) if course else None
        # A notebook still runs when its chapter has been taken out of the manifest.
        self.course = course if course and listed and listed.questions else installed()
        self.chapter, self.lang = chapters.find(chapter, self.course), lang
        questions = chapters.questions(self.chapter)
        first = next(iter(chapters.under(self.chapter, code)), questions[0])
        codes.find(code, first.needs)
        self.questions = {question.id: question for question in questions}
        self.codes = chapters.offered(self.chapter)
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
            "codes": [[code.id, text(code.name)] for code in self.codes.values()],
            "units": [[system, text(title)] for system, title in UNITS.items()],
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
                if id in self.questions and code in codes.CODES and dealt in SYSTEMS and units in SYSTEMS:
                    codes.find(code, self.questions[id].needs)
                    return Dealt(id, number, code, dealt), units
        raise _unreadable()

    def _problem(self, dealt: Dealt) -> Problem:
        return self.questions[dealt.question].deal(*dealt[1:])

    def _desk(self, dealt: Dealt, units: str) -> Desk:
        if not self._lab or self._lab[0] != (dealt, units):
            case = self._problem(dealt).case
            self._lab = (dealt, units), Desk(case.lab, State(dealt.code, units, case.values), self.lang)
        return self._lab[1]

    def _view(self, dealt: Dealt, reader: Reader, request: Mapping[str, Any]) -> Json:
        problem = self._problem(dealt)
        try:
            attempt = Attempt(problem, request.get("work"))
        except (LookupError, TypeError, AttributeError, ValueError, OverflowError):
            raise _unreadable() from None
        mark = _act(attempt, request.get("action"), reader.units)
        doubt = mark and mark.status == "unread" and {"html": reader.html(mark.says), "readings": mark.readings}
        return {
            "variant": dealt._asdict(),
            "units": reader.units,
            **wording.statement(problem, reader),
            "parts": [_part(effort, attempt, reader) for effort in attempt.efforts],
            "doubt": doubt or None,
            "solution": wording.solution(problem, reader) if attempt.solution else None,
            "caveat": reader.html(self.codes[dealt.code].caveat),
            "work": attempt.work,
        }


def _unreadable() -> InputError:
    return InputError(_("That request could not be read, so nothing has changed."))


def _act(attempt: Attempt, action: Any, units: str) -> Mark | None:
    """An action names its part, so that one which comes late, as from a second tab, cannot fall on the next."""
    effort = attempt.current
    index = next((i for i, each in enumerate(attempt.efforts) if each is effort), None)
    match action:
        case ["answer", int(part), str(text)] if effort and part == index:
            return effort.answer(text, units)
        case ["hint", int(part)] if part == index:
            attempt.hint()
        case ["show", int(part)] if part == index:
            attempt.show()
        case ["solution"]:
            attempt.show_solution()
    return None
