"""EN 1990: factored gravity load."""

from rcteach.core.formula import formula
from rcteach.core.units import LineLoad


@formula("w_Ed", ref="EN 1990", names={"wD": "g_k", "wL": "q_k"})
def wu(wD: LineLoad, wL: LineLoad) -> LineLoad:
    return 1.35 * wD + 1.5 * wL


class Loads:
    wu = wu
