"""Links each term's first use in a lesson to the glossary."""

from __future__ import annotations

import html
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from rcteach.contents import Page, glossary
from rcteach.contents.glossary import THAI, Term
from rcteach.hosts.book.markup import pieces, sentence
from rcteach.hosts.prose import Block

UNLINKED = re.compile(
    r"<(h[1-6]|a|code|pre|math|svg|summary|button|label|script|style)\b|<\w+ class=\"book-(math|display|options)\b"
)
FOLDED = re.compile(r"<details\b")


@dataclass(frozen=True)
class Definition:
    term: Term
    lang: str

    @property
    def html(self) -> str:
        return sentence(self.term.meaning[self.lang])

    @property
    def twin(self) -> str:
        """Its name in the other language, where that differs."""
        return next((name for name in self.term.name.values() if name != self.term.name[self.lang]), "")


def _pattern(form: str, *, plural: bool) -> str:
    """English ends at a word's edge. Thai has no such edge, but a match must at least not cut a syllable's letters."""
    body = r"\s+".join(re.escape(html.escape(word, quote=False)) for word in form.split())
    if THAI.search(form):
        return rf"(?<![เ-ไ]){body}(?![ะ-ฺ็-๎])"
    if form.islower():
        body = f"(?i:{body})" + ("(?:e?s)?" if plural else "")
    return rf"(?<![A-Za-z0-9&/-]){body}(?![A-Za-z0-9]|-[A-Za-z])"


class Finder:
    """The longest name wins, so that a column's tie is not taken for the stirrup whose Thai name begins it."""

    def __init__(self, terms: Sequence[Term], lesson: str, lang: str) -> None:
        forms: list[tuple[str, Term | None]] = [(word, None) for term in terms for word in term.unless]
        for term in terms:
            if not term.local or term.lesson == lesson:
                forms += [(form, term) for form in term.forms(lang)]
        forms.sort(key=lambda form: (-len(form[0]), form[1] is not None))
        self.terms = [term for _form, term in forms]
        either = "|".join(f"{_pattern(form, plural=term is not None)}()" for form, term in forms)
        self.pattern = re.compile(either)

    def term(self, match: re.Match[str]) -> Term | None:
        return self.terms[(match.lastindex or 0) - 1]


def link(prose: Sequence[str], finder: Finder, address: str) -> tuple[list[str], list[Term]]:
    """A use inside a fold may never be seen, so the first use in the open is linked as well."""
    used: dict[Term, bool] = {}  # whether it has been linked in the open

    def linked_once(match: re.Match[str], folded: bool) -> str:
        term = finder.term(match)
        if term is None or (term in used and (folded or used[term])):
            return match[0]
        used[term] = not folded
        name = term.anchor
        return f'<a class="book-term" href="{address}#{name}" aria-describedby="meaning-{name}">{match[0]}</a>'

    def one(markup: str) -> str:
        written = []
        for (piece, unlinked), (_same, folded) in zip(pieces(markup, UNLINKED), pieces(markup, FOLDED), strict=True):
            start = 0
            if not unlinked and not piece.startswith("<"):
                for match in finder.pattern.finditer(piece):
                    written += [piece[start : match.start()], linked_once(match, folded)]
                    start = match.end()
            written.append(piece[start:])
        return "".join(written)

    return [one(markup) for markup in prose], list(used)


@lru_cache(maxsize=128)
def _linked(prose: tuple[str, ...], lesson: str, lang: str, address: str) -> tuple[list[str], list[Term]]:
    return link(prose, Finder(glossary.terms(), lesson, lang), address)


def linked(blocks: Sequence[Block], page: Page, base: str) -> tuple[list[Block], list[Definition]]:
    """A lesson's blocks with their links, and the definitions that those show."""
    assert page.chapter
    address = html.escape(base + page.extra("glossary"))
    prose, used = _linked(tuple(block.html for block in blocks), glossary.lesson_name(page.chapter), page.lang, address)
    changed = [replace(block, html=markup) for block, markup in zip(blocks, prose, strict=True)]
    return changed, [Definition(term, page.lang) for term in used]
