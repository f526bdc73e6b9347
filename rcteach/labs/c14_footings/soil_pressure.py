"""The pressure under a rigid base, as its load moves out through the kern."""

from __future__ import annotations

import numpy as np

from rcteach.core.member import NMM
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import CM, FORCE, LENGTH, MOMENT, PERCENT, SOIL_PRESSURE, SPAN, TONNE, Q
from rcteach.design.footings import soil
from rcteach.drawing import Axis, Chart, Panel, Sketch, footing, still
from rcteach.drawing.style import ACCENT, BAD, COMPRESSION, CONCRETE, GOOD, INK, MUTED, PAPER, tint
from rcteach.labs.c14_footings import common
from rcteach.labs.kit import Calc, Case, Challenge, Lab, Number, Preset, optional

TM = MOMENT.kgf.size


class Inputs(Case):
    e = optional(
        Number("e", _("eccentricity"), LENGTH, 0, 130 * CM, default=30 * CM, step=CM, limits=(0.0, 15_000.0), main=True)
    )
    L = common.side("L", _("length of the base"), 300 * CM, main=True)
    P = Number(
        "P",
        _("service load, with the weights"),
        FORCE,
        20 * TONNE,
        200 * TONNE,
        default=60 * TONNE,
        limits=(100.0, 1e8),
        main=True,
    )
    B = common.side("B", _("width of the base"), 200 * CM)
    M = optional(Number("M", _("service moment, along L"), MOMENT, 0, 80 * TM, limits=(0.0, 1e12)))
    M2 = Number("M2", _("service moment, along B"), MOMENT, 0, 40 * TM, default=0.0, limits=(0.0, 1e12))
    qa = optional(common.allowable())


def state(found: soil.SoilCheck) -> Msg:
    under, most = found.pressure, Q(found.q_max, SOIL_PRESSURE)
    if under.uniform:
        return _("The load is central, so the pressure is a uniform {q}.", q=most)
    if not under.lifts:
        least = Q(under.least, SOIL_PRESSURE)
        return _("The load is inside the kern: all the base bears, from {least} to {most}.", least=least, most=most)
    share = Q(under.bearing_area / (under.L * under.B), PERCENT, 3)
    return _("The load is outside the kern: only {share} of the base bears, at up to {most}.", share=share, most=most)


def calculate(x: Inputs, calc: Calc) -> soil.SoilCheck:
    M = x.P * (x.e or 0.0) if x.M is None else x.M
    found = soil.check_soil(soil.LoadedBase(L=x.L, B=x.B, P=x.P, M=M, M2=x.M2, qa=x.qa, units=NMM))
    calc.include(found.record)
    calc.controls.show(Inputs.M, M)
    calc.controls.show(Inputs.e, M / x.P)
    if found.ok:
        calc.verdict(state(found), ok=calc.tick_if(x.qa is not None))
    else:
        common.give_verdict(calc)
    return found


def elevation(x: Inputs, found: soil.SoilCheck) -> Panel:
    under, half, e = found.pressure, x.L / 2, found.record.results["e"]
    assert isinstance(e, Q)
    size = still(3000.0, x.L)
    h, deep = 0.13 * size, 0.42 * size
    title = _("The pressure along the harder-pressed edge") if x.M2 else _("The pressure under the base")
    sketch = Sketch("elevation", title, (-0.62 * size, 0.62 * size), (-deep - 0.12 * size, 0.52 * size), span=5)
    footing.pad(sketch, -half, half, h, [], 0.0)
    scale, start = deep / max(still(40 * common.PRESSURE, 3 * x.P / (x.B * x.L)), found.q_max), half - found.contact
    heel = under.at(start, x.B / 2)
    footing.pressure(sketch, [start, half], [heel * scale, found.q_max * scale])
    most = sym("q_max = {q}", q=Q(found.q_max, SOIL_PRESSURE, 3))
    sketch.label(half, -found.q_max * scale, most, "sw", COMPRESSION, bold=True)
    if found.contact < x.L:
        sketch.line([-half, start], [-0.02 * size, -0.02 * size], BAD, 2, "dot")
        sketch.label((start - half) / 2, -0.02 * size, _("lifts off"), "s", BAD)
    elif not under.uniform:
        sketch.label(-half, -heel * scale, Q(heel, SOIL_PRESSURE, 3), "s", COMPRESSION)
    sketch.box(-x.L / 6, 0, x.L / 6, h, tint(GOOD, 0.2), GOOD, width=1)
    sketch.label(0, h / 2, _("middle third"), "c", GOOD)
    sketch.line([0, 0], [h, h + 0.17 * size], MUTED, 1, "dashdot")
    sketch.arrow((e.value, h + 0.28 * size), (e.value, h), INK, sym("P = {P}", P=Q(x.P, FORCE)))
    sketch.dimension((0, h), (e.value, h), 0.08 * size, sym("e"))
    sketch.handle(e.value, h + 0.2 * size, _("Move the load"), across=("e", 1))
    return sketch


