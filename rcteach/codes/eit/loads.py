"""EIT: factored loads."""

from collections.abc import Mapping

from rcteach.codes.topics.loads import Combination, Occupancy
from rcteach.core.formula import formula
from rcteach.core.units import LineLoad


@formula("w_u", ref="EIT 1008-38")
def wu(wD: LineLoad, wL: LineLoad) -> LineLoad:
    return 1.4 * wD + 1.7 * wL


class Loads:
    wu = wu
    combinations: tuple[Combination, ...] = (
        Combination(D=1.4, L=1.7),
        Combination(D=0.75 * 1.4, L=0.75 * 1.7, W=0.75 * 1.7),
        Combination(D=0.9, W=1.3),
    )
    occupancies: Mapping[str, Occupancy] = {}
