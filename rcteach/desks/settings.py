"""What a page needs to offer the choice of a code, of its options and of the units."""

from __future__ import annotations

from collections.abc import Iterable

from rcteach import codes
from rcteach.codes import Code
from rcteach.codes.options import Option
from rcteach.core.text import Reader
from rcteach.desks.words import UNITS
from rcteach.drawing.panel import Json


def _option(option: Option, reader: Reader) -> Json:
    choices = {id: reader.text(title) for id, title in option.choices.items()}
    if option.limits:
        low, high = option.limits
        choices = {value: value for value in (f"{high - (high - low) * step / 4:g}" for step in range(5))}
    default = option.default if isinstance(option.default, str) else f"{option.default:g}"
    return {
        "name": option.name,
        "label": reader.html(option.label),
        "default": default,
        "choices": list(choices.items()),
    }


def offer(among: Iterable[Code], reader: Reader, *, exercises: bool = False) -> Json:
    offered = list(among)
    return {
        "codes": [[code.id, reader.text(code.name)] for code in offered],
        "codeNames": {id: reader.text(code.name) for id, code in codes.CODES.items()},
        "options": {
            code.id: [
                _option(option, reader) | {"usual": code.usual.get(option.name)}
                for option in code.options
                if option.in_exercises or not exercises
            ]
            for code in offered
        },
        "units": [[system, reader.text(title)] for system, title in UNITS.items()],
    }
