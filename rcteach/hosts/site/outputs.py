"""Runs one page's cells while a site is built: what each shows before Python is there, and what Python will need."""

from __future__ import annotations

import contextlib
import json
import os
import sys
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from rcteach import contents
from rcteach.contents import Page
from rcteach.core.text import InputError, Msg, Reader, _, quoted
from rcteach.desks.lab import Desk
from rcteach.desks.practice import PracticeDesk
from rcteach.hosts import cells
from rcteach.hosts.print import frames
from rcteach.hosts.print.document import cell_outputs
from rcteach.hosts.print.stills import still
from rcteach.hosts.prose import blocks
from rcteach.hosts.site.bundles import squeezed
from rcteach.hosts.site.statements import Statement, for_the_browser, statements
from rcteach.hosts.site.stored import stored_outputs
from rcteach.hosts.widgets import shell
from rcteach.practice import chapters

MAX_FRAMES = 32  # they serve for seconds, and every reader keeps them all


@dataclass(frozen=True, kw_only=True)
class Widget:
    """`record` is compressed JSON: `about`, `first`, and a lab's frames."""

    script: str
    style: str
    record: bytes
    lab: str | None
    questions: list[str]  # as "chapter/id": those that can be dealt under the code that it opens with


@dataclass(kw_only=True)
class Outputs:
    """`html` and `widgets` are by block. `own` names the files of the course's folder that `cells` use."""

    html: dict[int, str] = field(default_factory=dict)
    widgets: dict[int, Widget] = field(default_factory=dict)
    cells: list[tuple[int | None, str]] = field(default_factory=list)
    own: set[str] = field(default_factory=set)
    cautions: list[Msg] = field(default_factory=list)


class _Opened:
    """The files that this process reads. An audit hook cannot be removed, so there is one."""

    paths: list[Path] | None = None

    @classmethod
    def hear(cls, event: str, args: tuple[Any, ...]) -> None:
        if event == "open" and cls.paths is not None and isinstance(args[0], str) and args[1] in ("r", "rb"):
            cls.paths.append(Path(os.path.abspath(args[0])))

    @classmethod
    def afresh(cls) -> list[Path]:
        if cls.paths is None:
            sys.addaudithook(cls.hear)
        cls.paths = []
        return cls.paths


@contextlib.contextmanager
def _as_its_kernel(page: Page) -> Iterator[None]:
    """Beside its notebook, with no desk yet open and none of the lecturer's modules yet loaded."""
    os.environ[contents.FOLDER_VARIABLE] = str(page.course.folder)
    shell.page_desks.cache_clear()
    shell.page_desks().course = page.course  # which may have only some of the folder's chapters
    folder, before = str(page.path.parent), set(sys.modules)
    sys.path.insert(0, folder)
    try:
        with contextlib.chdir(folder):
            yield
    finally:
        sys.path.remove(folder)
        for name in set(sys.modules) - before:
            if (getattr(sys.modules[name], "__file__", None) or "").startswith(folder + os.sep):
                del sys.modules[name]


def _own(paths: list[Path], page: Page) -> set[str]:
    """Of the files that were read, those that belong to the course. Bytecode stands for its source."""
    folder, found = page.course.folder, set()
    for path in paths:
        if path.parent.name == "__pycache__":
            path = path.parent.with_name(f"{path.name.partition('.')[0]}.py")
        installed = any(path.is_relative_to(root) for root in (sys.prefix, Path(contents.__file__).parents[1]))
        if path.is_relative_to(folder) and path.is_file() and not installed:
            found.add(path.relative_to(folder).as_posix())
    return found


def _widget(value: Any, prose: str) -> Widget:
    desk = value._desk
    record, lab, questions = {"about": desk.about(), "first": desk.first}, None, []
    if isinstance(desk, Desk):
        record, lab = frames.record(desk, frames.cases(prose, desk), most=MAX_FRAMES), desk.lab.id
    elif isinstance(desk, PracticeDesk):
        dealt = chapters.under(desk.chapter, desk.first["variant"]["code"], desk.course)
        questions = [f"{desk.chapter}/{question.id}" for question in dealt]
    text = json.dumps(record, ensure_ascii=False, allow_nan=False, separators=(",", ":"))
    script, style = str(value._esm), str(value._css)
    return Widget(script=script, style=style, record=squeezed(text.encode()), lab=lab, questions=questions)


def _failure(page: Page, error: Exception) -> Msg:
    why = error.message if isinstance(error, InputError) else quoted(f"{type(error).__name__}: {error}")
    return _("A cell of {file} failed, so it shows its stored output. {why}", file=page.file, why=why)


def outputs(page: Page) -> Outputs:
    """It runs the notebook's own code and changes this process's state, so give it a process of its own."""
    parts = blocks(page, "/")
    code = {number: part.code for number, part in enumerate(parts, 1) if part.code}
    stored = dict(zip(code, stored_outputs(page), strict=True))
    prose, every = "".join(part.html for part in parts), statements(code.items())
    needs = Reader(page.lang).html(_("This part needs Jupyter, or the course as it is served."))
    found, names = Outputs(), dict[str, Any](__name__="__main__")
    ran: dict[Statement, list[Path]] = {}
    order: list[Statement] = []
    shown: list[Statement] = []
    with _as_its_kernel(page):
        for block in code:
            own = [each for each in every if each.block == block]
            whole, value, printed = not any(each.unrun and not each.imports for each in own), None, ""
            for each in own:
                value = None
                if each.unrun:
                    continue
                ran[each] = _Opened.afresh()
                try:
                    value, text = cells.run(each.source, names)
                except Exception as error:
                    found.cautions.append(_failure(page, error))
                    whole = False
                    break
                order.append(each)
                printed += text
            if isinstance(value, shell.Shell):
                shown.append(own[-1])
                found.html[block] = "".join([*cell_outputs(None, printed), still(value.about, value.first)])
                found.widgets[block] = _widget(value, prose)
            elif whole:
                found.html[block] = "".join(cell_outputs(value, printed)) or stored[block]
            else:
                found.html[block] = stored[block] or f'<p class="book-prose book-failed">{needs}</p>'
    worked = {block for block, text in found.html.items() if text and block not in found.widgets}
    for each in for_the_browser(order, shown, worked):
        found.cells.append((each.block if each in shown else None, each.source))
        found.own |= _own(ran[each], page)
    return found
