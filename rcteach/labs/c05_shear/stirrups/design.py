"""The stirrups at the critical section, step by step, and then along the span."""

from __future__ import annotations

from typing import NamedTuple

from rcteach.codes.bars import COVER, DIAMETERS, GAP
from rcteach.core.record import at_most, comparison
from rcteach.core.text import InputError, Msg, _, sym
from rcteach.core.units import FORCE, KSC, LENGTH, LINE_LOAD, SPAN, STRESS, Q
from rcteach.design.detailing import check_depths, check_gap
from rcteach.labs.c05_shear.stirrups.layout import Demand, Zone, buildable, lay_out, places
from rcteach.labs.inputs import require_depths
from rcteach.labs.kit import Calc, Case
from rcteach.labs.parts.shear import unreinforced, warn_of_size, without_stirrups
from rcteach.mechanics import shear

CROWDED = 75.0  # closer than this, concrete is hard to place
PLAIN_FY = 2400 * KSC
LONGEST = 60_000.0
FAILURES = {
    "section": _("Enlarge the section: the web would crush, however many stirrups it had."),
    "strength": _("The stirrups are too far apart to carry the shear."),
    "spacing": _("The stirrups are too far apart: a crack could pass between two of them."),
    "minimum": _("There is less than the minimum steel: the stirrups could snap as the crack forms."),
    "legs": _("The legs are too far apart across the beam: add legs."),
}


class Web(NamedTuple):
    """The section's fixed numbers, under the names that the formulas take."""

    fc: float
    b: float
    d: float
    beta: float
    phi: float
    Av: float
    fyt: float
    Vc: float
    Vs_close: float
    Vs_max: float


class Design(NamedTuple):
    web: Web
    demand: Demand
    cover: float
    free: float  # the greatest shear that needs no stirrups
    plain: float  # φVc with none
    s: float  # at the critical section, or 0 with no stirrups
    zones: list[Zone]
    strengths: list[float]  # φVn in each zone


def find_demand(x: Case, calc: Calc) -> Demand:
    given = abs(x.Vu if x.Vu_face is None else x.Vu_face)
    half = x.L / 2 if x.wu is None else given / x.wu + (x.d if x.Vu_face is None else 0)
    if x.wu is not None and not x.d < half <= LONGEST / 2 * (1 + 1e-9):
        loads = {"wu": Q(x.wu, LINE_LOAD), "V": Q(given, FORCE), "L": Q(2 * half, SPAN)}
        if half <= x.d:
            raise InputError(_("A load of {wu} gives a shear of {V} in a span of only {L}: this deep beam needs a "
                               "strut-and-tie model. Type a shear that suits the load.", **loads))  # fmt: skip
        raise InputError(_("A load of {wu} is too small for a shear of {V}: the span would be {L}. Type a shear that "
                           "suits the load.", **loads))  # fmt: skip
    if half <= x.d:
        raise InputError(_("The clear span, {L}, must be more than 2·d: this deep beam needs a strut-and-tie model.",
                           L=Q(2 * half, LENGTH)))  # fmt: skip
    demand = Demand(given if x.Vu_face is not None else given / (1 - x.d / half), half, x.d)
    wu = demand.face / half
    for name, value, dim in (("Vu_face", demand.face, FORCE), ("wu", wu, LINE_LOAD), ("L", 2 * half, LENGTH)):
        calc.used(name, value)
        calc.result(name, value, dim)
    Vu = calc.step(_("Shear at d from the face of the support"), shear.at_critical_section, Vu_face=demand.face, wu=wu,
                   d=x.d, result="Vu", why=_("Load nearer than d goes straight into the support. The sign of the shear "
                                             "does not matter."))  # fmt: skip
    calc.used("Vu", Vu)
    if at_most(2 * half, 4 * x.h):
        calc.fault("slender", _("The clear span is at most 4·h: design this deep beam by a strut-and-tie model."))
    return demand


def find_web(x: Case, calc: Calc) -> Web:
    rules, known = x.code.shear, {"fc": x.fc, "b": x.b, "d": x.d}
    phi = calc.solved(_("Strength reduction factor"), "φ", rules.PHI, result="phi")
    title = _("The concrete's share")
    if rules.SIZE_EFFECT:
        why = _("With minimum stirrups either expression may be used. This is the greater of (a), 0.17, and (b).")
        Vc = calc.step(title, rules.Vc_detailed, **known, rho=x.rho, result="Vc", why=why)
    else:
        Vc = calc.step(title, rules.Vc, **known, result="Vc")
    most = calc.step(
        _("The most that stirrups may carry before the web crushes"), rules.Vs_max, **known, result="Vs_max"
    )
    close = calc.step(_("Beyond this the greatest spacings are halved"), rules.Vs_close, **known)
    Av = calc.step(_("Area of one stirrup's legs"), shear.stirrup_area, legs=x.legs, db=DIAMETERS[x.bar], result="Av")
    fyt = calc.step(_("Yield strength that a stirrup may count on"), rules.fyt, fy=x.fy, result="fyt")
    if x.bar.startswith("RB") and not at_most(x.fy, 1.03 * PLAIN_FY):
        calc.warn(_("{bar} is a plain round bar, whose f_y is usually {fy}.", bar=x.bar, fy=Q(PLAIN_FY, STRESS)))
    return Web(x.fc, x.b, x.d, x.beta, phi, Av, fyt, Vc, close, most)


