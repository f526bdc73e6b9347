"""Moment against curvature for any polygonal section, under a steady axial load."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from rcteach.codes import DEFAULT, Code
from rcteach.core.member import Measure, Member, measure, one_of, require
from rcteach.core.record import Record
from rcteach.core.text import InputError, _
from rcteach.core.units import ANGLE, CURVATURE, FORCE, MOMENT, Q
from rcteach.design.forces import Forces
from rcteach.design.result import Result, begin
from rcteach.design.sections.compression_zone import compression_zone
from rcteach.design.sections.ductility import curvature_ductility
from rcteach.design.sections.polygon import PolygonSection, axis_held, describe, told
from rcteach.design.sections.response import check_stretch, member_concrete, trace
from rcteach.mechanics.ductility import uncracked
from rcteach.mechanics.materials import Steel
from rcteach.mechanics.moment_curvature import MomentCurvature
from rcteach.mechanics.polygon import Turned, resolve
from rcteach.mechanics.section import NoEquilibrium, Section, State
from rcteach.research.laws import CURVES, LAWS

POINTS = 100


class _Analysis(Member):
    angle: Measure = measure(ANGLE, within=(-360.0, 360.0))
    law: str = one_of("hognestad", *CURVES)
    tension: bool = one_of(False, True)


@dataclass(frozen=True, kw_only=True)
class CurvePoint:
    curvature: float
    M: float
    M_other: float


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class SectionCurve(Result):
    """The arrays run from no curvature to crushing. Nothing is factored.

    `M` is about the neutral axis's direction, and `M_other` compresses the side a right angle clockwise from the
    compressed one. `cracking` and `yielding` are None if bending does not bring them about.
    """

    curvature: np.ndarray
    M: np.ndarray
    M_other: np.ndarray
    cracking: CurvePoint | None
    yielding: CurvePoint | None
    peak: CurvePoint
    crushing: CurvePoint
    ductility: float


def _section(record: Record, code: Code, given: PolygonSection, turned: Turned, analysis: _Analysis) -> Section:
    steel = Steel(given.fy, code.materials.Es)
    if analysis.law == "hognestad":
        record.note(_("The concrete follows Hognestad's curve, peaking at 0.9·f′_c and crushing at 0.003."))
        law = member_concrete(record, code, given.fc, tension=analysis.tension)
        return Section(turned.shape, turned.layers, law, steel)
    section = Section(turned.shape, turned.layers, compression_zone(record, LAWS[analysis.law], given.fc).law, steel)
    if not analysis.tension:
        return section
    return uncracked(section, record.step(_("Modulus of rupture"), code.materials.fr, fc=given.fc))


def _curve(section: Section, P: float) -> MomentCurvature:
    try:
        return trace(section, P=P, points=POINTS).curve
    except NoEquilibrium:
        raise InputError(
            _(
                "The section cannot be bent to crushing under {P}: with no moment at all, its strength runs from "
                "{least} in tension to {most} in compression.",
                P=Q(P, FORCE),
                least=Q(section.Pt, FORCE),
                most=Q(section.Po, FORCE),
            )
        ) from None


def _write_points(
    record: Record, cracking: CurvePoint | None, yielding: CurvePoint | None, crushing: CurvePoint
) -> None:
    if cracking:
        record.solved(_("Moment at cracking"), "M_cr", cracking.M, MOMENT, result="Mcr")
        record.solved(_("Curvature at cracking"), "φ_cr", cracking.curvature, CURVATURE, result="phi_cr")
    if yielding:
        record.solved(_("Moment at yield"), "M_y", yielding.M, MOMENT, result="My")
        record.solved(_("Curvature at yield"), "φ_y", yielding.curvature, CURVATURE, result="phi_y")
    record.solved(_("Moment at crushing"), "M_n", crushing.M, MOMENT, result="Mn")
    record.solved(_("The moment about the other axis"), "M_side", crushing.M_other, MOMENT, result="M_other")
    record.solved(_("Curvature at crushing"), "φ_u", crushing.curvature, CURVATURE, result="phi_u")


def _ductility(record: Record, yielding: CurvePoint | None, crushing: CurvePoint) -> float:
    title = _("Curvature ductility")
    if yielding:
        phi_u, phi_y = crushing.curvature, yielding.curvature
        return record.step(title, curvature_ductility, phi_u=phi_u, phi_y=phi_y, result="ductility")
    return record.solved(title, "u", 1.0, result="ductility", why=_("The steel does not yield before crushing."))


def moment_curvature(
    section: PolygonSection,
    load: Forces | None = None,
    *,
    angle: float = 0.0,
    law: str = "hognestad",
    tension: bool = True,
    code: Code | str = DEFAULT,
) -> SectionCurve:
    """Under `load.Pu`, with the neutral axis held square to `angle`, which is in degrees clockwise from the top.

    `law` is the concrete's curve, and `tension` says whether it carries any before it cracks.
    """
    load = Forces() if load is None else load
    require("section", section, PolygonSection)
    require("load", load, Forces)
    code, record = begin(code, section)
    with told(section):
        load.only("Pu")
        analysis = _Analysis(angle=angle, law=law, tension=tension)
        turned = section.turned(analysis.angle)
        describe(record, turned)
        solver = _section(record, code, section, turned, analysis)
        curve = _curve(solver, load.Pu)
    record.note(_("The axial load stays at {P}, and nothing is factored.", P=Q(load.Pu, FORCE)))
    record.note(axis_held(analysis.angle))

    def point(state: State) -> CurvePoint:
        M, other = resolve(*turned.moments(solver, state), analysis.angle)
        return CurvePoint(curvature=state.curvature, M=M, M_other=other)

    cracking, yielding = (point(state) if state else None for state in (curve.cracking, curve.yielding))
    peak, crushing = point(curve.peak), point(curve.crushing)
    _write_points(record, cracking, yielding, crushing)
    record.solved(_("Greatest moment"), "M_max", peak.M, MOMENT, result="M_max")
    ductility = _ductility(record, yielding, crushing)
    check_stretch(record, curve.crushing)
    M, other = resolve(*turned.moments(solver, curve.states), analysis.angle)
    return SectionCurve(
        record=record,
        curvature=curve.states.curvature,
        M=M,
        M_other=other,
        cracking=cracking,
        yielding=yielding,
        peak=peak,
        crushing=crushing,
        ductility=ductility,
    )
