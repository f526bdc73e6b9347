"""The rules for stopping bars that ACI's editions share."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from rcteach.codes.curtailment import Ends, Group, Rule, Run, Stirrups, compared, lengths
from rcteach.codes.topics.cutoff import Coefficients
from rcteach.core.formula import Formula, formula, greatest
from rcteach.core.record import QUIET, Record, at_most
from rcteach.core.text import _
from rcteach.core.units import FORCE, LENGTH, Force, Length, Moment, Q

BOTTOM_SHARE = {"simple": 1 / 3, "continuous": 1 / 4}  # of the bottom steel, which enters the support
TOP_SHARE = 1 / 3  # of the top steel, which passes the inflection point
LARGEST_DOUBLED = 36.0  # only bars up to this size earn more shear at a cut for being twice enough


@formula("l_ext")
def extension(d: Length, db: Length) -> Length:
    return greatest(d, 12 * db)


@formula("l_ext")
def past_inflection(d: Length, db: Length, Ln: Length) -> Length:
    return greatest(d, 12 * db, Ln / 16)


@formula("l_d,max")
def ld_at_support(Mn: Moment, Vu: Force, la: Length) -> Length:
    """The reaction presses on the bars' ends, which earns the 1.3."""
    return 1.3 * Mn / Vu + la


@formula("l_d,max")
def ld_at_inflection(Mn: Moment, Vu: Force, la: Length) -> Length:
    return Mn / Vu + la


