"""A rectangular beam in service: its elastic properties, whole and cracked, and whether the code permits it at all."""

from __future__ import annotations

from rcteach.codes import Code
from rcteach.codes.topics.flexure import LumpedBeam
from rcteach.codes.topics.serviceability import Elastic
from rcteach.core.formula import Formula
from rcteach.core.record import Record, at_most, comparison
from rcteach.core.text import InputError, _, sym
from rcteach.core.units import AREA, LENGTH, MOMENT, Q
from rcteach.design.detailing import check_top_cover, layers
from rcteach.design.flexure.section import BELOW_STEEL, MOST_STEEL, BeamSection
from rcteach.design.flexure.strength import check_limits, limits, strength
from rcteach.mechanics import bending, service
from rcteach.mechanics.elastic import cracked


def rectangle(code: Code, section: BeamSection) -> LumpedBeam:
    """The section as it is analysed. It must have no flange."""
    b, d, bars, h = section.b, section.d, section.bars, section.h
    if section.bf is not None and section.bf > b:
        raise InputError(_("This calculation takes no account of {names}: leave it out.", names=["bf", "hf"]))
    if h is None:
        layout = layers(bars, b, d, section.cover) if bars else None
        h = d + max(BELOW_STEEL, layout.centroid if layout else 0.0)
    As = bars.area if bars else section.As or bending.steel_area(rho=section.rho, b=b, d=d)
    return LumpedBeam(
        code=code, b=b, h=h, d=d, As=As, fc=section.fc, fy=section.fy, As_top=section.As_top, d_top=section.d_top
    )


def elastic_section(record: Record, beam: LumpedBeam, modulus: Formula | None = None) -> Elastic:
    """Publishes Ec, n, Ig, Mcr, rho, c and Icr. `modulus` stands in for the code's Ec."""
    b, h, d, As, materials = beam.b, beam.h, beam.d, beam.As, beam.code.materials
    for name, area in ((_("tension steel"), As), (_("compression steel"), beam.As_top)):
        if area > MOST_STEEL * b * d:
            raise InputError(_("So much {name} cannot fit: {area} is over 12 % of b·d.", name=name, area=Q(area, AREA)))
    Ec = record.step(_("Modulus of the concrete"), modulus or materials.Ec, fc=beam.fc, result="Ec")
    fr = record.step(_("Modulus of rupture"), materials.fr, fc=beam.fc)
    Ig = record.step(_("Second moment of the gross section"), service.gross_inertia, b=b, h=h, result="Ig")
    Mcr = record.step(_("Cracking moment"), service.cracking_moment, fr=fr, Ig=Ig, h=h, result="Mcr")
    n = record.step(_("Modular ratio"), service.modular_ratio, Es=materials.Es, Ec=Ec, result="n")
    rho = record.step(_("Steel ratio"), bending.steel_ratio, As=As, b=b, d=d, result="rho")
    axis, inertia = _("Neutral axis of the cracked section"), _("Second moment of the cracked section")
    if beam.As_top:
        why = _("The centroid of the transformed section, with both layers of steel.")
        c = record.solved(axis, "c", cracked(beam.shape, beam.section.layers, n).c, LENGTH, result="c", why=why)
        Icr = record.step(
            inertia,
            service.cracked_inertia_double,
            b=b,
            c=c,
            n=n,
            As=As,
            d=d,
            As_top=beam.As_top,
            d_top=beam.d_top,
            result="Icr",
        )
    else:
        c = record.step(axis, service.cracked_axis, rho=rho, n=n, d=d, result="c")
        Icr = record.step(inertia, service.cracked_inertia, b=b, c=c, n=n, As=As, d=d, result="Icr")
    return Elastic(Ec=Ec, fr=fr, n=n, Ig=Ig, Mcr=Mcr, c=c, Icr=Icr)


def steel_stress(record: Record, beam: LumpedBeam, section: Elastic, *, Ma: float) -> float:
    """Publishes fs."""
    title = _("Steel stress at a crack")
    return record.step(
        title, service.steel_stress, n=section.n, Ma=Ma, d=beam.d, c=section.c, Icr=section.Icr, result="fs"
    )


def check_section(record: Record, beam: LumpedBeam, symbol: str, moment: float) -> None:
    """Fails the materials, `strength` against this moment, `rho_min` or `rho_max`: service is no excuse for these."""
    code, aside = beam.code, Record()
    code.safety.check_materials(record, fc=beam.fc, fy=beam.fy)
    if beam.As_top:
        check_top_cover(record, code, beam.d_top)
    sign, why = code.symbol("φM_n"), _("For strength, as in chapter 2.")
    resistance = strength(aside, beam).resistance
    resistance = record.solved(_("Design strength"), sign, resistance, MOMENT, result="phiMn", why=why)
    if not at_most(moment, resistance):
        demand, capacity = Q(moment, MOMENT), Q(resistance, MOMENT)
        text = _("The beam is too weak: {both}.", both=comparison((symbol, demand), (sign, capacity)))
        record.fault("strength", text, demand=demand, capacity=capacity, clause=code.flexure.strength_clause)
    check_limits(aside, beam, limits(aside, beam))
    for check in aside.checks:
        if not check.ok:
            text = sym("{text}.", text=check.text)
            record.fault(check.name, text, demand=check.demand, capacity=check.capacity, clause=check.clause)
