"""The terms and symbols, in a file a chapter that is named as its lesson is. docs/contributing.md has the format.

They belong to the package and not to a course's folder, so that every copy of the course has them.
"""

from __future__ import annotations

import re
import tomllib
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from rcteach.contents.course import ByLanguage, Chapter, Course
from rcteach.core.text import LANGUAGES

GENERAL = "00_loads"  # its symbols hold in every chapter that does not list them again
THAI = re.compile("[ก-๛]")


@dataclass(frozen=True, kw_only=True, eq=False)
class Term:
    lesson: str
    name: ByLanguage
    meaning: ByLanguage  # Markdown
    also: tuple[str, ...] = ()  # other ways of writing it, in either language
    unless: tuple[str, ...] = ()  # longer words that hold it and mean something else
    local: bool = False  # it means this in its own chapter only

    @property
    def anchor(self) -> str:
        return re.sub(r"[^a-z0-9]+", "-", self.name["en"].lower()).strip("-")

    def forms(self, lang: str) -> list[str]:
        return [self.name[lang], *(form for form in self.also if bool(THAI.search(form)) == (lang == "th"))]


@dataclass(frozen=True, kw_only=True)
class Vocabulary:
    terms: tuple[Term, ...]
    symbols: Mapping[str, ByLanguage]  # by their TeX


def _read(path: Path) -> Vocabulary:
    data = tomllib.loads(path.read_text(encoding="utf-8"))

    def term(table: dict[str, Any]) -> Term:
        lists: dict[str, Any] = {key: tuple(table.get(key, ())) for key in ("also", "unless")}
        return Term(lesson=path.stem, **(table | lists))

    return Vocabulary(
        terms=tuple(map(term, data.get("term", []))),
        symbols={tex: dict(zip(LANGUAGES, both, strict=True)) for tex, both in data.get("symbols", {}).items()},
    )


@cache
def vocabularies() -> dict[str, Vocabulary]:
    """By the name of the lesson, such as "02_flexure"."""
    return {path.stem: _read(path) for path in sorted(Path(__file__).parent.glob("*.toml"))}


def lesson_name(chapter: Chapter) -> str:
    return Path(chapter.lesson["en"]).stem


def chapter_of(course: Course, lesson: str) -> Chapter | None:
    """Somebody's own course may have left it out."""
    return next((chapter for chapter in course.chapters if lesson_name(chapter) == lesson), None)


def terms(lang: str = "en") -> list[Term]:
    """In a dictionary's order, where a Thai vowel that is written first counts after its consonant."""
    found = (term for vocabulary in vocabularies().values() for term in vocabulary.terms)
    return sorted(found, key=lambda term: sorting_key(term.name[lang]))


def sorting_key(name: str) -> str:
    return re.sub("([เ-ไ])(.)", r"\2\1", re.sub("[็-์]", "", name.casefold()))


def symbols_of(lesson: str) -> list[str]:
    return [tex for name, found in vocabularies().items() if name in (GENERAL, lesson) for tex in found.symbols]
