"""The cut-off rules for the bars on one side of a peak of moment, and the shortest bars that meet them.

Every distance is measured from the peak: from midspan for bottom bars, and from the support's face for top bars.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from rcteach.codes import Code, curtailment
from rcteach.codes.aci318.bond import LARGEST_LAPPED
from rcteach.codes.anchorage import Record, quietly
from rcteach.core.record import at_most, comparison
from rcteach.core.text import Msg, _
from rcteach.core.units import FORCE, LENGTH, MOMENT, Q
from rcteach.labs.c08_bar_cutoff.bar_cutoff.steel import Group, Steel
from rcteach.mechanics.envelope import Branch, developed

SLACK = 1e-4  # of the peak moment: the strength diagram is checked at points, and may touch the envelope between them


class Ends(NamedTuple):
    """How far the cut bars reach, and how far those that go on. Where the two are equal nothing is cut."""

    cut: float
    kept: float

    @property
    def through(self) -> bool:
        return self.cut >= self.kept - 1e-6


class Rule(NamedTuple):
    """`at` is where it applies, `tag` names its failure in a drawing, and `margin` is what it has to spare."""

    name: str
    ok: bool
    at: float
    text: Msg
    tag: Msg
    margin: float = math.inf


def _rule(name: str, at: float, title: Msg, tag: Msg, small: tuple[str, Q], large: tuple[str, Q]) -> Rule:
    text = Msg("{title}: {both}", {"title": title, "both": comparison(small, large)}, False)
    return Rule(name, at_most(small[1].value, large[1].value), at, text, tag, large[1].value - small[1].value)


def _long_enough(name: str, at: float, title: Msg, tag: Msg, symbol: str, needed: float, given: float) -> Rule:
    return _rule(name, at, title, tag, (symbol, Q(needed, LENGTH)), ("", Q(given, LENGTH)))


def whole_mm(length: float) -> float:
    return float(math.ceil(length - 1e-7))


@dataclass(frozen=True)
class Run:
    """`towards` is what the bars run to: a "simple" or a "continuous" support, an "inflection" point, or a "tip".

    The peak lies at `origin` along the span, and the run goes that `way` from it, for `room` to the support, or as
    far as a top bar can go. `phiVn` is None where stirrups are added at the cut.
    """

    id: str
    code: Code
    towards: str
    branch: Branch
    steel: Steel
    origin: float
    way: int
    room: float
    d: float
    L: float
    phiVn: float | None

    @cached_property
    def zero(self) -> float:
        """Where the moment runs out."""
        return {"simple": self.room, "tip": self.L}.get(self.towards) or self.branch.reach()

    @cached_property
    def theory(self) -> float:
        """Where the cut bars are no longer needed."""
        return self.branch.reach(self.steel.kept.phiMn)

    def along(self, x: Any) -> Any:
        return self.origin + self.way * x

    def extension(self, bars: Group) -> float:
        return float(curtailment.extension(self.d, bars.db))

    @cached_property
    def past_inflection(self) -> float:
        return float(curtailment.past_inflection(self.d, self.steel.whole.db, self.L))

    def strength(self, x: Any, ends: Ends, behind: Ends | None = None) -> Any:
        """φMn of the bars that are present. `behind` has their other ends, if those are near enough to matter."""
        steel, behind = self.steel, behind or Ends(math.inf, math.inf)
        kept = steel.kept.phiMn * developed(x, -behind.kept, ends.kept, steel.kept.ld)
        return kept + (steel.added * developed(x, -behind.cut, ends.cut, steel.cut.ld) if steel.cut else 0.0)

    def stations(self, ends: Ends, last: float) -> np.ndarray:
        """Points from the peak to `last`, with every corner of the strength diagram among them."""
        corners = [*ends, ends.kept - self.steel.kept.ld, ends.cut - (self.steel.cut or self.steel.kept).ld, self.zero]
        return np.unique(np.clip([*np.linspace(0, self.zero, 101), *corners, last], 0, last))

    def demand(self, x: Any) -> Any:
        """The moment for the bars to carry. The concrete carries what little there is in the cover at a tip."""
        moment = self.branch.moment(x)
        return np.where(x >= self.room, 0, np.minimum(moment, self._to_tip(x))) if self.towards == "tip" else moment

    def _to_tip(self, x: Any) -> Any:
        return self.branch.Mu * (self.room - x) / self.room

    def cut_limit(self, at: float, step: Record = quietly) -> float:
        """The greatest shear at which the bars may stop here."""
        doubled = self.steel.whole.db <= LARGEST_LAPPED and at_most(self.branch.moment(at), self.steel.spare)
        why = _("Twice the steel that is needed here goes on, in bars of up to 36 mm.") if doubled else None
        return step(_("Greatest shear at a cut"), self.code.cutoff.V_cut, phiVn=self.phiVn, doubled=doubled, why=why)

    def ld_limit(self, ends: Ends, step: Record = quietly) -> tuple[Group, float]:
        """The bottom bars at the point of zero moment, and the greatest development length that they may have."""
        steel, ref = self.steel, self.code.cutoff.CLAUSES["positive"]
        title, Vu = _("Greatest l_d where the moment is zero"), self.branch.shear(self.zero)
        if self.towards == "simple":
            bars = steel.whole if ends.through else steel.kept
            return bars, step(title, curtailment.ld_at_support, Mn=bars.Mn, Vu=Vu, la=ends.kept - self.zero, ref=ref)
        passing = ends.through or at_most(self.zero + self.extension(steel.whole), ends.cut)
        bars = steel.whole if passing else steel.kept
        la = min(self.extension(bars), ends.kept - self.zero)
        return bars, step(title, curtailment.ld_at_inflection, Mn=bars.Mn, Vu=Vu, la=la, ref=ref)

    def rules(self, ends: Ends, behind: Ends | None = None) -> list[Rule]:
        return [self._envelope(ends, behind), *self._at_the_cut(ends), *self._beyond(ends)]

    def _at_the_cut(self, ends: Ends) -> Iterator[Rule]:
        steel, at = self.steel, ends.cut
        if ends.through or not steel.cut:
            yield _long_enough("peak", ends.kept, _("Bars run l_d past the peak"), _("under l_d"), "l_d",
                               steel.whole.ld, ends.kept)  # fmt: skip
            return
        yield _long_enough("extension", at, _("Cut bars run past the point where they are not needed"),
                           _("cut too soon"), "l_ext", self.extension(steel.cut), at - self.theory)  # fmt: skip
        yield _long_enough("peak", at, _("Cut bars run l_d past the peak"), _("under l_d"), "l_d", steel.cut.ld, at)
        yield _long_enough("continuing", ends.kept, _("The other bars run l_d past that point"), _("under l_d"), "l_d",
                           steel.kept.ld, ends.kept - self.theory)  # fmt: skip
        tag = _("shear too high")
        if at_most(self.zero, at):
            yield Rule("tension_zone", True, at, _("The cut is not in a tension zone"), tag)
        elif self.phiVn is None:
            yield Rule("tension_zone", True, at, _("The cut is in a tension zone, with extra stirrups"), tag)
        else:
            yield _rule("tension_zone", at, _("Shear at a cut in a tension zone"), tag,
                        ("V_u", Q(self.branch.shear(at), FORCE)), ("V_cut", Q(self.cut_limit(at), FORCE)))  # fmt: skip

    def _beyond(self, ends: Ends) -> Iterator[Rule]:
        steel = self.steel
        if self.towards == "inflection":
            enough = at_most(curtailment.TOP_SHARE * steel.whole.bars.area, steel.kept.bars.area)
            at = ends.kept if enough else ends.cut
            yield _long_enough("inflection", at, _("A third of the bars pass the inflection point"), _("too short"),
                               "l_ext", self.past_inflection, at - self.zero)  # fmt: skip
        going = steel.whole if ends.through else steel.kept
        if len(going.bars.diameters) < curtailment.CORNER_BARS:
            yield Rule("corners", False, ends.kept, _("Two bars must go on, in the stirrups' corners"), _("one bar"))
        if self.towards in curtailment.BOTTOM_SHARE:
            share = Q(going.bars.area / steel.whole.bars.area, digits=3)
            yield _rule("support", ends.kept, _("Share of the bars that enter the support"), _("too few bars"),
                        ("", Q(curtailment.BOTTOM_SHARE[self.towards], digits=3)), ("", share))  # fmt: skip
            bars, limit = self.ld_limit(ends)
            yield _rule("zero_moment", self.zero, _("Bond where the moment is zero"), _("bars too large"),
                        ("l_d", Q(bars.ld, LENGTH)), ("l_d,max", Q(limit, LENGTH)))  # fmt: skip

    def _envelope(self, ends: Ends, behind: Ends | None) -> Rule:
        x = self.stations(ends, self.zero)
        demand, strength = self.demand(x), self.strength(x, ends, behind)
        worst, tag = int(np.argmax(demand - strength)), _("too weak")
        if demand[worst] - strength[worst] <= SLACK * self.branch.Mu:
            return Rule("envelope", True, 0.0, _("The strength diagram encloses the envelope"), tag)
        return _rule("envelope", float(x[worst]), _("The envelope breaks through the strength diagram"), tag,
                     ("M_u", Q(demand[worst], MOMENT)), ("φM_n", Q(strength[worst], MOMENT)))  # fmt: skip

    def _ramp_end(self, moment: Any, x: np.ndarray, strength: float, ld: float) -> float:
        """How far bars of this strength must reach for their ramp to enclose these moments."""
        wanted = (moment > 1e-9 * self.branch.Mu) & (strength > 0)
        return float((x[wanted] + ld * np.minimum(moment[wanted] / strength, 1)).max(initial=0.0))

    def least_kept(self, cutting: bool = False) -> float:
        """How far the bars that go on must reach if none is cut, or for top bars if `cutting` leaves them alone."""
        steel, x = self.steel, np.linspace(0, self.zero, 401)
        whole, moment = steel.whole, self.demand(x)
        needs = [whole.ld, self._ramp_end(moment, x, whole.phiMn, whole.ld)]
        if self.towards == "simple":
            needs.append(self.zero + whole.ld - self.ld_limit(Ends(self.zero, self.zero))[1])
        elif self.towards == "continuous":
            needs.append(
                self.zero + min(whole.ld - self.ld_limit(Ends(self.zero, self.zero))[1], self.extension(whole))
            )
        else:
            needs.append(self.zero + self.past_inflection)
        if cutting:
            needs += [self.theory + steel.kept.ld, self._ramp_end(moment, x, steel.kept.phiMn, steel.kept.ld)]
        return whole_mm(max(needs) - self.room) + self.room if self.towards != "inflection" else whole_mm(max(needs))

    def least_cut(self, kept: float) -> float:
        """The shortest reach of the cut bars that breaks no rule but those which uncut bars would break too."""
        steel, through = self.steel, Ends(kept, kept)
        if not steel.cut:
            return kept
        x = np.union1d(np.linspace(0, self.zero, 401), self.stations(through, self.zero))
        lacking = self.demand(x) - self.strength(x, Ends(0.0, kept))
        least = max(self.theory + self.extension(steel.cut), steel.cut.ld,
                    self._ramp_end(lacking, x, steel.added, steel.cut.ld))  # fmt: skip
        further = [self.zero, self.zero + self.extension(steel.whole), self.zero + self.past_inflection,
                   self.branch.reach(steel.spare)]  # fmt: skip
        if self.phiVn and self.branch.hogging:
            limits = (self.code.cutoff.V_cut(phiVn=self.phiVn, doubled=doubled) for doubled in (False, True))
            further += [self.branch.shear_falls_to(limit) for limit in limits]
        hopeless = {rule.name for rule in self.rules(through) if not rule.ok}
        for cut in sorted({whole_mm(max(least, each)) for each in (least, *further)}):
            if cut < kept and all(rule.ok or rule.name in hopeless for rule in self.rules(Ends(cut, kept))):
                return cut
        return kept
