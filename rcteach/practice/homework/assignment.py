"""An assignment, as the lecturer's TOML file and as the text of its link. Version 1 of both holds the same keys."""

from __future__ import annotations

import base64
import hashlib
import json
import re
import tomllib
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from rcteach import codes
from rcteach.codes import Code
from rcteach.contents import Course
from rcteach.core import typed
from rcteach.core.text import LANGUAGES, InputError, _, quoted
from rcteach.core.units import SYSTEMS
from rcteach.practice import chapters, classlist, worksheet
from rcteach.practice.attempt import Rules
from rcteach.practice.question import Question
from rcteach.practice.worksheet import Task

VERSION = 1
MAX_QUESTIONS = 30
MAX_LENGTH = 20_000
_DEFAULTS: dict[str, Any] = {
    "version": VERSION, "title": "", "code": codes.DEFAULT, "units": "kgf", "lang": "en", "tries": 3,
    "hints": True, "solutions": False, "seed": "", "questions": {},
}  # fmt: skip


def student_key(id: str) -> str:
    """An id as it deals variants: the same however it is spaced, and after a spreadsheet has dropped its zeros."""
    key = re.sub(r"[\s\-/._]", "", classlist.plain_id(id)).casefold()
    if not re.fullmatch(rf"[\wก-๛@]{{1,{classlist.MAX_ID}}}", key) or classlist.is_rounded(typed.normalise(id)):
        raise InputError(
            _(
                "{text} is not a student's id, which is up to {most} letters and digits.",
                text=quoted(id),
                most=classlist.MAX_ID,
            )
        )
    return key.lstrip("0") or "0"


@dataclass(frozen=True, kw_only=True)
class Assignment:
    """`written` is its keys, with the defaults filled in."""

    title: str
    code: Code
    units: str
    lang: str
    rules: Rules
    points: Mapping[Question, float]
    written: Mapping[str, Any]

    @property
    def link(self) -> str:
        text = json.dumps(self.written, ensure_ascii=False, separators=(",", ":"))
        return base64.urlsafe_b64encode(text.encode()).decode().rstrip("=")

    @property
    def fingerprint(self) -> str:
        """Of all that bears on the answers. The title and the points may be changed after the work is in."""
        keys = [self.written[key] for key in ("code", "units", "tries", "hints", "solutions", "seed")]
        return hashlib.sha256(json.dumps([keys, list(self.written["questions"])], sort_keys=True).encode()).hexdigest()[
            :12
        ]

    def task(self, student: str, question: Question) -> Task:
        # Not from the title, which may change; and never the number that a plain worksheet with this seed would give.
        number = worksheet.number_for(f"assignment {self.written['seed']}", student_key(student), question)
        return Task(question, number, question.deal(number, self.code, self.units))

    def tasks(self, student: str) -> list[Task]:
        return [self.task(student, question) for question in self.points]


def _check(name: str, sound: bool, wanted: Any) -> None:
    if not sound:
        raise InputError(_("In the assignment, {name} must be {wanted}.", name=name, wanted=wanted))


def _made(given: Any, course: Course | None) -> Assignment:
    if not isinstance(given, dict):
        raise InputError(_("The assignment's link is incomplete or damaged. Ask for it again."))
    if type(version := given.get("version", VERSION)) is int and version > VERSION:
        raise InputError(_("This assignment comes from a newer release of the course."))
    if unknown := given.keys() - _DEFAULTS.keys():
        raise InputError(
            _("An assignment has no key {name}; it takes {names}.", name=quoted(min(unknown)), names=list(_DEFAULTS))
        )
    keys = _DEFAULTS | given
    _check("version", version == VERSION, str(VERSION))
    for name in ("title", "seed", "code"):
        _check(
            name, isinstance(keys[name], str) and len(keys[name]) <= 200, _("text in quotes, of up to 200 characters")
        )
    for name in ("hints", "solutions"):
        _check(name, isinstance(keys[name], bool), _("true or false"))
    for name, among in (("units", SYSTEMS), ("lang", LANGUAGES)):
        _check(name, keys[name] in among, _("one of {options}", options=list(among)))
    _check("tries", type(keys["tries"]) is int and 1 <= keys["tries"] <= 9, _("a whole number from 1 to 9"))
    listed = keys["questions"]
    sound = isinstance(listed, dict) and 0 < len(listed) <= MAX_QUESTIONS
    _check(
        "[questions]", sound, _("from 1 to {most} lines such as {line}", most=MAX_QUESTIONS, line='"2/strength" = 4')
    )
    points: dict[Question, float] = {}
    for name, worth in listed.items():
        _check(
            quoted(name), type(worth) in (int, float) and 0 < worth <= 1000, _("its points, above 0 and up to 1,000")
        )
        (question,) = worksheet.choose([], [name], course)
        if question in points:
            raise InputError(_("{name} is given twice.", name=quoted(name)))
        points[question] = worth
    code = codes.find(keys["code"], chapters.needs(list(points))).for_exercises
    keys |= {"code": code.spec, "questions": {worksheet.name(each): points[each] for each in points}}
    return Assignment(
        title=keys["title"],
        code=code,
        units=keys["units"],
        lang=keys["lang"],
        rules=Rules(tries=keys["tries"], hints=keys["hints"], solutions=keys["solutions"], follow=True),
        points=points,
        written=keys,
    )


def read(data: bytes, course: Course | None = None) -> Assignment:
    try:
        text = data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
        if len(text) > MAX_LENGTH:
            raise InputError(_("It is longer than {most} characters.", most=MAX_LENGTH))
        return _made(tomllib.loads(text), course)
    except UnicodeError:
        raise InputError(_("The assignment is not saved as UTF-8. Save it again in that encoding.")) from None
    except (tomllib.TOMLDecodeError, RecursionError) as error:
        raise InputError(_("The assignment cannot be read as TOML ({why}).", why=str(error))) from None


def from_link(text: str, course: Course | None = None) -> Assignment:
    try:
        given = json.loads(base64.urlsafe_b64decode(text[:MAX_LENGTH] + "===").decode())
        json.dumps(given, ensure_ascii=False).encode()  # half of a surrogate pair cannot be shown
    except (ValueError, RecursionError):
        given = None
    return _made(given, course)
