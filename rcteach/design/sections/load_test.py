"""A simple span under two loads at its third points, from no load to failure."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from rcteach.codes import DEFAULT, Code
from rcteach.core.formula import formula
from rcteach.core.member import Measure, Member, measure
from rcteach.core.record import QUIET, Record
from rcteach.core.text import _
from rcteach.core.units import LENGTH, MOMENT, RATIO, STRESS, Force, Length, Moment, Q
from rcteach.design.flexure.section import BELOW_STEEL
from rcteach.design.materials import CONCRETES, STEELS
from rcteach.design.result import Result, begin
from rcteach.design.sections.response import Response, member_concrete, trace
from rcteach.mechanics import bending
from rcteach.mechanics.materials import Steel
from rcteach.mechanics.section import Layer, Section, State
from rcteach.mechanics.shapes import Rectangle


class Specimen(Member):
    """A rectangular beam with one layer of steel, 6 cm above its soffit."""

    b: Measure = measure(LENGTH)
    d: Measure = measure(LENGTH)
    L: Measure = measure(LENGTH)
    rho: Measure = measure(RATIO)
    fc: Measure = measure(STRESS, within=CONCRETES)
    fy: Measure = measure(STRESS, within=STEELS)


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class LoadTest(Result):
    """`shapes` has a row of deflections, at the `stations`, for each state of the curve."""

    specimen: Specimen
    response: Response
    snaps: bool  # the cracked section is weaker than the uncracked one
    stations: np.ndarray
    shapes: np.ndarray


@dataclass(frozen=True, kw_only=True, eq=False)
class Reading:
    """The beam at one point of its test."""

    P: float
    deflection: float
    shape: np.ndarray


@formula("P")
def total_load(M: Moment, L: Length) -> Force:
    return 6 * M / L


def _check_least_steel(record: Record, code: Code, beam: Specimen) -> None:
    least = Q(code.flexure.least_ratio(QUIET, fc=beam.fc, fy=beam.fy), digits=3)
    if beam.rho < least.value:
        text = _(
            "ρ is below ρ_min = {rho}: the beam outlives its first crack, but by less than the code asks.", rho=least
        )
        record.check("rho_min", False, text, demand=least, capacity=Q(beam.rho), clause=code.flexure.least_clause)


def load_to_failure(beam: Specimen, *, code: Code | str = DEFAULT) -> LoadTest:
    """Publishes As, Mcr, My and Mn."""
    code, record = begin(code, beam)
    As = record.step(_("Area of the tension steel"), bending.steel_area, rho=beam.rho, b=beam.b, d=beam.d, result="As")
    concrete, steel = member_concrete(record, code, beam.fc), Steel(beam.fy, code.materials.Es)
    response = trace(Section(Rectangle(beam.b, beam.d + BELOW_STEEL), [Layer(beam.d, As)], concrete, steel), points=44)
    curve = response.curve
    record.note(
        _(
            "Each state is found from strain compatibility and equilibrium, with Hognestad's curve peaking at "
            "0.9·f′_c. The beam's own weight is left out."
        )
    )
    record.solved(_("Moment at cracking"), "M_cr", response.cracking.M, MOMENT, result="Mcr")
    if curve.yielding:
        record.solved(_("Moment at yield"), "M_y", curve.yielding.M, MOMENT, result="My")
    record.solved(_("Moment at crushing"), "M_n", curve.crushing.M, MOMENT, result="Mn")

    snaps = bool(curve.crushing.M < response.cracking.M * 1.001)
    stations = np.linspace(0, beam.L, 37)
    pattern = np.minimum(np.minimum(stations, beam.L - stations) * 3 / beam.L, 1)
    if snaps:  # only the cracked length, about one depth, goes on bending
        pattern = pattern * np.where(abs(stations - beam.L / 2) <= beam.d / 2, 1, 0.999)
    else:
        _check_least_steel(record, code, beam)
    shapes = curve.history(stations, pattern)
    return LoadTest(record=record, specimen=beam, response=response, snaps=snaps, stations=stations, shapes=shapes)


def reading(record: Record, test: LoadTest, state: State) -> Reading:
    """With midspan in this state. Publishes c, fs, M, P and deflection."""
    steel, curvatures = test.response.section.steel, test.response.curve.states.curvature
    shape = np.array([np.interp(state.curvature, curvatures, column) for column in test.shapes.T])
    record.solved(_("Depth of the neutral axis"), "c", state.c, LENGTH, result="c")
    title = _("Stress in the tension steel")
    record.step(title, bending.steel_stress, eps_s=state.eps_t, Es=steel.Es, fy=steel.fy, result="fs")
    M = record.solved(_("Moment at midspan"), "M", state.M, MOMENT, result="M")
    P = record.step(_("Total load"), total_load, M=M, L=test.specimen.L, result="P")
    why = _("Curvature integrated along the span.")
    sag = record.solved(_("Deflection at midspan"), "Δ", shape.max(), LENGTH, result="deflection", why=why)
    return Reading(P=P, deflection=sag, shape=shape)
