"""Punching on a perimeter at d/2, with a share of the column's moment carried by shear that varies along it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from rcteach.codes.punching import crossing, moment_on
from rcteach.codes.topics.punching import Joint, Punched
from rcteach.core.formula import Formula, formula, greatest, least, sqrt
from rcteach.core.record import Record
from rcteach.core.text import _
from rcteach.core.units import STRESS, Length, Q, Ratio, Stress
from rcteach.mechanics import perimeter as geometry
from rcteach.mechanics.perimeter import Perimeter, StressRound

ALPHA_S = (40, 30, 20)  # by the number of free edges


@formula("β")
def column_ratio(c1: Length, c2: Length) -> Ratio:
    return greatest(c1, c2) / least(c1, c2)


@formula("γ_v")
def gamma_v(b1: Length, b2: Length) -> Ratio:
    return 1 - 1 / (1 + (2 / 3) * sqrt(b1 / b2))


@formula("v_u")
def combined(vV: Stress, vM: Stress, vM2: Stress) -> Stress:
    return abs(vV + vM + vM2) if vM2 else abs(vV + vM)


@formula("φv_c")
def design_stress(phi: Ratio, vc: Stress) -> Stress:
    return phi * vc


@dataclass(frozen=True, kw_only=True)
class _Axis:
    gamma_v: float
    Mu: float
    Jc: float

    @property
    def slope(self) -> float:
        return self.gamma_v * self.Mu / self.Jc


def _axis(record: Record, perimeter: Perimeter, *, d: float, Mu: float, publish: bool) -> _Axis:
    n1, n2, b1, b2 = perimeter.n1, perimeter.n2, perimeter.b1, perimeter.b2
    names = {} if publish else {"n1": "n_2", "n2": "n_1", "b1": "b_2", "b2": "b_1"}
    title = _("Share of the moment that shear carries")
    share = record.step(title, gamma_v, b1=b1, b2=b2, names=names, result="gamma_v" if publish else None)
    c = record.step(
        _("From the perimeter's centroid to its inner side"),
        geometry.to_inner_side,
        n1=n1,
        b1=b1,
        b0=perimeter.length,
        closed=not perimeter.edge_x,
        names=names,
        result="c" if publish else None,
    )
    title = _("Polar moment of the critical section")
    known: dict[str, Any] = {"n1": n1, "b1": b1, "n2": n2, "b2": b2, "d": d, "c": c}
    Jc = record.step(title, geometry.polar_moment, **known, names=names, result="Jc" if publish else None)
    return _Axis(gamma_v=share, Mu=Mu, Jc=Jc)


class Punching:
    reads: frozenset[str] = frozenset()
    clause: str
    vc: Formula

    def concrete(self, record: Record, joint: Joint, known: dict[str, float]) -> float:
        title = _("Punching strength of the concrete")
        return record.step(title, self.vc, **self.vc.pick(known), result="vc")

    def check(self, record: Record, joint: Joint) -> Punched:
        around, d = joint.perimeter(joint.d / 2), joint.d
        title, closed = _("Side of the perimeter along the span"), not joint.edge_x
        b1 = record.step(title, geometry.side, c=joint.c1, d=d, closed=closed, names={"c": "c_1"}, result="b1")
        title, closed = _("Side of the perimeter across the span"), not joint.edge_y
        b2 = record.step(
            title, geometry.side, c=joint.c2, d=d, closed=closed, symbol="b_2", names={"c": "c_2"}, result="b2"
        )
        title = _("Critical perimeter, d/2 from the column")
        b0 = record.step(title, geometry.length, n1=around.n1, b1=b1, n2=around.n2, b2=b2, result="b0")
        Vu = crossing(record, joint, around)
        stress, vu = self._stress(record, joint, around, Vu=Vu)
        beta = record.step(_("The column's long side over its short"), column_ratio, c1=joint.c1, c2=joint.c2)
        why = _("40 for an interior column, 30 at an edge and 20 at a corner.")
        alpha_s = record.solved(_("Factor for the column's position"), "α_s", ALPHA_S[joint.free_edges], why=why)
        vc = self.concrete(record, joint, {"fc": joint.fc, "beta": beta, "alpha_s": alpha_s, "d": d, "b0": b0})
        title = _("Design punching strength")
        resistance = record.step(title, design_stress, phi=joint.code.shear.factor, vc=vc, result="phi_vc")
        both = ("v_u", Q(vu, STRESS)), ("φv_c", Q(resistance, STRESS))
        record.compare("punching", _("Punching"), *both, clause=self.clause)
        return Punched(stress=stress, Vu=Vu, vu=vu, resistance=resistance)

    def _stress(self, record: Record, joint: Joint, around: Perimeter, *, Vu: float) -> tuple[StressRound, float]:
        title = _("Mean shear stress on the perimeter")
        known: dict[str, Any] = {"Vu": Vu, "b0": around.length, "d": joint.d}
        Mu = moment_on(record, joint, around)
        if not (Mu or joint.Mu2):
            vu = record.step(title, geometry.mean_stress, **known, symbol="v_u", result="vu")
            return StressRound(perimeter=around, mean=vu), vu
        mean = record.step(title, geometry.mean_stress, **known)
        first, second = _axis(record, around, d=joint.d, Mu=Mu, publish=True), None
        if joint.Mu2:
            record.note(_("The same again, for the moment about the other axis."))
            second = _axis(record, around.turned, d=joint.d, Mu=joint.Mu2, publish=False)
        stress = StressRound(perimeter=around, mean=mean, along=first.slope, across=second.slope if second else 0.0)
        (x, y), (x0, y0) = stress.worst, around.centroid
        why = _("x runs from the perimeter's centroid to its most stressed point.")
        title, vM2 = _("Shear stress from the moment"), 0.0
        vM = record.step(title, geometry.moment_stress, **vars(first), x=x - x0, why=why)
        if second:
            names = {"Mu": "M_u2", "x": "y"}
            vM2 = record.step(title, geometry.moment_stress, **vars(second), x=y - y0, symbol="v_M2", names=names)
        title = _("Greatest shear stress on the perimeter")
        return stress, record.step(title, combined, vV=mean, vM=vM, vM2=vM2, result="vu")

    def top_steel(self, record: Record, joint: Joint, found: Punched, *, width: float) -> float:
        return 0.0
