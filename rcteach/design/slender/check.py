"""The check of a slender column: the code's design moment, against the section's strength at that axial load."""

from __future__ import annotations

from dataclasses import dataclass

from rcteach.codes import DEFAULT, Code
from rcteach.codes.topics.slenderness import DesignMoment
from rcteach.core.member import require
from rcteach.core.record import Record
from rcteach.core.text import _
from rcteach.core.units import MOMENT, Q
from rcteach.design.columns.section import ColumnSection, build
from rcteach.design.columns.steps import Compared, against_cap, axial_steps, warn_off_centre
from rcteach.design.columns.strength import Capacity, Column
from rcteach.design.result import Result, begin
from rcteach.design.slender.member import USUAL_CREEP, SlenderColumn


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class SlenderCheck(Result):
    """`Mc` is the design moment, or None if it buckles. `resistance` is to a moment at Pu, or None above the cap.

    `state` is "short", "slender" or "buckles".
    """

    state: str
    slenderness: float
    Mc: float | None
    resistance: float | None
    section: Column
    moment: DesignMoment
    compared: Compared | None


def _check_strength(record: Record, section: Column, strength: Capacity | None, *, Pu: float, Mc: float) -> Compared:
    code = section.code
    record.heading(_("The section's strength"))
    axial_steps(record, section, Pu=Pu)
    both, clause = against_cap(section, Pu), code.columns.cap_clause
    if strength:
        title, why = code.columns.wording.moment_under, _("From the section's P–M curve, by strain compatibility.")
        record.solved(title, code.symbol("M_n"), strength.M, MOMENT, result="Mn", why=why)
        _factor, resistance = section.reduction.bending(record, strength)
        record.result("resistance", resistance, MOMENT)
        both = (code.symbol("M_c"), Q(Mc, MOMENT)), (code.symbol("φM_n"), Q(resistance, MOMENT))
        clause = code.columns.strength_clause
    record.compare("strength", _("Strength"), *both, clause=clause)
    return both


def check_length(record: Record, section: Column, column: SlenderColumn) -> SlenderCheck:
    """For a section that is already built, in a record that is already begun."""
    if column.sway is None and column.k > 1:
        record.warn(_("In a braced frame k is at most 1. Does this frame sway?"))
    given = {"creep": column.creep != USUAL_CREEP, "stiffness": column.stiffness != "simple"}
    if idle := [name for name, changed in given.items() if changed and name not in section.code.slenderness.uses]:
        record.warn(_("Not used in this case: {names}.", names=idle))
    moment = section.code.slenderness.design_moment(record, column.on(section))
    state = "buckles" if moment.Mc is None else "short" if moment.analysis.short else "slender"
    record.result("state", state)
    strength, compared = section.at_design_load(column.Pu), None
    if moment.Mc is not None:
        compared = _check_strength(record, section, strength, Pu=column.Pu, Mc=moment.Mc)
    return SlenderCheck(
        record=record,
        state=state,
        slenderness=moment.analysis.slenderness,
        Mc=moment.Mc,
        resistance=strength.M_resistance if strength else None,
        section=section,
        moment=moment,
        compared=compared,
    )


def weaker_way(record: Record, section: Column, Pu: float) -> Column:
    if section.symmetric:
        return section
    record.note(_("The steel is not symmetric, so the column is taken to bow the way in which it is weaker."))
    one, other = section.at_design_load(Pu), section.flipped.at_design_load(Pu)
    return section.flipped if one and other and other.M_resistance < one.M_resistance else section


def check_slender_column(section: ColumnSection, column: SlenderColumn, *, code: Code | str = DEFAULT) -> SlenderCheck:
    """Whether a column that bends in the plane of h is slender, whether it buckles, and whether it is strong enough."""
    require("section", section, ColumnSection)
    require("column", column, SlenderColumn)
    code, record = begin(code, section)
    code.safety.check_materials(record, fc=section.fc, fy=section.fy)
    built, _cage = build(record, code, section)
    warn_off_centre(record, built)
    return check_length(record, weaker_way(record, built, column.Pu), column)
