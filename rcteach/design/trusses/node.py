"""The check of one node, where a strut meets a bearing and a tie or a level strut."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from rcteach.codes import DEFAULT, Code
from rcteach.core.formula import formula
from rcteach.core.member import Measure, measure, one_of
from rcteach.core.record import Record
from rcteach.core.text import InputError, _, sym
from rcteach.core.units import ANGLE, FORCE, LENGTH, STRESS, Force, Length, Q, Stress
from rcteach.design.materials import CONCRETES
from rcteach.design.result import Result, begin
from rcteach.design.trusses.strengths import Basis, Strutted, check_angle, introduce
from rcteach.mechanics import nodes


class BearingNode(Strutted):
    """`Vu` acts on a bearing `w1` long. The tie or level strut is `w3` high, and its bars may be `confined`."""

    b: Measure = measure(LENGTH)
    fc: Measure = measure(STRESS, within=CONCRETES)
    Vu: Measure = measure(FORCE)
    w1: Measure = measure(LENGTH)
    w3: Measure = measure(LENGTH, zero=True)
    theta: Measure = measure(ANGLE, within=(1.0, 89.0))
    kind: Literal["cct", "ccc"] = one_of("cct", "ccc", default="cct")
    confined: bool = one_of(False, True, default=False)

    def validate(self) -> None:
        super().validate()
        if self.kind == "ccc" and self.w3 == 0:
            raise InputError(_("A CCC node needs a face for its second strut: give the level strut a height."))


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class NodeCheck(Result):
    """`stresses` are on the bearing, the strut's face and the back, which has none if it has no height."""

    basis: Basis
    w2: float
    T: float
    stresses: tuple[float, ...]
    limit: float


@formula("w_3,min")
def least_height(T: Force, b: Length, limit: Stress) -> Length:
    return T / (b * limit)


def _stresses(
    record: Record, code: Code, node: BearingNode, *, F: float, T: float, w2: float, level: str
) -> tuple[float, ...]:
    title = _("Stress on the strut's face")
    on_strut = record.step(
        title, nodes.face_stress, F=F, b=node.b, w=w2, symbol="σ_2", names={"w": "w_2"}, result="sigma2"
    )
    on_bearing = record.step(
        _("Stress on the bearing"),
        nodes.bearing_stress,
        sigma_2=on_strut,
        w1=node.w1,
        w3=node.w3,
        theta=node.theta,
        result="sigma1",
        why=_("This equals {V}/(b·w_1).", V=sym(code.symbol("V_u"))),
    )
    if node.w3 == 0:
        return on_bearing, on_strut
    title, names = _("Stress on the back"), {"F": level, "w": "w_3"}
    on_back = record.step(
        title, nodes.face_stress, F=T, b=node.b, w=node.w3, symbol="σ_3", names=names, result="sigma3"
    )
    return on_bearing, on_strut, on_back


def check_node(node: BearingNode, *, code: Code | str = DEFAULT) -> NodeCheck:
    """Fails `bearing`, `strut_face`, `back` and `angle`."""
    code, record = begin(code, node)
    tied, theta, names = node.kind == "cct", node.theta, {"V": code.symbol("V_u")}
    level, title = ("T", _("Force in the tie")) if tied else ("C", _("Force in the level strut"))
    code.safety.check_materials(record, fc=node.fc)
    w2 = record.step(_("Width of the strut"), nodes.strut_width, w1=node.w1, w3=node.w3, theta=theta, result="w2")
    F = record.step(_("Force in the strut"), nodes.strut_force, V=node.Vu, theta=theta, names=names, result="F")
    T = record.step(title, nodes.tie_force, V=node.Vu, theta=theta, symbol=level, names=names, result=level)
    stresses = _stresses(record, code, node, F=F, T=T, w2=w2, level=level)

    record.heading(_("The node's strength"))
    basis = introduce(record, code, node)
    kind = basis.strengths.confined(record, theta=theta) if tied and node.confined else node.kind
    limit, sign = (
        basis.safety.stress(record, fce=basis.strengths.node(record, kind, result="fce")),
        code.symbol("φf_ce"),
    )
    most = sign, Q(limit, STRESS)
    record.compare("bearing", _("Bearing"), ("σ_1", Q(stresses[0], STRESS)), most)
    record.compare("strut_face", _("The strut's face"), ("σ_2", Q(stresses[1], STRESS)), most)
    if not tied or basis.strengths.limits_tie_face:
        title, names = _("Least height of the back"), {"T": level, "limit": sign}
        need = record.step(title, least_height, T=T, b=node.b, limit=limit, names=names, result="w3_min")
        record.compare("back", _("The back"), ("w_3,min", Q(need, LENGTH, 3)), ("w_3", Q(node.w3, LENGTH)))
    else:
        record.note(_("Bars anchored by bond do not press on the back, so these rules do not limit σ_3."))
    if tied:
        check_angle(record, code, _("Angle of the strut"), Q(theta, ANGLE))
    basis.rewrite(record)
    return NodeCheck(record=record, basis=basis, w2=w2, T=T, stresses=stresses, limit=limit)
