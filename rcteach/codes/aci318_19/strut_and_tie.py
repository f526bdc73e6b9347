"""ACI 318-19: deep beams and strut-and-tie models, in normal-weight concrete.

Bearings are taken to be as wide as the member, so that the confinement factor β_c is 1.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from rcteach.codes.aci318 import strut_and_tie
from rcteach.codes.aci318_19 import shear_inch_pound as inch_pound
from rcteach.codes.aci318_19.shear import lambda_s
from rcteach.codes.topics.strut_and_tie import DeepSpan, Grid, NodeKind, Strengths, WebLimit
from rcteach.core.formula import formula, greatest, least, sqrt, tan
from rcteach.core.record import Record
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import INCH, Angle, Force, Length, Ratio, Stress

NAME = sym("ACI 318-19")
SAFETY = strut_and_tie.Reduction(phi=0.75, source=NAME)
BETA_N = {"ccc": 1.0, "cct": 0.8, "ctt": 0.6}
BETA_S = {"boundary": 1.0, "reinforced": 0.75, "plain": 0.4}


@formula("s_max", units="si", ref="ACI 318-19 §9.9.4.3")
def s_max(d: Length) -> Length:
    return least(d / 5, 300)


@formula("V_n,max", units="si", ref="ACI 318-19 §16.5.2")
def V_max_corbel(fc: Stress, b: Length, d: Length) -> Force:
    return least(least(0.2 * fc, 3.3 + 0.08 * fc), 11) * b * d


@formula("f_ce", ref="ACI 318-19 §23.4.3")
def strut(beta_s: Ratio, fc: Stress) -> Stress:
    return 0.85 * beta_s * fc


@formula("f_ce", ref="ACI 318-19 §23.9.2")
def node(beta_n: Ratio, fc: Stress) -> Stress:
    return 0.85 * beta_n * fc


@formula("V_n,max", units="si", ref="ACI 318-19 §9.9.2.1")
def V_max(fc: Stress, b: Length, d: Length) -> Force:
    return 0.83 * sqrt(fc) * b * d


@formula("V_split", units="si", ref="ACI 318-19 §23.4.4", names={"lambda_s": "λ_s"})
def V_unsplit(theta: Angle, lambda_s: Ratio, fc: Stress, b: Length, d: Length) -> Force:
    """Up to this nominal shear a strut without web steel may keep β_s = 0.75."""
    return 0.42 * tan(theta) * lambda_s * sqrt(fc) * b * d


@formula("V_strut", ref="ACI 318-19 §23.4.3, §23.4.4", names={"V": "V_strut"})
def without_web_steel(V: Force, V_split: Force) -> Force:
    """β_s rises from 0.4 to 0.75 for as long as the shear cannot split the strut."""
    return greatest(V, least((0.75 / 0.4) * V, V_split))


class BetaStrengths(Strengths):
    name = NAME
    safety = SAFETY
    crack_control = Grid(ratio=0.0025, spacing=300.0)  # Table 23.5.1
    limits_tie_face = True
    lambda_s = lambda_s
    V_unsplit = V_unsplit

    def node(self, record: Record, kind: NodeKind, *, symbol: str | None = None, result: str | None = None) -> float:
        title = _("Strength of a {kind} node", kind=kind.upper())
        return record.step(title, node, beta_n=BETA_N[kind], fc=self.fc, symbol=symbol, result=result)

    def chord(self, record: Record, *, symbol: str | None = None) -> float:
        title = _("Strength of an uncracked strut")
        return record.step(title, strut, beta_s=BETA_S["boundary"], fc=self.fc, symbol=symbol)

    def strut(
        self, record: Record, *, theta: Any, eps_s: Any, symbol: str | None = None, result: str | None = None
    ) -> Any:
        beta_s = BETA_S["reinforced" if self.web_steel else "plain"]
        return record.step(_("Strength of the strut"), strut, beta_s=beta_s, fc=self.fc, symbol=symbol, result=result)

    def in_deep_beam(
        self, record: Record, shears: Sequence[tuple[Msg, Any]], *, theta: Any, b: float, d: float
    ) -> list[Any]:
        if self.web_steel:
            return super().in_deep_beam(record, shears, theta=theta, b=b, d=d)
        size = record.step(_("Size factor"), self.lambda_s, d=d)
        title = _("Shear that splits a strut with too little web steel")
        split = record.step(title, self.V_unsplit, theta=theta, lambda_s=size, fc=self.fc, b=b, d=d)
        return [record.step(end, without_web_steel, V=V, V_split=split) for end, V in shears]


class StrutAndTie(strut_and_tie.StrutAndTie):
    usual_strengths = "aci"
    safety = SAFETY
    web_clause = "ACI 318-19 §9.9.3.1"
    span_over_width = 50.0  # §9.2.3.1
    corbel_steel_clause = "ACI 318-19 §23.2.10"
    V_max_corbel = V_max_corbel
    V_max = V_max
    s_max = s_max

    @property
    def strengths(self) -> Mapping[str, type[Strengths]]:
        return {self.usual_strengths: BetaStrengths}

    def borrowing(self, name: Msg) -> Msg:
        return _("ACI 318-19 has strengths of its own: those of {name} are used here only to compare.", name=name)

    def is_deep(self, span: DeepSpan) -> Any:
        """§9.9.1.1."""
        return (span.ln <= 4 * span.h) | (span.av <= 2 * span.h)

    def web_limits(self, *, b: float) -> tuple[WebLimit, WebLimit]:
        limit = WebLimit(ratio=0.0025, spacing=self.s_max)
        return limit, limit

    def deep_share(self, record: Record, span: DeepSpan) -> None:
        return None

    def greatest_shear(self, record: Record, span: DeepSpan) -> float:
        title = _("The most that a deep beam may carry")
        return record.step(title, self.V_max, fc=span.fc, b=span.b, d=span.d, result="V_max")


class InchPoundStrengths(BetaStrengths):
    crack_control = Grid(ratio=0.0025, spacing=12 * INCH)
    lambda_s = inch_pound.lambda_s
    V_unsplit = inch_pound.V_unsplit


class InchPoundStrutAndTie(StrutAndTie):
    V_max_corbel = inch_pound.V_max_corbel
    V_max = inch_pound.V_max_deep
    s_max = inch_pound.s_max_deep

    @property
    def strengths(self) -> Mapping[str, type[Strengths]]:
        return {self.usual_strengths: InchPoundStrengths}
