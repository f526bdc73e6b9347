"""Shear strength of slender beams under a point load, as the stress v = V/(b·d), with f′c uncapped.

    CRACKING["zsutty"](fc=40.0, rho=0.02, a_over_d=3.0)                   # at diagonal cracking
    FAILURE["ahmad"](fc=40.0, rho=0.02, a_over_d=3.0, d=400.0)            # at failure; add rfy=… for stirrups
    summarise(tests.vu, FAILURE["eit-simple"](**tests.columns))
    refit_sum(tests, "vcr"), refit_power(tests)                           # the constants fitted again; see refit.py

Ids in both: eit-simple, eit-detailed, aci318-19, zsutty, pittaya, kiatyuttachat-sum, kiatyuttachat-power,
kiatyuttachat-sum-design, kiatyuttachat-power-design. In FAILURE alone: mphonde, ahmad, sarsam,
and csa and mc2010, which cap √f′c at 8 MPa as their authors do.
The code formulas here are for comparison with tests; design with `rcteach.codes`.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from rcteach.core.formula import Formula, formula, greatest, least, sqrt
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import KSC, PERCENT, RATIO, STRESS, Length, Q, Ratio, Stress
from rcteach.research import general_shear
from rcteach.research.data import THESIS, Tests
from rcteach.research.model import Model, Range
from rcteach.research.refit import Refit, refit
from rcteach.research.statistics import linear, power

_EIT = "EIT 1008-38, ACI 318-89"


@formula("v_c", units="kgf", ref=_EIT)
def eit_simple(fc: Stress) -> Stress:
    return 0.53 * sqrt(fc)


@formula("v_c", units="kgf", ref=_EIT)
def eit_detailed(fc: Stress, rho: Ratio, a_over_d: Ratio) -> Stress:
    return least(0.5 * sqrt(fc) + 176 * rho / greatest(a_over_d, 1), 0.93 * sqrt(fc))


@formula("v_c", units="si", ref="ACI 318-19 Table 22.5.5.1(c)")
def aci_no_stirrups(fc: Stress, rho: Ratio, d: Length) -> Stress:
    return least(0.66 * least(sqrt(2 / (1 + 0.004 * d)), 1) * rho ** (1 / 3), 0.42) * sqrt(fc)


@formula("v_c", units="si", ref="ACI 318-19 Table 22.5.5.1(a), (b)")
def aci_with_stirrups(fc: Stress, rho: Ratio) -> Stress:
    return least(greatest(0.17, 0.66 * rho ** (1 / 3)), 0.42) * sqrt(fc)


@formula("(r·f_y)_min", units="si", ref="ACI 318-19 Table 9.6.3.4")
def aci_least_stirrups(fc: Stress) -> Stress:
    return greatest(0.062 * sqrt(fc), 0.35)


@formula("v_cr", units="kgf", ref="Zsutty")
def zsutty_cracking(fc: Stress, rho: Ratio, a_over_d: Ratio) -> Stress:
    return 10.05 * (rho * fc / a_over_d) ** (1 / 3)


@formula("v_u", units="kgf", ref="Zsutty")
def zsutty_failure(fc: Stress, rho: Ratio, a_over_d: Ratio) -> Stress:
    return 10.80 * (rho * fc / a_over_d) ** (1 / 3)


@formula("v_cr", units="kgf", ref="Pittaya")
def pittaya_cracking(fc: Stress, rho: Ratio, a_over_d: Ratio) -> Stress:
    return 10.37 * (rho * fc / a_over_d) ** (1 / 3)


@formula("v_u", units="kgf", ref="Pittaya")
def pittaya_failure(fc: Stress, rho: Ratio, a_over_d: Ratio) -> Stress:
    return 12.44 * (rho * fc / a_over_d) ** (1 / 3)


@formula("v_u", units="kgf", ref="Mphonde and Frantz")
def mphonde(fc: Stress) -> Stress:
    return 0.40 * sqrt(fc) + 9.49


@formula("v_u", units="kgf", ref="Ahmad et al.")
def ahmad(fc: Stress, rho: Ratio, a_over_d: Ratio, d: Length) -> Stress:
    return (1 - 0.0187 * greatest(d - 13.59, 0) ** 0.85 / a_over_d**0.63) * 8.52 * (rho * fc / a_over_d) ** (1 / 3)


@formula("v_u", units="kgf", ref="Sarsam and Al-Musawi")
def sarsam(fc: Stress, rho: Ratio, a_over_d: Ratio) -> Stress:
    return 7.72 * (rho * fc / a_over_d) ** 0.38


@formula("v_cr", units="kgf", ref=THESIS)
def sum_cracking(fc: Stress, rho: Ratio, a_over_d: Ratio) -> Stress:
    return 0.60 * sqrt(fc) + 416 * rho / greatest(a_over_d, 1)


@formula("v_u", units="kgf", ref=THESIS)
def sum_failure(fc: Stress, rho: Ratio, a_over_d: Ratio) -> Stress:
    return 0.55 * sqrt(fc) + 873 * rho / greatest(a_over_d, 1)


@formula("v_c", units="kgf", ref=THESIS)
def sum_design(fc: Stress, rho: Ratio, a_over_d: Ratio) -> Stress:
    return 0.48 * sqrt(fc) + 333 * rho / greatest(a_over_d, 1)


@formula("v_cr", units="kgf", ref=THESIS)
def power_cracking(fc: Stress, rho: Ratio, a_over_d: Ratio) -> Stress:
    return 10.91 * (rho * fc / a_over_d) ** 0.32


@formula("v_u", units="kgf", ref=THESIS)
def power_failure(fc: Stress, rho: Ratio, a_over_d: Ratio) -> Stress:
    return 11.25 * (rho * fc / a_over_d) ** 0.38


@formula("v_c", units="kgf", ref=THESIS)
def power_design(fc: Stress, rho: Ratio, a_over_d: Ratio) -> Stress:
    return 8.72 * (rho * fc / a_over_d) ** 0.32


@formula("v", units="kgf")
def sum_form(A: Ratio, B: Ratio, fc: Stress, rho: Ratio, a_over_d: Ratio) -> Stress:
    return A * sqrt(fc) + B * rho / greatest(a_over_d, 1)


@formula("v", units="kgf")
def power_form(A: Ratio, B: Ratio, fc: Stress, rho: Ratio, a_over_d: Ratio) -> Stress:
    return A * (rho * fc / a_over_d) ** B


@formula("v_c", units="si")
def general_concrete(beta: Ratio, fc: Stress) -> Stress:
    return 0.9 * beta * least(sqrt(fc), 8)


@dataclass(frozen=True)
class Strength(Model):
    """The stress at failure. `formula` is that of a beam without stirrups.

    With stirrups of `rfy` = Av·fy/(b·s) it is `beside_stirrups` + rfy: the concrete then counts only to its cracking
    strength, where the model gives one. Stirrups lighter than `least_stirrups` leave the concrete's share as it was.
    """

    beside_stirrups: Formula | None = None
    least_stirrups: Formula | None = None

    def _has_stirrups(self, values: dict[str, Any]) -> Any:
        rfy = values.get("rfy", 0.0)
        return rfy >= self.least_stirrups(fc=values["fc"]) if self.least_stirrups else rfy > 0

    def concrete_formula(self, **values: Any) -> Formula:
        """The formula of the concrete's share in one beam."""
        return self.beside_stirrups if self.beside_stirrups and self._has_stirrups(values) else self.formula

    def __call__(self, **values: Any) -> Any:
        concrete, rfy = super().__call__(**values), values.get("rfy", 0.0)
        if self.beside_stirrups:
            beside = self.beside_stirrups.pick(self.arguments(**values))
            concrete = np.where(self._has_stirrups(values), self.beside_stirrups(**beside), concrete)
        total = concrete + rfy
        return total if np.ndim(total) else float(total)


