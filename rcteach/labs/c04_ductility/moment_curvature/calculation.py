"""A section's curve and its ductility, the steel that a hinge allows, the span's deflection, and the least steel."""

from __future__ import annotations

from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from rcteach.core.formula import formula
from rcteach.core.record import at_most, comparison
from rcteach.core.text import InputError, Msg, _, sym
from rcteach.core.units import CURVATURE, LENGTH, MOMENT, PERCENT, Curvature, Force, Length, Moment, Q, Ratio, Stress
from rcteach.labs import inputs
from rcteach.labs.kit import Calc, Case
from rcteach.labs.parts.laws import factors
from rcteach.mechanics import bending
from rcteach.mechanics.ductility import cracking_curve, ductility_against_steel, uncracked
from rcteach.mechanics.materials import Steel
from rcteach.mechanics.moment_curvature import MomentCurvature
from rcteach.mechanics.section import Layer, NoEquilibrium, Section, State
from rcteach.mechanics.shapes import Rectangle
from rcteach.research import flexure
from rcteach.research.laws import LAWS
from rcteach.research.materials import RUPTURE

RULE = flexure.RHO_OVER_RHO_B_REDISTRIBUTION
CRACKS_AT, YIELDS_AT = 0.15, 0.45  # of the slider's travel
SHEAR_SPAN = {"thirds": 1 / 3, "midspan": 1 / 2}
RUPTURES = ("aci", "carrasquillo")
BARS_BREAK, CROWDED = 0.08, 0.08  # a strain, and a steel ratio


class Member(NamedTuple):
    section: Section
    curve: MomentCurvature
    cracking: State
    snaps: bool  # the cracked section never regains the cracking moment
    shares: np.ndarray
    ductilities: np.ndarray


class Found(NamedTuple):
    member: Member
    share: float
    Mb: float
    needed: float
    limit: float
    L: float
    deflections: np.ndarray  # at midspan, for each state of the curve
    loaded: Section
    state: State


@formula("ρ", names={"share": "ρ/ρ_b"})
def part_of_balance(share: Ratio, rho_b: Ratio) -> Ratio:
    return share * rho_b


@formula("ρ/ρ_b")
def share_of_balance(rho: Ratio, rho_b: Ratio) -> Ratio:
    return rho / rho_b


@formula("φ_y")
def yield_curvature(eps_y: Ratio, d: Length, cy: Length) -> Curvature:
    return eps_y / (d - cy)


@formula("φ_u")
def crushing_curvature(eps_u: Ratio, cu: Length) -> Curvature:
    return eps_u / cu


@formula("u")
def curvature_ductility(phi_u: Curvature, phi_y: Curvature) -> Ratio:
    return phi_u / phi_y


@formula("Δ_u/Δ_y")
def deflection_ductility(Delta_u: Length, Delta_y: Length) -> Ratio:
    return Delta_u / Delta_y


@formula("L")
def span(L_over_d: Ratio, d: Length) -> Length:
    return L_over_d * d


@formula("P")
def total_load(M: Moment, a: Length) -> Force:
    return 2 * M / a


@formula("M_n/M_cr")
def reserve(rho: Ratio, fy: Stress, fc: Stress, fr: Stress, d: Length, h: Length) -> Ratio:
    """By the rectangular block, over the cracking moment of the plain section."""
    return 6 * rho * fy * (1 - rho * fy / (1.7 * fc)) * d**2 / (fr * h**2)


@lru_cache(maxsize=8)
def member_of(law: str, fc: float, steel: Steel, b: float, h: float, d: float, As: float, fr: float) -> Member:
    section = Section(Rectangle(b, h), [Layer(d, As)], LAWS[law].make(fc), steel)
    try:
        curve = cracking_curve(section, fr)
    except NoEquilibrium:
        raise InputError(_("By this law the section would yield or crush before it cracks: the law is too soft for "
                           "these materials.")) from None  # fmt: skip
    assert curve.cracking
    snaps = curve.states.M[curve.index(curve.cracking) + 1 :].max() <= curve.cracking.M
    return Member(section, curve, curve.cracking, bool(snaps), *ductility_against_steel(section))


