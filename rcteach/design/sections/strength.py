"""The strength in bending of any polygonal section, under an axial load and in any direction."""

from __future__ import annotations

from dataclasses import dataclass, replace

from rcteach.codes import DEFAULT, Code
from rcteach.codes.topics.columns import Failure, Ties
from rcteach.core.member import require
from rcteach.core.record import Record
from rcteach.core.text import InputError, Msg, _, sym
from rcteach.core.units import ANGLE, AREA, FORCE, LENGTH, MOMENT, STRESS, Q
from rcteach.design.forces import Forces
from rcteach.design.result import Result, begin
from rcteach.design.sections.failure import Bending, Hold, Trial, bounding_failures
from rcteach.design.sections.polygon import PolygonSection, axis_held, describe, told


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class SectionCheck(Result):
    """`resistance` is φMn or MRd under Pu. `least` is 0, unless the section can carry Pu only with so much moment.

    The rest describes the section at failure, before any factor on its strength. `M` is in the direction asked for,
    and `M_other` compresses the side a right angle clockwise from it. `Mx` compresses the top and `My` the right.
    """

    resistance: float
    least: float
    hold: Hold
    axis_angle: float
    c: float
    eps_t: float
    P: float
    M: float
    M_other: float
    Mx: float
    My: float


def _what_is_held(bending: Bending) -> Msg:
    angle = Q(bending.angle, ANGLE)
    if bending.hold == "moment":
        return _(
            "The moment is held towards {angle}, clockwise from the top, and the neutral axis turns to suit it.",
            angle=angle,
        )
    return axis_held(bending.angle)


def _write_failure(record: Record, section: PolygonSection, found: Trial, *, axis_angle: float) -> None:
    state, sign = found.state, found.strut.materials.symbol
    record.solved(_("Turn of the neutral axis, clockwise from level"), "θ", axis_angle, ANGLE, result="axis_angle")
    why = _("Square to the axis. Found by trial, until the forces in the concrete and the bars balance the load.")
    record.solved(_("Depth of the neutral axis"), sign("c"), state.c, LENGTH, result="c", why=why)
    record.solved(_("Strain in the outermost layer"), "ε_t", state.eps_t, result="eps_t")
    record.solved(_("Force in the block"), "C_c", state.Cc, FORCE, result="Cc")
    forces = zip(section.bars, state.bar_strain, state.bar_stress, state.bar_force, strict=True)
    rows = [
        [Q(x, LENGTH), Q(y, LENGTH), Q(area, AREA), Q(strain, digits=3), Q(stress, STRESS), Q(force, FORCE)]
        for (x, y, area), strain, stress, force in forces
    ]
    title = _("The bars: compression is positive, and the concrete that they displace is deducted")
    record.table(title, [sym(name) for name in ("x", "y", "A_s", "ε_s", "f_s", "F")], rows)
    record.solved(_("Sum of the forces"), "ΣF", found.strut.settled(state.P), FORCE, result="P")
    record.solved(_("Their moment that compresses the top"), "M_x", found.Mx, MOMENT, result="Mx")
    record.solved(_("Their moment that compresses the right face"), "M_y", found.My, MOMENT, result="My")
    record.solved(_("The moment about the other axis"), "M_side", found.M_other, MOMENT, result="M_other")
    record.solved(_("The moment in the direction asked for"), sign("M_n"), found.M, MOMENT, result="M")


def _check(code: Code, section: PolygonSection, load: Forces, bending: Bending, record: Record) -> SectionCheck:
    load.only("Pu", "Mu")
    if load.Mu < 0:
        raise InputError(_("Give Mu without its sign, and angle=180 for a moment that compresses the bottom."))
    code.safety.check_materials(record, fc=section.fc, fy=section.fy)
    materials = code.safety.materials(record, fc=section.fc, fy=section.fy)
    describe(record, section.turned(0.0))
    failures = bounding_failures(code, section, bending, load.Pu)
    if failures and failures[-1].narrows and code.safety.narrowing(record, materials) is not materials:
        failures = bounding_failures(code, section, replace(bending, narrows=True), load.Pu)
    if not failures or failures[-1].resistance <= 0:
        raise InputError(
            _(
                "With Pu = {Pu} at its centroid, the section can carry no moment in that direction.",
                Pu=Q(load.Pu, FORCE),
            )
        )
    found, least = failures[-1], max(failures[0].resistance, 0.0)
    state, reduction, P = found.state, found.strut.reduction, found.strut.settled(found.state.P)
    axis_angle = (found.turned.angle + 180) % 360 - 180
    if load.Pu > 0:
        reduction.axial(record)
        record.warn(reduction.caution)
    record.note(_what_is_held(bending))
    record.result("hold", bending.hold)
    _write_failure(record, section, found, axis_angle=axis_angle)
    _factor, resistance = reduction.bending(record, Failure(P=P, M=found.M, eps_t=state.eps_t))
    record.result("resistance", resistance, MOMENT)
    record.note(
        _("This is the section's strength alone: slenderness, cover and the limits on the steel are not checked.")
    )

    Mu = code.symbol("M_u"), Q(load.Mu, MOMENT)
    if load.Mu:
        record.compare("strength", _("Strength"), Mu, (code.symbol("φM_n"), Q(resistance, MOMENT)))
    if least:
        record.compare(
            "least_moment", _("Least moment with which this load can be carried"), ("", Q(least, MOMENT)), Mu
        )
    return SectionCheck(
        record=record,
        resistance=resistance,
        least=least,
        hold=bending.hold,
        axis_angle=axis_angle,
        c=state.c,
        eps_t=state.eps_t,
        P=P,
        M=found.M,
        M_other=found.M_other,
        Mx=found.Mx,
        My=found.My,
    )


def check_section(
    section: PolygonSection,
    load: Forces | None = None,
    *,
    angle: float = 0.0,
    hold: Hold = "moment",
    ties: Ties = "tied",
    code: Code | str = DEFAULT,
) -> SectionCheck:
    """The moment that it resists under `load.Pu`, and whether that is enough for `load.Mu`.

    The moment compresses the side at `angle`, in degrees clockwise from the top. A member that is free to bend
    sideways has `hold="moment"`. One that a slab, say, keeps from doing so has `hold="axis"`.
    """
    load = Forces() if load is None else load
    require("section", section, PolygonSection)
    require("load", load, Forces)
    code, record = begin(code, section)
    with told(section):
        return _check(code, section, load, Bending(angle=angle, hold=hold, ties=ties), record)
