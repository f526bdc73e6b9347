"""The named points of the curve, the state at one depth of the neutral axis, and the check of a load."""

from __future__ import annotations

import math
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from rcteach.core.formula import formula, least
from rcteach.core.record import comparison
from rcteach.core.text import InputError, Msg, _, sym
from rcteach.core.units import FORCE, LENGTH, MOMENT, PERCENT, STRESS, Force, Length, Moment, Q, Ratio
from rcteach.drawing.cage import drawn_bars
from rcteach.drawing.section import Bar, equivalent_bars
from rcteach.labs.kit import Calc, Case
from rcteach.labs.parts import cage
from rcteach.labs.parts.column import (
    Capacity,
    Column,
    axial_steps,
    broken_rules,
    demand_and_strength,
    design_load,
    judge,
    phi_steps,
    require_carried,
)
from rcteach.mechanics import legacy_bending as bending
from rcteach.mechanics.interaction import Interaction, interaction
from rcteach.mechanics.section import Section, State
from rcteach.mechanics.shapes import Shape
from rcteach.research.columns import K3
from rcteach.research.laws import LAWS

WRITTEN_OUT = 3  # more layers than this are shown only in the table


class Model(NamedTuple):
    """`side` is the column with its more compressed face on top; `sign` turns its moments into the column's."""

    column: Column
    side: Column
    sign: int
    bars: list[Bar]
    state: State
    phi: float
    load: tuple[float, float, Capacity] | None
    other: Interaction | None
    mode: Msg  # the travelling point's label
    reading: Msg  # and its numbers


@formula("a")
def block_depth(beta1: Ratio, c: Length, h: Length) -> Length:
    return least(beta1 * c, h)


@formula("P_n", names={"Fs": "ΣF_s"})
def axial_sum(Cc: Force, Fs: Force) -> Force:
    return Cc + Fs


@formula("M_n", names={"Ms": "ΣF_s(y_p − d)"})
def moment_sum(Cc: Force, yp: Length, yc: Length, Ms: Moment) -> Moment:
    return Cc * (yp - yc) + Ms


def bars_in_layers(shape: Shape, layers: cage.Layers) -> list[Bar]:
    """Each layer's bars, spread across the section to be drawn."""
    bars: list[Bar] = []
    name = cage.LAYERS.named
    if (deepest := layers.rows[-1].depth) >= shape.h:
        raise InputError(_("{name}: a depth of {depth} lies outside the concrete, since h = {h}.", name=name,
                           depth=Q(deepest, LENGTH), h=Q(shape.h, LENGTH)))  # fmt: skip
    if sum(row.area for row in layers.rows) > shape.area / 2:
        raise InputError(_("{name}: so much steel cannot fit, for it is more than half of the section.", name=name))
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


def check_layers(x: Case, calc: Calc, shape: Shape) -> None:
    """Layers too close to lie one above another must fit side by side. Of a bare area, only the cover is known."""
    rows = [(depth, bars.diameters if bars else []) for depth, _area, bars in x.layers.rows]
    covers = (cage.cover_left(x.code, min(depth, x.h - depth), max(sizes, default=0.0)) for depth, sizes in rows)
    cage.check_cover(calc, min(covers))
    spaces = []
    for depth, sizes in rows:
        if not sizes:
            continue
        pitch = sizes[0] + cage.least_clear(sizes[0])
        beside = [db for other, more in rows if 0 <= other - depth < pitch - 1e-6 for db in more]
        room = shape.width(depth) - 2 * (cage.LEAST_COVER + x.code.columns.old.tie_diameter(db=max(beside)))
        if len(beside) > 1:
            spaces.append(((room - sum(beside)) / (len(beside) - 1), max(beside)))
    if spaces:
        cage.check_spacing(calc, *min(spaces, key=lambda space: space[0] - cage.least_clear(space[1])))
    if all(sizes for _depth, sizes in rows):
        cage.check_count(calc, sum(len(sizes) for _depth, sizes in rows), x.ties)


def build(x: Case, calc: Calc) -> tuple[Column, list[Bar]]:
    shape = cage.shape_of(x)
    layers: list[Any]
    if x.layers:
        bars, layers = bars_in_layers(shape, x.layers), [row[:2] for row in x.layers.rows]
        check_layers(x, calc, shape)
    else:
        placed = cage.place(shape, x.bars, x.inset, x.faces, code=x.code, typed="bars" in x.given)
        bars, layers = drawn_bars(placed), placed.layers
        cage.check_bars(calc, placed, x.ties)
        cage.check_cover(calc, cage.cover_left(x.code, x.inset, placed.db))
    return Column.of(x.code, shape, layers, x.fc, x.fy, x.ties), bars


