"""What all desks share. A request and its reply are JSON, and either may bring files."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple, Protocol

from rcteach.core.text import InputError, _
from rcteach.drawing.panel import Json


class Reply(NamedTuple):
    """The message carries the `id` of its request."""

    message: Json
    files: Sequence[bytes] = ()


class Answering(Protocol):
    """All that a host needs of a desk: it gives the page `about()` and `first`, and then passes requests on."""

    first: Json

    def about(self) -> Json: ...

    def handle(self, request: Any, files: Sequence[Any] = ()) -> Reply | None:
        """None for what is no request at all."""


def unreadable() -> InputError:
    return InputError(_("The lab could not read that request, so nothing has changed."))
