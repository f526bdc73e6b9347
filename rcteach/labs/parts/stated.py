"""A value in a message, marked if the reader did not type it."""

from __future__ import annotations

from rcteach.core.text import Msg, _
from rcteach.core.units import LENGTH, Dim, Q
from rcteach.labs.kit import Case


def stated(x: Case, name: str, dim: Dim = LENGTH) -> Q | Msg:
    value = Q(getattr(x, name), dim)
    return value if name in x.given else _("{value} (the default)", value=value)
