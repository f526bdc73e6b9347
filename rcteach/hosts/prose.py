"""A notebook as the blocks of a page: prose that shows at once, and a slot for each code cell's output."""

from __future__ import annotations

import ast
import html
import re
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any
from urllib.parse import unquote, urlsplit

import nbformat
from latex2mathml.converter import convert
from nbconvert.filters.markdown_mistune import IPythonRenderer, MarkdownWithMath

from rcteach.contents import Page
from rcteach.contents.listing import listed
from rcteach.core.record.report import TYPESET
from rcteach.drawing import svg
from rcteach.hosts.prediction_cards import with_cards

STILL = "image/svg+xml"


@dataclass(frozen=True)
class Block:
    html: str = ""
    code: str = ""
    printed: str = ""  # the text stored with a worked example
    typeset: str = ""  # or its steps, as HTML
    awaited: bool = False  # the cell ends in something to show

    @property
    def has_math(self) -> bool:
        return "book-math" in self.html


class Renderer(IPythonRenderer):
    """Markdown as JupyterLab reads it. A formula shows as MathML until MathJax has set it."""

    def heading(self, text: str, level: int, **attrs: Any) -> str:
        words = html.unescape(re.sub(r"<math.*?</math>|<[^>]+>", "", text))
        return f'<h{level} id="{html.escape(words.strip().replace(" ", "-"))}">{text}</h{level}>\n'

    def image(self, text: str, url: str, title: str | None = None) -> str:
        """A figure of ours stands in the page itself, so that its parts can light up."""
        with suppress(OSError, ValueError):
            if url.endswith(".svg") and f'class="{svg.CLASS}"' in (drawn := Path(self.path, url).read_text("utf-8")):
                words = html.escape(html.unescape(re.sub(r"<math.*?</math>|<[^>]+>", "", text)))
                return drawn.replace('aria-label=""', f'aria-label="{words}"', 1)
        return super().image(text, url, title)

    def inline_math(self, body: str) -> str:
        return f'<span class="book-math">{_preview(body, "inline")}<span>{super().inline_math(body)}</span></span>'

    def block_math(self, body: str) -> str:
        both = (f"{_preview(tex, 'block')}<span>$${self.escape_html(tex)}$$</span>" for tex in side_by_side(body))
        parts = "".join(f'<span class="book-math book-scroll">{formula}</span>' for formula in both)
        return f'<span class="book-display">{parts}</span>'

    def block_html(self, text: str) -> str:
        """HTML stands as written, since a folded answer opens in one piece and closes in another."""
        return re.sub(r"\$([^$]+)\$", lambda match: self.inline_math(html.unescape(match[1])), text) + "\n"

    def inline_html(self, text: str) -> str:
        return text

    def latex_environment(self, name: str, body: str) -> str:
        return self.block_math(f"\\begin{{{name}}}{body}\\end{{{name}}}")


def side_by_side(tex: str) -> list[str]:
    """The formulas that a display holds \\quad or \\qquad apart, so that a phone can put them on separate lines."""
    parts, start, depth = [], 0, 0
    for token in re.finditer(r"\\[a-zA-Z]+|\\.|[{}]", tex):
        depth += (token[0] in ("{", r"\begin", r"\left")) - (token[0] in ("}", r"\end", r"\right"))
        if token[0] in (r"\quad", r"\qquad") and not depth and tex[start : token.start()].strip() != r"\Rightarrow":
            parts.append(tex[start : token.start()])
            start = token.end()
    return [part for part in (*parts, tex[start:]) if part.strip()]


def _preview(tex: str, display: str) -> str:
    try:
        return convert(tex.replace("{aligned}", "{align*}"), display=display)
    except Exception:  # the converter knows less TeX than MathJax, and has no common base for its errors
        return "<math><mtext>…</mtext></math>"


def markdown(source: str, page: Page) -> str:
    """A few words of a page, with their formulas as MathML alone."""
    text = MarkdownWithMath(renderer=Renderer(escape=False, embed_images=True, path=str(page.path.parent))).render(
        source
    )
    return re.sub(r"(?<=</math>)<span>.*?</span>", "", text, flags=re.S)


def _prose(cell: Any, page: Page, base: str) -> str:
    def relink(match: re.Match[str]) -> str:
        link = urlsplit(html.unescape(match[1]))
        target = None if link.netloc else page.linked(unquote(link.path))
        return f'href="{html.escape(link._replace(path=base + target.route).geturl())}"' if target else match[0]

    source = with_cards(cell.source if page.chapter else listed(cell.source, page), page.lang)
    folder = page.path.parent
    renderer = Renderer(escape=False, embed_images=True, path=str(folder), attachments=cell.get("attachments"))
    text = re.sub(r'href="([^"]*)"', relink, MarkdownWithMath(renderer=renderer).render(source))
    text = re.sub(r"<th\b[^>]*>\s*</th>", "<td></td>", text)
    return text.replace("<table", '<div class="book-scroll"><table').replace("</table>", "</table></div>")


def _slot(cell: Any) -> Block:
    printed = "".join(output.text for output in cell.outputs if output.get("name") == "stdout")
    typeset = "".join(output.get("data", {}).get(TYPESET, "") for output in cell.outputs)
    try:
        shows = any(isinstance(last, ast.Expr) for last in ast.parse(cell.source).body[-1:])
    except SyntaxError:
        shows = False
    return Block(
        code=cell.source, printed=printed.rstrip(), typeset=typeset, awaited=shows and not (printed or typeset)
    )


@lru_cache(maxsize=128)
def _read(page: Page, _changed: int, base: str) -> tuple[Block, ...]:
    cells = nbformat.reads(page.path.read_text(encoding="utf-8"), as_version=4).cells
    return tuple(
        _slot(cell) if cell.cell_type == "code" else Block(html=_prose(cell, page, base))
        for cell in cells
        if cell.cell_type != "raw" and cell.source.strip()
    )


def blocks(page: Page, base: str) -> tuple[Block, ...]:
    """The page's blocks, read again only when its notebook changes."""
    return _read(page, page.path.stat().st_mtime_ns, base)
