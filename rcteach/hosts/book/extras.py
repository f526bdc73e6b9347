"""The pages and files that have no notebook."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from rcteach.contents import Course


@dataclass(frozen=True, kw_only=True)
class Extra:
    """A page or a file that has no notebook. `write` is given the shell and the template of the host's pages."""

    media_type: str
    write: Callable[..., str]


def extras(course: Course) -> dict[str, Extra]:
    """By route: all that a host serves besides the notebooks' pages and the static files."""
    return {}
