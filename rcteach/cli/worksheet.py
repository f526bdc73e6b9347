"""`rcteach worksheet CLASSLIST`: a printable sheet for each student, and one answer key."""

from __future__ import annotations

import argparse
import os
import re
from collections.abc import Iterable, Mapping, Sequence
from itertools import cycle
from pathlib import Path
from typing import TYPE_CHECKING

from rcteach import codes, contents
from rcteach.cli import CODE_HELP
from rcteach.core import tables
from rcteach.core.text import InputError, Reader, _, quoted
from rcteach.core.units import SYSTEMS

if TYPE_CHECKING:
    from rcteach.practice import Question

HELP = _("Write a printable sheet of exercises for each student in a class list, and one answer key.")
KEY, TOGETHER, APART = "answer-key.html", "all-sheets.html", "students"
KEY_TABLE, BLANK = "answer-key.csv", "answers.csv"


def choosing(parser: argparse.ArgumentParser, reader: Reader) -> None:
    """The flags that say which questions are dealt, and how."""
    add, say = parser.add_argument, reader.text
    chapters = _("chapters, such as 2 or 2,shear (default: one calculation from every chapter)")
    add("--chapter", action="append", default=[], metavar="N", help=say(chapters))
    add("--questions", action="append", default=[], metavar="ID,…", help=say(_("only these questions, in this order")))
    add("--code", metavar="CODE", default=codes.DEFAULT, help=say(CODE_HELP))
    add("--units", choices=SYSTEMS, default="kgf", help=say(_("the units of the problems")))
    add("--seed", default="", metavar="TEXT", help=say(_("any text: another seed deals other variants")))
    add("--course", metavar="FOLDER", help=say(_("your own copy of the notebooks")))


def chosen(args: argparse.Namespace, course: contents.Course) -> list[Question]:
    from rcteach.practice import chapters, worksheet

    questions = worksheet.choose(_listed(args.chapter), _listed(args.questions), course, args.code)
    codes.find(args.code, chapters.needs(questions))
    return questions


def configure(parser: argparse.ArgumentParser, reader: Reader) -> None:
    add, say = parser.add_argument, reader.text
    parser.epilog = say(tables.LIMITS)
    add("file", nargs="?", metavar="CLASSLIST", help=say(_("the students' names and ids, as CSV or xlsx")))
    choosing(parser, reader)
    add("--list", action="store_true", help=say(_("list the questions")))
    add("-o", "--output", default="worksheets", metavar="FOLDER", help=say(_("where they go (default: worksheets)")))
    add("--assignment", metavar="FILE", help=say(_("deal an assignment, so that rcteach mark can mark the answers")))
    add("--points", metavar="N,…", help=say(_("the points of every question, or of each")))
    add("--room", type=float, default=0, metavar="CM", help=say(_("room to work under each question, in centimetres")))
    add("--title", metavar="TEXT", help=say(_("the heading of every sheet")))


def _listed(values: list[str]) -> list[str]:
    return [item.strip() for value in values for item in value.split(",") if item.strip()]


def file_name(position: int, id: str) -> str:
    return f"{position:03}-{re.sub('[^A-Za-z0-9]+', '-', id)}.html"


def write(folder: Path, inner: str, files: Mapping[str, str | bytes]) -> None:
    """All of them or none, and never over another file. Some go in a new folder, `inner`."""
    written: list[Path] = []
    try:
        (folder / inner).mkdir(parents=True)
        for name, content in files.items():
            with (folder / name).open("xb") as file:
                written.append(folder / name)
                file.write(content if isinstance(content, bytes) else content.encode(errors="replace"))
    except OSError as error:
        for path in written:
            path.unlink()
        if written:
            (folder / inner).rmdir()
        raise InputError(_("The file cannot be written ({why}).", why=str(error.strerror))) from None


