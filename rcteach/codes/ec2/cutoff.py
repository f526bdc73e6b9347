"""Eurocode 2 §9.2.1.3–5: shift the envelope by a_l, and anchor each bar beyond the point where it is not needed."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace

from rcteach.codes.curtailment import Ends, Group, Rule, Run, Stirrups, compared, lengths
from rcteach.codes.topics.cutoff import Coefficients
from rcteach.core.formula import formula
from rcteach.core.record import QUIET, Record
from rcteach.core.text import _
from rcteach.core.units import LENGTH, Area, Force, Length, Ratio, Stress

SHIFT, END, INNER = "EN 1992-1-1 §9.2.1.3", "EN 1992-1-1 §9.2.1.4", "EN 1992-1-1 §9.2.1.5"
BOTTOM_SHARE = 1 / 4  # of the span's steel, which enters each support
INTO_INNER = 10  # diameters, at a continuous support


@formula("a_l", ref=SHIFT, names={"cot_theta": "cot θ"})
def shift(z: Length, cot_theta: Ratio) -> Length:
    return z * cot_theta / 2


@formula("l_ext", ref=SHIFT)
def extension(al: Length, lbd: Length) -> Length:
    return al + lbd


@formula("F_E", ref=END)
def end_force(VEd: Force, al: Length, z: Length) -> Force:
    return VEd * al / z


@formula("σ_sd")
def end_stress(FE: Force, As: Area) -> Stress:
    return FE / As


class Cutoff:
    into_support = 100.0  # the least of any anchorage
    reads = frozenset({"cot_theta"})
    coefficients: Mapping[str, Coefficients] = {}

    def shift(self, record: Record, stirrups: Stirrups) -> float:
        why = _("Diagonal cracks make the bars carry the moment of a section this much nearer the peak.")
        title = _("Shift of the envelope")
        return record.step(title, shift, z=stirrups.z, cot_theta=stirrups.cot_theta, result="al", why=why)

    def extension(self, record: Record, run: Run, bars: Group, *, result: str | None = None) -> float:
        return record.step(_("Extension past that point"), extension, al=run.shift, lbd=bars.ld, result=result)

    def past_inflection(self, record: Record, run: Run) -> float:
        return record.step(_("Extension past the inflection point"), extension, al=run.shift, lbd=run.steel.whole.ld)

    def _in_support(self, record: Record, run: Run, bars: Group) -> float:
        """How far these bottom bars must pass the face of their support."""
        if run.towards != "simple":
            return INTO_INNER * bars.db
        side, title = run.id.removeprefix("bottom"), _("Tension in the bars at the support")
        V, z = run.branch.shear(run.room), run.stirrups.z
        force = record.step(title, end_force, VEd=V, al=run.shift, z=z, result="FE" + side)
        stress = record.step(_("Stress that the bar must reach"), end_stress, FE=force, As=bars.bars.area)
        bar = replace(run.steel.embedded, db=bars.db, needed=1.0)
        needed = stress / run.code.bond.stress_to_reach(QUIET, bar, "straight")
        length = run.code.bond.straight(replace(bar, needed=needed))
        title, why = _("Anchorage from the support's face"), _("As l_bd above, but for this stress.")
        return record.solved(title, "l_bd", length, LENGTH, result="ld_end" + side, ref=END, why=why)

    def write_ends(self, record: Record, run: Run, ends: Ends) -> float:
        if run.towards == "simple":
            self._in_support(record, run, run.going(ends))
        return 0.0

    def rules(self, run: Run, ends: Ends, behind: Ends | None = None) -> list[Rule]:
        return [run.enclosure(ends, behind), *self._at_the_cut(run, ends), *self._beyond(run, ends)]

    def _at_the_cut(self, run: Run, ends: Ends) -> Iterator[Rule]:
        if run.steel.cut and not ends.through:
            title = _("Cut bars run past the point where they are not needed")
            both = lengths("l_ext", self.extension(QUIET, run, run.steel.cut), ends.cut - run.theory)
            yield compared("extension", title, *both, at=ends.cut, tag=_("cut too soon"), clause=SHIFT)

    def _beyond(self, run: Run, ends: Ends) -> Iterator[Rule]:
        short = _("too short")
        if run.towards == "inflection":
            title = _("The long bars pass the inflection point")
            both = lengths("l_ext", self.past_inflection(QUIET, run), ends.kept - run.zero)
            yield compared("inflection", title, *both, at=ends.kept, tag=short, clause=SHIFT)
        yield from run.continuity(ends)
        if not run.branch.hogging:
            clause = END if run.towards == "simple" else INNER
            yield replace(run.share_in_support(ends, least=BOTTOM_SHARE), clause=clause)
            sign = "l_bd" if run.towards == "simple" else "10Ø"
            both = lengths(sign, self._in_support(QUIET, run, run.going(ends)), ends.kept - run.face)
            title = _("Anchorage from the support's face")
            yield compared("end_anchorage", title, *both, at=ends.kept, tag=short, clause=clause)

    def least_kept(self, run: Run, *, cutting: bool = False) -> float:
        steel, x = run.steel, run.samples
        going = steel.kept if cutting or not run.branch.hogging else steel.whole
        needs = [run.ramp_end(x, run.demand(x), strength=going.resistance, ld=going.ld)]
        if run.towards == "lap":
            needs.append(run.zero + run.lap / 2)
        elif run.branch.hogging:
            needs.append(run.zero + self.past_inflection(QUIET, run))
        else:
            needs = [self._bottom_ramp(run), run.face + self._in_support(QUIET, run, going)]
        return max(needs)

    def _bottom_ramp(self, run: Run) -> float:
        """For the bars that go on where they are enough alone, and for them all."""
        x, kept, whole = run.samples, run.steel.kept, run.steel.whole
        moment = run.demand(x)
        alone = moment <= kept.resistance
        return max(
            run.ramp_end(x[alone], moment[alone], strength=kept.resistance, ld=kept.ld),
            run.ramp_end(x, moment, strength=whole.resistance, ld=whole.ld),
        )

    def cuts_to_try(self, run: Run, cut: Group, *, kept: float) -> list[float]:
        least = max(run.theory + self.extension(QUIET, run, cut), run.enclosing_cut(cut, kept=kept))
        return [least, max(least, run.zero + run.lap / 2)]
