"""The beam's check, the other methods beside it, and the verdict."""

from __future__ import annotations

from dataclasses import replace

from rcteach.codes.aci318_19.serviceability import Ie as aci318_19_inertia
from rcteach.codes.eit.serviceability import Ie as branson_inertia
from rcteach.codes.topics.flexure import LumpedBeam
from rcteach.core.formula import formula
from rcteach.core.member import NMM
from rcteach.core.record import QUIET, at_most, comparison
from rcteach.core.text import InputError, Msg, _, sym
from rcteach.core.units import INERTIA, LENGTH, MONTHS, Length, Q, Ratio
from rcteach.design.flexure.check import UniformLoad
from rcteach.design.flexure.section import BeamSection
from rcteach.design.service.deflection import DeflectionCheck, InService, deflect
from rcteach.design.service.long_term import Ageing
from rcteach.design.service.section import as_analysed
from rcteach.design.service.span import Span
from rcteach.labs.c11_serviceability.deflection.case import METHODS, SLENDERNESS, SUPPORTS, Inputs
from rcteach.labs.inputs import require_depths
from rcteach.labs.kit import Calc
from rcteach.research import materials

INERTIAS = ((sym("Branson"), branson_inertia), (sym("ACI 318-19"), aci318_19_inertia))


@formula("L", names={"L_over_d": "L/d"})
def _span(L_over_d: Ratio, d: Length) -> Length:
    return L_over_d * d


def section(x: Inputs) -> BeamSection:
    require_depths(x, d=x.d, h=x.h)
    if x.As_top and x.d_top >= x.d:
        raise InputError(
            _(
                "The depth of the compression steel, {top}, must be less than d = {d}: type a smaller one.",
                top=Q(x.d_top, LENGTH),
                d=Q(x.d, LENGTH),
            )
        )
    return BeamSection(
        b=x.b,
        d=x.d,
        h=x.h,
        fc=x.fc,
        fy=x.fy,
        bars=x.bars,
        As=x.As,
        rho=x.rho,
        As_top=x.As_top,
        d_top=x.d_top,
        units=NMM,
    )


def use(x: Inputs) -> InService:
    method = METHODS[x.method] if x.reads("method") else "code"
    return InService(
        P=x.P,
        sustained=x.sustained,
        t=x.t,
        t0=x.t0,
        carries=x.member if x.reads("carries") else "floor",
        partitions=x.partitions,
        method=method,
        eps_sh_u=x.eps_sh_u if method == "branson" or x.reads("eps_sh_u") else None,
        modulus=x.modulus if x.reads("modulus") else "code",
        creep=x.creep if x.reads("creep") else None,
        units=NMM,
    )


def aged_by(x: Inputs, found: DeflectionCheck, method: str) -> Ageing:
    return replace(found.ageing, method=METHODS[method], eps_sh_u=x.eps_sh_u)


def own_stiffness(span: Span) -> Msg | None:
    """The code's name, if its stiffness is neither of those that are compared."""
    code, section = span.beam.code, span.section
    known = {"Ma": 1.5 * section.Mcr, "Mcr": section.Mcr, "Ig": section.Ig, "Icr": section.Icr}
    own = code.serviceability.stiffness(QUIET, section, Ma=known["Ma"])
    return None if any(inertia(**known) == own for _name, inertia in INERTIAS) else code.name


def compare_stiffnesses(calc: Calc, span: Span) -> None:
    Ma, elastic, rows = span.moment(), span.section, []
    for (name, inertia), result in zip(INERTIAS, ("immediate_branson", "immediate_aci318_19"), strict=True):
        Ie, sag = inertia(Ma=Ma, Mcr=elastic.Mcr, Ig=elastic.Ig, Icr=elastic.Icr), span.sag(inertia=inertia)
        calc.result(result, sag, LENGTH)
        rows.append([name, Q(Ie, INERTIA), Q(sag, LENGTH, 3)])
    if own := own_stiffness(span):
        rows.insert(
            0,
            [own, Q(span.beam.code.serviceability.stiffness(QUIET, elastic, Ma=Ma), INERTIA), Q(span.sag(), LENGTH, 3)],
        )
    if Ma <= span.curve.peak.M:
        sag = span.integrated()
        calc.result("immediate_integrated", sag, LENGTH)
        rows.append([_("integrated curvature"), "–", Q(sag, LENGTH, 3)])
    calc.table(_("Immediate deflection under D + L"), [_("method"), sym("I_e"), sym("Δ_i")], rows)


