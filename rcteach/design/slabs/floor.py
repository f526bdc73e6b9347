"""What every floor slab has: its thickness, its materials and its loads."""

from __future__ import annotations

from typing import Any

from rcteach.codes import Code
from rcteach.codes.topics.loads import Combination
from rcteach.core.formula import formula
from rcteach.core.member import NMM, MaybeMeasure, Measure, Member, measure
from rcteach.core.record import Record, at_most
from rcteach.core.text import InputError, _
from rcteach.core.units import FLOOR_LOAD, KGF, LENGTH, STRESS, FloorLoad, Length, Q, Ratio, UnitWeight
from rcteach.design.detailing import check_cover
from rcteach.design.materials import CONCRETES, STEELS, bar_size, usual_length
from rcteach.design.slabs.strip import COVER, SIZES, Strip

CONCRETE_WEIGHT = 2_400 * KGF / 1e9


class Floor(Member):
    """Give the whole dead load `wD`, or else the `finishes`, to which the slab's own weight is added."""

    h: Measure = measure(LENGTH)
    fc: Measure = measure(STRESS, within=CONCRETES)
    fy: Measure = measure(STRESS, within=STEELS)
    wD: MaybeMeasure = measure(FLOOR_LOAD, default=None)
    finishes: Measure = measure(FLOOR_LOAD, default=0.0, zero=True)
    wL: Measure = measure(FLOOR_LOAD, default=0.0, zero=True)
    cover: Measure = usual_length(default=COVER)
    bar: str | None = bar_size(SIZES, default=None, optional=True)

    def validate(self) -> None:
        if self.wD is not None and self.finishes:
            raise InputError(_("Give only one of {names}.", names=["wD", "finishes"]))

    def strip(self, **more: Any) -> Strip:
        own = {"h": self.h, "fc": self.fc, "fy": self.fy, "cover": self.cover, "bar": self.bar, "units": NMM}
        return Strip(**{**own, **more})


@formula("w_D", names={"gamma": "γ", "wF": "w_fin"})
def dead_load(gamma: UnitWeight, h: Length, wF: FloorLoad) -> FloorLoad:
    return gamma * h + wF


@formula("w_u", names={"fD": "γ_D", "fL": "γ_L"})
def factored(fD: Ratio, wD: FloorLoad, fL: Ratio, wL: FloorLoad) -> FloorLoad:
    return fD * wD + fL * wL


def check_materials(record: Record, code: Code, floor: Floor) -> None:
    code.safety.check_materials(record, fc=floor.fc, fy=floor.fy)
    check_cover(record, code, floor.cover, "any")


def dead(record: Record, code: Code, floor: Floor, *, mean: float | None = None) -> float:
    """Publishes wD. `mean` is the mean depth of the concrete, where that is not the thickness."""
    h = mean or floor.h
    if floor.wD is None:
        known = {"gamma": CONCRETE_WEIGHT, "h": h, "wF": floor.finishes}
        names = {"h": "h_m"} if mean else {}
        return record.step(_("Dead load"), dead_load, **known, symbol=code.symbol("w_D"), names=names, result="wD")
    if not at_most(0.95 * CONCRETE_WEIGHT * h, floor.wD):
        own = Q(CONCRETE_WEIGHT * h, FLOOR_LOAD)
        record.warn(_("The dead load should include the slab's own weight, which is {own}.", own=own))
    record.result("wD", floor.wD, FLOOR_LOAD)
    return floor.wD


def governing(code: Code, *, D: float, L: float) -> Combination:
    return max(code.loads.combinations, key=lambda each: each.of(D=D, L=L))


def factor(record: Record, code: Code, factors: Combination, *, wD: float, wL: float, symbol: str = "w_u") -> float:
    """Publishes wu."""
    return record.step(
        _("Factored load"),
        factored,
        fD=factors.D,
        wD=wD,
        fL=factors.L,
        wL=wL,
        symbol=code.symbol(symbol),
        names={"wD": code.symbol("w_D"), "wL": code.symbol("w_L")},
        ref=code.loads.wu.ref,
        result="wu",
    )


def check_thickness(record: Record, *, h: float, least: tuple[float, str]) -> float:
    h_min, clause = least
    both = ("h_min", Q(h_min, LENGTH)), ("h", Q(h, LENGTH))
    record.compare("thickness", _("Thickness, unless deflection is calculated"), *both, clause=clause)
    return h_min
