"""The shear that crosses a perimeter, whichever code draws it."""

from __future__ import annotations

from rcteach.codes.topics.punching import Joint
from rcteach.core.formula import formula, greatest
from rcteach.core.record import Record
from rcteach.core.text import _
from rcteach.core.units import FLOOR_AREA, FORCE, MOMENT, FloorArea, FloorLoad, Force
from rcteach.mechanics.perimeter import Perimeter


@formula("V_u")
def less_pressure(P: Force, qu: FloorLoad, A0: FloorArea) -> Force:
    return greatest(P - qu * A0, 0)


@formula("V_u", names={"R": "ΣR_in"})
def less_piles(P: Force, R: Force) -> Force:
    return greatest(P - R, 0)


def moment_on(record: Record, joint: Joint, perimeter: Perimeter) -> float:
    """Along x, about the perimeter's centroid."""
    if joint.pinned_at is None:
        return joint.Mu
    x0 = perimeter.centroid[0]
    M = joint.Vu * (joint.pinned_at - x0) - joint.qu * (perimeter.area_moment - perimeter.area * x0)
    why = _("The perimeter has three sides, and the column stands off its centroid.")
    return record.solved(_("Moment on the perimeter"), joint.code.symbol("M_u"), M, MOMENT, why=why)


def crossing(record: Record, joint: Joint, perimeter: Perimeter) -> float:
    """Publishes Vu."""
    title, symbol, column = _("Shear that crosses the perimeter"), joint.code.symbol("V_u"), joint.code.symbol("P_u")
    V = joint.Vu
    if joint.piles:
        why = _("A pile that the perimeter cuts counts in proportion.")
        R = record.solved(_("Reactions inside the perimeter"), "ΣR_in", joint.piles_inside(perimeter), FORCE, why=why)
        V = record.step(title, less_piles, P=V, R=R, symbol=symbol, names={"P": column})
    elif joint.qu:
        A0 = record.solved(_("Area inside the perimeter"), "A_0", perimeter.area, FLOOR_AREA)
        names = {"P": column, "qu": joint.code.symbol("q_u")}
        V = record.step(title, less_pressure, P=V, qu=joint.qu, A0=A0, symbol=symbol, names=names)
    record.result("Vu", V, FORCE)
    return V
