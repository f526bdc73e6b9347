"""A lab's inputs, and the case that their values make.

A value has three forms. *Typed* is text, whose bare numbers are in the reader's units. *Kept* is what a widget holds:
a float in N and mm, or text that means the same in any units. *Used* is what the calculation gets.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from dataclasses import KW_ONLY, dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any, Generic, Self, TypeVar, overload

from rcteach.codes import Code
from rcteach.codes.catalogues import Catalogue
from rcteach.core import typed
from rcteach.core.text import LANGUAGES, InputError, Msg, Named, Reader, _, named, quoted, sym
from rcteach.core.typeset import symbol
from rcteach.core.units import LENGTH, MOMENT, STRESS, Dim, Q
from rcteach.design.forces import unsigned

if TYPE_CHECKING:
    from typing_extensions import TypeForm

Kept = float | str
Held = TypeVar("Held")
Item = TypeVar("Item")


class Case:
    """Each input as an attribute. `given` names those that were set, and `own` holds the reader's uploaded tests.

    A lab of the course declares its inputs in a subclass, in order, so that a type checker knows their names.
    """

    moving = False  # a slider is on the move, so a slow panel may be drawn `rough`

    def __init__(self, code: Code, given: frozenset[str], own: Any = None) -> None:
        self.code, self.given, self.own = code, given, own

    def gave(self, item: Input) -> bool:
        return item.name in self.given

    @classmethod
    def declared(cls) -> Declared:
        """A base class's inputs come first, but for those that are declared again."""
        found: dict[str, Input] = {}
        for name, item in (pair for base in reversed(cls.__mro__) for pair in vars(base).items()):
            found.pop(name, None)
            if isinstance(item, Input):
                found[name] = item
        inputs = Declared(found.values())
        inputs.kind = cls
        return inputs


class Declared(tuple["Input", ...]):
    """The inputs of a subclass of `Case`."""

    kind: type[Case]


class _Holds(Generic[Held]):
    """Asked of its class, an input is itself; asked of a case, it is its value."""

    name: str

    def __set_name__(self, owner: type, name: str) -> None:
        if name != self.name:
            raise TypeError(f"the input {self.name} is declared as {name}")

    @overload
    def __get__(self, case: None, owner: type) -> Self: ...

    @overload
    def __get__(self, case: Case, owner: type) -> Held: ...

    def __get__(self, case: Case | None, owner: type) -> Self | Held:
        if case is None:
            return self
        raise AttributeError(f"the lab has no input {self.name} before this point")


@dataclass(frozen=True, eq=False)
class Input:
    """`default` is a kept value, None for "left empty", or a function of the inputs before it, which it then follows.

    `main` puts it in view rather than folded away. `when` is a function of the case that says whether it applies.
    """

    name: str
    label: Msg
    _: KW_ONLY
    main: bool = False
    when: Callable[[Any], object] | None = None
    symbol: str | None = None
    default: Any = None

    @property
    def sign(self) -> str:
        return self.symbol or ""

    @cached_property
    def named(self) -> Named:
        """What a message calls it."""
        return named(
            self.name, sym("“{label} {sign}”" if self.sign else "“{label}”", label=self.label, sign=sym(self.sign))
        )

    def keep(self, text: str, system: str) -> Kept:
        raise NotImplementedError

    def use(self, kept: Kept) -> Any:
        return kept

    def usual(self, bars: Catalogue) -> Kept:
        """A default that is a value, as it would be in this catalogue's practice."""
        kept: Kept = self.default
        return kept

    def write(self, kept: Kept, system: str) -> str:
        """Typed text that reads back as the same value."""
        return str(kept)


