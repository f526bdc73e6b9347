"""One law's factors, its equivalent rectangle and the beam that it predicts, beside those of the other seven."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, lru_cache
from operator import itemgetter
from typing import Any

from rcteach.codes import Code
from rcteach.core.formula import formula
from rcteach.core.record import QUIET, Table, at_most
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import KSC, MOMENT, PERCENT, STRESS, Q, Ratio
from rcteach.design.sections.compression_zone import Zone, compression_zone, yield_strain
from rcteach.labs import inputs
from rcteach.labs.kit import Calc, Case, Choice
from rcteach.labs.over_tests import statistics_table
from rcteach.mechanics.materials import Steel
from rcteach.research import flexure
from rcteach.research.data import CREDIT, load
from rcteach.research.laws import LAWS, StressLaw, with_beta1


@dataclass(frozen=True, kw_only=True)
class Plot:
    title: Msg
    sign: str
    low: float
    high: float
    of: Callable[[dict[str, Any]], Any]


def _balanced(k: dict[str, Any]) -> Any:
    return flexure.balanced_ratio(k1=k["k1k3"], k3=1.0, fc=k["fc"], fy=k["fy"], eps_u=k["eps_u"], eps_y=k["eps_y"])


PLOTS = {
    "k1k3": Plot(title=_("force, k_1·k_3"), sign="k_1·k_3", low=0.3, high=1.0, of=itemgetter("k1k3")),
    "k2_over_k1k3": Plot(
        title=_("lever, k_2/(k_1·k_3)"), sign="k_2/(k_1·k_3)", low=0.4, high=0.9, of=itemgetter("k2_over_k1k3")
    ),
    "eps_u": Plot(title=_("crushing strain, ε_u"), sign="ε_u", low=0.001, high=0.005, of=itemgetter("eps_u")),
    "rho_b": Plot(title=_("balanced ratio, ρ_b"), sign="ρ_b", low=0, high=0.12, of=_balanced),
}


class Inputs(Case):
    fc = inputs.fc(700 * KSC, 200 * KSC, 1200 * KSC, main=True)
    law = Choice(
        "law", _("stress–strain law"), {id: law.name for id, law in LAWS.items()}, default="collins", main=True
    )
    plot = Choice("plot", _("over the prism tests"), {id: plot.title for id, plot in PLOTS.items()}, main=True)
    rho = inputs.rho(0.012, 0.002, 0.08, step=0.0005, main=True)
    fy = inputs.fy()
    b = inputs.b()
    d = inputs.d()


@dataclass(frozen=True, kw_only=True)
class Prediction:
    zone: Zone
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


@lru_cache(maxsize=8)
def laws_under(code: Code) -> dict[str, StressLaw]:
    return with_beta1(lambda fc: code.safety.materials(fc=fc, fy=code.safety.usual_fy).beta1)


@cache
def beam_statistics() -> Table:
    calc = Calc()
    title = _("Test over prediction, for the 12 beams")
    statistics_table(calc, title, flexure.MOMENT.values(), load("flexure_beams"), "Mu")
    return calc.tables[0]


def steel_of(x: Inputs) -> Steel:
    return Steel(x.fy, x.code.materials.Es)


def predict(x: Inputs, entry: StressLaw) -> Prediction:
    zone, steel = Zone.of(entry.make(x.fc)), steel_of(x)
    Mn = zone.moment(rho=x.rho, fs=zone.steel_stress(QUIET, steel, rho=x.rho), b=x.b, d=x.d)
    return Prediction(zone=zone, rho_b=zone.balanced_ratio(QUIET, steel, eps_y=steel.eps_y), Mn=Mn)


def spread(values: list[float]) -> Q:
    return Q(max(values) / min(values) - 1, PERCENT, 2)


def rectangle(calc: Calc, zone: Zone) -> None:
    k1, k2, k3 = zone.k1, zone.k2, zone.k3
    calc.step(_("Force, over f′_c·b·c"), force_factor, k1=k1, k3=k3, result="k1k3")
    calc.step(_("Loss of lever arm"), lever_factor, k1=k1, k2=k2, k3=k3, result="k2_over_k1k3")
    calc.heading(_("The equivalent rectangle"))
    beta = calc.step(_("Its depth over c, for the same centroid"), rectangle_depth, k2=k2, result="beta")
    calc.step(_("Its stress over f′_c, for the same force"), rectangle_stress, k1=k1, k3=k3, beta=beta, result="alpha")


def beam(x: Inputs, calc: Calc, zone: Zone) -> tuple[float, float]:
    """Mn and ρb."""
    steel = steel_of(x)
    calc.heading(_("A beam by this law"))
    yield_strain(calc, steel)
    rho_b = zone.balanced_ratio(calc, steel, eps_y=steel.eps_y)
    if at_most(x.rho, rho_b):
        fs, names = x.fy, {"fs": "f_y"}
        calc.note(_("ρ is not above ρ_b, so the steel yields."))
        calc.result("fs", fs, STRESS)
    else:
        fs, names = zone.steel_stress(calc, steel, rho=x.rho, result="fs"), {}
        calc.warn(_("By this law ρ is above ρ_b: the concrete crushes before the steel yields."))
    terms = zone.axis_terms(rho=x.rho, fs=fs, d=x.d)
    calc.step(_("Depth of the neutral axis"), flexure.axis_depth, **terms, names=names, result="c")
    terms = zone.moment_terms(rho=x.rho, fs=fs, b=x.b, d=x.d)
    return calc.step(_("Nominal strength"), flexure.moment, **terms, names=names, result="Mn"), rho_b


def row(entry: StressLaw, found: Prediction) -> list[object]:
    zone = found.zone
    name = entry.name if entry.inside(zone.law.fc) else _("{law} (outside its range)", law=entry.name)
    factors = (f"{k:.3f}" for k in (zone.k1, zone.k2, zone.k3))
    return [name, *factors, f"{zone.eps_u:.5f}", f"{found.rho_b:.4f}", Q(found.Mn, MOMENT)]


def calculate(x: Inputs, calc: Calc) -> dict[str, Prediction]:
    """What each law that exists at this strength predicts."""
    laws = laws_under(x.code)
    zone = compression_zone(calc, laws[x.law], x.fc)
    rectangle(calc, zone)
    Mn, rho_b = beam(x, calc, zone)
    calc.note(CREDIT)

    found = {id: predict(x, entry) for id, entry in laws.items() if entry.defined(x.fc)}
    header = [_("law"), *map(sym, ("k_1", "k_2", "k_3", "ε_u", "ρ_b", "M_n"))]
    calc.table(_("Every law at this strength"), header, [row(laws[id], one) for id, one in found.items()])
    calc.table(*beam_statistics())
    tested = [one for id, one in found.items() if laws[id].inside(x.fc)]
    calc.verdict(
        sym("{law}: M_n = {Mn}, ρ_b = {rho_b}.", law=laws[x.law].name, Mn=Q(Mn, MOMENT), rho_b=Q(rho_b, digits=3)),
        _(
            "The {count} laws that cover this strength differ by {moment} in M_n, and by {balance} in ρ_b.",
            count=len(tested),
            moment=spread([one.Mn for one in tested]),
            balance=spread([one.rho_b for one in tested]),
        ),
    )
    return found