def free_of_stirrups(x: Case, calc: Calc, web: Web) -> tuple[float, float]:
    """The greatest shear that needs no stirrups, and the design strength without them."""
    rules, title = x.code.shear, _("No stirrups are needed up to")
    Vc = unreinforced(x.code, x.fc, x.b, x.d, x.rho)
    if rules.SIZE_EFFECT:
        without_stirrups(calc, x.code, x.fc, x.b, x.d, x.rho, "Vc_no_stirrups")
    if at_most(x.h, rules.SHALLOW):
        why = _("A beam no deeper than {h} needs none up to φV_c.", h=Q(rules.SHALLOW, LENGTH))
        return calc.solved(title, "V_u,0", web.phi * Vc, FORCE, result="Vu_no_stirrups", why=why), web.phi * Vc
    return calc.step(title, rules.V_no_stirrups, **{**web._asdict(), "Vc": Vc}, result="Vu_no_stirrups"), web.phi * Vc


def truss(x: Case, calc: Calc, web: Web, s: float) -> None:
    calc.heading(_("The truss"))
    known = {**web._asdict(), "alpha": x.alpha, "s": s}
    n = calc.step(_("Stirrups that cross a crack"), shear.crossing, **known, result="crossing")
    why = None if x.alpha == 45 else _("The code's check above keeps α = 45°.")
    Vs = calc.step(
        _("Shear that they lift when they yield"), shear.truss_shear, **known, n=n, result="Vs_truss", why=why
    )
    calc.step(_("Stress in the struts"), shear.strut_stress, **known, Vs=Vs, result="f_strut")


def along_span(
    x: Case, calc: Calc, web: Web, demand: Demand, s: float, least: float, free: float
) -> tuple[list[Zone], list[float]]:
    """The zones, and the design strength of each. `least` is the spacing of the minimum stirrups."""
    rules, known = x.code.shear, web._asdict()
    widest, close = (rules.s_max(**known, Vs=Vs) for Vs in (0.0, web.Vs_max))

    def strength(s: float) -> float:
        return shear.design_strength(**known, Vs=rules.Vs_inclined(**known, s=s))

    def serves(s: float) -> float:
        return min(strength(s), web.phi * (web.Vc + (web.Vs_max if at_most(s, close) else web.Vs_close)))

    stop = demand.falls_to(free) or demand.half  # stirrups that were asked for but are not needed run all the way
    zones = lay_out(demand, s, buildable(min(widest, least)), serves, stop)
    stirrups = places(zones, demand.half)
    calc.result("count", 2 * len(stirrups) - (stirrups[-1] == demand.half))
    rows = [[Q(z.start, LENGTH), Q(min(z.end, demand.half), LENGTH), z.spaces, Q(z.s, LENGTH),
             Q(demand.at(z.start), FORCE), Q(strength(z.s), FORCE)] for z in zones]  # fmt: skip
    calc.table(_("The layout, from the face of each support"),
               [_("from"), _("to"), _("spaces"), sym("s"), sym("V_u"), sym("φV_n")], rows)  # fmt: skip
    return zones, [strength(zone.s) for zone in zones]


def check(x: Case, calc: Calc, web: Web, Vu: float, Vs: float, s: float, limits: dict[str, float]) -> Msg:
    """Check the spacing s, and return the comparison of strengths."""
    rules, known, db = x.code.shear, web._asdict(), DIAMETERS[x.bar]
    share = rules.Vs if x.beta == 90 else rules.Vs_inclined
    given = calc.step(_("The stirrups' share at this spacing"), share, **known, s=s, result="Vs_provided")
    phiVn = calc.step(_("Design strength"), shear.design_strength, **known, Vs=given, result="phiVn")
    both = ("V_u", Q(Vu, FORCE)), ("φV_n", Q(phiVn, FORCE))
    calc.compare("strength", _("Strength"), *both)
    spacing = ("s", Q(s, LENGTH))
    calc.compare("spacing", _("Spacing along the beam"), spacing, ("s_max", Q(limits["s_max"], LENGTH)))
    calc.compare("minimum", _("Minimum stirrups"), spacing, ("s_Av,min", Q(limits["least"], LENGTH)))
    cover = limits["cover"]
    why = _("The clear cover is taken as {cover}.", cover=Q(cover, LENGTH))
    apart = calc.step(_("Spacing of the legs across the beam"), shear.leg_spacing, b=x.b, legs=x.legs,
                      cover=cover, db=db, result="s_across", why=why)  # fmt: skip
    check_gap(calc, "stirrup_gap", _("The stirrups"), s - db, db)
    if x.legs > 1:
        covered = max(cover, x.code.detailing.least_cover["indoors"][0])  # a narrow web is not let off its cover
        check_gap(calc, "leg_gap", _("The legs"), shear.leg_spacing(x.b, covered, db, x.legs) - db, db)
    if rules.LIMITS_LEGS:
        most = calc.step(_("Greatest spacing across the beam"), rules.s_across, **known, Vs=Vs, result="s_across_max")
        calc.compare("legs", _("Spacing across the beam"), ("s_w", Q(apart, LENGTH)), ("s_w,max", Q(most, LENGTH)))
    elif not at_most(apart, most := rules.s_across(**known, Vs=Vs)):
        calc.warn(_("The legs are {apart} apart. EIT sets no limit, but ACI 318-19 would allow {most}: add legs.",
                    apart=Q(apart, LENGTH), most=Q(most, LENGTH)))  # fmt: skip
    if db + GAP <= s < CROWDED:
        calc.warn(_("Stirrups closer than {s} are hard to build: use a larger bar or more legs.", s=Q(CROWDED, LENGTH)))
    return sym("{both}.", both=comparison(*both))


