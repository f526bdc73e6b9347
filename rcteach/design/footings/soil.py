"""The pressure under a rigid base at service load, and whether the soil can take it."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

from rcteach.core.formula import formula
from rcteach.core.member import MaybeMeasure, Measure, Member, measure, require
from rcteach.core.record import Record, at_most
from rcteach.core.text import InputError, _
from rcteach.core.units import (
    FORCE,
    LENGTH,
    MOMENT,
    PERCENT,
    SOIL_PRESSURE,
    SPAN,
    UNIT_WEIGHT,
    FloorArea,
    Force,
    Length,
    Moment,
    Q,
    Ratio,
    SoilPressure,
    UnitWeight,
)
from rcteach.design.footings.records import part, placed
from rcteach.design.result import Result
from rcteach.mechanics.soil import Pressure, Thrust, pressure_under

CONCRETE_WEIGHT = 2.4 * UNIT_WEIGHT.kgf.size
FILL_WEIGHT = 1.8 * UNIT_WEIGHT.kgf.size
AGAINST_OVERTURNING = 1.5
PRACTICE = "Terzaghi, Peck"
_ACROSS = {"L": "B", "B": "L", "e": "e_2", "M": "M_2"}


@formula("e")
def eccentricity(M: Moment, P: Force) -> Length:
    return M / P


@formula("e_k")
def kern(L: Length) -> Length:
    return L / 6


@formula("q_max")
def uniform_pressure(P: Force, B: Length, L: Length) -> SoilPressure:
    return P / (B * L)


@formula("q_max")
def toe_pressure(P: Force, B: Length, L: Length, e: Length) -> SoilPressure:
    return P / (B * L) * (1 + 6 * e / L)


@formula("q_min")
def heel_pressure(P: Force, B: Length, L: Length, e: Length) -> SoilPressure:
    return P / (B * L) * (1 - 6 * e / L)


@formula("q_max")
def corner_pressure(P: Force, B: Length, L: Length, e: Length, e2: Length) -> SoilPressure:
    return P / (B * L) * (1 + 6 * e / L + 6 * e2 / B)


@formula("q_min")
def far_corner_pressure(P: Force, B: Length, L: Length, e: Length, e2: Length) -> SoilPressure:
    return P / (B * L) * (1 - 6 * e / L - 6 * e2 / B)


@formula("l_c")
def contact_length(L: Length, e: Length) -> Length:
    return 3 * (L / 2 - e)


@formula("q_max")
def lifted_pressure(P: Force, B: Length, lc: Length) -> SoilPressure:
    return 2 * P / (B * lc)


@formula("FS")
def against_overturning(L: Length, e: Length) -> Ratio:
    return L / (2 * e)


@formula("q_w", names={"gc": "γ_rc", "gs": "γ_soil", "Df": "D_f"})
def overburden(gc: UnitWeight, h: Length, gs: UnitWeight, Df: Length, qs: SoilPressure) -> SoilPressure:
    return gc * h + gs * (Df - h) + qs


@formula("q_n")
def net_allowable(qa: SoilPressure, qw: SoilPressure) -> SoilPressure:
    return qa - qw


@formula("A_req")
def area_needed(P: Force, qn: SoilPressure) -> FloorArea:
    return P / qn


@formula("P_t")
def with_weights(P: Force, qw: SoilPressure, B: Length, L: Length) -> Force:
    return P + qw * B * L


class Soil(Member):
    """`qa` is the allowable pressure, at the `depth` of the base. `fill` is the unit weight of the soil above it."""

    qa: Measure = measure(SOIL_PRESSURE)
    depth: Measure = measure(LENGTH, default=1500.0)
    fill: Measure = measure(UNIT_WEIGHT, default=FILL_WEIGHT, zero=True)
    surcharge: Measure = measure(SOIL_PRESSURE, default=0.0, zero=True)

    def weight(self, record: Record, *, h: float) -> float:
        """Of a footing h thick and of all that lies on it, on each unit of its area."""
        known: dict[str, Any] = {"gc": CONCRETE_WEIGHT, "gs": self.fill, "Df": max(self.depth, h), "qs": self.surcharge}
        return record.step(_("Weight of the footing, the fill and the surcharge"), overburden, h=h, **known)

    def area_for(self, record: Record, *, P: float, weight: float) -> float:
        """The area that a concentric load needs. Publishes qn and area."""
        if at_most(self.qa, weight):
            text = _(
                "The footing and what lies on it weigh {weight}, so an allowable pressure of {qa} leaves nothing for "
                "the load: use piles.",
                weight=Q(weight, SOIL_PRESSURE),
                qa=Q(self.qa, SOIL_PRESSURE),
            )
            raise InputError(text)
        qn = record.step(_("Pressure left for the load"), net_allowable, qa=self.qa, qw=weight, result="qn")
        return record.step(_("Area that a concentric load needs"), area_needed, P=P, qn=qn, result="area")


class LoadedBase(Member):
    """`P` is the whole service load on the soil, weights included. `M` acts along L, and `M2` along B."""

    L: Measure = measure(LENGTH)
    B: Measure = measure(LENGTH)
    P: Measure = measure(FORCE)
    M: Measure = measure(MOMENT, default=0.0, signed=True)
    M2: Measure = measure(MOMENT, default=0.0, signed=True)
    qa: MaybeMeasure = measure(SOIL_PRESSURE, default=None)


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class SoilCheck(Result):
    """`contact` is the length that bears, along the edge that is pressed the harder."""

    pressure: Pressure
    q_max: float
    contact: float


def standing(thrust: Thrust, *, L: float, B: float, weight: float = 0.0) -> Pressure:
    """The pressure, unless the base overturns."""
    pressure = pressure_under(thrust, L=L, B=B, weight=weight)
    if pressure is None:
        P = thrust.P + weight * L * B
        e, half = max((abs(thrust.Mx) / P, L / 2), (abs(thrust.My) / P, B / 2), key=lambda pair: pair[0] / pair[1])
        text = _(
            "The footing overturns: the load acts {e} from its centre, and its edge is only {half} away.",
            e=Q(e, SPAN),
            half=Q(half, SPAN),
        )
        raise InputError(text)
    return pressure


def _lifted(record: Record, *, P: float, L: float, B: float, e: float, names: dict[str, str]) -> None:
    why = _("The load is outside the kern, and soil cannot pull: the triangle's centroid must lie under the load.")
    lc = record.step(_("Length that bears"), contact_length, L=L, e=e, names=names, why=why, result="lc")
    record.step(_("Greatest pressure"), lifted_pressure, P=P, B=B, lc=lc, names=names, result="q_max")


def _pressures(record: Record, pressure: Pressure, *, P: float, e: float, e2: float, names: dict[str, str]) -> None:
    known: dict[str, Any] = {"P": P, "B": pressure.B, "L": pressure.L, "e": e}
    if not pressure.lifts:
        record.note(_("The load is inside the kern, so all the base bears."))
        most, least = (corner_pressure, far_corner_pressure) if e2 else (toe_pressure, heel_pressure)
        known = most.pick(known | {"e2": e2})
        record.step(_("Greatest pressure"), most, **known, names=names, result="q_max")
        if pressure.least > 0.02 * pressure.greatest:
            record.step(_("Least pressure"), least, **known, names=names, result="q_min")
        else:
            record.solved(_("Least pressure"), "q_min", pressure.least, SOIL_PRESSURE, result="q_min")
    elif not e2:
        _lifted(record, P=P, L=pressure.L, B=pressure.B, e=e, names=names)
    elif not e:
        _lifted(record, P=P, L=pressure.B, B=pressure.L, e=e2, names=names | _ACROSS)
    else:
        why = _("A corner lifts. The plane of pressure was tilted by trial until its resultant lay under the load.")
        record.solved(_("Greatest pressure"), "q_max", pressure.greatest, SOIL_PRESSURE, result="q_max", why=why)


def press(record: Record, thrust: Thrust, *, L: float, B: float, qa: float | None, sign: str = "P") -> SoilCheck:
    """Under the whole service load, whose symbol is `sign`. Publishes e, q_max, q_min and contact."""
    pressure, P, names = standing(thrust, L=L, B=B), thrust.P, {"P": sign}
    e = e2 = 0.0
    if thrust.Mx:
        e = record.step(_("Eccentricity"), eccentricity, M=abs(thrust.Mx), P=P, names=names)
        record.step(_("Edge of the kern"), kern, L=L)
    if thrust.My:
        title = _("Eccentricity along B")
        e2 = record.step(title, eccentricity, M=abs(thrust.My), P=P, symbol="e_2", names=names | _ACROSS)
    if e or e2:
        _pressures(record, pressure, P=P, e=e, e2=e2, names=names)
    else:
        record.step(_("Pressure on the soil"), uniform_pressure, P=P, B=B, L=L, names=names, result="q_max")
    contact = min(pressure.greatest / abs(pressure.qx), L) if pressure.qx else L
    record.result("e", e, LENGTH)
    record.result("q_min", pressure.least, SOIL_PRESSURE)
    record.result("contact", contact, LENGTH)
    record.result("bearing_share", pressure.bearing_area / (B * L), PERCENT)
    if qa is not None:
        both = ("q_max", Q(pressure.greatest, SOIL_PRESSURE)), ("q_a", Q(qa, SOIL_PRESSURE))
        record.compare("soil", _("Pressure on the soil"), *both, clause=PRACTICE)
    if pressure.lifts:
        side, arm, own = (L, e, {}) if e / L >= e2 / B else (B, e2, _ACROSS)
        title = _("Safety against overturning")
        safety = record.step(title, against_overturning, L=side, e=arm, names=own, result="FS")
        record.compare("overturning", title, ("", Q(AGAINST_OVERTURNING)), ("FS", Q(safety, digits=3)), clause=PRACTICE)
    return SoilCheck(record=record, pressure=pressure, q_max=pressure.greatest, contact=contact)


def bear(record: Record, soil: Soil, service: Thrust, *, L: float, B: float, h: float) -> Pressure:
    """Check the soil under a footing. The pressure's `weight` is the footing's, with all that lies on it."""
    record.heading(_("The soil, under service loads"))
    weight = soil.weight(record, h=h)
    soil.area_for(record, P=service.P, weight=weight)
    whole = record.step(_("Whole load on the soil"), with_weights, P=service.P, qw=weight, B=B, L=L)
    found = press(record, service._replace(P=whole), L=L, B=B, qa=soil.qa, sign="P_t")
    return replace(found.pressure, weight=weight)


def bear_dead_alone(record: Record, soil: Soil, dead: Thrust, *, L: float, B: float, weight: float) -> None:
    """With no live load to hold it down, the base may lift further. Nothing is written while all of it bears."""
    whole = dead._replace(P=dead.P + weight * L * B)
    pressure = pressure_under(whole, L=L, B=B)
    if pressure is None:
        text = _("With no live load to hold it down, the footing overturns: make the base longer.")
        record.fault("overturning_dead", text, clause=PRACTICE)
    elif pressure.lifts:
        with part(record, _("The soil, under dead load alone"), "_dead") as own:
            own.step(_("Whole load on the soil"), with_weights, P=dead.P, qw=weight, B=B, L=L, names={"P": "P_D"})
            press(own, whole, L=L, B=B, qa=soil.qa, sign="P_t")
            placed(own, _("dead load alone"))


def check_soil(base: LoadedBase) -> SoilCheck:
    """It is statics alone, so it takes no code."""
    require("base", base, LoadedBase)
    record = Record(source=PRACTICE, units=base.given_in)
    return press(record, Thrust(base.P, base.M, base.M2), L=base.L, B=base.B, qa=base.qa)


def will_bear(soil: Soil, service: Thrust, *, L: float, B: float, weight: float) -> bool:
    """Whether the soil is not overloaded, and all the base bears on it."""
    P = service.P + weight * L * B
    swing = 6 * (abs(service.Mx) / L + abs(service.My) / B)
    return at_most(swing, P) and at_most((P + swing) / (L * B), soil.qa)
