"""What a lab says of its pinned case: the code, the values that tell it from the case on show, and its verdict."""

from __future__ import annotations

import html

from rcteach import codes
from rcteach.core.text import Reader
from rcteach.drawing.panel import Json


def _stated(control: Json) -> str:
    if control["kind"] == "choice":
        title = dict(control["options"]).get(control["text"], control["text"])
        return f"{control['label']}: {html.escape(str(title))}"
    unit = control.get("unit", "") if control["text"][-1].isdigit() else ""
    space = "" if unit in ("", "°") else "\N{NO-BREAK SPACE}"
    return f"{control['symbol'] or control['label']} = {html.escape(control['text'])}{space}{unit}"


def caption(pinned: Json, shown: Json, reader: Reader) -> str:
    """HTML for two views of a lab. It gives the pinned value of each main input, and of each that either has set."""
    named = {*pinned["state"]["values"], *shown["state"]["values"]}
    values = [
        _stated(control)
        for control in pinned["controls"]
        if control["text"] and not control["hidden"] and (control["main"] or control["name"] in named)
    ]
    case = "; ".join([reader.html(codes.find(pinned["state"]["code"]).name), *values])
    return f"{case}<br>{pinned['error'] or pinned['verdict']['html']}"