def plan(x: Inputs, found: soil.SoilCheck) -> Panel:
    under, size = found.pressure, still(3000.0, x.L, x.B)
    sketch = Sketch("plan", _("The kern, in plan"), (-0.72 * size, 0.58 * size), (-0.7 * size, 0.58 * size), span=3)
    with sketch.marked(given=True):
        sketch.box(-x.L / 2, -x.B / 2, x.L / 2, x.B / 2, PAPER, INK, hatch=".")
    with sketch.marked(given=False):
        bearing = [x for x, _y in under.bearing], [y for _x, y in under.bearing]
        sketch.area(*bearing, CONCRETE, COMPRESSION)
    sketch.area([x.L / 6, 0, -x.L / 6, 0], [0, x.B / 6, 0, -x.B / 6], tint(GOOD, 0.25), GOOD)
    sketch.label(0, -x.B / 6, _("kern"), "s", GOOD)
    whole = under.net(under.base)
    with sketch.marked(given=True):
        sketch.points(whole.Mx / whole.P, whole.My / whole.P, INK, 11)
        sketch.label(whole.Mx / whole.P, whole.My / whole.P, sym("P"), "n", bold=True)
    corner = -x.L / 2, -x.B / 2
    sketch.dimension(corner, (x.L / 2, -x.B / 2), -0.06 * size, sym("L = {L}", L=Q(x.L, SPAN)))
    sketch.dimension(corner, (-x.L / 2, x.B / 2), 0.06 * size, sym("B = {B}", B=Q(x.B, SPAN)))
    return sketch


def against_e(x: Inputs, found: soil.SoilCheck) -> Panel:
    chart = Chart(
        "growth",
        _("The greatest pressure, under one moment"),
        Axis(sym("e/L"), 0, 0.5),
        Axis(_("q_max over the mean, P/(B·L)"), 0, 8),
        span=4,
    )
    unit, inside, outside = {"P": 1.0, "B": 1.0}, np.array([0, 1 / 6]), np.linspace(1 / 6, 0.45, 30)
    chart.band(0, 1 / 6, GOOD, _("kern"))
    chart.band(0.5 / soil.AGAINST_OVERTURNING, 0.5, BAD, _("near overturning"))
    lifted = soil.lifted_pressure(**unit, lc=soil.contact_length(L=1.0, e=outside))
    chart.curve([*inside, *outside], [*soil.toe_pressure(**unit, L=1.0, e=inside), *lifted], COMPRESSION)
    beyond = np.array([1 / 6, 0.5])
    pulling = soil.toe_pressure(**unit, L=1.0, e=beyond)
    chart.curve(beyond, pulling, MUTED, 1.5, "dashdot")
    chart.label(0.5, 2.9, _("if soil could pull"), "sw", MUTED)
    mean, whole = x.P / (x.B * x.L), found.pressure.net(found.pressure.base)
    if x.qa and x.qa < 8 * mean:
        chart.horizontal(x.qa / mean, sym("q_a"), BAD, "solid", "ne")
    chart.here(whole.Mx / (x.P * x.L), found.q_max / mean, Q(found.q_max, SOIL_PRESSURE, 3), color=ACCENT)
    return chart


def draw(x: Inputs, found: soil.SoilCheck) -> list[Panel]:
    return [elevation(x, found), plan(x, found), against_e(x, found)]


PRESETS = (
    Preset(_("Example 1: inside the kern"), L="3m", B="2m", P="60t", M="18t-m"),
    Preset(_("Example 1: the heel lifts"), L="3m", B="2m", P="60t", M="45t-m"),
    Preset(_("On the edge of the kern"), e="50cm"),
    Preset(_("Two moments lift a corner"), e="45cm", M2="18t-m"),
)

CHALLENGES = (
    Challenge(
        "just-bearing",
        _("Make the base just long enough for all of it to bear: its least pressure under a tenth of its greatest."),
        start={"M": "36t-m", "L": "2m", "qa": "20t/m2"},
        free=["L"],
        met=lambda outcome: (
            outcome.calc.passed
            and outcome.case.gave(Inputs.qa)
            and not outcome.model.pressure.lifts
            and outcome.result("q_min") < 0.1 * outcome.result("q_max")
        ),
        solution={"L": "3.7m"},
    ),
)

LAB = Lab(
    "soil-pressure",
    14,
    _("The pressure under a footing"),
    inputs=Inputs.declared(),
    either=(("e", "M"),),
    presets=PRESETS,
    challenges=CHALLENGES,
    needs=("footings",),
    calculate=calculate,
    draw=draw,
)
