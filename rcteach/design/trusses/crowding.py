"""Members that are drawn along one another, and would each count on the same concrete or the same room for bars."""

from __future__ import annotations

import math
from collections.abc import Mapping
from itertools import permutations

from rcteach.core.record import Record
from rcteach.core.text import _
from rcteach.design.trusses.check import TrussCheck
from rcteach.design.trusses.model import TrussModel

_ALONG = 10.0  # degrees: members that differ by more than this fan out, or cross
_LAYER = 50.0  # mm: a layer of bars, with the gap beside it


def _lies_on(model: TrussModel, one: str, other: str, widths: Mapping[str, float]) -> bool:
    """Whether the middle of one is alongside the other, and nearer to it than their widths allow."""
    if model.truss.angle(model.ends[one], model.ends[other]) > _ALONG:
        return False
    ((x0, y0), (x1, y1)), (start, end) = model.line(one), model.line(other)
    dx, dy = (x0 + x1) / 2 - start[0], (y0 + y1) / 2 - start[1]
    ux, uy = model.truss.direction(model.ends[other], model.ends[other][0])
    alongside = 0 < dx * ux + dy * uy < math.dist(start, end)
    return alongside and abs(dx * uy - dy * ux) < (widths[one] + widths[other]) / 2


def check_crowding(record: Record, model: TrussModel, found: TrussCheck) -> None:
    """Fails `overlap`."""
    for widths in (found.widths, dict.fromkeys(found.steel, _LAYER)):
        for one, other in permutations(widths, 2):
            if _lies_on(model, one, other, widths):
                text = _("{one} lies on {other}: take one of them away, or move them apart.", one=one, other=other)
                record.fault("overlap", text)
                return
