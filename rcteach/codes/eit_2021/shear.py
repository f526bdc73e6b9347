"""EIT 011008-21: one-way shear. It has no size factor, and counts √f′c only to 27 without minimum stirrups."""

from __future__ import annotations

from typing import Any

from rcteach.codes.aci318.shear import Shear as Shared
from rcteach.codes.eit import shear
from rcteach.codes.eit_2021.sources import CONTROLLED, REF, cited
from rcteach.codes.topics.shear import Plain, Web
from rcteach.core.formula import formula, greatest, sqrt
from rcteach.core.record import Record, at_most
from rcteach.core.text import Msg, _
from rcteach.core.units import FORCE, KSC, LENGTH, STRESS, AreaPerLength, Force, Length, Q, Stress

SHEAR = f"{REF} ch. 11"
SHALLOW = 250.0
MOST_FC_ALONE = 27**2 * KSC


@formula("V_c", units="kgf", ref=SHEAR)
def Vc(fc: Stress, b: Length, d: Length) -> Force:
    return 0.53 * sqrt(fc) * b * d


@formula("V_c", units="kgf", ref=SHEAR)
def Vc_no_stirrups(fc: Stress, b: Length, d: Length) -> Force:
    return 0.53 * sqrt(fc) * b * d if fc <= 729 else 0.53 * 27 * b * d


@formula("V_s,max", units="kgf", ref=SHEAR)
def Vs_max(fc: Stress, b: Length, d: Length) -> Force:
    return 2.2 * sqrt(fc) * b * d


@formula("(A_v/s)_min", units="kgf", ref=SHEAR)
def Av_over_s_min(fc: Stress, b: Length, fyt: Stress) -> AreaPerLength:
    return greatest(0.2 * sqrt(fc), 3.5) * b / fyt


class Shear(shear.Shear):
    strength_clause = minimum_clause = SHEAR
    factor = CONTROLLED.shear
    Vs = cited(shear.Vs, SHEAR)
    Vs_inclined = cited(shear.Vs_inclined, SHEAR)
    Vs_max = Vs_max
    Av_over_s_min = Av_over_s_min

    def concrete(
        self, record: Record, web: Web, *, title: Any, stirrups: bool = True, result: str | None = None, why: Any = None
    ) -> float:
        self._refuse_axial(web)
        rule = Vc if stirrups else Vc_no_stirrups
        return record.step(title, rule, fc=web.fc, b=web.b, d=web.d, result=result, why=why)

    def free_of_stirrups(self, record: Record, web: Web, *, Vc: float) -> float:
        title, result = _("No stirrups are needed up to"), "Vu_no_stirrups"
        if web.h is not None and at_most(web.h, SHALLOW):
            why = _("A beam no deeper than {h} needs none up to φV_c.", h=Q(SHALLOW, LENGTH))
            return record.solved(title, "V_u,0", self.factor * Vc, FORCE, result=result, why=why)
        return record.step(title, shear.V_no_stirrups, phi=self.factor, Vc=Vc, ref=SHEAR, result=result)

    def plain(self, record: Record, web: Web) -> Plain:
        if at_most(web.fc, MOST_FC_ALONE):
            return super().plain(record, web)
        return Shared.plain(self, record, web)  # its Vc is not the one that is already written

    def caution_on_tests(self, *, fc: float) -> Msg | None:
        if at_most(fc, MOST_FC_ALONE):
            return None
        return _(
            "In design EIT counts f′_c only up to {most}. The curves and statistics have no such cap.",
            most=Q(MOST_FC_ALONE, STRESS),
        )
