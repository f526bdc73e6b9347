"""A lab's report: one A4 document in HTML, which has no script and asks for nothing outside itself."""

from __future__ import annotations

import html
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

from rcteach.codes import Code
from rcteach.core.record import Check, Record, Remark, Step, Table, report
from rcteach.core.record.steps import cited, line_html
from rcteach.core.text import Reader, _, sym
from rcteach.core.units import Q
from rcteach.design.result import FOR_TEACHING
from rcteach.drawing import Panel
from rcteach.drawing.svg import picture
from rcteach.labs.kit.inputs import Choice, Input, Number
from rcteach.labs.kit.lab import Outcome, guarded
from rcteach.labs.kit.papers import Cover

STYLE = Path(__file__).with_suffix(".css")
WIDTH = 860  # pixels, which shrink to the page's 180 mm so that a drawing's lettering matches the text
POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:"
RUNNING = 60  # characters, of a title or a name at the top of a page


class Markup(str):
    """A table's cell that is HTML already."""


def _css_string(text: str) -> str:
    return '"' + "".join(c if c.isalnum() or c == " " else f"\\{ord(c):x} " for c in text) + '"'


def _shortened(text: str) -> str:
    return text if len(text) <= RUNNING else f"{text[: RUNNING - 1]}…"


def code_named(code: Code) -> list[Any]:
    """Its name, and each option that the reader has changed."""
    changed = ((option, code.chosen[option.name]) for option in code.options if option.name in code.chosen)
    told = (
        sym("{label}: {value}", label=option.label, value=option.choices.get(str(value), value))
        for option, value in changed
    )
    return [code.name, *told]


class Paper:
    """It is written from the top down. Whatever it is given is a message, a quantity or plain text."""

    def __init__(self, subject: Any, cover: Cover, code: Code, reader: Reader) -> None:
        self.subject, self.cover, self.code, self.reader = subject, cover, code, reader
        self._parts: list[str] = []

    def add(self, markup: str) -> None:
        self._parts.append(markup)

    def heading(self, text: Any, level: int = 2, *, new_page: bool = False, anchor: str = "") -> None:
        attributes = (' class="new-page"' if new_page else "") + (f' id="{html.escape(anchor)}"' if anchor else "")
        self.add(f"<h{level}{attributes}>{self.reader.html(text)}</h{level}>")

    def paragraph(self, *sentences: Any) -> None:
        self.add(f"<p>{' '.join(map(self.reader.html, sentences))}</p>")

    def contents(self, titles: Mapping[str, Any]) -> None:
        """A link to each heading, by its anchor."""
        links = (f'<a href="#{html.escape(anchor)}">{self.reader.html(title)}</a>' for anchor, title in titles.items())
        self.add(f"<nav>{''.join(links)}</nav>")

    def verdict(self, sentences: Sequence[Any], ok: bool | None) -> None:
        kind, mark = {True: ("passed", "✓ "), False: ("failed", "✗ "), None: ("", "")}[ok]
        if sentences:
            self.add(f'<p class="verdict {kind}">{mark}{" ".join(map(self.reader.html, sentences))}</p>')

    def facts(self, pairs: Iterable[tuple[Any, Any]]) -> None:
        """Names and their values, in two columns."""
        show = self.reader.html
        rows = "".join(f"<div><dt>{show(name)}</dt><dd>{show(value)}</dd></div>" for name, value in pairs)
        self.add(f'<dl class="facts">{rows}</dl>')

    def table(self, table: Table, *, kind: str = "") -> None:
        """`kind` is a class of the style sheet: "words" to set it flush left, "totalled" to stress its last row."""

        def row(cells: Sequence[Any], tag: str) -> str:
            shown = (cell if isinstance(cell, Markup) else self.reader.html(cell) for cell in cells)
            return f"<tr>{''.join(f'<{tag}>{cell}</{tag}>' for cell in shown)}</tr>"

        caption = f"<caption>{self.reader.html(table.title)}</caption>" if table.title else ""
        body = "".join(row(cells, "td") for cells in table.rows)
        kind += " short" if len(table.rows) <= 12 else ""
        self.add(
            f'<table class="{kind}">{caption}<thead>{row(table.header, "th")}</thead><tbody>{body}</tbody></table>'
        )

    def tables(self, tables: Iterable[Table], *, kind: str = "") -> None:
        """Side by side, where they fit."""
        self.add('<div class="tables">')
        for table in tables:
            self.table(table, kind=kind)
        self.add("</div>")

    def drawings(self, panels: Sequence[Panel]) -> None:
        """A picture for each row of panels, so that a page can end between them."""
        rows: list[list[Panel]] = []
        for panel in panels:
            if not rows or sum(each.span for each in rows[-1]) + panel.span > 12:
                rows.append([])
            rows[-1].append(panel)
        for row in rows:
            alt = self.reader.text([panel.title for panel in row])
            width = WIDTH * max(row[0].span, 6) / 12 if len(row) == 1 else WIDTH
            drawn = picture([panel.render(self.reader) for panel in row], width, alt=alt)
            self.add(f'<figure style="width:{100 * width / WIDTH:.0f}%">{drawn}</figure>')

    def steps(self, lines: Iterable[Step | Remark]) -> None:
        """A passage that only repeats the one before it, as the two halves of a span may, is not written again."""
        passages: list[list[str]] = [[""]]
        for line in lines:
            if isinstance(line, Remark) and line.heading:
                passages.append([])
            passages[-1].append(line_html(line, self.reader))
        shown, before, again = list[str](), list[str](), line_html(Remark(_("The same as above."), False), self.reader)
        for heading, *body in passages:
            shown += [heading, *([again] if len(body) > 1 and body == before else body)]
            before = body
        self.add(f'<div class="rc-steps">{"".join(shown)}</div>')

    def checks(self, checks: Sequence[Check]) -> None:
        rows = "".join(
            f'<li class="{"passed" if check.ok else "failed"}"><b>{"✓" if check.ok else "✗"}</b>'
            f"<span>{self.reader.html(check.text)}</span>"
            f"<cite>{html.escape(cited(check.clause, self.reader))}</cite></li>"
            for check in checks
        )
        self.add(f'<ul class="checks">{rows}</ul>')

    def warnings(self, warnings: Iterable[Any]) -> None:
        for warning in warnings:
            self.add(f'<p class="warning">! {self.reader.html(warning)}</p>')

    def calculation(self, record: Record, level: int = 2) -> None:
        """Its steps and tables, then its checks and cautions."""
        if record.lines or record.tables:
            self.heading(_("Hand calculation"), level)
            self.steps(record.lines)
        self.tables(record.tables)
        if record.checks:
            self.heading(_("Checks"), level)
            self.checks(record.checks)
        self.warnings(record.warnings)

    def title_block(self, cover: Cover) -> None:
        """It starts a page."""
        show = self.reader.html
        facts = [
            (_("Name"), cover.student),
            (_("Student ID"), cover.id),
            (_("Design code"), code_named(self.code)),
        ]
        rows = "".join(f"<div><dt>{show(name)}</dt><dd>{show(value)}</dd></div>" for name, value in facts)
        subject = f"<p>{show(self.subject)}</p>" if cover.title else ""
        self.add(
            f'<header><h1>{show(cover.title or self.subject)}</h1>{subject}<dl class="cover">{rows}</dl>'
            f'<p class="caution">{show(FOR_TEACHING)}</p></header>'
        )

    def html(self) -> str:
        title = self.cover.title or self.reader.text(self.subject)
        whose = f"{_shortened(self.cover.student)} {self.cover.id[:RUNNING]}".strip()
        margins = (
            f"@page {{ @top-left {{ content: {_css_string(_shortened(title))}; }} "
            f"@top-right {{ content: {_css_string(whose)}; }} "
            f"@bottom-left {{ content: {_css_string(self.reader.text(FOR_TEACHING))}; }} }}"
        )
        style = "\n".join([*(path.read_text(encoding="utf-8") for path in (report.STYLE, STYLE)), margins])
        return (
            f'<!doctype html>\n<html lang="{self.reader.lang}"><head><meta charset="utf-8">'
            f'<meta http-equiv="Content-Security-Policy" content="{POLICY}">'
            '<meta name="viewport" content="width=device-width, initial-scale=1">'
            f"<title>{html.escape(title)}</title><style>{style}</style></head>\n<body>\n"
            + "\n".join(self._parts)
            + f"\n<footer>{self.reader.html(self.code.caveat)}</footer></body></html>\n"
        )


