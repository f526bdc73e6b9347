"""The index that lesson/search.js looks through: the lessons' sections, the labs, the terms and the symbols."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from typing import NamedTuple
from urllib.parse import quote

from rcteach import labs
from rcteach.contents import Page, glossary
from rcteach.contents.glossary.pages import groups, numbered
from rcteach.core.text import Reader, _
from rcteach.hosts.book.cards import labs_in
from rcteach.hosts.book.markup import plain, sentence, without
from rcteach.hosts.book.outline import HEADING, heading
from rcteach.hosts.prose import blocks

# A folded answer is left out, so that a search gives away no prediction.
UNSEARCHED = re.compile(r'<(svg|script|style)\b|<details(?! class="deeper")|<\w+ class="book-(display|options)\b')


class Entry(NamedTuple):
    address: str  # a route, and the place on its page
    title: str
    where: str
    text: str
    names: str = ""  # what else it is found by, a line each


def _lesson(page: Page) -> Iterator[Entry]:
    reader, chapter = Reader(page.lang), numbered(page)
    parts = blocks(page, "")
    prose = without("".join(block.html for block in parts), UNSEARCHED)
    starts = list(HEADING.finditer(prose))
    for start, following in zip(starts, [*starts[1:], None], strict=False):
        section, text = heading(start), plain(prose[start.end() : following.start() if following else None])
        place = f"#{quote(section.anchor)}" if section.level > 1 else ""
        yield Entry(page.route + place, section.title, chapter if place else reader.text(_("Lesson")), text)
    for number, block in enumerate(parts, 1):
        for name in labs_in(block.code):
            where = reader.text(_("Lab in {chapter}", chapter=chapter))
            yield Entry(f"{page.route}#block-{number}", reader.text(labs.find(name).title), where, "", name)


def _references(contents: Page) -> Iterator[Entry]:
    lang, text = contents.lang, Reader(contents.lang).text
    terms, symbols = (contents.course.reference(name, lang) for name in ("glossary", "symbols"))
    for term in glossary.terms(lang):
        names = "\n".join([*term.name.values(), *term.also])
        meaning = plain(sentence(term.meaning[lang]))
        yield Entry(f"{terms.route}#{term.anchor}", term.name[lang], text(terms.title), meaning, names)
    for group in groups(contents):
        for tex, both in group.symbols.items():
            address, where = f"{symbols.route}#{group.anchor}", f"{text(symbols.title)} · {group.title}"
            spelt = re.sub(r"\\var|[\\{}_']", "", tex)  # as on a keyboard: fc, rhob
            yield Entry(address, plain(sentence(f"${tex}$")), where, plain(sentence(both[lang])), spelt)


def index(contents: Page) -> str:
    lessons = [page for page in contents.course.sequence(contents.lang) if page.chapter and page.exists]
    entries = [*_references(contents), *(entry for page in lessons for entry in _lesson(page))]
    return json.dumps([entry._asdict() for entry in entries], ensure_ascii=False, separators=(",", ":"))
