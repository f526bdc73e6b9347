"""Stirrups by a truss whose struts lie at any angle, beside those of the code's own rules for shear."""

from __future__ import annotations

from dataclasses import dataclass

from rcteach.codes import DEFAULT, Code
from rcteach.codes.bars import DIAMETERS, GAP, legs_area
from rcteach.codes.topics.shear import Shares, Web
from rcteach.core.formula import formula, greatest, least, tan
from rcteach.core.member import Measure, measure
from rcteach.core.record import QUIET, Record, at_most
from rcteach.core.text import _
from rcteach.core.units import ANGLE, CM, FORCE, LENGTH, STRESS, Angle, Area, AreaPerLength, Force, Length, Q
from rcteach.design.materials import CONCRETES, STEELS, bar_size
from rcteach.design.result import Result, begin
from rcteach.design.shear.web import caution_on_bar
from rcteach.design.trusses.strengths import Basis, Strutted, check_angle, introduce
from rcteach.mechanics import shear

CLOSEST = 5 * CM  # stirrups any closer cannot be built


class TrussedWeb(Strutted):
    """A web whose struts lie at `theta`, under a shear `Vu`."""

    b: Measure = measure(LENGTH)
    fc: Measure = measure(STRESS, within=CONCRETES)
    d: Measure = measure(LENGTH)
    fy: Measure = measure(STRESS, within=STEELS)
    theta: Measure = measure(ANGLE, within=(1.0, 89.0))
    Vu: Measure = measure(FORCE)
    bar: str = bar_size()
    legs: int = 2


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class WebDesign(Result):
    """`truss`, `code` and `floor` are stirrup areas per length. `pull` is the extra force in the bottom bars."""

    section: Web
    basis: Basis
    shares: Shares
    fyt: float
    eps_y: float
    z: float
    truss: float
    code: float
    floor: float
    s: float
    pull: float
    stress: float
    fce: float


@formula("z")
def lever_arm(d: Length) -> Length:
    return 0.9 * d


@formula("s_max", names={"s_code": "s_max,code"})
def widest(z: Length, theta: Angle, s_code: Length) -> Length:
    """Three stirrups cross each strut, and the code's own limit still holds."""
    return least(z / (3 * tan(theta)), s_code)


@formula("s", names={"needed": "A_v/s", "floor": "(A_v/s)_min"})
def spacing(Av: Area, needed: AreaPerLength, floor: AreaPerLength, s_max: Length) -> Length:
    return least(Av / greatest(needed, floor), s_max)


@formula("ΔT")
def extra_tension(Vu: Force, theta: Angle) -> Force:
    return Vu / (2 * tan(theta))


def _check_stirrups(record: Record, code: Code, web: TrussedWeb, *, s: float, across: float) -> None:
    """Whether they can be built, and whether every strut finds a corner to bear on."""
    db = DIAMETERS[web.bar]
    if not at_most(CLOSEST, s):
        text = _("Stirrups at {s} are too close to build: use a larger bar or more legs.", s=Q(s, LENGTH, 2))
        record.fault("spacing", text, demand=Q(CLOSEST, LENGTH), capacity=Q(s, LENGTH))
    title = _("Spacing of the legs across the beam")
    apart = record.step(
        title, shear.leg_spacing, b=web.b, legs=web.legs, cover=code.bars.cover, db=db, result="s_across"
    )
    if not at_most(db + GAP, apart):
        text = _(
            "{legs} legs of {bar} do not fit across a web {b} wide.", legs=web.legs, bar=web.bar, b=Q(web.b, LENGTH)
        )
        record.fault("legs", text, demand=Q(db + GAP, LENGTH), capacity=Q(apart, LENGTH))
    elif not at_most(apart, across):
        text = _("The struts bear on the stirrups' corners: a web this wide needs inner legs.")
        record.fault("legs", text, demand=Q(apart, LENGTH), capacity=Q(across, LENGTH))
    record.warn(caution_on_bar(web.bar, web.fy))


def _check_angle(record: Record, code: Code, theta: float) -> None:
    rules, title = code.strut_and_tie, _("Angle of the strut")
    if at_most(theta, steepest := rules.steepest_in_web):
        check_angle(record, code, title, Q(theta, ANGLE))
    else:
        record.compare("angle", title, ("θ", Q(theta, ANGLE)), ("", Q(steepest, ANGLE)), clause=rules.angle_clause)


def design_web(web: TrussedWeb, *, code: Code | str = DEFAULT) -> WebDesign:
    code, record = begin(code, web)
    rules, section, theta = code.shear, Web(b=web.b, d=web.d, fc=web.fc, simple=True), web.theta
    code.safety.check_materials(record, fc=web.fc, fy=web.fy)
    fyt = rules.stirrup_strength(record, fy=web.fy)
    Av = legs_area(record, _("Area of one stirrup's legs"), legs=web.legs, db=DIAMETERS[web.bar])
    floor = rules.least_stirrups(record, section, fyt=fyt, title=_("Least stirrups"))

    record.heading(rules.method)
    shares = rules.shares(record, section, Vu=web.Vu)
    of_code = rules.stirrups_needed(record, section, Vs=shares.Vs, fyt=fyt)
    most = rules.widest(record, section, Vs=shares.Vs, title=_("Greatest spacing"))
    record.step(_("Spacing by the code"), spacing, Av=Av, needed=of_code, floor=floor, s_max=most, result="s_code")
    if not at_most(shares.Vs, shares.Vs_max):
        text = _("The stirrups' share is beyond the code's limit: by the code, the section must be enlarged.")
        record.fault("section", text, demand=Q(shares.Vs, FORCE), capacity=Q(shares.Vs_max, FORCE))

    record.heading(_("By the truss: struts at θ, and no share for the concrete"))
    basis = introduce(record, code, web)
    z = record.step(_("Lever arm"), lever_arm, d=web.d, result="z")
    truss = basis.safety.stirrups(record, Vu=web.Vu, theta=theta, fyt=fyt, z=z)
    most = record.step(_("Greatest spacing"), widest, z=z, theta=theta, s_code=most, result="s_max")
    s = record.step(_("Spacing by the truss"), spacing, Av=Av, needed=truss, floor=floor, s_max=most, result="s")
    pull = record.step(_("Extra force in the bottom bars"), extra_tension, Vu=web.Vu, theta=theta, result="delta_T")
    stress = basis.safety.web_stress(record, Vu=web.Vu, theta=theta, b=web.b, z=z)
    eps_y = code.safety.materials(fc=web.fc, fy=web.fy).eps_y
    fce = basis.strengths.strut(record, theta=theta, eps_s=eps_y, result="fce")
    _check_angle(record, code, theta)
    record.compare("struts", _("Struts"), ("σ", Q(stress, STRESS)), (code.symbol("f_ce"), Q(fce, STRESS)))
    if at_most(most, s):
        record.warn(_("The greatest spacing governs here, so the beam gets more stirrups than its strength needs."))
    _check_stirrups(record, code, web, s=s, across=rules.widest_across(QUIET, section, Vs=shares.Vs) or web.d)
    basis.rewrite(record)
    return WebDesign(
        record=record,
        section=section,
        basis=basis,
        shares=shares,
        fyt=fyt,
        eps_y=eps_y,
        z=z,
        truss=truss,
        code=of_code,
        floor=floor,
        s=s,
        pull=pull,
        stress=stress,
        fce=fce,
    )
