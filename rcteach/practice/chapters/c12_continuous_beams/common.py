"""What the chapter's questions share."""

from __future__ import annotations

from collections.abc import Sequence

from rcteach.core.text import _
from rcteach.core.units import SPAN, Q
from rcteach.drawing import Sketch
from rcteach.drawing.line_of_beams import draw_line
from rcteach.practice import Draw

NEEDS = ("safety", "loads", "detailing", "flexure", "shear", "serviceability", "redistribution")


def elevation(spans: Sequence[float], *, loaded: bool = True) -> Sketch:
    length = sum(spans)
    sketch = Sketch("beam", _("Elevation"), (-0.06 * length, 1.06 * length), (-0.19 * length, 0.08 * length), span=12)
    sketch.em = length / 28
    draw_line(sketch, spans, labels=[Q(L, SPAN) for L in spans])
    if loaded:
        sketch.spread_load(0, length, 0.2 * sketch.em)
    return sketch


def materials(r: Draw) -> dict[str, float]:
    return {"fc": r.code.bars.concrete(r.fc(240, 350)), "fy": r.code.bars.steel(r.fy(4000, 5000))}
