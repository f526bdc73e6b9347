"""A course, its chapters, and the pages that show them."""

from __future__ import annotations

import os
import posixpath
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from rcteach.core.text import LANGUAGES, Msg, _

ByLanguage = Mapping[str, str]  # it has every language
REFERENCES = {"glossary": _("Glossary"), "symbols": _("Symbols")}


@dataclass(frozen=True, kw_only=True, eq=False)
class Chapter:
    """Its number is a name, and says nothing of its place. `questions` is a module of `rcteach.practice.chapters`."""

    number: int
    address: str
    title: ByLanguage
    summary: ByLanguage | None
    lesson: ByLanguage
    exercises: ByLanguage | None
    questions: str | None
    deeper: bool = False  # it lies off the core path
    picture: str | None = None  # the lab that stands for it on the contents page


@dataclass(frozen=True, kw_only=True, eq=False)
class Course:
    folder: Path
    title: ByLanguage
    contents: ByLanguage
    chapters: tuple[Chapter, ...]

    def chapter(self, name: int | str) -> Chapter | None:
        """By its address, its number or its notebook's name: "flexure", 2, "02" or "02_flexure"."""
        names: dict[str, Chapter] = {}
        for chapter in self.chapters:
            names.setdefault(_plain(Path(chapter.lesson["en"]).stem), chapter)
            names |= dict.fromkeys((chapter.address, str(chapter.number), f"{chapter.number:02}"), chapter)
        return names.get(_plain(name))

    def page(self, chapter: Chapter | None = None, lang: str = "en", *, exercises: bool = False) -> Page:
        return Page(course=self, chapter=chapter, lang=lang, exercises=exercises)

    def sequence(self, lang: str, *, exercises: bool = False) -> list[Page]:
        """The pages that follow one another: the contents and the lessons, or else the exercises."""
        if exercises:
            return [self.page(chapter, lang, exercises=True) for chapter in self.chapters if chapter.exercises]
        return [self.page(chapter, lang) for chapter in (None, *self.chapters)]

    def reference(self, name: str, lang: str = "en") -> Reference:
        return Reference(course=self, chapter=None, lang=lang, exercises=False, name=name)

    @cached_property
    def references(self) -> tuple[Reference, ...]:
        return tuple(self.reference(name, lang) for lang in LANGUAGES for name in REFERENCES)

    @cached_property
    def pages(self) -> tuple[Page, ...]:
        return tuple(
            page for lang in LANGUAGES for kind in (False, True) for page in self.sequence(lang, exercises=kind)
        )

    @cached_property
    def by_route(self) -> dict[str, Page]:
        return {page.route: page for page in self.pages}

    @cached_property
    def by_file(self) -> dict[str, Page]:
        """A notebook that serves both languages gives its English page."""
        return {page.file: page for page in reversed((*self.pages, *self.references))}


def _plain(name: int | str) -> str:
    return str(name).strip().lower().replace("_", "-")


@dataclass(frozen=True, kw_only=True)
class Page:
    """With no chapter, it is the contents."""

    course: Course
    chapter: Chapter | None
    lang: str
    exercises: bool

    @property
    def title(self) -> Msg | str:
        if not self.chapter:
            return _("Contents")
        title = self.chapter.title[self.lang]
        return _("Exercises: {chapter}", chapter=title) if self.exercises else title

    @property
    def file(self) -> str:
        """The notebook, relative to the course's folder."""
        if not self.chapter:
            return self.course.contents[self.lang]
        files = self.chapter.exercises if self.exercises else self.chapter.lesson
        assert files
        return files[self.lang]

    @property
    def path(self) -> Path:
        return self.course.folder / self.file

    @property
    def exists(self) -> bool:
        return os.path.isfile(self.path)

    @property
    def route(self) -> str:
        """The address under the server's: "", "flexure", "th/exercises/strut-and-tie". Links keep it for ever."""
        language = "" if self.lang == "en" else f"{self.lang}/"
        kind = "exercises/" if self.exercises else ""
        return language + kind + (self.chapter.address if self.chapter else "")

    @property
    def is_lesson(self) -> bool:
        return bool(self.chapter) and not self.exercises

    @property
    def contents(self) -> Page:
        return self.course.page(lang=self.lang)

    def extra(self, name: str) -> str:
        """The route of something that has no notebook, in this language. No chapter may have the address `course`."""
        return f"{self.contents.route}course/{name}"

    @property
    def translation(self) -> Page:
        return replace(self, lang="th" if self.lang == "en" else "en")

    @property
    def companion(self) -> Page | None:
        """A chapter's exercises, or the exercises' chapter."""
        return replace(self, exercises=not self.exercises) if self.chapter and self.chapter.exercises else None

    def neighbour(self, step: int) -> Page | None:
        """The previous (−1) or the next (+1) page of the same kind."""
        pages = self.course.sequence(self.lang, exercises=self.exercises)
        index = pages.index(self) + step
        return pages[index] if 0 <= index < len(pages) else None

    def linked(self, path: str) -> Page | None:
        """The page that a relative link in this notebook leads to, in this language if its notebook serves both."""
        found = self.course.by_file.get(posixpath.normpath(posixpath.join(posixpath.dirname(self.file), path)))
        if found and found.file == found.translation.file:
            return replace(found, lang=self.lang)
        return found

    def link_to(self, other: Page) -> str:
        """The relative path from this notebook to another."""
        return posixpath.relpath(f"/{other.file}", posixpath.dirname(f"/{self.file}"))


@dataclass(frozen=True, kw_only=True)
class Reference(Page):
    """The glossary or the list of symbols. Its file is a copy in Markdown, for those who read the notebooks."""

    name: str

    @property
    def title(self) -> Msg:
        return REFERENCES[self.name]

    @property
    def file(self) -> str:
        return posixpath.join(posixpath.dirname(self.contents.file), f"{self.name}.md")

    @property
    def route(self) -> str:
        return self.extra(self.name)

    def neighbour(self, step: int) -> None:
        return None
