"""The strength by strain compatibility, and an estimate of it: the code's load contour, or else Bresler's formula."""

from __future__ import annotations

from dataclasses import dataclass

from rcteach.core.formula import formula
from rcteach.core.record import at_most, comparison
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import ANGLE, FORCE, MOMENT, PERCENT, Force, Length, Moment, Q, Ratio
from rcteach.design.columns.biaxial import Bent, TwoWay, bend, check_cap, check_moments, direction, moments, two_way
from rcteach.design.columns.cage import check_bars, cover_left, place
from rcteach.design.columns.steps import axial_steps, require_carried
from rcteach.design.columns.strength import Column
from rcteach.labs.c09_short_columns import common
from rcteach.labs.c09_short_columns.biaxial.inputs import Inputs
from rcteach.labs.kit import Calc
from rcteach.mechanics.shapes import Rectangle
from rcteach.research.columns import BRESLER_FROM, bresler


@dataclass(frozen=True, kw_only=True)
class Model:
    """`demand` is the factored moment over the code's factor, if there is one. `exponent` is its load contour's."""

    bent: Bent
    demand: float | None
    exponent: float | None


@formula("e")
def eccentricity(M: Moment, P: Force) -> Length:
    return abs(M) / P


@formula("Σ", names={"MRx": "M_Rx", "MRy": "M_Ry"})
def contour_sum(Mx: Moment, My: Moment, MRx: Moment, MRy: Moment, a: Ratio) -> Ratio:
    return (Mx / MRx) ** a + (My / MRy) ** a


def alone(column: TwoWay, P: float) -> tuple[float, float]:
    """The moments that fail it under P, about each axis alone."""
    return column.at(0.0, P).M, column.at(90.0, P).M


def contour_steps(calc: Calc, column: TwoWay, *, P: float, Mx: float, My: float, exponent: float) -> list[Msg]:
    """Publishes MRx, MRy and contour_sum."""
    MRx, MRy = alone(column, P)
    if min(MRx, MRy) < 1e-6 * column.upright.Po * column.cage.shape.h:
        return []
    calc.solved(_("Resistance about x alone"), "M_Rx", MRx, MOMENT, result="MRx")
    calc.solved(_("Resistance about y alone"), "M_Ry", MRy, MOMENT, result="MRy")
    total = calc.step(
        _("The two moments together"),
        contour_sum,
        Mx=abs(Mx),
        My=abs(My),
        MRx=MRx,
        MRy=MRy,
        a=exponent,
        result="contour_sum",
        why=_("The shortcut allows up to 1. The check is by strain compatibility, which the code also permits."),
    )
    return [_("The code’s shortcut gives Σ = {total}, and allows up to 1.", total=Q(total, digits=3))]


def bresler_steps(x: Inputs, calc: Calc, column: TwoWay, *, P: float, Mx: float, My: float) -> list[Msg]:
    """At the eccentricities of this load. Publishes Pnx, Pny, Pn_bresler and Pn_exact."""
    calc.heading(_("Bresler’s approximation"))
    if P <= 0:
        calc.note(_("It holds only under compression."))
        return []
    title = _("Eccentricity that bends it about x")
    ey = calc.step(title, eccentricity, M=Mx, P=P, symbol="e_y", names={"M": "M_x"}, result="ey")
    title = _("Eccentricity that bends it about y")
    ex = calc.step(title, eccentricity, M=My, P=P, symbol="e_x", names={"M": "M_y"}, result="ex")
    Pnx, Pny = (max(side.section.at_eccentricity(e).P, 1e-9) for side, e in zip(column.sides, (ey, ex), strict=True))
    calc.solved(_("Strength with e_y alone"), "P_nx", Pnx, FORCE, result="Pnx")
    calc.solved(_("Strength with e_x alone"), "P_ny", Pny, FORCE, result="Pny")
    guess = calc.step(_("Strength with both"), bresler, Pnx=Pnx, Pny=Pny, Po=column.section.Po, result="Pn_bresler")
    exact = max(column.section.at_eccentricity(ex, ey).P, 1e-9) if x.loaded() else P
    calc.solved(_("The same, by strain compatibility"), "P_n", exact, FORCE, result="Pn_exact")
    if guess < (least := BRESLER_FROM * x.fc * x.b * x.h):
        calc.warn(_("Bresler’s formula is meant for P_n of at least 0.1·f′_c·A_g = {P}.", P=Q(least, FORCE)))
    return [_("Bresler’s formula gives {share} of the true P_n.", share=Q(guess / exact, PERCENT, 3))]


