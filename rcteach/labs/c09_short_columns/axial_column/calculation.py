"""The code's strength and rules, what is left as the column shortens, and the published tests."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cache

import numpy as np

from rcteach.codes.topics.columns import Spiral
from rcteach.core.formula import formula, pi, sqrt
from rcteach.core.record import at_most, comparison
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import FORCE, PERCENT, Area, Force, Length, Q, Ratio, Stress
from rcteach.design.columns.biaxial import two_way
from rcteach.design.columns.cage import check_bars, place
from rcteach.design.columns.notation import noted
from rcteach.design.columns.steps import against_cap, axial_steps
from rcteach.design.columns.strength import Column
from rcteach.design.columns.sustained import check_sustained
from rcteach.design.columns.ties import Tie, check_seismic, require_apart
from rcteach.labs.c09_short_columns import common
from rcteach.labs.c09_short_columns.axial_column.confinement import (
    Core,
    Response,
    respond,
    rival_core,
    spiral_core,
    tied_core,
)
from rcteach.labs.c09_short_columns.axial_column.inputs import Inputs
from rcteach.labs.kit import Calc
from rcteach.labs.over_tests import statistics_table
from rcteach.mechanics.cage import Cage
from rcteach.mechanics.shapes import Circle, Rectangle
from rcteach.research import columns
from rcteach.research.columns import K3
from rcteach.research.data import load
from rcteach.research.laws import peak_strain
from rcteach.research.statistics import summarise

BRACED = 6  # bar diameters between ties, within which a bar stays straight with no shell round it


@dataclass(frozen=True, kw_only=True)
class Model:
    """`Po` is the unfactored strength that the curves are measured against."""

    column: Column
    Po: float
    cage: Cage
    k3: float
    core: Core
    response: Response
    rival: Response | None


@formula("f′_co")
def in_place(k3: Ratio, fc: Stress) -> Stress:
    return k3 * fc


@formula("P_o")
def squash_load(fco: Stress, Ag: Area, Ast: Area, fy: Stress) -> Force:
    return fco * (Ag - Ast) + fy * Ast


@formula("s_cr", ref="Bresler and Gilbert")
def buckling_spacing(db: Length, Es: Stress, fy: Stress) -> Length:
    return (pi * db / 4) * sqrt(Es / fy)


def in_the_column(x: Inputs, calc: Calc, column: Column) -> tuple[float, float, float]:
    """k3, the strength of the concrete with no confinement, and the squash load that follows from it."""
    model, title = K3[x.k3], _("Strength in the column over that of the cylinder")
    k3 = noted(calc, x.code, title, model.formula, **model.formula.pick({"fc": x.fc}), result="k3")
    calc.warn(model.why_outside(fc=x.fc))
    fco = noted(calc, x.code, _("Strength of the concrete with no confinement"), in_place, k3=k3, fc=x.fc, result="fco")
    Po = column.Po
    if not (common.has_nominal(x) and math.isclose(k3, column.materials.alpha)):
        title = _("Strength in pure compression, with this k_3")
        Po = calc.step(title, squash_load, fco=fco, Ag=column.Ag, Ast=column.Ast, fy=x.fy)
    calc.result("Po_k3", Po, FORCE)
    return k3, fco, Po


def check_rules(x: Inputs, calc: Calc, column: Column, cage: Cage, tie: Tie) -> bool:
    """False if a rule needs a factored load, and none was given."""
    calc.heading(_("Rules for the ties") if x.tied() else _("Rules for the spiral"))
    check_bars(calc, x.code, cage, x.ties)
    x.code.columns.check_cover(calc, x.cover)
    if not x.tied():
        spiral = Spiral(D=x.h, db=cage.db, Ag=cage.shape.area, ds=x.h - 2 * x.cover, d_tie=tie.d, fc=x.fc, fyh=x.fyh)
        x.code.columns.check_spiral(calc, spiral, s=tie.s)
        return True
    x.code.columns.check_ties(calc, cage, d_tie=tie.d, s=tie.s, held=x.held)
    calc.step(
        _("Spacing at which an elastic bar buckles as it yields"),
        buckling_spacing,
        db=cage.db,
        Es=column.materials.Es,
        fy=x.fy,
        result="s_cr",
        why=_("With k = 1 and E_t = E_s. A bar that has yielded needs far closer ties."),
    )
    if x.seismic == "no":
        return True
    return check_seismic(calc, x.code, cage, tie, held=x.held, fc=x.fc, fyh=x.fyh, Pu=x.Pu)


def shorten(x: Inputs, calc: Calc, column: Column, core: Core, fco: float) -> Response:
    title, eps_0 = _("Strain at the core’s peak"), peak_strain(x.fc)
    calc.step(title, columns.mander_peak_strain, eps_0=eps_0, fcc=core.fcc, fco=fco, result="eps_cc")
    response = respond(column, fco, core)
    why = _("Bars, core and shell added up, with Popovics’ curve for the concrete.")
    calc.solved(_("Greatest load on the curve"), "P_max", response.total.max(), FORCE, result="P_max", why=why)
    if not at_most(x.s, BRACED * x.bars.diameters[0]):
        calc.warn(
            _(
                "With ties more than 6·d_b apart the bars buckle once the shell has gone: the dashed part is an "
                "upper bound."
            )
        )
    return response


@cache
def published_record() -> Calc:
    """The statistics of the published tests, which no input changes."""
    calc, tests, tied = Calc(), load("column_k3"), load("column_confinement")
    calc.heading(_("The tests"))
    fitted, later = tests.where(slice(columns.K3_FITTED)), tests.where(slice(columns.K3_FITTED, None))
    statistics_table(calc, _("k_3, test over model: the 30 tests of the fit"), K3.values(), fitted, "k3")
    statistics_table(calc, _("k_3, test over model: 8 later tests"), K3.values(), later, "k3")
    for name, values, fit in (
        ("k3", fitted.k3, columns.refit_k3(fitted)),
        ("K", tied.K, columns.refit_confinement(tied)),
    ):
        found = summarise(values)
        calc.note(
            _(
                "Over {n} tests the mean is {mean} and the COV {cov}; regression gives {fit}.",
                n=found.n,
                mean=Q(found.mean, digits=3),
                cov=Q(found.cov or 0, PERCENT, 2),
                fit=fit.equation,
            )
        )
        calc.result(f"{name}_tests_mean", found.mean)
        calc.result(f"{name}_tests_cov", found.cov or 0)
    return calc


def weaker_way(calc: Calc, column: Column, cage: Cage) -> Column:
    """Where a least eccentricity limits the load, it may do so more across the width."""
    if cage.circular or at_most(column.cap, (across := two_way(column, cage).sideways).cap):
        return column
    calc.solved(_("The same, with the eccentricity across b"), column.code.symbol("φP_n,max"), across.cap, FORCE)
    return across


def story(kept: float) -> Msg:
    share = Q(kept, PERCENT, 2 if kept < 1 else 3)
    if kept >= 0.85:
        return _(
            "The shell spalls, but the core goes on: at 1 % shortening it still carries {share} of P_o.", share=share
        )
    if kept >= 0.6:
        return _("It weakens once the shell spalls: at 1 % shortening {share} of P_o is left.", share=share)
    return _("It fails soon after its peak: at 1 % shortening no more than {share} of P_o is left.", share=share)


def calculate(x: Inputs, calc: Calc) -> Model:
    tie = Tie(x.tie, x.s)
    require_apart(tie)
    shape = Rectangle(x.b, x.h) if x.tied() else Circle(x.h)
    cage = place(shape, x.bars, x.cover + tie.d + x.bars.diameters[0] / 2, typed=x.gave(Inputs.bars))
    column = Column.of(x.code, shape, cage.layers, fc=x.fc, fy=x.fy, ties=x.ties)
    calc.controls.span(Inputs.s, *((40.0, 450.0) if x.tied() else (30.0, 150.0)))
    axial_steps(calc, column, Pu=x.Pu or 0.0)
    weaker = weaker_way(calc, column, cage)
    k3, fco, Po = in_the_column(x, calc, column)
    complete = check_rules(x, calc, column, cage, tie)
    core = tied_core(x, calc, cage, fco) if x.tied() else spiral_core(x, calc, fco)
    response = shorten(x, calc, column, core, fco)
    kept = float(np.interp(0.01, response.strain, response.total)) / Po
    calc.result("kept", kept)

    strengths = x.code.symbol("P_o") + " = {Po}, " + x.code.symbol("φP_n,max") + " = {cap}."
    sentences = [sym(strengths, Po=Q(column.Po, FORCE), cap=Q(weaker.cap, FORCE))]
    if not common.has_nominal(x):
        sentences.append(
            _("With no partial factors, and k_3 = {k3}, P_o is {Po}.", k3=Q(k3, digits=3), Po=Q(Po, FORCE))
        )
    elif Po != column.Po:
        sentences.append(_("With k_3 = {k3}, P_o is {Po}.", k3=Q(k3, digits=3), Po=Q(Po, FORCE)))
    sentences.append(story(kept))
    if x.Pu is not None:
        both = against_cap(weaker, x.Pu)
        if calc.compare("strength", _("Strength"), *both, clause=x.code.columns.cap_clause):
            sentences.append(sym("{both}.", both=comparison(*both)))
    if x.P is not None:
        check_sustained(calc, weaker, P=x.P, creep=x.creep)
    calc.include(published_record())
    calc.verdict(*common.broken_rules(calc), *sentences, ok=calc.tick_if(complete))
    other = rival_core(x, column, fco)
    rival = respond(column, fco, other) if other else None
    return Model(
        column=column,
        Po=column.Po if common.has_nominal(x) else Po,
        cage=cage,
        k3=k3,
        core=core,
        response=response,
        rival=rival,
    )
