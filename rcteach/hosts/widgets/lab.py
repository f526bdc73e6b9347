"""The one widget that shows any lab."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import asdict, replace
from typing import Any
from uuid import uuid4

import anywidget
import traitlets

from rcteach.core.text import InputError, reader_for
from rcteach.desks import assets, errands
from rcteach.desks.lab import Desk
from rcteach.labs.kit import Lab
from rcteach.labs.kit.view import State

STYLES = ("figure.css", "steps.css", "lab/lab.css", "lab/lecture.css")
_MADE: list[tuple[str, str]] = []  # the id and the key of each lab in this kernel: when served, of those on the page


class LabWidget(anywidget.AnyWidget):
    """`values` holds the inputs that have been set, in N and mm. Observe it, or assign to it to move the controls."""

    _esm = assets.script("lab/widget.js")
    _css = assets.style(*STYLES)
    about = traitlets.Dict().tag(sync=True)
    first = traitlets.Dict().tag(sync=True)
    values = traitlets.Dict()

    def __init__(self, lab: Lab, inputs: Mapping[str, Any], *, code: str, units: str, lang: str) -> None:
        reader = reader_for(lang, units)
        try:
            start = State(code, units, lab.keep(inputs, units))
            lab.case(start.values, code)
        except InputError as error:
            error.told(reader)
            raise
        self._desk = desk = Desk(lab, start, lang)
        about = errands.about(desk)
        made = (lab.id, about["key"])
        about |= {"place": len(_MADE), "twin": _MADE.count(made), "instance": uuid4().hex}
        _MADE.append(made)
        super().__init__(about=about, first=desk.first, values=dict(start.values))
        self.on_msg(self._answer)
        self.observe(self._push, "values")

    def _answer(self, _widget: Any, request: Any, buffers: list[Any]) -> None:
        if not isinstance(request, dict):
            return
        if request.get("type") == "labs":
            self.send({"id": request.get("id"), "labs": [name for name, _key in _MADE]})
        elif request.get("type") in errands.KINDS:
            reply, files = errands.run(self._desk, request, buffers)
            self.send({"id": request.get("id"), **reply}, files)
        else:
            self.send({"id": request.get("id"), **self._desk.answer(request)})
            self.values = dict(self._desk.state.values)

    def _push(self, _change: Any) -> None:
        if self.values != self._desk.state.values:
            self._desk.state = replace(self._desk.state, values=dict(self.values))
            self.send({"type": "state", "state": asdict(self._desk.state)})

    def __repr__(self) -> str:
        return f"<rcteach lab {self._desk.lab.id}>"
