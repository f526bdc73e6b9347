"""The dimensionless design chart: enter the load, read the steel, and choose bars and ties."""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from rcteach.core.formula import formula, greatest
from rcteach.core.record import at_most
from rcteach.core.text import Msg, _, sym
from rcteach.core.units import (
    FORCE,
    MOMENT,
    PERCENT,
    RATIO,
    TONNE,
    Area,
    Force,
    Length,
    Moment,
    Q,
    Ratio,
    Stress,
)
from rcteach.drawing import Axis, Chart, Panel, still
from rcteach.drawing.cage import draw_cage, section_sketch
from rcteach.drawing.style import ACCENT, BAD, FAINT, INK, MUTED
from rcteach.labs import inputs
from rcteach.labs.kit import Calc, Case, Choice, Lab, Number, Preset
from rcteach.labs.parts import cage
from rcteach.labs.parts.column import Column, axial_steps, broken_rules, judge
from rcteach.labs.parts.column_design import SIZES, Design, Obstacle, choose, detail_steps, ratio_needed, smeared
from rcteach.labs.parts.column_strength import cut_off
from rcteach.mechanics.shapes import Pair, Shape

CURVES = (0.0, 0.2, 0.4, 0.6, 0.8, 1.0, 1.2, 1.4)
RAYS = (0.1, 0.2, 0.3, 0.5, 1.0, 2.0)


class Model(NamedTuple):
    """`point` is the load on the chart's axes; `rho` is None if no amount of steel would do."""

    shape: Shape
    m: float
    point: tuple[float, float]
    rho: float | None
    design: Design | None


@formula("d′")
def inset_of(gamma: Ratio, h: Length) -> Length:
    return (1 - gamma) * h / 2


@formula("M_u")
def least_moment(Mu: Moment, Pu: Force, e_min: Length) -> Moment:
    return greatest(abs(Mu), Pu * e_min)


@formula("m")
def strength_ratio(fy: Stress, fc: Stress) -> Ratio:
    return fy / (0.85 * fc)


@formula("K")
def load_index(Pu: Force, fc: Stress, Ag: Area) -> Ratio:
    return Pu / (fc * Ag)


@formula("R")
def moment_index(Mu: Moment, fc: Stress, Ag: Area, h: Length) -> Ratio:
    return Mu / (fc * Ag * h)


@formula("ρ_t", names={"rho_m": "(ρ_t·m)"})
def ratio_read(rho_m: Ratio, m: Ratio) -> Ratio:
    return rho_m / m


@formula("A_st")
def steel_needed(rho_t: Ratio, Ag: Area) -> Area:
    return greatest(rho_t, 0.01) * Ag


def column_of(x: Case, rho: float) -> Column:
    return smeared(x.code, cage.shape_of(x), x.gamma, x.faces, rho, x.fc, x.fy, x.ties)


def outcome(x: Case, rho: float, design: Design, permitted: bool) -> Msg:
    ratio = Q(rho, PERCENT, 3)
    if not permitted:
        return _("The chart gives ρ_t = {rho}, and the nearest design is {steel}.", rho=ratio, steel=design.text)
    if rho < x.code.columns.old.RHO[0]:
        return _("Strength needs only ρ_t = {rho}, so the least, 1 %, governs: {steel}.", rho=ratio, steel=design.text)
    return _("The chart gives ρ_t = {rho}. Use {steel}.", rho=ratio, steel=design.text)


