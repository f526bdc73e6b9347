"""A short column's nominal and design strength under either code, and its P–M chart.

    column = Column.of(code, Rectangle(400, 600), [(60, 2454), (540, 2454)], fc, fy)     # or a Circle; ties="spiral"
    column.Po, column.cap, column.Ag, column.Ast, column.section, column.curve          # cap is φPn,max
    M, P = column.nominal                    # closed curves; so is column.design, with φ and the cap
    found = column.along(Pu, Mu)             # the design strength at the load's eccentricity: .usage, .phi, .phiPn …
    column.at_design_load(Pu)                # the same under this axial load, for φMn; None if it cannot be carried
    axial_steps(calc, column); judge(calc, column, Pu, Mu)                              # the hand calculation
    chart = pm_chart("pm", title, column); draw_curves(chart, column)

Compression is positive. A positive moment compresses the top, and is taken about the plastic centroid.
"""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

import numpy as np

from rcteach.codes import Code
from rcteach.core.formula import formula
from rcteach.core.text import InputError, _, sym
from rcteach.core.units import AREA, FORCE, MOMENT, PERCENT, Area, Force, Q, Ratio
from rcteach.drawing import Axis, Chart
from rcteach.drawing.style import GOOD, INK, tint
from rcteach.labs.kit import Calc
from rcteach.labs.kit.calc import at_most, comparison
from rcteach.mechanics import bending
from rcteach.mechanics.interaction import Interaction, interaction
from rcteach.mechanics.materials import Steel, block
from rcteach.mechanics.roots import root
from rcteach.mechanics.section import Layer, NoEquilibrium, Section, State
from rcteach.mechanics.shapes import Pair, Shape

TIES = {"tied": _("separate ties"), "spiral": _("a spiral")}


@formula("ρ_t")
def gross_ratio(Ast: Area, Ag: Area) -> Ratio:
    return Ast / Ag


@formula("φP_n")
def design_load(phi: Ratio, Pn: Force) -> Force:
    return phi * Pn


class Capacity(NamedTuple):
    """A point of the nominal curve, and of the design curve, which may be `capped`. `usage` is load over strength."""

    Pn: float
    Mn: float
    eps_t: float
    phi: float
    phiPn: float
    phiMn: float
    capped: bool
    usage: float

    @property
    def ok(self) -> bool:
        return at_most(self.usage, 1.0)


