"""The search for the smallest footing or cap that passes."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from rcteach.codes import Code
from rcteach.core.record import Record
from rcteach.core.text import InputError
from rcteach.design.footings.block import allowance, cover_of
from rcteach.design.footings.records import Fails, Trial, first_that_passes

PLAN_STEP = 100.0
DEPTH_STEP = 50.0
_DEEPER = 60  # steps, at most
_WIDER = 20
_NOT_OF_SIZE = ("fc_min", "fc_max", "fy_min", "fy_max", "bearing")  # checks that no size would cure


class Size(NamedTuple):
    """`h` is None where it follows from d."""

    L: float
    B: float
    h: float | None


def smallest(
    code: Code,
    check: Callable[[Record, Size], object],
    *,
    plan: tuple[float, float] | Callable[[float, int], tuple[float, float]],
    h: float | None,
    d: float | None,
    thinnest: Callable[[], float],
    excused: tuple[str, ...] = (),
) -> Size:
    """The thinnest that passes, on the least plan that anchors its bars. If none does, the first that was tried.

    `plan` is given, or gives L and B for a thickness, with so many steps added. `excused` checks may fail.
    """
    depth_given, plan_given = bool(h or d), not callable(plan)
    start = h or (d + cover_of(code) + allowance(code) if d else thinnest())

    def size(index: int, extra: int) -> Size:
        thickness = start + index * code.bars.length(DEPTH_STEP)
        L, B = plan(thickness, extra) if callable(plan) else plan
        return Size(L, B, h if depth_given else thickness)

    def attempt(index: int) -> Size | None:
        for extra in range(1 if plan_given else _WIDER):
            try:
                check(Trial((*_NOT_OF_SIZE, *excused)), tried := size(index, extra))
            except InputError:
                return None
            except Fails as failure:
                if failure.check not in ("anchorage", "gap"):
                    return None
            else:
                return tried
        return None

    if depth_given and plan_given:
        return size(0, 0)
    return first_that_passes(attempt, most=0 if depth_given else _DEEPER) or size(0, 0)
