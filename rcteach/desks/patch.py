"""What changed between two views, so that nothing else need be sent or redrawn."""

from __future__ import annotations

from typing import Any


def difference(before: Any, after: Any) -> Any:
    """`[value]` replaces; a dict patches the members that it names. `patched` in lab/session.js applies it."""
    if isinstance(before, dict) and isinstance(after, dict) and before.keys() == after.keys():
        return {key: difference(before[key], value) for key, value in after.items() if before[key] != value}
    both_lists = isinstance(before, list) and isinstance(after, list)
    if both_lists and after and len(before) == len(after) and isinstance(after[0], dict | str):
        return {str(i): difference(a, b) for i, (a, b) in enumerate(zip(before, after, strict=True)) if a != b}
    return [after]
