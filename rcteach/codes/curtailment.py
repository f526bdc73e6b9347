"""The rules for stopping bars that both codes share. `code.cutoff` has each code's clauses, and where they differ."""

from __future__ import annotations

from typing import NamedTuple

from rcteach.core.formula import formula, greatest
from rcteach.core.units import Force, Length, Moment

INTO_SUPPORT = 150.0
BOTTOM_SHARE = {"simple": 1 / 3, "continuous": 1 / 4}  # of the bottom steel, which enters the support
TOP_SHARE = 1 / 3  # of the top steel, which passes the inflection point
CORNER_BARS = 2


class Coefficients(NamedTuple):
    """Of a continuous span: what wu·Ln² is divided by, what wu·Ln/2 is multiplied by, and the customary cut points."""

    left: float
    middle: float
    right: float
    shears: tuple[float, float]
    top_ends: tuple[float, float]  # shares of Ln, from each face
    bottom_cuts: tuple[float, float]


CONTINUOUS = {
    "end": Coefficients(16, 14, 10, (1.0, 1.15), (1 / 4, 1 / 3), (0.0, 1 / 8)),
    "inner": Coefficients(11, 16, 11, (1.0, 1.0), (1 / 3, 1 / 3), (1 / 8, 1 / 8)),
}


@formula("l_ext")
def extension(d: Length, db: Length) -> Length:
    return greatest(d, 12 * db)


@formula("l_ext")
def past_inflection(d: Length, db: Length, Ln: Length) -> Length:
    return greatest(d, 12 * db, Ln / 16)


@formula("l_d,max")
def ld_at_support(Mn: Moment, Vu: Force, la: Length) -> Length:
    """The reaction presses on the bars' ends, which earns the 1.3."""
    return 1.3 * Mn / Vu + la


@formula("l_d,max")
def ld_at_inflection(Mn: Moment, Vu: Force, la: Length) -> Length:
    return Mn / Vu + la
