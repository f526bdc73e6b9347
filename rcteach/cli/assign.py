"""`rcteach assign ASSIGNMENT`: check an assignment's file, and give its link."""

from __future__ import annotations

import argparse
import re

from rcteach import contents
from rcteach.core import tables
from rcteach.core.text import InputError, Reader, _, quoted

HELP = _("Check an assignment's file, and print the link that its students open.")
LOCAL = "http://localhost:8866/"


def configure(parser: argparse.ArgumentParser, reader: Reader) -> None:
    add, say = parser.add_argument, reader.text
    add("assignment", metavar="ASSIGNMENT", help=say(_("the assignment's file")))
    add("--url", default=LOCAL, metavar="ADDRESS", help=say(_("where the course is served or published")))
    add("--course", metavar="FOLDER", help=say(_("your own copy of the notebooks")))


def address(args: argparse.Namespace) -> str:
    if not re.fullmatch(r"https?://[^\s?#]+", args.url):
        raise InputError(
            _("--url must be the course's address, such as {like}, not {text}.", like=LOCAL, text=quoted(args.url))
        )
    return f"{args.url.removesuffix('index.html').rstrip('/')}/"


def run(args: argparse.Namespace, reader: Reader) -> int:
    from rcteach.hosts.print.marks import LIMITATION
    from rcteach.practice.homework import assignment

    course, base = contents.load(args.course), address(args)
    homework = assignment.read(tables.contents(args.assignment), course)
    for index, task in enumerate(homework.tasks("1"), 1):
        print(f"{index}. {reader.text(task.question.title)} ({homework.points[task.question]:g})")
    page = course.page(course.chapter(next(iter(homework.points)).chapter), homework.lang, exercises=True)
    print(f"{reader.text(LIMITATION)}\n{base}{page.route}?homework={homework.link}")
    return 0
