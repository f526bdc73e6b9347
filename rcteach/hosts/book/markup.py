"""Reading the HTML that a notebook's Markdown became."""

from __future__ import annotations

import html
import re
from collections.abc import Iterator
from functools import cache

from nbconvert.filters.markdown_mistune import MarkdownWithMath

from rcteach.hosts.prose import Renderer

_TAG = re.compile(r"""(<!--.*?-->|</?[a-zA-Z](?:"[^"]*"|'[^']*'|[^'">])*>)""", re.S)
_TEX = re.compile(r"(?<=</math>)<span>\$.*?\$</span>", re.S)
_BLOCK_END = re.compile(r"</(p|li|t[dh]|h\d|div|summary)>|<br")


def pieces(markup: str, within: re.Pattern[str]) -> Iterator[tuple[str, bool]]:
    """Each tag and each run of text, and whether it is in an element whose opening tag matches."""
    name, depth = "", 0
    for piece in _TAG.split(markup):
        tag = re.match(r"<(/?)([\w-]+)", piece)
        if tag and not piece.endswith("/>"):
            if not depth and within.match(piece):
                name = tag[2]
            if tag[2] == name:
                depth += -1 if tag[1] else 1
                if not depth:
                    name = ""
                    yield piece, True
                    continue
        yield piece, depth > 0


def without(markup: str, unwanted: re.Pattern[str]) -> str:
    return "".join(piece for piece, inside in pieces(markup, unwanted) if not inside)


def plain(markup: str) -> str:
    """Its words, and its formulas' letters in a row."""
    spaced = _BLOCK_END.sub(lambda end: " " + end[0], _TEX.sub("", markup))
    return " ".join(html.unescape(_TAG.sub("", spaced)).split())


@cache
def sentence(markdown: str) -> str:
    """One line of Markdown as HTML, with its formulas as MathML alone, so that it needs no script."""
    markdown = re.sub(r"\$.+?\$", lambda tex: tex[0].replace("'", r"\text{′}"), markdown)  # MathML sets it too high
    rendered = MarkdownWithMath(renderer=Renderer(escape=False)).render(markdown).strip()
    return _TEX.sub("", rendered).replace(' class="book-math"', "").removeprefix("<p>").removesuffix("</p>")