@dataclass(frozen=True)
class Column:
    code: Code
    shape: Shape
    layers: tuple[Layer, ...]
    fc: float
    fy: float
    ties: str = "tied"

    @staticmethod
    def of(code: Code, shape: Shape, layers: Iterable[Any], fc: float, fy: float, ties: str = "tied") -> Column:
        """The column, with its curves already worked out if it was used lately."""
        return _recent(Column(code, shape, tuple(Layer(*layer) for layer in layers), fc, fy, ties))

    @cached_property
    def section(self) -> Section:
        concrete = block(self.fc, self.code.flexure.beta1(self.fc))
        return Section(self.shape, self.layers, concrete, Steel(self.fy, self.code.materials.Es))

    @cached_property
    def curve(self) -> Interaction:
        return interaction(self.section)

    @cached_property
    def flipped(self) -> Column:
        """The same column under a negative moment."""
        if self.symmetric:
            return self
        section = self.section.flipped()
        return Column(self.code, section.shape, tuple(section.layers), self.fc, self.fy, self.ties)

    @cached_property
    def symmetric(self) -> bool:
        mirrored = sorted((self.shape.h - depth, area) for depth, area in self.layers)
        return self.shape.flipped() == self.shape and np.allclose(sorted(self.layers), mirrored, rtol=1e-9)

    @property
    def Ag(self) -> float:
        return self.shape.area

    @property
    def Ast(self) -> float:
        return sum(layer.area for layer in self.layers)

    @property
    def phi_c(self) -> float:
        return self.code.columns.PHI[self.ties]

    @cached_property
    def Po(self) -> float:
        return self.code.columns.Po(fc=self.fc, Ag=self.Ag, Ast=self.Ast, fy=self.fy)

    @cached_property
    def cap(self) -> float:
        return self.code.columns.phiPn_max(self.code.columns.CAP[self.ties], self.phi_c, self.Po)

    @cached_property
    def phi_terms(self) -> dict[str, Any]:
        rules, known = self.code.columns, {"phi_c": self.phi_c, "eps_ty": self.section.steel.eps_y}
        if not rules.PHI_FOLLOWS_STRAIN:
            known["P_low"] = rules.transition_load(self.fc, self.Ag, self.phi_c, self.curve.balanced.P)
        return known

    def settled(self, P: float) -> float:
        """A load that is zero but for the solver's rounding is zero."""
        return P if abs(P) > 1e-8 * self.Po else 0.0

    def phi(self, Pn: float, eps_t: float) -> float:
        """With the top the more compressed face."""
        return self.code.columns.phi(Pn=self.settled(Pn), eps_t=eps_t, **self.phi_terms)

    @cached_property
    def _factored(self) -> tuple[State, np.ndarray]:
        """States from pure tension up, with the corners of φ among them, and the φ of each."""
        section, known = self.section, self.phi_terms
        if self.code.columns.PHI_FOLLOWS_STRAIN:
            extra = section.d_t * 0.003 / (0.003 + known["eps_ty"] + np.linspace(0.0005, 0.003, 6))
        else:
            extra = section.ultimate(np.array([0.0, max(known["P_low"] / self.phi_c, 1e-6 * self.Po)])).c
        states = section.at_depth(np.unique(np.concatenate([self.curve.states.c, extra])))
        return states, np.array(
            [self.phi(*case) for case in zip(states.P.tolist(), states.eps_t.tolist(), strict=True)]
        )

    @cached_property
    def design_half(self) -> Pair:
        """φMn and φPn with the top compressed, from pure tension to the cap's corner."""
        states, phi = self._factored
        return cut_off(phi * states.M, phi * states.P, self.cap)

    @cached_property
    def nominal_half(self) -> Pair:
        return cut_off(self.curve.states.M, self.curve.states.P, self.Po)

    @property
    def nominal(self) -> Pair:
        return closed(self.nominal_half, self.flipped.nominal_half)

    @property
    def design(self) -> Pair:
        return closed(self.design_half, self.flipped.design_half)

    def along(self, Pu: float, Mu: float) -> Capacity:
        """The strength under a load that grows in proportion. With no load at all, that under pure compression."""
        P, h = Pu if Pu or Mu else 1.0, self.shape.h
        for side, sign in ((self, 1), (self.flipped, -1))[:: -1 if Mu < 0 else 1]:
            try:
                state = side.section.along(P, sign * Mu)
            except NoEquilibrium:
                continue
            Pn, Mn = self.settled(state.P), sign * state.M * (Mu != 0)
            phi = side.phi(Pn, state.eps_t)
            share = self.cap / Pn if phi * Pn > self.cap else phi
            usage = math.hypot(Pu * h, Mu) / (share * math.hypot(Pn * h, Mn))
            return Capacity(Pn, Mn, state.eps_t, phi, share * Pn, share * Mn, share < phi, usage)
        raise NoEquilibrium("the section has no strength in that direction")

    def at_design_load(self, Pu: float) -> Capacity | None:
        """Where the design curve, top compressed, first reaches Pu. None above the cap or below pure tension."""
        states, phi = self._factored
        loads, h = phi * states.P, self.shape.h
        if not (at_most(Pu, self.cap) and at_most(loads[0], Pu)):
            return None

        def excess(t: float) -> float:
            state = self.section.at_depth(h * t / max(1 - t, 1e-15))
            return self.phi(state.P, state.eps_t) * state.P - Pu

        above = int(np.argmax(loads >= Pu - 1e-9 * self.Po))
        if loads[above] <= Pu + 1e-9 * self.Po:
            state = states[above]
        else:
            t = root(excess, *(1 / (1 + h / states.c[above - 1 : above + 1])))
            state = self.section.at_depth(h * t / max(1 - t, 1e-15))
        factor = self.phi(state.P, state.eps_t)
        return Capacity(self.settled(state.P), state.M, state.eps_t, factor, Pu, factor * state.M, False, 1.0)


@lru_cache(maxsize=16)
def _recent(column: Column) -> Column:
    return column


def cut_off(M: np.ndarray, P: np.ndarray, top: float) -> Pair:
    """A rising curve, as far as the load `top`."""
    above = int(np.argmax(top < P))
    if not above:
        return M, P
    pair = slice(above - 1, above + 1)
    return np.append(M[:above], np.interp(top, P[pair], M[pair])), np.append(P[:above], top)


def closed(right: Pair, left: Pair) -> Pair:
    """Up one half and down the other, which is that of the flipped section."""
    return np.concatenate([right[0], -left[0][::-1]]), np.concatenate([right[1], left[1][::-1]])


def require_carried(P: float, Po: float, Pt: float) -> float:
    """P, brought within the two ends if only rounding put it beyond one."""
    if not at_most(P, Po):
        raise InputError(_("The column cannot carry this load, even with no moment: {both}.",
                           both=comparison(("P", Q(P, FORCE)), ("P_o", Q(Po, FORCE)))))  # fmt: skip
    if not at_most(Pt, P):
        raise InputError(_("The bars cannot carry this tension, even with no moment: {both}.",
                           both=comparison(("−P", Q(-P, FORCE)), ("A_st·f_y", Q(-Pt, FORCE)))))  # fmt: skip
    return min(max(P, Pt), Po)


