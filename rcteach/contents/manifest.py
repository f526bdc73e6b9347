"""Reads course.toml, whose format is in docs/hosting.md. Whatever is wrong with one is said in a sentence."""

from __future__ import annotations

import os
import posixpath
import re
import tomllib
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

from rcteach.contents.course import ByLanguage, Chapter, Course
from rcteach.core.text import LANGUAGES, InputError, _, quoted, sym

NAME = "course.toml"
VERSION = 2
MAX_BYTES = 200_000
MAX_NUMBER = 99
MAX_TEXT = 200
KEYS = ("version", "title", "contents", "chapter")
CHAPTER_KEYS = (
    "number",
    "address",
    "title",
    "summary",
    "lesson",
    "exercises",
    "questions",
    "deeper",
    "picture",
    "hidden",
)
TAKEN = (*LANGUAGES, "exercises", "static", "api", "voila", "course", "all")  # by the server and by `rcteach export`


@contextmanager
def _blaming_the_file() -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError(_("{file} cannot be used: {why}", file=NAME, why=error.message)) from None


def read(folder: Path) -> Course:
    with _blaming_the_file():
        data = _parsed(folder / NAME)
        _check_version(data.get("version"))
        _check_keys(data, KEYS)
        tables = data.get("chapter", [])
        if not isinstance(tables, list) or not all(isinstance(table, dict) for table in tables):
            raise InputError(_("each chapter must begin with the line {line}.", line="[[chapter]]"))
        course = Course(
            folder=folder,
            title=_by_language(data, "title", _text),
            contents=_by_language(data, "contents", _notebook),
            chapters=tuple(_chapter(table, place) for place, table in enumerate(tables, 1)),
        )
        _check_distinct("number", (chapter.number for chapter in course.chapters))
        _check_distinct("address", (chapter.address for chapter in course.chapters))
        english = (page for page in course.pages if page.lang == "en")
        _check_distinct(".ipynb", (file for page in english for file in {page.file, page.translation.file}))
        shown = zip(course.chapters, tables, strict=True)
        return replace(
            course, chapters=tuple(each for each, table in shown if not _flag("hidden", table.get("hidden", False)))
        )


def check_copy(course: Course, installed: Course) -> None:
    """What holds for somebody's own course: its files are inside its folder, and its questions are its own or ours."""
    numbers = {chapter.questions: chapter.number for chapter in installed.chapters if chapter.questions}
    with _blaming_the_file():
        for page in course.pages:
            if not Path(os.path.realpath(page.path)).is_relative_to(os.path.realpath(course.folder)):
                raise _outside(page.file)
        for chapter in course.chapters:
            if chapter.questions is None:
                continue
            if chapter.questions.endswith(".py"):
                if not Path(os.path.realpath(course.folder / chapter.questions)).is_relative_to(
                    os.path.realpath(course.folder)
                ):
                    raise _outside(chapter.questions)
                continue
            name = quoted(chapter.questions)
            if chapter.questions not in numbers:
                raise InputError(
                    _("{name} must be one of {options}, not {text}.", name="questions", options=[*numbers], text=name)
                )
            if numbers[chapter.questions] != chapter.number:
                raise InputError(
                    _(
                        "the chapter with the questions {name} must keep the number {number}, under which students' "
                        "progress is stored.",
                        name=name,
                        number=numbers[chapter.questions],
                    )
                )


