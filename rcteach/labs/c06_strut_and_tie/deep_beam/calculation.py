"""The deep beam's hand calculation, its checks and its verdict."""

from __future__ import annotations

from typing import NamedTuple

from rcteach.codes import ACI
from rcteach.codes.bars import DIAMETERS, Layout
from rcteach.core.formula import formula
from rcteach.core.record import at_most, comparison
from rcteach.core.text import InputError, Msg, _, sym
from rcteach.core.units import ANGLE, AREA, FORCE, LENGTH, LINE_LOAD, Force, Length, Q, Ratio, Stress
from rcteach.labs.c06_strut_and_tie.deep_beam import rules
from rcteach.labs.c06_strut_and_tie.deep_beam.arch import KINDS, Arch, Trial
from rcteach.labs.c06_strut_and_tie.deep_beam.geometry import measure, require_room
from rcteach.labs.c06_strut_and_tie.deep_beam.rules import Span
from rcteach.labs.kit import Calc, Case
from rcteach.labs.parts import tie
from rcteach.labs.parts.stated import stated
from rcteach.labs.parts.strut_strengths import LEAST_ANGLE, Strengths, introduce
from rcteach.mechanics import bending, nodes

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


class Model(NamedTuple):
    arch: Arch
    span: Span
    found: Trial
    layout: Layout
    rho: float
    phi: float


@formula("V_n/(b·d·f′_c)")
def shear_index(Vn: Force, b: Length, d: Length, fc: Stress) -> Ratio:
    return Vn / (b * d * fc)


@formula("φV_n")
def design_shear(phi: Ratio, Vn: Force) -> Force:
    return phi * Vn


def tie_steel(x: Case, calc: Calc) -> tuple[float, float]:
    if x.rho is not None:
        As = calc.step(_("Area of the tension steel"), bending.steel_area, rho=x.rho, b=x.b, d=x.d, result="As")
        calc.used("As", As)
        return As, x.rho
    if x.As > 0.1201 * x.b * x.d:
        raise InputError(_("So much steel cannot fit: {As} is more than 12 % of b·d, with b = {b} and d = {d}.",
                           As=Q(x.As, AREA), b=stated(x, "b"), d=stated(x, "d")))  # fmt: skip
    calc.result("As", x.As, AREA)
    rho = calc.step(_("Steel ratio"), bending.steel_ratio, As=x.As, b=x.b, d=x.d)
    calc.used("rho", rho)
    return x.As, rho


def at_failure(x: Case, calc: Calc, arch: Arch, span: Span) -> Trial:
    calc.heading(_("The arch at failure, and the shear that each part allows"))
    why = _("Raise V, reshaping the arch each time, until the least of the shears below equals V.")
    if x.theta is not None:
        why = _("θ is given, so the lever arm follows from it. V is the least of the shears below.")
    V = calc.solved(
        _("Shear at the support, by trial"), "V", arch.strength(span.a, x.theta), FORCE, result="Vn", why=why
    )
    found = arch.trial(span.a, V, x.theta, calc.step)
    calc.step(_("Force in the strut"), nodes.strut_force, V=V, theta=found.theta, result="F_strut")
    calc.step(_("Strength, without its dimensions"), shear_index, Vn=V, b=x.b, d=x.d, fc=x.fc, result="v_over_fc")
    calc.result("theta", found.theta, ANGLE)
    calc.used("theta", float(found.theta))
    calc.result("z", found.z, LENGTH)
    calc.result("wc", found.wc, LENGTH)
    calc.result("fails", KINDS[found.weakest])
    for kind in dict.fromkeys(KINDS.values()):
        if used := found.kind_used(kind):
            calc.result(f"V_{kind}", V / used, FORCE)
    if x.loading == "uniform":
        calc.result("wn", 2 * V / span.L, LINE_LOAD)
    return found


def beside_the_code(x: Case, calc: Calc, span: Span, rho: float, V: float) -> float:
    """The code's own formulas, and the nominal strength that it lets a designer count on."""
    calc.heading(_("Beside the code's formulas"))
    rules.slender_shear(x, rho, calc.step)
    if not rules.is_deep(x, span):
        calc.warn(_("By {code} this is not a deep beam: design it as a slender one.", code=x.code.name))
    if x.code is not ACI:
        V_code = rules.deep_shear(x, span, rho, calc.step)
        calc.result("V_code", V_code, FORCE)
        calc.result("v_code_over_fc", V_code / (x.b * x.d * x.fc))
    most = rules.greatest_shear(x, span, calc.step)
    if most < V:
        calc.warn(_("The code counts no more than V_n,max = {most}, so φV_n is taken from that.", most=Q(most, FORCE)))
    return min(V, most)


