"""The Eurocodes' reduction of the live load on a column that carries many floors."""

from rcteach.core.formula import formula
from rcteach.core.units import Ratio


@formula("α_n", ref="EN 1991-1-1 §6.3.1.2")
def floors_factor(n: Ratio) -> Ratio:
    """For n floors of homes or offices, whose combination factor is 0.7."""
    return 1 if n <= 2 else (2 + (n - 2) * 0.7) / n
