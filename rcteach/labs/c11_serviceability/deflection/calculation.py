"""The hand calculation of a deflection: at once, with time, and against the limits."""

from __future__ import annotations

from typing import Any, NamedTuple

from rcteach.codes import ACI, EIT
from rcteach.codes.topics.flexure import LumpedBeam
from rcteach.core.formula import formula
from rcteach.core.record import at_most, comparison
from rcteach.core.text import InputError, Msg, _, sym
from rcteach.core.units import AREA, INERTIA, LENGTH, MOMENT, MONTHS, STRESS, Length, LineLoad, Q, Ratio
from rcteach.design.detailing import check_depths, layers, misfit
from rcteach.labs.c11_serviceability.deflection.member import DAYS_IN_MONTH, Member
from rcteach.labs.inputs import require_depths
from rcteach.labs.kit import Calc, Case
from rcteach.labs.parts.service import check_section, elastic_section
from rcteach.mechanics import bending, service
from rcteach.research import materials
from rcteach.research import serviceability as models

FINAL = 60.0  # months, after which the code's multiplier grows no more
METHODS = {"aci": _("the code's λ"), "nilson": sym("Nilson"), "branson": _("creep + shrinkage")}
INERTIAS = ((sym("Branson"), EIT.serviceability.Ie), (ACI.name, ACI.serviceability.Ie))
SUPPORTS = {
    "simple": _("simple span"),
    "one-end": _("one end continuous"),
    "both-ends": _("both ends continuous"),
    "cantilever": _("cantilever"),
}


class Model(NamedTuple):
    member: Member
    immediate: float
    sustained: float
    total: float
    live: float
    after: float
    h_min: float


@formula("L", names={"L_over_d": "L/d"})
def _span(L_over_d: Ratio, d: Length) -> Length:
    return L_over_d * d


@formula("w")
def _service_load(wD: LineLoad, wL: LineLoad, s: Ratio) -> LineLoad:
    return wD + wL if s == 1 else wD + s * wL


@formula("Δ_L")
def _live(Delta_i: Length, Delta_D: Length) -> Length:
    return Delta_i - Delta_D


@formula("Δ_t")
def _multiplied(lam: Ratio, Delta_sus: Length) -> Length:
    return lam * Delta_sus


@formula("Δ_t")
def _apart(Delta_cp: Length, Delta_sh: Length) -> Length:
    return Delta_cp + Delta_sh


@formula("Δ")
def _total(Delta_i: Length, Delta_t: Length) -> Length:
    return Delta_i + Delta_t


@formula("Δ_p")
def _after(Delta_L: Length, Delta_t: Length, Delta_t0: Length) -> Length:
    return Delta_L + Delta_t - Delta_t0 if Delta_t0 else Delta_L + Delta_t


def build(x: Case, calc: Calc) -> Member:
    require_depths(x, d=x.d, h=x.h)
    if x.As_top and x.d_top >= x.d:
        raise InputError(_("The depth of the compression steel, {top}, must be less than d = {d}: type a smaller one.",
                           top=Q(x.d_top, LENGTH), d=Q(x.d, LENGTH)))  # fmt: skip
    L = x.L or calc.step(_("Span"), _span, L_over_d=x.L_over_d, d=x.d)
    As = x.As or (x.bars.area if x.bars else bending.steel_area(x.rho, x.b, x.d))
    calc.solved(_("Area of the tension steel"), "A_s", As, AREA, result="As")
    beam = LumpedBeam(code=x.code, b=x.b, h=x.h, d=x.d, As=As, fc=x.fc, fy=x.fy, As_top=x.As_top, d_top=x.d_top)
    for name, value in (("L", L), ("L_over_d", L / x.d), ("As", As), ("rho", beam.rho)):
        calc.used(name, value)
    calc.result("L", L, LENGTH)
    modulus = materials.MODULUS["carrasquillo" if x.modulus == "carrasquillo" else "aci"]
    if x.modulus == "carrasquillo":
        calc.warn(modulus.why_outside(fc=x.fc))
    elif not modulus.inside(fc=x.fc):
        calc.warn(_("The code's E_c is too high for concrete this strong: choose Carrasquillo's under More inputs."))
    section = elastic_section(calc, beam, modulus.formula if x.modulus == "carrasquillo" else None)
    if 4 * x.h * (0.5 if x.support == "cantilever" else 1) > L:
        calc.warn(_("This is a deep beam: shear adds much to its deflection, and is left out here."))
    return Member(beam, section, x.support, L, x.wD, x.wL, x.P, x.eps_sh_u)


def stage(calc: Calc, member: Member, live: float, symbol: str, names: tuple[str, str, str]) -> float:
    """The immediate deflection under the dead load and a share of the live load. `names` are for Ma, Ie and Δ."""
    (moment, deflection), loads, section = member.formulas, member.loads(live), member.section._asdict()
    if live:
        calc.step(_("Service load, with no load factors"), _service_load, wD=member.wD, wL=member.wL, s=live)
    signs = {} if live else {"w": "w_D"}
    Ma = calc.step(_("Greatest moment"), moment, **loads, names=signs, result=names[0])
    Ie = calc.step(_("Effective second moment"), member.beam.code.serviceability.Ie, Ma=Ma, **section, result=names[1])
    return calc.step(_("Immediate deflection"), deflection, **loads, **section, Ma=Ma, Ie=Ie, symbol=symbol,
                     result=names[2])  # fmt: skip


