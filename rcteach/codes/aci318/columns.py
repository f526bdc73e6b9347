"""Short columns, where the design strength is φ times the nominal one."""

from __future__ import annotations

from collections.abc import Mapping

from rcteach.codes.aci318.column_strength import CAP, Reduction
from rcteach.codes.aci318.column_ties import ColumnTies
from rcteach.codes.bars import COVER
from rcteach.codes.catalogues import NOMINAL_AREAS
from rcteach.codes.code import Code
from rcteach.codes.topics.columns import Ties, Wording
from rcteach.codes.topics.safety import DesignMaterials
from rcteach.core.formula import Formula, formula, greatest
from rcteach.core.record import Record, at_most
from rcteach.core.text import _
from rcteach.core.units import INCH, LENGTH, Area, Force, Length, Q, Ratio, Stress
from rcteach.mechanics.interaction import Interaction
from rcteach.mechanics.materials import Law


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
    Ec: Formula  # that of the edition's materials
    usual_cover = COVER
    least_cover = COVER - 4  # less what is lost in rounding the distance to the bars' centres
    least_bar = 0.0
    usual_reduction = "thai"
    wording = Wording(
        load=_("Nominal axial load"),
        moment=_("Nominal moment"),
        load_along=_("Nominal load at this eccentricity"),
        moment_along=_("Nominal moment at this eccentricity"),
        why_along=_("Where the line from the origin through the load meets the nominal curve."),
        moment_under=_("Nominal moment where φP_n = P_u"),
        cap=_("The greatest axial strength allowed"),
        design_curve=_("design: φP_n, φM_n"),
        failure_curve=_("nominal: P_n, M_n"),
    )

    def modulus(self, record: Record, *, fc: float) -> float:
        return record.step(_("Modulus of the concrete"), self.Ec, fc=fc, result="Ec")

    def concrete(self, materials: DesignMaterials, *, fc: float) -> Law:
        return materials.concrete

    def tilted_concrete(self, record: Record, materials: DesignMaterials, *, fc: float) -> Law:
        return materials.concrete

    def contour_exponent(
        self, record: Record, materials: DesignMaterials, *, P: float, Ag: float, Ast: float
    ) -> float | None:
        return None

    def with_wind(self, record: Record, *, PD: float, PL: float, PW: float) -> tuple[float, float]:
        most = record.step(_("With the wind pressing on it"), self.Pu_wind, PD=PD, PL=PL, PW=PW, result="Pu_wind")
        return most, record.step(_("With the wind lifting it"), self.Pu_uplift, PD=PD, PW=PW, result="Pu_uplift")

    def area_needed(self, record: Record, code: Code, *, Pu: float, fc: float, fy: float, rho_t: float) -> float:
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
        return max(1.5 * db, 1.5 * INCH if db in NOMINAL_AREAS else 40.0)

    def check_cover(self, record: Record, cover: float) -> None:
        got, least = Q(max(cover, 0.0), LENGTH, 3), Q(self.least_cover, LENGTH, 3)
        text = _(
            "The clear cover is {cover}; {least} or more counts as the {usual} that is needed",
            cover=got,
            usual=Q(self.usual_cover, LENGTH, 3),
            least=least,
        )
        record.check("cover", at_most(self.least_cover, cover), text, demand=least, capacity=got)
