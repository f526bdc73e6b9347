"""The words of a drawing while its answer is held back: what was given is stated, and what is worked out is a "?"."""

from __future__ import annotations

import math
from collections.abc import Collection
from dataclasses import replace
from typing import Any

from rcteach.core.text import Msg
from rcteach.core.units import Q


def asked(item: Any, known: Collection[float | str]) -> Any:
    """A message with "?" for each value in it that is not among the `known`, which are in N and mm."""
    if isinstance(item, Msg):
        return replace(item, args={name: asked(part, known) for name, part in item.args.items()})
    if isinstance(item, Q | int | float):
        value = item.value if isinstance(item, Q) else item
        stated = any(math.isclose(value, each) for each in known if not isinstance(each, str))
        return item if stated else "?"
    if isinstance(item, list | tuple):
        return [asked(part, known) for part in item]
    return "?" if item not in known and any(character.isdigit() for character in str(item)) else item