def advice(x: Case, calc: Calc, s: float, Vs: float) -> list[Msg]:
    """The stirrups to use, or why not. A fault that is not among the `FAILURES` has already spoken for itself."""
    if not calc.passed:
        return [FAILURES[check.name] for check in calc.checks if not check.ok and check.name in FAILURES][:1]
    stirrups = {"legs": x.legs, "bar": x.bar, "s": Q(s, LENGTH)}
    if Vs > 0:
        return [_("{legs}-leg {bar} at {s} near the supports.", **stirrups)]
    return [_("The concrete could carry this shear, and {legs}-leg {bar} at {s} meet the minimum.", **stirrups)]


def calculate(x: Case, calc: Calc) -> Design:
    require_depths(x, d=x.d, h=x.h)
    x.code.safety.check_materials(calc, fc=x.fc)
    check_depths(calc, x.code, x.d, x.h)
    rules, cover = x.code.shear, min(COVER, x.b / 4)
    if x.legs * DIAMETERS[x.bar] > x.b - 2 * cover:
        raise InputError(
            _("{legs} legs of {bar} do not fit in a width of {b}.", legs=x.legs, bar=x.bar, b=Q(x.b, LENGTH))
        )
    demand = find_demand(x, calc)
    web, Vu = find_web(x, calc), demand.at(0)
    known = web._asdict()
    free, plain = free_of_stirrups(x, calc, web)

    calc.heading(_("The spacing at the critical section"))
    Vs = calc.step(_("The share left for the stirrups"), shear.steel_share, **known, Vu=Vu, result="Vs")
    calc.compare("section", _("Size of the section"), ("V_s", Q(Vs, FORCE)), ("V_s,max", Q(web.Vs_max, FORCE)))
    needed = shear.spacing_vertical if x.beta == 90 else shear.spacing_inclined
    spacings = []
    if Vs > 1e-9 * web.Vc:
        calc.step(_("Spacing for strength"), needed, **known, Vs=Vs, result="s")
        spacings.append(needed(**known, Vs=min(Vs, web.Vs_max)))
    s_max = calc.step(_("Greatest spacing along the beam"), rules.s_max, **known, Vs=Vs, result="s_max")
    steel = calc.step(_("Minimum stirrups"), rules.Av_over_s_min, **known)
    least = calc.step(_("Spacing of the minimum stirrups"), shear.spacing_of_least_steel, Av=web.Av, least_steel=steel,
                      result="s_minimum_steel")  # fmt: skip
    s = x.spacing or buildable(min(s_max, least, *spacings))
    calc.used("spacing", s)
    if x.spacing is None and at_most(Vu, free):
        warn_of_size(calc, x.code, x.fc, x.b, x.d, x.rho)
        calc.result("count", 0)
        both = comparison(("V_u", Q(Vu, FORCE)), ("V_u,0", Q(free, FORCE)))
        words = _("The code asks for no stirrups: {both}.", both=both) if calc.passed else sym("{both}.", both=both)
        calc.verdict(words, ok=True)
        return Design(web, demand, cover, free, plain, 0.0, [], [])

    why = None if x.spacing else _("The least of these spacings, rounded down.")
    calc.solved(_("Spacing used"), "s", s, LENGTH, result="spacing", why=why)
    numbers = check(x, calc, web, Vu, Vs, s, {"s_max": s_max, "least": least, "cover": cover})
    truss(x, calc, web, s)
    zones, strengths = along_span(x, calc, web, demand, s, least, free)
    if zones[-1].end + zones[-1].s / 2 < demand.half:
        warn_of_size(calc, x.code, x.fc, x.b, x.d, x.rho)
    calc.verdict(*advice(x, calc, s, Vs), numbers, ok=calc.passed)
    return Design(web, demand, cover, free, plain, s, zones, strengths)
