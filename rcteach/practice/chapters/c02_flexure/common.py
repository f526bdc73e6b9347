"""What the chapter's questions share."""

from __future__ import annotations

from rcteach.core.units import LENGTH
from rcteach.mechanics import bending
from rcteach.practice import Draw, Worked

NEEDS = ("safety", "materials", "loads", "detailing", "flexure")


def rectangle(r: Draw) -> dict[str, float]:
    b, h = r.number("b", LENGTH, 25, 40, 5), r.number("h", LENGTH, 45, 70, 5)
    return {"b": b, "h": h, "d": h - r.fixed(LENGTH, 6, 60, 2.5)}


def block_depth(r: Draw, *, As: float, fy: float, fc: float, b: float) -> float:
    """If the steel yields."""
    return float(r.code.safety.materials(fc=fc, fy=fy).value(bending.block_at_yield, As=As, b=b))


def ductile(r: Draw, fc: float) -> Worked:
    """A permitted section with its bars in one layer."""
    x = r.solve("beam-section", **rectangle(r), bars=r.bars(3, 5, ("DB20", "DB25")), fc=fc, fy=r.fy())
    r.require(x.passed and len(x.model.layout.rows) == 1)
    return x


def singly_reinforced(x: Worked) -> bool:
    """Whether a design passes with no top steel."""
    return x.passed and not x.As_top and x.model.bars_top is None
