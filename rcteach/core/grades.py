"""The names under which steel and concrete are ordered, and the specified strengths that they stand for."""

from __future__ import annotations

import re

from rcteach.core.units import KSC, PSI

_CYLINDER_AND_CUBE = (
    (8, 10), (12, 15), (16, 20), (20, 25), (25, 30), (28, 35), (30, 37), (32, 40), (35, 45), (40, 50), (45, 55),
    (50, 60), (55, 67), (60, 75), (70, 85), (80, 95), (90, 105), (100, 115),
)  # fmt: skip
_US = {ksi: ksi * 1_000 * PSI for ksi in (40, 60, 75, 80, 100)} | {mpa: float(mpa) for mpa in (280, 420, 520, 550, 690)}
_STRENGTHS = {
    "SR24": 2_400 * KSC,
    **{f"SD{grade}{tempered}": grade * 100 * KSC for grade in (30, 40, 50) for tempered in ("", "T")},
    **{f"B{fyk}{ductility}": float(fyk) for fyk in (400, 450, 500, 550, 600) for ductility in ("", "A", "B", "C")},
    **{f"{word}{grade}": fy for grade, fy in _US.items() for word in ("GRADE", "GR")},
    **{f"C{cylinder}/{cube}": float(cylinder) for cylinder, cube in _CYLINDER_AND_CUBE},
}


def strength(text: str) -> float | None:
    """Of SD40, B500B, Grade 60 or C30/37, whose strength is the cylinder's. None if the text names no grade."""
    return _STRENGTHS.get(re.sub(r"(?<=[A-Z])[-.]", "", text.upper().replace(" ", "")))
