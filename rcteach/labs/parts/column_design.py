"""From a load to a short column's steel ratio, and from that to bars and ties which pass every check."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from rcteach.codes import Code
from rcteach.codes.bars import DIAMETERS, bar_area
from rcteach.core.record import at_most
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import LENGTH, PERCENT, Q
from rcteach.labs.kit import Calc
from rcteach.labs.parts.cage import (
    LEAST_BARS,
    LEAST_COVER,
    TIE_BARS,
    arrange,
    check_bars,
    check_cover,
    check_spiral,
    check_ties,
    holds_enough,
    least_clear,
    round_core,
    tie_strength,
)
from rcteach.labs.parts.column_strength import Column
from rcteach.mechanics.cage import Cage
from rcteach.mechanics.interaction import bars_round_circle, layers_of
from rcteach.mechanics.roots import root
from rcteach.mechanics.shapes import Circle, Shape

SIZES = ("DB16", "DB20", "DB25", "DB28", "DB32", "DB36")
TRACE, MOST_RHO = 1e-7, 0.25  # the steel of "plain" concrete, and the most that is searched
HANDY, MOST_BARS = 16, 120


class Design(NamedTuple):
    column: Column
    cage: Cage
    size: str
    tie: str
    s: float
    held: str

    @property
    def d_tie(self) -> float:
        return DIAMETERS[self.tie]

    @property
    def bars(self) -> str:
        return f"{self.cage.count}{self.size}"

    @property
    def ties(self) -> Msg:
        return sym("{tie} @ {s}", tie=self.tie, s=Q(self.s, LENGTH, 3))

    @property
    def text(self) -> Msg:
        if self.column.ties == "spiral":
            return _("{bars} with a spiral of {ties}", bars=self.bars, ties=self.ties)
        return _("{bars} with ties of {ties}", bars=self.bars, ties=self.ties)


@lru_cache(maxsize=64)
def smeared(code: Code, shape: Shape, gamma: float, faces: str, rho: float, fc: float, fy: float, ties: str) -> Column:
    """A chart's column. Its steel is on two faces, or in 16 equal bars round four faces or a circle."""
    h, As = shape.h, max(rho, TRACE) * shape.area
    inset, shares = (1 - gamma) * h / 2, (8, 8) if faces == "two" else (5, 2, 2, 2, 5)
    layers = [(inset + gamma * h * i / (len(shares) - 1), As * share / 16) for i, share in enumerate(shares)]
    return Column.of(code, shape, layers_of(bars_round_circle(h, inset, 16, As / 16)) if isinstance(shape, Circle)
                     else layers, fc, fy, ties)  # fmt: skip


def ratio_needed(column: Callable[[float], Column], Pu: float, Mu: float) -> float | None:
    """The steel ratio whose design curve passes through the load; None if there is none."""

    @lru_cache
    def spare(rho: float) -> float:
        return 1 / column(rho).along(Pu, Mu).usage - 1

    if not (Pu or Mu) or spare(TRACE) >= 0:
        return 0.0
    for low, high in ((TRACE, 0.08), (0.08, MOST_RHO)):
        if spare(high) >= 0:
            return float(root(lambda rho: spare(float(rho)), low, high))
    return None


def core_diameter(cage: Cage, d_tie: float) -> float:
    return min(cage.b, cage.shape.h) - 2 * cage.inset + cage.db + 2 * d_tie


def spiral_needed(column: Column, cage: Cage, tie: str) -> float:
    rules, ds = column.code.columns.old, core_diameter(cage, DIAMETERS[tie])
    fyh = rules.confining_strength(fyh=tie_strength(tie, column.fy))
    return rules.rho_s_min(Ag=column.Ag, Ac=round_core(ds), fc=column.fc, fyh=fyh)


def transverse(column: Column, cage: Cage) -> tuple[str, float] | None:
    """The lightest tie or spiral that the code allows, and its spacing."""
    rules, spiral = column.code.columns.old, column.ties == "spiral"
    for tie in TIE_BARS:
        d_tie = DIAMETERS[tie]
        if not at_most(rules.tie_diameter(db=0.0 if spiral else cage.db), d_tie) or cage.inset < cage.db / 2 + d_tie:
            continue
        if not spiral:
            return tie, 25 * math.floor(rules.tie_spacing(cage.db, d_tie, min(cage.b, cage.shape.h)) / 25 + 1e-9)
        ds, needed = core_diameter(cage, d_tie), spiral_needed(column, cage, tie)
        s = 5 * math.floor(min(4 * bar_area(d_tie) / (ds * max(needed, TRACE)), rules.PITCH[1] + d_tie) / 5 + 1e-9)
        if s - d_tie >= rules.PITCH[0]:
            return tie, s
    return None


