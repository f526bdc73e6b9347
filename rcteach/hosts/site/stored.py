"""The output that a notebook has stored with a cell, for where no kernel can run it."""

from __future__ import annotations

import base64
import html
import json
from typing import Any

import nbformat

from rcteach.contents import Page
from rcteach.core.record.report import TYPESET
from rcteach.hosts.print.document import printed_html

PLOTLY = "application/vnd.plotly.v1+json"
WIDGET = "application/vnd.jupyter.widget-view+json"


def _output(output: Any) -> str:
    data = output.get("data", {})
    words = html.escape(data.get("text/plain", ""))
    if output.get("name") == "stdout":
        return printed_html(output.text)
    if TYPESET in data:
        return f'<div class="book-worked rc-steps">{data[TYPESET]}</div>'
    if PLOTLY in data:
        return f'<div class="book-figure" data-plotly="{html.escape(json.dumps(data[PLOTLY]))}"></div>'
    for kind in ("image/svg+xml", "image/png", "image/jpeg"):
        if kind in data:
            packed = base64.b64encode(data[kind].encode()).decode() if "svg" in kind else "".join(data[kind].split())
            return f'<div class="book-prose"><img src="data:{kind};base64,{html.escape(packed)}" alt="{words}"></div>'
    if "text/html" in data and "<script" not in data["text/html"].lower():
        return f'<div class="book-prose book-scroll">{data["text/html"]}</div>'
    return printed_html(data["text/plain"]) if words and WIDGET not in data else ""


def stored_outputs(page: Page) -> list[str]:
    """As HTML, one for each code cell that is not empty."""
    cells = nbformat.reads(page.path.read_text(encoding="utf-8"), as_version=4).cells
    return ["".join(map(_output, cell.outputs)) for cell in cells if cell.cell_type == "code" and cell.source.strip()]
