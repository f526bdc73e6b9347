"""`rcteach mark ASSIGNMENT FILES…`: a gradebook, feedback for each student, and the class's commonest mistakes."""

from __future__ import annotations

import argparse
import os
from pathlib import Path

from rcteach import contents
from rcteach.cli import assign, worksheet
from rcteach.core import tables
from rcteach.core.text import InputError, Reader, _, quoted

HELP = _("Mark an assignment: write a gradebook, feedback for each student, and the class's commonest mistakes.")
BOOK, CLASS, FEEDBACK = "gradebook", "class.html", "feedback"


def configure(parser: argparse.ArgumentParser, reader: Reader) -> None:
    add, say = parser.add_argument, reader.text
    assign.configure(parser, reader)
    add(
        "files",
        nargs="+",
        metavar="FILES",
        help=say(_("the students' files, a folder or zip of them, or a table of answers")),
    )
    add("--class", dest="listed", metavar="CLASSLIST", help=say(_("the class list, to find who handed in nothing")))
    add("-o", "--output", default="marks", metavar="FOLDER", help=say(_("where they go (default: marks)")))


def run(args: argparse.Namespace, reader: Reader) -> int:
    from rcteach.hosts.print.marks import Reporter
    from rcteach.practice import classlist
    from rcteach.practice.homework import assignment, handins, marking

    course, folder, say = contents.load(args.course), Path(os.path.expanduser(args.output)), reader.text
    homework = assignment.read(tables.contents(args.assignment), course)
    reporter = Reporter(homework, course, reader.lang, assign.address(args))
    if any(os.path.lexists(folder / name) for name in (f"{BOOK}.csv", f"{BOOK}.xlsx", CLASS, FEEDBACK)):
        raise InputError(
            _(
                "{folder} already holds marks, which are left alone. Name another folder with -o.",
                folder=quoted(args.output),
            )
        )
    listed = classlist.read(tables.contents(args.listed), args.listed) if args.listed else []
    handed = handins.gather([Path(os.path.expanduser(name)) for name in args.files], homework)
    results, faults = marking.mark(homework, handed, listed)
    for fault in faults:
        print(f"{say(fault.source)}: {say(fault.why)}")
    marked = [result for result in results if result.questions]
    if not marked:
        raise InputError(_("No work was found to mark, so nothing is written."))
    for result in results:
        for note in result.notes:
            print(f"{result.student.id}: {say(note)}")
    book = reporter.gradebook(results)
    files: dict[str, str | bytes] = {
        f"{BOOK}.csv": tables.write(book),
        f"{BOOK}.xlsx": tables.write_workbook({say(_("Marks")): book}),
        CLASS: reporter.summary(results, faults),
    }
    for position, result in enumerate(marked, 1):
        files[f"{FEEDBACK}/{worksheet.file_name(position, result.student.id)}"] = reporter.feedback(result)
    worksheet.write(folder, FEEDBACK, files)
    done = _("Students marked: {count}.", count=len(marked))
    print(f"{folder}: {say(done)}")
    return 0
