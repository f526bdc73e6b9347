"""A narrow beam or cantilever: the proportions within which it will not buckle sideways."""

from __future__ import annotations

import numpy as np

from rcteach.codes.topics.slenderness import Unbraced
from rcteach.core.member import NMM
from rcteach.core.text import _, sym
from rcteach.core.units import CM, LENGTH, SPAN, Q
from rcteach.design.slender.sideways import NarrowBeam, SidewaysCheck, check_sideways, longest_unbraced
from rcteach.drawing import Axis, Chart, Panel, Sketch, still
from rcteach.drawing.style import BAD, COMPRESSION, CONCRETE, GOOD, INK, MUTED, tint
from rcteach.labs import inputs
from rcteach.labs.c09_short_columns.common import broken_rules
from rcteach.labs.kit import Calc, Case, Challenge, Choice, Lab, Number, Preset

LONGEST, DEEPEST = 1500 * CM, 150 * CM


class Inputs(Case):
    def cantilever(self) -> bool:
        return self.kind == "cantilever"

    L = Number(
        "L",
        _("length with no sideways restraint"),
        LENGTH,
        200 * CM,
        LONGEST,
        default=800 * CM,
        step=10 * CM,
        limits=(30 * CM, 6000 * CM),
        symbol="l",
        main=True,
    )
    b = inputs.size("b", _("width"), 25 * CM, 15 * CM, 50 * CM, main=True)
    h = inputs.size("h", _("overall depth"), 60 * CM, 30 * CM, DEEPEST, main=True)
    kind = Choice("kind", _("the member is"), {"beam": _("a beam"), "cantilever": _("a cantilever")}, main=True)


def _depth(h: float) -> float:
    return 0.9 * h


def calculate(x: Inputs, calc: Calc) -> SidewaysCheck:
    beam = NarrowBeam(L=x.L, b=x.b, h=x.h, d=_depth(x.h), cantilever=x.cantilever(), units=NMM)
    found = check_sideways(beam, code=x.code)
    calc.note(_("The effective depth is taken as 0.9·h."))
    calc.include(found.record)
    longest = Q(found.longest, SPAN, 3)
    if found.ok:
        sentence = _("Sideways buckling may be ignored, up to a length of {most}.", most=longest)
    elif found.longest:
        sentence = _("Widen it, or hold its compressed edge sideways within {most}.", most=longest)
    else:
        sentence = _("Widen it, hold its compressed edge all along, or analyse its buckling.")
    calc.verdict(*broken_rules(calc), sentence, ok=found.ok)
    return found


def plan(x: Inputs, found: SidewaysCheck) -> Panel:
    room, along = still(LONGEST, x.L * (1 - 1e-9)), np.linspace(0, 1, 31)
    frame = (-0.06 * room, 1.06 * room), (-0.11 * room, 0.13 * room)
    sketch = Sketch("plan", _("Seen from above"), *frame, span=12, height=12)
    sketch.box(0, -x.b / 2, x.L, x.b / 2)
    if x.cantilever():
        sketch.ground((0, 0.05 * room), (0, -0.05 * room))
    else:
        for end in (0.0, x.L):
            sketch.ground((end - 0.02 * room, -x.b / 2), (end + 0.02 * room, -x.b / 2))
            sketch.ground((end + 0.02 * room, x.b / 2), (end - 0.02 * room, x.b / 2))
    sketch.dimension((0, -x.b / 2), (x.L, -x.b / 2), -0.06 * room, sym("l = {L}", L=Q(x.L, SPAN, 3)))
    if not found.ok:
        wave = 0.06 * room * (1 - np.cos(np.pi * along / 2) if x.cantilever() else np.sin(np.pi * along))
        ys = np.append(wave + x.b / 2, wave[::-1] - x.b / 2)
        sketch.area(x.L * np.append(along, along[::-1]), ys, tint(BAD, 0.15), BAD, 1)
        sketch.label(x.L * along[wave.argmax()], ys.max(), _("may buckle"), "nw" if x.cantilever() else "n", BAD)
    return sketch


def section(x: Inputs, found: SidewaysCheck) -> Panel:
    room = still(DEEPEST, x.h * (1 - 1e-9), x.b)
    sketch = Sketch("section", _("Section"), (-0.55 * room, 0.55 * room), (-0.1 * room, 1.18 * room), span=4, height=20)
    xs, ys = np.array([-1, 1, 1, -1]) * x.b / 2, np.array([0, 0, 1, 1]) * x.h
    sketch.area(xs, ys, CONCRETE, INK)
    low, high = (0.0, 0.3 * x.h) if x.cantilever() else (0.7 * x.h, x.h)
    sketch.box(-x.b / 2, low, x.b / 2, high, tint(COMPRESSION, 0.3), None)
    sketch.label(x.b / 2, (low + high) / 2, _("compressed"), "e", COMPRESSION)
    sketch.dimension((-x.b / 2, 0), (-x.b / 2, x.h), 0.08 * room, Q(x.h, LENGTH))
    sketch.dimension((-x.b / 2, x.h), (x.b / 2, x.h), 0.06 * room, Q(x.b, LENGTH))
    return sketch


def limits(x: Inputs, found: SidewaysCheck) -> Panel:
    across = Axis(sym("h/b"), 0, still(10, x.h / x.b * (1 - 1e-9)))
    chart = Chart(
        "limits",
        _("The proportions that are safe"),
        across,
        Axis(sym("l/b"), 0, still(80, x.L / x.b)),
        span=8,
        height=20,
    )
    depths = np.append(0.01, np.linspace(0.25, 10, 40))
    depths = np.sort(np.concatenate([depths, depths + 1e-6]))
    beams = (Unbraced(length=1.0, b=1.0, h=h, d=_depth(h), cantilever=x.cantilever()) for h in depths.tolist())
    lengths = [longest_unbraced(x.code, beam) for beam in beams]
    chart.area([depths[0], *depths, depths[-1]], [0, *lengths, 0], tint(GOOD, 0.12), GOOD, 2)
    chart.label(1.5, 5, _("safe"), "n", GOOD)
    chart.label(7, 65, _("may buckle"), "c", MUTED)
    chart.here(x.h / x.b, x.L / x.b)
    return chart


def draw(x: Inputs, found: SidewaysCheck) -> list[Panel]:
    return [plan(x, found), section(x, found), limits(x, found)]


PRESETS = (
    Preset(_("A narrow roof girder"), "eit", L="9m", b="20cm", h="140cm"),
    Preset(_("A long cantilever"), "eit", L="7m", b="25cm", h="60cm", kind="cantilever"),
)

CHALLENGES = (
    Challenge(
        "narrowest",
        _("Find a width at which this girder is safe, but would not be if it were a fifth narrower."),
        start={"L": "14m", "h": "100cm", "b": "18cm"},
        free=["b"],
        met=lambda outcome: outcome.calc.passed and (outcome.calc.utilisation or 0.0) > 0.8,
        solution=[{"b": "30cm"}, {"b": "43cm"}],
    ),
)

LAB = Lab(
    "sideways-buckling",
    10,
    _("A beam that buckles sideways"),
    inputs=Inputs.declared(),
    presets=PRESETS,
    challenges=CHALLENGES,
    needs=("slenderness",),
    calculate=calculate,
    draw=draw,
)
