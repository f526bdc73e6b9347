"""What a lab may declare of its papers: a report of its own, further files to save, and a project file."""

from __future__ import annotations

import unicodedata
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple

from rcteach.core.text import InputError, Msg, Reader, _

if TYPE_CHECKING:
    from rcteach.labs.kit.lab import Outcome
    from rcteach.labs.kit.paper import Paper
    from rcteach.labs.kit.view import State

MAX_LINE = 200


class Cover(NamedTuple):
    """Whose work it is, as they typed it."""

    title: str = ""
    student: str = ""
    id: str = ""

    @classmethod
    def typed(cls, title: str = "", student: str = "", id: str = "") -> Cover:
        """Each as one line, without the characters that no file can hold."""
        if max(map(len, (title, student, id))) > MAX_LINE:
            raise InputError(_("A title, a name or an ID may have at most {most} characters.", most=MAX_LINE))
        return cls(*map(_one_line, (title, student, id)))


def _one_line(text: str) -> str:
    kept = (" " if unicodedata.category(c) in ("Cc", "Cs") or c in "\ufffe\uffff" else c for c in text)
    return " ".join("".join(kept).split())


def too_big(most_bytes: int) -> Msg:
    return _("The file is larger than {size} kB, so it is no project file.", size=most_bytes // 1000)


class Project(NamedTuple):
    cover: Cover
    state: State


@dataclass(frozen=True, kw_only=True)
class Export:
    """A file made from a worked case. `title` is on its button, and `suffix` ends its name."""

    title: Msg
    suffix: str
    write: Callable[[Outcome, Cover, Reader], bytes]


@dataclass(frozen=True, kw_only=True)
class ProjectFile:
    """A file that holds a case. `read` gives the whole of it, or raises `InputError`."""

    suffix: str
    most_bytes: int
    write: Callable[[Project, str], bytes]
    read: Callable[[bytes], Project]


@dataclass(frozen=True, kw_only=True)
class Papers:
    """`report` writes on the paper in place of the usual report."""

    report: Callable[[Outcome, Paper], None] | None = None
    exports: Sequence[Export] = ()
    project: ProjectFile | None = None
