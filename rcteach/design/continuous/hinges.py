"""A continuous span loaded until it hinges and becomes a mechanism, and how much of that its ductility allows."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Literal

import numpy as np

from rcteach.codes import DEFAULT, Code
from rcteach.codes.topics.flexure import LumpedBeam
from rcteach.core.formula import formula
from rcteach.core.member import Measure, Member, measure, one_of, require
from rcteach.core.record import QUIET, Record, at_most, comparison
from rcteach.core.text import _, sym
from rcteach.core.units import AREA, LENGTH, LINE_LOAD, MOMENT, PERCENT, STIFFNESS, STRESS, LineLoad, Percent, Q
from rcteach.design.flexure.section import require_inside
from rcteach.design.flexure.strength import Strength, check_limits, limits, strength
from rcteach.design.materials import CONCRETES, STEELS
from rcteach.design.result import Result, begin
from rcteach.design.sections.ductility import crushing_curvature, curvature_ductility, yield_curvature
from rcteach.design.service.section import elastic_section
from rcteach.mechanics import hinges, spans
from rcteach.mechanics.hinges import PlasticSpan


class HingingBeam(Member):
    """Two equal spans on knife edges, or an `inner` span of many, whose ends cannot turn. `w` is on every span.

    `As_hog` is the top steel over the support, and `As_sag` the bottom steel in the span.
    """

    L: Measure = measure(LENGTH)
    w: Measure = measure(LINE_LOAD)
    b: Measure = measure(LENGTH)
    d: Measure = measure(LENGTH)
    h: Measure = measure(LENGTH)
    As_hog: Measure = measure(AREA)
    As_sag: Measure = measure(AREA)
    fc: Measure = measure(STRESS, within=CONCRETES)
    fy: Measure = measure(STRESS, within=STEELS)
    kind: Literal["two-spans", "inner"] = one_of("two-spans", "inner", default="two-spans")

    def validate(self) -> None:
        require_inside(self.d, self.h)


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class Hinging(Result):
    """`w` is the load reached: that given, or `w_failure`, at which the hinge crushes or a mechanism forms.

    `share` is the redistribution under `w`, and `w_allowed` the greatest load that the code and the hinge allow.
    """

    span: PlasticSpan
    w: float
    w_allowed: float
    w_failure: float
    crushes: bool
    share: float


@formula("w_code", names={"w1": "w_1", "beta": "β_max"})
def load_allowed(w1: LineLoad, beta: Percent) -> LineLoad:
    return w1 / (1 - beta)


def _section(record: Record, beam: LumpedBeam, *, hogging: bool) -> Strength:
    """Publishes Mp_hog or Mp_sag, and fails the limits on its steel."""
    own, name = Record(), "hog" if hogging else "sag"
    state = strength(QUIET, beam)
    title = _("Plastic moment at the support") if hogging else _("Plastic moment in the span")
    why = _("The design strength, {sign}, as in chapter 2.", sign=sym(beam.code.symbol("φM_n")))
    record.solved(title, f"M_p,{name}", state.resistance, MOMENT, result=f"Mp_{name}", why=why)
    check_limits(own, beam, limits(own, beam))
    for check in own.checks:
        if not check.ok:
            text = (
                _("At the support: {text}.", text=check.text) if hogging else _("In the span: {text}.", text=check.text)
            )
            record.fault(
                f"{check.name}_{name}", text, demand=check.demand, capacity=check.capacity, clause=check.clause
            )
    return state


def _capacity(record: Record, beam: LumpedBeam, state: Strength, *, cy: float) -> float:
    """Publishes ductility and theta_p."""
    materials, title = beam.materials, _("Turn that each side of the hinge can give")
    if not state.yields:
        why = _("The steel does not yield before crushing.")
        record.solved(_("Curvature ductility"), "u", 1.0, result="ductility", why=why)
        return record.solved(title, "θ_p", 0.0, result="theta_p")
    own: dict[str, Any] = {"names": {"cy": beam.code.symbol("c") + "_y", "cu": beam.code.symbol("c") + "_u"}}
    why = _("With the neutral axis of the cracked elastic section.")
    phi_y = record.step(
        _("Curvature at yield"), yield_curvature, eps_y=materials.eps_y, d=beam.d, cy=cy, why=why, **own
    )
    phi_u = record.step(_("Curvature at crushing"), crushing_curvature, eps_u=materials.eps_u, cu=state.c, **own)
    phi_u = max(phi_u, phi_y)
    record.step(_("Curvature ductility"), curvature_ductility, phi_u=phi_u, phi_y=phi_y, result="ductility")
    why = _("In radians. Yield is taken to spread for d/2 on each side.")
    return record.step(title, hinges.turn_capacity, phi_u=phi_u, phi_y=phi_y, d=beam.d, result="theta_p", why=why)


def _share(code: Code, span: PlasticSpan, w: float) -> float:
    (hogging, sagging), elastic = span.moments(w), span.elastic(w)
    fall = 1 - (hogging / elastic[0] if span.support_first else sagging / elastic[1])
    return (
        float(code.redistribution.counted(fall=fall, at_support=abs(1 - hogging / elastic[0])))
        if w > span.w_hinge
        else 0.0
    )


def _limits(record: Record, code: Code, span: PlasticSpan, *, most: float, theta: float) -> tuple[float, float]:
    """The load that the code allows, and that at which the beam fails."""
    loads = np.linspace(span.w_hinge, span.w_collapse, 33)
    failure = float(np.interp(theta, span.turn(loads), loads)) if theta else span.w_hinge
    title = _("Load at that redistribution")
    if span.support_first:
        by_code = record.step(title, load_allowed, w1=span.w_hinge, beta=most)
    else:
        shares = [_share(code, span, w) for w in loads.tolist()]
        by_code = record.solved(title, "w_code", float(np.interp(most, shares, loads)), LINE_LOAD)
    why = (
        _("The hinge crushes first.") if failure < span.w_collapse else _("The hinge can turn until a mechanism forms.")
    )
    record.solved(_("Load at failure"), "w_f", failure, LINE_LOAD, result="w_failure", why=why)
    title, why = _("Greatest factored load"), _("The lesser of the two.")
    return record.solved(title, "w_max", min(by_code, failure), LINE_LOAD, result="w_allowed", why=why), failure


def _write_state(record: Record, code: Code, span: PlasticSpan, w: float) -> float:
    """Publishes M_elastic, M_hog, M_sag, share and theta."""
    record.heading(_("Under {w}", w=Q(w, LINE_LOAD)))
    title, k = _("Elastic moment at the support"), span.divisors[0]
    elastic = record.step(title, hinges.elastic_moment, w=w, L=span.L, k=k, symbol="M_e", result="M_elastic")
    hogging = record.solved(_("Moment at the support"), "M_hog", float(span.moments(w)[0]), MOMENT, result="M_hog")
    statics = hinges.fixed_sagging if span.fixed else hinges.propped_sagging
    record.step(_("Moment in the span, by statics"), statics, w=w, L=span.L, M_hog=hogging, result="M_sag")
    title, turn = _("Redistribution"), _("Turn of each side of the hinge")
    if span.support_first and w > span.w_hinge:
        record.step(
            turn, hinges.support_turn, w=w, w1=span.w_hinge, L=span.L, EI=span.EI, result="theta", names={"EI": "EI"}
        )
        return record.step(title, spans.share_shed, M=hogging, Me=elastic, names={"M": "M_hog"}, result="share")
    record.solved(turn, "θ", float(span.turn(w)), result="theta")
    return record.solved(title, "β", _share(code, span, w), PERCENT, result="share")


def load_to_hinges(beam: HingingBeam, *, code: Code | str = DEFAULT) -> Hinging:
    """In bending alone. Publishes w_hinge, w_collapse, w_failure, w_allowed, share_max, and the moments under `w`."""
    require("beam", beam, HingingBeam)
    code, record = begin(code, beam)
    code.safety.check_materials(record, fc=beam.fc, fy=beam.fy)
    sections = [
        LumpedBeam(code=code, b=beam.b, h=beam.h, d=beam.d, As=As, fc=beam.fc, fy=beam.fy)
        for As in (beam.As_hog, beam.As_sag)
    ]
    cracked = [elastic_section(QUIET, section) for section in sections]
    states = [_section(record, section, hogging=section is sections[0]) for section in sections]
    why = _("Cracked, and the mean of the two sections, all along the beam.")
    EI = record.solved(_("Stiffness"), "EI", cracked[0].Ec * (cracked[0].Icr + cracked[1].Icr) / 2, STIFFNESS, why=why)
    plastic: dict[str, Any] = {"M_hog": states[0].resistance, "M_sag": states[1].resistance}
    span = PlasticSpan(L=beam.L, EI=EI, fixed=beam.kind == "inner", **plastic)
    first = 0 if span.support_first else 1
    title = _("Load at the first hinge, in the span") if first else _("Load at the first hinge, at the support")
    record.step(
        title, hinges.first_hinge, k=span.divisors[first], Mp=states[first].resistance, L=beam.L, result="w_hinge"
    )
    collapse = hinges.fixed_collapse if span.fixed else hinges.propped_collapse
    record.step(_("Load that makes a mechanism"), collapse, L=beam.L, **plastic, result="w_collapse")

    record.heading(_("What the first hinge can do"))
    state, section = states[first], sections[first]
    record.solved(_("Strain in the tension steel"), section.materials.symbol("ε_t"), state.eps_t, result="eps_t")
    most = code.redistribution.most(record, section, c=state.c, eps_t=state.eps_t)
    theta = _capacity(record, section, state, cy=cracked[first].c)
    allowed, failure = _limits(record, code, span, most=most, theta=theta)
    w, crushes = min(beam.w, failure), not at_most(span.w_collapse, failure)
    share = _write_state(record, code, span, w)

    loads = ("w", Q(beam.w, LINE_LOAD)), ("w_f", Q(failure, LINE_LOAD))
    if at_most(beam.w, failure):
        record.compare("failure", _("Load"), *loads)
    else:
        if crushes:
            text = _("The first hinge crushes before the second can form: {both}.", both=comparison(*loads))
        else:
            text = _("The hinges have made a mechanism, and the beam collapses: {both}.", both=comparison(*loads))
        record.fault("failure", text, demand=loads[0][1], capacity=loads[1][1])
    both = ("β", Q(share, PERCENT, 3)), ("β_max", Q(most, PERCENT, 3))
    record.compare("redistribution", _("Redistribution"), *both, clause=code.redistribution.clause)
    return Hinging(record=record, span=span, w=w, w_allowed=allowed, w_failure=failure, crushes=crushes, share=share)