def three_states(x: Case, calc: Calc, member: Member, known: dict[str, Any]) -> float:
    """Cracking, yield and crushing, and the ductility that they give."""
    curve, cracking = member.curve, member.cracking
    calc.note(_("Each state is found from strain compatibility and equilibrium. The concrete carries tension until it "
                "cracks, and none afterwards."))  # fmt: skip
    calc.solved(_("Moment at cracking"), "M_cr", cracking.M, MOMENT, result="Mcr")
    calc.solved(_("Curvature at cracking"), "φ_cr", cracking.curvature, CURVATURE, result="phi_cr")
    fs, names = x.fy, {"fs": "f_y"}
    if curve.yielding:
        cy = calc.solved(_("Neutral axis at yield"), "c_y", curve.yielding.c, LENGTH, result="cy")
        calc.solved(_("Moment at yield"), "M_y", curve.yielding.M, MOMENT, result="My")
        phi_y = calc.step(_("Curvature at yield"), yield_curvature, **known, cy=cy, result="phi_y")
    if not at_most(known["eps_y"], curve.crushing.eps_t * (1 + 1e-6)):
        fs, names = calc.step(_("Stress in the tension steel"), flexure.steel_stress, **known), {}
    cu = calc.step(_("Neutral axis at crushing"), flexure.axis_depth, **known, fs=fs, names=names, symbol="c_u",
                   result="cu")  # fmt: skip
    calc.step(_("Moment at crushing"), flexure.moment, **known, fs=fs, names=names, result="Mn")
    phi_u = calc.step(_("Curvature at crushing"), crushing_curvature, **known, cu=cu, result="phi_u")
    title = _("Curvature ductility")
    if curve.yielding and phi_u > phi_y * (1 + 1e-4):
        return calc.step(title, curvature_ductility, phi_u=phi_u, phi_y=phi_y, result="ductility")
    return calc.solved(title, "u", 1.0, result="ductility", why=_("The steel does not yield before crushing."))


def deflect(x: Case, calc: Calc, member: Member) -> tuple[float, np.ndarray]:
    """The span, and its deflection at each state: that of a support from the level tangent at midspan."""
    curve, L = member.curve, calc.step(_("Span"), span, L_over_d=x.L_over_d, d=x.d, result="L")
    a, towards = SHEAR_SPAN[x.loading] * L, np.linspace(0, 1, 120) ** 2  # crowded where yield spreads from the load
    stations = np.concatenate([[0], L / 2 - a + a * towards])
    sags = curve.history(stations, np.concatenate([[1], 1 - towards]), "cantilever")[:, -1]
    calc.step(_("Greatest load"), total_load, M=curve.peak.M, a=a, result="P", names={"M": "M_max"},
              why=_("The load is at a distance a from each support. The beam's own weight is left out."))  # fmt: skip
    if x.loading == "midspan" and curve.yielding and not member.snaps:
        calc.warn(_("Under one load, yield hardly spreads along the span. Inclined cracks and slip lengthen a real "
                    "hinge, so a real beam deflects more than this."))  # fmt: skip
    if not member.snaps:
        why = _("Curvature integrated along the span.")
        last = calc.solved(_("Deflection at crushing"), "Δ_u", sags[-1], LENGTH, result="deflection_u", why=why)
        if curve.yielding:
            first = calc.solved(_("Deflection at yield"), "Δ_y", sags[curve.index(curve.yielding)], LENGTH,
                                result="deflection_y")  # fmt: skip
            calc.step(_("Deflection ductility"), deflection_ductility, Delta_u=last, Delta_y=first,
                      result="deflection_ductility")  # fmt: skip
    return L, sags


def travel(x: Case, calc: Calc, member: Member, fr: float) -> tuple[Section, State]:
    """The state that the slider has reached. A rising load leaps the dip after cracking, unless the beam snaps."""
    curve, section, cracking = member.curve, member.section, member.cracking
    if x.progress <= CRACKS_AT:
        section = uncracked(section, fr)
        state = section.at_strain(x.h, -section.concrete.eps_cr * x.progress / CRACKS_AT)
    elif x.progress < 1:
        start = cracking.curvature if member.snaps else curve.curvature_at(min(cracking.M * 1.000001, curve.peak.M))
        stops = [(CRACKS_AT, start), (1.0, curve.crushing.curvature)]
        if curve.yielding and start < curve.yielding.curvature:
            stops.insert(1, (YIELDS_AT, min(curve.yielding.curvature, curve.crushing.curvature)))
        state = section.at_curvature(np.interp(x.progress, *np.transpose(stops)))
    else:
        state = curve.crushing
    calc.solved(_("Moment at the moving point"), "M", state.M, MOMENT, result="M")
    calc.solved(_("Curvature at the moving point"), "φ", state.curvature, CURVATURE, result="curvature")
    return section, state


def least_steel(x: Case, calc: Calc) -> None:
    beam, rows = {"fc": x.fc, "fy": x.fy, "d": x.d, "h": x.h}, list[list[Any]]()
    for rule in flexure.RHO_MIN.values():
        rho = rule(**beam)
        margins = (f"{reserve(rho=rho, fr=RUPTURE[id](fc=x.fc), **beam):.2f}" for id in RUPTURES)
        rows.append([rule.name, Q(rho, digits=3), *margins])
    header = [_("rule"), sym("ρ_min"), *(_("f_r by {model}", model=RUPTURE[id].name) for id in RUPTURES)]
    calc.table(_("M_n/M_cr of a beam with the least steel"), header, rows)


def story(member: Member, ductile: bool, share: float, limit: float) -> Msg:
    most = Q(limit, digits=3)
    if member.snaps:
        return _("Too little steel: M_n is below M_cr, so the beam falls at its first crack and its ductility is "
                 "of no use.")  # fmt: skip
    if not member.curve.yielding:
        return _("The concrete crushes before the steel yields: brittle.")
    if ductile:
        return _("Ductile enough for a plastic hinge, up to about {limit}·ρ_b.", limit=most)
    if at_most(share, RULE):
        return _("Within 0.375·ρ_b, yet not ductile enough: this span allows only {limit}·ρ_b.", limit=most)
    return _("Not ductile enough for a plastic hinge: this span allows only {limit}·ρ_b.", limit=most)


