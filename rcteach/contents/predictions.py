"""The predictions in a lesson's Markdown. docs/predictions.md shows how one is written."""

from __future__ import annotations

import re
import string
from dataclasses import dataclass

from rcteach.core.text import InputError, _, quoted

_MARK = re.compile(r"^<!--\s*predict\b:?(.*?)-->[ \t]*\n?", re.M)
_OPTION = re.compile(r"^[-*] +([A-Z])\. +", re.M)
_LINK = re.compile(r"^\[([^\n]+)\]\(#(lab=([\w-]+)\S*)\)[ \t]*$", re.M)
_ANSWER = re.compile(r"\s*<details>\s*<summary>([^\n]+?)</summary>\s*\*\*([A-Z])\.\*\*(.*?)</details>", re.S)
_CLAIMS = re.compile(r"\s*<!--\s*claims\b(.*?)-->", re.S)


@dataclass(frozen=True)
class Option:
    letter: str
    text: str


@dataclass(frozen=True, kw_only=True)
class Prediction:
    """Its texts are Markdown. `case` is what `labs.kit.link.read_pair` reads, and `span` its place in its cell.

    `press` and `fold` are the writer's words on the link and on the folded answer.
    """

    name: str
    question: str
    options: tuple[Option, ...]
    right: str
    reason: str
    lab: str
    case: str
    press: str
    fold: str
    claims: tuple[str, ...]
    span: tuple[int, int]

    @property
    def key(self) -> str:
        """The same in both languages. A reader's choice is stored under it."""
        return f"{self.lab}/{self.name}"


def predictions(source: str) -> list[Prediction]:
    """Those of one Markdown cell. One that is written wrongly raises an `InputError`."""
    marks = list(_MARK.finditer(source))
    ends = [mark.start() for mark in marks[1:]] + [len(source)]
    return [_read(source[:end], mark) for mark, end in zip(marks, ends, strict=False)]


def _read(source: str, mark: re.Match[str]) -> Prediction:
    name = mark[1].strip()
    called = quoted(name)
    if not re.fullmatch(r"[\w-]+", name):
        raise InputError(_("A prediction needs a name of letters, digits and hyphens, not {name}.", name=called))
    link = _LINK.search(source, mark.end())
    if not link:
        raise InputError(_("The prediction {name} needs a link to #lab=…, on a line of its own.", name=called))
    question, *listed = (part.strip() for part in _OPTION.split(source[mark.end() : link.start()]))
    letters = listed[::2]
    if not question or len(letters) < 2 or not string.ascii_uppercase.startswith("".join(letters)):
        raise InputError(_("The prediction {name} needs a question, then a list lettered A., B., C.…", name=called))
    answer = _ANSWER.match(source, link.end())
    if not answer or answer[2] not in letters:
        raise InputError(
            _("The prediction {name} needs a folded answer that begins with the right letter, in bold.", name=called)
        )
    claims = _CLAIMS.match(source, answer.end())
    lines = claims[1].splitlines() if claims else []
    return Prediction(
        name=name,
        question=question,
        options=tuple(map(Option, letters, listed[1::2])),
        right=answer[2],
        reason=answer[3].strip(),
        lab=link[3],
        case=link[2],
        press=link[1],
        fold=answer[1],
        claims=tuple(line.strip() for line in lines if line.strip()),
        span=(mark.start(), (claims or answer).end()),
    )
