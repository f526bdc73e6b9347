"""`rcteach site`: the whole course as static files, with its Python in the browser."""

from __future__ import annotations

import argparse
import os
import sys
from dataclasses import replace
from pathlib import Path

from rcteach import contents
from rcteach.core.text import InputError, Msg, Reader, _, quoted

HELP = _("Write the whole course as a website that needs no server and works offline.")
PORT = 8867


def configure(parser: argparse.ArgumentParser, reader: Reader) -> None:
    add, say = parser.add_argument, reader.text
    add("course", nargs="?", metavar="COURSE", help=say(_("your own copy of the notebooks")))
    add("-o", "--output", metavar="FOLDER", help=say(_("where the site goes (default: rcteach-site)")))
    add("--chapters", metavar="A,B", help=say(_("only these chapters, by name or number")))
    add("--scorm", action="store_true", help=say(_("write a SCORM 1.2 zip for a learning platform")))
    add("--runtime", metavar="FOLDER", help=say(_("take Pyodide and numpy from this folder, and fetch nothing")))
    add("--serve", action="store_true", help=say(_("then show the site on this machine")))
    add("--port", type=int, metavar="N", help=say(_("the port for --serve")))
    add("--no-browser", action="store_true", help=say(_("do not open a browser")))


def chosen(course: contents.Course, names: str | None) -> contents.Course:
    if names is None:
        return course
    wanted = []
    for name in names.split(","):
        wanted.append(course.chapter(name))
        if wanted[-1] is None:
            addresses = [chapter.address for chapter in course.chapters]
            raise InputError(
                _("{name} is not a chapter. The chapters are {chapters}.", name=quoted(name), chapters=addresses)
            )
    return replace(course, chapters=tuple(chapter for chapter in course.chapters if chapter in wanted))


def _path(text: str) -> Path:
    return Path(os.path.abspath(os.path.expanduser(text)))


def _zip_path(output: str | None) -> Path:
    path = _path(output or ".")
    return path if path.suffix.lower() == ".zip" else path / "rcteach-scorm.zip"


def _serve(folder: Path, args: argparse.Namespace, reader: Reader) -> None:
    import webbrowser

    from rcteach.cli.serve import has_desktop
    from rcteach.hosts.site.preview import Preview

    try:
        server = Preview(folder, PORT if args.port is None else args.port)
    except OSError as error:
        if args.port is not None:
            raise InputError(
                _("The site is written, but port {port} cannot be used ({why}).", port=str(args.port), why=str(error))
            ) from None
        server = Preview(folder, 0)
    url = server.url + contents.installed().page(lang=reader.lang).route
    with server:
        print(reader.text(_("The site is on show at {url} until you press Ctrl+C.", url=url)), flush=True)
        if not args.no_browser and has_desktop():
            webbrowser.open(url)
        server.serve_forever()


def run(args: argparse.Namespace, reader: Reader) -> int:
    from rcteach.hosts.site import destination, runtime, scorm
    from rcteach.hosts.site.build import Site

    def tell(message: Msg) -> None:
        print(reader.text(message), file=sys.stderr, flush=True)

    if args.port is not None and not 0 <= args.port <= 65535:
        raise InputError(_("--port must be from 0 to 65535."))
    if args.scorm and args.serve:
        raise InputError(_("A SCORM package is shown by a learning platform, so --serve cannot go with --scorm."))
    try:
        course = chosen(contents.load(args.course), args.chapters)
        path = _zip_path(args.output) if args.scorm else _path(args.output or "rcteach-site")
        (destination.check_zip if args.scorm else destination.check_folder)(path)
        folder = runtime.given(_path(args.runtime)) if args.runtime else runtime.fetched(tell)
        files = Site(course, folder, tell).files(scorm=args.scorm)
        if args.scorm:
            destination.write_zip(path, scorm.package(files, course, reader.lang))
        else:
            destination.write_folder(path, files)
    except OSError as error:
        raise InputError(_("The site cannot be written ({why}).", why=str(error.strerror))) from None
    print(path, flush=True)
    if args.serve:
        _serve(path, args, reader)
    return 0
