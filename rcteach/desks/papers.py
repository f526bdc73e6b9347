"""A lab's papers, as its page asks for them: the report, the files that it exports, and its project file."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import asdict
from typing import TYPE_CHECKING, Any

from rcteach.core.text import InputError, Msg, Reader, _
from rcteach.desks.request import unreadable
from rcteach.drawing.panel import Json
from rcteach.labs.kit import Lab
from rcteach.labs.kit.papers import MAX_LINE, Cover, Project, too_big
from rcteach.labs.kit.view import State

if TYPE_CHECKING:
    from rcteach.desks.lab import Desk

KINDS = ("report", "export", "save", "open")
WORDS = {
    "report": _("Report"),
    "title": _("Title"),
    "student": _("Name"),
    "id": _("Student ID"),
    "print": _("Print, or save as PDF"),
    "page": _("Save as a web page"),
    "save": _("Save project"),
    "open": _("Open project"),
    "working": _("Preparing…"),
}


def _kept(why: Msg) -> Msg:
    return _("{why} Your work is as it was.", why=why)


def offer(lab: Lab, reader: Reader) -> Json:
    project = lab.papers.project
    return {
        "words": {name: reader.text(word) for name, word in WORDS.items()},
        "longest": MAX_LINE,
        "exports": [reader.text(export.title) for export in lab.papers.exports],
        "project": project
        and {"maxBytes": project.most_bytes, "tooBig": reader.text(_kept(too_big(project.most_bytes)))},
    }


def _project(desk: Desk, request: Mapping[str, Any]) -> Project:
    """What the page holds, unless something typed in it cannot be read."""
    match request:
        case {"state": dict(raw), "cover": {"title": str(title), "student": str(student), "id": str(id)}}:
            try:
                state = desk.read(raw)
            except (LookupError, TypeError, AttributeError):
                raise unreadable() from None
            kept = {name: desk.lab.accept(name, value, state.units) for name, value in state.values.items()}
            return Project(Cover.typed(title, student, id), State(state.code, state.units, kept, state.parked))
    raise unreadable()


def _file_name(lab: Lab, cover: Cover, suffix: str) -> str:
    whose = re.sub(r"[^A-Za-z0-9]+", "-", cover.id[:40]).strip("-")
    return f"{lab.id}-{whose}{suffix}" if whose else f"{lab.id}{suffix}"


def run(desk: Desk, request: Mapping[str, Any], files: Sequence[Any]) -> tuple[Json, list[bytes]]:
    lab, kept_in = desk.lab, desk.lab.papers.project
    if request["type"] == "open":
        if not kept_in or len(files) != 1:
            raise unreadable()
        try:
            cover, state = kept_in.read(bytes(files[0]))
        except InputError as error:
            raise InputError(_kept(error.message)) from None
        return {"cover": cover._asdict(), "state": asdict(state)}, []
    cover, state = project = _project(desk, request)
    reader = Reader(desk.lang, state.units)
    match request:
        case {"type": "save"} if kept_in:
            suffix, content = kept_in.suffix, kept_in.write(project, desk.lang)
        case {"type": "export", "index": int(index)} if 0 <= index < len(lab.papers.exports):
            export = lab.papers.exports[index]
            suffix, content = export.suffix, export.write(lab.run(state.values, state.code, desk.own), cover, reader)
        case {"type": "report"}:
            from rcteach.labs.kit.paper import printed

            suffix, content = ".html", printed(lab.run(state.values, state.code, desk.own), cover, reader).encode()
        case _other:
            raise unreadable()
    return {"name": _file_name(lab, cover, suffix)}, [content]
