"""EN 1990: factored loads."""

from collections.abc import Mapping

from rcteach.codes.topics.loads import Combination, Occupancy
from rcteach.core.formula import formula
from rcteach.core.units import LineLoad


@formula("w_Ed", ref="EN 1990", names={"wD": "g_k", "wL": "q_k"})
def wu(wD: LineLoad, wL: LineLoad) -> LineLoad:
    return 1.35 * wD + 1.5 * wL


class Loads:
    wu = wu
    combinations: tuple[Combination, ...] = (
        Combination(D=1.35, L=1.5, W=1.5 * 0.6),
        Combination(D=1.35, L=1.5 * 0.7, W=1.5),
        Combination(D=1.0, W=1.5),
    )
    occupancies: Mapping[str, Occupancy] = {}
