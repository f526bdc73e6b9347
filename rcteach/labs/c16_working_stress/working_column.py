"""A short column's allowable load."""

from __future__ import annotations

from typing import Literal, NamedTuple

import numpy as np

from rcteach.codes import working_stress as thai
from rcteach.codes.bars import read_bars
from rcteach.core.member import NMM
from rcteach.core.record import comparison
from rcteach.core.text import _, sym
from rcteach.core.units import CM, FORCE, KSC, LENGTH, PERCENT, TONNE, Q
from rcteach.design.working_stress.column import WorkingColumn, WorkingColumnCheck, check_working_column
from rcteach.drawing import Axis, Chart, Panel, Sketch, still
from rcteach.drawing.style import BAD, COMPRESSION, CONCRETE, GOOD, INK, MUTED
from rcteach.labs import inputs
from rcteach.labs.kit import Calc, Case, Challenge, Choice, Lab, Number, Preset, Text, holding

KINDS = {"tied": _("a square, with ties"), "spiral": _("a circle, with a spiral")}


class Inputs(Case):
    P = Number("P", _("service load"), FORCE, 0, 200 * TONNE, step=TONNE, default=60 * TONNE, main=True)
    h = inputs.size("h", _("side or diameter"), 30 * CM, 20 * CM, 50 * CM, main=True)
    bars = Text("bars", _("bars"), read_bars, ("4DB20", "6DB20", "8DB25"), default="6DB20", main=True)
    kind = holding(Choice("kind", _("column"), KINDS, main=True), Literal["tied", "spiral"])
    fc = inputs.fc(240 * KSC)
    fy = inputs.fy()


class Model(NamedTuple):
    column: WorkingColumn
    found: WorkingColumnCheck


def calculate(x: Inputs, calc: Calc) -> Model:
    column = WorkingColumn(h=x.h, bars=x.bars, fc=x.fc, fy=x.fy, P=x.P, kind=x.kind, units=NMM)
    found = check_working_column(column, code=x.code)
    calc.include(found.record)
    both = comparison(("P", Q(x.P, FORCE)), ("P_a", Q(found.P_allow, FORCE)))
    if next(check.ok for check in found.checks if check.name == "load"):
        calc.verdict(_("The load is within what is allowed: {both}.", both=both), ok=found.ok)
    else:
        calc.verdict(_("The column is overloaded: {both}.", both=both), ok=False)
    calc.warn(thai.CAVEAT)
    return Model(column, found)


def section(model: Model, *, cover: float, room: float) -> Sketch:
    """`room` is the size of column that the drawing has room for."""
    column, half = model.column, model.column.h / 2
    sketch = Sketch("section", _("Section"), (-0.65 * room, 0.65 * room), (-0.65 * room, 0.7 * room), span=5, height=20)
    hoop = half - cover - 5
    with sketch.marked(given=True):
        if column.kind == "tied":
            sketch.box(-half, -half, half, half)
            sketch.line([-hoop, hoop, hoop, -hoop, -hoop], [-hoop, -hoop, hoop, hoop, -hoop], MUTED, 2)
        else:
            turn = np.linspace(0, 2 * np.pi, 61)
            sketch.area(half * np.cos(turn), half * np.sin(turn), CONCRETE, INK)
            sketch.line(hoop * np.cos(turn), hoop * np.sin(turn), MUTED, 2)
        for (across, up), db in zip(model.found.places, column.bars.diameters, strict=True):
            sketch.disc(across, up, db / 2, COMPRESSION)
        sketch.label(0, -half, str(column.bars), "s", COMPRESSION, bold=True)
    sketch.dimension((-half, half), (half, half), 0.06 * room, sym("h = {v}", v=Q(column.h, LENGTH)))
    return sketch


def against_steel(x: Inputs, model: Model) -> Panel:
    found, ratios = model.found, np.linspace(0, 0.09, 10)
    up = Axis(_("service load"), 0, still(300 * TONNE, x.P, found.P_allow), FORCE)
    chart = Chart("load", _("Allowable load against steel ratio"), Axis(sym("ρ_g"), 0, 0.09, PERCENT), up, span=7)
    chart.band(*thai.COLUMN_STEEL, GOOD, _("permitted"))
    chart.curve(ratios, model.column.load(Ag=found.Ag, fc=x.fc, fs=found.fs, rho_g=ratios), label=sym("P_a"))
    chart.horizontal(x.P, sym("P"), BAD, "solid")
    chart.here(found.rho_g, found.P_allow, Q(found.P_allow, FORCE))
    return chart


def draw(x: Inputs, model: Model) -> list[Panel]:
    return [section(model, cover=x.code.bars.cover, room=still(Inputs.h.high, x.h)), against_steel(x, model)]


LAB = Lab(
    "working-column",
    16,
    _("A column by working stress"),
    inputs=Inputs.declared(),
    presets=(
        Preset(_("Example 4: a tied column"), h="30cm", bars="6DB20", fc="240ksc", fy="4000ksc", P="60t"),
        Preset(_("The same bars in a spiral"), h="35cm", bars="6DB20", fc="240ksc", fy="4000ksc", kind="spiral"),
    ),
    challenges=(
        Challenge(
            "just-enough",
            _("Choose a size and bars that carry this load, with under 10 % to spare."),
            start={"P": "100t"},
            free=["h", "bars"],
            met=lambda outcome: outcome.calc.passed and outcome.result("P_allow") < 110 * TONNE,
            solution={"h": "40cm", "bars": "6DB20"},
        ),
    ),
    needs=("detailing",),
    calculate=calculate,
    draw=draw,
)
