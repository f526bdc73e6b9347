"""The named points of the curve, the state at one depth of the neutral axis, and the check of a load."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from rcteach.core.record import comparison
from rcteach.core.text import Msg, _, pgettext, sym
from rcteach.core.units import FORCE, MOMENT, PERCENT, Q
from rcteach.design.columns import point
from rcteach.design.columns.cage import check_bars, cover_left, place
from rcteach.design.columns.layers import Layers, check_layers, require_inside
from rcteach.design.columns.steps import axial_steps, check_strength, demand_and_strength, named_points
from rcteach.design.columns.strength import Capacity, Column
from rcteach.drawing.cage import drawn_bars
from rcteach.drawing.section import Bar, equivalent_bars
from rcteach.labs.c09_short_columns import common
from rcteach.labs.c09_short_columns.interaction.inputs import Inputs
from rcteach.labs.kit import Calc
from rcteach.mechanics.interaction import Interaction, interaction
from rcteach.mechanics.section import Section, State
from rcteach.mechanics.shapes import Circle, Rectangle, Shape
from rcteach.research.columns import K3
from rcteach.research.laws import LAWS


class Load(NamedTuple):
    Pu: float
    Mu: float
    found: Capacity


@dataclass(frozen=True, kw_only=True)
class Model:
    """`side` is the column with its more compressed face on top; `sign` turns its moments into the column's."""

    column: Column
    side: Column
    sign: int
    bars: list[Bar]
    state: State
    factor: float
    load: Load | None
    other: Interaction | None
    mode: Msg  # the travelling point's label
    reading: Msg  # and its numbers


def bars_in_layers(shape: Shape, layers: Layers) -> list[Bar]:
    """Each layer's bars, spread across the section to be drawn."""
    bars: list[Bar] = []
    for depth, area, named in layers.rows:
        width = shape.width(depth)
        if named is None:
            bars += equivalent_bars(area, depth, width, count=3 if min(depth, shape.h - depth) < shape.h / 4 else 2)
            continue
        sizes = named.diameters
        reach = max(width / 2 - 60, width / 4) * (len(sizes) > 1)
        places = np.linspace(-reach, reach, len(sizes))
        bars += [Bar(x, depth, db) for x, db in zip(places, sizes[::2] + sizes[1::2][::-1], strict=True)]
    return bars


def build(x: Inputs, calc: Calc) -> tuple[Column, list[Bar]]:
    shape = Rectangle(x.b, x.h) if x.is_rectangle() else Circle(x.h)
    if x.layers:
        require_inside(Inputs.layers.named, x.layers, shape)
        check_layers(calc, x.code, shape, x.layers, x.ties)
        bars, layers = bars_in_layers(shape, x.layers), x.layers.pairs
    elif x.bars:
        cage = place(shape, x.bars, x.inset, x.faces, code=x.code, typed=x.gave(Inputs.bars))
        check_bars(calc, x.code, cage, x.ties)
        x.code.columns.check_cover(calc, cover_left(x.code, x.inset, cage.db))
        bars, layers = drawn_bars(cage), list(cage.layers)
    return Column.of(x.code, shape, layers, fc=x.fc, fy=x.fy, ties=x.ties), bars


def behaviour(state: State, eps_y: float, h: float) -> tuple[Msg, Msg]:
    """A name and a sentence."""
    if state.c <= 0:
        return _("pure tension"), _("Pure tension: the bars carry it all.")
    if math.isinf(state.c):
        return _("pure compression"), _("Pure compression.")
    if state.c >= h:
        return _("all compressed"), _("The whole section is compressed.")
    if abs(state.eps_t / eps_y - 1) < 0.005:
        return _("balanced failure"), _("Balanced: the far bars yield just as the concrete crushes.")
    if state.eps_t > eps_y:
        return _("tension failure"), _("Tension failure: the far bars yield first.")
    return _("compression failure"), _("Compression failure: the concrete crushes first.")


@lru_cache(maxsize=8)
def other_curve(column: Column, law: str, k3: str) -> Interaction:
    concrete = LAWS[law].make(column.fc, None if k3 == "own" else K3[k3](fc=column.fc))
    return interaction(Section(column.shape, column.layers, concrete, column.section.steel))


