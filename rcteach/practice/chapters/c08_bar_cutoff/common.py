"""What the chapter's questions share: a loaded span, its drawing and its steps."""

from __future__ import annotations

import math
from typing import Any

from rcteach.codes.bars import Bars, width_needed
from rcteach.core.record import Step
from rcteach.core.text import _, sym
from rcteach.core.units import LENGTH, LINE_LOAD, SPAN, Q
from rcteach.drawing import Sketch
from rcteach.drawing.style import TENSION
from rcteach.labs.kit import Calc
from rcteach.mechanics import bending
from rcteach.practice import Draw, Worked
from rcteach.practice.figures import beam

TOPICS = ("safety", "detailing", "flexure", "shear", "bond", "cutoff", "loads", "redistribution")
NEEDS = (*TOPICS, "materials")
BEAM = ("L", "wu", "b", "h", "d", "fc", "fy")
HALF = _("You scaled the strength by the area. Fewer bars have a shallower block, and so a longer lever arm.")
NO_EXTENSION = _("You stopped at the theoretical point. Add max(d, 12d_b) at each end.")


def ductile_factor(r: Draw) -> float:
    """The resistance over the nominal strength, when the steel's strain is far past yield."""
    return r.code.flexure.factor(eps_t=1.0, eps_y=0.002)


def loaded(
    r: Draw,
    support: str,
    bars: Bars,
    *,
    place: str,
    divisor: float,
    spans: tuple[float, float],
    steel: float = 4000,
    **more: Any,
) -> Worked:
    """A span whose load, a round figure, uses most of the strength of these bars. Its cuts have extra stirrups."""
    h, fc, fy = r.number("h", LENGTH, 55, 70, 5), r.fc(240, 350), r.fy(steel, steel)
    b, d, L = r.number("b", LENGTH, 35, 45, 5), h - r.fixed(LENGTH, 6, 60, 2.5), r.number("L", SPAN, *spans, 0.2)
    r.require(width_needed(bars.diameters) <= b)
    materials = r.code.safety.materials(fc=fc, fy=fy)
    a = materials.value(bending.block_at_yield, As=bars.area, b=b)
    strength = ductile_factor(r) * bending.moment_single(As=bars.area, fs=materials.fy, d=d, a=a)
    step = r.fixed(LINE_LOAD, 0.1, 1, 0.1)
    wu = math.floor(r.choice("use", (0.88, 0.92, 0.96)) * strength * divisor / L**2 / step) * step
    given = {
        "support": support,
        "L": L,
        "wu": wu,
        "b": b,
        "d": d,
        "h": h,
        "fc": fc,
        "fy": fy,
        "bars" + place: bars,
        "cover": r.code.bars.cover,
        "bar": r.code.bars.like("DB20"),
        "stirrup": r.code.bars.like("DB12"),
        "s": r.code.bars.length(100.0),
        "extra": "yes",
    }
    return r.solve("bar-cutoff", **(given | more))


def elevation(x: Worked, top: bool = False, cut: bool = True, label: Any = None) -> Sketch:
    """The span with its bars. The length of a cut bar is not to scale."""
    L, h, load = x.L, x.h, sym(x.outcome.case.code.symbol("w_u") + " = {w}", w=x.q("wu"))
    if x.support == "end":
        sketch = Sketch("beam", _("Elevation"), (-0.1 * L, 1.15 * L), (-0.22 * L, h + 0.2 * L), span=12, height=12)
        sketch.em, column, stub = 0.04 * L, 0.06 * L, 0.07 * L
        sketch.box(0, 0, 1.13 * L, h)
        for left in (-column, L):
            sketch.box(left, -stub, left + column, h + stub)
        sketch.spread_load(0.01 * L, 0.99 * L, h, load)
        sketch.dimension((0, -stub), (L, -stub), -0.04 * L, sym("L_n = {L}", L=Q(L, SPAN)))
    else:
        sketch = beam(L, h, load, cantilever=x.support == "cantilever")
    if not top:
        sketch.line([0, L], [0.15 * h] * 2, TENSION, 2.5)
    elif x.support == "cantilever":
        sketch.line([0, 0.98 * L], [0.88 * h] * 2, TENSION, 2.5)
    start, end = (0.2, 0.8) if not top else (0, 0.5) if x.support == "cantilever" else (0.7, 1.13)
    if cut:
        y = (0.4 if not top else 0.7 if x.support == "cantilever" else 0.8) * h
        sketch.line([start * L, end * L], [y, y], TENSION, 2.5)
    sketch.label((start + min(end, 1)) * L / 2, 0, label or sym("l = ?"), "s", TENSION, bold=True)
    return sketch


def steps(x: Worked, *results: str) -> Calc:
    """Only the steps that give these results, in this order."""
    calc = Calc()
    calc.lines += [line for name in results for line in x.calc.lines if isinstance(line, Step) and line.result == name]
    return calc


CUT_STEPS = ("Mu", "a_kept", "Mn_kept", "phiMn_kept", "theoretical", "extension", "cut_length")
