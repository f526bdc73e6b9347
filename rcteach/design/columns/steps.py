"""The steps of a column's hand calculation: its axial strength, its curve's named points, and its strength check."""

from __future__ import annotations

from rcteach.codes import Code
from rcteach.core.formula import formula
from rcteach.core.record import Record, at_most, comparison
from rcteach.core.text import InputError, _, sym
from rcteach.core.units import AREA, FORCE, LENGTH, MOMENT, PERCENT, Area, Q, Ratio
from rcteach.design.columns.notation import noted
from rcteach.design.columns.strength import Capacity, Column
from rcteach.mechanics import bending
from rcteach.mechanics.shapes import Circle

Compared = tuple[tuple[str, Q], tuple[str, Q]]

SHORT = _("The column is taken to be short: its slenderness is not checked.")


@formula("ρ_t")
def gross_ratio(Ast: Area, Ag: Area) -> Ratio:
    return Ast / Ag


def require_carried(column: Column, P: float, *, Pu: float | None = None) -> float:
    """P, brought within the two ends if only rounding put it beyond one. If it came from `Pu`, that is refused."""
    symbol, Po, Pt = column.code.symbol, column.Po, column.section.Pt
    load, given, factor, sign = ("P_u", Pu, Pu / P, "φ·") if Pu else ("P_n", P, 1.0, "")
    if not at_most(P, Po):
        both = comparison((symbol(load), Q(given, FORCE)), (symbol(f"{sign}P_o"), Q(factor * Po, FORCE)))
        raise InputError(_("The column cannot carry this load, even with no moment: {both}.", both=both))
    if not at_most(Pt, P):
        most = symbol(f"{sign}A_st·f_y"), Q(-factor * Pt, FORCE)
        both = comparison((f"−{symbol(load)}", Q(-given, FORCE)), most)
        raise InputError(_("The bars cannot carry this tension, even with no moment: {both}.", both=both))
    return min(max(P, Pt), Po)


def material_steps(record: Record, column: Column) -> None:
    """Those that the record does not have already."""
    steps, safety = Record(), column.code.safety
    usual = safety.materials(steps, fc=column.fc, fy=column.fy)
    if isinstance(column.shape, Circle):
        safety.narrowing(steps, usual)
    record.lines += [line for line in steps.lines if line not in record.lines]
    record.results |= steps.results


def design_strengths(record: Record, column: Column) -> None:
    """Where the code factors the materials."""
    if column.materials.fc != column.fc:
        material_steps(record, column)


def axial_steps(record: Record, column: Column, *, Pu: float = 0.0) -> None:
    """Checks the materials and the steel, whose least may depend on `Pu`. Publishes Ag, Ast, rho_t, Po and the cap."""
    code, rules = column.code, column.code.columns
    code.safety.check_materials(record, fc=column.fc, fy=column.fy)
    design_strengths(record, column)
    record.solved(_("Gross area"), code.symbol("A_g"), column.Ag, AREA, result="Ag")
    record.solved(_("Area of all the bars"), code.symbol("A_st"), column.Ast, AREA, result="Ast")
    rho = noted(record, code, _("Steel ratio"), gross_ratio, Ast=column.Ast, Ag=column.Ag, result="rho_t")
    column.reduction.axial(record)
    least, most = (("", Q(limit, PERCENT)) for limit in rules.steel_limits(Ag=column.Ag, fy=column.fy, Pu=Pu))
    ratio = "ρ_t", Q(rho, PERCENT, 3)
    record.compare("rho_min", _("Least steel"), least, ratio, clause=rules.steel_clause)
    record.compare("rho_max", _("Greatest steel"), ratio, most, clause=rules.steel_clause)


def warn_off_centre(record: Record, column: Column) -> None:
    """A frame's analysis gives its moments about the middle of the section."""
    depth, middle = column.section.plastic_centroid, column.shape.h / 2
    if abs(depth - middle) > 1e-6 * middle:
        text = _(
            "The load is taken to act at the plastic centroid, {depth} below the top, and its moment to be about that "
            "point, not about the middle at {middle}.",
            depth=Q(depth, LENGTH),
            middle=Q(middle, LENGTH),
        )
        record.warn(text)


def named_points(record: Record, column: Column) -> None:
    """Publishes plastic_centroid, cb, Pb, Mb, M0 and To."""
    section, curve, materials, symbol = column.section, column.curve, column.materials, column.code.symbol
    material_steps(record, column)
    eps_y = materials.step(record, _("Yield strain"), bending.yield_strain)
    title = _("Depth of the plastic centroid")
    why = _("Where {Po} acts. Every moment is taken about it.", Po=sym(symbol("P_o")))
    record.solved(title, "y_p", section.plastic_centroid, LENGTH, result="plastic_centroid", why=why)
    materials.step(record, _("Neutral axis at balance"), bending.balanced_axis, d=section.d_t, eps_y=eps_y, result="cb")
    why = _("Summed as below, with the neutral axis at that depth.")
    record.solved(_("Load at balance"), symbol("P_b"), curve.balanced.P, FORCE, result="Pb", why=why)
    record.solved(_("Moment at balance"), "M_b", curve.balanced.M, MOMENT, result="Mb")
    why = _("With the neutral axis where the forces sum to zero.")
    record.solved(_("Strength in pure bending"), "M_0", curve.bending.M, MOMENT, result="M0", why=why)
    materials.step(
        record,
        _("Strength in pure tension"),
        bending.steel_force,
        As=column.Ast,
        fs=materials.fy,
        symbol="T_o",
        names={"As": symbol("A_st"), "fs": "f_y"},
        result="To",
    )
    record.warn(column.reduction.caution)


def against_cap(column: Column, Pu: float, symbol: str = "P_u") -> Compared:
    code = column.code
    return (code.symbol(symbol), Q(Pu, FORCE)), (code.symbol("φP_n,max"), Q(column.cap, FORCE))


def demand_and_strength(code: Code, found: Capacity, *, Pu: float, Mu: float) -> Compared:
    """The pair to compare: the axial loads, or the moments when there is no axial load."""
    symbol = code.symbol
    if Mu and not found.P:
        return (symbol("M_u"), Q(abs(Mu), MOMENT)), (symbol("φM_n"), Q(abs(found.M_resistance), MOMENT))
    if Pu < 0:
        return (symbol("T_u"), Q(-Pu, FORCE)), (symbol("φT_n"), Q(-found.P_resistance, FORCE))
    return (symbol("P_u"), Q(Pu, FORCE)), (symbol("φP_n,max" if found.capped else "φP_n"), Q(found.P_resistance, FORCE))


def check_strength(record: Record, column: Column, *, Pu: float, Mu: float) -> Capacity:
    """The check "strength", at the load's own eccentricity. Publishes usage, and the resistances there."""
    code, found = column.code, column.along(Pu, Mu)
    words = code.columns.wording
    record.solved(words.load_along, code.symbol("P_n"), found.P, FORCE, why=words.why_along)
    record.solved(words.moment_along, code.symbol("M_n"), found.M, MOMENT)
    (column.flipped if Mu < 0 else column).reduction.along(record, found)
    record.result("phiPn_load", found.P_resistance, FORCE)
    record.result("phiMn_load", found.M_resistance, MOMENT)
    record.result("usage", found.usage)
    both = demand_and_strength(code, found, Pu=Pu, Mu=Mu)
    record.compare("strength", _("Strength"), *both, clause=code.columns.strength_clause)
    return found
