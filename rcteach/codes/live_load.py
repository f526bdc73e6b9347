"""How much of the live load a column may leave out, since many floors are never all fully loaded at once."""

from rcteach.core.formula import formula, least
from rcteach.core.units import FloorLoad, Percent, Ratio


def thai_reduction(below_roof: int) -> float:
    """Of the live load on one floor, so many floors below the roof, by Thai Ministerial Regulation No. 6."""
    return min(max(below_roof - 2, 0), 5) / 10


@formula("R", ref="Uniform Building Code")
def ubc_reduction(A: Ratio, wD: FloorLoad, wL: FloorLoad) -> Percent:
    """Of all the live load on the area A, which is a number of square metres, in the early editions."""
    return 0 if A < 14 else least(0.0086 * A, (wD + wL) / (4.33 * wL), 0.60)


@formula("R", ref="Uniform Building Code")
def later_ubc_reduction(A: Ratio, wD: FloorLoad, wL: FloorLoad) -> Percent:
    return 0 if A < 14 else least(0.0086 * (A - 14), (wD + wL) / (4.33 * wL), 0.60)
