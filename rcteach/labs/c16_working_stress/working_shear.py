"""Stirrups by working stress."""

from __future__ import annotations

import numpy as np

from rcteach.codes import working_stress as thai
from rcteach.codes.catalogues import usual_fy
from rcteach.core.member import NMM
from rcteach.core.record import at_most
from rcteach.core.text import _, sym
from rcteach.core.units import FORCE, KSC, LENGTH, STRESS, TONNE, Q
from rcteach.design.flexure.section import BELOW_STEEL
from rcteach.design.materials import STEELS
from rcteach.design.working_stress.web import SIZES, WorkingStirrups, WorkingWeb, design_working_stirrups
from rcteach.drawing import Axis, Chart, Panel, Sketch, still
from rcteach.drawing.style import BAD, COMPRESSION, INK, MUTED, TENSION, tint
from rcteach.labs import inputs
from rcteach.labs.kit import Calc, Case, Challenge, Lab, Number, Preset


class Inputs(Case):
    def stirrup_steel(self) -> float:
        return usual_fy(self.bar)

    V = Number("V", _("service shear"), FORCE, 0, 30 * TONNE, step=TONNE / 5, default=10 * TONNE, main=True)
    bar = inputs.bar("RB9", SIZES, main=True)
    d = inputs.d(main=True)
    b = inputs.b()
    fc = inputs.fc(240 * KSC)
    fyt = Number(
        "fyt", _("stirrups' yield strength"), STRESS, 2400 * KSC, 5000 * KSC, default=stirrup_steel, limits=STEELS
    )


def calculate(x: Inputs, calc: Calc) -> WorkingStirrups:
    web = WorkingWeb(b=x.b, d=x.d, fc=x.fc, fyt=x.fyt, V=x.V, bar=x.bar, units=NMM)
    found = design_working_stirrups(web, code=x.code)
    calc.include(found.record)
    if not found.ok:
        calc.verdict(ok=False)
    elif at_most(x.V, found.Vc):
        s = Q(found.stirrups.s, LENGTH)
        calc.verdict(_("The concrete can carry it all. Use the least stirrups, {bar} at {s}.", bar=x.bar, s=s), ok=True)
    else:
        shares = {"Vc": Q(found.Vc, FORCE), "bar": x.bar, "s": Q(found.stirrups.s, LENGTH)}
        calc.verdict(_("The concrete carries {Vc}, and {bar} at {s} carry the rest.", **shares), ok=True)
    calc.warn(thai.CAVEAT)
    return found


def elevation(x: Inputs, found: WorkingStirrups) -> Panel:
    edge, s = x.code.bars.length(BELOW_STEEL), found.stirrups.s
    h = x.d + edge
    length, face = 3 * h, 0.4 * h
    sketch = Sketch(
        "web", _("The end of the beam"), (-0.1 * h, length + 0.1 * h), (-0.6 * h, 1.4 * h), span=7, height=18
    )
    sketch.box(0, 0, length, h)
    sketch.box(0, -0.45 * h, face, 0)
    sketch.line([edge / 2, length], [edge, edge], INK, 3)
    sketch.line([edge / 2, length], [h - edge, h - edge], MUTED, 1.5)
    sketch.line([face, face + x.d], [0, x.d], MUTED, 1.5, "dash")
    sketch.dimension((face, 0), (face + x.d, 0), -0.12 * h, sym("d = {v}", v=Q(x.d, LENGTH)))
    with sketch.marked(given=True):
        sketch.line([face + x.d] * 2, [0, 1.15 * h], INK, 1, "dashdot")
        sketch.label(face + x.d, 1.15 * h, sym("V = {v}", v=Q(x.V, FORCE)), "n", bold=True)
    for at in np.arange(face + s / 2, length, max(s, length / 120)):
        sketch.line([at, at], [0.7 * edge, h - 0.7 * edge], TENSION, 2)
    spaced = sym("{bar} @ {s}", bar=x.bar, s=Q(s, LENGTH))
    sketch.label(0.75 * length, 0, spaced, "s", TENSION if found.ok else BAD, bold=True)
    return sketch


def shares(x: Inputs, found: WorkingStirrups) -> Panel:
    reach = still(Inputs.V.high, x.V)
    across, up = Axis(_("service shear"), 0, reach, FORCE), Axis(_("shear carried"), 0, reach, FORCE)
    chart = Chart("shares", _("Who carries the shear"), across, up, span=5, height=18)
    most = min(found.V_max, reach)
    Vc = min(found.Vc, most)
    chart.area([0, Vc, most, most], [0, Vc, Vc, 0], tint(COMPRESSION, 0.2), COMPRESSION)
    chart.label(0.7 * most, Vc / 2, _("concrete"), "c", COMPRESSION)
    if Vc < most:
        chart.area([Vc, most, most], [Vc, most, Vc], tint(TENSION, 0.16), TENSION)
        chart.label((Vc + 3 * most) / 4, (3 * Vc + most) / 4, _("stirrups"), "c", TENSION)
    if found.V_max < reach:
        chart.band(found.V_max, reach, BAD)
        chart.vertical(found.V_max, sym("V_max"), BAD, side="sw")
    chart.here(x.V, x.V, Q(x.V, FORCE))
    return chart


def draw(x: Inputs, found: WorkingStirrups) -> list[Panel]:
    return [elevation(x, found), shares(x, found)]


LAB = Lab(
    "working-shear",
    16,
    _("Stirrups by working stress"),
    inputs=Inputs.declared(),
    presets=(
        Preset(_("Example 3: stirrups"), b="30cm", d="44cm", fc="240ksc", V="10t", bar="RB9"),
        Preset(_("A web that is too small"), b="20cm", d="34cm", fc="240ksc", V="16t", bar="DB12"),
    ),
    challenges=(
        Challenge(
            "concrete-alone",
            _("Find a depth at which the concrete alone carries this shear, with under 5 % to spare."),
            start={"V": "8t"},
            free=["d"],
            met=lambda outcome: outcome.calc.passed and 1 <= outcome.result("Vc") / (8 * TONNE) < 1.05,
            solution=[{"d": "61cm"}, {"d": "59cm"}],
        ),
    ),
    needs=("detailing",),
    calculate=calculate,
    draw=draw,
)
