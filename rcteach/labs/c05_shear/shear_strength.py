"""The concrete's share of the shear by every model, over the tests, with their statistics and a refit."""

from __future__ import annotations

from dataclasses import replace
from functools import cache
from typing import Any, NamedTuple

import numpy as np

from rcteach.codes import EIT
from rcteach.core.record import at_most
from rcteach.core.text import InputError, _, sym
from rcteach.core.typeset import symbol
from rcteach.core.units import CM, FORCE, KSC, LENGTH, PERCENT, RATIO, STRESS, Q
from rcteach.drawing import Axis, Chart, Panel, still
from rcteach.drawing.style import ACCENT, BAD, INK, tint
from rcteach.labs import inputs
from rcteach.labs.kit import Action, Calc, Case, Choice, Lab, Number, Preset
from rcteach.labs.over_tests import draw_models, draw_tests, reach, statistics_table
from rcteach.labs.parts.shear import warn_of_size, without_stirrups
from rcteach.mechanics.shear import force
from rcteach.research import shear
from rcteach.research.data import Tests, load
from rcteach.research.model import Model
from rcteach.research.refit import Refit
from rcteach.research.statistics import Statistics, ratios, summarise

AXES = {  # the least value drawn, the usual end of the axis, and its units
    "fc": (100 * KSC, 1350 * KSC, STRESS),
    "rho": (0.002, 0.07, RATIO),
    "a_over_d": (1.0, 6.5, RATIO),
    "d": (10 * CM, 155 * CM, LENGTH),
}
FITS = {"refit-sum": ("sum", shear.refit_sum), "refit-power": ("power", shear.refit_power)}
TESTS = {
    "failure": _("no stirrups, at failure"),
    "cracking": _("no stirrups, at cracking"),
    "stirrups": _("with stirrups, at failure"),
}
EIT_FC = 700 * KSC
CONSTANTS = ("A_sum", "B_sum", "A_power", "B_power")
ABOUT = {"fc": STRESS, "rho": PERCENT, "a_over_d": RATIO, "d": LENGTH}


class Comparison(NamedTuple):
    tests: Tests
    measured: str
    models: list[Model]
    chosen: Model
    found: Statistics
    beam: dict[str, float]


@cache
def published(which: str) -> tuple[Tests, str]:
    measured = "vcr" if which == "cracking" else "vu"
    return load("shear_with_stirrups" if which == "stirrups" else "shear_no_stirrups").measured(measured), measured


@cache
def least_squares(model: str, which: str) -> Refit:
    return FITS[model][1](*published(which))


def refitted(x: Case, calc: Calc) -> Refit:
    """The least-squares constants, except those that the reader has set."""
    best, constants = least_squares(x.model, x.tests), {}
    calc.note(_("Least squares on these tests gives {equation}.", equation=best.equation))
    for letter, value in best.constants.items():
        name = f"{letter}_{FITS[x.model][0]}"
        constants[letter] = value if getattr(x, name) is None else getattr(x, name)
        calc.used(name, constants[letter])
        calc.result(letter, constants[letter])
    return replace(best, constants=constants)


def choose(x: Case, calc: Calc) -> tuple[list[Model], Model]:
    models: dict[str, Model] = dict(shear.CRACKING if x.tests == "cracking" else shear.FAILURE)
    if x.model in FITS:
        models[x.model] = refitted(x, calc)
    if x.model not in models:
        raise InputError(_("{model} gives no cracking strength: choose another model, or the tests at failure.",
                           model=shear.FAILURE[x.model].name))  # fmt: skip
    return list(models.values()), models[x.model]


def predict(x: Case, calc: Calc, model: Model, beam: dict[str, float]) -> None:
    formula = model.formula
    if isinstance(model, shear.Strength):
        formula = model.concrete_formula(**beam)
    values = {**beam, **getattr(model, "constants", {})}
    v = calc.step(_("The concrete's share, as a stress"), formula, **values, result="v_model")
    if v <= 0:
        calc.warn(_("{model} gives no positive strength for this beam.", model=model.name))
    else:
        calc.step(_("The concrete's share, as a force"), force, v=v, b=x.b, d=x.d, result="V_model")
    calc.warn(model.why_outside(**beam))


def warn_of_undrawn(x: Case, calc: Calc) -> None:
    """The charts show one kind of test at a time."""
    if x.own is None:
        return
    stirrups = x.own.rfy > 0
    if x.tests == "stirrups":
        others, kind = ~stirrups, TESTS["failure"]
    else:
        others, kind = stirrups, TESTS["stirrups"]
    if others.any():
        calc.warn(
            _(
                "Not drawn here: {count} of your tests. To see them, set “tests” to “{kind}”.",
                count=int(others.sum()),
                kind=kind,
            )
        )
    if x.tests == "cracking" and (unknown := ~stirrups & np.isnan(x.own.vcr)).any():
        calc.warn(
            _("Not drawn here: {count} of your tests, which give no shear at cracking.", count=int(unknown.sum()))
        )


