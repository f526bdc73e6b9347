"""A beam under two loads at its third points, taken from no load to failure."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from rcteach.core.formula import formula
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import CM, FORCE, KSC, LENGTH, MOMENT, PERCENT, SPAN, STRESS, Force, Length, Moment, Q
from rcteach.drawing import Axis, Chart, Panel, Sketch, still
from rcteach.drawing.beam import Elevation, jitter
from rcteach.drawing.panel import Side
from rcteach.drawing.section import SectionDiagrams, equivalent_bars, steel_label
from rcteach.drawing.style import ACCENT, COMPRESSION, FAINT, INK, MUTED, PAPER, tint
from rcteach.labs import inputs
from rcteach.labs.kit import Calc, Case, Lab, Number, Preset
from rcteach.mechanics import bending
from rcteach.mechanics.materials import Steel, hognestad
from rcteach.mechanics.moment_curvature import MomentCurvature, moment_curvature
from rcteach.mechanics.section import Layer, Section, State
from rcteach.mechanics.shapes import Rectangle

FC = inputs.fc(main=True)
CRACKS_AT, YIELDS_AT = 0.2, 0.6  # the slider gives each state room, however little load it adds


class Model(NamedTuple):
    section: Section
    curve: MomentCurvature
    state: State
    stage: str
    snaps: bool  # the cracked section is weaker than the uncracked one
    stations: np.ndarray
    deflections: np.ndarray  # at midspan, for each state of the curve
    shape: np.ndarray


@formula("P")
def total_load(M: Moment, L: Length) -> Force:
    return 6 * M / L


def curvature_at(progress: float, curve: MomentCurvature, snaps: bool) -> float:
    """A rising load leaps the dip after cracking. A beam that snaps is followed down into it."""
    assert curve.cracking
    cracking, end = curve.cracking.curvature, curve.crushing.curvature
    if progress <= CRACKS_AT:
        return cracking * progress / CRACKS_AT
    start = cracking if snaps else curve.curvature_at(curve.cracking.M * (1 + 1e-6))
    if curve.yielding and start < curve.yielding.curvature:
        return float(np.interp(progress, [CRACKS_AT, YIELDS_AT, 1], [start, curve.yielding.curvature, end]))
    return float(np.interp(progress, [CRACKS_AT, 1], [start, end]))


def story(stage: str, snaps: bool, curve: MomentCurvature) -> Msg:
    if stage == "uncracked":
        return _("Uncracked: the concrete carries nearly all the tension, and the steel is almost idle.")
    if snaps:
        return _("Too little steel: it cannot take over the tension that the concrete let go. One crack opens and the "
                 "beam falls, without warning, at its cracking load.")  # fmt: skip
    if stage == "cracked":
        return _("Cracked: the neutral axis has risen, and the steel, still elastic, carries the tension.")
    if stage == "yielded":
        return _("The steel has yielded: the load hardly rises, while the cracks open and the beam sags.")
    if curve.yielding and curve.ductility < 1.6:
        return _("Crushed soon after the steel yielded: there was little warning.")
    if curve.yielding:
        return _("Crushed, after the steel yielded: a ductile failure, with warning.")
    return _("Crushed while the steel was still elastic: a brittle failure, without warning.")


def calculate(x: Case, calc: Calc) -> Model:
    materials, h = x.code.materials, x.d + 6 * CM
    As = calc.step(_("Area of the tension steel"), bending.steel_area, rho=x.rho, b=x.b, d=x.d, result="As")
    Ec = calc.step(_("Modulus of the concrete"), materials.Ec, fc=x.fc)
    fr = calc.step(_("Modulus of rupture"), materials.fr, fc=x.fc)
    law = hognestad(x.fc, Ec, peak=0.9).with_tension(fr, Ec)
    section = Section(Rectangle(x.b, h), [Layer(x.d, As)], law, Steel(x.fy, materials.Es))
    curve = moment_curvature(section, points=44)
    assert curve.cracking
    snaps = bool(curve.crushing.M < curve.cracking.M * 1.001)
    calc.note(_("Each state is found from strain compatibility and equilibrium, with Hognestad's curve peaking at "
                "0.9·f′_c. The beam's own weight is left out."))  # fmt: skip
    calc.solved(_("Moment at cracking"), "M_cr", curve.cracking.M, MOMENT, result="Mcr")
    if curve.yielding:
        calc.solved(_("Moment at yield"), "M_y", curve.yielding.M, MOMENT, result="My")
    calc.solved(_("Moment at crushing"), "M_n", curve.crushing.M, MOMENT, result="Mn")

    k = curvature_at(x.progress, curve, snaps)
    state = section.at_curvature(k) if x.progress < 1 else curve.crushing
    stage = "uncracked" if x.progress <= CRACKS_AT else "crushed" if x.progress >= 1 else "cracked"
    if stage == "cracked" and state.eps_t >= section.steel.eps_y * (1 - 1e-9):
        stage = "yielded"
    stations = np.linspace(0, x.L, 37)
    pattern = np.minimum(np.minimum(stations, x.L - stations) * 3 / x.L, 1)
    if snaps:  # only the cracked length, about one depth, goes on bending
        pattern = pattern * np.where(abs(stations - x.L / 2) <= x.d / 2, 1, 0.999)
    shapes, curvatures = curve.history(stations, pattern), curve.states.curvature
    shape = np.array([np.interp(k, curvatures, column) for column in shapes.T])

    calc.heading(_("At this point of the test"))
    calc.result("state", stage)
    calc.solved(_("Depth of the neutral axis"), "c", state.c, LENGTH, result="c")
    calc.step(_("Stress in the tension steel"), bending.steel_stress, eps_s=state.eps_t, Es=materials.Es, fy=x.fy,
              result="fs")  # fmt: skip
    M = calc.solved(_("Moment at midspan"), "M", state.M, MOMENT, result="M")
    P = calc.step(_("Total load"), total_load, M=M, L=x.L, result="P")
    sag = calc.solved(_("Deflection at midspan"), "Δ", shape.max(), LENGTH, result="deflection",
                      why=_("Curvature integrated along the span."))  # fmt: skip
    rho_min = x.code.flexure.rho_min(x.fc, x.fy)
    if x.rho < rho_min and not snaps:
        text = _(
            "ρ is below ρ_min = {rho}: the beam outlives its first crack, but by less than the code asks.",
            rho=Q(rho_min, digits=3),
        )
        calc.check("rho_min", False, text)
    if (snaps and stage != "uncracked") or (stage == "crushed" and not curve.yielding):
        calc.check("ductile", False, _("The beam fails without warning."))
    numbers = sym("P = {P}, Δ = {sag}.", P=Q(P, FORCE, 3), sag=Q(sag, LENGTH, 3))
    calc.verdict(story(stage, snaps, curve), numbers)
    return Model(section, curve, state, stage, snaps, stations, shapes.max(axis=1), shape)


def elevation(x: Case, model: Model) -> Panel:
    curve, state, L, h = model.curve, model.state, x.L, model.section.shape.h
    assert curve.cracking
    end, most = 0.04 * L, 0.07 * L
    sketch = Sketch("beam", _("The beam, with its deflection exaggerated"), (-2 * end, L + 2 * end),
                    (-most - 0.01 * L, h + 0.075 * L), span=12, height=17)  # fmt: skip
    sag = model.shape * (most * np.tanh(5 * model.shape.max() / most) / max(model.shape.max(), 1e-9))
    lift = -sag[1] * end / model.stations[1]
    stations = np.concatenate([[-end], model.stations, [L + end]])
    beam = Elevation(sketch, h, stations, np.concatenate([[lift], sag, [lift]]))
    reached = max(state.M, curve.states.M[curve.states.curvature <= state.curvature].max())

    def curvature(at: np.ndarray) -> np.ndarray:
        share = np.clip(np.minimum(at, L - at) * 3 / L, 0, 1)
        live = abs(at - L / 2) <= x.d / 2 if model.snaps else share > 1 - 1e-9
        return np.where(live, state.curvature, curve.curvature_at(min(reached, curve.peak.M) * share * 0.999))

    sketch.box(-end, 0, L + end, h, tint(PAPER, 0), FAINT, width=1, dash="dot")
    beam.outline()
    if state.M > 0:
        beam.zone(h - np.interp(curvature(stations), curve.states.curvature, curve.states.c), h, tint(COMPRESSION, 0.2))
    beam.bar(h - x.d, -0.7 * end, L + 0.7 * end)
    count = 0 if model.snaps else min(int(L / h), 20)
    places = L / 2 + (np.arange(-count, count + 1) + 0.2 * jitter(1, 2 * count + 1) * bool(count)) * L / (2 * count + 2)
    for index, (at, k) in enumerate(zip(places, curvature(places), strict=True)):
        if model.stage != "uncracked" and k > curve.cracking.curvature:
            c = np.interp(k, curve.states.curvature, curve.states.c)
            opening = k * (x.d - c) / model.section.steel.eps_y
            lean = 0.0 if L / 3 < at < 2 * L / 3 else 0.45 * np.sign(L / 2 - at)
            width = 1 if opening < 1.01 else 2 if opening < 3 else 5 if model.snaps else 3
            beam.crack(at, h - c - model.section.concrete.eps_cr / k, index, width, lean)
    if model.stage == "crushed" and not model.snaps:
        along = np.linspace(-1, 1, 15)
        bite = state.c * (1 - along**2) * (0.85 + 0.15 * jitter(2, 15))
        sketch.area(
            *beam.at(L / 2 + along * min(0.12 * L, 2.5 * state.c + 0.2 * h), h - bite), PAPER, COMPRESSION, hatch="x"
        )
        sketch.label(*beam.at(L / 2, h), _("crushed"), "n", COMPRESSION, bold=True)
    for at in (L / 3, 2 * L / 3):
        top = beam.at(at, h)[1]
        text = sym("P/2 = {P}", P=Q(3 * state.M / L, FORCE, 3))
        sketch.arrow((at, top + 0.055 * L), (at, top), INK, text, "w" if at < L / 2 else "e")
    sketch.support(0, 0)
    sketch.support(L, 0, roller=True)
    sketch.label(L + end, h + 0.02 * L, sym("L = {L}", L=Q(L, SPAN)), "nw", MUTED)
    return sketch


def diagrams(x: Case, model: Model) -> Panel:
    section, state = model.section, model.state
    As = section.layers[0].area
    sketch = SectionDiagrams("section", _("The section at midspan"), x.b, section.shape.h, height=21)
    stress = sym("f_s = {fs}", fs=Q(-state.bar_stress[0], STRESS)) if state.M > 0 else steel_label(As)
    sketch.section(section.shape, equivalent_bars(As, x.d, x.b), state, x.d, stress)
    sketch.strains(section, state)
    sketch.stresses(section, state, 0.75 * still(FC.high, x.fc), 120 * KSC * x.b * x.d, lever_arm=False)
    return sketch


def response(x: Case, model: Model) -> Panel:
    curve, state = model.curve, model.state
    loads = total_load(curve.states.M if model.snaps else curve.held, x.L)
    room = total_load(165 * KSC * x.b * x.d**2, x.L)
    chart = Chart("response", _("Load against deflection"), Axis(sym("Δ"), 0, x.L**2 / (440 * x.d), LENGTH),
                  Axis(sym("P"), 0, still(room, loads.max()), FORCE), span=5, height=19)  # fmt: skip
    now, load, past = model.shape.max(), total_load(state.M, x.L), curve.states.curvature < state.curvature
    chart.line(model.deflections, loads, FAINT)
    chart.line([*model.deflections[past], now], [*loads[past], load], ACCENT, 3)
    marks: list[tuple[State | None, Msg, Side]] = [
        (curve.cracking, _("cracks"), "ne" if model.snaps else "e"),
        (curve.yielding, _("yields"), "nw" if curve.ductility < 2 else "n"),
        (curve.crushing, _("crushes"), "ne"),
    ]
    for mark, text, side in marks[: 1 if model.snaps else 3]:
        if mark:
            index = curve.index(mark)
            at = min(model.deflections[index], chart.x.high)
            chart.points(at, loads[index], MUTED, 8, "circle" if at < chart.x.high else "triangle-right")
            chart.label(at, loads[index], text, side, MUTED)
    chart.here(now, load, sym("Δ = {sag} →", sag=Q(now, LENGTH, 3)) if now > chart.x.high else None)
    return chart


LAB = Lab(
    "beam-to-failure",
    2,
    _("A beam loaded to failure"),
    inputs=(
        Number("progress", _("loading, from none to failure"), PERCENT, 0, 1, default=0.5, limits=(0, 1), step=0.01,
               symbol="", main=True),
        inputs.rho(high=0.045, main=True),
        FC,
        inputs.fy(),
        inputs.b(),
        inputs.d(),
        inputs.span(450 * CM, 300 * CM, 900 * CM),
    ),
    presets=(
        Preset(_("Under-reinforced: ductile"), rho=0.01, progress="100%"),
        Preset(_("Over-reinforced: brittle"), rho=0.04, progress="100%"),
        Preset(_("Far below the least steel"), rho=0.001, progress="100%"),
    ),
    calculate=calculate,
    draw=lambda x, model: [elevation(x, model), diagrams(x, model), response(x, model)],
)  # fmt: skip
