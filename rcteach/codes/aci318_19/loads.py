"""ACI 318-19: factored loads."""

from collections.abc import Mapping

from rcteach.codes.topics.loads import Combination, Occupancy
from rcteach.core.formula import formula, greatest
from rcteach.core.units import LineLoad


@formula("w_u", ref="ACI 318-19 §5.3.1")
def wu(wD: LineLoad, wL: LineLoad) -> LineLoad:
    return greatest(1.4 * wD, 1.2 * wD + 1.6 * wL)


class Loads:
    wu = wu
    combinations: tuple[Combination, ...] = (
        Combination(D=1.4),
        Combination(D=1.2, L=1.6),
        Combination(D=1.2, L=1.0, W=1.6),
        Combination(D=0.9, W=1.6),
    )
    occupancies: Mapping[str, Occupancy] = {}
