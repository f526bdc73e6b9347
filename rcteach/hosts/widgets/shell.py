"""Carries a page's requests to its desk, and the replies back."""

from __future__ import annotations

from functools import cache
from typing import Any

import anywidget
import traitlets

from rcteach import contents
from rcteach.desks.page import PageDesks
from rcteach.desks.request import Answering
from rcteach.hosts.plotly_js import plotly_js


@cache
def page_desks() -> PageDesks:
    """Those of this kernel, which when served is one page's."""
    return PageDesks(contents.inherited())


class Shell(anywidget.AnyWidget):
    about = traitlets.Dict().tag(sync=True)
    first = traitlets.Dict().tag(sync=True)

    def __init__(self, desk: Answering, **traits: Any) -> None:
        self._handle = desk.handle
        super().__init__(about=desk.about(), first=desk.first, **traits)
        self.on_msg(self._answer)

    def _answer(self, _widget: Any, request: Any, buffers: list[Any]) -> None:
        if isinstance(request, dict) and request.get("type") == "plotly":
            self.send({"id": request.get("id")}, [plotly_js().read_bytes()])
        elif reply := self._handle(request, buffers):
            self.send(reply.message, list(reply.files))
