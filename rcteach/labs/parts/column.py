"""What every lab shows of a `Column`: the steps of its hand calculation, and its curves.

axial_steps(calc, column); judge(calc, column, Pu, Mu); draw_curves(chart, column)
"""

from __future__ import annotations

from typing import Any

from rcteach.core.formula import formula
from rcteach.core.record import at_most, comparison
from rcteach.core.text import InputError, Msg, _, sym
from rcteach.core.units import AREA, FORCE, MOMENT, PERCENT, Area, Force, Q, Ratio
from rcteach.drawing import Chart
from rcteach.drawing.style import GOOD, INK, tint
from rcteach.labs.kit import Calc
from rcteach.labs.parts.column_strength import Capacity, Column
from rcteach.mechanics import legacy_bending as bending

__all__ = ["TIES", "Capacity", "Column", "axial_steps", "broken_rules", "demand_and_strength", "design_load",
           "draw_curves", "judge", "phi_steps", "require_carried"]  # fmt: skip

TIES = {"tied": _("separate ties"), "spiral": _("a spiral")}


@formula("ρ_t")
def gross_ratio(Ast: Area, Ag: Area) -> Ratio:
    return Ast / Ag


@formula("φP_n")
def design_load(phi: Ratio, Pn: Force) -> Force:
    return phi * Pn


def require_carried(P: float, Po: float, Pt: float, *, Pu: float | None = None) -> float:
    """P, brought within the two ends if only rounding put it beyond one. If it came from `Pu`, that is refused."""
    load, typed, phi, sign = ("P_u", Pu, Pu / P, "φ·") if Pu else ("P_n", P, 1.0, "")
    if not at_most(P, Po):
        both = comparison((load, Q(typed, FORCE)), (f"{sign}P_o", Q(phi * Po, FORCE)))
        raise InputError(_("The column cannot carry this load, even with no moment: {both}.", both=both))
    if not at_most(Pt, P):
        both = comparison((f"−{load}", Q(-typed, FORCE)), (f"{sign}A_st·f_y", Q(-phi * Pt, FORCE)))
        raise InputError(_("The bars cannot carry this tension, even with no moment: {both}.", both=both))
    return min(max(P, Pt), Po)


def broken_rules(calc: Calc, *told: str) -> list[Msg]:
    """Sentences that name each failed check, but for those that the verdict has `told` of in its own way."""
    texts = [
        check.text
        for check in calc.checks
        if not check.ok and check.name not in told and check.text not in calc.sentences
    ]
    return [
        sym("{why}.", why=text) if index else _("Not permitted. {why}.", why=text) for index, text in enumerate(texts)
    ]


def axial_steps(calc: Calc, column: Column) -> None:
    """Publishes Ag, Ast, rho_t, Po and phiPn_max, and checks the materials and the steel ratio."""
    rules = column.code.columns.old
    column.code.safety.check_materials(calc, fc=column.fc, fy=column.fy)
    known: dict[str, Any] = {"fc": column.fc, "fy": column.fy, "Ag": column.Ag, "Ast": column.Ast}
    calc.solved(_("Gross area"), "A_g", column.Ag, AREA, result="Ag")
    calc.solved(_("Area of all the bars"), "A_st", column.Ast, AREA, result="Ast")
    rho = calc.step(_("Steel ratio"), gross_ratio, **known, result="rho_t")
    Po = calc.step(_("Strength in pure compression"), rules.Po, **known, result="Po")
    calc.step(_("The cap on the design load"), rules.phiPn_max, alpha=rules.CAP[column.ties], phi=column.phi_c, Po=Po,
              result="phiPn_max", why=_("No load is truly concentric, so the curve’s top is cut off."))  # fmt: skip
    least, most, ratio = *(("", Q(limit, PERCENT)) for limit in rules.RHO), ("ρ_t", Q(rho, PERCENT, 3))
    calc.compare("rho_min", _("Least steel"), least, ratio)
    calc.compare("rho_max", _("Greatest steel"), ratio, most)


def phi_steps(calc: Calc, column: Column, Pn: float, eps_t: float, result: str | None = "phi") -> float:
    """φ for a state with the top the more compressed face."""
    rules, known, why = column.code.columns.old, column.phi_terms, None
    if not rules.PHI_FOLLOWS_STRAIN:
        calc.step(_("Load below which φ rises"), rules.transition_load, fc=column.fc, Ag=column.Ag,
                  Pb=column.curve.balanced.P, **known)  # fmt: skip
        why = _("φ rises in a straight line to 0.90 as φP_n falls from P_low to zero.")
    return calc.step(_("Strength reduction factor"), rules.phi, Pn=column.settled(Pn), eps_t=eps_t, **known,
                     result=result, why=why)  # fmt: skip


def judge(calc: Calc, column: Column, Pu: float, Mu: float) -> Capacity:
    """The check "strength", at the load's own eccentricity. Publishes usage, phi_load, phiPn_load and phiMn_load."""
    found = column.along(Pu, Mu)
    why = _("Where the line from the origin through the load meets the nominal curve.")
    calc.solved(_("Nominal load at this eccentricity"), "P_n", found.Pn, FORCE, why=why)
    calc.solved(_("Nominal moment at this eccentricity"), "M_n", found.Mn, MOMENT)
    phi_steps(calc, column.flipped if Mu < 0 else column, found.Pn, found.eps_t, "phi_load")
    if found.capped:
        calc.note(_("φP_n would pass the cap, so the cap governs."))
    else:
        calc.step(_("Design load"), design_load, phi=found.phi, Pn=found.Pn)
        calc.step(_("Design strength"), bending.design_moment, phi=found.phi, Mn=found.Mn)
    calc.result("phiPn_load", found.phiPn, FORCE)
    calc.result("phiMn_load", found.phiMn, MOMENT)
    calc.result("usage", found.usage)
    calc.compare("strength", _("Strength"), *demand_and_strength(Pu, Mu, found))
    return found


def demand_and_strength(Pu: float, Mu: float, found: Capacity) -> tuple[tuple[str, Q], tuple[str, Q]]:
    """The pair to compare: the axial loads, or the moments when there is no axial load."""
    if Mu and not found.Pn:
        return ("M_u", Q(abs(Mu), MOMENT)), ("φM_n", Q(abs(found.phiMn), MOMENT))
    if Pu < 0:
        return ("T_u", Q(-Pu, FORCE)), ("φT_n", Q(-found.phiPn, FORCE))
    return ("P_u", Q(Pu, FORCE)), ("φP_n,max" if found.capped else "φP_n", Q(found.phiPn, FORCE))


def draw_curves(chart: Chart, column: Column, *, nominal: bool = True) -> None:
    """The design curve, filled, and the nominal curve round it."""
    chart.area(*column.design, tint(GOOD, 0.1), GOOD, 2, name=_("design: φP_n, φM_n"))
    if nominal:
        chart.line(*column.nominal, INK, name=_("nominal: P_n, M_n"))
    chart.label(max(chart.x.low, 0.0), column.cap, sym("φP_n,max"), "se" if chart.x.low >= 0 else "s", GOOD)
