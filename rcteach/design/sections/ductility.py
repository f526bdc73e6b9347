"""The curvature ductility that a singly reinforced rectangle has."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from rcteach.codes import DEFAULT, Code
from rcteach.core.formula import formula
from rcteach.core.member import MaybeMeasure, Measure, Member, measure, one_of
from rcteach.core.record import Record, at_most
from rcteach.core.text import InputError, _
from rcteach.core.units import CURVATURE, LENGTH, MOMENT, PERCENT, RATIO, STRESS, Curvature, Length, Q, Ratio
from rcteach.design.flexure.section import require_inside
from rcteach.design.materials import CONCRETES, STEELS
from rcteach.design.result import Result, begin
from rcteach.design.sections.compression_zone import Zone, compression_zone, yield_strain
from rcteach.design.sections.response import Response, check_stretch, trace
from rcteach.mechanics.ductility import ductility_against_steel
from rcteach.mechanics.materials import Steel
from rcteach.mechanics.section import Layer, Section
from rcteach.mechanics.shapes import Rectangle
from rcteach.research import flexure
from rcteach.research.laws import CURVES, LAWS
from rcteach.research.materials import RUPTURE

CROWDED = 0.08  # a steel ratio


class DuctileBeam(Member):
    """Give its steel as `rho` or as `rho_over_rho_b`. `law` and `rupture` name the models of its concrete."""

    b: Measure = measure(LENGTH)
    d: Measure = measure(LENGTH)
    h: Measure = measure(LENGTH)
    fc: Measure = measure(STRESS, within=CONCRETES)
    fy: Measure = measure(STRESS, within=STEELS)
    rho: MaybeMeasure = measure(RATIO, default=None)
    rho_over_rho_b: MaybeMeasure = measure(RATIO, default=None)
    law: str = one_of(*CURVES, default="kiatyuttachat")
    rupture: str = one_of(*RUPTURE, default="aci")

    def validate(self) -> None:
        if (self.rho is None) == (self.rho_over_rho_b is None):
            raise InputError(_("Give exactly one of {names}.", names=["rho", "rho_over_rho_b"]))
        require_inside(self.d, self.h)


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class Ductility(Result):
    """`share` is ρ/ρb, and `Mb` the moment with the balanced steel. Other `shares` would give the `ductilities`."""

    beam: DuctileBeam
    code: Code
    response: Response
    ductility: float
    snaps: bool  # the cracked section never regains the cracking moment
    rho: float
    rho_b: float
    share: float
    fr: float
    Mb: float
    shares: np.ndarray
    ductilities: np.ndarray


@formula("ρ", names={"share": "ρ/ρ_b"})
def part_of_balance(share: Ratio, rho_b: Ratio) -> Ratio:
    return share * rho_b


@formula("ρ/ρ_b")
def share_of_balance(rho: Ratio, rho_b: Ratio) -> Ratio:
    return rho / rho_b


@formula("φ_y")
def yield_curvature(eps_y: Ratio, d: Length, cy: Length) -> Curvature:
    return eps_y / (d - cy)


@formula("φ_u")
def crushing_curvature(eps_u: Ratio, cu: Length) -> Curvature:
    return eps_u / cu


@formula("u")
def curvature_ductility(phi_u: Curvature, phi_y: Curvature) -> Ratio:
    return phi_u / phi_y


@lru_cache(maxsize=8)
def _curves(beam: DuctileBeam, steel: Steel, *, rho: float, fr: float) -> tuple[Response, np.ndarray, np.ndarray]:
    layers = [Layer(beam.d, rho * beam.b * beam.d)]
    section = Section(Rectangle(beam.b, beam.h), layers, LAWS[beam.law].make(beam.fc), steel)
    return trace(section, points=40, cracks_at=fr), *ductility_against_steel(section)


def _steel(record: Record, beam: DuctileBeam, rho_b: float) -> tuple[float, float]:
    """ρ and ρ/ρb, from whichever was given."""
    if beam.rho is not None:
        title = _("Share of the balanced steel")
        share = record.step(title, share_of_balance, rho=beam.rho, rho_b=rho_b, result="rho_over_rho_b")
        record.result("rho", beam.rho)
        return beam.rho, share
    assert beam.rho_over_rho_b is not None
    rho = record.step(_("Steel ratio"), part_of_balance, share=beam.rho_over_rho_b, rho_b=rho_b, result="rho")
    record.result("rho_over_rho_b", beam.rho_over_rho_b)
    return rho, beam.rho_over_rho_b


def _three_states(
    record: Record, beam: DuctileBeam, response: Response, zone: Zone, *, rho: float, eps_y: float
) -> float:
    """Cracking, yield and crushing, and the ductility that they give."""
    curve, cracking = response.curve, response.cracking
    record.note(
        _(
            "Each state is found from strain compatibility and equilibrium. The concrete carries tension until it "
            "cracks, and none afterwards."
        )
    )
    record.solved(_("Moment at cracking"), "M_cr", cracking.M, MOMENT, result="Mcr")
    record.solved(_("Curvature at cracking"), "φ_cr", cracking.curvature, CURVATURE, result="phi_cr")
    fs, names = beam.fy, {"fs": "f_y"}
    if curve.yielding:
        cy = record.solved(_("Neutral axis at yield"), "c_y", curve.yielding.c, LENGTH, result="cy")
        record.solved(_("Moment at yield"), "M_y", curve.yielding.M, MOMENT, result="My")
        phi_y = record.step(_("Curvature at yield"), yield_curvature, eps_y=eps_y, d=beam.d, cy=cy, result="phi_y")
    if not at_most(eps_y, curve.crushing.eps_t * (1 + 1e-6)):
        fs, names = zone.steel_stress(record, response.section.steel, rho=rho), {}
    terms = zone.axis_terms(rho=rho, fs=fs, d=beam.d)
    cu = record.step(_("Neutral axis at crushing"), flexure.axis_depth, **terms, names=names, symbol="c_u", result="cu")
    terms = zone.moment_terms(rho=rho, fs=fs, b=beam.b, d=beam.d)
    record.step(_("Moment at crushing"), flexure.moment, **terms, names=names, result="Mn")
    phi_u = record.step(_("Curvature at crushing"), crushing_curvature, eps_u=zone.eps_u, cu=cu, result="phi_u")
    title = _("Curvature ductility")
    if curve.yielding and phi_u > phi_y * (1 + 1e-4):
        return record.step(title, curvature_ductility, phi_u=phi_u, phi_y=phi_y, result="ductility")
    return record.solved(title, "u", 1.0, result="ductility", why=_("The steel does not yield before crushing."))


def section_ductility(beam: DuctileBeam, *, code: Code | str = DEFAULT) -> Ductility:
    code, record = begin(code, beam)
    steel, zone = Steel(beam.fy, code.materials.Es), compression_zone(record, LAWS[beam.law], beam.fc)
    eps_y = yield_strain(record, steel, result="eps_y")
    rho_b = zone.balanced_ratio(record, steel, eps_y=eps_y)
    rho, share = _steel(record, beam, rho_b)
    fr = record.step(_("Modulus of rupture"), RUPTURE[beam.rupture].formula, fc=beam.fc, result="fr")
    record.warn(RUPTURE[beam.rupture].why_outside(fc=beam.fc))
    response, shares, ductilities = _curves(beam, steel, rho=rho, fr=fr)
    snaps = response.strongest_cracked <= response.cracking.M
    if rho > CROWDED:
        text = _("ρ = {rho} is more steel than a real beam has room for.", rho=Q(rho, PERCENT, 3))
        record.fault("fit", text, demand=Q(rho, PERCENT), capacity=Q(CROWDED, PERCENT))
    if not snaps:
        check_stretch(record, response.curve.crushing)
    record.heading(_("The ductility that the section has"))
    return Ductility(
        record=record,
        beam=beam,
        code=code,
        response=response,
        ductility=_three_states(record, beam, response, zone, rho=rho, eps_y=eps_y),
        snaps=snaps,
        rho=rho,
        rho_b=rho_b,
        share=share,
        fr=fr,
        Mb=zone.moment(rho=rho_b, fs=beam.fy, b=beam.b, d=beam.d),
        shares=shares,
        ductilities=ductilities,
    )