@dataclass(frozen=True, kw_only=True)
class General(Strength):
    """A method of `general_shear`, with a lever arm of 0.9·d and, unless `ag` is given, 20 mm aggregate.

    Stirrups lighter than `least_stirrups` are outside its range.
    """

    method: Callable[[general_shear.Beam], general_shear.Shear]

    def beam(self, b: float = 1.0, /, **values: Any) -> general_shear.Beam:
        d = values["d"]
        return general_shear.Beam(
            b=b,
            d=d,
            h=d,
            As=values["rho"] * b * d,
            a=values["a_over_d"] * d if "a_over_d" in values else values["a"],
            fc=values["fc"],
            ag=values.get("ag", general_shear.AGGREGATE),
            rfy=values.get("rfy", 0.0),
        )

    def arguments(self, **values: Any) -> dict[str, Any]:
        return {"beta": self.method(self.beam(**values)).beta, "fc": values["fc"]}

    def __call__(self, **values: Any) -> Any:
        return self.method(self.beam(**values)).V / values["d"]

    def _too_light(self, values: dict[str, Any]) -> Any:
        if "rfy" not in values or "fc" not in values:
            return np.False_
        return np.logical_and(values["rfy"] > 0, np.logical_not(self._has_stirrups(values)))

    def inside(self, **values: Any) -> Any:
        result = super().inside(**values) & ~self._too_light(values)
        return result if np.ndim(result) else bool(result)

    def why_outside(self, **values: Any) -> Msg | None:
        if self.least_stirrups and np.any(self._too_light(values)):
            return _(
                "{model} counts on stirrups of at least r·f_y = {least}, and may overrate lighter ones.",
                model=self.name,
                least=Q(float(np.max(self.least_stirrups(fc=values["fc"]))), STRESS, 3),
            )
        return super().why_outside(**values)


