"""What a reader may choose within a code, declared as data, so that a page or a command can offer it unseen."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from rcteach.codes.catalogues import CATALOGUES, THAI
from rcteach.core.member import NMM, quantity
from rcteach.core.text import InputError, Msg, _, quoted
from rcteach.core.units import RATIO, Q

if TYPE_CHECKING:
    from rcteach.codes.code import Code

Value = str | float


@dataclass(frozen=True, kw_only=True, eq=False)
class Option:
    """One of `choices`, which maps each stable id to its title, or else a plain number within `limits`.

    `changes(code, value)` gives the attributes of the code that a value other than the default replaces.
    An option is not `in_exercises` if their problems cannot be set under its other values.
    """

    name: str
    label: Msg
    default: Value
    choices: Mapping[str, Msg] = field(default_factory=dict)
    limits: tuple[float, float] | None = None
    in_exercises: bool = True
    changes: Callable[[Code, Any], Mapping[str, Any]] = field(repr=False)

    def read(self, value: object) -> Value:
        """A value, or its text."""
        if self.limits is None:
            if isinstance(value, str) and (choice := value.strip().lower()) in self.choices:
                return choice
            options = list(self.choices)
            raise InputError(
                _("{name} must be one of {options}, not {text}.", name=self.name, options=options, text=quoted(value))
            )
        number, (low, high) = quantity(self.name, value, RATIO, NMM), self.limits
        if not low <= round(number, 12) <= high:
            raise InputError(
                _(
                    "{name} must lie between {low} and {high}, and {value} does not.",
                    name=self.name,
                    low=Q(low),
                    high=Q(high),
                    value=Q(number),
                )
            )
        return round(number, 12)


BARS = Option(
    name="bars",
    label=_("bar catalogue"),
    default=THAI.id,
    choices={id: each.name for id, each in CATALOGUES.items()},
    changes=lambda _code, id: {"bars": CATALOGUES[id]},
)
