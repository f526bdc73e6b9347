"""The one widget that shows any lab."""

from __future__ import annotations

from typing import Any

import traitlets

from rcteach.desks import assets
from rcteach.desks.lab import Desk
from rcteach.hosts.widgets.shell import Shell


class LabWidget(Shell):
    """`values` holds the inputs that have been set, in N and mm. Observe it, or assign to it to move the controls."""

    _esm = assets.script("lab/widget.js")
    _css = assets.style(*assets.LAB_STYLES)
    values = traitlets.Dict()

    def __init__(self, desk: Desk) -> None:
        self._desk = desk
        super().__init__(desk, values=dict(desk.start.values))
        self.observe(self._push, "values")

    def _answer(self, _widget: Any, request: Any, buffers: list[Any]) -> None:
        super()._answer(_widget, request, buffers)
        self.values = dict(self._desk.state.values)

    def _push(self, _change: Any) -> None:
        if message := self._desk.assign(self.values):
            self.send(message)

    def __repr__(self) -> str:
        return f"<rcteach lab {self._desk.lab.id}>"
