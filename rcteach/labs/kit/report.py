"""A hand calculation, written out: as text for a terminal, and typeset for a page."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from rcteach.core.text import Reader, sym, width
from rcteach.labs.kit.calc import Calc, Remark, Step, Table
from rcteach.labs.kit.steps import line_html, line_text

TYPESET = "text/vnd.rcteach.steps+html"  # needs steps.css, so only the course's own pages ask for it


class Report(str):
    """Text. At the end of a notebook cell it shows without quotes, and brings its typeset form."""

    typeset = ""

    def _repr_pretty_(self, printer: Any, _cycle: bool) -> None:
        printer.text(str(self))

    def _repr_mimebundle_(self, **_options: Any) -> dict[str, str]:
        return {"text/plain": str(self), **({TYPESET: self.typeset} if self.typeset else {})}


def _table(table: Table, reader: Reader) -> str:
    rows = [[reader.text(cell) for cell in row] for row in (table.header, *table.rows)]
    widths = [max(map(width, column)) for column in zip(*rows, strict=True)]
    lines = ("  ".join(c + " " * (w - width(c)) for c, w in zip(row, widths, strict=True)).rstrip() for row in rows)
    return "\n  ".join([reader.text(table.title), *lines])


def extract(calc: Calc, names: Sequence[str], reader: Reader) -> Report:
    """The steps that give these results, and the verdict."""
    steps = {line.result: line for line in calc.lines if isinstance(line, Step)}
    lines: list[Step | Remark] = [
        steps.get(name) or Remark(sym("{name} = {value}", name=name, value=calc.results[name]), False) for name in names
    ]
    report = Report("\n".join([*(line_text(ln, reader) for ln in lines), " ".join(map(reader.text, calc.sentences))]))
    verdict = f'<p class="rc-conclusion">{" ".join(map(reader.html, calc.sentences))}</p>'
    report.typeset = "".join(line_html(line, reader) for line in lines) + verdict
    return report


def whole(calc: Calc, caveat: Any, reader: Reader) -> Report:
    blocks = [
        "\n".join(line_text(line, reader) for line in calc.lines).strip(),
        *(_table(table, reader) for table in calc.tables),
        "\n".join(f"{'✓' if check.ok else '✗'} {reader.text(check.text)}" for check in calc.checks),
        "\n".join(f"! {reader.text(warning)}" for warning in calc.warnings),
        reader.text(caveat),
        " ".join(map(reader.text, calc.sentences)),
    ]
    return Report("\n\n".join(filter(None, blocks)))