def named_points(calc: Calc, column: Column) -> None:
    section, curve = column.section, column.curve
    calc.step(_("Depth factor of the stress block"), column.code.safety.beta1, fc=column.fc, result="beta1")
    eps_y = calc.step(_("Yield strain"), bending.yield_strain, fy=column.fy, Es=section.steel.Es)
    calc.solved(_("Depth of the plastic centroid"), "y_p", section.plastic_centroid, LENGTH, result="plastic_centroid",
                why=_("Where P_o acts. Every moment is taken about it."))  # fmt: skip
    calc.step(_("Neutral axis at balance"), bending.balanced_axis, d=section.d_t, eps_y=eps_y, result="cb")
    calc.solved(_("Load at balance"), "P_b", curve.balanced.P, FORCE, result="Pb",
                why=_("Summed as below, with c = c_b."))  # fmt: skip
    calc.solved(_("Moment at balance"), "M_b", curve.balanced.M, MOMENT, result="Mb")
    calc.solved(_("Strength in pure bending"), "M_0", curve.bending.M, MOMENT, result="M0",
                why=_("At the depth c for which the forces sum to zero."))  # fmt: skip
    calc.step(_("Strength in pure tension"), bending.steel_force, As=column.Ast, fs=column.fy, symbol="T_o",
              names={"As": "A_st", "fs": "f_y"}, result="To")  # fmt: skip
    if section.Po > column.Po * (1 + 1e-9):
        calc.warn(_("ACI 318-19 counts f_y only to 550 MPa in P_o, so the nominal curve is cut off there."))


def find_state(x: Case, column: Column) -> State:
    """Pure tension is given as a uniform strain, since at failure its curvature is infinite."""
    section = column.section
    state = section.at_depth(x.c) if x.P is None else section.ultimate(require_carried(x.P, column.Po, section.Pt))
    if column.Po * (1 + 1e-9) < state.P:
        state = section.ultimate(column.Po)
    return state if state.c > 1e-6 * x.h else section.at_plane(-section.steel.eps_y - 0.003, 0.0)


def layer_steps(calc: Calc, column: Column, state: State, a: float) -> None:
    for n, (depth, area) in enumerate(column.layers, 1):
        names = {"d_top": f"d_{n}", "eps_s": f"ε_s{n}", "As": f"A_s{n}", "fs": f"f_s{n}"}
        names.update(As_top=names["As"], fs_top=names["fs"])
        eps = calc.step(_("Strain in layer {n}", n=n), bending.compression_strain, d_top=depth, c=state.c,
                        symbol=names["eps_s"], names=names)  # fmt: skip
        fs = calc.step(_("Stress in layer {n}", n=n), bending.steel_stress, eps_s=eps, Es=column.section.steel.Es,
                       fy=column.fy, symbol=names["fs"], names=names)  # fmt: skip
        inside = depth < a and abs(state.bar_force[n - 1] - area * state.bar_stress[n - 1]) > 0
        calc.step(_("Force in layer {n}", n=n), bending.force_in_block if inside else bending.steel_force, As=area,
                  As_top=area, fs=fs, fs_top=fs, fc=column.fc, symbol=f"F_s{n}", names=names,
                  why=_("The concrete that the bars displace is deducted.") if inside else None)  # fmt: skip


def state_steps(x: Case, calc: Calc, column: Column, state: State) -> float:
    """Publishes Pn, Mn, eps_t, phi, phiPn and phiMn, and c unless the strain is uniform. Gives φ."""
    section, title = column.section, _("Force in the block")
    bent = math.isfinite(state.c)
    if bent:
        why = None if x.P is None else _("Found by trial, until the forces sum to P.")
        calc.solved(_("Depth of the neutral axis"), "c", state.c, LENGTH, result="c", why=why)
        a = calc.step(
            _("Depth of the block"), block_depth, beta1=x.code.safety.beta1(x.fc), c=state.c, h=x.h, result="a"
        )
    elif state.c < 0:
        calc.note(_("Any strain beyond yield gives the same forces: the one drawn is an example."))
    if bent and cage.is_rectangle(x):
        calc.step(title, bending.block_force, fc=x.fc, b=x.b, a=a)
    else:
        calc.solved(title, "C_c", state.Cc, FORCE, why=_("0.85·f′_c over the area of the block."))
    if bent and len(column.layers) <= WRITTEN_OUT:
        layer_steps(calc, column, state, a)
    arms = section.plastic_centroid - section.depths
    rows = zip(section.depths, state.bar_strain, state.bar_stress, state.bar_force, arms * state.bar_force, strict=True)
    calc.table(_("The bars, with compression positive"), [sym(s) for s in ("d", "ε_s", "f_s", "F_s", "F_s(y_p − d)")],
               [[Q(d, LENGTH), Q(eps, digits=3), Q(fs, STRESS), Q(F, FORCE), Q(round(M), MOMENT)]
                for d, eps, fs, F, M in rows])  # fmt: skip
    calc.step(_("Nominal axial load"), axial_sum, Cc=state.Cc, Fs=column.settled(state.P) - state.Cc, result="Pn")
    if abs(state.M) > 1e-9 * column.Po * x.h:
        Mn = calc.step(_("Nominal moment"), moment_sum, Cc=state.Cc, yp=section.plastic_centroid, yc=state.y_Cc,
                       Ms=arms @ state.bar_force, result="Mn")  # fmt: skip
    else:
        Mn = calc.solved(_("Nominal moment"), "M_n", 0.0, MOMENT, result="Mn")
    calc.result("eps_t", state.eps_t)
    phi = phi_steps(calc, column, state.P, state.eps_t)
    capped = phi * state.P > column.cap
    calc.step(_("Design load"), design_load, phi=phi, Pn=column.settled(state.P), result="phiPn",
              why=_("This is above the cap, so it may not be used.") if capped else None)  # fmt: skip
    calc.step(_("Design strength"), bending.design_moment, phi=phi, Mn=Mn, result="phiMn")
    return phi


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


