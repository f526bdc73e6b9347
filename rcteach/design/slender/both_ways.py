"""A column that may be slender about both axes, with moments about both: its check, and the choice of its bars."""

from __future__ import annotations

from dataclasses import dataclass, replace

from rcteach.codes import DEFAULT, Code
from rcteach.codes.bars import Bars
from rcteach.core.member import NMM, require
from rcteach.core.record import QUIET, Record, at_most
from rcteach.core.text import InputError, Msg, _
from rcteach.core.units import MOMENT, Q
from rcteach.design.columns import biaxial
from rcteach.design.columns.biaxial import BiaxialForces
from rcteach.design.columns.check import both_axes
from rcteach.design.columns.choice import Obstacle, choose
from rcteach.design.columns.section import ColumnSection, build
from rcteach.design.columns.steel import SIZES, ColumnBrief, Family, section_of, smeared, usual_gamma
from rcteach.design.columns.steps import axial_steps
from rcteach.design.columns.strength import Column
from rcteach.design.result import Result, begin
from rcteach.design.slender.member import SlenderColumn
from rcteach.mechanics.cage import Cage

Moments = tuple[float, float]


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class BothWaysCheck(Result):
    """`Mx` and `My` are the design moments, each with its least value or imperfection; None if it buckles that way."""

    Mx: float | None
    My: float | None


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class BothWaysDesign(BothWaysCheck):
    """`section` has the bars and the ties chosen, or is None if none will do."""

    section: ColumnSection | None

    @property
    def bars(self) -> Bars | None:
        return self.section.bars if self.section else None


def _moments(record: Record, name: str, title: Msg, side: Column, column: SlenderColumn) -> Moments | None:
    """The design moment about one axis, with the code's allowance for imperfection and then without it."""
    part, loaded, rules = (
        side.code.record(record.units),
        replace(column.on(side), both_ways=True),
        side.code.slenderness,
    )
    found = rules.design_moment(part, loaded)
    if found.Mc is not None:
        part.result("state", "short" if found.analysis.short else "slender")
    record.nest(name, part, title)
    if found.Mc is None:
        return None
    return found.Mc, rules.design_moment(QUIET, replace(loaded, imperfect=False)).Mc or 0.0


def _pairs(x: Moments, y: Moments) -> list[Moments]:
    """The imperfection acts about one axis at a time. A pair that the other exceeds both ways is left out."""
    if at_most(x[0], x[1]):
        return [(x[1], y[0])]
    if at_most(y[0], y[1]):
        return [(x[0], y[1])]
    return [(x[0], y[1]), (x[1], y[0])]


def _section(upright: Column, cage: Cage, units: str, *, Pu: float, Mx: float, My: float) -> Record:
    """The column may bow either way, and an odd ring of bars is weaker in one of them."""
    parts = []
    for Mux in (Mx,) if upright.symmetric else (Mx, -Mx):
        parts.append(part := upright.code.record(units))
        both_axes(part, upright, cage, BiaxialForces(Pu=Pu, Mux=Mux, Muy=My, units=NMM))
    return max(parts, key=lambda part: (not part.passed, part.utilisation or 0.0))


def _check(
    record: Record, upright: Column, cage: Cage, about_x: SlenderColumn, about_y: SlenderColumn
) -> tuple[float | None, float | None]:
    sideways = upright if cage.circular else biaxial.two_way(upright, cage).sideways
    axial_steps(record, upright, Pu=about_x.Pu)
    x = _moments(record, "x", _("About x, in the plane of h"), upright, about_x)
    y = _moments(record, "y", _("About y, in the plane of b"), sideways, about_y)
    if x and y:
        record.result("Mx", x[0], MOMENT)
        record.result("My", y[0], MOMENT)
        record.note(_("The least moment, or the imperfection, is taken about one axis at a time."))
        for number, (Mx, My) in enumerate(_pairs(x, y), 1):
            part = _section(upright, cage, record.units, Pu=about_x.Pu, Mx=Mx, My=My)
            title = _("The section under {Mx} about x and {My} about y", Mx=Q(Mx, MOMENT), My=Q(My, MOMENT))
            record.nest(f"section {number}", part, title)
    return x[0] if x else None, y[0] if y else None


def _require_one_column(about_x: SlenderColumn, about_y: SlenderColumn) -> None:
    require("about_x", about_x, SlenderColumn)
    require("about_y", about_y, SlenderColumn)
    if not (at_most(about_x.Pu, about_y.Pu) and at_most(about_y.Pu, about_x.Pu)):
        raise InputError(_("about_x and about_y describe one column, so they must have the same Pu."))


def check_both_ways(
    section: ColumnSection, about_x: SlenderColumn, about_y: SlenderColumn, *, code: Code | str = DEFAULT
) -> BothWaysCheck:
    """Each axis gets its own second-order moment, and the section is checked under the two together."""
    require("section", section, ColumnSection)
    _require_one_column(about_x, about_y)
    code, record = begin(code, section)
    upright, cage = build(record, code, section)
    if cage is None:
        raise InputError(_("Layers do not say where the bars lie across the width: for Muy, give bars instead."))
    Mx, My = _check(record, upright, cage, about_x, about_y)
    return BothWaysCheck(record=record, Mx=Mx, My=My)


def design_both_ways(
    brief: ColumnBrief, about_x: SlenderColumn, about_y: SlenderColumn, *, code: Code | str = DEFAULT
) -> BothWaysDesign:
    """The lightest bars that pass `check_both_ways`, with their ties. Publishes bars."""
    require("brief", brief, ColumnBrief)
    _require_one_column(about_x, about_y)
    code, record = begin(code, brief)
    code.safety.check_materials(record, fc=brief.fc, fy=brief.fy)
    shape, Pu, faces = brief.shape, about_x.Pu, brief.faces or "four"
    gamma = brief.gamma or usual_gamma(code, brief)
    family = Family(code=code, shape=shape, gamma=gamma, faces=faces, fc=brief.fc, fy=brief.fy, ties=brief.confined_by)
    least, _most = code.columns.steel_limits(Ag=shape.area, fy=brief.fy, Pu=Pu)

    def carries(upright: Column, cage: Cage) -> bool:
        sideways = upright if cage.circular else biaxial.two_way(upright, cage).sideways
        for side, column in ((upright, about_x), (sideways, about_y)):  # each axis alone is quick to rule out
            moments = _moments(alone := Record(), "", _("Strength"), side, column)
            if not (moments and alone.passed and side.along(Pu, moments[0]).ok):
                return False
        _check(trial := Record(), upright, cage, about_x, about_y)
        return trial.passed or not record.passed

    sizes, inset = (brief.bar,) if brief.bar else code.bars.among(SIZES), (1 - gamma) * shape.h / 2
    found = choose(
        smeared(family, least), sizes, inset=inset, faces=faces, As=least * shape.area, carries=carries, span=None
    )
    if isinstance(found, Obstacle):
        none = _("No bars that fit this section carry the column about both axes: enlarge it.")
        record.fault(found.check, none if found.check == "bars" else found.text)
        return BothWaysDesign(record=record, Mx=None, My=None, section=None)
    checked = check_both_ways(section := section_of(brief, found), about_x, about_y, code=code)
    checked.record.result("bars", str(found.bars))
    return BothWaysDesign(record=checked.record, Mx=checked.Mx, My=checked.My, section=section)