def axial_load(x: Inputs, calc: Calc, column: TwoWay, angle: float) -> float:
    """Pn. The default yields to a column that is too small for it."""
    upright, P = column.upright, x.P or 0.0
    if x.Pu is not None:
        return column.force_for(x.Pu, angle)
    if x.gave(Inputs.P):
        return require_carried(upright, P)
    if not at_most(x.code.columns.compression_factor("tied") * P, upright.cap):
        P = upright.Po / 3
    if x.loaded() or P != x.P:
        calc.warn(
            _(
                "No axial load was given, so {P} is assumed: type the factored load.",
                P=sym(x.code.symbol("P_n") + " = {P}", P=Q(P, FORCE)),
            )
        )
    return P


def calculate(x: Inputs, calc: Calc) -> Model:
    cage = place(Rectangle(x.b, x.h), x.bars, x.inset, x.faces, typed=x.gave(Inputs.bars))
    column = two_way(Column.of(x.code, cage.shape, cage.layers, fc=x.fc, fy=x.fy), cage)
    axial_steps(calc, column.upright, Pu=x.Pu or 0.0)
    check_bars(calc, x.code, cage, "tied")
    x.code.columns.check_cover(calc, cover_left(x.code, x.inset, cage.db))
    Mux, Muy, from_Pu = x.Mux or 0.0, x.Muy or 0.0, x.Pu is not None
    angle = direction(Mux=Mux, Muy=Muy) if x.angle is None else x.angle
    bent = bend(calc, column, angle=angle, P=axial_load(x, calc, column, angle), from_Pu=from_Pu)
    calc.controls.show(Inputs.angle, angle)
    calc.controls.show(Inputs.P, bent.P)
    calc.controls.span(Inputs.P, 0.0, 0.9 * column.upright.Po)
    sentences = [
        _(
            "The moment points at {angle}; the neutral axis tilts {tilt}. {Mn}.",
            angle=Q(angle, ANGLE, 3),
            tilt=Q(bent.tilt, ANGLE, 3),
            Mn=sym(x.code.symbol("M_n") + " = {M}", M=Q(bent.M, MOMENT)),
        )
    ]
    demand, P, Mx, My = None, bent.P, bent.Mx, bent.My
    if x.loaded():
        Mu = check_moments(calc, bent, Mux=Mux, Muy=Muy)
        if at_most(Mu, bent.resistance):
            sentences.append(sym("{both}.", both=comparison(*moments(bent, Mu))))
        demand, P, Mx, My = Mu / bent.factor, bent.P_resistance, Mux, Muy
    check_cap(calc, bent, from_Pu=from_Pu)
    upright = column.upright
    exponent = x.code.columns.contour_exponent(calc, upright.materials, P=P, Ag=upright.Ag, Ast=upright.Ast)
    if exponent:
        sentences += contour_steps(calc, column, P=P, Mx=Mx, My=My, exponent=exponent)
    else:
        sentences += bresler_steps(x, calc, column, P=P, Mx=Mx, My=My)
    judged = x.loaded() and (from_Pu or x.gave(Inputs.P))
    calc.verdict(*common.broken_rules(calc), *sentences, ok=calc.tick_if(judged))
    return Model(bent=bent, demand=demand, exponent=exponent)
