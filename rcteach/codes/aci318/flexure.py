"""Beams in bending, where the design strength is φ·Mn."""

from __future__ import annotations

from abc import ABC, abstractmethod
from typing import Any

from rcteach.codes.topics.flexure import Couple, LumpedBeam, Resisted, Slab
from rcteach.codes.topics.safety import DesignMaterials
from rcteach.core.formula import Formula, formula, greatest, least
from rcteach.core.record import Record
from rcteach.core.text import _
from rcteach.core.units import Length, Moment, Ratio, Stress, Volume
from rcteach.mechanics import bending


@formula("φM_n")
def design_moment(phi: Ratio, Mn: Moment) -> Moment:
    return phi * Mn


@formula("R_n")
def stress_needed(Mu: Moment, phi: Ratio, b: Length, d: Length) -> Stress:
    return Mu / (phi * b * d**2)


@formula("b·d²")
def size_needed(Mu: Moment, phi: Ratio, Rn: Stress) -> Volume:
    return Mu / (phi * Rn)


@formula("M_n")
def moment_needed(Mu: Moment, phi: Ratio) -> Moment:
    return Mu / phi


@formula("b_o")
def tee_overhang(hf: Length, sw: Length, L: Length, b: Length) -> Length:
    """The whole flange is at most a quarter of the span."""
    return least(8 * hf, sw / 2, (L / 4 - b) / 2) if 4 * b < L else greatest(L / 4 - b, 0)


@formula("b_o")
def ell_overhang(hf: Length, sw: Length, L: Length) -> Length:
    return least(6 * hf, sw / 2, L / 12)


class Flexure(ABC):
    flange_clause = ""
    ductile_factor = 0.90
    rho_min: Formula
    rho_b: Formula

    @abstractmethod
    def _phi(self, record: Record, beam: LumpedBeam, couple: Couple) -> tuple[float, float]:
        """φ, and the strain that it was found for."""

    @abstractmethod
    def _least_area_with_flange_in_tension(self, record: Record, beam: LumpedBeam, rho_min: float) -> float: ...

    def _outermost_strain(self, record: Record, beam: LumpedBeam, couple: Couple) -> float:
        if not beam.spread:
            return couple.eps_s
        return beam.materials.step(
            record,
            _("Strain in the outermost layer"),
            bending.tension_strain,
            d=beam.d + beam.spread,
            c=couple.c,
            symbol="ε_t",
            names={"d": "d_t"},
            result="eps_t",
        )

    def resistance(self, record: Record, beam: LumpedBeam, couple: Couple) -> Resisted:
        Mn = beam.materials.step(record, _("Nominal strength"), couple.formula, **couple.arguments, result="Mn")
        phi, eps_t = self._phi(record, beam, couple)
        phiMn = record.step(_("Design strength"), design_moment, phi=phi, Mn=Mn, result="phiMn")
        return Resisted(M=Mn, resistance=phiMn, eps_t=eps_t)

    def least_ratio(self, record: Record, *, fc: float, fy: float, result: str | None = None) -> Any:
        return record.step(_("Least steel ratio"), self.rho_min, fc=fc, fy=fy, result=result)

    def least_steel(self, record: Record, beam: LumpedBeam) -> float:
        least: float = self.least_ratio(record, fc=beam.fc, fy=beam.fy, result="rho_min")
        if beam.flange_in_tension and beam.bf > beam.b:
            least = self._least_area_with_flange_in_tension(record, beam, least) / (beam.b * beam.d)
            record.result("rho_min", least)
        return least

    def balanced_ratio(self, record: Record, materials: DesignMaterials) -> float:
        return materials.step(record, _("Balanced ratio of the rectangle b × d"), self.rho_b, result="rho_b")

    def overhang(self, record: Record, slab: Slab) -> float:
        """By the rule that held until ACI 318-11."""
        rule = tee_overhang if slab.sides == 2 else ell_overhang
        title = _("Overhang that acts with the web")
        return record.step(title, rule, **rule.pick(vars(slab)), result="overhang", ref=self.flange_clause)

    def moment_needed(self, record: Record, *, Mu: float) -> float:
        return record.step(
            _("Nominal strength needed"), moment_needed, Mu=Mu, phi=self.ductile_factor, result="Mn_needed"
        )

    def stress_needed(self, record: Record, *, Mu: float, b: float, d: float, result: str | None = None) -> float:
        title = _("Resistance factor needed")
        return record.step(title, stress_needed, Mu=Mu, phi=self.ductile_factor, b=b, d=d, result=result)

    def size_needed(self, record: Record, *, Mu: float, Rn: float) -> float:
        return record.step(_("Size needed"), size_needed, Mu=Mu, phi=self.ductile_factor, Rn=Rn, result="bd2")
