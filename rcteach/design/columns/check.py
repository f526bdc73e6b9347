"""The check of a given column's section, and its interaction diagram."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from rcteach.codes import DEFAULT, Code
from rcteach.core.member import require
from rcteach.core.record import Record
from rcteach.core.text import InputError, _, pgettext
from rcteach.design.columns import biaxial
from rcteach.design.columns.biaxial import BiaxialForces
from rcteach.design.columns.notation import noted
from rcteach.design.columns.section import ColumnSection, build
from rcteach.design.columns.steps import SHORT, axial_steps, check_strength, named_points, warn_off_centre
from rcteach.design.columns.strength import Column
from rcteach.design.forces import Forces
from rcteach.design.result import Result, begin
from rcteach.mechanics.cage import Cage
from rcteach.mechanics.interaction import bars_round_circle, layers_of


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class ColumnCheck(Result):
    """`cap` is the most factored compression. `resistance` is to the moment, under the given Pu or else under none.

    It is None if Pu cannot be carried at all. Steel that is not symmetric may also need a least moment to carry Pu.
    """

    cap: float
    resistance: float | None
    column: Column
    cage: Cage | None


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class InteractionDiagram(Result):
    """Closed curves of the resistances, `P` and `M`, and of the forces at failure, `Pn` and `Mn`."""

    P: np.ndarray
    M: np.ndarray
    Pn: np.ndarray
    Mn: np.ndarray
    column: Column


def _resistance(column: Column, *, Pu: float, Mu: float) -> float | None:
    found = (column.flipped if Mu < 0 else column).at_design_load(Pu)
    return found.M_resistance if found else None


def _one_axis(record: Record, column: Column, *, Pu: float, Mu: float) -> float | None:
    record.heading(pgettext("a column's P and M", "The load"))
    check_strength(record, column, Pu=Pu, Mu=Mu)
    return _resistance(column, Pu=Pu, Mu=Mu)


def _turned(column: Column, cage: Cage, angle: float) -> Column:
    """A circle seen with the side at this angle uppermost. With few bars, where they lie matters."""
    bars = bars_round_circle(cage.shape.h, cage.inset, cage.count, cage.area / cage.count, start=-angle)
    return Column.of(column.code, column.shape, layers_of(bars), fc=column.fc, fy=column.fy, ties=column.ties)


def both_axes(record: Record, column: Column, cage: Cage | None, forces: BiaxialForces) -> float | None:
    Pu, Mux, Muy = forces.Pu, forces.Mux, forces.Muy
    if not Muy:
        return _one_axis(record, column, Pu=Pu, Mu=Mux)
    if cage is None:
        raise InputError(_("Layers do not say where the bars lie across the width: for Muy, give bars instead."))
    if cage.circular:
        Mu = noted(record, column.code, _("Factored moment"), biaxial.resultant, Mux=Mux, Muy=Muy, result="Mu")
        record.note(_("One bar lies at the top, and the circle is bent in the direction of the resultant moment."))
        return _one_axis(record, _turned(column, cage, biaxial.direction(Mux=Mux, Muy=Muy)), Pu=Pu, Mu=Mu)
    if not column.along(Pu, 0.0).ok:  # it fails with no moment at all
        return _one_axis(record, column, Pu=Pu, Mu=0.0)
    both, angle = biaxial.two_way(column, cage), biaxial.direction(Mux=Mux, Muy=Muy)
    bent = biaxial.bend(record, both, angle=angle, P=both.force_for(Pu, angle), from_Pu=True)
    biaxial.check_moments(record, bent, Mux=Mux, Muy=Muy)
    biaxial.check_cap(record, bent, from_Pu=True)
    return bent.resistance


def check_column(
    section: ColumnSection, forces: Forces | BiaxialForces | None = None, *, code: Code | str = DEFAULT
) -> ColumnCheck:
    """A short column's steel and ties and, given forces, whether it is strong enough."""
    require("section", section, ColumnSection)
    if forces is not None:
        require("forces", forces, Forces, BiaxialForces)
    code, record = begin(code, section)
    if isinstance(forces, Forces):
        forces.only("Pu", "Mu")
    column, cage = build(record, code, section)
    axial_steps(record, column, Pu=forces.Pu if forces else 0.0)
    warn_off_centre(record, column)
    record.warn(SHORT)
    if forces is None:
        resistance = _resistance(column, Pu=0.0, Mu=0.0)
    elif isinstance(forces, Forces):
        resistance = _one_axis(record, column, Pu=forces.Pu, Mu=forces.Mu)
    else:
        resistance = both_axes(record, column, cage, forces)
    return ColumnCheck(record=record, cap=column.cap, resistance=resistance, column=column, cage=cage)


def interaction_diagram(section: ColumnSection, *, code: Code | str = DEFAULT) -> InteractionDiagram:
    """Every pair of P and M that fails it, for bending in the plane of h."""
    require("section", section, ColumnSection)
    code, record = begin(code, section)
    column, _cage = build(record, code, section)
    axial_steps(record, column)
    named_points(record, column)
    (M, P), (Mn, Pn) = column.design, column.nominal
    return InteractionDiagram(record=record, P=P, M=M, Pn=Pn, Mn=Mn, column=column)
