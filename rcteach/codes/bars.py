"""Reinforcing bars as engineers name them (3DB20, 2DB25+3DB28), and how they fit in a beam under both codes."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from typing import NamedTuple

from rcteach.core.text import InputError, _, quoted
from rcteach.core.typed import MAX_LENGTH, normalise, quantity, split
from rcteach.core.units import LENGTH

DIAMETERS = {
    name: float(name[2:])
    for name in ("RB6", "RB9", "RB12", "DB10", "DB12", "DB16", "DB20", "DB25", "DB28", "DB32", "DB36", "DB40")
}
COVER = 40.0  # clear, to the stirrup
STIRRUP = 10.0
GAP = 25.0  # the least clear distance between bars, and between layers
MAX_BARS = 200

# These match text in capitals, without its spaces.
_SIZE = r"(?P<kind>DB|RB)[-.]?[ØΦ⌀∅]?(?P<size>[0-9]{1,3})(?:MM|ม\.?ม|มิลลิเมตร)?\.?"
_COUNT_FIRST = re.compile(rf"(?:(?P<count>[0-9]{{1,4}})(?:เส้น)?[-X×*]?)?[ØΦ⌀∅]?{_SIZE}")
_COUNT_LAST = re.compile(rf"{_SIZE}[X×*](?P<count>[0-9]{{1,4}})(?:เส้น)?")
_ONE_STIRRUP = re.compile(
    rf"(?:1[-X×]?)?(?:(?:(?:เหล็ก)?(?:ปลอก|ลูกตั้ง)|ป|STIRRUPS?|STIRR?|STR|ST)[-.:]*)?(?:1[-X×]?)?[ØΦ⌀∅]?{_SIZE}"
)
_ON_CENTRES = re.compile(r"\s*(?:c/c|c\.c\.?|o\.?c\.?|ctrs?\.?|#)$", re.I)


def bar_area(db: float) -> float:
    return math.pi * db**2 / 4


@dataclass(frozen=True)
class Bars:
    """Groups of (count, name)."""

    groups: tuple[tuple[int, str], ...]

    @classmethod
    def of(cls, count: int, name: str) -> Bars:
        return cls(((count, name),))

    @property
    def diameters(self) -> list[float]:
        """One for each bar, largest first."""
        return sorted((DIAMETERS[name] for count, name in self.groups for _bar in range(count)), reverse=True)

    @property
    def area(self) -> float:
        return sum(count * bar_area(DIAMETERS[name]) for count, name in self.groups)

    def __str__(self) -> str:
        return "+".join(f"{count}{name}" for count, name in self.groups)


def _bar(name: str, match: re.Match[str]) -> str:
    bar = match["kind"] + match["size"]
    if bar not in DIAMETERS:
        message = _("{name}: there is no bar {bar}; the sizes are {sizes}.", name=name, bar=bar, sizes=list(DIAMETERS))
        raise InputError(message)
    return bar


def read_bars(name: str, text: str, system: str = "kgf") -> Bars:
    """Bars as typed: 3DB20, 3-db20, 3 x DB 20 mm, DB20 x 3, 2DB25+3DB28. They mean the same in every `system`."""
    groups = []
    for part in normalise(text[: MAX_LENGTH + 1]).upper().replace(" ", "").split("+"):
        match = _COUNT_FIRST.fullmatch(part) or _COUNT_LAST.fullmatch(part)
        if not match or len(text) > MAX_LENGTH:
            raise InputError(
                _("{name}: write bars like 3DB20 or 2DB25+3DB28, not {text}.", name=name, text=quoted(text))
            )
        groups.append((int(match["count"] or 1), _bar(name, match)))
    if min(count for count, _name in groups) < 1 or sum(count for count, _name in groups) > MAX_BARS:
        raise InputError(_("{name}: the number of bars must be from 1 to {most}.", name=name, most=MAX_BARS))
    return Bars(tuple(groups))


def read_stirrups(name: str, text: str, system: str) -> tuple[str, float]:
    """A bar and its spacing: DB10@15, RB9 @ 125 mm, ป-DB10@0.15. A bare number below 1 is in metres, as drawn."""
    bar, at, spacing = normalise(text[: MAX_LENGTH + 1]).partition("@")
    match = _ONE_STIRRUP.fullmatch(bar.upper().replace(" ", ""))
    if not match or not at or len(text) > MAX_LENGTH:
        raise InputError(_("Write a bar and a spacing, like DB12@100mm, not {text}.", text=quoted(text)))
    spacing = _ON_CENTRES.sub("", spacing).strip()
    values, unit = split(spacing)
    if values and not unit and values[0] < 1:
        spacing += " m"
    return _bar(name, match), quantity(name, spacing, LENGTH, system)


class Placed(NamedTuple):
    """A bar's centre, across from the middle of the web and up from the tension face, and its diameter."""

    x: float
    rise: float
    db: float


@dataclass(frozen=True)
class Layout:
    rows: tuple[tuple[Placed, ...], ...]

    @property
    def bars(self) -> list[Placed]:
        return [bar for row in self.rows for bar in row]

    @property
    def centroid(self) -> float:
        """From the tension face, so that d = h − centroid."""
        return sum(bar.rise * bar.db**2 for bar in self.bars) / sum(bar.db**2 for bar in self.bars)

    @property
    def spread(self) -> float:
        """How far the outermost layer lies beyond the centroid."""
        return self.centroid - self.rows[0][0].rise if len(self.rows) > 1 else 0.0


def width_needed(diameters: list[float], cover: float = COVER, stirrup: float = STIRRUP) -> float:
    """The least width of web that takes these bars in one layer."""
    return 2 * (cover + stirrup) + sum(diameters) + (len(diameters) - 1) * max(GAP, *diameters)


def lay_out(bars: Bars, b: float, cover: float = COVER, stirrup: float = STIRRUP) -> Layout | None:
    """The bars in as few layers as fit the width, largest lowest and outermost. None if two do not fit side by side."""
    left, rows, floor = bars.diameters, [], cover + stirrup
    while left:
        count = 0
        while count < len(left) and width_needed(left[: count + 1], cover, stirrup) <= b + 1e-6:
            count += 1
        if count < min(2, len(left)):
            return None
        row, left = left[:count], left[count:]
        order = row[::2] + row[1::2][::-1]
        inside = b - 2 * (cover + stirrup)
        clear = (inside - sum(row)) / (count - 1) if count > 1 else 0.0
        edge, placed = -inside / 2 if count > 1 else -row[0] / 2, []
        for db in order:
            placed.append(Placed(edge + db / 2, floor + row[0] / 2, db))
            edge += db + clear
        rows.append(tuple(placed))
        floor += row[0] + GAP
    return Layout(tuple(rows))
