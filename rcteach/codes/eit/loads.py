"""EIT: factored gravity load."""

from rcteach.core.formula import formula
from rcteach.core.units import LineLoad


@formula("w_u", ref="EIT 1008-38")
def wu(wD: LineLoad, wL: LineLoad) -> LineLoad:
    return 1.4 * wD + 1.7 * wL


class Loads:
    wu = wu