def axial_steps(calc: Calc, column: Column) -> None:
    """Publishes Ag, Ast, rho_t, Po and phiPn_max, and checks the steel ratio."""
    rules = column.code.columns
    known: dict[str, Any] = {"fc": column.fc, "fy": column.fy, "Ag": column.Ag, "Ast": column.Ast}
    calc.solved(_("Gross area"), "A_g", column.Ag, AREA, result="Ag")
    calc.solved(_("Area of all the bars"), "A_st", column.Ast, AREA, result="Ast")
    rho = calc.step(_("Steel ratio"), gross_ratio, **known, result="rho_t")
    Po = calc.step(_("Strength in pure compression"), rules.Po, **known, result="Po")
    calc.step(_("The cap on the design load"), rules.phiPn_max, alpha=rules.CAP[column.ties], phi=column.phi_c, Po=Po,
              result="phiPn_max", why=_("No load is truly concentric, so the curve’s top is cut off."))  # fmt: skip
    least, most, ratio = *(("", Q(limit, PERCENT)) for limit in rules.RHO), ("ρ_t", Q(rho, PERCENT, 3))
    calc.compare("rho_min", _("Least steel"), least, ratio)
    calc.compare("rho_max", _("Greatest steel"), ratio, most)


def phi_steps(calc: Calc, column: Column, Pn: float, eps_t: float, result: str | None = "phi") -> float:
    """φ for a state with the top the more compressed face."""
    rules, known, why = column.code.columns, column.phi_terms, None
    if not rules.PHI_FOLLOWS_STRAIN:
        calc.step(_("Load below which φ rises"), rules.transition_load, fc=column.fc, Ag=column.Ag,
                  Pb=column.curve.balanced.P, **known)  # fmt: skip
        why = _("φ rises in a straight line to 0.90 as φP_n falls from P_low to zero.")
    return calc.step(_("Strength reduction factor"), rules.phi, Pn=column.settled(Pn), eps_t=eps_t, **known,
                     result=result, why=why)  # fmt: skip


def judge(calc: Calc, column: Column, Pu: float, Mu: float) -> Capacity:
    """The check "strength", at the load's own eccentricity. Publishes usage, phi_load, phiPn_load and phiMn_load."""
    found = column.along(Pu, Mu)
    why = _("Where the line from the origin through the load meets the nominal curve.")
    calc.solved(_("Nominal load at this eccentricity"), "P_n", found.Pn, FORCE, why=why)
    calc.solved(_("Nominal moment at this eccentricity"), "M_n", found.Mn, MOMENT)
    phi_steps(calc, column.flipped if Mu < 0 else column, found.Pn, found.eps_t, "phi_load")
    if found.capped:
        calc.note(_("φP_n would pass the cap, so the cap governs."))
    else:
        calc.step(_("Design load"), design_load, phi=found.phi, Pn=found.Pn)
        calc.step(_("Design strength"), bending.design_moment, phi=found.phi, Mn=found.Mn)
    calc.result("phiPn_load", found.phiPn, FORCE)
    calc.result("phiMn_load", found.phiMn, MOMENT)
    calc.result("usage", found.usage)
    calc.compare("strength", _("Strength"), *demand_and_strength(Pu, Mu, found))
    return found


def demand_and_strength(Pu: float, Mu: float, found: Capacity) -> tuple[tuple[str, Q], tuple[str, Q]]:
    """The pair to compare: the axial loads, or the moments when there is no axial load."""
    if Mu and not found.Pn:
        return ("M_u", Q(abs(Mu), MOMENT)), ("φM_n", Q(abs(found.phiMn), MOMENT))
    if Pu < 0:
        return ("T_u", Q(-Pu, FORCE)), ("φT_n", Q(-found.phiPn, FORCE))
    return ("P_u", Q(Pu, FORCE)), ("φP_n,max" if found.capped else "φP_n", Q(found.phiPn, FORCE))


def pm_chart(id: str, title: Any, column: Column, *, both: bool = False, **look: Any) -> Chart:
    """Empty axes that hold this column's nominal curve; `both` makes room for negative moments."""
    M, P = column.nominal
    right, top = 1.3 * float(abs(M).max()), float(P.max())
    return Chart(id, title, Axis(_("moment"), -right if both else 0.0, right, MOMENT),
                 Axis(_("axial load"), float(P.min()) - 0.06 * top, 1.1 * top, FORCE), **look)  # fmt: skip


def draw_curves(chart: Chart, column: Column, *, nominal: bool = True) -> None:
    """The design curve, filled, and the nominal curve round it."""
    chart.area(*column.design, tint(GOOD, 0.1), GOOD, 2, name=_("design: φP_n, φM_n"))
    if nominal:
        chart.line(*column.nominal, INK, name=_("nominal: P_n, M_n"))
    chart.label(max(chart.x.low, 0.0), column.cap, sym("φP_n,max"), "se" if chart.x.low >= 0 else "s", GOOD)
