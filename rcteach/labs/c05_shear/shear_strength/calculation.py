"""The inputs and the calculation."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cache
from typing import Any

import numpy as np

from rcteach.codes.topics.shear import Web
from rcteach.core.formula import formula
from rcteach.core.text import InputError, Msg, _, sym
from rcteach.core.typeset import symbol
from rcteach.core.units import CM, FINE, FORCE, KSC, LENGTH, PERCENT, RATIO, STRESS, Q, Stress
from rcteach.labs import inputs
from rcteach.labs.c05_shear.common.general_method import write_csa, write_mc2010
from rcteach.labs.kit import Calc, Case, Choice, Number, optional
from rcteach.labs.over_tests import statistics_rows
from rcteach.mechanics.shear import force, index
from rcteach.research import shear
from rcteach.research.data import CREDIT, Tests, load
from rcteach.research.model import Model
from rcteach.research.refit import Refit
from rcteach.research.statistics import Statistics, summarise

AXES = {  # the least value drawn, the usual end of the axis, and its units
    "fc": (100 * KSC, 1350 * KSC, STRESS),
    "rho": (0.002, 0.07, RATIO),
    "a_over_d": (1.0, 6.5, RATIO),
    "d": (10 * CM, 155 * CM, LENGTH),
}
FITS = {"refit-sum": shear.refit_sum, "refit-power": shear.refit_power}
TESTS = {
    "failure": _("no stirrups, at failure"),
    "cracking": _("no stirrups, at cracking"),
    "stirrups": _("with stirrups, at failure"),
}
CONSTANTS = ("A_sum", "B_sum", "A_power", "B_power")


MODELS = {id: model.name for id, model in shear.FAILURE.items()}
MODELS |= {"refit-sum": _("Refit, sum"), "refit-power": _("Refit, power")}


def constant(name: str, label: Msg, low: float, high: float, **more: Any) -> Number:
    return Number(name, label, RATIO, low, high, symbol=name[0], **more)


class Inputs(Case):
    def model_of_code(self) -> str:
        return self.code.shear.research_model

    def refits_sum(self) -> bool:
        return self.model == "refit-sum"

    def refits_power(self) -> bool:
        return self.model == "refit-power"

    def has_stirrups(self) -> bool:
        return self.tests == "stirrups"

    fc = inputs.fc(560 * KSC, 180 * KSC, 1300 * KSC, main=True)
    rho = inputs.rho(0.03, 0.002, 0.07, main=True)
    against = Choice("against", _("plot against"), {name: sym(symbol(name)) for name in AXES}, main=True)
    model = Choice("model", _("model"), MODELS, main=True, default=model_of_code)
    tests = Choice("tests", _("tests"), TESTS)
    A_sum = optional(
        constant("A_sum", _("factor on √f′_c, in ksc"), 0.1, 1.5, step=0.01, limits=(0.01, 5.0), when=refits_sum)
    )
    B_sum = optional(
        constant("B_sum", _("factor on ρ·d/a, in ksc"), 0, 1500, step=10, limits=(0.0, 5000.0), when=refits_sum)
    )
    A_power = optional(constant("A_power", _("factor, in ksc"), 4, 20, step=0.1, limits=(0.1, 50.0), when=refits_power))
    B_power = optional(constant("B_power", _("exponent"), 0.1, 0.8, step=0.01, limits=(0.0, 1.5), when=refits_power))
    a_over_d = Number("a_over_d", _("shear span over depth"), RATIO, 1, 6, default=3.6, step=0.1, limits=(0.2, 30.0))
    d = inputs.size("d", _("effective depth"), 30 * CM, 10 * CM, 150 * CM)
    b = inputs.b(20 * CM)
    rfy = Number(
        "rfy",
        _("stirrups, A_v·f_y/(b·s)"),
        STRESS,
        KSC,
        80 * KSC,
        default=8 * KSC,
        step=KSC / 2,
        limits=(0.01, 30.0),
        symbol="r·f_y",
        when=has_stirrups,
    )


@dataclass(frozen=True, kw_only=True)
class Comparison:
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
    return FITS[model](*published(which))


def statistics(model: Model, which: str) -> Statistics:
    tests, measured = published(which)
    return summarise(tests[measured], model(**tests.columns))


@cache
def published_statistics(which: str) -> dict[str, Statistics]:
    models = shear.CRACKING if which == "cracking" else shear.FAILURE
    return {id: statistics(model, which) for id, model in models.items()}


def refitted(x: Inputs, calc: Calc) -> Refit:
    """The least-squares constants, except those that the reader has set."""
    best, constants = least_squares(x.model, x.tests), {}
    calc.note(_("Least squares on these tests gives {equation}.", equation=best.equation))
    if x.refits_sum():
        chosen = {"A": (Inputs.A_sum, x.A_sum), "B": (Inputs.B_sum, x.B_sum)}
    else:
        chosen = {"A": (Inputs.A_power, x.A_power), "B": (Inputs.B_power, x.B_power)}
    for letter, (item, value) in chosen.items():
        constants[letter] = best.constants[letter] if value is None else value
        calc.controls.show(item, constants[letter])
        calc.result(letter, constants[letter])
    return replace(best, constants=constants)


def choose(x: Inputs, calc: Calc) -> tuple[list[Model], Model]:
    models: dict[str, Model] = dict(shear.CRACKING if x.tests == "cracking" else shear.FAILURE)
    if x.model in FITS:
        models[x.model] = refitted(x, calc)
    if x.model not in models:
        raise InputError(
            _(
                "{model} gives no cracking strength: choose another model, or the tests at failure.",
                model=shear.FAILURE[x.model].name,
            )
        )
    return list(models.values()), models[x.model]


@formula("v_u − r·f_y", names={"rfy": "r·f_y"})
def beyond_stirrups(vu: Stress, rfy: Stress) -> Stress:
    return vu - rfy


def predict_by_trial(x: Inputs, calc: Calc, model: shear.General, values: dict[str, float]) -> None:
    beam = model.beam(x.b, **values)
    calc.note(
        _(
            "The lever arm is taken as 0.9·d and the aggregate as {ag}, here and in every test.",
            ag=Q(beam.ag, FINE),
        )
    )
    found = write_csa(calc, beam) if model is shear.CSA else write_mc2010(calc, beam)
    name = None if x.has_stirrups() else "v_model"
    v = calc.step(_("Stress at failure"), index, V=found.V, b=x.b, d=x.d, symbol="v_u", result=name)
    if x.has_stirrups():
        title = _("What is left after the stirrups of a 45° truss")
        v = calc.step(title, beyond_stirrups, vu=v, rfy=x.rfy, result="v_model")
    if v <= 0:
        calc.warn(_("The web crushes before these stirrups can yield."))
    else:
        calc.result("V_model", force(v=v, b=x.b, d=x.d), FORCE)
    calc.warn(model.why_outside(**values))


def predict(x: Inputs, calc: Calc, model: Model, beam: dict[str, float]) -> None:
    rule = model.formula
    if isinstance(model, shear.Strength):
        rule = model.concrete_formula(**beam)
    values = {**beam, **model.constants} if isinstance(model, Refit) else beam
    v = calc.step(_("The concrete's share, as a stress"), rule, **rule.pick(values), result="v_model")
    if v <= 0:
        calc.warn(_("{model} gives no positive strength for this beam.", model=model.name))
    else:
        calc.step(_("The concrete's share, as a force"), force, v=v, b=x.b, d=x.d, result="V_model")
    calc.warn(model.why_outside(**beam))


def warn_of_undrawn(x: Inputs, calc: Calc) -> None:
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


def calculate(x: Inputs, calc: Calc) -> Comparison:
    rules, (tests, measured) = x.code.shear, published(x.tests)
    beam = {"fc": x.fc, "rho": x.rho, "a_over_d": x.a_over_d, "d": x.d, "rfy": x.rfy if x.has_stirrups() else 0.0}
    x.code.safety.check_materials(calc, fc=x.fc)
    calc.heading(x.code.name)
    web = Web(b=x.b, d=x.d, fc=x.fc, rho=x.rho)
    Vc = rules.concrete_alone(calc, web, result="Vc")
    rules.concrete_in_detail(calc, web, Vd_over_M=1 / x.a_over_d, result="Vc_detailed")
    if not x.has_stirrups():
        calc.warn(rules.caution_on_size(web))
    calc.warn(rules.caution_on_tests(fc=x.fc))
    if x.a_over_d < 2.5:
        calc.warn(_("Below a/d = 2.5 a strut can carry the load straight to the support. These formulas leave it out."))
    calc.heading(MODELS[x.model])
    models, chosen = choose(x, calc)
    if isinstance(chosen, shear.General):
        predict_by_trial(x, calc, chosen, beam)
    else:
        predict(x, calc, chosen, beam)
    warn_of_undrawn(x, calc)
    known = published_statistics(x.tests)
    found = known.get(x.model) or statistics(chosen, x.tests)
    calc.result("mean", found.mean)
    calc.result("cov", found.cov or 0.0)
    calc.result("unsafe", found.unsafe)
    rows = statistics_rows((model.name, known.get(model.id, found)) for model in models)
    calc.table(_("Test over prediction, with f′_c uncapped"), *rows)
    if x.tests != "cracking":
        calc.note(_("CSA and MC2010 keep their own limit: √f′_c stops at 8 MPa."))
    calc.note(CREDIT)
    calc.verdict(
        _("With no stirrups {code} gives V_c = {Vc}.", code=x.code.name, Vc=Q(Vc, FORCE)),
        _(
            "Test over prediction for {model}: mean {mean}, COV {cov}; {unsafe} of {n} tests fall short.",
            model=chosen.equation if isinstance(chosen, Refit) else chosen.name,
            mean=Q(found.mean, digits=3),
            cov=Q(found.cov or 0.0, PERCENT, 3),
            unsafe=found.unsafe,
            n=found.n,
        ),
    )
    return Comparison(tests=tests, measured=measured, models=models, chosen=chosen, found=found, beam=beam)
