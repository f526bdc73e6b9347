"""A slab has many strips and columns. Its record holds each as a part, but spells out only those that teach."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from rcteach.core.record import Check, Record
from rcteach.core.text import Msg, sym


def hold(record: Record, name: str, part: Record, *, shown: Any = None) -> None:
    """Keep it as `parts[name]`. Given the heading under which it is `shown`, its steps are written here too."""
    record.parts[name] = part
    if shown is not None:
        record.heading(shown)
        record.lines += part.lines


def worst_checks(record: Record, parts: Iterable[tuple[Msg, Record]]) -> None:
    """Of each kind of check, the one nearest to failing or furthest past it, named by the place that it is made in."""
    worst: dict[str, tuple[Msg, Check, Record]] = {}

    def severity(check: Check) -> tuple[bool, float]:
        return not check.ok, check.utilisation or 0.0

    for place, part in parts:
        for check in part.checks:
            if check.name not in worst or severity(check) > severity(worst[check.name][1]):
                worst[check.name] = place, check, part
    for place, check, part in worst.values():
        text = sym("{place} – {text}", place=place, text=check.text)
        record.checks.append(replace(check, text=text))
        if check.text in part.faults:
            record.faults.append(text)
