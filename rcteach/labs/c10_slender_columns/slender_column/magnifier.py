"""A column's design moment by the code's magnifiers, step by step, and its exact elastic moment."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

from rcteach.codes import Code
from rcteach.core.formula import Formula, formula, greatest
from rcteach.core.record import at_most
from rcteach.core.text import _
from rcteach.core.units import Force, Length, Moment, Ratio
from rcteach.labs.kit import Calc
from rcteach.mechanics import buckling


@formula("M_2,min")
def least_moment(Pu: Force, e_min: Length) -> Moment:
    return Pu * e_min


@formula("M_c")
def _magnified(delta: Ratio, M2: Moment, M2_min: Moment) -> Moment:
    return delta * M2 if M2_min <= M2 else delta * M2_min


@formula("M_c")
def _both_magnified(delta_b: Ratio, M2: Moment, M2_min: Moment, delta_s: Ratio, M2s: Moment) -> Moment:
    return delta_b * M2 + delta_s * M2s if M2_min <= M2 else delta_b * M2_min + delta_s * M2s


@formula("M_2′")
def _larger_end(M2: Moment, delta_s: Ratio, M2s: Moment) -> Moment:
    return M2 + delta_s * M2s


@formula("M_1′")
def _smaller_end(M1: Moment, delta_s: Ratio, M1s: Moment) -> Moment:
    """In the signs of ACI 318-19, where sway's double curvature is positive."""
    return M1 + delta_s * M1s


@formula("M_c")
def _unmagnified(M2: Moment, M2s: Moment, M2_min: Moment) -> Moment:
    return greatest(M2 + M2s, M2_min) if M2s else greatest(M2, M2_min) if M2_min else M2


def end_ratio(M1: float, M2: float) -> float:
    """Positive in single curvature. A column with no moments is taken to bow as one with equal moments does."""
    return M1 / M2 if M2 else 1.0


@dataclass(frozen=True)
class Loaded:
    """M1 is positive in single curvature; the sway moments bend it in double curvature, and add to M2.

    Pc is with the braced k. `sum_Pc` is None in a braced frame.
    """

    code: Code
    slenderness: float
    limit: float
    phi: float
    Pc: float
    Pu: float
    M1: float
    M2: float
    e_min: float
    transverse: bool
    k: float
    M1s: float = 0.0
    M2s: float = 0.0
    sum_Pu: float = 0.0
    sum_Pc: float | None = None

    def scaled(self, load: float = 1.0, length: float = 1.0) -> Loaded:
        """The same column with every load, and its length, multiplied."""
        loads: dict[str, Any] = {n: load * getattr(self, n) for n in ("Pu", "M1", "M2", "M1s", "M2s", "sum_Pu")}
        return replace(self, **loads, slenderness=self.slenderness * length, Pc=self.Pc / length**2,
                       sum_Pc=self.sum_Pc and self.sum_Pc / length**2)  # fmt: skip

    @property
    def short(self) -> bool:
        return at_most(self.slenderness, self.limit)

    @property
    def shares(self) -> tuple[float, float]:
        """The load over the reduced critical load: of the column, and of the storey."""
        return self.Pu / (self.phi * self.Pc), self.sum_Pu / (self.phi * self.sum_Pc) if self.sum_Pc else 0.0

    @property
    def buckles(self) -> bool:
        return at_most(1.0, max(self.shares))

    @property
    def M2_min(self) -> float:
        return self.Pu * self.e_min if self.code.slenderness.ALWAYS_LEAST_MOMENT or not self.short else 0.0

    @property
    def first_order(self) -> float:
        """The design moment with every magnifier at 1."""
        if self.short or self.code.slenderness.SWAY_FIRST:
            return max(self.M2 + self.M2s, self.M2_min)
        return max(self.M2, self.M2_min) + self.M2s

    def ends(self, growth: float = 1.0) -> tuple[float, float]:
        """The end moments with the sway part grown so many times, and raised in proportion to the least moment."""
        M1, M2 = self.M1 - growth * self.M1s, self.M2 + growth * self.M2s
        return (M1, M2) if self.M2_min <= M2 else (end_ratio(M1, M2) * self.M2_min, self.M2_min)

    @property
    def sway_growth(self) -> float:
        return buckling.sway_growth(self.shares[1], self.k) if self.sum_Pc else 1.0

    @property
    def exact(self) -> float:
        """The greatest moment of an elastic column with the same reduced stiffness."""
        return buckling.greatest_moment(*self.ends(self.sway_growth), self.shares[0])

    def design_moment(self, calc: Calc | None = None) -> float:
        """Given a record, it publishes Cm, delta, delta_s and Mc. The column must not buckle."""
        rules, known = self.code.slenderness, {**vars(self), "M2_min": self.M2_min}

        def step(title: Any, rule: Formula, result: str | None = None, **more: Any) -> float:
            values = known | more
            if calc:
                return calc.step(title, rule, result=result, **values)
            return rule.fn(*(values[name] for name in rule.dims))

        M1, M2, signs, title = self.M1, self.M2, {}, _("Design moment")
        if self.sum_Pc and not self.short:
            known["delta_s"] = step(_("Magnifier for the storey's sway"), rules.delta_s, "delta_s")
            if rules.SWAY_FIRST:
                M2 = step(_("Larger end moment, with sway"), _larger_end)
                M1 = -step(_("Smaller end moment, with sway; negative in single curvature"), _smaller_end, M1=-M1)
                signs = {"M2": "M_2′", "M1_over_M2": "M_1′/M_2′"}
        if not self.transverse:
            Cm = step(_("Factor for the shape of the moment diagram"), rules.Cm, "Cm", names=signs,
                      M1_over_M2=rules.SINGLE * end_ratio(M1, M2))  # fmt: skip
        else:
            Cm, why = 1.0, _("A load between the ends makes it 1, and M_2 the greatest moment anywhere.")
            if calc:
                calc.solved(_("Factor for the shape of the moment diagram"), "C_m", Cm, result="Cm", why=why)
        if self.short:
            for name, sign in (("delta", rules.delta.symbol), ("delta_s", "δ_s"))[: 2 if self.sum_Pc else 1]:
                if calc:
                    calc.solved(_("Magnifier of a short column"), sign, 1.0, result=name)
            return step(title, _unmagnified, "Mc")
        delta = step(_("Magnifier for the column's own bow"), rules.delta, "delta", Cm=Cm)
        if self.sum_Pc and not rules.SWAY_FIRST:
            return step(title, _both_magnified, "Mc", delta_b=delta)
        return step(title, _magnified, "Mc", delta=delta, M2=M2, names={"delta": rules.delta.symbol, **signs})
