"""What ACI's editions share on bond: the classes of cover and of lap, the factors for a bar, and the standard hook."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Mapping

from rcteach.codes.anchorage import Embedded, Stepper, bend_diameter, quietly, tail_90, tail_180
from rcteach.codes.topics.bond import COMPRESSED, LAPS, Hook, Kind, Published, StirrupEnd
from rcteach.core.formula import Formula, formula
from rcteach.core.record import Record, at_most
from rcteach.core.text import Msg, _
from rcteach.core.units import LENGTH, STRESS, Length, Q, Ratio, Stress

LARGEST_LAPPED = 36.0
LARGEST_STIRRUP = 25.5
SMALL_STIRRUP = 16.0  # up to this size, a hook round a main bar is anchorage enough
SPARE = {"needed": "A_s,req/A_s,prov"}
ALONG_A_BAR = frozenset({"cover", "spacing", "top", "stirrups", "needed", "epoxy"})


@formula("ψ_t")
def psi_t(top: Ratio) -> Ratio:
    return 1.3 if top else 1.0


@formula("ψ_e")
def psi_e(epoxy: Ratio, roomy: Ratio) -> Ratio:
    return 1.0 if not epoxy else 1.2 if roomy else 1.5


@formula("ψ_e")
def psi_e_hook(epoxy: Ratio) -> Ratio:
    return 1.2 if epoxy else 1.0


@formula("k")
def lap_class(class_a: Ratio) -> Ratio:
    return 1.0 if class_a else 1.3


@formula("f_s", names=SPARE)
def stress_needed(needed: Ratio, fy: Stress) -> Stress:
    return needed * fy


@formula("ψ_r")
def psi_r_compression(confined: Ratio) -> Ratio:
    return 0.75 if confined else 1.0


@formula("k")
def weak_concrete(weak: Ratio) -> Ratio:
    return 4 / 3 if weak else 1.0


@formula("D", units="si")
def stirrup_bend(db: Length) -> Length:
    return 4 * db if db <= 16 else 6 * db


def favourable(bar: Embedded) -> bool:
    """Whether its cover and spacing earn the shorter straight length."""
    return bar.covered(bar.db) and bar.spaced(bar.db if bar.stirrups else 2 * bar.db)


def condition(bar: Embedded) -> Msg:
    if favourable(bar) and not bar.stirrups:
        return _("Good, even with no stirrups: clear cover ≥ d_b, and clear spacing ≥ 2d_b.")
    if favourable(bar):
        return _("Good: clear cover ≥ d_b, and clear spacing ≥ 2d_b, or ≥ d_b with stirrups.")
    if not bar.covered(bar.db):
        return _("Poor: the clear cover is less than d_b.")
    if bar.stirrups:
        return _("Poor: the clear spacing is less than d_b.")
    return _("Poor: the clear spacing is less than 2d_b, with no stirrups.")


def class_a(bar: Embedded, share: float) -> bool:
    """A lap is of class A if there is twice the steel needed, and at most half of it is spliced."""
    return max(bar.needed, share) <= 0.5 + 1e-9


class Bond(ABC):
    top_depth = 300.0
    published: Published
    ld: Formula
    lap: Formula
    ldc: Formula
    compression_lap: Formula
    stirrup_tail: Formula
    stirrup_embedment: Formula
    fc_weak: float  # weaker concrete lengthens a lap in compression
    mild_steel: float  # a stirrup no stronger needs only its hook, whatever its size
    stirrup_clause: str
    fc_max: float  # stronger concrete shortens no length
    factors_clause: str
    lap_clause: str
    lap_size_clause: str
    shortened: tuple[Kind, ...]  # by spare steel, in tension
    fields: Mapping[Kind, frozenset[str]]

    @abstractmethod
    def _full(self, bar: Embedded, step: Stepper) -> float:
        """The straight length that develops fy, before any minimum."""

    def _bar_factors(self, bar: Embedded, step: Stepper) -> dict[str, float]:
        where = _("More than 30 cm of fresh concrete lies below the bar.") if bar.top else _("Not a top bar.")
        coat = _("Coated with epoxy.") if bar.epoxy else _("Uncoated.")
        roomy = bar.covered(3 * bar.db) and bar.spaced(6 * bar.db)
        return {
            "psi_t": step(_("Casting position"), psi_t, top=bar.top, ref=self.factors_clause, why=where),
            "psi_e": step(_("Coating"), psi_e, epoxy=bar.epoxy, roomy=roomy, ref=self.factors_clause, why=coat),
        }

    def straight(self, bar: Embedded, step: Stepper = quietly) -> float:
        return step(_("Development length"), self.ld, ld_0=self._full(bar, step), needed=bar.needed)

    def lapped(self, bar: Embedded, step: Stepper = quietly, share: float = 1.0) -> float:
        full, first = self._full(bar, step), class_a(bar, share)
        why = _("Class B: more than half of the steel is needed here, or more than half of it is spliced.")
        if first:
            why = _("Class A: there is twice the steel needed, and at most half of it is spliced.")
        k = step(_("Class of lap"), lap_class, class_a=first, ref=self.lap_clause, why=why)
        return step(_("Lap length"), self.lap, ld_0=full, k=k)

    def compressed(self, bar: Embedded, step: Stepper = quietly) -> float:
        why = _("0.75 inside a spiral, or ties at 10 cm or less.")
        psi_r = step(_("Confinement"), psi_r_compression, confined=bar.tied, ref=self.ldc.ref, why=why)
        title = _("Development length in compression")
        return step(title, self.ldc, fy=bar.fy, fc=bar.fc, db=bar.db, psi_r=psi_r, needed=bar.needed)

    def lapped_in_compression(self, bar: Embedded, step: Stepper = quietly, share: float = 1.0) -> float:
        why = _("A third more where f′_c is below {least}.", least=Q(self.fc_weak, STRESS, 3))
        weak = not at_most(self.fc_weak, bar.fc)
        k = step(_("Concrete strength"), weak_concrete, weak=weak, ref=self.compression_lap.ref, why=why)
        return step(_("Lap length in compression"), self.compression_lap, k=k, fy=bar.fy, db=bar.db)

    def stirrup_hook(self, record: Record, end: StirrupEnd) -> Hook:
        bend = record.step(_("Diameter inside the bend"), stirrup_bend, db=end.db, result="bend")
        tail = record.step(_("Straight tail"), self.stirrup_tail, db=end.db, angle=end.angle, result="tail")
        if end.db > LARGEST_STIRRUP:
            text, size = _("The code has no hook for a stirrup above 25 mm."), Q(end.db, LENGTH)
            record.fault("size", text, demand=size, capacity=Q(LARGEST_STIRRUP, LENGTH), clause=self.stirrup_clause)
        elif end.db > SMALL_STIRRUP and not at_most(end.fy, self.mild_steel):
            title, why = _("Embedment past mid-depth"), _("A large stirrup of strong steel needs more than its hook.")
            least = record.step(title, self.stirrup_embedment, db=end.db, fy=end.fy, fc=end.fc, result="le", why=why)
            both = ("l_e", Q(least, LENGTH)), ("l", Q(end.reach, LENGTH))
            record.compare("embedment", title, *both, clause=self.stirrup_clause)
        return Hook(bend=bend, tail=tail)

    def hook(self, record: Record, *, db: float, angle: int) -> Hook:
        bend = record.step(_("Diameter inside the bend"), bend_diameter, db=db, result="bend")
        tail = record.step(_("Straight tail"), tail_90 if angle == 90 else tail_180, db=db, result="tail")
        return Hook(bend=bend, tail=tail)

    def _shortens(self, kind: Kind) -> bool:
        return kind == "compression" or kind in self.shortened

    def stress_to_reach(self, record: Record, bar: Embedded, kind: Kind) -> float:
        if bar.needed < 1 and self._shortens(kind):
            return record.step(_("Stress that the bar must reach"), stress_needed, needed=bar.needed, fy=bar.fy)
        return bar.fy

    def check(self, record: Record, bar: Embedded, kind: Kind) -> None:
        if kind in LAPS:
            text = _("Only bars up to 36 mm may be lapped in tension.")
            if kind in COMPRESSED:
                text = _("Two bars above 36 mm may not be lapped, even in compression.")
            size, largest, clause = Q(bar.db, LENGTH), Q(LARGEST_LAPPED, LENGTH), self.lap_size_clause
            if bar.db <= LARGEST_LAPPED:
                record.check("lap_size", True, text, demand=size, capacity=largest, clause=clause)
            else:
                record.fault("lap_size", text, demand=size, capacity=largest, clause=clause)
        if not at_most(bar.fc, self.fc_max):
            text = _(
                "The code counts f′_c only up to {most}: stronger concrete splits more suddenly, and shortens no "
                "length.",
                most=Q(self.fc_max, STRESS, 3),
            )
            record.warn(text)
        if bar.needed < 1 and not self._shortens(kind):
            record.warn(_("Spare steel does not scale this length down: it must develop the whole of f_y."))

    def least_Ktr(self, bar: Embedded, kind: Kind) -> float:
        return 0.0

    def crowded(self, bar: Embedded, kind: Kind) -> bool:
        return kind in ("straight", "lap") and not favourable(bar)

    def reads(self, kind: Kind) -> frozenset[str]:
        if kind in COMPRESSED:
            return frozenset({"tied", "needed"} if kind == "compression" else ())
        return self.fields[kind] | {"share"} if kind == "lap" else self.fields[kind]