def numbers(x: Case, calc: Calc, V: float, counted: float, phiVn: float) -> Msg:
    if x.Vu is None and counted < V:
        return _("V_n = {Vn}, of which the code counts {most}: φV_n = {phiVn}.", Vn=Q(V, FORCE), most=Q(counted, FORCE),
                 phiVn=Q(phiVn, FORCE))  # fmt: skip
    if x.Vu is None:
        return sym("V_n = {Vn}, φV_n = {phiVn}.", Vn=Q(V, FORCE), phiVn=Q(phiVn, FORCE))
    pair = ("V_u", Q(x.Vu, FORCE)), ("φV_n", Q(phiVn, FORCE))
    calc.compare("strength", _("Strength"), *pair)
    return sym("{both}.", both=comparison(*pair))


def check_least_steel(x: Case, calc: Calc, rho: float, found: Trial, phi: float) -> bool:
    """The codes waive it for a tie with a third more steel than its load needs."""
    least = calc.step(_("Least steel ratio"), x.code.flexure.rho_min, fc=x.fc, fy=x.fy, result="rho_min")
    if x.Vu and rho < least and at_most(4 / 3 * x.Vu, phi * found.allowed["tie"]):
        return calc.check("rho_min", True, _("Least steel: waived, as the tie has a third more than V_u needs"))
    return calc.compare("rho_min", _("Least steel"), ("ρ_min", Q(least, digits=3)), ("ρ", Q(rho, digits=3)))


def detailing(x: Case, calc: Calc, model: Model) -> list[Msg]:
    """The checks besides strength, and a sentence for each that fails."""
    found, ld, faults = model.found, model.arch.ld, []
    if not calc.compare("angle", _("Angle of the strut"), ("", Q(LEAST_ANGLE, ANGLE)), ("θ", Q(found.theta, ANGLE, 3))):
        faults.append(_("Flatter than 25°, one strut is the wrong model: the beam needs stirrups."))
    if ld is not None and not tie.check_anchorage(x, calc, ld, found.la) and found.weakest != "anchorage":
        faults.append(_("The bars are not fully anchored."))
    if not check_least_steel(x, calc, model.rho, found, model.phi):
        faults.append(_("The tie has less than the least steel, so the beam may fail as soon as it cracks."))
    if not rules.check_web(x, calc):
        faults.append(_("The web steel breaks the code's rules."))
    if not rules.check_sideways(x, calc, model.span):
        faults.append(_("The beam is thin enough to buckle sideways: widen it or brace it."))
    return faults


def calculate(x: Case, calc: Calc) -> Model:
    span = measure(x, calc)
    require_room(x, span.a)
    x.code.safety.check_materials(calc, fc=x.fc, fy=x.fy)
    As, rho = tie_steel(x, calc)
    phi, stirrup = introduce(x, calc), DIAMETERS.get(x.web, 0.0)
    _bars, layout = tie.choose_bars(x, calc, As, stirrup, x.h - x.d)
    tie.check_cover(x, calc)
    ld = tie.development(x, calc, layout, stirrup)
    strengths = Strengths(x.strengths, x.fc, x.cracks, rules.controls_cracks(x))
    arch = Arch(strengths, x.b, x.d, x.h, As, x.fy, x.code.materials.Es, x.w1, x.w3,
                None if x.loading == "uniform" else x.w_load, x.end, x.cover, ld)  # fmt: skip
    found = at_failure(x, calc, arch, span)
    counted = beside_the_code(x, calc, span, rho, found.V)
    calc.heading(_("Design strength and detailing"))
    phiVn = calc.step(_("Design strength"), design_shear, phi=phi, Vn=counted, result="phiVn")
    model = Model(arch, span, found, layout, rho, phi)
    strength, faults = numbers(x, calc, found.V, counted, phiVn), detailing(x, calc, model)
    earned = x.Vu is not None or found.weakest == "tie"  # a brittle failure earns no tick by itself
    first = FAILURES[found.weakest]
    if found.weakest == "tie" and any(check.name == "rho_min" and not check.ok for check in calc.checks):
        first = _("The tie yields first.")
    calc.verdict(first, strength, *faults[:2], ok=calc.tick_if(earned))
    return model
