"""Worksheets and their answer key, as HTML that needs no script and no other file."""

from __future__ import annotations

import html
import re
from collections.abc import Iterator, Mapping, Sequence
from string import ascii_lowercase

from rcteach import codes
from rcteach.codes import Code
from rcteach.contents import Course
from rcteach.core.text import Msg, Reader, _, sym
from rcteach.core.units import Q
from rcteach.design.result import FOR_TEACHING
from rcteach.desks import assets
from rcteach.desks.words import UNITS
from rcteach.drawing.panel import Json
from rcteach.drawing.svg import picture
from rcteach.practice import FindError, Part, Pick, Problem, Question, Value, wording
from rcteach.practice.classlist import Student
from rcteach.practice.parts import TOLERANCE
from rcteach.practice.worksheet import Task, name

KEY_HEADINGS = (_("id"), _("name"), _("Part"), _("Question"), _("Variant"), _("Answer"), _("Unit"), _("Tolerance (%)"))


def _figure(panel: Json, zoom: float) -> str:
    title = html.unescape(re.sub("<.*?>", "", panel["title"]))
    return picture([panel], zoom * 560 * panel["span"] / 12, alt=title, titled=False)


class Printer:
    """A student's sheet does not show its variants' numbers, with which the exercises would give the answers."""

    def __init__(
        self, course: Course, questions: Sequence[Question], code: Code | str, reader: Reader, title: str | None
    ) -> None:
        self.reader, self.code = reader, codes.find(code)
        titles = {chapter.number: chapter.title[reader.lang] for chapter in course.chapters}
        names = [titles[number] for number in dict.fromkeys(question.chapter for question in questions)]
        self.title = title or _("Worksheet: {topics}", topics=names if len(names) < 4 else course.title[reader.lang])
        self._settings = reader.html(sym("{code} · {units}", code=self.code.name, units=UNITS[reader.units]))

    def document(self, body: str, detail: Msg | str | None = None) -> str:
        title = self.reader.text(self.title if detail is None else sym("{a} · {b}", a=self.title, b=detail))
        return (
            f'<!doctype html>\n<html lang="{self.reader.lang}"><head><meta charset="utf-8">'
            '<meta name="viewport" content="width=device-width, initial-scale=1"><link rel="icon" href="data:,">'
            f"<title>{self.reader.html(title)}</title>"
            f"<style>{assets.style('steps.css', 'practice/sheet.css')}</style></head>\n"
            f"<body><main>{body}</main></body></html>\n"
        )

    def _who(self, student: Student) -> str:
        return f"<bdi>{self.reader.html(student.id)}</bdi> <bdi>{self.reader.html(student.name)}</bdi>"

    def article(self, student: Student, body: str) -> str:
        say = self.reader.html
        return (
            f'<article><header><div><h1>{say(self.title)}</h1><p class="fine">{self._settings}</p></div>'
            f'<p class="who">{self._who(student)}</p></header>\n{body}'
            f'<p class="fine">{say(self.code.caveat)} {say(FOR_TEACHING)}</p></article>\n'
        )

    def sheet(self, student: Student, tasks: Sequence[Task], points: Mapping[Question, float], room: float) -> str:
        """`room` is the centimetres left for working under each problem."""
        say, problems = self.reader.html, []
        for index, (question, _number, problem) in enumerate(tasks, 1):
            marks = say(_("Points: {points}", points=Q(points.get(question, 0))))
            worth = f' <span class="fine">{marks}</span>' if points else ""
            space = f'<div class="room" style="height:{room:g}cm"></div>' if room else ""
            problems.append(  # it carries the student's id, so that a loose page finds its owner
                f'<section class="problem"><span class="fine">{say(student.id)}</span>'
                f"<h2>{index}. {say(question.title)}{worth}</h2>{self.statement(problem)}"
                f'<ol class="parts">{"".join(map(self._part, problem.parts))}</ol>{space}</section>'
            )
        return self.article(student, "\n".join(problems))

    def statement(self, problem: Problem) -> str:
        shown = wording.statement(problem, self.reader)
        given = "".join(f"<div><dt>{label}</dt><dd>{value}</dd></div>" for label, value in shown["given"])
        wide = any(not panel["toScale"] and panel["span"] < 12 for panel in shown["panels"])  # or too small to read
        layout = "statement wide" if wide else "statement"
        figures = "".join(
            f'<figure style="grid-column:span {panel["span"]}"><figcaption>{panel["title"]}</figcaption>'
            f"{_figure(panel, 1.55 if wide else 1)}</figure>"
            for panel in shown["panels"]
        )
        return f'<p>{shown["text"]}</p><div class="{layout}"><dl>{given}</dl><div class="figures">{figures}</div></div>'

    def _part(self, part: Part) -> str:
        shown = wording.part(part, self.reader)
        if shown["options"]:
            options = "".join(f"<li>{option}</li>" for _id, option in shown["options"])
            return f'<li>{shown["prompt"]}<ol class="options">{options}</ol></li>'
        sign = f"<var>{shown['symbol']}</var> = " if shown["symbol"] else ""
        blank = (
            f'<span class="answer">{sign}<span class="blank"></span><span class="unit">{shown["unit"]}</span></span>'
        )
        return f'<li><div class="asked"><span>{shown["prompt"]}</span>{blank}</div></li>'

    def answers(self, student: Student, tasks: Sequence[Task]) -> str:
        """One student's block of the key."""
        say = self.reader.html
        heads = "".join(f'<th scope="col">{say(head)}</th>' for head in (_("Question"), _("Variant"), _("Answers")))
        rows = "".join(
            f'<tr><th scope="row">{index}. {say(question.title)}</th><td>{number}</td><td>'
            + " ".join(self._answer(letter, part) for letter, part in zip(ascii_lowercase, problem.parts, strict=False))
            + "</td></tr>"
            for index, (question, number, problem) in enumerate(tasks, 1)
        )
        return f'<section class="key"><h2>{self._who(student)}</h2><table><tr>{heads}</tr>{rows}</table></section>\n'

    def _answer(self, letter: str, part: Part) -> str:
        answer = wording.line(part.exact, self.reader)
        if isinstance(part, Pick) and not isinstance(part, FindError):
            answer = f"[{list(part.options).index(part.right) + 1}] {answer}"
        elif isinstance(part, Value) and part.tolerance != TOLERANCE:
            answer += f" ±{100 * part.tolerance:g}&nbsp;%"
        return f'<span class="each">({letter})&nbsp;<b>{answer}</b></span>'

    def rows(self, student: Student, tasks: Sequence[Task]) -> Iterator[list[str | float]]:
        """One student's lines of the key as a table, under `KEY_HEADINGS`. A choice is given by its number."""
        for index, (question, number, problem) in enumerate(tasks, 1):
            for letter, part in zip(ascii_lowercase, problem.parts, strict=False):
                key, unit = part.key(self.reader.units), wording.part(part, self.reader)["unit"]
                answer = (
                    list(part.options).index(key) + 1
                    if isinstance(part, Pick)
                    else float(key)
                    if isinstance(part, Value)
                    else key
                )
                allowed = 100 * part.tolerance if isinstance(part, Value) else ""
                yield [student.id, student.name, f"{index}{letter}", name(question), number, answer, unit, allowed]

    def key(self, blocks: Sequence[str], seed: str) -> str:
        say = self.reader.html
        note = _(
            "Allow 1 % unless more is shown. For a worked solution, or to mark another design, open the exercises "
            "under the same code and units, and type the variant's number."
        )
        seeded = f" · --seed {say(seed)}" if seed else ""
        head = (
            f"<header><div><h1>{say(_('Answer key'))}</h1><p>{say(self.title)}</p></div>"
            f'<p class="fine">{self._settings}{seeded}</p></header><p class="fine">{say(note)}</p>\n'
        )
        return self.document(head + "".join(blocks), _("Answer key"))