def other_law(x: Case, calc: Calc, column: Column, state: State) -> tuple[Msg, Msg]:
    """Gives a label and a sentence. Publishes Po_law and code_over_law, at the eccentricity of the state shown."""
    curve, name = other_curve(column, x.law, x.k3), LAWS[x.law].name
    calc.heading(name)
    calc.warn(LAWS[x.law].why_outside(x.fc))
    if x.k3 != "own":
        calc.step(_("Strength in the column over that of the cylinder"), K3[x.k3].formula, fc=x.fc)
        calc.warn(K3[x.k3].why_outside(fc=x.fc))
    calc.solved(_("Strength in pure compression"), "P_o", curve.section.Po, FORCE, result="Po_law")
    M = state.M + state.P * (curve.section.plastic_centroid - column.section.plastic_centroid)  # about the law’s own
    ratio = calc.solved(_("The code’s strength over this law’s"), "P_n/P_n,law", curve.usage(state.P, M),
                        result="code_over_law", why=_("At the eccentricity of the point shown."))  # fmt: skip
    gap = Q(round(abs(ratio - 1), 3), PERCENT, 2)
    if ratio > 1:
        return _("code: {gap} more", gap=gap), _("Here the code gives {gap} more than {law}.", gap=gap, law=name)
    return _("code: {gap} less", gap=gap), _("Here the code gives {gap} less than {law}.", gap=gap, law=name)


def load_sentences(x: Case, Pu: float, Mu: float, found: Capacity) -> list[Msg]:
    both = comparison(*demand_and_strength(Pu, Mu, found))
    if found.ok:
        sentences = [_("The load is inside the design curve: {both}.", both=both)]
    else:
        sentences = [_("The load is outside the design curve: {both}.", both=both)]
    defaults = [
        sym(symbol + " = {value}", value=value)
        for name, symbol, value in (("Pu", "P_u", Q(Pu, FORCE)), ("Mu", "M_u", Q(Mu, MOMENT)))
        if name not in x.given and value.value
    ]
    if defaults:
        sentences.append(_("By default, {values}.", values=defaults))
    return sentences


def set_sliders(calc: Calc, column: Column, state: State) -> None:
    section = column.section
    h, squashed = column.shape.h, 0.003 / max(0.003 - section.steel.eps_y, 0.00075)
    most = float(abs(column.nominal[0]).max())
    calc.span("c", 0.02 * h, max(section.d_t * squashed, 1.6 * h))
    calc.span("P", section.Pt, column.Po)
    calc.span("Pu", section.Pt, 0.8 * column.Po)
    calc.span("Mu", 0.0 if column.symmetric else -most, most)
    calc.used("c", max(state.c, 0.0))
    calc.used("P", column.settled(state.P))


def calculate(x: Case, calc: Calc) -> Model:
    column, bars = build(x, calc)
    side, sign = (column, 1) if x.face == "top" else (column.flipped, -1)
    axial_steps(calc, column)
    named_points(calc, side)
    state = find_state(x, side)
    set_sliders(calc, side, state)
    calc.heading(_("The point shown"))
    phi = state_steps(x, calc, side, state)
    mode, sentence = behaviour(state, side.section.steel.eps_y, x.h)
    calc.note(sentence)
    point = {"P": Q(column.settled(state.P), FORCE), "M": calc.results["Mn"]}
    reading = sym("● P_n = {P}\nM_n = {M}", **point)
    sentences = [sentence, sym("P_n = {P}, M_n = {M}.", **point)]
    if x.law != "none":
        gap, sentence = other_law(x, calc, side, state)
        calc.note(sentence)
        reading = sym("{reading}\n{gap}", reading=reading, gap=gap)
        sentences.append(sentence)
    load = None
    if x.Pu is not None or x.Mu is not None:
        calc.heading(_("The load"))
        Pu, Mu = x.Pu or 0.0, x.Mu or 0.0
        load = Pu, Mu, judge(calc, column, Pu, Mu)
        sentences = load_sentences(x, *load)  # a verdict is about one point
    calc.verdict(*broken_rules(calc, "strength"), *sentences, ok=calc.tick_if(bool(load)))
    bars = [bar if sign > 0 else bar._replace(depth=x.h - bar.depth) for bar in bars]
    other = None if x.law == "none" else other_curve(column, x.law, x.k3)
    return Model(column, side, sign, bars, state, phi, load, other, mode, reading)
