"""A rectangular column under moments about both axes."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property, lru_cache

from rcteach.codes.topics.columns import Failure
from rcteach.core.formula import formula, sqrt
from rcteach.core.member import Measure, Member, measure
from rcteach.core.record import QUIET, Record
from rcteach.core.text import _, sym
from rcteach.core.units import ANGLE, FORCE, LENGTH, MOMENT, Moment, Q
from rcteach.design.columns.notation import noted
from rcteach.design.columns.steps import Compared, against_cap, require_carried
from rcteach.design.columns.strength import NO_LOAD, Column
from rcteach.mechanics.biaxial import BiaxialSection, BiaxialState
from rcteach.mechanics.cage import Cage
from rcteach.mechanics.interaction import Bar, layers_of
from rcteach.mechanics.shapes import Rectangle


class BiaxialForces(Member):
    """`Pu` is positive in compression. `Mux` bends the column in the plane of h, and `Muy` in that of b."""

    Pu: Measure = measure(FORCE, default=0.0, signed=True)
    Mux: Measure = measure(MOMENT, default=0.0, signed=True)
    Muy: Measure = measure(MOMENT, default=0.0, signed=True)


@dataclass(frozen=True, kw_only=True, eq=False)
class TwoWay:
    """`upright` is the column bent about x alone, and `sideways` about y alone."""

    cage: Cage
    section: BiaxialSection
    upright: Column
    sideways: Column

    @property
    def sides(self) -> tuple[Column, Column]:
        return self.upright, self.sideways

    @cached_property
    def governing(self) -> Column:
        """Where the code's factor follows the load, the lower balanced load sets it, which is safe."""
        return min(self.sides, key=lambda side: side.curve.balanced.P)

    def at(self, angle: float, P: float) -> BiaxialState:
        """Failure with the moment in this direction, which in pure tension has none to have."""
        if self.section.Pt * (1 - 1e-9) >= P:
            return self.section.at_axis_angle(angle, P)
        return self.section.at_moment_angle(angle, P)

    def force_for(self, Pu: float, angle: float) -> float:
        """The axial force at failure whose resistance is Pu. One that cannot be carried is refused."""

        def strain_under(P: float) -> float:
            return self.at(angle, min(max(P, self.section.Pt), self.section.Po)).eps_t

        return require_carried(self.upright, self.governing.reduction.force_for(Pu, strain_under), Pu=Pu)


@dataclass(frozen=True, kw_only=True)
class Bent:
    """A column at failure under the force `P`, with its moment `M` in the direction `angle`."""

    column: TwoWay
    state: BiaxialState
    angle: float
    tilt: float
    P: float
    Mx: float
    My: float
    M: float
    factor: float
    resistance: float

    @property
    def P_resistance(self) -> float:
        return self.factor * self.P


@formula("M_u")
def resultant(Mux: Moment, Muy: Moment) -> Moment:
    return sqrt(Mux**2 + Muy**2)


def direction(*, Mux: float, Muy: float) -> float:
    return math.degrees(math.atan2(Muy, Mux))


@lru_cache(maxsize=8)
def two_way(upright: Column, cage: Cage) -> TwoWay:
    b, h = cage.b, cage.shape.h
    turned = layers_of(Bar(y, b / 2 - x, area) for x, y, area in cage.bars)
    sideways = Column.of(upright.code, Rectangle(h, b), turned, fc=upright.fc, fy=upright.fy, ties=upright.ties)
    concrete = upright.code.columns.tilted_concrete(QUIET, upright.materials, fc=upright.fc)
    section = BiaxialSection(Rectangle(b, h), cage.bars, concrete, upright.section.steel)
    return TwoWay(cage=cage, section=section, upright=upright, sideways=sideways)


def bend(record: Record, column: TwoWay, *, angle: float, P: float, from_Pu: bool) -> Bent:
    """Publishes Pn, angle, axis_angle, c, Mnx, Mny and Mn, with the code's own results."""
    state, h, symbol = column.at(angle, P), column.cage.shape.h, column.upright.code.symbol
    record.heading(_("Strength by strain compatibility"))
    rules = column.upright.code.columns
    rules.tilted_concrete(record, column.upright.materials, fc=column.upright.fc)
    source = sym(symbol("P_u/φ")) if from_Pu else None
    record.solved(rules.wording.load, symbol("P_n"), P, FORCE, result="Pn", why=source)
    record.solved(_("Direction of the moment"), "θ", angle, ANGLE, result="angle")
    tilt = angle + round((state.axis_angle - angle + 180) % 360 - 180, 3)
    why = _("Turned and moved until the forces sum to {P} and their moment points at θ.", P=sym(symbol("P_n")))
    record.solved(_("Tilt of the neutral axis"), "α", tilt, ANGLE, result="axis_angle", why=why)
    if 1e-6 * h < state.c < math.inf:
        record.solved(_("Depth of the neutral axis"), symbol("c"), state.c, LENGTH, result="c")
    Mx, My = (M if abs(M) > NO_LOAD * column.upright.Po * h else 0.0 for M in (state.Mx, state.My))
    names = {"Mux": symbol("M_nx"), "Muy": symbol("M_ny")}
    record.solved(_("Moment about x"), names["Mux"], Mx, MOMENT, result="Mnx")
    record.solved(_("Moment about y"), names["Muy"], My, MOMENT, result="Mny")
    M = record.step(rules.wording.moment, resultant, Mux=Mx, Muy=My, symbol=symbol("M_n"), names=names, result="Mn")
    failure = Failure(P=column.governing.settled(P), M=M, eps_t=min(state.eps_t, 1.0))
    factor, resistance = column.governing.reduction.bending(record, failure)
    return Bent(
        column=column, state=state, angle=angle, tilt=tilt, P=P, Mx=Mx, My=My, M=M, factor=factor, resistance=resistance
    )


def moments(bent: Bent, Mu: float) -> Compared:
    symbol = bent.column.upright.code.symbol
    return (symbol("M_u"), Q(Mu, MOMENT)), (symbol("φM_n"), Q(bent.resistance, MOMENT))


def check_moments(record: Record, bent: Bent, *, Mux: float, Muy: float) -> float:
    """The check "strength". Gives and publishes Mu, the resultant."""
    code = bent.column.upright.code
    Mu = noted(record, code, _("Factored moment"), resultant, Mux=Mux, Muy=Muy, result="Mu")
    record.compare("strength", _("Strength"), *moments(bent, Mu), clause=code.columns.strength_clause)
    return Mu


def check_cap(record: Record, bent: Bent, *, from_Pu: bool) -> None:
    column = min(bent.column.sides, key=lambda side: side.cap)
    both = against_cap(column, bent.P_resistance, "P_u" if from_Pu else "φP_n")
    record.compare("cap", column.code.columns.wording.cap, *both, clause=column.code.columns.cap_clause)
