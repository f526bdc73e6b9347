"""Eurocode 2: short columns. The materials are factored, and a least eccentricity takes the place of a cap."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from rcteach.codes.code import Code
from rcteach.codes.ec2 import section_strength
from rcteach.codes.ec2.column_ties import CLEAR, ColumnTies
from rcteach.codes.ec2.materials import Ecm, Safety, eps_c2
from rcteach.codes.ec2.section_strength import REF, ColumnReduction, squashed_stress
from rcteach.codes.topics.columns import Ties, Wording
from rcteach.codes.topics.safety import DesignMaterials
from rcteach.core.formula import formula, greatest, least, sqrt
from rcteach.core.record import Record
from rcteach.core.text import _
from rcteach.core.units import LENGTH, Area, Force, Length, Q, Ratio, Stress
from rcteach.mechanics.interaction import Interaction
from rcteach.mechanics.materials import Law

LOADS, STEEL, BIAXIAL = "EN 1990 (6.10)", "EN 1992-1-1 §9.5.2", "EN 1992-1-1 §5.8.9"
LEAST_COVER = 25.0  # §4.4.1: indoors, with 10 mm for deviation
NOTATION = {
    "P_u": "N_Ed", "P_n": "N_Rd", "φP_n": "N_Rd", "P_u/φ": "N_Ed", "M_u/φ": "M_Ed", "P_o": "N_Rd,max",
    "φ·P_o": "N_Rd,max", "φP_n,max": "N_Rd,e0", "T_u": "T_Ed", "φT_n": "T_Rd", "A_st·f_y": "A_s·f_yd",
    "φ·A_st·f_y": "A_s·f_yd", "P_D": "G_k", "P_L": "Q_k", "P_W": "W_k", "P_b": "N_b", "e_min": "e_0", "A_g": "A_c",
    "A_st": "A_s", "M_nx": "M_Rd,x", "M_ny": "M_Rd,y", "M_ux": "M_Ed,x", "M_uy": "M_Ed,y", "M_c": "M_Ed",
    "k·l_u/r": "λ", "l_u": "l", "k·l_u": "l_0",
}  # fmt: skip
_ACTIONS = {"PD": "G_k", "PL": "Q_k", "PW": "W_k"}


@formula("N_Ed", ref=LOADS, names=_ACTIONS)
def Pu(PD: Force, PL: Force) -> Force:
    return 1.35 * PD + 1.5 * PL


@formula("N_Ed", ref=LOADS, names=_ACTIONS)
def Pu_wind(PD: Force, PL: Force, PW: Force) -> Force:
    """Each variable action leads in turn, with the other at its combination value."""
    return 1.35 * PD + 1.5 * greatest(PL + 0.6 * PW, PW + 0.7 * PL)


@formula("N_Ed,min", ref=LOADS, names=_ACTIONS)
def Pu_uplift(PD: Force, PW: Force) -> Force:
    return PD - 1.5 * PW


@formula("σ_m")
def mean_stress(eta: Ratio, fcd: Stress, rho_t: Ratio, sigma_s: Stress) -> Stress:
    return eta * fcd * (1 - rho_t) + sigma_s * rho_t


@formula("A_c", units="si")
def area_needed(NEd: Force, sigma_m: Stress) -> Area:
    """The square of the h for which h·(h − 2·e0)·σm = N, with each of the two forms of e0."""
    return greatest(15 * NEd / (14 * sigma_m), (20 + sqrt(400 + NEd / sigma_m)) ** 2)


@formula("T_Rd")
def tension_strength(rho_t: Ratio, h: Length, fyd: Stress) -> Force:
    return rho_t * h**2 * fyd


@formula("A_s", ref=STEEL)
def steel_needed(rho_t: Ratio, Ac: Area, NEd: Force, fyd: Stress) -> Area:
    return greatest(rho_t * Ac, 0.1 * NEd / fyd, 0.002 * Ac)


@formula("N_Ed/N_Rd", ref=BIAXIAL)
def load_share(NEd: Force, Ac: Area, fcd: Stress, As: Area, fyd: Stress) -> Ratio:
    return NEd / (Ac * fcd + As * fyd)


@formula("a", ref=BIAXIAL, names={"share": "N_Ed/N_Rd"})
def exponent(share: Ratio) -> Ratio:
    return 1 if share <= 0.1 else 1 + (share - 0.1) / 1.2 if share <= 0.7 else least(1.5 + (share - 0.7) / 0.6, 2)


@formula("n", units="si", ref="EN 1992-1-1 Table 3.1")
def parabola_power(fck: Stress) -> Ratio:
    return 2 if fck <= 50 else 1.4 + 23.4 * ((90 - fck) / 100) ** 4


def _peak_strain(materials: DesignMaterials, fck: float) -> float:
    """In the strongest concrete the two formulas cross, by their rounding."""
    return min(eps_c2(fck=fck), materials.eps_u)


class Columns(ColumnTies):
    strength_clause = cap_clause = REF
    steel_clause = STEEL
    spacing_clause = "EN 1992-1-1 §8.2"
    Pu = Pu
    e_min = section_strength.e_min
    usual_cover = 30.0
    least_cover = LEAST_COVER
    least_bar = 8.0
    usual_reduction = "en1991"
    wording = Wording(
        load=_("Resistance to axial load"),
        moment=_("Resistance to moment"),
        load_along=_("Resistance to axial load at this eccentricity"),
        moment_along=_("Resistance to moment at this eccentricity"),
        why_along=_("Where the line from the origin through the load meets the curve."),
        moment_under=_("Moment at failure under N_Ed"),
        cap=_("The load at the least eccentricity"),
        design_curve=_("design: N_Rd, M_Rd"),
        failure_curve=_("with no least eccentricity"),
    )

    def modulus(self, record: Record, *, fc: float) -> float:
        return record.step(_("Modulus of the concrete"), Ecm, fck=fc, result="Ec")

    def concrete(self, materials: DesignMaterials, *, fc: float) -> Law:
        return replace(materials.concrete, eps_c=_peak_strain(materials, fc), follows_axis=True)

    def tilted_concrete(self, record: Record, materials: DesignMaterials, *, fc: float) -> Law:
        record.note(
            _("A tilted compression zone narrows to a corner, so the parabola–rectangle of §3.1.7 replaces the block.")
        )
        peak, power = _peak_strain(materials, fc), parabola_power(fck=fc)

        def curve(eps: np.ndarray) -> np.ndarray:
            return materials.fc * (1 - np.maximum(1 - eps / peak, 0.0) ** power)

        return Law(curve, materials.fc, materials.eps_u, (peak,), k3=1.0, order=4, eps_c=peak)

    def contour_exponent(
        self, record: Record, materials: DesignMaterials, *, P: float, Ag: float, Ast: float
    ) -> float | None:
        title = _("The load over the section’s plastic resistance")
        share = record.step(title, load_share, NEd=P, Ac=Ag, fcd=materials.fc, As=Ast, fyd=materials.fy)
        return record.step(_("Exponent of the contour"), exponent, share=share, result="exponent")

    def with_wind(self, record: Record, *, PD: float, PL: float, PW: float) -> tuple[float, float]:
        most = record.step(_("With the wind pressing on it"), Pu_wind, PD=PD, PL=PL, PW=PW, result="Pu_wind")
        return most, record.step(_("With the wind lifting it"), Pu_uplift, PD=PD, PW=PW, result="Pu_uplift")

    def area_needed(self, record: Record, code: Code, *, Pu: float, fc: float, fy: float, rho_t: float) -> float:
        materials = code.safety.materials(record, fc=fc, fy=fy)
        title, peak = _("Stress in the bars in pure compression"), _peak_strain(materials, fc)
        bars = record.step(title, squashed_stress, Es=materials.Es, eps_c2=peak, fyd=materials.fy)
        title = _("Mean stress in pure compression")
        mean = record.step(title, mean_stress, eta=materials.alpha, fcd=materials.fc, rho_t=rho_t, sigma_s=bars)
        why = _("A strip 2·e_0 wide is left out, so that the rest is centred on the load.")
        return record.step(
            _("Area for a first size, with ties"), area_needed, NEd=Pu, sigma_m=mean, result="Ag", why=why
        )

    def tension_resistance(self, record: Record, *, h: float, fy: float, rho_t: float) -> float:
        return record.step(_("Strength in pure tension"), tension_strength, rho_t=rho_t, h=h, fyd=fy / Safety.gamma_s)

    def reduction(self, curve: Interaction, *, fc: float, fy: float, ties: Ties) -> ColumnReduction:
        return ColumnReduction(curve.section, eps_c=eps_c2(fck=fc), ties=ties)

    def compression_factor(self, ties: Ties) -> float:
        return 1.0

    def steel_limits(self, *, Ag: float, fy: float, Pu: float = 0.0) -> tuple[float, float]:
        return steel_needed(rho_t=0.0, Ac=Ag, NEd=Pu, fyd=fy / Safety.gamma_s) / Ag, 0.04

    def steel_needed(self, record: Record, *, rho_t: float, Ag: float, fy: float, Pu: float) -> float:
        fyd = fy / Safety.gamma_s
        return record.step(_("Steel needed"), steel_needed, rho_t=rho_t, Ac=Ag, NEd=Pu, fyd=fyd, result="As")

    def least_bars(self, ties: Ties) -> int:
        return 4

    def least_clear(self, db: float) -> float:
        return max(db, CLEAR)

    def check_cover(self, record: Record, cover: float) -> None:
        both = ("c_nom", Q(LEAST_COVER, LENGTH, 3)), ("", Q(max(cover, 0.0), LENGTH, 3))
        record.compare("cover", _("Clear cover indoors"), *both, clause="EN 1992-1-1 §4.4.1")
