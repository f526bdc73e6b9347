"""Eurocode 2 §6.4: punching, at the column's face and on a perimeter with round corners, 2d out or nearer."""

from __future__ import annotations

from typing import Any

import numpy as np

from rcteach.codes.ec2 import shear_formulas as shear
from rcteach.codes.punching import crossing, moment_on
from rcteach.codes.topics.punching import Joint, Punched
from rcteach.core.formula import formula, greatest, least, pi
from rcteach.core.record import QUIET, Record, at_most
from rcteach.core.text import _
from rcteach.core.units import AREA, LENGTH, MOMENT, STRESS, Area, Force, Length, Moment, Q, Ratio, Stress
from rcteach.mechanics.perimeter import Perimeter, StressRound

DEMAND, CONCRETE, LINKS = "EN 1992-1-1 §6.4.3", "EN 1992-1-1 §6.4.4", "EN 1992-1-1 §6.4.5"
TRANSFER = "EN 1992-1-1 §I.1.2"
USUAL_BETA = (1.15, 1.4, 1.5)  # by the number of free edges
MOST_WITH_LINKS = 1.5
_TRIED = 20  # perimeters in a footing
_SIGNS = {"vRdc": "v_Rd,c", "vEd": "v_Ed", "VEd": "V_Ed", "MEd": "M_Ed"}


@formula("u_1", ref="EN 1992-1-1 §6.4.2")
def control(c1: Length, c2: Length, a: Length, n1: Ratio, n2: Ratio) -> Length:
    return (
        2 * (c1 + c2) + 2 * pi * a
        if n1 + n2 == 4
        else c1 + c2 + pi * a / 2
        if n1 + n2 == 2
        else 2 * c1 + c2 + pi * a
        if n1 == 2
        else c1 + 2 * c2 + pi * a
    )


@formula("u_0", ref=LINKS)
def at_face(c1: Length, c2: Length, d: Length, n1: Ratio, n2: Ratio) -> Length:
    return (
        2 * (c1 + c2)
        if n1 + n2 == 4
        else least(3 * d, c1 + c2)
        if n1 + n2 == 2
        else c2 + least(3 * d, 2 * c1)
        if n1 == 2
        else c1 + least(3 * d, 2 * c2)
    )


@formula("v_Ed", ref=DEMAND, names=_SIGNS)
def stress(beta: Ratio, VEd: Force, u1: Length, d: Length) -> Stress:
    return beta * VEd / (u1 * d)


@formula("v_M", ref=DEMAND, names=_SIGNS)
def moment_stress(k: Ratio, MEd: Moment, W: Area, d: Length) -> Stress:
    return k * abs(MEd) / (W * d)


@formula("u_1,red", ref=DEMAND)
def reduced(c1: Length, c2: Length, d: Length, n1: Ratio, n2: Ratio) -> Length:
    """Its sides stop short of a free edge."""
    return (
        least(1.5 * d, c1 / 2) + least(1.5 * d, c2 / 2) + pi * d
        if n1 + n2 == 2
        else c2 + least(3 * d, c1) + 2 * pi * d
        if n1 == 2
        else c1 + least(3 * d, c2) + 2 * pi * d
    )


@formula("v_Ed", ref=DEMAND, names=_SIGNS)
def stress_with_moment(beta: Ratio, VEd: Force, u1: Length, u: Length, d: Length, vM: Stress) -> Stress:
    """`u` is the part of u1 that is taken to carry the shear."""
    return (
        VEd / (u1 * d) + vM
        if beta == 1
        else greatest(beta * VEd / (u1 * d), VEd / (u * d) + vM)
        if vM
        else greatest(beta * VEd / (u1 * d), VEd / (u * d))
    )


@formula("b_e", ref=TRANSFER)
def transfer_width(c1: Length, c2: Length, n1: Ratio) -> Length:
    return c2 + c1 if n1 == 2 else c2 + c1 / 2


@formula("M_t,max", ref=TRANSFER)
def transfer_limit(be: Length, d: Length, fck: Stress) -> Moment:
    return 0.17 * be * d**2 * fck


@formula("v_Rd", ref=CONCRETE, names=_SIGNS)
def enhanced(vRdc: Stress, d: Length, a: Length) -> Stress:
    return vRdc * 2 * d / a


