"""Design for a moment, by either route, down to real bars that fit."""

from __future__ import annotations

import numpy as np

from rcteach.codes.bars import STIRRUP
from rcteach.core.member import NMM
from rcteach.core.record import comparison
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import AREA, CM, KSC, LENGTH, MOMENT, RATIO, STRESS, TONNE, Q
from rcteach.design.flexure.steel import SIZES, BeamBrief, FlexureDesign, design_flexure
from rcteach.design.flexure.strength import moments
from rcteach.design.forces import Forces
from rcteach.drawing import Axis, Chart, Panel, Sketch, still
from rcteach.drawing.section import Bar, draw_section, draw_stirrup
from rcteach.drawing.style import ACCENT, GOOD, INK, TENSION
from rcteach.labs import inputs
from rcteach.labs.c02_flexure import common
from rcteach.labs.kit import Calc, Case, Choice, Lab, Number, Preset
from rcteach.mechanics import bending


class Inputs(Case):
    def usual_route(self) -> str:
        return "size" if self.gave(Inputs.rho_over_rho_max) else "steel"

    def by_steel(self) -> bool:
        return self.route == "steel"

    def by_size(self) -> bool:
        return self.route == "size"

    Mu = Number(
        "Mu",
        _("factored moment"),
        MOMENT,
        2e3 * TONNE,
        50e3 * TONNE,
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
    bar = Choice("bar", _("bar size"), {"auto": _("the lightest that fits"), **{size: size for size in SIZES}})
    cover = common.cover()


def advice(found: FlexureDesign) -> list[Msg]:
    if not found.within_limit:
        return [_("The moment needs more steel than ρ_max allows: enlarge the section, or add top steel.")]
    needed, chosen, beam = _("A_s = {As} is needed.", As=Q(found.As, AREA)), found.chosen, found.beam
    if not chosen:
        return [needed, _("No such bars fit in this section: widen it.")]
    bars = str(chosen.bars)
    if not chosen.ductile:
        return [needed, _("The nearest real bars, {bars}, take ρ past ρ_max: enlarge the section.", bars=bars)]
    both = comparison(*moments(beam, Mu=found.Mu, resistance=chosen.resistance))
    return [
        needed,
        _("Use {bars} in {b} × {h}: {both}.", bars=bars, b=Q(beam.b, LENGTH), h=Q(beam.h, LENGTH), both=both),
    ]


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
        units=NMM,
    )
    found = design_flexure(brief, Forces(Mu=x.Mu, units=NMM), code=x.code)
    calc.include(found.record)
    calc.verdict(*advice(found), ok=found.ok)
    if found.chosen:
        calc.controls.answer(Inputs.h, found.beam.h)
    common.span_usual_steels(x, calc, Inputs.fy)
    return found


def detail(x: Inputs, found: FlexureDesign) -> Panel:
    option, beam = found.chosen, found.beam
    room = still(90 * CM, beam.h)
    pad, half, edge = 0.2 * room, x.b / 2, still(40 * CM, x.b / 2)
    sketch = Sketch(
        "section",
        _("The section as it will be built"),
        (-edge - 0.8 * pad, edge + 0.8 * pad),
        (-room - 0.4 * pad, 0.6 * pad),
        span=5,
        height=28,
    )
    bars = [Bar(bar.x, beam.h - bar.rise, bar.db) for bar in option.layout.bars] if option else []
    draw_section(sketch, beam.shape, [])
    if min(x.b, beam.h) > 2 * (x.cover + 2 * STIRRUP):
        draw_stirrup(sketch, x.b, beam.h, x.cover, STIRRUP)
    for bar in bars:
        sketch.disc(bar.x, -bar.depth, bar.db / 2, TENSION)
    sketch.dimension((-half, 0), (half, 0), 0.25 * pad, sym("b = {b}", b=Q(x.b, LENGTH)))
    sketch.dimension((-half, -beam.h), (-half, 0), 0.35 * pad, sym("h = {h}", h=Q(beam.h, LENGTH)))
    sketch.dimension((half, 0), (half, -beam.d), 0.35 * pad, sym("d = {d}", d=Q(beam.d, LENGTH)))
    if option:
        left, right = option.layout.rows[0][:2]
        gap = Q(right.x - left.x - left.db, LENGTH, 3)
        sketch.label(0, -beam.h, _("{bars}, {gap} clear", bars=str(option.bars), gap=gap), "s", TENSION, bold=True)
    else:
        sketch.label(0, -beam.h, _("no bars will do"), "s", TENSION, bold=True)
    return sketch


def design_curve(x: Inputs, found: FlexureDesign) -> Panel:
    bounds, top = found.limits, still(0.04, found.limits.most if x.fy > 3500 * KSC else 0)
    materials, Rn = found.trial.materials, x.code.symbol("R_n")
    ordinate = sym(f"{Rn} = {x.code.symbol('M_n')}/(b·d²)")
    chart = Chart(
        "curve",
        _("The design curve, read one way or the other"),
        Axis(sym("ρ"), 0, top),
        Axis(ordinate, 0, still(130 * KSC, found.Rn / 1.9), STRESS),
        span=7,
    )
    rho = np.sort([*np.linspace(0, min(materials.alpha * materials.fc / materials.fy, top), 50), min(bounds.most, top)])
    chart.band(bounds.least, bounds.most, GOOD)
    chart.vertical(bounds.least, sym("ρ_min"))
    chart.vertical(bounds.most, sym("ρ_max"))
    chart.curve(rho, materials.value(bending.resistance, rho=rho), INK, inside=rho <= bounds.most)
    at, level = min(found.rho, top), min(found.Rn, chart.y.high)
    chart.line([0, at, at], [level, level, 0], ACCENT, 1.5)
    forwards = x.by_steel()
    chart.points(at / 2, level, ACCENT, 11, "triangle-right" if forwards else "triangle-left")
    chart.points(at, level / 2, ACCENT, 11, "triangle-down" if forwards else "triangle-up")
    chart.label(0, level, sym(Rn + " = {Rn}", Rn=Q(found.Rn, STRESS)), "ne", ACCENT, bold=True)
    chart.label(at, 0, sym("ρ = {rho}", rho=Q(found.rho, digits=3)), "ne", ACCENT, bold=True)
    chart.here(found.rho, found.Rn)
    return chart


def draw(x: Inputs, found: FlexureDesign) -> list[Panel]:
    return [design_curve(x, found), detail(x, found)]


PRESETS = (
    Preset(_("Example 3: steel for 30 × 44 cm"), "eit", b="30cm", d="44cm", Mu="20t-m", fc="240ksc", fy="4000ksc"),
    Preset(_("Example 4: the size for 50 t·m"), "eit", route="size", rho_over_rho_max=0.5, b="35cm", Mu="50t-m",
           fc="280ksc", fy="4000ksc"),
    Preset(_("A second layer costs depth"), "eit", b="25cm", d="44cm", h="50cm", Mu="21t-m", bar="DB20"),
    Preset(_("150 kN·m under ACI 318-19"), "aci318-19", b="300mm", d="450mm", Mu="150kNm", fc="28MPa", fy="420MPa"),
    Preset(_("222.8 kN·m under Eurocode 2"), "ec2", b="300mm", d="450mm", Mu="222.8kNm", fc="30MPa", fy="500MPa"),
)  # fmt: skip

LAB = Lab(
    "beam-design",
    2,
    _("Design for a moment"),
    inputs=Inputs.declared(),
    presets=PRESETS,
    needs=common.NEEDS,
    calculate=calculate,
    draw=draw,
)
