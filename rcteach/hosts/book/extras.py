"""The pages and files that have no notebook."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from itertools import groupby
from typing import Any

from rcteach.contents import Course, Reference, glossary
from rcteach.contents.glossary import pages
from rcteach.core.text import LANGUAGES
from rcteach.hosts.book import cards, search
from rcteach.hosts.book.markup import sentence
from rcteach.hosts.book.shell import Shell
from rcteach.hosts.book.terms import Definition
from rcteach.hosts.prose import Block


@dataclass(frozen=True, kw_only=True)
class Extra:
    """A page or a file that has no notebook. `write` is given the shell, the host's template and that one's values."""

    media_type: str
    write: Callable[..., str]


def _by_letter(lang: str) -> list[tuple[str, list[Definition]]]:
    letters = groupby(glossary.terms(lang), key=lambda term: glossary.sorting_key(term.name[lang])[0].upper())
    return [(letter, [Definition(term, lang) for term in terms]) for letter, terms in letters]


def _reference(page: Reference, shell: Shell, template: str, /, **values: Any) -> str:
    body = shell.render(f"{page.name}.html", page, pages=pages, letters=_by_letter(page.lang), sentence=sentence)
    return shell.page(template, page, [Block(html=body)], **values)


def _file(media_type: str, write: Callable[..., str], *arguments: Any) -> Extra:
    return Extra(media_type=media_type, write=lambda *_host, **_values: write(*arguments))


def extras(course: Course) -> dict[str, Extra]:
    """By route: all that a host serves besides the notebooks' pages and the static files."""
    found = {page.route: Extra(media_type="text/html", write=partial(_reference, page)) for page in course.references}
    for contents in (course.page(lang=lang) for lang in LANGUAGES):
        found[contents.extra("search.json")] = _file("application/json", search.index, contents)
    for chapter in course.chapters:
        found[f"course/pictures/{chapter.number}.svg"] = _file("image/svg+xml", cards.picture, course, chapter)
    return found
