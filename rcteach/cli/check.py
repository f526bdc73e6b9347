"""`rcteach check FOLDER`: tries a course of one's own, and names the file and line of each fault."""

from __future__ import annotations

import argparse
import contextlib
import os
import traceback
from collections.abc import Iterator
from typing import Any

from rcteach import contents
from rcteach.core.text import Msg, Reader, _, sym
from rcteach.labs import own

HELP = _("Try the labs, questions and notebooks of your own course, and name the file and line of each fault.")


def configure(parser: argparse.ArgumentParser, reader: Reader) -> None:
    parser.add_argument("course", metavar="FOLDER", help=reader.text(_("your own copy of the notebooks")))


def _notebook(page: contents.Page) -> Iterator[Msg]:
    """A notebook stops at its first fault, as its page would."""
    import nbformat

    from rcteach.hosts import cells

    try:
        notebook = nbformat.reads(page.path.read_text(encoding="utf-8"), as_version=4)
    except Exception as error:  # nbformat has no one base for its errors
        yield sym("{file}: {why}", file=page.file, why=own.why(error))
        return
    names: dict[str, Any] = {}
    for number, cell in enumerate(notebook.cells, 1):
        if cell.cell_type != "code" or any(line.lstrip().startswith(("%", "!")) for line in cell.source.splitlines()):
            continue
        try:
            with contextlib.chdir(page.path.parent):
                cells.run(cell.source, names)
        except Exception as error:
            lines = [at.lineno for at in traceback.extract_tb(error.__traceback__) if at.filename.startswith("<cell")]
            line = str(lines[0] if lines else getattr(error, "lineno", 1))
            yield _(
                "{file}, cell {cell}, line {line}: {why}", file=page.file, cell=number, line=line, why=own.why(error)
            )
            return


def _faults(course: contents.Course) -> Iterator[Msg]:
    from rcteach.practice import inspection

    yield from inspection.faults(course)
    for page in {page.file: page for page in course.pages}.values():
        ours = contents.installed().folder / page.file
        if not page.exists:
            yield _("{file} is missing.", file=page.file)
        elif not (ours.is_file() and ours.read_bytes() == page.path.read_bytes()):
            yield from _notebook(page)


def run(args: argparse.Namespace, reader: Reader) -> int:
    course, count = contents.load(args.course), 0
    os.environ.update({"RCTEACH_STRICT": "1", contents.FOLDER_VARIABLE: str(course.folder)})
    for fault in _faults(course):
        count += 1
        print(reader.text(fault), flush=True)
    print(reader.text(_("Faults: {count}.", count=count) if count else _("No fault was found.")))
    return 1 if count else 0
