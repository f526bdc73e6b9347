"""The exported file: the lessons' prose with its formulas as MathML, and each lab with its frames."""

from __future__ import annotations

import html
import json
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import Any

from rcteach.codes import CODES
from rcteach.contents import Course, Page
from rcteach.core.record.report import Report
from rcteach.core.text import InputError, Msg, Reader, _, quoted
from rcteach.design.result import Result
from rcteach.desks import assets
from rcteach.desks.lab import Desk
from rcteach.desks.words import WORDS
from rcteach.hosts import cells
from rcteach.hosts.plotly_js import plotly_js
from rcteach.hosts.print.frames import NOTES, cases, packed
from rcteach.hosts.print.stills import still
from rcteach.hosts.prose import blocks
from rcteach.hosts.widgets.lab import LabWidget
from rcteach.labs.kit.lab import guarded
from rcteach.labs.kit.solution import Solution

MARK = '<meta name="generator" content="rcteach export">'
LESSON_SCRIPTS = ("lesson/parts.js", "lesson/predict.js")  # those that need nothing outside the file
LESSON_STYLES = [f"lesson/{path.name}" for path in sorted((assets.STATIC / "lesson").glob("*.css"))]
Part = str | Desk  # HTML, or a lab that is yet to be computed
Progress = Callable[[int, int, Desk], None]


def without_tex(prose: str) -> str:
    """With its formulas as MathML alone, for a page that has no MathJax."""
    return re.sub(r"(?<=</math>)<span>\$.*?\$</span>", "", prose, flags=re.S)


def _offline(prose: str, routes: set[str]) -> str:
    """Without the TeX that MathJax would set, and without links to pages that are not in the file."""

    def relink(match: re.Match[str]) -> str:
        return match[0] if match[2] in routes else "" if "exercises/" in match[2] else (match[1] or "") + match[3]

    prose = without_tex(prose)
    prose = re.sub(r'( · )?<a href="#/([^"?#]*)[^"]*">(.*?)</a>', relink, prose, flags=re.S)
    return re.sub(r'(<h\d) id="[^"]*"', r"\1", prose).replace("<p></p>", "")


def _own_instructions(prose: str, reader: Reader) -> str:
    """The contents page's list of a lab's controls, known by its Pin, gives way to one of those that are here."""
    lines = [
        _("Predict first. A guess that turns out wrong teaches more than one never made."),
        _("Move a lab's first slider, or sweep it with ▶. In this copy its other values are fixed."),
        _("Compression is blue and tension is vermilion. A model's curve is dashed where it has not been tested."),
    ]
    ours = f"<ul>{''.join(f'<li>{reader.html(line)}</li>' for line in lines)}</ul>"
    pin = f"<strong>{reader.html(WORDS['pin'])}</strong>"
    return re.sub(r"<ul>.*?</ul>", lambda found: ours if pin in found[0] else found[0], prose, flags=re.S)


def not_under(code: str, desk: Desk) -> Msg:
    return _(
        "The lab “{lab}” is not offered under {code}, so it is shown under {other}.",
        lab=desk.lab.title,
        code=CODES[code].name,
        other=CODES[desk.start.code].name,
    )


def _lab(desk: Desk, code: str | None, units: str | None) -> list[Part]:
    start = replace(desk.start, units=units or desk.start.units)
    if not code or code in desk.lab.codes:
        return [Desk(desk.lab, replace(start, code=code or start.code), desk.lang)]
    note = Reader(desk.lang).html(not_under(code, desk))
    return [f'<div class="book-prose"><blockquote><p>{note}</p></blockquote></div>', Desk(desk.lab, start, desk.lang)]


def printed_html(text: str) -> str:
    lines = "".join(f"<span>{html.escape(line)}</span>" for line in text.rstrip().splitlines())
    return f'<pre class="book-printed">{lines}</pre>'


def cell_outputs(value: Any, printed: str) -> list[str]:
    """What a cell prints, and the hand calculation that it ends in."""
    if isinstance(value, Result | Solution):
        value = value.report()
    worked = []
    if isinstance(value, Report) and value.typeset:
        worked.append(f'<div class="book-worked rc-steps">{value.typeset}</div>')
    elif isinstance(value, Report) and value.html:
        worked.append(f'<div class="book-prose">{value.html}</div>')
    elif isinstance(value, Report):
        printed += value
    return [printed_html(printed), *worked] if printed else worked


