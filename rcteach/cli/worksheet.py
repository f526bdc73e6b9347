"""`rcteach worksheet CLASSLIST`: a printable sheet for each student, and one answer key."""

from __future__ import annotations

import argparse
import os
import re
from pathlib import Path
from typing import TYPE_CHECKING

from rcteach import codes, contents
from rcteach.core import tables
from rcteach.core.text import InputError, Reader, _, quoted
from rcteach.core.units import SYSTEMS

if TYPE_CHECKING:
    from rcteach.practice import Question

HELP = _("Write a printable sheet of exercises for each student in a class list, and one answer key.")
KEY, TOGETHER, APART = "answer-key.html", "all-sheets.html", "students"


def choosing(parser: argparse.ArgumentParser, reader: Reader) -> None:
    """The flags that say which questions are dealt, and how."""
    add, say = parser.add_argument, reader.text
    chapters = _("chapters, such as 2 or 2,shear (default: one calculation from every chapter)")
    add("--chapter", action="append", default=[], metavar="N", help=say(chapters))
    add("--questions", action="append", default=[], metavar="ID,…", help=say(_("only these questions, in this order")))
    add("--code", choices=list(codes.CODES), default=codes.DEFAULT, help=say(_("the design code")))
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
    add("--title", metavar="TEXT", help=say(_("the heading of every sheet")))


def _listed(values: list[str]) -> list[str]:
    return [item.strip() for value in values for item in value.split(",") if item.strip()]


def _write(folder: Path, files: dict[str, str]) -> None:
    """All of them or none, and never over another file."""
    written: list[Path] = []
    try:
        (folder / APART).mkdir(parents=True)
        for name, text in files.items():
            with (folder / name).open("x", encoding="utf-8", errors="replace") as file:
                written.append(folder / name)
                file.write(text)
    except OSError as error:
        for path in written:
            path.unlink()
        if written:
            (folder / APART).rmdir()
        raise InputError(_("The file cannot be written ({why}).", why=str(error.strerror))) from None


def run(args: argparse.Namespace, reader: Reader) -> int:
    from rcteach.hosts.print.sheets import Printer
    from rcteach.practice import chapters, classlist, worksheet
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
    if any(os.path.lexists(folder / name) for name in (KEY, TOGETHER, APART)):
        raise InputError(
            _(
                "{folder} already holds worksheets, which are left alone. Name another folder with -o.",
                folder=quoted(args.output),
            )
        )
    students = classlist.read(tables.contents(args.file), args.file)
    questions = chosen(args, course)
    printer = Printer(course, questions, args.code, reader, args.title)
    files, sheets, blocks = {}, [], []
    dealt = worksheet.deal(students, questions, args.code, args.units, args.seed)
    for position, (student, tasks) in enumerate(zip(students, dealt, strict=True), 1):
        sheets.append(printer.sheet(student, tasks))
        blocks.append(printer.answers(student, tasks))
        name = f"{APART}/{position:03}-{re.sub('[^A-Za-z0-9]+', '-', student.id)}.html"
        files[name] = printer.document(sheets[-1], student.name)
    _write(folder, {**files, TOGETHER: printer.document("".join(sheets)), KEY: printer.key(blocks, args.seed)})
    print(
        reader.text(
            _("Students: {students}. Questions: {questions}.", students=len(students), questions=len(questions))
        )
    )
    for name, what in (
        (APART, _("a sheet for each student")),
        (TOGETHER, _("every sheet, to print at once")),
        (KEY, _("Answer key")),
    ):
        print(f"{folder / name}: {reader.text(what)}")
    return 0
