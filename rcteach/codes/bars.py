"""Reinforcing bars as engineers name them (3DB20, 3Ø20, 3#8, 2DB25+3DB28), and how they fit in a beam."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from rcteach.codes.catalogues import DIAMETERS as DIAMETERS
from rcteach.codes.catalogues import METRIC, NOMINAL_AREAS, THAI, US, catalogue_of
from rcteach.core.formula import formula
from rcteach.core.record import Record
from rcteach.core.text import InputError, Msg, _, quoted
from rcteach.core.typed import MAX_LENGTH, normalise, quantity, split
from rcteach.core.units import INCH, LENGTH, Area, Ratio
from rcteach.mechanics.shear import stirrup_area

COVER = THAI.cover  # clear, to the stirrup
STIRRUP = THAI.stirrup_db
GAP = 25.0  # the least clear distance between bars, and between layers
MAX_BARS = 200
_MILLIMETRES_FROM = 50  # no spacing is as many centimetres

# These match text in capitals, without its spaces.
_KIND = r"(?:(?P<thai>DB|RB)|(?P<us>#|NO)|[ØΦ⌀∅]|PHI|FI|DIA|HA|HD|[THYND])"
_SIZE = rf"{_KIND}[-.]?[ØΦ⌀∅]?(?P<size>[0-9]{{1,3}})(?(us)|(?:MM|ม\.?ม|มิลลิเมตร)?)\.?"
_COUNT_FIRST = re.compile(rf"(?:(?P<count>[0-9]{{1,4}})(?:เส้น)?[-X×*]?)?[ØΦ⌀∅]?{_SIZE}")
_COUNT_LAST = re.compile(rf"{_SIZE}[X×*](?P<count>[0-9]{{1,4}})(?:เส้น)?")
_SIGN_LAST = re.compile(r"(?P<count>[0-9]{1,4})[-X×*](?P<size>[0-9]{1,3})(?:MM|(?:MM)?(?:[ØΦ⌀∅]|DIA\.?))")
_ONE_BAR = re.compile(rf"[ØΦ⌀∅]?{_SIZE}")
_ONE_STIRRUP = re.compile(
    rf"(?:1[-X×]?)?(?:(?:(?:เหล็ก)?(?:ปลอก|ลูกตั้ง)|ป|STIRRUPS?|STIRR?|STR|ST)[-.:]*)?(?:1[-X×]?)?[ØΦ⌀∅]?{_SIZE}"
)
_AT = re.compile(r"(?<=[0-9m]) ?(?:[-/]|at) ?(?=[0-9.])", re.I)
_ON_CENTRES = re.compile(r"\s*(?:c/c|c\.c\.?|o\.?c\.?|ctrs?\.?|crs\.?|#)$", re.I)


def bar_area(db: float) -> float:
    """A US bar has its nominal area, which is not quite its circle's."""
    return NOMINAL_AREAS.get(db) or math.pi * db**2 / 4


def least_gap(db: float) -> float:
    """`GAP`, which is an inch for US bars."""
    return INCH if db in NOMINAL_AREAS else GAP


@formula("A_v", names={"legs": "n_legs"})
def _nominal_legs(legs: Ratio, Ab: Area) -> Area:
    return legs * Ab


def legs_area(
    record: Record, title: Msg, *, legs: float, db: float, symbol: str | None = None, result: str | None = None
) -> float:
    """The step that finds the area of a stirrup's legs."""
    if db in NOMINAL_AREAS:
        return record.step(title, _nominal_legs, legs=legs, Ab=bar_area(db), symbol=symbol, result=result)
    return record.step(title, stirrup_area, legs=legs, db=db, symbol=symbol, result=result)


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


def _plain(text: str) -> str:
    return normalise(text[: MAX_LENGTH + 1]).upper().replace(" ", "")


def _group(part: str) -> re.Match[str] | None:
    return _COUNT_FIRST.fullmatch(part) or _COUNT_LAST.fullmatch(part) or _SIGN_LAST.fullmatch(part)


def _named(match: re.Match[str]) -> str:
    """Every spelling of a metric bar names the same bar."""
    found = match.groupdict()
    return (found.get("thai") or ("#" if found.get("us") else "Ø")) + match["size"]


def _bar(name: str, match: re.Match[str]) -> str:
    bar = _named(match)
    if bar not in DIAMETERS:
        sizes = list({"#": US, "Ø": METRIC}.get(bar[0], THAI).diameters)
        raise InputError(_("{name}: there is no bar {bar}; the sizes are {sizes}.", name=name, bar=bar, sizes=sizes))
    return bar


def names_bars(text: str) -> bool:
    """Whether text that may be either is meant as bars, rather than as an area."""
    plain = _plain(text)
    return bool(re.search("[DR]B|[#ØΦ⌀∅]", plain) or _group(plain.split("+")[0]))


