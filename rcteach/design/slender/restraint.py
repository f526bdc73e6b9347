"""How firmly the beams of a frame hold the end of a column, from the members' sizes."""

from __future__ import annotations

from rcteach.codes import Code
from rcteach.core.formula import formula
from rcteach.core.member import Measure, Member, measure, one_of
from rcteach.core.record import Record
from rcteach.core.text import _
from rcteach.core.units import LENGTH, Inertia, Length, Ratio
from rcteach.mechanics import service


class Joint(Member):
    """So many like `columns` and like `beams` meet here. Depths lie in the frame's plane; lengths are to joints."""

    bc: Measure = measure(LENGTH)
    hc: Measure = measure(LENGTH)
    lc: Measure = measure(LENGTH)
    bb: Measure = measure(LENGTH)
    hb: Measure = measure(LENGTH)
    lb: Measure = measure(LENGTH)
    columns: int = one_of(1, 2, default=2)
    beams: int = one_of(1, 2, default=2)


@formula("ψ", names={"left_c": "α_c", "left_b": "α_b"})
def stiffness_ratio(
    nc: Ratio, left_c: Ratio, Ic: Inertia, lc: Length, nb: Ratio, left_b: Ratio, Ib: Inertia, lb: Length
) -> Ratio:
    return (nc * left_c * Ic / lc) / (nb * left_b * Ib / lb)


def inertias(record: Record, joint: Joint) -> tuple[float, float]:
    """Of a column and of a beam, with no flange."""
    names = {"b": "b_c", "h": "h_c"}, {"b": "b_b", "h": "h_b"}
    Ic = record.step(_("The column"), service.gross_inertia, b=joint.bc, h=joint.hc, symbol="I_c", names=names[0])
    return Ic, record.step(_("The beams"), service.gross_inertia, b=joint.bb, h=joint.hb, symbol="I_b", names=names[1])


def restraint(record: Record, code: Code, joint: Joint, *, end: str = "A") -> float:
    """ψ at this end, with the code's allowance for cracking. Publishes psi_a or psi_b."""
    (left_c, left_b), Ic, Ib = code.slenderness.cracked, *inertias(Record(), joint)
    return record.step(
        _("Columns over beams at {end}", end=end),
        stiffness_ratio,
        nc=joint.columns,
        left_c=left_c,
        Ic=Ic,
        lc=joint.lc,
        nb=joint.beams,
        left_b=left_b,
        Ib=Ib,
        lb=joint.lb,
        symbol=f"ψ_{end}",
        result=f"psi_{end.lower()}",
        why=_("n counts the members that meet there, and α is the share of I that cracking leaves."),
    )
