"""One student's work as it was handed in, or the reason that something handed in is not marked as it stands."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from rcteach.core.text import Msg
from rcteach.practice.classlist import Student


class Fault(NamedTuple):
    """`student` is whose it is, where that can be told."""

    source: Any
    why: Msg
    student: Student | None = None


class Cell(NamedTuple):
    """`number` is the text as it would be read were a number asked for: with a plain point, and its heading's unit."""

    text: str
    number: str


@dataclass(frozen=True, kw_only=True)
class Work:
    """`online` is a page's work, by the question's name. `typed` is a table's cells, by question and part from 0."""

    source: Any
    student: Student
    saved: int = 0
    online: Mapping[str, Any] = field(default_factory=dict)
    typed: Mapping[tuple[int, int], Cell] = field(default_factory=dict)
