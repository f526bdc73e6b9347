"""The one widget that shows any chapter's questions."""

from __future__ import annotations

from rcteach.desks import assets
from rcteach.desks.practice import PracticeDesk
from rcteach.hosts.widgets.shell import Shell


class PracticeWidget(Shell):
    _esm = assets.script("practice/widget.js")
    _css = assets.style(*assets.LAB_STYLES, "practice/practice.css")

    def __init__(self, desk: PracticeDesk) -> None:
        self._desk = desk
        super().__init__(desk)

    def __repr__(self) -> str:
        return f"<rcteach exercises {self._desk.chapter}>"
