"""Where the stirrups stand: zones of one spacing each, and the odd spaces where two sets of zones meet."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise, product
from typing import NamedTuple

from rcteach.codes.catalogues import THAI, Catalogue
from rcteach.design.shear.demand import Demand

MODULE = 25.0  # spacings are whole multiples of this
FIRST = 50.0  # from the face of the support
CROWDED = 75.0  # closer than this, concrete is hard to place
_NEIGHBOURS = sorted(product(range(7), repeat=2), key=sum)[1:]  # how many spaces on each side may share an odd one


@dataclass(frozen=True, kw_only=True)
class Zone:
    """So many `spaces` of `s`, from the stirrup at `start`."""

    start: float
    spaces: int
    s: float

    @property
    def end(self) -> float:
        return self.start + self.spaces * self.s


def buildable(s: float, bars: Catalogue = THAI) -> float:
    """The spacing rounded down: to the catalogue's module, or if that is too coarse, to a finer one or a millimetre."""
    coarse, fine = bars.length(MODULE), bars.length(MODULE / 5)
    module = coarse if s >= 2 * coarse else fine if s >= fine else 1.0
    return max(math.floor(s / module + 1e-9), 1) * module


def lay_out(
    demand: Demand,
    *,
    first: float,
    widest: float,
    serves: Callable[[float], float],
    stop: float,
    held: float,
    bars: Catalogue,
) -> list[Zone]:
    """At most three zones, from the spacing `first` to `widest`, with a stirrup at or beyond `stop`.

    `serves(s)` is the greatest shear for which a spacing may be used, and `first` is `held` for at least that length.
    The last stirrup may lie past the demand's end.
    """
    spacings = [first]
    between = buildable(math.sqrt(first * widest), bars)
    if 1.3 * first <= between <= widest / 1.3:
        spacings.append(between)
    if widest > first:
        spacings.append(widest)
    zones: list[Zone] = []
    x = min(bars.length(FIRST), buildable(first / 2, bars), demand.length / 2) if demand.from_edge else 0.0
    for s, wider in zip(spacings, [*spacings[1:], None], strict=True):
        until = min(max(demand.falls_to(serves(wider)), held), stop) if wider else stop
        count = math.ceil((until - x) / s - 1e-9)
        if count > 0 or not zones:
            zones.append(Zone(start=x, spaces=max(count, 1), s=s))
            x = zones[-1].end
    return zones


def places(zones: Sequence[Zone], length: float) -> list[float]:
    """Each stirrup's distance from the origin. One that would pass `length` stands there."""
    found = [zone.start for zone in zones[:1]] + [z.start + i * z.s for z in zones for i in range(1, z.spaces + 1)]
    return sorted({min(x, length) for x in found})


class _Space(NamedTuple):
    """Between two stirrups. `allowed` is the spacing of its zone, and is infinite where no stirrups are needed."""

    start: float
    end: float
    allowed: float


def _spaces(demand: Demand, zones: Sequence[Zone]) -> list[_Space]:
    """From left to right, along the member."""
    found = []
    for zone in zones:
        for index in range(zone.spaces):
            ends = (min(zone.start + step * zone.s, demand.length) for step in (index, index + 1))
            left, right = sorted(demand.origin + demand.sense * end for end in ends)
            if right - left > 1e-6:
                found.append(_Space(left, right, zone.s))
    return found[:: demand.sense]


def _shared(window: Sequence[_Space]) -> list[_Space]:
    """The fewest equal spaces that can take the place of these."""
    start, end, allowed = window[0].start, window[-1].end, min(space.allowed for space in window)
    count = max(math.ceil((end - start) / allowed - 1e-9), 1)
    ends = [start + (end - start) * index / count for index in range(count)]
    return [_Space(left, right, allowed) for left, right in pairwise([*ends, end])]


def _eased(spaces: list[_Space], odd: int) -> tuple[slice, list[_Space]]:
    """The fewest neighbours that can share a short space, and what takes their place."""
    best, widest = (slice(odd, odd + 1), spaces[odd : odd + 1]), spaces[odd].end - spaces[odd].start
    for before, after in _NEIGHBOURS:
        window = slice(max(odd - before, 0), odd + after + 1)
        if any(math.isinf(space.allowed) for space in spaces[window]):
            continue
        shared = _shared(spaces[window])
        if (s := shared[0].end - shared[0].start) > widest + 1e-6:
            best, widest = (window, shared), s
            if not _is_short(shared[0]):
                break
    return best


def _is_short(space: _Space) -> bool:
    wanted = min(space.allowed, max(CROWDED, space.allowed / 2))
    return math.isfinite(wanted) and space.end - space.start < wanted - 1e-6


def join(runs: Sequence[tuple[Demand, Sequence[Zone]]]) -> list[Zone]:
    """The zones of a whole span, along the member. A short space where two runs meet is shared with its neighbours."""
    spaces: list[_Space] = []
    for space in (space for demand, zones in runs for space in _spaces(demand, zones)):
        if spaces:
            gap, allowed = space.start - spaces[-1].end, min(space.allowed, spaces[-1].allowed)
            if gap > 1e-6:
                spaces.append(_Space(spaces[-1].end, space.start, allowed if gap <= allowed else math.inf))
        spaces.append(space)
    ways = spaces, _mirrored(spaces)
    eased = [_without_short(way) for way in ways]
    ranks = [(len(after), _pattern(before)) for before, after in zip(ways, eased, strict=True)]
    return _grouped(eased[0] if ranks[0] <= ranks[1] else _mirrored(eased[1]))


def _mirrored(spaces: Sequence[_Space]) -> list[_Space]:
    return [_Space(-space.end, -space.start, space.allowed) for space in reversed(spaces)]


def _pattern(spaces: Sequence[_Space]) -> list[tuple[float, float]]:
    """What tells a span's two ends apart, so that it is detailed alike whichever is called the left."""
    return [(round(space.end - space.start, 3), space.allowed) for space in spaces]


def _without_short(given: Sequence[_Space]) -> list[_Space]:
    spaces, index = list(given), 0
    while index < len(spaces):
        if _is_short(spaces[index]):
            window, shared = _eased(spaces, index)
            spaces[window] = shared
            index = window.start + len(shared)
        else:
            index += 1
    return spaces


def _grouped(spaces: Sequence[_Space]) -> list[Zone]:
    zones: list[Zone] = []
    for space in spaces:
        s = round(space.end - space.start, 6)
        if math.isinf(space.allowed):
            continue
        if zones and abs(zones[-1].end - space.start) < 1e-2 and abs(zones[-1].s - s) < 1e-5:
            zones[-1] = replace(zones[-1], spaces=zones[-1].spaces + 1)
        else:
            zones.append(Zone(start=space.start, spaces=1, s=s))
    return zones
