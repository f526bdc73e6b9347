"""The column that the inputs describe, its check, and the verdict."""

from __future__ import annotations

from rcteach.codes.topics.slenderness import SecondOrder
from rcteach.core.member import NMM
from rcteach.core.record import at_most, comparison
from rcteach.core.text import InputError, Msg, _, sym
from rcteach.core.units import LENGTH, MOMENT, Q
from rcteach.design.columns.steps import Compared
from rcteach.design.columns.strength import Column
from rcteach.design.slender.check import SlenderCheck, check_length, weaker_way
from rcteach.design.slender.member import (
    USUAL_CREEP,
    SlenderColumn,
    Sway,
    ends_exchanged,
    require_sway_k,
    storey_too_light,
)
from rcteach.design.slender.steel import TrialSteel
from rcteach.labs.c09_short_columns.common import broken_rules
from rcteach.labs.c10_slender_columns.slender_column.case import Inputs
from rcteach.labs.kit import Calc, Number
from rcteach.mechanics.shapes import Circle, Rectangle


def as_given(x: Inputs, item: Number, value: float) -> Q | Msg:
    shown = Q(value, item.dim)
    return shown if x.gave(item) else _("{value} (the default)", value=shown)


def section(x: Inputs, calc: Calc) -> Column:
    shape = Rectangle(x.b, x.h) if x.rectangular() else Circle(x.h)
    name, edge = Inputs.edge.named, Q(x.edge, LENGTH)
    if x.edge >= x.h / 2:
        raise InputError(_("{name} = {edge} must be less than half of h.", name=name, edge=edge))
    Ast = x.bars.area if x.bars else (x.rho_t or 0.0) * shape.area
    steel = TrialSteel(shape=shape, Ast=Ast, bars=x.bars, inset=x.edge, faces=x.faces, ties=x.ties)
    calc.controls.show(Inputs.rho_t, Ast / shape.area)
    if x.rectangular() and x.faces == "four" and x.edge >= x.b / 2:
        raise InputError(_("{name} = {edge} must be less than half of b.", name=name, edge=edge))
    return steel.build(calc, x.code, fc=x.fc, fy=x.fy)


def sway(x: Inputs) -> Sway:
    """What is refused is named as its control is."""
    if x.M1s > x.M2s:
        raise ends_exchanged(Inputs.M1s.named, Q(x.M1s, MOMENT), Inputs.M2s.named, as_given(x, Inputs.M2s, x.M2s))
    require_sway_k(x.k)
    if not x.sums_storey():
        return Sway(M2s=x.M2s, M1s=x.M1s, columns=1.0, k_braced=x.k_braced, units=NMM)
    if x.sum_Pu < x.Pu:
        raise storey_too_light(Inputs.sum_Pu.named, as_given(x, Inputs.Pu, x.Pu))
    return Sway(
        M2s=x.M2s,
        M1s=x.M1s,
        columns=None if x.sum_Pc else x.columns,
        sum_Pu=x.sum_Pu,
        sum_Pc=x.sum_Pc,
        k_braced=x.k_braced,
        beta_ds=x.beta_ds,
        units=NMM,
    )


def column(x: Inputs, calc: Calc) -> SlenderColumn:
    if x.M1 > x.M2:
        calc.warn(
            _(
                "M_2 is by definition the larger end moment, so M_1 = {M1} and M_2 = {M2} have been exchanged.",
                M1=Q(x.M1, MOMENT),
                M2=as_given(x, Inputs.M2, x.M2),
            )
        )
    return SlenderColumn(
        lu=x.lu,
        k=x.k,
        Pu=x.Pu,
        M1=min(x.M1, x.M2),
        M2=max(x.M1, x.M2),
        curvature=x.curvature,
        beta_d=x.beta_d,
        transverse=x.transverse == "yes",
        stiffness=x.stiffness if x.takes_stiffness() else "simple",
        creep=x.creep if x.takes_creep() else USUAL_CREEP,
        sway=sway(x) if x.sways() else None,
        units=NMM,
    )


def growth(x: Inputs, analysis: SecondOrder, Mc: float) -> Msg:
    ratio = sym(x.code.symbol("k·l_u/r") + " = {value}", value=Q(analysis.slenderness, digits=3))
    moment = sym(x.code.symbol("M_c") + " = {value}", value=Q(Mc, MOMENT))
    values = {"ratio": ratio, "limit": Q(analysis.limit, digits=3), "Mc": moment}
    if analysis.short:
        return _("Short, as {ratio} ≤ {limit}: {Mc}.", **values)
    if at_most(Mc, analysis.first_order):
        return _("Slender, as {ratio} > {limit}, but the greatest moment does not grow: {Mc}.", **values)
    return _(
        "Slender, as {ratio} > {limit}: {Mc}, {times} times the first-order moment.",
        **values,
        times=Q(Mc / analysis.first_order, digits=3),
    )


def carried(compared: Compared) -> Msg:
    (_demand, load), (sign, resistance) = compared
    if at_most(load.value, resistance.value):
        return _("The section carries it: {both}.", both=sym(sign + " = {M}", M=resistance))
    return _("The section does not carry it: {both}.", both=comparison(*compared))


def calculate(x: Inputs, calc: Calc) -> SlenderCheck:
    found = check_length(calc, weaker_way(calc, section(x, calc), x.Pu), column(x, calc))
    moment, sentences = found.moment, []
    if found.Mc is not None and found.compared:
        sentences += broken_rules(calc, "strength", "method", "growth")
        sentences += [growth(x, moment.analysis, found.Mc), carried(found.compared)]
    if moment.objection:
        sentences.insert(len(sentences) if calc.passed else 0, moment.objection)
    calc.verdict(*sentences, ok=calc.tick_if(not moment.slender_across))
    if x.sum_Pc is None and isinstance(critical := calc.results.get("sum_Pc"), Q):
        calc.controls.show(Inputs.sum_Pc, critical.value)
    return found
