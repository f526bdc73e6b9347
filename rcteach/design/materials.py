"""What the fields that hold a member's materials and bars are declared with."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import MISSING, fields
from typing import Any, TypeVar

from rcteach.codes import Code
from rcteach.codes.bars import COVER, Bars, Spaced, read_bars, read_size, read_spaced
from rcteach.codes.catalogues import THAI
from rcteach.core.member import NMM, Member, Reads, measure, read
from rcteach.core.units import KSC, LENGTH

CONCRETES = (80 * KSC, 2000 * KSC)  # for measure(STRESS, within=…)
STEELS = (1500 * KSC, 8500 * KSC)

MaybeBars = Reads[Bars | None, str]
AnyMember = TypeVar("AnyMember", bound=Member)


def as_bars(name: str, value: Any, _units: str) -> Bars:
    return value if isinstance(value, Bars) else read_bars(name, str(value))


def as_spaced(name: str, value: Any, units: str) -> Spaced:
    return value if isinstance(value, Spaced) else read_spaced(name, str(value), "si" if units == NMM else units)


class _UsualBar(str):
    """A default, as against the same size when the reader names it."""


class _UsualLength(float):
    """A default, as against the same length when the reader gives it."""


def bar_size(sizes: Sequence[str] = THAI.sizes, *, default: Any = MISSING, optional: bool = False) -> Any:
    """A field for one of these Thai sizes, or a bar of another catalogue in their range; or None, if `optional`."""

    def convert(name: str, value: Any, _units: str) -> str | None:
        return None if optional and value is None else read_size(name, str(value), sizes)

    return read(convert, default=_UsualBar(default) if isinstance(default, str) else default)


def usual_length(*, default: float = COVER, zero: bool = False) -> Any:
    """A field for a length, such as the cover, whose default follows the catalogue."""
    return measure(LENGTH, default=_UsualLength(default), zero=zero)


def in_practice(code: Code, member: AnyMember) -> AnyMember:
    """The member, with the code's catalogue's value for each `bar_size` and `usual_length` that was left out."""
    own: dict[str, Any] = {}
    kind: type = type(member)
    for each in fields(kind):
        value = getattr(member, each.name)
        if isinstance(value, _UsualBar) and code.bars.like(value) != value:
            own[each.name] = code.bars.like(value)
        elif isinstance(value, _UsualLength) and code.bars.length(value) != value:
            own[each.name] = code.bars.length(value)
    return member.changed(**own, units=NMM) if own else member
