"""ACI 318-19: factored gravity load."""

from rcteach.core.formula import formula, greatest
from rcteach.core.units import LineLoad


@formula("w_u", ref="ACI 318-19 §5.3.1")
def wu(wD: LineLoad, wL: LineLoad) -> LineLoad:
    return greatest(1.4 * wD, 1.2 * wD + 1.6 * wL)


class Loads:
    wu = wu
