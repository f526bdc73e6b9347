"""The bars on one side of a peak of moment, as a code needs to know them in order to say where they may stop.

Every distance is measured from the peak, which for top bars is the support's face.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal, NamedTuple

import numpy as np

from rcteach.codes.anchorage import Embedded
from rcteach.codes.bars import Bars
from rcteach.codes.code import Code
from rcteach.core.record import at_most, comparison
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import LENGTH, MOMENT, Q
from rcteach.mechanics.envelope import Branch, developed

CORNER_BARS = 2
SLACK = 1e-4  # of the peak moment: the strength diagram is checked at points, and may touch the envelope between them

_WINDOW = np.linspace(-1, 0, 9)

Side = Literal["bottom_left", "bottom_right", "top_left", "top_right"]
Place = Literal["", "_left", "_right"]  # the bottom, and the top at each end; it ends the names of inputs and results
Towards = Literal["simple", "continuous", "inflection", "lap", "tip"]


@dataclass(frozen=True, kw_only=True)
class Group:
    """Some bars. Their `db` and `ld` are the largest one's, and `M` and `resistance` are theirs if they are alone."""

    bars: Bars
    db: float
    ld: float
    M: float
    resistance: float


@dataclass(frozen=True, kw_only=True)
class Steel:
    """The bars at one peak. `spare` is the resistance of half of those that are `kept`."""

    place: Place
    whole: Group
    kept: Group
    cut: Group | None
    spare: float
    embedded: Embedded

    @property
    def added(self) -> float:
        """What the cut bars add to the resistance."""
        return max(self.whole.resistance - self.kept.resistance, 0.0)


@dataclass(frozen=True, kw_only=True)
class Stirrups:
    """`resistance` is the web's, in shear. `extra` says that more are added at any cut in a tension zone.

    `z` and `cot_theta` are the depth of the truss that gives that resistance, and the slope of its struts.
    """

    resistance: float
    Av: float
    fyt: float
    z: float
    cot_theta: float
    extra: bool


class Ends(NamedTuple):
    """How far the cut bars reach, and how far those that go on. Where the two are equal nothing is cut."""

    cut: float
    kept: float

    @property
    def through(self) -> bool:
        return self.cut >= self.kept - 1e-6


@dataclass(frozen=True, kw_only=True)
class Rule:
    """A check at one point of a run. `tag` is a word or two for its failure."""

    name: str
    ok: bool
    at: float
    text: Msg
    tag: Msg
    demand: Q | None = None
    capacity: Q | None = None
    clause: str = ""

    @property
    def margin(self) -> float:
        return self.capacity.value - self.demand.value if self.capacity and self.demand else math.inf


def compared(
    name: str, title: Msg, small: tuple[str, Q], large: tuple[str, Q], *, at: float, tag: Msg, clause: str = ""
) -> Rule:
    text = sym("{title}: {both}", title=title, both=comparison(small, large))
    ok = at_most(small[1].value, large[1].value)
    return Rule(name=name, ok=ok, at=at, text=text, tag=tag, demand=small[1], capacity=large[1], clause=clause)


def lengths(symbol: str, needed: float, given: float) -> tuple[tuple[str, Q], tuple[str, Q]]:
    return (symbol, Q(needed, LENGTH)), ("", Q(given, LENGTH))