def _parsed(path: Path) -> dict[str, Any]:
    try:
        if not path.is_file() or path.stat().st_size > MAX_BYTES:
            raise InputError(_("it must be a file of at most {most} kB.", most=MAX_BYTES // 1000))
        return tomllib.loads(path.read_text(encoding="utf-8-sig"))
    except OSError as error:
        raise InputError(_("it cannot be read ({why}).", why=str(error.strerror))) from None
    except UnicodeDecodeError:
        raise InputError(_("it must be saved as UTF-8.")) from None
    except InputError:
        raise
    except (ValueError, RecursionError) as error:
        if line := re.search(r"at line (\d+)", str(error)):
            raise InputError(_("line {line} is not valid TOML.", line=line[1])) from None
        raise InputError(_("it is cut short, or is not TOML.")) from None


def _check_version(version: Any) -> None:
    if type(version) is not int or version < 1:
        raise InputError(_("it must begin with the line {line}.", line=sym("version = {n}", n=VERSION)))
    if version > VERSION:
        raise InputError(_("it comes from a newer release of rcteach, which you need to install."))


def _check_keys(table: dict[str, Any], known: tuple[str, ...]) -> None:
    for key in table:
        if key not in known:
            raise InputError(_("{name} is not one of the keys {keys}.", name=quoted(key), keys=known))


def _check_distinct(key: str, values: Iterable[int | str]) -> None:
    seen = set()
    for value in values:
        if value in seen:
            raise InputError(_("two pages have the same {key}, {value}.", key=key, value=quoted(value)))
        seen.add(value)


def _chapter(table: dict[str, Any], place: int) -> Chapter:
    try:
        _check_keys(table, CHAPTER_KEYS)
        return Chapter(
            number=_number(table.get("number")),
            address=_address(_text("address", table.get("address"))),
            title=_by_language(table, "title", _text),
            summary=_by_language(table, "summary", _text) if "summary" in table else None,
            lesson=_by_language(table, "lesson", _notebook),
            exercises=_by_language(table, "exercises", _notebook) if "exercises" in table else None,
            questions=_text("questions", table["questions"]).replace("\\", "/") if "questions" in table else None,
            deeper=_flag("deeper", table.get("deeper", False)),
            picture=_text("picture", table["picture"]) if "picture" in table else None,
        )
    except InputError as error:
        address = table.get("address")
        name = quoted(address) if isinstance(address, str) else sym("#{place}", place=place)
        raise InputError(_("in the chapter {name}, {why}", name=name, why=error.message)) from None


def _by_language(table: dict[str, Any], key: str, check: Callable[[str, Any], str]) -> ByLanguage:
    given = table.get(key)
    if not isinstance(given, dict):
        given = {}
    _check_keys(given, LANGUAGES)
    english = check(f"{key}.en", given.get("en"))
    return {lang: check(f"{key}.{lang}", given.get(lang, english)) for lang in LANGUAGES}


def _text(key: str, value: Any) -> str:
    if not isinstance(value, str) or not value.strip() or len(value) > MAX_TEXT or re.search(r"[\x00-\x1f]", value):
        raise InputError(
            _("{key} must be given, in quotes, as one line of at most {most} characters.", key=key, most=MAX_TEXT)
        )
    return value.strip()


def _number(value: Any) -> int:
    if type(value) is not int or not 0 <= value <= MAX_NUMBER:
        raise InputError(_("{key} must be a whole number from 0 to {most}.", key="number", most=MAX_NUMBER))
    return value


def _flag(key: str, value: Any) -> bool:
    if not isinstance(value, bool):
        raise InputError(_("{key} must be true or false, without quotes.", key=key))
    return value


def _address(text: str) -> str:
    if not re.fullmatch(r"[a-z][a-z0-9-]*", text):
        raise InputError(_("the address must begin with a letter, and hold only a to z, digits and hyphens."))
    if text in TAKEN:
        raise InputError(_("the address must not be one of {names}, which rcteach uses itself.", names=TAKEN))
    return text


def _notebook(key: str, value: Any) -> str:
    """Windows' own separator is taken too, so that a manifest means the same on every machine."""
    text = _text(key, value)
    path = posixpath.normpath(text.replace("\\", "/"))
    if path.startswith(("/", "../")) or ":" in path:
        raise _outside(text)
    if not path.endswith(".ipynb"):
        raise InputError(_("{key} must name a notebook (.ipynb), not {text}.", key=key, text=quoted(text)))
    return path


def _outside(path: str) -> InputError:
    return InputError(_("the path {path} must stay inside the course's folder.", path=quoted(path)))
