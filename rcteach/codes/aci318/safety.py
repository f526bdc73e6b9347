"""Sections are analysed with the specified strengths, and Whitney's block."""

from __future__ import annotations

from rcteach.codes.code import Code
from rcteach.codes.strengths import Range
from rcteach.codes.topics.columns import Reduction, Ties
from rcteach.codes.topics.safety import DesignMaterials
from rcteach.core.formula import Formula
from rcteach.core.record import QUIET, Record
from rcteach.core.text import _
from rcteach.core.units import KSC
from rcteach.mechanics.interaction import Interaction

ALPHA, EPS_U = 0.85, 0.003
_NOTATION = {"α": f"{ALPHA:g}", "2α": f"{2 * ALPHA:g}", "ε_u": f"{EPS_U:g}"}


class Safety:
    Es: float
    beta1: Formula
    concrete: Range
    steel: Range
    usual_fy = 4_000 * KSC
    usual_steels = (2_400 * KSC, 5_000 * KSC)

    def materials(self, record: Record = QUIET, *, fc: float, fy: float) -> DesignMaterials:
        beta1 = record.step(_("Depth factor of the stress block"), self.beta1, fc=fc, result="beta1")
        return DesignMaterials(fc=fc, fy=fy, Es=self.Es, alpha=ALPHA, beta1=beta1, eps_u=EPS_U, notation=_NOTATION)

    def narrowing(self, record: Record, materials: DesignMaterials) -> DesignMaterials:
        return materials

    def check_materials(self, record: Record, *, fc: float | None = None, fy: float | None = None) -> None:
        self.concrete.check(record, fc)
        self.steel.check(record, fy)

    def reduction(self, code: Code, curve: Interaction, *, fc: float, fy: float, ties: Ties) -> Reduction:
        return code.columns.reduction(curve, fc=fc, fy=fy, ties=ties)
