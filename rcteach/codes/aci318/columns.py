"""Short columns, where the design strength is φ times the nominal one."""

from __future__ import annotations

from collections.abc import Mapping

from rcteach.codes.aci318.column_strength import CAP, Reduction
from rcteach.codes.aci318.column_ties import ColumnTies
from rcteach.codes.topics.columns import Ties
from rcteach.core.formula import Formula, formula, greatest
from rcteach.core.record import Record
from rcteach.core.text import _
from rcteach.core.units import Area, Force, Length, Ratio, Stress
from rcteach.mechanics.interaction import Interaction


@formula("A_g")
def area_needed(Pu: Force, alpha: Ratio, phi: Ratio, fc: Stress, fy: Stress, rho_t: Ratio) -> Area:
    return Pu / (alpha * phi * (0.85 * fc * (1 - rho_t) + fy * rho_t))


@formula("φT_n")
def tension_strength(rho_t: Ratio, h: Length, fy: Stress) -> Force:
    return 0.9 * rho_t * h**2 * fy


@formula("A_st")
def steel_needed(rho_t: Ratio, Ag: Area) -> Area:
    return greatest(rho_t, 0.01) * Ag


class Columns(ColumnTies):
    compression_factors: Mapping[Ties, float]
    reduces: type[Reduction]
    Pu_wind: Formula
    Pu_uplift: Formula

    def with_wind(self, record: Record, *, PD: float, PL: float, PW: float) -> tuple[float, float]:
        most = record.step(_("With the wind pressing on it"), self.Pu_wind, PD=PD, PL=PL, PW=PW, result="Pu_wind")
        return most, record.step(_("With the wind lifting it"), self.Pu_uplift, PD=PD, PW=PW, result="Pu_uplift")

    def area_needed(self, record: Record, *, Pu: float, fc: float, fy: float, rho_t: float) -> float:
        return record.step(
            _("Area for a first size, with ties"),
            area_needed,
            Pu=Pu,
            alpha=CAP["tied"],
            phi=self.compression_factor("tied"),
            fc=fc,
            fy=fy,
            rho_t=rho_t,
            result="Ag",
        )

    def tension_resistance(self, record: Record, *, h: float, fy: float, rho_t: float) -> float:
        return record.step(_("Strength in pure tension"), tension_strength, rho_t=rho_t, h=h, fy=fy)

    def reduction(self, curve: Interaction, *, fc: float, fy: float, ties: Ties) -> Reduction:
        return self.reduces(curve, fc=fc, fy=fy, ties=ties, phi_c=self.compression_factor(ties))

    def compression_factor(self, ties: Ties) -> float:
        return self.compression_factors[ties]

    def steel_limits(self, *, Ag: float, fy: float, Pu: float = 0.0) -> tuple[float, float]:
        return 0.01, 0.08

    def steel_needed(self, record: Record, *, rho_t: float, Ag: float, fy: float, Pu: float) -> float:
        return record.step(_("Steel needed"), steel_needed, rho_t=rho_t, Ag=Ag, result="As")

    def least_bars(self, ties: Ties) -> int:
        return 6 if ties == "spiral" else 4

    def least_clear(self, db: float) -> float:
        return max(1.5 * db, 40.0)
