"""A deformed bar in tension and the concrete round it, as both codes need to know them; and the standard hook's shape.

bar = Embedded(db=25.0, fc=28.0, fy=420.0, cover=50.0, spacing=60.0)  # or Embedded.well_spaced(25.0, 28.0, 420.0)
code.bond.straight(bar)                  # ld, in mm
code.bond.hooked(bar)                    # ldh, to the outside of the bend
code.bond.lapped(bar, share=1.0)         # the lap, with this share of the bars spliced at one place
code.bond.straight(bar, calc.step)       # the same, with every factor written into a hand calculation
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from rcteach.core.formula import Formula, formula, greatest
from rcteach.core.text import Msg, _
from rcteach.core.units import Length, Ratio

Record = Callable[..., float]
LARGEST_LAPPED = 36.0
_SLACK = 1e-6  # mm: a cover or a spacing that is on its limit, but for a change of units, meets it


def quietly(_title: Any, rule: Formula, /, **values: Any) -> float:
    """Work a step out without writing it down."""
    return float(rule(**values))


@dataclass(frozen=True)
class Embedded:
    db: float
    fc: float
    fy: float
    cover: float  # clear, to the bar itself
    spacing: float  # clear, between the bars being anchored
    top: bool = False  # more than 30 cm of fresh concrete is cast below it
    stirrups: bool = True  # at least the minimum stirrups run along it
    needed: float = 1.0  # As,required/As,provided
    epoxy: bool = False
    tied: bool = False  # close ties enclose its hook, or its whole length
    in_column: bool = False  # its hook ends inside a column's core

    @classmethod
    def well_spaced(cls, db: float, fc: float, fy: float, **more: Any) -> Embedded:
        """With just the cover and spacing that earn the shorter straight length."""
        return cls(db, fc, fy, db, 2 * db, **more)

    def covered(self, length: float) -> bool:
        return self.cover >= length - _SLACK

    def spaced(self, length: float) -> bool:
        return self.spacing >= length - _SLACK

    @property
    def favourable(self) -> bool:
        return self.covered(self.db) and self.spaced(self.db if self.stirrups else 2 * self.db)

    @property
    def condition(self) -> Msg:
        if self.favourable and not self.stirrups:
            return _("Good, even with no stirrups: clear cover ≥ d_b, and clear spacing ≥ 2d_b.")
        if self.favourable:
            return _("Good: clear cover ≥ d_b, and clear spacing ≥ 2d_b, or ≥ d_b with stirrups.")
        if not self.covered(self.db):
            return _("Poor: the clear cover is less than d_b.")
        if self.stirrups:
            return _("Poor: the clear spacing is less than d_b.")
        return _("Poor: the clear spacing is less than 2d_b, with no stirrups.")

    def class_a(self, share: float) -> bool:
        """A lap is of class A if there is twice the steel needed, and at most half of it is spliced."""
        return max(self.needed, share) <= 0.5 + 1e-9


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


def bar_factors(bar: Embedded, step: Record, ref: str) -> dict[str, float]:
    """ψt and ψe of a straight bar."""
    where = _("More than 30 cm of fresh concrete lies below the bar.") if bar.top else _("Not a top bar.")
    coat = _("Coated with epoxy.") if bar.epoxy else _("Uncoated.")
    roomy = bar.covered(3 * bar.db) and bar.spaced(6 * bar.db)
    return {
        "psi_t": step(_("Casting position"), psi_t, top=bar.top, ref=ref, why=where),
        "psi_e": step(_("Coating"), psi_e, epoxy=bar.epoxy, roomy=roomy, ref=ref, why=coat),
    }


def lap_factor(bar: Embedded, share: float, step: Record, ref: str) -> float:
    why = _("Class B: more than half of the steel is needed here, or more than half of it is spliced.")
    if bar.class_a(share):
        why = _("Class A: there is twice the steel needed, and at most half of it is spliced.")
    return step(_("Class of lap"), lap_class, class_a=bar.class_a(share), ref=ref, why=why)


@formula("D", units="si")
def bend_diameter(db: Length) -> Length:
    """Inside the bend."""
    return 6 * db if db <= 25 else 8 * db if db <= 36 else 10 * db


@formula("l_ext")
def tail_90(db: Length) -> Length:
    return 12 * db


@formula("l_ext", units="si")
def tail_180(db: Length) -> Length:
    return greatest(4 * db, 65)
