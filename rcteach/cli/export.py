"""`rcteach export`: a lab, a chapter or the course as one HTML file."""

from __future__ import annotations

import argparse
import os
import sys
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from rcteach import codes, contents
from rcteach.cli import CODE_HELP
from rcteach.core.text import InputError, Msg, Reader, _, quoted
from rcteach.core.units import SYSTEMS

if TYPE_CHECKING:
    from rcteach.desks.lab import Desk
    from rcteach.hosts.print.document import Part

HELP = _("Write a lab, a chapter or the whole course as one HTML file that works offline.")


class Export(NamedTuple):
    name: str  # of its file
    title: Msg | str
    pages: list[tuple[contents.Page | None, list[Part]]]


def configure(parser: argparse.ArgumentParser, reader: Reader) -> None:
    say = reader.text
    parser.add_argument(
        "what",
        nargs="?",
        default="course",
        metavar="WHAT",
        help=say(_("a lab's name, a chapter's name or number, or course (the default)")),
    )
    parser.add_argument("values", nargs="*", metavar="name=value", help=say(_("the case that a lab is fixed at")))
    parser.add_argument("-o", "--output", metavar="FILE", help=say(_("the file to write, or a folder to write it in")))
    parser.add_argument("--code", metavar="CODE", help=say(CODE_HELP))
    parser.add_argument("--units", choices=SYSTEMS, help=say(_("the units of the results and of bare numbers")))
    parser.add_argument("--course", metavar="FOLDER", help=say(_("your own copy of the notebooks")))


def _lab(args: argparse.Namespace, course: contents.Course, reader: Reader) -> Export:
    from rcteach import labs
    from rcteach.desks.lab import Desk
    from rcteach.labs.kit.solution import typed_pairs
    from rcteach.labs.kit.view import State

    lab = labs.find(args.what)
    state = State(args.code or codes.DEFAULT, reader.units, lab.keep(typed_pairs(args.values), reader.units))
    lab.run(state.values, state.code)
    if chapter := course.chapter(args.what):
        both = _(
            "{name} is both a lab and a chapter. This is the lab; for the chapter, run: rcteach export {number}",
            name=args.what,
            number=str(chapter.number),
        )
        print(reader.text(both), file=sys.stderr)
    return Export(lab.id, lab.title, [(None, [Desk(lab, state, reader.lang)])])


def _lessons(args: argparse.Namespace, course: contents.Course, reader: Reader) -> Export:
    from rcteach.hosts.print.document import lesson

    if args.what in ("course", "all"):
        export, pages = Export("rcteach", course.title[reader.lang], []), course.sequence(reader.lang)
    elif chapter := course.chapter(args.what):
        export, pages = Export(chapter.address, chapter.title[reader.lang], []), [course.page(chapter, reader.lang)]
    else:
        raise InputError(
            _(
                "{name} is not a lab or a chapter. The chapters are {chapters}; rcteach solve lists the labs.",
                name=quoted(args.what),
                chapters=[chapter.address for chapter in course.chapters],
            )
        )
    if args.values:
        raise InputError(_("Values can be given only when one lab is exported."))
    routes = {page.route for page in pages}
    export.pages.extend((page, lesson(page, routes, code=args.code, units=args.units)) for page in pages)
    if args.code:
        _check_code(export, args.code, reader)
    return export


def _check_code(export: Export, code: str, reader: Reader) -> None:
    """Refuse a code that none of the labs has. If some have it, name the others."""
    from rcteach.desks.lab import Desk
    from rcteach.hosts.print.document import not_under

    desks = [part for _page, parts in export.pages for part in parts if isinstance(part, Desk)]
    lacking = [desk for desk in desks if code not in desk.lab.codes]
    if lacking == desks:
        codes.find(code, [topic for desk in desks for topic in desk.lab.needs])
    for desk in lacking:
        print(reader.text(not_under(code, desk)), file=sys.stderr)


def _destination(output: str | None, name: str, mark: str) -> Path:
    """An earlier export may be replaced; no other file is."""
    path = Path(output or ".")
    if path.is_dir() or (output or "").endswith(("/", os.sep)):
        path /= name
    if path.exists():
        with path.open("rb") as file:
            if mark.encode() not in file.read(200):
                raise InputError(_("{file} exists and is not an export, so it is left alone.", file=quoted(path.name)))
    path.parent.mkdir(parents=True, exist_ok=True)
    return path


def run(args: argparse.Namespace, reader: Reader) -> int:
    from rcteach import labs
    from rcteach.hosts.print.document import MARK, document

    reader = Reader(reader.lang, args.units or "kgf")

    def progress(number: int, count: int, desk: Desk) -> None:
        print(f"[{number}/{count}] {reader.text(desk.lab.title)}", file=sys.stderr, flush=True)

    try:
        course = contents.load(args.course)
        gather = _lab if args.what in labs.names() else _lessons
        name, title, pages = gather(args, course, reader)
        language = "" if reader.lang == "en" else f"-{reader.lang}"
        path = _destination(args.output, f"{name}{language}.html", MARK)
        draft = path.with_name(f".{path.name}.{os.getpid()}")
        try:
            with draft.open("w", encoding="utf-8") as file:
                file.write(document(course, title, pages, reader.lang, progress))
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
    except InputError as error:
        raise error.told(reader) from None
    except OSError as error:
        raise InputError(_("The file cannot be written ({why}).", why=str(error.strerror))) from None
    print(path)
    return 0
