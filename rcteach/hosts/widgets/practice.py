"""The one widget that shows any chapter's questions."""

from __future__ import annotations

from typing import Any

import anywidget
import traitlets

from rcteach import codes
from rcteach.core.text import InputError, reader_for
from rcteach.desks import assets
from rcteach.desks.practice import PracticeDesk
from rcteach.hosts.widgets.lab import STYLES
from rcteach.practice import chapters


class PracticeWidget(anywidget.AnyWidget):
    _esm = assets.script("practice/widget.js")
    _css = assets.style(*STYLES, "practice/practice.css")
    about = traitlets.Dict().tag(sync=True)
    first = traitlets.Dict().tag(sync=True)

    def __init__(self, chapter: int | str, *, code: str, units: str, lang: str) -> None:
        reader = reader_for(lang, units)
        try:
            codes.find(code, [topic for question in chapters.questions(chapter) for topic in question.needs])
            self._desk = desk = PracticeDesk(chapter, code, units, lang)
        except InputError as error:
            error.told(reader)
            raise
        super().__init__(about=desk.about(), first=desk.first)
        self.on_msg(self._answer)

    def _answer(self, _widget: Any, request: Any, buffers: list[Any]) -> None:
        if isinstance(request, dict) and request.get("type") == "plotly":
            self.send({"id": request.get("id")}, [assets.plotly_js().read_bytes()])
        elif isinstance(request, dict):
            self.send({"id": request.get("id"), **self._desk.answer(request)})

    def __repr__(self) -> str:
        return f"<rcteach exercises {self._desk.chapter}>"
