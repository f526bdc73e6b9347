"""A column's ties, spiral and seismic hoops."""

from __future__ import annotations

from rcteach.codes.bars import bar_area
from rcteach.codes.topics.columns import Hoops, Spiral
from rcteach.core.formula import Formula, formula, greatest, least
from rcteach.core.record import Record, at_most
from rcteach.core.text import _
from rcteach.core.units import FINE, LENGTH, PERCENT, STRESS, Area, Length, Q, Ratio, Stress
from rcteach.mechanics.cage import Cage, round_core, spiral_ratio


@formula("s_max", names={"side": "b_min"})
def tie_spacing(db: Length, d_tie: Length, side: Length) -> Length:
    return least(16 * db, 48 * d_tie, side)


@formula("ρ_s,min")
def rho_s_min(Ag: Area, Ac: Area, fc: Stress, fyh: Stress) -> Ratio:
    return 0.45 * (Ag / Ac - 1) * (fc / fyh)


@formula("A_sh,min")
def Ash_seismic(s: Length, hc: Length, fc: Stress, fyh: Stress, Ag: Area, Ac: Area) -> Area:
    return s * hc * (fc / fyh) * greatest(0.30 * (Ag / Ac - 1), 0.09)


class ColumnTies:
    ties_clause: str
    spiral_clause: str
    hoops_clause: str
    tie_diameter: Formula  # of db, or of nothing
    confining_strength: Formula  # of fyh
    pitch = 25.0, 75.0  # a spiral's least and greatest clear pitch
    unheld = 150.0  # the greatest clear distance from a bar that no tie's corner holds to one that is held

    def _tie_rule(self, *diameters: float) -> Formula:
        """The one for bars and ties of these sizes."""
        return self.tie_diameter

    def least_tie(self, db: float) -> float:
        rule = self._tie_rule(db)
        return rule(**rule.pick({"db": db}))

    def least_spiral(self, db: float) -> float:
        rule = self._tie_rule(db)
        return rule(**rule.pick({"db": 0.0}))

    def widest_ties(self, cage: Cage, *, d_tie: float) -> float:
        return tie_spacing(db=cage.db, d_tie=d_tie, side=cage.least_side)

    def holds_enough(self, cage: Cage, held: str) -> bool:
        run, clear = cage.unheld(held)
        return run <= 1 and at_most(clear, self.unheld)

    def check_ties(self, record: Record, cage: Cage, *, d_tie: float, s: float, held: str) -> None:
        clause, rule = self.ties_clause, self._tie_rule(cage.db, d_tie)
        thinnest = record.step(_("Least diameter of a tie"), rule, **rule.pick({"db": cage.db}))
        most = record.step(
            _("Greatest spacing of the ties"),
            tie_spacing,
            db=cage.db,
            d_tie=d_tie,
            side=cage.least_side,
            ref=clause,
            result="s_max",
        )
        sizes = ("", Q(thinnest, FINE)), ("d_tie", Q(d_tie, FINE))
        record.compare("tie_size", _("Size of the ties"), *sizes, clause=clause)
        spacings = ("s", Q(s, LENGTH)), ("s_max", Q(most, LENGTH))
        record.compare("tie_spacing", _("Spacing of the ties"), *spacings, clause=clause)
        if not cage.circular:
            text = _(
                "Every other bar is held, and none is over {most} clear of a held one", most=Q(self.unheld, LENGTH, 3)
            )
            record.check("held", self.holds_enough(cage, held), text, clause=clause)

    def counted_strength(self, record: Record, fyh: float) -> float:
        if at_most(fyh, most := self.confining_strength(fyh=fyh)):
            return fyh
        why = _("A stronger tie may not yield, so f_yh counts only to {most}.", most=Q(most, STRESS))
        return record.step(_("Yield strength that the code counts"), self.confining_strength, fyh=fyh, why=why)

    def spiral_needed(self, *, Ag: float, Ac: float, fc: float, fyh: float) -> float:
        return rho_s_min(Ag=Ag, Ac=Ac, fc=fc, fyh=fyh)

    def spiral_pitches(self, spiral: Spiral) -> tuple[float, float]:
        fyh = self.confining_strength(fyh=spiral.fyh)
        needed = rho_s_min(Ag=spiral.Ag, Ac=round_core(ds=spiral.ds), fc=spiral.fc, fyh=fyh)
        closest, widest = (clear + spiral.d_tie for clear in self.pitch)
        if needed > 0:
            widest = min(4 * bar_area(spiral.d_tie) / (spiral.ds * needed), widest)
        return closest, widest

    def check_spiral(self, record: Record, spiral: Spiral, *, s: float) -> None:
        clause, ds, d_tie = self.spiral_clause, spiral.ds, spiral.d_tie
        Ac = record.step(_("Area of the core, to the outside of the spiral"), round_core, ds=ds)
        rho = record.step(_("Ratio of the spiral"), spiral_ratio, Asp=bar_area(d_tie), ds=ds, s=s, result="rho_s")
        fyh = self.counted_strength(record, spiral.fyh)
        needed = record.step(
            _("Least ratio of the spiral"),
            rho_s_min,
            Ag=spiral.Ag,
            Ac=Ac,
            fc=spiral.fc,
            fyh=fyh,
            ref=clause,
            result="rho_s_min",
            why=_("With this much, the core gains about what is lost with the shell."),
        )
        ratios = ("ρ_s,min", Q(needed, PERCENT, 3)), ("ρ_s", Q(rho, PERCENT, 3))
        record.compare("spiral_ratio", _("Spiral"), *ratios, clause=clause)
        sizes = ("", Q(min(map(self.least_spiral, (spiral.db, d_tie))), FINE)), ("", Q(d_tie, FINE))
        record.compare("tie_size", _("Size of the spiral"), *sizes, clause=clause)
        low, high, clear = (Q(value, LENGTH, 3) for value in (*self.pitch, s - d_tie))
        text = _("The clear pitch, {clear}, must lie between {low} and {high}", clear=clear, low=low, high=high)
        small, large = (low, clear) if clear.value**2 < low.value * high.value else (clear, high)  # the nearer limit
        record.check("pitch", at_most(small.value, large.value), text, demand=small, capacity=large, clause=clause)

    def seismic_hoops(self, record: Record, hoops: Hoops, *, Pu: float | None) -> tuple[float, bool]:
        fyh = self.counted_strength(record, hoops.fyh)
        area = record.step(
            _("Least area of seismic hoops"),
            Ash_seismic,
            s=hoops.s,
            hc=hoops.hc,
            fc=hoops.fc,
            fyh=fyh,
            Ag=hoops.Ag,
            Ac=hoops.Ac,
            ref=self.hoops_clause,
            result="Ash_min",
            why=_("In the weaker direction. The other seismic rules are not checked."),
        )
        return area, True
