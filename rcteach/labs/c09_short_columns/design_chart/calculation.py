"""The load is entered on the chart, and the steel that is read there is turned into bars and ties."""

from __future__ import annotations

from dataclasses import dataclass

from rcteach.core.member import NMM
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import LENGTH, MOMENT, PERCENT, Q
from rcteach.design.columns.choice import Chosen
from rcteach.design.columns.steel import HEAVY, ColumnBrief, Entry, enter_chart, reinforce, smeared
from rcteach.design.forces import Forces
from rcteach.labs.c09_short_columns import common
from rcteach.labs.c09_short_columns.design_chart.inputs import Inputs
from rcteach.labs.kit import Calc


@dataclass(frozen=True, kw_only=True)
class Model:
    """`point` is the load on the chart's axes."""

    entry: Entry
    point: tuple[float, float]
    chosen: Chosen | None


def ties_of(chosen: Chosen) -> Msg:
    return sym("{tie} @ {s}", tie=chosen.tie.size, s=Q(chosen.tie.s, LENGTH, 3))


def steel_of(chosen: Chosen) -> Msg:
    if chosen.column.ties == "spiral":
        return _("{bars} with a spiral of {ties}", bars=str(chosen.bars), ties=ties_of(chosen))
    return _("{bars} with ties of {ties}", bars=str(chosen.bars), ties=ties_of(chosen))


def outcome(x: Inputs, rho: float, chosen: Chosen, *, permitted: bool) -> Msg:
    ratio, steel = Q(rho, PERCENT, 3), steel_of(chosen)
    least, _most = x.code.columns.steel_limits(Ag=chosen.column.Ag, fy=x.fy, Pu=x.Pu)
    if not permitted:
        return _("The chart gives ρ_t = {rho}, and the nearest design is {steel}.", rho=ratio, steel=steel)
    if rho < least:
        return _(
            "Strength needs only ρ_t = {rho}, so the least, {least}, governs: {steel}.",
            rho=ratio,
            least=Q(least, PERCENT, 3),
            steel=steel,
        )
    return _("The chart gives ρ_t = {rho}. Use {steel}.", rho=ratio, steel=steel)


def brief_of(x: Inputs) -> ColumnBrief:
    rectangle = x.is_rectangle()
    return ColumnBrief(
        b=x.b if rectangle else None,
        h=x.h if rectangle else None,
        D=None if rectangle else x.h,
        faces=x.faces if rectangle else None,
        fc=x.fc,
        fy=x.fy,
        gamma=x.gamma,
        bar=None if x.bar == "any" else x.bar,
        spiral=x.ties == "spiral",
        units=NMM,
    )


def left_out(x: Inputs, calc: Calc, entry: Entry) -> float:
    """The factor that the chart leaves out. Publishes plain, the height of plain concrete on it."""
    alpha = smeared(entry.family, 0.0).materials.alpha
    if not x.leaves_factor_out():
        calc.result("plain", alpha * x.code.columns.compression_factor(x.ties))
        return 1.0
    calc.result("plain", alpha)
    column = smeared(entry.family, HEAVY if entry.rho is None else entry.rho)
    why = _("This chart leaves φ out, so enter it at K/φ and R/φ.")
    return calc.solved(_("Strength reduction factor"), "φ", column.along(entry.Pu, entry.Mu).factor, why=why)


def calculate(x: Inputs, calc: Calc) -> Model:
    brief = brief_of(x)
    entry = enter_chart(calc, x.code, brief, Forces(Pu=x.Pu, Mu=x.Mu, units=NMM))
    factor = left_out(x, calc, entry)
    _As, chosen = reinforce(calc, entry, brief.bar)
    sentences = []
    if chosen:
        sentences = [outcome(x, entry.rho or 0.0, chosen, permitted=calc.passed), *common.broken_rules(calc)]
    if entry.Mu > abs(x.Mu):
        sentences.append(
            _("The least eccentricity raises {M} to {Mu}.", M=sym(x.code.symbol("M_u")), Mu=Q(entry.Mu, MOMENT))
        )
    calc.verdict(*sentences, ok=calc.passed)
    return Model(entry=entry, point=(entry.R / factor, entry.K / factor), chosen=chosen)
