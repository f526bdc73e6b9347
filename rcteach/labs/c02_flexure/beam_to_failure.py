"""A beam under two loads at its third points, taken from no load to failure."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from rcteach.core.member import NMM
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import CM, FORCE, KSC, LENGTH, PERCENT, SPAN, STRESS, TONNE, Q
from rcteach.design.sections.load_test import LoadTest, Specimen, load_to_failure, reading, total_load
from rcteach.drawing import Axis, Chart, Panel, Sketch, still
from rcteach.drawing.beam import Elevation, jitter
from rcteach.drawing.panel import Side
from rcteach.drawing.section import SectionDiagrams, equivalent_bars, steel_label
from rcteach.drawing.style import ACCENT, COMPRESSION, FAINT, INK, MUTED, PAPER, tint
from rcteach.labs import inputs
from rcteach.labs.kit import Calc, Case, Challenge, Lab, Number, Preset
from rcteach.mechanics.moment_curvature import MomentCurvature
from rcteach.mechanics.section import Section, State

CRACKS_AT, YIELDS_AT = 0.2, 0.6  # the slider gives each state room, however little load it adds


class Inputs(Case):
    progress = Number(
        "progress",
        _("loading, from none to failure"),
        PERCENT,
        0,
        1,
        default=0.5,
        limits=(0, 1),
        step=0.01,
        symbol="",
        main=True,
    )
    rho = inputs.rho(high=0.045, main=True)
    fc = inputs.fc(main=True)
    fy = inputs.fy()
    b = inputs.b()
    d = inputs.d()
    L = inputs.span(450 * CM, 300 * CM, 900 * CM)


@dataclass(frozen=True, kw_only=True)
class Model:
    """The test, and the point of it that the slider has reached."""

    test: LoadTest
    section: Section
    curve: MomentCurvature
    state: State
    stage: str
    shape: np.ndarray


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
        return _(
            "Too little steel: it cannot take over the tension that the concrete let go. One crack opens and the "
            "beam falls, without warning, at its cracking load."
        )
    if stage == "cracked":
        return _("Cracked: the neutral axis has risen, and the steel, still elastic, carries the tension.")
    if stage == "yielded":
        return _("The steel has yielded: the load hardly rises, while the cracks open and the beam sags.")
    if curve.yielding and curve.ductility < 1.6:
        return _("Crushed soon after the steel yielded: there was little warning.")
    if curve.yielding:
        return _("Crushed, after the steel yielded: a ductile failure, with warning.")
    return _("Crushed while the steel was still elastic: a brittle failure, without warning.")


def stage_at(progress: float, *, yielded: bool) -> str:
    if progress <= CRACKS_AT:
        return "uncracked"
    if progress >= 1:
        return "crushed"
    return "yielded" if yielded else "cracked"


def calculate(x: Inputs, calc: Calc) -> Model:
    test = load_to_failure(Specimen(b=x.b, d=x.d, L=x.L, rho=x.rho, fc=x.fc, fy=x.fy, units=NMM), code=x.code)
    calc.include(test.record)
    section, curve = test.response.section, test.response.curve
    state = section.at_curvature(curvature_at(x.progress, curve, test.snaps)) if x.progress < 1 else curve.crushing
    stage = stage_at(x.progress, yielded=state.eps_t >= section.steel.eps_y * (1 - 1e-9))
    calc.heading(_("At this point of the test"))
    calc.result("state", stage)
    now = reading(calc, test, state)
    if (test.snaps and stage != "uncracked") or (stage == "crushed" and not curve.yielding):
        calc.check("ductile", False, _("The beam fails without warning."))
    numbers = sym("P = {P}, Δ = {sag}.", P=Q(now.P, FORCE, 3), sag=Q(now.deflection, LENGTH, 3))
    calc.verdict(story(stage, test.snaps, curve), numbers)
    return Model(test=test, section=section, curve=curve, state=state, stage=stage, shape=now.shape)


def elevation(x: Inputs, model: Model) -> Panel:
    curve, state, L, h = model.curve, model.state, x.L, model.section.shape.h
    assert curve.cracking
    end, most = 0.04 * L, 0.07 * L
    sketch = Sketch(
        "beam",
        _("The beam, with its deflection exaggerated"),
        (-2 * end, L + 2 * end),
        (-most - 0.01 * L, h + 0.075 * L),
        span=12,
        height=17,
    )
    sag = model.shape * (most * np.tanh(5 * model.shape.max() / most) / max(model.shape.max(), 1e-9))
    lift = -sag[1] * end / model.test.stations[1]
    stations = np.concatenate([[-end], model.test.stations, [L + end]])
    beam = Elevation(sketch, h, stations, np.concatenate([[lift], sag, [lift]]))
    reached = max(state.M, curve.states.M[curve.states.curvature <= state.curvature].max())

    def curvature(at: np.ndarray) -> np.ndarray:
        share = np.clip(np.minimum(at, L - at) * 3 / L, 0, 1)
        live = abs(at - L / 2) <= x.d / 2 if model.test.snaps else share > 1 - 1e-9
        return np.where(live, state.curvature, curve.curvature_at(min(reached, curve.peak.M) * share * 0.999))

    sketch.box(-end, 0, L + end, h, tint(PAPER, 0), FAINT, width=1, dash="dot")
    beam.outline()
    if state.M > 0:
        beam.zone(h - np.interp(curvature(stations), curve.states.curvature, curve.states.c), h, tint(COMPRESSION, 0.2))
    beam.bar(h - x.d, -0.7 * end, L + 0.7 * end)
    count = 0 if model.test.snaps else min(int(L / h), 20)
    places = L / 2 + (np.arange(-count, count + 1) + 0.2 * jitter(1, 2 * count + 1) * bool(count)) * L / (2 * count + 2)
    for index, (at, k) in enumerate(zip(places, curvature(places), strict=True)):
        if model.stage != "uncracked" and k > curve.cracking.curvature:
            c = np.interp(k, curve.states.curvature, curve.states.c)
            opening = k * (x.d - c) / model.section.steel.eps_y
            lean = 0.0 if L / 3 < at < 2 * L / 3 else 0.45 * np.sign(L / 2 - at)
            width = 1 if opening < 1.01 else 2 if opening < 3 else 5 if model.test.snaps else 3
            beam.crack(at, h - c - model.section.concrete.eps_cr / k, index, width, lean)
    if model.stage == "crushed" and not model.test.snaps:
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


def diagrams(x: Inputs, model: Model) -> Panel:
    section, state = model.section, model.state
    As = section.layers[0].area
    sketch = SectionDiagrams("section", _("The section at midspan"), x.b, section.shape.h, height=21)
    stress = sym("f_s = {fs}", fs=Q(-state.bar_stress[0], STRESS)) if state.M > 0 else steel_label(As)
    sketch.section(section.shape, equivalent_bars(As, x.d, x.b), state, x.d, stress)
    sketch.strains(section, state)
    sketch.stresses(section, state, 0.75 * still(Inputs.fc.high, x.fc), 120 * KSC * x.b * x.d, lever_arm=False)
    return sketch


def response(x: Inputs, model: Model) -> Panel:
    curve, state, deflections = model.curve, model.state, model.test.shapes.max(axis=1)
    loads = total_load(curve.states.M if model.test.snaps else curve.held, x.L)
    room = total_load(165 * KSC * x.b * x.d**2, x.L)
    chart = Chart(
        "response",
        _("Load against deflection"),
        Axis(sym("Δ"), 0, x.L**2 / (440 * x.d), LENGTH),
        Axis(sym("P"), 0, still(room, loads.max()), FORCE),
        span=5,
        height=19,
    )
    now, load, past = model.shape.max(), total_load(state.M, x.L), curve.states.curvature < state.curvature
    chart.line(deflections, loads, FAINT)
    chart.line([*deflections[past], now], [*loads[past], load], ACCENT, 3)
    marks: list[tuple[State | None, Msg, Side]] = [
        (curve.cracking, _("cracks"), "ne" if model.test.snaps else "e"),
        (curve.yielding, _("yields"), "nw" if curve.ductility < 2 else "n"),
        (curve.crushing, _("crushes"), "ne"),
    ]
    for mark, text, side in marks[: 1 if model.test.snaps else 3]:
        if mark:
            index = curve.index(mark)
            at = min(deflections[index], chart.x.high)
            chart.points(at, loads[index], MUTED, 8, "circle" if at < chart.x.high else "triangle-right")
            chart.label(at, loads[index], text, side, MUTED)
    chart.here(now, load, sym("Δ = {sag} →", sag=Q(now, LENGTH, 3)) if now > chart.x.high else None)
    return chart


def draw(x: Inputs, model: Model) -> list[Panel]:
    return [panel(x, model) for panel in (elevation, diagrams, response)]


PRESETS = (
    Preset(_("Under-reinforced: ductile"), rho=0.01, progress="100%"),
    Preset(_("Over-reinforced: brittle"), rho=0.04, progress="100%"),
    Preset(_("Far below the least steel"), rho=0.001, progress="100%"),
)  # fmt: skip

SAG = 4 * CM
CHALLENGES = (
    Challenge(
        "strong-with-warning",
        _(
            "Make the beam carry {P} when it fails, and yet sag {sag} first.",
            P=Q(50 * TONNE, FORCE),
            sag=Q(SAG, LENGTH),
        ),
        start={"progress": "100%", "rho": 0.03, "fc": "210ksc"},
        free=["rho", "fc"],
        met=lambda outcome: outcome.result("P") >= 50 * TONNE and outcome.result("deflection") >= SAG,
        solution={"rho": 0.018, "fc": "450ksc"},
    ),
)

LAB = Lab(
    "beam-to-failure",
    2,
    _("A beam loaded to failure"),
    inputs=Inputs.declared(),
    presets=PRESETS,
    challenges=CHALLENGES,
    needs=("materials", "flexure"),
    calculate=calculate,
    draw=draw,
)
