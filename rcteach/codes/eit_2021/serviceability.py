"""EIT 011008-21: deflection by Branson's second moment, and cracks controlled by the spacing of the bars."""

from rcteach.codes.aci318_19 import serviceability as later
from rcteach.codes.eit import serviceability as earlier
from rcteach.codes.eit_2021.materials import Materials
from rcteach.codes.eit_2021.sources import REF
from rcteach.core.formula import formula
from rcteach.core.units import Length, Ratio, Stress


@formula("h_min", units="kgf", ref=REF)
def h_min(L: Length, N: Ratio, fy: Stress) -> Length:
    """The table is for SD40."""
    return L / N if fy > 3_999 and fy < 4_001 else (L / N) * (0.4 + fy / 7_000)


class Serviceability(later.Serviceability):
    deflection_clause = multiplier_clause = earlier.REF
    materials = Materials()
    Ie = earlier.Ie
    h_min = h_min
