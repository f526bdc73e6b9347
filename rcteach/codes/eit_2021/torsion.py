"""Torsion under today's Thai rules. EIT 011008-21's clauses were not seen, so its parent's stand in, in kgf and cm."""

from rcteach.codes.eit import torsion
from rcteach.codes.eit_2021.sources import PARENT, cited
from rcteach.core.formula import formula, greatest, sqrt
from rcteach.core.text import Msg, _
from rcteach.core.units import AreaPerLength, Length, Stress

REF = f"{PARENT} §11.5"


@formula("(ΣA/s)_min", units="kgf", ref=REF)
def least_stirrups(fc: Stress, bw: Length, fyt: Stress) -> AreaPerLength:
    return greatest(0.2 * sqrt(fc), 3.5) * bw / fyt


class Torsion(torsion.Torsion):
    caution: Msg | None = _(
        "These rules for torsion are ACI 318-11's, with the regulation's φ. They are not EIT's text."
    )
    strength_clause = spacing_clause = bars_clause = compatibility_clause = flange_clause = wall_clause = REF
    Tcr = cited(torsion.Tcr, REF)
    Tth = cited(torsion.Tth, REF)
    v_max = cited(torsion.v_max, REF)
    least_stirrups = least_stirrups
    Al_min = cited(torsion.Al_min, REF)
    s_max = cited(torsion.s_max, REF)
