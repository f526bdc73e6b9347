"""The deep beam's check, and the verdict on it."""

from __future__ import annotations

from rcteach.core.member import NMM
from rcteach.core.record import comparison
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import FORCE, Q
from rcteach.design.forces import Forces
from rcteach.design.trusses.deep_check import DeepBeamCheck, check_deep_beam, shears
from rcteach.design.trusses.strengths import least_angle
from rcteach.labs.c06_strut_and_tie import common
from rcteach.labs.c06_strut_and_tie.deep_beam.case import Inputs, beam, span
from rcteach.labs.kit import Calc

FAILURES = {
    "tie": _("The tie yields first: ductile."),
    "anchorage": _("The anchorage fails first: the bars pull out before they yield."),
    "support": _("The bearing at the support crushes first: brittle."),
    "plate": _("The bearing under the load crushes first: brittle."),
    "strut_face": _("The node at the support crushes first, on its sloping face: brittle."),
    "tie_face": _("The node at the support crushes first: the tie is too shallow for its force."),
    "top_face": _("The node under the load crushes first: brittle."),
    "chord": _("The node under the load crushes first: the top chord has no room to deepen."),
    "strut": _("The strut crushes first, at the support: brittle."),
    "strut_top": _("The strut crushes first, under the load: brittle."),
}
DETAILING = {
    "anchorage": _("The bars are not fully anchored."),
    "rho_min": _("The tie has less than the least steel, so the beam may fail as soon as it cracks."),
    "web_steel": _("The web steel breaks the code's rules."),
    "sideways": _("The beam is thin enough to buckle sideways: widen it or brace it."),
}


def numbers(x: Inputs, found: DeepBeamCheck) -> Msg:
    if x.Vu is not None:
        return sym("{both}.", both=comparison(*shears(x.code, Vu=x.Vu, resistance=found.resistance)))
    Vn, most, resistance = (Q(V, FORCE) for V in (found.V, found.counted, found.resistance))
    if found.counted < found.V:
        counted = sym(x.code.symbol("φV_n") + " = {V}", V=resistance)
        return _(
            "The arch carries {Vn}, of which the code counts {most}: {counted}.", Vn=Vn, most=most, counted=counted
        )
    strengths = {x.code.symbol("V_n"): Vn, x.code.symbol("φV_n"): resistance}
    return sym("{both}.", both=[sym(sign + " = {V}", V=V) for sign, V in strengths.items()])


def verdict(x: Inputs, calc: Calc, found: DeepBeamCheck) -> None:
    failed, weakest = set(common.failed(found)), found.trial.weakest
    if x.anchorage == "plate" or weakest == "anchorage":  # another sentence has said so
        failed.discard("anchorage")
    first = _("The tie yields first.") if weakest == "tie" and "rho_min" in failed else FAILURES[weakest]
    flat = _("Flatter than {least}, one strut is the wrong model: the beam needs stirrups.", least=least_angle(x.code))
    faults = [text for name, text in {"angle": flat, **DETAILING}.items() if name in failed]
    earned = x.Vu is not None or weakest == "tie"  # a brittle failure earns no tick by itself
    calc.verdict(first, numbers(x, found), *faults[:2], ok=calc.tick_if(earned))


def calculate(x: Inputs, calc: Calc) -> DeepBeamCheck:
    show, L = calc.controls.show, span(x)
    a = x.shear_span() if x.point() else L / 4
    for length, ratio, value in ((Inputs.a, Inputs.a_over_d, a), (Inputs.L, Inputs.L_over_d, L)):
        show(length, value)
        show(ratio, value / x.d)
    found = check_deep_beam(beam(x), None if x.Vu is None else Forces(Vu=x.Vu, units=NMM), code=x.code)
    calc.include(found.record)
    verdict(x, calc, found)
    if x.rho is None:
        show(Inputs.rho, found.span.rho)
    else:
        show(Inputs.As, found.As)
    show(Inputs.theta, found.theta)
    return found
