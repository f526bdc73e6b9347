"""The allowable axial load on a short column: a square with ties, or a circle with a spiral."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np

from rcteach.codes import DEFAULT, Code
from rcteach.codes import working_stress as thai
from rcteach.codes.bars import Bars
from rcteach.core.formula import Formula, formula, pi
from rcteach.core.member import Measure, Member, Reads, measure, one_of, read, require
from rcteach.core.record import at_most
from rcteach.core.text import InputError, _
from rcteach.core.units import AREA, FINE, FORCE, LENGTH, STRESS, Area, Length, Q, Ratio
from rcteach.design.materials import CONCRETES, STEELS, as_bars
from rcteach.design.result import Result
from rcteach.design.working_stress.allowable import begin

_GAP = 40.0  # clear between bars, or 1.5 diameters if that is more


class WorkingColumn(Member):
    """`h` is the square's side or the circle's diameter, and `P` the service load."""

    h: Measure = measure(LENGTH)
    bars: Reads[Bars, str] = read(as_bars)
    fc: Measure = measure(STRESS, within=CONCRETES)
    fy: Measure = measure(STRESS, within=STEELS)
    P: Measure = measure(FORCE, default=0.0, zero=True)
    kind: Literal["tied", "spiral"] = one_of("tied", "spiral", default="tied")

    def validate(self) -> None:
        count = len(self.bars.diameters)
        if len(set(self.bars.diameters)) > 1:
            raise InputError(_("A column’s bars must all be of one size here, like 8DB25."))
        if self.kind == "tied" and (count < 4 or count % 2):
            raise InputError(_("A square column needs an even number of bars, four or more, not {count}.", count=count))
        if self.kind == "spiral" and count < thai.SPIRAL_BARS:
            raise InputError(_("A spiral needs six bars or more, not {count}.", count=count))

    @property
    def load(self) -> Formula:
        return thai.tied_load if self.kind == "tied" else thai.spiral_load


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class WorkingColumnCheck(Result):
    """`places` are the bars' centres, from the column's."""

    Ag: float
    rho_g: float
    fs: float
    P_allow: float
    places: list[tuple[float, float]]


@formula("A_g")
def square_area(h: Length) -> Area:
    return h**2


@formula("A_g")
def circle_area(h: Length) -> Area:
    return pi * h**2 / 4


@formula("ρ_g")
def gross_ratio(Ast: Area, Ag: Area) -> Ratio:
    return Ast / Ag


def _places(column: WorkingColumn, reach: float) -> list[tuple[float, float]]:
    """In order round the column, but that a square's corners come first."""
    count = len(column.bars.diameters)
    if column.kind == "spiral":
        return [(reach * math.sin(turn), reach * math.cos(turn)) for turn in np.arange(count) * math.tau / count]
    pairs, ends = (count - 4) // 2, (-reach, reach)
    across, up = (np.linspace(*ends, inner + 2)[1:-1] for inner in (pairs - pairs // 2, pairs // 2))
    return [(x, y) for xs, ys in ((ends, ends), (across, ends), (ends, up)) for x in xs for y in ys]


def check_working_column(column: WorkingColumn, *, code: Code | str = DEFAULT) -> WorkingColumnCheck:
    require("column", column, WorkingColumn)
    code, record = begin(code, column)
    db = column.bars.diameters[0]
    reach = column.h / 2 - code.bars.cover - code.bars.stirrup_db - db / 2
    places = _places(column, max(reach, 0.0))
    clear = min(math.dist(places[0], other) for other in places[1:]) - db
    if clear < 0:
        text = _("The bars {bars} do not fit in a column of {h}.", bars=str(column.bars), h=Q(column.h, LENGTH))
        raise InputError(text)
    Ag = record.step(_("Gross area"), square_area if column.kind == "tied" else circle_area, h=column.h, result="Ag")
    Ast = record.solved(_("Steel provided"), "A_st", column.bars.area, AREA, result="Ast")
    rho_g = record.step(_("Steel ratio"), gross_ratio, Ast=Ast, Ag=Ag, result="rho_g")
    fs = record.step(_("Allowable stress in the steel"), thai.column_steel_stress, fy=column.fy, result="fs_allow")
    P_allow = record.step(_("Allowable load"), column.load, Ag=Ag, fc=column.fc, fs=fs, rho_g=rho_g, result="P_allow")
    record.compare("load", _("Allowable load"), ("P", Q(column.P, FORCE)), ("P_a", Q(P_allow, FORCE)))
    least, most = thai.COLUMN_STEEL
    if not record.compare("rho_min", _("Least steel"), ("", Q(least)), ("ρ_g", Q(rho_g, digits=3))):
        record.faults.append(_("The steel is under 1 % of the section, which is not permitted."))
    if not record.compare("rho_max", _("Greatest steel"), ("ρ_g", Q(rho_g, digits=3)), ("", Q(most))):
        record.faults.append(_("The steel is over 8 % of the section, which is not permitted."))
    if not at_most(thai.LEAST_COLUMN_BAR, db):
        record.fault(
            "bar_size", _("A column's bars must be at least {least} thick.", least=Q(thai.LEAST_COLUMN_BAR, FINE))
        )
    if not at_most(gap := max(code.bars.length(_GAP), 1.5 * db), clear):
        text = _(
            "{what} are too close for the concrete to pass: {clear} clear, where {least} is needed.",
            what=_("The bars"),
            clear=Q(clear, LENGTH),
            least=Q(gap, LENGTH),
        )
        record.fault("gap", text)
    record.warn(_("This is for a short column with no moment. Its ties or spiral are detailed as in chapter 9."))
    return WorkingColumnCheck(record=record, Ag=Ag, rho_g=rho_g, fs=fs, P_allow=P_allow, places=places)