def called(item: Input, code: Code) -> Any:
    sign = code.symbol(item.sign)
    return sym("{label}, {sign}", label=item.label, sign=sym(sign)) if sign else item.label


def value_of(item: Input, value: Any, code: Code) -> Any:
    if isinstance(item, Number):
        worded = (title for word, (named, title) in item.words.items() if value in (word, named))
        return next(worded, Q(value, item.dim, 5))
    return item.offered(code.bars).get(value, value) if isinstance(item, Choice) else str(value)


def stated(outcome: Outcome, inputs: Iterable[Input]) -> list[tuple[Any, Any]]:
    """The name and value of each of these inputs that applies, but for those that the lab is there to find."""
    case, controls, pairs = outcome.case, outcome.calc.controls, []
    for item in inputs:
        value = getattr(case, item.name)
        if not case.gave(item):
            value = None if item.name in controls.answers else controls.shown.get(item.name, value)
        if value is not None and (not item.when or item.when(case)):
            pairs.append((called(item, case.code), value_of(item, value, case.code)))
    return pairs


def _usual(outcome: Outcome, paper: Paper) -> None:
    paper.verdict(outcome.calc.sentences, outcome.calc.ok)
    paper.heading(_("Inputs"))
    paper.facts(stated(outcome, outcome.lab.inputs))
    paper.drawings(outcome.panels())
    paper.calculation(outcome.calc)


def printed(outcome: Outcome, cover: Cover, reader: Reader) -> str:
    """The lab's own report if it has one, or else its inputs, drawings, hand calculation and checks."""
    paper = Paper(outcome.lab.title, cover, outcome.case.code, reader)
    paper.title_block(cover)
    with guarded():
        (outcome.lab.papers.report or _usual)(outcome, paper)
    return paper.html()
