"""What differs between the questions under a φ and under partial factors: their steel, and the usual mistakes."""

from __future__ import annotations

from rcteach.core.record import QUIET, at_most
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import STRESS
from rcteach.practice import Draw, Mistake
from rcteach.practice.mistakes import NO_PHI

PHI_BENDING = _("0.90 is φ for bending. A tie in a strut-and-tie model takes the φ of shear.")
FYK = _("You used f_yk. The steel works at f_yd = f_yk/1.15.")


def grade(r: Draw, low: float, high: float) -> float:
    """A yield strength that the code and the catalogue both have."""
    fy = r.fy(low, high)
    if not at_most(r.code.safety.usual_steels[0], fy):
        fy = r.fixed(STRESS, 5000, 500, 75_000)
    return r.code.bars.steel(fy)


def _gamma(r: Draw, fy: float) -> float:
    """The steel's own partial factor, which is 1 under a φ."""
    return fy / r.code.strut_and_tie.safety.yield_strength(QUIET, fy=fy)


def tie_hint(r: Draw, *, fy: float) -> Msg:
    return _("The tie works at {stress}.", stress=sym("f_yd" if _gamma(r, fy) > 1 else "φ·f_y"))


def tie_mistakes(r: Draw, *, T: float, fy: float) -> list[Mistake]:
    if _gamma(r, fy) > 1:
        return [
            Mistake(T / fy, FYK),
            Mistake(1.5 * T / fy, _("1.5 is the concrete's partial factor. The steel's is 1.15.")),
        ]
    return [Mistake(T / fy, NO_PHI), Mistake(T / (0.9 * fy), PHI_BENDING)]


def unfactored_spacing(r: Draw, *, s: float, fy: float) -> Mistake:
    if (gamma := _gamma(r, fy)) > 1:
        return Mistake(s * gamma, FYK)
    return Mistake(r.code.strut_and_tie.safety.strength_needed(s), NO_PHI)
