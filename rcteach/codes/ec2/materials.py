"""Eurocode 2: the materials carry the partial factors, so a section's analysis gives its design resistance."""

from __future__ import annotations

from dataclasses import replace

from rcteach.codes.code import Code
from rcteach.codes.ec2.section_strength import Reduction
from rcteach.codes.strengths import Range
from rcteach.codes.topics.columns import Ties
from rcteach.codes.topics.safety import DesignMaterials
from rcteach.core.formula import formula, ln
from rcteach.core.record import QUIET, Record, at_most
from rcteach.core.text import InputError, _
from rcteach.core.units import STRESS, Q, Ratio, Stress
from rcteach.mechanics.interaction import Interaction

BLOCK, TABLE = "EN 1992-1-1 §3.1.7", "EN 1992-1-1 Table 3.1"
Es = 200_000.0
_NOTATION = {
    "f′_c": "f_cd", "f_y": "f_yd", "α": "η", "2α": "2η", "β_1": "λ", "ε_u": "ε_cu", "ε_y": "ε_yd",
    "c": "x", "c_b": "x_b", "M_n": "M_Rd", "R_n": "R",
}  # fmt: skip


@formula("f_cd", ref="EN 1992-1-1 §3.1.6")
def fcd(alpha_cc: Ratio, fck: Stress, gamma_c: Ratio) -> Stress:
    return alpha_cc * fck / gamma_c


@formula("f_yd", ref="EN 1992-1-1 §3.2.7")
def fyd(fyk: Stress, gamma_s: Ratio) -> Stress:
    return fyk / gamma_s


@formula("f_ctm", units="si", ref=TABLE)
def fctm(fck: Stress) -> Stress:
    return 0.3 * fck ** (2 / 3) if fck <= 50 else 2.12 * ln(1 + (fck + 8) / 10)


@formula("E_cm", units="si", ref=TABLE)
def Ecm(fck: Stress) -> Stress:
    return 22_000 * ((fck + 8) / 10) ** 0.3


@formula("λ", units="si", ref=BLOCK)
def depth_factor(fck: Stress) -> Ratio:
    return 0.8 if fck <= 50 else 0.8 - (fck - 50) / 400


@formula("η", units="si", ref=BLOCK)
def stress_factor(fck: Stress) -> Ratio:
    return 1 if fck <= 50 else 1 - (fck - 50) / 200


@formula("ε_cu", units="si", ref=TABLE)
def eps_cu(fck: Stress) -> Ratio:
    return 0.0035 if fck <= 50 else 0.0026 + 0.035 * ((90 - fck) / 100) ** 4


@formula("ε_c2", units="si", ref=TABLE)
def eps_c2(fck: Stress) -> Ratio:
    return 0.002 if fck <= 50 else 0.002 + 0.000085 * (fck - 50) ** 0.53


@formula("η′", ref=BLOCK)
def narrowed(eta: Ratio) -> Ratio:
    return 0.9 * eta


class Safety:
    alpha_cc, gamma_c, gamma_s = 1.0, 1.5, 1.15
    concrete = Range(name="fc", symbol="f_ck", least=12.0, most=90.0, clause=TABLE)
    steel = Range(name="fy", symbol="f_yk", least=400.0, most=600.0, clause="EN 1992-1-1 §3.2.2")
    usual_fy = 500.0
    usual_steels = (steel.least, steel.most)

    def materials(self, record: Record = QUIET, *, fc: float, fy: float) -> DesignMaterials:
        if not at_most(fc, self.concrete.most):
            most = Q(self.concrete.most, STRESS)
            raise InputError(_("Eurocode 2 gives no stress block for concrete stronger than {most}.", most=most))
        return DesignMaterials(
            fc=record.step(
                _("Design strength of the concrete"),
                fcd,
                alpha_cc=self.alpha_cc,
                fck=fc,
                gamma_c=self.gamma_c,
                result="fcd",
            ),
            fy=record.step(_("Design strength of the steel"), fyd, fyk=fy, gamma_s=self.gamma_s, result="fyd"),
            Es=Es,
            beta1=record.step(_("Depth factor of the stress block"), depth_factor, fck=fc, result="lambda"),
            alpha=record.step(_("Stress factor of the stress block"), stress_factor, fck=fc, result="eta"),
            eps_u=record.step(_("Strain at crushing"), eps_cu, fck=fc, result="eps_cu"),
            notation=_NOTATION,
        )

    def narrowing(self, record: Record, materials: DesignMaterials) -> DesignMaterials:
        title = _("Stress factor for a compression zone that narrows towards its edge")
        return replace(materials, alpha=record.step(title, narrowed, eta=materials.alpha, result="eta"))

    def check_materials(self, record: Record, *, fc: float | None = None, fy: float | None = None) -> None:
        self.concrete.check(record, fc)
        self.steel.check(record, fy)

    def reduction(self, code: Code, curve: Interaction, *, fc: float, fy: float, ties: Ties) -> Reduction:
        return Reduction(curve.section, eps_c=eps_c2(fck=fc))