@lru_cache(maxsize=1024)
def fitted(code: Code, shape: Shape, count: int, db: float, inset: float, faces: str) -> Cage | None:
    cage = arrange(code, shape, count, db, inset, faces)
    return cage if at_most(least_clear(db), cage.clear) else None


def candidates(column: Column, inset: float, faces: str, size: str, As: float) -> Iterator[Cage]:
    """Cages of one size that have the area and fit, from the lightest up."""
    shape, db = column.shape, DIAMETERS[size]
    step = 1 if isinstance(shape, Circle) else 2
    fewest = max(step * math.ceil(As / bar_area(db) / step - 1e-9), LEAST_BARS[column.ties], 6 * (step == 1))
    for count in range(fewest, min(fewest + 8 * step, MOST_BARS + 1), step):
        cage = fitted(column.code, shape, count, db, inset, faces)
        if cage and at_most(cage.area, column.code.columns.old.RHO[1] * column.Ag):
            yield cage


class Obstacle(NamedTuple):
    """Why there is no design: the name of the check that fails, and a sentence."""

    check: str
    text: Msg


def unwrapped(column: Column, cage: Cage) -> Obstacle:
    """For bars that fit and carry the load, but that no tie or spiral suits."""
    tie = TIE_BARS[-1]
    if column.ties != "spiral" or cage.inset < cage.db / 2 + DIAMETERS[tie]:
        return Obstacle("cover", _("The bars lie so near the faces that there is no room to tie them: lower γ."))
    text = _(
        "The bars fit, but the spiral cannot be made: so small a core needs ρ_s = {rho}, more than {tie} gives at "
        "the closest pitch. Raise γ, or use a weaker concrete.",
        rho=Q(spiral_needed(column, cage, tie), PERCENT, 3),
        tie=tie,
    )
    return Obstacle("spiral", text)


def choose(
    like: Column, inset: float, faces: str, sizes: Sequence[str], As: float, Pu: float, Mu: float
) -> Design | Obstacle:
    """The least steel that carries the load where the bars really are, with cover and in few bars if that can be."""
    cages = [(cage, size) for size in sizes for cage in candidates(like, inset, faces, size, As)]

    def preference(cage: Cage) -> tuple[bool, bool, float]:
        return not at_most(LEAST_COVER, inset - cage.db / 2 - 10), cage.count > HANDY, cage.area

    cages.sort(key=lambda pair: preference(pair[0]))
    obstacle = None
    for cage, size in cages:
        column = Column.of(like.code, like.shape, cage.layers, like.fc, like.fy, like.ties)
        ties = transverse(column, cage)
        if ties is None and obstacle is None and column.along(Pu, Mu).ok:
            obstacle = unwrapped(column, cage)
        if ties and column.along(Pu, Mu).ok:
            ways = ("corners", "alternate", "all")
            held = next(way for way in ways if cage.circular or holds_enough(like.code, cage, way))
            return Design(column, cage, size, *ties, held)
    text = _(
        "It needs ρ_t = {rho}, but enough bars do not fit: change their size, their faces, γ or the section.",
        rho=Q(As / like.Ag, PERCENT, 3),
    )
    return obstacle or Obstacle("bars", text)


def detail_steps(calc: Calc, design: Design) -> None:
    """Publishes tie, s and cover."""
    column, cage = design.column, design.cage
    check_bars(calc, cage, column.ties)
    if column.ties == "spiral":
        check_spiral(calc, column.code, column.Ag, core_diameter(cage, design.d_tie), design.tie, design.s, column.fc,
                     tie_strength(design.tie, column.fy))  # fmt: skip
    else:
        check_ties(calc, column.code, cage, design.tie, design.s, design.held)
    calc.result("tie", design.tie)
    calc.result("s", design.s, LENGTH)
    cover = calc.solved(_("Clear cover that is left"), "c_c", cage.inset - cage.db / 2 - design.d_tie, LENGTH,
                        result="cover")  # fmt: skip
    if at_most(LEAST_COVER, cover):
        check_cover(calc, cover)
    else:
        calc.fault("cover", _("At this γ the cover over the ties is only {cover}: lower γ.", cover=Q(cover, LENGTH, 2)))
