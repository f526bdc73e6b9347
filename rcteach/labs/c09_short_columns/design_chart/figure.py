"""The chart with the load on it, and the column that was chosen."""

from __future__ import annotations

from functools import lru_cache

import numpy as np

from rcteach.core.record import at_most
from rcteach.core.text import _, pgettext, sym
from rcteach.core.units import PERCENT, Q
from rcteach.design.columns.steel import smeared
from rcteach.design.columns.strength import Column, cut_off
from rcteach.drawing import Axis, Chart, Panel, still
from rcteach.drawing.cage import draw_cage, section_sketch
from rcteach.drawing.style import ACCENT, BAD, FAINT, INK, MUTED
from rcteach.labs.c09_short_columns import common
from rcteach.labs.c09_short_columns.design_chart.calculation import Model, ties_of
from rcteach.labs.c09_short_columns.design_chart.inputs import Inputs
from rcteach.mechanics.shapes import Pair

CURVES = (0.0, 0.2, 0.4, 0.6, 0.8, 1.0, 1.2, 1.4)
RAYS = (0.1, 0.2, 0.3, 0.5, 1.0, 2.0)


@lru_cache(maxsize=64)
def chart_curve(column: Column, with_phi: bool) -> tuple[Pair, Pair]:
    """R and K as far as the cap, and on to pure compression."""
    force, factor = column.materials.fc * column.Ag, column.code.columns.compression_factor(column.ties)
    M, P = column.nominal_half
    cap = column.cap / factor
    below = column.design_half if with_phi else cut_off(M, P, cap)
    scale = factor if with_phi else 1.0
    above = np.append(below[0][-1], scale * M[cap < P]), np.append(below[1][-1], scale * P[cap < P])
    usable = np.append(0.0, below[0][::-1]), np.append(below[1][-1], below[1][::-1])
    first, second = ((M / (force * column.shape.h), P / force) for M, P in (usable, above))
    return first, second


def bare_chart(x: Inputs, model: Model, corner: tuple[float, float] | None = None) -> Chart:
    """The chart as a book prints it, with no load marked; or, across the whole page, only as far as `corner`."""
    with_phi, (R, K), m = not x.leaves_factor_out(), model.point, model.entry.m
    family = model.entry.family
    limits = x.code.columns.steel_limits(Ag=family.shape.area, fy=x.fy)
    area, volume = ("b·h", "b·h²") if x.is_rectangle() else (x.code.symbol("A_g"), x.code.symbol("A_g") + "·h")
    phi, scale = ("φ", x.code.columns.compression_factor(x.ties)) if with_phi else ("", 1.0)
    wide = {"two": 0.68, "four": 0.54}[x.faces] if x.is_rectangle() else 0.44
    materials, symbol = x.code.safety.materials(fc=x.fc, fy=x.fy), x.code.symbol
    title = _("The chart for γ = {gamma}, with φ included", gamma=Q(x.gamma, digits=3))
    if not common.has_nominal(x):
        title, wide, scale = _("The chart for γ = {gamma}", gamma=Q(x.gamma, digits=3)), 1.4 * wide, 1.2
    elif not with_phi:
        title = _("The chart for γ = {gamma}, without φ", gamma=Q(x.gamma, digits=3))
    right, top = corner or (still(wide * (0.8 if with_phi else 1), 1.05 * R), still(1.95 * scale, 1.05 * K))
    M, P, fc = symbol(f"{phi}M_n"), symbol(f"{phi}P_n"), materials.symbol("f′_c")
    across, up = Axis(sym(f"{M}/({fc}·{volume})"), 0, right), Axis(sym(f"{P}/({fc}·{area})"), 0, top)
    chart = Chart("chart", title, across, up, span=12 if corner else 8, height=29)
    curves = CURVES[:4] if corner else CURVES
    for ray in RAYS:
        reach = min(0.93 * chart.y.high, 0.93 * chart.x.high / ray)
        chart.line([0, ray * reach], [0, reach], FAINT, 1)
        chart.label(ray * reach, reach, sym("e/h = {e}" if ray == RAYS[0] else "{e}", e=ray), "n", MUTED)
    for index in curves:
        usable, capped = chart_curve(smeared(family, index / m), with_phi)
        allowed = at_most(index / m, limits[1])
        chart.line(*capped, FAINT, 1, "dot")
        chart.line(*usable, INK if allowed else FAINT, 1.5)
        chart.label(0, usable[1][0], sym("ρ_t·m = {v}" if index == curves[-1] else "{v}", v=index), "ne")
    name = _("ρ_t = {least} and {most}", least=Q(limits[0], PERCENT), most=Q(limits[1], PERCENT))
    for limit in limits:
        (Rs, Ks), _capped = chart_curve(smeared(family, limit), with_phi)
        chart.line(Rs, Ks, BAD, 1.3, "dot", name=name)
    return chart


def design_chart(x: Inputs, model: Model) -> Panel:
    chart, with_phi, (R, K) = bare_chart(x, model), not x.leaves_factor_out(), model.point
    family, rho, m = model.entry.family, model.entry.rho, model.entry.m
    if rho is not None:
        chart.line(*chart_curve(smeared(family, rho), with_phi)[0], ACCENT, 2.5)
    chart.line([0, R, R], [K, K, 0], ACCENT, 1, "dot", top=True)
    chart.here(R, K, None if rho is None else sym("ρ_t·m = {v}", v=Q(rho * m, digits=2)), "ne")
    force, share = smeared(family, 0.0).materials.fc * family.shape.area, 1.0
    if K:
        share = x.Pu / (K * force)
    elif not with_phi:
        share = smeared(family, 0.0).factor(0.0, eps_t=1.0)  # that of a ductile beam
    chart.handle(
        R, K, pgettext("a column's P and M", "load"), across=("Mu", share * force * x.h), up=("Pu", share * force)
    )
    return chart


def chosen_section(x: Inputs, model: Model) -> Panel:
    shape, chosen = model.entry.family.shape, model.chosen
    sketch = section_sketch("section", _("The column"), shape, span=4, height=26)
    half, foot = shape.width(x.h / 2) / 2, -x.h - 0.3 * sketch.em
    sketch.dimension((half, -x.h * (1 - x.gamma) / 2), (half, -x.h * (1 + x.gamma) / 2), 1.2 * sketch.em, sym("γ·h"))
    if chosen:
        draw_cage(sketch, chosen.cage, chosen.tie.d, chosen.held)
        sketch.label(0, foot, sym("{bars}\n{ties}", bars=str(chosen.bars), ties=ties_of(chosen)), "s", bold=True)
    else:
        sketch.label(0, -x.h / 2, _("no design"), "c", BAD, bold=True)
    return sketch


def draw(x: Inputs, model: Model) -> list[Panel]:
    return [design_chart(x, model), chosen_section(x, model)]