def lesson(page: Page, routes: set[str], *, code: str | None = None, units: str | None = None) -> list[Part]:
    """The labs may be given another code or other units. One that lacks the code keeps its own, and says so."""
    if not page.exists:
        raise InputError(_("{folder} has no notebook {name}.", folder=quoted(page.course.folder.name), name=page.file))
    parts: list[Part] = []
    names: dict[str, Any] = {}
    with guarded():
        for block in blocks(page, "#/"):
            if not block.code:
                prose = block.html if page.chapter else _own_instructions(block.html, Reader(page.lang))
                parts.append(f'<div class="book-prose">{_offline(prose, routes)}</div>')
                continue
            value, printed = cells.run(block.code, names)
            parts += [f'<div class="book-output">{output}</div>' for output in cell_outputs(value, printed)]
            if isinstance(value, LabWidget):
                parts += _lab(value._desk, code, units)
    return parts


def _onward(page: Page, routes: set[str], reader: Reader) -> str:
    links = [
        f'<a rel="{rel}" href="#/{other.route}"><small>{reader.html(word)}</small>{reader.html(other.title)}</a>'
        for step, rel, word in ((-1, "prev", _("Previous")), (1, "next", _("Next")))
        if (other := page.neighbour(step)) and other.route in routes
    ]
    home = ""
    if page.chapter:
        home = f'<p><a href="#/{page.contents.route}">{reader.html(page.contents.title)}</a></p>'
    return f'<div class="book-foot"><nav>{"".join(links)}</nav>{home}</div>' if links else ""


def _script(source: str, attributes: str = "") -> str:
    safe = re.sub(r"<(?=/script|!--)", r"\\x3C", source, flags=re.I)
    return f"<script{attributes}>{safe}</script>"


def document(
    course: Course, title: Msg | str, pages: Sequence[tuple[Page | None, Sequence[Part]]], lang: str, progress: Progress
) -> str:
    """A page of None is a lab alone."""
    reader, routes = Reader(lang), {page.route for page, _parts in pages if page}
    desks = [part for _page, parts in pages for part in parts if isinstance(part, Desk)]
    notes = html.escape(json.dumps({name: reader.text(note) for name, note in NOTES.items()}, ensure_ascii=False))

    def written(parts: Sequence[Part]) -> Iterator[str]:
        prose = "".join(part for part in parts if isinstance(part, str))
        for part in parts:
            if isinstance(part, str):
                yield part
                continue
            progress(desks.index(part) + 1, len(desks), part)
            frames = _script(packed(part, cases(prose, part)), ' type="text/plain"')
            yield f'<div class="book-output">{still(part.about(), part.first)}{frames}</div>'

    sections = "".join(
        f'<section data-route="{page.route if page else ""}" id="/{page.route if page else ""}">'
        f"{''.join(written(parts))}{_onward(page, routes, reader) if page else ''}</section>"
        for page, parts in pages
    )
    caution = reader.html(_("For teaching, not for the design of real structures."))
    footer = f'<footer class="book-foot"><p>{caution}</p></footer>' if len(pages) == 1 else ""
    classes = "book-page book-alone" if pages[0][0] is None else "book-page"
    name = html.escape(" · ".join(dict.fromkeys([reader.text(title), course.title[lang]])))
    styles = assets.style("page.css", *assets.LAB_STYLES, *LESSON_STYLES, "export/still.css", "export/export.css")
    scripts = [_script(assets.script(name), ' type="module"') for name in ("export/export.js", *LESSON_SCRIPTS)]
    return f"""<!doctype html>
<html lang="{lang}"><head><meta charset="utf-8">{MARK}
<meta name="viewport" content="width=device-width, initial-scale=1"><meta name="color-scheme" content="only light">
<title>{name}</title><link rel="icon" href="data:,">
<style>{styles}</style></head>
<body class="{classes}"><main class="book-main" data-notes="{notes}">
{sections}</main>{footer}
{_script(plotly_js().read_text(encoding="utf-8"))}
{"".join(scripts)}
</body></html>
"""