def calculate(x: Case, calc: Calc) -> Model:
    rules, shape = x.code.columns.old, cage.shape_of(x)
    x.code.safety.check_materials(calc, fc=x.fc, fy=x.fy)
    inset = calc.step(_("From a face to the bars’ centres"), inset_of, gamma=x.gamma, h=x.h, result="inset")
    e_min = calc.step(_("Least eccentricity"), x.code.columns.e_min, h=x.h, result="e_min")
    Mu = calc.step(_("Moment to design for"), least_moment, Mu=x.Mu, Pu=x.Pu, e_min=e_min, result="Mu_design")
    m = calc.step(_("Ratio of the two strengths"), strength_ratio, fy=x.fy, fc=x.fc, result="m")
    K = calc.step(_("Up the chart"), load_index, Pu=x.Pu, fc=x.fc, Ag=shape.area, result="K")
    R = calc.step(_("Along the chart"), moment_index, Mu=Mu, fc=x.fc, Ag=shape.area, h=x.h, result="R")
    rho = ratio_needed(lambda rho: column_of(x, rho), x.Pu, Mu)
    phi = 1.0
    if x.with_phi == "no":
        phi = column_of(x, 0.08 if rho is None else rho).along(x.Pu, Mu).phi
        calc.solved(_("Strength reduction factor"), "φ", phi,
                    why=_("This chart leaves φ out, so enter it at K/φ and R/φ."))  # fmt: skip
    calc.result("plain", 0.85 * (rules.PHI[x.ties] if x.with_phi == "yes" else 1))
    found: Design | Obstacle = Obstacle("bars", _("The load needs more than 8 % of steel: enlarge the section."))
    if rho is not None:
        calc.solved(_("Read from the chart"), "ρ_t·m", rho * m, result="rho_m",
                    why=_("The curve that passes through the load, found exactly."))  # fmt: skip
        calc.step(_("Steel ratio"), ratio_read, rho_m=rho * m, m=m, result="rho")
        As = calc.step(_("Steel needed"), steel_needed, rho_t=rho, Ag=shape.area, result="As")
        if at_most(rho, rules.RHO[1]):
            found = choose(column_of(x, rho), inset, x.faces, SIZES if x.bar == "any" else (x.bar,), As, x.Pu, Mu)
    design, sentences = None, []
    if isinstance(found, Obstacle):
        calc.fault(found.check, found.text)
    else:
        design = found
        calc.heading(_("Check of {bars}", bars=design.bars))
        calc.result("bars", design.bars)
        calc.note(_("The chart assumes the same steel on each face, so the real bars are checked where they lie."))
        axial_steps(calc, design.column)
        judge(calc, design.column, x.Pu, Mu)
        detail_steps(calc, design)
        sentences = [outcome(x, rho or 0.0, design, calc.passed), *broken_rules(calc)]
    if Mu > abs(x.Mu):
        sentences.append(_("The least eccentricity raises M_u to {Mu}.", Mu=Q(Mu, MOMENT)))
    calc.verdict(*sentences, ok=calc.passed)
    return Model(shape, m, (R / phi, K / phi), rho, design)


@lru_cache(maxsize=64)
def chart_curve(column: Column, with_phi: bool) -> tuple[Pair, Pair]:
    """R and K as far as the cap, and on to pure compression."""
    force = column.fc * column.Ag
    M, P = column.nominal_half
    cap = column.cap / column.phi_c
    below = column.design_half if with_phi else cut_off(M, P, cap)
    phi = column.phi_c if with_phi else 1.0
    above = np.append(below[0][-1], phi * M[cap < P]), np.append(below[1][-1], phi * P[cap < P])
    usable = np.append(0.0, below[0][::-1]), np.append(below[1][-1], below[1][::-1])
    first, second = ((M / (force * column.shape.h), P / force) for M, P in (usable, above))
    return first, second


def bare_chart(x: Case, model: Model, corner: tuple[float, float] | None = None) -> Chart:
    """The chart as a book prints it, with no load marked; or, across the whole page, only as far as `corner`."""
    with_phi, (R, K), m = x.with_phi == "yes", model.point, model.m
    area, volume = ("b·h", "b·h²") if cage.is_rectangle(x) else ("A_g", "A_g·h")
    phi, scale = ("φ", x.code.columns.old.PHI[x.ties]) if with_phi else ("", 1.0)
    wide = {"two": 0.68, "four": 0.54}[x.faces] if cage.is_rectangle(x) else 0.44
    title = _("The chart for γ = {gamma}, with φ included", gamma=Q(x.gamma, digits=3))
    if not with_phi:
        title = _("The chart for γ = {gamma}, without φ", gamma=Q(x.gamma, digits=3))
    right, top = corner or (still(wide * (0.8 if with_phi else 1), 1.05 * R), still(1.95 * scale, 1.05 * K))
    across, up = Axis(sym(f"{phi}M_n/(f′_c·{volume})"), 0, right), Axis(sym(f"{phi}P_n/(f′_c·{area})"), 0, top)
    chart = Chart("chart", title, across, up, span=12 if corner else 8, height=29)
    curves = CURVES[:4] if corner else CURVES
    for ray in RAYS:
        reach = min(0.93 * chart.y.high, 0.93 * chart.x.high / ray)
        chart.line([0, ray * reach], [0, reach], FAINT, 1)
        chart.label(ray * reach, reach, sym("e/h = {e}" if ray == RAYS[0] else "{e}", e=ray), "n", MUTED)
    for index in curves:
        usable, capped = chart_curve(column_of(x, index / m), with_phi)
        allowed = at_most(index / m, x.code.columns.old.RHO[1])
        chart.line(*capped, FAINT, 1, "dot")
        chart.line(*usable, INK if allowed else FAINT, 1.5)
        chart.label(0, usable[1][0], sym("ρ_t·m = {v}" if index == curves[-1] else "{v}", v=index), "ne")
    for limit in x.code.columns.old.RHO:
        (Rs, Ks), _capped = chart_curve(column_of(x, limit), with_phi)
        chart.line(Rs, Ks, BAD, 1.3, "dot", name=_("ρ_t = 1 % and 8 %"))
    return chart