def with_time(x: Case, calc: Calc, member: Member, sustained: float) -> float:
    """The extra deflection by the chosen method."""
    beam, rules, title = member.beam, x.code.serviceability, _("Extra deflection with time")
    rho_top = beam.As_top / (beam.b * beam.d)
    if x.method == "branson":
        calc.warn(materials.CREEP.why_outside(fc=x.fc))
        days = x.t * DAYS_IN_MONTH
        Ccu = calc.solved(_("Ultimate creep coefficient"), "C_cu", materials.ultimate_creep(x.fc), ref="Nilson")
        Ct = calc.step(
            _("Creep coefficient, with t in days"), materials.creep_coefficient, t=days, Ccu=Ccu, result="Ct"
        )
        kr = calc.step(_("Restraint by the steel"), models.creep_restraint, **vars(beam), result="kr")
        creep = calc.step(_("Deflection by creep"), models.creep_deflection, kr=kr, Ct=Ct, Delta_sus=sustained,
                          result="creep")  # fmt: skip
        eps = calc.step(_("Free shrinkage"), materials.shrinkage_strain, t=days, eps_sh_u=x.eps_sh_u, result="eps_sh")
        phi = calc.step(_("Curvature by shrinkage"), models.shrinkage_curvature, eps_sh=eps, h=beam.h, rho=beam.rho,
                        rho_top=rho_top, result="phi_sh")  # fmt: skip
        warp = calc.step(_("Deflection by shrinkage"), models.shrinkage_deflection, phi_sh=phi, L=member.L,
                         Ksh=models.SHRINKAGE_FACTORS[x.support], result="shrinkage")  # fmt: skip
        return calc.step(title, _apart, Delta_cp=creep, Delta_sh=warp, result="long_term")
    xi = calc.solved(_("Time factor"), "ξ", rules.xi(x.t), ref=rules.REF, result="xi",
                     why=_("1.0, 1.2, 1.4 and 2.0 at 3, 6, 12 and 60 months, and straight between."))  # fmt: skip
    multiplier = rules.long_term
    known: dict[str, Any] = {"xi": xi, "rho_top": rho_top}
    if x.method == "nilson":
        calc.warn(models.NILSON.why_outside(fc=x.fc))
        known["mu"] = calc.step(_("Factor for the concrete's strength"), models.nilson_factor, fc=x.fc)
        multiplier = models.nilson_multiplier
    lam = calc.step(_("Long-term multiplier"), multiplier, **known, result="multiplier")
    return calc.step(title, _multiplied, lam=lam, Delta_sus=sustained, result="long_term")


def compare_methods(x: Case, calc: Calc, member: Member, sustained: float) -> None:
    Ma, s, rows = member.moment(), member.section, []
    for (name, inertia), result in zip(INERTIAS, ("immediate_branson", "immediate_aci318_19"), strict=True):
        calc.result(result, sag := member.sag(inertia=inertia), LENGTH)
        rows.append([name, Q(inertia(Ma, s.Mcr, s.Ig, s.Icr), INERTIA), Q(sag, LENGTH, 3)])
    if Ma <= member.curve.peak.M:
        calc.result("immediate_integrated", sag := member.integrated(), LENGTH)
        rows.append([_("integrated curvature"), "–", Q(sag, LENGTH, 3)])
    calc.table(_("Immediate deflection under D + L"), [_("method"), sym("I_e"), sym("Δ_i")], rows)
    rows = []
    for method, name in METHODS.items():
        calc.result(f"long_term_{method}", extra := member.extra(method, x.t, sustained), LENGTH)
        label = sym("{name} (ε_sh,u = {eps})", name=name, eps=Q(x.eps_sh_u)) if method == "branson" else name
        rows.append([label, Q(extra, LENGTH, 3), Q(member.sag() + extra, LENGTH, 3)])
    calc.table(_("Deflection after {t}", t=Q(x.t, MONTHS)), [_("method"), sym("Δ_t"), sym("Δ_i + Δ_t")], rows)
    rules = x.code.serviceability
    rows = [[SUPPORTS[name], sym("L/{N}", N=N), Q(rules.h_min(member.L, N, x.fy), LENGTH, 3)]
            for name, N in rules.DEPTH_RATIOS.items()]  # fmt: skip
    calc.table(_("Depth that needs no calculation, at this span"), [_("supports"), _("rule"), sym("h_min")], rows)