def compare_long_term(x: Inputs, calc: Calc, found: DeflectionCheck) -> None:
    if len(x.methods()) == 1:
        return
    rows = []
    for method, name in x.methods().items():
        extra = aged_by(x, found, method).extra(QUIET, x.t)
        calc.result(f"long_term_{method}", extra, LENGTH)
        label = sym("{name} (ε_sh,u = {eps})", name=name, eps=Q(x.eps_sh_u)) if method == "branson" else name
        rows.append([label, Q(extra, LENGTH, 3), Q(found.span.sag() + extra, LENGTH, 3)])
    calc.table(_("Deflection after {t}", t=Q(x.t, MONTHS)), [_("method"), sym("Δ_t"), sym("Δ_i + Δ_t")], rows)


def compare_depths(x: Inputs, calc: Calc, span: Span) -> None:
    rules, rows = x.code.serviceability, []
    for ends, rule in rules.depth_rules.items():
        h_min = rules.least_depth(QUIET, span.beam, L=span.L, ends=ends, partitions=x.partitions)
        rows.append([SUPPORTS[ends], rule, Q(h_min, LENGTH, 3)])
    calc.table(_("Depth that needs no calculation, at this span"), [_("supports"), _("rule"), sym("h_min")], rows)


def stiffness(found: DeflectionCheck) -> Msg:
    both = comparison(*max(found.limits.values(), key=lambda limit: limit.sag * limit.N).both)
    failed = [name for name, limit in found.limits.items() if not limit.ok]
    if failed and all(name.startswith("lifetime") for name in failed):
        return _("By five years it will sag too much: {both}.", both=both)
    if failed:
        return _("It sags too much: {both}.", both=both)
    if found.ok:
        return _("Stiff enough: {both}.", both=both)
    return _("Deflection is not what fails: {both}.", both=both)


def excused_span(x: Inputs, found: DeflectionCheck) -> float:
    return x.code.serviceability.longest_span(found.span.beam, ends=x.support, partitions=x.partitions)


def depth_rule(x: Inputs, found: DeflectionCheck) -> Msg:
    depth = Q(found.h_min, LENGTH, 3)
    if not excused_span(x, found):
        return _("The least-depth rule does not cover fragile partitions.")
    if at_most(found.h_min, x.h):
        return _("With h ≥ h_min = {h}, the code would not ask for this calculation.", h=depth)
    return _("With h < h_min = {h}, the code asks for this calculation.", h=depth)


def show(calc: Calc, beam: LumpedBeam, L: float) -> None:
    calc.controls.show(Inputs.L, L)
    calc.controls.show(Inputs.L_over_d, L / beam.d)
    calc.controls.show(Inputs.As, beam.As)
    calc.controls.show(Inputs.rho, beam.rho)


def calculate(x: Inputs, calc: Calc) -> DeflectionCheck:
    calc.controls.span(Inputs.L_over_d, *SLENDERNESS[x.support])
    beam = section(x)
    L = x.L or calc.step(_("Span"), _span, L_over_d=x.L_over_d, d=x.d)
    show(calc, as_analysed(x.code, beam), L)
    if x.reads("modulus") and x.modulus == "code" and not materials.MODULUS["aci"].inside(fc=x.fc):
        calc.warn(_("The code's E_c is too high for concrete this strong: choose Carrasquillo's under More inputs."))
    load = UniformLoad(L=L, wD=x.wD, wL=x.wL, support=x.support, units=NMM)
    found = deflect(calc, x.code, beam, load, use(x), bars_named=x.gave(Inputs.bars))
    compare_stiffnesses(calc, found.span)
    compare_long_term(x, calc, found)
    compare_depths(x, calc, found.span)
    if found.elastic:
        calc.verdict(stiffness(found), depth_rule(x, found), ok=found.ok)
    else:
        yields = _(
            "The steel yields under service load, so these elastic deflections do not hold: the beam needs "
            "more strength first."
        )
        calc.verdict(yields, ok=False)
    return found
