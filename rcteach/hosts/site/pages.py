"""A site's pages as HTML. Each is the index.html of its route's folder, and every address in it is relative."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from rcteach.contents import Page
from rcteach.core.text import Reader, _
from rcteach.hosts.book.extras import Extra
from rcteach.hosts.book.shell import Shell
from rcteach.hosts.print.document import without_tex
from rcteach.hosts.print.frames import NOTES
from rcteach.hosts.prose import blocks

TEMPLATES = Path(__file__).parent / "templates"
WORDS = {
    **NOTES,
    "loading": _("Loading the calculations…"),
    "awaited": _("That will be worked out as soon as the calculations have loaded."),
    "stalled": _("The calculations could not be downloaded yet. Trying again…"),
    "missing": _("A part of the course could not be downloaded, so nothing has changed. Connect, and reload the page."),
    "unavailable": _("That needs calculations which cannot run in this browser."),
    "broken": _(
        "This browser cannot run the calculations, which need WebAssembly. Each lab's first slider and the predictions "
        "still work. For the other controls, the challenges and the exercises, reload the page or use another browser."
    ),
}
SHELL_WORDS = {
    "licences": _("Licences"),
    "no_script": _("JavaScript is switched off in this browser, so each lab is shown as a picture."),
}


def folder_of(route: str) -> str:
    return f"{route.rstrip('/')}/".lstrip("/")


@dataclass(frozen=True, kw_only=True)
class Pages:
    """`config` is what site.js is told on every page. `index` ends a link to a page, where a folder will not do."""

    static: str
    folders: Collection[str]
    index: str
    config: Mapping[str, Any]

    def shell(self, route: str) -> Shell:
        base = "../" * folder_of(route).count("/") or "./"
        return Shell(base=base, static=base + self.static, templates=TEMPLATES)

    def _config(self, route: str, lang: str, own: Mapping[str, Any]) -> dict[str, Any]:
        return {
            **self.config,
            "base": self.shell(route).base,
            "home": "" if lang == "en" else f"{lang}/",
            "folders": sorted(self.folders),
            "index": self.index,
            "words": {name: Reader(lang).text(word) for name, word in WORDS.items()},
            "widgets": [],
            "cells": [],
            "folder": "",
            **own,
        }

    def _finished(self, text: str, route: str) -> bytes:
        """Links lead to folders, and those to a notebook that is not in the site become their words."""
        base = self.shell(route).base

        def relink(found: re.Match[str]) -> str:
            folder = folder_of(found[1])
            return f'href="{base}{folder}{self.index}' if folder in self.folders else found[0]

        text = re.sub(rf'href="{re.escape(base)}([^"?#]*)(?=["?#])', relink, text)
        text = re.sub(r'<a href="[^":?#]*\.ipynb[^"]*">(.*?)</a>', r"\1", text, flags=re.S)
        return text.encode()

    def of_notebook(self, page: Page, shown: Mapping[int, str], own: Mapping[str, Any]) -> bytes:
        shell = self.shell(page.route)
        parts = [replace(block, html=without_tex(block.html)) for block in blocks(page, shell.base)]
        config = self._config(page.route, page.lang, own)
        text = shell.page("site.html", page, parts, words=SHELL_WORDS, shown=shown, config=config)
        return self._finished(text, page.route)

    def of_extra(self, route: str, extra: Extra) -> bytes:
        config = self._config(route, "th" if route.startswith("th/") else "en", {})
        text = extra.write(self.shell(route), "site.html", words=SHELL_WORDS, shown={}, config=config)
        return self._finished(without_tex(text), route) if extra.media_type.startswith("text/html") else text.encode()
