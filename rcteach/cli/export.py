"""`rcteach export`: a lab, a chapter or the course as one HTML file."""

from __future__ import annotations

import argparse
import os
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Any

from rcteach.codes import CODES
from rcteach.core.text import InputError, Reader, _, quoted
from rcteach.core.units import SYSTEMS

if TYPE_CHECKING:
    from rcteach.desks.lab import Desk

HELP = _("Write a lab, a chapter or the whole course as one HTML file that works offline.")


def configure(parser: argparse.ArgumentParser, reader: Reader) -> None:
    say = reader.text
    parser.add_argument("what", nargs="?", default="course", metavar="WHAT",
                        help=say(_("a lab's name, a chapter's name or number, or course (the default)")))  # fmt: skip
    parser.add_argument("values", nargs="*", metavar="name=value", help=say(_("the case that a lab is fixed at")))
    parser.add_argument("-o", "--output", metavar="FILE", help=say(_("the file to write, or a folder to write it in")))
    parser.add_argument("--code", choices=list(CODES), help=say(_("the design code")))
    parser.add_argument("--units", choices=SYSTEMS, help=say(_("the units of the results and of bare numbers")))
    parser.add_argument("--course", metavar="FOLDER", help=say(_("your own copy of the notebooks")))


def _contents(args: argparse.Namespace, reader: Reader) -> tuple[str, Any, list[Any]]:
    """A name for the file, its title, and its pages."""
    from rcteach import labs
    from rcteach.contents import course
    from rcteach.desks.lab import Desk
    from rcteach.hosts.print.document import lesson
    from rcteach.labs.kit.solution import typed_pairs
    from rcteach.labs.kit.view import State

    pages = [course.Page(name, reader.lang) for name in course.CHAPTERS]
    slugs = {page: course.Page(page.name).route for page in pages[1:]}
    named = [page for page, slug in slugs.items() if args.what in (slug, page.name, page.name[:2], str(page.number))]
    if args.what in labs.names():
        lab = labs.find(args.what)
        state = State(args.code or "eit", reader.units, lab.keep(typed_pairs(args.values), reader.units))
        lab.run(state.values, state.code)
        if named:
            both = _(
                "{name} is both a lab and a chapter. This is the lab; for the chapter, run: rcteach export {number}",
                name=args.what,
                number=str(named[0].number),
            )
            print(reader.text(both), file=sys.stderr)
        return lab.id, lab.title, [(None, [Desk(lab, state, reader.lang)])]
    if not named and args.what not in ("course", "all"):
        raise InputError(_("{name} is not a lab or a chapter. The chapters are {chapters}; rcteach solve lists the "
                           "labs.", name=quoted(args.what), chapters=list(slugs.values())))  # fmt: skip
    if args.values:
        raise InputError(_("Values can be given only when one lab is exported."))
    chosen, folder = named or pages, Path(args.course) if args.course else course.root()
    settings = {name: value for name in ("code", "units") if (value := getattr(args, name))}
    written = [(page, lesson(page, folder, {page.route for page in chosen}, settings)) for page in chosen]
    return (slugs[named[0]], named[0].title, written) if named else ("rcteach", course.TITLE, written)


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
    from rcteach.hosts.print.document import MARK, document

    reader = Reader(reader.lang, args.units or "kgf")

    def progress(number: int, count: int, desk: Desk) -> None:
        print(f"[{number}/{count}] {reader.text(desk.lab.title)}", file=sys.stderr, flush=True)

    try:
        name, title, pages = _contents(args, reader)
        path = _destination(args.output, f"{name}{'-th' * (reader.lang == 'th')}.html", MARK)
        draft = path.with_name(f".{path.name}.{os.getpid()}")
        try:
            with draft.open("w", encoding="utf-8") as file:
                file.write(document(title, pages, reader.lang, progress))
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
    except InputError as error:
        raise error.told(reader) from None
    except OSError as error:
        raise InputError(_("The file cannot be written ({why}).", why=str(error.strerror))) from None
    print(path)
    return 0
