"""What ACI's editions share on footings and pile caps."""

from __future__ import annotations

from typing import Any

from rcteach.codes.topics.footings import Seat
from rcteach.core.formula import formula, greatest, least, sqrt
from rcteach.core.record import Record
from rcteach.core.text import _
from rcteach.core.units import AREA, Area, Force, Length, Ratio, Stress
from rcteach.mechanics.perimeter import share_outside

_NAMES = {"phiBc": "φB_n,c", "phiBf": "φB_n,f", "fc_column": "f′_c,col"}


@formula("γ_s")
def band_share(long: Length, short: Length) -> Ratio:
    return 2 / (long / short + 1)


@formula("φB_n,c", names=_NAMES)
def column_bearing(phi: Ratio, fc_column: Stress, c1: Length, c2: Length) -> Force:
    return phi * 0.85 * fc_column * c1 * c2


@formula("φB_n,f")
def footing_bearing(phi: Ratio, fc: Stress, A1: Area, A2: Area) -> Force:
    return phi * 0.85 * fc * A1 * least(sqrt(A2 / A1), 2)


@formula("A_sd", names=_NAMES)
def dowel_area(A1: Area, Pu: Force, phiBc: Force, phiBf: Force, phi: Ratio, fy: Stress) -> Area:
    return greatest(0.005 * A1, (Pu - least(phiBc, phiBf)) / (phi * fy))


class Footings:
    cover = 75.0
    least_depth = {"footing": 150.0, "cap": 300.0}
    phi: float  # in bearing
    cover_clause: str
    depth_clause: str
    dowel_clause: str
    band_clause: str
    bearing_clause: str

    def band(self, record: Record, *, long: float, short: float) -> float:
        title, names = _("Share of the short bars in the middle band"), {"long": "L_long", "short": "L_short"}
        return record.step(title, band_share, long=long, short=short, names=names, ref=self.band_clause, result="band")

    def dowels(self, record: Record, seat: Seat) -> float:
        phi, ref, A1 = self.phi, self.bearing_clause, seat.c1 * seat.c2
        known: dict[str, Any] = {"phi": phi, "fc_column": seat.fc_column, "c1": seat.c1, "c2": seat.c2}
        column = record.step(_("Bearing strength of the column"), column_bearing, **known, ref=ref, result="bearing")
        spread = min(seat.room, 1 + 4 * seat.h / max(seat.c1, seat.c2))
        why = _("The largest of the column's shape that lies within the footing, under slopes of 1 down to 2 across.")
        A2 = record.solved(_("Area that the load can spread to"), "A_2", A1 * spread**2, AREA, why=why)
        title = _("Bearing strength of the footing")
        footing = record.step(title, footing_bearing, phi=phi, fc=seat.fc, A1=A1, A2=A2, ref=ref)
        known = {"A1": A1, "Pu": seat.Pu, "phiBc": column, "phiBf": footing, "phi": phi, "fy": seat.fy}
        return record.step(_("Steel across the joint"), dowel_area, **known, ref=self.dowel_clause, result="As_dowels")

    def dowel_stress(self, *, needed: float, provided: float) -> float:
        return 1.0

    def pile_share(self, *, x: float, dp: float, d: float) -> float:
        return share_outside(x - d, dp)