def calculate(x: Case, calc: Calc) -> Comparison:
    rules, (tests, measured) = x.code.shear, published(x.tests)
    beam = {"fc": x.fc, "rho": x.rho, "a_over_d": x.a_over_d, "d": x.d, "rfy": x.rfy * (x.tests == "stirrups")}
    x.code.safety.check_materials(calc, fc=x.fc)
    calc.heading(x.code.name)
    Vc = without_stirrups(calc, x.code, x.fc, x.b, x.d, x.rho, "Vc")
    title = _("With at least the minimum stirrups") if rules.SIZE_EFFECT else _("By the detailed formula")
    calc.step(title, rules.Vc_detailed, **beam, b=x.b, Vd_over_M=1 / x.a_over_d, result="Vc_detailed")
    if not beam["rfy"]:
        warn_of_size(calc, x.code, x.fc, x.b, x.d, x.rho)
    if x.code is EIT and not at_most(x.fc, EIT_FC):
        calc.warn(_("In design EIT counts f′_c only up to {most}. The curves and statistics have no such cap.",
                    most=Q(EIT_FC, STRESS)))  # fmt: skip
    if x.a_over_d < 2.5:
        calc.warn(_("Below a/d = 2.5 a strut can carry the load straight to the support. These formulas leave it out."))
    calc.heading(MODELS[x.model])
    models, chosen = choose(x, calc)
    predict(x, calc, chosen, beam)
    warn_of_undrawn(x, calc)
    found = summarise(tests[measured], chosen(**tests.columns))
    calc.result("mean", found.mean)
    calc.result("cov", found.cov or 0.0)
    calc.result("unsafe", found.unsafe)
    statistics_table(calc, _("Test over prediction, with f′_c uncapped"), models, tests, measured)
    calc.verdict(
        _("With no stirrups {code} gives V_c = {Vc}.", code=x.code.name, Vc=Q(Vc, FORCE)),
        _("Test over prediction for {model}: mean {mean}, COV {cov}; {unsafe} of {n} tests fall short.",
          model=chosen.equation if isinstance(chosen, Refit) else chosen.name,
          mean=Q(found.mean, digits=3), cov=Q(found.cov or 0.0, PERCENT, 3), unsafe=found.unsafe, n=found.n),
    )  # fmt: skip
    return Comparison(tests, measured, models, chosen, found, beam)


def across(x: Case, own: Tests | None) -> Axis:
    _least, usual, dim = AXES[x.against]
    return Axis(sym(symbol(x.against)), 0, still(usual, getattr(x, x.against), reach(own, lambda t: t[x.against])), dim)


def own_tests(x: Case, measured: str) -> Tests | None:
    """The reader's tests of the kind that is on show."""
    if x.own is None or measured not in x.own.columns:
        return None
    return x.own.where((x.own.rfy > 0) == (x.tests == "stirrups")).measured(measured)


class _Share(NamedTuple):
    """A model less its stirrups' r·fy, so that beams with any stirrups can share a chart."""

    model: Model

    def __getattr__(self, name: str) -> Any:
        return getattr(self.model, name)

    def __call__(self, **values: Any) -> Any:
        return self.model(**values) - values["rfy"]


def curves(x: Case, shown: Comparison) -> Panel:
    own = own_tests(x, shown.measured)
    axis, here, beam = across(x, own), getattr(x, x.against), shown.beam
    share = shown.chosen(**beam) - beam["rfy"]
    sign = {"failure": "v_u", "cracking": "v_cr", "stirrups": "v_u − r·f_y"}[x.tests]
    usual = (70 if x.tests == "stirrups" else 42) * KSC
    top = still(usual, share, reach(own, lambda t: t[shown.measured] - t.rfy))
    chart = Chart("models", _("The models for this beam, over all the tests"), axis,
                  Axis(sym(sign), 0, top, STRESS), span=8, height=27)  # fmt: skip
    values = np.linspace(min(AXES[x.against][0], here), axis.high, 56)
    shares: list[Any] = [_Share(model) for model in shown.models]
    chart.curve(values, _Share(shown.chosen)(**{**beam, x.against: values}), tint(ACCENT, 0.22), 11)
    draw_models(chart, shares, x.against, values, chosen=shown.chosen.id, **beam)
    draw_tests(chart, shown.tests, lambda t: (t[x.against], t[shown.measured] - t.rfy), about=ABOUT, own=own)
    chart.here(here, max(share, 0), Q(share, STRESS, 3), "se")
    chart.handle(here, max(share, 0), _("this beam"), across=(x.against, 1.0))
    return chart


