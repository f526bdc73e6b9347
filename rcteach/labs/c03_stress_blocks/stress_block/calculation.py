"""One law's factors, its equivalent rectangle and the beam that it predicts, beside those of the other seven."""

from __future__ import annotations

from functools import cache
from typing import Any, NamedTuple

from rcteach.codes import CODES
from rcteach.core.formula import formula
from rcteach.core.record import Table, at_most
from rcteach.core.text import _, sym
from rcteach.core.units import MOMENT, PERCENT, Q, Ratio
from rcteach.labs.kit import Calc, Case
from rcteach.labs.over_tests import statistics_table
from rcteach.labs.parts.laws import factors
from rcteach.mechanics import bending
from rcteach.mechanics.materials import Law
from rcteach.research import flexure
from rcteach.research.data import CREDIT, load
from rcteach.research.laws import StressLaw, with_beta1


class Prediction(NamedTuple):
    law: Law
    k: dict[str, float]
    rho_b: float
    Mn: float


@formula("β")
def rectangle_depth(k2: Ratio) -> Ratio:
    return 2 * k2


@formula("α")
def rectangle_stress(k1: Ratio, k3: Ratio, beta: Ratio) -> Ratio:
    return k1 * k3 / beta


@formula("k_1·k_3")
def force_factor(k1: Ratio, k3: Ratio) -> Ratio:
    return k1 * k3


@formula("k_2/(k_1·k_3)")
def lever_factor(k1: Ratio, k2: Ratio, k3: Ratio) -> Ratio:
    return k2 / (k1 * k3)


@cache
def laws_under(code: str) -> dict[str, StressLaw]:
    return with_beta1(CODES[code].safety.beta1)


@cache
def beam_statistics() -> Table:
    calc = Calc()
    title = _("Test over prediction, for the 12 beams")
    statistics_table(calc, title, flexure.MOMENT.values(), load("flexure_beams"), "Mu")
    return calc.tables[0]


def beam(x: Case) -> dict[str, Any]:
    Es = x.code.materials.Es
    return {"fc": x.fc, "fy": x.fy, "rho": x.rho, "b": x.b, "d": x.d, "Es": Es, "eps_y": x.fy / Es}


def predict(x: Case, entry: StressLaw) -> Prediction:
    law = entry.make(x.fc)
    k = {"k1": law.k1, "k2": law.k2, "k3": law.k3, "eps_u": law.eps_u}
    known = beam(x) | k
    Mn = flexure.moment(fs=flexure.steel_stress(**known), **known)
    return Prediction(law, k, flexure.balanced_ratio(**known), Mn)


def spread(values: list[float]) -> Q:
    return Q(max(values) / min(values) - 1, PERCENT, 2)


def calculate(x: Case, calc: Calc) -> dict[str, Prediction]:
    """What each law that exists at this strength predicts."""
    laws = laws_under(x.code.id)
    known = beam(x) | factors(calc, laws[x.law], x.fc)[1]
    calc.step(_("Force, over f′_c·b·c"), force_factor, **known, result="k1k3")
    calc.step(_("Loss of lever arm"), lever_factor, **known, result="k2_over_k1k3")
    calc.heading(_("The equivalent rectangle"))
    beta = calc.step(_("Its depth over c, for the same centroid"), rectangle_depth, **known, result="beta")
    calc.step(_("Its stress over f′_c, for the same force"), rectangle_stress, **known, beta=beta, result="alpha")
    calc.heading(_("A beam by this law"))
    calc.step(_("Yield strain"), bending.yield_strain, **known)
    rho_b = calc.step(_("Balanced ratio"), flexure.balanced_ratio, **known, result="rho_b")
    if at_most(x.rho, rho_b):
        fs, names = x.fy, {"fs": "f_y"}
        calc.note(_("ρ is not above ρ_b, so the steel yields."))
        calc.result("fs", fs, flexure.steel_stress.dim)
    else:
        fs, names = calc.step(_("Stress in the tension steel"), flexure.steel_stress, **known, result="fs"), {}
        calc.warn(_("By this law ρ is above ρ_b: the concrete crushes before the steel yields."))
    calc.step(_("Depth of the neutral axis"), flexure.axis_depth, **known, fs=fs, names=names, result="c")
    Mn = calc.step(_("Nominal strength"), flexure.moment, **known, fs=fs, names=names, result="Mn")
    calc.note(CREDIT)

    found = {id: predict(x, entry) for id, entry in laws.items() if entry.defined(x.fc)}
    rows: list[list[Any]] = [
        [laws[id].name if laws[id].inside(x.fc) else _("{law} (outside its range)", law=laws[id].name),
         *(f"{one.k[name]:.3f}" for name in ("k1", "k2", "k3")), f"{one.k['eps_u']:.5f}", f"{one.rho_b:.4f}",
         Q(one.Mn, MOMENT)]
        for id, one in found.items()
    ]  # fmt: skip
    header = [_("law"), *map(sym, ("k_1", "k_2", "k_3", "ε_u", "ρ_b", "M_n"))]
    calc.table(_("Every law at this strength"), header, rows)
    calc.table(*beam_statistics())
    tested = [one for id, one in found.items() if laws[id].inside(x.fc)]
    calc.verdict(
        sym("{law}: M_n = {Mn}, ρ_b = {rho_b}.", law=laws[x.law].name, Mn=Q(Mn, MOMENT), rho_b=Q(rho_b, digits=3)),
        _("The {count} laws that cover this strength differ by {moment} in M_n, and by {balance} in ρ_b.",
          count=len(tested), moment=spread([one.Mn for one in tested]), balance=spread([one.rho_b for one in tested])),
    )  # fmt: skip
    return found