def read_size(name: str, text: str, sizes: Sequence[str] = THAI.sizes) -> str:
    """One of these Thai sizes, or a bar of another catalogue within their range."""
    match = _ONE_BAR.fullmatch(_plain(text)) if len(text) <= MAX_LENGTH else None
    bar = _named(match) if match else ""
    catalogue = {"#": US, "Ø": METRIC}.get(bar[:1], THAI)
    if bar in sizes or (catalogue is not THAI and bar in DIAMETERS and catalogue.spans(sizes, DIAMETERS[bar])):
        return bar
    options = list(catalogue.among(sizes))
    raise InputError(_("{name} must be one of {options}, not {text}.", name=name, options=options, text=quoted(text)))


def read_bars(name: str, text: str, system: str = "kgf") -> Bars:
    """Bars as typed: 3DB20, 3 x DB 20 mm, DB20 x 3, 2DB25+3DB28, 3T20, 3#8. They mean the same in every `system`."""
    groups = []
    for part in _plain(text).split("+"):
        match = _group(part)
        if not match or len(text) > MAX_LENGTH:
            raise InputError(
                _("{name}: write bars like 3DB20, 3Ø20, 3#8 or 2DB25+3DB28, not {text}.", name=name, text=quoted(text))
            )
        groups.append((int(match["count"] or 1), _bar(name, match)))
    if min(count for count, _name in groups) < 1 or sum(count for count, _name in groups) > MAX_BARS:
        raise InputError(_("{name}: the number of bars must be from 1 to {most}.", name=name, most=MAX_BARS))
    return Bars(tuple(groups))


def _drawn_unit(bar: str, number: float, *, at: bool, system: str) -> str:
    """The unit that a drawing leaves off a spacing. Empty, for the reader's own."""
    catalogue = catalogue_of(bar)
    if number < 1 and catalogue is not US:
        return "m"
    if catalogue is THAI and at:
        return ""
    if number >= _MILLIMETRES_FROM:
        return "mm"
    if catalogue is US:
        return "in"
    return "mm" if system == "us" else ""


def read_stirrups(name: str, text: str, system: str) -> tuple[str, float]:
    """A bar and its spacing: DB10@15, RB9 @ 125 mm, ป-DB10@0.15, #4@12, T10-200. A bare number is read as drawn."""
    plain = normalise(text[: MAX_LENGTH + 1])
    parts = plain.split("@", 1) if "@" in plain else _AT.split(plain, maxsplit=1)
    match = _ONE_STIRRUP.fullmatch(_plain(parts[0]))
    if not match or len(parts) < 2 or len(text) > MAX_LENGTH:
        raise InputError(_("Write a bar and a spacing, like DB12@100mm, not {text}.", text=quoted(text)))
    bar, spacing = _bar(name, match), _ON_CENTRES.sub("", parts[1]).strip()
    values, unit = split(spacing)
    if values and not unit:
        spacing = f"{spacing} {_drawn_unit(bar, values[0], at='@' in plain, system=system)}".strip()
    return bar, quantity(name, spacing, LENGTH, system)


@dataclass(frozen=True)
class Spaced:
    """Bars of one size at a spacing, as in a slab."""

    size: str
    s: float

    @property
    def db(self) -> float:
        return DIAMETERS[self.size]

    @property
    def area_per_width(self) -> float:
        return bar_area(self.db) / self.s

    def __str__(self) -> str:
        if self.size in US.diameters:
            return f"{self.size}@{self.s / INCH:.11g}in"
        return f"{self.size}@{self.s:.11g}mm"


def read_spaced(name: str, text: str, system: str = "kgf") -> Spaced:
    """As `read_stirrups`, for bars that must not overlap."""
    bars = Spaced(*read_stirrups(name, text, system))
    if bars.s <= bars.db:
        raise InputError(
            _("{name}: the spacing in {text} must be more than the bar's diameter.", name=name, text=quoted(text))
        )
    return bars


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
        return sum(bar.rise * bar_area(bar.db) for bar in self.bars) / sum(bar_area(bar.db) for bar in self.bars)

    @property
    def spread(self) -> float:
        """How far the outermost layer lies beyond the centroid."""
        return self.centroid - self.rows[0][0].rise if len(self.rows) > 1 else 0.0


def width_needed(diameters: list[float], cover: float = COVER, stirrup: float = STIRRUP) -> float:
    """The least width of web that takes these bars in one layer."""
    return 2 * (cover + stirrup) + sum(diameters) + (len(diameters) - 1) * max(*map(least_gap, diameters), *diameters)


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
        floor += row[0] + least_gap(row[0])
    return Layout(tuple(rows))
