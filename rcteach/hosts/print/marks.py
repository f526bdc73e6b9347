"""What marking writes: the gradebook, a page of feedback for each student, and the page about the class."""

from __future__ import annotations

import html
from collections.abc import Sequence

from rcteach.contents import Course
from rcteach.core import typed
from rcteach.core.text import Msg, Reader, _
from rcteach.core.units import Q
from rcteach.hosts.print.sheets import Printer
from rcteach.labs.kit import link
from rcteach.labs.kit.view import State
from rcteach.practice import Design, Pick, Value, wording, worksheet
from rcteach.practice.attempt import Effort
from rcteach.practice.homework.assignment import Assignment
from rcteach.practice.homework.marking import Marked, Result, commonest
from rcteach.practice.homework.work import Fault
from rcteach.practice.parts import unnamed
from rcteach.practice.worksheet import Task

LIMITATION = _(
    "The questions' source is public, and the exercises show any variant's answers. "
    "So this suits homework, and not an exam."
)


class Reporter:
    """`address` is where the course is served, for the links to its labs."""

    def __init__(self, assignment: Assignment, course: Course, lang: str, address: str) -> None:
        self.assignment, self.course, self.address = assignment, course, address
        self.reader = Reader(lang, assignment.units)
        self.printer = Printer(course, list(assignment.points), assignment.code, self.reader, assignment.title)
        self.most = Q(sum(assignment.points.values()))

    def gradebook(self, results: Sequence[Result]) -> list[list[str | float]]:
        """The marks of a student who handed in nothing are left empty, and not put as 0."""
        text, points = self.reader.text, self.assignment.points
        asked = [f"{n}. {worksheet.name(each)} ({points[each]:g})" for n, each in enumerate(points, 1)]
        rows: list[list[str | float]] = [
            [text(_("id")), text(_("name")), *asked, text(_("Total ({most})", most=self.most)), text(_("Notes"))]
        ]
        for result in results:
            scores = [round(score, 2) for score in (*(each.score for each in result.questions), result.total)]
            cells: Sequence[str | float] = scores if result.questions else [""] * (len(points) + 1)
            rows.append([result.student.id, result.student.name, *cells, " ".join(map(text, result.notes))])
        return rows

    def _lab(self, task: Task) -> str:
        case, chapter = task.problem.case, self.course.chapter(task.problem.case.lab.chapter)
        if not chapter:
            return ""
        query = link.write(case.lab, State(self.assignment.code.spec, self.assignment.units, case.values))
        address = f"{self.address}{self.course.page(chapter, self.reader.lang).route}?{query}"
        return f'<a href="{html.escape(address)}">{self.reader.html(case.lab.title)}</a>'

    def _part(self, effort: Effort, unread: Msg | None) -> str:
        say, part, lines = self.reader.html, effort.part, []
        for text, units, mark in effort.tries:
            given = wording.line(part.options[text], self.reader) if isinstance(part, Pick) else say(text)
            if isinstance(part, Value) and not typed.split(unnamed(text))[1]:
                given += f" {Reader(self.reader.lang, units).unit(part.answer.dim)}"
            verdict = _("Right.") if mark.status == "right" else _("Not right.")
            lines.append(f"<p><b>{say(verdict)}</b> <bdi>{given}</bdi></p>")
            lines += [f'<p class="fine">{say(each)}</p>' for each in mark.says]
        missing = unread or _("No answer.")
        said = "".join(lines) or f"<p><b>{say(missing)}</b></p>"
        return f"<li>{say(part.prompt)}{said}{self._answer(effort)}</li>"

    def _answer(self, effort: Effort) -> str:
        say, part = self.reader.html, effort.part
        if isinstance(part, Design):
            return f"<p>{say(part.exact)}</p>"
        if not isinstance(part, Pick):
            return f"<p>{say(_('Answer:'))} {say(part.exact)}</p>"
        right = f"<p>{say(_('Answer:'))} {wording.line(part.options[part.right], self.reader)}</p>"
        return "" if effort.right else f'{right}<p class="fine">{say(part.why)}</p>'

    def _question(self, index: int, marked: Marked) -> str:
        task, say = marked.task, self.reader.html
        score = _("{score} of {most}", score=Q(round(marked.score, 2)), most=Q(self.assignment.points[task.question]))
        parts = "".join(self._part(each, marked.unread.get(at)) for at, each in enumerate(marked.attempt.efforts))
        return (
            f'<section class="problem"><h2>{index}. {say(task.question.title)}: {say(score)}</h2>'
            f'{self.printer.statement(task.problem)}<ol class="parts">{parts}</ol><p>{self._lab(task)}</p></section>'
        )

    def feedback(self, result: Result) -> str:
        total = _("{score} of {most}", score=Q(round(result.total, 2)), most=self.most)
        questions = "".join(self._question(index, each) for index, each in enumerate(result.questions, 1))
        body = f"<h2>{self.reader.html(total)}</h2>{questions}"
        return self.printer.document(self.printer.article(result.student, body), result.student.name or None)

    def summary(self, results: Sequence[Result], faults: Sequence[Fault]) -> str:
        say, marked = self.reader.html, [result for result in results if result.questions]

        def table(title: object, heads: Sequence[object], rows: Sequence[Sequence[str]]) -> str:
            head = "".join(f'<th scope="col">{say(each)}</th>' for each in heads)
            body = "".join(f"<tr>{''.join(f'<td>{cell}</td>' for cell in row)}</tr>" for row in rows)
            return (
                f'<section class="tally"><h2>{say(title)}</h2><table><tr>{head}</tr>{body}</table></section>'
                if rows
                else ""
            )

        means = [
            [
                f"{at + 1}. {say(question.title)}",
                f"{sum(r.questions[at].score for r in marked) / len(marked):.2f} / {most:g}",
            ]
            for at, (question, most) in enumerate(self.assignment.points.items() if marked else ())
        ]
        mistakes = [
            [str(students), say(task.question.title), say(why), self._lab(task)]
            for task, why, students in commonest(results)
        ]
        noted = [[say(r.student.id), say(note)] for r in results for note in r.notes]
        count = _("Students marked: {count}.", count=len(marked))
        body = [
            f"<header><h1>{say(self.printer.title)}</h1><p>{say(count)}</p></header>",
            table(
                _("The commonest mistakes"),
                [_("Students"), _("Question"), _("Mistake"), _("The lab that shows it")],
                mistakes,
            ),
            table(_("The mean marks"), [_("Question"), _("Mean")], means),
            table(_("Not marked"), [_("File"), _("Why")], [[say(each.source), say(each.why)] for each in faults]),
            table(_("To look at"), [_("id"), _("Notes")], noted),
            f'<p class="fine">{say(LIMITATION)}</p>',
        ]
        return self.printer.document("".join(body), _("The class"))
