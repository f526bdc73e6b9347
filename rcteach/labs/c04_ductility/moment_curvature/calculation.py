"""The lab's inputs, the state that its slider has reached, and its verdict."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

import numpy as np

from rcteach.core.member import NMM
from rcteach.core.record import at_most, comparison
from rcteach.core.text import InputError, Msg, _, sym
from rcteach.core.units import CURVATURE, KSC, MOMENT, PERCENT, RATIO, Q
from rcteach.design.sections.ductility import DuctileBeam, Ductility, section_ductility
from rcteach.design.sections.hinge import RULE, RUPTURES, HingeCheck, HingeSpan, check_hinge, ductilities
from rcteach.labs import inputs
from rcteach.labs.kit import Calc, Case, Choice, Number, holding, optional
from rcteach.labs.kit.inputs import Kept
from rcteach.mechanics.ductility import uncracked
from rcteach.mechanics.section import Section, State
from rcteach.research.laws import CURVES, LAWS
from rcteach.research.materials import RUPTURE

CRACKS_AT, YIELDS_AT = 0.15, 0.45  # of the slider's travel


class _Curve(Choice):
    """One of the laws that are true curves. A block is refused with the reason."""

    def keep(self, text: str, system: str) -> Kept:
        if (id := text.strip().lower()) in LAWS.keys() - self.options.keys():
            raise InputError(
                _(
                    "law={id} is a block, which describes only crushing and gives no moment–curvature "
                    "curve; choose from {options}.",
                    id=id,
                    options=list(self.options),
                )
            )
        return super().keep(text, system)


class Inputs(Case):
    rho_over_rho_b = optional(
        Number("rho_over_rho_b", _("steel"), RATIO, 0.025, 1.2, default=0.3, step=0.005, limits=(0.005, 5.0), main=True)
    )
    fc = inputs.fc(400 * KSC, 200 * KSC, 1000 * KSC, main=True)
    L_over_d = Number(
        "L_over_d", _("span over depth"), RATIO, 5, 30, default=15.0, step=0.5, limits=(1.0, 100.0), main=True
    )
    progress = Number(
        "progress",
        _("progress of the test"),
        PERCENT,
        0,
        1,
        default=0.75,
        limits=(0, 1),
        step=0.01,
        symbol="",
        main=True,
    )
    law = _Curve("law", _("stress–strain law"), {id: LAWS[id].name for id in CURVES}, default="kiatyuttachat")
    rho = optional(Number("rho", _("steel ratio"), RATIO, 0.001, 0.06, step=0.0002, limits=(0.0002, 0.12)))
    fy = inputs.fy()
    b = inputs.b()
    d = inputs.d()
    h = inputs.h()
    rupture = Choice("rupture", _("modulus of rupture by"), {id: RUPTURE[id].name for id in RUPTURES})
    loading = holding(
        Choice("loading", _("the span is loaded"), {"thirds": _("at its third points"), "midspan": _("at midspan")}),
        Literal["thirds", "midspan"],
    )


@dataclass(frozen=True, kw_only=True)
class Found:
    """`state` is where the slider stands, and `loaded` the section then, which has tension until it cracks."""

    member: Ductility
    hinge: HingeCheck
    loaded: Section
    state: State


def travel(member: Ductility, progress: float) -> tuple[Section, State]:
    """The state that the slider has reached. A rising load leaps the dip after cracking, unless the beam snaps."""
    curve, section, cracking = member.response.curve, member.response.section, member.response.cracking
    if progress <= CRACKS_AT:
        whole = uncracked(section, member.fr)
        return whole, whole.at_strain(section.shape.h, -whole.concrete.eps_cr * progress / CRACKS_AT)
    if progress >= 1:
        return section, curve.crushing
    start = cracking.curvature if member.snaps else curve.curvature_at(min(cracking.M * 1.000001, curve.peak.M))
    stops = [(CRACKS_AT, start), (1.0, curve.crushing.curvature)]
    if curve.yielding and start < curve.yielding.curvature:
        stops.insert(1, (YIELDS_AT, min(curve.yielding.curvature, curve.crushing.curvature)))
    return section, section.at_curvature(np.interp(progress, *np.transpose(stops)))


def story(member: Ductility, hinge: HingeCheck) -> Msg:
    most = Q(hinge.limit, digits=3)
    if not member.response.curve.yielding:
        return _("The concrete crushes before the steel yields: brittle.")
    if hinge.ductile:
        return _("Ductile enough for a plastic hinge, up to about {limit}·ρ_b.", limit=most)
    if at_most(member.share, RULE):
        return _("Within 0.375·ρ_b, yet not ductile enough: this span allows only {limit}·ρ_b.", limit=most)
    return _("Not ductile enough for a plastic hinge: this span allows only {limit}·ρ_b.", limit=most)


def verdict(member: Ductility, hinge: HingeCheck) -> list[Msg]:
    if member.snaps:
        return [
            _(
                "Too little steel: M_n is below M_cr, so the beam falls at its first crack and its ductility is "
                "of no use."
            )
        ]
    both = comparison(*ductilities(needed=hinge.needed, provided=member.ductility))
    sentences = [sym("{both}.", both=both), story(member, hinge)]
    if not hinge.enough_steel:
        sentences.append(_("ρ is below ρ_min: too little strength is left once the beam cracks."))
    return sentences


def calculate(x: Inputs, calc: Calc) -> Found:
    beam = DuctileBeam(
        b=x.b,
        d=x.d,
        h=x.h,
        fc=x.fc,
        fy=x.fy,
        rho=x.rho,
        rho_over_rho_b=x.rho_over_rho_b,
        law=x.law,
        rupture=x.rupture,
        units=NMM,
    )
    member = section_ductility(beam, code=x.code)
    calc.include(member.record)
    loaded, state = travel(member, x.progress)
    calc.solved(_("Moment at the moving point"), "M", state.M, MOMENT, result="M")
    calc.solved(_("Curvature at the moving point"), "φ", state.curvature, CURVATURE, result="curvature")
    hinge = check_hinge(member, HingeSpan(L_over_d=x.L_over_d, loading=x.loading, units=NMM))
    calc.include(hinge.record)
    calc.verdict(*verdict(member, hinge), ok=calc.passed)
    calc.controls.show(Inputs.rho, member.rho)
    calc.controls.show(Inputs.rho_over_rho_b, member.share)
    return Found(member=member, hinge=hinge, loaded=loaded, state=state)