def calculate(x: Case, calc: Calc) -> Found:
    inputs.require_inside(x.d, x.h)
    steel = Steel(x.fy, x.code.materials.Es)
    known: dict[str, Any] = {"fc": x.fc, "fy": x.fy, "b": x.b, "d": x.d, "Es": steel.Es}
    known |= factors(calc, LAWS[x.law], x.fc)[1]
    known["eps_y"] = calc.step(_("Yield strain"), bending.yield_strain, **known, result="eps_y")
    rho_b = calc.step(_("Balanced ratio"), flexure.balanced_ratio, **known, result="rho_b")
    if x.rho is None:
        share = x.rho_over_rho_b
        rho = calc.step(_("Steel ratio"), part_of_balance, share=share, rho_b=rho_b, result="rho")
        calc.result("rho_over_rho_b", share)
    else:
        rho = x.rho
        share = calc.step(_("Share of the balanced steel"), share_of_balance, rho=rho, rho_b=rho_b,
                          result="rho_over_rho_b")  # fmt: skip
        calc.result("rho", rho)
    calc.used("rho", rho)
    calc.used("rho_over_rho_b", share)
    known["rho"] = rho
    fr = calc.step(_("Modulus of rupture"), RUPTURE[x.rupture].formula, fc=x.fc, result="fr")
    calc.warn(RUPTURE[x.rupture].why_outside(fc=x.fc))
    member = member_of(x.law, x.fc, steel, x.b, x.h, x.d, rho * x.b * x.d, fr)
    if rho > CROWDED:
        calc.fault("fit", _("ρ = {rho} is more steel than a real beam has room for.", rho=Q(rho, PERCENT, 3)))
    if (stretch := member.curve.crushing.eps_t) > BARS_BREAK and not member.snaps:
        text = _("At crushing the steel is stretched by {e}: real bars may break first.", e=Q(stretch, PERCENT, 2))
        calc.fault("bar_strain", text)

    calc.heading(_("The ductility that the section has"))
    u = three_states(x, calc, member, known)
    loaded, state = travel(x, calc, member, fr)
    calc.heading(_("The ductility that a hinge needs"))
    needed = calc.step(_("Ductility needed"), flexure.ductility_needed, L_over_d=x.L_over_d, symbol="u_req",
                       result="ductility_needed")  # fmt: skip
    limit = np.interp(1 / needed, 1 / member.ductilities, member.shares)
    limit = calc.solved(_("Most steel that gives it"), "ρ/ρ_b", limit, result="rho_over_rho_b_max",
                        why=_("Read from the curve of ductility against steel."))  # fmt: skip
    calc.step(_("The same, as a steel ratio"), part_of_balance, share=limit, rho_b=rho_b, symbol="ρ_max",
              result="rho_max")  # fmt: skip
    calc.step(_("The rule for redistribution"), part_of_balance, share=RULE, rho_b=rho_b, result="rho_rule",
              symbol="ρ_rule", ref=LAWS["kiatyuttachat"].authors)  # fmt: skip
    calc.heading(_("Load against deflection"))
    L, deflections = deflect(x, calc, member)
    calc.heading(_("Least steel"))
    rho_min = calc.step(_("Least steel ratio"), x.code.flexure.rho_min, **known, result="rho_min")
    calc.step(_("Strength over cracking moment, with that steel"), reserve, rho=rho_min, fy=x.fy, fc=x.fc, fr=fr,
              d=x.d, h=x.h, names={"rho": "ρ_min"}, result="reserve_at_rho_min",
              why=_("By the rectangular block, with the plain section's M_cr = f_r·b·h²/6."))  # fmt: skip
    least_steel(x, calc)

    both = ("u_req", Q(needed, digits=3)), ("u", Q(u, digits=3))
    ductile = calc.compare("ductility", _("Ductility"), *both)
    sentences = [sym("{both}.", both=comparison(*both))] * (not member.snaps) + [story(member, ductile, share, limit)]
    enough = calc.compare("rho_min", _("Least steel"), ("ρ_min", Q(rho_min, digits=3)), ("ρ", Q(rho, digits=3)))
    if not enough and not member.snaps:
        sentences.append(_("ρ is below ρ_min: too little strength is left once the beam cracks."))
    strongest = member.curve.states.M[member.curve.index(member.cracking) + 1 :].max()
    calc.compare("cracking", _("Outlives its first crack"), ("M_cr", Q(member.cracking.M, MOMENT)),
                 ("M_max", Q(strongest, MOMENT)))  # fmt: skip
    calc.verdict(*sentences, ok=calc.passed)
    Mb = flexure.moment(**known | {"rho": rho_b}, fs=x.fy)
    return Found(member, share, Mb, needed, limit, L, deflections, loaded, state)
