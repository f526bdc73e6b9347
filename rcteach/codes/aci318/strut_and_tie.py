"""Strut-and-tie models, where one φ reduces every strength; and the rules for corbels."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from rcteach.codes.topics.strut_and_tie import Strengths
from rcteach.core.formula import Formula, cos, formula, sin, tan
from rcteach.core.record import Record
from rcteach.core.text import Msg, _
from rcteach.core.units import Angle, Area, AreaPerLength, Force, Length, Ratio, Stress


@formula("φf_ce")
def design_strength(phi: Ratio, fce: Stress) -> Stress:
    return phi * fce


@formula("φV_n")
def design_shear(phi: Ratio, Vn: Force) -> Force:
    return phi * Vn


@formula("φV_n,max", names={"most": "V_n,max"})
def design_limit(phi: Ratio, most: Force) -> Force:
    return phi * most


@formula("w")
def width_needed(F: Force, phi: Ratio, fce: Stress, b: Length) -> Length:
    return F / (phi * fce * b)


@formula("A_s")
def tie_steel(T: Force, phi: Ratio, fy: Stress) -> Area:
    return T / (phi * fy)


@formula("(A_v/s)_truss")
def by_truss(Vu: Force, theta: Angle, phi: Ratio, fyt: Stress, z: Length) -> AreaPerLength:
    return Vu * tan(theta) / (phi * fyt * z)


@formula("σ")
def web_stress(Vu: Force, phi: Ratio, b: Length, z: Length, theta: Angle) -> Stress:
    return Vu / (phi * b * z * sin(theta) * cos(theta))


@formula("A_s,min")
def As_min_corbel(fc: Stress, fy: Stress, b: Length, d: Length) -> Area:
    return 0.04 * (fc / fy) * b * d


@formula("h_edge,min")
def corbel_edge(d: Length) -> Length:
    return 0.5 * d


@dataclass(frozen=True, kw_only=True)
class Reduction:
    phi: float
    source: Msg

    @property
    def notation(self) -> Mapping[str, str]:
        return {}

    def yield_strength(self, record: Record, *, fy: float) -> float:
        return fy

    def introduce(self, record: Record, *, fc: float, why: Msg | None) -> None:
        record.solved(_("Strength reduction factor"), "φ", self.phi, result="phi", ref=self.source, why=why)

    def strength_needed(self, demand: Any) -> Any:
        return demand / self.phi

    def stress(self, record: Record, *, fce: float) -> float:
        return record.step(_("Design strength"), design_strength, phi=self.phi, fce=fce, result="phi_fce")

    def shear(self, record: Record, *, Vn: float) -> float:
        return record.step(_("Design strength"), design_shear, phi=self.phi, Vn=Vn, result="phiVn")

    def width(
        self,
        record: Record,
        title: Msg,
        *,
        F: float,
        fce: float,
        b: float,
        symbol: str,
        force: str = "F",
        result: str | None = None,
        why: Msg | None = None,
    ) -> float:
        names = {"F": force}
        return record.step(
            title, width_needed, F=F, phi=self.phi, fce=fce, b=b, symbol=symbol, names=names, result=result, why=why
        )

    def steel(
        self, record: Record, title: Msg, *, T: float, fy: float, symbol: str | None = None, result: str | None = None
    ) -> float:
        return record.step(title, tie_steel, T=T, phi=self.phi, fy=fy, symbol=symbol, result=result)

    def stirrups(self, record: Record, *, Vu: Any, theta: float, fyt: float, z: float) -> Any:
        title = _("Stirrups needed")
        return record.step(title, by_truss, Vu=Vu, theta=theta, phi=self.phi, fyt=fyt, z=z, result="Av_over_s_truss")

    def web_stress(self, record: Record, *, Vu: float, theta: Any, b: float, z: float) -> Any:
        title = _("Stress in the struts")
        return record.step(title, web_stress, Vu=Vu, phi=self.phi, b=b, z=z, theta=theta, result="sigma")


class StrutAndTie:
    least_angle = 25.0
    steepest_in_web = 90 - least_angle  # the stirrups are ties too
    angle_clause = "ACI 318-19 §23.2.7"
    spare_for_waiver = 4 / 3

    safety: Reduction
    corbel_steel_clause: str
    V_max_corbel: Formula

    def admits(self, strengths: type[Strengths]) -> bool:
        return True

    def corbel_steel(self, record: Record, *, fc: float, fy: float, b: float, d: float) -> float:
        title, ref = _("Least steel in a corbel's tie"), self.corbel_steel_clause
        return record.step(title, As_min_corbel, fc=fc, fy=fy, b=b, d=d, ref=ref, result="As_min")

    def corbel_edge(self, record: Record, *, d: float) -> float:
        return record.step(_("Least depth there"), corbel_edge, d=d, ref=self.V_max_corbel.ref, result="h_edge_min")

    def corbel_resistance(self, record: Record, *, fc: float, b: float, d: float) -> float:
        most = record.step(_("The most that a corbel may carry"), self.V_max_corbel, fc=fc, b=b, d=d, result="V_max")
        return record.step(_("Design strength"), design_limit, phi=self.safety.phi, most=most)