def _points(text: str | None, questions: Sequence[Question]) -> dict[Question, float]:
    if text is None:
        return {}
    each = _listed([text])
    if len(each) not in (1, len(questions)) or not all(re.fullmatch(r"\d{1,3}(\.\d+)?", one) for one in each):
        raise InputError(
            _("--points takes one number for all the questions, or {count} parted by commas.", count=len(questions))
        )
    return dict(zip(questions, map(float, cycle(each)), strict=False))


def run(args: argparse.Namespace, reader: Reader) -> int:
    from rcteach.hosts.print.sheets import KEY_HEADINGS, Printer
    from rcteach.practice import chapters, classlist, worksheet
    from rcteach.practice.homework import assignment
    from rcteach.practice.question import KINDS

    reader, wanted = Reader(reader.lang, args.units), _listed(args.chapter)
    course = contents.load(args.course)
    if args.list:
        for question in worksheet.choose(wanted or list(map(str, chapters.modules(course))), [], course):
            print(f"{worksheet.name(question):32}{reader.text(KINDS[question.kind])}: {reader.text(question.title)}")
        return 0
    if not args.file:
        raise InputError(_("Give a class list, as in: rcteach worksheet class.xlsx --chapter 2"))
    folder = Path(os.path.expanduser(args.output))
    if any(os.path.lexists(folder / name) for name in (KEY, KEY_TABLE, BLANK, TOGETHER, APART)):
        raise InputError(
            _(
                "{folder} already holds worksheets, which are left alone. Name another folder with -o.",
                folder=quoted(args.output),
            )
        )
    students = classlist.read(tables.contents(args.file), args.file)
    if not 0 <= args.room <= 20:
        raise InputError(_("--room must be from 0 to 20 centimetres."))
    if args.assignment:
        if wanted or args.questions or args.points or args.seed or (args.code, args.units) != (codes.DEFAULT, "kgf"):
            raise InputError(_("An assignment sets its own questions, points, seed, code and units."))
        homework = assignment.read(tables.contents(args.assignment), course)
        questions, points = list(homework.points), homework.points
        printer = Printer(
            course, questions, homework.code, Reader(reader.lang, homework.units), args.title or homework.title
        )
        worksheet.within_limit(students, questions)
        dealt: Iterable[list[worksheet.Task]] = (homework.tasks(student.id) for student in students)
    else:
        questions = chosen(args, course)
        points, printer = _points(args.points, questions), Printer(course, questions, args.code, reader, args.title)
        dealt = worksheet.deal(students, questions, args.code, args.units, args.seed)
    files, sheets, blocks, rows = dict[str, str | bytes](), [], [], list[list[str | float]]()
    for position, (student, tasks) in enumerate(zip(students, dealt, strict=True), 1):
        sheets.append(printer.sheet(student, tasks, points, args.room))
        blocks.append(printer.answers(student, tasks))
        rows += printer.rows(student, tasks)
        files[f"{APART}/{file_name(position, student.id)}"] = printer.document(sheets[-1], student.name)
    files |= {TOGETHER: printer.document("".join(sheets)), KEY: printer.key(blocks, args.seed)}
    files[KEY_TABLE] = tables.write([list(map(reader.text, KEY_HEADINGS)), *rows])
    if args.assignment:
        parts = sorted({str(row[2]) for row in rows}, key=lambda part: (len(part), part))
        files[BLANK] = tables.write([["id", "name", *parts], *([each.id, each.name] for each in students)])
    write(folder, APART, files)
    print(
        reader.text(
            _("Students: {students}. Questions: {questions}.", students=len(students), questions=len(questions))
        )
    )
    for name, what in (
        (APART, _("a sheet for each student")),
        (TOGETHER, _("every sheet, to print at once")),
        (KEY, _("Answer key")),
        (KEY_TABLE, _("the key as a table")),
        (BLANK, _("a table to type the answers in, for rcteach mark")),
    ):
        if name in (APART, *files):
            print(f"{folder / name}: {reader.text(what)}")
    return 0
