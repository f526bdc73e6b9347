"""Text for the reader, kept unrendered until the language and the units are known.

In a message `M_n` is a subscript, a newline is a line break, and `{name}` is an argument: a `Q`, a number, another
message, a list of these, or a string, which stays text whatever it holds.
"""

from __future__ import annotations

import html
import re
import unicodedata
from dataclasses import dataclass, field
from functools import cache, lru_cache
from pathlib import Path
from string import Formatter
from typing import Any

from rcteach.core import catalogs
from rcteach.core.units import SYSTEMS, Dim, Q, Unit, number

LANGUAGES = ("en", "th")
LOCALE = Path(__file__).parent.parent / "locale"

_SUBSCRIPT = re.compile(r"(?<=\S)_([A-Za-z0-9]+(?:,[A-Za-z0-9]+)*)")
_STOPS = re.compile(r"(?:(?<=ม)|(?<=กก)|(?<=et al))\.\.")  # an abbreviation brings its own full stop
_THAI_UNITS = {
    "ksc": "กก./ซม.²", "cm": "ซม.", "cm²": "ซม.²", "cm³": "ซม.³", "cm⁴": "ซม.⁴", "m": "ม.", "m²": "ม.²", "mm": "มม.",
    "t": "ตัน", "t·m": "ตัน-เมตร", "t/m": "ตัน/เมตร", "t·m²": "ตัน-ม.²", "kgf": "กก.", "kgf·cm": "กก.-ซม.",
    "kgf/cm": "กก./ซม.", "kgf/m²": "กก./ม.²", "kgf·cm²": "กก.-ซม.²", "cm²/cm": "ซม.²/ซม.", "1/m": "1/ม.",
    "1/cm": "1/ซม.", "t/m²": "ตัน/ม.²", "t/m³": "ตัน/ม.³", "kgf/cm³": "กก./ซม.³",
}  # fmt: skip
_THAI_TIME = {"days": "วัน", "months": "เดือน"}


@dataclass(frozen=True)
class Msg:
    template: str
    args: dict[str, Any] = field(default_factory=dict, hash=False)
    translate: bool = True
    context: str | None = None

    @property
    def key(self) -> str:
        return catalogs.key(self.template, self.context)


class Named(str):
    """An input's name, as a terminal or a link spells it. A page shows the `words` on its control instead."""

    words: Msg


def named(name: str, words: Msg) -> Named:
    both = Named(name)
    both.words = words
    return both


def _(template: str, /, **args: Any) -> Msg:
    """Words to translate. The template must be a literal, so that Babel finds it."""
    return Msg(template, args)


def pgettext(context: str, template: str, /, **args: Any) -> Msg:
    """As `_`, for English words with several senses. The context, also a literal, tells the translator which."""
    return Msg(template, args, context=context)


def sym(template: str, /, **args: Any) -> Msg:
    """Symbols, numbers and proper names, which read the same in every language."""
    return Msg(template, args, translate=False)


@cache
def catalog(lang: str) -> dict[str, str]:
    """Every translation into a language, by its message's `key`."""
    return {} if lang == "en" else catalogs.translations(LOCALE / lang)


def markup(text: str) -> str:
    """Our own text as the HTML that both a page and plotly understand."""
    return _SUBSCRIPT.sub(r"<sub>\1</sub>", html.escape(text, quote=False)).replace("\n", "<br>")


@lru_cache(maxsize=8192)
def _pieces(template: str, context: str | None, lang: str, as_html: bool) -> tuple[tuple[str, str | None], ...]:
    parts = Formatter().parse(catalog(lang).get(catalogs.key(template, context), template))
    return tuple((markup(text) if as_html else _SUBSCRIPT.sub(r"\1", text), name) for text, name, _spec, _conv in parts)


@dataclass(frozen=True)
class Reader:
    """Who is reading: the one place where language and units are applied."""

    lang: str = "en"
    units: str = "kgf"

    def html(self, item: Any) -> str:
        return self._render(item, True)

    def text(self, item: Any) -> str:
        return self._render(item, False)

    def label(self, unit: Unit) -> str:
        if self.lang != "th":
            return unit.label
        return (_THAI_UNITS if self.units == "kgf" else {}).get(unit.label) or _THAI_TIME.get(unit.label, unit.label)

    def unit(self, dim: Dim) -> str:
        return self.label(dim.unit(self.units))

    def scale(self, value: Any, dim: Dim) -> Any:
        """A value or an array in N and mm, in the reader's units."""
        return value / dim.unit(self.units).size

    def amount(self, value: float, unit: Unit, digits: int = 4) -> str:
        label = self.label(unit)
        return number(value / unit.size, digits) + (label if label in ("", "°") else " " + label)

    def _render(self, item: Any, as_html: bool) -> str:
        if isinstance(item, Msg):
            pieces = _pieces(item.template, item.context, self.lang if item.translate else "en", as_html)
            if self.lang == "th" and pieces[-1:] == ((".", None),):  # a Thai sentence has no full stop
                pieces = pieces[:-1]
            line = "".join(text + (self._render(item.args[name], as_html) if name else "") for text, name in pieces)
            return _STOPS.sub(".", line) if ".." in line else line
        if isinstance(item, Q):
            amount = self.amount(item.value, item.dim.unit(self.units), item.digits)
            return amount.replace(" ", "\N{NO-BREAK SPACE}") if as_html else amount
        if as_html and isinstance(item, Named):
            return self._render(item.words, True)
        if isinstance(item, str):
            return html.escape(item, quote=False) if as_html else item
        if isinstance(item, list | tuple):
            return ", ".join(self._render(part, as_html) for part in item)
        return f"{item:,}" if isinstance(item, int) else number(item)


class InputError(ValueError):
    """Bad input or an impossible case, with one sentence that names the cause."""

    def __init__(self, message: Msg) -> None:
        super().__init__(Reader().text(message))
        self.message = message
        self.reader: Reader | None = None

    def told(self, reader: Reader) -> InputError:
        """The same error, worded for this reader."""
        self.args, self.reader = (reader.text(self.message),), reader
        return self


def reader_for(lang: Any, units: Any) -> Reader:
    for name, value, options in (("lang", lang, LANGUAGES), ("units", units, SYSTEMS)):
        if value not in options:
            raise InputError(
                _("{name} must be one of {options}, not {text}.", name=name, options=options, text=quoted(value))
            )
    return Reader(lang, units)


def width(text: str) -> int:
    """In a terminal, where Thai marks take no room."""
    return sum(unicodedata.category(character) != "Mn" for character in text)


def quoted(text: object) -> str:
    """What somebody typed, cut to fit in a one-line message."""
    line = "".join(c if c.isprintable() else " " for c in str(text)[:41])
    return f"“{line[:40]}…”" if len(line) > 40 else f"“{line}”"