@dataclass(frozen=True, eq=False)
class Number(Input, _Holds[float]):
    """A slider from `low` to `high`. A typed value may lie beyond it, within `limits`; all are in N and mm.

    Unless given, the limits are a fifth of `low` and five times `high`. `words` are values that can be typed by name.
    """

    dim: Dim
    low: float
    high: float
    _: KW_ONLY
    step: float | None = None
    limits: tuple[float, float] | None = None
    whole: bool = False
    log: bool = False
    words: Mapping[str, tuple[float, Msg]] = field(default_factory=dict)

    @property
    def sign(self) -> str:
        return symbol(self.name) if self.symbol is None else self.symbol

    @property
    def bounds(self) -> tuple[float, float]:
        least = self.low if self.whole else self.low / 5 if self.low > 0 else self.low * 5
        return self.limits or (least, self.high * 5)

    def _allows(self, value: float) -> bool:
        low, high = self.bounds
        return low - 1e-9 * abs(low) <= value <= high + 1e-9 * abs(high)

    def keep(self, text: str, system: str) -> Kept:
        for word, (_value, title) in self.words.items():
            if text.strip().lower() in (word, *spellings(title)):
                return word
        values = typed.readings(self.named, text, self.dim, system)
        possible = [value for value in values if self._allows(value)]
        if len(possible) > 1:
            raise typed.ambiguous(self.named, text)
        if not math.isfinite(value := (possible or values)[0]):
            raise InputError(_("{name}: {text} is not a finite number.", name=self.named, text=quoted(text)))
        return value

    def use(self, kept: Kept) -> Any:
        if isinstance(kept, str):
            return self.words[kept][0]
        if kept < 0 <= self.bounds[0] and self.dim is MOMENT:
            raise InputError(unsigned(self.named))
        if not self._allows(kept):
            low, high, value = (Q(value, self.dim) for value in (*self.bounds, kept))
            raise InputError(
                _(
                    "{name} must lie between {low} and {high}, and {value} does not.",
                    name=self.named,
                    low=low,
                    high=high,
                    value=value,
                )
            )
        if self.whole and abs(kept - round(kept)) > 1e-9:
            raise InputError(_("{name} must be a whole number.", name=self.named))
        return round(kept) if self.whole else float(min(max(kept, self.bounds[0]), self.bounds[1]))

    @property
    def is_grade(self) -> bool:
        return self.dim is STRESS and self.name in ("fc", "fy", "fyt")

    def usual(self, bars: Catalogue, value: Kept | None = None) -> Kept:
        value = usual = self.default if value is None else value
        if isinstance(value, str):
            return value
        if self.dim is LENGTH and value >= 10:
            value = bars.length(value)
        elif self.is_grade:
            value = bars.concrete(value) if self.name == "fc" else bars.steel(value)
        return value if self._allows(value) else usual

    def doubts_feet(self, system: str) -> bool:
        """Whether it is a span, whose bare number in US units is inches but may have been meant as feet."""
        return system == "us" and self.dim is LENGTH and self.low >= 900

    def write(self, kept: Kept, system: str) -> str:
        return kept if isinstance(kept, str) else f"{kept / self.dim.unit(system).size:.11g}"

    def slider(self, system: str, span: tuple[float, float] | None = None) -> tuple[float, float, float]:
        """Its ends and its step, as round numbers in these units."""
        size = self.dim.unit(system).size
        low, high = (end / size for end in span or (self.low, self.high))
        if self.log:
            return low, high, 0.0
        step = round_step(self.step / size if self.step else 1 if self.whole else (high - low) / 120 or 1)
        first, last = math.ceil(low / step - 1e-6), math.floor(high / step + 1e-6)
        return float(f"{first * step:.10g}"), float(f"{max(first, last) * step:.10g}"), step


def round_step(step: float) -> float:
    power = 10.0 ** math.floor(math.log10(step))
    return float(f"{min((1, 2, 2.5, 5, 10), key=lambda k: abs(math.log(k * power / step))) * power:.3g}")


def spellings(title: Msg) -> list[str]:
    return [Reader(lang).text(title).lower() for lang in LANGUAGES]


@dataclass(frozen=True, eq=False)
class Choice(Input, _Holds[str]):
    """One of `options`, which maps each stable id to its title. The default is the first, unless given.

    `resets` names the inputs that go back to their defaults when the reader picks another option.
    """

    options: Mapping[str, Any]
    _: KW_ONLY
    resets: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        if self.default is None:
            object.__setattr__(self, "default", next(iter(self.options)))

    def offered(self, bars: Catalogue) -> Mapping[str, Any]:
        return self.options

    def keep(self, text: str, system: str) -> Kept:
        plain = typed.normalise(text[: typed.MAX_LENGTH]).lower().replace(" ", "")
        plain = {"true": "yes", "false": "no"}.get(plain, plain)
        for option in self.options:
            if option.lower() == plain:
                return option
        raise InputError(
            _(
                "{name} must be one of {options}, not {text}.",
                name=self.named,
                options=list(self.options),
                text=quoted(text),
            )
        )


@dataclass(frozen=True, eq=False)
class Text(Input, _Holds[Held]):
    """Text that `read(name, text, system)` turns into a value, whose `str` must mean the same in any units.

    `examples` are offered as the reader types, and swept by the tests.
    """

    read: Callable[[str, str, str], Held]
    examples: tuple[str, ...]
    longest: int = 2 * typed.MAX_LENGTH

    def keep(self, text: str, system: str) -> Kept:
        if len(text) > self.longest:
            raise InputError(_("{name} is longer than {most} characters.", name=self.named, most=self.longest))
        return str(self.read(self.named, text, system))

    def usual(self, bars: Catalogue) -> Kept:
        return bars.respelt(self.default)

    def use(self, kept: Kept) -> Any:
        return self.read(self.named, str(kept), "si")


class Typed(Generic[Item, Held]):
    """To a type checker, an input whose value has a narrower or a wider type than its kind's."""

    @overload
    def __get__(self, case: None, owner: type) -> Item: ...

    @overload
    def __get__(self, case: Case, owner: type) -> Held: ...

    def __get__(self, case: Case | None, owner: type) -> Item | Held:
        raise NotImplementedError


@overload
def optional(item: Number) -> Typed[Number, float | None]: ...


@overload
def optional(item: Choice) -> Typed[Choice, str | None]: ...


@overload
def optional(item: Text[Held]) -> Typed[Text[Held], Held | None]: ...


def optional(item: Any) -> Any:
    """Declares that its value may be None: it has no default, or another input can take its place."""
    return item


def holding(item: Item, kind: TypeForm[Held]) -> Typed[Item, Held]:
    """Declares its value's type: `int` for a whole number, or a `Literal` of a choice's options."""
    declared: Any = item
    return declared
