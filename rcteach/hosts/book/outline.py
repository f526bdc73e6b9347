"""A lesson's sections: its outline, and the mark on those that a first reading can skip."""

from __future__ import annotations

import html
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from rcteach.contents import Page
from rcteach.contents.glossary.pages import groups
from rcteach.contents.listing import DEEPER
from rcteach.core.text import LANGUAGES, Reader
from rcteach.hosts.book.markup import plain
from rcteach.hosts.prose import Block

HEADING = re.compile(r'<h([1-3]) id="([^"]*)">(.*?)</h\1>', re.S)
LONG = 4  # sections, from which a chapter has an outline


@dataclass(frozen=True, kw_only=True)
class Heading:
    level: int
    anchor: str
    html: str  # without the mark
    deeper: bool

    @property
    def title(self) -> str:
        return plain(self.html)


def heading(match: re.Match[str]) -> Heading:
    words = match[3]
    for lang in LANGUAGES:
        words = words.removesuffix(f"({Reader(lang).text(DEEPER)})")
    return Heading(level=int(match[1]), anchor=html.unescape(match[2]), html=words.strip(), deeper=words != match[3])


def _next_on_core_path(page: Page) -> Page | None:
    onward = page.neighbour(1)
    while onward and onward.chapter and onward.chapter.deeper:
        onward = onward.neighbour(1)
    return onward


def marked(blocks: Sequence[Block], page: Page, render: Callable[..., str]) -> list[Block]:
    """The outline stands between the introduction and the first section."""
    chapter = page.chapter
    assert chapter
    headings = [heading(match) for block in blocks for match in HEADING.finditer(block.html)]
    sections = [each for each in headings if each.level == 2]
    own = f"chapter-{chapter.number}"
    symbols = own if any(group.anchor == own for group in groups(page)) else "general"
    ahead = list(headings)

    def rewritten(match: re.Match[str]) -> str:
        this, written = ahead.pop(0), match[0]
        if this.deeper:
            onward = next((each for each in ahead if each.level <= this.level and not each.deeper), None)
            written = render("deeper.html", page, heading=this, onward=onward)
        elif this.level == 1 and chapter.deeper:
            written += render("deeper_chapter.html", page, onward=_next_on_core_path(page))
        if len(sections) >= LONG and this is sections[0]:
            written = render("outline.html", page, sections=sections, symbols=symbols) + written
        return written

    return [replace(block, html=HEADING.sub(rewritten, block.html)) for block in blocks]
