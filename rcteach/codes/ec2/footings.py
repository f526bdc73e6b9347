"""Eurocode 2: footings and pile caps."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from rcteach.codes.topics.footings import Seat
from rcteach.core.formula import formula, greatest, least, sqrt
from rcteach.core.record import Record
from rcteach.core.text import _
from rcteach.core.units import AREA, Area, Force, Length, Stress
from rcteach.mechanics.perimeter import share_outside

LOADED = "EN 1992-1-1 §6.7"
_NAMES = {"NEd": "N_Ed", "Fc": "N_Rd,c", "FRdu": "F_Rdu", "fcd_column": "f_cd,col"}


@formula("N_Rd,c", names=_NAMES)
def column_bearing(fcd_column: Stress, c1: Length, c2: Length) -> Force:
    return fcd_column * c1 * c2


@formula("F_Rdu", ref=LOADED)
def footing_bearing(Ac0: Area, fcd: Stress, Ac1: Area) -> Force:
    return Ac0 * fcd * least(sqrt(Ac1 / Ac0), 3)


@formula("A_sd", ref="EN 1992-1-1 §9.5.2", names=_NAMES)
def dowel_area(Ac0: Area, NEd: Force, Fc: Force, FRdu: Force, fyd: Stress) -> Area:
    return greatest(0.002 * Ac0, 0.1 * NEd / fyd, (NEd - least(Fc, FRdu)) / fyd)


class Footings:
    cover = 75.0
    cover_clause = "EN 1992-1-1 §4.4.1.3"
    depth_clause = "EN 1992-1-1 §9.8"
    dowel_clause = dowel_area.ref
    least_depth: Mapping[str, float] = {}

    def band(self, record: Record, *, long: float, short: float) -> float:
        return short / long

    def dowels(self, record: Record, seat: Seat) -> float:
        own, above = (seat.code.safety.materials(fc=fc, fy=seat.fy) for fc in (seat.fc, seat.fc_column))
        title, Ac0 = _("Bearing strength of the column"), seat.c1 * seat.c2
        column = record.step(title, column_bearing, fcd_column=above.fc, c1=seat.c1, c2=seat.c2, result="bearing")
        spread = min(seat.room, 1 + seat.h / max(seat.c1, seat.c2))
        why = _("The largest of the column's shape that lies within the footing, and is wider by no more than h.")
        Ac1 = record.solved(_("Area that the load can spread to"), "A_c1", Ac0 * spread**2, AREA, why=why)
        footing = record.step(_("Bearing strength of the footing"), footing_bearing, Ac0=Ac0, fcd=own.fc, Ac1=Ac1)
        known: dict[str, Any] = {"Ac0": Ac0, "NEd": seat.Pu, "Fc": column, "FRdu": footing, "fyd": own.fy}
        return record.step(_("Steel across the joint"), dowel_area, **known, result="As_dowels")

    def dowel_stress(self, *, needed: float, provided: float) -> float:
        return needed / provided

    def pile_share(self, *, x: float, dp: float, d: float) -> float:
        """§6.2.2(6): a_v/2d, with a_v taken to a fifth of the way into the pile."""
        return share_outside(x, dp) * min(max((x - 0.3 * dp) / (2 * d), 0.25), 1.0)
