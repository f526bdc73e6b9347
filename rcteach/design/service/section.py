"""A beam in service: its elastic properties, whole and cracked, and whether the code permits it at all."""

from __future__ import annotations

from typing import Any

from rcteach.codes import Code
from rcteach.codes.anchorage import Stepper
from rcteach.codes.topics.flexure import LumpedBeam
from rcteach.codes.topics.serviceability import Elastic
from rcteach.core.formula import Formula
from rcteach.core.record import Record, at_most, comparison
from rcteach.core.text import InputError, _, sym
from rcteach.core.units import AREA, INERTIA, LENGTH, MOMENT, Q
from rcteach.design.detailing import check_top_cover, layers
from rcteach.design.flexure.section import BELOW_STEEL, MOST_STEEL, BeamSection
from rcteach.design.flexure.strength import check_limits, limits, strength
from rcteach.design.shear.notation import signs
from rcteach.mechanics import bending, service
from rcteach.mechanics.elastic import cracked, uncracked


def as_analysed(code: Code, section: BeamSection) -> LumpedBeam:
    b, d, bars, h = section.b, section.d, section.bars, section.h
    if h is None:
        layout = layers(bars, b, d, section.cover, code.bars.stirrup_db) if bars else None
        h = d + max(code.bars.length(BELOW_STEEL), layout.centroid if layout else 0.0)
    flanged = section.bf is not None and section.bf > b
    if flanged and section.hf and section.hf >= (d if section.flange == "compression" else h / 2):
        raise InputError(_("hf = {hf} is too thick a flange for this depth.", hf=Q(section.hf, LENGTH)))
    return LumpedBeam(
        code=code,
        b=b,
        h=h,
        d=d,
        As=bars.area if bars else section.As or bending.steel_area(rho=section.rho, b=b, d=d),
        fc=section.fc,
        fy=section.fy,
        As_top=section.As_top,
        d_top=section.d_top,
        bf=section.bf or 0.0,
        hf=section.hf or 0.0,
        flange_in_tension=flanged and section.flange == "tension",
    )


def noted(record: Record, code: Code) -> Stepper:
    """`record.step`, in the code's own symbols."""

    def step(
        title: Any, rule: Formula, /, *, symbol: str = "", names: dict[str, str] | None = None, **values: Any
    ) -> float:
        own = {name: code.symbol(sign) for name, sign in (names or {}).items()}
        return record.step(
            title, rule, symbol=code.symbol(symbol or rule.symbol), names=signs(code, rule, **own)["names"], **values
        )

    return step


def _whole(record: Record, beam: LumpedBeam, fr: float) -> tuple[float, float, float]:
    """The depth of its centroid, Ig and Mcr."""
    step, inertia, moment = noted(record, beam.code), _("Second moment of the gross section"), _("Cracking moment")
    if beam.bf <= beam.b:
        Ig = step(inertia, service.gross_inertia, b=beam.b, h=beam.h, result="Ig")
        return beam.h / 2, Ig, step(moment, service.cracking_moment, fr=fr, Ig=Ig, h=beam.h, result="Mcr")
    gross, why = uncracked(beam.shape, [], 1.0), _("Of the web and the flange together.")
    yt = record.solved(_("From the centroid to the tension face"), "y_t", beam.h - gross.c, LENGTH, why=why)
    Ig = record.solved(inertia, "I_g", gross.I, INERTIA, result="Ig")
    return gross.c, Ig, step(moment, service.cracking_moment_at, fr=fr, Ig=Ig, yt=yt, result="Mcr")


def elastic_section(record: Record, beam: LumpedBeam, modulus: Formula | None = None) -> Elastic:
    """Of a rectangle or a T. Publishes Ec, n, Ig, Mcr, rho, c and Icr. `modulus` stands in for the code's Ec."""
    b, d, As, step = beam.b, beam.d, beam.As, noted(record, beam.code)
    for name, area in ((_("tension steel"), As), (_("compression steel"), beam.As_top)):
        if area > MOST_STEEL * b * d:
            raise InputError(_("So much {name} cannot fit: {area} is over 12 % of b·d.", name=name, area=Q(area, AREA)))
    Ec, fr = beam.code.serviceability.concrete(record, fc=beam.fc, modulus=modulus)
    centroid, Ig, Mcr = _whole(record, beam, fr)
    n = step(_("Modular ratio"), service.modular_ratio, Es=beam.materials.Es, Ec=Ec, result="n")
    rho = step(_("Steel ratio"), bending.steel_ratio, As=As, b=b, d=d, result="rho")
    axis, inertia = _("Neutral axis of the cracked section"), _("Second moment of the cracked section")
    sign = beam.code.symbol("c")
    if beam.is_tee:
        split, why = (
            cracked(beam.shape, beam.section.layers, n),
            _("The centroid of the transformed section, with its flange."),
        )
        c = record.solved(axis, sign, split.c, LENGTH, result="c", why=why)
        Icr = record.solved(inertia, "I_cr", split.I, INERTIA, result="Icr")
    elif beam.As_top:
        why = _("The centroid of the transformed section, with both layers of steel.")
        c = record.solved(axis, sign, cracked(beam.shape, beam.section.layers, n).c, LENGTH, result="c", why=why)
        Icr = step(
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
        c = step(axis, service.cracked_axis, rho=rho, n=n, d=d, result="c")
        Icr = step(inertia, service.cracked_inertia, b=b, c=c, n=n, As=As, d=d, result="Icr")
    return Elastic(Ec=Ec, fr=fr, n=n, Ig=Ig, centroid=centroid, Mcr=Mcr, c=c, Icr=Icr)


def steel_stress(record: Record, beam: LumpedBeam, section: Elastic, *, Ma: float) -> float:
    """Publishes fs."""
    title = _("Steel stress at a crack")
    return noted(record, beam.code)(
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
    resistance = record.solved(
        _("Design strength"), sign, resistance, MOMENT, result=sign.replace("φ", "phi").replace("_", ""), why=why
    )
    if not at_most(moment, resistance):
        demand, capacity = Q(moment, MOMENT), Q(resistance, MOMENT)
        text = _("The beam is too weak: {both}.", both=comparison((symbol, demand), (sign, capacity)))
        record.fault("strength", text, demand=demand, capacity=capacity, clause=code.flexure.strength_clause)
    check_limits(aside, beam, limits(aside, beam))
    for check in aside.checks:
        if not check.ok:
            text = sym("{text}.", text=check.text)
            record.fault(check.name, text, demand=check.demand, capacity=check.capacity, clause=check.clause)
