"""What the chapter's questions share."""

from __future__ import annotations

import math
from typing import Any

from rcteach.core.text import _, sym
from rcteach.core.units import FORCE, LENGTH, SOIL_PRESSURE, SPAN, Q
from rcteach.drawing import Sketch, footing
from rcteach.drawing.style import INK
from rcteach.labs.c14_footings.common import NEEDS as NEEDS
from rcteach.practice import Draw, Worked

WITH_PHI = (*NEEDS, "materials")
GROSS = _("You added the weight of the footing and the fill. The soil carries that directly, so it bends nothing.")
FROM_CENTRE = _("You measured from the column's centre. The critical section for bending is at its face.")


def site(r: Draw) -> dict[str, Any]:
    """The materials, and the soil but for its strength."""
    depth = r.fixed(LENGTH, 150, 1500, 60)
    return {"fc": r.fc(240, 280), "fy": r.code.safety.usual_fy, "depth": depth, "dowel": r.code.bars.like("DB12")}


def loads(r: Draw) -> dict[str, float]:
    return {"PD": r.number("PD", FORCE, 50, 100, 5), "PL": r.number("PL", FORCE, 20, 60, 5)}


def pad(r: Draw) -> Worked:
    """An oblong footing that passes."""
    P, qa, c = loads(r), r.number("qa", SOIL_PRESSURE, 18, 26, 2), r.number("c", LENGTH, 35, 50, 5)
    step, depth_step = r.fixed(LENGTH, 10, 100, 6), r.fixed(LENGTH, 5, 50, 2)
    B = step * math.ceil(0.97 * math.sqrt(sum(P.values()) / (0.82 * qa)) / step)
    L = B + step * r.choice("longer", (2, 3, 4))
    d = depth_step * math.ceil(0.26 * (L - c) / depth_step)
    x = r.solve("footing", kind="spread", L=L, B=B, d=d, c1=c, c2=c, qa=qa, **P, **site(r))
    r.require(x.passed)
    return x


def pad_views(x: Worked) -> list[Sketch]:
    L, B, h = x.L, x.B, x.h
    above = Sketch("plan", _("Plan"), (-0.7 * L, 0.55 * L), (-0.5 * B - 0.2 * L, 0.55 * B), span=5, height=14)
    footing.plan(above, L, B, x.c1, x.c2)
    above.dimension((-L / 2, -B / 2), (L / 2, -B / 2), -above.em, sym("L = {L}", L=Q(L, SPAN)))
    above.dimension((-L / 2, -B / 2), (-L / 2, B / 2), above.em, sym("B = {B}", B=Q(B, SPAN)))
    side = Sketch("side", _("Section along L"), (-0.6 * L, 0.7 * L), (-0.08 * L, h + 0.4 * L), span=7, height=14)
    footing.pad(side, -L / 2, L / 2, h, [(0, x.c1)], 0.13 * L)
    footing.bar(side, 75 - L / 2, L / 2 - 75, h - x.d)
    side.arrow((0, h + 0.3 * L), (0, h + 0.16 * L), INK, sym("P"))
    side.dimension((L / 2, h), (L / 2, h - x.d), side.em, sym("d = {d}", d=Q(x.d, LENGTH)))
    return [above, side]