def check_beam(x: Case, calc: Calc, member: Member) -> None:
    """What fails a beam, however stiff it is."""
    dead = member.moment(0.0)
    Mu = calc.solved(_("Factored moment"), "M_u", x.code.loads.wu(dead, member.moment() - dead), MOMENT, result="Mu")
    check_section(calc, member.beam, "M_u", Mu)
    layout = layers(x.bars, x.b, x.d) if x.bars else None
    if x.bars and not layout:
        calc.fault("bars_fit", misfit(x.bars, x.b, named="bars" in x.given))
    check_depths(calc, x.code, x.d, x.h, layout)


def lifetime(x: Case, calc: Calc, model: Model) -> float:
    """What the partitions will have felt by five years, which is what their limit is for."""
    early, late = (model.member.extra(x.method, t, model.sustained) for t in (min(x.t0, FINAL), FINAL))
    return calc.solved(
        _("The same by five years"),
        "Δ_p,60",
        model.live + late - early,
        LENGTH,
        result="lifetime",
        why=_("The limit is for the whole life of the beam."),
    )


def judge(x: Case, calc: Calc, model: Model) -> None:
    member, ratios = model.member, x.code.serviceability.SPAN_RATIOS
    limits = [
        ("live", _("Under live load"), "Δ_L", model.live, ratios[x.member]),
        ("after_partitions", _("After the partitions are fixed"), "Δ_p", model.after, ratios[x.partitions]),
    ]
    if x.t < FINAL:
        limits.append(("lifetime", _("By five years"), "Δ_p,60", lifetime(x, calc, model), ratios[x.partitions]))
    pairs = []
    for name, title, sign, sag, N in limits:
        pairs.append(((sign, Q(sag, LENGTH, 3)), (f"L/{N}", Q(member.L / N, LENGTH, 3))))
        calc.compare(name, title, *pairs[-1])
    stiff = calc.passed
    only_later = [check.name for check in calc.checks if not check.ok] == ["lifetime"]
    fs = Q(calc.step(_("Steel stress at a crack"), service.steel_stress, **member.section._asdict(), d=x.d,
                     Ma=member.moment(), result="fs"), STRESS)  # fmt: skip
    elastic = calc.compare("elastic", _("The steel stays elastic"), ("f_s", fs), ("f_y", Q(x.fy, STRESS)))
    check_beam(x, calc, member)
    if not elastic:
        calc.verdict(_("The steel yields under service load, so these elastic deflections do not hold: the beam needs "
                       "more strength first."), ok=False)  # fmt: skip
        return
    both = comparison(*max(pairs, key=lambda pair: pair[0][1].value / pair[1][1].value))
    if only_later:
        words = _("By five years it will sag too much: {both}.", both=both)
    elif not stiff:
        words = _("It sags too much: {both}.", both=both)
    elif calc.passed:
        words = _("Stiff enough: {both}.", both=both)
    else:
        words = _("Deflection is not what fails: {both}.", both=both)
    calc.verdict(words, depth_rule(x, model.h_min), ok=calc.passed)


def depth_rule(x: Case, h_min: float) -> Msg:
    depth = Q(h_min, LENGTH, 3)
    if x.partitions == "fragile":
        return _("The least-depth rule does not cover fragile partitions.")
    if at_most(h_min, x.h):
        return _("With h ≥ h_min = {h}, the code would not ask for this calculation.", h=depth)
    return _("With h < h_min = {h}, the code asks for this calculation.", h=depth)


def calculate(x: Case, calc: Calc) -> Model:
    member, rules = build(x, calc), x.code.serviceability
    calc.heading(_("Under dead and live load"))
    immediate = stage(calc, member, 1.0, "Δ_i", ("Ma", "Ie", "immediate"))
    calc.heading(_("Under dead load alone"))
    sustained = dead = stage(calc, member, 0.0, "Δ_D", ("MD", "Ie_dead", "dead"))
    live = calc.step(_("Deflection by the live load"), _live, Delta_i=immediate, Delta_D=dead, result="live")
    calc.heading(_("Under the load that stays"))
    if x.sustained:
        sustained = stage(calc, member, x.sustained, "Δ_sus", ("M_sustained", "Ie_sustained", "sustained"))
    else:
        calc.solved(_("Immediate deflection"), "Δ_sus", dead, LENGTH, result="sustained",
                    why=_("Only the dead load stays."))  # fmt: skip
    extra = with_time(x, calc, member, sustained)
    total = calc.step(_("Total deflection"), _total, Delta_i=immediate, Delta_t=extra, result="total")
    calc.heading(_("The limits"))
    if early := member.extra(x.method, min(x.t0, x.t), sustained):
        calc.solved(_("Extra deflection before the partitions are fixed"), "Δ_t0", early, LENGTH)
    after = calc.step(_("Deflection that the partitions feel"), _after, Delta_L=live, Delta_t=extra, Delta_t0=early,
                      result="after_partitions")  # fmt: skip
    h_min = calc.step(_("Depth that needs no calculation"), rules.h_min, L=member.L, N=rules.DEPTH_RATIOS[x.support],
                      fy=x.fy, result="h_min")  # fmt: skip
    model = Model(member, immediate, sustained, total, live, after, h_min)
    compare_methods(x, calc, member, sustained)
    judge(x, calc, model)
    return model