@dataclass(frozen=True, kw_only=True)
class Run:
    """Bottom bars run `towards` a "simple" or a "continuous" support. Top bars run towards an "inflection" point, the
    "tip" of the beam or, where the moment never changes sign, a "lap" of length `lap` with those of the other end.

    The peak lies at `origin` along the span, and the run goes that `way` from it, for `room` at most. The bars
    must carry the envelope moved outwards by `shift`. Their support's face lies `bearing` short of the span's end.
    """

    id: Side
    code: Code
    towards: Towards
    branch: Branch
    steel: Steel
    stirrups: Stirrups
    origin: float
    way: int
    room: float
    b: float
    d: float
    L: float
    lap: float = 0.0
    shift: float = 0.0
    bearing: float = 0.0

    @property
    def ends_in_span(self) -> bool:
        """Whether the bars that go on stop too."""
        return self.towards in ("inflection", "lap")

    @cached_property
    def zero(self) -> float:
        """Where the moment runs out, or the middle of the lap."""
        if self.towards == "simple":
            return self.room
        return self.L if self.towards == "tip" else self.branch.reach()

    @property
    def face(self) -> float:
        return self.room - self.bearing

    @cached_property
    def last(self) -> float:
        """How far the bars have a moment to carry."""
        if not self.shift or self.towards in ("lap", "tip"):
            return self.zero
        return min(self.zero + self.shift, self.face)

    @cached_property
    def corners(self) -> np.ndarray:
        """Of the shifted envelope."""
        return np.append(self.branch.corners + self.shift, self.shift) if self.shift else self.branch.corners

    @cached_property
    def theory(self) -> float:
        """Where the cut bars are no longer needed."""
        return self.branch.reach(self.steel.kept.resistance)

    @cached_property
    def samples(self) -> np.ndarray:
        """Close points from the peak to `last`."""
        return np.union1d(np.linspace(0, self.last, 401), self.corners.clip(0, self.last))

    def along(self, x: Any) -> Any:
        return self.origin + self.way * x

    def from_support(self, reach: float) -> float:
        """A reach from the peak as a distance from the support; and the reverse."""
        return reach if self.branch.hogging else self.room - reach

    def in_tension(self, x: float) -> bool:
        return self.towards == "lap" or not at_most(self.zero, x)

    def strength(self, x: Any, ends: Ends, behind: Ends | None = None) -> Any:
        """The resistance of the bars that are present. `behind` has their other ends, if those can matter."""
        steel, behind = self.steel, behind or Ends(math.inf, math.inf)
        kept = steel.kept.resistance * developed(x, -behind.kept, ends.kept, steel.kept.ld)
        return kept + (steel.added * developed(x, -behind.cut, ends.cut, steel.cut.ld) if steel.cut else 0.0)

    def stations(self, ends: Ends, last: float) -> np.ndarray:
        """Points from the peak to `last`, with every corner of the strength diagram among them."""
        corners = [*ends, ends.kept - self.steel.kept.ld, ends.cut - (self.steel.cut or self.steel.kept).ld, self.last]
        points = np.concatenate([np.linspace(0, self.last, 101), corners, self.corners, [last]])
        return np.unique(points.clip(0, last))

    def shifted(self, x: Any) -> Any:
        """The greatest moment within `shift` of x."""
        if not self.shift:
            return self.branch.moment(x)
        return self.branch.moment(np.maximum(np.add.outer(x, _WINDOW * self.shift), 0)).max(axis=-1) * (x <= self.last)

    def demand(self, x: Any) -> Any:
        """The moment for the bars to carry. The concrete carries what little there is in the cover at a tip."""
        moment = self.shifted(x)
        if self.towards != "tip":
            return moment
        falling = self.branch.Mu * (self.room - x) / max(self.room - self.shift, 1.0)
        return np.where(x >= self.room, 0, np.minimum(moment, falling))

    def enclosure(self, ends: Ends, behind: Ends | None) -> Rule:
        """Whether the strength diagram lies outside the envelope."""
        x = self.stations(ends, self.last)
        demand, strength = self.demand(x), self.strength(x, ends, behind)
        worst, tag = int(np.argmax(demand - strength)), _("too weak")
        if demand[worst] - strength[worst] <= SLACK * self.branch.Mu:
            return Rule(name="envelope", ok=True, at=0.0, text=_("The strength diagram encloses the envelope"), tag=tag)
        return compared(
            "envelope",
            _("The envelope breaks through the strength diagram"),
            (self.code.symbol("M_u"), Q(demand[worst], MOMENT)),
            (self.code.symbol("φM_n"), Q(strength[worst], MOMENT)),
            at=float(x[worst]),
            tag=tag,
        )

    def ramp_end(self, x: np.ndarray, moment: np.ndarray, *, strength: float, ld: float) -> float:
        """How far bars of this strength must reach for their ramp to enclose these moments."""
        wanted = (moment > 1e-9 * self.branch.Mu) & (strength > 0)
        return float((x[wanted] + ld * np.minimum(moment[wanted] / strength, 1)).max(initial=0.0))

    def enclosing_cut(self, cut: Group, *, kept: float) -> float:
        """How far the cut bars must reach to make up what the others lack."""
        return self.ramp_end(*self._lacking(kept), strength=self.steel.added, ld=cut.ld)

    def lack_ends(self, *, kept: float) -> float:
        """Where the other bars last fall short. It lies between two samples, so `enclosing_cut` may stop before it."""
        x, lacking = self._lacking(kept)
        short = np.flatnonzero((lacking[:-1] > 0) & (lacking[1:] <= 0))
        if not short.size:
            return 0.0
        pair = [short[-1] + 1, short[-1]]
        return float(np.interp(0.0, lacking[pair], x[pair]))

    def _lacking(self, kept: float) -> tuple[np.ndarray, np.ndarray]:
        x = np.union1d(self.samples, self.stations(Ends(kept, kept), self.last))
        return x, self.demand(x) - self.strength(x, Ends(0.0, kept))

    def going(self, ends: Ends) -> Group:
        """The bars that reach furthest."""
        return self.steel.whole if ends.through else self.steel.kept

    def continuity(self, ends: Ends) -> Iterator[Rule]:
        """The rules of any code: top bars that meet must lap, and a stirrup needs a bar in each corner."""
        if self.towards == "lap":
            at = ends.kept if self.theory < self.zero else ends.cut
            both = lengths(self.code.symbol("l_st") + "/2", self.lap / 2, at - self.zero)
            yield compared("lap", _("The bars pass the middle of their lap"), *both, at=at, tag=_("too short"))
        if len(self.going(ends).bars.diameters) < CORNER_BARS:
            text = _("Two bars must go on, in the stirrups' corners")
            yield Rule(name="corners", ok=False, at=ends.kept, text=text, tag=_("one bar"))

    def share_in_support(self, ends: Ends, *, least: float) -> Rule:
        title, share = (
            _("Share of the bars that enter the support"),
            self.going(ends).bars.area / self.steel.whole.bars.area,
        )
        both = ("", Q(least, digits=3)), ("", Q(share, digits=3))
        return compared("support", title, *both, at=ends.kept, tag=_("too few bars"))
