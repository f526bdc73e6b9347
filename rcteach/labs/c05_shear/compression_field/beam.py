"""A beam by the general method, and whether its bars let it get that far."""

from __future__ import annotations

from dataclasses import dataclass

from rcteach.core.text import InputError, Msg, _
from rcteach.core.units import ANGLE, AREA, FORCE, LENGTH, MOMENT, PERCENT, STRESS, Q
from rcteach.labs.c05_shear.common.general_method import write_csa
from rcteach.labs.c05_shear.compression_field.case import MOST_STEEL, Inputs
from rcteach.labs.inputs import require_depths
from rcteach.labs.kit import Calc
from rcteach.mechanics import bending, shear
from rcteach.research import general_shear as general
from rcteach.research.general_shear import Beam, Shear
from rcteach.research.shear import MC2010


@dataclass(frozen=True, kw_only=True)
class Model:
    beam: Beam
    found: Shear


def describe(x: Inputs, calc: Calc) -> Beam:
    require_depths(x, d=x.d, h=x.h)
    if x.As is None:
        As = calc.step(_("Tension steel"), bending.steel_area, rho=x.rho, b=x.b, d=x.d, result="As")
    else:
        As = x.As
    if As > MOST_STEEL * x.b * x.d * (1 + 1e-9):
        raise InputError(
            _("A_s = {As} is more than {most} of b·d, and cannot fit.", As=Q(As, AREA), most=Q(MOST_STEEL, PERCENT))
        )
    a = x.a or (x.a_over_d or 0) * x.d
    calc.result("a", a, LENGTH)
    calc.controls.show(Inputs.As, As)
    calc.controls.show(Inputs.rho, As / (x.b * x.d))
    calc.controls.show(Inputs.a, a)
    calc.controls.show(Inputs.a_over_d, a / x.d)
    rfy = 0.0
    if x.has_stirrups():
        title = _("Stirrups, as a stress")
        rfy = calc.step(title, general.stirrup_stress, Av=x.Av, fyt=x.fyt, b=x.b, s=x.s, result="rfy")
    beam = Beam(b=x.b, d=x.d, h=x.h, As=As, a=a, fc=x.fc, ag=x.ag, rfy=rfy)
    if a < beam.dv:
        raise InputError(
            _(
                "The shear span, {a}, is shorter than the lever arm, {dv}: use a strut-and-tie model.",
                a=Q(a, LENGTH),
                dv=Q(beam.dv, LENGTH),
            )
        )
    return beam


def check(x: Inputs, calc: Calc, beam: Beam, found: Shear) -> Msg | None:
    """Why the beam would not reach its shear strength, if it would not."""
    calc.heading(_("Can the beam reach that shear?"))
    V, M = found.V, general.csa_moment(V=found.V, a=beam.a, dv=beam.dv)
    title = _("Pull in the bars, from moment and shear")
    T = calc.step(title, general.bar_force, M=M, dv=beam.dv, V=V, Vs=found.Vs, theta=found.theta, result="T")
    pull, most = ("T", Q(T, FORCE, 3)), ("A_s·f_y", Q(beam.As * x.fy, FORCE, 3))
    bars = calc.compare("bars", _("The bars carry their pull"), pull, most, clause=general.CSA)
    why = _("By CSA's stress block, with the top at a strain of 0.0035.")
    Mn = calc.solved(_("Nominal strength"), "M_n", general.flexural_strength(beam, x.fy), MOMENT, why=why, result="Mn")
    moment, most = ("V·a", Q(V * beam.a, MOMENT, 3)), ("M_n", Q(Mn, MOMENT, 3))
    bends = calc.compare("flexure", _("The section under the load holds"), moment, most, clause=general.CSA)
    close = True
    if x.has_stirrups():
        widest = calc.step(_("Widest spacing of the stirrups"), general.widest_spacing, dv=beam.dv)
        spacing, most = ("s", Q(x.s, LENGTH)), ("s_max", Q(widest, LENGTH))
        close = calc.compare("spacing", _("Every crack meets a stirrup"), spacing, most, clause=general.CSA)
    if not close:
        return _("The stirrups are too far apart to be counted on: a crack can pass between them.")
    if not bends:
        return _("Flexure comes first, at a shear of {V}.", V=Q(Mn / beam.a, FORCE, 3))
    return None if bars else _("The main bars yield first, under the added pull of the shear.")


def story(beam: Beam, found: Shear) -> Msg:
    if found.Vc + found.Vs > found.V_max:
        return _("The web crushes before these stirrups can yield.")
    if beam.has_least_stirrups:
        return _("The stirrups keep the cracks close, so there is no size effect.")
    if beam.rfy:
        return _("These stirrups are too light to keep the cracks close, so the size effect remains.")
    return _("With no stirrups, all of it must pass across the cracks by interlock.")


def calculate(x: Inputs, calc: Calc) -> Model:
    calc.note(_("One point load, anchored bars, no self-weight. Strengths are nominal, and the same under every code."))
    beam = describe(x, calc)
    calc.heading(_("The general method of CSA A23.3"))
    found = write_csa(calc, beam, publish=True)
    v = calc.step(_("Stress at failure"), shear.index, V=found.V, b=x.b, d=x.d, result="v")
    fault = check(x, calc, beam, found)
    calc.heading(_("For comparison"))
    title = _("By fib Model Code 2010, level III") if beam.rfy else _("By fib Model Code 2010, level II")
    calc.solved(title, "V", general.mc2010(beam).V, FORCE, ref=general.MC2010, result="V_mc2010")
    calc.warn(MC2010.why_outside(fc=x.fc, rfy=beam.rfy))
    if beam.a < 2.5 * x.d * (1 - 1e-9):
        calc.warn(_("Below a/d = 2.5 a strut can carry the load straight to the support. These formulas leave it out."))
    answer = _(
        "The general method gives V = {V}, or {v} on b·d, with θ = {theta} and β = {beta}.",
        V=Q(found.V, FORCE, 3),
        v=Q(v, STRESS, 3),
        theta=Q(found.theta, ANGLE, 3),
        beta=Q(found.beta, digits=3),
    )
    if fault:
        calc.verdict(fault, answer)
    else:
        calc.verdict(answer, story(beam, found))
    return Model(beam=beam, found=found)