def other_law(x: Inputs, calc: Calc, column: Column, state: State) -> tuple[Msg, Msg]:
    """Gives a label and a sentence. Publishes Po_law and code_over_law, at the eccentricity of the state shown."""
    curve, name = other_curve(column, x.law, x.k3), LAWS[x.law].name
    calc.heading(name)
    calc.warn(LAWS[x.law].why_outside(x.fc))
    if x.k3 != "own":
        rule = K3[x.k3].formula
        calc.step(_("Strength in the column over that of the cylinder"), rule, **rule.pick({"fc": x.fc}))
        calc.warn(K3[x.k3].why_outside(fc=x.fc))
    calc.solved(_("Strength in pure compression"), "P_o", curve.section.Po, FORCE, result="Po_law")
    M = state.M + state.P * (curve.section.plastic_centroid - column.section.plastic_centroid)  # about the law’s own
    title, why = _("The code’s strength over this law’s"), _("At the eccentricity of the point shown.")
    ratio = calc.solved(title, "P_n/P_n,law", curve.usage(state.P, M), result="code_over_law", why=why)
    gap = Q(round(abs(ratio - 1), 3), PERCENT, 2)
    if ratio > 1:
        return _("code: {gap} more", gap=gap), _("Here the code gives {gap} more than {law}.", gap=gap, law=name)
    return _("code: {gap} less", gap=gap), _("Here the code gives {gap} less than {law}.", gap=gap, law=name)


def load_sentences(x: Inputs, load: Load) -> list[Msg]:
    Pu, Mu, found = load
    both = comparison(*demand_and_strength(x.code, found, Pu=Pu, Mu=Mu))
    if found.ok:
        sentences = [_("The load is inside the design curve: {both}.", both=both)]
    else:
        sentences = [_("The load is outside the design curve: {both}.", both=both)]
    defaults = [
        sym(x.code.symbol(symbol) + " = {value}", value=value)
        for item, symbol, value in ((Inputs.Pu, "P_u", Q(Pu, FORCE)), (Inputs.Mu, "M_u", Q(Mu, MOMENT)))
        if not x.gave(item) and value.value
    ]
    if defaults:
        sentences.append(_("By default, {values}.", values=defaults))
    return sentences


def set_sliders(calc: Calc, column: Column, state: State) -> None:
    section, h, eps_u = column.section, column.shape.h, column.materials.eps_u
    squashed = eps_u / max(eps_u - section.steel.eps_y, eps_u / 4)
    most = float(abs(column.nominal[0]).max())
    calc.controls.span(Inputs.c, 0.02 * h, max(section.d_t * squashed, 1.6 * h))
    calc.controls.span(Inputs.P, section.Pt, column.Po)
    calc.controls.span(Inputs.Pu, section.Pt, 0.8 * column.Po)
    calc.controls.span(Inputs.Mu, 0.0 if column.symmetric else -most, most)
    calc.controls.show(Inputs.c, max(state.c, 0.0))
    calc.controls.show(Inputs.P, column.settled(state.P))


def calculate(x: Inputs, calc: Calc) -> Model:
    column, bars = build(x, calc)
    side, sign = (column, 1) if x.face == "top" else (column.flipped, -1)
    axial_steps(calc, column, Pu=x.Pu or 0.0)
    named_points(calc, side)
    state = point.under_force(side, x.P or 0.0) if x.c is None else point.at_depth(side, x.c)
    set_sliders(calc, side, state)
    calc.heading(_("The point shown"))
    failure, factor = point.point_steps(calc, side, state, by_trial=x.c is None)
    mode, sentence = behaviour(state, side.section.steel.eps_y, x.h)
    calc.note(sentence)
    forces = {"P": Q(failure.P, FORCE), "M": Q(failure.M, MOMENT)}
    P, M = x.code.symbol("P_n"), x.code.symbol("M_n")
    reading = sym(f"● {P} = {{P}}\n{M} = {{M}}", **forces)
    sentences = [sentence, sym(f"{P} = {{P}}, {M} = {{M}}.", **forces)]
    if x.has_law():
        gap, sentence = other_law(x, calc, side, state)
        calc.note(sentence)
        reading = sym("{reading}\n{gap}", reading=reading, gap=gap)
        sentences.append(sentence)
    load = None
    if x.Pu is not None or x.Mu is not None:
        calc.heading(pgettext("a column's P and M", "The load"))
        Pu, Mu = x.Pu or 0.0, x.Mu or 0.0
        load = Load(Pu, Mu, check_strength(calc, column, Pu=Pu, Mu=Mu))
        sentences = load_sentences(x, load)  # a verdict is about one point
    calc.verdict(*common.broken_rules(calc, "strength"), *sentences, ok=calc.tick_if(bool(load)))
    bars = [bar if sign > 0 else bar._replace(depth=x.h - bar.depth) for bar in bars]
    other = other_curve(column, x.law, x.k3) if x.has_law() else None
    return Model(
        column=column,
        side=side,
        sign=sign,
        bars=bars,
        state=state,
        factor=factor,
        load=load,
        other=other,
        mode=mode,
        reading=reading,
    )
