"""The moments in a panel on stiff beams, over wu·S², by a code's coefficients, by plate theory and by yield lines."""

from __future__ import annotations

from dataclasses import dataclass

from rcteach.codes import Code
from rcteach.codes.topics.slabs import PanelMethod
from rcteach.mechanics import plate, yield_lines

SIDES = "NESW"  # N and S are the long edges
FREED = "WSEN"  # the order in which a count takes them to be discontinuous
FANS = 0.9  # of the collapse load, once the corners' fans are allowed for
EDGE_BEAM = 1 / 3  # of the sagging moment, where an analysis takes an edge to turn freely


@dataclass(frozen=True, kw_only=True)
class Shares:
    """One span's moments over wu·S²: sagging, and hogging at a continuous edge and at a discontinuous one."""

    sagging: float
    continuous: float
    discontinuous: float

    def hogging(self, held: plate.Held) -> float:
        return self.continuous if any(held) else self.discontinuous


@dataclass(frozen=True, kw_only=True)
class Layout:
    """`ratio` is L/S, and `edges` are those that are continuous. `live` is the share of wu that is live load."""

    ratio: float
    edges: str
    live: float
    nu: float
    i: float

    @property
    def short(self) -> plate.Held:
        return "S" in self.edges, "N" in self.edges

    @property
    def long(self) -> plate.Held:
        return "W" in self.edges, "E" in self.edges

    @property
    def plate(self) -> plate.Plate:
        return plate.bend(self.ratio, short=self.short, long=self.long, nu=self.nu)

    def fixities(self, held: tuple[bool, bool]) -> yield_lines.Ends:
        return self.i if held[0] else 0.0, self.i if held[1] else 0.0


def _elastic(layout: Layout) -> tuple[Shares, Shares]:
    """Half the live load goes up and down as on a chessboard, under which every edge turns freely."""
    held, free = layout.plate, plate.bend(layout.ratio, short=(False, False), long=(False, False), nu=layout.nu)
    found = []
    for own, simple, ends in ((held.short, free.short, layout.short), (held.long, free.long, layout.long)):
        sagging = float(((1 - layout.live / 2) * own + layout.live / 2 * simple).max())
        hogging = -float(own.min()) if any(ends) else 0.0
        found.append(Shares(sagging=sagging, continuous=hogging, discontinuous=EDGE_BEAM * sagging))
    return found[0], found[1]


def shares(code: Code, layout: Layout, method: PanelMethod) -> tuple[Shares, Shares]:
    """Those of the short span and of the long."""
    if method == "plate":
        return _elastic(layout)
    if method == "yield-lines":
        short, long = layout.fixities(layout.short), layout.fixities(layout.long)
        m = yield_lines.moment_per_load(S=1.0, L=layout.ratio, short=short, long=long) / FANS
        both = Shares(sagging=m, continuous=layout.i * m, discontinuous=EDGE_BEAM * m)
        return both, both
    free = len(SIDES) - len(layout.edges)
    first, second = (Shares(**vars(code.slabs.coefficients(m=m, discontinuous=free))) for m in (1 / layout.ratio, 1))
    return first, second
