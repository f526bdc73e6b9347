"""`rcteach moodle`: variants of the questions, as a file for Moodle's question bank."""

from __future__ import annotations

import argparse
import os
from pathlib import Path

from rcteach import contents
from rcteach.cli import worksheet as sheets
from rcteach.core.text import InputError, Reader, _, quoted

HELP = _("Write variants of the questions as Moodle XML, with their drawings and the named mistakes as feedback.")
MOST = 100


def configure(parser: argparse.ArgumentParser, reader: Reader) -> None:
    add, say = parser.add_argument, reader.text
    sheets.choosing(parser, reader)
    add("-n", "--variants", type=int, default=10, metavar="N", help=say(_("variants of each question (default: 10)")))
    add("--category", default="rcteach", metavar="TEXT", help=say(_("its category in the question bank")))
    add("-o", "--output", default="moodle.xml", metavar="FILE", help=say(_("where it goes (default: moodle.xml)")))


def run(args: argparse.Namespace, reader: Reader) -> int:
    from rcteach.hosts.print import moodle
    from rcteach.practice import worksheet
    from rcteach.practice.classlist import Student

    reader, path = Reader(reader.lang, args.units), Path(os.path.expanduser(args.output))
    if not 1 <= args.variants <= MOST:
        raise InputError(_("--variants must be from 1 to {most}.", most=MOST))
    if os.path.lexists(path):
        raise InputError(
            _("{file} is there already, and is left alone. Name another with -o.", file=quoted(args.output))
        )
    questions = sheets.chosen(args, contents.load(args.course))
    nobody = [Student(id=str(index), name="") for index in range(args.variants)]
    dealt = list(zip(*worksheet.deal(nobody, questions, args.code, args.units, args.seed), strict=True))
    kept = [tasks for tasks in dealt if all(moodle.markable(task.problem) for task in tasks)]
    designs = [
        tasks[0].question for tasks in dealt if moodle.markable(tasks[0].problem) != list(tasks[0].problem.parts)
    ]
    left = _("Moodle cannot mark a design, so that is left out of {names}.", names=list(map(worksheet.name, designs)))
    if not kept:
        raise InputError(left)
    text = moodle.bank(kept, args.category, reader)
    try:
        with path.open("x", encoding="utf-8") as file:
            file.write(text)
    except OSError as error:
        raise InputError(_("The file cannot be written ({why}).", why=str(error.strerror))) from None
    done = _("Questions: {count}. Variants of each: {each}.", count=len(kept), each=args.variants)
    print(f"{path}: {reader.text(done)}")
    if designs:
        print(reader.text(left))
    return 0
