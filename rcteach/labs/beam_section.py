"""The strength of a given section: singly reinforced, doubly reinforced or T."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from rcteach.codes.bars import COVER, STIRRUP, Layout, lay_out
from rcteach.core.text import InputError, Msg, _, sym
from rcteach.core.units import AREA, CM, KSC, LENGTH, LINE_LOAD, MOMENT, TONNE, Q
from rcteach.drawing import Axis, Chart, Panel, still
from rcteach.drawing.section import Bar, SectionDiagrams, equivalent_bars
from rcteach.drawing.style import BAD, GOOD, INK, MUTED
from rcteach.labs.kit import Calc, Case, Choice, Lab, Number, Preset
from rcteach.labs.kit.calc import comparison
from rcteach.labs.parts import inputs
from rcteach.labs.parts.beam import Beam, Limits, Strength, check_limits, limits, steel_label, strength
from rcteach.labs.parts.materials import check_materials
from rcteach.mechanics import bending

FC, FY, RHO = inputs.fc(main=True), inputs.fy(main=True), inputs.rho(main=True)


class Model(NamedTuple):
    beam: Beam
    strength: Strength
    limits: Limits
    layout: Layout | None
    Mu: float | None


def place_bars(x: Case, calc: Calc) -> tuple[Layout, float]:
    """The bars with their centroid at d, and the depth h, which grows to hold them unless it was given."""
    layout = lay_out(x.bars, x.b, x.cover)
    if layout is None or layout.rows[-1][0].rise - layout.centroid > x.d / 3:
        raise InputError(_("The bars {bars} do not fit in a width of {b}, even in layers.",
                           bars=str(x.bars), b=Q(x.b, LENGTH)))  # fmt: skip
    h = x.h if "h" in x.given else max(x.h, x.d + layout.centroid)
    if len(layout.rows) > 1:
        calc.warn(_("{bars} need {count} layers in this width. They are lumped at their centroid, d.",
                    bars=str(x.bars), count=len(layout.rows)))  # fmt: skip
    left = x.cover + h - x.d - layout.centroid
    if left + STIRRUP < 0:
        raise InputError(_("With their centroid at d = {d}, the bars {bars} stick out below h = {h}.",
                           d=Q(x.d, LENGTH), bars=str(x.bars), h=Q(h, LENGTH)))  # fmt: skip
    if left < x.cover - 3:
        text = _(
            "At this d and h the clear cover is only {left}, not {cover}.",
            left=Q(max(left, 0), LENGTH, 2),
            cover=Q(x.cover, LENGTH),
        )
        calc.fault("cover", text)
    return layout, h


def build(x: Case, calc: Calc) -> tuple[Beam, Layout | None]:
    inputs.require_inside(x.d, x.h)
    layout, h = place_bars(x, calc) if x.bars else (None, x.h)
    if x.bf < x.b:
        raise InputError(_("bf = {bf} must not be less than b = {b}.", bf=Q(x.bf, LENGTH), b=Q(x.b, LENGTH)))
    if x.bf > x.b and x.hf >= (x.d if x.flange == "compression" else h / 2):
        raise InputError(_("hf = {hf} is too thick a flange for this depth.", hf=Q(x.hf, LENGTH)))
    if x.As_top and x.d_top >= x.d:
        raise InputError(
            _("{name} must be less than d: the top steel lies above the tension steel.", name=LAB.input("d_top").named)
        )
    if x.rho is None:
        As = x.bars.area if x.bars else x.As
        calc.solved(_("Area of the tension steel"), "A_s", As, AREA, result="As")
        calc.used("rho", calc.step(_("Steel ratio"), bending.steel_ratio, As=As, b=x.b, d=x.d, result="rho"))
    else:
        As = calc.step(_("Area of the tension steel"), bending.steel_area, rho=x.rho, b=x.b, d=x.d, result="As")
        calc.result("rho", x.rho)
    if max(As, x.As_top) > 0.1201 * x.b * x.d:
        name = "As" if As > x.As_top else "As_top"
        raise InputError(_("So much steel cannot fit: {name} may be at most 12 % of b·d.", name=LAB.input(name).named))
    calc.used("As", As)
    calc.used("h", h)
    calc.result("h", h, LENGTH)
    spread = layout.centroid - layout.rows[0][0].rise if layout and len(layout.rows) > 1 else 0.0
    return Beam(
        x.code, x.b, h, x.d, As, x.fc, x.fy, spread, x.As_top, x.d_top, x.bf, x.hf, x.flange == "tension"
    ), layout


def loaded(x: Case) -> bool:
    return x.wD is not None or x.wL is not None


def demand(x: Case, calc: Calc) -> float | None:
    if not loaded(x):
        return x.Mu
    wu = calc.step(_("Factored load"), x.code.loads.wu, wD=x.wD or 0, wL=x.wL or 0, result="wu")
    moment = bending.cantilever_moment if x.support == "cantilever" else bending.simple_span_moment
    Mu = calc.step(_("Factored moment"), moment, wu=wu, L=x.L, result="Mu")
    calc.used("Mu", Mu)
    return Mu


def behaviour(found: Strength, enough: bool, within: bool) -> Msg:
    if not found.yields:
        return _("The concrete crushes before the steel yields: brittle, and not permitted.")
    if not within:
        return _("The steel yields, but with too little warning: ρ is above ρ_max, which is not permitted.")
    if not enough:
        return _("ρ is below ρ_min: too little strength is left once the beam cracks.")
    return _("The steel yields first: ductile.")


def calculate(x: Case, calc: Calc) -> Model:
    beam, layout = build(x, calc)
    check_materials(calc, x.code, fc=x.fc, fy=x.fy)
    found = strength(calc, beam)
    calc.heading(_("Limits on the steel"))
    bounds = limits(calc, beam)
    sentence = behaviour(found, *check_limits(calc, beam, bounds))
    if loaded(x):
        calc.heading(_("The load"))
    Mu, design = demand(x, calc), ("φM_n", Q(found.phiMn, MOMENT))
    if Mu is None:
        numbers = sym("M_n = {Mn}, φM_n = {phiMn}.", Mn=Q(found.Mn, MOMENT), phiMn=design[1])
    else:
        calc.compare("strength", _("Strength"), ("M_u", Q(Mu, MOMENT)), design)
        numbers = sym("{both}.", both=comparison(("M_u", Q(Mu, MOMENT)), design))
    calc.verdict(sentence, numbers, ok=calc.passed)
    return Model(beam, found, bounds, layout, Mu)


def diagrams(x: Case, model: Model) -> Panel:
    beam, layout = model.beam, model.layout
    section, state = beam.section, beam.section.ultimate()
    bars = equivalent_bars(beam.As, beam.d, beam.b)
    if layout:
        bars = [Bar(bar.x, beam.d + layout.centroid - bar.rise, bar.db) for bar in layout.bars]
    bars += equivalent_bars(beam.As_top, beam.d_top, beam.b, count=2)
    sketch = SectionDiagrams("section", _("The section at failure"), beam.bf, beam.h)
    sketch.section(beam.shape, bars, state, beam.d, steel_label(beam.As, x.bars))
    sketch.strains(section, state)
    sketch.stresses(section, state, 0.85 * still(FC.high, x.fc), 0.03 * FY.default * beam.b * beam.d)
    return sketch


def against_rho(x: Case, model: Model) -> Panel:
    beam, found, bounds = model.beam, model.strength, model.limits
    area, top = beam.b * beam.d, still(RHO.high, beam.rho)
    rho = np.sort([*np.linspace(top / 500, top, 70), min(bounds.most, top), min(bounds.balanced, top)]).clip(1e-5)
    areas = np.column_stack([rho * area] + [np.full_like(rho, beam.As_top)] * (beam.As_top > 0))
    states = beam.section.ultimate(areas=areas)
    strains = states.eps_t + states.curvature * beam.spread
    phi = np.array([x.code.flexure.phi(eps_t=eps, eps_ty=found.eps_y) for eps in strains.tolist()])
    room = (165 if not (beam.is_tee or beam.As_top) else 240) * KSC * area * beam.d
    chart = Chart("strength", _("Strength against steel ratio"), Axis(sym("ρ = A_s/(b·d)"), 0, top),
                  Axis(_("moment"), 0, still(room, states.M[-1]), MOMENT), span=5)  # fmt: skip
    chart.band(bounds.least, bounds.most, GOOD, _("permitted"))
    chart.band(bounds.balanced, top, BAD, _("brittle"))
    chart.vertical(bounds.least, sym("ρ_min"))
    chart.vertical(bounds.most, sym("ρ_max"), side="sw")
    chart.vertical(bounds.balanced, sym("ρ_bal" if beam.is_tee or beam.As_top else "ρ_b"))
    chart.curve(rho, states.M, INK, label=sym("M_n"), at=0.96)
    chart.curve(rho, phi * states.M, MUTED, 1.5, "dashdot", label=sym("φM_n"), at=0.96, side="s")
    if model.Mu:
        chart.horizontal(model.Mu, sym("M_u"), BAD, "solid")
    chart.points(beam.rho, found.phiMn, MUTED)
    chart.here(beam.rho, found.Mn, Q(found.Mn, MOMENT))
    return chart


LAB = Lab(
    "beam-section",
    2,
    _("The strength of a section"),
    inputs=(
        RHO,
        FC,
        FY,
        inputs.b(),
        inputs.d(),
        inputs.h(),
        Number("As", _("tension steel"), AREA, 2 * CM**2, 80 * CM**2, limits=(10.0, 1e6)),
        inputs.bars(),
        inputs.size("cover", _("clear cover"), COVER, 2 * CM, 7.5 * CM, step=5.0, limits=(10.0, 150.0), symbol="",
                    when=lambda x: bool(x.bars)),
        Number("As_top", _("top steel"), AREA, 0, 40 * CM**2, default=0.0, limits=(0.0, 1e6)),
        inputs.size("d_top", _("depth of the top steel"), 6 * CM, 4 * CM, 15 * CM, limits=(10.0, 5000.0),
                    when=lambda x: x.As_top > 0),
        inputs.size("bf", _("flange width"), lambda x: x.b, 15 * CM, 200 * CM),
        inputs.size("hf", _("flange thickness"), 10 * CM, 5 * CM, 25 * CM, limits=(10.0, 5000.0),
                    when=lambda x: x.bf > x.b),
        Choice("flange", _("the flange is in"), {"compression": _("compression"), "tension": _("tension")},
               when=lambda x: x.bf > x.b),
        Number("Mu", _("factored moment"), MOMENT, 0, 80e3 * TONNE, limits=(0.0, 1e12)),
        Number("wD", _("dead load, with the beam's weight"), LINE_LOAD, 0, TONNE / 100, limits=(0.0, 5e3)),
        Number("wL", _("live load"), LINE_LOAD, 0, TONNE / 100, limits=(0.0, 5e3)),
        inputs.span(when=loaded),
        Choice("support", _("supports"), {"simple": _("simple span"), "cantilever": _("cantilever")}, when=loaded),
    ),
    either=(("rho", "As", "bars"), ("Mu", "wD"), ("Mu", "wL")),
    presets=(
        Preset(_("Example 1: a cantilever with 3DB20"), "eit", b="20cm", d="36cm", bars="3DB20", cover="2.5cm",
               fc="280ksc", fy="4000ksc", wD="1.6t/m", wL="1t/m", L="2.3m", support="cantilever"),
        Preset(_("Example 2: over-reinforced, 7DB25"), "eit", b="30cm", d="44cm", bars="7DB25", fc="210ksc",
               fy="4000ksc"),
        Preset(_("Example 2, cured with top steel"), "eit", b="30cm", d="44cm", bars="7DB25", fc="210ksc",
               fy="4000ksc", As_top="14.73cm2"),
        Preset(_("A T-beam"), b="30cm", d="44cm", bf="75cm", hf="8cm", As="36cm2", fc="240ksc", fy="4000ksc"),
        Preset(_("Not tension-controlled under ACI 318-19"), "aci318-19", b="300mm", d="450mm", As="5000mm2",
               As_top="200mm2", d_top="60mm", fc="28MPa", fy="420MPa"),
    ),
    calculate=calculate,
    draw=lambda x, model: [diagrams(x, model), against_rho(x, model)],
)  # fmt: skip
