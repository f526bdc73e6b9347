"""Eurocode 2 §6.5 and §9.7: strut-and-tie models and deep beams. Every strength is a design value."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from rcteach.codes.ec2 import materials, shear_formulas
from rcteach.codes.ec2.flexure import As_min, Flexure
from rcteach.codes.ec2.of_code import OfCode, design_concrete
from rcteach.codes.ec2.shear import FLATTEST, STEEPEST
from rcteach.codes.topics.strut_and_tie import DeepSpan, NodeKind, Strengths, WebLimit
from rcteach.core.formula import cos, formula, least, sin, tan
from rcteach.core.record import QUIET, Record
from rcteach.core.text import Msg, _
from rcteach.core.units import FORCE, STRESS, Angle, Area, AreaPerLength, Force, Length, Ratio, Stress

STRUTS, TIES, NODES, MESH = (f"EN 1992-1-1 §{clause}" for clause in ("6.5.2", "6.5.3", "6.5.4", "9.7"))
K_NODE = {"ccc": 1.0, "cct": 0.85, "ctt": 0.75}
NOTATION = {
    "f_ce": "σ_Rd,max", "φf_ce": "σ_Rd,max", "V_n,max": "V_Rd,max", "φV_n,max": "V_Rd,max", "V_u/φ": "V_Ed",
    "V_n/(b·d·f′_c)": "V_Rd/(b·d·f_ck)", "V/(b·d·f′_c)": "V/(b·d·f_ck)", "V_u/(φ·b·d·f′_c)": "V_Ed/(b·d·f_ck)",
    "A_v·f_y/(b·s·f′_c)": "A_sw·f_ywd/(b·s·f_ck)", "σ/f′_c": "σ/f_ck", "N_u": "H_Ed",
}  # fmt: skip
_PRIME = {"nu": "ν′"}


@formula("ν′", units="si", ref=STRUTS)
def brittleness(fck: Stress) -> Ratio:
    return 1 - fck / 250


@formula("σ_Rd,max", ref=STRUTS)
def uncracked(fcd: Stress) -> Stress:
    return fcd


@formula("σ_Rd,max", ref=STRUTS, names=_PRIME)
def cracked(nu: Ratio, fcd: Stress) -> Stress:
    return 0.6 * nu * fcd


@formula("σ_Rd,max", ref=NODES, names=_PRIME)
def node(k: Ratio, nu: Ratio, fcd: Stress) -> Stress:
    return k * nu * fcd


@formula("w", names={"limit": "σ_Rd,max"})
def width_needed(F: Force, limit: Stress, b: Length) -> Length:
    return F / (limit * b)


@formula("A_s", ref=TIES)
def tie_steel(T: Force, fyk: Stress, gamma_s: Ratio) -> Area:
    return T / (fyk / gamma_s)


@formula("(A_sw/s)_truss", ref=shear_formulas.TRUSS)
def by_truss(VEd: Force, theta: Angle, fywd: Stress, z: Length) -> AreaPerLength:
    return VEd * tan(theta) / (fywd * z)


@formula("σ")
def web_stress(VEd: Force, b: Length, z: Length, theta: Angle) -> Stress:
    return VEd / (b * z * sin(theta) * cos(theta))


@formula("V_Rd,max", ref=shear_formulas.ALONE, names=_PRIME)
def near_support(b: Length, d: Length, nu: Ratio, fcd: Stress) -> Force:
    return 0.5 * b * d * (0.6 * nu) * fcd


@formula("s_max", units="si", ref=MESH)
def s_max(b: Length) -> Length:
    return least(2 * b, 300)


class DesignStrengths(Strengths):
    name = _("Eurocode 2")

    @property
    def _known(self) -> dict[str, Any]:
        return {"nu": brittleness(fck=self.fc), "fcd": self.fcd}

    def introduce(self, record: Record) -> None:
        record.step(_("Brittleness factor"), brittleness, fck=self.fc)

    def node(self, record: Record, kind: NodeKind, *, symbol: str | None = None, result: str | None = None) -> float:
        title = _("Strength of a {kind} node", kind=kind.upper())
        return record.step(title, node, k=K_NODE[kind], **self._known, symbol=symbol, result=result)

    def chord(self, record: Record, *, symbol: str | None = None) -> float:
        return record.step(_("Strength of an uncracked strut"), uncracked, fcd=self.fcd, symbol=symbol)

    def strut(
        self, record: Record, *, theta: Any, eps_s: Any, symbol: str | None = None, result: str | None = None
    ) -> Any:
        return record.step(_("Strength of the strut"), cracked, **self._known, symbol=symbol, result=result)


@dataclass(frozen=True, kw_only=True)
class PartialFactors:
    factors: materials.Safety

    notation = {
        **NOTATION, "f′_c": "f_cd", "f_y": "f_yd", "V_u": "V_Ed", "V_n": "V_Rd", "l_d": "l_bd", "A_v/s": "A_sw/s",
        "(A_v/s)_min": "(A_sw/s)_min", "A_v": "A_sw",
    }  # fmt: skip

    def introduce(self, record: Record, *, fc: float, why: Msg | None) -> float:
        if why:
            record.note(why)
        return design_concrete(record, self.factors, fc=fc)

    def yield_strength(self, record: Record, *, fy: float) -> float:
        title = _("Design strength of the steel")
        return record.step(title, materials.fyd, fyk=fy, gamma_s=self.factors.gamma_s, result="fyd")

    def strength_needed(self, demand: Any) -> Any:
        return demand

    def stress(self, record: Record, *, fce: float) -> float:
        record.result("sigma_Rd", fce, STRESS)
        return fce

    def shear(self, record: Record, *, Vn: float) -> float:
        return record.solved(_("Design resistance"), "V_Rd", Vn, FORCE, result="VRd")

    def width(
        self,
        record: Record,
        title: Msg,
        *,
        F: float,
        fce: float,
        b: float,
        symbol: str,
        force: str = "F",
        result: str | None = None,
        why: Msg | None = None,
    ) -> float:
        names = {"F": force}
        return record.step(title, width_needed, F=F, limit=fce, b=b, symbol=symbol, names=names, result=result, why=why)

    def steel(
        self, record: Record, title: Msg, *, T: float, fy: float, symbol: str | None = None, result: str | None = None
    ) -> float:
        return record.step(title, tie_steel, T=T, fyk=fy, gamma_s=self.factors.gamma_s, symbol=symbol, result=result)

    def stirrups(self, record: Record, *, Vu: Any, theta: float, fyt: float, z: float) -> Any:
        return record.step(_("Stirrups needed"), by_truss, VEd=Vu, theta=theta, fywd=fyt, z=z, result="Av_over_s_truss")

    def web_stress(self, record: Record, *, Vu: float, theta: Any, b: float, z: float) -> Any:
        return record.step(_("Stress in the struts"), web_stress, VEd=Vu, b=b, z=z, theta=theta, result="sigma")


class StrutAndTie(OfCode):
    """§6.5 sets no least angle between a strut and a tie, so that of the web's truss is used."""

    usual_strengths = "ec2"
    least_angle = shear_formulas.angle(cot_theta=FLATTEST) - 0.002  # so that 21.8° passes
    steepest_in_web = shear_formulas.angle(cot_theta=STEEPEST)
    angle_clause = shear_formulas.TRUSS
    web_clause = MESH
    spare_for_waiver = span_over_width = math.inf

    @property
    def strengths(self) -> Mapping[str, type[Strengths]]:
        return {self.usual_strengths: DesignStrengths}

    @property
    def safety(self) -> PartialFactors:
        return PartialFactors(factors=self.factors)

    def admits(self, strengths: type[Strengths]) -> bool:
        return strengths.safety is None

    def borrowing(self, name: Msg) -> Msg:
        return _(
            "Eurocode 2 has strengths of its own: those of {name} are used here only to compare, as shares of f_cd.",
            name=name,
        )

    def is_deep(self, span: DeepSpan) -> Any:
        """§5.3.1, or with a load near enough to the support for §6.2.2(6)."""
        return (3 * span.h > span.L) | (span.av <= 2 * span.d)

    def web_limits(self, *, b: float) -> tuple[WebLimit, WebLimit]:
        """In each of two faces, 0.1 % and 150 mm² a metre."""
        limit = WebLimit(ratio=2 * max(0.001, 0.150 / b), spacing=s_max)
        return limit, limit

    def deep_share(self, record: Record, span: DeepSpan) -> None:
        return None

    def _most(self, record: Record, title: Msg, *, fc: float, b: float, d: float) -> float:
        fcd = design_concrete(QUIET, self.factors, fc=fc)
        return record.step(title, near_support, b=b, d=d, nu=brittleness(fck=fc), fcd=fcd, result="V_max")

    def greatest_shear(self, record: Record, span: DeepSpan) -> float:
        return self._most(record, _("The most that a deep beam may carry"), fc=span.fc, b=span.b, d=span.d)

    def corbel_steel(self, record: Record, *, fc: float, fy: float, b: float, d: float) -> float:
        ratio = Flexure().least_ratio(record, fc=fc, fy=fy)
        return record.step(_("Least steel in a corbel's tie"), As_min, rho_min=ratio, bt=b, d=d, result="As_min")

    def corbel_edge(self, record: Record, *, d: float) -> None:
        return None

    def corbel_resistance(self, record: Record, *, fc: float, b: float, d: float) -> float:
        return self._most(record, _("The most that a corbel may carry"), fc=fc, b=b, d=d)