@formula("v_Rd,max", ref=LINKS)
def crushing(nu: Ratio, fcd: Stress) -> Stress:
    return 0.4 * nu * fcd


@formula("f_ywd,ef", units="si", ref=LINKS)
def link_stress(d: Length, fywd: Stress) -> Stress:
    return least(250 + 0.25 * d, fywd)


@formula("A_sw", ref=LINKS, names=_SIGNS | {"f": "f_ywd,ef"})
def ring_area(vEd: Stress, vRdc: Stress, u1: Length, sr: Length, f: Stress) -> Area:
    return (vEd - 0.75 * vRdc) * u1 * sr / (1.5 * f)


@formula("u_out", ref=LINKS, names=_SIGNS)
def outer_perimeter(vEd: Stress, vRdc: Stress, u1: Length) -> Length:
    return u1 * vEd / vRdc


def _moments(record: Record, joint: Joint, around: Perimeter) -> tuple[float, bool]:
    """The stress that they add, and whether one leans in from a slab's free edge, which shortens the perimeter."""
    added, leans = 0.0, False
    for M, perimeter in ((moment_on(record, joint, around), around), (joint.Mu2, around.turned)):
        if M > 0 and perimeter.edge_x and joint.within == "slab":
            leans = True
        elif M:
            share = np.interp(perimeter.c1 / perimeter.c2, (0.5, 1, 2, 3), (0.45, 0.6, 0.7, 0.8))
            k = record.solved(_("Share of the moment that shear carries"), "k", share, ref="EN 1992-1-1 Table 6.1")
            why = _("Each piece of the perimeter, times its distance from the axis.")
            W = record.solved(_("Plastic modulus of the perimeter"), "W", perimeter.modulus, AREA, why=why)
            added += record.step(_("Shear stress from the moment"), moment_stress, k=k, MEd=M, W=W, d=joint.d)
    return added, leans


def _demand(record: Record, joint: Joint, around: Perimeter, *, beta: float) -> tuple[float, float]:
    sides: dict[str, Any] = {"c1": joint.c1, "c2": joint.c2, "n1": around.n1, "n2": around.n2}
    u = u1 = record.step(_("Control perimeter"), control, **sides, a=around.a, result="b0")
    V = crossing(record, joint, around)
    added, leans = _moments(record, joint, around)
    if leans:
        why = _("A moment that leans away from the free edge, whatever its size, crowds the shear onto this part.")
        u = record.step(_("Reduced perimeter"), reduced, **sides, d=joint.d, why=why)
    title = _("Greatest shear stress on the perimeter")
    known: dict[str, Any] = {"beta": beta, "VEd": V, "u1": u1, "d": joint.d}
    if added or leans:
        names = {"u": reduced.symbol if leans else "u_1"}
        return V, record.step(title, stress_with_moment, **known, u=u, vM=added, names=names, result="vu")
    return V, record.step(title, stress, **known, result="vu")


def _check_transfer(record: Record, joint: Joint, around: Perimeter) -> None:
    """At a free edge, only a narrow strip of slab can hand its moment to the column."""
    for name, M, own in (("transfer", joint.Mu, around), ("transfer_2", joint.Mu2, around.turned)):
        if M and own.edge_x:
            title, names = _("Width over the column that takes its moment"), {}
            if own is not around:
                names = {"c1": "c_2", "c2": "c_1"}
            be = record.step(title, transfer_width, c1=own.c1, c2=own.c2, n1=own.n1, names=names)
            title = _("Moment that the slab can hand to the column")
            most = record.step(title, transfer_limit, be=be, d=joint.d, fck=joint.fc)
            record.compare(name, title, ("M_Ed", Q(abs(M), MOMENT)), ("M_t,max", Q(most, MOMENT)), clause=TRANSFER)


def _distance(record: Record, joint: Joint) -> float:
    title, farthest = _("From the column to the perimeter"), min(2 * joint.d, joint.reach)
    if joint.within == "slab":
        return record.solved(title, "a", 2 * joint.d, LENGTH, result="a", why=_("Twice the effective depth."))

    def severity(a: float) -> float:
        return a * _demand(QUIET, joint, joint.perimeter(a, rounded=True), beta=1.0)[1]

    worst = max((farthest * (step + 1) / _TRIED for step in range(_TRIED)), key=severity)
    why = _("The worst of {count} perimeters, out to 2d or to the edge.", count=_TRIED)
    return record.solved(title, "a", worst, LENGTH, ref=CONCRETE, result="a", why=why)


