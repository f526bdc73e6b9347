"""The stirrups of a span whose bars are cut: their strength, and the code's rules for them."""

from __future__ import annotations

from typing import NamedTuple

from rcteach.codes.bars import DIAMETERS, bar_area
from rcteach.core.formula import formula
from rcteach.core.record import at_most
from rcteach.core.text import _
from rcteach.core.units import FORCE, LENGTH, Force, Q, Ratio
from rcteach.design.detailing import check_gap
from rcteach.labs.kit import Calc, Case
from rcteach.labs.parts.shear import unreinforced
from rcteach.mechanics import shear

STIRRUP_CHECKS = ("shear", "stirrup_spacing", "stirrup_minimum", "stirrup_legs")


class Web(NamedTuple):
    phiVn: float
    Av: float
    fyt: float
    minimum: bool


@formula("φV_n")
def design_shear(phi: Ratio, Vc: Force, Vs: Force) -> Force:
    return phi * (Vc + Vs)


def needs_stirrups(x: Case, Vu: float) -> bool:
    rules = x.code.shear
    Vc = unreinforced(x.code, x.fc, x.b, x.d, x.code.flexure.rho_min(x.fc, x.fy))
    if at_most(x.h, rules.SHALLOW):
        return not at_most(Vu, rules.PHI * Vc)
    return not at_most(Vu, rules.V_no_stirrups(phi=rules.PHI, fc=x.fc, b=x.b, d=x.d, Vc=Vc))


def check_spacing(x: Case, calc: Calc, Vs: float, least: float) -> None:
    """`Vs` is the share that the stirrups must carry, and `least` the spacing of the minimum ones."""
    rules, spacing = x.code.shear, ("s", Q(x.s, LENGTH))
    known = {"d": x.d, "Vs": Vs, "Vs_close": rules.Vs_close(fc=x.fc, b=x.b, d=x.d)}
    calc.compare("stirrup_spacing", _("Spacing of the stirrups"), spacing, ("s_max", Q(rules.s_max(**known), LENGTH)))
    calc.compare("stirrup_minimum", _("Minimum stirrups"), spacing, ("s_Av,min", Q(least, LENGTH)))
    if rules.LIMITS_LEGS:
        apart = shear.leg_spacing(b=x.b, cover=x.cover, db=DIAMETERS[x.stirrup], legs=x.legs)
        most = ("s_w,max", Q(rules.s_across(**known), LENGTH))
        calc.compare("stirrup_legs", _("Spacing of the legs across the beam"), ("s_w", Q(apart, LENGTH)), most)


def web(x: Case, calc: Calc, Vu_support: float) -> Web:
    """The shear strength, with stirrups at one spacing all along. `Vu_support` is the greatest shear at a support."""
    calc.heading(_("Shear strength, for cuts in a tension zone"))
    rules, db = x.code.shear, DIAMETERS[x.stirrup]
    Av, fyt = x.legs * bar_area(db), rules.fyt(x.fyt)
    known = {"fc": x.fc, "b": x.b, "d": x.d, "s": x.s, "Av": Av, "fyt": fyt}
    least = Av / rules.Av_over_s_min(**known)
    if minimum := at_most(x.s, least):
        Vc = calc.step(_("The concrete's share"), rules.Vc, **known)
    else:
        Vc = calc.step(
            _("The concrete's share"),
            rules.Vc_no_stirrups,
            **known,
            lambda_s=rules.lambda_s(d=x.d),
            rho=x.code.flexure.rho_min(x.fc, x.fy),
            why=_("These stirrups are less than the minimum."),
        )
    Vs = calc.step(_("The stirrups' share"), rules.Vs, **known)
    if Vs > rules.Vs_max(**known):
        Vs = calc.step(_("The most that stirrups may count for"), rules.Vs_max, **known)
    phiVn = calc.step(_("Design shear strength"), design_shear, phi=rules.PHI, Vc=Vc, Vs=Vs, result="phiVn")
    Vu = max(Vu_support - x.wu * x.d, 0.0)
    calc.compare("shear", _("Shear at d from the support"), ("V_u", Q(Vu, FORCE)), ("φV_n", Q(phiVn, FORCE)))
    if needs_stirrups(x, Vu):
        check_spacing(x, calc, Vu / rules.PHI - Vc, least)
    check_gap(calc, "stirrup_gap", _("The stirrups"), x.s - db, db)
    if x.legs > 1:
        check_gap(calc, "leg_gap", _("The legs"), shear.leg_spacing(b=x.b, cover=x.cover, db=db, legs=x.legs) - db, db)
    return Web(phiVn, Av, fyt, minimum)
