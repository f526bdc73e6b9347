"""What the torsion questions share: a beam, its drawing, and the usual mistakes."""

from __future__ import annotations

from itertools import product
from typing import Any

from rcteach.core.formula import cot
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import FORCE, LENGTH, MOMENT, Q
from rcteach.drawing import Sketch
from rcteach.drawing.style import CONCRETE, INK
from rcteach.drawing.twisted import closed_stirrup
from rcteach.labs.c15_torsion.torsion import NEEDS
from rcteach.practice import Draw, Mistake, Worked
from rcteach.practice.mistakes import NO_PHI

WITH_PHI = (*NEEDS, "materials")
WITH_PARTIAL_FACTORS = (*NEEDS, "partial_factors")
ONCE = _("You added the torque's part once. It is for one leg, and the shear's is for both: add it twice.")
OUTLINE = _("You used the whole section. The shear flows round a smaller area, inside the concrete's faces.")


def beam(r: Draw, **values: Any) -> Worked:
    """With a torque and a shear that need steel, unless `values` gives others."""
    b, h = r.number("b", LENGTH, 35, 45, 5), r.number("h", LENGTH, 55, 70, 5)
    grade = 5000 if r.code.safety.usual_fy > 450 else 4000
    fy, bars = r.fy(grade, grade), r.code.bars
    usual = {
        "b": b,
        "h": h,
        "d": h - r.fixed(LENGTH, 6, 60, 2.5),
        "fc": r.fc(240, 350),
        "fy": fy,
        "fyt": fy,
        "cover": r.fixed(LENGTH, 4, 40, 1.5),
        "bar": bars.like("DB12"),
        "long_bar": bars.like("DB20"),
        "legs": 2,
        "theta": 45.0,
        "kind": "equilibrium",
        "slab": "none",
        "Tu": r.number("Tu", MOMENT, 4, 7, 0.25),
        "Vu": r.number("Vu", FORCE, 18, 28, 1),
    }
    x = r.solve("torsion", **usual | values)
    r.require(x.passed)
    return x


def sourced(r: Draw, text: Msg) -> Msg:
    caution = r.code.torsion.caution
    return sym("{text} {caution}", text=text, caution=caution) if caution else text


def hoop(x: Worked) -> list[tuple[Msg, Msg]]:
    return [
        (_("width of the stirrup's centre line"), sym("x_0 = {x}", x=Q(x.x0, LENGTH))),
        (_("height of the stirrup's centre line"), sym("y_0 = {y}", y=Q(x.y0, LENGTH))),
    ]


def edge(x: Worked) -> tuple[Msg, Msg]:
    return _("from a face to the long bars' centres"), sym("a = {a}", a=Q(x.model.beam.edge, LENGTH))


def cut(x: Worked, span: int = 12) -> Sketch:
    b, h, room = x.b, x.h, 0.3 * x.h
    slab, under = (1.3 * h, h - x.hf) if x.slab == "one" else (0.0, h)
    sketch = Sketch("section", _("Section"), (-room, b + slab + room), (-0.7 * room, 1.1 * h), span=span, height=16)
    sketch.area([0, b, b, b + slab, b + slab, 0], [0, 0, under, under, h, h], CONCRETE, INK)
    closed_stirrup(sketch, b=b, h=h, x0=x.x0, y0=x.y0, hook=0.25 * b)
    inset = x.model.beam.edge
    for across, up in product((inset, b - inset), (inset, h - inset)):
        sketch.disc(across, up, 10.0)
    sketch.dimension((0, 0), (b, 0), -0.2 * room, sym("b = {b}", b=Q(b, LENGTH)))
    sketch.dimension((0, 0), (0, h), 0.3 * room, sym("h = {h}", h=Q(h, LENGTH)))
    return sketch


def material_mistakes(r: Draw, x: Worked, steel: float) -> list[Mistake]:
    """For an area of steel that leaves out the code's margin of safety, whichever form that takes."""
    factor, share = r.code.shear.factor, x.fyt_counted / x.fyt
    return [
        Mistake(steel * factor if factor < 1 else None, NO_PHI),
        Mistake(steel * share if share < 0.9 else None, _("You used f_yk. The steel works at f_yk/1.15.")),
    ]


def leg_mistakes(r: Draw, x: Worked) -> list[Mistake]:
    At = x.At_over_s
    enclosed = x.Tu_design / (r.code.shear.factor * 2 * At * x.fyt_counted * cot(x.theta))
    return [
        Mistake(2 * At, _("You left out the 2: the torque is twice the shear flow times the area that it encloses.")),
        Mistake(At * enclosed / (x.b * x.h), OUTLINE),
        *material_mistakes(r, x, At),
    ]
