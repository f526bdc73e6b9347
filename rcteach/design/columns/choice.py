"""From an area of steel to bars and ties that fit, and that carry the load where they really lie."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from rcteach.codes import Code
from rcteach.codes.bars import DIAMETERS, Bars, bar_area
from rcteach.core.record import QUIET, at_most
from rcteach.core.text import Msg, _
from rcteach.core.units import PERCENT, Q
from rcteach.design.columns.cage import arrange
from rcteach.design.columns.strength import Column
from rcteach.design.columns.ties import HOLDS, TIE_BARS, Held, Tie, lightest, spiral_round
from rcteach.mechanics.cage import Cage, round_core
from rcteach.mechanics.shapes import Circle, Shape

HANDY, MOST_BARS = 16, 120
LEAST_ROUND_A_CIRCLE = 6


@dataclass(frozen=True, kw_only=True)
class Chosen:
    column: Column
    cage: Cage
    bars: Bars
    tie: Tie
    held: Held


class Obstacle(NamedTuple):
    """Why there is no design: the name of the check that fails, and a sentence."""

    check: str
    text: Msg


@lru_cache(maxsize=1024)
def _fitted(code: Code, shape: Shape, count: int, db: float, inset: float, faces: str) -> Cage | None:
    cage = arrange(code, shape, count, db, inset, faces)
    return cage if at_most(code.columns.least_clear(db), cage.clear) else None


def _candidates(like: Column, size: str, *, inset: float, faces: str, As: float, span: int | None) -> Iterator[Cage]:
    """Cages of one size that have the area and fit, from the lightest up."""
    rules, db = like.code.columns, DIAMETERS[size]
    step, fewest = 2, rules.least_bars(like.ties)
    if isinstance(like.shape, Circle):
        step, fewest = 1, max(fewest, LEAST_ROUND_A_CIRCLE)
    fewest = max(step * math.ceil(As / bar_area(db) / step - 1e-9), fewest)
    _least, most = rules.steel_limits(Ag=like.Ag, fy=like.fy)
    for count in range(fewest, min(fewest + (span or MOST_BARS) * step, MOST_BARS + 1), step):
        if not at_most(count * bar_area(db), most * like.Ag):
            return
        cage = _fitted(like.code, like.shape, count, db, inset, faces)
        if cage:
            yield cage


def _unwrapped(column: Column, cage: Cage) -> Obstacle:
    """For bars that fit and carry the load, but that no tie or spiral suits."""
    rules, size = column.code.columns, column.code.bars.like(TIE_BARS[-1])
    if column.ties != "spiral" or cage.inset < cage.db / 2 + DIAMETERS[size]:
        return Obstacle("cover", _("The bars lie so near the faces that there is no room to tie them: lower γ."))
    spiral = spiral_round(column, cage, size)
    fyh = rules.counted_strength(QUIET, spiral.fyh)
    needed = rules.spiral_needed(Ag=spiral.Ag, Ac=round_core(ds=spiral.ds), fc=spiral.fc, fyh=fyh)
    text = _(
        "The bars fit, but the spiral cannot be made: so small a core needs ρ_s = {rho}, more than {tie} gives at "
        "the closest pitch. Raise γ, or use a weaker concrete.",
        rho=Q(needed, PERCENT, 3),
        tie=size,
    )
    return Obstacle("spiral", text)


def _preference(code: Code, cage: Cage) -> tuple[bool, bool, float]:
    return (
        not at_most(code.columns.least_cover, cage.inset - cage.db / 2 - code.bars.stirrup_db),
        cage.count > HANDY,
        cage.area,
    )


def choose(
    like: Column,
    sizes: Sequence[str],
    *,
    inset: float,
    faces: str,
    As: float,
    carries: Callable[[Column, Cage], bool],
    span: int | None = 8,
) -> Chosen | Obstacle:
    """The least steel that carries the load, with cover and in few bars if that can be.

    `span` is how many counts of each size are tried, from the fewest that have the area As; None tries all that fit.
    """
    code, obstacle = like.code, None
    cages = [
        (cage, size) for size in sizes for cage in _candidates(like, size, inset=inset, faces=faces, As=As, span=span)
    ]
    for cage, size in sorted(cages, key=lambda pair: _preference(code, pair[0])):
        column = Column.of(code, like.shape, cage.layers, fc=like.fc, fy=like.fy, ties=like.ties)
        tie = lightest(column, cage)
        if (obstacle and not tie) or not carries(column, cage):
            continue
        if tie:
            held = next(way for way in HOLDS if cage.circular or code.columns.holds_enough(cage, way))
            return Chosen(column=column, cage=cage, bars=Bars.of(cage.count, size), tie=tie, held=held)
        obstacle = _unwrapped(column, cage)
    text = _(
        "It needs ρ_t = {rho}, but enough bars do not fit: change their size, their faces, γ or the section.",
        rho=Q(As / like.Ag, PERCENT, 3),
    )
    return obstacle or Obstacle("bars", text)
