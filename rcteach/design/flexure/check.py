"""The check of a given section in bending."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from rcteach.codes import DEFAULT, Code
from rcteach.codes.bars import Layout
from rcteach.codes.topics.flexure import LumpedBeam
from rcteach.core.member import Measure, Member, measure, one_of, require
from rcteach.core.record import Record
from rcteach.core.text import InputError, Msg, _
from rcteach.core.units import LENGTH, LINE_LOAD
from rcteach.design.detailing import check_cover, check_depths, check_top_cover
from rcteach.design.flexure.section import BeamSection, lump
from rcteach.design.flexure.strength import Limits, Strength, check_limits, check_strength, limits, strength
from rcteach.design.forces import Forces, unsigned
from rcteach.design.materials import in_practice
from rcteach.design.result import Result, begin
from rcteach.mechanics import bending


class UniformLoad(Member):
    """Service loads along a simple span or a cantilever. `wD` includes the beam's own weight."""

    L: Measure = measure(LENGTH)
    wD: Measure = measure(LINE_LOAD, default=0.0, zero=True)
    wL: Measure = measure(LINE_LOAD, default=0.0, zero=True)
    support: Literal["simple", "cantilever"] = one_of("simple", "cantilever", default="simple")


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class FlexureCheck(Result):
    """`resistance` is φMn or MRd. `Mu` is None if no load was given."""

    resistance: float
    Mu: float | None
    beam: LumpedBeam
    layout: Layout | None
    strength: Strength
    limits: Limits
    enough_steel: bool
    ductile: bool


def factored_moment(record: Record, code: Code, load: Forces | UniformLoad) -> float:
    """Publishes wu and Mu, if it finds them from a load."""
    require("load", load, Forces, UniformLoad)
    if isinstance(load, Forces):
        load.only("Mu")
        if load.Mu < 0:
            raise InputError(unsigned("Mu"))
        return load.Mu
    record.heading(_("The load"))
    wu = record.step(_("Factored load"), code.loads.wu, wD=load.wD, wL=load.wL, result="wu")
    moment = bending.cantilever_moment if load.support == "cantilever" else bending.simple_span_moment
    return record.step(
        _("Factored moment"),
        moment,
        wu=wu,
        L=load.L,
        symbol=code.symbol("M_u"),
        names={"wu": code.symbol("w_u")},
        result="Mu",
    )


def caution_on_span(code: Code, load: Forces | UniformLoad, *, h: float) -> Msg | None:
    if isinstance(load, Forces) or load.L * (2 if load.support == "cantilever" else 1) >= code.detailing.deep * h:
        return None
    return _("This is a deep beam, whose sections do not stay plane: design it by a strut-and-tie model.")


def check_flexure(
    section: BeamSection, load: Forces | UniformLoad | None = None, *, code: Code | str = DEFAULT
) -> FlexureCheck:
    """Its strength, the limits on its steel and, given a load, whether it is strong enough."""
    require("section", section, BeamSection)
    code, record = begin(code, section)
    section = in_practice(code, section)
    beam, layout = lump(record, code, section)
    if layout:
        check_cover(record, code, section.cover, "any")
    else:
        check_depths(record, code, beam.d, beam.h)
    if beam.As_top:
        check_top_cover(record, code, beam.d_top)
    code.safety.check_materials(record, fc=section.fc, fy=section.fy)
    found = strength(record, beam)
    record.heading(_("Limits on the steel"))
    bounds = limits(record, beam)
    enough, ductile = check_limits(record, beam, bounds)
    Mu = None
    if load is not None:
        Mu = factored_moment(record, code, load)
        check_strength(record, beam, Mu=Mu, resistance=found.resistance)
        record.warn(caution_on_span(code, load, h=beam.h))
    return FlexureCheck(
        record=record,
        resistance=found.resistance,
        Mu=Mu,
        beam=beam,
        layout=layout,
        strength=found,
        limits=bounds,
        enough_steel=enough,
        ductile=ductile,
    )
