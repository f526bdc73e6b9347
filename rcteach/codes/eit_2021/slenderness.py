"""Slender columns by ACI 318-11: as in ACI 318-19, but M1/M2 is positive in single curvature."""

from __future__ import annotations

from rcteach.codes.aci318_19 import slenderness as later
from rcteach.codes.eit_2021.sources import PARENT, cited
from rcteach.codes.topics.slenderness import LoadedColumn
from rcteach.core.formula import formula, least
from rcteach.core.record import Record
from rcteach.core.text import _
from rcteach.core.units import Moment, Ratio


@formula("(k·l_u/r)_lim", ref=PARENT)
def braced_limit(M1_over_M2: Ratio) -> Ratio:
    return least(34 - 12 * M1_over_M2, 40)


@formula("C_m", ref=PARENT)
def Cm(M1_over_M2: Ratio) -> Ratio:
    return 0.6 + 0.4 * M1_over_M2


@formula("M_1′")
def smaller_end(M1: Moment, delta_s: Ratio, M1s: Moment) -> Moment:
    """In this code's signs, where sway's double curvature is negative."""
    return M1 - delta_s * M1s


class Magnifier(later.Magnifier):
    single_curvature = 1
    Cm = Cm
    bow_clause = sway_clause = PARENT

    def _swayed(self, record: Record, *, delta_s: float) -> float:
        title = _("Larger end moment, with sway")
        M2 = record.step(title, later.larger_end, M2=self.M2, delta_s=delta_s, M2s=self.M2s)
        title = _("Smaller end moment, with sway; positive in single curvature")
        M1 = record.step(title, smaller_end, M1=self.M1, delta_s=delta_s, M1s=self.M1s)
        return self._bowed(record, M1=M1, M2=M2, names={"M2": "M_2′", "M1_over_M2": "M_1′/M_2′"})


class Slenderness(later.Slenderness):
    magnifier = Magnifier
    radius_clause = limit_clause = sideways_clause = PARENT
    sign_of_ends = _("This code takes M_1/M_2 as positive in single curvature.")
    braced_limit = braced_limit
    EI_simple = cited(later.EI_simple, PARENT)
    EI_with_steel = cited(later.EI_with_steel, PARENT)

    def _phi(self, record: Record, column: LoadedColumn) -> float:
        return record.step(_("Reduction factor on the critical load"), later.phi, ref=PARENT)
