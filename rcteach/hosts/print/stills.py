"""A lab or a problem as it opens, in plain HTML. It is on show until a script takes over, or if none runs."""

from __future__ import annotations

import html
import re

from rcteach.drawing.panel import Json
from rcteach.drawing.svg import picture

WIDTH = 440  # so that it reads on a phone


def _setting(control: Json) -> str:
    text = dict(control.get("options", ())).get(control["text"], control["text"])
    name = f"<var>{control['symbol']}</var> {control['label']}"
    return f"<li>{name} <b>{html.escape(str(text))} {control.get('unit', '')}</b></li>"


def _plain(markup: str) -> str:
    return html.unescape(re.sub(r"<[^>]+>", "", markup))


def still(about: Json, first: Json) -> str:
    parts = []
    if "title" in about:
        parts.append(f"<p><strong>{html.escape(about['title'])}</strong></p>")
    settings = [_setting(c) for c in first.get("controls", ()) if c["main"] and c["text"] and not c["hidden"]]
    if settings:
        parts.append(f"<ul>{''.join(settings)}</ul>")
    if said := first.get("text") or first.get("error") or (first.get("verdict") or {}).get("html"):
        parts.append(f'<div class="book-said">{said}</div>')
    if given := first.get("given"):
        parts.append(f"<ul>{''.join(f'<li>{label} <b>{value}</b></li>' for label, value in given)}</ul>")
    pictures = [picture([panel], WIDTH, alt=_plain(panel["title"])) for panel in first.get("panels", ())]
    return f'<div class="book-still">{"".join(parts)}<div class="book-pictures">{"".join(pictures)}</div></div>'
