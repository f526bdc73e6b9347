"""A law of the compression zone, and the steps that lead to its factors."""

from __future__ import annotations

from typing import Any

from rcteach.core.text import _
from rcteach.labs.kit import Calc
from rcteach.mechanics.materials import Law
from rcteach.research import laws
from rcteach.research.laws import StressLaw
from rcteach.research.materials import modulus_carrasquillo


def peak_strain(calc: Calc, id: str, fc: float) -> float | None:
    """Publishes eps_0, for the laws in which it follows from f′c."""
    title = _("Strain at the peak")
    if id == "muguruma":
        return calc.step(title, laws.muguruma_peak, fc=fc, result="eps_0")
    if id not in ("collins", "kiatyuttachat"):
        return None
    Ec = calc.step(_("Modulus that the curve is built on"), modulus_carrasquillo, fc=fc)
    n = calc.step(_("Shape of the rising branch"), laws.collins_rise, fc=fc)
    if id == "collins":
        calc.step(_("Steepness of the falling branch"), laws.collins_fall, fc=fc)
    return calc.step(title, laws.collins_peak, fc=fc, Ec=Ec, n=n, result="eps_0")


def factors(calc: Calc, entry: StressLaw, fc: float) -> tuple[Law, dict[str, Any]]:
    """The law at this strength, and its k1, k2, k3 and eps_u, which it publishes."""
    law, ref = entry.make(fc), entry.authors
    calc.warn(entry.why_outside(fc))
    peak_strain(calc, entry.id, fc)
    return law, {
        "eps_u": calc.solved(_("Strain at crushing"), "ε_u", law.eps_u, result="eps_u", ref=ref),
        "k3": calc.solved(_("Peak stress over f′_c"), "k_3", law.k3, result="k3", ref=ref),
        "k1": calc.solved(_("Mean stress over peak stress"), "k_1", law.k1, result="k1",
                          why=_("The area under the law from 0 to ε_u, divided by k_3·f′_c·ε_u.")),
        "k2": calc.solved(_("Depth of the resultant over c"), "k_2", law.k2, result="k2",
                          why=_("From the centroid of that area, measured from the top.")),
    }  # fmt: skip
