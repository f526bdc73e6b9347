"""Frozen, keyword-only inputs, which take their values as `rcteach.solve` does and hold them in N and mm.

class Pad(Member):
    B: Measure = measure(LENGTH)
    Pu: Measure = measure(FORCE, default=0.0, zero=True)

Pad(B="1.5 m", Pu=80).Pu          # 784,532 N: a bare number is in `units`, which is "kgf" unless given
Pad(B=1500.0, units=NMM)          # as the library's own code passes them
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import MISSING, dataclass, field, fields, replace
from functools import cache
from typing import Any, ClassVar, Generic, Self, TypeVar, dataclass_transform

import numpy as np

from rcteach.core import typed
from rcteach.core.text import InputError, Reader, _, quoted
from rcteach.core.units import SYSTEMS, Dim, Q

NMM = "N-mm"
_HUGE = 1e18
_TINY = 1e-30  # anything smaller is zero, as its square or its cube would be

Held = TypeVar("Held")
Given = TypeVar("Given")
Converter = Callable[[str, Any, str], Any]


class Reads(Generic[Held, Given]):
    """The annotation of a field that is given as one type and held as another. It is for type checkers alone."""

    def __get__(self, member: object, owner: type | None = None) -> Held:
        raise NotImplementedError

    def __set__(self, member: object, value: Held | Given) -> None:
        raise NotImplementedError


Measure = Reads[float, str]
MaybeMeasure = Reads[float | None, str]


def quantity(name: str, value: Any, dim: Dim, units: str) -> float:
    """Text with its unit, or a bare number in `units`, in N and mm."""
    if isinstance(value, str):
        number = typed.quantity(name, value, dim, "si" if units == NMM else units)
    elif isinstance(value, float) or (
        isinstance(value, int | np.integer | np.floating) and not isinstance(value, bool) and -_HUGE < value < _HUGE
    ):
        number = float(value) if units == NMM else float(value) * dim.unit(units).size
    else:
        number = math.nan
    if not abs(number) < _HUGE:
        raise InputError(_("{name}: {text} is not a finite number.", name=name, text=quoted(value)))
    return number if abs(number) > _TINY else 0.0


def _choice(name: str, value: Any, options: tuple[Any, ...], *, also: tuple[Any, ...] = ()) -> Any:
    if not isinstance(value, np.ndarray) and value in (allowed := options + also):
        return allowed[allowed.index(value)]
    listed = [str(option) for option in options]
    raise InputError(_("{name} must be one of {options}, not {text}.", name=name, options=listed, text=quoted(value)))


def require(name: str, value: object, *kinds: type) -> None:
    """Refuse an argument that is not one of these kinds of member."""
    if not isinstance(value, kinds):
        given = type(value).__name__ if isinstance(value, Member) else quoted(value)
        wanted = " / ".join(f"{kind.__name__}(…)" for kind in kinds)
        raise InputError(_("{name} must be given as {wanted}, not {given}.", name=name, wanted=wanted, given=given))


def read(convert: Converter, *, default: Any = MISSING) -> Any:
    """A field whose value passes through `convert(name, value, units)`, which must accept what it returns."""
    return field(default=default, metadata={"convert": convert})


def measure(
    dim: Dim,
    *,
    default: Any = MISSING,
    zero: bool = False,
    signed: bool = False,
    within: tuple[float, float] | None = None,
) -> Any:
    """A quantity, which is positive unless it may be `zero` or `signed`. `default` and `within` are in N and mm."""

    def convert(name: str, value: Any, units: str) -> float:
        number = quantity(name, value, dim, units)
        if within and not within[0] - 1e-9 * abs(within[0]) <= number <= within[1] + 1e-9 * abs(within[1]):
            low, high, given = (Q(each, dim) for each in (*within, number))
            message = _(
                "{name} must lie between {low} and {high}, and {value} does not.",
                name=name,
                low=low,
                high=high,
                value=given,
            )
            raise InputError(message)
        if within or signed or number > 0 or (zero and number == 0):
            return number
        if zero:
            raise InputError(_("{name} must not be negative.", name=name))
        raise InputError(_("{name} must be greater than zero.", name=name))

    return read(convert, default=default)


def one_of(*options: Any, default: Any = MISSING) -> Any:
    """A field that holds one of these. Annotate it as a `Literal`, or as `bool` for `one_of(False, True)`."""
    return read(lambda name, value, _units: _choice(name, value, options), default=default)


@cache
def _converted(kind: type) -> list[tuple[str, Any, Converter]]:
    return [(each.name, each.default, each.metadata["convert"]) for each in fields(kind) if "convert" in each.metadata]


@dataclass_transform(kw_only_default=True, frozen_default=True, field_specifiers=(field, read, measure, one_of))
class _Frozen:
    def __init_subclass__(cls) -> None:
        dataclass(frozen=True, kw_only=True)(cls)


class Member(_Frozen):
    """Once made, its `units` are `NMM`, and `given_in` remembers the reader's."""

    units: str = "kgf"
    given_in: ClassVar[str] = "si"

    def __post_init__(self) -> None:
        kind: type = type(self)
        units, values = _choice("units", self.units, SYSTEMS, also=(NMM,)), vars(self)
        if units != NMM:
            values.update(units=NMM, given_in=units)
        try:
            for name, default, convert in _converted(kind):
                if values[name] is not default:
                    values[name] = convert(name, values[name], units)
            self.validate()
        except InputError as error:
            raise error.told(Reader(units=self.given_in)) from None

    def changed(self, **values: Any) -> Self:
        """The same member but for these values. Bare numbers are in `units`, or else in those it was given in."""
        kind: type = type(self)
        units = _choice("units", values.pop("units", vars(self).get("given_in", NMM)), SYSTEMS, also=(NMM,))
        shown = self.given_in if units == NMM else units
        try:
            for name, default, convert in _converted(kind):
                if values.get(name, default) is not default:
                    values[name] = convert(name, values[name], units)
            member = replace(self, **values)
        except InputError as error:
            raise error.told(Reader(units=shown)) from None
        if units != NMM or "given_in" in vars(self):
            vars(member)["given_in"] = shown
        return member

    def validate(self) -> None:
        """Refuse an impossible mixture of values, each of which is possible."""
