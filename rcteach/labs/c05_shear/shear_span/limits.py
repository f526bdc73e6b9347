"""The three strengths of a shear span with no stirrups, and the failure that follows from them."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from rcteach.codes.topics.flexure import LumpedBeam
from rcteach.codes.topics.shear import Web
from rcteach.core.formula import formula, greatest, least, sin
from rcteach.core.record import QUIET, Record, Step, at_most
from rcteach.core.text import Msg, _
from rcteach.core.units import ANGLE, FORCE, LENGTH, PERCENT, Angle, Force, Length, Moment, Q, Ratio, Stress
from rcteach.design.detailing import check_depths
from rcteach.design.flexure.axis import neutral_axis
from rcteach.drawing import still
from rcteach.labs.c05_shear.shear_span.case import LONGEST, SHORTEST, Inputs
from rcteach.labs.inputs import require_depths
from rcteach.labs.kit import Calc
from rcteach.mechanics import bending, shear
from rcteach.research.direct_strut import DirectStrut, direct_strut
from rcteach.research.shear import FAILURE
from rcteach.research.strut_and_tie import COLLINS, COLLINS_NODES, cross_strain, softened

DEEP = 600.0  # from this effective depth, a formula with no size effect may overrate a beam
STEEP = 1.0  # up to this a/d a crushed strut is called the failure of an arch
ZSUTTY = FAILURE["zsutty"]
MODES = ("bearing", "arch", "shear-compression", "diagonal-tension", "flexure")


class Specimen(NamedTuple):
    beam: LumpedBeam
    bearing: float
    sectional: str


@dataclass(frozen=True, kw_only=True)
class Limits:
    """At one a/d, or at an array of them. `mode` is an index into MODES."""

    a_over_d: Any
    flexure: Any
    section: Any
    strut: DirectStrut
    V: Any
    mode: Any


@dataclass(frozen=True, kw_only=True)
class Model:
    beam: LumpedBeam
    Mn: float
    yields: bool
    c: float
    here: Limits
    curve: Limits


@formula("a")
def shear_span(a_over_d: Ratio, d: Length) -> Length:
    return a_over_d * d


@formula("M_n")
def moment_of(Rn: Stress, b: Length, d: Length) -> Moment:
    return Rn * b * d**2


@formula("M_n", names={"beta1": "β_1"})
def moment_of_block(alpha: Ratio, fc: Stress, b: Length, beta1: Ratio, c: Length, d: Length) -> Moment:
    return alpha * fc * b * beta1 * c * (d - beta1 * c / 2)


@formula("V_strut", ref=COLLINS, names={"fce": "f_ce"})
def strut_shear(fce: Stress, w2: Length, theta: Angle, k: Ratio, fc: Stress, w1: Length, b: Length) -> Force:
    """The node under the strut, on a plate w1 long, may carry k·f′c on each face."""
    return least(least(fce, k * fc) * w2 * sin(theta), k * fc * w1) * b


@formula("V", names={"V_section": "V_sec"})
def failure_shear(V_flex: Force, V_section: Force, V_strut: Force) -> Force:
    return least(V_flex, greatest(V_section, V_strut))


@formula("M/M_n")
def moment_reached(V: Force, a: Length, Mn: Moment) -> Ratio:
    return V * a / Mn


def limits(specimen: Specimen, a_over_d: Any) -> Limits:
    beam, bearing, sectional = specimen
    flexure = shear.at_flexural_strength(beam.section.ultimate().M, a_over_d * beam.d)
    if sectional == "code":
        web = Web(b=beam.b, d=beam.d, fc=beam.fc, rho=beam.rho)
        section = beam.code.shear.concrete_alone(QUIET, web) + 0 * a_over_d
    else:
        section = ZSUTTY(fc=beam.fc, rho=beam.rho, a_over_d=a_over_d) * beam.b * beam.d
    strut = direct_strut(
        a_over_d,
        b=beam.b,
        d=beam.d,
        h=beam.h,
        As=beam.As,
        fc=beam.fc,
        fy=beam.fy,
        bearing=bearing,
        Es=beam.code.materials.Es,
    )
    V = failure_shear(flexure, section, strut.V)
    plate = COLLINS_NODES["cct"] * beam.fc * bearing * beam.b
    mode = np.select(
        [flexure <= V, section >= strut.V, plate * (1 - 1e-9) <= strut.V, np.asarray(a_over_d) <= STEEP + 1e-9],
        [MODES.index(name) for name in ("flexure", "diagonal-tension", "bearing", "arch")],
        MODES.index("shear-compression"),
    )
    return Limits(a_over_d=a_over_d, flexure=flexure, section=section, strut=strut, V=V, mode=mode)


@lru_cache(maxsize=8)
def valley(specimen: Specimen, start: float, end: float) -> Limits:
    return limits(specimen, np.linspace(start, end, 321))


def flexural_strength(calc: Calc, beam: LumpedBeam) -> tuple[float, bool]:
    """Mn, and whether the steel has yielded at it."""
    state, title = beam.section.ultimate(), _("Nominal strength")
    if not at_most(beam.section.steel.eps_y, state.eps_t):
        work = Record()
        c = neutral_axis(work, beam).c
        calc.lines += [line for line in work.lines if not isinstance(line, Step) or line.result != "a"]  # a is the span
        calc.result("c", c, LENGTH)
        return beam.materials.step(calc, title, moment_of_block, b=beam.b, c=c, d=beam.d, result="Mn"), False
    Rn = beam.materials.step(calc, _("Flexural strength over b·d²"), bending.resistance, rho=beam.rho)
    return calc.step(title, moment_of, Rn=Rn, b=beam.b, d=beam.d, result="Mn"), True


def sectional_strength(x: Inputs, calc: Calc, governs: bool) -> float:
    if x.sectional == "code":
        x.code.safety.check_materials(calc, fc=x.fc, fy=x.fy)
        calc.warn(x.code.shear.caution_on_size(x.web()))
        return x.code.shear.concrete_alone(calc, x.web(), result="V_section")
    if governs:
        calc.warn(ZSUTTY.why_outside(a_over_d=x.a_over_d))
    if at_most(DEEP, x.d):
        calc.warn(
            _(
                "Zsutty's formula has no size effect, and may overrate a beam this deep. Take the sectional "
                "strength from ACI 318-19 to see it."
            )
        )
    v = calc.step(_("Stress at a diagonal-tension failure"), ZSUTTY.formula, fc=x.fc, rho=x.rho, a_over_d=x.a_over_d)
    return calc.step(
        _("Sectional strength"), shear.force, v=v, b=x.b, d=x.d, symbol="V_sec", names={"v": "v_u"}, result="V_section"
    )


def strut_strength(x: Inputs, calc: Calc, strut: DirectStrut) -> float:
    why = _("Found by trial with the tie's strain, so that the strut crushes under the shear that it carries.")
    theta = calc.solved(_("Slope of the strut"), "θ", strut.theta, ANGLE, result="theta", why=why)
    eps_s = calc.solved(_("Strain in the tie"), "ε_s", strut.eps_s)
    why = _("From the plate, w_1, and the tie's height, 2·(h − d).")
    w2 = calc.solved(_("Width of the strut at the support"), "w_2", strut.w2, LENGTH, why=why)
    eps_1 = calc.step(_("Tensile strain across the strut"), cross_strain, eps_s=eps_s, theta=theta)
    fce = calc.step(_("Strength of the softened strut"), softened, fc=x.fc, eps_1=eps_1, result="fce")
    return calc.step(
        _("Shear that crushes the strut or its node"),
        strut_shear,
        fce=fce,
        w2=w2,
        theta=theta,
        fc=x.fc,
        k=COLLINS_NODES["cct"],
        w1=x.bearing,
        b=x.b,
        result="V_strut",
    )


def story(mode: str, yields: bool, arches: bool) -> Msg:
    if mode == "flexure" and not yields:
        return _("Flexure, but brittle: the top crushes before the steel yields.")
    if mode == "flexure" and arches:
        return _("Flexure: the beam cracks diagonally, stands as an arch, and its tie yields.")
    return {
        "bearing": _("Bearing: the arch is so steep that the concrete on the plate crushes first."),
        "arch": _("Tied arch: a steep strut carries the load until it crushes, long after cracking."),
        "shear-compression": _("Shear-compression: the beam outlives its diagonal crack, until the strut crushes."),
        "diagonal-tension": _("Diagonal tension: the strut is too flat to help, and one crack fells the beam."),
        "flexure": _("Flexure: the steel yields before a diagonal crack can form."),
    }[mode]


def calculate(x: Inputs, calc: Calc) -> Model:
    require_depths(x, d=x.d, h=x.h)
    check_depths(calc, x.code, x.d, x.h)
    beam = LumpedBeam(code=x.code, b=x.b, h=x.h, d=x.d, As=x.rho * x.b * x.d, fc=x.fc, fy=x.fy)
    specimen = Specimen(beam, x.bearing, x.sectional)
    here = limits(specimen, x.a_over_d)
    mode = MODES[int(here.mode)]
    calc.note(_("Two equal loads, no stirrups, anchored bars, no self-weight. All strengths are nominal, with no φ."))
    a = calc.step(_("Shear span"), shear_span, a_over_d=x.a_over_d, d=x.d, result="a")
    calc.heading(_("Bending"))
    Mn, yields = flexural_strength(calc, beam)
    V_flex = calc.step(_("Shear at the flexural strength"), shear.at_flexural_strength, Mn=Mn, a=a, result="V_flexure")
    calc.heading(_("Diagonal tension"))
    V_section = sectional_strength(x, calc, mode == "diagonal-tension")
    calc.heading(_("The direct strut"))
    V_strut = strut_strength(x, calc, here.strut)
    calc.heading(_("What governs"))
    title, why = _("Shear at failure"), _("The span stands while either the section or the strut holds.")
    V = calc.step(title, failure_shear, V_flex=V_flex, V_section=V_section, V_strut=V_strut, result="V", why=why)
    share = calc.step(_("Share of the flexural strength reached"), moment_reached, V=V, a=a, Mn=Mn, result="M_over_Mn")
    calc.result("mode", mode)
    if a < x.bearing:
        calc.warn(_("The plates overlap in plan: part of the load passes straight down, which the strut leaves out."))
    V_shear = ("V_shear", Q(max(V_section, V_strut), FORCE, 3))
    calc.compare("flexure_first", _("Flexure comes before shear"), ("V_flex", Q(V_flex, FORCE, 3)), V_shear)
    if mode == "flexure":
        calc.check("yields", yields, _("The steel must yield before the top crushes"))
    calc.verdict(
        story(mode, yields, V_section < V),
        _("V = {V}, at {share} of M_n.", V=Q(V, FORCE, 3), share=Q(share, PERCENT, 3 if share > 0.99 else 2)),
        ok=calc.passed,
    )
    curve = valley(specimen, min(SHORTEST, x.a_over_d), still(LONGEST, x.a_over_d) + 0.5)
    return Model(beam=beam, Mn=Mn, yields=yields, c=float(beam.section.ultimate().c), here=here, curve=curve)
