"""What a lab writes in: a record, the verdict on it, and what its controls are to show."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from rcteach.core.record import Record
from rcteach.core.text import Msg
from rcteach.core.units import Q
from rcteach.labs.kit.inputs import Input


class Controls:
    def __init__(self) -> None:
        self.shown: dict[str, Any] = {}
        self.answers: set[str] = set()
        self.spans: dict[str, tuple[float, float]] = {}

    def show(self, item: Input, value: Any) -> None:
        """Tell the control of an input that was left empty which value it stands at."""
        self.shown[item.name] = value

    def answer(self, item: Input, value: Any) -> None:
        """As `show`, for a value that the lab is there to find. A lecturer holds it back with the verdict."""
        self.show(item, value)
        self.answers.add(item.name)

    def span(self, item: Input, low: float, high: float) -> None:
        """Give a slider other ends in this case, such as those of the span that a point moves along."""
        self.spans[item.name] = (low, high)


class Calc(Record):
    def __init__(self) -> None:
        super().__init__()
        self.controls = Controls()
        self.ignored: list[str] = []
        self.onward: list[tuple[Msg, str, Mapping[str, Q | str], int | None]] = []
        self._sentences: tuple[Msg, ...] = ()
        self._ok: bool | None = None

    def hand_on(self, title: Msg, lab: str, typed: Mapping[str, Q | str], chapter: int | None = None) -> None:
        """A button that sets another lab of the page to these values; or, given its `chapter`, a link to it there."""
        self.onward.append((title, lab, typed, chapter))

    def verdict(self, *sentences: Msg, ok: bool | None = None) -> None:
        """What happened, in a sentence or two. `ok` marks it as passing or failing, where that has a meaning."""
        self._sentences, self._ok = sentences, None if ok is None else bool(ok)

    @property
    def sentences(self) -> tuple[Msg, ...]:
        return (*self.faults, *(sentence for sentence in self._sentences if sentence not in self.faults))

    @property
    def ok(self) -> bool | None:
        """A cross if any check failed, and never a tick for a case that ignores something typed."""
        if not self.passed:
            return False
        return None if self._ok and self.ignored else self._ok

    def tick_if(self, earned: bool) -> bool | None:
        """A verdict's `ok`: a cross if a check failed, and else a tick only if it is earned."""
        return None if self.passed and not earned else self.passed
