"""The strength of a given section: singly reinforced, doubly reinforced or T."""

from __future__ import annotations

from typing import Literal

import numpy as np

from rcteach.core.member import NMM
from rcteach.core.record import comparison
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import AREA, CM, KSC, LINE_LOAD, MOMENT, TONNE, Q
from rcteach.design.flexure.check import FlexureCheck, UniformLoad, check_flexure
from rcteach.design.flexure.section import BeamSection
from rcteach.design.flexure.strength import against_steel, moments
from rcteach.design.forces import Forces
from rcteach.drawing import Axis, Chart, Panel, still
from rcteach.drawing.section import Bar, SectionDiagrams, equivalent_bars, steel_label
from rcteach.drawing.style import BAD, GOOD, INK, MUTED
from rcteach.labs import inputs
from rcteach.labs.c02_flexure import common
from rcteach.labs.kit import Calc, Case, Challenge, Choice, Lab, Number, Preset, holding, optional

FORCE_ROOM = 0.03 * 4000 * KSC  # over b·d: the force that is drawn at full length


class Inputs(Case):
    def has_bars(self) -> bool:
        return self.bars is not None

    def has_top_steel(self) -> bool:
        return self.As_top > 0

    def flanged(self) -> bool:
        return self.bf > self.b

    def loaded(self) -> bool:
        return self.wD is not None or self.wL is not None

    def web_width(self) -> float:
        return self.b

    rho = optional(inputs.rho(main=True))
    fc = inputs.fc(main=True)
    fy = inputs.fy(common.usual_fy, main=True)
    b = inputs.b()
    d = inputs.d()
    h = inputs.h()
    As = optional(Number("As", _("tension steel"), AREA, 2 * CM**2, 80 * CM**2, limits=(10.0, 1e6)))
    bars = optional(inputs.bars())
    cover = common.cover(when=has_bars)
    As_top = Number("As_top", _("top steel"), AREA, 0, 40 * CM**2, default=0.0, limits=(0.0, 1e6))
    d_top = common.d_top(when=has_top_steel)
    bf = common.bf(web_width)
    hf = common.hf(when=flanged)
    flange = common.flange(when=flanged)
    Mu = optional(Number("Mu", _("factored moment"), MOMENT, 0, 80e3 * TONNE, limits=(0.0, 1e12)))
    wD = optional(Number("wD", _("dead load, with the beam's weight"), LINE_LOAD, 0, TONNE / 100, limits=(0.0, 5e3)))
    wL = optional(Number("wL", _("live load"), LINE_LOAD, 0, TONNE / 100, limits=(0.0, 5e3)))
    L = inputs.span(when=loaded)
    support = holding(
        Choice("support", _("supports"), {"simple": _("simple span"), "cantilever": _("cantilever")}, when=loaded),
        Literal["simple", "cantilever"],
    )


def load(x: Inputs) -> Forces | UniformLoad | None:
    if x.loaded():
        return UniformLoad(L=x.L, wD=x.wD or 0.0, wL=x.wL or 0.0, support=x.support, units=NMM)
    return None if x.Mu is None else Forces(Mu=x.Mu, units=NMM)


def behaviour(found: FlexureCheck) -> Msg:
    if not found.strength.yields:
        return _("The concrete crushes before the steel yields: brittle, and not permitted.")
    if not found.ductile:
        return _("The steel yields, but with too little warning: ρ is above ρ_max, which is not permitted.")
    if not found.enough_steel:
        return _("ρ is below ρ_min: too little strength is left once the beam cracks.")
    return _("The steel yields first: ductile.")


def numbers(x: Inputs, found: FlexureCheck) -> Msg:
    if found.Mu is not None:
        return sym("{both}.", both=comparison(*moments(found.beam, Mu=found.Mu, resistance=found.resistance)))
    strengths = {x.code.symbol("M_n"): found.strength.M, x.code.symbol("φM_n"): found.resistance}
    return sym("{both}.", both=[sym(sign + " = {M}", M=Q(M, MOMENT)) for sign, M in strengths.items()])


def calculate(x: Inputs, calc: Calc) -> FlexureCheck:
    section = BeamSection(
        b=x.b,
        d=x.d,
        h=x.h if x.gave(Inputs.h) else None,
        fc=x.fc,
        fy=x.fy,
        bars=x.bars,
        As=x.As,
        rho=x.rho,
        cover=x.cover,
        As_top=x.As_top,
        d_top=x.d_top,
        bf=x.bf,
        hf=x.hf,
        flange=x.flange,
        units=NMM,
    )
    found = check_flexure(section, load(x), code=x.code)
    calc.include(found.record)
    calc.verdict(behaviour(found), numbers(x, found), ok=found.ok)
    if x.rho is None:
        calc.controls.show(Inputs.rho, found.beam.rho)
    calc.controls.show(Inputs.As, found.beam.As)
    calc.controls.show(Inputs.h, found.beam.h)
    calc.controls.show(Inputs.Mu, found.Mu)
    common.span_usual_steels(x, calc, Inputs.fy)
    return found


