"""Spans, point loads and a choice of spans, as they are typed."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import lru_cache

from rcteach.core import typed
from rcteach.core.text import InputError, _, quoted
from rcteach.core.units import FORCE, SPAN, SYSTEMS, Dim, Q
from rcteach.design.continuous.line import MOST_LOADS, MOST_SPANS

SHORTEST, LONGEST = 500.0, 30_000.0
HEAVIEST = 1e8
_NONE = ("none", "0", "-", "ไม่มี")


def _written(value: float, dim: Dim) -> str:
    """With the unit in which it is shortest, so that it means the same in any."""
    return min((f"{value / dim.unit(system).size:.10g}{dim.unit(system).label}" for system in SYSTEMS), key=len)


def _items(text: str) -> list[str]:
    return [item.strip() for item in re.split(r"[,;]", typed.normalise(text)) if item.strip()]


class Spans(tuple[float, ...]):
    def __str__(self) -> str:
        return ",".join(_written(L, SPAN) for L in self)


@lru_cache(maxsize=64)
def read_spans(name: str, text: str, system: str) -> Spans:
    """5m,7m; or 3x6m for three alike. A bare number is in metres, or in feet."""
    lengths: list[float] = []
    for item in _items(text):
        repeated = re.fullmatch(r"([1-9]\d?) ?[xX×*@] ?(.+)", item)
        L = typed.quantity(name, repeated[2] if repeated else item, SPAN, system)
        if not SHORTEST * (1 - 1e-9) <= L <= LONGEST * (1 + 1e-9):
            low, high, value = (Q(each, SPAN) for each in (SHORTEST, LONGEST, L))
            raise InputError(
                _("A span must lie between {low} and {high}, and {value} does not.", low=low, high=high, value=value)
            )
        lengths += [L] * (int(repeated[1]) if repeated else 1)
    if not 1 <= len(lengths) <= MOST_SPANS:
        raise InputError(_("{name}: type one to six lengths, as in 5m,7m.", name=name))
    return Spans(lengths)


@dataclass(frozen=True)
class Load:
    x: float
    PD: float
    PL: float


class Points(tuple[Load, ...]):
    def __str__(self) -> str:
        loads = (f"{_written(each.x, SPAN)}:{_written(each.PD, FORCE)}:{_written(each.PL, FORCE)}" for each in self)
        return ",".join(loads) or "0"


def read_points(name: str, text: str, system: str) -> Points:
    """Each is its distance from the first support, its dead load and any live load: 3m:4t:2t,9m:4t."""
    items = [] if text.strip().lower() in _NONE else _items(text)
    if len(items) > MOST_LOADS:
        raise InputError(_("{name} may have at most {most} values.", name=name, most=MOST_LOADS))
    loads = []
    for item in items:
        x, *forces = item.split(":")
        sizes = [typed.quantity(name, force, FORCE, system) for force in forces]
        if len(sizes) not in (1, 2) or not all(0 <= size <= HEAVIEST for size in sizes):
            message = _(
                "{name}: {text} must be a distance, a dead load and a live load, as in 3m:4t:2t, each load from 0 to "
                "{most}.",
                name=name,
                text=quoted(item),
                most=Q(HEAVIEST, FORCE),
            )
            raise InputError(message)
        loads.append(Load(typed.quantity(name, x, SPAN, system), sizes[0], sum(sizes[1:])))
    return Points(loads)


class Numbers(tuple[int, ...]):
    def __str__(self) -> str:
        return ",".join(map(str, self)) or "0"


def read_numbers(name: str, text: str, _system: str) -> Numbers:
    items = [] if text.strip().lower() in _NONE else re.findall(r"[^\s,;]+", typed.normalise(text))
    if not all(re.fullmatch("[1-8]", item) for item in items):
        raise InputError(_("{name}: type the spans' numbers, as in 1,3, or 0 for no span.", name=name))
    return Numbers(sorted({int(item) for item in items}))
