"""Eurocode 2: beams in bending, with no redistribution. The depth of the neutral axis limits the steel."""

from __future__ import annotations

from typing import Any

from rcteach.codes.ec2.materials import fctm
from rcteach.codes.topics.flexure import Ceiling, Couple, LumpedBeam, Resisted, Slab
from rcteach.codes.topics.safety import DesignMaterials
from rcteach.core.formula import formula, greatest, least
from rcteach.core.record import Record, at_most, comparison
from rcteach.core.text import _
from rcteach.core.units import AREA, Area, Length, Moment, Q, Ratio, Stress, Volume
from rcteach.mechanics import bending

STEEL, DUCTILITY = "EN 1992-1-1 §9.2.1.1", "EN 1992-1-1 §5.5"
FLANGE = "EN 1992-1-1 §5.3.2.1"
SAGGING = {"simple": 1.0, "end": 0.85, "inner": 0.7}  # the share of a span between its points of zero moment
MOST_STEEL = 0.04  # of the concrete's area, on either face


@formula("ρ_min", ref=STEEL)
def rho_min(fctm: Stress, fyk: Stress) -> Ratio:
    return greatest(0.26 * fctm / fyk, 0.0013)


@formula("A_s,min", ref=STEEL)
def As_min(rho_min: Ratio, bt: Length, d: Length) -> Area:
    return rho_min * bt * d


@formula("x_max", units="si", ref=DUCTILITY)
def x_max(fck: Stress, eps_cu: Ratio, d: Length) -> Length:
    return (
        (1 - 0.44) * d / (1.25 * (0.6 + 0.0014 / eps_cu))
        if fck <= 50
        else (1 - 0.54) * d / (1.25 * (0.6 + 0.0014 / eps_cu))
    )


@formula("ρ_max", ref=STEEL)
def rho_max(rho_x: Ratio, Ac: Area, b: Length, d: Length) -> Ratio:
    return least(rho_x, 0.04 * Ac / (b * d))


@formula("R")
def stress_needed(MEd: Moment, b: Length, d: Length) -> Stress:
    return MEd / (b * d**2)


@formula("b·d²")
def size_needed(MEd: Moment, R: Stress) -> Volume:
    return MEd / R


@formula("l_0", ref=FLANGE)
def sagging_length(k: Ratio, L: Length) -> Length:
    return k * L


@formula("b_o", ref=FLANGE)
def overhang(sw: Length, l0: Length) -> Length:
    return least(0.2 * (sw / 2) + 0.1 * l0, 0.2 * l0, sw / 2)


class Flexure:
    strength_clause = "EN 1992-1-1 §6.1"
    least_clause = STEEL

    def resistance(self, record: Record, beam: LumpedBeam, couple: Couple) -> Resisted:
        MRd = beam.materials.step(record, _("Design resistance"), couple.formula, **couple.arguments, result="MRd")
        return Resisted(M=MRd, resistance=MRd, eps_t=couple.eps_s)

    def factor(self, *, eps_t: float, eps_y: float) -> float:
        return 1.0

    def least_ratio(self, record: Record, *, fc: float, fy: float, result: str | None = None) -> Any:
        tensile = record.step(_("Mean tensile strength"), fctm, fck=fc)
        return record.step(_("Least steel ratio"), rho_min, fctm=tensile, fyk=fy, result=result)

    def least_steel(self, record: Record, beam: LumpedBeam) -> float:
        ratio = self.least_ratio(record, fc=beam.fc, fy=beam.fy, result="rho_min")
        width, why = beam.b, None
        if beam.flange_in_tension and beam.bf > beam.b:
            width, why = beam.bf, _("The tension zone is taken to be as wide as the flange.")
        area = record.step(_("Least steel"), As_min, rho_min=ratio, bt=width, d=beam.d, result="As_min", why=why)
        record.result("rho_min", area / (beam.b * beam.d))
        return area / (beam.b * beam.d)

    def balanced_ratio(self, record: Record, materials: DesignMaterials) -> float:
        title = _("Balanced ratio of the rectangle b × d")
        return materials.step(record, title, bending.balanced_ratio, result="rho_b")

    def most_steel(self, record: Record, beam: LumpedBeam, *, rho_b: float) -> Ceiling:
        deepest = _("Deepest neutral axis of a ductile section")
        x = record.step(deepest, x_max, fck=beam.fc, eps_cu=beam.materials.eps_u, d=beam.d, result="x_max")
        why = _("The tension steel that balances all the compression at that depth.")
        rho_x = record.solved(_("Steel ratio at that depth"), "ρ_x", beam.ratio_for(x), why=why)
        most = record.step(
            _("Greatest steel ratio"), rho_max, rho_x=rho_x, Ac=beam.shape.area, b=beam.b, d=beam.d, result="rho_max"
        )
        if not at_most(beam.As_top, MOST_STEEL * beam.shape.area):
            given, allowed = Q(beam.As_top, AREA), Q(MOST_STEEL * beam.shape.area, AREA)
            both = comparison(("A′_s", given), ("0.04·A_c", allowed))
            text = _("Too much compression steel: {both}.", both=both)
            record.fault("As_top_max", text, demand=given, capacity=allowed, clause=STEEL)
        return Ceiling(rho=most, title=_("Greatest steel"), clause=DUCTILITY if most == rho_x else STEEL)

    def overhang(self, record: Record, slab: Slab) -> float:
        l0 = record.step(_("Length between the points of zero moment"), sagging_length, k=SAGGING[slab.span], L=slab.L)
        return record.step(_("Overhang that acts with the web"), overhang, sw=slab.sw, l0=l0, result="overhang")

    def moment_needed(self, record: Record, *, Mu: float) -> float:
        return Mu

    def stress_needed(self, record: Record, *, Mu: float, b: float, d: float, result: str | None = None) -> float:
        return record.step(_("Resistance factor needed"), stress_needed, MEd=Mu, b=b, d=d, result=result)

    def size_needed(self, record: Record, *, Mu: float, Rn: float) -> float:
        return record.step(_("Size needed"), size_needed, MEd=Mu, R=Rn, result="bd2")
