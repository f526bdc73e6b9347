"""The inputs, the design and its verdict."""

from __future__ import annotations

from rcteach.core.member import NMM
from rcteach.core.record import comparison
from rcteach.core.text import Msg, _
from rcteach.core.units import AREA, CM, LENGTH, MOMENT, RATIO, TONNE, Q
from rcteach.design.flexure.brief import SIZES, BeamBrief
from rcteach.design.flexure.flange import FloorBeam, flange_width
from rcteach.design.flexure.steel import FlexureDesign, design_flexure
from rcteach.design.flexure.strength import moments
from rcteach.design.forces import Forces
from rcteach.labs import inputs
from rcteach.labs.c02_flexure import common
from rcteach.labs.kit import Calc, Case, Choice, Number, optional


class Inputs(Case):
    def usual_route(self) -> str:
        return "size" if self.gave(Inputs.rho_over_rho_max) else "steel"

    def by_steel(self) -> bool:
        return self.route == "steel"

    def by_size(self) -> bool:
        return self.route == "size"

    def may_have_top_steel(self) -> bool:
        return self.top_steel == "auto"

    def in_a_floor(self) -> bool:
        return self.sw is not None

    def flanged(self) -> bool:
        return self.in_a_floor() or self.bf > self.b

    def web_width(self) -> float:
        return self.b

    Mu = Number(
        "Mu",
        _("factored moment"),
        MOMENT,
        2e3 * TONNE,
        60e3 * TONNE,
        default=20e3 * TONNE,
        step=500 * TONNE,
        limits=(1e4, 1e11),
        main=True,
    )
    route = Choice(
        "route",
        _("route"),
        {"steel": _("size known: find the steel"), "size": _("ρ chosen: find the size")},
        default=usual_route,
        main=True,
    )
    d = inputs.d(main=True, when=by_steel)
    rho_over_rho_max = Number(
        "rho_over_rho_max",
        _("steel chosen"),
        RATIO,
        0.25,
        1,
        default=0.5,
        limits=(0.05, 1),
        step=0.01,
        main=True,
        when=by_size,
    )
    b = inputs.b(main=True)
    h = inputs.h(when=by_steel)
    fc = inputs.fc()
    fy = inputs.fy(common.usual_fy)
    bar = inputs.BarSize("bar", _("bar size"), {"auto": _("the lightest that fits"), **{size: size for size in SIZES}})
    cover = common.cover()
    top_steel = Choice("top_steel", _("top steel"), {"auto": _("where it is needed"), "none": _("never")})
    d_top = common.d_top(when=may_have_top_steel)
    bf = common.bf(web_width)
    sw = optional(inputs.size("sw", _("clear distance to the next web"), None, 50 * CM, 600 * CM, limits=(30.0, 3e4)))
    hf = common.hf(when=flanged)
    flange = common.flange(when=flanged)
    L = inputs.span(when=in_a_floor)
    slab = Choice("slab", _("the slab lies"), {"both": _("on both sides"), "one": _("on one side")}, when=in_a_floor)


def advice(x: Inputs, found: FlexureDesign) -> list[Msg]:
    if not found.within_limit and x.may_have_top_steel():
        return [
            _("The moment needs more steel than ρ_max allows, and top steel at this d′ is no help: deepen the beam.")
        ]
    if not found.within_limit:
        return [_("The moment needs more steel than ρ_max allows: enlarge the section, or add top steel.")]
    needed = _("A_s = {As} is needed.", As=Q(found.As, AREA))
    if found.As_top:
        areas = {"As": Q(found.As, AREA), "top": Q(found.As_top, AREA)}
        needed = _("Doubly reinforced: A_s = {As} and A′_s = {top} are needed.", **areas)
    if not found.chosen:
        return [needed, _("No such bars fit in this section: widen it.")]
    if not found.built:
        bars = str(found.chosen.bars)
        return [needed, _("The nearest real bars, {bars}, take ρ past ρ_max: enlarge the section.", bars=bars)]
    built, beam = found.built, found.built.beam
    both = comparison(*moments(beam, Mu=found.Mu, resistance=built.resistance))
    size = {"b": Q(beam.b, LENGTH), "h": Q(beam.h, LENGTH), "both": both, "bars": str(built.bars)}
    if built.top:
        top = str(built.top.bars)
        return [needed, _("Use {bars} in tension and {top} in compression, in {b} × {h}: {both}.", top=top, **size)]
    return [needed, _("Use {bars} in {b} × {h}: {both}.", **size)]


def flange(x: Inputs, calc: Calc) -> float:
    if x.sw is None:
        return x.bf
    floor = FloorBeam(b=x.b, hf=x.hf, L=x.L, sw=x.sw, sides=2 if x.slab == "both" else 1, units=NMM)
    calc.heading(_("The flange of a simple span, with L as its clear span too"))
    found = flange_width(floor, code=x.code)
    calc.include(found.record)
    calc.controls.answer(Inputs.bf, found.bf)
    calc.heading(_("The materials, and the limits on the steel"))
    return found.bf


def calculate(x: Inputs, calc: Calc) -> FlexureDesign:
    brief = BeamBrief(
        b=x.b,
        fc=x.fc,
        fy=x.fy,
        d=x.d if x.by_steel() else None,
        h=x.h if x.by_steel() and x.gave(Inputs.h) else None,
        rho_over_rho_max=x.rho_over_rho_max if x.by_size() else None,
        bar=None if x.bar == "auto" else x.bar,
        cover=x.cover,
        d_top=x.d_top if x.may_have_top_steel() else None,
        bf=flange(x, calc),
        hf=x.hf,
        flange=x.flange,
        units=NMM,
    )
    found = design_flexure(brief, Forces(Mu=x.Mu, units=NMM), code=x.code)
    calc.include(found.record)
    calc.verdict(*advice(x, found), ok=found.ok)
    if found.chosen:
        calc.controls.answer(Inputs.h, (found.built or found.chosen).beam.h)
    common.span_usual_steels(x, calc, Inputs.fy)
    return found
