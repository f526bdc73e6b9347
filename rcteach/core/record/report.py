"""A hand calculation, written out: as text for a terminal, and typeset for a page."""

from __future__ import annotations

import os
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from rcteach.core.record.entries import Check, Remark, Step, Table
from rcteach.core.record.record import Record
from rcteach.core.record.steps import line_html, line_text
from rcteach.core.text import Reader, sym, width

STYLE = Path(__file__).parent / "steps.css"
TYPESET = "text/vnd.rcteach.steps+html"  # needs steps.css, so only the course's own pages ask for it


def _styled(steps: str) -> str:
    return f'<style>{STYLE.read_text(encoding="utf-8")}</style><div class="rc-steps">{steps}</div>'


class Report(str):
    """Text. At the end of a notebook cell it shows without quotes, and brings its typeset form."""

    typeset = ""
    html = ""

    def _repr_pretty_(self, printer: Any, _cycle: bool) -> None:
        printer.text(str(self))

    def _repr_mimebundle_(self, **_options: Any) -> dict[str, str]:
        forms = {"text/plain": str(self), TYPESET: self.typeset, "text/html": self.html}
        if self.typeset and "VOILA_KERNEL_ID" in os.environ:  # a stored notebook has text, since GitHub drops styles
            forms["text/html"] = self.html or _styled(self.typeset)
        return {kind: form for kind, form in forms.items() if form}


def _table(table: Table, reader: Reader) -> str:
    rows = [[reader.text(cell) for cell in row] for row in (table.header, *table.rows)]
    widths = [max(map(width, column)) for column in zip(*rows, strict=True)]
    lines = ("  ".join(c + " " * (w - width(c)) for c, w in zip(row, widths, strict=True)).rstrip() for row in rows)
    return "\n  ".join([reader.text(table.title), *lines])


def extract(record: Record, names: Sequence[str], reader: Reader) -> Report:
    """The steps that give these results, and the verdict."""
    steps = {line.result: line for line in record.lines if isinstance(line, Step)}
    lines: list[Step | Remark] = [
        steps.get(name) or Remark(sym("{name} = {value}", name=name, value=record.results[name]), False)
        for name in names
    ]
    report = Report("\n".join([*(line_text(ln, reader) for ln in lines), " ".join(map(reader.text, record.sentences))]))
    verdict = f'<p class="rc-conclusion">{" ".join(map(reader.html, record.sentences))}</p>'
    report.typeset = "".join(line_html(line, reader) for line in lines) + verdict
    return report


def _mark(check: Check) -> str:
    return "✓" if check.ok else "✗"


def whole(record: Record, caveats: Sequence[Any], reader: Reader) -> Report:
    blocks = [
        "\n".join(line_text(line, reader) for line in record.lines).strip(),
        *(_table(table, reader) for table in record.tables),
        "\n".join(f"{_mark(check)} {reader.text(check.text)}" for check in record.checks),
        "\n".join(f"! {reader.text(warning)}" for warning in record.warnings),
        " ".join(map(reader.text, caveats)),
        " ".join(map(reader.text, record.sentences)),
    ]
    return Report("\n\n".join(filter(None, blocks)))


def _table_html(table: Table, reader: Reader) -> str:
    rows = ("".join(f"<td>{reader.html(cell)}</td>" for cell in row) for row in (table.header, *table.rows))
    return f"<table><caption>{reader.html(table.title)}</caption><tr>{'</tr><tr>'.join(rows)}</tr></table>"


def typeset(record: Record, caveats: Sequence[Any], reader: Reader) -> str:
    """All of it as HTML that brings its own style, for any notebook."""
    closing = [f"{_mark(check)} {reader.html(check.text)}" for check in record.checks]
    closing += [f"! {reader.html(warning)}" for warning in record.warnings]
    body = [
        *(line_html(line, reader) for line in record.lines),
        *(_table_html(table, reader) for table in record.tables),
        *(f"<p>{text}</p>" for text in closing),
        f'<p class="rc-remark">{" ".join(map(reader.html, caveats))}</p>',
    ]
    return _styled("".join(body))