class Punching:
    reads = frozenset({"rho", "fy"})

    def check(self, record: Record, joint: Joint) -> Punched:
        d, in_slab, beta = joint.d, joint.within == "slab", 1.0
        if in_slab:
            why = _("1.15 inside, 1.4 at an edge and 1.5 at a corner, for a braced frame with nearly equal spans.")
            title = _("Factor for uneven shear")
            beta = record.solved(title, "β", USUAL_BETA[joint.free_edges], ref=DEMAND, result="beta", why=why)
        around = joint.perimeter(_distance(record, joint), rounded=True)
        V, vEd = _demand(record, joint, around, beta=beta)
        k = record.step(_("Size factor"), shear.size_factor, d=d)
        floor = record.step(_("Least shear stress that the concrete resists"), shear.v_min, k=k, fck=joint.fc)
        title = _("Punching strength of the concrete")
        known: dict[str, Any] = {"k": k, "rho_l": joint.rho, "fck": joint.fc}
        resistance = record.step(title, shear.vRd_c, **known, v_min=floor, ref=CONCRETE, result="phi_vc")
        if not in_slab:
            title = _("Its strength this near the column")
            resistance = record.step(title, enhanced, vRdc=resistance, d=d, a=around.a, result="phi_vc")
        both = ("v_Ed", Q(vEd, STRESS)), ("v_Rd,c" if in_slab else "v_Rd", Q(resistance, STRESS))
        held = record.compare("punching", _("Punching"), *both, clause=CONCRETE)
        # β·V on the perimeter, with the load inside it put back.
        self._face(record, joint, around, force=vEd * around.length * d + beta * (joint.Vu - V))
        if in_slab:
            _check_transfer(record, joint, around)
        if in_slab and not held:
            self._links(record, joint, vEd=vEd, vRdc=resistance, u1=around.length)
        return Punched(stress=StressRound(perimeter=around, mean=vEd), Vu=V, vu=vEd, resistance=resistance)

    def _face(self, record: Record, joint: Joint, around: Perimeter, *, force: float) -> None:
        known: dict[str, Any] = {"c1": joint.c1, "c2": joint.c2, "d": joint.d, "n1": around.n1, "n2": around.n2}
        u0 = record.step(_("Perimeter at the column's face"), at_face, **known, result="u0")
        v = record.step(
            _("Shear stress at the column's face"),
            stress,
            beta=force / joint.Vu if joint.Vu else 1.0,
            VEd=joint.Vu or force,
            u1=u0,
            d=joint.d,
            symbol="v_Ed,0",
            names={"u1": "u_0"},
            result="v_face",
        )
        fcd = joint.code.safety.materials(fc=joint.fc, fy=joint.fy).fc
        title = _("Stress at which the concrete crushes there")
        most = record.step(title, crushing, nu=shear.nu(fck=joint.fc), fcd=fcd, result="vRd_max")
        both = ("v_Ed,0", Q(v, STRESS)), ("v_Rd,max", Q(most, STRESS))
        record.compare("face", _("At the column's face"), *both, clause=LINKS)

    def _links(self, record: Record, joint: Joint, *, vEd: float, vRdc: float, u1: float) -> None:
        if not at_most(vEd, MOST_WITH_LINKS * vRdc):
            record.note(_("Links cannot help beyond 1.5 times the concrete's strength."))
            return
        record.heading(_("Rings of links that would carry it"))
        fywd = joint.code.safety.materials(fc=joint.fc, fy=joint.fy).fy
        f = record.step(_("Stress that a link reaches"), link_stress, d=joint.d, fywd=fywd)
        why = _("The rings are 0.75d apart, the first within d/2 of the face. There are at least two.")
        title = _("Area of the links in each ring")
        record.step(title, ring_area, vEd=vEd, vRdc=vRdc, u1=u1, sr=0.75 * joint.d, f=f, result="Asw", why=why)
        title, why = _("Perimeter that needs no links"), _("The last ring lies within 1.5d of it.")
        record.step(title, outer_perimeter, vEd=vEd, vRdc=vRdc, u1=u1, result="u_out", why=why)

    def top_steel(self, record: Record, joint: Joint, found: Punched, *, width: float) -> float:
        return 0.0
