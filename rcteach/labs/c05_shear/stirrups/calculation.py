"""A uniformly loaded span, whose two halves have the same stirrups, and the truss at its critical section."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from rcteach.core.formula import atan
from rcteach.core.member import NMM
from rcteach.core.record import QUIET, comparison
from rcteach.core.text import InputError, Msg, _, sym
from rcteach.core.units import FORCE, LENGTH, LINE_LOAD, SPAN, Q
from rcteach.design.shear.diagram import ShearDiagram
from rcteach.design.shear.layout import places
from rcteach.design.shear.notation import signs
from rcteach.design.shear.run import Basis, Run, design_run, prepare
from rcteach.design.shear.section import examine
from rcteach.design.shear.stirrups import clear_spans, falls
from rcteach.design.shear.web import forces
from rcteach.labs.c05_shear.stirrups.case import LONGEST, Inputs
from rcteach.labs.inputs import require_depths
from rcteach.labs.kit import Calc
from rcteach.mechanics import shear

FAILURES = {
    "section": _("Enlarge the section: the web would crush, however many stirrups it had."),
    "struts": _("Struts this flat would crush: make them steeper."),
    "strength": _("The stirrups are too far apart to carry the shear."),
    "spacing": _("The stirrups are too far apart: a crack could pass between two of them."),
    "minimum": _("There is less than the minimum steel: the stirrups could snap as the crack forms."),
    "legs": _("The legs are too far apart across the beam: add legs."),
}


@dataclass(frozen=True, kw_only=True)
class Model:
    """`run` is the left half of the span, and `strengths` the resistance in each of its zones.

    The truss is drawn with its struts at `alpha`, whose symbol is `sign`.
    """

    basis: Basis
    run: Run
    face: float
    strengths: list[float]
    alpha: float
    sign: str


def half_span(x: Inputs, given: float) -> float:
    """From the span, or else from the load and the shear."""
    if x.wu is None:
        assert x.L is not None
        if x.d >= x.L / 2:
            L = Q(x.L, LENGTH)
            raise InputError(
                _("The clear span, {L}, must be more than 2·d: this deep beam needs a strut-and-tie model.", L=L)
            )
        return x.L / 2
    half = given / x.wu + (x.d if x.Vu_face is None else 0)
    loads = {"wu": Q(x.wu, LINE_LOAD), "V": Q(given, FORCE), "L": Q(2 * half, SPAN)}
    if half <= x.d:
        raise InputError(
            _(
                "A load of {wu} gives a shear of {V} in a span of only {L}: this deep beam needs a "
                "strut-and-tie model. Type a shear that suits the load.",
                **loads,
            )
        )
    if half > LONGEST / 2 * (1 + 1e-9):
        raise InputError(
            _(
                "A load of {wu} is too small for a shear of {V}: the span would be {L}. Type a shear that "
                "suits the load.",
                **loads,
            )
        )
    return half


def diagram(x: Inputs, calc: Calc) -> ShearDiagram:
    given = abs(x.Vu_face or x.Vu or 0.0)
    half = half_span(x, given)
    face = given if x.Vu_face is not None else given / (1 - x.d / half)
    wu, L = face / half, 2 * half
    for item, value in ((Inputs.Vu_face, face), (Inputs.wu, wu), (Inputs.L, L)):
        calc.controls.show(item, value)
        calc.result(item.name, value, item.dim)
    title = _("Shear at d from the face of the support")
    why = _("Load nearer than d goes straight into the support. The sign of the shear does not matter.")
    own = signs(x.code, shear.at_critical_section)
    Vu = calc.step(title, shear.at_critical_section, Vu_face=face, wu=wu, d=x.d, result="Vu", why=why, **own)
    calc.controls.show(Inputs.Vu, Vu)
    return ShearDiagram(x=(0.0, L), V=(face, -face), supports=(0.0, L), units=NMM)


def truss(x: Inputs, calc: Calc, model: Model) -> None:
    reinforced = model.basis.reinforced
    angles: dict[str, Any] = {"alpha": model.alpha, "beta": x.beta}
    names = {"alpha": model.sign, "d": "z"} if x.chooses_slope() else {}
    calc.heading(_("The truss"))
    title = _("Stirrups that cross a crack")
    n = calc.step(title, shear.crossing, d=reinforced.z, s=model.run.s, **angles, names=names, result="crossing")
    Vs = calc.step(
        _("Shear that they lift when they yield"),
        shear.truss_shear,
        n=n,
        Av=reinforced.Av,
        fyt=reinforced.fyt,
        beta=x.beta,
        result="Vs_truss",
        why=None if x.chooses_slope() or x.alpha == 45 else _("The code's check above keeps α = 45°."),
        **signs(x.code, shear.truss_shear),
    )
    title, own = _("Stress in the struts"), signs(x.code, shear.strut_stress, **names)
    calc.step(title, shear.strut_stress, Vs=Vs, b=x.b, d=reinforced.z, **angles, result="f_strut", **own)


def tabulate(x: Inputs, calc: Calc, model: Model) -> None:
    half = model.run.demand.length
    rows = [
        [
            Q(zone.start, LENGTH),
            Q(min(zone.end, half), LENGTH),
            zone.spaces,
            Q(zone.s, LENGTH),
            Q(model.face * (1 - max(zone.start, x.d) / half), FORCE),
            Q(strength, FORCE),
        ]
        for zone, strength in zip(model.run.zones, model.strengths, strict=True)
    ]
    header = [_("from"), _("to"), _("spaces"), sym("s"), sym(x.code.symbol("V_u")), sym(x.code.symbol("φV_n"))]
    calc.table(_("The layout, from the face of each support"), header, rows)


def advice(x: Inputs, calc: Calc, model: Model) -> list[Msg]:
    """The stirrups to use, or why not. A fault that is not among the `FAILURES` has already spoken for itself."""
    if not calc.passed:
        return [FAILURES[check.name] for check in calc.checks if not check.ok and check.name in FAILURES][:1]
    stirrups = {"legs": x.legs, "bar": x.bar, "s": Q(model.run.s, LENGTH)}
    if model.run.Vu > model.basis.reinforced.concrete:
        if x.chooses_slope():
            slope = Q(model.basis.reinforced.cot_theta, digits=3)
            return [_("{legs}-leg {bar} at {s} near the supports, with cot θ = {slope}.", **stirrups, slope=slope)]
        return [_("{legs}-leg {bar} at {s} near the supports.", **stirrups)]
    return [_("The concrete could carry this shear, and {legs}-leg {bar} at {s} meet the minimum.", **stirrups)]


def calculate(x: Inputs, calc: Calc) -> Model:
    require_depths(x, d=x.d, h=x.h)
    section = x.section()
    web = examine(calc, x.code, section)
    (span,) = clear_spans(calc, x.code, web, diagram(x, calc), h=x.h)
    basis = prepare(calc, x.code, section, web, Vu_face=span.face)
    calc.heading(_("The spacing at the critical section"))
    run = design_run(calc, basis, falls(span, web)[0])
    calc.controls.answer(Inputs.spacing, run.s)
    strengths = [basis.reinforced.resistance(QUIET, s=zone.s) for zone in run.zones]
    alpha, sign = x.alpha, "α"
    if x.chooses_slope():
        alpha, sign = float(atan(1 / basis.reinforced.cot_theta)), "θ"
        calc.controls.answer(Inputs.cot_theta, basis.reinforced.cot_theta)
    model = Model(basis=basis, run=run, face=span.face, strengths=strengths, alpha=alpha, sign=sign)
    stirrups = places(run.zones, run.demand.length)
    calc.result("count", 2 * len(stirrups) - stirrups.count(run.demand.length))
    if run.zones:
        truss(x, calc, model)
        tabulate(x, calc, model)
        both = comparison(*forces(x.code, Vu=run.Vu, resistance=run.resistance))
        failed = [check for check in calc.checks if not check.ok and check.name in FAILURES]
        if failed and all(check.name != "strength" for check in failed):
            both = failed[0].text  # the strength, which is enough, would seem to deny the failure
        calc.verdict(*advice(x, calc, model), sym("{both}.", both=both), ok=calc.passed)
    else:
        both = comparison(
            (x.code.symbol("V_u"), Q(run.Vu, FORCE)), (x.code.symbol("V_u,0"), Q(basis.plain.free, FORCE))
        )
        words = _("The code asks for no stirrups: {both}.", both=both) if calc.passed else sym("{both}.", both=both)
        calc.verdict(words, ok=True)
    return model