def design_chart(x: Case, model: Model) -> Panel:
    chart, with_phi, (R, K), m = bare_chart(x, model), x.with_phi == "yes", model.point, model.m
    if model.rho is not None:
        chart.line(*chart_curve(column_of(x, model.rho), with_phi)[0], ACCENT, 2.5)
    chart.line([0, R, R], [K, K, 0], ACCENT, 1, "dot", top=True)
    chart.here(R, K, None if model.rho is None else sym("ρ_t·m = {v}", v=Q(model.rho * m, digits=2)), "ne")
    force = x.fc * model.shape.area
    share = x.Pu / (K * force) if K else 0.9 if not with_phi else 1.0
    chart.handle(R, K, _("load"), across=("Mu", share * force * x.h), up=("Pu", share * force))
    return chart


def chosen_section(x: Case, model: Model) -> Panel:
    sketch, design = section_sketch("section", _("The column"), model.shape, span=4, height=26), model.design
    half, foot = model.shape.width(x.h / 2) / 2, -x.h - 0.3 * sketch.em
    sketch.dimension((half, -x.h * (1 - x.gamma) / 2), (half, -x.h * (1 + x.gamma) / 2), 1.2 * sketch.em, sym("γ·h"))
    if design:
        draw_cage(sketch, design.cage, design.d_tie, design.held)
        sketch.label(0, foot, sym("{bars}\n{ties}", bars=design.bars, ties=design.ties), "s", bold=True)
    else:
        sketch.label(0, -x.h / 2, _("no design"), "c", BAD, bold=True)
    return sketch


LAB = Lab(
    "design-chart",
    9,
    _("Designing with a chart"),
    inputs=(
        Number("Mu", _("factored moment"), MOMENT, 0, 100e3 * TONNE, default=45e3 * TONNE, step=1e3 * TONNE,
               limits=(-1e12, 1e12), main=True),
        Number("Pu", _("factored load"), FORCE, 0, 600 * TONNE, default=300 * TONNE, step=5 * TONNE, limits=(0.0, 1e9),
               main=True),
        Number("gamma", _("spread of the bars"), RATIO, 0.6, 0.85, default=0.8, step=0.01, limits=(0.3, 0.98),
               main=True),
        inputs.fc(main=True),
        inputs.fy(),
        *cage.section_inputs(default="four"),
        Choice("bar", _("bar size"), {"any": _("any"), **{name: name for name in ("DB12", *SIZES, "DB40")}}),
        Choice("with_phi", _("the chart includes φ"), inputs.YES_NO, default="yes"),
    ),
    presets=(
        Preset(_("Example 4: 40 × 60 cm"), "eit", b="40cm", h="60cm", Pu="300t", Mu="45t-m"),
        Preset(_("The same, on a chart without φ"), "eit", Pu="300t", Mu="45t-m", with_phi="no"),
        Preset(_("Bars on two faces"), faces="two"),
        Preset(_("No moment: the least eccentricity governs"), Pu="500t", Mu="0t-m"),
        Preset(_("A round column with a spiral"), shape="circle", h="60cm", Pu="300t", Mu="45t-m"),
    ),
    calculate=calculate,
    draw=lambda x, model: [design_chart(x, model), chosen_section(x, model)],
)  # fmt: skip