def diagrams(x: Inputs, found: FlexureCheck) -> Panel:
    beam, layout = found.beam, found.layout
    section, state = beam.section, beam.section.ultimate()
    bars = equivalent_bars(beam.As, beam.d, beam.b)
    if layout:
        bars = [Bar(bar.x, beam.d + layout.centroid - bar.rise, bar.db) for bar in layout.bars]
    bars += equivalent_bars(beam.As_top, beam.d_top, beam.b, count=2)
    sketch = SectionDiagrams("section", _("The section at failure"), beam.bf, beam.h)
    sketch.section(beam.shape, bars, state, beam.d, steel_label(beam.As, x.bars), axis=x.code.symbol("c"))
    sketch.strains(section, state, beam.materials.eps_u)
    sketch.stresses(section, state, 0.85 * still(Inputs.fc.high, x.fc), FORCE_ROOM * beam.b * beam.d)
    return sketch


def against_rho(x: Inputs, found: FlexureCheck) -> Panel:
    beam, bounds, top = found.beam, found.limits, still(Inputs.rho.high, found.beam.rho)
    rho = np.sort([*np.linspace(top / 500, top, 70), min(bounds.most, top), min(bounds.balanced, top)]).clip(1e-5)
    M, resistance = against_steel(beam, rho)
    room = (165 if beam.is_plain else 240) * KSC * (beam.b * beam.d) * beam.d
    chart = Chart(
        "strength",
        _("Strength against steel ratio"),
        Axis(sym("ρ = A_s/(b·d)"), 0, top),
        Axis(_("moment"), 0, still(room, M[-1]), MOMENT),
        span=5,
    )
    chart.band(bounds.least, bounds.most, GOOD, _("permitted"))
    chart.band(bounds.balanced, top, BAD, _("brittle"))
    chart.vertical(bounds.least, sym("ρ_min"))
    chart.vertical(bounds.most, sym("ρ_max"), side="sw")
    chart.vertical(bounds.balanced, sym("ρ_b" if beam.is_plain else "ρ_bal"))
    chart.curve(rho, M, INK, label=sym(x.code.symbol("M_n")), at=0.96)
    reduced = found.resistance < found.strength.M
    if reduced:
        chart.curve(rho, resistance, MUTED, 1.5, "dashdot", label=sym(x.code.symbol("φM_n")), at=0.96, side="s")
    if found.Mu:
        chart.horizontal(found.Mu, sym(x.code.symbol("M_u")), BAD, "solid")
    if reduced:
        chart.points(beam.rho, found.resistance, MUTED)
    chart.here(beam.rho, found.strength.M, Q(found.strength.M, MOMENT))
    return chart


def draw(x: Inputs, found: FlexureCheck) -> list[Panel]:
    return [diagrams(x, found), against_rho(x, found)]


PRESETS = (
    Preset(_("Example 1: a cantilever with 3DB20"), "eit", b="20cm", d="36cm", bars="3DB20", cover="2.5cm",
           fc="280ksc", fy="4000ksc", wD="1.6t/m", wL="1t/m", L="2.3m", support="cantilever"),
    Preset(_("Example 2: over-reinforced, 7DB25"), "eit", b="30cm", d="44cm", bars="7DB25", fc="210ksc", fy="4000ksc"),
    Preset(_("Example 2, cured with top steel"), "eit", b="30cm", d="44cm", bars="7DB25", fc="210ksc", fy="4000ksc",
           As_top="14.73cm2"),
    Preset(_("A T-beam"), b="30cm", d="44cm", bf="75cm", hf="8cm", As="36cm2", fc="240ksc"),
    Preset(_("Not tension-controlled under ACI 318-19"), "aci318-19", b="300mm", d="450mm", As="5000mm2",
           As_top="200mm2", d_top="60mm", fc="28MPa", fy="420MPa"),
    Preset(_("Four 20 mm bars under Eurocode 2"), "ec2", b="300mm", d="450mm", bars="4DB20", cover="30mm", fc="30MPa",
           fy="500MPa"),
)  # fmt: skip

TARGET = 30 * MOMENT.kgf.size
CHALLENGES = (
    Challenge(
        "least-steel",
        _("Reach a design strength of {M}, with no more than 3 % to spare.", M=Q(TARGET, MOMENT)),
        start={"d": "55cm", "fy": "5000ksc", "As": "8cm2"},
        free=["As", "rho", "bars"],
        met=lambda outcome: outcome.calc.passed and TARGET <= outcome.result("resistance") <= 1.03 * TARGET,
        solution=[{"As": "13.5cm2"}, {"As": "14cm2"}],
    ),
    Challenge(
        "cure-with-top-steel",
        _("This beam is brittle. Make it pass with top steel, and use less than it has tension steel."),
        start={"fy": "5000ksc", "As": "30cm2", "fc": "240ksc"},
        free=["As_top"],
        met=lambda outcome: outcome.calc.passed and outcome.model.beam.As_top < outcome.model.beam.As,
        solution={"As_top": "26cm2"},
    ),
)

LAB = Lab(
    "beam-section",
    2,
    _("The strength of a section"),
    inputs=Inputs.declared(),
    either=(("rho", "As", "bars"), ("Mu", "wD"), ("Mu", "wL")),
    presets=PRESETS,
    challenges=CHALLENGES,
    needs=common.NEEDS,
    calculate=calculate,
    draw=draw,
)
