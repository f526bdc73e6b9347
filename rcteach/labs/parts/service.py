"""A rectangular beam in service: its elastic properties, whole and cracked, and whether the code permits it at all."""

from __future__ import annotations

from typing import NamedTuple

from rcteach.codes.topics.flexure import LumpedBeam
from rcteach.core.formula import Formula
from rcteach.core.record import at_most, comparison
from rcteach.core.text import InputError, _, sym
from rcteach.core.units import AREA, LENGTH, MOMENT, Q
from rcteach.design.flexure.strength import check_limits, limits, strength
from rcteach.labs.kit import Calc
from rcteach.mechanics import bending, service
from rcteach.mechanics.elastic import cracked


class Elastic(NamedTuple):
    Ec: float
    fr: float
    n: float
    Ig: float
    Mcr: float
    c: float
    Icr: float


def elastic_section(calc: Calc, beam: LumpedBeam, modulus: Formula | None = None) -> Elastic:
    """Publishes Ec, n, Ig, Mcr, rho, c and Icr. `modulus` stands in for the code's Ec."""
    for name, area in ((_("tension steel"), beam.As), (_("compression steel"), beam.As_top)):
        if area > 0.1201 * beam.b * beam.d:
            raise InputError(_("So much {name} cannot fit: {area} is over 12 % of b·d.", name=name, area=Q(area, AREA)))
    materials, known = beam.code.materials, vars(beam)
    Ec = calc.step(_("Modulus of the concrete"), modulus or materials.Ec, fc=beam.fc, result="Ec")
    fr = calc.step(_("Modulus of rupture"), materials.fr, fc=beam.fc)
    Ig = calc.step(_("Second moment of the gross section"), service.gross_inertia, **known, result="Ig")
    Mcr = calc.step(_("Cracking moment"), service.cracking_moment, fr=fr, Ig=Ig, h=beam.h, result="Mcr")
    n = calc.step(_("Modular ratio"), service.modular_ratio, Es=materials.Es, Ec=Ec, result="n")
    rho = calc.step(_("Steel ratio"), bending.steel_ratio, **known, result="rho")
    title = _("Neutral axis of the cracked section")
    if beam.As_top:
        c = calc.solved(title, "c", cracked(beam.shape, beam.section.layers, n).c, LENGTH, result="c",
                        why=_("The centroid of the transformed section, with both layers of steel."))  # fmt: skip
    else:
        c = calc.step(title, service.cracked_axis, rho=rho, n=n, d=beam.d, result="c")
    inertia = service.cracked_inertia_double if beam.As_top else service.cracked_inertia
    Icr = calc.step(_("Second moment of the cracked section"), inertia, **known, c=c, n=n, result="Icr")
    return Elastic(Ec, fr, n, Ig, Mcr, c, Icr)


def check_section(calc: Calc, beam: LumpedBeam, symbol: str, moment: float) -> None:
    """Fails the materials, `strength` against this moment, `rho_min` or `rho_max`: service is no excuse for these."""
    beam.code.safety.check_materials(calc, fc=beam.fc, fy=beam.fy)
    aside, why = Calc(), _("For strength, as in chapter 2.")
    phiMn = calc.solved(_("Design strength"), "φM_n", strength(aside, beam).resistance, MOMENT, result="phiMn", why=why)
    if not at_most(moment, phiMn):
        both = comparison((symbol, Q(moment, MOMENT)), ("φM_n", Q(phiMn, MOMENT)))
        calc.fault("strength", _("The beam is too weak: {both}.", both=both))
    check_limits(aside, beam, limits(aside, beam))
    for check in aside.checks:
        if not check.ok:
            calc.fault(check.name, sym("{text}.", text=check.text))
