"""Python's side of an assignment. A request brings its link, the student's id and their work: nothing is kept here."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from rcteach.contents import Course
from rcteach.core.text import Reader, _, sym
from rcteach.desks.attempts import unreadable, worked_on
from rcteach.desks.words import UNITS
from rcteach.drawing.panel import Json
from rcteach.practice import worksheet
from rcteach.practice.homework import assignment, handins

WORDS = {
    "homework": _("Homework"),
    "id": _("Your student id"),
    "name": _("Your name"),
    "begin": _("Begin"),
    "whyId": _("Your problems are dealt from your id, so type it exactly. Your work is kept in this browser."),
    "notYou": _("Change the id"),
    "points": _("Points: ‹n›"),
    "skip": _("Skip this part"),
    "sureSkip": _("You cannot come back to a part that you skip. Skip it?"),
    "finished": _("‹n› of ‹of› questions finished"),
    "handIn": _("Save the file to hand in"),
    "howToHandIn": _("Nothing is sent from this page. Save the file, and hand it in as your lecturer has asked."),
    "savedAll": _("Saved as ‹file›. Now hand it in."),
    "savedSome": _("Saved as ‹file›, but not every question is finished. If you go on, save it again."),
    "resume": _("Carry on from a saved file"),
    "otherFile": _("That is not a file of this assignment, or it is damaged. Your work is as it was."),
    "unkept": _("This browser is not keeping your work. Save the file before you leave the page."),
}


def answer(request: Mapping[str, Any], course: Course, lang: str) -> Json:
    """With no `student`, what the assignment is; or else the `view` of the `question` of that index."""
    homework = assignment.from_link(str(request.get("link")), course)
    reader, questions = Reader(lang, homework.units), list(homework.points)
    if "student" not in request:
        return {
            "title": homework.title,
            "settings": reader.text(sym("{code} · {units}", code=homework.code.name, units=UNITS[homework.units])),
            "file": {"format": handins.FORMAT, "version": handins.VERSION, "assignment": homework.fingerprint},
            "questions": [
                {"name": worksheet.name(each), "title": reader.html(each.title), "points": homework.points[each]}
                for each in questions
            ],
            "hints": homework.rules.hints,
            "solutions": homework.rules.solutions,
            "words": {name: reader.text(word) for name, word in WORDS.items()},
        }
    student, index = str(request["student"]), request.get("question")
    key = assignment.student_key(student)
    if index is None:
        return {"key": key}
    if type(index) is not int or not 0 <= index < len(questions):
        raise unreadable()
    view = worked_on(homework.task(student, questions[index]).problem, request, reader, homework.rules)
    return {"view": {**view, "variant": [key, index], "caveat": reader.html(homework.code.caveat)}}