def scatter(x: Case, shown: Comparison) -> Panel:
    own = own_tests(x, shown.measured)
    axis, found = across(x, own), shown.found
    up = Axis(_("test / prediction"), 0, still(3.5, found.high))
    chart = Chart("ratios", shown.chosen.name, axis, up, span=4, height=27)
    chart.area([0, axis.high, axis.high, 0], [0, 0, 1, 1], tint(BAD, 0.07))
    chart.horizontal(1, color=INK, dash="solid")
    chart.horizontal(
        found.mean, _("mean {mean}", mean=Q(found.mean, digits=3)), ACCENT, side="nw" if x.against == "d" else "ne"
    )
    chart.label(axis.high / 2, 0, _("unsafe: {count}", count=found.unsafe), "n", BAD)
    draw_tests(chart, shown.tests, lambda t: (t[x.against], ratios(t[shown.measured], shown.chosen(**t.columns))),
               about=ABOUT, own=own)  # fmt: skip
    return chart


def constant(name: str, label: Any, low: float, high: float, step: float, limits: tuple[float, float]) -> Number:
    letter, form = name.split("_")
    return Number(name, label, RATIO, low, high, step=step, limits=limits, symbol=letter,
                  when=lambda x: x.model == f"refit-{form}")  # fmt: skip


MODELS = {id: model.name for id, model in shear.FAILURE.items()}
MODELS |= {"refit-sum": _("Refit, sum"), "refit-power": _("Refit, power")}

LAB = Lab(
    "shear-strength",
    5,
    _("The concrete's share: models against tests"),
    inputs=(
        inputs.fc(560 * KSC, 180 * KSC, 1300 * KSC, main=True),
        inputs.rho(0.03, 0.002, 0.07, main=True),
        Choice("against", _("plot against"), {name: sym(symbol(name)) for name in AXES}, main=True),
        Choice("model", _("model"), MODELS, main=True,
               default=lambda x: "aci318-19" if x.code.shear.SIZE_EFFECT else "eit-simple"),
        Choice("tests", _("tests"), TESTS),
        constant("A_sum", _("factor on √f′_c, in ksc"), 0.1, 1.5, 0.01, (0.01, 5.0)),
        constant("B_sum", _("factor on ρ·d/a, in ksc"), 0, 1500, 10, (0.0, 5000.0)),
        constant("A_power", _("factor, in ksc"), 4, 20, 0.1, (0.1, 50.0)),
        constant("B_power", _("exponent"), 0.1, 0.8, 0.01, (0.0, 1.5)),
        Number("a_over_d", _("shear span over depth"), RATIO, 1, 6, default=3.6, step=0.1, limits=(0.2, 30.0)),
        inputs.size("d", _("effective depth"), 30 * CM, 10 * CM, 150 * CM),
        inputs.b(20 * CM),
        Number("rfy", _("stirrups, A_v·f_y/(b·s)"), STRESS, KSC, 80 * KSC, default=8 * KSC, step=KSC / 2,
               limits=(0.01, 30.0), symbol="r·f_y", when=lambda x: x.tests == "stirrups"),
    ),
    presets=(
        Preset(_("Size effect: d = 1 m, no stirrups"), "eit", b="300mm", d="1000mm", fc="28MPa", rho=0.01,
               against="d", model="aci318-19"),
        Preset(_("A thin slab: λ_s stops at 1"), "aci318-19", b="1000mm", d="120mm", fc="28MPa", rho=0.005,
               against="d"),
        Preset(_("Little tension steel"), "eit", fc="280ksc", rho=0.005, against="rho", model="zsutty"),
        Preset(_("Light stirrups in high-strength concrete"), tests="stirrups", model="eit-detailed", fc="1000ksc"),
        Preset(_("Refit the sum form at cracking"), tests="cracking", model="refit-sum"),
        Preset(_("Refit the power form at failure"), tests="failure", model="refit-power"),
    ),
    actions=(
        Action(_("Refit the constants"),
               lambda x: {**dict.fromkeys(CONSTANTS), "model": x.model if x.model in FITS else "refit-power"}),
    ),
    dataset="shear",
    calculate=calculate,
    draw=lambda x, shown: [curves(x, shown), scatter(x, shown)],
)  # fmt: skip