class Cutoff:
    extension_clause: str
    positive_clause: str
    negative_clause: str
    V_cut: Formula
    extra_spacing: Formula
    into_support = 150.0
    reads = frozenset({"extra"})
    coefficients: Mapping[str, Coefficients] = {
        "end": Coefficients(
            left=16, middle=14, right=10, shears=(1.0, 1.15), top_ends=(1 / 4, 1 / 3), bottom_cuts=(0.0, 1 / 8)
        ),
        "one-of-two": Coefficients(
            left=16, middle=14, right=9, shears=(1.0, 1.15), top_ends=(1 / 4, 1 / 3), bottom_cuts=(0.0, 1 / 8)
        ),
        "inner": Coefficients(
            left=11, middle=16, right=11, shears=(1.0, 1.0), top_ends=(1 / 3, 1 / 3), bottom_cuts=(1 / 8, 1 / 8)
        ),
    }

    def shift(self, record: Record, stirrups: Stirrups) -> float:
        """The extension of d stands in for it."""
        return 0.0

    def extension(self, record: Record, run: Run, bars: Group, *, result: str | None = None) -> float:
        title = _("Extension past that point")
        return record.step(title, extension, d=run.d, db=bars.db, ref=self.extension_clause, result=result)

    def past_inflection(self, record: Record, run: Run) -> float:
        title = _("Extension past the inflection point")
        return record.step(title, past_inflection, d=run.d, db=run.steel.whole.db, Ln=run.L, ref=self.negative_clause)

    def _cut_limit(self, record: Record, run: Run, at: float) -> float:
        """The greatest shear at which the bars may stop here."""
        doubled = run.steel.whole.db <= LARGEST_DOUBLED and at_most(run.branch.moment(at), run.steel.spare)
        why = _("Twice the steel that is needed here goes on, in bars of up to 36 mm.") if doubled else None
        title = _("Greatest shear at a cut")
        return record.step(title, self.V_cut, phiVn=run.stirrups.resistance, doubled=doubled, why=why)

    def _ld_limit(self, record: Record, run: Run, ends: Ends) -> tuple[Group, float]:
        """The bottom bars at the point of zero moment, and the greatest development length that they may have."""
        steel, la = run.steel, ends.kept - run.zero
        if run.towards == "simple":
            rule, bars = ld_at_support, steel.whole if ends.through else steel.kept
        else:
            passing = ends.through or at_most(run.zero + self.extension(QUIET, run, steel.whole), ends.cut)
            rule, bars = ld_at_inflection, steel.whole if passing else steel.kept
            la = min(self.extension(QUIET, run, bars), la)
        title, Vu = _("Greatest l_d where the moment is zero"), run.branch.shear(run.zero)
        result = "ld_limit" + run.id.removeprefix("bottom")
        return bars, record.step(title, rule, Mn=bars.M, Vu=Vu, la=la, ref=self.positive_clause, result=result)

    def write_ends(self, record: Record, run: Run, ends: Ends) -> float:
        if not run.branch.hogging:
            self._ld_limit(record, run, ends)
        if ends.through or not run.in_tension(ends.cut):
            return 0.0
        if not run.stirrups.extra:
            self._cut_limit(record, run, ends.cut)
            return 0.0
        return record.step(
            _("Spacing of the extra stirrups"),
            self.extra_spacing,
            Av=run.stirrups.Av,
            fyt=run.stirrups.fyt,
            b=run.b,
            d=run.d,
            beta_b=1 - run.steel.kept.bars.area / run.steel.whole.bars.area,
            result=f"s_extra_{run.id}",
            why=_("Besides the others, over the last 0.75d of the cut bars."),
        )

    def rules(self, run: Run, ends: Ends, behind: Ends | None = None) -> list[Rule]:
        return [run.enclosure(ends, behind), *self._at_the_cut(run, ends), *self._beyond(run, ends)]

    def _at_the_cut(self, run: Run, ends: Ends) -> Iterator[Rule]:
        steel, at, short = run.steel, ends.cut, _("under l_d")
        if ends.through or not steel.cut:
            both = lengths("l_d", steel.whole.ld, ends.kept)
            yield compared("peak", _("Bars run l_d past the peak"), *both, at=ends.kept, tag=short)
            return
        title = _("Cut bars run past the point where they are not needed")
        both = lengths("l_ext", self.extension(QUIET, run, steel.cut), at - run.theory)
        yield compared("extension", title, *both, at=at, tag=_("cut too soon"), clause=self.extension_clause)
        both = lengths("l_d", steel.cut.ld, at)
        yield compared("peak", _("Cut bars run l_d past the peak"), *both, at=at, tag=short)
        both = lengths("l_d", steel.kept.ld, ends.kept - run.theory)
        yield compared("continuing", _("The other bars run l_d past that point"), *both, at=ends.kept, tag=short)
        yield self._tension_zone(run, at)

    def _tension_zone(self, run: Run, at: float) -> Rule:
        name, tag, clause = "tension_zone", _("shear too high"), self.V_cut.ref
        if not run.in_tension(at):
            text = _("The cut is not in a tension zone")
        elif run.stirrups.extra:
            text = _("The cut is in a tension zone, with extra stirrups")
        else:
            both = ("V_u", Q(run.branch.shear(at), FORCE)), ("V_cut", Q(self._cut_limit(QUIET, run, at), FORCE))
            return compared(name, _("Shear at a cut in a tension zone"), *both, at=at, tag=tag, clause=clause)
        return Rule(name=name, ok=True, at=at, text=text, tag=tag, clause=clause)

    def _beyond(self, run: Run, ends: Ends) -> Iterator[Rule]:
        steel = run.steel
        if run.towards == "inflection":
            at = ends.kept if at_most(TOP_SHARE * steel.whole.bars.area, steel.kept.bars.area) else ends.cut
            title = _("A third of the bars pass the inflection point")
            both = lengths("l_ext", self.past_inflection(QUIET, run), at - run.zero)
            yield compared("inflection", title, *both, at=at, tag=_("too short"), clause=self.negative_clause)
        yield from run.continuity(ends)
        if run.towards in BOTTOM_SHARE:
            yield run.share_in_support(ends, least=BOTTOM_SHARE[run.towards])
            bars, limit = self._ld_limit(QUIET, run, ends)
            title, tag = _("Bond where the moment is zero"), _("bars too large")
            both = ("l_d", Q(bars.ld, LENGTH)), ("l_d,max", Q(limit, LENGTH))
            yield compared("zero_moment", title, *both, at=run.zero, tag=tag, clause=self.positive_clause)

    def _past_zero(self, run: Run) -> float:
        """How far all the bars, if none is cut, must pass the point where the moment runs out."""
        if run.towards == "lap":
            return run.lap / 2
        if run.branch.hogging:
            return self.past_inflection(QUIET, run)
        _bars, limit = self._ld_limit(QUIET, run, Ends(run.zero, run.zero))
        lacking = run.steel.whole.ld - limit
        return lacking if run.towards == "simple" else min(lacking, self.extension(QUIET, run, run.steel.whole))

    def least_kept(self, run: Run, *, cutting: bool = False) -> float:
        whole, kept, x = run.steel.whole, run.steel.kept, run.samples
        moment = run.demand(x)
        needs = [
            whole.ld,
            run.ramp_end(x, moment, strength=whole.resistance, ld=whole.ld),
            run.zero + self._past_zero(run),
        ]
        if cutting:
            needs += [run.theory + kept.ld, run.ramp_end(x, moment, strength=kept.resistance, ld=kept.ld)]
        return max(needs)

    def cuts_to_try(self, run: Run, cut: Group, *, kept: float) -> list[float]:
        steel = run.steel
        least = max(run.theory + self.extension(QUIET, run, cut), cut.ld, run.enclosing_cut(cut, kept=kept))
        past = (0.0, self.extension(QUIET, run, steel.whole), self.past_inflection(QUIET, run), run.lap / 2)
        further = [least, run.lack_ends(kept=kept), run.branch.reach(steel.spare), *(run.zero + each for each in past)]
        if run.branch.hogging and not run.stirrups.extra:
            limits = (self.V_cut(phiVn=run.stirrups.resistance, doubled=doubled) for doubled in (False, True))
            further += [run.branch.shear_falls_to(limit) for limit in limits]
        return [max(least, each) for each in further]
