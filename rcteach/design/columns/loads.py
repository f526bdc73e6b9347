"""The load on one column of a tall building, gathered floor by floor from the roof down, and a first size for it."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from rcteach.codes import DEFAULT, Code, live_load
from rcteach.codes.many_floors import floors_factor
from rcteach.core.formula import formula, greatest
from rcteach.core.member import MaybeMeasure, Measure, Member, measure, one_of
from rcteach.core.record import Record, at_most
from rcteach.core.text import InputError, _, sym
from rcteach.core.units import (
    AREA,
    CM,
    FLOOR_AREA,
    FLOOR_LOAD,
    FORCE,
    LENGTH,
    MOMENT,
    PERCENT,
    RATIO,
    STRESS,
    Area,
    FloorLoad,
    Force,
    Length,
    Moment,
    Q,
    Ratio,
)
from rcteach.design.columns.notation import noted
from rcteach.design.materials import CONCRETES, STEELS
from rcteach.design.result import Result, begin

MOST_STOREYS = 120
HEAVY_FLOOR = 500 * FLOOR_LOAD.kgf.size
RULES = {
    "thai": _("Thai regulation No. 6"),
    "ubc": _("UBC, early editions"),
    "ubc-later": _("UBC, later editions"),
    "none": _("no reduction"),
    "en1991": sym("EN 1991-1-1"),
}
BY_AREA = {"ubc": live_load.ubc_reduction, "ubc-later": live_load.later_ubc_reduction}


class ColumnStack(Member):
    """A square tied column that carries the area `A` of each level. Left out, its side `h` is found.

    `PW` is the wind's unfactored load on it. It shares the factored `M_joint` with a column `k_above` times as stiff.
    """

    storeys: int
    A: Measure = measure(FLOOR_AREA)
    wD: Measure = measure(FLOOR_LOAD)
    wL: Measure = measure(FLOOR_LOAD, zero=True)
    w_roof: Measure = measure(FLOOR_LOAD, zero=True)
    fc: Measure = measure(STRESS, within=CONCRETES)
    fy: Measure = measure(STRESS, within=STEELS)
    reduction: str = one_of(*RULES, default="none")
    PW: Measure = measure(FORCE, default=0.0, zero=True)
    M_joint: Measure = measure(MOMENT, default=0.0, zero=True)
    k_above: Measure = measure(RATIO, default=1.0, zero=True)
    h: MaybeMeasure = measure(LENGTH, default=None)
    rho_t: Measure = measure(RATIO, default=0.02, within=(0.01, 0.08))

    def validate(self) -> None:
        if not isinstance(self.storeys, int):
            raise InputError(_("{name} must be a whole number.", name="storeys"))
        if not 1 <= self.storeys <= MOST_STOREYS:
            limits = {"low": 1, "high": MOST_STOREYS, "value": self.storeys}
            raise InputError(
                _("{name} must lie between {low} and {high}, and {value} does not.", name="storeys", **limits)
            )

    def floors(self, rule: str) -> np.ndarray:
        """For each storey from the top down, the floors above it after reduction, with the roof left out."""
        floors = np.arange(self.storeys, dtype=float)
        if rule == "thai":
            return np.cumsum([0.0] + [1 - live_load.thai_reduction(n) for n in range(1, self.storeys)])
        if rule == "en1991":
            return floors * [floors_factor(n=n) for n in floors.tolist()]
        if rule == "none" or not self.wL:
            return floors
        return floors * [1 - BY_AREA[rule](A=n * self.A / 1e6, wD=self.wD, wL=self.wL) for n in floors.tolist()]

    def dead(self) -> np.ndarray:
        return dead_load(n=np.arange(1, self.storeys + 1), A=self.A, wD=self.wD)

    def live(self, rule: str) -> np.ndarray:
        return reduced_live_load(A=self.A, w_roof=self.w_roof, floors=self.floors(rule), wL=self.wL)

    def factored(self, code: Code, rule: str) -> np.ndarray:
        """The gravity load in each storey, from the top down."""
        return code.columns.Pu(PD=self.dead(), PL=self.live(rule))


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class ColumnLoads(Result):
    """Of the lowest storey. `Pu` is the greater of `gravity` and the load with wind; the reduction `saved` a share."""

    gravity: float
    saved: float
    Pu: float
    h: float
    e: float
    Mu: float


@formula("P_D")
def dead_load(n: Ratio, A: Area, wD: FloorLoad) -> Force:
    return n * A * wD


@formula("P_L", names={"floors": "n_eff", "w_roof": "w_L,roof"})
def reduced_live_load(A: Area, w_roof: FloorLoad, floors: Ratio, wL: FloorLoad) -> Force:
    return A * (w_roof + floors * wL)


@formula("n_eff")
def floors_counted(n: Ratio, R: Ratio) -> Ratio:
    return (n - 1) * (1 - R)


@formula("M_u", names={"k": "(k_above/k)"})
def share_of_moment(M_joint: Moment, k: Ratio) -> Moment:
    return M_joint / (1 + k)


@formula("e")
def eccentricity(Mu: Moment, Pu: Force, e_min: Length) -> Length:
    return greatest(Mu / Pu, e_min)


@formula("M_u")
def moment_at(Pu: Force, e: Length) -> Moment:
    return Pu * e


def _storey_table(record: Record, code: Code, stack: ColumnStack) -> None:
    count, floors, PD, PL = stack.storeys, stack.floors(stack.reduction), stack.dead(), stack.live(stack.reduction)
    loads = PD, PL, code.columns.Pu(PD=PD, PL=PL)
    rows = [
        [count - n, Q(1 - floors[n] / n if n else 0.0, PERCENT, 3), *(Q(P[n], FORCE) for P in loads)]
        for n in range(count)
        if n < 8 or n == count - 1
    ]
    title = _("The load in the top eight storeys and the lowest") if count > 9 else _("The load in each storey")
    signs = (sym(code.symbol(sign)) for sign in ("P_D", "P_L", "P_u"))
    record.table(title, [_("storey"), _("mean reduction"), *signs], rows)


def _live_steps(record: Record, code: Code, stack: ColumnStack) -> float:
    title, rule, floors = _("Floors of live load that count"), stack.reduction, stack.floors(stack.reduction)[-1]
    if rule in BY_AREA and stack.wL:
        R = record.step(
            _("Reduction"),
            BY_AREA[rule],
            A=(stack.storeys - 1) * stack.A / 1e6,
            wD=stack.wD,
            wL=stack.wL,
            result="R",
            names={"A": "ΣA"},
            ref=RULES[rule],
            why=_("ΣA is the area of all the floors carried, in m², without the roof."),
        )
        record.step(title, floors_counted, n=stack.storeys, R=R, result="floors")
    elif rule == "en1991":
        why = _("For the n floors carried, without the roof, and with ψ_0 = 0.7.")
        share = record.step(
            _("Share of the floors’ live load that counts"), floors_factor, n=stack.storeys - 1, why=why
        )
        record.step(title, floors_counted, n=stack.storeys, R=1 - share, result="floors")
    elif rule == "thai":
        why = _("From the roof down the floors count 1, 1, 0.9, 0.8, 0.7, 0.6, and then 0.5 each.")
        record.solved(title, "n_eff", floors, result="floors", ref=RULES[rule], why=why)
        record.note(_("This regulation has since been replaced by that of B.E. 2566: check the current one."))
        if not at_most(stack.wL, HEAVY_FLOOR):
            most = Q(HEAVY_FLOOR, FLOOR_LOAD)
            record.warn(_("The regulation of B.E. 2566 allows no reduction of a live load above {most}.", most=most))
    else:
        record.step(title, floors_counted, n=stack.storeys, R=0, result="floors")
    PL = noted(
        record,
        code,
        _("Live load"),
        reduced_live_load,
        A=stack.A,
        w_roof=stack.w_roof,
        floors=floors,
        wL=stack.wL,
        result="PL",
    )
    if stack.storeys == 1:
        record.note(_("One storey carries only the roof, so the floors’ live load and its reduction do not count."))
    return PL


def _size(record: Record, code: Code, stack: ColumnStack, *, Pu: float, least: float) -> float:
    """The side, checked against the greatest load and against the least, if that is a tension."""
    Ag = code.columns.area_needed(record, code, Pu=Pu, fc=stack.fc, fy=stack.fy, rho_t=stack.rho_t)
    h = stack.h or max(code.bars.up(math.sqrt(Ag)), code.bars.length(20 * CM))
    record.solved(_("Side of a square column"), "h", h, LENGTH, result="h")
    if not at_most(Ag, h**2):
        text = _("At this steel ratio a side of {h} is too small for the load.", h=Q(h, LENGTH))
        record.fault("size", text, demand=Q(Ag, AREA), capacity=Q(h**2, AREA), clause=code.columns.cap_clause)
    _least, most = code.columns.steel_limits(Ag=h**2, fy=stack.fy)
    if not at_most(stack.rho_t, most):
        ratios = ("ρ_t", Q(stack.rho_t, PERCENT)), ("", Q(most, PERCENT))
        record.compare("rho_max", _("Greatest steel"), *ratios, clause=code.columns.steel_clause)
    if least < 0:
        resistance = code.columns.tension_resistance(record, h=h, fy=stack.fy, rho_t=stack.rho_t)
        both = (code.symbol("T_u"), Q(-least, FORCE)), (code.symbol("φT_n"), Q(resistance, FORCE))
        record.compare("uplift", _("Strength in pure tension"), *both, clause=code.columns.strength_clause)
    return h


def gather_loads(stack: ColumnStack, *, code: Code | str = DEFAULT) -> ColumnLoads:
    """The forces for which the lowest column is to be designed, and its side."""
    code, record = begin(code, stack)
    rules = code.columns
    code.safety.check_materials(record, fc=stack.fc, fy=stack.fy)
    _storey_table(record, code, stack)

    record.heading(_("The column of the lowest storey"))
    PD = noted(record, code, _("Dead load"), dead_load, n=stack.storeys, A=stack.A, wD=stack.wD, result="PD")
    PL = _live_steps(record, code, stack)
    Pu = gravity = record.step(_("Factored load"), rules.Pu, PD=PD, PL=PL, result="Pu")
    saved, least = 1 - gravity / stack.factored(code, "none")[-1], 0.0
    record.result("saved", saved)
    if stack.PW:
        windy, least = rules.with_wind(record, PD=PD, PL=PL, PW=stack.PW)
        if least < 0:
            record.warn(_("The wind puts this column in tension: {P}.", P=Q(least, FORCE)))
        Pu = max(gravity, windy)
    record.result("Pu_design", Pu, FORCE)

    h, M = _size(record, code, stack, Pu=Pu, least=least), 0.0
    e_min = record.step(_("Least eccentricity"), rules.e_min, h=h, result="e_min")
    if stack.M_joint:
        title, k = _("This column’s share of the joint’s moment"), stack.k_above if stack.storeys > 1 else 0.0
        M = noted(record, code, title, share_of_moment, M_joint=stack.M_joint, k=k, result="M_share")
    e = noted(record, code, _("Eccentricity to design for"), eccentricity, Mu=M, Pu=Pu, e_min=e_min, result="e")
    Mu = noted(record, code, _("Moment to design for"), moment_at, Pu=Pu, e=e, result="Mu")
    return ColumnLoads(record=record, gravity=gravity, saved=saved, Pu=Pu, h=h, e=e, Mu=Mu)