_SLENDER = (Range("a_over_d", RATIO, 2.5),)
_FITTED = (
    Range("fc", STRESS, 384 * KSC, 996 * KSC),
    Range("rho", PERCENT, 0.0177, 0.0664),
    Range("a_over_d", RATIO, 2.7, 4.0),
)

# Each model's id, name, ranges, and formulas at cracking and at failure.
_TABLE: tuple[tuple[str, Msg, tuple[Range, ...], Formula | None, Formula], ...] = (
    ("eit-simple", _("EIT, simple"), (), eit_simple, eit_simple),
    ("eit-detailed", _("EIT, detailed"), (), eit_detailed, eit_detailed),
    ("aci318-19", sym("ACI 318-19"), (), aci_no_stirrups, aci_no_stirrups),
    ("zsutty", sym("Zsutty"), _SLENDER, zsutty_cracking, zsutty_failure),
    ("pittaya", sym("Pittaya"), (), pittaya_cracking, pittaya_failure),
    ("mphonde", _("Mphonde and Frantz"), (Range("a_over_d", RATIO, 3.6, 3.6),), None, mphonde),
    ("ahmad", _("Ahmad et al."), (Range("a_over_d", RATIO, 3, 6),), None, ahmad),
    ("sarsam", _("Sarsam and Al-Musawi"), (), None, sarsam),
    ("kiatyuttachat-sum", _("Kiatyuttachat (1994), sum"), _FITTED, sum_cracking, sum_failure),
    ("kiatyuttachat-power", _("Kiatyuttachat (1994), power"), _FITTED, power_cracking, power_failure),
    ("kiatyuttachat-sum-design", _("Kiatyuttachat (1994), sum, design"), _FITTED, sum_design, sum_design),
    ("kiatyuttachat-power-design", _("Kiatyuttachat (1994), power, design"), _FITTED, power_design, power_design),
)
_STIRRUP_RULES = {"aci318-19": (aci_with_stirrups, aci_least_stirrups)}

CRACKING = {
    id: Model(id, name, cracking.ref, cracking, ranges) for id, name, ranges, cracking, _failure in _TABLE if cracking
}
FAILURE = {
    id: Strength(id, name, failure.ref, failure, ranges, *_STIRRUP_RULES.get(id, (cracking, None)))
    for id, name, ranges, cracking, failure in _TABLE
}
CSA = General("csa", sym("CSA A23.3"), general_shear.CSA, general_concrete, _SLENDER, method=general_shear.csa)
MC2010 = General(
    "mc2010",
    sym("fib MC2010"),
    general_shear.MC2010,
    general_concrete,
    _SLENDER,
    least_stirrups=general_shear.mc_least_stirrups,
    method=general_shear.mc2010,
)
FAILURE |= {model.id: model for model in (CSA, MC2010)}


@dataclass(frozen=True)
class _StrengthRefit(Refit):
    def __call__(self, **values: Any) -> Any:
        return super().__call__(**values) + values.get("rfy", 0.0)


def _concrete(tests: Tests, result: str) -> tuple[Tests, Any]:
    """The tests that have this result, and the concrete's share of it in ksc."""
    tests = tests.measured(result, "fc", "rho", "a_over_d")
    return tests, (tests[result] - (tests.rfy if result == "vu" else 0)) / KSC


def _refit(id: str, name: Msg, form: Formula, pattern: str, constants: Any, tests: Tests, result: str) -> Refit:
    if result == "vu" and tests.rfy.any():
        pattern += " + r·f_y"
    pattern = f"v_{result[1:]} = {pattern} (ksc)"
    fit = refit(id, name, form, pattern, constants, tests, fc=STRESS, rho=PERCENT, a_over_d=RATIO)
    return _StrengthRefit(**vars(fit)) if result == "vu" else fit


def refit_sum(tests: Tests, result: str = "vu") -> Refit:
    """v = A·√f′c + B·ρ·d/a, for "vu" or "vcr". At failure the stirrups' r·fy is taken off first, and added back."""
    tests, v = _concrete(tests, result)
    root = np.sqrt(tests.fc / KSC)
    constants = linear(tests.rho / np.maximum(tests.a_over_d, 1) / root, v / root)
    return _refit("refit-sum", _("Refit, sum"), sum_form, "{A}·√f′_c + {B}·ρ·d/a", constants, tests, result)


def refit_power(tests: Tests, result: str = "vu") -> Refit:
    """v = A·(ρ·f′c·d/a)^B, likewise. A beam that failed below its r·fy has no logarithm, and is not in the fit."""
    tests, v = _concrete(tests, result)
    constants = power(tests.rho * tests.fc / KSC / tests.a_over_d, v)
    return _refit("refit-power", _("Refit, power"), power_form, "{A}·(ρ·f′_c·d/a)^{B}", constants, tests, result)
