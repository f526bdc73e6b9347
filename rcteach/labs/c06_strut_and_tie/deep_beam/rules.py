"""What the code asks of a deep beam besides its truss: web steel and stability; and its own shear formulas."""

from __future__ import annotations

import math
from typing import Any, NamedTuple

from rcteach.codes import ACI, EIT
from rcteach.codes.bars import DIAMETERS, GAP, bar_area
from rcteach.core.formula import formula
from rcteach.core.record import at_most
from rcteach.core.text import _
from rcteach.core.units import CM, LENGTH, Area, Force, Length, Q, Ratio
from rcteach.labs.kit import Calc, Case
from rcteach.labs.parts.strut_strengths import Step, unwritten


class Span(NamedTuple):
    """Centre to centre: from a support to its load (or to the quarter point), and between the supports."""

    a: Any
    L: Any


@formula("ρ", names={"A": "A_v"})
def web_ratio(A: Area, b: Length, s: Length) -> Ratio:
    return A / (b * s)


@formula("M/(V·d)")
def arm_uniform(x: Length, L: Length, d: Length) -> Ratio:
    return x * (L - x) / ((L - 2 * x) * d)


@formula("M/(V·d)")
def arm_point(x: Length, d: Length) -> Ratio:
    return x / d


@formula("V_code")
def at_support(Vc: Force, x: Length, L: Length) -> Force:
    return Vc * L / (L - 2 * x)


def web_area(x: Case) -> float:
    """A bar in each face."""
    return 0.0 if x.web == "none" else 2 * bar_area(DIAMETERS[x.web])


def widest_spacing(x: Case, vertical: bool) -> float:
    """The widest whole centimetre that the code allows."""
    code = x.code.strut_and_tie
    ratio, most = (code.RHO_V_MIN, code.s_max(x.d)) if vertical else (code.RHO_H_MIN, code.sh_max(x.d))
    if x.strengths == "aci":
        ratio, most = ACI.strut_and_tie.RHO_V_MIN, min(most, ACI.strut_and_tie.S_CRACK_CONTROL)
    return max(math.floor(min(most, web_area(x) / (ratio * x.b) or most) / CM + 1e-6), 2) * CM


def controls_cracks(x: Case) -> bool:
    """Whether the web has the grid that ACI 318-19 asks of a strut with β_s = 0.75."""
    aci, s = ACI.strut_and_tie, max(x.s, x.sh)
    return at_most(aci.RHO_V_MIN, web_area(x) / (x.b * s)) and at_most(s, aci.S_CRACK_CONTROL)


def check_web(x: Case, calc: Calc) -> bool:
    if x.web == "none":
        return calc.check("web_steel", False, _("Web steel: a deep beam needs it both ways, and there is none"))
    code, enough, close = x.code.strut_and_tie, True, True
    for title, sign, s, least, widest in (
        (_("Vertical web steel"), "v", x.s, code.RHO_V_MIN, code.s_max),
        (_("Horizontal web steel"), "h", x.sh, code.RHO_H_MIN, code.sh_max),
    ):
        ratio = calc.step(title, web_ratio, A=web_area(x), b=x.b, s=s, symbol=f"ρ_{sign}", result=f"rho_{sign}",
                          why=_("At least {least}.", least=least))  # fmt: skip
        most = calc.step(_("Its greatest spacing"), widest, d=x.d)
        enough, close = enough and at_most(least, ratio), close and at_most(s, most)
    state = _("enough") if enough and close else _("too far apart") if enough else _("too little")
    if not (roomy := at_most(DIAMETERS[x.web] + GAP, min(x.s, x.sh))):
        state = _("too close to build")
    text = _("Web steel, {bar} in each face at {s} and {sh}: {state}", bar=x.web, s=Q(x.s, LENGTH), sh=Q(x.sh, LENGTH),
             state=state)  # fmt: skip
    return calc.check("web_steel", enough and close and roomy, text)


def is_deep(x: Case, span: Span) -> Any:
    av = math.inf if x.loading == "uniform" else span.a - x.w1 / 2
    return x.code.strut_and_tie.is_deep(span.L - x.w1, x.d, x.h, av)


def check_sideways(x: Case, calc: Calc, span: Span) -> bool:
    """Of the customary limits against sideways buckling and the code's own, the one that the beam comes nearest to."""
    limits = [("h/b", x.h / x.b, 25)]
    if not is_deep(x, span):
        limits = [("L/b", span.L / x.b, 60), ("L·d/b²", span.L * x.d / x.b**2, 250)]
    if (of_code := x.code.strut_and_tie.SPAN_OVER_WIDTH) is not None:
        limits.append(("L/b", span.L / x.b, of_code))
    name, value, most = max(limits, key=lambda limit: limit[1] / limit[2])
    return calc.compare("sideways", _("Sideways buckling"), (name, Q(value, digits=3)), ("", Q(most)))


def slender_shear(x: Case, rho: float, step: Step = unwritten) -> float:
    """The concrete's share in a slender beam of the same section."""
    code, title = x.code.shear, _("Concrete's share in a slender beam")
    rule = code.Vc_no_stirrups if x.web == "none" else code.Vc
    size = code.lambda_s(d=x.d)
    return float(step(title, rule, fc=x.fc, b=x.b, d=x.d, rho=rho, lambda_s=size, result="Vc_slender"))


def greatest_shear(x: Case, span: Span, step: Step = unwritten) -> float:
    """The support's shear when the code's cap is reached, which under EIT is at the critical section."""
    code, ln = x.code.strut_and_tie, span.L - x.w1
    if math.isclose(ln, 2 * x.d):  # EIT's cap steps up here, and a change of units must not decide the side
        ln = 2 * x.d
    most = step(_("The most that a deep beam may carry"), code.V_max, fc=x.fc, b=x.b, d=x.d, ln=ln, result="V_max")
    if x.loading == "uniform" and x.code is not ACI:
        at = EIT.strut_and_tie.section_uniform(w1=x.w1, ln=ln, d=x.d)
        most = step(_("Shear at the support"), at_support, Vc=most, x=at, L=span.L, symbol="V_n,max",
                    names={"Vc": "V_n,max(x)"}, result="V_max_support")  # fmt: skip
    return float(most)


def deep_shear(x: Case, span: Span, rho: float, step: Step = unwritten) -> Any:
    """The support's shear when the critical section reaches the V_c of EIT's deep-beam formula."""
    code, uniform, title = EIT.strut_and_tie, x.loading == "uniform", _("Critical section, from the support's centre")
    rule = code.section_uniform if uniform else code.section_point
    at = step(title, rule, w1=x.w1, ln=span.L - x.w1, av=span.a - x.w1 / 2, d=x.d, result="x_critical")
    arm = step(_("Moment over shear there"), arm_uniform if uniform else arm_point, x=at, L=span.L, d=x.d,
               result="M_over_Vd")  # fmt: skip
    k = step(_("Gain from arching"), code.arch_factor, M_over_Vd=arm, result="k")
    fc = code.fc_counted(x.fc)
    if not at_most(x.fc, fc):
        step(_("Concrete strength that counts"), code.fc_counted, fc=x.fc)
    Vc = step(_("Concrete's share in a deep beam"), code.Vc_deep, k=k, fc=fc, rho=rho, M_over_Vd=arm, b=x.b, d=x.d,
              result="Vc")  # fmt: skip
    return step(_("Shear at the support"), at_support, Vc=Vc, x=at, L=span.L) if uniform else Vc
