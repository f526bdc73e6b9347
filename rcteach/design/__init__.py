"""The engineering, with no lab: members and forces in, a result with its hand calculation out. See docs/design.md."""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from rcteach.design.public import *  # noqa: F403
else:

    def __getattr__(name: str) -> Any:
        """The public names are imported when one is first asked for, so that a lab loads only what it uses."""
        public = import_module(f"{__name__}.public")
        if name != "__all__" and name not in public.__all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(public, name)

    def __dir__() -> list[str]:
        return __getattr__("__all__")
