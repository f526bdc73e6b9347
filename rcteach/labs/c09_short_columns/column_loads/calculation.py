"""The load in each storey under each rule, and the verdict on the lowest column."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from rcteach.core.member import NMM
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import FORCE, LENGTH, MOMENT, PERCENT, Q
from rcteach.design.columns.loads import RULES, ColumnLoads, ColumnStack, gather_loads
from rcteach.labs.c09_short_columns import common
from rcteach.labs.c09_short_columns.column_loads.inputs import Inputs
from rcteach.labs.kit import Calc


@dataclass(frozen=True, kw_only=True)
class Model:
    """`loads` has, for each rule, the factored load in each storey from the top down."""

    stack: ColumnStack
    found: ColumnLoads
    loads: dict[str, np.ndarray]
    dead: np.ndarray


def outcome(x: Inputs, found: ColumnLoads) -> list[Msg]:
    load, moment = (x.code.symbol(sign) + " = {value}" for sign in ("P_u", "M_u"))
    gravity = sym(load, value=Q(found.gravity, FORCE))
    sentences = [_("The lowest column carries {Pu}.", Pu=gravity)]
    if found.saved > 1e-9:
        sentences[0] = _(
            "The lowest column carries {Pu}, which is {saved} less than with every floor full.",
            Pu=gravity,
            saved=Q(found.saved, PERCENT, 2),
        )
    if found.Pu > found.gravity:
        sentences.append(_("Wind governs, with {Pu}.", Pu=sym(load, value=Q(found.Pu, FORCE))))
    return [
        *sentences,
        _("Design it for e = {e}: {Mu}.", e=Q(found.e, LENGTH, 3), Mu=sym(moment, value=Q(found.Mu, MOMENT))),
    ]


def calculate(x: Inputs, calc: Calc) -> Model:
    stack = ColumnStack(
        storeys=x.storeys,
        A=x.A,
        wD=x.wD,
        wL=x.wL,
        w_roof=x.w_roof,
        fc=x.fc,
        fy=x.fy,
        reduction=x.reduction,
        PW=x.PW,
        M_joint=x.M_joint,
        k_above=x.k_above,
        h=x.h,
        rho_t=x.rho_t,
        units=NMM,
    )
    found = gather_loads(stack, code=x.code)
    calc.include(found.record)
    calc.controls.answer(Inputs.h, found.h)
    calc.verdict(*common.broken_rules(calc), *outcome(x, found))
    loads = {rule: stack.factored(x.code, rule) for rule in RULES}
    dead = x.code.columns.Pu(PD=stack.dead(), PL=0.0)
    return Model(stack=stack, found=found, loads=loads, dead=dead)
