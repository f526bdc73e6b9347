"""Equal bars round the faces of a column, and which of them the ties hold.

cage = Cage.round(Rectangle(400, 600), count=10, db=25, inset=60)      # or a Circle; or faces=2
cage.bars, cage.layers, cage.clear, cage.legs("alternate"), cage.gaps("alternate")
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from rcteach.core.formula import formula, pi
from rcteach.core.units import Area, Length, Ratio
from rcteach.mechanics.interaction import Bar, bars_round_circle, bars_round_rectangle, layers_of
from rcteach.mechanics.section import Layer
from rcteach.mechanics.shapes import Circle, Pair, Shape


@formula("A_c")
def round_core(ds: Length) -> Area:
    return pi * ds**2 / 4


@formula("ρ_s")
def spiral_ratio(Asp: Area, ds: Length, s: Length) -> Ratio:
    return 4 * Asp / (ds * s)


def held_places(count: int, held: str) -> list[int]:
    """Which of the bars along one face are held: "all", every "alternate" one, or those at the "corners"."""
    step = {"all": 1, "alternate": 2, "corners": count}[held]
    half = list(range(0, (count + 1) // 2, step))
    if held == "alternate" and count % 4 == 0:  # or else the two middle bars would both be loose
        half.append(count // 2 - 1)
    return sorted({*half, *(count - 1 - place for place in half)})


@dataclass(frozen=True, kw_only=True)
class Cage:
    """`inset` is to the bars' centres. `across` of them lie on the top face and `down` on a side, corners in both.

    The rows reach nearer to the sides than `inset` by `spread`.
    """

    shape: Shape
    count: int
    db: float
    inset: float
    across: int = 0
    spread: float = 0.0
    Ab: float | None = None  # one bar's nominal area, if that is not its circle's

    @staticmethod
    def round(shape: Shape, count: int, db: float, inset: float, faces: int = 4, spread: float = 0.0) -> Cage:
        """A rectangle takes an even count: on the top and the bottom only, or as evenly as may be on four faces."""
        if isinstance(shape, Circle):
            return Cage(shape=shape, count=count, db=db, inset=inset)
        if count < 4 or count % 2:
            raise ValueError("a rectangle needs an even number of bars, and at least four")
        half, b, h = count // 2, shape.width(0.0) - 2 * (inset - spread), shape.h - 2 * inset
        gaps = min(range(half - 1, 0, -1), key=lambda gaps: max(b / gaps, h / (half - gaps)))
        across = half if faces == 2 else gaps + 1
        return Cage(shape=shape, count=count, db=db, inset=inset, across=across, spread=spread)

    @property
    def circular(self) -> bool:
        return not self.across

    @property
    def b(self) -> float:
        return self.shape.width(self.shape.h / 2)

    @property
    def least_side(self) -> float:
        return min(self.b, self.shape.h)

    @property
    def down(self) -> int:
        return self.count // 2 + 2 - self.across

    @property
    def area(self) -> float:
        return self.count * self.Ab if self.Ab else self.count * math.pi * self.db**2 / 4

    @cached_property
    def bars(self) -> list[Bar]:
        h, one = self.shape.h, self.area / self.count
        if self.circular:
            return bars_round_circle(h, self.inset, self.count, one)
        return bars_round_rectangle(self.b + 2 * self.spread, h, self.inset, self.across, self.down, one)

    @property
    def layers(self) -> list[Layer]:
        return layers_of(self.bars)

    @property
    def pitches(self) -> tuple[float, float]:
        """From one bar's centre to the next: along the top, and along a side."""
        b, h = self.b - 2 * (self.inset - self.spread), self.shape.h - 2 * self.inset
        if self.circular:
            return (h * math.sin(math.pi / self.count),) * 2
        return b / (self.across - 1), h / (self.down - 1)

    @property
    def clear(self) -> float:
        """The least clear distance between two bars."""
        return min(self.pitches) - self.db

    def legs(self, held: str) -> Pair:
        """The x of each leg of a tie that runs down the section, and the y of each that runs across it."""
        (along, side), inset = self.pitches, self.inset
        xs = inset - self.spread - self.b / 2 + along * np.array(held_places(self.across, held))
        return xs, inset + side * np.array(held_places(self.down, held))

    def gaps(self, held: str) -> np.ndarray:
        """The clear distances between held bars, all the way round."""
        return np.tile(np.concatenate([np.diff(places) for places in self.legs(held)]), 2) - self.db

    def unheld(self, held: str) -> tuple[int, float]:
        """The longest run of bars that no tie holds, and the greatest clear distance from one to a held bar."""
        faces = zip((self.across, self.down), self.pitches, strict=True)
        runs = [(int(np.diff(held_places(count, held)).max()) - 1, pitch) for count, pitch in faces]
        return max(run for run, _pitch in runs), max(max((run + 1) // 2 * pitch - self.db, 0.0) for run, pitch in runs)
